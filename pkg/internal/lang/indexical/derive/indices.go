package derive

import (
	"maps"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// ownIndices gives each loop in body a Symbol of its own.
func ownIndices(body []*instr, outer map[*tree.Symbol]*expr) []*instr {
	var out []*instr
	for _, in := range body {
		changed, inner := *in, outer
		if in.Var != nil {
			changed.Var = tree.Substitute(in.Var, outer)
		}
		if in.Expr != nil {
			changed.Expr = tree.Substitute(in.Expr, outer)
		}
		if in.Action == tree.Forall {
			index := *in.Symbol
			changed.Symbol, inner = &index, maps.Clone(outer)
			inner[in.Symbol] = tree.Ref(&index)
		}
		changed.Body = ownIndices(in.Body, inner)
		out = append(out, &changed)
	}
	return out
}

func boundSymbols(e *expr) map[*tree.Symbol]bool {
	bound := map[*tree.Symbol]bool{}
	tree.Walk(e, func(part *expr) bool {
		if part.Op.Binds() {
			bound[part.Symbol] = true
		}
		return true
	})
	return bound
}

// newIndex makes a loop's index and a use of it.
func newIndex(name string) (*tree.Symbol, *expr) {
	index := &tree.Symbol{Name: name, Type: tree.IntType}
	return index, tree.Ref(index)
}
