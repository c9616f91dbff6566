package localsearch

import (
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// This file lists the moves that may repair one constraint, by going down from it to its variables.

// A move gives one variable a value.
type move struct {
	variable flat.Ref
	value    int64
}

const (
	// So many moves are compared at most.
	mostMoves = 24
	// A variable with up to so many values is tried at each that would do.
	fewValues = 8
	// Terms are followed to this depth.
	deepest = 6
)

func (s *Repair) propose(variable flat.Ref, value int64) {
	domain, bounds := s.m.DomainOf(variable), s.m.BoundsOf(variable)
	if value = domain.Ceiling(min(value, bounds.Hi)); value != s.nodes[variable].value {
		s.moves = append(s.moves, move{variable, value})
	}
}

// eachFromAnywhere calls visit with the positions of a list, from one at random, until there are enough moves.
func (s *Repair) eachFromAnywhere(length int, visit func(i int)) {
	for i, at := 0, s.random.IntN(max(1, length)); i < length && len(s.moves) < mostMoves; i, at = i+1, at+1 {
		s.Steps++
		visit(at % length)
	}
}

func (s *Repair) repair(r flat.Ref) {
	s.moves = s.moves[:0]
	switch n := &s.nodes[r]; {
	case r == flat.CostNode:
		s.shiftTerms(s.cost, n.shortfall(true), deepest)
	case s.m.Op(r).IsInt():
		s.shift(r, s.gap(r), deepest)
	default:
		s.flip(r, deepest)
	}
}

// flip proposes moves that may change the truth of a Boolean node.
func (s *Repair) flip(r flat.Ref, depth int) {
	m, n := s.m, &s.nodes[r]
	args := m.Args(r)
	switch tested, isTest := m.Tested(r); {
	case m.Op(r) == flat.BoolVar:
		s.propose(r, 1-n.value)
	case depth == 0:
	case isTest && m.Op(tested) == flat.IntVar:
		s.flipTest(n, tested)
	case m.Op(r).HasTerms():
		amount := n.shortfall(n.value == 0)
		if n.value == 1 && n.limits.Finite() && s.random.IntN(2) == 0 {
			amount = n.limits.Lo - 1 - n.total
		}
		s.shiftTerms(m.Terms(r), amount, depth-1)
	case n.kind == distinct:
		members := m.Lists(r)[0]
		s.eachFromAnywhere(len(members), func(i int) {
			if s.takers[taken{r, s.nodes[members[i]].value}] > 1 {
				s.vacate(r, members[i], depth-1)
			}
		})
	default:
		s.eachFromAnywhere(len(args), func(i int) {
			if m.Op(r) != flat.And || n.value == 1 || !s.holds(args[i]) {
				s.flip(args[i].Node(), depth-1)
			}
		})
	}
}

func (s *Repair) flipTest(test *node, variable flat.Ref) {
	domain := s.m.DomainOf(variable)
	flips := func(value int64) bool { return truth(test.limits.Has(value)) != test.value }
	if test.value == 0 && test.limits.Fixed() {
		s.propose(variable, test.limits.Lo)
		return
	}
	if domain.Len() > fewValues {
		s.propose(variable, test.total+test.shortfall(test.value == 0))
	}
	for i := range min(domain.Len(), fewValues) {
		if domain.Len() > fewValues {
			i = s.random.Int64N(domain.Len())
		}
		if value := domain.Int(i); flips(value) {
			s.propose(variable, value)
		}
	}
}

// vacate proposes values for a member of an alldifferent: those that are free, and a few others.
func (s *Repair) vacate(global, member flat.Ref, depth int) {
	domain := s.m.DomainOf(member)
	s.eachFromAnywhere(int(min(domain.Len(), mostScannedValues)), func(i int) {
		value := domain.Int(int64(i))
		if s.takers[taken{global, value}] == 0 || s.random.Int64N(domain.Len()) < fewValues {
			s.shift(member, value-s.nodes[member].value, depth)
		}
	})
}

const mostScannedValues = 1000

func (s *Repair) shiftTerms(terms []flat.Term, amount int64, depth int) {
	s.eachFromAnywhere(len(terms), func(i int) {
		t := terms[i]
		own := amount / t.Coef
		if own == 0 {
			own = 2*truth((amount > 0) == (t.Coef > 0)) - 1
		}
		s.shift(t.Node, own, depth)
	})
}

// shift proposes moves that may add about some amount to a node.
func (s *Repair) shift(r flat.Ref, amount int64, depth int) {
	m, value := s.m, s.nodes[r].value
	switch op := m.Op(r); {
	case r == flat.True || amount == 0:
	case !op.IsInt():
		if (amount > 0) == (value == 0) {
			s.flip(r, depth)
		}
	case op == flat.IntVar:
		s.propose(r, value+amount)
	case depth == 0:
	case op == flat.Sum:
		s.shiftTerms(m.Terms(r), amount, depth-1)
	case op == flat.Element:
		s.shiftElement(r, amount, depth-1)
	default:
		args := m.Args(r)
		s.eachFromAnywhere(len(args), func(i int) {
			switch {
			case op != flat.Min && op != flat.Max:
				s.shift(args[i], 2*s.random.Int64N(2)-1, depth-1)
			case s.nodes[args[i]].value == value:
				s.shift(args[i], amount, depth-1)
			}
		})
	}
}

// shiftElement proposes to shift the branch that is taken, and to take one or two that lie in the right direction.
func (s *Repair) shiftElement(r flat.Ref, amount int64, depth int) {
	conditions, results := s.m.Branches(r)
	s.shift(s.chosen(r), amount, depth)
	wanted := len(s.moves) + 2
	s.eachFromAnywhere(len(results), func(i int) {
		change := s.nodes[results[i]].value - s.nodes[r].value
		if len(s.moves) < wanted && change != 0 && (change > 0) == (amount > 0) {
			s.flip(conditions[i].Node(), depth)
		}
	})
}
