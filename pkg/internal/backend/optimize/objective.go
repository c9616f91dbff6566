package optimize

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
)

// An objective is a formula's cost, rewritten so that as much of it as possible is a constant. Every
// new variable is defined exactly, so that in each model it has the value of the soft clauses.
type objective struct {
	scale int64 // least and the weights are so many times the cost
	least int64
	// In each chain a literal implies the one before. Every true literal counts its weight, which may be 0.
	chains [][]dimacs.Term
}

// lower returns the least that a model can cost.
func (o *objective) lower() int64 {
	if o.least <= 0 {
		return 0
	}
	return (o.least-1)/o.scale + 1
}

// slack returns what the terms may add up to in a model that costs bound at most.
func (o *objective) slack(bound int64) int64 { return bound*o.scale - o.least }

// allOf returns a literal that is true exactly when all of lits are.
func allOf(clauses *propagate.Propagator, lits []lit) lit {
	open, satisfied := clauses.Simplify(propagate.Negations(lits))
	switch {
	case satisfied:
		return dimacs.False
	case len(open) == 0:
		return dimacs.True
	case len(open) == 1:
		return -open[0]
	}
	all := clauses.NewVar()
	definition := append(slices.Clone(open), all)
	for _, l := range definition[:len(open)] {
		clauses.Add(-all, -l)
	}
	clauses.Add(definition...)
	return all
}

// settle drops the terms that weigh nothing or are decided.
func (o *objective) settle(clauses *propagate.Propagator) {
	for i, chain := range o.chains {
		o.chains[i] = slices.DeleteFunc(chain, func(t dimacs.Term) bool {
			if clauses.Holds(t.Lit) {
				o.least += t.Weight
			}
			return t.Weight == 0 || !clauses.Open(t.Lit)
		})
	}
	o.chains = slices.DeleteFunc(o.chains, func(chain []dimacs.Term) bool { return len(chain) == 0 })
}

func (o *objective) terms() []dimacs.Term { return slices.Concat(o.chains...) }

// settled returns a copy without the terms that weigh nothing or are decided.
func (o *objective) settled(clauses *propagate.Propagator) *objective {
	left := &objective{scale: o.scale, least: o.least}
	for _, chain := range o.chains {
		left.chains = append(left.chains, slices.Clone(chain))
	}
	left.settle(clauses)
	return left
}

// rounded returns the terms with their weights in a larger unit, rounded down, so that they add up to
// limit at most. Nothing is lost if a common divisor is enough.
func (o *objective) rounded(limit int64) (terms []dimacs.Term, unit int64) {
	var total int64
	terms = o.terms()
	for _, t := range terms {
		total, unit = total+t.Weight, encode.GCD(unit, t.Weight)
	}
	unit = max(unit, 1)
	unit *= total/unit/(limit+1) + 1
	for i := range terms {
		terms[i].Weight /= unit
	}
	return slices.DeleteFunc(terms, func(t dimacs.Term) bool { return t.Weight == 0 }), unit
}

// atMost adds the clauses that keep the cost within bound.
func (o *objective) atMost(clauses *propagate.Propagator, bound int64) {
	encoding, total := encode.AutoPB, int64(0)
	groups := make([]encode.Group, len(o.chains))
	for i, chain := range o.chains {
		groups[i].Chain = true
		var weight int64
		for _, t := range chain {
			if t.Weight > 0 {
				weight += t.Weight
				groups[i].Terms = append(groups[i].Terms, dimacs.Term{Lit: t.Lit, Weight: weight})
			}
		}
		total += weight
	}
	if total >= 1<<62 {
		encoding = encode.Adder
	}
	encode.AtMost(clauses, encoding, dimacs.True, groups, o.slack(bound))
}
