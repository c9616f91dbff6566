package flat

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
)

// Operand returns a node whose value is x.
func (m *Model) Operand(x Int) Ref {
	if terms := x.Terms(); len(terms) == 1 && terms[0].Coef == 1 && x.offset == 0 {
		return terms[0].Node
	}
	return m.sumNode(x.offset, x.Terms())
}

func (m *Model) operands(xs []Int) []Ref {
	refs := make([]Ref, len(xs))
	for i, x := range xs {
		refs[i] = m.Operand(x)
	}
	return refs
}

// AllOf returns the value of each of some nodes.
func (m *Model) AllOf(refs []Ref) []Int {
	xs := make([]Int, len(refs))
	for i, r := range refs {
		xs[i] = m.Of(r)
	}
	return xs
}

func (m *Model) sumNode(offset int64, terms []Term) Ref {
	var buffer [4]Term
	all := terms
	if offset != 0 {
		all = append(append(buffer[:0], Term{offset, True}), terms...)
	}
	r, fresh := m.intern(key{op: Sum, terms: all})
	if fresh {
		x := m.Linear(offset, terms)
		info := integerInfo{bounds: x.Range(), wide: x.Wide()}
		if !info.wide {
			info.domain = m.sumDomain(x)
		}
		m.describe(r, info)
	}
	return r
}

// Single returns x with at most one term, which pays if x is to be compared with many values.
func (m *Model) Single(x Int) Int {
	if len(x.Terms()) <= 1 {
		return x
	}
	terms, unit := reduce(x.Terms())
	return m.Combine(Const(x.offset), unit, m.Of(m.sumNode(0, terms)))
}

// function returns the node of an operator on some operands. For a new one, domain lists the values
// unless it returns nil.
func (m *Model) function(op Op, args []Ref, domain func() *data.Set) Int {
	r, fresh := m.intern(key{op: op, args: args})
	if fresh {
		info := integerInfo{bounds: m.Image(r, m.BoundsOf)}
		info.wide = !info.bounds.Finite() && m.canOverflow(r)
		if !info.wide && domain != nil && !m.hasWideOperand(r) {
			info.domain = domain()
		}
		if info.domain != nil {
			info.bounds = hull(info.domain)
		}
		m.describe(r, info)
	}
	return m.Of(r)
}

// canOverflow reports whether a function whose bounds are not finite may really pass 64 bits.
func (m *Model) canOverflow(r Ref) bool {
	args := m.Args(r)
	switch op := m.Op(r); {
	case op == Mul || m.hasWideOperand(r):
		return true
	case op == Abs:
		return m.BoundsOf(args[0]).Lo == arith.NegInf
	case op == Div:
		return m.BoundsOf(args[0]).Lo == arith.NegInf && m.BoundsOf(args[1]).Has(-1)
	}
	return false
}

func (m *Model) hasWideOperand(r Ref) bool {
	return slices.ContainsFunc(m.Args(r), func(arg Ref) bool { return m.IsWide(arg.Node()) })
}

// Image returns limits on the value of an integer node that is no variable, given those of its operands.
func (m *Model) Image(r Ref, boundsOf func(Ref) arith.Interval) arith.Interval {
	args := m.Args(r)
	var image arith.Interval
	switch m.Op(r) {
	case Sum:
		for _, t := range m.Terms(r) {
			image = image.Add(boundsOf(t.Node).Scale(t.Coef))
		}
	case Element:
		image = arith.Interval{Lo: arith.Inf, Hi: arith.NegInf}
		conditions, results := m.Branches(r)
		for i, condition := range conditions {
			truth := boundsOf(condition.Node())
			if condition > 0 && truth.Hi == 1 || condition < 0 && truth.Lo == 0 {
				image = image.Hull(boundsOf(results[i]))
			}
		}
	case Min:
		image = arith.Point(arith.Inf)
		for _, arg := range args {
			image = arith.Interval{Lo: min(image.Lo, boundsOf(arg).Lo), Hi: min(image.Hi, boundsOf(arg).Hi)}
		}
	case Max:
		image = arith.Point(arith.NegInf)
		for _, arg := range args {
			image = arith.Interval{Lo: max(image.Lo, boundsOf(arg).Lo), Hi: max(image.Hi, boundsOf(arg).Hi)}
		}
	case Abs:
		image = boundsOf(args[0]).Abs()
	case Mul:
		if args[0] == args[1] {
			return boundsOf(args[0]).Square()
		}
		image = boundsOf(args[0]).Mul(boundsOf(args[1]))
	case Div:
		image = boundsOf(args[0]).Div(boundsOf(args[1]))
	case Mod:
		image = boundsOf(args[0]).Mod(boundsOf(args[1]))
	}
	return image
}

// Element returns the value whose condition holds. Exactly one condition must hold in every solution.
func (m *Model) Element(conditions []Lit, values []Int) Int {
	var open []Lit
	var results []Int
	for i, condition := range conditions {
		switch condition = m.Known(condition); condition {
		case True:
			return values[i]
		case False:
		default:
			open, results = append(open, condition), append(results, values[i])
		}
	}
	switch {
	case len(open) == 0:
		return Int{}
	case !slices.ContainsFunc(results, func(x Int) bool { return x != results[0] }):
		return results[0]
	case slices.ContainsFunc(results, Int.Wide):
		return m.function(Element, append(open, m.operands(results)...), nil)
	}
	domain := m.Union(results)
	bounds := hull(domain)
	if step, fits := arith.Sub(bounds.Hi, bounds.Lo); domain.Len() <= 2 && fits {
		s := Adder{m: m, offset: bounds.Lo}
		s.AddLit(step, m.takesHigher(open, results, bounds.Hi))
		return s.Total()
	}
	return m.function(Element, append(open, m.operands(results)...), func() *data.Set { return domain })
}

