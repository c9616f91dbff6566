package table

// This file reads a table that has a row for each first index of an array, and a column for each second.

import (
	"slices"
	"strconv"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// isMatrix reports whether t is named after an array with two indices, and does not have a row for each pair of them.
func (r *reader) isMatrix(t *table, header int) bool {
	c := t.named
	if c == nil || t.records || !c.fitsMatrix() {
		return false
	}
	keys := c.keyColumns()
	if header >= 0 {
		// In a matrix, only the corner has a name of the model.
		for _, column := range t.filled(header)[1:] {
			title := t.cell(header, column).Text
			if isNameIn(c, title) && r.headerScore(t, header, false) > 1 || calls(title, c.Name) && len(c.Name) > 1 && len(t.filled(header)) > 2 {
				return false
			}
		}
	}
	if t = r.withoutTitles(t); t.columns != 3 || t.cell(0, 0).empty() {
		return true
	}
	last := t.row(t.rows-1, 0, 3)
	if r.fits(last.at(1), c.Columns[0]) == no && r.fits(last.at(2), c.Columns[0]) == yes && r.fits(t.cell(min(1, t.rows-1), 1), c.Columns[0]) == no {
		return false
	}
	return r.kindOf(keys[1].Column) == Name || !isNumber(last.at(0).Text) || t.row(0, 0, 3).count(isText) < 3
}

// A matrix is a table with the keys that it has along its edges.
type matrix struct {
	*table
	// top and side are 1 if there are such keys, and otherwise 0. The keys along the top start in the column indent.
	top, side, indent int
}

func (r *reader) readMatrix(t *table) {
	c, indices := t.named, t.named.keyColumns()
	t = r.withoutTitles(t)
	t.requireDense()
	t = r.withoutRemarks(r.withoutUnits(r.withKeysFirst(t), 0))
	m := r.findEdges(t)
	rows, columns := t.rows, t.columns
	if m.side == 1 && r.endsInTotals(t, m.top) {
		rows--
	}
	if m.top == 1 && m.indent == m.side && r.endsInTotals(t.transposed(), m.side) {
		columns--
	}
	height, width := rows-m.top, columns-m.side
	down, across := t.column(0, m.top, rows), t.row(0, m.indent, m.indent+width)
	turned := r.isTurned(m, down, across)
	if turned {
		slices.Reverse(indices)
	}
	// The keys are read in the order of the file, since that is the order of the members of their sets.
	byColumn, byRow := positions(across), positions(down)
	if m.top == 1 {
		byColumn = r.readKeys(across, indices[1]).distinct(c, width)
	}
	if m.side == 1 {
		byRow = r.readKeys(down, indices[0]).distinct(c, height)
	}
	a := &array{reader: r, c: c, size: height * width, span: t.cell(0, 0).Span.To(t.span)}
	a.values = []run{{t, a.size, func(i int) cell { return t.cell(m.top+i/width, m.side+i%width) }}}
	a.keys = []*keys{byRow.spread(func(i int) int { return i / width }), byColumn.spread(func(i int) int { return i % width })}
	if turned {
		slices.Reverse(a.keys)
	}
	r.imply(a)
	if !r.isOverridden(t, c) {
		r.pending = append(r.pending, func() { r.give(t, c, t.cell(0, 0).Span, a.node()) })
	}
}

// withKeysFirst moves a column that is headed by an index set to the left.
func (r *reader) withKeysFirst(t *table) *table {
	keys := t.named.keyColumns()
	for column := 1; column < t.columns && t.rows > 1 && r.fits(t.cell(1, 0), t.named.Columns[0]) == yes; column++ {
		title := t.cell(0, column)
		own := slices.IndexFunc(keys, func(k keyColumn) bool { return k.isCalled(title.Text) })
		if own < 0 || r.fits(t.cell(1, column), t.named.Columns[0]) == yes {
			continue
		}
		if first, other := t.cell(0, 0), keys[1-own]; column+1 < t.columns && r.fits(first, other.Column) != yes {
			fail(source.Errorf(first.Span, "%s may be a key of %s, or head a column that is not part of the matrix", quoted(first), other.label()).
				Notef("make %s the first column", title.Text))
		}
		columns := []int{column}
		for other := range t.columns {
			if other != column {
				columns = append(columns, other)
			}
		}
		return t.withColumns(columns)
	}
	return t
}

// withoutRemarks leaves out the columns at the right of a matrix of numbers that have only text, under no known key.
func (r *reader) withoutRemarks(t *table) *table {
	const leastRows = 3
	c, rest := t.named, *t
	for ; rest.columns > 2 && t.rows >= leastRows && r.kindOf(c.Columns[0]) != Name && r.kindOf(c.Columns[0]) != Unknown; rest.columns-- {
		title, body := t.cell(0, rest.columns-1), t.column(rest.columns-1, 1, t.rows)
		first := body.firstFilled()
		if first < 0 || isNumber(title.Text) || slices.ContainsFunc(c.keyColumns(), func(k keyColumn) bool { return r.fits(title, k.Column) == yes }) {
			break
		}
		for i := first; i < body.size; i++ {
			if cell := body.at(i); !cell.empty() && r.fits(cell, c.Columns[0]) != no {
				return &rest
			}
		}
		r.list.Warnf(body.at(first).Span, "this column has no numbers, so it is not read as part of %s", c.Name)
	}
	return &rest
}

// findEdges tells whether a matrix has keys along its top and down its side.
func (r *reader) findEdges(t *table) matrix {
	c, keys, corner := t.named, t.named.keyColumns(), t.cell(0, 0)
	isValue := func(cell cell) bool { return r.fits(cell, c.Columns[0]) == yes }
	isKey := func(cell cell) bool { return !cell.empty() && !isValue(cell) }
	top, side := t.row(0, 1, t.columns), t.column(0, 1, t.rows)
	both := matrix{t, 1, 1, 1}
	switch {
	case corner.empty() && t.rows > 1 && t.columns > 1:
		// Values that can be the keys of neither index show that the corner is a missing value.
		mayBeKeys := func(k keyColumn) bool { return top.all(func(c cell) bool { return r.fits(c, k.Column) != no }) }
		if top.all(isValue) && !slices.ContainsFunc(keys, mayBeKeys) {
			return matrix{table: t}
		}
		return both
	case corner.empty() || isValue(corner):
		return matrix{table: t}
	case t.rows > 1 && !t.reaches(0, t.columns-1) && side.all(isKey) && t.row(0, 0, t.columns-1).all(isKey):
		// R and some other programs leave out the corner.
		return matrix{t, 1, 1, 0}
	case isNameIn(c, corner.Text) || top.all(isKey) && side.all(isKey):
		return both
	case side.count(isKey) > 0 || t.rows == 1 && top.all(isValue):
		if top.count(isKey) == 0 && !r.areKeys(corner, top, keys[0], keys[1]) {
			return matrix{t, 0, 1, 0}
		}
	case top.count(isKey) > 0 || t.columns == 1:
		if !r.areKeys(corner, side, keys[1], keys[0]) {
			return matrix{t, 1, 0, 0}
		}
	}
	return both
}

// areKeys reports whether the numbers that follow a corner are keys of the other index. If not, the corner is a key of
// its own index, and they are its values.
func (r *reader) areKeys(corner cell, following run, own, other keyColumn) bool {
	mayBeKey := func(c cell) bool { return r.fits(c, other.Column) != no }
	switch isMember := r.fits(corner, own.Column); {
	case isMember == yes || !following.all(mayBeKey):
		return false
	case isMember == no && r.kindOf(own.Column) == Name:
		return true
	case other.axis.Size != "" && !countsUp(following):
		return false
	}
	r.list.Warnf(corner.Span, "%s is read as the corner of a matrix, and the numbers after it as keys of %s", quoted(corner), other.label()).
		Notef("leave the corner empty if they are; if they are its values, give the matrix keys along both edges")
	return true
}

// countsUp reports whether some cells hold 0, 1, 2 and so on, or 1, 2, 3.
func countsUp(cells run) bool {
	return slices.ContainsFunc([]int{0, 1}, func(next int) bool {
		return cells.all(func(c cell) bool { next++; return c.Text == strconv.Itoa(next-1) })
	})
}

// isNameIn reports whether a header is the name of a matrix or of one of its index sets.
func isNameIn(c *Constant, header string) bool {
	return calls(header, c.Name) || slices.ContainsFunc(c.keyColumns(), func(k keyColumn) bool { return k.isCalled(header) })
}

// isTurned reports whether the rows are those of the second index, as the corner or the known members of the sets may show.
func (r *reader) isTurned(m matrix, down, across run) bool {
	keys := m.named.keyColumns()
	score := func(side, top keyColumn) (score int) {
		for _, edge := range []struct {
			has   int
			cells run
			keyColumn
		}{{m.side, down, side}, {m.top, across, top}} {
			holds := func(c cell) bool { return r.fits(c, edge.Column) == yes }
			if edge.has == 1 && edge.Set != "" && edge.cells.all(holds) && (r.kindOf(edge.Column) == Name || r.kindOf(side.Column) != r.kindOf(top.Column)) {
				score += 2
			}
		}
		if m.indent == 1 && side.isCalled(m.cell(0, 0).Text) {
			score++
		}
		return score
	}
	turned, straight := score(keys[1], keys[0]), score(keys[0], keys[1])
	if corner := m.cell(0, 0); turned == 1 && straight == 0 {
		r.list.Warnf(corner.Span, "the keys of %s are read as those below this cell, and the keys of %s as those beside it", keys[1].label(), keys[0].label()).
			Notef("if it is the other way round, write %s here", keys[0].label())
	}
	return turned > straight
}
