package minizinc

import "github.com/esra-lang/esra/pkg/internal/lang/esra/model"

// listOver translates a list comprehension.
func (w *writer) listOver(e *model.Expr, s *scope) set {
	b := w.bind(e, s, nil)
	entry := w.value(e.Args[0], b.scope)
	columns := each(entry.row, func(column code) code { return w.passed(b.giving(column)) })
	return w.arraySet(columns, and(b.defined, b.forall(entry.defined)))
}

// listOfEntries translates a list whose entries are written out.
func (w *writer) listOfEntries(e *model.Expr, s *scope) set {
	all, width := w.values(e.Entries(), s), e.Type.Entry().Width()
	cells := make([][]code, width)
	for i, cell := range all.row {
		cells[i%width] = append(cells[i%width], cell)
	}
	return w.arraySet(each(cells, func(column []code) code { return list(column...) }), all.defined)
}

// arraySet returns the pairs of a position and its entry, given an array for each column of the entries.
func (w *writer) arraySet(arrays []code, defined code) set {
	columns := each(arrays, func(array code) code {
		switch {
		case w.showing:
			return call("array1d", array)
		case array.varies:
			return w.define("array[int] of var int", "entries", array)
		}
		return w.define("array[int] of int", "entries", array)
	})
	positions := call("index_set", columns[0])
	positions.varies = false
	pairs := func(l loop, pattern string) loop {
		position := l.row[0]
		entry := each(columns, func(column code) code { return fill(pattern, column, position, positions) })
		return l.giving(append([]code{position}, entry...)...)
	}
	members := func([]string) loop { return pairs(w.through("position", positions), "%[1]s[%[2]s]") }
	return set{defined: defined, members: members, starting: func(key []code) loop {
		if len(key) == 0 || key[0].varies {
			return members(nil).starting(key)
		}
		only := once(key[0]).where(compare(key[0], "in", positions))
		return pairs(only, "if %[2]s in %[3]s then %[1]s[%[2]s] else 0 endif").starting(key)
	}}
}
