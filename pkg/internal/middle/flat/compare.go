package flat

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
)

// Le returns the literal for x <= y.
func (m *Model) Le(x, y Int) Lit {
	if !x.Wide() && !y.Wide() {
		if p, q := x.Range(), y.Range(); p.Hi <= q.Lo || p.Lo > q.Hi {
			return Bool(p.Hi <= q.Lo)
		}
	}
	return m.compare(x, y, m.atMost)
}

// Eq returns the literal for x = y.
func (m *Model) Eq(x, y Int) Lit {
	return m.compare(x, y, func(terms []Term, k int64) Lit { return m.within(terms, arith.Point(k)) })
}

// Ne returns the literal for x <> y. Two short sums, such as the distances on a ruler, stay apart as the
// operands of an AllDifferent, since each is likely to be compared with many others.
func (m *Model) Ne(x, y Int) Lit {
	if m.isShort(x) && m.isShort(y) && len(m.Sub(x, y).Terms()) > 2 {
		return m.AllDifferent([]Int{x, y})
	}
	return -m.Eq(x, y)
}

// isShort reports whether x has one or two terms, not all of them Boolean, and is moderate.
func (m *Model) isShort(x Int) bool {
	terms := x.Terms()
	return len(terms) <= 2 && !m.allBoolean(terms) && m.ModerateSum(terms, x.offset)
}

// A limit is kept this far from the ends of 64 bits, so that it can be negated and moved by 1.
const limitMargin = 2

func ordinaryLimit(k int64) bool { return arith.NegInf+limitMargin < k && k < arith.Inf-limitMargin }

// compare moves the terms to the left and the constant to the right, and hands them to relate.
func (m *Model) compare(x, y Int, relate func(terms []Term, k int64) Lit) Lit {
	if x.varying == y.varying {
		return relate(nil, int64(cmp.Compare(y.offset, x.offset)))
	}
	if k, fits := arith.Sub(y.offset, x.offset); y.varying == nil && fits && ordinaryLimit(k) {
		return relate(x.Terms(), k)
	}
	s := Adder{m: m, list: make([]Term, 0, len(x.Terms())+len(y.Terms()))}
	s.Add(1, x)
	s.Add(-1, y)
	if !ordinaryLimit(s.offset) {
		s.list, s.offset = append(s.list, Term{1, m.Operand(Const(s.offset))}), 0
	}
	return relate(s.merged(), -s.offset)
}

// InRange returns the literal for lo <= x <= hi.
func (m *Model) InRange(x Int, lo, hi int64) Lit {
	least, loFits := arith.Sub(lo, x.offset)
	most, hiFits := arith.Sub(hi, x.offset)
	if loFits && hiFits && ordinaryLimit(least) && ordinaryLimit(most) {
		return m.within(x.Terms(), arith.Interval{Lo: least, Hi: most})
	}
	return m.And(m.Le(Const(lo), x), m.Le(x, Const(hi)))
}

// Member returns the literal for x in set.
func (m *Model) Member(x Int, set *data.Set) Lit {
	if value, fixed := x.Fixed(); fixed {
		_, found := set.FindInt(value)
		return Bool(found)
	}
	if !x.Wide() && m.Domain(x).Within(set) {
		return True
	}
	inside := make([]Lit, len(set.Runs()))
	for i, run := range set.Runs() {
		// A variable has 64 bits even if it is open.
		switch isVariable := m.isVariable(x); {
		case isVariable && run.Lo == arith.NegInf && run.Hi == arith.Inf:
			return True
		case isVariable && run.Lo == arith.NegInf:
			inside[i] = m.Le(x, Const(run.Hi))
		case isVariable && run.Hi == arith.Inf:
			inside[i] = m.Le(Const(run.Lo), x)
		default:
			inside[i] = m.InRange(x, run.Lo, run.Hi)
		}
	}
	return m.Or(inside...)
}

func (m *Model) isVariable(x Int) bool {
	terms := x.Terms()
	return len(terms) == 1 && terms[0].Coef == 1 && x.offset == 0 && m.Op(terms[0].Node) == IntVar
}

