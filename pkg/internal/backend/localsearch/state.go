// Package localsearch looks for solutions of a flat model by small changes to one assignment: min-conflicts repairs one
// that violates constraints, and annealing improves one that does not. Neither proves anything.
package localsearch

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// This file keeps the value of every node, and the violation of every constraint, up to date as variables change.

// A use is a node that another is an operand of. If that one adds up its operands, coef is the multiple that it adds.
type use struct {
	parent flat.Ref
	coef   int64
}

type kind uint8

const (
	// A function is worked out afresh from its operands.
	function kind = iota
	// The value of a sum is its total, and a comparison holds if that is within its limits.
	sum
	comparison
	// The total of an alldifferent is the number of its members that repeat a value.
	distinct
)

// A node is one of the model's, or its cost.
type node struct {
	value, total int64
	limits       arith.Interval
	// A constraint has a weight, which grows by its step. negated is set if its node must not hold.
	weight, step, violation int64
	kind                    kind
	negated, pending        bool
	// position is one more than its place among the violated constraints, or 0.
	position int32
	uses     []use
	// tests holds the comparisons of the node with constants.
	tests []flat.Ref
}

type state struct {
	m     *flat.Model
	nodes []node
	// takers counts the members of an alldifferent that have each value.
	takers   map[taken]int32
	violated []flat.Ref
	// penalty is the sum of the violations, each times its weight.
	penalty int64
	// While deferring, the functions whose operands have changed are pending until settle, with the first node last.
	deferring bool
	pending   []flat.Ref
	// Steps counts the work done, in nodes looked at.
	Steps int64
}

type taken struct {
	global flat.Ref
	value  int64
}

// Within this magnitude of every term, no total or penalty overflows.
const largestValue = 1 << 28

// firstWeight is that of a constraint whose terms weigh 1. Heavier terms make it lighter.
const firstWeight = 64

// suits reports whether a model has no huge terms, and no global constraints other than alldifferent.
func suits(m *flat.Model, live []bool) bool {
	for r := flat.True + 1; r < m.End(); r++ {
		isDistinct := (m.Name(r) == flat.AllDifferent || m.Name(r) == flat.Permutation) && m.Known(r) == flat.True
		switch {
		case !live[r]:
		case m.Op(r) == flat.Global && !isDistinct:
			return false
		case m.BoundsOf(r).Magnitude() > largestValue || m.Linear(0, m.Terms(r)).Range().Magnitude() > largestValue:
			return false
		}
	}
	cost, _ := m.Cost()
	return cost.Range().Magnitude() <= largestValue
}

// newState follows some roots of a model that suits, and the nodes that are marked as live.
func newState(m *flat.Model, a flat.Assignment, roots []flat.Ref, live []bool) *state {
	s := &state{m: m, nodes: make([]node, m.End()), takers: map[taken]int32{}}
	s.nodes[flat.True].value = 1
	for r := flat.True + 1; r < m.End(); r++ {
		if m.Op(r).IsVariable() {
			s.nodes[r].value = a[m.Number(r)]
		} else if live[r] {
			s.add(r)
		}
	}
	for _, root := range roots {
		s.require(root, m.Terms(root))
	}
	if cost, ok := m.Cost(); ok {
		s.nodes[flat.CostNode] = node{kind: comparison, total: cost.Offset(), limits: arith.All}
		s.addTerms(flat.CostNode, cost.Terms())
		s.require(flat.CostNode, cost.Terms())
	}
	return s
}

func (s *state) addTerms(r flat.Ref, terms []flat.Term) {
	for _, t := range terms {
		s.nodes[r].total += t.Coef * s.nodes[t.Node].value
		s.nodes[t.Node].uses = append(s.nodes[t.Node].uses, use{r, t.Coef})
	}
}

func (s *state) add(r flat.Ref) {
	m, n := s.m, &s.nodes[r]
	switch op := m.Op(r); {
	case op == flat.Sum:
		n.kind = sum
		s.addTerms(r, m.Terms(r))
	case op.HasTerms():
		n.kind, n.limits = comparison, m.Limits(r)
		if tested, ok := m.Tested(r); ok && m.Known(r) == r {
			n.total, s.nodes[tested].tests = s.nodes[tested].value, append(s.nodes[tested].tests, r)
		} else {
			s.addTerms(r, m.Terms(r))
		}
	case op == flat.And:
		// Its total counts the operands that are false.
		n.kind, n.limits = comparison, arith.Interval{Lo: arith.NegInf}
		for _, arg := range m.Args(r) {
			if arg > 0 {
				n.total++
			}
			s.addTerms(r, []flat.Term{{Coef: int64(-arg / arg.Node()), Node: arg.Node()}})
		}
	case op == flat.Global:
		n.kind, n.limits = distinct, arith.Interval{Lo: arith.NegInf}
		for _, member := range m.Lists(r)[0] {
			s.nodes[member].uses = append(s.nodes[member].uses, use{parent: r})
			s.take(r, s.nodes[member].value, 1)
		}
	default:
		m.Operands(r, func(operand flat.Ref) { s.nodes[operand].uses = append(s.nodes[operand].uses, use{parent: r}) })
	}
	n.value = s.valueOf(r)
}

func (s *state) require(root flat.Ref, terms []flat.Term) {
	var mass int64
	for _, t := range terms {
		mass += max(t.Coef, -t.Coef)
	}
	n := &s.nodes[root.Node()]
	n.negated, n.step = root < 0, max(1, firstWeight*int64(max(1, len(terms)))/max(1, mass))
	n.weight = n.step
	s.judge(root.Node())
}

