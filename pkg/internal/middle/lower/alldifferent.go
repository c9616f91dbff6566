package lower

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
)

// This file encodes alldifferent as one at-most-one constraint for each value (Gent and Nightingale, 2004), and
// a permutation as one exactly-one. Integers that are too wide for that are compared in pairs.

func (b *Builder) allDifferent(xs []expr) Lit {
	// An integer with no more values than there are integers is cheaper taken value by value, however many.
	tooWide := func(x expr) bool { return b.domain(x).Len() > max(directLimit, int64(len(xs))) }
	var parts []Lit
	if len(xs) == 2 || slices.ContainsFunc(xs, tooWide) {
		b.Afford(int64(len(xs)) * int64(len(xs)) / 2)
		for i, x := range xs {
			for _, y := range xs[:i] {
				parts = append(parts, -b.eq(x, y))
			}
		}
		return b.And(parts...)
	}
	for _, takers := range b.takers(xs, b.union(xs)) {
		parts = append(parts, b.Between(takers, 0, 1))
	}
	return b.And(parts...)
}

// permutation says that each of values, which are as many as xs, is taken exactly once.
func (b *Builder) permutation(xs []expr, values *data.Set) Lit {
	var parts []Lit
	for _, takers := range b.takers(xs, values) {
		parts = append(parts, b.Between(takers, 1, 1))
	}
	for _, x := range xs {
		parts = append(parts, b.member(x, values))
	}
	return b.And(parts...)
}

// takers returns, for each of values, the literals that say that one of xs has it.
func (b *Builder) takers(xs []expr, values *data.Set) [][]Lit {
	takers := make([][]Lit, values.Len())
	for _, x := range xs {
		x = b.single(x)
		for row := range b.domain(x).Intersect(values).All {
			i, _ := values.FindInt(row[0])
			takers[i] = append(takers[i], b.eq(x, constant(row[0])))
			b.spendTerms(1)
		}
	}
	return takers
}
