package formula

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
)

// AllDifferent returns the literal that is true when no two of xs are equal.
func (b *Builder) AllDifferent(xs []Int) Lit {
	all := b.union(xs)
	if all.Len() < int64(len(xs)) {
		return False
	}
	var parts []Lit
	// An integer with no more values than it has rivals is cheaper taken value by value, however many.
	if limit := max(directLimit, int64(len(xs))); slices.ContainsFunc(xs, func(x Int) bool { return b.Domain(x).Len() > limit }) {
		b.Afford(int64(len(xs)) * int64(len(xs)) / 2)
		for i, x := range xs {
			for _, y := range xs[:i] {
				parts = append(parts, -b.Eq(x, y))
			}
		}
		return b.And(parts...)
	}
	takers := b.takers(xs, all)
	// With no value to spare, each is taken: that follows, but a solver would need search to see it.
	least := int64(0)
	if len(takers) <= len(xs) {
		least = 1
	}
	for _, lits := range takers {
		parts = append(parts, b.Between(lits, least, 1))
	}
	return b.And(parts...)
}

// union returns a set that holds every value of each of xs.
func (b *Builder) union(xs []Int) *data.Set {
	var runs []data.Interval
	for _, x := range xs {
		runs = append(runs, b.Domain(x).Runs()...)
	}
	return data.Intervals(runs)
}

// takers returns, for each of values that is not ruled out, the literals that say that one of xs has it.
func (b *Builder) takers(xs []Int, values *data.Set) [][]Lit {
	takers := make([][]Lit, values.Len())
	for _, x := range xs {
		x = b.Single(x)
		for row := range b.Domain(x).All {
			if i, ok := values.FindInt(row[0]); ok {
				takers[i] = append(takers[i], b.Eq(x, Const(row[0])))
			}
			b.Tick()
		}
	}
	return slices.DeleteFunc(takers, func(lits []Lit) bool {
		return !slices.ContainsFunc(lits, func(l Lit) bool { return b.known(l) != False })
	})
}
