package interleave

import (
	"github.com/esra-lang/esra/pkg/internal/backend/localsearch"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// A repairer runs min-conflicts. Until there is a solution, fewer violated constraints than ever count as progress.
type repairer struct {
	*search
	persistence
	walk *localsearch.Repair
	// begun is the count of solutions that it has seen, and useless is set if the problem is not of its kind.
	begun   int
	useless bool
}

const repairsPerEffort = 100

func (r *repairer) share() float64 {
	if r.useless || !r.optimizes() && r.exhausted() {
		return 0
	}
	return r.claim()
}

func (r *repairer) close() {}

func (r *repairer) turn(effort int64) {
	before, plain := r.spent, r.plainModel()
	if r.walk == nil || r.begun != r.solutions {
		var start flat.Assignment
		if best := r.Result.Best; best != nil {
			start = plain.Project(best.Assignment)
		}
		r.walk = localsearch.NewRepair(plain.Model, start)
		r.spent += int64(plain.Model.Size() / nodesPerEffort)
	}
	if r.useless = r.walk == nil || plain.Model.Refuted(); r.useless {
		return
	}
	steps, fewest := r.walk.Steps, r.walk.Fewest
	solution := r.walk.Run(steps+effort*repairsPerEffort, r.ceiling)
	r.spent += (r.walk.Steps - steps) / repairsPerEffort
	improved := r.offerPlain(solution)
	if improved {
		r.Result.Log.Add(localsearch.MinConflicts, 1, "solutions found")
	}
	r.begun = r.solutions
	r.note(r.spent-before, improved || r.Result.Best == nil && r.walk.Fewest < fewest)
}
