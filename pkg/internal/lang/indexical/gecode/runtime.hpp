// Integers. inf and sup absorb, and arithmetic that would pass one gives it.

using Int = long long;
constexpr Int inf = std::numeric_limits<Int>::min(), sup = std::numeric_limits<Int>::max();

inline bool infinite(Int a) { return a == inf || a == sup; }
inline Int neg(Int a) { return a == inf ? sup : a == sup ? inf : -a; }
inline Int add(Int a, Int b) {
  Int c;
  if (infinite(a)) return a;
  if (infinite(b)) return b;
  return __builtin_add_overflow(a, b, &c) ? (a < 0 ? inf : sup) : c;
}
inline Int mul(Int a, Int b) {
  Int c;
  if (a == 0 || b == 0) return 0;
  if (infinite(a) || infinite(b) || __builtin_mul_overflow(a, b, &c)) return (a < 0) != (b < 0) ? inf : sup;
  return c;
}
inline Int quotient(Int a, Int b) { return infinite(a) ? mul(a, b) : a / b; }
inline Int remainder(Int a, Int b) { return infinite(a) ? a : a % b; }

// Sets. A Span is an interval, which needs no memory. A Set is ascending Spans with gaps between them.

struct Span {
  Int lo, hi;
};
inline Span span(Int lo, Int hi) { return {lo, hi}; }
inline Span single(Int a) { return {a, a}; }

struct Indices : Span {};
template <class Array> Indices rng(const Array& a) { return {{0, Int(a.size()) - 1}}; }

struct Set {
  std::vector<Span> spans;
  Set() = default;
  Set(Span s) {
    if (s.lo <= s.hi) spans.push_back(s);
  }
  explicit Set(std::vector<Span> all) {
    std::sort(all.begin(), all.end(), [](Span a, Span b) { return a.lo < b.lo; });
    for (Span s : all) append(s);
  }
  // s must not start before the last span does.
  void append(Span s) {
    if (s.lo > s.hi) return;
    if (spans.empty() || (s.lo > spans.back().hi && s.lo - 1 > spans.back().hi)) spans.push_back(s);
    else spans.back().hi = std::max(spans.back().hi, s.hi);
  }
};

template <class Ranges> Set from_ranges(Ranges r) {
  Set s;
  for (; r(); ++r) s.append({r.min(), r.max()});
  return s;
}
template <class View> Set dom(View x) { return from_ranges(Gecode::Int::ViewRanges<View>(x)); }
template <class View> [[gnu::always_inline]] inline bool in_dom(Int a, View x) {
  const bool within = (x.min() <= a) & (a <= x.max());
  return x.range() ? within : within && x.in(int(a));
}
inline Set listed(std::initializer_list<Int> members) {
  std::vector<Span> all;
  for (Int a : members) all.push_back({a, a});
  return Set(std::move(all));
}
inline Int least(Span s) { return s.lo > s.hi ? sup : s.lo; }
inline Int greatest(Span s) { return s.lo > s.hi ? inf : s.hi; }
inline Int least(const Set& s) { return s.spans.empty() ? sup : s.spans.front().lo; }
inline Int greatest(const Set& s) { return s.spans.empty() ? inf : s.spans.back().hi; }
inline Int card(Span s) {
  return s.lo > s.hi ? 0 : infinite(s.lo) || infinite(s.hi) ? sup : add(add(s.hi, -s.lo), 1);
}
inline Int card(const Set& s) {
  Int n = 0;
  for (Span r : s.spans) n = add(n, card(r));
  return n;
}
inline bool member(Int a, Span s) { return s.lo <= a && a <= s.hi; }
inline bool member(Int a, const Set& s) {
  auto r = std::partition_point(s.spans.begin(), s.spans.end(), [a](Span t) { return t.hi < a; });
  return r != s.spans.end() && r->lo <= a;
}
inline Set unite(const Set& a, const Set& b) {
  std::vector<Span> all = a.spans;
  all.insert(all.end(), b.spans.begin(), b.spans.end());
  return Set(std::move(all));
}
template <class F> bool walk(Span s, F& f) {
  for (Int i = s.lo; i <= s.hi; i++)
    if (!f(i)) return false;
  return true;
}
template <class F> bool walk(const Set& s, F& f) {
  return std::all_of(s.spans.begin(), s.spans.end(), [&](Span r) { return walk(r, f); });
}
inline Span inter(Span a, Span b) { return {std::max(a.lo, b.lo), std::min(a.hi, b.hi)}; }
inline Set inter(const Set& a, const Set& b) {
  Set s;
  for (auto p = a.spans.begin(), q = b.spans.begin(); p != a.spans.end() && q != b.spans.end();) {
    s.append(inter(*p, *q));
    if (p->hi < q->hi) ++p;
    else ++q;
  }
  return s;
}
inline Set minus(const Set& a, const Set& b) {
  Set gaps;
  Int from = inf;
  for (Span r : b.spans) {
    if (r.lo != inf) gaps.append({from, r.lo - 1});
    if (r.hi == sup) return inter(a, gaps);
    from = r.hi + 1;
  }
  gaps.append({from, sup});
  return inter(a, gaps);
}
inline bool subseteq(const Set& a, const Set& b) { return minus(a, b).spans.empty(); }
inline bool seteq(const Set& a, const Set& b) { return subseteq(a, b) && subseteq(b, a); }
inline Set neg(const Set& a) {
  Set s;
  for (auto r = a.spans.rbegin(); r != a.spans.rend(); ++r) s.append({neg(r->hi), neg(r->lo)});
  return s;
}
inline Set add(const Set& a, const Set& b) {
  std::vector<Span> all;
  for (Span p : a.spans)
    for (Span q : b.spans) all.push_back({q.lo == inf ? inf : add(p.lo, q.lo), q.hi == sup ? sup : add(p.hi, q.hi)});
  return Set(std::move(all));
}

