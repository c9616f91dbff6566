package optimize

import (
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
)

// Reduced-cost fixing. Once the objective is a lower bound plus terms that are never negative, a term that
// weighs more than the gap between the bounds is false in every better solution. Propagating that may make other
// terms true, which narrows the gap again. It pays when the bound is close, for most choices then vanish.
//
// To keep 10 + 2a + 7b within 15, b must be false.
var reducedCostFixing = &pass.Pass{
	Name:   "reduced-cost-fixing",
	Does:   "Rules out each choice that costs more than the gap between the lower bound and the best solution.",
	Source: "Bacchus, Hyttinen, Järvisalo and Saikko, Reduced cost fixing in MaxSAT, CP 2017",
}

// fixByReducedCost makes false the terms that cost too much for bound, and returns the objective that is left.
func (o *optimizer) fixByReducedCost(clauses *propagate.Propagator, bound int64) *objective {
	left := o.objective.settled(clauses)
	if o.Off.Has(reducedCostFixing) {
		return left
	}
	dear := append(o.lagrangian.beyond(bound), left.beyond(left.slack(bound))...)
	for len(dear) > 0 && !clauses.Refuted {
		o.Log.Add(reducedCostFixing, len(dear), "choices ruled out")
		for _, l := range dear {
			clauses.Add(-l)
		}
		left.settle(clauses)
		dear = left.beyond(left.slack(bound))
	}
	return left
}

// beyond returns the first literal of each chain at which it costs more than slack.
func (o *objective) beyond(slack int64) (lits []lit) {
	for _, chain := range o.chains {
		left := slack
		for _, t := range chain {
			left -= t.Weight
			if left < 0 {
				lits = append(lits, t.Lit)
				break
			}
		}
	}
	return lits
}

// beyond returns the literals that alone take the cost past bound. The relaxation may be nil.
func (g *lagrangian) beyond(bound int64) (lits []lit) {
	if g == nil {
		return nil
	}
	for _, t := range g.terms {
		if t.Weight > g.slack(bound) {
			lits = append(lits, t.Lit)
		}
	}
	return lits
}
