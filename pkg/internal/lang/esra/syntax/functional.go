package syntax

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/esra-lang/esra/parser/functional"
	"github.com/esra-lang/esra/pkg/internal/input/parse"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

func functionalGrammar(file *source.File) parse.Grammar[*functional.FunctionalParser] {
	var lexer *tupleLexer
	return parse.Grammar[*functional.FunctionalParser]{
		Lexer: func(in antlr.CharStream) antlr.Lexer {
			lexer = &tupleLexer{Lexer: &hyphenLexer{Lexer: functional.NewFunctionalLexer(in), text: file.Text}, text: file.Text}
			return lexer
		},
		Parser: functional.NewFunctionalParser,
		Prefix: []string{"not", "-", "+", "card", "abs", "<"},
		Greedy: true,
		Words:  tokenWords,
		Hint: func(before, found string) string {
			if lexer.reversed {
				return "the functional dialect writes <= where the relational one writes =<"
			}
			return functionalHint(before, found)
		},
	}
}

func functionalHint(before, found string) string {
	switch {
	case before == "=" && found == "=":
		return "equality is written ="
	case found == "and" || before == "&" && found == "&":
		return "conjunction is written &"
	case found == "or" || found == "|":
		return `disjunction is written \/`
	case found == "" && (before == ";" || before == ""):
		return "a model ends with solve, minimize or maximize and its constraints, and every bracket is closed"
	case before == "." && found == "(":
		return "the image of an expression is written in square brackets, as in F[i+1]"
	case found == `\`:
		return `conjunction is written &, and disjunction \/`
	case found == "!":
		return "negation is written not"
	case found == "such":
		return "the objective is followed by subject to"
	case before == "minimise" || before == "maximise":
		return "the functional dialect writes minimize and maximize"
	case found == "forall" || found == "exists" || found == "not" || found == "if":
		return "as an operand of a comparison or of arithmetic, a constraint needs parentheses"
	}
	return ""
}

// A functionalVisitor turns a parse tree of the functional dialect into ours. Its Visit methods return
// an *Expr.
type functionalVisitor struct {
	functional.BaseFunctionalVisitor
	*builder
}

func (v *functionalVisitor) model(ctx functional.IModelContext) *Model {
	m := &Model{}
	for _, d := range ctx.AllDeclaration() {
		v.declaration(d, m)
	}
	goal := ctx.Goal()
	if sense := goal.GetSense(); sense != nil {
		m.Objective, m.Maximize = v.expr(goal.Expr(0)), sense.GetText() == "maximize"
	}
	m.Constraint = v.last(goal)
	for _, d := range ctx.AllDisplay() {
		display := Display{Span: v.span(d), Expr: v.expr(d.Expr())}
		if gens := d.Generators(); gens != nil {
			display.Gens, display.Filter = v.generators(gens)
		}
		m.Displays = append(m.Displays, display)
	}
	return m
}

func (v *functionalVisitor) declaration(ctx functional.IDeclarationContext, m *Model) {
	declare := func(name antlr.Tree, d Decl) *Decl {
		d.Span = v.span(name)
		d.Name = d.Span.Text()
		m.Decls = append(m.Decls, &d)
		return &d
	}
	items := func(role model.Role, shape functional.IShapeContext, items []functional.IItemContext) {
		d := Decl{Shape: model.Member}
		if shape != nil {
			d = v.shape(shape)
		}
		d.Role = role
		for _, item := range items {
			v.item(item, declare(item.Name(), d))
		}
	}
	switch ctx := ctx.(type) {
	case *functional.IncludeDeclarationContext:
		m.Includes = append(m.Includes, v.include(ctx.STRING()))
	case *functional.EnumDeclarationContext:
		for _, e := range ctx.AllEnumeration() {
			declare(e.Name(), Decl{Kind: Enum, Role: model.Constant, Shape: model.Subset, Value: v.members(e.Braces())})
		}
	case *functional.RangeDeclarationContext:
		declare(ctx.Name(), Decl{Kind: Range, Role: model.Constant, Shape: model.Subset, Value: v.expr(ctx.Term())})
	case *functional.StructDeclarationContext:
		d := declare(ctx.Name(), Decl{Kind: Struct, Role: model.Constant})
		for _, field := range ctx.AllField() {
			at := v.span(field.Name())
			d.Fields = append(d.Fields, &Decl{Name: at.Text(), Span: at, Shape: model.Member, Domain: v.expr(field.Side())})
		}
	case *functional.VariableDeclarationContext:
		items(model.Variable, ctx.Shape(), ctx.AllItem())
	case *functional.ConstantDeclarationContext:
		items(model.Constant, ctx.Shape(), ctx.AllItem())
	}
}

// members reads the braces of an enum, if it has them.
func (v *functionalVisitor) members(ctx functional.IBracesContext) *Expr {
	e := v.expr(ctx)
	if e != nil && (e.Op != model.OpSet || slices.ContainsFunc(e.Args, func(member *Expr) bool {
		return member.Op != model.OpRef && member.Op != model.OpName
	})) {
		v.errors.Errorf(e.Span, "an enum lists names, with commas between them")
	}
	return e
}

func (v *functionalVisitor) shape(ctx functional.IShapeContext) Decl {
	d := Decl{Span: v.span(ctx), Shape: model.Member}
	switch ctx := ctx.(type) {
	case *functional.SubsetShapeContext:
		d.Shape, d.Domain, d.Out = model.Subset, v.expr(ctx.Term()), v.expr(ctx.Interval())
	case *functional.RunShapeContext:
		v.namedShape(v.span(ctx.Word()), exprs(v.builder, ctx.AllTerm()), &d)
	case *functional.SideShapeContext:
		d.Domain = v.expr(ctx.Side(0))
		if arrow := ctx.Arrow(); arrow != nil {
			d.Shape, d.Codomain = arrows[arrow.GetOp().GetText()], v.expr(ctx.Side(1))
			d.Out, d.In = v.expr(arrow.GetOutward()), v.expr(arrow.GetInward())
		}
	}
	return d
}

// item adds what follows the name to a declaration that has its shape.
func (v *functionalVisitor) item(ctx functional.IItemContext, d *Decl) {
	for _, indices := range ctx.AllIndices() {
		d.Index = append(d.Index, exprs(v.builder, indices.AllTerm())...)
	}
	switch within := v.expr(ctx.Term()); {
	case within != nil && d.Shape != model.Member:
		v.errors.Errorf(within.Span, "%s has its domain before its name, so it takes no `in`", d.Name)
	case within != nil:
		d.Base, d.Domain = d.Domain, within
	case d.Domain == nil:
		v.errors.Errorf(d.Span, "%s needs a domain, as in: var int %s in 1..9", d.Name, d.Name)
	}
	d.Value = v.expr(ctx.Value())
	if d.Role == model.Variable && (d.Value != nil || ctx.GetStop().GetText() == "...") {
		v.errors.Errorf(d.Span, "%s is a decision variable, so it cannot be given a value", d.Name).
			Notef("leave out var, or state the value as a constraint")
	}
}

func (v *functionalVisitor) VisitValue(ctx *functional.ValueContext) any {
	if e := ctx.Expr(); e != nil {
		return v.expr(e)
	}
	return v.node(model.OpList, ctx, exprs(v.builder, ctx.AllValue())...)
}

func (v *functionalVisitor) VisitSide(ctx *functional.SideContext) any {
	switch {
	case ctx.Term() != nil:
		return v.expr(ctx.Term())
	case ctx.Word() != nil:
		return v.reference(ctx)
	}
	return v.constant(ctx)
}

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
	return v.node(model.OpIf, ctx, exprs(v.builder, ctx.AllExpr())...)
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
	e, selectors := v.expr(ctx.Atom()), ctx.AllSelector()
	if ctx.GetImage() != nil && len(selectors) == 0 {
		v.errors.Errorf(v.span(ctx), "~ stands before an image, as in ~F[i]")
	}
	for len(selectors) > 0 {
		next := &Expr{Op: OpDot, Span: v.span(ctx.Atom()), Args: []*Expr{e}}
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
		} else if e.Op == model.OpInt && next.Args[1].Op == model.OpInt {
			v.fraction(next.Span)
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

func (v *functionalVisitor) VisitExtremum(ctx *functional.ExtremumContext) any {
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