// Bounds on a pointwise operator, for infinite sets. A divisor's span is free of zero.
template <Int f(Int, Int)> Span corners(Span p, Span q) {
  const auto [lo, hi] = std::minmax({f(p.lo, q.lo), f(p.lo, q.hi), f(p.hi, q.lo), f(p.hi, q.hi)});
  return {lo, hi};
}
inline Span remainders(Span p, Span q) {
  const Int most = add(std::max(neg(q.lo), q.hi), -1);
  return {std::max(std::min(p.lo, Int(0)), neg(most)), std::min(std::max(p.hi, Int(0)), most)};
}

// Constant arguments, which the copies of a propagator share.

template <class T> using Shared = std::shared_ptr<const T>;
inline Shared<Set> share(const Gecode::IntSet& s) {
  return std::make_shared<Set>(from_ranges(Gecode::IntSetRanges(s)));
}
inline Shared<std::vector<Int>> share(const Gecode::IntArgs& a) {
  return std::make_shared<std::vector<Int>>(a.begin(), a.end());
}
inline Shared<std::vector<Set>> share(const Gecode::IntSetArgs& a) {
  auto sets = std::make_shared<std::vector<Set>>();
  for (const Gecode::IntSet& s : a) sets->push_back(from_ranges(Gecode::IntSetRanges(s)));
  return sets;
}

// Variables.

// Finds whether one open variable is passed twice.
class Aliases {
  std::vector<const void*> seen;

public:
  template <class View> Aliases& note(const View& x) {
    if (!x.assigned()) seen.push_back(x.varimp());
    return *this;
  }
  template <class View> Aliases& note(const Gecode::ViewArray<View>& xs) {
    for (const View& x : xs) note(x);
    return *this;
  }
  bool any() {
    std::sort(seen.begin(), seen.end(), std::less<const void*>());
    return std::adjacent_find(seen.begin(), seen.end()) != seen.end();
  }
};

// Whether all are fixed. known counts those at the front that were found to be.
template <class View> bool fixed(const Gecode::ViewArray<View>& xs, int& known) {
  while (known < xs.size() && xs[known].assigned()) known++;
  return known == xs.size();
}

// The fresh variables of a propagator, each under its place in the source and the indices of the loops around it.
class Fresh {
  std::map<std::vector<Int>, Gecode::Int::IntView> views;

public:
  Gecode::Int::IntView get(Gecode::Space& home, const std::vector<Int>& key) {
    auto [entry, added] = views.try_emplace(key);
    if (added) entry->second = Gecode::IntVar(home, Gecode::Int::Limits::min, Gecode::Int::Limits::max);
    return entry->second;
  }
  void update(Gecode::Space& home, Fresh& from) {
    for (auto& [key, x] : from.views) views[key].update(home, x);
  }
  void reset() { views.clear(); }
};

// A Mask has a bit for each variable or array of variables. Beyond 64 they share bits.
using Mask = unsigned long long;

// A narrowing, with its index if it was of an array's element.
struct Change {
  Mask of;
  Int index;
};

// The most values, or pairs of them, that a loop or a pointwise operator goes through.
constexpr Int most_listed = 1 << 22;

// One execution of a propagator or a checker.
class Run {
  Gecode::Space& home;
  const bool aliased, decides;

