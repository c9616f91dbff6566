package ground

import (
	"math"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// An array holds the entries of a constant or a variable, last index fastest. With no index it has one.
type array struct {
	index []*data.Set
	size  int64
	// width is the number of columns of an entry, or 0 if the entries are sets.
	width int64

	given *data.Array
	cells []integer
	sets  []*table
}

func (a *array) cell(i int64) integer {
	if a.given != nil {
		return flat.Const(a.given.Cells[i])
	}
	return a.cells[i]
}

func (a *array) row(i int64) []integer {
	if a.given != nil {
		return constants(nil, a.given.Cells[i*a.width:(i+1)*a.width])
	}
	return a.cells[i*a.width : (i+1)*a.width]
}

func (a *array) set(i int64) *table {
	if a.sets[i] == nil {
		a.sets[i] = &table{members: a.given.Sets[i]}
	}
	return a.sets[i]
}

func (g *grounder) array(e *model.Expr) *array {
	if e.Op != model.OpRef {
		panic(unexpected(e))
	}
	if e.Decl.Role == model.Variable {
		return &g.variables[e.Decl].array
	}
	given := g.in.Values[e.Decl].(*data.Array)
	a := &array{index: given.Index, size: 1, given: given, sets: make([]*table, len(given.Sets))}
	for _, index := range a.index {
		a.size *= index.Len()
	}
	if e.Type.Elem.Kind != model.Set {
		a.width = int64(e.Type.Elem.Width())
	}
	return a
}

// A choice lists the positions that a key may have, each with the literal that says it has that one.
type choice struct {
	positions  []int64
	conditions []lit
	// inside says that the key has one of them.
	inside lit
}

// subscripts compiles the indices of an OpIndex. The choice is valid until the next call.
func (g *grounder) subscripts(e *model.Expr, a *array) func() *choice {
	indices, keys := each(e.Args[1:], g.row), make([][]integer, len(e.Args)-1)
	certain, none := &choice{positions: []int64{0}, conditions: []lit{yes}}, &choice{inside: no}
	var key data.Row
	return func() *choice {
		defined, position, constant := yes, int64(0), true
		for i, index := range indices {
			var ok lit
			if keys[i], ok = index(); ok == no {
				return none
			}
			defined = g.both(defined, ok)
			if key = fixedPrefix(key[:0], keys[i]); len(key) < len(keys[i]) {
				constant = false
			} else if at, found := a.index[i].Find(key); found {
				position = position*a.index[i].Len() + at
			} else {
				return none
			}
		}
		if certain.positions[0], certain.inside = position, defined; constant {
			return certain
		}
		g.At = &e.Span
		all := &choice{positions: []int64{0}, conditions: []lit{yes}, inside: yes}
		for i, columns := range keys {
			all = g.cross(all, g.locate(columns, a.index[i]), a.index[i].Len())
		}
		if defined != yes {
			// An undefined index still has some value, which must not count as a position.
			for i, condition := range all.conditions {
				all.conditions[i] = g.both(defined, condition)
			}
			all.inside = g.both(defined, all.inside)
		}
		return all
	}
}

func (g *grounder) cross(outer, inner *choice, stride int64) *choice {
	g.Afford(saturatedProduct(int64(len(outer.positions)), int64(len(inner.positions))))
	all := &choice{inside: g.both(outer.inside, inner.inside)}
	for i, p := range outer.positions {
		for j, q := range inner.positions {
			all.positions = append(all.positions, p*stride+q)
			all.conditions = append(all.conditions, g.both(outer.conditions[i], inner.conditions[j]))
		}
	}
	return all
}

// locate returns the positions in members that a key may have.
func (g *grounder) locate(key []integer, members *data.Set) *choice {
	key = slices.Clone(key)
	domains, possible := make([]*data.Set, len(key)), int64(1)
	for i, column := range key {
		key[i] = g.Single(column)
		domains[i] = g.Domain(key[i])
		possible = saturatedProduct(possible, domains[i].Len())
		if key[i].Wide() {
			possible = math.MaxInt64 // it has values that its domain does not list
		}
	}
	c := &choice{}
	var columns []integer
	try := func(position int64, member data.Row) {
		g.Tick()
		for i, value := range member {
			if _, ok := domains[i].FindInt(value); !ok {
				return
			}
		}
		columns = constants(columns, member)
		c.positions, c.conditions = append(c.positions, position), append(c.conditions, g.sameRow(key, columns))
	}
	from, to := int64(0), members.Len()
	if prefix := fixedPrefix(nil, key); len(key) > 1 && len(prefix) > 0 {
		from, to = members.Starting(prefix)
	}
	if g.Afford(min(possible, to-from)); possible < to-from {
		combinations(domains, func(member data.Row) {
			if position, ok := members.Find(member); ok {
				try(position, member)
			}
		})
	} else {
		for position := from; position < to; position++ {
			try(position, members.At(position))
		}
	}
	switch {
	case int64(len(c.positions)) == possible:
		c.inside = yes
	case len(key) == 1:
		c.inside = g.Member(key[0], members)
	default:
		c.inside = g.Or(c.conditions...)
	}
	return c
}

// combinations visits the members of the product of sets in ascending order, as flat rows.
func combinations(sets []*data.Set, visit func(data.Row)) {
	if slices.ContainsFunc(sets, func(s *data.Set) bool { return s.Len() == 0 }) {
		return
	}
	var extend func(prefix data.Row, rest []*data.Set)
	extend = func(prefix data.Row, rest []*data.Set) {
		if len(rest) == 0 {
			visit(prefix)
			return
		}
		for member := range rest[0].All {
			extend(append(prefix, member...), rest[1:])
		}
	}
	extend(make(data.Row, 0, 8), sets)
}

// entry compiles an OpIndex whose value is a row.
func (g *grounder) entry(e *model.Expr, columns []integer) row {
	a := g.array(e.Args[0])
	subscripts := g.subscripts(e, a)
	return func() ([]integer, lit) {
		c := subscripts()
		if len(c.positions) == 1 && a.width == 1 {
			columns[0] = a.cell(c.positions[0])
		} else {
			g.selectRow(columns, c.conditions, c.inside, func(i int) []integer { return a.row(c.positions[i]) })
		}
		return columns, c.inside
	}
}

// setEntry compiles an OpIndex whose value is a set.
func (g *grounder) setEntry(e *model.Expr) func() (set, lit) {
	a := g.array(e.Args[0])
	subscripts := g.subscripts(e, a)
	return func() (set, lit) {
		c := subscripts()
		if len(c.positions) == 1 {
			return a.set(c.positions[0]), c.inside
		}
		picked := &selection{width: e.Type.Elem.Width(), conditions: append(slices.Clone(c.conditions), -c.inside)}
		for _, position := range c.positions {
			picked.options = append(picked.options, a.set(position))
		}
		return picked, c.inside
	}
}
