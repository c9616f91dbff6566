package symmetry

// This file builds the graph in which reflections are sought. Each variable has two leaves: its distance from the
// middle of its domain, and the negation of that. So exchanging the two reflects its values, and negates a Boolean.
//
// Every node stands for a number that its constant and its operands determine, in any order; a Boolean counts as 1 or
// -1. Equal terms are one node. So a permutation of the leaves that keeps the pairs together, and gives each node an
// image that is required as it is, maps each solution to one with the same objective.
//
// Source: Hojny, Detecting and handling reflection symmetries in mixed-integer (nonlinear) programming, 2024.

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// An operator is kept in the low bits of the constant of a node. The rest is a number, n.
type operator int64

const (
	weightedSum operator = iota // the operands times their weights, added up
	sumAtMost                   // that is at most n
	conjunction                 // all operands hold
	anySpelling                 // the value of the operands, which are equal
	product                     // the operands plus their weights, multiplied
	half                        // half the operand
	greatest                    // the greatest of the operands plus their weights
	different                   // no two of those are equal
	branch                      // the operand of weight 1 plus n, if that of weight 0 holds, and else 0
	selection                   // the branch whose condition holds
	shifted                     // the operand plus n
	asWritten                   // the flat operator or global constraint n, on operands in the order of their weights
	pinned                      // something that no symmetry may change, which n identifies
)

const operatorBits = 4

// Numbers up to this magnitude fit in the constant of a node, whatever is added to them on the way.
const largestNumber = 1 << 52

// A term says that twice the value of something is the number that a node stands for, plus an offset.
type term struct {
	node   Node
	offset int64
}

func (t term) negated() term { return term{t.node.Not(), -t.offset} }

// A signedGraph has the leaves 2c and 2c+1 for cell c.
type signedGraph struct {
	*Graph
	m *flat.Model
	// cellOf holds one more than the cell of each variable, or 0.
	cellOf []int32
	// terms holds what was built for each signed node of the flat model: a literal, or an integer or its negation.
	// That of r is at r + m.End().
	terms []term
	built []bool
}

// newSignedGraph returns nil if the model has numbers that are too large.
func newSignedGraph(m *flat.Model, cells []flat.Int) *signedGraph {
	if !hasSmallNumbers(m) {
		return nil
	}
	g := &signedGraph{
		Graph: NewGraph(make([]*data.Set, 2*len(cells))), m: m,
		cellOf: make([]int32, len(m.Variables())), terms: make([]term, 2*m.End()), built: make([]bool, 2*m.End()),
	}
	for cell, x := range cells {
		if terms := x.Terms(); terms != nil {
			g.cellOf[m.Number(terms[0].Node)] = int32(cell + 1)
		}
	}
	for _, root := range m.Roots() {
		switch {
		case m.Op(root).IsInt():
			g.Require(g.node(pinned, int64(root), Edge{To: g.value(root).node}))
		case root > 0 && m.Op(root) == flat.Within:
			for _, side := range g.sides(root) {
				g.Require(side.To)
			}
		default:
			g.Require(g.literal(root))
		}
	}
	if m.Objective != nil {
		g.Require(g.node(pinned, 0, g.objective()...))
	}
	return g
}

// objective returns the ways to write it: as it is, and as the other side of each equation that has it on one side.
func (g *signedGraph) objective() []Edge {
	m, goal := g.m, g.m.Objective.Value.Terms()
	spelling := func(terms []flat.Term, sign, constant int64) Edge {
		edges, offset := g.weighted(terms, sign)
		return Edge{g.node(weightedSum, 0, edges...), offset + 2*constant}
	}
	spellings := []Edge{spelling(goal, 1, 0)}
	for _, root := range m.Roots() {
		if root < 0 || m.Op(root) != flat.Within || !m.Limits(root).Fixed() {
			continue
		}
		for _, sign := range []int64{1, -1} {
			if rest := without(m.Terms(root), sign, goal); rest != nil {
				spellings = append(spellings, spelling(rest, -sign, sign*m.Limits(root).Hi))
			}
		}
	}
	return spellings
}

// without returns what is left of terms without sign times part, or nil if they do not have all of that.
func without(terms []flat.Term, sign int64, part []flat.Term) (rest []flat.Term) {
	if len(part) == 0 || len(part) > len(terms) {
		return nil
	}
	for _, t := range terms {
		if len(part) > 0 && t.Node == part[0].Node && t.Coef == sign*part[0].Coef {
			part = part[1:]
		} else {
			rest = append(rest, t)
		}
	}
	if len(part) > 0 {
		return nil
	}
	return rest
}

