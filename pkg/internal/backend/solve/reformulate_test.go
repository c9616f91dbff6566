package solve

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
)

// pricedFormula mixes covering, packing and thresholds, so that its relaxation has something to prove.
func pricedFormula(r *rand.Rand) *dimacs.Formula {
	f := &dimacs.Formula{Vars: 9 + r.IntN(4), Optimize: true}
	dear, heaviest := make([]lit, f.Vars), []int64{1, 3, 60, 1 << 30}[r.IntN(4)]
	for v, l := range r.Perm(f.Vars) {
		dear[v] = lit((l + 1) * (1 - 2*r.IntN(2)))
		f.Soft = append(f.Soft, dimacs.Soft{Lits: []lit{-dear[v]}, Weight: heaviest + r.Int64N(heaviest)})
	}
	for v := range r.IntN(3) / 2 * 4 {
		f.Add(dear[v], -dear[v+1])
	}
	for range 4 + r.IntN(14) {
		var lits []lit
		for _, v := range r.Perm(f.Vars)[:2+r.IntN(3)] {
			lits = append(lits, dear[v])
		}
		switch r.IntN(10) {
		case 0:
			exactlyOne(f, lits)
		case 1:
			encode.AtMostOne(f, encode.Pairwise, dimacs.True, negations(lits))
			f.Groups = append(f.Groups, dimacs.Group{Lits: negations(lits)})
		default:
			f.Add(lits...)
		}
	}
	return f
}

func hardClauses(f *dimacs.Formula) *propagator {
	clauses := newPropagator(f.Vars)
	for clause := range f.Clauses {
		clauses.Add(clause...)
	}
	return clauses
}

// eachModel calls visit with the clauses under each setting of variables v to last that propagation allows.
func eachModel(clauses *propagator, v, last lit, visit func()) {
	if v > last {
		visit()
		return
	}
	size := len(clauses.trail)
	for _, l := range []lit{v, -v} {
		if clauses.holds(l) || clauses.open(l) && clauses.assume(l) == 0 {
			eachModel(clauses, v+1, last, visit)
		}
		clauses.undo(size)
	}
}

func TestReformulationKeepsEveryModelAndItsCost(t *testing.T) {
	shifted := 0
	for seed := range uint64(1500) {
		f := pricedFormula(rand.New(rand.NewPCG(seed, 1)))
		hard, missing := hardClauses(f), 0
		if hard.refuted {
			continue
		}
		eachModel(hard, 1, lit(f.Vars), func() { missing++ })
		if missing == 0 {
			continue
		}
		clauses, o := reformulate(hard, f, math.MaxInt64)
		if o.scale > 1 {
			shifted++
		}
		eachModel(clauses, 1, lit(clauses.vars()), func() {
			missing--
			a, cost := make(dimacs.Assignment, f.Vars+1), o.least
			for v := range f.Vars {
				a[v+1] = clauses.holds(lit(v + 1))
			}
			for _, term := range o.terms() {
				if clauses.holds(term.Lit) {
					cost += term.Weight
				}
			}
			if want := f.Cost(a) * o.scale; cost != want {
				t.Fatalf("seed %d: %v costs %d, want %d", seed, a, cost, want)
			}
		})
		if missing != 0 {
			t.Fatalf("seed %d: %d models are missing", seed, missing)
		}
	}
	if shifted < 10 {
		t.Errorf("only %d objectives were shifted", shifted)
	}
}

func comparePriced(t *testing.T, s solver, seed uint64) {
	t.Helper()
	f := pricedFormula(rand.New(rand.NewPCG(seed, 2)))
	solutions, want := bruteForce(f)
	got, err := runOn(t.Context(), s, f, Job{}, ignore)
	if err != nil || (got.Status == Optimal) != (solutions != nil) || solutions != nil && got.Objective != want {
		t.Errorf("seed %d: got %+v, %v; want %d", seed, got, err, want)
	}
}

func TestPricedFormulasAgainstBruteForce(t *testing.T) {
	for seed := range uint64(400) {
		comparePriced(t, inProcess, seed)
	}
}

func TestRelaxationNearsTheAssignmentBound(t *testing.T) {
	for seed := range uint64(10) {
		f := assignment(12, seed)
		_, o := reformulate(hardClauses(f), f, math.MaxInt64)
		if want := cheapestPermutation(f, 12); o.lower() > want || o.lower() < want-2 {
			t.Errorf("seed %d: the bound is %d, and the optimum %d", seed, o.lower(), want)
		}
	}
}

type deaf struct{}

func (deaf) solution(dimacs.Assignment) error { return nil }
func (deaf) optimal() error                   { return nil }

func TestExploringFindsTheCheapestAssignment(t *testing.T) {
	for seed := range uint64(10) {
		f := assignment(8, seed)
		o := &optimizer{task: &task{wanted: *f}, to: deaf{}}
		o.hard, o.objective = reformulate(hardClauses(f), f, math.MaxInt64)
		if err := o.offer(load(o.hard, nil, nil).solve()); err != nil {
			t.Fatal(err)
		}
		for range 5 {
			if err := o.explore(newNeighbourhood(), 1000); err != nil {
				t.Fatal(err)
			}
		}
		if want := cheapestPermutation(f, 8); o.upper != want {
			t.Errorf("seed %d: got %d, want %d", seed, o.upper, want)
		}
	}
}
