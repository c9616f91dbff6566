package solve

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
)

// An optimizer finds the least cost of a task.
type optimizer struct {
	*task
	to        listener
	objective *objective
	surrogate *surrogate // may be nil

	best  dimacs.Assignment
	upper int64 // the cost of best, or the task's below while there is none
}

// minimize leaves best nil if there is no solution.
func (o *optimizer) minimize() error {
	// Any solution comes first. A search that looks at the cost may start with a hard refutation.
	first := load(o.hard, nil, nil).solve()
	if first == nil {
		return nil
	}
	if err := o.offer(first); err != nil {
		return err
	}
	o.hard, o.objective = reformulate(o.hard, &o.wanted, o.upper)
	if o.upper <= o.objective.lower() {
		return nil
	}
	if o.countable() {
		return o.countDown()
	}
	return o.descend()
}

// A counter of the terms may take about this many clauses.
const largestCounter = 200_000

// countable reports whether the terms all weigh the same, and are few enough to count in clauses.
func (o *optimizer) countable() bool {
	terms := o.objective.terms()
	unit := terms[0].Weight
	return o.objective.scale == 1 &&
		!slices.ContainsFunc(terms, func(t dimacs.Term) bool { return t.Weight != unit }) &&
		(o.upper-o.objective.least)/unit <= int64(largestCounter/len(terms))
}

// countDown tightens a counter of the terms by unit clauses. The solver can reason with the counter's
// variables, which its own bound does not have.
func (o *optimizer) countDown() error {
	terms, clauses := o.objective.terms(), o.hard.clone()
	lits := make([]lit, len(terms))
	for i, t := range terms {
		lits[i] = t.Lit
	}
	paid := func() int {
		if o.upper == o.objective.least {
			return 0
		}
		return int((o.upper-o.objective.least-1)/terms[0].Weight) + 1
	}
	atLeast := encode.Count(clauses, lits, paid())
	for e := load(clauses, atLeast, terms); paid() > 0; {
		e.add(-atLeast[paid()-1])
		a := e.solve()
		if a == nil {
			break
		}
		if err := o.offer(a); err != nil {
			return err
		}
	}
	return nil
}

const (
	// A stride is at most one part in this many of the gap.
	stridesPerGap = 8
	// After a search of so many conflicts, it pays to look near its solution.
	slowSearch = 500
	// So few terms may be the bits of one integer, which say nothing of what is near.
	fewChains = 32
)

// descend asks for ever better solutions, by strides that double until one is too long. Weights that are
// too heavy for gophersat are rounded, and what that leaves open is bisected.
func (o *optimizer) descend() error {
	lower, stride, near := o.objective.lower(), int64(1), newNeighbourhood()
	if o.surrogate = newSurrogate(&o.wanted, lower); o.surrogate != nil {
		lower = o.surrogate.lower()
	}
	var d *descent
	for lower < o.upper {
		bound := o.upper - stride
		if d == nil || d.stale(bound) {
			d = newDescent(o.hard, o.objective, o.surrogate, bound)
		}
		before := d.conflicts()
		a := d.solveWithin(bound)
		effort := d.conflicts() - before
		if a == nil {
			lower, stride, d = bound+1, 1, nil
			continue
		}
		if err := o.offer(a); err != nil {
			return err
		}
		if o.upper > bound {
			return o.bisect(lower)
		}
		stride = max(1, min(2*stride, (o.upper-lower)/stridesPerGap))
		if effort > slowSearch && len(o.objective.chains) > fewChains {
			found := o.upper
			if err := o.explore(near, effort); err != nil {
				return err
			}
			if o.upper < found {
				stride = 1
			}
		}
	}
	return nil
}

// offer reports a model, if it is the best so far.
func (o *optimizer) offer(a dimacs.Assignment) error {
	cost := o.wanted.Cost(a)
	if (o.best != nil || o.below > 0) && cost >= o.upper {
		return nil
	}
	o.best, o.upper = a, cost
	return o.to.solution(a[:o.wanted.Vars+1])
}

// bisect closes the gap above lower by bounds in clauses, each in an engine of its own. The best solution
// is often optimal already, so every other bound is just below it.
func (o *optimizer) bisect(lower int64) error {
	for halve := false; lower < o.upper; halve = !halve {
		clauses, bound := o.hard.clone(), o.upper-1
		if halve {
			bound = lower + (bound-lower)/2
		}
		o.objective.atMost(clauses, bound)
		if a := load(clauses, nil, o.objective.terms()).solve(); a == nil {
			lower = bound + 1
		} else if err := o.offer(a); err != nil {
			return err
		}
	}
	return nil
}
