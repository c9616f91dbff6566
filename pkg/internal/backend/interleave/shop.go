package interleave

import (
	"github.com/esra-lang/esra/pkg/internal/backend/tabu"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/presolve"
)

// A sequencer reorders the tasks of the best solution by tabu search, and keeps its other choices, such as the machines.
type sequencer struct {
	*search
	persistence
	walk *tabu.Search
	// of is the model of the walk, and begun the count of solutions that it has seen.
	of    presolve.Result
	begun int
	// useless is set if the problem is not of this kind.
	useless bool
}

const arcsPerEffort = 400

func (q *sequencer) share() float64 {
	if q.Result.Best == nil || q.useless || q.walk == nil && q.begun == q.solutions {
		return 0
	}
	return q.claim()
}

func (q *sequencer) close() {}

func (q *sequencer) turn(effort int64) {
	before, improved := q.spent, false
	if q.begun != q.solutions {
		q.begin()
	}
	if q.walk != nil {
		schedule, more := q.walk.Run(q.walk.Steps+effort*arcsPerEffort, q.ceiling)
		q.spent += effort
		improved = q.offerSchedule(schedule)
		if !more {
			q.walk = nil
		}
	}
	q.begun = q.solutions
	q.note(q.spent-before, improved)
}

func (q *sequencer) begin() {
	g, best := q.guide(), q.Result.Best.Assignment
	q.of = q.plain.Result
	q.useless = !g.HasMakespan()
	if q.useless {
		return
	}
	// The guide's own store is no use here: its domains hold only what is as good as the best.
	store := q.newStore(q.of.Model)
	chose := false
	q.within(store, stepsFor(q.of.Model), func() { chose = g.KeepChoices(store, q.of.Project(best)) })
	if chose && !store.Failed() {
		q.of = q.narrowed(q.of, store, nil)
	}
	q.walk = tabu.New(q.of.Model, q.of.Project(best))
	q.useless = q.walk == nil && !chose
}

func (q *sequencer) offerSchedule(schedule flat.Assignment) bool {
	if schedule == nil {
		return false
	}
	values := q.of.Model.Evaluate(schedule)
	cost, _ := q.of.Model.Cost()
	if values.Broken() != 0 || !q.offer(q.of.Mapping.Restore(schedule), values.Of(cost)) {
		return false
	}
	q.Result.Log.Add(tabu.Pass, 1, "better solutions")
	return true
}
