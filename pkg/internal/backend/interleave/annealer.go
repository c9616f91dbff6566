package interleave

import (
	"github.com/esra-lang/esra/pkg/internal/backend/localsearch"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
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
	best := func() flat.Assignment {
		return plain.Mapping.Project(a.Result.Best.Assignment, len(plain.Model.Variables()))
	}
	if a.walk == nil {
		a.walk = localsearch.NewWalk(plain.Model, a.guide().Arrays(), best())
		a.spent += int64(plain.Model.Size() / nodesPerEffort)
	}
	if a.useless = a.walk == nil; a.useless {
		return
	}
	steps, ceiling := a.walk.Steps, a.ceiling
	for limit := steps + effort*repairsPerEffort; a.walk.Steps < limit && !a.finished(); {
		if a.walk.Ended() {
			a.walk.Restart(best())
		}
		solution := a.walk.Run(limit, a.ceiling)
		if solution != nil && plain.Model.Evaluate(solution).Broken() == 0 && a.offerPlain(solution) {
			a.Result.Log.Add(localsearch.Annealing, 1, "better solutions")
		}
	}
	a.spent += (a.walk.Steps - steps) / repairsPerEffort
	a.note(a.spent-before, a.ceiling < ceiling)
}
