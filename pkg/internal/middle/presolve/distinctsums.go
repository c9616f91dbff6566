package presolve

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

// This pass bounds a sum of integers that are all different: k of them add up to at least the k least values, and
// with weights, the heaviest takes the least. It looks for such sums among the terms of each linear constraint, and
// within an alldifferent of differences, where c - a is the sum of b - a and c - b. A solver needs exponential time to
// find these bounds, which settle orderings by weighted position, cross sums and rulers.
//
// Source: Beldiceanu, Carlsson, Petit and Régin, "An O(n log n) bound consistency algorithm for the conjunction
// of an alldifferent and an inequality between a sum of variables and a constant, and its generalization" (2012).

// An alldifferent is searched for members that add up to another in cubic time, and so only up to this length.
const longestDecomposed = 200

// DistinctSums is this pass.
var DistinctSums = &pass.Pass{
	Name:   "distinct-sums",
	Does:   "Bounds a sum of integers that are all different by the least and the greatest values that they can take together.",
	Source: "Beldiceanu, Carlsson, Petit and Régin, An O(n log n) bound consistency algorithm for the conjunction of an alldifferent and an inequality, 2012",
	Limits: []pass.Limit{{Value: longestDecomposed, Of: "members of an `alldifferent` of differences"}},
}

func (p *presolver) boundDistinctSums() {
	m := p.Model
	globals := slices.Concat(p.rootsNamed(flat.AllDifferent), p.rootsNamed(flat.Permutation))
	within, bounded := map[flat.Ref][]flat.Ref{}, 0
	steps := longestDecomposed*longestDecomposed + m.Size()
	for _, global := range globals {
		members := m.Lists(global)[0]
		if len(members) < 3 {
			continue
		}
		for _, x := range members {
			within[x] = append(within[x], global)
		}
		hasSums := slices.ContainsFunc(members, func(x flat.Ref) bool { return m.Op(x) == flat.Sum })
		if hasSums && len(members) <= longestDecomposed && steps > 0 {
			steps -= len(members) * len(members)
			m.Charge(m.AccountOf(global))
			bounded += boundMembers(m, m.AllOf(members))
		}
	}
	for i, roots := 0, m.Roots(); i < len(roots) && len(within) > 0; i++ {
		if limits, ok := m.Required(roots[i]); ok && m.Moderate(roots[i]) {
			m.Charge(m.AccountOf(roots[i]))
			bounded += boundRest(m, m.Terms(roots[i]), limits, within)
		}
	}
	p.did(DistinctSums, bounded, "sums bounded")
	if bounded > 0 {
		p.rebuild(flat.Revision{})
	}
}

// distinctTotal returns the bounds of a sum of different values with positive weights, of which there are enough.
func distinctTotal(weights []int64, values *data.Set) (total arith.Interval) {
	slices.SortFunc(weights, func(p, q int64) int { return cmp.Compare(q, p) })
	for i, weight := range weights {
		least, greatest := arith.Point(values.Int(int64(i))), arith.Point(values.Int(values.Len()-1-int64(i)))
		total = total.Add(arith.Interval{Lo: least.Scale(weight).Lo, Hi: greatest.Scale(weight).Hi})
	}
	return total
}

// boundMembers bounds each member of an alldifferent that is the sum of others, and counts those that it narrows.
func boundMembers(m *flat.Model, xs []flat.Int) (narrowed int) {
	forms, position := make([]form, len(xs)), map[form]int{}
	for i, x := range xs {
		f, ok := formOf(m, x)
		if !ok {
			return 0
		}
		forms[i], position[f] = f, i
	}
	values := m.Union(xs)
	if values.Len() < int64(len(xs)) {
		return 0
	}
	for i, parts := range longestDecompositions(forms, position) {
		total := distinctTotal(slices.Repeat([]int64{1}, len(parts)), values)
		if !m.Refresh(xs[i]).Range().Within(total) {
			m.Confine(xs[i], setOf(total))
			narrowed++
		}
	}
	return narrowed
}

// longestDecompositions returns for each form as many different ones as it can find that add up to it.
func longestDecompositions(forms []form, position map[form]int) [][]int {
	type split struct{ whole, first, rest int }
	var splits []split
	parts := make([][]int, len(forms))
	for whole, x := range forms {
		parts[whole] = []int{whole}
		for first, y := range forms {
			if rest, ok := position[x.minus(y)]; ok {
				splits = append(splits, split{whole, first, rest})
			}
		}
	}
	// A list of parts only grows, and cannot hold a form twice.
	for changed := true; changed; {
		changed = false
		for _, s := range splits {
			if len(parts[s.first]) >= len(parts[s.whole]) && !slices.Contains(parts[s.first], s.rest) {
				parts[s.whole], changed = append(slices.Clone(parts[s.first]), s.rest), true
			}
		}
	}
	return parts
}

// boundRest finds the largest part of a sum whose terms are in one alldifferent and have one sign, and says
// what its bounds leave to the rest. It returns 1 if that is news.
func boundRest(m *flat.Model, terms []flat.Term, limits arith.Interval, within map[flat.Ref][]flat.Ref) int {
	// The key of a part is its alldifferent, with the sign of its terms.
	sizes, best := map[flat.Ref]int{}, flat.Ref(0)
	for _, t := range terms {
		for _, global := range within[t.Node] {
			key := global.Signed(t.Coef > 0)
			sizes[key]++
			if sizes[key] > sizes[best] {
				best = key
			}
		}
	}
	if sizes[best] < 2 {
		return 0
	}
	var part, rest []flat.Term
	var weights []int64
	var members []flat.Int
	for _, t := range terms {
		if (t.Coef > 0) == (best > 0) && slices.Contains(within[t.Node], best.Node()) {
			part, weights, members = append(part, t), append(weights, max(t.Coef, -t.Coef)), append(members, m.Of(t.Node))
		} else {
			rest = append(rest, t)
		}
	}
	values := m.Union(members)
	if values.Len() < int64(len(part)) {
		m.Assert(flat.False)
		return 1
	}
	total := distinctTotal(weights, values)
	if best < 0 {
		total = total.Neg()
	}
	room, others := limits.Sub(total), m.Linear(0, rest)
	if m.Linear(0, part).Range().Within(total) || others.Range().Within(room) {
		return 0
	}
	// A bound on several other terms would be a long constraint of its own, which costs more than it brings.
	if len(rest) > 1 && !others.Range().Meet(room).Empty() {
		return 0
	}
	m.Assert(m.InRange(others, room.Lo, room.Hi))
	return 1
}
