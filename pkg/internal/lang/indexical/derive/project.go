package derive

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// within projects low <= e <= high onto the variables of e. A nil bound is none.
func (d *deriver) within(e, low, high *expr) []*instr {
	if d.constant(e) || low == nil && high == nil {
		return nil
	}
	if access := d.element(e); access != nil {
		fits := func(item *expr) *expr {
			var tests []*expr
			if low != nil {
				tests = append(tests, atMost(low, d.high(item)))
			}
			if high != nil {
				tests = append(tests, atMost(d.low(item), high))
			}
			return and(tests...)
		}
		return d.projectElement(e, fits, func(item *expr) []*instr { return d.within(item, low, high) })
	}
	switch e.Op {
	case tree.OpVal:
		return narrow(e.Args[0], interval(low, high))
	case tree.OpB2I:
		var out []*instr
		if low != nil {
			out = when(positive(low), d.enforce(e.Args[0]))
		}
		if high != nil {
			out = append(out, when(positive(add(one, neg(high))), d.enforce(not(e.Args[0])))...)
		}
		return out
	case tree.OpNeg:
		return d.within(e.Args[0], neg(high), neg(low))
	case tree.OpAdd, tree.OpSumOver:
		return d.eachTerm(e, func(term, restLow, restHigh *expr) []*instr {
			return d.within(term, add(low, neg(restHigh)), add(high, neg(restLow)))
		})
	case tree.OpMul:
		var out []*instr
		for i, factor := range e.Args {
			out = append(out, d.unscale(factor, tree.New(tree.OpMul, without(e.Args, i)...), low, high, ceilDiv, floorDiv)...)
		}
		return out
	case tree.OpDiv:
		return d.unscale(e.Args[0], e.Args[1], low, high, leastDividend, greatestDividend)
	case tree.OpMin, tree.OpMinOver:
		return d.withinExtreme(e, tree.OpMin, low, high)
	case tree.OpMax, tree.OpMaxOver:
		return d.withinExtreme(e, tree.OpMax, high, low)
	}
	return nil
}

// eachTerm prunes each term of a sum, given the bounds of the sum of the others.
func (d *deriver) eachTerm(sum *expr, prune func(term, restLow, restHigh *expr) []*instr) []*instr {
	if sum.Op == tree.OpSumOver {
		term := sum.Args[1]
		restLow, restHigh := sumOfOthers(sum, d.low(term)), sumOfOthers(sum, d.high(term))
		return forall(sum.Symbol, sum.Args[0], prune(term, restLow, restHigh))
	}
	if len(sum.Args) > maxOperands {
		d.noteLong("sum")
		return nil
	}
	var out []*instr
	lows, highs := mapped(sum.Args, d.low), mapped(sum.Args, d.high)
	for i, term := range sum.Args {
		out = append(out, prune(term, add(without(lows, i)...), add(without(highs, i)...))...)
	}
	return out
}

// unscale bounds e, given bounds on its product with, or quotient by, a scale whose sign is known. For a
// positive scale, least and greatest turn a bound on the result into one on e.
func (d *deriver) unscale(e, scale, low, high *expr, least, greatest func(bound, scale *expr) *expr) []*instr {
	if d.constant(e) {
		return nil
	}
	across := func(side tree.Op, undo func(bound, scale *expr) *expr, bound *expr, scales []*expr) *expr {
		if bound == nil {
			return nil
		}
		return extreme(side, mapped(scales, func(by *expr) *expr { return undo(bound, by) })...)
	}
	signed := func(sign, low, high *expr, scales []*expr) []*instr {
		if sign.IsTruth(false) {
			return nil
		}
		return when(sign, d.within(e, across(tree.OpMin, least, low, scales), across(tree.OpMax, greatest, high, scales)))
	}
	ends := d.ends(scale)
	return append(signed(less(zero, d.low(scale)), low, high, ends),
		signed(less(d.high(scale), zero), neg(high), neg(low), mapped(ends, neg))...)
}

func leastDividend(q, divisor *expr) *expr {
	return add(mul(q, divisor), neg(mul(add(divisor, neg(one)), b2i(atMost(q, zero)))))
}

func greatestDividend(q, divisor *expr) *expr {
	return add(mul(q, divisor), mul(add(divisor, neg(one)), b2i(atMost(zero, q))))
}

// withinExtreme handles a minimum (side is OpMin) or a maximum. Every item obeys the bound all; the bound
// some falls on an item once no other can meet it.
func (d *deriver) withinExtreme(e *expr, side tree.Op, all, some *expr) []*instr {
	limit := func(item, all, some *expr) []*instr {
		if side == tree.OpMin {
			return d.within(item, all, some)
		}
		return d.within(item, some, all)
	}
	meets := func(item *expr) *expr {
		if side == tree.OpMin {
			return b2i(atMost(d.low(item), some))
		}
		return b2i(atMost(some, d.high(item)))
	}
	if e.Op.Binds() {
		item := e.Args[1]
		body := limit(item, all, nil)
		if some != nil {
			body = append(body, when(less(sumOfOthers(e, meets(item)), one), limit(item, nil, some))...)
		}
		return forall(e.Symbol, e.Args[0], body)
	}
	var out []*instr
	items := e.Args[0].Args
	for i, item := range items {
		out = append(out, limit(item, all, nil)...)
		if some != nil && len(items) <= maxOperands {
			out = append(out, when(less(add(mapped(without(items, i), meets)...), one), limit(item, nil, some))...)
		}
	}
	return out
}

// projectElement keeps the indices whose item fits, and prunes the item once its index is known.
func (d *deriver) projectElement(e *expr, fits func(item *expr) *expr, prune func(item *expr) []*instr) []*instr {
	access := d.element(e)
	at, all := access.Args[1], tree.New(tree.OpRng, access.Args[0])
	k, item := pick(e)
	return slices.Concat(d.confine(at, tree.Over(tree.OpFilter, k, all, fits(item))),
		forall(k, all, when(d.entailed(equal(at, tree.Ref(k))), prune(item))))
}

// exclude projects e != value onto the variables of e. The value no longer changes.
func (d *deriver) exclude(e, value *expr) []*instr {
	if d.constant(e) {
		return nil
	}
	if d.element(e) != nil {
		fits := func(item *expr) *expr { return or(less(d.low(item), value), less(value, d.high(item))) }
		return d.projectElement(e, fits, func(item *expr) []*instr { return d.exclude(item, value) })
	}
	switch e.Op {
	case tree.OpVal:
		return narrow(e.Args[0], minus(tree.Universe(), setOf(value)))
	case tree.OpB2I:
		return append(when(equal(value, zero), d.enforce(e.Args[0])), when(equal(value, one), d.enforce(not(e.Args[0])))...)
	case tree.OpNeg:
		return d.exclude(e.Args[0], neg(value))
	case tree.OpAdd, tree.OpSumOver:
		return d.eachTerm(e, func(term, restLow, restHigh *expr) []*instr {
			known := equal(restLow, restHigh)
			if d.constant(restLow) {
				known = tree.Truth(true)
			}
			return when(known, d.exclude(term, add(value, neg(restLow))))
		})
	case tree.OpMul:
		var out []*instr
		for i, factor := range e.Args {
			rest := tree.New(tree.OpMul, without(e.Args, i)...)
			by := d.low(rest)
			divides := connect(tree.OpAndThen, d.settled(rest), not(equal(by, zero)), equal(tree.New(tree.OpMod, value, by), zero))
			out = append(out, when(divides, d.exclude(factor, quotient(value, by)))...)
		}
		return out
	}
	return nil
}
