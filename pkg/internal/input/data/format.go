package data

import (
	"encoding/json"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// lineWidth is where Format breaks lines.
const lineWidth = 100

// Format returns the value of d in the data syntax, laid out for reading.
func Format(v Value, d *model.Decl, in *Instance) string {
	w := writer{in: in, width: lineWidth}
	w.grid = len(d.Index) > 1 && isRange(d.Index[len(d.Index)-1], in)
	return w.value(v, d.Type, isFunction(d), "")
}

// Inline returns a value of type t in the data syntax, on one line.
func Inline(v Value, t *model.Type, in *Instance) string {
	return writer{in: in}.value(v, t, t.Function, "")
}

// Plain is Inline for a sentence: names have no quotes, and a list is its items with spaces between them.
func Plain(v Value, t *model.Type, in *Instance) string {
	w := writer{in: in, plain: true}
	if !t.List && !t.Collection.Ordered() {
		return w.value(v, t, t.Function, "")
	}
	var items []string
	for pair := range v.(*Set).All {
		items = append(items, w.row(pair[1:], t.Entry()))
	}
	return strings.Join(items, " ")
}

// JSON returns the value of d as JSON.
func JSON(v Value, d *model.Decl, in *Instance) json.RawMessage {
	return json.RawMessage(writer{in: in, json: true}.value(v, d.Type, isFunction(d), ""))
}

// ColumnsOf returns the types of the columns of the indices of d, and of one of its values or of the members of its sets.
func ColumnsOf(d *model.Decl) (keys, members []*model.Type) {
	t := d.Type
	if t.Kind == model.Array {
		keys, t = model.TupleOf(t.Parts...).Columns(), t.Elem
	}
	if t.Kind == model.Set {
		t = t.Elem
	}
	return keys, t.Columns()
}

func isFunction(d *model.Decl) bool {
	return d.Shape == model.Mapping || d.Shape == model.Partial || d.Type.Function
}

func isRange(e *model.Expr, in *Instance) bool {
	return e.Op == model.OpRange || e.Op == model.OpRef && e.Decl.Range && in.Written[e.Decl] == nil
}

type writer struct {
	in   *Instance
	json bool
	// plain leaves names unquoted.
	plain bool
	// width is 0 for one line.
	width int
	// grid writes the last index of an array by position, which needs it to be written in ascending order.
	grid bool
}

// A table is an array or a function: rows of keys in ascending order, and an entry for each.
type table struct {
	columns []*model.Type
	key     func(i int) Row
	entry   func(i int, indent string) string
}

func (w writer) value(v Value, t *model.Type, function bool, indent string) string {
	switch v := v.(type) {
	case Row:
		return w.row(v, t)
	case *Array:
		return w.array(v, t, function, indent)
	case *Set:
		if t.List || t.Collection.Ordered() {
			return w.sequence(v, t.Entry(), indent)
		}
		if function {
			from, to := t.Elem.Parts[0], t.Elem.Parts[1]
			return w.table(table{
				columns: from.Columns(),
				key:     func(i int) Row { return v.At(int64(i)) },
				entry:   func(i int, _ string) string { return w.row(v.At(int64(i))[from.Width():], to) },
			}, 0, 0, int(v.Len()), indent)
		}
		return w.set(v, t.Elem, indent)
	}
	return ""
}

// sequence writes the entries of the pairs of a position and an entry.
func (w writer) sequence(pairs *Set, entry *model.Type, indent string) string {
	var items []string
	for pair := range pairs.All {
		items = append(items, w.row(pair[1:], entry))
	}
	return w.list("[", items, "]", indent, true)
}

// longRun is the length from which a set that is one run of integers is written as a range.
const longRun = 1000

func (w writer) set(s *Set, elem *model.Type, indent string) string {
	var items []string
	if !w.json && s.Len() >= longRun && elem.Kind == model.Int && len(s.runs) == 1 {
		return w.cell(s.runs[0].Lo, elem) + ".." + w.cell(s.runs[0].Hi, elem)
	}
	for member := range s.All {
		items = append(items, w.row(member, elem))
	}
	if w.json {
		return w.list("[", items, "]", indent, true)
	}
	return w.list("{", items, "}", indent, true)
}

func (w writer) array(a *Array, t *model.Type, function bool, indent string) string {
	size := len(a.Sets)
	if size == 0 && len(a.Cells) > 0 {
		size = len(a.Cells) / a.Width
	}
	return w.table(table{
		columns: model.TupleOf(t.Parts...).Columns(),
		key:     a.Key,
		entry: func(i int, indent string) string {
			inner := w
			inner.grid = false
			return inner.value(a.Entry(i), t.Elem, function, indent)
		},
	}, 0, 0, size, indent)
}

// table writes the entries from..to, whose keys agree before column, nested once for each column left.
func (w writer) table(t table, column, from, to int, indent string) string {
	var items []string
	last := column == len(t.columns)-1
	positional := w.grid && last
	for from < to {
		key, end := t.key(from)[column], from+1
		var item string
		if last {
			item = t.entry(from, indent+"  ")
		} else {
			for end < to && t.key(end)[column] == key {
				end++
			}
			item = w.table(t, column+1, from, end, indent+"  ")
		}
		label := w.cell(key, t.columns[column])
		if w.json && t.columns[column].Kind == model.Int {
			label = `"` + label + `"`
		}
		if !positional {
			item = label + ": " + item
		}
		items, from = append(items, item), end
	}
	switch {
	case w.json:
		return w.list("{", items, "}", indent, last)
	case positional:
		return w.list("[", items, "]", indent, true)
	}
	return w.list("#[", items, "]#", indent, last)
}

// list puts items on one line if they fit. Otherwise, with fill, it puts as many on each line as fit.
func (w writer) list(opener string, items []string, closer, indent string, fill bool) string {
	line := strings.Join(items, ", ")
	if w.width == 0 || len(items) == 0 || fill && len(indent)+utf8.RuneCountInString(line) <= w.width-20 {
		return opener + line + closer
	}
	fill = fill && !slices.ContainsFunc(items, func(item string) bool { return strings.HasSuffix(item, "}") })
	var out strings.Builder
	out.WriteString(opener)
	used := w.width
	for i, item := range items {
		if i > 0 {
			out.WriteByte(',')
		}
		length := utf8.RuneCountInString(item) + 2
		if used += length; !fill || used > w.width {
			out.WriteString("\n " + indent)
			used = len(indent) + 1 + length
		}
		out.WriteString(" " + item)
	}
	return out.String() + "\n" + indent + closer
}

func (w writer) row(row Row, t *model.Type) string {
	if t.Kind != model.Tuple {
		return w.cell(row[0], t)
	}
	cells := make([]string, len(row))
	for i, column := range t.Columns() {
		cells[i] = w.cell(row[i], column)
	}
	if w.json {
		return "[" + strings.Join(cells, ", ") + "]"
	}
	return "<" + strings.Join(cells, ", ") + ">"
}

func (w writer) cell(v int64, t *model.Type) string {
	switch {
	case t.Kind == model.Bool, t.Boolean && (v == 0 || v == 1):
		return strconv.FormatBool(v != 0)
	case t.Denominator != nil:
		denominator := t.Denominator.Int
		if t.Denominator.Op == model.OpRef {
			denominator = w.in.Values[t.Denominator.Decl].(Row)[0]
		}
		return FormatDecimal(big.NewRat(v, denominator))
	case t.Kind != model.Name || v < 0 || v >= int64(len(w.in.Names[t.Enum])):
		return strconv.FormatInt(v, 10)
	case w.plain:
		return source.Printable(w.in.Names[t.Enum][v])
	case w.json:
		return quote(w.in.Names[t.Enum][v], '"')
	}
	return Spell(w.in.Names[t.Enum][v])
}
