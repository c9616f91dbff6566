package propagation

import "github.com/esra-lang/esra/pkg/internal/middle/flat"

// revise narrows a node by its operands, and its operands by the node.
func (s *Store) revise(r flat.Ref) {
	m := s.m
	if s.failed || !s.live[r] {
		return
	}
	if r == flat.CostNode {
		s.reviseCost()
		return
	}
	s.Steps -= int64(1 + len(m.Args(r)) + len(m.Terms(r)))
	switch args := m.Args(r); m.Op(r) {
	case flat.And:
		s.reviseAnd(r, args)
	case flat.Iff:
		s.reviseIff(r, args[0], args[1])
	case flat.Mux:
		s.reviseMux(r)
	case flat.AtMost, flat.Within:
		s.reviseComparison(r)
	case flat.Global:
		s.reviseGlobal(r)
	case flat.Sum:
		s.reviseSum(r)
	case flat.Element:
		s.reviseElement(r)
	case flat.Min, flat.Max, flat.Abs, flat.Mul, flat.Div, flat.Mod:
		s.reviseFunction(r)
	}
}

func (s *Store) reviseAnd(r flat.Ref, args []flat.Lit) {
	open, last := 0, flat.True
	for _, arg := range args {
		switch {
		case s.Holds(-arg):
			s.Assign(-r)
			return
		case s.Holds(r):
			s.Assign(arg)
		case !s.Holds(arg):
			open, last = open+1, arg
		}
	}
	if open == 0 {
		s.Assign(r)
	} else if open == 1 && s.Holds(-r) {
		s.Assign(-last)
	}
}

// equate makes two literals agree, once either is known.
func (s *Store) equate(p, q flat.Lit) {
	if s.Holds(p) || s.Holds(-p) {
		s.Assign(q.Signed(s.Holds(p)))
	} else if s.Holds(q) || s.Holds(-q) {
		s.Assign(p.Signed(s.Holds(q)))
	}
}

func (s *Store) reviseIff(r, p, q flat.Lit) {
	if s.Holds(r) || s.Holds(-r) {
		s.equate(p, q.Signed(s.Holds(r)))
	} else if s.Holds(p) || s.Holds(-p) {
		s.equate(r, q.Signed(s.Holds(p)))
	}
}

// chosen returns the position of the condition that holds, or is the only one that can, and else -1.
func (s *Store) chosen(conditions []flat.Lit) int {
	open, last := 0, -1
	for i, condition := range conditions {
		if s.Holds(condition) {
			return i
		}
		if !s.Holds(-condition) {
			open, last = open+1, i
		}
	}
	switch open {
	case 0:
		s.failed = true
	case 1:
		s.Assign(conditions[last])
		return last
	}
	return -1
}

func (s *Store) reviseMux(r flat.Ref) {
	conditions, outcomes := s.m.Branches(r)
	canHold, canFail := false, false
	for i, condition := range conditions {
		if s.Holds(r) && s.Holds(-outcomes[i]) || s.Holds(-r) && s.Holds(outcomes[i]) {
			s.Assign(-condition)
		}
		if !s.Holds(-condition) {
			canHold, canFail = canHold || !s.Holds(-outcomes[i]), canFail || !s.Holds(outcomes[i])
		}
	}
	if i := s.chosen(conditions); i >= 0 {
		s.equate(r, outcomes[i])
	} else if canHold != canFail {
		s.Assign(r.Signed(canHold))
	}
}
