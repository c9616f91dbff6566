package symmetry

// This file finds the symmetries that are no swaps of two members: reflections and rotations of a board, a sequence
// read backwards, values counted from the other end, the automorphisms of a graph in the data. Each permutes the
// variables, and may reflect their values. They are few, so they shorten a proof by a small factor.

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

const (
	// A larger model is not searched: no small factor brings its proof within reach.
	largestReflected = 50_000
	// The search may take so many steps, and so many more for each operand in the graph.
	reflectionSteps           = 500_000
	reflectionStepsPerOperand = 100
	// So many are returned at most. A group that is no larger is returned whole.
	mostReflections = 32
)

// A Reflection maps each solution to another, in which each cell has the value that some cell had.
type Reflection struct{ leaves permutation }

// Source returns the cell whose value a cell takes. That is counted up from the least value of each, or from the least
// of one and down from the greatest of the other if mirrored.
func (r Reflection) Source(cell int) (from int, mirrored bool) {
	leaf := int(r.leaves[2*cell])
	return leaf / 2, leaf%2 == 1
}

// Reflections returns symmetries of m beside the swaps that were found, and that suit their order of the cells.
func (l *Layout) Reflections(m *flat.Model, found Found) (reflections []Reflection) {
	if m.Size() > largestReflected {
		return nil
	}
	moved, renamed := interchanged(found.Swaps, len(l.Cells))
	if !slices.Contains(moved, false) {
		return nil
	}
	g := newSignedGraph(m, l.Cells)
	if g == nil {
		return nil
	}
	used := make([]bool, len(g.nodes))
	for _, e := range g.edges {
		used[e.To.index()] = true
	}
	a := &automorphisms{Graph: g.Graph, steps: reflectionSteps + reflectionStepsPerOperand*g.Size(), tick: m.Tick}
	colours := make(colouring, 2*len(l.Cells))
	for cell, x := range l.Cells {
		up, down := 2*cell, 2*cell+1
		g.domains[up], g.domains[down] = distances(m, x)
		colours[up], colours[down] = hashOf(g.domains[up])+g.nodes[up].requirement(), hashOf(g.domains[down])+g.nodes[down].requirement()
		// What the swaps already break is kept in place, and so is a variable that nothing mentions.
		switch {
		case moved[cell] || !used[up] && !used[down]:
			colours[up], colours[down] = scramble(uint64(up+1)), scramble(uint64(down+1))
		case renamed[cell]:
			colours[down] = scramble(colours[down])
		}
		a.leaves = append(a.leaves, int32(up), int32(down))
	}
	slices.SortStableFunc(a.leaves, func(p, q int32) int { return cmp.Compare(found.Rank[p/2], found.Rank[q/2]) })
	chosen := worthBreaking(a.search(colours), len(colours))
	for _, p := range chosen {
		if !slices.ContainsFunc(chosen, p.extends) && !slices.ContainsFunc(found.Swaps, p.isSwap) {
			reflections = append(reflections, Reflection{p})
		}
	}
	return reflections
}

// extends reports whether p does all that q does, and moves other leaves too. It is then broken once its two parts are.
func (p permutation) extends(q permutation) bool {
	for leaf, to := range q {
		if to != int32(leaf) && to != p[leaf] {
			return false
		}
	}
	return !slices.Equal(p, q)
}

// isSwap reports whether p only exchanges the cells that s does.
func (p permutation) isSwap(s *Swap) bool {
	for leaf := 0; leaf < len(p); leaf += 2 {
		if to, renamed := s.Apply(leaf / 2); renamed || int(p[leaf]) != 2*to {
			return false
		}
	}
	return s.Provided == nil
}

// interchanged marks the cells that are moved, or whose values are renamed, by a class of three members or more.
// A class of two is often a part of a reflection.
func interchanged(swaps []*Swap, cells int) (moved, renamed []bool) {
	type member struct {
		columns   *family
		at, value int64
	}
	swapsOf := map[member]int{}
	for _, s := range swaps {
		swapsOf[member{s.columns, s.at, s.A}]++
		swapsOf[member{s.columns, s.at, s.B}]++
	}
	moved, renamed = make([]bool, cells), make([]bool, cells)
	for _, s := range swaps {
		if swapsOf[member{s.columns, s.at, s.A}]+swapsOf[member{s.columns, s.at, s.B}] == 2 {
			continue
		}
		for cell := range s.Cells {
			to, isRenamed := s.Apply(cell)
			moved[cell], renamed[cell] = moved[cell] || to != cell, renamed[cell] || isRenamed
		}
	}
	return moved, renamed
}

// distances returns how far the values of a cell's variable lie above the least, and below the greatest.
func distances(m *flat.Model, x flat.Int) (up, down *data.Set) {
	if x.Terms() == nil {
		return data.Range(0, 0), data.Range(0, 0)
	}
	r := x.Terms()[0].Node
	var above, below []data.Interval
	for bounds, run := m.BoundsOf(r), m.DomainOf(r).Runs(); len(run) > 0; run = run[1:] {
		above = append(above, data.Interval{Lo: run[0].Lo - bounds.Lo, Hi: run[0].Hi - bounds.Lo})
		below = append(below, data.Interval{Lo: bounds.Hi - run[0].Hi, Hi: bounds.Hi - run[0].Lo})
	}
	return data.Intervals(above), data.Intervals(below)
}

func hashOf(values *data.Set) (hash uint64) {
	for _, run := range values.Runs() {
		hash = scramble(scramble(hash+uint64(run.Lo)+1) + uint64(run.Hi))
	}
	return hash
}

// worthBreaking returns the whole group but for the identity, if it is small. Otherwise it returns, for the leaf of
// each level, one element for each place that it can go to while the earlier ones stay. Among variables that all
// differ, that is as good (Puget, Breaking symmetries in all different problems, 2005).
func worthBreaking(path []level, leaves int) (chosen []permutation) {
	generatorsFrom := func(depth int) (all []permutation) {
		for _, at := range path[depth:] {
			all = append(all, at.generators...)
		}
		return all
	}
	if group := products(generatorsFrom(0), leaves, slices.Equal); len(group) < mostReflections {
		return group
	}
	for depth, at := range path {
		sameImage := func(p, q permutation) bool { return p[at.chosen] == q[at.chosen] }
		chosen = append(chosen, products(generatorsFrom(depth), leaves, sameImage)...)
		if len(chosen) >= mostReflections {
			return chosen[:mostReflections]
		}
	}
	return chosen
}

// products returns up to mostReflections products of generators, of which none is the same as another or the identity.
func products(generators []permutation, leaves int, same func(p, q permutation) bool) []permutation {
	identity := make(permutation, leaves)
	for leaf := range identity {
		identity[leaf] = int32(leaf)
	}
	all := []permutation{identity}
	for i := 0; i < len(all); i++ {
		for _, g := range generators {
			next := make(permutation, leaves)
			for leaf, to := range all[i] {
				next[leaf] = g[to]
			}
			if !slices.ContainsFunc(all, func(p permutation) bool { return same(p, next) }) {
				all = append(all, next)
			}
			if len(all) > mostReflections {
				return all[1:]
			}
		}
	}
	return all[1:]
}
