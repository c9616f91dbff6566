package interleave

import (
	"github.com/esra-lang/esra/pkg/internal/backend/heuristic"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/presolve"
)

// An improver searches the neighbourhoods of the best solution, or of another that is as good.
type improver struct {
	*search
	neighbourhoods *heuristic.Neighbourhoods
	// centred is the count of solutions when the centre last moved, and useless is set if there are no neighbourhoods.
	centred int
	useless bool
	persistence
	usualGain float64
}

const (
	// A neighbourhood is easy if the solver finishes it within this effort, which grows while none brings anything.
	easyEffort    = 10_000
	idlePerEffort = 40
	// A search that is not easy is given up after so many times that.
	hardestSearch = 3
	// Once it has been idle, one search in so many is for another solution of the same cost.
	sidewaysOdds = 3
)

func (i *improver) share() float64 {
	if i.Result.Best == nil || i.useless {
		return 0
	}
	return i.claim()
}

func (i *improver) close() {}

func (i *improver) turn(effort int64) {
	for end := i.spent + effort; i.spent < end && !i.finished() && !i.gaveUp && i.ctx.Err() == nil; {
		before, ceiling := i.spent, i.ceiling
		if i.centred != i.solutions {
			i.move(i.Result.Best.Assignment)
		} else {
			i.searchOne()
		}
		if i.useless {
			return
		}
		improved := i.ceiling < ceiling
		i.note(i.spent-before, improved)
		if improved {
			i.Result.Log.Add(heuristic.NeighbourhoodSearch, 1, "better solutions")
		}
	}
}

// move makes the centre a solution that costs as much as the best.
func (i *improver) move(solution flat.Assignment) {
	g := i.guide()
	centre, cost := i.plain.Project(solution), i.ceiling+1
	i.centred = i.solutions
	i.within(g.Store, i.diveSteps(), func() {
		if i.neighbourhoods == nil && !g.Failed() {
			i.neighbourhoods = heuristic.NewNeighbourhoods(g, centre, cost)
		}
		if i.neighbourhoods != nil {
			i.offerPlain(i.neighbourhoods.Move(centre, cost))
		}
	})
	i.useless = i.neighbourhoods == nil || g.Failed()
}

func (i *improver) searchOne() {
	n, before, ceiling := i.neighbourhoods, i.spent, i.ceiling
	kind, cutoff := n.Choose(), i.ceiling
	if i.idle > patience && n.OneIn(sidewaysOdds) {
		cutoff++
	}
	var found flat.Assignment
	easy, budget := true, easyEffort+i.idle/idlePerEffort
	if part, ok := i.confine(kind, cutoff); ok {
		t := i.translate(part.Model, i.Encodings)
		var near flat.Assignment
		if cutoff == ceiling {
			near = i.plain.Mapping.Restore(n.Centre())
		}
		a := i.begin(part, t, cutoff, true, near, func(a flat.Assignment, cost int64) {
			found = a
			i.offer(a, cost)
		})
		progress, ended := a.step(hardestSearch * budget)
		a.solver.Close()
		easy = ended && progress.Effort <= budget
	}
	if found != nil {
		i.move(found)
	}
	i.spent++
	i.Result.Log.Add(heuristic.NeighbourhoodSearch, 1, "neighbourhoods searched")
	n.Reward(kind, i.relativeGain(ceiling-i.ceiling), i.spent-before, easy)
}

// confine returns the model of a neighbourhood, unless propagation refutes it.
func (i *improver) confine(kind *heuristic.Neighbourhood, cutoff int64) (part presolve.Result, ok bool) {
	n := i.neighbourhoods
	defer n.Undo(n.Mark())
	ties := flat.Ties{}
	i.within(n.Store, i.diveSteps(), func() { ok = n.Confine(kind, cutoff, ties) })
	if !ok {
		return part, false
	}
	part = i.narrowed(i.plain.Result, n.Store, ties)
	return part, !part.Model.Refuted()
}

// relativeGain returns a gain as a multiple of the recent ones, which shrink as the search goes on.
func (i *improver) relativeGain(gain int64) float64 {
	if gain == 0 {
		return 0
	}
	i.usualGain = (i.usualGain + float64(gain)) / 2
	return float64(gain) / i.usualGain
}
