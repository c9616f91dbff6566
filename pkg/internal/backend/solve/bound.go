package solve

import (
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
)

// costLimit returns the least cost that a bound on the objective rules out, or 0 if it rules out none.
// It reports whether any cost is left.
func costLimit(f *dimacs.Formula, bound *int64) (below int64, possible bool) {
	if bound == nil {
		return 0, true
	}
	most := *bound - f.Offset
	if f.Maximize {
		most = -most
	}
	if most < 0 {
		return 0, false
	}
	left := most
	for _, soft := range f.Soft {
		if left -= soft.Weight; left < 0 {
			return most + 1, true
		}
	}
	return 0, true
}

// cheaperThan returns a formula whose hard clauses also keep the cost under below, unless that is 0.
func cheaperThan(f *dimacs.Formula, below int64) *dimacs.Formula {
	if below == 0 {
		return f
	}
	bounded := &dimacs.Formula{
		Vars: f.Vars, Optimize: f.Optimize, Maximize: f.Maximize, Offset: f.Offset, Soft: f.Soft,
		Groups: f.Groups, Shown: f.Shown, Choices: f.Choices,
	}
	for clause := range f.Clauses {
		bounded.Add(clause...)
	}
	groups := make([]encode.Group, len(f.Soft))
	for i, soft := range f.Soft {
		broken := bounded.NewVar()
		bounded.Add(append([]lit{broken}, soft.Lits...)...)
		groups[i].Terms = []dimacs.Term{{Lit: broken, Weight: soft.Weight}}
	}
	// An adder is small whatever the weights, and this runs where it cannot be stopped.
	encode.AtMost(bounded, encode.Adder, dimacs.True, groups, below-1)
	return bounded
}