// reduce divides terms by the unit that leaves their coefficients coprime and the first one positive.
func reduce(terms []Term) (_ []Term, unit int64) {
	var divisor uint64
	for _, t := range terms {
		if t.Coef == arith.NegInf {
			return terms, 1 // it has no negation
		}
		if divisor != 1 {
			divisor = arith.GCD(divisor, arith.Magnitude(t.Coef))
		}
	}
	unit = int64(divisor)
	if terms[0].Coef < 0 {
		unit = -unit
	}
	if unit != 1 {
		terms = slices.Clone(terms)
		for i := range terms {
			terms[i].Coef /= unit
		}
	}
	return terms, unit
}

// atMost returns the literal that says that terms add up to at most k, which is an ordinary limit.
func (m *Model) atMost(terms []Term, k int64) Lit {
	if len(terms) == 0 {
		return Bool(k >= 0)
	}
	terms, unit := reduce(terms)
	if unit < 0 {
		return -m.atMost(terms, arith.FloorDiv(-k-1, -unit))
	}
	k = arith.FloorDiv(k, unit)
	bounds, wide := m.extent(terms)
	boolean := !wide && m.allBoolean(terms)
	switch {
	case k < bounds.Lo || k >= bounds.Hi:
		return Bool(k >= bounds.Hi)
	case k == bounds.Lo && boolean:
		return m.allAt(terms, false)
	case k == bounds.Hi-1 && boolean:
		return -m.allAt(terms, true)
	case len(terms) == 1 && terms[0].Coef == 1 && m.HasHoles(terms[0].Node):
		// Each set of values has one spelling, unless that would not be an ordinary limit.
		if member := m.DomainOf(terms[0].Node).Floor(k); ordinaryLimit(member) {
			k = member
		}
	}
	return m.internLit(key{op: AtMost, terms: terms, limits: arith.AtMost(k)})
}

func (m *Model) allBoolean(terms []Term) bool {
	return !slices.ContainsFunc(terms, func(t Term) bool { return m.Op(t.Node).IsInt() })
}

// IsCount reports whether terms only add and subtract Booleans.
func (m *Model) IsCount(terms []Term) bool {
	return !slices.ContainsFunc(terms, func(t Term) bool { return arith.Magnitude(t.Coef) != 1 || m.Op(t.Node).IsInt() })
}

// allAt returns the literal that says that each Boolean term has its greatest value, or else its least.
func (m *Model) allAt(terms []Term, greatest bool) Lit {
	lits := make([]Lit, len(terms))
	for i, t := range terms {
		lits[i] = t.Node.Signed((t.Coef > 0) == greatest)
	}
	return m.And(lits...)
}

// within returns the literal that says that terms add up to a value within ordinary limits.
func (m *Model) within(terms []Term, limits arith.Interval) Lit {
	if len(terms) == 0 {
		return Bool(limits.Has(0))
	}
	terms, unit := reduce(terms)
	limits = limits.Unscale(unit)
	bounds, _ := m.extent(terms)
	reached := limits.Meet(bounds)
	single := len(terms) == 1 && terms[0].Coef == 1 && m.Op(terms[0].Node).IsInt()
	switch {
	case reached.Empty():
		return False
	case single && reached.Fixed():
		return m.Is(terms[0].Node, reached.Lo)
	case reached.Lo == bounds.Lo:
		return m.atMost(terms, reached.Hi)
	case reached.Hi == bounds.Hi:
		return -m.atMost(terms, reached.Lo-1)
	case len(terms) == 2 && m.IsCount(terms):
		return m.Iff(terms[0].Node, terms[1].Node.Signed(terms[1].Coef < 0))
	case reached.Fixed() || m.IsCount(terms):
		return m.internLit(key{op: Within, terms: terms, limits: reached})
	}
	return m.And(-m.atMost(terms, reached.Lo-1), m.atMost(terms, reached.Hi))
}

// A valueOf is one value of one node.
type valueOf struct {
	node  Ref
	value int64
}

