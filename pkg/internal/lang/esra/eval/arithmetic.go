package eval

import (
	"math"
	"math/bits"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// An operation reports whether its result fits in 64 bits. A divisor is never 0.
type operation func(a, b int64) (result int64, fits bool)

// operations holds the step by which each operator takes in its next operand.
var operations = map[model.Op]operation{
	model.OpAdd: add, model.OpSum: add, model.OpMul: multiply, model.OpDiv: divide, model.OpMod: remainder,
	model.OpPower: power,
	model.OpMin:   least, model.OpMinOver: least, model.OpMax: greatest, model.OpMaxOver: greatest,
}

func add(a, b int64) (int64, bool) {
	sum := a + b
	return sum, sum > a == (b > 0)
}

func multiply(a, b int64) (int64, bool) {
	high, low := bits.Mul64(uint64(a), uint64(b))
	return int64(low), int64(high)-a>>63&b-b>>63&a == int64(low)>>63
}

func divide(a, b int64) (int64, bool) {
	quotient := a / b
	if a%b != 0 && a < 0 != (b < 0) {
		quotient--
	}
	return quotient, a != math.MinInt64 || b != -1
}

func remainder(a, b int64) (int64, bool) {
	rest := a % b
	if rest != 0 && rest < 0 != (b < 0) {
		rest += b
	}
	return rest, true
}

// power takes a negative exponent as not fitting, which leaves it to the slow path.
func power(base, exponent int64) (int64, bool) {
	result, fits := int64(1), exponent >= 0
	for ; fits && exponent > 0; exponent /= 2 {
		if exponent%2 == 1 {
			result, fits = multiply(result, base)
		}
		if fits && exponent > 1 {
			base, fits = multiply(base, base)
		}
	}
	return result, fits
}

// powerBounds is interval arithmetic for OpPower.
func powerBounds(base, exponent data.Interval) (bounds data.Interval, fits bool) {
	sizes, fits := unaryBounds(model.OpAbs, base)
	greatest, small := power(max(sizes.Hi, 1), max(exponent.Hi, 0))
	switch {
	case !fits || !small:
		return everything, false
	case base.Lo < 0:
		return data.Interval{Lo: -greatest, Hi: greatest}, true
	}
	return data.Interval{Hi: greatest}, true
}

func least(a, b int64) (int64, bool)    { return min(a, b), true }
func greatest(a, b int64) (int64, bool) { return max(a, b), true }

var everything = data.Interval{Lo: math.MinInt64, Hi: math.MaxInt64}

func point(v int64) data.Interval { return data.Interval{Lo: v, Hi: v} }

func join(a, b data.Interval) data.Interval {
	return data.Interval{Lo: min(a.Lo, b.Lo), Hi: max(a.Hi, b.Hi)}
}

// combine is interval arithmetic for one step of an operator. If the bounds do not fit, they are everything.
func combine(op model.Op, a, b data.Interval) (bounds data.Interval, fits bool) {
	rights := []int64{b.Lo, b.Hi}
	switch op {
	case model.OpPower:
		return powerBounds(a, b)
	case model.OpMod:
		return data.Interval{Lo: min(b.Lo, -1) + 1, Hi: max(b.Hi, 1) - 1}, true
	case model.OpDiv:
		rights = rights[:0]
		for _, divisor := range []int64{b.Lo, -1, 1, b.Hi} {
			if divisor != 0 && b.Lo <= divisor && divisor <= b.Hi {
				rights = append(rights, divisor)
			}
		}
	}
	step := operations[op]
	for i, right := range rights {
		x, fitsX := step(a.Lo, right)
		y, fitsY := step(a.Hi, right)
		if !fitsX || !fitsY {
			return everything, false
		}
		if i == 0 {
			bounds = point(x)
		}
		bounds = join(bounds, join(point(x), point(y)))
	}
	return bounds, true
}

// unaryBounds is interval arithmetic for OpNeg and OpAbs.
func unaryBounds(op model.Op, a data.Interval) (bounds data.Interval, fits bool) {
	if a.Lo == math.MinInt64 {
		return everything, false
	}
	if op == model.OpNeg {
		return data.Interval{Lo: -a.Hi, Hi: -a.Lo}, true
	}
	return data.Interval{Lo: max(0, a.Lo, -a.Hi), Hi: max(-a.Lo, a.Hi)}, true
}
