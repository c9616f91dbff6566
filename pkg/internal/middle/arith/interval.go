package arith

import "math"

// As ends of an Interval, the least and the greatest integer stand for no bound at all.
const (
	NegInf int64 = math.MinInt64
	Inf    int64 = math.MaxInt64
)

// An Interval holds the integers from Lo to Hi. The result of each operation holds every exact result:
// an end that does not fit in 64 bits is moved outward, to an infinite end or the nearest finite one.
type Interval struct{ Lo, Hi int64 }

// All is the interval with no bounds.
var All = Interval{NegInf, Inf}

// Point returns the interval of n alone.
func Point(n int64) Interval { return Interval{n, n} }

// AtMost returns the interval of n and all below it.
func AtMost(n int64) Interval { return Interval{NegInf, n} }

// AtLeast returns the interval of n and all above it.
func AtLeast(n int64) Interval { return Interval{n, Inf} }

// Empty reports whether x holds no integer.
func (x Interval) Empty() bool { return x.Lo > x.Hi }

// Finite reports whether x has both bounds.
func (x Interval) Finite() bool { return x.Lo != NegInf && x.Hi != Inf }

// Fixed reports whether x holds exactly one integer.
func (x Interval) Fixed() bool { return x.Lo == x.Hi && x.Finite() }

// Has reports whether x holds n.
func (x Interval) Has(n int64) bool { return x.Lo <= n && n <= x.Hi }

// Within reports whether y holds all of x.
func (x Interval) Within(y Interval) bool { return y.Lo <= x.Lo && x.Hi <= y.Hi }

// Meet returns the integers that both hold.
func (x Interval) Meet(y Interval) Interval { return Interval{max(x.Lo, y.Lo), min(x.Hi, y.Hi)} }

// Hull returns the least interval that holds both.
func (x Interval) Hull(y Interval) Interval { return Interval{min(x.Lo, y.Lo), max(x.Hi, y.Hi)} }

func infinity(positive bool) int64 {
	if positive {
		return Inf
	}
	return NegInf
}

func addEnds(p, q, unbounded int64) int64 {
	if p == unbounded || q == unbounded {
		return unbounded
	}
	if sum, fits := Add(p, q); fits {
		return sum
	}
	return infinity(q > 0)
}

// Add returns the sums of a member of each.
func (x Interval) Add(y Interval) Interval {
	return Interval{addEnds(x.Lo, y.Lo, NegInf), addEnds(x.Hi, y.Hi, Inf)}
}

// Neg returns the negations of the members.
func (x Interval) Neg() Interval {
	negated := Interval{-x.Hi, -x.Lo}
	switch x.Hi {
	case Inf:
		negated.Lo = NegInf
	case NegInf:
		negated.Lo = Inf
	}
	if x.Lo == NegInf {
		negated.Hi = Inf
	}
	return negated
}

// Sub returns the differences of a member of each.
func (x Interval) Sub(y Interval) Interval { return x.Add(y.Neg()) }

// An end is one of an interval, which knows whether it is a number.
type end struct {
	value     int64
	unbounded bool
}

func (x Interval) ends() [2]end { return [2]end{{x.Lo, x.Lo == NegInf}, {x.Hi, x.Hi == Inf}} }

func mulEnds(p, q end) int64 {
	product, fits := Mul(p.value, q.value)
	if p.value == 0 || q.value == 0 || fits && !p.unbounded && !q.unbounded {
		return product
	}
	return infinity((p.value < 0) == (q.value < 0))
}

// Scale returns the members times a factor.
func (x Interval) Scale(factor int64) Interval {
	if factor == 1 {
		return x
	}
	ends := x.ends()
	p, q := mulEnds(ends[0], end{value: factor}), mulEnds(ends[1], end{value: factor})
	return Interval{min(p, q), max(p, q)}
}

// Mul returns the products of a member of each.
func (x Interval) Mul(y Interval) Interval {
	products := Interval{Inf, NegInf}
	for _, p := range x.ends() {
		for _, q := range y.ends() {
			products = products.Hull(Point(mulEnds(p, q)))
		}
	}
	return products
}

// Abs returns the absolute values of the members.
func (x Interval) Abs() Interval {
	negated := x.Neg()
	return Interval{max(0, x.Lo, negated.Lo), max(x.Hi, negated.Hi)}
}

// Square returns the squares of the members.
func (x Interval) Square() Interval { return x.Abs().Mul(x.Abs()) }

// Div returns the quotients, rounded down. A divisor of 0 counts as 1.
func (x Interval) Div(y Interval) Interval {
	quotients := Interval{Inf, NegInf}
	if y.Hi >= 0 {
		quotients = x.divByPositive(Interval{max(y.Lo, 1), max(y.Hi, 1)})
	}
	if y.Lo < 0 {
		quotients = quotients.Hull(x.Neg().divByPositive(Interval{y.Lo, min(y.Hi, -1)}.Neg()))
	}
	return quotients
}

func (x Interval) divByPositive(y Interval) Interval {
	quotients := All
	if x.Lo != NegInf {
		quotients.Lo = min(FloorDiv(x.Lo, y.Lo), FloorDiv(x.Lo, y.Hi))
	}
	if x.Hi != Inf {
		quotients.Hi = max(FloorDiv(x.Hi, y.Lo), FloorDiv(x.Hi, y.Hi))
	}
	if y.Hi == Inf {
		// A divisor that is large enough leaves 0, or -1 of a negative dividend.
		return quotients.Hull(Interval{max(-1, min(x.Lo, 0)), max(-1, min(x.Hi, 0))})
	}
	return quotients
}

// Mod returns the remainders, which have the divisor's sign. A divisor of 0 counts as 1.
func (x Interval) Mod(y Interval) Interval {
	remainders := Interval{min(y.Lo, -1), max(y.Hi, 1)}.Add(Interval{1, -1})
	if x.Lo >= 0 && y.Lo >= 0 {
		remainders.Hi = min(remainders.Hi, x.Hi)
	}
	return remainders
}

// Unscale returns the integers whose product with factor, which is not 0, lies in x.
func (x Interval) Unscale(factor int64) Interval {
	switch {
	case factor == 1:
		return x
	case factor == NegInf:
		return All
	case factor < 0:
		return x.Neg().Unscale(-factor)
	}
	members := All
	if x.Lo != NegInf {
		members.Lo = CeilDiv(x.Lo, factor)
	}
	if x.Hi != Inf {
		members.Hi = FloorDiv(x.Hi, factor)
	}
	return members
}

// Magnitude returns the greater absolute value of the ends.
func (x Interval) Magnitude() uint64 { return max(Magnitude(x.Lo), Magnitude(x.Hi)) }