// take counts a member of an alldifferent in or out of a value.
func (s *state) take(global flat.Ref, value int64, change int32) {
	key := taken{global, value}
	before := s.takers[key]
	s.takers[key] = before + change
	s.nodes[global].total += int64(max(0, before+change-1) - max(0, before-1))
	s.Steps += 4
}

func (s *state) holds(l flat.Lit) bool { return (s.nodes[l.Node()].value == 1) == (l > 0) }

func truth(holds bool) int64 {
	if holds {
		return 1
	}
	return 0
}

func (s *state) valueOf(r flat.Ref) int64 {
	switch n := &s.nodes[r]; n.kind {
	case function:
		return s.fromOperands(r)
	case sum:
		return n.total
	default:
		return truth(n.limits.Has(n.total))
	}
}

func (s *state) fromOperands(r flat.Ref) int64 {
	m, args := s.m, s.m.Args(r)
	s.Steps += int64(len(args))
	switch m.Op(r) {
	case flat.Iff:
		return truth(s.holds(args[0]) == s.holds(args[1]))
	case flat.Mux:
		return truth(s.holds(s.chosen(r)))
	case flat.Element:
		return s.nodes[s.chosen(r)].value
	}
	return m.Image(r, func(operand flat.Ref) arith.Interval { return arith.Point(s.nodes[operand].value) }).Lo
}

// chosen returns the result of the first branch whose condition holds, or else of the first of all.
func (s *state) chosen(r flat.Ref) flat.Ref {
	conditions, results := s.m.Branches(r)
	return results[max(0, slices.IndexFunc(conditions, s.holds))]
}

// shortfall returns what must be added to the total of a comparison to make it hold, or else to make it fail.
func (n *node) shortfall(holds bool) int64 {
	switch within := n.limits.Has(n.total); {
	case within == holds:
		return 0
	case holds:
		return min(max(n.total, n.limits.Lo), n.limits.Hi) - n.total
	}
	return n.limits.Hi + 1 - n.total
}

// gap returns what must be added to the value of an integer constraint to bring it into its domain.
func (s *state) gap(r flat.Ref) int64 {
	value, bounds := s.nodes[r].value, s.m.BoundsOf(r)
	return s.m.DomainOf(r).Ceiling(min(value, bounds.Hi)) - value
}

// judge brings the violation of a constraint up to date.
func (s *state) judge(r flat.Ref) {
	n := &s.nodes[r]
	var violation int64
	switch {
	case n.kind >= comparison:
		violation = n.shortfall(!n.negated)
	case s.m.Op(r).IsInt():
		violation = s.gap(r)
	default:
		violation = truth((n.value == 1) == n.negated)
	}
	violation = max(violation, -violation)
	s.penalty += n.weight * (violation - n.violation)
	n.violation = violation
	switch {
	case violation > 0 && n.position == 0:
		s.violated = append(s.violated, r)
		n.position = int32(len(s.violated))
	case violation == 0 && n.position > 0:
		last := s.violated[len(s.violated)-1]
		s.violated[n.position-1], s.nodes[last].position = last, n.position
		s.violated, n.position = s.violated[:len(s.violated)-1], 0
	}
}

// set gives a node a value, and passes the change on to all that depends on it.
func (s *state) set(r flat.Ref, value int64) {
	n := &s.nodes[r]
	before := n.value
	n.value = value
	s.Steps += int64(len(n.uses) + len(n.tests)/testsPerStep + 1)
	for _, u := range n.uses {
		if parent := &s.nodes[u.parent]; parent.kind == distinct {
			s.take(u.parent, before, -1)
			s.take(u.parent, value, 1)
		} else {
			parent.total += u.coef * (value - before)
		}
	}
	for _, test := range n.tests {
		s.nodes[test].total = value
	}
	for _, u := range n.uses {
		s.refresh(u.parent)
	}
	for _, test := range n.tests {
		if t := &s.nodes[test]; truth(t.limits.Has(t.total)) != t.value {
			s.set(test, 1-t.value)
		}
	}
}

// Looking at a test takes far less than following a use.
const testsPerStep = 3

func (s *state) refresh(r flat.Ref) {
	switch n := &s.nodes[r]; {
	case !s.deferring || n.kind != function:
		s.update(r)
	case !n.pending:
		i, _ := slices.BinarySearchFunc(s.pending, r, func(p, q flat.Ref) int { return int(q - p) })
		n.pending, s.pending = true, slices.Insert(s.pending, i, r)
	}
}

// settle works out each pending function once, after its operands.
func (s *state) settle() {
	for len(s.pending) > 0 {
		r := s.pending[len(s.pending)-1]
		s.nodes[r].pending, s.pending = false, s.pending[:len(s.pending)-1]
		s.update(r)
	}
}

// assignment returns the values of the variables, in a buffer that may be nil.
func (s *state) assignment(buffer flat.Assignment) flat.Assignment {
	buffer = buffer[:0]
	for _, r := range s.m.Variables() {
		buffer = append(buffer, s.nodes[r].value)
	}
	s.Steps += int64(len(buffer))
	return buffer
}

func (s *state) update(r flat.Ref) {
	n := &s.nodes[r]
	if value := s.valueOf(r); value != n.value {
		s.set(r, value)
	}
	if n.weight > 0 {
		s.judge(r)
	}
}
