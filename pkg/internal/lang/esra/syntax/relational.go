package syntax

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/esra-lang/esra/parser/relational"
	"github.com/esra-lang/esra/pkg/internal/input/parse"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

var relationalGrammar = parse.Grammar[*relational.RelationalParser]{
	Lexer:  func(in antlr.CharStream) antlr.Lexer { return relational.NewRelationalLexer(in) },
	Parser: relational.NewRelationalParser,
	Prefix: []string{"not", "-", "card", "abs"},
	Greedy: true,
	Words:  tokenWords,
	Hint:   relationalHint,
}

func relationalHint(before, found string) string {
	switch found {
	case "&", "and":
		return `conjunction is written /\`
	case "!", "~":
		return "negation is written not"
	case "or":
		return `disjunction is written \/`
	case "<=":
		return "<= is reverse implication: between numbers, write =<"
	case "in":
		return "a quantifier's local is bound by x : S, and membership is tested by S(x)"
	case ";":
		return "the relational dialect has no semicolons"
	case "(":
		if before == ")" {
			return "exists and count take their condition after a bar, as in exists(x : S | x > 0)"
		}
	case "subject":
		return "the objective is followed by such that"
	case "=", "!=", "<>", "<", "=<", ">", ">=":
		if before == "=" && found == "=" {
			return "equality is written ="
		}
		return `comparisons do not form chains in the relational dialect: join them with /\`
	}
	return ""
}

// A relationalVisitor turns a parse tree of the relational dialect into ours. Its Visit methods return
// an *Expr.
type relationalVisitor struct {
	relational.BaseRelationalVisitor
	*builder
}

func (v *relationalVisitor) model(ctx relational.IModelContext) *Model {
	m := &Model{Relational: true}
	declare := func(items []relational.IItemContext, shape Decl) {
		for _, item := range items {
			d := shape
			d.Span, d.Value = v.span(item.Name()), v.expr(item.Cartesian())
			if d.Name = d.Span.Text(); d.Role == model.Variable && d.Value != nil {
				v.errors.Errorf(d.Span, "%s is a decision variable, so it cannot be given a value", d.Name).
					Notef("declare it with cst, or state the value as a constraint")
			}
			m.Decls = append(m.Decls, &d)
		}
	}
	for _, d := range ctx.AllDeclaration() {
		switch d := d.(type) {
		case *relational.IncludeDeclarationContext:
			m.Includes = append(m.Includes, v.include(d.STRING()))
		case *relational.DomainDeclarationContext:
			declare(d.AllItem(), Decl{Kind: Dom, Role: model.Constant, Shape: model.Subset})
		case *relational.TypedDeclarationContext:
			for _, group := range d.AllGroup() {
				shape := v.shape(group.Cartesian())
				if shape.Role = model.Constant; d.GetRole().GetText() == "var" {
					shape.Role = model.Variable
				}
				declare(group.AllItem(), shape)
			}
		}
	}
	goal := ctx.Goal()
	if sense := goal.GetSense(); sense != nil {
		m.Objective, m.Maximize = v.expr(goal.Expr(0)), strings.HasPrefix(sense.GetText(), "max")
	}
	m.Constraint = v.last(goal)
	return m
}

// shape reads the type of a declaration, whose outermost operator makes a relation or a subset.
func (v *relationalVisitor) shape(ctx relational.ICartesianContext) Decl {
	sides, links := ctx.AllSubsets(), ctx.AllArrow()
	if last := len(links) - 1; last >= 0 {
		return Decl{
			Shape: arrows[links[last].GetOp().GetText()], Domain: v.product(sides[:last+1], links[:last]),
			Codomain: v.expr(sides[last+1]), Out: v.expr(links[last].GetOutward()), In: v.expr(links[last].GetInward()),
		}
	}
	d := Decl{Shape: model.Member, Domain: v.expr(sides[0].Interval(0)), Out: v.expr(sides[0].Interval(1))}
	if whole := d.Domain; d.Out != nil {
		d.Shape = model.Subset
	} else if last := len(whole.Args) - 1; whole.Op == model.OpProduct {
		d.Shape, d.Domain, d.Codomain = model.Relation, whole.Args[0], whole.Args[last]
		if last > 1 {
			d.Domain = v.finish(&Expr{Op: model.OpProduct, Span: whole.Span, Args: whole.Args[:last]})
		}
	}
	return d
}

func (v *relationalVisitor) product(sides []relational.ISubsetsContext, links []relational.IArrowContext) *Expr {
	if len(links) == 0 {
		return v.expr(sides[0])
	}
	for _, link := range links {
		if at := v.span(link); at.Text() != "#" {
			v.errors.Errorf(at, "%s can only be the outermost operator in the type of a var or cst", at.Text()).
				Notef("a product to the right of it needs parentheses: A -> (B # C)")
		}
	}
	at := v.span(sides[0]).To(v.span(sides[len(sides)-1]))
	return v.finish(&Expr{Op: model.OpProduct, Span: at, Args: exprs(v.builder, sides)})
}

func (v *relationalVisitor) VisitCartesian(ctx *relational.CartesianContext) any {
	if ctx.GetChildCount() == 1 {
		return v.last(ctx)
	}
	return v.product(ctx.AllSubsets(), ctx.AllArrow())
}

func (v *relationalVisitor) VisitSubsets(ctx *relational.SubsetsContext) any {
	if ctx.GetChildCount() > 1 {
		v.errors.Errorf(v.span(ctx), "a set with a size in brackets can only be the whole type of a var or cst").
			Notef("an image is written F(a); for a set of partners, declare a relation: A [2#] B")
	}
	return v.expr(ctx.GetChild(0))
}

func (v *relationalVisitor) VisitExpr(ctx *relational.ExprContext) any { return v.chain(ctx) }
func (v *relationalVisitor) VisitImplication(ctx *relational.ImplicationContext) any {
	return v.chain(ctx)
}
func (v *relationalVisitor) VisitDisjunction(ctx *relational.DisjunctionContext) any {
	return v.chain(ctx)
}
func (v *relationalVisitor) VisitConjunction(ctx *relational.ConjunctionContext) any {
	return v.chain(ctx)
}
func (v *relationalVisitor) VisitComparison(ctx *relational.ComparisonContext) any {
	return v.comparison(ctx)
}
func (v *relationalVisitor) VisitInterval(ctx *relational.IntervalContext) any { return v.chain(ctx) }
func (v *relationalVisitor) VisitAddition(ctx *relational.AdditionContext) any { return v.chain(ctx) }
func (v *relationalVisitor) VisitProduct(ctx *relational.ProductContext) any   { return v.chain(ctx) }
func (v *relationalVisitor) VisitPrefixed(ctx *relational.PrefixedContext) any {
	return v.prefixed(ctx)
}
func (v *relationalVisitor) VisitConstant(ctx *relational.ConstantContext) any {
	return v.constant(ctx)
}
func (v *relationalVisitor) VisitReference(ctx *relational.ReferenceContext) any {
	return v.reference(ctx)
}

func (v *relationalVisitor) VisitNegation(ctx *relational.NegationContext) any {
	return v.node(model.OpNot, ctx, v.last(ctx))
}

func (v *relationalVisitor) VisitQuantified(ctx *relational.QuantifiedContext) any {
	return v.binder(model.OpForall, ctx, ctx.Generators(), v.last(ctx))
}

func (v *relationalVisitor) VisitExistence(ctx *relational.ExistenceContext) any {
	return v.binder(model.OpExists, ctx, ctx.Generators())
}

func (v *relationalVisitor) VisitCounting(ctx *relational.CountingContext) any {
	return v.binder(OpCount, ctx, ctx.Generators(), v.expr(ctx.Interval()))
}

func (v *relationalVisitor) VisitSummation(ctx *relational.SummationContext) any {
	return v.binder(model.OpSum, ctx, ctx.Generators(), parenthesised(v.expr(ctx.Expr())))
}

func (v *relationalVisitor) VisitApplication(ctx *relational.ApplicationContext) any {
	return v.node(OpApply, ctx, slices.Insert(exprs(v.builder, ctx.AllExpr()), 0, v.reference(ctx.Word()))...)
}

func (v *relationalVisitor) VisitParenthesis(ctx *relational.ParenthesisContext) any {
	args := exprs(v.builder, ctx.AllExpr())
	if len(args) == 1 {
		return parenthesised(args[0])
	}
	return parenthesised(v.node(model.OpTuple, ctx, args...))
}

func (v *relationalVisitor) VisitBraces(ctx *relational.BracesContext) any {
	args := exprs(v.builder, ctx.AllExpr())
	switch {
	case ctx.Generators() != nil:
		return v.binder(model.OpComprehension, ctx, ctx.Generators(), args[0])
	case ctx.Cartesian() == nil:
		return v.node(model.OpSet, ctx, args...)
	}
	e := &Expr{Op: model.OpComprehension, Span: v.span(ctx), Args: args[:1:1]}
	e.Gens = []Generator{{Patterns: v.patterns(e.Args), Set: v.expr(ctx.Cartesian())}}
	if len(args) > 1 {
		e.Filter = args[1]
	}
	return v.finish(e)
}

func (v *relationalVisitor) binder(op model.Op, ctx antlr.Tree, gens relational.IGeneratorsContext, args ...*Expr) *Expr {
	e := &Expr{Op: op, Span: v.span(ctx), Args: args, Filter: v.expr(gens.Expr())}
	for _, g := range gens.AllGenerator() {
		gen := Generator{Patterns: exprs(v.builder, g.AllAddition()), Set: v.expr(g.Cartesian())}
		if relation := g.Relation(); relation != nil {
			gen.Compare = operators[relation.GetText()]
		} else {
			v.patterns(gen.Patterns)
		}
		e.Gens = append(e.Gens, gen)
	}
	return v.finish(e)
}

// patterns returns its argument, which must hold only identifiers and tuples of them.
func (v *relationalVisitor) patterns(all []*Expr) []*Expr {
	for _, leaf := range Leaves(all...) {
		if leaf.Op != model.OpRef {
			v.errors.Errorf(leaf.Span, "expected the name of a new local before the colon")
		}
	}
	return all
}
