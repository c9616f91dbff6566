package presolve

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/symmetry"
)

// Lex-leader symmetry breaking keeps, of the solutions that differ only by interchangeable members of a domain,
// those that are no later in one order than their image under each swap. It keeps the status and the optimum, and pays
// wherever a proof would otherwise be repeated for each renaming of colours, bins or weeks.
//
// Source: Crawford, Ginsberg, Luks and Roy, "Symmetry-breaking predicates for search problems" (1996).

const (
	// All swaps together may compare so many cells, and one more for each operand of the model.
	comparedCells = 50_000
	// However many swaps there are, each may compare so many. A shorter comparison breaks less, and is as sound.
	fewestComparedCells = 20
)

func (p *presolver) breakSymmetries() {
	if p.Layout == nil {
		return
	}
	m, layout := p.Model, p.Layout()
	if layout == nil {
		return
	}
	layout = p.presentLayout(layout)
	graph := layout.Graph(m)
	if graph == nil {
		return
	}
	found := symmetry.Find(graph, layout.Tables, m.Tick)
	var reflections []symmetry.Reflection
	if !p.Off.Has(symmetry.ReflectionPass) {
		reflections = layout.Reflections(m, found)
	}
	if len(found.Swaps)+len(reflections) > 0 {
		p.Unbroken = p.given.Clone()
	}
	order := newOrdering(m, layout.Cells, found.Rank)
	for _, swap := range found.Swaps {
		order.preferLeast(swap, max(fewestComparedCells, (comparedCells+graph.Size())/len(found.Swaps)))
	}
	order.breakReflections(reflections, p.rootsNamed(flat.AllDifferent))
	p.Symmetries = found.Notes
	if len(reflections) > 0 {
		p.Symmetries = append(p.Symmetries, fmt.Sprintf("reflections, rotations and the like: %d broken", len(reflections)))
	}
	p.did(symmetry.Pass, len(found.Swaps), "swaps broken")
	p.did(symmetry.ReflectionPass, len(reflections), "symmetries broken")
}

// presentLayout returns a layout of the given model in terms of the present one.
func (p *presolver) presentLayout(layout *symmetry.Layout) *symmetry.Layout {
	if p.Model == p.given {
		return layout
	}
	m, cells := p.Model, make([]flat.Int, len(layout.Cells))
	for i, x := range layout.Cells {
		cell := p.Mapping.Apply(p.given.Affine(x))
		cells[i] = flat.Const(cell.Offset)
		if cell.Coef != 0 {
			cells[i] = m.Linear(cell.Offset, []flat.Term{{Coef: cell.Coef, Node: m.Variables()[cell.Variable]}})
		}
	}
	return &symmetry.Layout{Tables: layout.Tables, Cells: cells}
}

// An ordering compares solutions cell by cell, in the order of rank. Smaller values come first, but in a
// Boolean cell 1 comes before 0: so a 0/1 matrix is ordered as the array that it stands for.
type ordering struct {
	m       *flat.Model
	cells   []flat.Int
	rank    []int32
	boolean []bool
}

func newOrdering(m *flat.Model, cells []flat.Int, rank []int32) *ordering {
	o := &ordering{m: m, cells: cells, rank: rank, boolean: make([]bool, len(cells))}
	for i, x := range cells {
		lo, hi := x.Bounds()
		o.boolean[i] = lo == 0 && hi == 1
	}
	return o
}

// preferLeast requires that a solution is no later than its image under a swap, by at most limit cells.
func (o *ordering) preferLeast(swap *symmetry.Swap, limit int) {
	m, cells, rank := o.m, o.cells, o.rank
	moved := slices.SortedFunc(swap.Cells, func(p, q int) int { return cmp.Compare(rank[p], rank[q]) })
	chain := lexChain{m: m, tied: flat.True}
	if swap.Provided != nil {
		chain.tied = m.Eq(cells[swap.Provided[0]], cells[swap.Provided[1]])
	}
	for _, cell := range slices.Compact(moved) {
		from, renamed := swap.Apply(cell)
		// The later cell of a pair is tied if the earlier one is.
		if rank[from] < rank[cell] || from == cell && !renamed || slices.Contains(swap.Provided, cell) {
			continue
		}
		if limit == 0 {
			return
		}
		limit--
		chain.extend()
		notLater, ties := o.compare(swap, cell, from, renamed)
		chain.require(notLater, ties...)
	}
}

// A lexChain compares cells with their images, each only if those before it are tied.
type lexChain struct {
	m *flat.Model
	// tied says that the cells before the last equal their images. The last does too if one of ties holds.
	tied flat.Lit
	ties []flat.Lit
}

// extend goes on to the next cell.
func (c *lexChain) extend() {
	if c.ties == nil {
		return
	}
	next := c.m.NewBools(1)
	for _, way := range c.ties {
		c.m.Clause(-c.tied, -way, next)
	}
	c.tied = next
}

func (c *lexChain) require(notLater flat.Lit, ties ...flat.Lit) {
	c.m.Clause(-c.tied, notLater)
	c.ties = ties
}

// compare compares a cell with its image. Given that it is not later, it is tied if one of ties holds.
func (o *ordering) compare(swap *symmetry.Swap, cell, from int, renamed bool) (notLater flat.Lit, ties []flat.Lit) {
	m, x, y, boolean := o.m, o.cells[cell], o.cells[from], o.boolean[cell]
	a, b := flat.Const(swap.A), flat.Const(swap.B)
	if cell == from {
		if boolean {
			a, b = b, a
		}
		return -m.Eq(x, b), []flat.Lit{-m.Eq(x, a)}
	}
	if renamed {
		isA, isB := m.Eq(y, a), m.Eq(y, b)
		y = m.Element([]flat.Lit{isA, isB, m.And(-isA, -isB)}, []flat.Int{b, a, y})
	}
	if boolean {
		p, q := m.Eq(x, flat.Const(1)), m.Eq(y, flat.Const(1))
		return m.Or(p, -q), []flat.Lit{-p, q}
	}
	return m.Le(x, y), []flat.Lit{m.Le(y, x)}
}
