package esra

import (
	"cmp"
	"context"
	"hash/maphash"
	"math/big"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// The encodings that are raced against the automatic ones.
var rivalEncodings = []Options{
	{AMO: "ladder", Card: "totalizer", PB: "bdd", Int: "order"},
	{AMO: "commander", Card: "sorter", PB: "adder", Int: "binary"},
	{AMO: "product", Card: "sequential", PB: "swc", Int: "direct"},
	{AMO: "binary", Card: "sorter", PB: "totalizer", Int: "order"},
}

// rivalSize limits a rival's formula unless the caller does, since an encoding that was not picked by
// size could fill the memory that all the jobs share.
const rivalSize = 20_000_000

// lineUp returns up to n ways to compile a problem. The first is options; the others vary what it leaves open.
func (p *Problem) lineUp(ctx context.Context, options Options, n int) []Options {
	all := []Options{options}
	if n <= 1 {
		return all
	}
	numbers := []*big.Int{options.Model}
	if options.Model == nil {
		models, err := p.Models(ctx, options)
		if err != nil {
			return all // compiling meets the same error, with any others
		}
		numbers = append(numbers, slices.DeleteFunc(models.Top(n), func(k *big.Int) bool { return k.Cmp(models.picked) == 0 })...)
	}
	encodings := slices.Concat([]Options{options}, rivalEncodings)
	// Going by diagonals brings in new models and new encodings in turn.
	for diagonal := 1; diagonal < len(numbers)+len(encodings); diagonal++ {
		for i, e := range encodings {
			if k := diagonal - i; k >= 0 && k < len(numbers) && len(all) < n {
				rival := options
				rival.Model, rival.MaxSize = numbers[k], cmp.Or(options.MaxSize, rivalSize)
				rival.AMO, rival.Card = unlessChosen(options.AMO, e.AMO), unlessChosen(options.Card, e.Card)
				rival.PB, rival.Int = unlessChosen(options.PB, e.PB), unlessChosen(options.Int, e.Int)
				all = append(all, rival)
			}
		}
	}
	return all
}

func unlessChosen(chosen, rival string) string {
	if chosen == "" || chosen == "auto" {
		return rival
	}
	return chosen
}

// fingerprint tells formulas apart, so that encodings which make no difference are not raced.
func fingerprint(seed maphash.Seed, f *dimacs.Formula) uint64 {
	var h maphash.Hash
	h.SetSeed(seed)
	add := func(weight int64, lits []dimacs.Lit) {
		sum := uint64(weight)
		for _, l := range lits {
			const prime = 1099511628211
			sum = (sum ^ uint64(l)) * prime
		}
		maphash.WriteComparable(&h, sum)
	}
	for clause := range f.Clauses {
		add(0, clause)
	}
	for _, soft := range f.Soft {
		add(soft.Weight, soft.Lits)
	}
	return h.Sum64()
}
