package optimize

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
)

// A costFunction is an objective in the making, with some costs that are still on single literals.
type costFunction struct {
	objective
	costs map[lit]int64 // none is negative, and of a literal and its negation one costs nothing
}

// newCostFunction adds the definitions that it needs to clauses.
func newCostFunction(clauses *propagate.Propagator, softs []dimacs.Soft) *costFunction {
	c := &costFunction{objective: objective{scale: 1}, costs: map[lit]int64{}}
	for _, soft := range softs {
		c.charge(clauses, allOf(clauses, propagate.Negations(soft.Lits)), soft.Weight)
	}
	return c
}

// magnify makes room for fractions, in a cost function that has no chains yet.
func (c *costFunction) magnify(scale int64) {
	c.scale, c.least = scale, c.least*scale
	for l := range c.costs {
		c.costs[l] *= scale
	}
}

// charge adds a weight, of either sign, to the cost of the models in which l is true.
func (c *costFunction) charge(clauses *propagate.Propagator, l lit, weight int64) {
	if weight < 0 {
		c.least += weight
		l, weight = -l, -weight
	}
	if clauses.Holds(l) {
		c.least += weight
	} else if clauses.Open(l) {
		both := min(weight, c.costs[-l])
		c.least += both
		c.costs[-l] -= both
		c.costs[l] += weight - both
	}
}

// singles returns the literals that cost something, in order.
func (c *costFunction) singles() (terms []dimacs.Term) {
	for l, weight := range c.costs {
		if weight > 0 {
			terms = append(terms, dimacs.Term{Lit: l, Weight: weight})
		}
	}
	slices.SortFunc(terms, func(a, b dimacs.Term) int { return cmp.Compare(propagate.Index(a.Lit), propagate.Index(b.Lit)) })
	return terms
}
