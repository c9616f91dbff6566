package eval

// This file warns where a model orders two names against a listing. A listing that was overruled is harmless
// anywhere else, for a domain is a set.

import (
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// An orderWarner goes through a model once.
type orderWarner struct {
	*binder
	// overruled holds the listings that have no warning yet.
	overruled []*listing
	visited   map[*model.Expr]bool
	locals    map[*model.Decl][]candidates
}

// candidates holds the values that one column can have. Nil allows any.
type candidates = *data.Set

func allows(values candidates, name int64) bool {
	if values == nil {
		return true
	}
	_, found := values.FindInt(name)
	return found
}

// warnOfOrder gives each overruled listing a warning at the first place where that matters, if there is one.
func (b *binder) warnOfOrder(m *model.Model, overruled []*listing) {
	if len(overruled) == 0 {
		return
	}
	w := &orderWarner{binder: b, overruled: overruled, visited: map[*model.Expr]bool{}, locals: map[*model.Decl][]candidates{}}
	for _, d := range m.Decls {
		if !b.in.Given[d] {
			w.visit(d.Value)
		}
		for _, e := range []*model.Expr{d.Domain, d.Codomain, d.Out, d.In} {
			w.visit(e)
		}
	}
	for _, e := range expressions(m) {
		w.visit(e)
	}
}

func (w *orderWarner) visit(e *model.Expr) {
	if e == nil || w.visited[e] || len(w.overruled) == 0 || w.ctx.Err() != nil {
		return
	}
	w.visited[e] = true
	for _, g := range e.Gens {
		columns := w.columns(g.Set)
		for _, local := range g.Locals {
			width := min(local.Type.Width(), len(columns))
			w.locals[local], columns = columns[:width], columns[width:]
		}
	}
	switch e.Op {
	case model.OpLt, model.OpLe, model.OpGt, model.OpGe, model.OpMin, model.OpMax:
		for i, left := range e.Args {
			if !hasName(left.Type) {
				break
			}
			for _, right := range e.Args[i+1:] {
				w.compared(e, left, right)
			}
		}
	case model.OpMinOver, model.OpMaxOver:
		if hasName(e.Type) {
			w.compared(e, e.Args[0], e.Args[0])
		}
	}
	for child := range e.Children {
		w.visit(child)
	}
	w.visit(e.Means)
}

func hasName(t *model.Type) bool {
	return slices.ContainsFunc(t.Columns(), func(column *model.Type) bool { return column.Kind == model.Name })
}

// compared warns if e, which orders two terms, may thereby order two names against a listing.
func (w *orderWarner) compared(e, left, right *model.Expr) {
	a, b := w.columns(left), w.columns(right)
	for i, column := range left.Type.Columns() {
		if column.Kind != model.Name {
			continue
		}
		w.overruled = slices.DeleteFunc(w.overruled, func(l *listing) bool {
			return w.warnOfInversion(e, l, a[i], b[i]) || w.warnOfInversion(e, l, b[i], a[i])
		})
	}
}

// warnOfInversion warns if l lists one of earlier before one of later that comes first, and reports whether it did.
func (w *orderWarner) warnOfInversion(e *model.Expr, l *listing, earlier, later candidates) bool {
	greatest := int64(-1)
	for _, name := range l.names {
		if name < greatest && allows(later, name) {
			w.warn(e, l, name, greatest)
			return true
		}
		if allows(earlier, name) {
			greatest = max(greatest, name)
		}
	}
	return false
}

func (w *orderWarner) warn(e *model.Expr, l *listing, first, second int64) {
	names := w.in.Names[l.domain.Enum]
	warning := w.list.Warnf(e.Span, "%s comes before %s here, although %s lists them the other way round",
		data.Spell(names[first]), data.Spell(names[second]), l.domain.Name)
	for _, shown := range append([]*listing{l}, l.overruled[first]...) {
		warning.Notef("%s lists %s", shown.domain.Name, shown.abridged(names, first, second))
	}
	warning.Notef("where listings contradict each other the longer wins, and of equals the first")
}

// abridged spells a listing. Of a long one it keeps the ends, and the given names.
func (l *listing) abridged(names []string, kept ...int64) string {
	const atEachEnd = 6
	var words []string
	for i, name := range l.names {
		if i < atEachEnd || i >= len(l.names)-atEachEnd || slices.Contains(kept, name) {
			words = append(words, data.Spell(names[name]))
		} else if words[len(words)-1] != "…" {
			words = append(words, "…")
		}
	}
	return "{" + strings.Join(words, ", ") + "}"
}

// columns returns the candidates for each column of a term, or of the members of a set.
func (w *orderWarner) columns(e *model.Expr) []candidates {
	member := e.Type
	for member.Elem != nil {
		member = member.Elem
	}
	if known := w.knownColumns(e); len(known) == member.Width() {
		return known
	}
	return make([]candidates, member.Width())
}

// knownColumns may return nil.
func (w *orderWarner) knownColumns(e *model.Expr) (all []candidates) {
	switch {
	case e.Op == model.OpTuple || e.Op == model.OpProduct:
		for _, arg := range e.Args {
			all = append(all, w.columns(arg)...)
		}
		return all
	case e.Op == model.OpImage:
		return w.columns(e.Args[0])[e.Args[1].Type.Width():]
	case e.Op == model.OpRef && e.Decl.Role == model.Local:
		return w.locals[e.Decl]
	case e.Op == model.OpRef && e.Decl.Role == model.Variable:
		if e.Decl.Codomain != nil {
			return slices.Concat(w.columns(e.Decl.Domain), w.columns(e.Decl.Codomain))
		}
		return w.columns(e.Decl.Domain)
	}
	switch value, _ := Constant(e, w.in); value := value.(type) {
	case data.Row:
		return columnsOf(data.NewSet(len(value), slices.Clone(value)))
	case *data.Set:
		return columnsOf(value)
	}
	return nil
}

func columnsOf(s *data.Set) []candidates {
	if s.Width() == 1 {
		return []candidates{s}
	}
	all := make([]candidates, s.Width())
	for i := range all {
		var values []int64
		for row := range s.All {
			values = append(values, row[i])
		}
		all[i] = data.NewSet(1, values)
	}
	return all
}
