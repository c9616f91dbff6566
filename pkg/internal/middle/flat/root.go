package flat

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/budget"
)

// Roots returns the constraints: literals that must hold, none of them a conjunction, and integer nodes
// whose values must lie in their domains. The caller must not change them.
func (m *Model) Roots() []Ref { return m.roots }

// Refuted reports whether False is required.
func (m *Model) Refuted() bool { return m.nodes[True].required < 0 }

// Known returns the constant that a root, or its negation, stands for, and any other literal as it is.
func (m *Model) Known(l Lit) Lit {
	required := m.nodes[l.Node()].required
	if required == 0 || l.Node() == True {
		return l
	}
	return Bool((required > 0) == (l > 0))
}

// Assert requires that l holds.
func (m *Model) Assert(l Lit) {
	var buffer [8]Lit
	for work := append(buffer[:0], l); len(work) > 0; {
		l, work = m.Known(work[len(work)-1]), work[:len(work)-1]
		n := &m.nodes[l.Node()]
		switch {
		case l == True || l == False && m.Refuted():
		case l > 0 && n.op == And:
			n.required = 1
			for _, arg := range slices.Backward(m.Args(l)) {
				work = append(work, arg)
			}
		default:
			m.addRoot(l)
		}
	}
}

func (m *Model) addRoot(r Ref) {
	n := &m.nodes[r.Node()]
	n.required, n.account = int8(r/r.Node()), m.Account()
	m.roots = appendDoubling(m.roots, r)
	// A constraint on one integer becomes part of its domain.
	if len(m.Terms(r)) != 1 {
		m.Spend(&m.clauses, 1, budget.Clauses)
	}
}

// Implied returns the constraints that follow from the roots. The caller must not change them.
func (m *Model) Implied() []Lit { return m.implied }

// Imply records a constraint that follows from the roots. It sharpens propagation, and is not lowered.
func (m *Model) Imply(l Lit) {
	switch l = m.Known(l); l {
	case True:
	case False:
		m.Assert(False)
	default:
		m.implied = append(m.implied, l)
	}
}

// Clause requires that one of lits holds.
func (m *Model) Clause(lits ...Lit) { m.Assert(m.Or(lits...)) }

// Drop removes the roots that are redundant, and returns how many. The others must imply them.
func (m *Model) Drop(redundant func(root Ref) bool) int {
	before := len(m.roots)
	m.roots = slices.DeleteFunc(m.roots, func(r Ref) bool {
		drop := redundant(r)
		if drop {
			m.nodes[r.Node()].required = 0
			m.clauses--
		}
		return drop
	})
	return before - len(m.roots)
}

// Restricted reports whether an integer node is a root: its domain is then less than its operands allow.
func (m *Model) Restricted(r Ref) bool { return m.nodes[r].required > 0 }

// Restrict requires that an integer node has one of some values, and reports whether that is news. Terms
// that were built before keep their old bounds, until they are refreshed.
func (m *Model) Restrict(r Ref, values *data.Set) bool {
	before, isVariable := m.DomainOf(r), m.Op(r) == IntVar
	if (isVariable || !m.IsWide(r)) && before.Within(values) {
		return false
	}
	left := before.Intersect(values)
	if left.Len() == 0 {
		m.Assert(False)
		return true
	}
	info := &m.integers[m.nodes[r].info]
	info.bounds, info.domain = hull(left), left
	info.wide = info.wide && isVariable && !info.bounds.Finite()
	if !isVariable && !m.Restricted(r) {
		m.addRoot(r)
	}
	return true
}

// Confine requires that x is one of some values, and returns it with the bounds that follow.
func (m *Model) Confine(x Int, values *data.Set) Int {
	if !x.Wide() && m.Domain(x).Within(values) {
		return x
	}
	x = m.Single(x)
	terms := x.Terms()
	isFunction := len(terms) > 0 && m.Op(terms[0].Node) > IntVar
	// A term near the ends of 64 bits may fit only thanks to the values, so it has to carry them as a node.
	if len(terms) == 0 || !isFunction && m.ModerateSum(terms, x.offset) {
		m.Assert(m.Member(x, values))
		return x
	}
	if t := terms[0]; isFunction && arith.Magnitude(t.Coef) == 1 && !x.Wide() {
		m.Restrict(t.Node, affineImage(m.Domain(x).Intersect(values), t.Coef, -t.Coef*x.offset))
		return m.Refresh(x)
	}
	r := m.Operand(x)
	m.Restrict(r, values)
	return m.Of(r)
}

// MustFit notes that the term at a place is an error if it can pass 64 bits, once domains have shrunk.
func (m *Model) MustFit(x Int, at *source.Span) {
	if x.Wide() {
		m.Narrow = append(m.Narrow, Placed{x, at})
	}
}

// Overflow returns the error for a term that has to fit in 64 bits, and may not.
func Overflow(at source.Span) *source.Diagnostic {
	return source.Errorf(at, "overflow: this can take values that do not fit in 64 bits")
}
