package optimize

import (
	"math/rand/v2"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
	"github.com/esra-lang/esra/pkg/internal/testonly/cnf"
)

// eachModel calls visit with the clauses under each setting of variables v to last that propagation allows.
func eachModel(clauses *propagate.Propagator, v, last lit, visit func()) {
	if v > last {
		visit()
		return
	}
	size := len(clauses.Trail)
	for _, l := range []lit{v, -v} {
		if clauses.Holds(l) || clauses.Open(l) && clauses.Assume(l) {
			eachModel(clauses, v+1, last, visit)
		}
		clauses.Undo(size)
	}
}

func TestReformulationKeepsEveryModelAndItsCost(t *testing.T) {
	shifted := 0
	for seed := range uint64(1500) {
		f := cnf.Priced(rand.New(rand.NewPCG(seed, 1)))
		hard, missing := propagate.Of(f), 0
		if hard.Refuted {
			continue
		}
		eachModel(hard, 1, lit(f.Vars), func() { missing++ })
		if missing == 0 {
			continue
		}
		clauses, o := reformulate(newSession(nil), hard, f)
		if o.scale > 1 {
			shifted++
		}
		eachModel(clauses, 1, lit(clauses.Vars()), func() {
			missing--
			a, cost := make(dimacs.Assignment, f.Vars+1), o.least
			for v := range f.Vars {
				a[v+1] = clauses.Holds(lit(v + 1))
			}
			for _, term := range o.terms() {
				if clauses.Holds(term.Lit) {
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

func TestRelaxationNearsTheAssignmentBound(t *testing.T) {
	for seed := range uint64(10) {
		f := cnf.Assignment(12, seed)
		_, o := reformulate(newSession(nil), propagate.Of(f), f)
		if want := cnf.CheapestPermutation(f, 12); o.lower() > want || o.lower() < want-2 {
			t.Errorf("seed %d: the bound is %d, and the optimum %d", seed, o.lower(), want)
		}
	}
}
