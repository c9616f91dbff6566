package flat

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/arith"
)

// An Int is an immutable linear expression: a constant plus multiples of nodes. The zero Int is 0.
type Int struct {
	offset int64
	// varying is nil for a constant.
	varying *varying
}

// varying is the part of an Int that is not constant, with its bounds.
type varying struct {
	terms  []Term // in the order of their nodes, each node once
	bounds arith.Interval
	wide   bool
}

// A Term is a multiple of a node, which is not negated.
type Term struct {
	Coef int64
	Node Ref
}

// Const returns the constant n.
func Const(n int64) Int { return Int{offset: n} }

// Fixed returns the value of x, and whether it is a constant.
func (x Int) Fixed() (int64, bool) { return x.offset, x.varying == nil }

// Offset returns the constant part of x.
func (x Int) Offset() int64 { return x.offset }

// Terms returns the rest of x. The caller must not change them.
func (x Int) Terms() []Term {
	if x.varying == nil {
		return nil
	}
	return x.varying.terms
}

// Range returns limits on the value of x. An infinite end is a value like any other, unless x is wide.
func (x Int) Range() arith.Interval {
	switch {
	case x.varying == nil:
		return arith.Point(x.offset)
	case x.Wide():
		return x.varying.bounds.Add(arith.Point(x.offset))
	}
	return arith.Interval{Lo: x.offset + x.varying.bounds.Lo, Hi: x.offset + x.varying.bounds.Hi}
}

// Bounds returns the ends of Range.
func (x Int) Bounds() (lo, hi int64) {
	r := x.Range()
	return r.Lo, r.Hi
}

// Wide reports whether x, or the sum of some of its terms, may pass 64 bits.
func (x Int) Wide() bool {
	if x.varying == nil {
		return false
	}
	_, loFits := arith.Add(x.offset, x.varying.bounds.Lo)
	_, hiFits := arith.Add(x.offset, x.varying.bounds.Hi)
	return x.varying.wide || !loFits || !hiFits
}

// Linear returns offset plus terms that are in the order of their nodes, and keeps them.
func (m *Model) Linear(offset int64, terms []Term) Int {
	if len(terms) == 0 {
		return Const(offset)
	}
	bounds, wide := m.extent(terms)
	return Int{offset, &varying{terms, bounds, wide}}
}

// extent returns the bounds of a sum, and whether it may pass 64 bits.
func (m *Model) extent(terms []Term) (bounds arith.Interval, wide bool) {
	for _, t := range terms {
		of := m.BoundsOf(t.Node)
		p, pFits := arith.Mul(of.Lo, t.Coef)
		q, qFits := arith.Mul(of.Hi, t.Coef)
		lo, loFits := arith.Add(bounds.Lo, min(p, q))
		hi, hiFits := arith.Add(bounds.Hi, max(p, q))
		if !pFits || !qFits || !loFits || !hiFits || m.IsWide(t.Node) {
			return m.wideExtent(terms), true
		}
		bounds = arith.Interval{Lo: lo, Hi: hi}
	}
	return bounds, false
}

func (m *Model) wideExtent(terms []Term) (bounds arith.Interval) {
	for _, t := range terms {
		bounds = bounds.Add(m.BoundsOf(t.Node).Scale(t.Coef))
	}
	return bounds
}

// Of returns the value of a node. A Sum of one node at most is written out.
func (m *Model) Of(r Ref) Int {
	if r < 0 || !m.Op(r).IsInt() {
		return m.Indicator(r)
	}
	if x := m.Expand(r); m.Op(r) == Sum && len(x.Terms()) <= 1 && !m.Restricted(r) {
		return x
	}
	if bounds := m.BoundsOf(r); bounds.Lo == bounds.Hi && !m.IsWide(r) {
		return Const(bounds.Lo)
	}
	return m.Linear(0, []Term{{1, r}})
}

// Expand returns the terms of a Sum as an Int, and 0 for any other node.
func (m *Model) Expand(r Ref) Int {
	terms := m.Terms(r)
	if len(terms) > 0 && terms[0].Node == True {
		return m.Linear(terms[0].Coef, terms[1:])
	}
	return m.Linear(0, terms)
}

// Unfold undoes Single: if x is a multiple of one Sum plus a constant, it is written out.
func (m *Model) Unfold(x Int) Int {
	for terms := x.Terms(); len(terms) == 1 && m.Op(terms[0].Node) == Sum; terms = x.Terms() {
		if !m.ModerateSum(terms, x.offset) || !m.ModerateSum(m.Terms(terms[0].Node), 0) || arith.Magnitude(terms[0].Coef) > smallFactor {
			break
		}
		x = m.Combine(Const(x.offset), terms[0].Coef, m.Expand(terms[0].Node))
	}
	return x
}

// A moderate sum times a factor up to this still fits in 64 bits.
const smallFactor = 4

