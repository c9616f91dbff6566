package minizinc

import (
	"fmt"
	"math"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/eval"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

const (
	// greatest is where an unbounded domain ends. It is the greatest integer that Gecode takes.
	greatest = math.MaxInt32 - 1
	// maxDimensions is how many MiniZinc's array literals can have.
	maxDimensions = 6
)

// known returns the value of a constant set outside any loop, or nil if the data does not settle it.
func (w *writer) known(e *model.Expr) *data.Set {
	if e.Type.Elem != nil && e.Type.Elem.Width() > 1 && e.Op != model.OpRef {
		return nil // a product may be huge
	}
	v, _ := eval.Constant(e, w.in)
	s, _ := v.(*data.Set)
	return s
}

// entryType returns the type of d, or of its entries if it is an array.
func entryType(d *model.Decl) *model.Type {
	if len(d.Index) > 0 {
		return d.Type.Elem
	}
	return d.Type
}

func (w *writer) declare(d *model.Decl, name string) {
	if w.isProduct(d) {
		w.inlined[d] = true
		return
	}
	s, t := &store{decl: d, name: code{text: name, varies: d.Role == model.Variable}, axes: w.axes(d.Index...)}, entryType(d)
	switch {
	case t.Kind != model.Set:
		s.width = t.Width()
	case t.Elem == nil || t.Elem.Width() == 1:
		s.layout, s.width = asSets, 1
	case d.Role == model.Variable:
		s.layout, s.width, s.axes = asBits, t.Elem.Width(), append(s.axes, w.axes(d.Domain)...)
	case d.Shape == model.Mapping && d.Domain != nil && len(d.Index) == 0 && (d.Value == nil || w.in.Values[d] != nil):
		s.layout, s.width, s.axes = asImages, t.Elem.Width()-d.Domain.Type.Elem.Width(), w.axes(d.Domain)
	default:
		s.layout, s.width = asTable, t.Elem.Width()
	}
	w.stores[d] = s
	if d.Role == model.Variable {
		w.variable(s)
	} else {
		w.constant(s)
	}
}

// isProduct reports whether d is only a name for a product, which need not be listed.
func (w *writer) isProduct(d *model.Decl) bool {
	if d.Value == nil || d.Value.Op != model.OpProduct {
		return false
	}
	given, ok := w.in.Values[d].(*data.Set)
	if !ok {
		return true
	}
	v, _ := eval.Constant(d.Value, w.in) // the data may override it
	written, ok := v.(*data.Set)
	return ok && written.Equal(given)
}

// dimensions returns the index sets of the MiniZinc array, if s is one.
func (s *store) dimensions() []code {
	all := each(s.axes, func(a *axis) code { return a.indices })
	if s.width > 1 && s.layout != asBits {
		all = append(all, span(one, number(s.width)))
	}
	return all
}

// kind returns the MiniZinc type of s, given that of an entry.
func (s *store) kind(entry string) string {
	if dimensions := s.dimensions(); len(dimensions) > 0 {
		return "array[" + commas(dimensions).text + "] of " + entry
	}
	return entry
}

func (w *writer) variable(s *store) {
	d, entry := s.decl, "bool"
	var domain set
	if s.layout != asBits {
		domain = w.set(d.Domain, nil)
		s.hull = w.hull(d.Domain)
		entry = s.hull.text
	}
	if s.layout == asSets {
		entry = "set of " + entry
	}
	w.comment(d.Note)
	w.item("%s: %s", s.kind("var "+entry), s.name.text)
	if s.layout == asValues && s.width > 1 {
		l := once()
		for _, index := range d.Index {
			l = l.nest(w.set(index, nil).members(nil))
		}
		w.require(l.forall(w.member(w.entry(s, l.row).row, domain, l.guard.is(yes))))
	}
}

// hull returns the integers in any column of a variable's domain, with its unbounded ends cut.
func (w *writer) hull(domain *model.Expr) code {
	if domain.Op == model.OpRef && w.inlined[domain.Decl] {
		return w.hull(domain.Decl.Value)
	}
	if domain.Op == model.OpProduct {
		return infix(" union ", setwise, each(domain.Args, w.hull)...)
	}
	s := w.set(domain, nil)
	if s.width > 1 {
		return call("array2set", w.passed(s.members(nil)))
	}
	lo, hi := int64(math.MinInt64), int64(math.MaxInt64)
	open := w.openEnds(domain)
	if open.below {
		lo = -greatest
	}
	if open.above {
		hi = greatest
	}
	if !open.below && !open.above {
		return w.integers(s)
	}
	// An end that the user wrote is left to the domain itself.
	return infix(" intersect ", setwise, w.integers(s), span(end(lo, true), end(hi, true)))
}

// ends says whether a set of integers goes on to inf, and to sup.
type ends struct{ below, above bool }

func (w *writer) openEnds(set *model.Expr) ends {
	below, above := model.OpenEnds(set, w.in.Given)
	open := ends{slices.Contains(below, true), slices.Contains(above, true)}
	if open == (ends{}) || set.Type.Kind != model.Set {
		return open
	}
	if s := w.known(set); s != nil {
		_, hasLeast := s.FindInt(math.MinInt64)
		_, hasGreatest := s.FindInt(math.MaxInt64)
		return ends{open.below && hasLeast, open.above && hasGreatest}
	}
	return open
}

func (w *writer) constant(s *store) {
	d, kind := s.decl, s.kind("int")
	switch s.layout {
	case asSets:
		kind, s.hull = s.kind("set of int"), call("array_union", call("array1d", s.name))
	case asTable:
		kind = fmt.Sprintf("array[int, 1..%d] of int", s.tableWidth())
	}
	w.comment(d.Note)
	switch given := w.in.Values[d]; {
	case given == nil && (d.IsFloat() || d.IsComputed()):
		refuse(d.Span, "decimals or several objectives without all their data")
	case given != nil:
		w.item("%s: %s = %s", kind, s.name.text, s.shaped(s.literals(given, w.openEnds(model.Ref(d, d.Span)))).text)
	case d.Value != nil:
		w.derivedConstant(s, kind)
	case d.Enum != nil && !w.model.Relational:
		w.item("%s: %s = index_set(%s)", kind, s.name.text, w.spellings(d.Enum).text)
	case s.layout == asTable:
		// The data may list the rows in any order, so the model uses a sorted copy.
		w.item("%s: %s", kind, s.name.text)
		s.name = w.define(kind, d.Name+"_sorted", call("esra_table", number(s.tableWidth()), call("array1d", s.name)))
	default:
		w.item("%s: %s", kind, s.name.text)
	}
}

func (s *store) tableWidth() int {
	width := s.width
	for _, a := range s.axes {
		width += a.width
	}
	return width
}

// shaped returns the value of s, given its entries in order.
func (s *store) shaped(cells []code) code {
	dimensions := s.dimensions()
	switch {
	case s.layout == asTable:
		dimensions = []code{span(one, number(len(cells)/s.tableWidth())), span(one, number(s.tableWidth()))}
	case len(dimensions) == 0:
		return cells[0]
	case len(dimensions) > maxDimensions:
		refuse(s.decl.Span, fmt.Sprintf("a constant of more than %d dimensions", maxDimensions))
	}
	return call(fmt.Sprintf("array%dd", len(dimensions)), append(dimensions, list(cells...))...)
}

// derivedConstant defines a constant that depends on an open parameter.
func (w *writer) derivedConstant(s *store, kind string) {
	d := s.decl
	var cells, conditions []code
	var whole code
	for _, e := range w.listedEntries(d, d.Value, d.Index) {
		if s.layout == asValues {
			v := w.value(e, nil)
			cells, conditions = append(cells, v.row...), append(conditions, v.defined)
			continue
		}
		members := w.set(e, nil)
		if conditions = append(conditions, members.defined); s.layout == asSets {
			cells = append(cells, w.integers(members))
		} else {
			whole = w.tabulate(members.members(nil))
		}
	}
	if s.layout != asTable {
		whole = s.shaped(cells)
	}
	if defined := and(conditions...); !defined.is(yes) {
		whole = call("assert", defined, quote(d.Name+" is undefined"), whole)
	}
	w.item("%s: %s = %s", kind, s.name.text, whole.text)
}

// listedEntries returns the entries of e, which is nested once for each of the index sets.
func (w *writer) listedEntries(d *model.Decl, e *model.Expr, index []*model.Expr) []*model.Expr {
	if len(index) == 0 {
		return []*model.Expr{e}
	}
	if !w.isRange(index[0]) || e.Op != model.OpList || w.stores[d].layout == asTable {
		refuse(d.Span, "the array "+d.Name+" without the data that it depends on")
	}
	var entries []*model.Expr
	for _, arg := range e.Args {
		entries = append(entries, w.listedEntries(d, arg, index[1:])...)
	}
	return entries
}

// literals returns the entries of s, or the cells of its table.
func (s *store) literals(v data.Value, open ends) []code {
	t := entryType(s.decl)
	var cells []code
	add := func(key, entry data.Value) {
		switch entry := entry.(type) {
		case data.Row:
			cells = append(cells, rowLiteral(entry, t)...)
		case *data.Set:
			if s.layout == asSets {
				cells = append(cells, setLiteral(entry, t.Elem, open))
				return
			}
			for row := range entry.All {
				if key != nil {
					cells = append(cells, rowLiteral(key.(data.Row), model.TupleOf(s.decl.Type.Parts...))...)
				}
				cells = append(cells, rowLiteral(row, t.Elem)[len(row)-s.width:]...)
			}
		}
	}
	array, ok := v.(*data.Array)
	if !ok {
		add(nil, v)
		return cells
	}
	for i := range len(array.Sets) + len(array.Cells)/max(array.Width, 1) {
		add(array.Key(i), array.Entry(i))
	}
	return cells
}

// origin is what MiniZinc's number for a value of type t exceeds ours by: its names count from 1.
func origin(t *model.Type) int64 {
	if t != nil && t.Columns()[0].Kind == model.Name {
		return 1
	}
	return 0
}

func rowLiteral(row data.Row, t *model.Type) []code {
	cells := make([]code, len(row))
	for i, column := range t.Columns() {
		cells[i] = integer(row[i] + origin(column))
	}
	return cells
}

func setLiteral(s *data.Set, member *model.Type, open ends) code {
	if s.Len() == 0 {
		return nothing
	}
	var parts, singles []code
	for _, run := range s.Runs() {
		lo, hi := run.Lo+origin(member), run.Hi+origin(member)
		if lo == hi {
			singles = append(singles, integer(lo))
		} else if lo+1 == hi && len(s.Runs()) > 1 {
			singles = append(singles, integer(lo), integer(hi))
		} else {
			parts = append(parts, span(end(lo, open.below), end(hi, open.above)))
		}
	}
	if len(singles) > 0 {
		parts = append(parts, fill("{%s}", commas(singles)))
	}
	if len(parts) > 2 {
		return call("array_union", list(parts...))
	}
	return infix(" union ", setwise, parts...)
}

// spellings returns the array that spells the names of an enum. Those that the data lacks stay open.
func (w *writer) spellings(enum *model.Enum) code {
	if name, ok := w.enums[enum]; ok {
		return name
	}
	const kind = "array[int] of string"
	stem := "names"
	if !w.model.Relational {
		stem = enum.Name + "_names"
	}
	name := atom(w.globals.claim(stem, w.locals))
	w.enums[enum] = name
	known := list(each(w.in.Names[enum], func(text string) code { return quote(data.Spell(text)) })...)
	switch open := w.in.Incomplete[enum] || w.model.Relational && w.open; {
	case !open:
		w.item("%s: %s = %s", kind, name.text, known.text)
	case len(w.in.Names[enum]) == 0:
		w.item("%s: %s", kind, name.text)
	default:
		more := w.globals.claim("more_"+stem, w.locals)
		w.item("%s: %s", kind, more)
		w.item("%s: %s = %s ++ %s", kind, name.text, known.text, more)
	}
	return name
}
