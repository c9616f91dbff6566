package normal

import (
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// indices returns rng of an array, which is a parameter or an all.
func (x *expander) indices(array closure) *tree.Expr {
	if array.expr.Op != tree.OpAll {
		return tree.New(tree.OpRng, array.expr)
	}
	return positions(Simplify(x.expr(array.expr.Args[0], array.scope)))
}

// positions returns the set that numbers the members of set from 0.
func positions(set *tree.Expr) *tree.Expr {
	last := tree.Subtract(tree.New(tree.OpCard, set), tree.Number(1))
	switch set.Op {
	case tree.OpRng:
		return set
	case tree.OpRange:
		last = tree.Subtract(set.Args[1], set.Args[0])
	}
	return Simplify(tree.New(tree.OpRange, tree.Number(0), last))
}

// memberAt returns the member of set that has position smaller ones.
func memberAt(set, position *tree.Expr) *tree.Expr {
	switch set.Op {
	case tree.OpRng:
		return position
	case tree.OpRange:
		return tree.New(tree.OpAdd, position, set.Args[0])
	}
	m, k := &tree.Symbol{Name: "m", Type: tree.IntType}, &tree.Symbol{Name: "k", Type: tree.IntType}
	smaller := tree.Over(tree.OpFilter, k, set, tree.New(tree.OpLt, tree.Ref(k), tree.Ref(m)))
	isIt := tree.New(tree.OpEq, tree.New(tree.OpCard, smaller), position)
	return tree.New(tree.OpMin, tree.Over(tree.OpFilter, m, set, isIt))
}

// pick returns the element of an all at position, and the condition that there is one.
func (x *expander) pick(array closure, position *tree.Expr) (element closure, exists *tree.Expr) {
	set := Simplify(x.expr(array.expr.Args[0], array.scope))
	element = closure{expr: array.expr.Args[1], scope: array.scope.with(array.expr.Symbol, memberAt(set, position))}
	valid := positions(set)
	if x.rangesOver(position, valid) {
		return element, tree.Truth(true)
	}
	return element, Simplify(x.charge(tree.New(tree.OpMember, position, valid)))
}

// rangesOver reports whether e is a loop's index that stays in set.
func (x *expander) rangesOver(e, set *tree.Expr) bool {
	return e.Op == tree.OpRef && x.sets[e.Symbol] != nil && x.within(x.sets[e.Symbol], set)
}

// within reports whether the form of part shows it to be a subset of whole.
func (x *expander) within(part, whole *tree.Expr) bool {
	if tree.Equal(Simplify(x.charge(part)), whole) {
		return true
	}
	return (part.Op == tree.OpFilter || part.Op == tree.OpMinus) && x.within(part.Args[0], whole)
}

// element expands an indexing. Outside an all it must stay undefined although the array is gone, so an
// index that may be out of range brings a division by b2i of its being in range.
func (x *expander) element(e *tree.Expr, in *scope) *tree.Expr {
	array, position := x.follow(closure{expr: e.Args[0], scope: in}), x.expr(e.Args[1], in)
	if array.expr.Op != tree.OpAll {
		out := *e
		out.Type, out.Args = tree.Type{Kind: array.expr.Type.Kind}, []*tree.Expr{array.expr, position}
		return &out
	}
	element, exists := x.pick(array, position)
	value := x.expr(element.expr, element.scope)
	if exists.IsTruth(true) {
		return value
	}
	ifExists := func(n *tree.Expr) *tree.Expr { return tree.New(tree.OpDiv, n, tree.New(tree.OpB2I, exists)) }
	switch {
	case value.Type.Kind == tree.Int:
		return ifExists(value)
	case value.Type.Kind == tree.Bool:
		return tree.New(tree.OpAnd, tree.New(tree.OpEq, ifExists(tree.Number(1)), tree.Number(1)), value)
	case value.Type.Kind == tree.Set:
		return tree.New(tree.OpUnion, value, tree.New(tree.OpRange, ifExists(tree.Number(1)), tree.Number(0)))
	case value.Op != tree.OpIndex:
		abort(source.Errorf(e.Span, "this index may be outside the array, which only repeats one variable").
			Notef("write %s itself, or take the index from rng of the array", tree.FormatExpr(value)))
	}
	return tree.New(tree.OpIndex, value.Args[0], ifExists(value.Args[1]))
}
