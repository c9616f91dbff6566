package solve

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/backend/optimize"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
)

// An enumerator lists solutions by blocking each in turn. An engine slows down with every blocking
// clause, so after a while it splits the search in two, and each half keeps only its own.
type enumerator struct {
	session  *optimize.Session
	hard     *propagate.Propagator
	distinct *dimacs.Formula // its Shown and Choices tell solutions apart
	shown    []lit           // all of those
	found    func(dimacs.Assignment) error

	count, limit int64
}

// An engine finds at least splitAfter solutions before its search is split. A split loses what the engine has
// learnt, so it also waits until solutions come with few conflicts each.
const (
	splitAfter   = 1000
	fewConflicts = 10
)

// enumerate passes models of hard to found, up to the limit. The model known counts as the first.
func enumerate(s *optimize.Session, hard *propagate.Propagator, distinct *dimacs.Formula, known dimacs.Assignment,
	limit int64, found func(dimacs.Assignment) error,
) error {
	n := &enumerator{session: s, hard: hard, distinct: distinct, found: found, count: 1, limit: limit}
	n.shown = slices.Concat(distinct.Shown, slices.Concat(distinct.Choices...))
	return n.search([][]lit{blocking(distinct, known)})
}

// search reports the solutions that agree with what is assumed, and satisfy the clauses of blocked.
func (n *enumerator) search(blocked [][]lit) error {
	e := n.session.Solver.Load(optimize.Query{Clauses: n.hard, Keep: n.shown})
	for _, clause := range blocked {
		e.Add(clause...)
	}
	var conflicts int64
	for found := int64(0); found < splitAfter || conflicts > fewConflicts*found; found++ {
		if n.count == n.limit {
			return nil
		}
		answer, err := n.session.Solve(e, optimize.Unlimited)
		if err != nil || answer.Refuted {
			return err
		}
		if err := n.found(answer.Model); err != nil {
			return err
		}
		n.count, conflicts = n.count+1, conflicts+answer.Conflicts
		clause := blocking(n.distinct, answer.Model)
		e.Add(clause...)
		blocked = append(blocked, clause)
	}
	return n.split(blocked)
}

func (n *enumerator) split(blocked [][]lit) error {
	pivot, root := n.pivot(blocked), len(n.hard.Trail)
	for _, side := range []lit{-pivot, pivot} {
		var err error
		if n.count != n.limit && n.hard.Assume(side) {
			err = n.search(slices.DeleteFunc(slices.Clone(blocked), func(clause []lit) bool {
				return slices.ContainsFunc(clause, n.hard.Holds)
			}))
		}
		n.hard.Undo(root)
		if err != nil {
			return err
		}
	}
	return nil
}

// pivot returns the open literal that is nearest to being in half of some blocking clauses, which differ.
func (n *enumerator) pivot(blocked [][]lit) (pivot lit) {
	occurs, best := map[lit]int{}, -1
	for _, clause := range blocked {
		open, _ := n.hard.Simplify(clause)
		for _, l := range open {
			occurs[l]++
		}
	}
	for _, l := range n.shown {
		if balance := min(occurs[-l], len(blocked)-occurs[-l]); balance > best && n.hard.Open(l) {
			pivot, best = l, balance
		}
	}
	return pivot
}
