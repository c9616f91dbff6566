// Package term holds ground BUP formulas as they were written: constants fold away, and nothing else is
// simplified, merged or reordered. It gives their clauses, and their values under an assignment.
package term

import "github.com/esra-lang/esra/pkg/internal/middle/dimacs"

// A Term is a variable, a constant or a node of a Store, or the negation of one.
type Term = dimacs.Lit

// The constant terms.
const (
	True  = dimacs.True
	False = dimacs.False
)

// Variables are numbered below firstNode.
const firstNode Term = 1 << 30

func isNode(t Term) bool {
	v := max(t, -t)
	return v >= firstNode && v != True
}

type kind uint8

const (
	conjunction kind = iota // a disjunction is the negated conjunction of the negations
	equivalence
	cardinality // the members, then the least and the greatest count
)

type node struct {
	kind kind
	// cube is set for a conjunction of literals, however it is bracketed.
	cube     bool
	from, to int32
	// depth and size measure the node written out as a tree. The size stops growing at maxSize.
	depth, size int32
	// gate is the node's literal in the formula, or 0 if it has none yet.
	gate dimacs.Lit
}

const maxSize = 1 << 30

// A Store holds nodes, each after its operands. Operands are pushed first, and then joined.
type Store struct {
	nodes []node
	args  []Term
	stack []Term
}

func (s *Store) node(t Term) *node       { return &s.nodes[max(t, -t)-firstNode] }
func (s *Store) operands(n *node) []Term { return s.args[n.from:n.to] }

// Mark returns a point to Release to.
func (s *Store) Mark() int { return len(s.nodes) }

// Release forgets the nodes made since mark.
func (s *Store) Release(mark int) {
	if mark < len(s.nodes) {
		s.args, s.nodes = s.args[:s.nodes[mark].from], s.nodes[:mark]
	}
}

// Open returns the point from which All, Any or Count is to join what is pushed.
func (s *Store) Open() int { return len(s.stack) }

// Push adds an operand.
func (s *Store) Push(t Term) { s.stack = append(s.stack, t) }

func (s *Store) pop(from int) []Term {
	operands := s.stack[from:]
	s.stack = s.stack[:from]
	return operands
}

// All returns the conjunction of the operands pushed since from.
func (s *Store) All(from int) Term { return s.conjoin(s.pop(from), 1) }

// Any returns the disjunction of the operands pushed since from.
func (s *Store) Any(from int) Term { return -s.conjoin(s.pop(from), -1) }

// Or returns the disjunction of p and q.
func (s *Store) Or(p, q Term) Term { return -s.conjoin([]Term{p, q}, -1) }

func (s *Store) conjoin(operands []Term, sign Term) Term {
	args, from := s.args, len(s.args)
	for _, t := range operands {
		if t *= sign; t == False {
			return False
		} else if t != True {
			args = append(args, t)
		}
	}
	switch len(args) - from {
	case 0:
		return True
	case 1:
		return args[from]
	}
	s.args = args
	return s.add(conjunction, from)
}

// Iff returns the equivalence of p and q.
func (s *Store) Iff(p, q Term) Term {
	switch {
	case p == True:
		return q
	case p == False:
		return -q
	case q == True || q == False:
		return s.Iff(q, p)
	}
	s.args = append(s.args, p, q)
	return s.add(equivalence, len(s.args)-2)
}

// Count returns the term that holds when from least to most of the operands pushed since from do.
func (s *Store) Count(from int, least, most int64) Term {
	least, most = max(least, 0), max(most, -1)
	args, first := s.args, len(s.args)
	for _, t := range s.pop(from) {
		if t == True {
			least, most = least-1, most-1
		} else if t != False {
			args = append(args, t)
		}
	}
	n := int64(len(args) - first)
	switch least, most = max(least, 0), min(most, n); {
	case least > most:
		return False
	case least == 0 && most == n:
		return True
	}
	s.args = append(args, Term(least), Term(most))
	return s.add(cardinality, first)
}

// add makes a node of the last arguments, from the one at index from.
func (s *Store) add(kind kind, from int) Term {
	cube, depth, size := kind == conjunction, int32(0), len(s.args)-from
	for _, t := range s.args[from:] {
		if isNode(t) {
			inner := s.node(t)
			cube, depth, size = cube && t > 0 && inner.cube, max(depth, inner.depth), min(size+int(inner.size), maxSize)
		}
	}
	s.nodes = append(s.nodes, node{
		kind: kind, cube: cube, from: int32(from), to: int32(len(s.args)), depth: depth + 1, size: int32(size),
	})
	return firstNode + Term(len(s.nodes)-1)
}
