package symmetry

// This file searches for the automorphisms of a signed graph by individualisation and refinement. Refinement colours
// each leaf by a hash of all that surrounds it. While some share a colour, the first is given one of its own. Making
// another choice at one of these steps, and the matching ones after it, suggests a permutation, which is then verified.
// So a clash of hashes, or running out of steps, can only hide a symmetry.
//
// Source: McKay, Practical graph isomorphism, 1981.

import "slices"

// A permutation gives the image of each leaf.
type permutation []int32

// A colouring gives each leaf a hash.
type colouring []uint64

// total is equal for two colourings if an automorphism maps one to the other.
func (c colouring) total() (sum uint64) {
	for _, colour := range c {
		sum += colour
	}
	return sum
}

// A level is one step on the first path of the search: a colouring, and the leaf that is then singled out.
type level struct {
	colours colouring
	chosen  int32
	// generators holds the automorphisms that move that leaf, and none that was chosen before it.
	generators []permutation
}

type automorphisms struct {
	*Graph
	// leaves holds them in the order in which they are singled out.
	leaves []int32
	steps  int
	tick   func()

	path []level
	// last is the colouring at the end of the path, in which all leaves differ.
	last colouring

	below, above []uint64
	counts       map[uint64]int32
}

// search returns the levels of the first path, with the automorphisms that it found within its steps.
func (a *automorphisms) search(initial colouring) []level {
	a.below, a.above, a.counts = make([]uint64, len(a.nodes)), make([]uint64, len(a.nodes)), map[uint64]int32{}
	for a.last = a.refined(initial); a.steps > 0; {
		// The counts are those of the last refinement.
		at := slices.IndexFunc(a.leaves, func(leaf int32) bool { return a.counts[a.last[leaf]] > 1 })
		if at < 0 {
			break
		}
		a.path = append(a.path, level{colours: a.last, chosen: a.leaves[at]})
		a.last = a.singledOut(a.last, a.leaves[at])
	}
	var all []permutation
	for depth := len(a.path) - 1; depth >= 0 && a.steps > 0; depth-- {
		at := &a.path[depth]
		reached := orbit(at.chosen, all)
		for _, other := range a.leaves {
			if at.colours[other] != at.colours[at.chosen] || slices.Contains(reached, other) {
				continue
			}
			if found := a.follow(depth, at.colours, other); found != nil {
				at.generators, all = append(at.generators, found), append(all, found)
				reached = orbit(at.chosen, all)
			}
		}
	}
	return a.path
}

// follow singles out a leaf in place of the one that the first path chose at some depth. It returns an automorphism
// that this leads to, or nil.
func (a *automorphisms) follow(depth int, colours colouring, leaf int32) permutation {
	if a.steps <= 0 {
		return nil
	}
	colours = a.singledOut(colours, leaf)
	depth++
	if depth == len(a.path) {
		return a.verified(colours)
	}
	next := a.path[depth]
	if colours.total() != next.colours.total() {
		return nil
	}
	for _, candidate := range a.leaves {
		if colours[candidate] != next.colours[next.chosen] {
			continue
		}
		if found := a.follow(depth, colours, candidate); found != nil {
			return found
		}
	}
	return nil
}

func scramble(x uint64) uint64 {
	x = (x ^ x>>31) * 0x9e3779b97f4a7c15
	return x ^ x>>29
}

func (a *automorphisms) singledOut(colours colouring, leaf int32) colouring {
	colours = slices.Clone(colours)
	colours[leaf] = scramble(colours[leaf] + 1)
	return a.refined(colours)
}

// refined changes colours until no more leaves come to differ, and returns them.
func (a *automorphisms) refined(colours colouring) colouring {
	for before := -1; a.steps > 0; before = len(a.counts) {
		clear(a.counts)
		a.spread(colours)
		for _, colour := range colours {
			a.counts[colour]++
		}
		if len(a.counts) == before || len(a.counts) == len(colours) {
			break
		}
	}
	return colours
}

// spread hashes each node from its operands up to the roots, and then from its parents down to the leaves.
func (a *automorphisms) spread(colours colouring) {
	a.tick()
	a.steps -= 2*len(a.edges) + 8*len(colours)
	along := func(e Edge, hash uint64) uint64 {
		return scramble(hash + scramble(uint64(e.Weight)<<1+uint64(e.To&1)+2))
	}
	copy(a.below, colours)
	for i := len(colours); i < len(a.nodes); i++ {
		n := &a.nodes[i]
		hash := scramble(uint64(n.k)<<2 + n.requirement())
		for _, e := range a.operands(n) {
			hash += along(e, a.below[e.To.index()])
		}
		a.below[i] = scramble(hash + 1)
	}
	clear(a.above)
	for i := len(a.nodes) - 1; i >= len(colours); i-- {
		hash := scramble(a.below[i] + a.above[i])
		for _, e := range a.operands(&a.nodes[i]) {
			a.above[e.To.index()] += along(e, hash)
		}
	}
	for leaf := range colours {
		own, twin := a.below[leaf]+a.above[leaf], a.below[leaf^1]+a.above[leaf^1]
		colours[leaf] = scramble(scramble(own) + 3*scramble(twin))
	}
}

func (n *node) requirement() (flags uint64) {
	if n.root {
		flags++
	}
	if n.notRoot {
		flags += 2
	}
	return flags
}

// verified returns the permutation that takes the last colouring of the first path to colours, if it is an automorphism.
func (a *automorphisms) verified(colours colouring) permutation {
	if colours.total() != a.last.total() {
		return nil
	}
	a.steps -= 4 * len(a.edges)
	leafOf := make(map[uint64]int32, len(colours))
	for leaf, colour := range colours {
		leafOf[colour] = int32(leaf)
	}
	p, images := make(permutation, len(colours)), make([]Node, len(a.nodes))
	for leaf, colour := range a.last {
		to, found := leafOf[colour]
		if !found || !a.alike(int32(leaf), to) || leaf&1 == 1 && to != p[leaf-1]^1 {
			return nil
		}
		delete(leafOf, colour)
		p[leaf], images[leaf] = to, Cell(int(to))
	}
	var edges []Edge
	for i := len(p); i < len(a.nodes); i++ {
		n := &a.nodes[i]
		edges = edges[:0]
		for _, e := range a.operands(n) {
			edges = append(edges, Edge{images[e.To.index()] ^ e.To&1, e.Weight})
		}
		images[i] = a.find(n.kind, n.k, edges)
		if images[i] == absent || a.nodes[images[i].index()].requirement() != n.requirement() {
			return nil
		}
	}
	return p
}

// alike reports whether two leaves have the same values, and are both constraints or both not.
func (a *automorphisms) alike(p, q int32) bool {
	return p == q || a.domains[p].Equal(a.domains[q]) && a.nodes[p].requirement() == a.nodes[q].requirement()
}

// orbit returns the leaves that some generators take a leaf to.
func orbit(leaf int32, generators []permutation) []int32 {
	reached := []int32{leaf}
	for i := 0; i < len(reached); i++ {
		for _, g := range generators {
			if to := g[reached[i]]; !slices.Contains(reached, to) {
				reached = append(reached, to)
			}
		}
	}
	return reached
}
