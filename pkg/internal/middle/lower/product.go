package lower

import (
	"math"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
)

// tableLimit is the number of pairs of values up to which a product or quotient is a table.
const tableLimit = 1 << 12

// values returns how many values x has, if it can be taken value by value, and else more than any limit.
func (b *Builder) values(x expr) int64 {
	if n := b.domain(x).Len(); n <= directLimit && allUnary(x.list()) {
		return n
	}
	return 1 << 30
}

// byCases returns f of the value of x.
func (b *Builder) byCases(x expr, f func(value int64) expr) expr {
	x = b.single(x)
	var conditions []Lit
	var results []expr
	for row := range b.domain(x).All {
		conditions, results = append(conditions, b.eq(x, constant(row[0]))), append(results, f(row[0]))
	}
	return b.element(conditions, results)
}

func (b *Builder) scale(factor int64, x expr) expr { return b.combine(expr{}, factor, x) }

// mul returns x times y.
func (b *Builder) mul(x, y expr) expr {
	switch {
	case x.terms == nil:
		return b.scale(x.offset, y)
	case y.terms == nil:
		return b.scale(y.offset, x)
	case b.values(x) > b.values(y):
		x, y = y, x
	}
	xLo, xHi := x.bounds()
	yLo, yHi := y.bounds()
	corners := [4]int64{b.times(xLo, yLo), b.times(xLo, yHi), b.times(xHi, yLo), b.times(xHi, yHi)}
	lo, hi := min(corners[0], corners[1], corners[2], corners[3]), max(corners[0], corners[1], corners[2], corners[3])
	return b.derive('*', []expr{x, y}, func() expr {
		switch {
		case b.values(x) <= directLimit && b.eq(x, y) == True:
			return b.byCases(x, func(value int64) expr { return constant(value * value) })
		case b.values(x) == 2 || b.values(x)*b.values(y) <= tableLimit:
			return b.byCases(x, func(value int64) expr { return b.scale(value, y) })
		}
		return b.newIntVar(data.Range(lo, hi), Binary, &function{binary: func() []Lit {
			t := b.newBitAdder(widthOf(lo, hi))
			t.addProduct(x, y)
			t.addConstant(-1, lo)
			return t.total()
		}}).asInt()
	})
}

// div returns x / y, rounded down. A divisor of 0 counts as 1.
func (b *Builder) div(x, y expr) expr { return b.divide('/', x, y) }

// mod returns the remainder of x / y, which has the sign of y. A divisor of 0 counts as 1.
func (b *Builder) mod(x, y expr) expr { return b.divide('%', x, y) }

func (b *Builder) divide(operator byte, x, y expr) expr {
	switch {
	case y.terms == nil && y.offset == 0:
		return b.divide(operator, x, constant(1))
	case x.terms == nil && y.terms == nil && operator == '/':
		return constant(b.quotient(x.offset, y.offset))
	case x.terms == nil && y.terms == nil:
		return constant(arith.FloorMod(x.offset, y.offset))
	}
	return b.derive(operator, []expr{x, y}, func() expr {
		switch {
		case b.values(x)*b.values(y) > tableLimit:
			return b.longDivision(operator, x, y)
		case y.terms == nil:
			return b.byCases(x, func(value int64) expr { return b.divide(operator, constant(value), y) })
		}
		return b.byCases(y, func(value int64) expr { return b.divide(operator, x, constant(value)) })
	})
}

func (b *Builder) quotient(p, q int64) int64 {
	if p == math.MinInt64 && q == -1 {
		b.overflow()
	}
	return arith.FloorDiv(p, q)
}

// longDivision makes new variables for the quotient and the remainder, which x and y determine.
func (b *Builder) longDivision(operator byte, x, y expr) expr {
	zero := b.eq(y, expr{})
	y = b.element([]Lit{zero, -zero}, []expr{constant(1), y})
	xLo, xHi := x.bounds()
	yLo, yHi := y.bounds()
	lo, hi := int64(math.MaxInt64), int64(math.MinInt64)
	for _, divisor := range []int64{yLo, yHi, -1, 1} {
		if divisor != 0 && yLo <= divisor && divisor <= yHi {
			p, q := b.quotient(xLo, divisor), b.quotient(xHi, divisor)
			lo, hi = min(lo, p, q), max(hi, p, q)
		}
	}
	remainder := b.derive('r', []expr{x, y}, func() expr { return b.newInt(data.Range(min(yLo, -1)+1, max(yHi, 1)-1), 0) })
	quotient := b.derive('q', []expr{x, y}, func() expr {
		quotient := b.newInt(data.Range(lo, hi), 0)
		t := b.newBitAdder(max(signedWidth(lo, hi)+signedWidth(yLo, yHi), signedWidth(xLo, xHi)) + 2)
		t.addProduct(quotient, y)
		t.add(1, remainder)
		t.add(-1, x)
		b.Assert(-b.Or(t.total()...))
		negative := b.le(y, expr{})
		b.Clause(negative, b.And(b.le(expr{}, remainder), -b.le(y, remainder)))
		b.Clause(-negative, b.And(b.le(remainder, expr{}), -b.le(remainder, y)))
		return quotient
	})
	if operator == '/' {
		return quotient
	}
	return remainder
}
