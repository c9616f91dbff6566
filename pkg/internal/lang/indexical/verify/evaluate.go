package verify

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

func (m *machine) integer(e *tree.Expr) int64 {
	m.steps++
	switch e.Op {
	case tree.OpInt:
		return e.Int
	case tree.OpRef, tree.OpIndex:
		if v, ok := m.local(e.Symbol); ok {
			return v
		}
		return m.constant(e).min()
	case tree.OpVal:
		domain := m.set(e.Args[0])
		m.blocked = m.blocked || !domain.fixed()
		return domain.min()
	case tree.OpMin:
		return m.set(e.Args[0]).min()
	case tree.OpMax:
		return m.set(e.Args[0]).max()
	case tree.OpCard:
		return m.set(e.Args[0]).card()
	case tree.OpB2I:
		if m.holds(e.Args[0]) {
			return 1
		}
		return 0
	case tree.OpNeg:
		return negate(m.integer(e.Args[0]))
	case tree.OpSumOver:
		return m.fold(e, 0, add)
	case tree.OpMinOver:
		return m.fold(e, tree.Sup, func(a, b int64) int64 { return min(a, b) })
	case tree.OpMaxOver:
		return m.fold(e, tree.Inf, func(a, b int64) int64 { return max(a, b) })
	}
	result := m.integer(e.Args[0])
	for _, arg := range e.Args[1:] {
		v := m.integer(arg)
		if v == 0 && divides(e.Op) {
			m.blocked = true
			return 0
		}
		result = apply(e.Op, result, v)
	}
	return result
}

func divides(op tree.Op) bool { return op == tree.OpDiv || op == tree.OpMod }

// over runs the loop of an expression that binds an index, unless its set is not known.
func (m *machine) over(e *tree.Expr, s set, visit func(int64)) {
	if !m.blocked {
		m.each(e.Symbol, s, visit)
	}
}

func (m *machine) fold(e *tree.Expr, result int64, combine func(a, b int64) int64) int64 {
	m.over(e, m.set(e.Args[0]), func(int64) { result = combine(result, m.integer(e.Args[1])) })
	return result
}

// set evaluates a set, or gives the domain of a variable.
func (m *machine) set(e *tree.Expr) set { return m.within(e, universe) }

// within evaluates a set of which only the members in wanted matter, so that a filter of U is finite.
// The result may hold other members too.
func (m *machine) within(e *tree.Expr, wanted set) set {
	m.steps++
	if e.Type.Kind == tree.Var {
		if place := m.place(e); place >= 0 {
			return m.store[place]
		}
		return nil
	}
	switch e.Op {
	case tree.OpRef, tree.OpIndex:
		return m.constant(e)
	case tree.OpDom:
		return m.set(e.Args[0])
	case tree.OpRng:
		return between(0, int64(len(m.args[slices.Index(m.params, e.Args[0].Symbol)]))-1)
	case tree.OpRange:
		return between(m.integer(e.Args[0]), m.integer(e.Args[1]))
	case tree.OpSet:
		parts := make([]interval, len(e.Args))
		for i, arg := range e.Args {
			v := m.integer(arg)
			parts[i] = interval{v, v}
		}
		return merged(parts)
	case tree.OpNeg:
		return m.set(e.Args[0]).negated()
	case tree.OpFilter:
		return m.filter(e, wanted)
	case tree.OpSumOver, tree.OpUnionOver, tree.OpInterOver:
		return m.foldSets(e, wanted)
	case tree.OpAdd, tree.OpMul, tree.OpDiv, tree.OpMod:
		wanted = universe
	}
	result := m.within(e.Args[0], wanted)
	for _, arg := range e.Args[1:] {
		result = m.combine(e.Op, result, m.within(arg, wanted))
	}
	return result
}

func (m *machine) filter(e *tree.Expr, wanted set) set {
	candidates := m.within(e.Args[0], wanted)
	// A small set is gone through whole, since any member's test may make the instruction wait.
	if candidates.card() > maxPairs {
		candidates = candidates.inter(wanted)
	}
	var kept []interval
	m.over(e, candidates, func(v int64) {
		if m.holds(e.Args[1]) {
			kept = append(kept, interval{v, v})
		}
	})
	return merged(kept)
}

