package presolve

import (
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

// Difference bounds follow chains of constraints of the form x - y <= k, as paths in a graph, to bound each
// difference that is a term of its own. That pays where ordered integers are subtracted: the difference has half
// the values, and its absolute value is no longer needed. From a < b and b < c it gets c - a >= 2, so abs(a - c) is c - a.
//
// Source: Dechter, Meiri and Pearl, "Temporal constraint networks" (1991).

const (
	// With constants up to this, the length of no path overflows.
	longestArc = 1 << 40
	// One question may follow so many arcs.
	arcsPerQuestion = 256
)

// DifferenceBounds is this pass.
var DifferenceBounds = &pass.Pass{
	Name:   "difference-bounds",
	Does:   "Bounds each difference of two integers by the shortest path between them in the graph of the constraints `x - y <= k`.",
	Source: "Dechter, Meiri and Pearl, Temporal constraint networks, 1991",
	Limits: []pass.Limit{{Value: arcsPerQuestion, Of: "arcs for each difference"}},
}

// An arc says that the integer that it leaves is at most the one that it enters, plus its length.
type arc struct {
	to     flat.Ref
	length int64
}

// A distanceGraph holds the arcs that leave each integer.
type distanceGraph map[flat.Ref][]arc

// difference returns x and y, if terms are x - y.
func difference(terms []flat.Term) (x, y flat.Ref, ok bool) {
	switch {
	case len(terms) != 2 || terms[0].Coef != -terms[1].Coef:
		return 0, 0, false
	case terms[0].Coef == -1:
		return terms[1].Node, terms[0].Node, true
	}
	return terms[0].Node, terms[1].Node, terms[0].Coef == 1
}

func newDistanceGraph(m *flat.Model) distanceGraph {
	g := distanceGraph{}
	for _, root := range m.Roots() {
		x, y, isDifference := difference(m.Terms(root))
		limits, bounded := m.Required(root)
		if !isDifference || !bounded {
			continue
		}
		if arith.Magnitude(limits.Hi) <= longestArc {
			g[x] = append(g[x], arc{y, limits.Hi})
		}
		if arith.Magnitude(limits.Lo) <= longestArc {
			g[y] = append(g[y], arc{x, -limits.Lo})
		}
	}
	return g
}

// distance returns an upper bound on x - y, or arith.Inf.
func (g distanceGraph) distance(x, y flat.Ref) int64 {
	if len(g[x]) == 0 {
		return arith.Inf
	}
	reached, steps := map[flat.Ref]int64{x: 0}, arcsPerQuestion
	for queue := []flat.Ref{x}; len(queue) > 0 && steps > 0; queue = queue[1:] {
		arcs := g[queue[0]][:min(steps, len(g[queue[0]]))]
		steps -= len(arcs)
		for _, a := range arcs {
			length := reached[queue[0]] + a.length
			if before, ok := reached[a.to]; !ok || length < before {
				reached[a.to], queue = length, append(queue, a.to)
			}
		}
	}
	if length, ok := reached[y]; ok {
		return length
	}
	return arith.Inf
}

// bounds returns limits on x that hold in every solution.
func (g distanceGraph) bounds(x flat.Int) arith.Interval {
	p, q, ok := difference(x.Terms())
	if !ok {
		return x.Range()
	}
	below, above := arith.AtMost(g.distance(q, p)), arith.AtMost(g.distance(p, q))
	return x.Range().Meet(above.Meet(below.Neg()).Add(arith.Point(x.Offset())))
}

func (p *presolver) boundDifferences() {
	m := p.Model
	g := newDistanceGraph(m)
	if len(g) == 0 {
		return
	}
	narrowed := 0
	for i, live := range m.Live() {
		r := flat.Ref(i)
		if !live || m.Op(r) != flat.Sum || m.IsWide(r) || m.Expand(r).Wide() {
			continue
		}
		m.Tick()
		m.Charge(m.AccountOf(r))
		if x := m.Expand(r); len(x.Terms()) == 2 && m.Restrict(r, setOf(g.bounds(x))) {
			narrowed++
		}
	}
	p.did(DifferenceBounds, narrowed, "differences narrowed")
	if narrowed > 0 {
		p.rebuild(flat.Revision{})
	}
}
