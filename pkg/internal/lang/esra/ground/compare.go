package ground

import (
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

func (g *grounder) comparison(e *model.Expr) func() lit {
	switch e.Args[0].Type.Kind {
	case model.Set:
		return compare(g, e, g.set, g.sameSet, nil)
	case model.Tuple:
		return compare(g, e, g.row, g.sameRow, g.rowAtMost)
	}
	if e.Op == model.OpNe {
		return compare(g, e, g.number, func(x, y integer) lit { return -g.Ne(x, y) }, nil)
	}
	return compare(g, e, g.number, g.same, g.atMost)
}

// compare compiles a comparison of any type, given its = and <=.
func compare[T any](g *grounder, e *model.Expr, compile func(*model.Expr) func() (T, lit), equal, atMost func(x, y T) lit) func() lit {
	left, right, test := compile(e.Args[0]), compile(e.Args[1]), atMost
	if e.Op == model.OpEq || e.Op == model.OpNe {
		test = equal
	}
	if e.Op == model.OpLt || e.Op == model.OpGe {
		left, right = right, left
	}
	negate := e.Op == model.OpNe || e.Op == model.OpLt || e.Op == model.OpGt
	return func() lit {
		x, xDefined := left()
		y, yDefined := right()
		defined := g.both(xDefined, yDefined)
		if defined == no {
			return no
		}
		g.At = &e.Span
		holds := test(x, y)
		if negate {
			holds = -holds
		}
		return g.both(defined, holds)
	}
}

func fixedPair(x, y integer) (p, q int64, fixed bool) {
	p, xFixed := x.Fixed()
	q, yFixed := y.Fixed()
	return p, q, xFixed && yFixed
}

func (g *grounder) same(x, y integer) lit {
	if p, q, fixed := fixedPair(x, y); fixed {
		return flat.Bool(p == q)
	}
	return g.Eq(x, y)
}

func (g *grounder) atMost(x, y integer) lit {
	if p, q, fixed := fixedPair(x, y); fixed {
		return flat.Bool(p <= q)
	}
	return g.Le(x, y)
}

func (g *grounder) sameRow(xs, ys []integer) lit {
	for i := range xs {
		if p, q, fixed := fixedPair(xs[i], ys[i]); fixed && p != q {
			return no
		}
	}
	holds := yes
	for i := range xs {
		holds = g.both(holds, g.same(xs[i], ys[i]))
	}
	return holds
}

func (g *grounder) rowAtMost(xs, ys []integer) lit {
	holds := yes
	for i := len(xs) - 1; i >= 0; i-- {
		if holds == yes {
			holds = g.atMost(xs[i], ys[i])
		} else {
			holds = g.both(g.atMost(xs[i], ys[i]), g.Or(-g.atMost(ys[i], xs[i]), holds))
		}
	}
	return holds
}

func (g *grounder) membership(e *model.Expr) func() lit {
	member, within := g.compared(e.Args[0]), g.searched(e.Args[1])
	return func() lit {
		row, rowDefined := member()
		s, setDefined := within()
		defined := g.both(rowDefined, setDefined)
		if defined == no {
			return no
		}
		g.At = &e.Span
		if e.Op == model.OpNotIn {
			return g.both(defined, -s.has(g, row))
		}
		return g.both(defined, s.has(g, row))
	}
}

func (g *grounder) allDifferent(e *model.Expr) func() lit {
	a := g.array(e.Args[0])
	return func() lit {
		g.At = &e.Span
		if a.width == 1 {
			entries := make([]integer, a.size)
			for i := range entries {
				entries[i] = a.cell(int64(i))
			}
			return g.AllDifferent(entries)
		}
		g.Afford(saturatedProduct(a.size, a.size) / 2)
		var differ []lit
		for i := range a.size {
			for j := range i {
				if a.width == 0 {
					differ = append(differ, -g.sameSet(a.set(i), a.set(j)))
				} else {
					differ = append(differ, -g.sameRow(a.row(i), a.row(j)))
				}
			}
		}
		return g.all(differ)
	}
}
