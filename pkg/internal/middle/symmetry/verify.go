package symmetry

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
)

// A verifier tests swaps. It visits only what is above the cells that move, and stops at the first
// constraint that has no image.
type verifier struct {
	*Graph
	starts, above []int32

	swap *Swap
	// An entry of images counts if that of mapped is round, and so does a visit.
	round           int32
	mapped, visited []int32
	images          []Node
	// renamed says for each cell that has an image whether its values are renamed.
	renamed []bool
	stack   []Edge
	// work counts the steps of all tests.
	work int
}

func newVerifier(g *Graph) *verifier {
	v := &verifier{
		Graph: g, mapped: make([]int32, len(g.nodes)), visited: make([]int32, len(g.nodes)),
		images: make([]Node, len(g.nodes)), renamed: make([]bool, len(g.domains)),
	}
	if v.starts, v.above = g.parents(); g.slots == nil {
		g.grow()
	}
	return v
}

// holds reports whether s is a symmetry, and may set s.Provided to make it one.
func (v *verifier) holds(s *Swap) bool {
	v.swap, v.round, v.work = s, v.round+1, v.work+10
	useful := false
	for cell := range s.Cells {
		to := v.cell(cell)
		if to == absent {
			return false
		}
		if to != Cell(cell) || v.renamed[cell] {
			if !v.keeps(int32(cell)) {
				return false
			}
		}
	}
	for cell := range s.Cells {
		if useful = (v.cell(cell) != Cell(cell) || v.renamed[cell]) && !slices.Contains(s.Provided, cell); useful {
			break
		}
	}
	return useful
}

// cell returns where a cell goes, if it goes to one with the same values.
func (v *verifier) cell(cell int) Node {
	if v.mapped[cell] != v.round {
		v.work += 4
		to, renamed := v.swap.Apply(cell)
		v.mapped[cell], v.images[cell], v.renamed[cell] = v.round, Cell(to), renamed
		if to < 0 || !v.sameValues(v.domains[cell], v.domains[to], renamed) {
			v.images[cell] = absent
		}
	}
	return v.images[cell]
}

func (v *verifier) sameValues(from, to *data.Set, renamed bool) bool {
	_, hasA := from.FindInt(v.swap.A)
	_, hasB := from.FindInt(v.swap.B)
	return (from == to || from.Equal(to)) && (!renamed || hasA == hasB)
}

// keeps reports whether every constraint above a node has an image.
func (v *verifier) keeps(at int32) bool {
	if v.visited[at] == v.round {
		return true
	}
	v.visited[at] = v.round
	n := &v.nodes[at]
	// A required conjunction needs no image: its operands are required one by one.
	if n.root && n.kind != And || n.notRoot {
		image := v.image(Node(at << 1))
		if (image == absent || n.root && !v.required(image) || n.notRoot && !v.required(image.Not())) && !v.tolerate(at) {
			return false
		}
	}
	for _, parent := range v.above[v.starts[at]:v.starts[at+1]] {
		v.work++
		// A test of a renamed cell for some other value stays as it is.
		if p := &v.nodes[parent]; p.kind == Is && v.images[at] == Node(at<<1) && p.k != v.swap.A && p.k != v.swap.B {
			continue
		}
		if !v.keeps(parent) {
			return false
		}
	}
	return true
}

func (v *verifier) image(n Node) Node {
	at := n.index()
	if int(at) < len(v.domains) {
		// A cell whose values are renamed is not a number any more.
		if to := v.cell(int(at)); !v.renamed[at] {
			return to
		}
		return absent
	}
	if v.mapped[at] != v.round {
		v.mapped[at], v.images[at] = v.round, v.rebuild(at)
	}
	if v.images[at] == absent {
		return absent
	}
	return v.images[at] ^ n&1
}

func (v *verifier) rebuild(at int32) Node {
	n := &v.nodes[at]
	operands, k, base := v.operands(n), n.k, len(v.stack)
	defer func() { v.stack = v.stack[:base] }()
	changed := false
	for _, e := range operands {
		v.work++
		var to Node
		if n.kind == Is || n.kind == Distinct {
			to = v.cell(int(e.To.index()))
		} else {
			to = v.image(e.To)
		}
		if to == absent {
			return absent
		}
		v.stack, changed = append(v.stack, Edge{to, e.Weight}), changed || to != e.To
	}
	switch {
	case n.kind == Distinct && !v.renamedAlike(operands):
		return absent
	case n.kind == Is && v.renamed[operands[0].To.index()]:
		k = v.swap.rename(k)
	}
	if !changed && k == n.k {
		return Node(at << 1)
	}
	v.work += 3 * len(operands)
	return v.find(n.kind, k, v.stack[base:])
}

// renamedAlike reports whether the swap renames the values of all of some cells, or of none.
func (v *verifier) renamedAlike(cells []Edge) bool {
	first := v.renamed[cells[0].To.index()]
	return !slices.ContainsFunc(cells, func(e Edge) bool { return v.renamed[e.To.index()] != first })
}

// tolerate excuses a constraint in which the swap only exchanges two Boolean cells: it changes nothing
// there when they are equal. So the members of a prefix variable are interchangeable within it.
func (v *verifier) tolerate(root int32) bool {
	const patience = 200
	steps := 0
	var excused func(at int32) bool
	excused = func(at int32) bool {
		if steps++; steps > patience {
			return false
		}
		if cell := int(at); cell < len(v.domains) {
			to := v.cell(cell)
			if to == absent || v.renamed[cell] || to != Cell(cell) && v.domains[cell].Len() != 2 {
				return false
			}
			if to != Cell(cell) && v.swap.Provided == nil {
				v.swap.Provided = []int{cell, int(to.index())}
			}
			return to == Cell(cell) || slices.Contains(v.swap.Provided, cell)
		}
		return !slices.ContainsFunc(v.operands(&v.nodes[at]), func(e Edge) bool { return !excused(e.To.index()) })
	}
	defer func() { v.work += steps }()
	return excused(root)
}