// Is returns the literal that says that an integer node has a value, which is an ordinary limit.
func (m *Model) Is(r Ref, value int64) Lit {
	bounds := m.BoundsOf(r)
	if !bounds.Has(value) || m.HasHoles(r) && !m.DomainOf(r).Has(value) {
		return False
	}
	switch op := m.Op(r); {
	case bounds.Fixed():
		return True
	case op == Abs:
		x := m.Unfold(m.Of(m.Args(r)[0]))
		return m.Or(m.Eq(x, Const(value)), m.Eq(x, Const(-value)))
	case op == Element:
		return m.elementIs(r, value)
	case op == Min || op == Max:
		if l, clamped := m.clampedIs(r, value); clamped {
			return l
		}
	}
	return m.internLit(key{op: Within, terms: []Term{{1, r}}, limits: arith.Point(value)})
}

// clampedIs is Is for the lesser or the greater of a constant and one other node.
func (m *Model) clampedIs(r Ref, value int64) (l Lit, clamped bool) {
	args := m.Args(r)
	if len(args) != 2 {
		return 0, false
	}
	x, limit := m.Of(args[0]), m.Of(args[1])
	if x.varying == nil {
		x, limit = limit, x
	}
	switch {
	case limit.varying != nil || x.Wide():
		return 0, false
	case value != limit.offset:
		return m.Eq(x, Const(value)), true
	case m.Op(r) == Min:
		return m.Le(limit, x), true
	}
	return m.Le(x, limit), true
}

// elementIs says that the chosen branch of an Element has a value. A table of constants is gone through once.
func (m *Model) elementIs(r Ref, value int64) Lit {
	if l, known := m.valueLits[valueOf{r, value}]; known {
		return m.Known(l)
	}
	conditions, results := m.Branches(r)
	values := m.AllOf(results)
	if slices.ContainsFunc(values, func(x Int) bool { return x.varying != nil }) {
		m.valueLits[valueOf{r, value}] = m.branchIs(conditions, values, value)
		return m.valueLits[valueOf{r, value}]
	}
	when := map[int64][]Lit{}
	for i, x := range values {
		when[x.offset] = append(when[x.offset], conditions[i])
	}
	for _, x := range values {
		if ways := when[x.offset]; ways != nil {
			m.valueLits[valueOf{r, x.offset}], when[x.offset] = m.Or(ways...), nil
		}
	}
	if l, known := m.valueLits[valueOf{r, value}]; known {
		return l
	}
	return False
}

func (m *Model) branchIs(conditions []Lit, values []Int, value int64) Lit {
	outcomes := make([]Lit, len(values))
	for i, x := range values {
		outcomes[i] = m.Eq(x, Const(value))
	}
	return m.Mux(conditions, outcomes)
}

// Required returns the limits within which a root keeps its terms, if it is a comparison that has some.
func (m *Model) Required(root Ref) (limits arith.Interval, ok bool) {
	switch op := m.Op(root); {
	case root > 0 && (op == AtMost || op == Within):
		return m.Limits(root), true
	case op == AtMost:
		return arith.AtLeast(m.Limits(root).Hi + 1), true
	}
	return arith.All, false
}

// Tested returns the integer node that a node compares with a constant, if that is all that it does.
func (m *Model) Tested(r Ref) (Ref, bool) {
	terms := m.Terms(r)
	if len(terms) != 1 || terms[0].Coef != 1 || m.Op(r) == Sum {
		return 0, false
	}
	return terms[0].Node, true
}

// ModerateLimit is a magnitude below which a few numbers can be added and subtracted with no overflow.
const ModerateLimit = 1 << 60

// Moderate reports whether the magnitudes of the terms and the limit of a node add up to less than ModerateLimit.
func (m *Model) Moderate(r Ref) bool {
	var k int64
	if m.Op(r) != Sum {
		k = m.Limits(r).Hi
	}
	return m.ModerateSum(m.Terms(r), k)
}

// ModerateSum is Moderate for any terms and constant.
func (m *Model) ModerateSum(terms []Term, k int64) bool {
	mass := arith.Magnitude(k)
	for _, t := range terms {
		high, low := bits.Mul64(arith.Magnitude(t.Coef), max(1, m.BoundsOf(t.Node).Magnitude()))
		if high != 0 || max(mass, low) >= ModerateLimit {
			return false
		}
		mass += low
	}
	return mass < ModerateLimit
}
