package encode

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// extends reports whether values, with 0 for an open variable, extend to a model of clauses.
func extends(clauses [][]Lit, values []Lit) bool {
	var open Lit
	for again := true; again; {
		again, open = false, 0
		for _, clause := range clauses {
			free, last := 0, Lit(0)
			for _, l := range clause {
				if values[l.Var()] == l {
					free = -1
					break
				}
				if values[l.Var()] == 0 && l != last {
					free, last = free+1, l
				}
			}
			switch {
			case free == 0:
				return false
			case free == 1:
				values[last.Var()], again = last, true
			case free > 1 && open == 0:
				open = last
			}
		}
	}
	if open == 0 {
		return true
	}
	// Most encodings are Horn, so try false first.
	v := Lit(open.Var())
	guess := slices.Clone(values)
	guess[v], values[v] = -v, v
	return extends(clauses, guess) || extends(clauses, values)
}

// A meaning says whether an assignment keeps the caller's promises, and whether it satisfies the constraint.
type meaning func(dimacs.Assignment) (promised, holds bool)

// verify checks an encoding over the variables 1 to n on every assignment, with each kind of guard.
func verify(t *testing.T, name string, n int, write func(s Sink, guard Lit), means meaning) {
	t.Helper()
	for _, guard := range []Lit{dimacs.True, dimacs.False, Lit(n + 1), -1, 1} {
		inputs := max(n, guard.Var()%int(dimacs.True))
		f := &dimacs.Formula{Vars: inputs}
		write(f, guard)
		clauses := slices.Collect(f.Clauses)
		for row := range 1 << inputs {
			a, values := make(dimacs.Assignment, inputs+1), make([]Lit, f.Vars+1)
			for v := 1; v <= inputs; v++ {
				if a[v], values[v] = row>>(v-1)&1 == 1, Lit(v); !a[v] {
					values[v] = -values[v]
				}
			}
			promised, holds := means(a)
			if want := holds || !a.Holds(guard); promised && extends(clauses, values) != want {
				t.Fatalf("%s under guard %d: %v should give %v", name, guard, a[1:], want)
			}
		}
	}
}

func variables(n int) []Lit { return (&encoder{Sink: &dimacs.Formula{}}).newVars(n) }

func randomLit(r *rand.Rand, n int) Lit {
	l := Lit(1 + r.IntN(n))
	if r.IntN(8) == 0 {
		l = dimacs.True
	}
	return l * Lit(1-2*r.IntN(2))
}

// lists returns lists over the variables 1 to n: those in order, and some with repeats, opposites and constants.
func lists(n int) [][]Lit {
	all := [][]Lit{variables(n)}
	r := rand.New(rand.NewPCG(1, uint64(n)))
	for range 6 * min(n, max(0, 5-n)) {
		lits := make([]Lit, 1+r.IntN(8))
		for i := range lits {
			lits[i] = randomLit(r, n)
		}
		all = append(all, lits)
	}
	return all
}

func counts(lits []Lit, lo, hi int) meaning {
	return func(a dimacs.Assignment) (bool, bool) {
		count := 0
		for _, l := range lits {
			if a.Holds(l) {
				count++
			}
		}
		return true, lo <= count && count <= hi
	}
}

func TestAtMostOne(t *testing.T) {
	for encoding, name := range amoNames {
		for _, n := range []int{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, autoPairwise + 1} {
			for _, lits := range lists(n) {
				verify(t, fmt.Sprint(name, lits), n,
					func(s Sink, guard Lit) { AtMostOne(s, AMO(encoding), guard, lits) }, counts(lits, 0, 1))
			}
		}
	}
}

func TestBetween(t *testing.T) {
	for encoding, name := range cardNames {
		for n := range 8 {
			for _, lits := range lists(n) {
				bounds := []int{math.MinInt, math.MaxInt}
				for k := -1; k <= len(lits)+1; k++ {
					bounds = append(bounds, k)
				}
				for _, lo := range bounds {
					for _, hi := range bounds {
						verify(t, fmt.Sprint(name, lits, lo, hi), n,
							func(s Sink, guard Lit) { Between(s, Card(encoding), guard, lits, lo, hi) }, counts(lits, lo, hi))
					}
				}
			}
		}
	}
}

func TestLongCardinalities(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for range 150 {
		n := 8 + r.IntN(30)
		lo := r.IntN(n + 1)
		hi := lo + r.IntN(n+1-lo)
		for encoding, name := range cardNames {
			f := &dimacs.Formula{Vars: n}
			Between(f, Card(encoding), dimacs.True, variables(n), lo, hi)
			for _, count := range []int{lo - 1, lo, hi, hi + 1} {
				values := make([]Lit, f.Vars+1)
				for i, v := range r.Perm(n) {
					if values[v+1] = Lit(v + 1); i >= count {
						values[v+1] *= -1
					}
				}
				if count >= 0 && count <= n && extends(slices.Collect(f.Clauses), values) != (lo <= count && count <= hi) {
					t.Fatalf("%s is wrong on %d of %d, between %d and %d", name, count, n, lo, hi)
				}
			}
		}
	}
}

