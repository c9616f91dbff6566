// Package arith is integer and interval arithmetic that notices overflow.
package arith

import (
	"math"
	"math/bits"
)

// Add returns p + q, and whether that fits in 64 bits.
func Add(p, q int64) (int64, bool) {
	sum := p + q
	return sum, (sum > p) == (q > 0)
}

// Sub returns p - q, and whether that fits in 64 bits.
func Sub(p, q int64) (int64, bool) {
	difference := p - q
	return difference, (difference < p) == (q > 0)
}

// Mul returns p times q, and whether that fits in 64 bits.
func Mul(p, q int64) (int64, bool) {
	high, low := bits.Mul64(Magnitude(p), Magnitude(q))
	negative := (p < 0) != (q < 0)
	return p * q, high == 0 && (low <= math.MaxInt64 || low == 1<<63 && negative)
}

// Magnitude returns the absolute value of n, which fits even for the least integer.
func Magnitude(n int64) uint64 {
	if n < 0 {
		return -uint64(n)
	}
	return uint64(n)
}

// FloorDiv rounds the quotient down. The quotient must fit.
func FloorDiv(p, q int64) int64 {
	quotient := p / q
	if p%q != 0 && (p < 0) != (q < 0) {
		quotient--
	}
	return quotient
}

// CeilDiv rounds the quotient up. The quotient must fit.
func CeilDiv(p, q int64) int64 {
	quotient := p / q
	if p%q != 0 && (p < 0) == (q < 0) {
		quotient++
	}
	return quotient
}

// FloorMod returns the remainder that goes with FloorDiv, which has the sign of q.
func FloorMod(p, q int64) int64 { return p - FloorDiv(p, q)*q }

// GCD returns the greatest common divisor of p and q, of which one may be 0.
func GCD(p, q uint64) uint64 {
	for q != 0 {
		p, q = q, p%q
	}
	return p
}
