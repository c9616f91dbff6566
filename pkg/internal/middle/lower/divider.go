package lower

import "slices"

// This file divides binary numbers by restoring division: for each bit of the dividend, a row of the circuit
// subtracts the divisor if it can. Once the operands are known, unit propagation gives both results.

// divideBits returns x / y rounded down, and the remainder. All are in two's complement. A divisor of 0 counts as 1.
func (b *Builder) divideBits(x, y []Lit) (quotient, remainder []Lit) {
	y = append(slices.Clone(y), sign(y))
	y[0] = b.Or(y[0], -b.Or(y...))
	// Turning both signs keeps the quotient, and turns the remainder.
	turned := sign(y)
	x, divisor := b.negatedIf(turned, x), b.negatedIf(turned, y)[:len(y)-1]
	// The complement of a negative dividend is not negative. It has the complement as its quotient, and its remainder
	// counts down from the divisor less 1.
	negative := sign(x)
	quotient, rest := b.divideUnsigned(b.flippedIf(negative, x)[:len(x)-1], divisor)
	addend := make([]Lit, len(divisor))
	for i, bit := range divisor {
		addend[i] = b.And(negative, bit)
	}
	rest, _ = b.ripple(b.flippedIf(negative, rest), addend, False)
	return b.flippedIf(negative, append(quotient, False)), b.negatedIf(turned, append(rest, False))
}

// divideUnsigned divides numbers with no sign. The divisor is not 0, and the remainder is as long.
func (b *Builder) divideUnsigned(x, divisor []Lit) (quotient, rest []Lit) {
	quotient, rest = make([]Lit, len(x)), slices.Repeat([]Lit{False}, len(divisor))
	complement := b.flippedIf(True, append(slices.Clone(divisor), False))
	for i, bit := range slices.Backward(x) {
		shifted := append([]Lit{bit}, rest...)
		less, fits := b.ripple(shifted, complement, True)
		quotient[i] = fits
		// The remainder so far has no more bits than have been brought down.
		for j := range min(len(rest), len(x)-i) {
			rest[j] = b.mux([]Lit{fits, -fits}, []Lit{less[j], shifted[j]})
		}
	}
	return quotient, rest
}

// ripple adds two numbers of one length and a carry.
func (b *Builder) ripple(p, q []Lit, carry Lit) (sum []Lit, carryOut Lit) {
	sum = make([]Lit, len(p))
	for i := range p {
		sum[i], carry = b.Iff(b.Iff(p[i], q[i]), carry), b.majority(p[i], q[i], carry)
	}
	return sum, carry
}

func (b *Builder) flippedIf(condition Lit, vector []Lit) []Lit {
	flipped := make([]Lit, len(vector))
	for i, bit := range vector {
		flipped[i] = -b.Iff(condition, bit)
	}
	return flipped
}

// negatedIf returns a vector that is one bit longer.
func (b *Builder) negatedIf(condition Lit, vector []Lit) []Lit {
	flipped := b.flippedIf(condition, append(slices.Clone(vector), sign(vector)))
	negated, _ := b.ripple(flipped, slices.Repeat([]Lit{False}, len(flipped)), condition)
	return negated
}
