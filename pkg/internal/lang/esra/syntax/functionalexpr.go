package syntax

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/esra-lang/esra/parser/functional"
	"github.com/esra-lang/esra/pkg/internal/input/parse"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

func (v *functionalVisitor) VisitExpr(ctx *functional.ExprContext) any { return v.chain(ctx) }
func (v *functionalVisitor) VisitImplication(ctx *functional.ImplicationContext) any {
	return v.chain(ctx)
}
func (v *functionalVisitor) VisitDisjunction(ctx *functional.DisjunctionContext) any {
	return v.chain(ctx)
}
func (v *functionalVisitor) VisitConjunction(ctx *functional.ConjunctionContext) any {
	return v.chain(ctx)
}
func (v *functionalVisitor) VisitComparison(ctx *functional.ComparisonContext) any {
	return v.comparison(ctx)
}
func (v *functionalVisitor) VisitTerm(ctx *functional.TermContext) any { return v.chain(ctx) }
func (v *functionalVisitor) VisitIntersection(ctx *functional.IntersectionContext) any {
	return v.chain(ctx)
}
func (v *functionalVisitor) VisitCartesian(ctx *functional.CartesianContext) any { return v.chain(ctx) }
func (v *functionalVisitor) VisitInterval(ctx *functional.IntervalContext) any   { return v.chain(ctx) }
func (v *functionalVisitor) VisitAddition(ctx *functional.AdditionContext) any   { return v.chain(ctx) }
func (v *functionalVisitor) VisitProduct(ctx *functional.ProductContext) any     { return v.chain(ctx) }
func (v *functionalVisitor) VisitPrefixed(ctx *functional.PrefixedContext) any {
	return v.prefixed(ctx)
}
func (v *functionalVisitor) VisitConstant(ctx *functional.ConstantContext) any {
	return v.constant(ctx)
}
func (v *functionalVisitor) VisitReference(ctx *functional.ReferenceContext) any {
	return v.reference(ctx)
}
func (v *functionalVisitor) VisitBraced(ctx *functional.BracedContext) any { return v.last(ctx) }

func (v *functionalVisitor) VisitNegation(ctx *functional.NegationContext) any {
	return v.node(model.OpNot, ctx, v.last(ctx))
}

func (v *functionalVisitor) VisitConditional(ctx *functional.ConditionalContext) any {
	return v.conditional(ctx, exprs(v.builder, ctx.Branches().AllExpr()))
}

func (v *functionalVisitor) VisitClosedConditional(ctx *functional.ClosedConditionalContext) any {
	return v.conditional(ctx, exprs(v.builder, ctx.Branches().AllExpr()))
}

func (v *functionalVisitor) VisitLetLiteral(ctx *functional.LetLiteralContext) any {
	return v.let(ctx, ctx.Bindings())
}

func (v *functionalVisitor) VisitLetFactor(ctx *functional.LetFactorContext) any {
	return v.let(ctx, ctx.Bindings())
}

func (v *functionalVisitor) let(ctx antlr.Tree, bindings functional.IBindingsContext) *Expr {
	e := &Expr{Op: OpLet, Span: v.span(ctx), Args: []*Expr{v.last(ctx)}}
	values := exprs(v.builder, bindings.AllExpr())
	for i, name := range references(v.builder, bindings.AllName()) {
		e.Gens = append(e.Gens, Generator{Patterns: []*Expr{name}, Set: values[i]})
	}
	return v.finish(e)
}

func (v *functionalVisitor) VisitCounting(ctx *functional.CountingContext) any {
	return v.binder(model.OpSum, ctx, ctx.Generators(), &Expr{Op: model.OpInt, Span: v.span(ctx.GetChild(0)), Int: 1})
}

func (v *functionalVisitor) VisitList(ctx *functional.ListContext) any {
	args := exprs(v.builder, ctx.AllExpr())
	if ctx.Generators() != nil {
		return v.binder(model.OpListOver, ctx, ctx.Generators(), args[0])
	}
	return v.node(model.OpList, ctx, args...)
}

var quantifiers = map[string]model.Op{
	"forall": model.OpForall, "exists": model.OpExists, "sum": model.OpSum,
	"min": model.OpMinOver, "max": model.OpMaxOver, "union": model.OpUnionOver,
}

func (v *functionalVisitor) VisitQuantified(ctx *functional.QuantifiedContext) any {
	return v.binder(quantifiers[ctx.GetOp().GetText()], ctx, ctx.Generators(), v.last(ctx))
}

func (v *functionalVisitor) VisitAggregate(ctx *functional.AggregateContext) any {
	return v.binder(quantifiers[ctx.GetOp().GetText()], ctx, ctx.Generators(), v.last(ctx))
}

