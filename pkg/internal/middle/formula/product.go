package formula

import (
	"math"

	"github.com/esra-lang/esra/pkg/internal/input/data"
)

// tableLimit is the number of pairs of values up to which a product or quotient is a table.
const tableLimit = 1 << 12

// values returns how many values x has, if it can be taken value by value, and else more than any limit.
func (b *Builder) values(x Int) int64 {
	if n := b.Domain(x).Len(); n <= directLimit && allUnary(x.list(), directLimit) {
		return n
	}
	return 1 << 30
}

// byCases returns f of the value of x.
func (b *Builder) byCases(x Int, f func(value int64) Int) Int {
	x = b.Single(x)
	var conditions []Lit
	var results []Int
	for row := range b.Domain(x).All {
		conditions, results = append(conditions, b.Eq(x, Const(row[0]))), append(results, f(row[0]))
	}
	return b.Select(conditions, results)
}

func (b *Builder) scale(factor int64, x Int) Int { return b.combine(Int{}, factor, x) }

// Mul returns x times y.
func (b *Builder) Mul(x, y Int) Int {
	switch {
	case x.terms == nil:
		return b.scale(x.offset, y)
	case y.terms == nil:
		return b.scale(y.offset, x)
	case b.values(x) > b.values(y):
		x, y = y, x
	}
	xLo, xHi := x.Bounds()
	yLo, yHi := y.Bounds()
	corners := [4]int64{b.times(xLo, yLo), b.times(xLo, yHi), b.times(xHi, yLo), b.times(xHi, yHi)}
	lo, hi := min(corners[0], corners[1], corners[2], corners[3]), max(corners[0], corners[1], corners[2], corners[3])
	return b.derive('*', []Int{x, y}, func() Int {
		switch {
		case b.values(x) <= directLimit && b.Eq(x, y) == True:
			return b.byCases(x, func(value int64) Int { return Const(value * value) })
		case b.values(x) == 2 || b.values(x)*b.values(y) <= tableLimit:
			return b.byCases(x, func(value int64) Int { return b.scale(value, y) })
		}
		return b.newIntVar(data.Range(lo, hi), Binary, &function{binary: func() []Lit {
			t := b.newTally(widthOf(lo, hi))
			t.addProduct(x, y)
			t.addConstant(-1, lo)
			return t.total()
		}}).asInt()
	})
}

// Div returns x / y, rounded down. Where y is 0 it is some integer.
func (b *Builder) Div(x, y Int) Int { return b.divide('/', x, y) }

// Mod returns the remainder of x / y, which has the sign of y. Where y is 0 it is some integer.
func (b *Builder) Mod(x, y Int) Int { return b.divide('%', x, y) }

func (b *Builder) divide(operator byte, x, y Int) Int {
	switch {
	case y.terms == nil && y.offset == 0:
		return Int{}
	case x.terms == nil && y.terms == nil && operator == '/':
		return Const(b.quotient(x.offset, y.offset))
	case x.terms == nil && y.terms == nil:
		return Const(x.offset - floorDiv(x.offset, y.offset)*y.offset)
	}
	return b.derive(operator, []Int{x, y}, func() Int {
		switch {
		case b.values(x)*b.values(y) > tableLimit:
			return b.longDivision(operator, x, y)
		case y.terms == nil:
			return b.byCases(x, func(value int64) Int { return b.divide(operator, Const(value), y) })
		}
		return b.byCases(y, func(value int64) Int { return b.divide(operator, x, Const(value)) })
	})
}

func (b *Builder) quotient(p, q int64) int64 {
	if p == math.MinInt64 && q == -1 {
		b.overflow()
	}
	return floorDiv(p, q)
}

// longDivision makes new variables for the quotient and the remainder, which x and y determine.
func (b *Builder) longDivision(operator byte, x, y Int) Int {
	zero := b.Eq(y, Int{})
	y = b.Select([]Lit{zero, -zero}, []Int{Const(1), y})
	xLo, xHi := x.Bounds()
	yLo, yHi := y.Bounds()
	lo, hi := int64(math.MaxInt64), int64(math.MinInt64)
	for _, divisor := range []int64{yLo, yHi, -1, 1} {
		if divisor != 0 && yLo <= divisor && divisor <= yHi {
			p, q := b.quotient(xLo, divisor), b.quotient(xHi, divisor)
			lo, hi = min(lo, p, q), max(hi, p, q)
		}
	}
	remainder := b.derive('r', []Int{x, y}, func() Int { return b.NewInt(data.Range(min(yLo, -1)+1, max(yHi, 1)-1)) })
	quotient := b.derive('q', []Int{x, y}, func() Int {
		quotient := b.NewInt(data.Range(lo, hi))
		t := b.newTally(max(widthOf(0, max(hi, -(lo+1)))+widthOf(0, max(yHi, -(yLo+1))), widthOf(0, max(xHi, -(xLo+1)))) + 3)
		t.addProduct(quotient, y)
		t.add(1, remainder)
		t.add(-1, x)
		b.Assert(-b.Or(t.total()...))
		negative := b.Le(y, Int{})
		b.Clause(negative, b.And(b.Le(Int{}, remainder), -b.Le(y, remainder)))
		b.Clause(-negative, b.And(b.Le(remainder, Int{}), -b.Le(remainder, y)))
		return quotient
	})
	if operator == '/' {
		return quotient
	}
	return remainder
}
