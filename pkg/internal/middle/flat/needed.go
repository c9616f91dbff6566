package flat

import "slices"

// This file finds the nodes that a copy needs. Facts can make most of a model needless: the other literals of a
// clause that one satisfies, and the branches of an Element that are not taken.

// decider returns the position of the operand that alone gives a node its value, or -1. For a conjunction it is one
// that is false, and for an Element the condition that holds.
func (c *Copy) decider(r Ref) int {
	if c.Facts == nil {
		return -1
	}
	switch c.from.Op(r) {
	case And:
		if c.known(-r) {
			return slices.IndexFunc(c.from.Args(r), func(arg Lit) bool { return c.known(-arg) })
		}
	case Element:
		conditions, _ := c.from.Branches(r)
		return slices.IndexFunc(conditions, c.known)
	}
	return -1
}

// known reports whether the facts say that a literal holds.
func (c *Copy) known(l Lit) bool {
	bounds := c.Facts.Bounds(l.Node())
	return l > 0 && bounds.Lo == 1 || l < 0 && bounds.Hi == 0
}

// neededOperands visits those that the image of a node is made from. A decider is among them, so it is required too.
func (c *Copy) neededOperands(r Ref, visit func(Ref)) {
	i, args := c.decider(r), c.from.Args(r)
	if i < 0 {
		c.from.Operands(r, visit)
		return
	}
	visit(args[i].Node())
	if c.from.Op(r) == Element {
		visit(args[len(args)/2+i])
	}
}
