package solve

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// A neighbourhood is the part of the search space in which most of the costs that the best solution
// avoids stay avoided. Gophersat cannot be stopped, so it grows only while searching it is quick.
type neighbourhood struct {
	random *rand.Rand
	share  float64 // of the avoided terms that may be true
}

const (
	firstShare       = 0.1
	growth           = 1.1
	quickSearch      = 300  // conflicts
	wordsPerConflict = 1000 // loading so much of the arena takes about as long as a conflict
)

func newNeighbourhood() *neighbourhood {
	return &neighbourhood{random: rand.New(rand.NewPCG(0, 0)), share: firstShare}
}

// confine makes false a random choice of the terms that are false in best, mostly dear ones.
func (n *neighbourhood) confine(clauses *propagator, o *objective, best dimacs.Assignment) {
	var avoided []dimacs.Term
	for _, chain := range o.chains {
		var weight int64
		luck := 1 + n.random.Int64N(1<<10)
		for _, t := range chain {
			if !best.Holds(t.Lit) {
				weight = min(weight+t.Weight, 1<<50)
				avoided = append(avoided, dimacs.Term{Lit: t.Lit, Weight: weight * luck})
			}
		}
	}
	slices.SortStableFunc(avoided, func(a, b dimacs.Term) int { return cmp.Compare(a.Weight, b.Weight) })
	for _, t := range avoided[int(n.share*float64(len(avoided))):] {
		clauses.Add(-t.Lit)
	}
}

// explore looks for better solutions near the best, until about effort conflicts have brought none,
// or a few times as many are spent. The best solution must have values for the objective's variables.
func (o *optimizer) explore(n *neighbourhood, effort int) error {
	for left, spare := effort, 3*effort; left > 0 && n.share < 1; {
		clauses := o.hard.clone()
		n.confine(clauses, o.objective.within(clauses, o.upper-1), o.best)
		e := newDescent(clauses, o.objective, o.surrogate, o.upper-1)
		a, before := e.solveWithin(o.upper-1), o.upper
		left -= e.conflicts() + 1 + len(clauses.arena)/wordsPerConflict
		if a != nil {
			if err := o.offer(a); err != nil {
				return err
			}
		}
		switch {
		case o.upper < before:
			refund := min(effort-left, spare)
			left, spare = left+refund, spare-refund
		case e.conflicts() < quickSearch:
			n.share *= growth
		default:
			n.share /= growth
		}
	}
	return nil
}
