package bup

// An array is a list of any rank. Its cells are numbers, Booleans as 0 or 1, terms, rows of an entity's
// table, or indices of strings. Arrays never change, so a slice is a view that copies nothing.
type array struct {
	// cells is nil if each cell equals its position, as in a range or a block of variables.
	cells  []int64
	offset int64
	extent
	inner []extent
	// rows holds the members of a list of lists, which may differ in length. It replaces all but the size.
	rows []array
}

type extent struct{ size, stride int64 }

// Sizes and counts stop growing here, far past any limit.
const countless = 1 << 61

func product(p, q int64) int64 {
	if q > 0 && p > countless/q {
		return countless
	}
	return p * q
}

// block returns an array of the given extents, last index fastest, whose strides it fills in. It also
// returns the number of cells, and of members at the widest level, which is more if a size is 0.
func block(extents []extent) (a array, cells, widest int64) {
	cells = 1
	for i := len(extents) - 1; i >= 0; i-- {
		extents[i].stride, cells = cells, product(cells, extents[i].size)
		widest = product(max(widest, 1), extents[i].size)
	}
	return array{extent: extents[0], inner: extents[1:]}, cells, widest
}

func ofCells(cells []int64) array { return array{cells: cells, extent: extent{int64(len(cells)), 1}} }
func ofRows(rows []array) array   { return array{rows: rows, extent: extent{size: int64(len(rows))}} }

// flat reports whether the members are single values.
func (a *array) flat() bool { return a.rows == nil && len(a.inner) == 0 }

func (a *array) at(position int64) int64 {
	if a.cells == nil {
		return position
	}
	return a.cells[position]
}

// cell returns a member of a flat array.
func (a *array) cell(i int64) int64 { return a.at(a.offset + i*a.stride) }

// row returns a member of any other array.
func (a *array) row(i int64) array {
	if a.rows != nil {
		return a.rows[i]
	}
	return array{cells: a.cells, offset: a.offset + i*a.stride, extent: a.inner[0], inner: a.inner[1:]}
}

// without returns the view of a rectangular array that fixes inner dimension d at i.
func (a *array) without(d int, i int64) array {
	view := *a
	view.offset += i * a.inner[d].stride
	view.inner = append(a.inner[:d:d], a.inner[d+1:]...)
	return view
}

// walk visits the cells of a in order, until visit returns false. It reports whether it got through.
func (f *frame) walk(a array, visit visitor) bool {
	flat := a.flat()
	for i := range a.size {
		f.run.tick()
		if flat {
			if !visit(f, a.cell(i)) {
				return false
			}
		} else if !f.walk(a.row(i), visit) {
			return false
		}
	}
	return true
}

// mapCells returns an array of the same shape, with each cell changed.
func mapCells(a array, change func(int64) int64) array {
	if !a.flat() {
		return mapRows(a.size, func(i int64) array { return mapCells(a.row(i), change) })
	}
	cells := make([]int64, a.size)
	for i := range cells {
		cells[i] = change(a.cell(int64(i)))
	}
	return ofCells(cells)
}

func mapRows(size int64, row func(int64) array) array {
	rows := make([]array, size)
	for i := range rows {
		rows[i] = row(int64(i))
	}
	return ofRows(rows)
}
