package check

// A Boolean is kept as 1 or 0. To the rest of the checker it is the constraint that it is 1, which gives way to the
// number again wherever a value is wanted.

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
)

// booleans returns the set bool.
func (c *checker) booleans(at source.Span) *model.Expr {
	return c.node(model.OpRange, model.SetOf(model.BooleanType), at, c.number(0, at), c.number(1, at))
}

// loaded returns what a name, an entry or an image means: for a Boolean or a decimal, more than the integer kept.
func (c *checker) loaded(e *model.Expr) *model.Expr {
	switch {
	case e.Type.Boolean:
		return model.New(model.OpEq, model.BoolType, e.Span, e, c.number(1, e.Span))
	case e.Type.Denominator != nil:
		return c.fraction(retyped(e, model.IntType), e.Type.Denominator, e.Span)
	}
	return e
}

func retyped(e *model.Expr, t *model.Type) *model.Expr {
	same := *e
	same.Type = t
	return &same
}

func isBoolean(e *model.Expr) bool { return e.Op == model.OpEq && e.Args[0].Type.Boolean }

// asNumber returns a constraint as 1 or 0, and anything else as it is.
func (c *checker) asNumber(e *model.Expr, at source.Span) *model.Expr {
	switch {
	case e.Type.Kind != model.Bool:
		return e
	case isBoolean(e):
		return retyped(e.Args[0], model.IntType)
	}
	return c.node(model.OpIndicator, model.IntType, at, e)
}

// counts reports whether e, which was checked from t, is a constraint that counts as 1 or 0 where a value is wanted:
// a Boolean, one in parentheses, or one that has a name.
func (c *checker) counts(t *syntax.Expr, e *model.Expr) bool {
	if e.Type.Kind != model.Bool {
		return false
	}
	switch {
	case t.Parenthesised || isBoolean(e):
		return true
	case t.Op == model.OpIf:
		return e.Op == model.OpIf && len(t.Args) == 3 && c.counts(t.Args[1], e.Args[1]) && c.counts(t.Args[2], e.Args[2])
	case t.Op == syntax.OpLet:
		return c.counts(t.Args[0], e)
	case t.Op == model.OpRef:
		return c.scope.Names[t.Text] == nil
	case t.Op == syntax.OpApply:
		g := c.definitionOf(t.Args[0].Text)
		return g != nil && g.tree.Parameters != nil
	}
	return t.Op == model.OpCall && c.definitionOf(t.Text) != nil
}

// comparands checks the operands of a comparison or a chain. Any constraint compares with a Boolean.
func (c *checker) comparands(t *syntax.Expr) []*model.Expr {
	args := c.each(t.Args, c.expr)
	booleans := make([]bool, len(args))
	for i, arg := range args {
		booleans[i] = c.counts(t.Args[i], arg) && (isBoolean(arg) || !t.Args[i].Parenthesised)
	}
	if len(t.Links) > 0 && booleans[0] && args[1].Type.Kind != model.Bool && (t.Links[0] == model.OpEq || t.Links[0] == model.OpNe) {
		c.fail(source.Errorf(t.Span, "this is a chain of comparisons, which starts by comparing %s with %s", excerpt(t.Args[0].Span), excerpt(t.Args[1].Span)).
			Notef("to say that a Boolean tells whether a comparison holds, write b <=> x > 1"))
	}
	anyBoolean := slices.Contains(booleans, true)
	for i, arg := range args {
		if anyBoolean || c.counts(t.Args[i], arg) {
			args[i] = c.asNumber(arg, t.Args[i].Span)
		}
	}
	return args
}

// asBoolean returns a constraint as a value that is shown as true or false.
func (c *checker) asBoolean(e *model.Expr, at source.Span) *model.Expr {
	return placed(retyped(c.asNumber(e, at), model.BooleanType), at)
}
