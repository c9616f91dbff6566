package verify

import (
	"encoding/binary"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// A flaw is a way in which a propagator is wrong.
type flaw uint8

const (
	removesSolution flaw = iota + 1
	acceptsNonSolution
	notMonotonic
)

// A counterExample is a store on which a propagator is wrong.
type counterExample struct {
	flaw          flaw
	args          []argument // with the domains of before
	before, after store
	// other is the solution that was removed, or the smaller store, of which otherAfter is the fixpoint.
	other, otherAfter store
}

// A trial tests one propagator on stores, for one choice of arguments at a time.
type trial struct {
	machine
	checker    *tree.Checker // nil if there is none
	propagator *tree.Propagator

	// solutions are all those in the widest store.
	solutions []store
	fixpoints map[string]store
	key       []byte

	stores   int
	strength Strength
	// assumesLengths is set once a non-solution is let through only because one array is too short for another.
	assumesLengths bool
}

// maxAssignments is the most assignments that the checker is run on for one choice of arguments.
const maxAssignments = 4096

// prepare sets the arguments, and returns their store. It tests every assignment in it, when there is a
// checker, since the solutions have to be listed anyway.
func (t *trial) prepare(args []argument) (store, *counterExample) {
	widest := t.bind(args)
	t.solutions = t.solutions[:0]
	clear(t.fixpoints)
	if t.checker == nil {
		return widest, nil
	}
	for s := range assignments(widest) {
		holds := t.check(t.checker, s)
		excused := t.outside && t.ragged()
		after := t.propagate(t.propagator, s)
		if t.abandoned {
			break
		}
		t.stores++
		switch {
		case holds && after == nil:
			return widest, t.found(counterExample{flaw: removesSolution, before: s, other: s})
		case holds:
			t.solutions = append(t.solutions, slices.Clone(s))
		case after != nil && excused:
			t.assumesLengths = true
		case after != nil:
			return widest, t.found(counterExample{flaw: acceptsNonSolution, before: s, after: after})
		}
	}
	return widest, nil
}

// ragged says whether the arrays among the arguments differ in length.
func (t *trial) ragged() bool {
	length := -1
	for i, p := range t.params {
		if !p.Type.Array {
			continue
		}
		if length >= 0 && length != len(t.args[i]) {
			return true
		}
		length = len(t.args[i])
	}
	return false
}

// found completes a counter-example, unless a run that it rests on was abandoned.
func (t *trial) found(c counterExample) *counterExample {
	if t.abandoned {
		return nil
	}
	c.before, c.other, c.args = slices.Clone(c.before), slices.Clone(c.other), slices.Clone(t.args)
	for i, p := range t.params {
		if p.Type.Kind == tree.Var {
			c.args[i] = argument(c.before[t.first[i]:][:len(t.args[i])])
		}
	}
	return &c
}

func (t *trial) fixpoint(s store) store {
	t.key = t.key[:0]
	for _, domain := range s {
		t.key = append(t.key, byte(len(domain)))
		for _, p := range domain {
			t.key = binary.AppendVarint(binary.AppendVarint(t.key, p.lo), p.hi)
		}
	}
	after, ok := t.fixpoints[string(t.key)]
	if !ok {
		after = t.propagate(t.propagator, s)
		t.fixpoints[string(t.key)] = after
	}
	return after
}

// inside says whether s allows nothing that outer does not.
func (s store) inside(outer store) bool {
	if s == nil || outer == nil {
		return s == nil
	}
	for i, domain := range s {
		if !domain.subset(outer[i]) {
			return false
		}
	}
	return true
}

// test runs the propagator on a store inside the prepared one, and on each that has one value fewer.
func (t *trial) test(s store) *counterExample {
	after := t.fixpoint(s)
	if t.abandoned {
		return nil
	}
	t.stores++
	for _, solution := range t.solutions {
		if solution.inside(s) && !solution.inside(after) {
			return t.found(counterExample{flaw: removesSolution, before: s, after: after, other: solution})
		}
	}
	t.measure(after)
	if s.inside(after) {
		return nil
	}
	smaller := slices.Clone(s)
	for i, domain := range s {
		if domain.fixed() {
			continue
		}
		for v := range domain.members {
			smaller[i] = domain.minus(between(v, v))
			if less := t.fixpoint(smaller); !less.inside(after) {
				return t.found(counterExample{flaw: notMonotonic, before: s, after: after, other: smaller, otherAfter: less})
			}
		}
		smaller[i] = domain
	}
	return nil
}

// measure lowers the strength to what a fixpoint shows.
func (t *trial) measure(after store) {
	if after == nil || t.strength <= Value || t.ragged() {
		return
	}
	if t.strength == Domain && !supported(after, t.solutions) {
		t.strength = Bounds
	}
	if t.strength == Bounds && !t.boundsSupported(after) {
		t.strength = Value
	}
}

// supported says whether every value in s is in one of the solutions inside s.
func supported(s store, solutions []store) bool {
	for i, domain := range s {
		for v := range domain.members {
			if !slices.ContainsFunc(solutions, func(sol store) bool { return sol[i].has(v) && sol.inside(s) }) {
				return false
			}
		}
	}
	return true
}

// boundsSupported says whether every bound in s is in a solution that lies between the bounds of s.
// A store whose bounds are too far apart to search passes.
func (t *trial) boundsSupported(s store) bool {
	box := make(store, len(s))
	for i, domain := range s {
		box[i] = between(domain.min(), domain.max())
	}
	for i, domain := range s {
		whole := box[i]
		for _, bound := range []int64{domain.min(), domain.max()} {
			if box[i] = between(bound, bound); !t.solvable(box) {
				return false
			}
		}
		box[i] = whole
	}
	return true
}

func (t *trial) solvable(box store) bool {
	if slices.ContainsFunc(t.solutions, func(s store) bool { return s.inside(box) }) || countAssignments(box) > maxAssignments {
		return true
	}
	for s := range assignments(box) {
		if t.check(t.checker, s) || t.abandoned {
			return true
		}
	}
	return false
}