func (m *machine) foldSets(e *tree.Expr, wanted set) set {
	op, result := tree.OpUnion, set(nil)
	switch e.Op {
	case tree.OpInterOver:
		op, result = tree.OpInter, universe
	case tree.OpSumOver:
		op, result, wanted = tree.OpAdd, setOf(0), universe
	}
	m.over(e, m.set(e.Args[0]), func(int64) { result = m.combine(op, result, m.within(e.Args[1], wanted)) })
	return result
}

// maxPairs is the most pairs of values that a pointwise operator goes through.
const maxPairs = 4096

func (m *machine) combine(op tree.Op, s, t set) set {
	m.steps += int64(len(s) + len(t))
	switch op {
	case tree.OpUnion:
		return s.union(t)
	case tree.OpInter:
		return s.inter(t)
	case tree.OpMinus:
		return s.minus(t)
	}
	if divides(op) {
		t = t.minus(setOf(0))
	}
	if len(s) == 0 || len(t) == 0 {
		return nil
	}
	var parts []interval
	// Sums are exact interval by interval. The other operators are bounded that way on infinite sets.
	if pairs := multiply(s.card(), t.card()); op != tree.OpAdd && pairs != tree.Sup {
		if m.abandoned = m.abandoned || pairs > maxPairs; m.abandoned {
			return nil
		}
		for a := range s.members {
			for b := range t.members {
				v := apply(op, a, b)
				parts = append(parts, interval{v, v})
			}
		}
	} else if m.afford(int64(len(s)) * int64(len(t))) {
		for _, p := range s {
			for _, q := range t {
				parts = append(parts, hull(op, p, q))
			}
		}
	}
	m.steps += int64(len(parts))
	return merged(parts)
}

// holds evaluates a Boolean. In a checker, the nearest one around an undefined term is false.
func (m *machine) holds(e *tree.Expr) bool {
	if !m.checking {
		return m.boolean(e)
	}
	outer := m.blocked
	m.blocked = false
	result := m.boolean(e) && !m.blocked
	m.blocked = outer
	return result
}

func (m *machine) boolean(e *tree.Expr) bool {
	m.steps++
	switch e.Op {
	case tree.OpBool:
		return e.Int != 0
	case tree.OpRef, tree.OpIndex:
		return m.constant(e).has(1)
	case tree.OpMember:
		v := m.integer(e.Args[0])
		return m.within(e.Args[1], between(v, v)).has(v)
	case tree.OpSetEq:
		return slices.Equal(m.set(e.Args[0]), m.set(e.Args[1]))
	case tree.OpSubset:
		s := m.set(e.Args[0])
		return s.subset(m.within(e.Args[1], s))
	case tree.OpNot:
		return !m.holds(e.Args[0])
	case tree.OpAnd, tree.OpOr, tree.OpAndThen, tree.OpOrElse:
		return m.junction(e)
	case tree.OpImplies:
		premise, conclusion := m.holds(e.Args[0]), m.holds(e.Args[1])
		return !premise || conclusion
	case tree.OpIff:
		return m.holds(e.Args[0]) == m.holds(e.Args[1])
	case tree.OpAndOver, tree.OpOrOver:
		decisive, decided := e.Op == tree.OpOrOver, false
		m.over(e, m.set(e.Args[0]), func(int64) { decided = m.holds(e.Args[1]) == decisive || decided })
		return decided == decisive
	}
	return compare(e.Op, m.integer(e.Args[0]), m.integer(e.Args[1]))
}

// junction evaluates a conjunction or a disjunction. In a propagator only the lazy ones stop early,
// because a later operand of the others can make the instruction wait.
func (m *machine) junction(e *tree.Expr) bool {
	decisive := e.Op == tree.OpOr || e.Op == tree.OpOrElse
	lazy := m.checking || e.Op == tree.OpAndThen || e.Op == tree.OpOrElse
	decided := false
	for _, arg := range e.Args {
		if decided = m.holds(arg) == decisive || decided; decided && lazy || m.blocked {
			break
		}
	}
	return decided == decisive
}

func compare(op tree.Op, a, b int64) bool {
	switch op {
	case tree.OpEq:
		return a == b
	case tree.OpNe:
		return a != b
	case tree.OpLt:
		return a < b
	case tree.OpLe:
		return a <= b
	case tree.OpGt:
		return a > b
	}
	return a >= b
}
