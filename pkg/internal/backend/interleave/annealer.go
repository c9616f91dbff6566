package interleave

import (
	"github.com/esra-lang/esra/pkg/internal/backend/localsearch"
)

// An annealer starts each round of annealing from the best solution.
type annealer struct {
	*search
	persistence
	walk *localsearch.Walk
	// useless is set if the problem is not of its kind.
	useless bool
}

func (a *annealer) share() float64 {
	if a.Result.Best == nil || a.useless {
		return 0
	}
	return a.claim()
}

func (a *annealer) close() {}

func (a *annealer) turn(effort int64) {
	before, plain := a.spent, a.plainModel()
	if a.walk == nil {
		a.walk = localsearch.NewWalk(plain.Model, a.guide().Arrays(), plain.Project(a.Result.Best.Assignment))
		a.spent += int64(plain.Model.Size() / nodesPerEffort)
	}
	if a.useless = a.walk == nil; a.useless {
		return
	}
	steps, ceiling := a.walk.Steps, a.ceiling
	for limit := steps + effort*repairsPerEffort; a.walk.Steps < limit && !a.finished(); {
		if a.walk.Ended() {
			a.walk.Restart(plain.Project(a.Result.Best.Assignment))
		}
		if a.offerPlain(a.walk.Run(limit, a.ceiling)) {
			a.Result.Log.Add(localsearch.Annealing, 1, "better solutions")
		}
	}
	a.spent += (a.walk.Steps - steps) / repairsPerEffort
	a.note(a.spent-before, a.ceiling < ceiling)
}
