package heuristic

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

// Large-neighbourhood search keeps most of a solution, and asks a solver for the best way to redo the rest. What is
// left is compiled afresh, so the formula is small however large the problem. Each kind of neighbourhood grows while
// the solver finishes it quickly, and is tried as often as it has lately paid. It pays when the optimum is far off.
//
// Source: Shaw, "Using constraint programming and local search methods to solve vehicle routing problems" (1998); Ropke
// and Pisinger, "An adaptive large neighborhood search heuristic for the pickup and delivery problem with time windows" (2006).

// NeighbourhoodSearch is this pass.
var NeighbourhoodSearch = &pass.Pass{
	Name: "neighbourhood-search",
	Does: "Improves the best solution by freeing a part of it, such as some rows, bins, nearby stops or a span of time, " +
		"and solving for that part alone.",
	Source: "Shaw (1998); Ropke and Pisinger (2006)",
	Limits: []pass.Limit{{Value: fewestEntities, Of: "decisions at least"}},
}

const (
	// A problem with fewer decisions is no harder than its neighbourhoods.
	fewestEntities = 4
	firstSize      = 12
	growth         = 1.1
	// What a kind has gained and spent counts for this much less with each further try.
	memory = 0.95
	// One try in so many is of any kind, so that none is given up for good.
	exploration = 4
	// A block of tasks moves forward by at most so much at once.
	longestShift = 15
)

// A Neighbourhood is one kind of them, with what is known of it.
type Neighbourhood struct {
	// pick frees entities until the selection is full.
	pick func(*selection)
	// guided frees also whatever else cannot be kept under the bound.
	guided bool
	// onesOnly counts and keeps only the Boolean decisions that are true.
	onesOnly bool
	// shifted takes the tasks after the free ones as late as they can be, and lets them move forward as one block.
	shifted bool

	size, gained, spent float64
}

// Neighbourhoods are those of one solution, the centre.
type Neighbourhoods struct {
	*Guide
	kinds []*Neighbourhood
	// free holds the decisions that are not dependent.
	free []*decision
	// late is the centre with its tasks as late as they can be, within lateCost, or nil.
	centre, late flat.Assignment
	lateCost     int64
}

// NewNeighbourhoods returns those of a solution, or nil if the problem is too small to have any.
func NewNeighbourhoods(g *Guide, solution flat.Assignment, cost int64) *Neighbourhoods {
	g.markDependents(solution, cost)
	n := &Neighbourhoods{Guide: g, centre: solution}
	n.free = slices.DeleteFunc(slices.Clone(g.decisions), func(d *decision) bool { return d.array.dependent })
	if len(n.free) < fewestEntities {
		return nil
	}
	n.listKinds()
	for _, kind := range n.kinds {
		kind.size, kind.gained, kind.spent = min(firstSize, float64(len(n.free))/2), 1, 1
	}
	return n
}

// markDependents finds the arrays that the others settle, or leave one obvious value, as a makespan or the loads of bins.
func (g *Guide) markDependents(solution flat.Assignment, cost int64) {
	arrays := slices.Clone(g.arrays)
	slices.Reverse(arrays)
	slices.SortStableFunc(arrays, func(p, q *array) int { return cmp.Compare(len(q.decisions), len(p.decisions)) })
	left := len(arrays)
	for _, a := range arrays {
		if left > 1 && a.stops == nil && g.follows(a, solution, cost) {
			a.dependent = true
			left--
		}
	}
}

func (g *Guide) follows(a *array, solution flat.Assignment, cost int64) bool {
	defer g.Undo(g.Mark())
	for _, d := range g.decisions {
		if d.array != a && !d.array.dependent {
			g.Narrow(d.node, arith.Point(d.value(solution)))
		}
	}
	if !g.Propagate() {
		return false
	}
	for _, d := range g.decisions {
		if bounds := g.Bounds(d.node); d.array.dependent || d.array == a {
			value := bounds.Lo
			if d.slope < 0 {
				value = bounds.Hi
			}
			g.Narrow(d.node, arith.Point(value))
		}
	}
	return g.Propagate() && g.Bounds(flat.CostNode).Lo <= cost
}

