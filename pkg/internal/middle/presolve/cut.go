package presolve

// This file gives ends to the domains that the user left open. It is no pass, and cannot be switched off: clauses
// need finite domains. A side first gets the bound that the constraints imply. Only a side that is still open is cut,
// which may lose solutions, so the cut lies well beyond every number that the model is known to reach.

import (
	"math"
	"math/bits"

	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/flat/propagation"
)

const (
	// nearestCut is where a model of small numbers is cut.
	nearestCut = math.MaxInt32
	// A cut lies so many times as far out as the largest number of the model, or twice for each open variable if that
	// is more: a chain of differences can add a constant for each.
	cutMargin = 1024
	// What propagation makes of the cut must leave each open side so many times the largest number.
	leastMargin = 16
	// A cut that leaves less is moved out by so many bits.
	wideningBits = 8
)

// Closed holds the ends of some open variables.
type Closed struct {
	Bounds []arith.Interval
	// Cut says for each whether solutions may lie beyond its bounds. Reach is the magnitude at which those end.
	Cut   []bool
	Reach int64
}

// A side is one end of a variable that has no bound.
type side struct {
	// at is the position of the variable among the open ones.
	at       int
	variable flat.Ref
	above    bool
}

// upTo returns the values that go no further than reach on this side, and from those that go at least as far.
func (s side) upTo(reach int64) arith.Interval {
	return s.turned(arith.AtMost(reach))
}
func (s side) from(reach int64) arith.Interval {
	return s.turned(arith.AtLeast(reach))
}

func (s side) turned(x arith.Interval) arith.Interval {
	if s.above {
		return x
	}
	return x.Neg()
}

// Close finds bounds for the open variables of m. It reports false if it finds that m has no solution.
// Any cut lies at reach, or where the numbers of m suggest if that is 0.
func Close(m *flat.Model, open []flat.Open, reach int64) (closed Closed, feasible bool) {
	absorbUnaryRoots(m)
	store := newStore(m)
	if store.Failed() {
		return closed, false
	}
	sides := openSides(m, store, open)
	closed = Closed{Cut: make([]bool, len(open)), Reach: reach}
	if reach == 0 {
		closed.Reach = chooseReach(m, store, sides)
	}
	for _, o := range open {
		closed.Bounds = append(closed.Bounds, store.Bounds(o.Variable))
	}
	store.Steps = propagationBudget(m)
	for _, s := range sides {
		m.Tick()
		closed.Bounds[s.at] = closed.Bounds[s.at].Meet(s.upTo(closed.Reach))
		// A disjunction, such as x = 1 or x = y, gives no bound, but refutes a value that is far enough out.
		mark := store.Mark()
		store.Narrow(s.variable, s.from(closed.Reach))
		closed.Cut[s.at] = store.Propagate() || closed.Cut[s.at]
		store.Undo(mark)
	}
	return closed, true
}

// openSides returns the sides that neither the declarations nor the constraints bound.
func openSides(m *flat.Model, store *propagation.Store, open []flat.Open) (sides []side) {
	// Propagation takes a bound at an end of 64 bits for none, so such constraints are looked for.
	written := map[side]bool{}
	for _, root := range m.Roots() {
		terms := m.Terms(root)
		if m.Op(root).IsInt() || len(terms) != 2 || terms[0].Coef != 1 || !isConstant(m, terms[1].Node) {
			continue
		}
		if root > 0 {
			written[side{variable: terms[0].Node, above: true}] = true
		}
		if (root > 0) == (m.Op(root) == flat.Within) {
			written[side{variable: terms[0].Node}] = true
		}
	}
	for i, o := range open {
		bounds := store.Bounds(o.Variable)
		if o.Below && bounds.Lo == arith.NegInf && !written[side{variable: o.Variable}] {
			sides = append(sides, side{i, o.Variable, false})
		}
		if o.Above && bounds.Hi == arith.Inf && !written[side{variable: o.Variable, above: true}] {
			sides = append(sides, side{i, o.Variable, true})
		}
	}
	return sides
}

func isConstant(m *flat.Model, r flat.Ref) bool {
	return m.Op(r) == flat.Sum && len(m.Expand(r).Terms()) == 0
}

// chooseReach returns the magnitude at which to cut, one less than a power of two.
func chooseReach(m *flat.Model, store *propagation.Store, sides []side) int64 {
	largest := largestNumber(m, store)
	wanted := saturatedProduct(largest, max(cutMargin, 2*int64(len(sides))))
	for width := bits.Len64(uint64(max(wanted, nearestCut))); width < 63; width += wideningBits {
		m.Tick()
		if reach := int64(1)<<width - 1; leavesRoom(m, store, sides, reach, saturatedProduct(largest, leastMargin)) {
			return reach
		}
	}
	return arith.Inf
}

// leavesRoom reports whether a cut at reach, once propagated, lets each side get as far as room, and takes no value
// from a variable that has its bounds. From x = 1000000 * y, a cut of x is a far nearer one of y.
func leavesRoom(m *flat.Model, store *propagation.Store, sides []side, reach, room int64) bool {
	bounded := map[flat.Ref]arith.Interval{}
	for _, r := range m.Variables() {
		if bounds := store.Bounds(r); bounds.Finite() {
			bounded[r] = bounds
		}
	}
	defer store.Undo(store.Mark())
	store.Steps = propagationBudget(m)
	for _, s := range sides {
		store.Narrow(s.variable, s.upTo(reach))
	}
	if !store.Propagate() {
		return false
	}
	for _, s := range sides {
		if store.Bounds(s.variable).Meet(s.from(room)).Empty() {
			return false
		}
	}
	for r, bounds := range bounded {
		if store.Bounds(r) != bounds {
			return false
		}
	}
	return true
}

// largestNumber returns the greatest magnitude that a term or a side of a comparison is known to reach.
func largestNumber(m *flat.Model, store *propagation.Store) (largest int64) {
	for r := flat.True + 1; r < m.End(); r++ {
		if !store.Live(r) {
			continue
		}
		var mass int64
		if op := m.Op(r); op == flat.AtMost || op == flat.Within {
			mass = finiteMagnitude(m.Limits(r))
		}
		for _, t := range m.Terms(r) {
			size := saturatedProduct(finiteMagnitude(arith.Point(t.Coef)), max(1, finiteMagnitude(store.Bounds(t.Node))))
			mass += min(size, arith.Inf-mass)
		}
		largest = max(largest, mass, finiteMagnitude(store.Bounds(r)))
	}
	return largest
}

// finiteMagnitude returns the greater magnitude of the ends that are bounds, and 0 if neither is.
func finiteMagnitude(x arith.Interval) int64 {
	if x.Lo == arith.NegInf && x.Hi != arith.NegInf {
		x.Lo = 0
	}
	if x.Hi == arith.Inf && x.Lo != arith.Inf {
		x.Hi = 0
	}
	return int64(min(x.Magnitude(), math.MaxInt64))
}

func saturatedProduct(p, q int64) int64 {
	if product, fits := arith.Mul(p, q); fits {
		return product
	}
	return arith.Inf
}