func hasSmallNumbers(m *flat.Model) bool {
	for r := flat.True + 1; r < m.End(); r++ {
		mass := float64(m.BoundsOf(r).Magnitude())
		for _, t := range m.Terms(r) {
			mass += float64(arith.Magnitude(t.Coef)) * float64(m.BoundsOf(t.Node).Magnitude())
		}
		if op := m.Op(r); op == flat.AtMost || op == flat.Within {
			mass += float64(arith.Magnitude(m.Limits(r).Hi))
		}
		if m.Op(r) == flat.Within {
			mass += float64(arith.Magnitude(m.Limits(r).Lo))
		}
		if mass > largestNumber {
			return false
		}
	}
	return m.Objective == nil || m.ModerateSum(m.Objective.Value.Terms(), 0)
}

func (g *signedGraph) node(op operator, n int64, edges ...Edge) Node {
	return g.Node(Other, n<<operatorBits+int64(op), edges...)
}

// literal returns the node of a literal.
func (g *signedGraph) literal(l flat.Lit) Node {
	at := l + g.m.End()
	if !g.built[at] {
		g.terms[at], g.built[at] = term{node: g.newLiteral(l)}, true
	}
	return g.terms[at].node
}

func (g *signedGraph) newLiteral(l flat.Lit) Node {
	m, r := g.m, l.Node()
	switch op, args := m.Op(r), m.Args(r); {
	case op == flat.BoolVar && m.Known(l) != l && g.cellOf[m.Number(r)] == 0:
		return g.literal(m.Known(l))
	case op == flat.BoolVar:
		return g.leaf(l)
	case op == flat.AtMost && l > 0:
		return g.atMost(m.Terms(r), 1, m.Limits(r).Hi)
	case op == flat.AtMost:
		return g.atMost(m.Terms(r), -1, -m.Limits(r).Hi-1)
	case op == flat.Iff:
		p, q := args[0], args[1].Signed(l > 0)
		return g.product(term{node: g.literal(p)}, term{node: g.literal(q)}, term{node: g.literal(-p)}, term{node: g.literal(-q)})
	case op == flat.Mux:
		return g.selection(r, func(outcome flat.Lit) term { return term{node: g.literal(outcome.Signed(l > 0))} }).node
	case l < 0:
		return g.literal(r).Not()
	case op == flat.And || op == flat.Constant:
		edges := make([]Edge, len(args))
		for i, arg := range args {
			edges[i].To = g.literal(arg)
		}
		return g.node(conjunction, 0, edges...)
	case op == flat.Within:
		return g.node(conjunction, 0, g.sides(r)...)
	case m.Name(r) == flat.AllDifferent:
		rising, _ := g.aligned(m.Lists(r)[0], true)
		falling, _ := g.aligned(m.Lists(r)[0], false)
		return g.node(anySpelling, 0, Edge{To: g.node(different, 0, rising...)}, Edge{To: g.node(different, 0, falling...)})
	}
	return g.asWritten(r)
}

// leaf returns that of a variable, or of its negation.
func (g *signedGraph) leaf(r flat.Ref) Node {
	cell := int(g.cellOf[g.m.Number(r)]) - 1
	switch {
	case cell < 0 && r > 0:
		return g.node(pinned, int64(r))
	case cell < 0:
		return g.node(pinned, int64(-r)).Not()
	case r > 0:
		return Cell(2 * cell)
	}
	return Cell(2*cell + 1)
}

// value returns the term for a node as an integer, or for its negation if r is negative.
func (g *signedGraph) value(r flat.Ref) term {
	if !g.m.Op(r).IsInt() {
		return term{g.literal(r), signOf(r)}
	}
	at := r + g.m.End()
	if !g.built[at] {
		g.terms[at], g.built[at] = g.newValue(r), true
	}
	return g.terms[at]
}

func signOf(r flat.Ref) int64 { return int64(r / r.Node()) }

