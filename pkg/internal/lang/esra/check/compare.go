package check

import (
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
)

// Two links of a chain share their operand, so each level of chains within chains doubles the later work.
const deepestChain = 10

// comparisons checks one comparison or membership test, or a chain of them.
func (c *checker) comparisons(t *syntax.Expr) *model.Expr {
	if t.Op == model.OpEq || t.Op == model.OpNe {
		for side, tree := range t.Args {
			if c.isReach(tree) && !tree.Parenthesised {
				e := c.reach(tree, t.Span, t.Args[1-side])
				if t.Op == model.OpNe {
					e.Op = model.OpNotIn
				}
				return e
			}
		}
	}
	if t.Op != syntax.OpChain {
		return c.compare(t.Op, t.Span, t.Args, c.comparands(t))
	}
	c.chains++
	defer func() { c.chains-- }()
	if c.chains > deepestChain {
		c.fail(source.Errorf(t.Span, "chains of comparisons nest past the limit of %d levels", deepestChain).
			Notef("write a <= x <= b as x in a..b"))
	}
	args := c.comparands(t)
	links := make([]*model.Expr, len(t.Links))
	for i, op := range t.Links {
		links[i] = c.compare(op, t.Args[i].Span.To(t.Args[i+1].Span), t.Args[i:i+2], args[i:i+2:i+2])
	}
	return c.node(model.OpAnd, model.BoolType, t.Span, links...)
}

func (c *checker) compare(op model.Op, at source.Span, trees []*syntax.Expr, args []*model.Expr) *model.Expr {
	left, right := args[0].Type, args[1].Type
	for i, arg := range args {
		if arg.Type.List && holdsDecimals(arg) {
			c.fail(source.Errorf(trees[i].Span, "%s is a list of decimals, which is compared only entry by entry", excerpt(trees[i].Span)).
				Notef("go through it with forall or exists"))
		}
	}
	if op == model.OpIn || op == model.OpNotIn {
		if right.List {
			args = []*model.Expr{args[0], c.entrySet(args[1], trees[1].Span)}
			right = args[1].Type
		}
		if c.asMember(trees[0], args[0]); right.Kind != model.Set {
			c.mismatch(trees[1], args[1], "a set")
		}
		if c.isCollection(args[1]) {
			return c.holds(op, at, c.fit(trees[0], args[0], right.Entry()), args[1])
		}
		c.fit(trees[0], args[0], right.Elem)
		return c.node(op, model.BoolType, at, args...)
	}
	if anyFraction(args) {
		numerators, _ := c.overOneDenominator(at, c.numbers(trees, args)...)
		comparison := c.node(op, model.BoolType, at, numerators...)
		comparison.Text = model.Scaled
		return comparison
	}
	if left.List && right.Collection.Ordered() || right.List && left.Collection.Ordered() {
		if c.unify(left.Elem, right.Elem) && (op == model.OpEq || op == model.OpNe) {
			return c.node(op, model.BoolType, at, args...)
		}
	} else if left.List != right.List {
		args = []*model.Expr{c.asList(trees[0], args[0]), c.asList(trees[1], args[1])}
		left, right = args[0].Type, args[1].Type
	}
	for i, arg := range args {
		switch kind := arg.Type.Kind; {
		case kind == model.Bool:
			c.mismatch(trees[i], arg, "a value to compare")
		case kind == model.Array:
			c.failf(trees[i].Span, "%s is an array: compare its entries", excerpt(trees[i].Span))
		case c.isCollection(arg) && op != model.OpEq && op != model.OpNe:
			c.failf(trees[i].Span, "%s is %s, which compares only with = and <>", excerpt(trees[i].Span), c.describe(arg.Type))
		case arg.Type.List && op != model.OpEq && op != model.OpNe:
			c.fail(source.Errorf(trees[i].Span, "%s is a list, and lists have no order", excerpt(trees[i].Span)).
				Notef("lex_less(A, B) compares them entry by entry"))
		case kind == model.Set && op != model.OpEq && op != model.OpNe:
			c.fail(source.Errorf(trees[i].Span, "%s is a set, and sets have no order", excerpt(trees[i].Span)).
				Notef("card gives the size of a set, and subset(A, B) tests inclusion"))
		}
	}
	if c.isCollection(args[0]) || c.isCollection(args[1]) {
		return c.compareCollections(op, at, args[0], args[1])
	}
	if !c.unify(left, right) {
		c.failf(at, "cannot compare %s with %s", c.describe(left), c.describe(right))
	}
	return c.node(op, model.BoolType, at, args...)
}

// isReach reports whether t is the relational R*(…), and not a product.
func (c *checker) isReach(t *syntax.Expr) bool {
	return c.universe != nil && t.Op == model.OpMul && len(t.Args) == 2 && t.Args[1].Parenthesised &&
		t.Args[0].Op == model.OpRef && c.declared(t.Args[0].Text) && c.reference(t.Args[0]).Type.Kind == model.Set
}

// reach checks R*(a, b), or with a target R*(a) = b.
func (c *checker) reach(t *syntax.Expr, at source.Span, target *syntax.Expr) *model.Expr {
	closure := c.closure(t.Args[0])
	ends := []*syntax.Expr{t.Args[1]}
	if target != nil {
		ends = append(ends, target)
	}
	args := c.each(ends, c.member)
	pair := c.row(at, args)
	if !c.unify(pair.Type, closure.Type.Elem) || target != nil && args[0].Type.Width() != args[1].Type.Width() {
		c.failf(at, "%s* relates %s, but here it is given %s", t.Args[0].Text, c.noun(closure.Type.Elem, "s"), c.describe(pair.Type))
	}
	return c.node(model.OpIn, model.BoolType, at, pair, closure)
}

func (c *checker) closure(t *syntax.Expr) *model.Expr {
	e := c.set(t)
	c.widen(e.Type.Elem, 2)
	columns := e.Type.Elem.Columns()
	half := len(columns) / 2
	if half == 0 || !c.unify(rowOf(columns[:half]), rowOf(columns[half:])) {
		c.mismatch(t, e, "a relation between values of one type")
	}
	return c.node(model.OpClosure, model.SetOf(model.TupleOf(rowOf(columns[:half]), rowOf(columns[half:]))), t.Span, e)
}
