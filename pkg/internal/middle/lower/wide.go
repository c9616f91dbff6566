package lower

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// This file translates terms that come near the ends of 64 bits, or pass them. Each becomes a vector of bits in
// two's complement, least first, that is long enough for every value, so comparisons of such terms are exact.

// A term that needs more bits than this is refused as an overflow: the circuit of a product grows with the square.
const widestTerm = 1024

func signedWidth(lo, hi int64) int { return 1 + bits.Len64(uint64(max(lo, ^lo, hi, ^hi))) }

// needsWideBits reports whether a function cannot be built from integers of 64 bits.
func (t *translator) needsWideBits(r flat.Ref) bool {
	m := t.m
	switch m.Op(r) {
	case flat.Sum:
		return len(m.Expand(r).Terms()) > 0 && !m.Moderate(r)
	case flat.Div, flat.Mod:
		if m.BoundsOf(m.Args(r)[0]).Lo == arith.NegInf {
			return true // the quotient by -1 does not fit
		}
	case flat.Mul, flat.Abs:
		if m.Image(r, m.BoundsOf).Magnitude() >= flat.ModerateLimit {
			return true
		}
	}
	return slices.ContainsFunc(m.Args(r), func(arg flat.Ref) bool { return m.IsWide(arg.Node()) })
}

func (t *translator) newWideAdder(width int) *bitAdder {
	if width > widestTerm {
		t.overflow()
	}
	return t.newBitAdder(width)
}

// signedWeight returns factor times the weight of bit i in a vector of some width.
func signedWeight(factor *big.Int, i, width int) *big.Int {
	weight := new(big.Int).Lsh(factor, uint(i))
	if i == width-1 {
		weight.Neg(weight)
	}
	return weight
}

func (a *bitAdder) addSigned(factor int64, vector []Lit) {
	for i, bit := range vector {
		a.addLit(signedWeight(big.NewInt(factor), i, len(vector)), bit)
	}
}

func (t *translator) widthOfNode(r flat.Ref) int {
	if t.m.IsWide(r) {
		return len(t.wide[r])
	}
	bounds := t.m.BoundsOf(r)
	return signedWidth(bounds.Lo, bounds.Hi)
}

func (t *translator) vector(r flat.Ref) []Lit {
	if t.m.IsWide(r) {
		return t.wide[r]
	}
	return t.bitsAbove(t.value(r), 0, t.widthOfNode(r))
}

// wideTotal returns the sum of terms, less k.
func (t *translator) wideTotal(terms []flat.Term, k int64) []Lit {
	width := signedWidth(k, k)
	for _, term := range terms {
		width = max(width, t.widthOfNode(term.Node)+bits.Len64(arith.Magnitude(term.Coef)))
	}
	a := t.newWideAdder(width + bits.Len(uint(len(terms))) + 1)
	a.addConstant(-1, k)
	for _, term := range terms {
		if t.m.IsWide(term.Node) {
			a.addSigned(term.Coef, t.wide[term.Node])
		} else {
			a.add(term.Coef, t.value(term.Node))
		}
	}
	return a.total()
}

func sign(vector []Lit) Lit { return vector[len(vector)-1] }

func (t *translator) wideComparison(terms []flat.Term, limits arith.Interval) Lit {
	if limits.Fixed() {
		return -t.Or(t.wideTotal(terms, limits.Hi)...)
	}
	holds := sign(t.wideTotal(terms, limits.Hi+1))
	if limits.Lo != arith.NegInf {
		holds = t.And(holds, -sign(t.wideTotal(terms, limits.Lo)))
	}
	return holds
}

// wideDifference returns p - q.
func (t *translator) wideDifference(p, q []Lit) []Lit {
	a := t.newWideAdder(max(len(p), len(q)) + 1)
	a.addSigned(1, p)
	a.addSigned(-1, q)
	return a.total()
}

func (t *translator) wideProduct(p, q []Lit) []Lit {
	a := t.newWideAdder(len(p) + len(q))
	for i, left := range p {
		weight := signedWeight(big.NewInt(1), i, len(p))
		for j, right := range q {
			a.addLit(signedWeight(weight, j, len(q)), t.And(left, right))
		}
	}
	return a.total()
}

// wideElement returns the vector whose condition holds.
func (t *translator) wideElement(conditions []Lit, vectors ...[]Lit) []Lit {
	width := 0
	for _, vector := range vectors {
		width = max(width, len(vector))
	}
	result, outcomes := make([]Lit, width), make([]Lit, len(vectors))
	for bit := range result {
		for i, vector := range vectors {
			outcomes[i] = vector[min(bit, len(vector)-1)]
		}
		result[bit] = t.mux(conditions, outcomes)
	}
	return result
}

func (t *translator) wideFunction(r flat.Ref) []Lit {
	m := t.m
	op, args := m.Op(r), m.Args(r)
	var conditions []flat.Lit
	if op == flat.Element {
		conditions, args = m.Branches(r)
	}
	vectors := make([][]Lit, len(args))
	for i, arg := range args {
		vectors[i] = t.vector(arg)
	}
	switch op {
	case flat.Sum:
		return t.wideTotal(m.Terms(r), 0)
	case flat.Element:
		return t.wideElement(t.allLits(conditions), vectors...)
	case flat.Mul:
		return t.wideProduct(vectors[0], vectors[1])
	case flat.Div:
		quotient, _ := t.divideBits(vectors[0], vectors[1])
		return quotient
	case flat.Mod:
		_, remainder := t.divideBits(vectors[0], vectors[1])
		return remainder
	case flat.Abs:
		negative := sign(vectors[0])
		return t.wideElement([]Lit{negative, -negative}, t.wideDifference(nil, vectors[0]), vectors[0])
	}
	best := vectors[0]
	for _, next := range vectors[1:] {
		better := signed(sign(t.wideDifference(next, best)), op == flat.Min)
		best = t.wideElement([]Lit{better, -better}, next, best)
	}
	return best
}

// optimizeBits asks for the best value of an objective whose terms may be too heavy for soft clauses. The cost is
// its distance from its best bound, in binary.
func (t *translator) optimizeBits(goal *flat.Objective) {
	lo, hi := goal.Value.Bounds()
	best, factor := lo, int64(1)
	if goal.Maximize {
		best, factor = hi, -1
	}
	distance := t.newBitAdder(widthOf(lo, hi))
	distance.addConstant(factor, goal.Value.Offset())
	distance.addConstant(-factor, best)
	for _, term := range goal.Value.Terms() {
		distance.addScaled(product(factor, term.Coef), t.value(term.Node))
	}
	t.setOffset(best, goal.Maximize)
	for i, bit := range distance.total() {
		t.Soft(1<<i, -bit)
	}
}

// narrowBits requires that a vector lies within bounds, and returns it as an integer.
func (t *translator) narrowBits(vector []Lit, bounds arith.Interval) expr {
	fixed := func(value int64) []Lit { return t.bitsAbove(constant(value), 0, signedWidth(value, value)) }
	above := t.wideDifference(vector, fixed(bounds.Lo))
	t.Assert(-sign(above))
	t.Assert(-sign(t.wideDifference(fixed(bounds.Hi), vector)))
	if bounds.Lo == bounds.Hi {
		return constant(bounds.Lo)
	}
	low := make([]Lit, widthOf(bounds.Lo, bounds.Hi))
	for i := range low {
		low[i] = above[min(i, len(above)-1)]
	}
	return t.newIntVar(data.Range(bounds.Lo, bounds.Hi), Binary, &function{binary: func() []Lit { return low }}).asInt()
}
