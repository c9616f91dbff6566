package lower

import "github.com/esra-lang/esra/pkg/internal/middle/arith"

// This file compares two integers value by value: by the order encoding for an inequality (Tamura, Taga,
// Kitagawa and Banbara, 2009), and by the direct encoding for an equation.

// A pair compares p·x + q·y with k, for equality or else for at most. It takes one clause for each
// value of x or y, and propagates fully.
type pair struct {
	equal   bool
	x, y    *intVar
	p, q, k int64
}

func (b *Builder) pairGate(c pair) Lit {
	l := b.pairs[c]
	if l == 0 {
		l = b.define(c)
		b.pairs[c] = l
	}
	return b.known(l)
}

func (c pair) swapped() pair { return pair{c.equal, c.y, c.x, c.q, c.p, c.k} }

func (c pair) imply(b *Builder, guard Lit, holds bool) {
	if c.x.size() > c.y.size() {
		c = c.swapped()
	}
	switch {
	case !c.equal && holds:
		c.bound(b, guard)
	case !c.equal:
		pair{false, c.x, c.y, -c.p, -c.q, -c.k - 1}.bound(b, guard)
	case !holds:
		c.match(b, guard, false)
	case c.x.encoding == Order && c.y.encoding == Order:
		c.bound(b, guard)
		pair{false, c.x, c.y, -c.p, -c.q, -c.k}.bound(b, guard)
	default:
		c.match(b, guard, true)
		c.swapped().match(b, guard, true)
	}
}

// match says that each value of x requires, or else rules out, the value of y that solves the equation.
func (c pair) match(b *Builder, guard Lit, required bool) {
	for _, run := range c.x.domain.Runs() {
		for value := run.Lo; value <= run.Hi; value++ {
			partner := False
			if rest := c.k - c.p*value; rest%c.q == 0 {
				partner = b.equals(c.y, rest/c.q)
			}
			if required || partner != False {
				b.add(-guard, -b.equals(c.x, value), signed(partner, required))
			}
		}
	}
}

// bound says that the more x adds, the less y may.
func (c pair) bound(b *Builder, guard Lit) {
	previous := True
	for i := range c.x.size() {
		if c.p < 0 {
			i = c.x.size() - 1 - i
		}
		added := c.p * c.x.domain.Int(i)
		room := -b.scaledAtLeast(c.y, c.q, c.k-added+1)
		if room != previous {
			b.add(-guard, -b.scaledAtLeast(c.x, c.p, added), room)
		}
		if previous = room; room == False {
			return
		}
	}
}

// scaledAtLeast returns the literal for factor·v >= value.
func (b *Builder) scaledAtLeast(v *intVar, factor, value int64) Lit {
	if factor > 0 {
		return b.atLeast(v, -arith.FloorDiv(-value, factor))
	}
	return -b.atLeast(v, arith.FloorDiv(-value, -factor)+1)
}
