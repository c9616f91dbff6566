// Package preprocess simplifies clauses for a solver that does not do so itself. The models of the result are
// those of the input, without the variables that were removed, and Extend gives those their values back. Each pass
// works within a number of steps that is linear in the clauses.
package preprocess

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
)

type lit = dimacs.Lit

// Passes lists the passes of this package, in the order in which they run.
var Passes = []*pass.Pass{failedLiterals, equivalentLiterals, subsumption, variableElimination}

// A Result holds simplified clauses, with the way back from their models.
type Result struct {
	// Clauses have the same numbers for their variables as the input.
	Clauses *propagate.Propagator
	Log     pass.Log
	// Steps is a measure of the time that it took.
	Steps int64

	// removed marks the variables that are in no clause any more, and get their values from witnesses.
	removed []bool
	// witnesses holds clauses that were removed with a variable, whose literal comes first. Each is followed by its
	// length.
	witnesses []lit
}

// Run simplifies clauses, which it takes over. The variables of frozen stay, so that further constraints may be
// put on them.
func Run(clauses *propagate.Propagator, frozen []lit, off pass.Off) *Result {
	r := &Result{Clauses: clauses, removed: make([]bool, clauses.Vars()+1)}
	if !off.Has(failedLiterals) {
		r.probe()
	}
	if clauses.Refuted {
		return r
	}
	db := newDatabase(r, frozen)
	if off.Has(equivalentLiterals) {
		for clause := range clauses.Clauses {
			db.add(clause)
		}
	} else {
		db.addSubstituted(clauses)
	}
	if !off.Has(subsumption) {
		db.subsumeQueued()
	}
	if !off.Has(variableElimination) {
		db.eliminateVariables(!off.Has(subsumption))
	}
	r.Clauses = db.export()
	return r
}

// Keeps reports whether a clause has none of the variables that were removed. If it follows from the input, it then
// follows from the result too.
func (r *Result) Keeps(clause []lit) bool {
	return !slices.ContainsFunc(clause, func(l lit) bool { return r.removed[l.Var()] })
}

// Extend turns a model of the result into one of the input, by changing the variables that were removed.
func (r *Result) Extend(a dimacs.Assignment) {
	for end := len(r.witnesses); end > 0; {
		start := end - 1 - int(r.witnesses[end-1])
		if clause := r.witnesses[start : end-1]; !slices.ContainsFunc(clause, a.Holds) {
			a[clause[0].Var()] = clause[0] > 0
		}
		end = start
	}
}

// remember notes that a clause is removed, and that Extend may make its literal witness true to satisfy it.
func (r *Result) remember(witness lit, clause ...lit) {
	r.witnesses = append(r.witnesses, witness)
	for _, l := range clause {
		if l != witness {
			r.witnesses = append(r.witnesses, l)
		}
	}
	r.witnesses = append(r.witnesses, lit(len(clause)))
}
