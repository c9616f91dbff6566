package lower

import (
	"github.com/esra-lang/esra/pkg/internal/input/data"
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
