package term

import "github.com/esra-lang/esra/pkg/internal/middle/lower"

// An Encoder hands the terms of a Store to a formula: as their textbook clauses where they have such, and
// as gates otherwise.
type Encoder struct {
	store *Store
	out   *lower.Builder

	// clause is being gathered. If cube is not 0, each of its literals takes the place hole in turn.
	clause []Term
	cube   Term
	hole   int

	unlowered []Term
}

// NewEncoder returns an Encoder from store to out.
func NewEncoder(store *Store, out *lower.Builder) *Encoder { return &Encoder{store: store, out: out} }

// A formula passed down through predicates can be far deeper, and written out far larger, than any text.
// Past these bounds it becomes gates, which are shared and need no recursion.
const (
	walkDepth  = 1 << 18
	walkGrowth = 1 << 20
)

func (e *Encoder) walkable(t Term) bool {
	if !isNode(t) {
		return true
	}
	n := e.store.node(t)
	return n.depth <= walkDepth && int(n.size) <= len(e.store.args)+walkGrowth
}

// Assert requires that t is true.
func (e *Encoder) Assert(t Term) {
	if !isNode(t) {
		e.out.Clause(t)
		return
	}
	n := e.store.node(t)
	switch operands := e.store.operands(n); {
	case !e.walkable(t):
	case n.kind == conjunction && t > 0:
		for _, operand := range operands {
			e.Assert(operand)
		}
		return
	case n.kind == conjunction && e.disjoin(t, False):
		return
	case n.kind == equivalence:
		p, q := operands[0], operands[1]
		if t < 0 {
			q = -q
		}
		if e.equatesWithoutGates(p, q) {
			e.disjoin(-p, q)
			e.disjoin(p, -q)
			return
		}
	}
	e.out.Assert(e.lower(t))
}

func (e *Encoder) equatesWithoutGates(p, q Term) bool {
	return !isNode(p) && (!isNode(q) || e.store.node(q).cube) || !isNode(q) && e.store.node(p).cube
}

// Sample says what Assert would make of one conjunct of t, which choose picks from those that there are: a clause that
// is written however often it recurs, or a gate, or for true neither. It asserts nothing.
func (e *Encoder) Sample(t Term, choose func(int64) int64) (clause bool, gate lower.Lit) {
	if !isNode(t) {
		return t != True, 0
	}
	n := e.store.node(t)
	e.clause, e.cube = e.clause[:0], 0
	switch operands := e.store.operands(n); {
	case !e.walkable(t):
	case n.kind == conjunction && t > 0:
		return e.Sample(operands[choose(int64(len(operands)))], choose)
	case n.kind == conjunction && e.gather(t), n.kind == equivalence && e.equatesWithoutGates(operands[0], operands[1]):
		return true, 0
	}
	return false, e.lower(t)
}

// IsClause reports whether t is a disjunction of literals, none of which is true.
func (e *Encoder) IsClause(t Term) bool {
	e.clause, e.cube = e.clause[:0], 0
	return t != True && e.walkable(t) && e.gather(t) && e.cube == 0
}

// Prefer makes it cost weight, once, that t is false.
func (e *Encoder) Prefer(t Term, weight int64) {
	if e.IsClause(t) {
		e.out.Soft(weight, e.clause...)
	} else {
		e.out.Soft(weight, e.lower(t))
	}
}

// disjoin writes the clauses of p | q, if that is a clause or-ed with at most one conjunction of literals.
func (e *Encoder) disjoin(p, q Term) bool {
	e.clause, e.cube = e.clause[:0], 0
	switch {
	case !e.gather(p) || q != False && !e.gather(q):
		return false
	case e.cube == 0:
		e.out.Clause(e.clause...)
	default:
		e.distribute(e.cube)
	}
	return true
}

func (e *Encoder) gather(t Term) bool {
	if !isNode(t) {
		e.clause = append(e.clause, t)
		return true
	}
	switch n := e.store.node(t); {
	case n.kind == conjunction && t < 0:
		for _, operand := range e.store.operands(n) {
			if !isNode(operand) {
				e.clause = append(e.clause, -operand)
			} else if !e.gather(-operand) {
				return false
			}
		}
		return true
	case n.cube && e.cube == 0:
		e.cube, e.hole, e.clause = t, len(e.clause), append(e.clause, 0)
		return true
	}
	return false
}

func (e *Encoder) distribute(cube Term) {
	for _, operand := range e.store.operands(e.store.node(cube)) {
		if isNode(operand) {
			e.distribute(operand)
		} else {
			e.clause[e.hole] = operand
			e.out.Clause(e.clause...)
		}
	}
}

// lower returns the formula's literal for t, making a gate for each node below it that has none.
func (e *Encoder) lower(t Term) lower.Lit {
	work := e.unlowered[:0]
	if e.gate(t) == 0 {
		work = append(work, t)
	}
	for len(work) > 0 {
		last := len(work) - 1
		if n := e.store.node(work[last]); n.gate == 0 {
			for _, operand := range e.store.operands(n) {
				if isNode(operand) && e.gate(operand) == 0 {
					work = append(work, operand)
				}
			}
			if len(work) > last+1 {
				continue
			}
			n.gate = e.newGate(n)
		}
		work = work[:last]
	}
	e.unlowered = work
	return e.gate(t)
}

func (e *Encoder) gate(t Term) lower.Lit {
	switch {
	case !isNode(t):
		return t
	case t < 0:
		return -e.store.node(t).gate
	}
	return e.store.node(t).gate
}

func (e *Encoder) newGate(n *node) lower.Lit {
	lits := e.clause[:0]
	for _, operand := range e.store.operands(n) {
		lits = append(lits, e.gate(operand))
	}
	switch e.clause = lits; n.kind {
	case conjunction:
		return e.out.And(lits...)
	case equivalence:
		return e.out.Iff(lits[0], lits[1])
	}
	members := len(lits) - 2
	return e.out.Between(lits[:members], int64(lits[members]), int64(lits[members+1]))
}
