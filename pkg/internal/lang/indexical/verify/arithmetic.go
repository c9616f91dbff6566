package verify

import "github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"

func infinite(a int64) bool { return a == tree.Inf || a == tree.Sup }

func signedInfinity(negative bool) int64 {
	if negative {
		return tree.Inf
	}
	return tree.Sup
}

func negate(a int64) int64 {
	if infinite(a) {
		return signedInfinity(a > 0)
	}
	return -a
}

// add saturates. Of two infinities, the first wins.
func add(a, b int64) int64 {
	switch sum := a + b; {
	case infinite(a):
		return a
	case infinite(b):
		return b
	case (sum > a) != (b > 0):
		return signedInfinity(b < 0)
	default:
		return sum
	}
}

func multiply(a, b int64) int64 {
	if a == 0 || b == 0 {
		return 0
	}
	if infinite(a) || infinite(b) || a*b/b != a {
		return signedInfinity((a < 0) != (b < 0))
	}
	return a * b
}

// apply gives the result of a binary operator on integers. The divisor is not zero.
func apply(op tree.Op, a, b int64) int64 {
	switch {
	case op == tree.OpAdd:
		return add(a, b)
	case op == tree.OpMul:
		return multiply(a, b)
	case op == tree.OpDiv && infinite(a):
		return multiply(a, b)
	case op == tree.OpDiv:
		return a / b
	case infinite(a):
		return a
	}
	return a % b
}

func magnitude(a int64) int64 { return max(a, negate(a)) }
