package presolve

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

// Clique detection replaces disequalities by alldifferent constraints. It grows a clique greedily around each
// disequality that is not yet covered, in the graph whose vertices are integers, shifted or subtracted in pairs.
// That pays because an alldifferent takes one at-most-one for each value, where n integers in pairs take n² clauses for
// each, and because later passes can count its values. The queens' q[i] - q[j] <> j - i become alldifferent(q[i] + i).
//
// Source: Gent, Miguel and Nightingale, "Generalised arc consistency for the AllDifferent constraint" (2008), on
// what the whole constraint gains; the greedy cover is that of CP-SAT's TransformIntoMaxCliques.

const (
	// The search may take so many steps, and so many more for each disequality.
	cliqueSteps               = 100_000
	cliqueStepsPerDisequality = 12
	// Asking the distance graph counts as so many steps.
	distanceSteps = 8
	// A candidate for a clique is ranked by how many of so many others it differs from.
	rankingSample = 8
	// An at-most-one takes about so many clauses for each literal, so a clique must cover more pairs than that.
	pairsPerMember = 3
	// Wider integers are encoded in binary and compared in pairs, whatever the constraint.
	widestMember = 1 << 11
)

// AllDifferentCliques is this pass.
var AllDifferentCliques = &pass.Pass{
	Name:   "alldifferent-cliques",
	Does:   "Replaces a clique of disequalities by one `alldifferent`, also among shifted integers and differences.",
	Source: "Gent, Miguel and Nightingale, Generalised arc consistency for the AllDifferent constraint, 2008",
	Limits: []pass.Limit{{Value: cliqueStepsPerDisequality, Of: "steps for each disequality"}, {Value: widestMember, Of: "values in a domain"}},
}

// A disequality is a root that says x <> y.
type disequality struct {
	x, y    form
	root    flat.Ref
	covered bool
}

func (d *disequality) ofSums() bool { return d.x.isSum() || d.y.isSum() }

// A conflictGraph has an edge for each disequality.
type conflictGraph struct {
	m         *flat.Model
	distances distanceGraph
	edges     []disequality
	// byDifference finds an edge by x - y, upright, and byBase finds those with an end of some base.
	byDifference map[form]int32
	byBase       map[form][]int32
	steps        int
	// redundant marks the nodes of the roots that others imply.
	redundant []bool
	// ofSums is set while the clique that is being grown began with a sum.
	ofSums bool
}

func (p *presolver) mergeCliques() {
	m := p.Model
	g := newConflictGraph(m)
	if len(g.edges) < 3 {
		return
	}
	if !p.Off.Has(DifferenceBounds) {
		g.distances = newDistanceGraph(m)
	}
	cliques := 0
	for i := 0; i < len(g.edges) && g.steps > 0; i++ {
		if d := &g.edges[i]; !d.covered {
			m.Charge(m.AccountOf(d.root))
			if g.post(g.grow(d)) {
				cliques++
			}
		}
	}
	p.did(AllDifferentCliques, cliques, "alldifferent constraints made")
	redundant := func(root flat.Ref) bool { return int(root.Node()) < len(g.redundant) && g.redundant[root.Node()] }
	p.did(AllDifferentCliques, m.Drop(redundant), "disequalities replaced")
}

// sides returns those of a root that is a disequality of two forms.
func sides(m *flat.Model, root flat.Ref) (x, y form, ok bool) {
	var xOK, yOK bool
	switch terms := m.Terms(root); {
	case root < 0 && m.Op(root) == flat.Within && len(terms) == 2 && m.Limits(root).Fixed():
		x, xOK = smallForm(m, 0, terms[0])
		y, yOK = smallForm(m, m.Limits(root).Lo, flat.Term{Coef: -terms[1].Coef, Node: terms[1].Node})
	case root > 0 && m.Name(root) == flat.AllDifferent && len(m.Lists(root)[0]) == 2:
		x, xOK = formOf(m, m.Of(m.Args(root)[0]))
		y, yOK = formOf(m, m.Of(m.Args(root)[1]))
	}
	return x, y, xOK && yOK
}

func newConflictGraph(m *flat.Model) *conflictGraph {
	g := &conflictGraph{m: m, byDifference: map[form]int32{}, byBase: map[form][]int32{}, redundant: make([]bool, m.End())}
	for _, root := range m.Roots() {
		x, y, ok := sides(m, root)
		if !ok {
			continue
		}
		m.Tick()
		difference, number := x.minus(y).upright(), int32(len(g.edges))
		if _, repeated := g.byDifference[difference]; repeated {
			g.redundant[root.Node()] = true
			continue
		}
		g.edges, g.byDifference[difference] = append(g.edges, disequality{x: x, y: y, root: root}), number
		for _, base := range [2]form{x.base(), y.base()} {
			g.byBase[base] = append(g.byBase[base], number)
		}
	}
	g.steps = cliqueSteps + cliqueStepsPerDisequality*len(g.edges)
	return g
}

