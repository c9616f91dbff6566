package symmetry

import (
	"slices"
	"sort"

	"github.com/esra-lang/esra/pkg/internal/input/data"
)

// A Table is an array of rows of cells, which are numbered from First, last index fastest.
type Table struct {
	First int
	Index []*data.Set
	Width int
	// Columns holds the columns of the index sets, and then those of a row.
	Columns []*Column
}

// A Column is one coordinate of a table, or one place in its rows.
type Column struct {
	// Name says in the model's words what the values are.
	Name   string
	Values *data.Set
	// Sort is the same for columns that the model uses as if they were one domain.
	Sort int

	table *Table
	at    int
	// entries lists the entries of the table by their coordinate in this column.
	entries map[int64][]int32
}

func (t *Table) size() int {
	size := 1
	for _, index := range t.Index {
		size *= int(index.Len())
	}
	return size
}

func (t *Table) keyWidth() int { return len(t.Columns) - t.Width }

func (c *Column) isKey() bool { return c.at < c.table.keyWidth() }

// key fills in the coordinates of an entry.
func (t *Table) key(key data.Row, entry int) data.Row {
	key = slices.Grow(key[:0], t.keyWidth())[:t.keyWidth()]
	end := len(key)
	for _, index := range slices.Backward(t.Index) {
		position := int64(entry) % index.Len()
		if entry, end = entry/int(index.Len()), end-index.Width(); index.Width() == 1 {
			key[end] = index.Int(position)
		} else {
			copy(key[end:], index.At(position))
		}
	}
	return key
}

func (t *Table) entry(key data.Row) (entry int, found bool) {
	for _, index := range t.Index {
		position, ok := index.Find(key[:index.Width()])
		if !ok {
			return 0, false
		}
		entry, key = entry*int(index.Len())+int(position), key[index.Width():]
	}
	return entry, true
}

func (c *Column) entriesAt(value int64) []int32 {
	if c.entries == nil {
		c.entries = map[int64][]int32{}
		var key data.Row
		for entry := range c.table.size() {
			key = c.table.key(key, entry)
			c.entries[key[c.at]] = append(c.entries[key[c.at]], int32(entry))
		}
	}
	return c.entries[value]
}

// A family is a set of columns whose values are renamed together.
type family struct {
	columns []*Column
	has     map[*Column]bool
	values  *data.Set
}

func newFamily(columns []*Column) *family {
	f := &family{columns: columns, has: map[*Column]bool{}, values: columns[0].Values}
	for _, c := range columns {
		if f.has[c] = true; c.Values.Len() > f.values.Len() {
			f.values = c.Values
		}
	}
	return f
}

// keyIn returns the first index column of t that f has, or nil.
func (f *family) keyIn(t *Table) *Column {
	for _, c := range t.Columns[:t.keyWidth()] {
		if f.has[c] {
			return c
		}
	}
	return nil
}

// A Swap exchanges the members A and B, A < B, in some columns. It is its own inverse.
type Swap struct {
	A, B int64
	// Provided is empty, or holds two cells that must be equal for the swap to be a symmetry.
	Provided []int

	tables  []*Table
	columns *family
	// If within is set, only the entries that have the coordinate at there are changed.
	within *family
	at     int64
}

func (s *Swap) rename(value int64) int64 {
	switch value {
	case s.A:
		return s.B
	case s.B:
		return s.A
	}
	return value
}

// Apply returns where a cell goes, or -1 if there is no such cell, and whether its values are renamed.
func (s *Swap) Apply(cell int) (to int, renamed bool) {
	t := s.tables[sort.Search(len(s.tables), func(i int) bool { return s.tables[i].First > cell })-1]
	var buffer [8]int64
	key, place := t.key(buffer[:0], (cell-t.First)/t.Width), (cell-t.First)%t.Width
	if s.within != nil {
		if c := s.within.keyIn(t); c == nil || key[c.at] != s.at {
			return cell, false
		}
	}
	for i, value := range key {
		if (value == s.A || value == s.B) && s.columns.has[t.Columns[i]] {
			key[i] = s.rename(value)
		}
	}
	entry, found := t.entry(key)
	if !found {
		return -1, false
	}
	return t.First + entry*t.Width + place, s.columns.has[t.Columns[len(key)+place]]
}

// Cells yields every cell that the swap may change, some of them more than once.
func (s *Swap) Cells(yield func(int) bool) {
	for _, c := range s.columns.columns {
		t := c.table
		rows := func(entries []int32) bool {
			for _, entry := range entries {
				for place := range t.Width {
					if !yield(t.First + int(entry)*t.Width + place) {
						return false
					}
				}
			}
			return true
		}
		switch {
		case s.within != nil:
			if key := s.within.keyIn(t); key != nil && !rows(key.entriesAt(s.at)) {
				return
			}
		case c.isKey():
			if !rows(c.entriesAt(s.A)) || !rows(c.entriesAt(s.B)) {
				return
			}
		default:
			for entry := range t.size() {
				if !yield(t.First + entry*t.Width + c.at - t.keyWidth()) {
					return
				}
			}
		}
	}
}
