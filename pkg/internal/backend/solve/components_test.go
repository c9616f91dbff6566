package solve

import (
	"cmp"
	"errors"
	"slices"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/testonly/cnf"
)

// freeVariables has so many variables, all shown, and the clause "1 or 2".
func freeVariables(vars int) *dimacs.Formula {
	f := &dimacs.Formula{}
	for range vars {
		f.Shown = append(f.Shown, f.NewVar())
	}
	f.Add(1, 2)
	return f
}

func TestCountsMultiply(t *testing.T) {
	job, listed := Job{Solutions: All, CountOnly: true}, 0
	got, err := Run(t.Context(), freeVariables(63), job, func(Solution) error {
		listed++
		return nil
	})
	if got.Count != 3<<61 || !got.Complete || listed != 64 || !got.Log.Fired(components) || err != nil {
		t.Errorf("got %+v, %v, from %d solutions", got, err, listed)
	}
	if got, err := Run(t.Context(), freeVariables(64), job, ignore); got.Complete || !errors.Is(err, ErrTooMany) {
		t.Errorf("past 63 bits: got %+v, %v", got, err)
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
	if got, err := runOn(t.Context(), inProcess{}, f, Job{}, ignore); got.Status != Satisfiable || !got.Log.Fired(components) || err != nil {
		t.Errorf("got %+v, %v", got, err)
	}
	// A part that is too hard does not hide one without a model.
	beside(f, pigeonholes(20))
	beside(f, pigeonholes(3))
	if got, err := runOn(t.Context(), inProcess{}, f, Job{}, ignore); got.Status != Unsatisfiable || err != nil {
		t.Errorf("with pigeonholes: got %+v, %v", got, err)
	}
}
