// Package flat is the ground model that stands between a language and its clauses: variables with domains,
// shared Boolean and integer terms over them, the constraints that must hold, and the objective.
//
// The constructors fold constants and give equal terms one node, and reason no further. Arithmetic is exact:
// a term may pass 64 bits. Methods panic with a source.Abort past the size limit, and when the context ends.
package flat

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/budget"
)

// A Ref is the number of a node, which is greater than those of its operands. A negative Ref is the
// negation of a Boolean node.
type Ref int32

// A Lit is a Ref to a Boolean node.
type Lit = Ref

// The constant literals.
const (
	True  Lit = 1
	False Lit = -True
)

// Bool returns the constant literal for holds.
func Bool(holds bool) Lit { return True.Signed(holds) }

// Node returns r without its sign.
func (r Ref) Node() Ref { return max(r, -r) }

// Signed returns r, or its negation unless positive.
func (r Ref) Signed(positive bool) Lit {
	if positive {
		return r
	}
	return -r
}

// An Op is the operator of a node. Wherever an integer is expected, a Boolean node counts as 0 or 1.
type Op uint8

// The Boolean operators, and then the integer ones.
const (
	Constant Op = iota // the node True
	BoolVar
	And
	Iff
	Mux    // conditions, of which exactly one holds in every solution, and then the outcome of each
	AtMost // the terms add up to at most the upper limit
	Within // the terms add up to a value within the limits
	Global // see Name and Lists

	IntVar
	Sum     // the terms, among which True carries the constant
	Element // conditions, of which exactly one holds in every solution, and then the value of each
	Min
	Max
	Abs
	Mul
	Div // rounds down; a divisor of 0 counts as 1
	Mod // has the divisor's sign; a divisor of 0 counts as 1
)

// IsInt reports whether op gives an integer.
func (op Op) IsInt() bool { return op >= IntVar }

// IsVariable reports whether op is that of a decision variable.
func (op Op) IsVariable() bool { return op == BoolVar || op == IntVar }

// HasTerms reports whether the operands of op are Terms, and not Args.
func (op Op) HasTerms() bool { return op == AtMost || op == Within || op == Sum }

type node struct {
	op Op
	// required is 1 for a root, -1 if its negation is one, and else 0.
	required int8
	name     Name
	// from and to delimit the operands. For a variable, both are its number.
	from, to int32
	// info is an index in Model.limits for a comparison, and in Model.integers for an integer.
	info    int32
	account budget.Account
}

// integerInfo is what is known of the values of an integer node.
type integerInfo struct {
	bounds arith.Interval
	// domain may be nil, if it is all of bounds.
	domain *data.Set
	// wide is set if the value may pass 64 bits.
	wide bool
	at   *source.Span
}

// A Model is a problem with no quantifiers, sets or arrays left in it.
type Model struct {
	*budget.Budget
	// At is the text of the term that is being built, for errors to point at.
	At *source.Span

	// Objective is nil if any solution will do.
	Objective *Objective
	// CostLimits holds the cost of every solution that is wanted. Propagation heeds it, but it is not lowered:
	// whoever lowers its upper end must also tell the optimiser.
	CostLimits arith.Interval
	// Shown holds the terms whose values tell solutions apart.
	Shown []Int
	// Narrow holds the terms that the language needs to fit in 64 bits, and that might not.
	Narrow []Placed

	variables []Ref
	roots     []Ref
	implied   []Lit

	nodes    []node
	args     []Ref
	terms    []Term
	limits   []arith.Interval
	integers []integerInfo
	slots    []Ref // open addressing
	interned int

	valueLits map[valueOf]Lit
	scratch   []Ref
	// bits and clauses are the least that the formula will take.
	bits, clauses int64
}

// A Placed term knows where it was written.
type Placed struct {
	Value Int
	At    *source.Span
}

// An Objective is a term to minimise or maximise.
type Objective struct {
	Placed
	Maximize bool
	Account  budget.Account
}

// Headroom is how far a model may seem to be past the size limit, since presolve may yet shrink it.
const Headroom = 100_000

// New returns a model with nothing in it.
func New(b *budget.Budget) *Model {
	return &Model{
		Budget: b, At: &source.Span{}, CostLimits: arith.All, nodes: make([]node, True+1, 256),
		valueLits: map[valueOf]Lit{}, bits: -Headroom, clauses: -Headroom,
	}
}

// End is one more than the number of the last node.
func (m *Model) End() Ref { return Ref(len(m.nodes)) }

// Size counts the nodes and their operands. The budgets of passes are multiples of it.
func (m *Model) Size() int { return len(m.nodes) + len(m.args) + len(m.terms) }

