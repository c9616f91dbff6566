package solve

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// An enumerator lists solutions by blocking each in turn. An engine slows down with every blocking
// clause, so after a while it splits the search in two, and each half keeps only its own.
type enumerator struct {
	*task
	to    listener
	shown []lit
	count int64
}

// An engine finds at least this many solutions before its search is split.
const splitAfter = 1000

// enumerate reports solutions up to the limit. The solution known, unless nil, counts as the first.
func (t *task) enumerate(known dimacs.Assignment, to listener) error {
	n := &enumerator{task: t, to: to, shown: slices.Concat(t.wanted.Shown, slices.Concat(t.wanted.Choices...))}
	var blocked [][]lit
	if known != nil {
		n.count, blocked = 1, [][]lit{blocking(&t.wanted, known)}
	}
	return n.search(blocked)
}

// search reports the solutions that agree with what is assumed, and satisfy the clauses of blocked.
func (n *enumerator) search(blocked [][]lit) error {
	e := load(n.hard, n.shown, nil)
	for _, clause := range blocked {
		e.add(clause...)
	}
	// A split loses what the engine has learnt, so it waits until solutions come with few conflicts.
	for found := 0; found < splitAfter || e.conflicts() > 10*found; found++ {
		if n.count == n.limit {
			return nil
		}
		a := e.solve()
		if a == nil {
			return nil
		}
		if err := n.to.solution(a[:n.wanted.Vars+1]); err != nil {
			return err
		}
		if n.count++; n.count != n.limit {
			clause := blocking(&n.wanted, a)
			e.add(clause...)
			blocked = append(blocked, clause)
		}
	}
	return n.split(blocked)
}

func (n *enumerator) split(blocked [][]lit) error {
	pivot, root := n.pivot(blocked), len(n.hard.trail)
	for _, side := range []lit{-pivot, pivot} {
		var err error
		if n.count != n.limit && n.hard.assume(side) == 0 {
			err = n.search(slices.DeleteFunc(slices.Clone(blocked), func(clause []lit) bool {
				return slices.ContainsFunc(clause, n.hard.holds)
			}))
		}
		if n.hard.undo(root); err != nil {
			return err
		}
	}
	return nil
}

// pivot returns the open literal that is nearest to being in half of some blocking clauses, which differ.
func (n *enumerator) pivot(blocked [][]lit) (pivot lit) {
	occurs, best := map[lit]int{}, -1
	for _, clause := range blocked {
		open, _ := n.hard.simplify(clause)
		for _, l := range open {
			occurs[l]++
		}
	}
	for _, l := range n.shown {
		if balance := min(occurs[-l], len(blocked)-occurs[-l]); balance > best && n.hard.open(l) {
			pivot, best = l, balance
		}
	}
	return pivot
}
