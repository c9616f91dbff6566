package solve

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// A tariff is an objective in the making, with some costs that are still on single literals.
type tariff struct {
	objective
	costs map[lit]int64 // none is negative, and of a literal and its negation one costs nothing
}

// newTariff adds the definitions that it needs to clauses.
func newTariff(clauses *propagator, softs []dimacs.Soft) *tariff {
	t := &tariff{objective: objective{scale: 1}, costs: map[lit]int64{}}
	for _, soft := range softs {
		t.charge(clauses, allOf(clauses, negations(soft.Lits)), soft.Weight)
	}
	return t
}

// magnify makes room for fractions, in a tariff that has no chains yet.
func (t *tariff) magnify(scale int64) {
	t.scale, t.least = scale, t.least*scale
	for l := range t.costs {
		t.costs[l] *= scale
	}
}

// charge adds a weight, of either sign, to the cost of the models in which l is true.
func (t *tariff) charge(clauses *propagator, l lit, weight int64) {
	if weight < 0 {
		t.least += weight
		l, weight = -l, -weight
	}
	if clauses.holds(l) {
		t.least += weight
	} else if clauses.open(l) {
		both := min(weight, t.costs[-l])
		t.least += both
		t.costs[-l] -= both
		t.costs[l] += weight - both
	}
}

// singles returns the literals that cost something, in order.
func (t *tariff) singles() (terms []dimacs.Term) {
	for l, weight := range t.costs {
		if weight > 0 {
			terms = append(terms, dimacs.Term{Lit: l, Weight: weight})
		}
	}
	slices.SortFunc(terms, func(a, b dimacs.Term) int { return cmp.Compare(index(a.Lit), index(b.Lit)) })
	return terms
}

// finish makes the objective, and raises its constant by groups, cliques and cores.
func (t *tariff) finish(clauses *propagator, groups []dimacs.Group, budget int64) *objective {
	o := &t.objective
	for _, g := range groups {
		o.takeGroup(clauses, g, t.costs)
	}
	o.chains = append(o.chains, link(clauses, t.singles())...)
	o.takeCliques(clauses, budget)
	o.takeCores(clauses, budget)
	o.settle(clauses)
	return o
}

// Shorter chains would only hide their terms from cliques and cores.
const shortestChain = 4

// link arranges terms in chains where binary clauses say that one implies another, as they do for the
// thresholds of an integer.
func link(clauses *propagator, terms []dimacs.Term) (chains [][]dimacs.Term) {
	position := make([]int32, len(clauses.truth)) // in terms, from 1
	for i, t := range terms {
		position[index(t.Lit)] = int32(i + 1)
	}
	next, follows := make([]int32, len(terms)+1), make([]bool, len(terms)+1)
	for clause := range clauses.clauses {
		for side := 0; side < 2 && len(clause) == 2; side++ {
			weak, strong := position[index(clause[side])], position[index(-clause[1-side])]
			if weak != 0 && strong != 0 && next[weak] == 0 && !follows[strong] {
				next[weak], follows[strong] = strong, true
			}
		}
	}
	linked := make([]bool, len(terms)+1)
	for i := range terms {
		var chain []dimacs.Term
		for j := int32(i + 1); j != 0 && !follows[i+1]; j = next[j] {
			chain = append(chain, terms[j-1])
		}
		if len(chain) >= shortestChain {
			chains = append(chains, chain)
			for _, member := range chain {
				linked[position[index(member.Lit)]] = true
			}
		}
	}
	for i, t := range terms {
		if !linked[i+1] {
			chains = append(chains, []dimacs.Term{t})
		}
	}
	return chains
}
