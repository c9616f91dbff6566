package minizinc

import (
	"strings"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// output writes the item that shows the user's variables, in the syntax of ESRA's data files. Each value has
// one spelling, so MiniZinc drops a solution that differs from an earlier one only in helpers.
func (w *writer) output() {
	w.showing = true
	var lines []string
	for _, reading := range w.model.Readings {
		w.begin(reading.Of.Span)
		d, entry := reading.Of, reading.Value
		locals := reading.Index
		if len(locals) < len(d.Index) {
			_, refs := term.Each("i", d.Index...)
			locals, entry = each(refs, func(ref *model.Expr) *model.Decl { return ref.Decl }), term.Entry(entry.Decl, d.Span, refs...)
		}
		lines = append(lines, "\n  "+concat(quote(d.Name+" = "), w.showArray(d.Index, locals, entry, nil), quote(";\n")).text)
	}
	w.item("output [%s\n]", strings.Join(lines, ","))
}

func concat(parts ...code) code {
	joined := infix(" ++ ", additive, parts...)
	joined.level = multiplicative // ++ is associative
	return joined
}

// showEach shows an item for each member of a set, in ascending order.
func (w *writer) showEach(s set, name string, item func(row []code) code) code {
	joined := func(l loop) code { return call("join", quote(", "), w.passed(l.giving(item(l.row)))) }
	switch {
	case s.native != nil || s.table != nil:
		return joined(s.members([]string{name}))
	case s.width == 1:
		return joined(w.through(name, w.integers(s)))
	}
	table := atom(w.locals.claim("members", w.globals))
	l, _ := w.rows(table, s.width, nil)
	return fill("(let { array[int, int] of int: %s = %s } in %s)", table, w.tabulate(s.members(nil)), joined(l))
}

func (w *writer) showArray(index []*model.Expr, locals []*model.Decl, entry *model.Expr, s *scope) code {
	if len(index) == 0 {
		return w.show(entry, s)
	}
	byPosition := w.isRange(index[0])
	entries := w.showEach(w.set(index[0], nil), locals[0].Name, func(key []code) code {
		inner := w.showArray(index[1:], locals[1:], entry, s.with(locals[:1], key))
		if byPosition {
			return inner
		}
		return concat(w.showRow(key, locals[0].Type), quote(": "), inner)
	})
	if byPosition {
		return concat(quote("["), entries, quote("]"))
	}
	return concat(quote("#["), entries, quote("]#"))
}

func (w *writer) show(e *model.Expr, s *scope) code {
	if e.Type.Kind != model.Set {
		return w.showRow(w.value(e, s).row, e.Type)
	}
	members := w.showEach(w.set(e, s), "member", func(row []code) code { return w.showRow(row, e.Type.Elem) })
	return concat(quote("{"), members, quote("}"))
}

func (w *writer) showRow(row []code, t *model.Type) code {
	switch {
	case t != nil && t.Boolean:
		return call("show", compare(row[0], "=", one))
	case t == nil || t.Kind == model.Int:
		return call("show", row[0])
	case t.Kind == model.Name:
		return call("esra_spell", w.spellings(t.Enum), row[0])
	}
	parts := []code{quote("<")}
	for i, column := range t.Columns() {
		parts = append(parts, w.showRow(row[i:], column), quote(", "))
	}
	parts[len(parts)-1] = quote(">")
	return concat(parts...)
}