func (v *functionalVisitor) binder(op model.Op, ctx antlr.Tree, gens functional.IGeneratorsContext, body *Expr) *Expr {
	e := &Expr{Op: op, Span: v.span(ctx), Args: []*Expr{body}}
	e.Gens, e.Filter = v.generators(gens)
	return v.finish(e)
}

func (v *functionalVisitor) generators(ctx functional.IGeneratorsContext) (gens []Generator, filter *Expr) {
	for _, g := range ctx.AllGenerator() {
		gens = append(gens, Generator{Patterns: exprs(v.builder, g.AllPattern()), Set: v.expr(g.Term()), Ordered: g.GetOrdered() != nil})
	}
	return gens, v.expr(ctx.Expr())
}

func (v *functionalVisitor) VisitPattern(ctx *functional.PatternContext) any {
	if ctx.GetChildCount() == 1 {
		return v.last(ctx)
	}
	pair := v.node(model.OpTuple, ctx, exprs(v.builder, ctx.AllBinder())...)
	pair.Text = "->"
	return pair
}

func (v *functionalVisitor) VisitBinder(ctx *functional.BinderContext) any {
	if ctx.Name() != nil {
		return v.reference(ctx)
	}
	return v.node(model.OpTuple, ctx, exprs(v.builder, ctx.AllPattern())...)
}

func (v *functionalVisitor) VisitSelection(ctx *functional.SelectionContext) any {
	selectors := ctx.AllSelector()
	if ctx.GetImage() != nil && len(selectors) == 0 {
		v.errors.Errorf(v.span(ctx), "~ stands before an image, as in ~F[i]")
	}
	e := v.selection(ctx.Atom(), selectors)
	if exponent := ctx.Exponent(); exponent != nil {
		k := v.selection(exponent.Atom(), exponent.AllSelector())
		if minus := exponent.GetMinus(); minus != nil {
			k = v.finish(&Expr{Op: model.OpNeg, Span: parse.TokenSpan(v.file, minus).To(k.Span), Args: []*Expr{k}})
		}
		return v.node(model.OpPower, ctx, e, k)
	}
	return e
}

func (v *functionalVisitor) selection(atom functional.IAtomContext, selectors []functional.ISelectorContext) *Expr {
	e := v.expr(atom)
	if e.Op == model.OpInt && len(selectors) > 0 && selectors[0].INTEGER() != nil {
		e, selectors = v.decimal(v.span(atom).To(v.span(selectors[0]))), selectors[1:]
	}
	for len(selectors) > 0 {
		next := &Expr{Op: OpDot, Span: v.span(atom), Args: []*Expr{e}}
		for ; len(selectors) > 0 && selectors[0].GetChildCount() == 2; selectors = selectors[1:] {
			if next.Span = next.Span.To(v.span(selectors[0])); selectors[0].Name() != nil {
				next.Args = append(next.Args, v.reference(selectors[0].Name()))
			} else {
				next.Args = append(next.Args, v.constant(selectors[0].INTEGER()))
			}
		}
		if len(next.Args) == 1 {
			next.Op, next.Span = model.OpIndex, next.Span.To(v.span(selectors[0]))
			next.Args, selectors = append(next.Args, exprs(v.builder, selectors[0].AllExpr())...), selectors[1:]
		}
		e = v.finish(next)
	}
	return e
}

func (v *functionalVisitor) VisitCall(ctx *functional.CallContext) any {
	e := v.node(model.OpCall, ctx, exprs(v.builder, ctx.AllExpr())...)
	e.Text = v.span(ctx.GetChild(0)).Text()
	return e
}

func (v *functionalVisitor) VisitReduction(ctx *functional.ReductionContext) any {
	return v.node(operators[ctx.GetOp().GetText()], ctx, exprs(v.builder, ctx.AllTerm())...)
}

func (v *functionalVisitor) VisitParenthesis(ctx *functional.ParenthesisContext) any {
	return parenthesised(v.expr(ctx.Expr()))
}

func (v *functionalVisitor) VisitTuple(ctx *functional.TupleContext) any {
	return v.node(model.OpTuple, ctx, exprs(v.builder, ctx.AllTerm())...)
}

func (v *functionalVisitor) VisitBraces(ctx *functional.BracesContext) any {
	args := exprs(v.builder, ctx.AllExpr())
	switch {
	case ctx.Generators() != nil:
		return v.binder(model.OpComprehension, ctx, ctx.Generators(), args[0])
	case len(args) > 0 && v.span(ctx.GetChild(2)).Text() == ";":
		return v.node(model.OpAnd, ctx, args...)
	}
	return v.node(model.OpSet, ctx, args...)
}
