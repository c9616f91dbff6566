package table

// This file holds the grid of cells that every shape is read from, and views of its parts.

import (
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/sheet"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// A cell is one of a sheet, or a field of a JSON record.
type cell struct {
	sheet.Cell
	// node is set for a field that is not null.
	node *data.Node
}

func (c cell) empty() bool { return c.Text == "" && c.node == nil }

// A table is a grid with no empty row or column.
type table struct {
	name string
	// named is the constant that the table is named after, or nil.
	named    *Constant
	override bool
	entry    data.Entry
	span     source.Span

	rows, columns int
	cell          func(row, column int) cell
	// reaches reports whether a row is long enough to have a column.
	reaches func(row, column int) bool
	// records is set for JSON, whose keys are the first row.
	records bool
	// pointed is set if commas separate the cells, so that one within an integer is unlikely to be a decimal one.
	pointed bool
}

// A run is some cells of a table: a column, a row or a block.
type run struct {
	t    *table
	size int
	at   func(i int) cell
}

func isText(c cell) bool { return !c.empty() && !isNumber(c.Text) }

// sampledCells is how many cells of a row or a column are looked at to tell what it is.
const sampledCells = 20

// count returns how many of the first cells pass a test.
func (cells run) count(test func(cell) bool) (count int) {
	for i := range min(cells.size, sampledCells) {
		if test(cells.at(i)) {
			count++
		}
	}
	return count
}

// all reports whether there are cells, and the first ones pass a test.
func (cells run) all(test func(cell) bool) bool {
	return cells.size > 0 && cells.count(test) == min(cells.size, sampledCells)
}

// firstFilled returns the position of the first cell that is not empty, or -1.
func (cells run) firstFilled() int {
	for i := range cells.size {
		if !cells.at(i).empty() {
			return i
		}
	}
	return -1
}

func (t *table) column(column, from, to int) run {
	return run{t, to - from, func(i int) cell { return t.cell(from+i, column) }}
}

func (t *table) row(row, from, to int) run {
	return run{t, to - from, func(i int) cell { return t.cell(row, from+i) }}
}

// filled returns the columns in which a row has something.
func (t *table) filled(row int) (columns []int) {
	for column := 0; column < t.columns && t.reaches(row, column); column++ {
		if !t.cell(row, column).empty() {
			columns = append(columns, column)
		}
	}
	return columns
}

// below returns t without its first rows, and without the columns that only they fill.
func (t *table) below(rows int) *table {
	if rows == 0 {
		return t
	}
	used := make([]bool, t.columns)
	for row := rows; row < t.rows; row++ {
		for column := 0; column < t.columns && t.reaches(row, column); column++ {
			used[column] = used[column] || !t.cell(row, column).empty()
		}
	}
	var columns []int
	for column, isUsed := range used {
		if isUsed {
			columns = append(columns, column)
		}
	}
	return t.withoutRows(0, rows).withColumns(columns)
}

// withoutRows returns t without the rows from one up to another.
func (t *table) withoutRows(from, to int) *table {
	original := func(row int) int {
		if row < from {
			return row
		}
		return row + to - from
	}
	rest := *t
	rest.rows = t.rows - (to - from)
	rest.cell = func(row, column int) cell { return t.cell(original(row), column) }
	rest.reaches = func(row, column int) bool { return t.reaches(original(row), column) }
	return &rest
}

// withColumns returns some columns of t, in the order given.
func (t *table) withColumns(columns []int) *table {
	rest, ascending := *t, slices.IsSorted(columns)
	rest.columns = len(columns)
	rest.cell = func(row, column int) cell { return t.cell(row, columns[column]) }
	rest.reaches = func(row, column int) bool { return !ascending || t.reaches(row, columns[column]) }
	return &rest
}

func (t *table) transposed() *table {
	t.requireDense()
	turned := *t
	turned.rows, turned.columns = t.columns, t.rows
	turned.cell = func(row, column int) cell { return t.cell(column, row) }
	turned.reaches = func(int, int) bool { return true }
	return &turned
}

// requireDense refuses a table whose rows are so ragged that to visit all its cells would take far longer than reading it did.
func (t *table) requireDense() {
	const small = 1 << 22
	if int64(t.rows)*int64(t.columns) > max(small, int64(t.span.End-t.span.Start)) {
		fail(source.Errorf(t.cell(0, 0).Span, "this table has %d rows and %d columns, but most of its cells are missing", t.rows, t.columns))
	}
}

// tableOf returns an entry as a table, or nil if it is to be read as it is written.
func (r *reader) tableOf(entry data.Entry) *table {
	t := &table{name: entry.Name, override: entry.Override, entry: entry}
	switch s := entry.Sheet; {
	case s != nil:
		t.rows, t.columns, t.reaches, t.pointed = s.Rows(), s.Columns(), s.Reaches, s.Separator == ','
		t.cell = func(row, column int) cell { return cell{Cell: s.Cell(row, column)} }
		t.span = s.File.Span(0, len(s.File.Text))
	case isRecords(&entry.Node) && !r.standsAlone(entry):
		t.fillFrom(&entry.Node)
	default:
		return nil
	}
	t.named = r.constant(entry.Name, entry.Span)
	return t
}

// isWritten reports whether a cell holds a set, a list, a tuple or a range, as a data file writes them.
func (c cell) isWritten() bool {
	if c.node != nil {
		return c.node.Kind != data.NameNode && c.node.Kind != data.OtherNode && c.node.Parts != nil
	}
	if low, high, isRange := strings.Cut(c.Text, ".."); isRange && isInteger(strings.TrimSpace(low)) && isInteger(strings.TrimSpace(high)) {
		return true
	}
	return len(c.Text) > 1 && strings.Contains("{[<(#", c.Text[:1]) && strings.Contains("}]>)#", c.Text[len(c.Text)-1:])
}
