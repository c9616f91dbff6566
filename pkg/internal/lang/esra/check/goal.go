package check

import (
	"fmt"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// objective checks what is minimised or maximised: a number, or a tuple of them in order of priority.
func (c *checker) objective(t *syntax.Expr) {
	levels := c.levels(t)
	if len(levels) == 1 && !anyFraction(levels) {
		c.out.Objective = levels[0]
		return
	}
	var terms []*model.Expr
	for i, level := range levels {
		numerators, denominator := c.overFixedDenominator(level.Span, level)
		levels[i] = c.fraction(numerators[0], denominator, level.Span)
		if i < len(levels)-1 {
			weight := c.node(model.OpWeight, model.IntType, t.Span)
			weight.Int = int64(i)
			note := fmt.Sprintf("one unit of objective %d outweighs all that the later ones can differ by", i+1)
			numerators[0] = c.times(t.Span, c.helperConstant("weight", note, weight), numerators[0])
		}
		terms = append(terms, numerators[0])
	}
	c.out.Objectives, c.out.Objective = levels, terms[0]
	c.out.ObjectiveNote = "the objective, times " + model.FormatExpr(levels[0].Args[1])
	if len(terms) > 1 {
		c.out.ObjectiveNote = "a weighted sum of the objectives"
		c.out.Objective = c.node(model.OpAdd, model.IntType, t.Span, terms...)
	}
}

// levels checks the objectives that t lists, or that the tuple which it names does.
func (c *checker) levels(t *syntax.Expr) []*model.Expr {
	if t.Op == model.OpTuple {
		return c.each(t.Args, func(tree *syntax.Expr) *model.Expr { return c.numberFrom(tree, c.value(tree)) })
	}
	e := c.value(t)
	if e.Type.List {
		c.fail(source.Errorf(t.Span, "an objective is a number, but %s is a list", excerpt(t.Span)).
			Notef("sum adds its entries up, and several objectives in order of priority are a tuple"))
	}
	if e.Op != model.OpTuple {
		return []*model.Expr{c.numberFrom(t, e)}
	}
	levels := slices.Clone(e.Args)
	for _, level := range levels {
		c.numberFrom(t, level)
	}
	return levels
}

func (c *checker) display(d syntax.Display) {
	defer c.locals.release(c.locals.mark())
	gens, filter := c.generators(d.Gens, d.Filter)
	var e *model.Expr
	if d.Expr.Op == syntax.OpText {
		e = c.node(model.OpText, model.TextType, d.Expr.Span, c.each(d.Expr.Args, c.piece)...)
	} else {
		e = c.displayed(d.Expr)
	}
	c.out.Displays = append(c.out.Displays, model.Display{Span: d.Span, Gens: gens, Filter: filter, Expr: e})
}

func (c *checker) displayed(t *syntax.Expr) *model.Expr {
	e := c.expr(t)
	switch {
	case e.Type.Kind != model.Bool || t.Parenthesised && !isBoolean(e):
		return c.asValue(t, e)
	case !c.counts(t, e):
		c.mismatch(t, e, "a value to display")
	}
	return c.asBoolean(e, t.Span)
}

// piece checks a part of a string.
func (c *checker) piece(t *syntax.Expr) *model.Expr {
	if t.Op == syntax.OpPiece {
		return &model.Expr{Op: model.OpText, Type: model.TextType, Span: t.Span, Text: t.Text}
	}
	switch e := c.expr(t); {
	case e.Type.Kind == model.Bool:
		return c.asBoolean(e, t.Span)
	case e.Type.Kind != model.Array:
		return e
	case e.Type.Elem.Kind == model.Set:
		c.failf(t.Span, "%s is an array of sets: display each of them on a line of its own", excerpt(t.Span))
	default:
		gens, entry := term.EachEntry(e)
		return c.binder(model.OpListOver, model.ListOf(entry.Type), t.Span, gens, nil, entry)
	}
	return nil
}

// fixVariables adds, for each variable that -D gives a value, a constant that takes it and the constraint that the
// two are equal.
func (c *checker) fixVariables() {
	for _, d := range c.out.Variables() {
		entry := c.entries[d.Name]
		if entry == nil || !entry.Override {
			continue
		}
		given := *d
		given.Role, given.Helper, given.Domain, given.Out, given.In = model.Constant, true, Root(d.Domain), nil, nil
		if d.Codomain != nil {
			given.Codomain = Root(d.Codomain)
		}
		if d.Domain.Varies && d.Shape == model.Mapping {
			given.Shape = model.Partial
		} else if d.Domain.Varies && slices.Contains([]model.Shape{model.Prefix, model.Suffix}, d.Shape) {
			given.Shape = model.Subrange
		}
		at := entry.Span.To(entry.Node.Span)
		gens, index := term.Each("i", d.Index...)
		equal := term.Forall(gens, term.Test(model.OpEq, at, term.Entry(d, at, index...), term.Entry(&given, at, index...)))
		c.out.Decls = append(c.out.Decls, &given)
		c.out.Constraints = append(c.out.Constraints, model.Constraint{Expr: equal, Span: at})
	}
}
