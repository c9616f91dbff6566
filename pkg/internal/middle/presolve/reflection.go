package presolve

import (
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/symmetry"
)

// Reflections are broken as swaps are, by lex-leader constraints in the same order of the cells. That shortens a proof
// by a factor of at most their number: of a permutation of 1..8 and its reverse, only that with x[1] < x[8] is kept.
//
// Source: Crawford, Ginsberg, Luks and Roy, "Symmetry-breaking predicates for search problems" (1996).

const (
	// The cells that one reflection compares may have so many values together. Later cells seldom decide.
	comparedValues = 200
	// A wide cell counts as so many, since it is compared in binary.
	mostValuesOfCell = 50
)

// breakReflections requires that a solution is no later than its image under each reflection.
func (o *ordering) breakReflections(reflections []symmetry.Reflection, allDifferent []flat.Ref) {
	if len(reflections) == 0 {
		return
	}
	inOrder := make([]int, len(o.cells))
	for cell, rank := range o.rank {
		inOrder[rank] = cell
	}
	// Of the constraints that keep a variable apart from others, the first is enough to end most comparisons.
	apart := map[flat.Ref]flat.Ref{}
	for _, root := range allDifferent {
		for _, r := range o.m.Lists(root)[0] {
			if apart[r] == 0 {
				apart[r] = root
			}
		}
	}
	for _, reflection := range reflections {
		o.preferUnreflected(reflection, inOrder, apart)
	}
}

func (o *ordering) preferUnreflected(reflection symmetry.Reflection, inOrder []int, apart map[flat.Ref]flat.Ref) {
	m, chain, room := o.m, lexChain{m: o.m, tied: flat.True}, int64(comparedValues)
	for _, cell := range inOrder {
		from, mirrored := reflection.Source(cell)
		back, mirroredBack := reflection.Source(from)
		stays, exchanged := from == cell && !mirrored, back == cell && mirroredBack == mirrored
		// The later cell of a pair is tied if the earlier one is.
		if stays || exchanged && o.rank[from] < o.rank[cell] {
			continue
		}
		own, other := o.cells[cell].Terms()[0].Node, o.cells[from].Terms()[0].Node
		start, direction := m.BoundsOf(own).Lo, int64(1)
		if mirrored {
			start, direction = m.BoundsOf(own).Hi, -1
		}
		x, y := m.Of(own), m.Combine(flat.Const(start-direction*m.BoundsOf(other).Lo), direction, m.Of(other))
		if o.boolean[cell] {
			x, y = y, x
		}
		chain.extend()
		chain.require(m.Le(x, y), m.Le(y, x))
		differ := !mirrored && start == m.BoundsOf(other).Lo && apart[own] != 0 && apart[own] == apart[other]
		room -= min(m.DomainOf(own).Len(), mostValuesOfCell)
		if room <= 0 || differ || m.Eq(x, y) == flat.False {
			return
		}
	}
}
