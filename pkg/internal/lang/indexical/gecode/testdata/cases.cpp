// Prints a line for each way in which the propagators of cases.idx go wrong, and then the number of trials.
#include "generated.hh"

#include <gecode/search.hh>

#include <functional>
#include <iostream>
#include <random>

using namespace Gecode;
using Values = std::vector<int>;
using Vars = const IntVarArgs&;
using Post = std::function<void(Space&, Vars)>;
using Holds = std::function<bool(const Values&)>;

struct Model : Space {
  IntVarArray x;
  Model(int n, int lo, int hi) : x(*this, n, lo, hi) {}
  Model(Model& m) : Space(m) { x.update(*this, m.x); }
  Space* copy() override { return new Model(*this); }
};

int trials = 0;

void expect(bool ok, const char* what) {
  trials++;
  if (!ok) std::cout << "wrong: " << what << "\n";
}

// Counts solutions by search and by brute force, on random domains. Every third trial passes a variable twice.
void compare(const char* name, int n, int lo, int hi, Post post, Holds holds) {
  std::mt19937 random(1);
  for (int trial = 0; trial < 30; trial++) {
    Model m(n, lo, hi);
    Values place(n), at(n, lo), values(n);
    IntVarArgs args;
    for (int i = 0; i < n; i++) {
      place[i] = trial % 3 == 2 && random() % 2 ? random() % n : i;
      args << m.x[place[i]];
      for (int k = 0; trial > 0 && k < hi - lo; k++)
        if (random() % 2) rel(m, m.x[i], IRT_NQ, lo + random() % (hi - lo + 1));
    }
    int wanted = 0, found = 0;
    for (int i = 0; i < n;) {
      bool inside = true;
      for (i = 0; i < n; i++) inside &= m.x[i].in(at[i]), values[i] = at[place[i]];
      wanted += inside && holds(values);
      for (i = 0; i < n && ++at[i] > hi; i++) at[i] = lo;
    }
    post(m, args);
    branch(m, m.x, INT_VAR_RND(Rnd(trial + 1)), trial % 2 ? INT_VAL_MED() : INT_VAL_SPLIT_MAX());
    for (DFS<Model> search(&m); Model* s = search.next(); delete s) found++;
    expect(found == wanted, name);
  }
}

