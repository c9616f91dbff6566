package flat

import "github.com/esra-lang/esra/pkg/internal/middle/arith"

// This file tabulates the terms that are functions of one node, such as its square or an entry of a table.

// Terms are followed to this depth, which reaches a table whose index is a small expression.
const deepestUnary = 5

// SoleSource returns the one node among some sources that r is a function of, or 0 if there is no such node.
func (m *Model) SoleSource(r Ref, isSource func(Ref) bool) Ref {
	var source Ref
	var visit func(r Ref, depth int) bool
	visit = func(r Ref, depth int) bool {
		switch op := m.Op(r); {
		case r == True:
			return true
		case isSource(r):
			if source == 0 {
				source = r
			}
			return source == r
		case depth == 0 || op.IsVariable() || op == Global || op == Mux || op == Iff:
			return false
		}
		unary := true
		m.Operands(r, func(operand Ref) { unary = unary && visit(operand, depth-1) })
		return unary
	}
	if !visit(r, deepestUnary) {
		return 0
	}
	return source
}

// ValueAt returns limits on a node when its SoleSource has a value.
func (m *Model) ValueAt(r, source Ref, value int64) arith.Interval {
	var at func(Ref) arith.Interval
	at = func(r Ref) arith.Interval {
		switch op := m.Op(r); {
		case r == source:
			return arith.Point(value)
		case r == True || op.IsInt() && m.BoundsOf(r).Fixed():
			return m.BoundsOf(r)
		case op.IsInt():
			return m.Image(r, at)
		case op == And:
			return m.conjunctionBounds(r, at)
		}
		var total arith.Interval
		for _, t := range m.Terms(r) {
			total = total.Add(at(t.Node).Scale(t.Coef))
		}
		return truthBounds(total.Within(m.Limits(r)), !total.Meet(m.Limits(r)).Empty())
	}
	return at(r)
}

func (m *Model) conjunctionBounds(r Ref, boundsOf func(Ref) arith.Interval) arith.Interval {
	sure, possible := true, true
	for _, arg := range m.Args(r) {
		truth := boundsOf(arg.Node())
		if arg < 0 {
			truth = arith.Point(1).Sub(truth)
		}
		sure, possible = sure && truth.Lo == 1, possible && truth.Hi == 1
	}
	return truthBounds(sure, possible)
}

func truthBounds(sure, possible bool) (bounds arith.Interval) {
	if sure {
		bounds.Lo = 1
	}
	if possible {
		bounds.Hi = 1
	}
	return bounds
}