// Op returns the operator of a node.
func (m *Model) Op(r Ref) Op { return m.nodes[r.Node()].op }

// Args returns the operands of a node that has no terms. The caller must not change them.
func (m *Model) Args(r Ref) []Ref {
	n := &m.nodes[r.Node()]
	if n.op.IsVariable() || n.op.HasTerms() {
		return nil
	}
	return m.args[n.from:n.to:n.to]
}

// Branches returns the two halves of the operands of a Mux or an Element.
func (m *Model) Branches(r Ref) (conditions []Lit, results []Ref) {
	args := m.Args(r)
	return args[: len(args)/2 : len(args)/2], args[len(args)/2:]
}

// Terms returns the terms of a comparison or a Sum, in the order of their nodes. The caller must not change them.
func (m *Model) Terms(r Ref) []Term {
	n := &m.nodes[r.Node()]
	if !n.op.HasTerms() {
		return nil
	}
	return m.terms[n.from:n.to:n.to]
}

// Limits returns those of a comparison. The lower limit of an AtMost is arith.NegInf; all others are finite.
func (m *Model) Limits(r Ref) arith.Interval { return m.limits[m.nodes[r.Node()].info] }

// Operands calls visit with the node of each operand of r.
func (m *Model) Operands(r Ref, visit func(Ref)) {
	for _, arg := range m.Args(r) {
		visit(arg.Node())
	}
	for _, t := range m.Terms(r) {
		visit(t.Node)
	}
}

// AccountOf returns the part of the user's text that a node comes from.
func (m *Model) AccountOf(r Ref) budget.Account { return m.nodes[r.Node()].account }

// PlaceOf returns the text of an integer node.
func (m *Model) PlaceOf(r Ref) *source.Span { return m.integers[m.nodes[r].info].at }

// Variables returns the decision variables, by number. The caller must not change them.
func (m *Model) Variables() []Ref { return m.variables }

// Number returns the position of a variable among Variables.
func (m *Model) Number(variable Ref) int { return int(m.nodes[variable.Node()].from) }

func (m *Model) push(n node) Ref {
	m.AffordTerms(int64(len(m.nodes) + (len(m.args)+len(m.terms))/2))
	n.account = m.Account()
	m.nodes = appendDoubling(m.nodes, n)
	return m.End() - 1
}

func (m *Model) newVariable(op Op) Ref {
	number := int32(len(m.variables))
	r := m.push(node{op: op, from: number, to: number})
	m.variables = append(m.variables, r)
	return r
}

// NewBools returns the first of n new Boolean variables, whose nodes are consecutive.
func (m *Model) NewBools(n int64) Lit {
	m.Spend(&m.bits, n, budget.Variables)
	first := m.End()
	m.nodes = slices.Grow(m.nodes, int(n))
	for range n {
		m.newVariable(BoolVar)
	}
	return first
}

// Live reports for each node whether it is a variable, or a part of a root, the objective, Shown or Narrow.
func (m *Model) Live() []bool { return m.liveThrough(m.Operands) }

// liveThrough is Live, with a function that visits the operands which count.
func (m *Model) liveThrough(operands func(Ref, func(Ref))) []bool {
	live := make([]bool, len(m.nodes))
	mark := func(r Ref) { live[r.Node()] = true }
	markTerms := func(x Int) {
		for _, t := range x.Terms() {
			mark(t.Node)
		}
	}
	for _, r := range m.roots {
		mark(r)
	}
	for _, x := range m.Shown {
		markTerms(x)
	}
	for _, x := range m.Narrow {
		markTerms(x.Value)
	}
	if m.Objective != nil {
		markTerms(m.Objective.Value)
	}
	for r := m.End() - 1; r > True; r-- {
		if live[r] {
			operands(r, mark)
		} else {
			live[r] = m.nodes[r].op.IsVariable()
		}
	}
	return live
}

// LiveOrImplied is Live, with the parts of the implied constraints too.
func (m *Model) LiveOrImplied() []bool {
	live := m.Live()
	m.markImplied(live)
	return live
}

// markImplied marks the parts of the implied constraints as live, and returns those that were not, in order.
func (m *Model) markImplied(live []bool) (work []Ref) {
	mark := func(r Ref) {
		if !live[r.Node()] {
			live[r.Node()], work = true, append(work, r.Node())
		}
	}
	for _, l := range m.implied {
		mark(l)
	}
	for i := 0; i < len(work); i++ {
		m.Operands(work[i], mark)
	}
	slices.Sort(work)
	return work
}
