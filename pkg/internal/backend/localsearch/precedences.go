package localsearch

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// This file finds the variables that need not be searched, since each is best as small as the others let it be: the
// start of a task, or the greatest of some loads. It calls them all times, and their constraints precedences.

// A time has at least so many values. Fewer are more likely to be colours or shifts.
const fewestTimes = 16

// A precedence keeps a time at or above an earlier one, if any, plus a lag that depends on no time.
type precedence struct {
	earlier, later flat.Ref
	lag            int64
	lagTerms       []flat.Term
	// unless holds literals that depend on no time, of which any one lifts the precedence.
	unless []flat.Lit
	// reversible is set if the opposite precedence would do instead, as for two tasks on one machine.
	reversible bool
}

// A network holds the precedences of a model.
type network struct {
	m *flat.Model
	// isTime and followsTime say of each node whether it may be a time, and whether it depends on one.
	isTime, followsTime []bool
	precedences         []precedence
	// stated holds the roots that say no more than their precedences.
	stated map[flat.Ref]bool
}

func findPrecedences(m *flat.Model, live []bool) *network {
	n := &network{m: m, isTime: make([]bool, m.End()), followsTime: make([]bool, m.End()), stated: map[flat.Ref]bool{}}
	for _, r := range m.Variables() {
		n.isTime[r] = m.Op(r) == flat.IntVar && !m.HasHoles(r) && m.DomainOf(r).Len() >= fewestTimes
	}
	for r := flat.True + 1; r < m.End(); r++ {
		isValueTest := m.Op(r) == flat.Within && len(m.Terms(r)) == 1 && m.Limits(r).Fixed()
		if live[r] && (isValueTest || m.Op(r) == flat.Global) {
			m.Operands(r, func(operand flat.Ref) { n.isTime[operand] = false })
		}
	}
	for r := flat.True + 1; r < m.End(); r++ {
		n.followsTime[r] = n.isTime[r]
		m.Operands(r, func(operand flat.Ref) { n.followsTime[r] = n.followsTime[r] || n.followsTime[operand] })
	}
	for _, root := range m.Roots() {
		switch {
		case root < 0 && m.Op(root) == flat.And:
			n.addClause(root)
		case m.Op(root) == flat.AtMost:
			n.addComparison(root)
		case root > 0 && m.Op(root) == flat.Within:
			n.addRange(root)
		}
	}
	return n
}

func (n *network) addComparison(root flat.Lit) {
	if p, ok := n.ofLit(root); ok {
		n.precedences, n.stated[root] = append(n.precedences, p), true
	}
}

// addRange takes one end of a range, such as that a load is at least the sum that it equals.
func (n *network) addRange(root flat.Lit) {
	p, ok := n.ofTerms(n.m.Terms(root), 1, n.m.Limits(root).Hi)
	if !ok {
		p, ok = n.ofTerms(n.m.Terms(root), -1, -n.m.Limits(root).Lo)
	}
	if ok && p.earlier == 0 {
		n.precedences = append(n.precedences, p)
	}
}

func (n *network) addClause(root flat.Lit) {
	var found []precedence
	var unless []flat.Lit
	for _, arg := range n.m.Args(root) {
		if !n.followsTime[arg.Node()] {
			unless = append(unless, -arg)
			continue
		}
		p, ok := n.ofLit(-arg)
		if !ok {
			return
		}
		found = append(found, p)
	}
	reversible := len(found) == 2 && found[0].earlier == found[1].later && found[0].later == found[1].earlier
	if len(found) != 1 && !reversible {
		return
	}
	for _, p := range found {
		p.unless, p.reversible = unless, reversible
		n.precedences = append(n.precedences, p)
	}
	n.stated[root] = true
}

func (n *network) ofLit(l flat.Lit) (precedence, bool) {
	switch {
	case n.m.Op(l) != flat.AtMost:
		return precedence{}, false
	case l > 0:
		return n.ofTerms(n.m.Terms(l), 1, n.m.Limits(l).Hi)
	}
	return n.ofTerms(n.m.Terms(l), -1, -n.m.Limits(l).Hi-1)
}

// ofTerms reads that sign times some terms is at most k.
func (n *network) ofTerms(terms []flat.Term, sign, k int64) (p precedence, ok bool) {
	p.lag = -k
	for _, t := range terms {
		switch t.Coef *= sign; {
		case !n.followsTime[t.Node]:
			p.lagTerms = append(p.lagTerms, t)
		case n.isTime[t.Node] && t.Coef == 1 && p.earlier == 0:
			p.earlier = t.Node
		case n.isTime[t.Node] && t.Coef == -1 && p.later == 0:
			p.later = t.Node
		default:
			return p, false
		}
	}
	return p, p.later != 0
}

// times returns those that some precedence has, in order.
func (n *network) times() (times []flat.Ref) {
	for _, p := range n.precedences {
		if times = append(times, p.later); p.earlier != 0 {
			times = append(times, p.earlier)
		}
	}
	slices.Sort(times)
	return slices.Compact(times)
}

// needed returns the other roots, and marks the nodes that these, the cost and the precedences read.
func (n *network) needed() (roots []flat.Ref, live []bool) {
	m := n.m
	roots, live = slices.DeleteFunc(slices.Clone(m.Roots()), func(root flat.Ref) bool { return n.stated[root] }), make([]bool, m.End())
	mark := func(lits []flat.Lit, terms []flat.Term) {
		for _, l := range lits {
			live[l.Node()] = true
		}
		for _, t := range terms {
			live[t.Node] = true
		}
	}
	cost, _ := m.Cost()
	mark(roots, cost.Terms())
	for _, p := range n.precedences {
		mark(p.unless, p.lagTerms)
	}
	for r := m.End() - 1; r > flat.True; r-- {
		if live[r] {
			m.Operands(r, func(operand flat.Ref) { live[operand] = true })
		}
	}
	return roots, live
}
