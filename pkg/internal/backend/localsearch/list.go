package localsearch

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// List scheduling: the times stand in a list, and each in turn becomes as small as its precedences allow. Of two tasks that
// must not overlap, the one that stands first goes first. So any move in the list gives a schedule.
//
// Source: Kolisch and Hartmann, "Heuristic algorithms for the resource-constrained project scheduling problem" (1999).

// A list orders the times of a state.
type list struct {
	*state
	order []flat.Ref
	// position, earliest and into are by node. into holds the precedences that have it as their later time.
	position []int
	earliest []int64
	into     [][]precedence
	// before and after hold, by node, the times that always stand on that side of it.
	before, after [][]flat.Ref
	// canReorder is set if some precedence is reversible.
	canReorder bool
	backward   []*precedence
}

func newList(s *state, n *network) *list {
	end := s.m.End()
	l := &list{
		state: s, order: n.times(), position: make([]int, end), earliest: make([]int64, end),
		into: make([][]precedence, end), before: make([][]flat.Ref, end), after: make([][]flat.Ref, end),
	}
	for _, p := range n.precedences {
		l.into[p.later], l.canReorder = append(l.into[p.later], p), l.canReorder || p.reversible
		if p.earlier != 0 && p.unless == nil && !p.reversible {
			l.before[p.later], l.after[p.earlier] = append(l.before[p.later], p.earlier), append(l.after[p.earlier], p.later)
		}
	}
	l.sort()
	return l
}

// sort puts the times in the order of their values.
func (l *list) sort() {
	slices.SortStableFunc(l.order, func(p, q flat.Ref) int { return cmp.Compare(l.nodes[p].value, l.nodes[q].value) })
	l.number(0, len(l.order)-1)
}

func (l *list) number(first, last int) {
	for i := first; i <= last; i++ {
		l.position[l.order[i]] = i
	}
	l.Steps += int64(last - first)
}

// room returns the positions to which a time can move without passing one that must stay on its side.
func (l *list) room(r flat.Ref) (first, last int) {
	first, last = 0, len(l.order)-1
	for _, other := range l.before[r] {
		if l.position[other] < l.position[r] {
			first = max(first, l.position[other]+1)
		}
	}
	for _, other := range l.after[r] {
		if l.position[other] > l.position[r] {
			last = min(last, l.position[other]-1)
		}
	}
	return first, last
}

func (l *list) shift(from, to int) {
	r := l.order[from]
	l.order = slices.Insert(slices.Delete(l.order, from, from+1), to, r)
	l.number(min(from, to), max(from, to))
}

// schedule works out the earliest value of each time, and reports whether these satisfy the precedences and the domains.
func (l *list) schedule() bool {
	l.backward = l.backward[:0]
	for i, r := range l.order {
		bounds := l.m.BoundsOf(r)
		earliest := bounds.Lo
		l.Steps += int64(len(l.into[r]) + 1)
		for k := range l.into[r] {
			p := &l.into[r][k]
			switch isBackward := p.earlier != 0 && l.position[p.earlier] > i; {
			case isBackward && p.reversible || l.isLifted(p):
			case isBackward:
				l.backward = append(l.backward, p)
			default:
				earliest = max(earliest, l.allowed(p))
			}
		}
		if earliest > bounds.Hi {
			return false
		}
		l.earliest[r] = earliest
	}
	return !slices.ContainsFunc(l.backward, func(p *precedence) bool { return l.earliest[p.later] < l.allowed(p) })
}

func (l *list) isLifted(p *precedence) bool {
	for _, lit := range p.unless {
		if l.holds(lit) {
			return true
		}
	}
	return false
}

// allowed returns the least value that a precedence leaves its later time. With no earlier one, earliest[0] is 0.
func (l *list) allowed(p *precedence) int64 {
	least := l.earliest[p.earlier] + p.lag
	for _, t := range p.lagTerms {
		least += t.Coef * l.nodes[t.Node].value
	}
	return least
}
