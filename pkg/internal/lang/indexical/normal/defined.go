package normal

import "github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"

// mayBeUndefined reports whether e's own operator can lack a value.
func mayBeUndefined(e *tree.Expr) bool {
	if e.Op == tree.OpDiv || e.Op == tree.OpMod {
		return e.Args[1].Op != tree.OpInt || e.Args[1].Int == 0
	}
	return e.Op == tree.OpIndex
}

// guard rewrites a checker's formula for a propagator, where an undefined term would stop the whole
// instruction instead of making its comparison false.
func (x *expander) guard(e *tree.Expr) *tree.Expr {
	e = tree.MapArgs(e, x.guard)
	if e.Type != tree.BoolType {
		return e
	}
	return x.andThen(x.defined(e), e)
}

// defined returns the condition that e has a value, given that the formulas inside it have.
func (x *expander) defined(e *tree.Expr) *tree.Expr {
	x.spend()
	all := tree.Truth(true)
	for i, arg := range e.Args {
		if arg.Type == tree.BoolType {
			continue
		}
		part := x.defined(arg)
		if e.Op.Binds() && i == 1 && !part.IsTruth(true) {
			part = tree.Over(tree.OpAndOver, e.Symbol, e.Args[0], part)
		}
		all = x.andThen(all, part)
	}
	switch {
	case e.Op == tree.OpIndex:
		indices, i := tree.New(tree.OpRng, e.Args[0]), e.Args[1]
		if !x.rangesOver(i, indices) {
			return x.andThen(all, tree.New(tree.OpMember, i, indices))
		}
	case mayBeUndefined(e) && e.Type == tree.IntType:
		return x.andThen(all, tree.New(tree.OpNe, e.Args[1], tree.Number(0)))
	}
	return all
}

func (x *expander) andThen(a, b *tree.Expr) *tree.Expr {
	switch {
	case a.IsTruth(true):
		return b
	case b.IsTruth(true):
		return a
	}
	return tree.New(tree.OpAndThen, x.charge(a), b)
}
