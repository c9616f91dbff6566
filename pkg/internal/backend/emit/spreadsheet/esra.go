package spreadsheet

// This file lays out the variables of ESRA.

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/sheet"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// FromESRA returns a variable with its value. A function, a sequence and a bag are the sets of their pairs, and an
// empty set in an array is a row of keys alone.
func FromESRA(d *model.Decl, value data.Value, in *data.Instance) Variable {
	keys, members := data.ColumnsOf(d)
	columns := slices.Concat(keys, members)
	return Variable{Name: d.Name, Header: header(d, members), Rows: func(yield func([]sheet.Cell) bool) {
		var cells []sheet.Cell
		emit := func(key, member data.Row) bool {
			cells = cells[:0]
			for i, n := range slices.Concat(key, member) {
				cells = append(cells, cellOf(n, columns[i], in))
			}
			return yield(cells)
		}
		array, isArray := value.(*data.Array)
		if !isArray {
			emitEntry(nil, value, emit)
			return
		}
		for i := range max(len(array.Sets), len(array.Cells)/max(1, array.Width)) {
			if !emitEntry(array.Key(i), array.Entry(i), emit) {
				return
			}
		}
	}}
}

func emitEntry(key data.Row, entry data.Value, emit func(key, member data.Row) bool) bool {
	set, isSet := entry.(*data.Set)
	if !isSet {
		return emit(key, entry.(data.Row))
	}
	for member := range set.All {
		if !emit(key, member) {
			return false
		}
	}
	return set.Len() > 0 || key == nil || emit(key, nil)
}

func cellOf(n int64, t *model.Type, in *data.Instance) sheet.Cell {
	switch {
	case t.Boolean || t.Kind == model.Bool:
		return Boolean(n != 0)
	case t.Kind == model.Name:
		return Name(in.Names[t.Enum][n])
	}
	return Integer(n)
}

// header names the columns as a table of data would: by their fields or sets, and the values by the variable.
func header(d *model.Decl, members []*model.Type) (titles []string) {
	for _, index := range d.Index {
		titles = append(titles, titlesOf(index, "index")...)
	}
	switch {
	case d.Collection() == model.Bag:
		return slices.Concat(titles, titlesOf(d.Domain, "member"), []string{d.Name})
	case d.Collection().Ordered():
		titles = append(titles, "position")
	case d.Codomain != nil:
		titles = append(titles, titlesOf(d.Domain, "key")...)
	}
	values := titlesOf(cmp.Or(d.Codomain, d.Domain), "value")
	if len(members) == 1 || len(values) == 1 && d.Shape != model.Relation {
		return append(titles, d.Name)
	}
	return append(titles, values...)
}

// titlesOf returns one for each column of the members of a set.
func titlesOf(set *model.Expr, unnamed string) (titles []string) {
	member := set.Type.Elem
	switch {
	case len(member.Fields) > 0:
		for i, field := range member.Fields {
			titles = append(titles, slices.Repeat([]string{field}, member.Parts[i].Width())...)
		}
	case set.Op == model.OpProduct:
		for _, factor := range set.Args {
			titles = append(titles, titlesOf(factor, unnamed)...)
		}
	case set.Op == model.OpRef:
		titles = slices.Repeat([]string{set.Decl.Name}, member.Width())
	default:
		titles = slices.Repeat([]string{unnamed}, member.Width())
	}
	return titles
}
