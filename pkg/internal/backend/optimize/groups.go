package optimize

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
)

// The objective by groups. Where at most one of some literals is true, their costs become one integer in the
// order encoding: a chain of "the group costs at least this much". The cheapest choice goes into the constant,
// and ruling out cheap choices raises the cost by propagation alone. It pays whenever the objective is a sum
// over the rows of a mapping, or over integers.
//
// If exactly one of a, b and c is true, 3a + 5b + 9c becomes 3 + 2(b or c) + 4c.
var objectiveGroups = &pass.Pass{
	Name:   "objective-groups",
	Does:   "Writes the costs of literals that exclude or imply one another as one integer, whose least value is a lower bound.",
	Source: "Bofill, Coll, Suy and Villaret, SAT encodings of pseudo-Boolean constraints with at-most-one relations, CPAIOR 2019",
	Limits: []pass.Limit{{Value: shortestChain, Of: "literals at least in a chain of implications"}},
}

// takeGroups moves all the costs of c to chains.
func (c *costFunction) takeGroups(clauses *propagate.Propagator, groups []dimacs.Group, log *pass.Log) {
	before := len(c.chains)
	for _, g := range groups {
		c.takeGroup(clauses, g, c.costs)
	}
	log.Add(objectiveGroups, len(c.chains)-before, "groups priced as one")
	for _, chain := range link(clauses, c.singles()) {
		c.chains = append(c.chains, chain)
		if len(chain) > 1 {
			log.Add(objectiveGroups, 1, "chains of implications priced as one")
		}
	}
}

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

// takeGroup moves the costs of a group's literals to a chain.
func (o *objective) takeGroup(clauses *propagate.Propagator, g dimacs.Group, costs map[lit]int64) {
	members, repeated := clauses.Simplify(g.Lits)
	members = slices.Clone(members)
	priced, rewarded := 0, false
	for _, l := range members {
		rewarded = rewarded || costs[-l] > 0
		if costs[l] > 0 || costs[-l] > 0 {
			priced++
		}
	}
	if repeated || priced < 2 {
		return
	}
	// Cliques do better with rewards that compete, since they share a weight among all the groups that it is in.
	if rewarded && !g.Exact {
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
		choices = append(choices, dimacs.Term{Lit: allOf(clauses, propagate.Negations(members))})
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

// Shorter chains would only hide their terms from cliques and cores.
const shortestChain = 4

// link arranges terms in chains where binary clauses say that one implies another, as they do for the
// thresholds of an integer.
func link(clauses *propagate.Propagator, terms []dimacs.Term) (chains [][]dimacs.Term) {
	position := make([]int32, 2*clauses.Vars()+2) // in terms, from 1
	for i, t := range terms {
		position[propagate.Index(t.Lit)] = int32(i + 1)
	}
	next, follows := make([]int32, len(terms)+1), make([]bool, len(terms)+1)
	for clause := range clauses.Clauses {
		if len(clause) != 2 {
			continue
		}
		for side := range clause {
			weak, strong := position[propagate.Index(clause[side])], position[propagate.Index(-clause[1-side])]
			bothPriced := weak != 0 && strong != 0
			if bothPriced && next[weak] == 0 && !follows[strong] {
				next[weak], follows[strong] = strong, true
			}
		}
	}
	linked := make([]bool, len(terms)+1)
	for i := range terms {
		if follows[i+1] {
			continue
		}
		var chain []dimacs.Term
		for j := int32(i + 1); j != 0; j = next[j] {
			chain = append(chain, terms[j-1])
		}
		if len(chain) >= shortestChain {
			chains = append(chains, chain)
			for _, member := range chain {
				linked[position[propagate.Index(member.Lit)]] = true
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
