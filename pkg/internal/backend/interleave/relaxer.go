package interleave

import (
	"math/rand/v2"

	"github.com/esra-lang/esra/pkg/internal/backend/heuristic"
	"github.com/esra-lang/esra/pkg/internal/backend/linear"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// A relaxer bounds the whole model by its linear relaxation, and rounds that of the plain model to solutions. It
// retires if the relaxation proves no more than propagation had.
type relaxer struct {
	*search
	persistence
	bounding, rounding *linear.Relaxation
	random             *rand.Rand
	// narrowedAt is the ceiling under which the bounds were last narrowed.
	narrowedAt        int64
	narrowed, useless bool
}

const (
	cellsPerEffort = 1000
	// Where it pays at all it pays soon, so it claims only this part of what the others do.
	relaxerShare = 0.5
	// One rounding may take so many turns' effort, beside as much as the relaxer has had so far.
	turnsPerRounding = 10
)

func (r *relaxer) share() float64 {
	if r.useless || !r.narrowed && r.exhausted() {
		return 0
	}
	return relaxerShare * r.claim()
}

func (r *relaxer) close() {}

func (r *relaxer) turn(effort int64) {
	for end := r.spent + effort; r.spent < end && !r.useless && !r.finished(); r.spent++ {
		before, gap := r.spent, r.ceiling-r.lower
		if !r.narrowed || r.narrowedAt != r.ceiling {
			r.narrow(end - r.spent)
		} else {
			r.round(turnsPerRounding*effort + r.busy + r.idle)
		}
		r.note(r.spent-before, r.ceiling-r.lower < gap)
	}
}

// use lets work take some effort on a relaxation, as a limit on its steps.
func (r *relaxer) use(x *linear.Relaxation, effort int64, work func(limit int64)) {
	before := x.Steps()
	work(before + effort*cellsPerEffort)
	r.spent += (x.Steps() - before) / cellsPerEffort
}

func (r *relaxer) narrow(effort int64) {
	if r.whole.update(); r.finished() {
		return
	}
	if r.bounding == nil {
		r.bounding = linear.New(r.whole.store)
		r.spent += int64(r.Model.Size() / nodesPerEffort)
	}
	if r.useless = r.bounding == nil; r.useless {
		return
	}
	solved := false
	r.use(r.bounding, effort, func(limit int64) {
		if solved = r.bounding.Solve(limit); solved {
			r.Result.Log.Add(linear.Pass, r.bounding.Narrow(), "domains narrowed")
		}
	})
	if solved {
		r.whole.update()
		r.narrowed, r.narrowedAt, r.useless = true, r.ceiling, r.lower <= r.whole.firstBound
	}
}

func (r *relaxer) round(effort int64) {
	g := r.guide()
	if r.rounding == nil && !g.Failed() {
		r.rounding = linear.New(g.Store)
	}
	if r.useless = r.rounding == nil || g.Failed(); r.useless {
		return
	}
	defer g.Undo(g.Mark())
	var solution flat.Assignment
	r.within(g.Store, r.diveSteps(), func() {
		g.Narrow(flat.CostNode, arith.AtMost(r.ceiling))
		r.use(r.rounding, effort, func(limit int64) {
			if g.Propagate() && r.rounding.Round(limit, r.random) {
				solution = g.Dive(heuristic.FirstFit)
			}
		})
	})
	if r.offerPlain(solution) {
		r.Result.Log.Add(linear.Pass, 1, "solutions found")
	}
	if r.random == nil {
		r.random = rand.New(rand.NewPCG(7, 7))
	}
}
