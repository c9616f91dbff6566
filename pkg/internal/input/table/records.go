package table

// This file presents a JSON array of objects as a table.

import (
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/sheet"
)

// isRecords reports whether n is a JSON array of objects.
func isRecords(n *data.Node) bool {
	return n.JSON && n.Kind == data.ListNode && len(n.Items) > 0 &&
		!slices.ContainsFunc(n.Items, func(item data.Node) bool { return item.Kind != data.KeyedNode })
}

// standsAlone reports whether an array of objects is the value of its constant as JSON has it, and so is no table: an
// array of arrays by key, of entities, or of structs with just their fields.
func (r *reader) standsAlone(entry data.Entry) bool {
	c, first := r.byName[entry.Name], &entry.Node.Items[0]
	if c == nil || c.Record {
		return c != nil
	}
	has := func(names ...string) bool {
		return slices.ContainsFunc(first.Keys, func(key data.Node) bool {
			return slices.ContainsFunc(names, func(name string) bool { return calls(key.Text, name) })
		})
	}
	keys := c.keyColumns()
	if len(keys) > 0 && !slices.ContainsFunc(keys, func(k keyColumn) bool { return !has(k.headers()...) }) && len(first.Keys) > len(keys) {
		return false
	}
	if len(c.Columns) == 0 || c.Columns[0].Field == "" {
		return len(keys) > 1 && !has(c.Name)
	}
	isField := func(key data.Node) bool {
		return slices.ContainsFunc(c.Columns, func(column Column) bool { return column.Field == key.Text })
	}
	extra := false
	for _, record := range entry.Node.Items {
		for _, key := range record.Keys {
			if isField(key) {
				continue
			}
			// The columns of a struct within a struct are named like inner.field.
			if isInner := func(column Column) bool { return strings.HasPrefix(column.Field, key.Text+".") }; slices.ContainsFunc(c.Columns, isInner) {
				return true
			}
			extra = true
		}
	}
	return !extra || len(keys) > 1
}

// isUnused reports whether a table of records is only an entry that the model does not declare. Under a key of its own,
// it is so unless it has something that is still wanted, for a field may have the name of a constant by chance.
func (r *reader) isUnused(t *table) bool {
	if t.named == nil && r.headerScore(t, 0, true) == 0 {
		return true
	}
	if isWholeFile := t.entry.Span.Start < 0; isWholeFile || t.override || r.byName[t.name] != nil {
		return false
	}
	named := slices.Clone(r.candidates(t.name))
	for column := range t.columns {
		named = append(named, r.candidates(t.cell(0, column).Text)...)
	}
	return !slices.ContainsFunc(named, func(c *Constant) bool { return r.isWanted(c.Name) })
}

// fillFrom makes t the table of an array of objects.
func (t *table) fillFrom(array *data.Node) {
	var header []*data.Node
	seen := map[string]bool{}
	for _, record := range array.Items {
		for i, key := range record.Keys {
			if i < len(header) && header[i].Text == key.Text || seen[key.Text] {
				continue
			}
			seen[key.Text], header = true, append(header, &record.Keys[i])
		}
	}
	t.rows, t.columns, t.span, t.records, t.pointed = len(array.Items)+1, len(header), array.Span, true, true
	t.reaches = func(int, int) bool { return true }
	t.cell = func(row, column int) cell {
		if row == 0 {
			return cellOf(header[column])
		}
		record, name := &array.Items[row-1], header[column].Text
		if column >= len(record.Keys) || record.Keys[column].Text != name {
			column = slices.IndexFunc(record.Keys, func(key data.Node) bool { return key.Text == name })
		}
		if column < 0 {
			return cell{Cell: sheet.Cell{Span: record.Span}}
		}
		return cellOf(&record.Items[column])
	}
}

func cellOf(n *data.Node) cell {
	c := cell{sheet.Cell{Text: n.Span.Text(), Span: n.Span}, n}
	switch {
	case n.Kind == data.NameNode:
		c.Text = n.Text
	case c.Text == "null":
		c.Text, c.node = "", nil
	case n.Kind == data.IntNode || n.Kind == data.OtherNode:
		c.Kind = sheet.Number
	}
	return c
}
