package check

import (
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// conditionalConstraint checks an if whose branches must be constraints.
func (c *checker) conditionalConstraint(t *syntax.Expr) *model.Expr {
	op := model.OpIf
	if len(t.Args) == 2 {
		op = model.OpImplies
	}
	return c.node(op, model.BoolType, t.Span, c.each(t.Args, c.constraint)...)
}

// conditional checks an if, which is a constraint if its branches are, and otherwise a term.
func (c *checker) conditional(t *syntax.Expr) *model.Expr {
	args := c.each(t.Args, func(part *syntax.Expr) *model.Expr {
		if part == t.Args[0] {
			return c.constraint(part)
		}
		return c.operand(part)
	})
	trees, branches := t.Args[1:], args[1:]
	if len(branches) == 1 {
		if branches[0].Type.Kind != model.Bool && !isEmptyBlock(trees[0]) {
			c.failf(t.Span, "this if has a term as its branch, so it needs an else")
		}
		return c.node(model.OpImplies, model.BoolType, t.Span, args[0], c.asBlock(branches[0]))
	}
	for i, branch := range branches {
		if other := 1 - i; branch.Type.Kind == model.Bool && (branches[other].Type.Kind == model.Bool || isEmptyBlock(trees[other])) {
			branches[other] = c.asBlock(branches[other])
			return c.node(model.OpIf, model.BoolType, t.Span, args...)
		}
	}
	for i, branch := range branches {
		branches[i] = c.asValue(trees[i], branch)
	}
	return c.conditionalTerm(t.Span, args[0], trees, branches)
}

func isEmptyBlock(t *syntax.Expr) bool { return t.Op == model.OpSet && len(t.Args) == 0 }

// asBlock returns a constraint as it is, and for {} the empty block.
func (c *checker) asBlock(e *model.Expr) *model.Expr {
	if e.Type.Kind == model.Bool {
		return e
	}
	return c.node(model.OpAnd, model.BoolType, e.Span)
}

func (c *checker) conditionalTerm(at source.Span, condition *model.Expr, trees []*syntax.Expr, branches []*model.Expr) *model.Expr {
	if anyFraction(branches) {
		numerators, denominator := c.overFixedDenominator(at, c.numbers(trees, branches)...)
		return c.fraction(c.node(model.OpIf, model.IntType, at, condition, numerators[0], numerators[1]), denominator, at)
	}
	for i, branch := range branches {
		if t := branch.Type; t.Kind == model.Array || t.List || t.Collection != 0 {
			c.failf(trees[i].Span, "%s is %s, which cannot be a branch: put the if around its entries", excerpt(trees[i].Span), c.describe(t))
		}
	}
	c.alike(trees, branches)
	t := branches[0].Type
	if t.Kind != model.Set {
		return c.node(model.OpIf, t, at, condition, branches[0], branches[1])
	}
	at, t = c.place(at), model.SetOf(t.Elem)
	only := func(condition, set *model.Expr) *model.Expr {
		once, _ := term.Each("once", term.Range(1, 1, at))
		return c.binder(model.OpUnionOver, t, at, once, condition, set)
	}
	return c.node(model.OpUnion, t, at, only(condition, branches[0]), only(term.Test(model.OpNot, at, condition), branches[1]))
}
