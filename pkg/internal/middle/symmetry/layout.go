package symmetry

import (
	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// A Layout arranges the variables of a flat model in the arrays that the user declared.
type Layout struct {
	Tables []*Table
	// Cells holds those of all the tables, in order. Each is a constant, or stands for one variable.
	Cells []flat.Int
}

// Past this many operands, the search for symmetries would cost more memory than it is likely to be worth.
const largestGraph = 4_000_000

// The constants of Other nodes, beside the operators of the flat model.
const (
	branchOf = 256 + iota
	globalOf
	listOf
	objectiveOf
	restrictionOf
	// A node whose constant is a multiple of this is a variable that no swap moves.
	unmoved = 1 << 16
)

// A mirror gives each node of a flat model its node in a graph, where operands have no order.
type mirror struct {
	*Graph
	m      *flat.Model
	layout *Layout
	nodes  []Node
	// cellOf holds one more than the cell of each variable, or 0.
	cellOf []int32
}

// Graph returns the graph of a model over the cells, or nil if the model is too large.
func (l *Layout) Graph(m *flat.Model) *Graph {
	if m.Size() > 2*largestGraph {
		return nil
	}
	domains, cellOf := make([]*data.Set, len(l.Cells)), make([]int32, len(m.Variables()))
	for cell, x := range l.Cells {
		domains[cell] = m.Domain(x)
		if terms := x.Terms(); terms != nil {
			cellOf[m.Number(terms[0].Node)] = int32(cell + 1)
		}
	}
	g := &mirror{Graph: NewGraph(domains), m: m, layout: l, nodes: make([]Node, m.End()), cellOf: cellOf}
	g.nodes[flat.True] = g.Node(And, 0)
	for r, live := range m.Live() {
		if r := flat.Ref(r); live && r > flat.True {
			m.Tick()
			g.nodes[r] = g.mirror(r)
		}
		if g.Size() > largestGraph {
			return nil
		}
	}
	for _, root := range m.Roots() {
		if m.Op(root).IsInt() {
			g.Require(g.Node(Other, restrictionOf+int64(root)*unmoved, Edge{To: g.nodes[root]}))
		} else {
			g.Require(g.of(root))
		}
	}
	if m.Objective != nil {
		g.Require(g.Node(Other, objectiveOf, Edge{To: g.Node(Sum, 0, g.terms(m.Objective.Value.Terms())...)}))
	}
	return g.Graph
}

func (g *mirror) of(r flat.Ref) Node {
	if r < 0 {
		return g.nodes[-r].Not()
	}
	return g.nodes[r]
}

// unordered returns operands that can be exchanged.
func (g *mirror) unordered(refs []flat.Ref) []Edge {
	edges := make([]Edge, len(refs))
	for i, r := range refs {
		edges[i] = Edge{To: g.of(r), Weight: 1}
	}
	return edges
}

func (g *mirror) ordered(refs []flat.Ref) []Edge {
	edges := g.unordered(refs)
	for i := range edges {
		edges[i].Weight = int64(i)
	}
	return edges
}

func (g *mirror) terms(terms []flat.Term) []Edge {
	edges := make([]Edge, len(terms))
	for i, t := range terms {
		edges[i] = Edge{To: g.nodes[t.Node], Weight: t.Coef}
	}
	return edges
}

func (g *mirror) mirror(r flat.Ref) Node {
	m := g.m
	op, args := m.Op(r), m.Args(r)
	if op.HasTerms() && !m.Moderate(r) {
		// Normalising its constants could overflow, so it is taken as it is written.
		return g.Node(Other, int64(op)+int64(r)*unmoved, g.terms(m.Terms(r))...)
	}
	switch op {
	case flat.BoolVar, flat.IntVar:
		return g.variable(r)
	case flat.And:
		return g.Node(And, 0, g.unordered(args)...)
	case flat.Iff:
		return g.Node(Iff, 0, g.unordered(args)...)
	case flat.AtMost, flat.Within:
		return g.comparison(m.Terms(r), m.Limits(r))
	case flat.Sum:
		x := m.Expand(r)
		return g.Node(Sum, x.Offset(), g.terms(x.Terms())...)
	case flat.Mux, flat.Element:
		conditions, results := m.Branches(r)
		branches := make([]Edge, len(results))
		for i, result := range results {
			branches[i].To = g.Node(Other, branchOf, g.ordered([]flat.Ref{conditions[i], result})...)
		}
		return g.Node(Other, int64(op), branches...)
	case flat.Global:
		return g.global(r)
	case flat.Div, flat.Mod:
		return g.Node(Other, int64(op), g.ordered(args)...)
	}
	return g.Node(Other, int64(op), g.unordered(args)...)
}

func (g *mirror) variable(r flat.Ref) Node {
	cell := int(g.cellOf[g.m.Number(r)]) - 1
	switch {
	case cell < 0:
		return g.Node(Other, int64(r)*unmoved)
	case g.m.Op(r) == flat.BoolVar:
		return g.Node(Is, g.layout.Cells[cell].Range().Hi, Edge{To: Cell(cell)})
	}
	return Cell(cell)
}

func (g *mirror) comparison(terms []flat.Term, limits arith.Interval) Node {
	edges := g.terms(terms)
	switch {
	case limits.Lo == arith.NegInf:
		return g.Node(AtMost, limits.Hi, edges...)
	case !limits.Fixed():
		least := g.Node(AtMost, limits.Lo-1, g.terms(terms)...).Not()
		return g.Node(And, 0, Edge{least, 1}, Edge{g.Node(AtMost, limits.Hi, edges...), 1})
	case len(edges) == 1 && g.IsCell(edges[0].To):
		return g.Node(Is, limits.Lo, Edge{To: edges[0].To})
	case len(edges) == 2 && limits.Lo == 0 && edges[0].Weight == -edges[1].Weight && g.IsCell(edges[0].To) && g.IsCell(edges[1].To):
		return g.Node(Distinct, 0, Edge{To: edges[0].To}, Edge{To: edges[1].To}).Not()
	}
	return g.Node(Equals, limits.Lo, edges...)
}

func (g *mirror) global(r flat.Ref) Node {
	lists := g.m.Lists(r)
	if g.m.Name(r) == flat.AllDifferent {
		if cells := g.cells(lists[0]); cells != nil {
			return g.Node(Distinct, 0, cells...)
		}
		return g.Node(Other, globalOf, g.unordered(lists[0])...)
	}
	if g.m.Name(r) == flat.Cumulative {
		tasks := g.unordered(lists[3])
		for i, start := range lists[0] {
			tasks = append(tasks, Edge{g.Node(Other, listOf, g.ordered([]flat.Ref{start, lists[1][i], lists[2][i]})...), 1})
		}
		return g.Node(Other, globalOf+int64(flat.Cumulative)*unmoved, tasks...)
	}
	edges := make([]Edge, len(lists))
	for i, list := range lists {
		edges[i] = Edge{g.Node(Other, listOf, g.ordered(list)...), int64(i)}
	}
	return g.Node(Other, globalOf+int64(g.m.Name(r))*unmoved, edges...)
}

// cells returns those whose values some nodes are, or nil if one is anything else.
func (g *mirror) cells(refs []flat.Ref) []Edge {
	edges := make([]Edge, len(refs))
	for i, r := range refs {
		x := g.m.Of(r)
		terms := x.Terms()
		if len(terms) != 1 || !g.m.Op(terms[0].Node).IsVariable() {
			return nil
		}
		cell := int(g.cellOf[g.m.Number(terms[0].Node)]) - 1
		if cell < 0 || g.m.Affine(g.layout.Cells[cell]) != g.m.Affine(x) {
			return nil
		}
		edges[i].To = Cell(cell)
	}
	return edges
}
