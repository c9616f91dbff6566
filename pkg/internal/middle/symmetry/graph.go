// Package symmetry finds the members of a domain that a ground problem cannot tell apart.
//
// The problem is a graph in which equal terms are one node, whatever the order of their operands. The
// arrays of variables suggest swaps of two members; a swap is a symmetry if it maps every constraint, and
// the objective, to one that is there. So nothing is assumed about how the model was written, and the
// data counts by what it did to the constraints.
//
// Reflections, rotations and other symmetries that are no swaps are found as automorphisms of a second graph.
package symmetry

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
)

// A Node is a term of a Graph. Its lowest bit negates a Boolean one.
type Node int32

// Not returns the negation of n.
func (n Node) Not() Node { return n ^ 1 }

func (n Node) index() int32 { return int32(n >> 1) }

// An Edge is an operand. Operands have no order, unless their weights give them one.
type Edge struct {
	To     Node
	Weight int64
}

// A Kind is the operator of a node, which has a constant k and operands.
type Kind uint8

// The kinds. Booleans count as 0 or 1 in a sum.
const (
	cellKind Kind = iota // the value of cell number k
	Is                   // a cell has the value k
	Distinct             // no two of some cells are equal
	Iff                  // two Booleans agree
	AtMost               // the weighted sum of the operands is at most k
	Equals               // the weighted sum is k
	Sum                  // the weighted sum plus k
	And
	Other // any other function of the operands, which k identifies
)

type node struct {
	kind     Kind
	root     bool // the node is required
	notRoot  bool // its negation is
	k        int64
	from, to int32
}

// A Graph holds the constraints of a problem over cells: its integer and Boolean decision variables.
type Graph struct {
	domains []*data.Set
	nodes   []node
	edges   []Edge
	slots   []int32 // open addressing: 1 + an index in nodes
}

// NewGraph returns a graph with a cell for each domain.
func NewGraph(domains []*data.Set) *Graph {
	g := &Graph{domains: domains, nodes: make([]node, len(domains), 2*len(domains))}
	for cell := range domains {
		g.nodes[cell].k = int64(cell)
	}
	return g
}

// Cell returns the value of a cell.
func Cell(cell int) Node { return Node(cell << 1) }

// IsCell reports whether n is the value of a cell.
func (g *Graph) IsCell(n Node) bool { return int(n.index()) < len(g.domains) }

// Size is the number of operands in the graph.
func (g *Graph) Size() int { return len(g.edges) }

func (g *Graph) operands(n *node) []Edge { return g.edges[n.from:n.to] }

// Node returns the one node with this meaning. It may change edges, and does not keep them.
func (g *Graph) Node(kind Kind, k int64, edges ...Edge) Node {
	if 2*(len(g.nodes)-len(g.domains)) >= len(g.slots) {
		g.grow()
	}
	k, edges, negation := g.normalise(kind, k, edges)
	slot := g.slot(kind, k, edges)
	if *slot == 0 {
		g.nodes = append(g.nodes, node{kind: kind, k: k, from: int32(len(g.edges)), to: int32(len(g.edges) + len(edges))})
		g.edges = append(g.edges, edges...)
		*slot = int32(len(g.nodes))
	}
	return Node(*slot-1)<<1 | negation
}

// absent stands for a term that the graph does not have.
const absent Node = -2

// find is Node, but adds nothing.
func (g *Graph) find(kind Kind, k int64, edges []Edge) Node {
	k, edges, negation := g.normalise(kind, k, edges)
	if slot := *g.slot(kind, k, edges); slot != 0 {
		return Node(slot-1)<<1 | negation
	}
	return absent
}

// Require makes n a constraint. An objective is required as any other node is.
func (g *Graph) Require(n Node) {
	switch at := &g.nodes[n.index()]; {
	case n&1 == 1:
		at.notRoot = true
	case at.kind == And:
		for _, e := range g.operands(at) {
			if !g.required(e.To) {
				g.Require(e.To)
			}
		}
		fallthrough
	default:
		at.root = true
	}
}

func (g *Graph) required(n Node) bool {
	if n&1 == 1 {
		return g.nodes[n.index()].notRoot
	}
	return g.nodes[n.index()].root
}

// normalise gives equal terms one spelling, which may be that of their negation.
func (g *Graph) normalise(kind Kind, k int64, edges []Edge) (_ int64, _ []Edge, negation Node) {
	for i := range edges {
		switch e := &edges[i]; {
		case e.To&1 == 0:
		case kind == Iff:
			e.To, negation = e.To.Not(), negation.Not()
		case kind == AtMost || kind == Equals:
			e.To, e.Weight, k = e.To.Not(), -e.Weight, k-e.Weight
		case kind == Sum:
			e.To, e.Weight, k = e.To.Not(), -e.Weight, k+e.Weight
		}
	}
	slices.SortFunc(edges, func(p, q Edge) int {
		if p.To != q.To {
			return int(p.To - q.To)
		}
		return cmp.Compare(p.Weight, q.Weight)
	})
	switch {
	case kind == Is:
		if domain := g.domains[edges[0].To.index()]; domain.Len() == 2 && k == domain.Int(0) {
			k, negation = domain.Int(1), 1
		}
	case (kind == AtMost || kind == Equals) && len(edges) > 0 && edges[0].Weight < 0:
		for i := range edges {
			edges[i].Weight = -edges[i].Weight
		}
		if k = -k; kind == AtMost {
			k, negation = k-1, 1
		}
	}
	return k, edges, negation
}

func (g *Graph) slot(kind Kind, k int64, edges []Edge) *int32 {
	const odd = 0x9e3779b97f4a7c15
	hash := (uint64(k)<<4 + uint64(kind)) * odd
	for _, e := range edges {
		hash = (hash ^ hash>>29 + uint64(e.To) + uint64(e.Weight)<<32) * odd
	}
	for hash ^= hash >> 32; ; hash++ {
		slot := &g.slots[hash&uint64(len(g.slots)-1)]
		if *slot == 0 {
			return slot
		}
		if n := &g.nodes[*slot-1]; n.kind == kind && n.k == k && slices.Equal(g.operands(n), edges) {
			return slot
		}
	}
}

func (g *Graph) grow() {
	g.slots = make([]int32, max(1024, 4*len(g.slots)))
	for i := len(g.domains); i < len(g.nodes); i++ {
		n := &g.nodes[i]
		*g.slot(n.kind, n.k, g.operands(n)) = int32(i + 1)
	}
}

// parents lists for each node those that have it as an operand: those of node i are all[starts[i]:starts[i+1]].
func (g *Graph) parents() (starts, all []int32) {
	starts, all = make([]int32, len(g.nodes)+1), make([]int32, len(g.edges))
	for _, e := range g.edges {
		starts[e.To.index()]++
	}
	for i := range g.nodes {
		starts[i+1] += starts[i]
	}
	for i := range slices.Backward(g.nodes) {
		for _, e := range g.operands(&g.nodes[i]) {
			starts[e.To.index()]--
			all[starts[e.To.index()]] = int32(i)
		}
	}
	return starts, all
}
