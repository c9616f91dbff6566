package table

// This file reads tables that have the names of constants down their first column.

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// A setting is a row that starts with a name.
type setting struct {
	name, value cell
	// rest holds any cells after the value.
	rest []cell
}

// settingIn returns a row as a setting, and whether its name and value make it one.
func (r *reader) settingIn(t *table, row int) (s setting, ok bool) {
	filled := t.filled(row)
	if len(filled) == 0 || filled[0]+1 == t.columns {
		return s, false
	}
	s.name, s.value = t.cell(row, filled[0]), t.cell(row, filled[0]+1)
	for _, column := range filled {
		if column > filled[0]+1 {
			s.rest = append(s.rest, t.cell(row, column))
		}
	}
	ok = slices.ContainsFunc(r.candidates(s.name.Text), func(c *Constant) bool {
		if s.value.isWritten() {
			return true
		}
		return c.isScalar() && len(c.Columns) == 1 && (r.candidates(s.value.Text) == nil || r.kindOf(c.Columns[0]) == Name && len(s.rest) == 0 && t.rows != 2)
	})
	return s, ok
}

// isSettings reports whether a table is one of settings. Its header may well have a name of the model, such as value.
func (r *reader) isSettings(t *table, header int) bool {
	settings, below := 0, 0
	for row := range min(t.rows, searchedRows) {
		if _, ok := r.settingIn(t, row); ok {
			if settings++; row == header {
				return true
			}
			if row > header {
				below++
			}
		}
	}
	return settings > 0 && (header < 0 || 2*below >= min(t.rows, searchedRows)-header-1 && below > 0)
}

// isGlossary reports whether a table has several names of constants, and only text beside those that need numbers.
func (r *reader) isGlossary(t *table) bool {
	names, verdicts := 0, map[verdict]int{}
	for row := range min(t.rows, searchedRows) {
		s, _ := r.settingIn(t, row)
		if all := r.candidates(s.name.Text); len(all) > 0 && len(all[0].Columns) == 1 && !s.value.empty() {
			names++
			verdicts[r.fits(s.value, all[0].Columns[0])]++
		}
	}
	return names > 1 && verdicts[no] > 0 && verdicts[yes] == 0
}

// isSideways reports whether a table has its header down its first column.
func (r *reader) isSideways(t *table) bool {
	rows, named, lists := 0, 0, 0
	for row := range min(t.rows, searchedRows) {
		s, isSetting := r.settingIn(t, row)
		if s.value.empty() {
			continue
		}
		if rows++; r.candidates(s.name.Text) != nil {
			if named++; !isSetting {
				lists++
			}
		}
	}
	return !t.records && (lists >= 2 || lists == 1 && named == rows)
}

func (r *reader) readSettings(t *table) {
	var found, empty []setting
	for row := range t.rows {
		switch s, ok := r.settingIn(t, row); {
		case ok && s.value.empty():
			empty = append(empty, s)
		case ok:
			found = append(found, s)
		case s.value.empty():
		case r.candidates(s.name.Text) != nil && (len(found) > 0 || isNumber(s.value.Text)):
			fail(source.Errorf(s.value.Span, "%s is not a single value", s.name.Text).
				Notef("write it in the data syntax, as in {a, b}, [3, 5] or 1..4, or give it a table of its own"))
		case len(found) > 0 || isNumber(s.value.Text):
			r.list.Warnf(s.name.Span, "the model declares no %s, so this row is not used", quoted(s.name)).Suggest(s.name.Text, r.wanted())
		}
	}
	// A title may be the name of a constant too.
	for _, s := range empty {
		if !slices.ContainsFunc(found, func(other setting) bool { return calls(other.name.Text, s.name.Text) }) {
			fail(source.Errorf(s.value.Span, "%s: this cell is empty", s.name.Text))
		}
	}
	r.giveSettings(t, found)
}

// readShiftedSettings reads a table that has the names in a later column, and reports whether it is one. The values
// follow the names, unless there are only two columns.
func (r *reader) readShiftedSettings(t *table) bool {
	for names := 1; names < min(t.columns, sampledCells); names++ {
		values := names + 1
		if t.columns == 2 {
			values = 0
		}
		if values == t.columns {
			break
		}
		if pair := t.withColumns([]int{names, values}); r.isSettings(pair, -1) {
			r.readSettings(pair)
			return true
		}
	}
	return false
}

// readSettingsAbove reads those that stand among the titles of a table.
func (r *reader) readSettingsAbove(t *table, header int) {
	var found []setting
	for row := range header {
		if s, ok := r.settingIn(t, row); ok && !s.value.empty() {
			found = append(found, s)
		}
	}
	r.giveSettings(t, found)
}

func (r *reader) giveSettings(t *table, all []setting) {
	cells, warned := run{t, len(all), func(i int) cell { return all[i].value }}, false
	for i, s := range all {
		c := r.constant(s.name.Text, s.name.Span)
		switch {
		case len(s.rest) == 0:
		case isNumber(s.rest[0].Text) && isNumber(s.value.Text):
			fail(source.Errorf(s.rest[0].Span, "%s has one value, but this row has both %s and %s", c.Name, quoted(s.value), quoted(s.rest[0])).
				Notef("put double quotes round a cell that has the separator in it"))
		case !warned:
			r.list.Warnf(s.rest[0].Span, "settings have two columns, so this one is not used")
			warned = true
		}
		if c.isScalar() && len(c.Columns) == 1 {
			r.pending = append(r.pending, func() { r.give(t, c, s.name.Span, r.newValues(cells, c.Columns[0]).node(i)) })
		} else {
			r.give(t, c, s.name.Span, r.written(s.value))
		}
	}
}
