package minizinc

import (
	"slices"
	"strconv"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// A layout is the way in which a declaration is kept, since MiniZinc 2.6 has no tuples.
type layout uint8

const (
	// asValues keeps integers. A tuple takes one more dimension, for its columns.
	asValues layout = iota
	asSets
	// asTable keeps constant sets of tuples as sorted rows, each after its indices.
	asTable
	// asImages keeps a constant total function as an array over its domain.
	asImages
	// asBits keeps varying sets of tuples as one Boolean for each member of the domain.
	asBits
)

// A store is the MiniZinc parameter or variable of a declaration.
type store struct {
	decl   *model.Decl
	name   code
	layout layout
	axes   []*axis
	// width is the number of columns of an entry, or of its members.
	width int
	// hull holds the members of every entry, under asSets.
	hull code
}

// An axis is one dimension of an array. MiniZinc indexes by ranges alone, so any other set is a sorted
// table, and the index is the number of a row.
type axis struct {
	set     *model.Expr
	width   int
	indices code
	table   *code
	// known is the set's value, or nil if the data does not give it.
	known *data.Set
}

// axes returns the dimensions for index sets: one for each, or for each factor of a product.
func (w *writer) axes(sets ...*model.Expr) []*axis {
	var all []*axis
	for _, e := range sets {
		switch {
		case e.Op == model.OpProduct:
			all = append(all, w.axes(e.Args...)...)
		case e.Op == model.OpRef && w.inlined[e.Decl]:
			all = append(all, w.axes(e.Decl.Value)...)
		default:
			digest := term.Sum(nil, e)
			if w.knownAxes[digest] == nil {
				w.knownAxes[digest] = w.newAxis(e)
			}
			all = append(all, w.knownAxes[digest])
		}
	}
	return all
}

func (w *writer) newAxis(e *model.Expr) *axis {
	s := w.set(e, nil)
	a := &axis{set: e, width: s.width, known: w.known(e), table: s.table}
	unbroken := w.isRange(e)
	if a.known != nil {
		unbroken = a.width == 1 && len(a.known.Runs()) <= 1
	}
	if unbroken {
		if a.indices = w.integers(s); e.Op != model.OpRef && e.Op != model.OpRange {
			a.indices = w.define("set of int", "indices", a.indices)
		}
		return a
	}
	if a.table == nil {
		table := w.define("array[int, int] of int", "keys", w.tabulate(s.members(nil)))
		a.table = &table
	}
	a.indices = call("index_set_1of2", *a.table)
	return a
}

// covers reports whether key is sure to be a member of the axis.
func (a *axis) covers(key code) bool {
	if n, err := strconv.ParseInt(key.text, 10, 64); err == nil && a.known != nil && a.table == nil && a.set.Type.Elem != nil {
		if a.set.Type.Elem.Kind == model.Name {
			n--
		}
		_, ok := a.known.FindInt(n)
		return ok
	}
	return key.within != nil && term.Same(key.within, a.set)
}

// A place is an entry of an array, if found holds. Its indices can be used if safe holds, which is no decision.
type place struct {
	indices     []code
	found, safe code
}

func (w *writer) place(axes []*axis, key []code) place {
	p := place{found: yes, safe: yes}
	for _, a := range axes {
		part := key[:a.width]
		key = key[a.width:]
		index, found := part[0], compare(part[0], "in", a.indices)
		if a.table != nil && varying(part) {
			l, row := w.rows(*a.table, a.width, part)
			index, found = l.sum(row), l.exists(yes)
		} else if a.table != nil {
			index = call("esra_row", *a.table, list(part...))
			found = compare(index, ">", zero)
		}
		switch {
		case a.width == 1 && a.covers(part[0]):
			found = yes
		case !index.varies:
			p.safe = and(p.safe, found)
		case a.known == nil || a.known.Len() == 0:
			p.safe = and(p.safe, compare(call("card", a.indices), ">", zero))
			fallthrough
		default:
			index = call("esra_nearest", index, a.indices)
		}
		p.indices, p.found = append(p.indices, index), and(p.found, found)
	}
	return p
}

// read returns what s holds at p and the further indices, or otherwise if that is not safe.
func (w *writer) read(s *store, p place, otherwise code, further ...code) code {
	c := s.name
	if indices := slices.Concat(p.indices, further); len(indices) > 0 {
		c = fill("%s[%s]", c, commas(indices))
	}
	if w.showing && c.varies {
		c = call("fix", c)
		c.varies = false
	}
	if p.safe.is(yes) {
		return c
	}
	return fill("if %s then %s else %s endif", p.safe, c, otherwise)
}

// entry returns the integer, name or tuple that s holds at key.
func (w *writer) entry(s *store, key []code) value {
	p := w.place(s.axes, key)
	if s.width == 1 {
		c := w.read(s, p, zero)
		if s.decl.Role == model.Variable && p.safe.is(yes) {
			c.within = s.decl.Domain
		}
		return scalar(c, p.found)
	}
	row := make([]code, s.width)
	for i := range row {
		row[i] = w.read(s, p, zero, number(i+1))
	}
	return value{row, p.found}
}

// storedSet returns the set that s holds at key.
func (w *writer) storedSet(s *store, key value) set {
	if s.layout == asImages {
		return w.function(s)
	}
	p := w.place(w.axes(s.decl.Index...), key.row)
	defined := and(key.defined, p.found)
	switch s.layout {
	case asSets:
		return w.nativeSet(w.read(s, p, nothing), s.hull, defined)
	case asBits:
		domain := w.set(s.decl.Domain, nil)
		has := func(row []code) code {
			bit := w.place(s.axes, slices.Concat(key.row, row))
			return and(bit.found, w.read(s, bit, no))
		}
		return set{defined: defined, has: has, members: func(names []string) loop {
			l := domain.members(names)
			return l.where(has(l.row))
		}}
	}
	return w.tableSet(s.name, s.width, value{key.row, defined})
}

// tableSet returns what follows key, in the rows of a table that start with it.
func (w *writer) tableSet(table code, width int, key value) set {
	starting := func(start []code) loop {
		l, _ := w.rows(table, len(key.row)+width, slices.Concat(key.row, start))
		return l.giving(l.row[len(key.row):]...)
	}
	result := set{defined: key.defined, starting: starting, members: func([]string) loop { return starting(nil) }}
	if len(key.row) == 0 {
		result.table = &table
	}
	return result
}

// function returns the pairs of a constant that is kept asImages.
func (w *writer) function(s *store) set {
	domain := w.set(s.decl.Domain, nil)
	pairs := func(l loop) loop { return l.giving(slices.Concat(l.row, w.entry(s, l.row).row)...) }
	return set{
		defined: yes,
		members: func(names []string) loop { return pairs(domain.members(names)) },
		starting: func(key []code) loop {
			if len(key) < domain.width {
				return pairs(domain.starting(key))
			}
			argument := key[:domain.width]
			return pairs(once(argument...).where(domain.has(argument))).starting(key)
		},
	}
}
