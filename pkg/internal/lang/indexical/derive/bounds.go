package derive

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// boundable reports whether bound can read the integer or Boolean e.
func (d *deriver) boundable(e *expr) bool {
	if d.constant(e) || e.Type == tree.BoolType && e.Op != tree.OpIndex {
		return true
	}
	switch e.Op {
	case tree.OpVal, tree.OpB2I:
		return e.Args[0].Op != tree.OpIndex || d.boundable(e.Args[0])
	case tree.OpIndex:
		return d.boundable(e.Args[1])
	case tree.OpNeg, tree.OpAdd, tree.OpMul, tree.OpDiv:
		return d.allBoundable(e.Args)
	case tree.OpMod:
		// The remainder of inf or sup is not smaller than the divisor.
		return !mayBeInfinite(e.Args[0]) && d.allBoundable(e.Args)
	case tree.OpMin, tree.OpMax:
		return e.Args[0].Op == tree.OpSet && d.allBoundable(e.Args[0].Args)
	case tree.OpSumOver, tree.OpMinOver, tree.OpMaxOver:
		return d.constant(e.Args[0]) && d.boundable(e.Args[1])
	}
	return false
}

func (d *deriver) allBoundable(es []*expr) bool {
	return !slices.ContainsFunc(es, func(e *expr) bool { return !d.boundable(e) })
}

func (d *deriver) low(e *expr) *expr  { return d.bound(tree.OpMin, e) }
func (d *deriver) high(e *expr) *expr { return d.bound(tree.OpMax, e) }

func over(side tree.Op) tree.Op {
	if side == tree.OpMin {
		return tree.OpMinOver
	}
	return tree.OpMaxOver
}

// bound gives the lower (OpMin) or upper (OpMax) bound of e over the assignments that define it. It only
// tightens as the store shrinks, and is e's value when all is fixed.
func (d *deriver) bound(side tree.Op, e *expr) *expr {
	if d.constant(e) {
		return e
	}
	same := func(arg *expr) *expr { return d.bound(side, arg) }
	if access := d.element(e); access != nil {
		k, item := pick(e)
		return tree.Over(over(side), k, d.positions(access), same(item))
	}
	switch e.Op {
	case tree.OpVal:
		return tree.New(side, e.Args[0])
	case tree.OpB2I:
		if side == tree.OpMin {
			return b2i(d.entailed(e.Args[0]))
		}
		return b2i(d.satisfiable(e.Args[0]))
	case tree.OpNeg:
		return neg(d.bound(duals[side], e.Args[0]))
	case tree.OpAdd:
		return add(mapped(e.Args, same)...)
	case tree.OpMul:
		return d.productBound(side, e.Args[0], tree.New(tree.OpMul, e.Args[1:]...))
	case tree.OpDiv:
		return d.quotientBound(side, e.Args[0], e.Args[1])
	case tree.OpMod:
		return d.remainderBound(side, e.Args[0], e.Args[1])
	case tree.OpMin, tree.OpMax:
		return extreme(e.Op, mapped(e.Args[0].Args, same)...)
	}
	return tree.Over(e.Op, e.Symbol, e.Args[0], same(e.Args[1]))
}

// ends lists the bounds of e, once if they are the same.
func (d *deriver) ends(e *expr) []*expr {
	if d.constant(e) {
		return []*expr{e}
	}
	return []*expr{d.low(e), d.high(e)}
}

// towards gives the bound of e that makes side's bound of e scaled by the literal factor.
func (d *deriver) towards(side tree.Op, e, factor *expr) *expr {
	if factor.Int < 0 {
		side = duals[side]
	}
	return d.bound(side, e)
}

func (d *deriver) productBound(side tree.Op, a, b *expr) *expr {
	switch {
	case a.Op == tree.OpInt:
		return mul(a, d.towards(side, b, a))
	case b.Op == tree.OpInt:
		return mul(d.towards(side, a, b), b)
	}
	var corners []*expr
	for _, x := range d.ends(a) {
		for _, y := range d.ends(b) {
			corners = append(corners, mul(x, y))
		}
	}
	return extreme(side, corners...)
}

func (d *deriver) quotientBound(side tree.Op, a, b *expr) *expr {
	by := func(divisor *expr) *expr {
		return extreme(side, mapped(d.ends(a), func(end *expr) *expr { return quotient(end, divisor) })...)
	}
	switch {
	case b.Op == tree.OpInt:
		return quotient(d.towards(side, a, b), b)
	case d.constant(b):
		return by(b)
	}
	// A quotient is extreme at an end of the divisor's negative or positive part.
	low, high := d.low(b), d.high(b)
	k, divisor := newIndex("k")
	divisors := minus(inter(setOf(low, tree.Number(-1), one, high), interval(low, high)), setOf(zero))
	return tree.Over(over(side), k, divisors, by(divisor))
}

// remainderBound is exact when both operands are fixed. Until then it uses that a remainder lies between
// zero and the dividend, and is smaller than the divisor.
func (d *deriver) remainderBound(side tree.Op, a, b *expr) *expr {
	other := duals[side]
	limit := add(extreme(tree.OpMax, d.high(b), neg(d.low(b))), tree.Number(-1))
	if small(b) {
		limit = tree.Number(max(b.Int, -b.Int) - 1)
	}
	if side == tree.OpMin {
		limit = neg(limit)
	}
	loose := extreme(side, zero, extreme(other, limit, d.bound(side, a)))
	k, divisor := newIndex("k")
	ready := tree.Over(tree.OpFilter, k, setOf(d.low(b)), and(d.settled(a), d.settled(b), not(equal(divisor, zero))))
	return extreme(other, loose, tree.Over(over(other), k, ready, tree.New(tree.OpMod, d.low(a), divisor)))
}

// settled tests that e has one value left.
func (d *deriver) settled(e *expr) *expr { return equal(d.low(e), d.high(e)) }

// variable gives X if e is val(X) and X is the same variable in every assignment; otherwise nil.
func (d *deriver) variable(e *expr) *expr {
	if e.Op == tree.OpVal && d.element(e) == nil {
		return e.Args[0]
	}
	return nil
}

// values gives a set that holds every value of e.
func (d *deriver) values(e *expr) *expr {
	if d.constant(e) {
		return setOf(e)
	}
	if x := d.variable(e); x != nil {
		return tree.New(tree.OpDom, x)
	}
	return interval(d.low(e), d.high(e))
}

// element gives the OpIndex of a[i] or val(X[i]) if i reads variables; otherwise nil.
func (d *deriver) element(e *expr) *expr {
	if e.Op == tree.OpVal {
		e = e.Args[0]
	}
	if e.Op == tree.OpIndex && !d.constant(e.Args[1]) {
		return e
	}
	return nil
}

// positions gives the indices that an element may yet have.
func (d *deriver) positions(access *expr) *expr {
	return inter(tree.New(tree.OpRng, access.Args[0]), d.values(access.Args[1]))
}

// pick gives the element e at a new index k.
func pick(e *expr) (k *tree.Symbol, item *expr) {
	if e.Op == tree.OpVal {
		k, item = pick(e.Args[0])
		return k, tree.New(tree.OpVal, item)
	}
	k, at := newIndex("k")
	return k, tree.New(tree.OpIndex, e.Args[0], at)
}
