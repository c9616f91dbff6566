package rewrite

import (
	"cmp"
	"math"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
)

// Top returns the n most promising models, or all if there are fewer. The first is Best. The rest follow
// by regret: the product, over their choices, of how many times dearer each is than the cheapest there.
func (c *Choices) Top(in *data.Instance, n int) []Pick {
	if n <= 0 {
		return nil
	}
	sizes := rules.NewSizes(in)
	top := []plan{{}}
	for i, g := range c.groups {
		top = combine(top, g.top(i, sizes, n), n)
	}
	picks := make([]Pick, len(top))
	for i, p := range top {
		for _, g := range c.groups {
			picks[i].groups = append(picks[i].groups, groupPick{sites: make([]int, len(g.sites))})
		}
		p.apply(picks[i])
	}
	return picks
}

// A plan is part of a pick, with the logarithm of its regret. Plans share their parts.
type plan struct {
	regret float64
	set    func(Pick)
	parts  *[2]plan
}

func (p plan) apply(pick Pick) {
	for ; p.parts != nil; p = p.parts[0] {
		p.parts[1].apply(pick)
	}
	if p.set != nil {
		p.set(pick)
	}
}

// top returns the n best plans for the group at a position.
func (g *group) top(position int, sizes *rules.Sizes, n int) []plan {
	var representations []alternative
	for _, o := range g.options {
		representations = append(representations, o.representation)
	}
	var all []plan
	for option, regret := range regrets(representations, sizes) {
		plans := []plan{{regret: regret, set: func(pick Pick) { pick.groups[position].option = option }}}
		for site, alternatives := range g.options[option].sites {
			if len(alternatives) < 2 {
				continue
			}
			var here []plan
			for k, regret := range regrets(alternatives, sizes) {
				here = append(here, plan{regret: regret, set: func(pick Pick) { pick.groups[position].sites[site] = k }})
			}
			plans = combine(plans, leastRegret(here, n), n)
		}
		all = append(all, plans...)
	}
	return leastRegret(all, n)
}

// regrets is 0 for the cheapest alternative alone, so that no tie displaces Best.
func regrets(alternatives []alternative, sizes *rules.Sizes) []float64 {
	const tie, unstated = 1e-6, 1e30
	all := make([]float64, len(alternatives))
	if len(all) < 2 {
		return all
	}
	logCost := func(a alternative) float64 {
		if cost := sizes.Cost(a.choice, a.names); cost < unstated {
			return math.Log1p(max(cost, 0))
		}
		return math.Log(unstated)
	}
	best := cheapest(alternatives, sizes)
	least := logCost(alternatives[best])
	for i, a := range alternatives {
		if i != best {
			all[i] = max(logCost(a)-least, tie)
		}
	}
	return all
}

// combine returns the n best pairs from two sorted lists. The i-th and j-th have i*j pairs at least as good.
func combine(left, right []plan, n int) []plan {
	var pairs []plan
	for i, l := range left {
		for _, r := range right[:min(len(right), n/(i+1))] {
			pairs = append(pairs, plan{regret: l.regret + r.regret, parts: &[2]plan{l, r}})
		}
	}
	return leastRegret(pairs, n)
}

func leastRegret(plans []plan, n int) []plan {
	slices.SortStableFunc(plans, func(a, b plan) int { return cmp.Compare(a.regret, b.regret) })
	return plans[:min(len(plans), n)]
}
