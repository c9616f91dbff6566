// Package cnf makes small formulas for tests, and solves them by brute force.
package cnf

import (
	"fmt"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
)

type lit = dimacs.Lit

// RandomLits returns n literals, which may repeat.
func RandomLits(r *rand.Rand, vars, n int) []lit {
	lits := make([]lit, n)
	for i := range lits {
		lits[i] = lit((1 + r.IntN(vars)) * (1 - 2*r.IntN(2)))
	}
	return lits
}

// Random returns a small formula, with groups, shown literals and mostly an objective.
func Random(r *rand.Rand) *dimacs.Formula {
	f := &dimacs.Formula{Vars: 1 + r.IntN(11)}
	for range r.IntN(2 * f.Vars) {
		f.Add(RandomLits(r, f.Vars, 2+r.IntN(3)-r.IntN(10)/9)...)
	}
	for range r.IntN(4) {
		g := dimacs.Group{Lits: RandomLits(r, f.Vars, 2+r.IntN(4)), Exact: r.IntN(2) == 0}
		encode.AtMostOne(f, encode.Pairwise, dimacs.True, g.Lits)
		if f.Groups = append(f.Groups, g); g.Exact {
			f.Add(g.Lits...)
			f.Choices = append(f.Choices, g.Lits)
		}
	}
	f.Shown = RandomLits(r, f.Vars, r.IntN(f.Vars+1))
	if f.Optimize = r.IntN(4) > 0; f.Optimize {
		f.Maximize, f.Offset = r.IntN(2) == 0, r.Int64N(100)-50
		heaviest := []int64{1, 5, 100, 1 << 27, 1 << 33, 1 << 58}[r.IntN(6)]
		for range r.IntN(24) {
			size := []int{0, 1, 1, 1, 1, 1, 1, 2, 2, 3}[r.IntN(10)]
			f.Soft = append(f.Soft, dimacs.Soft{Lits: RandomLits(r, f.Vars, size), Weight: 1 + r.Int64N(heaviest)})
		}
	}
	return f
}

// Shown returns a key for what tells a apart from other solutions.
func Shown(f *dimacs.Formula, a dimacs.Assignment) string {
	var values []bool
	for _, l := range slices.Concat(f.Shown, slices.Concat(f.Choices...)) {
		values = append(values, a.Holds(l))
	}
	return fmt.Sprint(values)
}

// BruteForce returns the best solutions of f, and their objective.
func BruteForce(f *dimacs.Formula) (solutions map[string]bool, objective int64) {
	var least int64
rows:
	for row := range 1 << f.Vars {
		a := make(dimacs.Assignment, f.Vars+1)
		for v := range f.Vars {
			a[v+1] = row>>v&1 == 1
		}
		for clause := range f.Clauses {
			if !slices.ContainsFunc(clause, a.Holds) {
				continue rows
			}
		}
		var cost int64
		for _, soft := range f.Soft {
			if !slices.ContainsFunc(soft.Lits, a.Holds) {
				cost += soft.Weight
			}
		}
		if solutions == nil || cost < least {
			solutions, least = map[string]bool{}, cost
		}
		if cost == least {
			solutions[Shown(f, a)] = true
		}
	}
	if f.Maximize {
		least = -least
	}
	return solutions, f.Offset + least
}

// CheapestPermutation returns the optimum of an assignment, by trying every set of columns for the first rows.
func CheapestPermutation(f *dimacs.Formula, n int) int64 {
	least := make([]int64, 1<<n)
	for columns := uint(1); columns < 1<<n; columns++ {
		least[columns] = math.MaxInt64
		for column := range n {
			if rest := columns &^ (1 << column); rest != columns {
				least[columns] = min(least[columns], least[rest]+f.Soft[bits.OnesCount(rest)*n+column].Weight)
			}
		}
	}
	return least[1<<n-1]
}

func exactlyOne(f *dimacs.Formula, lits []lit) {
	f.Add(lits...)
	encode.AtMostOne(f, encode.AutoAMO, dimacs.True, lits)
	f.Groups = append(f.Groups, dimacs.Group{Lits: lits, Exact: true})
}

// Permutations has a solution for each order of n things.
func Permutations(n int) *dimacs.Formula {
	f := &dimacs.Formula{Choices: make([][]lit, n)}
	columns := make([][]lit, n)
	for cell := range n * n {
		l := f.NewVar()
		f.Choices[cell/n], columns[cell%n] = append(f.Choices[cell/n], l), append(columns[cell%n], l)
	}
	for _, lines := range [][][]lit{f.Choices, columns} {
		for _, line := range lines {
			exactlyOne(f, line)
		}
	}
	return f
}

// Assignment asks for the cheapest permutation.
func Assignment(n int, seed uint64) *dimacs.Formula {
	f, r := Permutations(n), rand.New(rand.NewPCG(seed, 0))
	f.Optimize = true
	for v := range lit(n * n) {
		f.Soft = append(f.Soft, dimacs.Soft{Lits: []lit{-v - 1}, Weight: 1 + r.Int64N(100)})
	}
	return f
}

const knapsackItems = 11

// Knapsack has items that cost something when left out, and a few that count the other way round.
func Knapsack(r *rand.Rand) *dimacs.Formula {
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
		for _, t := range c.Terms {
			c.Bound += t.Weight
		}
		c.Bound = c.Bound * (3 + r.Int64N(4)) / 10
		f.Capacities = append(f.Capacities, c)
		encode.AtMost(f, encode.AutoPB, dimacs.True, groups, c.Bound)
	}
	return f
}

// LeastCostOfKnapsack tries every set of the items of a Knapsack.
func LeastCostOfKnapsack(f *dimacs.Formula) (least int64, found bool) {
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

// Priced mixes covering, packing and thresholds, so that its relaxation has something to prove.
func Priced(r *rand.Rand) *dimacs.Formula {
	f := &dimacs.Formula{Vars: 9 + r.IntN(4), Optimize: true}
	dear, heaviest := make([]lit, f.Vars), []int64{1, 3, 60, 1 << 30}[r.IntN(4)]
	for v, l := range r.Perm(f.Vars) {
		dear[v] = lit((l + 1) * (1 - 2*r.IntN(2)))
		f.Soft = append(f.Soft, dimacs.Soft{Lits: []lit{-dear[v]}, Weight: heaviest + r.Int64N(heaviest)})
	}
	for v := range r.IntN(3) / 2 * 4 {
		f.Add(dear[v], -dear[v+1])
	}
	for range 4 + r.IntN(14) {
		var lits []lit
		for _, v := range r.Perm(f.Vars)[:2+r.IntN(3)] {
			lits = append(lits, dear[v])
		}
		switch r.IntN(10) {
		case 0:
			exactlyOne(f, lits)
		case 1:
			encode.AtMostOne(f, encode.Pairwise, dimacs.True, propagate.Negations(lits))
			f.Groups = append(f.Groups, dimacs.Group{Lits: propagate.Negations(lits)})
		default:
			f.Add(lits...)
		}
	}
	return f
}
