package bup

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/bup/check"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/syntax"
)

// bound fails unless the index i of the Index e lies within size.
func (f *frame) bound(e *check.Expr, i, size int64) {
	if uint64(i) >= uint64(size) {
		f.outOfRange(e, i, size)
	}
}

func (f *frame) outOfRange(e *check.Expr, i, size int64) {
	list := syntax.Brief(e.Args[0].Span)
	if e.Value > 0 {
		list = "a member of " + list
	}
	f.fail(e.Site, "index %d is out of range: %s has size %d, and indices start at 0", i, list, size)
}

// cell compiles an Index that gives a single value. A name with all its indices, which is most of what a
// model does, goes straight to the cell.
func (r *run) cell(e *check.Expr) scalar {
	var steps []*check.Expr
	root := e
	for ; root.Op == check.Index && root.Value == 0; root = root.Args[0] {
		steps = append(steps, root)
	}
	slices.Reverse(steps)
	indices := compileAll(steps, func(step *check.Expr) operand { return r.operand(step.Args[1]) })
	if root.Op != check.Name || root.Symbol.Owner != nil && root.Symbol.Owner != r.program.Viewpoint {
		list := r.list(root)
		return func(f *frame) int64 {
			a := list(f)
			return f.descend(&a, steps, indices)
		}
	}
	if root.Symbol.Owner != nil {
		return globalCell(r.column(root.Symbol).arrays[0], steps, indices)
	}
	slot := root.Symbol.Slot
	return func(f *frame) int64 { return f.descend(&f.lists[slot], steps, indices) }
}

// globalCell reads a matrix at two loop variables with no call at all. Were it inlined itself, the
// compiler would inline nothing into its closures.
//
//go:noinline
func globalCell(a array, steps []*check.Expr, indices []operand) scalar {
	general := func(f *frame) int64 { return f.descend(&a, steps, indices) }
	if a.rows != nil || len(steps) != 2 || indices[0].compute != nil || indices[1].compute != nil {
		return general
	}
	row, column, height, width := indices[0].slot, indices[1].slot, a.size, a.inner[0].size
	return func(f *frame) int64 {
		i, j := f.scalars[row], f.scalars[column]
		if uint64(i) >= uint64(height) || uint64(j) >= uint64(width) {
			return general(f)
		}
		return a.at(a.offset + i*width + j)
	}
}

// descend returns the cell of a at one index for each dimension.
func (f *frame) descend(a *array, steps []*check.Expr, indices []operand) int64 {
	i := indices[0].get(f)
	f.bound(steps[0], i, a.size)
	if a.rows != nil {
		return f.descend(&a.rows[i], steps[1:], indices[1:])
	}
	position := a.offset + i*a.stride
	for d, inner := range a.inner {
		i = indices[d+1].get(f)
		f.bound(steps[d+1], i, inner.size)
		position += i * inner.stride
	}
	return a.at(position)
}

// slice compiles an Index that gives a list.
func (r *run) slice(e *check.Expr) list {
	whole, index := r.list(e.Args[0]), r.scalar(e.Args[1])
	return func(f *frame) array { return f.pick(e, whole(f), int(e.Value), index(f), e.Type.Rank) }
}

// pick fixes dimension d of a at i, which leaves a list of the given rank.
func (f *frame) pick(e *check.Expr, a array, d int, i int64, rank int) array {
	switch {
	case d == 0:
		f.bound(e, i, a.size)
		return a.row(i)
	case len(a.inner) > 0:
		f.bound(e, i, a.inner[d-1].size)
		return a.without(d-1, i)
	case rank > 1:
		return mapRows(a.size, func(row int64) array { return f.pick(e, a.rows[row], d-1, i, rank-1) })
	}
	cells := make([]int64, a.size)
	for row := range a.rows {
		f.bound(e, i, a.rows[row].size)
		cells[row] = a.rows[row].cell(i)
	}
	return ofCells(cells)
}

// fields compiles a Field that gives a list: the field is an array, or it is taken from many entities.
func (r *run) fields(e *check.Expr) list {
	column := r.column(e.Symbol)
	if e.Args[0].Type.Rank == 0 {
		row := r.scalar(e.Args[0])
		return func(f *frame) array { return column.arrays[row(f)] }
	}
	entities := r.list(e.Args[0])
	if e.Symbol.Type.Rank == 0 {
		return func(f *frame) array {
			return mapCells(entities(f), func(row int64) int64 { return column.scalars[row] })
		}
	}
	return func(f *frame) array { return column.gather(entities(f)) }
}

// gather puts this field, an array, in the place of each entity.
func (c *column) gather(entities array) array {
	return mapRows(entities.size, func(i int64) array {
		if entities.flat() {
			return c.arrays[entities.cell(i)]
		}
		return c.gather(entities.row(i))
	})
}
