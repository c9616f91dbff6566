package formula

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
)

// telescope bounds each member of a clique that is the sum of k others, as c - a is of b - a and c - b:
// it lies between the sums of the k least and the k greatest values.
func (b *Builder) telescope(r *rivalry, clique []form, xs []Int, values *data.Set) {
	position, parts := make(map[form]int, len(clique)), make([][]int, len(clique))
	for i, x := range clique {
		position[x], parts[i] = i, []int{i}
	}
	var splits [][3]int
	for whole, x := range clique {
		for first, y := range clique {
			if rest, ok := position[x.minus(y)]; ok {
				splits = append(splits, [3]int{whole, first, rest})
			}
		}
	}
	for changed := true; changed && r.credit > 0; r.credit -= len(splits) {
		changed = false
		for _, split := range splits {
			b.Tick()
			whole, first, rest := split[0], split[1], split[2]
			if len(parts[first]) >= len(parts[whole]) && !slices.Contains(parts[first], rest) {
				parts[whole], changed = append(slices.Clone(parts[first]), rest), true
			}
		}
	}
	for i, x := range xs {
		var lo, hi int64
		for k := range int64(len(parts[i])) {
			lo, hi = lo+values.Int(k), hi+values.Int(values.Len()-1-k)
		}
		b.add(b.Le(Const(lo), x))
		b.add(b.Le(x, Const(hi)))
	}
}
