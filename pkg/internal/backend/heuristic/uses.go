package heuristic

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// This file finds out what the model does with each decision: whether it is a time or a choice, and what it costs.

// findUses sets the parents of each node, and marks the decisions that are tested or timed.
func (g *Guide) findUses() {
	m := g.m
	g.parents = make([][]flat.Ref, m.End())
	defer g.spreadTimed()
	for i, live := range m.LiveOrImplied() {
		r := flat.Ref(i)
		if !live || r <= flat.True {
			continue
		}
		m.Operands(r, func(operand flat.Ref) { g.parents[operand] = append(g.parents[operand], r) })
		terms := m.Terms(r)
		switch {
		case m.Name(r) == flat.Cumulative:
			resource := m.Resource(r)
			for task, start := range resource.Starts {
				g.markTimed(start, resource.Durations[task])
			}
		case m.Op(r) == flat.AtMost && m.Known(r) == r && len(terms) <= longestPrecedence:
			g.markPrecedence(terms)
		}
		for _, t := range terms {
			if d := g.chooserOf(t.Node); d != nil {
				d.weight = max(d.weight, t.Coef, -t.Coef)
			}
		}
		if d := g.chooserOf(r); d != nil {
			d.tested = true
		}
	}
}

// A precedence compares two starts, and may add a duration and a set-up time that vary.
const longestPrecedence = 4

// A start has at least so many values. Fewer are more likely to be colours or shifts.
const fewestTimes = 16

// markPrecedence marks the two starts, if terms have one of each sign.
func (g *Guide) markPrecedence(terms []flat.Term) {
	var earlier, later flat.Ref
	for _, t := range terms {
		switch isStart := g.byNode[t.Node] != nil && g.m.DomainOf(t.Node).Len() >= fewestTimes; {
		case isStart && t.Coef == 1:
			earlier = t.Node
		case isStart && t.Coef == -1:
			later = t.Node
		}
	}
	if earlier != 0 && later != 0 && g.byNode[earlier].array == g.byNode[later].array {
		g.markTimed(earlier, 0)
		g.markTimed(later, 0)
	}
}

// spreadTimed takes a whole array for starts if most of it is, since some tasks may use no resource.
func (g *Guide) spreadTimed() {
	for _, a := range g.arrays {
		untimed := slices.DeleteFunc(slices.Clone(a.decisions), func(d *decision) bool { return d.timed })
		if 2*len(untimed) < len(a.decisions) {
			for _, d := range untimed {
				d.timed = true
			}
		}
	}
}

func (g *Guide) markTimed(start flat.Ref, duration int64) {
	if terms := g.m.Of(start).Terms(); len(terms) == 1 && g.byNode[terms[0].Node] != nil {
		d := g.byNode[terms[0].Node]
		d.timed, d.duration = true, max(d.duration, duration)
	}
}

// chooserOf returns the decision that a node is, if that is Boolean, or whose value it tests.
func (g *Guide) chooserOf(r flat.Ref) *decision {
	if tested, ok := g.m.Tested(r); ok && g.m.Op(r) == flat.Within {
		return g.byNode[tested]
	}
	if g.m.Op(r) == flat.BoolVar {
		return g.byNode[r]
	}
	return nil
}

// The costs of a decision are tabulated if it has at most so many values.
const mostPricedValues = 1000

func (g *Guide) findCosts() {
	m := g.m
	cost, _ := m.Cost()
	for _, t := range cost.Terms() {
		m.Tick()
		g.addSlope(t.Node, t.Coef)
		d := g.byNode[m.SoleSource(t.Node, func(r flat.Ref) bool { return m.Op(r).IsVariable() })]
		if d == nil || m.Op(t.Node) == flat.IntVar || m.DomainOf(d.node).Len() > mostPricedValues {
			continue
		}
		domain := m.DomainOf(d.node)
		if d.costs == nil {
			d.costs = make([]int64, domain.Len())
		}
		for i := range d.costs {
			if term := m.ValueAt(t.Node, d.node, domain.Int(int64(i))).Meet(m.BoundsOf(t.Node)); !term.Empty() {
				d.costs[i] += term.Scale(t.Coef).Lo
			}
		}
	}
}

func (g *Guide) addSlope(r flat.Ref, slope int64) {
	switch g.m.Op(r) {
	case flat.IntVar:
		if d := g.byNode[r]; d != nil {
			d.slope += slope
		}
	case flat.Min, flat.Max:
		for _, arg := range g.m.Args(r) {
			if d := g.byNode[arg]; d != nil {
				d.slope += slope
			}
		}
	}
}

// costOf returns what a value of the domain adds to the cost, as far as that is tabulated.
func (g *Guide) costOf(d *decision, value int64) int64 {
	if d.costs == nil {
		return 0
	}
	i, _ := g.m.DomainOf(d.node).FindInt(value)
	return d.costs[i]
}