// Move makes a solution the centre, and keeps the cost within its own. If it is a schedule, Move justifies it both
// ways, and returns what comes of that, which may be better. Else it returns nil.
func (n *Neighbourhoods) Move(solution flat.Assignment, cost int64) flat.Assignment {
	n.centre, n.late, n.lateCost = solution, nil, cost
	n.Narrow(flat.CostNode, arith.AtMost(cost))
	if !n.Propagate() || len(n.tasks()) == 0 {
		return nil
	}
	if n.hasSingleCost() {
		n.late = n.justify(solution, false)
	}
	if n.late != nil {
		solution = n.late
	}
	early := n.justify(solution, true)
	if early != nil {
		n.centre = early
	}
	return early
}

// hasSingleCost reports whether the cost is one term, as a makespan is.
func (g *Guide) hasSingleCost() bool {
	cost, _ := g.m.Cost()
	return len(cost.Terms()) == 1
}

// OneIn reports true once in so many calls, at random.
func (g *Guide) OneIn(odds int) bool { return g.random.IntN(odds) == 0 }

// Choose returns a kind of neighbourhood: mostly one that has lately gained much for its effort.
func (n *Neighbourhoods) Choose() *Neighbourhood {
	var total float64
	for _, kind := range n.kinds {
		total += kind.gained / kind.spent
	}
	if !n.OneIn(exploration) {
		at := n.random.Float64() * total
		for _, kind := range n.kinds {
			at -= kind.gained / kind.spent
			if at < 0 {
				return kind
			}
		}
	}
	return n.kinds[n.random.IntN(len(n.kinds))]
}

// Confine narrows the store to a neighbourhood of a kind, and reports whether propagation leaves anything of it.
// The caller takes that back. It adds to ties the variables that may only move together.
func (n *Neighbourhoods) Confine(kind *Neighbourhood, ceiling int64, ties flat.Ties) bool {
	s := n.newSelection(kind)
	kind.pick(s)
	kept := slices.DeleteFunc(slices.Clone(s.candidates), func(d *decision) bool { return s.freed[d.entity] })
	n.Steps -= int64(len(n.free))
	if !n.Try(flat.CostNode, arith.AtMost(ceiling)) {
		return false
	}
	if kind.guided {
		n.random.Shuffle(len(kept), func(i, j int) { kept[i], kept[j] = kept[j], kept[i] })
		failures := 0
		for _, d := range kept {
			if !n.Try(d.node, arith.Point(d.value(n.centre))) {
				failures++
			}
		}
		return n.Steps > 0 && float64(failures) <= kind.size
	}
	var block *decision
	for _, d := range kept {
		inBlock := kind.shifted && d.timed && n.late != nil && d.value(n.centre) > s.firstValue
		if !inBlock {
			n.Narrow(d.node, arith.Point(d.value(n.centre)))
			continue
		}
		latest := d.value(n.late) - (n.lateCost - ceiling)
		n.Narrow(d.node, arith.Interval{Lo: latest - longestShift, Hi: latest})
		block = cmp.Or(block, d)
		if n.m.Op(d.node) == flat.IntVar && n.m.Op(block.node) == flat.IntVar {
			ties.Join(d.node, block.node, d.value(n.late)-block.value(n.late))
		}
	}
	return n.Propagate()
}

// Centre returns the solution whose neighbourhoods these are.
func (n *Neighbourhoods) Centre() flat.Assignment { return n.centre }

// Reward tells a kind what came of a neighbourhood: by what share of the usual gain it improved the solution, how much
// effort that took, and whether it was easy.
func (n *Neighbourhoods) Reward(kind *Neighbourhood, gain float64, effort int64, easy bool) {
	kind.gained, kind.spent = memory*kind.gained+gain, memory*kind.spent+float64(effort)
	switch {
	case !easy:
		kind.size = max(2, kind.size/growth)
	case gain == 0:
		kind.size = min(kind.size*growth, float64(len(n.free)-1))
	}
}