// takesHigher says that an Element with two values has the higher one.
func (m *Model) takesHigher(conditions []Lit, values []Int, higher int64) Lit {
	var high, low []Lit
	for i, x := range values {
		switch {
		case x.varying != nil:
			return m.branchIs(conditions, values, higher)
		case x.offset == higher:
			high = append(high, conditions[i])
		default:
			low = append(low, conditions[i])
		}
	}
	if len(low) < len(high) {
		return -m.Or(low...)
	}
	return m.Or(high...)
}

// Max returns the greatest of one or more integers.
func (m *Model) Max(xs ...Int) Int { return m.extreme(Max, xs) }

// Min returns the least of one or more integers.
func (m *Model) Min(xs ...Int) Int { return m.extreme(Min, xs) }

func (m *Model) extreme(op Op, xs []Int) Int {
	// With the signs turned so that the greatest is sought, the best is the one with the highest lower bound.
	turned := func(x Int) arith.Interval {
		if op == Min {
			return x.Range().Neg()
		}
		return x.Range()
	}
	best := xs[0]
	for _, x := range xs {
		if turned(x).Lo > turned(best).Lo {
			best = x
		}
	}
	args := []Ref{m.Operand(best)}
	for _, x := range xs {
		if reach := turned(x).Hi; reach > turned(best).Lo || reach == arith.Inf || reach == arith.NegInf {
			args = append(args, m.Operand(x))
		}
	}
	slices.Sort(args)
	if args = slices.Compact(args); len(args) == 1 {
		return best
	}
	return m.function(op, args, nil)
}

// Abs returns the absolute value of x.
func (m *Model) Abs(x Int) Int {
	switch lo, hi := x.Bounds(); {
	case lo >= 0:
		return x
	case hi <= 0:
		return m.Scale(-1, x)
	case x.Terms()[0].Coef < 0:
		x = m.Scale(-1, x)
	}
	return m.function(Abs, []Ref{m.Operand(x)}, nil)
}

// The values of a product or a quotient are listed if its operands have at most so many pairs of values.
const tableLimit = 1 << 12

// table returns the results of an operator on the values of x and y, which all fit, or nil if they are many.
func (m *Model) table(x, y Int, apply func(p, q int64) int64) *data.Set {
	left, right := m.Domain(x), m.Domain(y)
	if left.Len() > tableLimit || right.Len() > tableLimit/left.Len() {
		return nil
	}
	var results []int64
	for p := range left.All {
		for q := range right.All {
			results = append(results, apply(p[0], q[0]))
		}
	}
	slices.Sort(results)
	return data.NewSet(1, slices.Compact(results))
}

// Mul returns x times y.
func (m *Model) Mul(x, y Int) Int {
	if x.varying == nil {
		return m.Scale(x.offset, y)
	}
	if y.varying == nil {
		return m.Scale(y.offset, x)
	}
	if _, _, _, ok := m.twoValued(y); ok {
		x, y = y, x
	}
	if condition, then, otherwise, ok := m.twoValued(x); ok {
		whenTrue, whenFalse := y, y
		if same, yThen, yOtherwise, _ := m.twoValued(y); same == condition {
			whenTrue, whenFalse = Const(yThen), Const(yOtherwise)
		}
		return m.Element([]Lit{condition, -condition}, []Int{m.Scale(then, whenTrue), m.Scale(otherwise, whenFalse)})
	}
	// 2 * x * x arrives as the product of 2 * x and x, whose bounds would not show that it is never negative.
	if factor, ok := multipleOf(x, y); ok && factor != 1 {
		return m.Scale(factor, m.Mul(y, y))
	}
	if factor, ok := multipleOf(y, x); ok && factor != 1 {
		return m.Scale(factor, m.Mul(x, x))
	}
	p, q := m.Operand(x), m.Operand(y)
	return m.function(Mul, []Ref{min(p, q), max(p, q)}, func() *data.Set {
		if p == q {
			return m.table(x, Int{}, func(value, _ int64) int64 { return value * value })
		}
		return m.table(x, y, func(p, q int64) int64 { return p * q })
	})
}

// multipleOf returns the whole factor that makes x of y, if there is one. Neither is constant.
func multipleOf(x, y Int) (factor int64, ok bool) {
	factor = x.Terms()[0].Coef / y.Terms()[0].Coef
	isMultiple := func(p, q int64) bool {
		product, fits := arith.Mul(factor, q)
		return fits && product == p
	}
	sameTerm := func(p, q Term) bool { return p.Node == q.Node && isMultiple(p.Coef, q.Coef) }
	return factor, isMultiple(x.offset, y.offset) && slices.EqualFunc(x.Terms(), y.Terms(), sameTerm)
}

// Div returns x / y, rounded down. A divisor of 0 counts as 1.
func (m *Model) Div(x, y Int) Int {
	switch y {
	case Const(0), Const(1):
		return x
	case Const(-1):
		return m.Scale(-1, x)
	}
	return m.divide(Div, x, y, arith.FloorDiv)
}

// Mod returns the remainder of x / y, which has the sign of y. A divisor of 0 counts as 1.
func (m *Model) Mod(x, y Int) Int {
	if lo, hi := y.Bounds(); lo >= -1 && hi <= 1 {
		return Int{}
	}
	return m.divide(Mod, x, y, arith.FloorMod)
}

func (m *Model) divide(op Op, x, y Int, apply func(p, q int64) int64) Int {
	if x.varying == nil && y.varying == nil {
		return Const(apply(x.offset, y.offset))
	}
	return m.function(op, []Ref{m.Operand(x), m.Operand(y)}, func() *data.Set {
		return m.table(x, y, func(p, q int64) int64 { return apply(p, cmp.Or(q, 1)) })
	})
}
