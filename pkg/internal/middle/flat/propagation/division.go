package propagation

// This file narrows the operands and the result of a quotient or a remainder. Each sign of the divisor is taken on
// its own, since the bounds of a divisor that may have either say nothing.

import (
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// A division holds the bounds of x, of y, and of x / y or x mod y.
type division struct{ x, y, result arith.Interval }

var (
	nothing   = arith.Interval{Lo: arith.Inf, Hi: arith.NegInf}
	positives = arith.AtLeast(1)
	one       = arith.Point(1)
)

func (s *Store) reviseDivision(r flat.Ref) {
	args := s.m.Args(r)
	left := division{s.bounds[args[0]], s.bounds[args[1]], s.bounds[r]}.narrowed(s.m.Op(r))
	s.Narrow(args[0], left.x)
	s.Narrow(args[1], left.y)
	s.Narrow(r, left.result)
}

func (d division) empty() bool { return d.x.Empty() || d.y.Empty() || d.result.Empty() }

// or returns bounds that hold what either does.
func (d division) or(other division) division {
	if other.empty() {
		return d
	}
	return division{d.x.Hull(other.x), d.y.Hull(other.y), d.result.Hull(other.result)}
}

// turned returns the division of -x by -y.
func (d division) turned(op flat.Op) division {
	if d.empty() {
		return d
	}
	if op == flat.Mod {
		d.result = d.result.Neg()
	}
	return division{d.x.Neg(), d.y.Neg(), d.result}
}

func (d division) narrowed(op flat.Op) division {
	left := division{nothing, nothing, nothing}.or(d.byPositive(op)).or(d.turned(op).byPositive(op).turned(op))
	if d.y.Has(0) {
		byZero := division{d.x, one, d.result}.byPositive(op)
		byZero.y = arith.Point(0)
		left = left.or(byZero)
	}
	return left
}

// byPositive returns what is left if the divisor is positive.
func (d division) byPositive(op flat.Op) division {
	switch d.y = d.y.Meet(positives); {
	case d.empty():
		return d
	case op == flat.Div:
		return d.quotient()
	}
	return d.remainder()
}

// quotient narrows by result·y <= x < (result+1)·y.
func (d division) quotient() division {
	if d.result = d.result.Meet(d.x.Div(d.y)); d.empty() {
		return d
	}
	next := d.result.Add(one)
	d.x = d.x.Meet(arith.Interval{Lo: d.result.Mul(d.y).Lo, Hi: next.Mul(d.y).Sub(one).Hi})
	if d.result.Lo != 0 && d.result.Lo != arith.NegInf {
		d.y = d.y.Meet(arith.AtMost(d.x.Hi).Unscale(d.result.Lo))
	}
	if next.Hi != 0 && next.Hi != arith.Inf {
		d.y = d.y.Meet(arith.AtLeast(d.x.Add(one).Lo).Unscale(next.Hi))
	}
	return d
}

// remainder narrows by 0 <= result < y, and by x = quotient·y + result.
func (d division) remainder() division {
	if d.result = d.result.Meet(d.x.Mod(d.y)); d.empty() {
		return d
	}
	if d.y = d.y.Meet(arith.AtLeast(d.result.Add(one).Lo)); d.empty() {
		return d
	}
	if d.y.Fixed() {
		d.x = withRemainders(d.x, d.y.Lo, d.result)
	}
	if d.empty() {
		return d
	}
	quotients := d.x.Div(d.y)
	multiples := quotients.Mul(d.y).Meet(d.x.Sub(d.result))
	if multiples.Empty() {
		return division{nothing, nothing, nothing}
	}
	d.x, d.result = d.x.Meet(multiples.Add(d.result)), d.result.Meet(d.x.Sub(multiples))
	if quotients.Fixed() && quotients.Lo != 0 {
		d.y = d.y.Meet(multiples.Unscale(quotients.Lo))
	}
	return d
}

// withRemainders moves the ends of x inward, to values whose remainders lie within bounds from 0 to y-1.
func withRemainders(x arith.Interval, y int64, remainders arith.Interval) arith.Interval {
	var up, down int64
	if rest := arith.FloorMod(x.Lo, y); !remainders.Has(rest) && arith.Point(x.Lo).Finite() {
		up = arith.FloorMod(remainders.Lo-rest, y)
	}
	if rest := arith.FloorMod(x.Hi, y); !remainders.Has(rest) && arith.Point(x.Hi).Finite() {
		down = arith.FloorMod(rest-remainders.Hi, y)
	}
	return x.Add(arith.Interval{Lo: up, Hi: -down})
}
