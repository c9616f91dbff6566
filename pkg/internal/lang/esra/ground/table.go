package ground

import (
	"math"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// A table is a set as its possible members, each with the literal that says it is one.
type table struct {
	members *data.Set
	// guards is nil for a constant set.
	guards []lit
	// keys holds the first columns of the members, once an image has needed them.
	keys *data.Set
}

func (t *table) table(*grounder) *table { return t }

func (t *table) guard(i int64) lit {
	if t.guards == nil {
		return yes
	}
	return t.guards[i]
}

// tabulate returns the table of the members to which guard gives a literal other than no.
func (g *grounder) tabulate(members *data.Set, guard func(columns []integer) lit) *table {
	g.Afford(members.Len())
	var cells []int64
	var guards []lit
	var columns []integer
	for member := range members.All {
		g.Tick()
		columns = constants(columns, member)
		if l := guard(columns); l != no {
			cells, guards = append(cells, member...), append(guards, l)
		}
	}
	return newTable(data.NewSet(members.Width(), cells), guards)
}

func newTable(members *data.Set, guards []lit) *table {
	if !slices.ContainsFunc(guards, func(l lit) bool { return l != yes }) {
		guards = nil
	}
	return &table{members: members, guards: guards}
}

// gather returns the table of rows that may repeat, each under its guard.
func (g *grounder) gather(width int, cells []int64, guards []lit) *table {
	members := data.NewSet(width, cells)
	ways := make([][]lit, members.Len())
	for i, guard := range guards {
		position, _ := members.Find(cells[i*width : (i+1)*width])
		if ways[position] == nil {
			ways[position] = guards[i : i+1 : i+1]
		} else {
			ways[position] = append(ways[position], guard)
		}
	}
	merged := make([]lit, len(ways))
	for i, way := range ways {
		merged[i] = g.Or(way...)
	}
	return newTable(members, merged)
}

func (t *table) has(g *grounder, row []integer) lit {
	var buffer [4]int64
	if key := fixedPrefix(buffer[:0], row); len(key) == len(row) {
		if position, ok := t.members.Find(key); ok {
			return t.guard(position)
		}
		return no
	}
	if t.guards == nil && len(row) == 1 {
		return g.Member(row[0], t.members)
	}
	c := g.locate(row, t.members)
	if t.guards == nil {
		return c.inside
	}
	outcomes := make([]lit, len(c.positions), len(c.positions)+1)
	for i, position := range c.positions {
		outcomes[i] = t.guards[position]
	}
	return g.Mux(append(c.conditions, -c.inside), append(outcomes, no))
}

func (t *table) card(g *grounder) integer {
	if t.guards != nil {
		return g.Count(t.guards)
	}
	if t.members.Len() == math.MaxInt64 {
		panic(source.Abort{Err: source.Errorf(*g.At, "overflow: the size of this set does not fit in 64 bits")})
	}
	return flat.Const(t.members.Len())
}

// An interval is a range with an end that varies.
type interval struct {
	lo, hi integer
	listed *table
}

func (r *interval) has(g *grounder, row []integer) lit {
	return g.both(g.atMost(r.lo, row[0]), g.atMost(row[0], r.hi))
}

func (r *interval) card(g *grounder) integer {
	return g.Max(integer{}, g.Add(g.Sub(r.hi, r.lo), flat.Const(1)))
}

func (r *interval) table(g *grounder) *table {
	if r.listed == nil {
		r.lo, r.hi = g.Single(r.lo), g.Single(r.hi)
		lo, _ := r.lo.Bounds()
		_, hi := r.hi.Bounds()
		r.listed = g.tabulate(data.Range(lo, hi), func(row []integer) lit { return r.has(g, row) })
	}
	return r.listed
}
