package lower

import (
	"encoding/binary"
	"math/bits"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
)

// moderate reports whether x is so far from the ends of int64 that a few such can be added unchecked.
func (x expr) moderate() bool {
	const limit = 1 << 59
	mass := arith.Magnitude(x.offset)
	for _, t := range x.list() {
		lo, hi := t.bounds()
		high, low := bits.Mul64(arith.Magnitude(t.coef), max(arith.Magnitude(lo), arith.Magnitude(hi)))
		if mass >= limit || high != 0 || low >= limit {
			return false
		}
		mass += low
	}
	return mass < limit
}

// variable returns the integer that x is, or nil if x is anything more or less.
func (x expr) variable() *intVar {
	if list := x.list(); len(list) == 1 && list[0].coef == 1 && x.offset == 0 {
		return list[0].v
	}
	return nil
}

// width is the number of bits in the distance between the bounds of x.
func (x expr) width() int { return widthOf(x.bounds()) }

// le returns the literal for x <= y.
func (b *Builder) le(x, y expr) Lit {
	xLo, xHi := x.bounds()
	yLo, yHi := y.bounds()
	switch {
	case xHi <= yLo || xLo > yHi:
		return Bool(xHi <= yLo)
	case x.variable() != nil && y.terms == nil:
		return -b.atLeast(x.variable(), y.offset+1)
	case x.terms == nil && y.variable() != nil:
		return b.atLeast(y.variable(), x.offset)
	case !x.moderate() || !y.moderate():
		return -b.difference(y, x)[64]
	case x.terms == nil:
		return -b.atMost(y.list(), x.offset-y.offset-1)
	}
	d := b.sub(x, y)
	return b.atMost(d.list(), -d.offset)
}

// eq returns the literal for x = y.
func (b *Builder) eq(x, y expr) Lit {
	xLo, xHi := x.bounds()
	yLo, yHi := y.bounds()
	switch {
	case xHi < yLo || xLo > yHi:
		return False
	case x.terms == y.terms:
		return Bool(x.offset == y.offset)
	case x.variable() != nil && y.terms == nil:
		return b.equals(x.variable(), y.offset)
	case !x.moderate() || !y.moderate():
		return -b.Or(b.difference(y, x)...)
	case x.terms == nil:
		x, y = y, x
	}
	if l := b.simpleEq(x, y); l != 0 {
		return l
	}
	d := b.sub(x, y)
	list, unit := reduce(d.list())
	if len(list) == 0 || d.offset%unit != 0 {
		return Bool(len(list) == 0 && d.offset == 0)
	}
	k := -d.offset / unit
	switch {
	case len(list) == 1 && list[0].v == nil:
		return b.countWithin(list, k, k)
	case len(list) == 1:
		return b.equals(list[0].v, k)
	case len(list) == 2 && isCount(list) && k == (list[0].coef+list[1].coef)/2:
		return b.Iff(list[0].lit, signed(list[1].lit, list[1].coef < 0))
	case isCount(list):
		return b.countWithin(list, k, k)
	case len(list) == 2 && allUnary(list):
		return b.pairGate(pair{true, b.atom(list[0]), b.atom(list[1]), list[0].coef, list[1].coef, k})
	case b.inBinary(list):
		return b.equals(b.sumVar(list), k)
	}
	return b.shared('=', list, k, func() definition { return equation{x, y} })
}

// simpleEq is eq for the commonest moderate operands, without allocating. It returns 0 for any others.
func (b *Builder) simpleEq(x, y expr) Lit {
	xs, ys, k := x.list(), y.list(), y.offset-x.offset
	switch {
	case len(xs) != 1 || xs[0].coef != 1:
	case len(ys) == 0 && xs[0].v == nil:
		return signed(xs[0].lit, k == 1)
	case len(ys) == 0:
		return b.equals(xs[0].v, k)
	}
	return 0
}

// within returns the literal for lo <= x <= hi.
func (b *Builder) within(x expr, lo, hi int64) Lit {
	xLo, xHi := x.bounds()
	switch lo, hi = max(lo, xLo), min(hi, xHi); {
	case lo > hi:
		return False
	case lo == hi:
		return b.eq(x, constant(lo))
	case x.moderate() && len(x.list()) > 1 && isCount(x.list()):
		return b.countWithin(x.list(), lo-x.offset, hi-x.offset)
	}
	return b.And(b.le(constant(lo), x), b.le(x, constant(hi)))
}

