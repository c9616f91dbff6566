package term

import "github.com/esra-lang/esra/pkg/internal/middle/dimacs"

// A Truth gives every term of a Store its value under one assignment.
type Truth struct {
	variables dimacs.Assignment
	nodes     []bool
}

// Evaluate works out every node by its definition. It shares nothing with the Encoder.
func (s *Store) Evaluate(a dimacs.Assignment) Truth {
	truth := Truth{a, make([]bool, len(s.nodes))}
	for i := range s.nodes {
		switch operands := s.operands(&s.nodes[i]); s.nodes[i].kind {
		case conjunction:
			truth.nodes[i] = truth.all(operands)
		case equivalence:
			truth.nodes[i] = truth.Holds(operands[0]) == truth.Holds(operands[1])
		case cardinality:
			members, count := len(operands)-2, Term(0)
			for _, t := range operands[:members] {
				if truth.Holds(t) {
					count++
				}
			}
			truth.nodes[i] = operands[members] <= count && count <= operands[members+1]
		}
	}
	return truth
}

func (truth *Truth) all(terms []Term) bool {
	for _, t := range terms {
		if !truth.Holds(t) {
			return false
		}
	}
	return true
}

// Holds reports whether t is true.
func (truth *Truth) Holds(t Term) bool {
	v := max(t, -t)
	if v < firstNode {
		return truth.variables[v] == (t > 0)
	}
	return (v == True || truth.nodes[v-firstNode]) == (t > 0)
}

// AsCount returns what a node says, or else ok is false: that from least to most of the operands hold. The
// caller must not change them. t must not be negated.
func (s *Store) AsCount(t Term) (operands []Term, least, most int, ok bool) {
	if !isNode(t) {
		return nil, 0, 0, false
	}
	operands = s.operands(s.node(t))
	switch s.node(t).kind {
	case conjunction:
		return operands, len(operands), len(operands), true
	case equivalence:
		return []Term{operands[0], -operands[1]}, 1, 1, true
	}
	members := len(operands) - 2
	return operands[:members], int(operands[members]), int(operands[members+1]), true
}
