package normal

import "github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"

// A freezer passes off a propagator's readings of the store as constants. In entailed(LEQ(X, max(Y))) the
// second argument is a number, but within a checker max(Y) would mean the value that Y ends with.
type freezer struct {
	constants map[reading]*tree.Symbol
	readings  map[*tree.Symbol]reading
}

// A reading is min, max or dom of a variable, or of each one in an array.
type reading struct {
	op tree.Op
	of *tree.Symbol
}

func isReading(e *tree.Expr) bool {
	return (e.Op == tree.OpMin || e.Op == tree.OpMax || e.Op == tree.OpDom) && e.Args[0].Type.Kind == tree.Var
}

func (f *freezer) freeze(e *tree.Expr) *tree.Expr {
	f.constants, f.readings = map[reading]*tree.Symbol{}, map[*tree.Symbol]reading{}
	return tree.Rewrite(e, func(e *tree.Expr) *tree.Expr {
		if !isReading(e) {
			return e
		}
		v := e.Args[0]
		r := reading{e.Op, base(v)}
		if f.constants[r] == nil {
			f.constants[r] = &tree.Symbol{Name: "reading", Type: tree.Type{Kind: e.Type.Kind, Array: r.of.Type.Array}}
			f.readings[f.constants[r]] = r
		}
		if v.Op == tree.OpIndex {
			return tree.New(tree.OpIndex, tree.Ref(f.constants[r]), v.Args[1])
		}
		return tree.Ref(f.constants[r])
	})
}

func (f *freezer) thaw(e *tree.Expr) *tree.Expr {
	return tree.Rewrite(e, func(e *tree.Expr) *tree.Expr {
		name := e
		if e.Op == tree.OpRng {
			name = e.Args[0]
		}
		r, frozen := f.readings[base(name)]
		switch {
		case !frozen || e.Type.Array:
			return e
		case e.Op == tree.OpRng:
			return tree.New(tree.OpRng, tree.Ref(r.of))
		case e.Op == tree.OpIndex:
			return tree.New(r.op, tree.New(tree.OpIndex, tree.Ref(r.of), e.Args[1]))
		}
		return tree.New(r.op, tree.Ref(r.of))
	})
}
