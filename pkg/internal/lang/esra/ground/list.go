package ground

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
)

// A list is a set as rows of terms, each under a guard. Rows may be equal.
type list struct {
	width  int
	guards []lit
	cells  []integer

	// keys holds the leading columns that are constant in every row, and rows the rows that start with
	// each key. keys is nil if the first column varies.
	keys   *data.Set
	rows   [][]int
	listed *table
}

func (l *list) add(guard lit, columns []integer) {
	l.guards, l.cells = append(l.guards, guard), append(l.cells, columns...)
}

func (l *list) row(i int) []integer { return l.cells[i*l.width : (i+1)*l.width] }

// finish indexes l, or returns a table if all its rows are constants.
func (l *list) finish(g *grounder) set {
	fixed := l.width
	var cells data.Row
	for i := range l.guards {
		fixed = len(fixedPrefix(cells[:0], l.row(i)[:fixed]))
	}
	if fixed == 0 {
		return l
	}
	for i := range l.guards {
		cells = fixedPrefix(cells, l.row(i)[:fixed])
	}
	if fixed == l.width {
		return g.gather(l.width, cells, l.guards)
	}
	l.keys = data.NewSet(fixed, cells)
	l.rows = make([][]int, l.keys.Len())
	for i := range l.guards {
		position, _ := l.keys.Find(cells[i*fixed : (i+1)*fixed])
		l.rows[position] = append(l.rows[position], i)
	}
	return l
}

// keyed reports whether each row has a constant key of its own, as in the array of a mapping.
func (l *list) keyed() bool { return l.keys != nil && len(l.rows) == len(l.guards) }

// candidates returns the rows that may start with prefix.
func (l *list) candidates(prefix []integer) []int {
	if key := fixedPrefix(nil, prefix); l.keys != nil && len(key) >= l.keys.Width() {
		if position, ok := l.keys.Find(key[:l.keys.Width()]); ok {
			return l.rows[position]
		}
		return nil
	}
	all := make([]int, len(l.guards))
	for i := range all {
		all[i] = i
	}
	return all
}

func (l *list) has(g *grounder, row []integer) lit {
	var ways []lit
	for _, i := range l.candidates(row) {
		ways = append(ways, g.both(l.guards[i], g.sameRow(l.row(i), row)))
	}
	return g.Or(ways...)
}

// narrow reports whether listing the possible members is cheaper than comparing the rows in pairs.
func (l *list) narrow(g *grounder) bool {
	for i := range l.guards {
		possible := int64(1)
		for _, column := range l.row(i) {
			possible = saturatedProduct(possible, g.Domain(column).Len())
		}
		if possible > max(1024, int64(len(l.guards))) {
			return false
		}
	}
	return true
}

// firsts returns for each row the literal that says that it is a member and no earlier row is the same.
func (l *list) firsts(g *grounder) []lit {
	firsts := slices.Clone(l.guards)
	for i := range firsts {
		for _, j := range l.candidates(l.row(i)) {
			if j < i {
				firsts[i] = g.both(firsts[i], -g.both(l.guards[j], g.sameRow(l.row(i), l.row(j))))
			}
		}
	}
	return firsts
}

func (l *list) card(g *grounder) integer {
	if !l.keyed() && l.narrow(g) {
		return l.table(g).card(g)
	}
	return g.Count(l.firsts(g))
}

func (l *list) table(g *grounder) *table {
	if l.listed != nil {
		return l.listed
	}
	var cells []int64
	var guards []lit
	var columns []integer
	row, domains := make([]integer, l.width), make([]*data.Set, l.width)
	for i, guard := range l.guards {
		possible := int64(1)
		for j, column := range l.row(i) {
			row[j] = g.Single(column)
			domains[j] = g.Domain(row[j])
			possible = saturatedProduct(possible, domains[j].Len())
		}
		g.Afford(max(possible, int64(len(guards))))
		combinations(domains, func(member data.Row) {
			g.Tick()
			columns = constants(columns, member)
			if present := g.both(guard, g.sameRow(row, columns)); present != no {
				cells, guards = append(cells, member...), append(guards, present)
			}
		})
	}
	l.listed = g.gather(l.width, cells, guards)
	return l.listed
}
