package ground

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/formula"
	"github.com/esra-lang/esra/pkg/internal/middle/symmetry"
)

// However many swaps there are, each may compare this many cells. A shorter comparison breaks less, and
// is as sound.
const shortestOrder = 20

// An ordering compares solutions cell by cell, in the order of rank. Smaller values come first, but in a
// Boolean cell 1 comes before 0: so a 0/1 matrix is ordered as the array that it stands for.
type ordering struct {
	*grounder
	cells   []integer
	rank    []int32
	boolean []bool
}

func (g *grounder) newOrdering(cells []integer, rank []int32) *ordering {
	o := &ordering{grounder: g, cells: cells, rank: rank, boolean: make([]bool, len(cells))}
	for i, x := range cells {
		lo, hi := x.Bounds()
		o.boolean[i] = lo == 0 && hi == 1
	}
	return o
}

// preferLeast requires that a solution is no later than its image under a swap, by at most limit cells.
func (o *ordering) preferLeast(swap *symmetry.Swap, limit int) {
	g, cells, rank := o.grounder, o.cells, o.rank
	moved := slices.SortedFunc(swap.Cells, func(p, q int) int { return cmp.Compare(rank[p], rank[q]) })
	// tied says that the cells so far equal their images.
	tied := yes
	if swap.Provided != nil {
		tied = g.same(cells[swap.Provided[0]], cells[swap.Provided[1]])
	}
	var previous func()
	for _, cell := range slices.Compact(moved) {
		from, renamed := swap.Apply(cell)
		// The later cell of a pair is tied if the earlier one is.
		if rank[from] < rank[cell] || from == cell && !renamed || slices.Contains(swap.Provided, cell) {
			continue
		}
		if limit--; limit < 0 {
			return
		}
		if previous != nil {
			previous()
		}
		notLater, notEarlier := o.compare(swap, cell, from, renamed)
		g.Clause(-tied, notLater)
		previous = func() {
			next := g.NewVars(1)
			for _, way := range notEarlier {
				g.Clause(-tied, -way, next)
			}
			tied = next
		}
	}
}

// compare compares a cell with its image. Given that it is not later, it is tied if one of ties holds.
func (o *ordering) compare(swap *symmetry.Swap, cell, from int, renamed bool) (notLater lit, ties []lit) {
	g, x, y, boolean := o.grounder, o.cells[cell], o.cells[from], o.boolean[cell]
	a, b := formula.Const(swap.A), formula.Const(swap.B)
	if cell == from {
		if boolean {
			a, b = b, a
		}
		return -g.same(x, b), []lit{-g.same(x, a)}
	}
	if renamed {
		isA, isB := g.same(y, a), g.same(y, b)
		y = g.Select([]lit{isA, isB, g.both(-isA, -isB)}, []integer{b, a, y})
	}
	if boolean {
		p, q := g.same(x, formula.Const(1)), g.same(y, formula.Const(1))
		return g.Or(p, -q), []lit{-p, q}
	}
	return g.atMost(x, y), []lit{g.atMost(y, x)}
}
