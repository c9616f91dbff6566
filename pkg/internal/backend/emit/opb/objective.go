package opb

import (
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
)

// A coefficient past 32 bits is shared out among at most this many copies of its variable.
const maxCopies = 1024

// An objective is the terms of the "min:" line, with the way from their value to the user's.
type objective struct {
	terms   []dimacs.Term
	meaning string
}

// linearise turns the soft clauses of f into terms, and adds to f the variables that these need.
func linearise(f *dimacs.Formula) (objective, error) {
	cost := newRow(f.Vars + len(f.Soft))
	for _, soft := range f.Soft {
		if len(soft.Lits) == 0 {
			cost.constant += soft.Weight
		} else if len(soft.Lits) == 1 {
			cost.add(soft.Weight, -soft.Lits[0])
		} else {
			cost.add(soft.Weight, broken(f, soft.Lits))
		}
	}
	terms, constant := cost.take()
	var unit int64
	for _, t := range terms {
		unit = encode.GCD(unit, max(t.Weight, -t.Weight))
	}
	// The solver's figure is easiest to read in the user's own unit.
	if !slices.ContainsFunc(terms, isWide) {
		unit = 1
	}
	goal := objective{meaning: meaning(f, constant, unit)}
	for _, t := range terms {
		t.Weight /= unit
		if max(t.Weight, -t.Weight) > maxCopies*math.MaxInt32 {
			return goal, source.Errorf(f.Heaviest, "the objective has a weight of %d, which is too large for OPB", max(t.Weight, -t.Weight)*unit).
				Notef("the limit is %d times the weights' greatest common divisor; --to smt2 has none", int64(maxCopies*math.MaxInt32))
		}
		for isWide(t) {
			share, twin := min(max(t.Weight, -math.MaxInt32), math.MaxInt32), broken(f, []dimacs.Lit{-t.Lit})
			goal.terms = append(goal.terms, dimacs.Term{Lit: twin, Weight: share})
			t.Weight -= share
		}
		goal.terms = append(goal.terms, t)
	}
	return goal, nil
}

func isWide(t dimacs.Term) bool { return max(t.Weight, -t.Weight) > math.MaxInt32 }

// broken returns a new variable that is true exactly when clause is false.
func broken(f *dimacs.Formula, clause []dimacs.Lit) dimacs.Lit {
	v := f.NewVar()
	f.Add(append([]dimacs.Lit{v}, clause...)...)
	for _, l := range clause {
		f.Add(-v, -l)
	}
	return v
}

// meaning gives the user's objective, when the cost of f is constant + unit * min.
func meaning(f *dimacs.Formula, constant, unit int64) string {
	offset, sign, factor := big.NewInt(constant), "+", ""
	if f.Maximize {
		offset, sign = offset.Neg(offset), "-"
	}
	if unit != 1 {
		factor = fmt.Sprintf("%d * ", unit)
	}
	return fmt.Sprintf("objective = %d %s %smin", offset.Add(offset, big.NewInt(f.Offset)), sign, factor)
}
