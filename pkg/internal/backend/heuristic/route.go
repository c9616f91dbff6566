package heuristic

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// This file dives through an array of successors as the nearest-neighbour heuristic does: it extends one route by its
// cheapest step, and goes back to a depot only when no other stop fits.
//
// Source: Rosenkrantz, Stearns and Lewis, "An analysis of several heuristics for the traveling salesman problem" (1977).

func (g *Guide) buildRoutes(a *array, style Style) bool {
	depots := g.depotsOf(a)
	depotsLast := func(p, q int64) int { return cmp.Compare(depots[p], depots[q]) }
	starts := slices.Clone(a.decisions)
	if style == Random {
		g.random.Shuffle(len(starts), func(i, j int) { starts[i], starts[j] = starts[j], starts[i] })
	}
	slices.SortStableFunc(starts, func(p, q *decision) int { return depotsLast(q.key[0], p.key[0]) })
	visited := map[*decision]bool{}
	for _, d := range starts {
		for ; d != nil && !visited[d]; d = a.stops[d.userValue(g.Bounds(d.node).Lo)] {
			visited[d] = true
			if g.m.DomainOf(d.node).Len() > mostListedValues {
				return true
			}
			values := g.valuesByCost(d, style)
			if style == Random && depots[d.key[0]] == 1 {
				g.random.Shuffle(len(values), func(i, j int) { values[i], values[j] = values[j], values[i] })
			}
			slices.SortStableFunc(values, func(p, q int64) int { return depotsLast(d.userValue(p), d.userValue(q)) })
			if !g.takeFirst(d, values) {
				return false
			}
		}
	}
	return true
}

// depotsOf gives 1 for each stop at which loads and times start afresh. Far fewer constraints depend on a step
// to such a stop than on a step to the others.
func (g *Guide) depotsOf(a *array) map[int64]int {
	conditional, most := map[int64]int{}, 0
	for _, d := range a.decisions {
		for _, test := range g.parents[d.node] {
			if g.chooserOf(test) != d {
				continue
			}
			stop := d.userValue(g.m.Limits(test).Lo)
			for _, parent := range g.parents[test] {
				if g.m.Op(parent) == flat.And {
					conditional[stop]++
					most = max(most, conditional[stop])
				}
			}
		}
	}
	depots := map[int64]int{}
	for stop := range a.stops {
		if 2*conditional[stop] < most {
			depots[stop] = 1
		}
	}
	return depots
}
