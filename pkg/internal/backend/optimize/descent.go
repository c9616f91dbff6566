package optimize

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
)

// A descent is an engine that takes ever tighter bounds on the cost. It holds them in one of three ways: as
// unit clauses on a counter, as the solver's own sums, or as clauses that are written for one bound only.
type descent struct {
	Engine
	objective  *objective  // what the first bound left open
	lagrangian *lagrangian // likewise; may be nil
	fixing     bool        // whether reduced-cost fixing is on

	// counter, unless nil, has a literal for "more than i terms are true" at each i.
	counter []lit
	// single is set if the first bound is in the clauses, and no other can be had.
	single bool
	// terms are the objective's, in units. If the unit is not 1, a model may cost more than the bound.
	terms []dimacs.Term
	unit  int64

	bound      int64 // the last
	bounded    bool
	firstSlack int64
	sums       int // how many bounds the engine holds on the sum of the terms
}

const (
	// A counter of the terms may take about this many clauses.
	largestCounter = 200_000
	// Gophersat keeps checking every bound on a sum that it was given.
	mostSums = 8
	// Copying so many words of clauses is a unit of effort.
	copiedPerEffort = 200
)

// countable reports whether the terms all weigh the same, and are few enough to count up to bound in clauses.
// A solver can reason with a counter's variables, which its own sums do not have.
func (o *optimizer) countable(bound int64) bool {
	terms := o.objective.terms()
	if len(terms) == 0 || o.objective.scale != 1 {
		return false
	}
	unit := terms[0].Weight
	if slices.ContainsFunc(terms, func(t dimacs.Term) bool { return t.Weight != unit }) {
		return false
	}
	return o.objective.slack(bound)/unit < int64(largestCounter/len(terms))
}

// newDescent takes clauses over, for bound and lower ones. If exact, no weight is rounded.
func (o *optimizer) newDescent(clauses *propagate.Propagator, bound int64, exact bool) *descent {
	o.Spend(int64(clauses.Size() / copiedPerEffort))
	d := &descent{fixing: !o.Off.Has(reducedCostFixing), bound: bound}
	d.objective = o.fixByReducedCost(clauses, bound)
	d.firstSlack = d.objective.slack(bound)
	query := Query{Clauses: clauses, Costs: d.objective.terms(), Phases: o.phases(), Best: o.best}
	for _, t := range query.Costs {
		query.Keep = append(query.Keep, t.Lit)
	}
	if o.lagrangian != nil {
		d.lagrangian = o.lagrangian.settled(clauses)
	}
	switch solver := o.Solver.Features(); {
	case len(query.Costs) == 0 || d.firstSlack < 0:
		d.unit = 1
	case solver.HeaviestSum == 0 || exact:
		d.single = true
		d.objective.atMost(clauses, bound)
		d.lagrangian.atMost(clauses, bound)
	case d.lagrangian == nil && o.countable(bound) && !d.isChain():
		d.unit = query.Costs[0].Weight
		d.counter = encode.Count(clauses, query.Keep, int(d.firstSlack/d.unit)+1)
		query.Keep = append(query.Keep, d.counter...)
	default:
		d.terms, d.unit = d.objective.rounded(solver.HeaviestSum)
		query.Costs = d.terms
		if d.lagrangian != nil {
			query.Costs = d.lagrangian.terms
		}
	}
	if d.terms == nil {
		d.lagrangian = nil
	}
	d.Engine = o.Solver.Load(query)
	return d
}

// isChain reports whether reduced-cost fixing alone keeps the cost within any bound.
func (d *descent) isChain() bool { return d.fixing && len(d.objective.chains) <= 1 }

// stale reports whether d cannot take bound, or a new descent would do better for all that d has learnt.
func (d *descent) stale(bound int64) bool {
	switch {
	case bound == d.bound:
		return false
	case bound > d.bound || d.single:
		return true
	}
	return d.sums >= mostSums || d.sums > 0 && d.objective.slack(bound) < d.firstSlack/2
}

// tighten rules out the models that cost more than bound.
func (d *descent) tighten(bound int64) {
	if d.single || d.bounded && bound == d.bound {
		return
	}
	d.bound, d.bounded = bound, true
	slack := d.objective.slack(bound)
	if slack < 0 || d.lagrangian != nil && d.lagrangian.slack(bound) < 0 {
		d.Add()
		return
	}
	if d.fixing {
		for _, l := range d.objective.beyond(slack) {
			d.Add(-l)
		}
	}
	if allowed := slack / d.unit; allowed < int64(len(d.counter)) {
		d.Add(-d.counter[allowed])
	}
	if len(d.terms) > 0 && !d.isChain() {
		d.Limit(d.terms, slack/d.unit)
		d.sums++
	}
	if d.lagrangian != nil {
		d.Limit(d.lagrangian.terms, d.lagrangian.slack(bound))
	}
}