// member returns the literal for x in set.
func (b *Builder) member(x expr, set *data.Set) Lit {
	if b.domain(x).Within(set) {
		return True
	}
	var inside []Lit
	for _, run := range set.Runs() {
		inside = append(inside, b.within(x, run.Lo, run.Hi))
	}
	return b.Or(inside...)
}

// atMost returns the literal that says that a moderate list of terms adds up to at most k.
func (b *Builder) atMost(list []term, k int64) Lit {
	list, unit := reduce(list)
	switch {
	case len(list) == 0:
		return Bool(k >= 0)
	case unit < 0:
		return -b.atMost(list, arith.FloorDiv(-k-1, -unit))
	}
	k = arith.FloorDiv(k, unit)
	switch lo, hi := extent(list); {
	case k < lo || k >= hi:
		return Bool(k >= hi)
	case isCount(list):
		return b.countWithin(list, lo, k)
	case len(list) == 1:
		return -b.atLeast(list[0].v, k+1)
	case len(list) == 2 && allUnary(list):
		return b.pairGate(pair{false, b.atom(list[0]), b.atom(list[1]), list[0].coef, list[1].coef, k})
	case b.inBinary(list):
		return -b.atLeast(b.sumVar(list), k+1)
	}
	return b.shared('<', list, k, func() definition { return inequality{list, k} })
}

// reduce divides a list by the unit that leaves its coefficients coprime and the first one positive.
func reduce(list []term) (_ []term, unit int64) {
	for _, t := range list {
		unit = int64(arith.GCD(uint64(unit), arith.Magnitude(t.coef)))
	}
	if len(list) > 0 && list[0].coef < 0 {
		unit = -unit
	}
	if unit != 1 {
		list = slices.Clone(list)
		for i := range list {
			list[i].coef /= unit
		}
	}
	return list, unit
}

// extent returns the bounds of a moderate list of terms.
func extent(list []term) (lo, hi int64) {
	for _, t := range list {
		least, most := t.bounds()
		lo += min(least*t.coef, most*t.coef)
		hi += max(least*t.coef, most*t.coef)
	}
	return lo, hi
}

// isCount reports whether a list only adds and subtracts literals.
func isCount(list []term) bool {
	return !slices.ContainsFunc(list, func(t term) bool { return t.v != nil || arith.Magnitude(t.coef) != 1 })
}

func (b *Builder) countWithin(list []term, lo, hi int64) Lit {
	lits := make([]Lit, len(list))
	for i, t := range list {
		if lits[i] = signed(t.lit, t.coef > 0); t.coef < 0 {
			lo, hi = lo+1, hi+1
		}
	}
	return b.Between(lits, lo, hi)
}

// allUnary reports whether each term can be taken value by value.
func allUnary(list []term) bool {
	return !slices.ContainsFunc(list, func(t term) bool { return t.v != nil && t.v.encoding == Binary })
}

// inBinary reports whether a sum is best added up by a circuit, which all its comparisons then share.
func (b *Builder) inBinary(list []term) bool {
	if allUnary(list) {
		return false
	}
	lo, hi := extent(list)
	return b.options.PB == 0 || hi-lo > directLimit
}

// shared returns the one gate of a kind for a list and a constant.
func (b *Builder) shared(kind byte, list []term, k int64, build func() definition) Lit {
	key := string(appendKey([]byte{kind}, k, list))
	if b.sums[key] == 0 {
		b.sums[key] = b.define(build())
	}
	return b.known(b.sums[key])
}

func appendKey(key []byte, offset int64, list []term) []byte {
	key = binary.AppendVarint(binary.AppendVarint(key, offset), int64(len(list)))
	for _, t := range list {
		key = binary.AppendVarint(binary.AppendVarint(key, t.coef), t.key())
	}
	return key
}

// An equation is x = y, with three terms or more.
type equation struct{ x, y expr }

func (e equation) imply(b *Builder, guard Lit, holds bool) {
	x, y := e.x, e.y
	// Two short sums that must differ are compared value by value.
	if !holds && len(x.list()) <= 2 && len(y.list()) <= 2 {
		if p, q := b.single(x), b.single(y); allUnary(p.list()) && allUnary(q.list()) {
			b.imply(guard, -b.eq(p, q))
			return
		}
	}
	b.imply(guard, signed(b.And(b.le(x, y), b.le(y, x)), holds))
}
