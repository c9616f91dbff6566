package heuristic

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/flat/propagation"
)

// This file dives through the starts of tasks: list scheduling for a first schedule, and justification, which moves
// every task as early or as late as it can go in the order that the tasks have. Doing the one after the other often
// shortens a schedule.
//
// Source: Kolisch, "Serial and parallel resource-constrained project scheduling methods revisited" (1996); Valls,
// Ballestín and Quintanilla, "Justification and RCPSP: a technique that pays" (2005).

// tasks returns the timed decisions that are free to choose.
func (g *Guide) tasks() []*decision {
	return slices.DeleteFunc(slices.Clone(g.decisions), func(d *decision) bool { return !d.timed || d.array.dependent })
}

// scheduleEarliest starts the task that can start first, and of those the most urgent, until all have started.
func (g *Guide) scheduleEarliest(style Style) bool {
	open := g.tasks()
	if style == Random {
		g.random.Shuffle(len(open), func(i, j int) { open[i], open[j] = open[j], open[i] })
	}
	sooner := func(p, q *decision) int {
		x, y := g.Bounds(p.node), g.Bounds(q.node)
		switch style {
		case FirstFit:
			return cmp.Or(cmp.Compare(x.Lo, y.Lo), cmp.Compare(x.Hi, y.Hi))
		case LookAhead:
			return cmp.Or(cmp.Compare(x.Hi, y.Hi), cmp.Compare(x.Lo, y.Lo))
		}
		return cmp.Compare(x.Lo, y.Lo)
	}
	for len(open) > 0 {
		g.Steps -= int64(len(open))
		if !g.settle(slices.MinFunc(open, sooner).node, arith.NegInf) {
			return false
		}
		open = slices.DeleteFunc(open, func(d *decision) bool { return g.Bounds(d.node).Fixed() })
	}
	return true
}

// HasMakespan reports whether there are tasks, and the cost is one term, as the end of the last is.
func (g *Guide) HasMakespan() bool { return g.hasSingleCost() && len(g.tasks()) > 0 }

// KeepChoices fixes in a store of the same model all that a solution chooses besides its times, and reports whether
// there is any such thing.
func (g *Guide) KeepChoices(store *propagation.Store, a flat.Assignment) (chose bool) {
	for _, d := range g.decisions {
		if !d.timed && !d.array.dependent && d.slope == 0 {
			store.Narrow(d.node, arith.Point(d.value(a)))
			chose = true
		}
	}
	store.Propagate()
	return chose
}

// justify returns a solution with the choices of another, whose tasks are as early as they can be, or else as late.
// It returns nil if it finds none within the store's domains.
func (g *Guide) justify(a flat.Assignment, early bool) flat.Assignment {
	defer g.Undo(g.Mark())
	g.KeepChoices(g.Store, a)
	if g.Failed() {
		return nil
	}
	tasks, wanted := g.tasks(), arith.NegInf
	g.random.Shuffle(len(tasks), func(i, j int) { tasks[i], tasks[j] = tasks[j], tasks[i] })
	if early {
		slices.SortStableFunc(tasks, func(p, q *decision) int { return cmp.Compare(p.value(a), q.value(a)) })
	} else {
		slices.SortStableFunc(tasks, func(p, q *decision) int { return cmp.Compare(q.value(a)+q.duration, p.value(a)+p.duration) })
		wanted = arith.Inf
	}
	for _, d := range tasks {
		if !g.settle(d.node, wanted) {
			return nil
		}
	}
	return g.complete()
}