// Each constraint comes whole, without its checker, and without its propagators.
#define COMPARE(name, n, lo, hi, holds, ...) \
  for (Post post : {Post([](Space& h, Vars x) { name(h, __VA_ARGS__); }), \
                    Post([](Space& h, Vars x) { name##Bare(h, __VA_ARGS__); }), \
                    Post([](Space& h, Vars x) { name##Checked(h, __VA_ARGS__); })}) \
  compare(#name, n, lo, hi, post, [](const Values& v) { return holds; })

IntVarArgs first(Vars x, int n) { return IntVarArgs(x.begin(), x.begin() + n); }
BoolVar flag(Space& home, IntVar x) {
  BoolVar b(home, 0, 1);
  channel(home, b, x);
  return b;
}
unsigned propagators(Space& home) { return home.status() == SS_FAILED ? 99 : PropagatorGroup::all.size(home); }

void counts() {
  COMPARE(Tall, 4, 0, 3, (v[0] >= 2) + (v[1] >= 2) + (v[2] >= 2) == v[3], first(x, 3), x[3], 2);
  COMPARE(Tall, 1, -1, 1, v[0] == 0, IntVarArgs(), x[0], 2);
  COMPARE(Weighted, 4, -2, 2, 2 * v[0] - 3 * v[1] <= v[3], IntArgs({2, -3, 0}), first(x, 3), x[3]);
  COMPARE(Weighted, 3, -2, 2, v.empty(), IntArgs({2}), first(x, 2), x[2]);
  COMPARE(Apart, 2, -3, 3, std::abs(v[0] - v[1]) >= 2, x[0], x[1], 2);
  COMPARE(Pick, 4, -1, 2, v[2] < 0 || v[2] > 1 || v[v[2]] != v[3], first(x, 2), x[2], x[3]);
  COMPARE(Pick, 2, -1, 2, !v.empty(), IntVarArgs(), x[0], x[1]);
  COMPARE(Divides, 3, -3, 3, v[1] != 0 && (v[0] / v[1] == v[2] || v[0] % v[1] == 1), x[0], x[1], x[2]);
  COMPARE(Some, 3, 0, 1, v[2] == (v[0] || !v[1]), BoolVarArgs({flag(h, x[0]), flag(h, x[1])}), flag(h, x[2]), IntArgs({1, 0}));
  COMPARE(Total, 4, -1, 2, v[0] + v[1] + v[2] == v[3], first(x, 3), x[3]);
  COMPARE(Budget, 4, -1, 3, v[0] + v[1] + v[2] <= v[3], first(x, 3), x[3]);
  COMPARE(Distinct, 3, 0, 3, v[0] != v[1] && v[1] != v[2] && v[0] != v[2], x);
  COMPARE(Same, 2, 0, 4, v[0] == v[1], x[0], x[1]);
  COMPARE(Sets, 3, -4, 4, v[2] == v[0] * v[1] && v[0] % 2 == 0 && (v[1] == -1 || v[1] == 0 || v[1] == 2),
          x[0], x[1], x[2], IntSet(0, 1), IntSetArgs({IntSet(3, 3), IntSet(-2, -2)}));
  COMPARE(Chain, 3, 0, 6, v[0] + 2 <= v[1] && v[1] + 2 <= v[2], x);
  compare("names", 2, -3, 3, [](Space& h, Vars x) { EOF_(h, x[0], x[1], 3, true, 1); }, [](const Values& v) { return v[0] + 2 <= v[1]; });
  compare("overloads", 1, -3, 3, [](Space& h, Vars x) { Flags_2(h, IntArgs({1}), x[0]); }, [](const Values& v) { return v[0] > 0; });
}

// The size of y's domain once x has lost a bound and an inner value.
template <class Choice> unsigned left(Choice choice) {
  Model m(2, 0, 4);
  Same(m, m.x[0], m.x[1], choice);
  m.status();
  rel(m, m.x[0], IRT_NQ, 0);
  m.status();
  rel(m, m.x[0], IRT_NQ, 2);
  m.status();
  return m.x[1].size();
}

void strength() {
  expect(left(IPL_VAL) == 5 && left(IPL_BND) == 4 && left(IPL_DOM) == 3 && left(IPL_DEF) == 4, "levels");
  expect(left(Same_values) == 5 && left(Same_domains) == 3, "enumerators");
  Model tall(1000, 0, 3);
  Tall(tall, tall.x, IntVar(tall, 1000, 1000), 2);
  expect(propagators(tall) == 0 && tall.x[999].min() == 2, "subsumption before all is fixed");
  Model total(3, 0, 9);
  Total(total, first(total.x, 2), IntVar(total, 7, 7));
  expect(propagators(total) == 1 && total.x[1].size() == 10, "val waits");
  rel(total, total.x[0], IRT_EQ, 3);
  expect(propagators(total) == 0 && total.x[1].max() == 4, "a sum less its one stuck term");
  Model stairs(50, 0, 1);
  Stairs(stairs, stairs.x);
  expect(stairs.status() != SS_FAILED && stairs.x.assigned(), "a hoisted sum follows the store");
  Model twice(3, 0, 1);
  Stairs(twice, IntVarArgs({twice.x[0], twice.x[1], twice.x[2], twice.x[0]}));
  expect(twice.status() != SS_FAILED && !twice.x[1].assigned() && twice.x[2].assigned(), "a hoisted sum follows an alias");
  Model wide(3, Int::Limits::min, Int::Limits::max);
  Sets(wide, wide.x[0], wide.x[1], wide.x[2], IntSet(0, 1), IntSetArgs({IntSet(), IntSet()}));
  expect(wide.status() != SS_FAILED && wide.x[1].size() == 2, "huge sets wait");
}

int main() {
  counts();
  strength();
  std::cout << trials << " trials\n";
}