  // A run can wait for a set to shrink, unless it is the one that decides on an assignment.
  void too_large() {
    if (decides && !stuck) throw Gecode::Exception("indexical", "a set is too large to list");
    stuck = postponed = true;
  }
  bool record(Gecode::ModEvent event, Change change) {
    if (Gecode::me_modified(event)) changes.push_back(aliased ? Change{~Mask(0), -1} : change);
    return !Gecode::me_failed(event);
  }
  Set pointwise(const Set& a, const Set& b, Int f(Int, Int), Span hull(Span, Span)) {
    std::vector<Span> all;
    const Int pairs = mul(card(a), card(b));
    if (pairs == sup) {
      for (Span p : a.spans)
        for (Span q : b.spans) all.push_back(hull(p, q));
    } else if (pairs > most_listed) {
      too_large();
    } else if (pairs > 0) {
      each(a, [&](Int p) { return each(b, [&](Int q) { return all.push_back({f(p, q), f(p, q)}), true; }); });
    }
    return Set(std::move(all));
  }

public:
  // Set by reading val of an open variable, or an undefined term. The value at hand then means nothing.
  bool stuck = false;
  bool postponed = false;
  std::vector<Change> changes;

  Run(Gecode::Space& h, bool a, bool d) : home(h), aliased(a), decides(d) {}

  // Whether the condition has a value, and that is true.
  template <class F> bool holds(F condition) {
    const bool before = std::exchange(stuck, false), value = condition();
    return !std::exchange(stuck, before) && value;
  }

  template <class View> Int val(View x) {
    stuck |= !x.assigned();
    return x.min();
  }
  template <class T> const T& at(const std::vector<T>& a, Int i) {
    static const T none{};
    if (0 <= i && i < Int(a.size())) return a[i];
    stuck = true;
    return none;
  }
  template <class View> View at(const Gecode::ViewArray<View>& xs, Int i) {
    if (0 <= i && i < xs.size()) return xs[int(i)];
    stuck = true;
    return xs.size() > 0 ? xs[0] : View(typename View::VarType(home, 0, 0));
  }
  Int div(Int a, Int b) { return b == 0 ? (stuck = true, 0) : quotient(a, b); }
  Int mod(Int a, Int b) { return b == 0 ? (stuck = true, 0) : remainder(a, b); }
  Set times(const Set& a, const Set& b) { return pointwise(a, b, mul, corners<mul>); }
  Set div(const Set& a, const Set& b) { return pointwise(a, minus(b, span(0, 0)), quotient, corners<quotient>); }
  Set mod(const Set& a, const Set& b) { return pointwise(a, minus(b, span(0, 0)), remainder, remainders); }

  // Whether a loop can go through s.
  bool listable(Indices) { return !stuck; }
  template <class S> bool listable(const S& s) {
    if (decides ? card(s) == sup : card(s) > most_listed) too_large();
    return !stuck;
  }

  // Calls f on each member, until one gives false.
  template <class S, class F> bool each(const S& s, F f) { return listable(s) && walk(s, f); }

  template <class S, class T, class F, class G> T fold(const S& s, T value, F f, G join) {
    each(s, [&](Int i) { return value = join(value, f(i)), !stuck; });
    return value;
  }
  template <class S, class F> Int min_over(const S& s, F f) {
    return fold(s, sup, f, [](Int a, Int b) { return std::min(a, b); });
  }
  template <class S, class F> Int max_over(const S& s, F f) {
    return fold(s, inf, f, [](Int a, Int b) { return std::max(a, b); });
  }
  template <class S, class F> Set sum_over(const S& s, F f) {
    return fold(s, Set(span(0, 0)), f, [](const Set& a, const Set& b) { return add(a, b); });
  }
  template <class S, class F> Set inter_over(const S& s, F f) {
    return fold(s, Set(span(inf, sup)), f, [](const Set& a, const Set& b) { return inter(a, b); });
  }
  template <class S, class F> Set union_over(const S& s, F f) {
    std::vector<Span> all;
    each(s, [&](Int i) {
      const Set part = f(i);
      all.insert(all.end(), part.spans.begin(), part.spans.end());
      return !stuck;
    });
    return Set(std::move(all));
  }
  template <class S, class F> Set filter(const S& s, F f) {
    Set kept;
    each(s, [&](Int i) {
      if (f(i)) kept.append({i, i});
      return !stuck;
    });
    return kept;
  }
  // Whether f gives wanted for some member. With strict, a later member can still make it stuck.
  template <class S, class F> bool finds(bool wanted, bool strict, const S& s, F f) {
    bool found = false;
    each(s, [&](Int i) { return found |= f(i) == wanted, !stuck && (strict || !found); });
    return found;
  }

