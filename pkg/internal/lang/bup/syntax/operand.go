package syntax

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	generated "github.com/esra-lang/esra/parser/bup"
)

// A visitedOperand takes the place of an operand's parse tree, which is several times the size of ours.
type visitedOperand struct {
	generated.IOperandContext
	expr *Expr
	// levels is the depth of nesting within it.
	levels int
}

// An operandListener visits each operand as soon as it is parsed.
type operandListener struct {
	antlr.BaseParseTreeListener
	visitor *visitor
}

func (l *operandListener) ExitEveryRule(rule antlr.ParserRuleContext) {
	if ctx, ok := rule.(*generated.OperandContext); ok {
		l.visitor.deepest = 0
		e := l.visitor.operand(ctx)
		parent := ctx.GetParent().(antlr.ParserRuleContext)
		parent.RemoveLastChild()
		parent.AddChild(&visitedOperand{expr: e, levels: l.visitor.deepest})
	}
}

// visited returns an operand's expression, now that the nesting around it is known.
func (v *visitor) visited(ctx generated.IOperandContext) *Expr {
	operand := ctx.(*visitedOperand)
	v.nest(operand.levels, operand.expr.Span)
	v.depth -= operand.levels
	return operand.expr
}

func (v *visitor) operand(ctx generated.IOperandContext) *Expr {
	prefixes := ctx.GetPrefixes()
	v.nest(len(prefixes), v.span(ctx))
	e := ctx.Atom().Accept(v).(*Expr)
	if steps := each(ctx.AllStep(), v.step); len(steps) > 0 {
		e = &Expr{Kind: Access, Span: e.Span.To(steps[len(steps)-1].Span), Args: []*Expr{e}, Steps: steps}
	}
	for _, token := range slices.Backward(prefixes) {
		operator := v.word(token)
		e = &Expr{Kind: Prefix, Span: operator.Span.To(e.Span), Text: operator.Text, Args: []*Expr{e}}
	}
	v.depth -= len(prefixes)
	return e
}
