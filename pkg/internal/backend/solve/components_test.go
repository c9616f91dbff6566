package solve

import (
	"cmp"
	"math/big"
	"slices"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/testonly/cnf"
)

// pairs has so many variables, all shown, with a clause on each of the first pairs.
func pairs(vars int, clauses lit) *dimacs.Formula {
	f := &dimacs.Formula{}
	for range vars {
		f.Shown = append(f.Shown, f.NewVar())
	}
	for i := range clauses {
		f.Add(2*i+1, 2*i+2)
	}
	return f
}

func TestCountsMultiply(t *testing.T) {
	job, listed := Job{Solutions: All, CountOnly: true}, 0
	got, err := Run(t.Context(), pairs(1100, 50), job, func(Solution) error {
		listed++
		return nil
	})
	want := new(big.Int).Exp(big.NewInt(3), big.NewInt(50), nil)
	if got.Total.Cmp(want.Lsh(want, 1000)) != 0 || !got.Complete || listed != 101 || !got.Log.Fired(Components) || err != nil {
		t.Errorf("got %+v, %v, from %d solutions", got, err, listed)
	}
	job.Off = pass.Off{Components.Name}
	if got, err := Run(t.Context(), pairs(6, 2), job, ignore); got.Count != 36 || got.Total.Int64() != 36 || err != nil {
		t.Errorf("with the pass off: got %+v, %v", got, err)
	}
}

// beside adds the clauses of other to f, on new variables.
func beside(f, other *dimacs.Formula) {
	for clause := range other.Clauses {
		moved := slices.Clone(clause)
		for i, l := range moved {
			moved[i] += lit(f.Vars * cmp.Compare(l, 0))
		}
		f.Add(moved...)
	}
	f.Vars += other.Vars
}

func TestComponentsAreSolvedApart(t *testing.T) {
	f := &dimacs.Formula{}
	for n := range 12 {
		beside(f, cnf.Permutations(5+n))
	}
	if got, err := runOn(t.Context(), inProcess{}, f, Job{}, ignore); got.Status != Satisfiable || !got.Log.Fired(Components) || err != nil {
		t.Errorf("got %+v, %v", got, err)
	}
	// A part that is too hard does not hide one without a model.
	beside(f, pigeonholes(20))
	beside(f, pigeonholes(3))
	if got, err := runOn(t.Context(), inProcess{}, f, Job{}, ignore); got.Status != Unsatisfiable || err != nil {
		t.Errorf("with pigeonholes: got %+v, %v", got, err)
	}
}
