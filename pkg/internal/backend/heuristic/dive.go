package heuristic

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

// A greedy dive gives one variable after another the most promising value that propagation accepts, and never goes
// back. It pays where solutions are plentiful and the formula is large: it needs no clauses, and the first solution
// bounds the objective, which shrinks every domain before anything is encoded. On the usual models it amounts to the
// usual heuristics: first fit decreasing, the nearest neighbour, and list scheduling.
//
// Source: Berthold, "Primal heuristics for mixed integer programs" (2006).

// GreedyDive is this pass.
var GreedyDive = &pass.Pass{
	Name:   "greedy-dive",
	Does:   "Looks for a first solution by giving each variable in turn its cheapest value that propagation accepts.",
	Source: "Berthold (2006)",
}

// A Style is a way to dive.
type Style int

// The styles, the cheapest first.
const (
	// FirstFit takes the choices as they were declared, and the least value among the cheapest.
	FirstFit Style = iota
	// LookAhead takes the heaviest choices first, tries each value, and keeps the one that leaves the least cost.
	LookAhead
	// Random takes the choices, and the values that cost the same, in any order.
	Random
)

// The values of a variable are gone through one by one if it has at most so many.
const mostListedValues = 1000

// Dive returns a solution within the store's domains, or nil. It leaves those as they were, and stops when the
// store's steps are spent.
func (g *Guide) Dive(style Style) flat.Assignment {
	defer g.Undo(g.Mark())
	choices := slices.DeleteFunc(slices.Clone(g.decisions), func(d *decision) bool { return !d.isChoice() })
	switch style {
	case LookAhead:
		slices.SortStableFunc(choices, func(p, q *decision) int { return cmp.Compare(q.weight, p.weight) })
	case Random:
		g.random.Shuffle(len(choices), func(i, j int) { choices[i], choices[j] = choices[j], choices[i] })
	}
	for _, a := range g.arrays {
		if a.stops != nil && !g.buildRoutes(a, style) {
			return nil
		}
	}
	for _, d := range choices {
		if !g.choose(d, style) {
			return nil
		}
	}
	if !g.scheduleEarliest(style) {
		return nil
	}
	return g.complete()
}

// isChoice reports whether the values of a decision are alternatives, and not amounts or times.
func (d *decision) isChoice() bool { return (d.tested || d.costs != nil) && !d.timed && d.slope == 0 }

// Try narrows a node if propagation accepts that, and else leaves the store as it was.
func (g *Guide) Try(r flat.Ref, limits arith.Interval) bool {
	g.m.Tick()
	mark := g.Mark()
	g.Narrow(r, limits)
	if g.Propagate() && g.Steps > 0 {
		return true
	}
	g.Undo(mark)
	return false
}

// exclude removes a value that has failed, and reports whether the dive can go on.
func (g *Guide) exclude(r flat.Ref, value int64) bool {
	g.Remove(r, value)
	return g.Propagate() && g.Steps > 0
}

// valuesByCost returns those that are left to a decision with few.
func (g *Guide) valuesByCost(d *decision, style Style) (values []int64) {
	for row := range g.m.DomainOf(d.node).All {
		if g.Has(d.node, row[0]) {
			values = append(values, row[0])
		}
	}
	g.Steps -= int64(len(values))
	if style == Random {
		g.random.Shuffle(len(values), func(i, j int) { values[i], values[j] = values[j], values[i] })
	}
	if d.costs != nil {
		slices.SortStableFunc(values, func(p, q int64) int { return cmp.Compare(g.costOf(d, p), g.costOf(d, q)) })
	}
	return values
}

func (g *Guide) choose(d *decision, style Style) bool {
	if g.Bounds(d.node).Fixed() {
		return true
	}
	if g.m.DomainOf(d.node).Len() > mostListedValues {
		return g.settle(d.node, 0)
	}
	values := g.valuesByCost(d, style)
	if style == LookAhead {
		g.sortByOutlook(d, values)
	}
	return g.takeFirst(d, values)
}

// takeFirst gives a decision the first of some values that propagation accepts.
func (g *Guide) takeFirst(d *decision, values []int64) bool {
	for _, value := range values {
		if g.Try(d.node, arith.Point(value)) {
			return true
		}
		if !g.exclude(d.node, value) {
			break
		}
	}
	return false
}

// sortByOutlook puts first the values after which the cost can be least.
func (g *Guide) sortByOutlook(d *decision, values []int64) {
	outlook := make(map[int64]int64, len(values))
	for _, value := range values {
		mark := g.Mark()
		outlook[value] = arith.Inf
		if g.Try(d.node, arith.Point(value)) {
			outlook[value] = g.Bounds(flat.CostNode).Lo
		}
		g.Undo(mark)
	}
	slices.SortStableFunc(values, func(p, q int64) int { return cmp.Compare(outlook[p], outlook[q]) })
}

// settle gives a variable a value near a wanted one. After each that fails, it halves the domain.
func (g *Guide) settle(r flat.Ref, wanted int64) bool {
	for !g.Bounds(r).Fixed() {
		bounds := g.Bounds(r)
		value := min(max(wanted, bounds.Lo), bounds.Hi)
		if g.Try(r, arith.Point(value)) {
			break
		}
		if value < bounds.Hi && g.Try(r, arith.Point(value+1)) {
			break
		}
		if !g.exclude(r, value) {
			return false
		}
		bounds = g.Bounds(r)
		if bounds.Lo == bounds.Hi {
			return bounds.Fixed()
		}
		middle := bounds.Lo + int64(uint64(bounds.Hi-bounds.Lo)/2)
		near, far := arith.Interval{Lo: bounds.Lo, Hi: middle}, arith.Interval{Lo: middle + 1, Hi: bounds.Hi}
		if wanted > middle {
			near, far = far, near
		}
		if !g.Try(r, near) && !g.Try(r, far) {
			return false
		}
	}
	return true
}

// wanted returns the value that an amount should be near: the cheap end, or else 0.
func (d *decision) wanted() int64 {
	switch {
	case d.slope > 0:
		return arith.NegInf
	case d.slope < 0:
		return arith.Inf
	}
	return 0
}

// complete settles the variables that are still open, those in the cost last, and returns the solution or nil.
func (g *Guide) complete() flat.Assignment {
	for _, inCost := range []bool{false, true} {
		for _, d := range g.decisions {
			switch {
			case (d.slope != 0) != inCost:
			case d.costs != nil && !g.choose(d, FirstFit):
				return nil
			case !g.settle(d.node, d.wanted()):
				return nil
			}
		}
	}
	a := make(flat.Assignment, len(g.m.Variables()))
	for i, r := range g.m.Variables() {
		if !g.settle(r, 0) {
			return nil
		}
		a[i] = g.Bounds(r).Lo
	}
	// Propagation may miss a broken constraint.
	g.Steps -= int64(g.m.Size())
	if g.m.Evaluate(a).Broken() != 0 {
		return nil
	}
	return a
}
