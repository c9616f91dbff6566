// Package propagation narrows the domains of the nodes of a flat model to what its roots allow. It keeps bounds
// consistency on arithmetic, and removes the single values that a test or an alldifferent rules out. It may stop
// early or miss an inference, but never removes a value that some solution has.
package propagation

import (
	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// Single values are removed from the inside of a domain only if its bounds are at most this far apart.
const widestWithHoles = 1 << 16

// A Store holds what is left of each node's domain. A Boolean is 0 or 1.
type Store struct {
	// Steps is the work that is left, in operands looked at. Propagation stops when it is spent.
	Steps int64
	// Thorough turns on the rules that take quadratic time. It is set at first.
	Thorough bool

	*network
	bounds  []arith.Interval
	removed map[flat.Ref][]uint64 // a bit for each value, from the node's least
	// perforated spares most nodes a look into removed.
	perforated []bool
	// spread marks the members of global constraints whose values have been removed from the others.
	spread []bool
	failed bool
	// sincePoll counts the steps since the model's context was last looked at.
	sincePoll int64

	// Global constraints and the cost are costly, so they wait until the other queue is empty.
	cheap, costly queue
	queued        []bool
	trail         []change
	trailing      bool

	// These only save allocations.
	scratch  []arith.Interval
	windows  []window
	segments []segment
	endings  []int64
}

// A change can be taken back.
type change struct {
	node flat.Ref
	kind changeKind
	// before is the bounds that the node had, the value that was removed, or the number of the member.
	before arith.Interval
}

type changeKind uint8

const (
	narrowing changeKind = iota
	removal
	spreading
)

// New returns the store of a model, which it only reads, after propagating its roots for up to some steps.
func New(m *flat.Model, steps int64) *Store {
	s := &Store{
		Steps: steps, Thorough: true, network: newNetwork(m), bounds: make([]arith.Interval, m.End()),
		removed: map[flat.Ref][]uint64{}, perforated: make([]bool, m.End()), queued: make([]bool, m.End()), failed: m.Refuted(),
	}
	for r := flat.True; r < m.End(); r++ {
		s.bounds[r], s.queued[r] = m.BoundsOf(r), true
	}
	s.bounds[flat.CostNode], s.spread = m.CostLimits, make([]bool, s.members)
	s.enqueue(flat.CostNode)
	for _, l := range m.Implied() {
		s.Assign(l)
	}
	for _, root := range m.Roots() {
		if !m.Op(root).IsInt() {
			s.Assign(root)
		}
	}
	// One sweep up and one down settle a chain of inequalities, on which a queue would take quadratic time.
	for r := flat.True + 1; r < m.End(); r++ {
		if m.Op(r) != flat.Global {
			s.revise(r)
		}
	}
	for r := m.End() - 1; r > flat.True; r-- {
		s.queued[r] = false
		s.revise(r)
	}
	s.Propagate()
	return s
}

// Failed reports whether some domain is empty.
func (s *Store) Failed() bool { return s.failed }

// Live reports whether a node is a variable, or part of a constraint or of the objective.
func (s *Store) Live(r flat.Ref) bool { return s.live[r] }

// Model returns the model whose nodes the store narrows.
func (s *Store) Model() *flat.Model { return s.m }

// Bounds returns those of a node, or of flat.CostNode.
func (s *Store) Bounds(r flat.Ref) arith.Interval { return s.bounds[r] }

// Holds reports whether a literal is known to be true.
func (s *Store) Holds(l flat.Lit) bool {
	if l > 0 {
		return s.bounds[l].Lo == 1
	}
	return s.bounds[-l].Hi == 0
}

// Has reports whether a node may still take a value.
func (s *Store) Has(r flat.Ref, value int64) bool {
	return s.bounds[r].Has(value) && !s.isRemoved(r, value) && (!s.m.HasHoles(r) || s.m.DomainOf(r).Has(value))
}

// Holes returns the values within the bounds of a node that were removed, or nil if there are none.
func (s *Store) Holes(r flat.Ref) *data.Set {
	if s.removed[r] == nil {
		return nil
	}
	var values []int64
	for value := s.bounds[r].Lo; value < s.bounds[r].Hi; value++ {
		if s.isRemoved(r, value) {
			values = append(values, value)
		}
	}
	if values == nil {
		return nil
	}
	return data.NewSet(1, values)
}

func (s *Store) isRemoved(r flat.Ref, value int64) bool {
	if !s.perforated[r] {
		return false
	}
	at := value - s.m.BoundsOf(r).Lo
	return s.removed[r][at/64]>>(at%64)&1 == 1
}

func (s *Store) flipRemoved(r flat.Ref, value int64) {
	at := value - s.m.BoundsOf(r).Lo
	s.removed[r][at/64] ^= 1 << (at % 64)
}

// Assign makes a literal true.
func (s *Store) Assign(l flat.Lit) {
	if l > 0 {
		s.Narrow(l, arith.Point(1))
	} else {
		s.Narrow(-l, arith.Point(0))
	}
}

// Narrow keeps a node within limits.
func (s *Store) Narrow(r flat.Ref, limits arith.Interval) {
	before := s.bounds[r]
	if s.failed || before.Within(limits) {
		return
	}
	after := s.trimmed(r, before.Meet(limits))
	if after.Empty() {
		s.failed = true
		return
	}
	if s.trailing {
		s.trail = append(s.trail, change{node: r, before: before})
	}
	s.bounds[r] = after
	s.wake(r)
	if s.m.Op(r).IsInt() {
		s.settleTests(r, before, after)
	}
}

// trimmed moves the ends of an interval inward, to values that a node may take.
func (s *Store) trimmed(r flat.Ref, x arith.Interval) arith.Interval {
	if x.Empty() || !s.m.HasHoles(r) && !s.perforated[r] {
		return x
	}
	domain := s.m.DomainOf(r)
	for x.Lo = domain.Ceiling(x.Lo); x.Lo < x.Hi && s.isRemoved(r, x.Lo); {
		x.Lo = domain.Ceiling(x.Lo + 1)
	}
	for x.Hi = domain.Floor(x.Hi); x.Lo < x.Hi && s.isRemoved(r, x.Hi); {
		x.Hi = domain.Floor(x.Hi - 1)
	}
	if x.Lo == x.Hi && s.isRemoved(r, x.Lo) {
		return arith.Interval{Lo: 1}
	}
	return x
}

// Remove takes a value from a node, as far as the store can record that.
func (s *Store) Remove(r flat.Ref, value int64) {
	bounds, declared := s.bounds[r], s.m.BoundsOf(r)
	switch {
	case s.failed || !arith.Point(value).Finite() || !s.Has(r, value):
	case value == bounds.Lo:
		s.Narrow(r, arith.AtLeast(value+1))
	case value == bounds.Hi:
		s.Narrow(r, arith.AtMost(value-1))
	case s.isShifted(r):
		x := s.m.Expand(r)
		if t, rest := x.Terms()[0], value-x.Offset(); rest%t.Coef == 0 {
			s.Remove(t.Node, rest/t.Coef)
		}
	case declared.Finite() && uint64(declared.Hi-declared.Lo) <= widestWithHoles:
		if !s.perforated[r] {
			s.perforated[r], s.removed[r] = true, make([]uint64, (declared.Hi-declared.Lo)/64+1)
		}
		if s.trailing {
			s.trail = append(s.trail, change{node: r, kind: removal, before: arith.Point(value)})
		}
		s.flipRemoved(r, value)
		s.wake(r)
		s.refuteValues(r, arith.Point(value))
	}
}

// isShifted reports whether a node is a multiple of another plus a constant.
func (s *Store) isShifted(r flat.Ref) bool {
	if !s.moderate[r] {
		return false
	}
	terms := s.m.Terms(r)
	if len(terms) > 0 && terms[0].Node == flat.True {
		terms = terms[1:]
	}
	return len(terms) == 1
}

func (s *Store) wake(r flat.Ref) {
	s.enqueue(r)
	parents := s.parentsOf(r)
	s.Steps -= int64(len(parents))
	for _, parent := range parents {
		s.enqueue(parent)
	}
}

func (s *Store) enqueue(r flat.Ref) {
	if s.queued[r] {
		return
	}
	s.queued[r] = true
	if s.m.Op(r) == flat.Global || r == flat.CostNode {
		s.costly.push(r)
	} else {
		s.cheap.push(r)
	}
}

// Propagate follows up what has changed, until nothing more does or the steps are spent. It reports whether
// every domain still has a value. It panics with a source.Abort once the model's context has ended.
func (s *Store) Propagate() bool {
	for {
		r, ok := s.cheap.pop()
		if !ok {
			r, ok = s.costly.pop()
		}
		if !ok {
			return !s.failed
		}
		s.queued[r] = false
		if s.Steps > 0 {
			s.reviseAndPoll(r)
		}
	}
}

// One revision can take a millisecond, so the context is looked at by the steps and not by the calls.
const stepsPerPoll = 1 << 16

func (s *Store) reviseAndPoll(r flat.Ref) {
	before := s.Steps
	s.revise(r)
	s.sincePoll += before - s.Steps
	if s.sincePoll >= stepsPerPoll {
		s.sincePoll = 0
		s.m.Poll()
	}
}

// Mark returns a point that Undo can go back to. The store must not have failed.
func (s *Store) Mark() int {
	s.trailing = true
	return len(s.trail)
}

// Undo takes back all that was narrowed since a mark.
func (s *Store) Undo(mark int) {
	s.failed = true
	s.Propagate() // only empties the queues
	for len(s.trail) > mark {
		c := s.trail[len(s.trail)-1]
		s.trail = s.trail[:len(s.trail)-1]
		switch c.kind {
		case narrowing:
			s.bounds[c.node] = c.before
		case removal:
			s.flipRemoved(c.node, c.before.Lo)
		case spreading:
			s.spread[c.before.Lo] = false
		}
	}
	s.failed = false
}

// A queue holds nodes, first in first out.
type queue struct {
	items []flat.Ref
	head  int
}

func (q *queue) push(r flat.Ref) {
	if q.head > len(q.items)/2 {
		q.items, q.head = q.items[:copy(q.items, q.items[q.head:])], 0
	}
	q.items = append(q.items, r)
}

func (q *queue) pop() (flat.Ref, bool) {
	if q.head == len(q.items) {
		return 0, false
	}
	q.head++
	return q.items[q.head-1], true
}