  // Keeps the values of x that are in s, unless stuck. It gives false if none is left.
  template <class View> bool narrow(View x, Span s, Change change) {
    if (stuck) return true;
    if (s.lo > x.max() || s.hi < x.min()) return false;
    return (s.lo <= x.min() || record(x.gq(home, int(s.lo)), change)) &&
           (s.hi >= x.max() || (s.hi >= x.min() && record(x.lq(home, int(s.hi)), change)));
  }
  template <class View> bool narrow(View x, const Set& s, Change change) {
    if (stuck) return true;
    std::vector<Gecode::Iter::Ranges::Array::Range> kept;
    for (Span r : inter(s, dom(x)).spans) kept.push_back({int(r.lo), int(r.hi)});
    Gecode::Iter::Ranges::Array ranges(kept.data(), int(kept.size()));
    return !kept.empty() && record(x.inter_r(home, ranges, false), change);
  }
  template <class View> bool remove(View x, Int a, Change change) {
    return stuck || !in_dom(a, x) || record(x.nq(home, int(a)), change);
  }
};

// A value that is computed when first needed, and again only after a change to what it reads.
template <class F> class Memo {
  Run& run;
  const Mask reads;
  F compute;
  decltype(compute()) value{};
  bool known = false, stuck = false;
  std::size_t seen = 0;

public:
  Memo(Run& r, Mask m, F f) : run(r), reads(m), compute(f) {}
  const auto& operator()() {
    for (; known && seen < run.changes.size(); seen++) known = !(run.changes[seen].of & reads);
    if (!known) {
      const bool before = std::exchange(run.stuck, false);
      value = compute();
      stuck = std::exchange(run.stuck, before);
      known = true;
      seen = run.changes.size();
    }
    run.stuck |= stuck;
    return value;
  }
};

// A sum from which a term can be taken back, even one that is infinite or stuck.
struct Tally {
  struct Term {
    Int value;
    bool stuck;
  };
  __extension__ __int128 finite = 0;
  Int infs = 0, sups = 0, stucks = 0;

  void count(Term t, int times) {
    if (t.stuck) stucks += times;
    else if (t.value == inf) infs += times;
    else if (t.value == sup) sups += times;
    else finite += times * t.value;
  }
  Int value(Run& run) const {
    run.stuck |= stucks > 0;
    return infs > 0 ? inf : sups > 0 || finite >= sup ? sup : finite <= inf ? inf : Int(finite);
  }
};

// The sum of term(j) over a set. It is computed again after a change to a variable in reads. The arrays in
// elements are read only at j, so a change to one of those costs one term.
template <class S, class F> class Sum {
  Run& run;
  const Mask reads, elements;
  S over;
  F term;
  std::decay_t<decltype(over())> members{};
  Tally tally;
  std::vector<Tally::Term> terms;  // from the first index that an array can have; kept once an element has changed
  Int first = 0;
  bool known = false, keeps = false, stuck = false;
  std::size_t seen = 0;

  Tally::Term read(Int j) {
    const bool before = std::exchange(run.stuck, false);
    const Int value = term(j);
    return {value, std::exchange(run.stuck, before)};
  }
  // The quick way, for terms that are Booleans, of which none is stuck.
  bool count([[maybe_unused]] Tally& t) {
    if constexpr (std::is_same_v<decltype(term(0)), bool>) {
      Int n = 0;
      run.each(members, [&n, f = term](Int j) { return n += f(j), true; });
      if (std::exchange(run.stuck, false)) return false;
      t.finite = n;
      return true;
    }
    return false;
  }
  void compute() {
    const bool before = std::exchange(run.stuck, false);
    Tally t;
    members = over();
    stuck = !run.listable(members);
    if (!stuck && !count(t)) run.each(members, [&](Int j) { return t.count(read(j), 1), true; });
    terms.clear();
    if (keeps && !stuck) keep();
    tally = t;
    run.stuck = before;
    known = true;
    seen = run.changes.size();
  }
  void keep() {
    first = std::max(least(members), Int(0));
    const Int last = std::min(greatest(members), add(first, add(mul(card(members), 16), 64)));
    terms.resize(card(span(first, last)));
    for (Int j = first; j <= last; j++)
      if (member(j, members)) terms[j - first] = read(j);
  }
  void catch_up() {
    for (; known && seen < run.changes.size(); seen++) {
      const auto [of, j] = run.changes[seen];
      if (of & reads || (of & elements && j < 0)) {
        known = false;
      } else if (of & elements && !stuck && member(j, members)) {
        known = keeps && j - first < Int(terms.size());
        keeps = true;
        if (!known) break;
        tally.count(terms[j - first], -1);
        tally.count(terms[j - first] = read(j), 1);
      }
    }
    if (!known) compute();
  }
  void refresh() {
    if (!known || seen < run.changes.size()) catch_up();
    run.stuck |= stuck;
  }

public:
  Sum(Run& r, Mask whole, Mask at_j, S s, F f) : run(r), reads(whole), elements(at_j), over(s), term(f) {}
  Int operator()() { return refresh(), tally.value(run); }
  Int without(Int j) {
    refresh();
    Tally rest = tally;
    if (!stuck && member(j, members)) rest.count(read(j), -1);
    return rest.value(run);
  }
};
