package solve

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// A rivalry is a graph on terms. Two are rivals if they cannot both be false.
type rivalry struct {
	terms  []*dimacs.Term
	rivals [][]int32
	marked []bool
	budget int64 // the steps that are left
}

// takeCliques moves cost into the constant, by sets of terms of which at most one can be false. It stops
// looking for them after about budget steps.
func (o *objective) takeCliques(clauses *propagator, budget int64) {
	g := newRivalry(clauses, o.fronts(clauses), budget)
	for first, t := range slices.Backward(g.terms) {
		for t.Weight > 0 && g.budget > 0 {
			clique := g.clique(int32(first))
			if len(clique) < 3 {
				break
			}
			lits, weight := discount(clique)
			o.least += int64(len(clique)-1) * weight
			o.chains = append(o.chains, []dimacs.Term{{Lit: allOf(clauses, lits), Weight: weight}})
		}
	}
}

// newRivalry finds the rivals that propagation shows, in up to half of the budget.
func newRivalry(clauses *propagator, terms []*dimacs.Term, budget int64) *rivalry {
	g := &rivalry{terms: terms, rivals: make([][]int32, len(terms)), marked: make([]bool, len(terms)), budget: budget}
	position := make([]int32, len(clauses.truth))
	for i, t := range terms {
		position[index(t.Lit)] = int32(i + 1)
	}
	root := len(clauses.trail)
	for i := 0; i < len(terms) && g.budget > budget/2; i++ {
		before := clauses.steps
		clauses.assume(-terms[i].Lit)
		for _, l := range clauses.trail[root:] {
			if j := position[index(l)] - 1; j >= 0 {
				g.rivals[i], g.rivals[j] = append(g.rivals[i], j), append(g.rivals[j], int32(i))
			}
		}
		clauses.undo(root)
		g.budget -= clauses.steps - before
	}
	for i, rivals := range g.rivals {
		slices.Sort(rivals)
		g.rivals[i] = slices.Compact(rivals)
	}
	return g
}

// Among more candidates than this, comparing them all at each step would take the whole budget.
const fewCandidates = 100

// clique grows a clique from a term, each time by the candidate that keeps the most weight in reach.
func (g *rivalry) clique(next int32) (clique []*dimacs.Term) {
	candidates := slices.DeleteFunc(slices.Clone(g.rivals[next]), func(i int32) bool { return g.terms[i].Weight == 0 })
	for clique = append(clique, g.terms[next]); len(candidates) > 0; clique = append(clique, g.terms[next]) {
		if next = candidates[0]; len(candidates) <= fewCandidates {
			next = g.richest(candidates)
		}
		g.mark(g.rivals[next], true)
		candidates = slices.DeleteFunc(candidates, func(i int32) bool { return !g.marked[i] })
		g.mark(g.rivals[next], false)
	}
	return clique
}

// richest returns the candidate that weighs most together with its rivals among the candidates.
func (g *rivalry) richest(candidates []int32) (best int32) {
	g.mark(candidates, true)
	defer g.mark(candidates, false)
	var most int64
	for _, c := range candidates {
		weight := g.terms[c].Weight
		for _, rival := range g.rivals[c] {
			if g.marked[rival] {
				weight += g.terms[rival].Weight
			}
		}
		if g.budget -= int64(len(g.rivals[c]) / 8); weight > most {
			best, most = c, weight
		}
	}
	return best
}

func (g *rivalry) mark(terms []int32, marked bool) {
	g.budget -= int64(1 + len(terms)/8)
	for _, i := range terms {
		g.marked[i] = marked
	}
}
