package solve

import (
	"context"
	"math/rand/v2"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
)

const knapsackItems = 11

// randomKnapsack has items that cost something when left out, and a few that count the other way round.
func randomKnapsack(r *rand.Rand) *dimacs.Formula {
	f := &dimacs.Formula{Vars: knapsackItems, Optimize: true}
	item := func(v int) lit {
		if r.IntN(8) == 0 {
			return -lit(v + 1)
		}
		return lit(v + 1)
	}
	for v := range knapsackItems {
		f.Soft = append(f.Soft, dimacs.Soft{Lits: []lit{item(v)}, Weight: 1 + r.Int64N(200)})
	}
	f.Soft = append(f.Soft, dimacs.Soft{Lits: []lit{-item(0), -item(1)}, Weight: 1 + r.Int64N(50)})
	for range 1 + r.IntN(3) {
		var c dimacs.Capacity
		var groups []encode.Group
		for v := range knapsackItems {
			t := dimacs.Term{Lit: item(v), Weight: 1 + r.Int64N(100)}
			c.Terms, groups = append(c.Terms, t), append(groups, encode.Group{Terms: []dimacs.Term{t}})
		}
		c.Bound = weightOf(c.Terms) * (3 + r.Int64N(4)) / 10
		f.Capacities = append(f.Capacities, c)
		encode.AtMost(f, encode.AutoPB, dimacs.True, groups, c.Bound)
	}
	return f
}

func leastCostOfKnapsack(f *dimacs.Formula) (least int64, found bool) {
	a := make(dimacs.Assignment, f.Vars+1)
	for taken := range 1 << knapsackItems {
		for v := range knapsackItems {
			a[v+1] = taken>>v&1 == 1
		}
		fits := true
		for _, c := range f.Capacities {
			room := c.Bound
			for _, t := range c.Terms {
				if a.Holds(t.Lit) {
					room -= t.Weight
				}
			}
			fits = fits && room >= 0
		}
		if fits && (!found || f.Cost(a) < least) {
			least, found = f.Cost(a), true
		}
	}
	return least, found
}

func TestKnapsacksAgainstBruteForce(t *testing.T) {
	priced := 0
	for seed := range uint64(40) {
		f := randomKnapsack(rand.New(rand.NewPCG(seed, 7)))
		want, found := leastCostOfKnapsack(f)
		if newSurrogate(f, 0) != nil {
			priced++
		}
		outcome, err := Run(context.Background(), f, Job{}, func(Solution) error { return nil })
		if err != nil || found != (outcome.Status == Optimal) || found && outcome.Objective != want {
			t.Errorf("seed %d: got %+v, %v; want %d, found %t", seed, outcome, err, want, found)
		}
	}
	if priced < 30 {
		t.Errorf("only %d knapsacks had a surrogate", priced)
	}
}