func (g *signedGraph) newValue(signed flat.Ref) term {
	m, r, positive := g.m, signed.Node(), signed > 0
	switch op, args := m.Op(r), m.Args(r); {
	case op == flat.IntVar:
		return term{g.leaf(signed), signOf(signed) * (m.BoundsOf(r).Lo + m.BoundsOf(r).Hi)}
	case op == flat.Sum:
		edges, offset := g.weighted(m.Terms(r), signOf(signed))
		if len(edges) == 1 && edges[0].Weight == 1 {
			return term{edges[0].To, offset}
		}
		return term{g.node(weightedSum, 0, edges...), offset}
	case op == flat.Element:
		return g.selection(r, func(result flat.Ref) term { return g.value(result.Signed(positive)) })
	case op == flat.Mul:
		p, q := args[0], args[1].Signed(positive)
		return term{node: g.node(half, 0, Edge{To: g.product(g.value(p), g.value(q), g.value(-p), g.value(-q))})}
	case op == flat.Max && positive || op == flat.Min && !positive:
		edges, offset := g.aligned(args, positive)
		return term{g.node(greatest, 0, edges...), offset}
	case op == flat.Min || !positive:
		return g.value(-signed).negated()
	case op == flat.Abs:
		edges, offset := g.aligned([]flat.Ref{args[0], -args[0]}, true)
		return term{g.node(greatest, 0, edges...), offset}
	}
	return term{node: g.asWritten(r)}
}

// weighted returns the operands, all with positive weights, and the offset of sign times a sum.
func (g *signedGraph) weighted(terms []flat.Term, sign int64) (edges []Edge, offset int64) {
	for _, t := range terms {
		coef := sign * t.Coef
		if t.Node == flat.True {
			offset += 2 * coef
			continue
		}
		x, weight := g.value(t.Node.Signed(coef > 0)), max(coef, -coef)
		edges, offset = append(edges, Edge{x.node, weight}), offset+weight*x.offset
	}
	return edges, offset
}

func (g *signedGraph) atMost(terms []flat.Term, sign, limit int64) Node {
	edges, offset := g.weighted(terms, sign)
	return g.node(sumAtMost, 2*limit-offset, edges...)
}

// sides returns the two inequalities of a Within.
func (g *signedGraph) sides(r flat.Ref) []Edge {
	terms, limits := g.m.Terms(r), g.m.Limits(r)
	return []Edge{{To: g.atMost(terms, 1, limits.Hi)}, {To: g.atMost(terms, -1, -limits.Lo)}}
}

// product returns p times q, which is also the product of their negations.
func (g *signedGraph) product(p, q, notP, notQ term) Node {
	pair := func(p, q term) Edge {
		return Edge{To: g.node(product, 0, Edge{p.node, p.offset}, Edge{q.node, q.offset})}
	}
	return g.node(anySpelling, 0, pair(p, q), pair(notP, notQ))
}

// aligned returns operands for some integers, or for their negations. Their weights are their offsets less the least,
// which it returns too. So integers that are all shifted alike have the same operands.
func (g *signedGraph) aligned(refs []flat.Ref, positive bool) (edges []Edge, least int64) {
	terms := make([]term, len(refs))
	for i, r := range refs {
		terms[i] = g.value(r.Signed(positive))
	}
	least = leastOffset(terms)
	for _, t := range terms {
		edges = append(edges, Edge{t.node, t.offset - least})
	}
	return edges, least
}

func leastOffset(terms []term) int64 {
	return slices.MinFunc(terms, func(p, q term) int { return cmp.Compare(p.offset, q.offset) }).offset
}

// selection returns the term for a Mux or an Element.
func (g *signedGraph) selection(r flat.Ref, termOf func(flat.Ref) term) term {
	conditions, results := g.m.Branches(r)
	terms, branches := make([]term, len(results)), make([]Edge, len(results))
	for i, result := range results {
		terms[i] = termOf(result)
	}
	least := leastOffset(terms)
	for i, t := range terms {
		branches[i].To = g.node(branch, t.offset-least, Edge{g.literal(conditions[i]), 0}, Edge{t.node, 1})
	}
	return term{g.node(selection, 0, branches...), least}
}

// asWritten returns the node for an operator of which no symmetry is known.
func (g *signedGraph) asWritten(r flat.Ref) Node {
	var edges []Edge
	for position, arg := range g.m.Args(r) {
		x := g.value(arg)
		edges = append(edges, Edge{g.node(shifted, x.offset, Edge{To: x.node}), int64(position)})
	}
	return g.node(asWritten, int64(g.m.Name(r))<<8+int64(g.m.Op(r)), edges...)
}
