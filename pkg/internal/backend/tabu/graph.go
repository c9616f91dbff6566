package tabu

import (
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// This file reads the disjunctive graph of a flat model. Its nodes are the variables, by number.

// An arc says that one variable is at least another plus a length.
type arc struct {
	from, to int32
	length   int64
}

// A link is an arc as one of its ends sees it.
type link struct {
	other int32
	// choice is the disjunction that the arc is one way of, or -1 if it always holds.
	choice int32
	length int64
}

// A graph is a model whose constraints are arcs, and disjunctions of two opposite arcs.
type graph struct {
	arcs    []arc
	choices [][2]arc
	// release is the least value of each variable, and delivery what the cost is at least above it, or arith.NegInf.
	release, delivery []int64
}

// Within this magnitude of the values, the length of no path overflows.
const largestTime = 1 << 40

// graphOf returns nil if the model is anything more than such a graph, with the greatest of some variables as its cost.
func graphOf(m *flat.Model) *graph {
	g := &graph{}
	for _, r := range m.Variables() {
		if m.Op(r) != flat.IntVar || m.HasHoles(r) || m.BoundsOf(r).Magnitude() > largestTime {
			return nil
		}
		g.release, g.delivery = append(g.release, m.BoundsOf(r).Lo), append(g.delivery, arith.NegInf)
	}
	cost, _ := m.Cost()
	if len(cost.Terms()) != 1 || !g.addCost(m, cost, 0) {
		return nil
	}
	for _, root := range m.Roots() {
		if !g.addRoot(m, root) {
			return nil
		}
	}
	if len(g.choices) == 0 {
		return nil
	}
	return g
}

// addCost notes that the cost is at least x plus an offset, and reports whether x is of a kind that it can note.
func (g *graph) addCost(m *flat.Model, x flat.Int, offset int64) bool {
	terms := x.Terms()
	if len(terms) == 0 {
		return true
	}
	if len(terms) > 1 || terms[0].Coef != 1 || arith.Magnitude(x.Offset()) > largestTime {
		return false
	}
	r, offset := terms[0].Node, offset+x.Offset()
	switch m.Op(r) {
	case flat.IntVar:
		g.delivery[m.Number(r)] = max(g.delivery[m.Number(r)], offset)
		return true
	case flat.Sum:
		return g.addCost(m, m.Expand(r), offset)
	case flat.Max:
		for _, arg := range m.Args(r) {
			if !g.addCost(m, m.Of(arg), offset) {
				return false
			}
		}
		return true
	}
	return false
}

func (g *graph) addRoot(m *flat.Model, root flat.Ref) bool {
	// What concerns one term alone is a deadline, which is left to the check of each solution.
	if _, isTest := m.Tested(root); isTest || m.Op(root).IsInt() {
		return true
	}
	if a, ok := arcOf(m, root); ok {
		g.arcs = append(g.arcs, a)
		return true
	}
	args := m.Args(root)
	if root > 0 || m.Op(root) != flat.And || len(args) != 2 {
		return false
	}
	one, oneOK := arcOf(m, -args[0])
	other, otherOK := arcOf(m, -args[1])
	g.choices = append(g.choices, [2]arc{one, other})
	return oneOK && otherOK && one.from == other.to && one.to == other.from
}

func arcOf(m *flat.Model, l flat.Lit) (a arc, ok bool) {
	terms := m.Terms(l)
	if m.Op(l) != flat.AtMost || len(terms) != 2 || terms[0].Coef != 1 || terms[1].Coef != -1 {
		return a, false
	}
	if m.Op(terms[0].Node) != flat.IntVar || m.Op(terms[1].Node) != flat.IntVar {
		return a, false
	}
	x, y, k := int32(m.Number(terms[0].Node)), int32(m.Number(terms[1].Node)), m.Limits(l).Hi
	if l > 0 {
		return arc{x, y, -k}, true
	}
	return arc{y, x, k + 1}, true
}
