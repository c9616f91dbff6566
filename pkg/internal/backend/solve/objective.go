package solve

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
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

// byFit returns the groups of f, first those that the objective was written by. Those are told by how
// many of their literals have soft clauses that follow one another. Among equals, exact groups lead.
func byFit(f *dimacs.Formula) []dimacs.Group {
	position := map[int]int{}
	for i, soft := range f.Soft {
		if len(soft.Lits) == 1 {
			position[soft.Lits[0].Var()] = i
		}
	}
	fit, order := make([]int, len(f.Groups)), make([]int, len(f.Groups))
	var positions []int
	for i, g := range f.Groups {
		positions, order[i] = positions[:0], i
		for _, l := range g.Lits {
			if at, priced := position[l.Var()]; priced {
				positions = append(positions, at)
			}
		}
		slices.Sort(positions)
		for j := 1; j < len(positions); j++ {
			if positions[j] == positions[j-1]+1 {
				fit[i] += 2
			}
		}
		if g.Exact {
			fit[i]++
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(fit[b], fit[a]) })
	groups := make([]dimacs.Group, len(order))
	for rank, i := range order {
		groups[rank] = f.Groups[i]
	}
	return groups
}

func negations(lits []lit) []lit {
	negated := make([]lit, len(lits))
	for i, l := range lits {
		negated[i] = -l
	}
	return negated
}

// allOf returns a literal that is true exactly when all of lits are.
func allOf(clauses *propagator, lits []lit) lit {
	open, satisfied := clauses.simplify(negations(lits))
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

// takeGroup moves the costs of a group's literals to a chain of "the group costs at least this much".
// The cheapest choice goes into the constant, and ruling out cheap choices then raises the cost at once.
func (o *objective) takeGroup(clauses *propagator, g dimacs.Group, costs map[lit]int64) {
	members, repeated := clauses.simplify(g.Lits)
	members = slices.Clone(members)
	priced, rewarded := 0, false
	for _, l := range members {
		if rewarded = rewarded || costs[-l] > 0; costs[l] > 0 || costs[-l] > 0 {
			priced++
		}
	}
	// Cliques do better with rewards that compete, since they share a weight among all the groups that it is in.
	if repeated || priced < 2 || rewarded && !g.Exact {
		return
	}
	// The choices' weights leave out base, which is what the group costs when none of it is true.
	var base int64
	var choices []dimacs.Term
	for _, l := range members {
		base += costs[-l]
		choices = append(choices, dimacs.Term{Lit: l, Weight: costs[l] - costs[-l]})
		delete(costs, l)
		delete(costs, -l)
	}
	if !g.Exact {
		choices = append(choices, dimacs.Term{Lit: allOf(clauses, negations(members))})
	}
	slices.SortStableFunc(choices, func(a, b dimacs.Term) int { return cmp.Compare(a.Weight, b.Weight) })
	o.least += base + choices[0].Weight

	var chain []dimacs.Term
	for reached := dimacs.True; len(choices) > 0; {
		n, beyond := 1, dimacs.False
		for n < len(choices) && choices[n].Weight == choices[0].Weight {
			n++
		}
		if n < len(choices) {
			beyond = clauses.NewVar()
			chain = append(chain, dimacs.Term{Lit: beyond, Weight: choices[n].Weight - choices[0].Weight})
		}
		clauses.Add(-beyond, reached)
		here := []lit{-reached, beyond}
		for _, choice := range choices[:n] {
			clauses.Add(-choice.Lit, reached)
			clauses.Add(-choice.Lit, -beyond)
			here = append(here, choice.Lit)
		}
		clauses.Add(here...)
		reached, choices = beyond, choices[n:]
	}
	o.chains = append(o.chains, chain)
}

// settle drops the terms that weigh nothing or are decided.
func (o *objective) settle(clauses *propagator) {
	for i, chain := range o.chains {
		o.chains[i] = slices.DeleteFunc(chain, func(t dimacs.Term) bool {
			if clauses.holds(t.Lit) {
				o.least += t.Weight
			}
			return t.Weight == 0 || !clauses.open(t.Lit)
		})
	}
	o.chains = slices.DeleteFunc(o.chains, func(chain []dimacs.Term) bool { return len(chain) == 0 })
}

func (o *objective) terms() []dimacs.Term { return slices.Concat(o.chains...) }

// within makes false the terms that cost too much for bound, and returns the objective that is left.
func (o *objective) within(clauses *propagator, bound int64) *objective {
	left := &objective{scale: o.scale, least: o.least}
	for _, chain := range o.chains {
		left.chains = append(left.chains, slices.Clone(chain))
	}
	for known := -1; known < len(clauses.trail); {
		known = len(clauses.trail)
		left.settle(clauses)
		if left.slack(bound) < 0 {
			clauses.Add()
		}
		for _, l := range left.beyond(left.slack(bound)) {
			clauses.Add(-l)
		}
	}
	return left
}

// beyond returns the first literal of each chain at which it costs more than slack.
func (o *objective) beyond(slack int64) (lits []lit) {
	for _, chain := range o.chains {
		left := slack
		for _, t := range chain {
			if left -= t.Weight; left < 0 {
				lits = append(lits, t.Lit)
				break
			}
		}
	}
	return lits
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
func (o *objective) atMost(clauses *propagator, bound int64) {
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
