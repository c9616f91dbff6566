package syntax

import (
	"slices"
	"strconv"
	"strings"

	generated "github.com/esra-lang/esra/parser/bup"
)

// Precedence returns how tightly an infix operator binds: the higher, the tighter.
func Precedence(operator string) int { return precedence[operator] }

var precedence = map[string]int{
	"++": 1, "..": 2, "<->": 3, "->": 4, "<-": 4, "|": 5, "&": 6, "or": 7, "and": 8,
	"==": 9, "!=": 9, "<": 10, "<=": 10, ">": 10, ">=": 10, "in": 10, "union": 11, "diff": 11, "inter": 12,
	"+": 14, "-": 14, "*": 15, "/": 15, "%": 15,
}

// rangeAmongSets is the precedence of .. in a run that has an operator on sets, where a range is an operand.
const rangeAmongSets = 13

// precedenceIn returns how tightly each operator of a run binds.
func precedenceIn(run []Word) func(Word) int {
	onSets := slices.ContainsFunc(run, func(operator Word) bool {
		return operator.Text == "in" || operator.Text == "union" || operator.Text == "diff" || operator.Text == "inter"
	})
	return func(operator Word) int {
		if onSets && operator.Text == ".." {
			return rangeAmongSets
		}
		return Precedence(operator.Text)
	}
}

// expr visits an expression, or returns nil for one that is left out.
func (v *visitor) expr(ctx generated.IExprContext) *Expr {
	if ctx == nil {
		return nil
	}
	v.nest(1, v.span(ctx))
	defer func() { v.depth-- }()
	operands, operators := each(ctx.AllOperand(), v.visited), each(ctx.GetInfixes(), v.word)
	binds := precedenceIn(operators)
	if branches := ctx.AllExpr(); len(branches) > 0 {
		from := len(operators)
		for from > 0 && binds(operators[from-1]) > Precedence("..") {
			from--
		}
		choice := conditional(group(operands[from:], operators[from:], binds), v.expr(branches[0]), v.expr(branches[1]))
		operands, operators = append(operands[:from], choice), operators[:from]
	}
	return group(operands, operators, binds)
}

// conditional builds a ?:. In `c ? 1 : 2..5` it is the range's lower end that is chosen.
func conditional(condition, yes, no *Expr) *Expr {
	span := condition.Span.To(no.Span)
	if no.Kind == Range && yes.Kind != Range && yes.Kind != List && yes.Kind != Comprehension && yes.Kind != String {
		return &Expr{Kind: Range, Span: span, Args: []*Expr{conditional(condition, yes, no.Args[0]), no.Args[1]}}
	}
	return &Expr{Kind: Conditional, Span: span, Args: []*Expr{condition, yes, no}}
}

// group splits a run of operands at its loosest operators.
func group(operands []*Expr, operators []Word, binds func(Word) int) *Expr {
	if len(operators) == 0 {
		return operands[0]
	}
	loosest := binds(slices.MinFunc(operators, func(p, q Word) int { return binds(p) - binds(q) }))
	chain := &Expr{Kind: Chain, Span: operands[0].Span.To(operands[len(operators)].Span)}
	from := 0
	for i, operator := range operators {
		if binds(operator) == loosest {
			chain.Args = append(chain.Args, group(operands[from:i+1], operators[from:i], binds))
			chain.Operators, from = append(chain.Operators, operator), i+1
		}
	}
	chain.Args = append(chain.Args, group(operands[from:], operators[from:], binds))
	if chain.Operators[0].Text == ".." {
		if len(chain.Operators) > 1 {
			fail(chain.Operators[1].Span, "a range has two ends, as in 0..n-1")
		}
		chain.Kind, chain.Operators = Range, nil
	}
	return chain
}

func (v *visitor) step(ctx generated.IStepContext) Step {
	if field := ctx.Name(); field != nil {
		return Step{Span: v.span(ctx), Field: v.name(field)}
	}
	return Step{Span: v.span(ctx), Index: v.expr(ctx.Expr())}
}

func (v *visitor) VisitReference(ctx *generated.ReferenceContext) any {
	e := &Expr{Kind: Name, Span: v.span(ctx), Text: v.word(ctx.GetStart()).Text}
	if ctx.GetOpen() != nil {
		e.Kind, e.Args = Call, each(ctx.AllExpr(), v.expr)
	}
	return e
}

var escapes = strings.NewReplacer(`\n`, "\n", `\t`, "\t", `\"`, `"`, `\\`, `\`)

func (v *visitor) VisitConstant(ctx *generated.ConstantContext) any {
	span := v.span(ctx)
	switch text := span.Text(); {
	case text == "true":
		return &Expr{Kind: Boolean, Span: span, Value: 1}
	case text == "false":
		return &Expr{Kind: Boolean, Span: span}
	case text[0] == '"':
		return &Expr{Kind: String, Span: span, Text: escapes.Replace(text[1 : len(text)-1])}
	}
	value, err := strconv.ParseInt(span.Text(), 10, 64)
	if err != nil {
		fail(span, "this number does not fit in 64 bits")
	}
	return &Expr{Kind: Integer, Span: span, Value: value}
}

func (v *visitor) VisitGroup(ctx *generated.GroupContext) any {
	return &Expr{Kind: Group, Span: v.span(ctx), Args: []*Expr{v.expr(ctx.Expr())}}
}

func (v *visitor) VisitList(ctx *generated.ListContext) any {
	e := &Expr{Kind: List, Span: v.span(ctx), Loops: each(ctx.AllLoop(), v.loop)}
	inner := 0
	if len(e.Loops) > 0 {
		e.Kind, inner = Comprehension, len(e.Loops)-1
	}
	v.nest(inner, e.Span)
	e.Args = each(ctx.AllExpr(), v.expr)
	v.depth -= inner
	return e
}

func (v *visitor) VisitBuiltin(ctx *generated.BuiltinContext) any {
	name := v.word(ctx.GetStart()).Text
	if name == "&" || name == "|" {
		name += name
	}
	return &Expr{Kind: Builtin, Span: v.span(ctx), Text: name, Args: each(ctx.AllExpr(), v.expr)}
}