func weighs(groups []Group, bound int64) meaning {
	return func(a dimacs.Assignment) (bool, bool) {
		var total int64
		for _, g := range groups {
			var weight int64
			for i, term := range g.Terms {
				if !a.Holds(term.Lit) {
					continue
				}
				if g.Chain && i > 0 && !a.Holds(g.Terms[i-1].Lit) || !g.Chain && weight > 0 {
					return false, false
				}
				weight = term.Weight
			}
			total += weight
		}
		return true, total <= bound
	}
}

// randomGroups returns groups over the variables 1 to n. Unless tangled, each variable occurs once.
func randomGroups(r *rand.Rand, n int, heaviest int64, tangled bool) (groups []Group, total int64) {
	for v := 1; v <= n; {
		g := Group{Chain: r.IntN(2) == 0}
		for size := 1 + r.IntN(3)*r.IntN(2); size > 0 && v <= n; size, v = size-1, v+1 {
			term := dimacs.Term{Lit: Lit(v), Weight: 1 + r.Int64N(heaviest)}
			if tangled {
				term.Lit = randomLit(r, n)
			}
			if g.Chain && len(g.Terms) > 0 {
				term.Weight += g.most()
			}
			g.Terms = append(g.Terms, term)
		}
		groups, total = append(groups, g), total+slices.MaxFunc(g.Terms, byWeight).Weight
	}
	return groups, total
}

func TestAtMost(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 3))
	for round := range 160 {
		n := 1 + r.IntN(6)
		groups, total := randomGroups(r, n, []int64{1, 3, 9, 1 << 12, 1 << 59}[round%5], round%3 == 0)
		bounds := []int64{math.MinInt64, -1, total - 1, total, math.MaxInt64}
		for k := range min(total, 30) {
			if total > 30 {
				k = r.Int64N(total)
			}
			bounds = append(bounds, k)
		}
		if total > 1<<20 {
			bounds = bounds[:8]
		}
		for _, bound := range bounds {
			for encoding, name := range pbNames {
				verify(t, fmt.Sprint(name, groups, bound), n,
					func(s Sink, guard Lit) { AtMost(s, PB(encoding), guard, groups, bound) }, weighs(groups, bound))
			}
			verify(t, fmt.Sprint("watchdog", groups, bound), n, func(s Sink, guard Lit) {
				e := &encoder{Sink: s, guard: guard}
				if p := e.simplify(groups, bound); p.total > p.bound {
					e.watchdog(p)
				}
			}, weighs(groups, bound))
		}
	}
}

func TestAutoGrowsWithBitsNotValues(t *testing.T) {
	groups, total := randomGroups(rand.New(rand.NewPCG(4, 4)), 300, 1<<40, false)
	f := &dimacs.Formula{Vars: 300}
	AtMost(f, AutoPB, dimacs.True, groups, total/2)
	if most := 300 * 42 * 15; f.Len() > most {
		t.Errorf("%d clauses, want at most %d", f.Len(), most)
	}
}

func TestNearlyAllCostsAsLittleAsNearlyNone(t *testing.T) {
	for encoding, name := range cardNames {
		few, many := &dimacs.Formula{Vars: 500}, &dimacs.Formula{Vars: 500}
		Between(few, Card(encoding), dimacs.True, variables(500), 3, 3)
		Between(many, Card(encoding), dimacs.True, variables(500), 497, 497)
		if few.Len() != many.Len() || few.Len() > 30*500 {
			t.Errorf("%s: %d clauses for 3 of 500, and %d for 497", name, few.Len(), many.Len())
		}
	}
}

func TestParse(t *testing.T) {
	if got, err := ParseAMO("product"); got != Product || err != nil {
		t.Errorf("product is %v, %v", got, err)
	}
	if got, err := ParsePB("totalizer"); got != GeneralizedTotalizer || err != nil {
		t.Errorf("totalizer is %v, %v", got, err)
	}
	want := `the encoding of cardinality constraints is auto, sequential, totalizer or sorter, not "tree"`
	if _, err := ParseCard("tree"); err == nil || err.Error() != want {
		t.Errorf("got %v, want %s", err, want)
	}
}

func TestCount(t *testing.T) {
	for n := range 7 {
		for k := 1; k <= n; k++ {
			lits := variables(n)
			verify(t, fmt.Sprint("at least ", k, lits), n, func(s Sink, guard Lit) { s.Add(-guard, Count(s, lits, k+n%2)[k-1]) }, counts(lits, k, n))
			verify(t, fmt.Sprint("under ", k, lits), n, func(s Sink, guard Lit) { s.Add(-guard, -Count(s, lits, k+n%2)[k-1]) }, counts(lits, 0, k-1))
		}
	}
}
