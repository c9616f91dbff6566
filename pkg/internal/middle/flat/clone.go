package flat

import (
	"maps"
	"slices"
)

// Clone returns a model with the same nodes under the same numbers. Each can then be changed without the other.
func (m *Model) Clone() *Model {
	c := *m
	c.Budget, c.scratch, c.valueLits = m.Renew(m.Context()), nil, maps.Clone(m.valueLits)
	c.nodes, c.integers, c.slots = slices.Clone(m.nodes), slices.Clone(m.integers), slices.Clone(m.slots)
	c.roots, c.implied = slices.Clone(m.roots), slices.Clone(m.implied)
	// These only grow, so the two share them until the copy adds to them.
	c.variables, c.args, c.terms, c.limits = slices.Clip(m.variables), slices.Clip(m.args), slices.Clip(m.terms), slices.Clip(m.limits)
	c.Shown, c.Narrow = slices.Clip(m.Shown), slices.Clip(m.Narrow)
	return &c
}