// edge returns the disequality that says x <> y, or nil.
func (g *conflictGraph) edge(x, y form) *disequality {
	g.steps--
	if i, ok := g.byDifference[x.minus(y).upright()]; ok {
		return &g.edges[i]
	}
	return nil
}

// differ reports whether x <> y is an edge or, in a clique of sums, follows from bounds.
func (g *conflictGraph) differ(x, y form) bool {
	g.m.Tick()
	if g.edge(x, y) != nil {
		return true
	}
	d := x.minus(y)
	if !g.ofSums || !d.isShort() {
		return false
	}
	g.steps -= distanceSteps
	return !g.distances.bounds(d.value(g.m)).Has(0)
}

// neighbours returns the forms that an edge says x differs from.
func (g *conflictGraph) neighbours(x form) (all []form) {
	base := x.base()
	for _, i := range g.byBase[base] {
		near, far := g.edges[i].x, g.edges[i].y
		if near.base() != base {
			near, far = far, near
		}
		far.offset -= near.offset
		far = far.signed(near.coefs[0] == x.coefs[0])
		far.offset += x.offset
		all = append(all, far)
	}
	g.steps -= len(all)
	return all
}

// grow returns a clique around an edge: forms that all differ.
func (g *conflictGraph) grow(d *disequality) []form {
	clique := []form{d.x, d.y}
	g.ofSums = d.ofSums()
	fits := func(x form) bool {
		return g.steps > 0 && !slices.ContainsFunc(clique, func(y form) bool { return !g.differ(x, y) })
	}
	for _, x := range g.ranked(slices.DeleteFunc(g.neighbours(d.x), func(x form) bool { return !fits(x) })) {
		if fits(x) {
			clique = append(clique, x)
		}
	}
	// Sums can differ without its being said of them: a - b <> c - d also says a - c <> b - d.
	tried := map[form]bool{}
	for i := 1; g.ofSums && i < len(clique) && g.steps > 0; i++ {
		candidates := g.neighbours(clique[i])
		for _, y := range clique[:i] {
			if joined := clique[i].minus(y.signed(false)); joined.isShort() && joined.small() {
				candidates = append(candidates, joined)
			}
		}
		for _, x := range candidates {
			if !tried[x] && fits(x) {
				clique = append(clique, x)
			}
			tried[x] = true
		}
	}
	return clique
}

// ranked puts first the candidates that leave room for most others.
func (g *conflictGraph) ranked(candidates []form) []form {
	if len(candidates) < 3 {
		return candidates
	}
	score := make(map[form]int, len(candidates))
	for _, x := range candidates {
		for i := 0; i < len(candidates) && g.steps > 0; i += 1 + len(candidates)/rankingSample {
			if x == candidates[i] || g.differ(x, candidates[i]) {
				score[x]++
			}
		}
	}
	slices.SortStableFunc(candidates, func(x, y form) int { return cmp.Compare(score[y], score[x]) })
	return candidates
}

// post requires that a clique is all different, if that is smaller than its pairs, repeats few that others
// cover, or has no value to spare. It notes the roots that are then redundant.
func (g *conflictGraph) post(clique []form) bool {
	if len(clique) < 3 {
		return false
	}
	m := g.m
	var fresh []*disequality
	xs := make([]flat.Int, len(clique))
	for i, x := range clique {
		xs[i] = x.value(m)
		if m.Domain(xs[i]).Len() > widestMember {
			return false
		}
		for _, y := range clique[:i] {
			// A disequality of two integers propagates better than one of two sums that comes to the same.
			if d := g.edge(x, y); d != nil && !d.covered && (d.ofSums() || !x.isSum() && !y.isSum()) {
				fresh = append(fresh, d)
			}
		}
	}
	n := len(clique)
	smaller := len(fresh) > pairsPerMember*n
	mostlyFresh := n >= shortestCounted && 2*len(fresh) >= n*(n-1)/2
	worthwhile := smaller || mostlyFresh || m.Union(xs).Len() <= int64(n)
	for _, d := range fresh {
		d.covered, g.redundant[d.root.Node()] = true, worthwhile
	}
	if worthwhile {
		m.Assert(m.AllDifferent(xs))
	}
	return worthwhile
}