// Refresh returns x with the bounds that its nodes have now.
func (m *Model) Refresh(x Int) Int {
	s := m.NewAdder()
	s.Add(1, Const(x.offset))
	for _, t := range x.Terms() {
		s.Add(t.Coef, m.Of(t.Node))
	}
	return s.Total()
}

// An Adder adds up integers.
type Adder struct {
	m      *Model
	offset int64
	list   []Term
}

// NewAdder returns the sum of nothing.
func (m *Model) NewAdder() Adder { return Adder{m: m} }

// Add adds factor times x. If a coefficient would not fit in 64 bits, x stays a node of its own.
func (s *Adder) Add(factor int64, x Int) {
	scaled, fits := arith.Mul(factor, x.offset)
	before := len(s.list)
	for _, t := range x.Terms() {
		coef, coefFits := arith.Mul(factor, t.Coef)
		s.list, fits = append(s.list, Term{coef, t.Node}), fits && coefFits
	}
	if !fits {
		s.list = append(s.list[:before], Term{factor, s.m.Operand(x)})
		return
	}
	s.addConstant(scaled)
}

func (s *Adder) addConstant(n int64) {
	if sum, fits := arith.Add(s.offset, n); fits {
		s.offset = sum
	} else {
		s.list = append(s.list, Term{1, s.m.Operand(Const(n))})
	}
}

// AddLit adds weight when l holds.
func (s *Adder) AddLit(weight int64, l Lit) {
	l = s.m.Known(l)
	switch {
	case l == False || weight == 0:
	case l == True:
		s.addConstant(weight)
	case l > 0:
		s.list = append(s.list, Term{weight, l})
	case weight == arith.NegInf:
		s.Add(weight, s.m.Indicator(l))
	default:
		s.addConstant(weight)
		s.list = append(s.list, Term{-weight, -l})
	}
}

// AddIf adds x when l holds.
func (s *Adder) AddIf(l Lit, x Int) {
	m := s.m
	l = m.Known(l)
	if condition, then, otherwise, ok := m.twoValued(x); ok && l.Node() != True {
		s.AddLit(otherwise, m.And(l, -condition))
		s.AddLit(then, m.And(l, condition))
		return
	}
	switch {
	case l == False:
	case l == True:
		s.Add(1, x)
	case x.varying == nil:
		s.AddLit(x.offset, l)
	default:
		s.Add(1, m.Element([]Lit{l, -l}, []Int{x, {}}))
	}
}

// twoValued takes apart an integer that one literal decides.
func (m *Model) twoValued(x Int) (condition Lit, then, otherwise int64, ok bool) {
	terms := x.Terms()
	if len(terms) != 1 || m.Op(terms[0].Node).IsInt() || x.Wide() {
		return 0, 0, 0, false
	}
	return terms[0].Node, x.offset + terms[0].Coef, x.offset, true
}

// Total returns the sum, which must not be added to again.
func (s *Adder) Total() Int { return s.m.Linear(s.offset, s.merged()) }

// merged returns the terms in order, each node once.
func (s *Adder) merged() []Term {
	slices.SortFunc(s.list, func(p, q Term) int { return cmp.Compare(p.Node, q.Node) })
	merged := s.list[:0]
	for i, t := range s.list {
		last := len(merged) - 1
		if last < 0 || merged[last].Node != t.Node {
			merged = append(merged, t)
		} else if coef, fits := arith.Add(merged[last].Coef, t.Coef); fits {
			merged[last].Coef = coef
		} else {
			// The two become a node of their own: the one, plus a copy of the other.
			copied := s.m.sumNode(0, []Term{t})
			both := s.m.sumNode(0, []Term{merged[last], {1, copied}})
			s.list = slices.Concat(merged[:last], s.list[i+1:], []Term{{1, both}})
			return s.merged()
		}
	}
	return slices.DeleteFunc(merged, func(t Term) bool { return t.Coef == 0 })
}

// Add returns x + y.
func (m *Model) Add(x, y Int) Int { return m.Combine(x, 1, y) }

// Sub returns x - y.
func (m *Model) Sub(x, y Int) Int { return m.Combine(x, -1, y) }

// Scale returns factor times x.
func (m *Model) Scale(factor int64, x Int) Int { return m.Combine(Int{}, factor, x) }

// Combine returns x + factor·y.
func (m *Model) Combine(x Int, factor int64, y Int) Int {
	if y.varying == nil {
		scaled, productFits := arith.Mul(factor, y.offset)
		if offset, sumFits := arith.Add(x.offset, scaled); productFits && sumFits {
			return Int{offset, x.varying}
		}
	}
	s := Adder{m: m, list: make([]Term, 0, len(x.Terms())+len(y.Terms()))}
	s.Add(1, x)
	s.Add(factor, y)
	return s.Total()
}
