package solve

import (
	"math"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
)

// A surrogate is a lower bound on the cost: the cost plus a price for each unit by which a capacity is
// exceeded, which in a model is never positive. It says what a choice costs in room as well as in money,
// which is what prunes a knapsack. Any prices are sound, and the sums are exact.
type surrogate struct {
	// scale times the cost is at least least plus the weights of the true terms.
	scale, least int64
	terms        []dimacs.Term
}

const (
	// The search for prices takes about so many steps, in at most so many rounds.
	pricingSteps  = 5_000_000
	pricingRounds = 2000
	largestScale  = 1 << 12
)

// newSurrogate returns nil unless the capacities of f prove more than the lower bound that is known.
func newSurrogate(f *dimacs.Formula, known int64) *surrogate {
	if len(f.Capacities) == 0 {
		return nil
	}
	var costs []dimacs.Term
	for _, soft := range f.Soft {
		if len(soft.Lits) == 1 {
			costs = append(costs, dimacs.Term{Lit: -soft.Lits[0], Weight: soft.Weight})
		}
	}
	prices := findPrices(costs, f.Capacities, f.Vars)
	mass := float64(weightOf(costs))
	for i, c := range f.Capacities {
		mass += float64(prices[i] * (float64(weightOf(c.Terms)) + float64(c.Bound)))
	}
	s := &surrogate{scale: int64(min(largestScale, heaviestSum/(2*mass+1)))}
	if s.scale < 1 {
		return nil
	}
	weights := make([]int64, f.Vars+1)
	s.least = spread(weights, costs, s.scale)
	for i, c := range f.Capacities {
		price := int64(prices[i] * float64(s.scale))
		s.least += spread(weights, c.Terms, price) - price*c.Bound
	}
	for v, weight := range weights {
		if weight > 0 {
			s.terms = append(s.terms, dimacs.Term{Lit: lit(v), Weight: weight})
		} else if weight < 0 {
			s.terms, s.least = append(s.terms, dimacs.Term{Lit: -lit(v), Weight: -weight}), s.least+weight
		}
	}
	if s.lower() <= known {
		return nil
	}
	return s
}

func weightOf(terms []dimacs.Term) (total int64) {
	for _, t := range terms {
		total += t.Weight
	}
	return total
}

// spread adds factor times terms to the weights of the variables, and returns the constant that is left.
func spread[N int64 | float64](weights []N, terms []dimacs.Term, factor N) (constant N) {
	for _, t := range terms {
		weight := N(factor * N(t.Weight)) //nolint:unconvert // rounds the product, so that all processors agree
		if t.Lit > 0 {
			weights[t.Lit] += weight
		} else {
			weights[-t.Lit], constant = weights[-t.Lit]-weight, constant+weight
		}
	}
	return constant
}

// findPrices climbs the bound by subgradient steps that grow shorter.
func findPrices(costs []dimacs.Term, capacities []dimacs.Capacity, vars int) []float64 {
	size := len(costs)
	for _, c := range capacities {
		size += len(c.Terms)
	}
	prices, best, highest := make([]float64, len(capacities)), make([]float64, len(capacities)), math.Inf(-1)
	weights, rounds := make([]float64, vars+1), min(pricingRounds, pricingSteps/(size+1))
	for round := range rounds {
		bound := spread(weights, costs, 1)
		for i, c := range capacities {
			bound += spread(weights, c.Terms, prices[i]) - float64(prices[i]*float64(c.Bound))
		}
		left := 1 - float64(round)/float64(rounds)
		stride, next := left*left*left*float64(weightOf(costs))/float64(len(capacities)), slices.Clone(prices)
		for i, c := range capacities {
			excess, total := -float64(c.Bound), 1+float64(weightOf(c.Terms))
			for _, t := range c.Terms {
				if (weights[t.Lit.Var()] < 0) == (t.Lit > 0) {
					excess += float64(t.Weight)
				}
			}
			next[i] = max(0, prices[i]+stride*excess/total/total/4)
		}
		settle := func(terms []dimacs.Term) {
			for _, t := range terms {
				bound, weights[t.Lit.Var()] = bound+min(0, weights[t.Lit.Var()]), 0
			}
		}
		settle(costs)
		for _, c := range capacities {
			settle(c.Terms)
		}
		if bound > highest {
			best, highest = prices, bound
		}
		prices = next
	}
	return best
}

func (s *surrogate) lower() int64 { return (max(s.least, 0) + s.scale - 1) / s.scale }

// slack is what the terms may weigh in a model that costs at most bound.
func (s *surrogate) slack(bound int64) int64 { return min(bound, heaviestSum)*s.scale - s.least }

// exclude makes false the terms that alone take the cost past bound. The surrogate may be nil.
func (s *surrogate) exclude(clauses encode.Sink, bound int64) {
	for i := 0; s != nil && i < len(s.terms); i++ {
		if s.terms[i].Weight > s.slack(bound) {
			clauses.Add(-s.terms[i].Lit)
		}
	}
}

// settled returns the surrogate without the terms that clauses have decided.
func (s *surrogate) settled(clauses *propagator) *surrogate {
	rest := &surrogate{scale: s.scale, least: s.least}
	for _, t := range s.terms {
		if clauses.holds(t.Lit) {
			rest.least += t.Weight
		} else if clauses.open(t.Lit) {
			rest.terms = append(rest.terms, t)
		}
	}
	return rest
}
