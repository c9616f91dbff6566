package solve

import (
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
)

// objectiveOf returns the user's objective for a cost.
func objectiveOf(f *dimacs.Formula, cost int64) int64 {
	if f.Maximize {
		return f.Offset - cost
	}
	return f.Offset + cost
}

// costOf returns the cost for an objective: -1 if that is better than any cost, and Unlimited if it is too great.
func costOf(f *dimacs.Formula, objective int64) int64 {
	high, low := objective, f.Offset
	if f.Maximize {
		high, low = low, high
	}
	if high < low {
		return -1
	}
	return int64(min(uint64(high)-uint64(low), Unlimited))
}

// withinCeiling returns a formula whose hard clauses also keep the cost within ceiling.
func withinCeiling(f *dimacs.Formula, ceiling int64) *dimacs.Formula {
	if ceiling >= f.TotalWeight() {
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
	encode.AtMost(bounded, encode.Adder, dimacs.True, groups, ceiling)
	return bounded
}
