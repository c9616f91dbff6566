package preprocess

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
	"github.com/esra-lang/esra/pkg/internal/testonly/cnf"
)

// only switches off every pass but one.
func only(p *pass.Pass) (off pass.Off) {
	for _, other := range Passes {
		if other != p {
			off = append(off, other.Name)
		}
	}
	return off
}

// formulaOf returns the facts and the clauses of p.
func formulaOf(p *propagate.Propagator) *dimacs.Formula {
	f := &dimacs.Formula{Vars: p.Vars()}
	if p.Refuted {
		f.Add()
	}
	for _, fact := range p.Trail {
		f.Add(fact)
	}
	for clause := range p.Clauses {
		f.Add(slices.Sorted(slices.Values(clause))...)
	}
	return f
}

func TestEachPassOnASmallFormula(t *testing.T) {
	for _, c := range []struct {
		pass    *pass.Pass
		clauses [][]lit
		want    string
	}{
		{failedLiterals, [][]lit{{-1, 2}, {-1, 3}, {-2, -3}}, "[-1][-3 -2]"},
		{equivalentLiterals, [][]lit{{-1, -4}, {4, 1}, {4, 2, 3}}, "[-1 2 3]"},
		{subsumption, [][]lit{{1, 2}, {1, 2, 3}, {1, -2, 4}}, "[1 2][1 4]"},
		{variableElimination, [][]lit{{-4, 1}, {-4, 2}, {4, 3}}, "[1 3][2 3]"},
	} {
		for _, off := range []pass.Off{only(c.pass), {c.pass.Name}} {
			clauses := propagate.New(4)
			for _, clause := range c.clauses {
				clauses.Add(clause...)
			}
			result, got := Run(clauses, []lit{1, 2, 3}, off), ""
			for clause := range formulaOf(result.Clauses).Clauses {
				got += fmt.Sprint(clause)
			}
			if on := !off.Has(c.pass); result.Log.Fired(c.pass) != on || on && got != c.want {
				t.Errorf("%s, with %v off: got %s and %v, want %s", c.pass.Name, off, got, result.Log, c.want)
			}
		}
	}
}

// randomFormula has gates, equivalences and other short clauses. Its shown literals are to be frozen.
func randomFormula(r *rand.Rand) *dimacs.Formula {
	f := &dimacs.Formula{Vars: 2 + r.IntN(8)}
	for range r.IntN(3 * f.Vars) {
		switch lits := cnf.RandomLits(r, f.Vars, 4); r.IntN(16) {
		case 0:
			f.Add(lits[0], lits[1])
			f.Add(-lits[0], -lits[1])
		case 1:
			f.Add(lits[0], -lits[1], -lits[2])
			f.Add(-lits[0], lits[1])
			f.Add(-lits[0], lits[2])
		default:
			f.Add(lits[:2+r.IntN(3)]...)
		}
	}
	f.Shown = cnf.RandomLits(r, f.Vars, r.IntN(f.Vars+1))
	return f
}

func TestModelsAgainstBruteForce(t *testing.T) {
	settings := []pass.Off{nil, {pass.All}}
	for _, p := range Passes {
		settings = append(settings, only(p), pass.Off{p.Name})
	}
	for seed := range uint64(6000) {
		f, off := randomFormula(rand.New(rand.NewPCG(seed, 0))), settings[seed%uint64(len(settings))]
		result := Run(propagate.Of(f), f.Shown, off)
		simplified, got := formulaOf(result.Clauses), map[string]bool{}
		for clause := range simplified.Clauses {
			if !result.Keeps(clause) {
				t.Fatalf("seed %d: %v has a variable that was removed", seed, clause)
			}
		}
		for row := range 1 << f.Vars {
			a := make(dimacs.Assignment, f.Vars+1)
			for v := range f.Vars {
				a[v+1] = row>>v&1 == 1
			}
			// Every model is kept, so that clauses which follow from the input can be added to the result.
			if simplified.Broken(a) != 0 {
				if f.Broken(a) == 0 {
					t.Fatalf("seed %d: the model %v is lost", seed, a)
				}
				continue
			}
			before := cnf.Shown(f, a)
			result.Extend(a)
			if got[before] = true; f.Broken(a) != 0 || cnf.Shown(f, a) != before {
				t.Fatalf("seed %d: a model with %s was extended to %v", seed, before, a)
			}
		}
		if want, _ := cnf.BruteForce(f); !maps.Equal(got, want) {
			t.Fatalf("seed %d: got %v, want %v", seed, got, want)
		}
	}
}
