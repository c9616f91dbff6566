package presolve

import (
	"math/big"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// A variable that no constraint mentions multiplies the number of solutions by the size of its domain. In clauses
// its values would have to be listed, which for a wide domain never ends. This serves the pass that counts by
// components, of which such a variable is the simplest.

// HideFreeVariables makes the solutions of m that differ only in free variables count as one. It returns how many
// variables those are, and how many solutions each that is left stands for.
func HideFreeVariables(m *flat.Model) (variables int, ways *big.Int) {
	constrained, hidden := constrainedNodes(m), make([]bool, m.End())
	ways = big.NewInt(1)
	m.Shown = slices.DeleteFunc(m.Shown, func(x flat.Int) bool {
		terms := x.Terms()
		if len(terms) != 1 || !m.Op(terms[0].Node).IsVariable() || constrained[terms[0].Node] {
			return false
		}
		if r := terms[0].Node; !hidden[r] {
			hidden[r] = true
			variables++
			ways.Mul(ways, domainSize(m, r))
		}
		return true
	})
	return variables, ways
}

// constrainedNodes marks the roots, and the nodes that are a part of something else.
func constrainedNodes(m *flat.Model) []bool {
	constrained := make([]bool, m.End())
	mark := func(r flat.Ref) { constrained[r.Node()] = true }
	markTerms := func(x flat.Int) {
		for _, t := range x.Terms() {
			mark(t.Node)
		}
	}
	for r, live := range m.Live() {
		if live {
			m.Operands(flat.Ref(r), mark)
		}
	}
	for _, root := range m.Roots() {
		mark(root)
	}
	for _, x := range m.Shown {
		if len(x.Terms()) > 1 {
			markTerms(x)
		}
	}
	if m.Objective != nil {
		markTerms(m.Objective.Value)
	}
	return constrained
}

func domainSize(m *flat.Model, r flat.Ref) *big.Int {
	runs := m.DomainOf(r).Runs()
	size := big.NewInt(int64(len(runs)))
	for _, run := range runs {
		size.Add(size, big.NewInt(run.Hi)).Sub(size, big.NewInt(run.Lo))
	}
	return size
}
