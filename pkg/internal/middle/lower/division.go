package lower

// This file translates quotients and remainders: by a table if the operands have few values, by one circuit for each
// value of a divisor that has very few, and else by one circuit for both operands. The circuits are in divider.go.

import (
	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
)

// The circuit for a constant divisor is a fraction of the general one, and far easier to reason about. So it pays to
// have one for each value of a divisor that has at most so many.
const mostDivisorCases = 4

// div returns x / y, rounded down. A divisor of 0 counts as 1. The dividend must not reach the least integer.
func (b *Builder) div(x, y expr) expr { return b.divide('/', x, y) }

// mod returns the remainder of x / y, which has the sign of y.
func (b *Builder) mod(x, y expr) expr { return b.divide('%', x, y) }

func (b *Builder) divide(operator byte, x, y expr) expr {
	switch {
	case y.terms == nil && y.offset == 0:
		return b.divide(operator, x, constant(1))
	case x.terms == nil && y.terms == nil && operator == '/':
		return constant(arith.FloorDiv(x.offset, y.offset))
	case x.terms == nil && y.terms == nil:
		return constant(arith.FloorMod(x.offset, y.offset))
	}
	return b.derive(operator, []expr{x, y}, func() expr {
		switch isTable := b.values(x)*b.values(y) <= tableLimit; {
		case y.terms != nil && (isTable || b.values(y) <= mostDivisorCases):
			return b.byCases(y, func(value int64) expr { return b.divide(operator, x, constant(value)) })
		case isTable:
			return b.byCases(x, func(value int64) expr { return b.divide(operator, constant(value), y) })
		case y.terms == nil && x.moderate() && y.moderate():
			return b.divideByConstant(operator, x, y.offset)
		}
		return b.divideByVariable(operator, x, y)
	})
}

// divideByConstant needs no signs: it counts x from a multiple of y. For a power of two that leaves only wires.
func (b *Builder) divideByConstant(operator byte, x expr, y int64) expr {
	if y < 0 {
		turned := b.divide(operator, b.scale(-1, x), constant(-y))
		if operator == '/' {
			return turned
		}
		return b.scale(-1, turned)
	}
	lo, hi := x.bounds()
	least := arith.FloorDiv(lo, y)
	// Where it takes no more bits, all divisors count from 0, and so share those of x.
	if least >= 0 && widthOf(0, hi) == widthOf(least*y, hi) {
		least = 0
	}
	base := least * y
	quotient, rest := b.divideUnsigned(b.bitsAbove(x, base, widthOf(base, hi)), b.bitsAbove(constant(y), 0, widthOf(0, y)))
	if operator == '/' {
		return b.sum(constant(least), b.fromBits(append(quotient, False), arith.Interval{Hi: (hi - base) / y}))
	}
	return b.fromBits(append(rest, False), arith.Interval{Hi: min(y-1, hi-base)})
}

func (b *Builder) divideByVariable(operator byte, x, y expr) expr {
	quotient, remainder := b.divideBits(b.signedBits(x), b.signedBits(y))
	if operator == '/' {
		return b.fromBits(quotient, x.interval().Div(y.interval()))
	}
	return b.fromBits(remainder, x.interval().Mod(y.interval()))
}

func (x expr) interval() arith.Interval {
	lo, hi := x.bounds()
	return arith.Interval{Lo: lo, Hi: hi}
}

// signedBits returns x in two's complement. A sign that is known is a constant.
func (b *Builder) signedBits(x expr) []Lit {
	lo, hi := x.bounds()
	vector := b.bitsAbove(x, 0, signedWidth(lo, hi))
	if lo >= 0 || hi < 0 {
		vector[len(vector)-1] = Bool(hi < 0)
	}
	return vector
}

// fromBits returns the integer that a vector spells in two's complement, which must be sure to lie within bounds.
func (b *Builder) fromBits(vector []Lit, bounds arith.Interval) expr {
	if bounds.Lo == bounds.Hi {
		return constant(bounds.Lo)
	}
	return b.newIntVar(data.Range(bounds.Lo, bounds.Hi), Binary, &function{binary: func() []Lit {
		above := b.newBitAdder(widthOf(bounds.Lo, bounds.Hi))
		above.addSigned(1, vector)
		above.addConstant(-1, bounds.Lo)
		return above.total()
	}}).asInt()
}
