package preprocess

import (
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
)

// Failed-literal probing. If unit propagation from a literal breaks a clause, the literal is false. That pays after
// a bound has been tightened, when many values are impossible for reasons that take one step of look-ahead to see.
//
// From (not a or b), (not a or c) and (not b or not c), it gets not a.
var failedLiterals = &pass.Pass{
	Name:   "failed-literals",
	Does:   "Makes a literal false if unit propagation from it breaks a clause.",
	Source: "Freeman, Improvements to propositional satisfiability search algorithms, 1995",
	Limits: []pass.Limit{{Value: probingStepsPerWord, Of: "steps for each clause and literal"}},
}

const probingStepsPerWord = 10

// probe tries the literals in the order of their variables, so the model's own come first.
func (r *Result) probe() {
	clauses, failed := r.Clauses, 0
	firstStep := clauses.Steps
	lastStep := firstStep + probingStepsPerWord*int64(clauses.Size())
	// A literal that follows from one that did not fail cannot fail either.
	implied := make([]bool, 2*clauses.Vars()+2)
	for v := lit(1); int(v) <= clauses.Vars() && clauses.Steps < lastStep; v++ {
		for _, l := range [2]lit{v, -v} {
			if clauses.Refuted || !clauses.Open(l) || implied[propagate.Index(l)] {
				continue
			}
			root := len(clauses.Trail)
			consistent := clauses.Assume(l)
			if consistent {
				for _, consequence := range clauses.Trail[root:] {
					implied[propagate.Index(consequence)] = true
				}
			}
			clauses.Undo(root)
			if !consistent {
				clauses.Add(-l)
				failed++
			}
		}
	}
	r.Steps += clauses.Steps - firstStep
	r.Log.Add(failedLiterals, failed, "literals failed")
}
