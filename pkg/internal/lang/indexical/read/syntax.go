package read

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	generated "github.com/esra-lang/esra/parser/indexical"
	"github.com/esra-lang/esra/pkg/internal/input/parse"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

var grammar = parse.Grammar[*generated.IndexicalParser]{
	Lexer:  func(text antlr.CharStream) antlr.Lexer { return generated.NewIndexicalLexer(text) },
	Parser: generated.NewIndexicalParser,
	Prefix: []string{"not", "-"},
	Words: map[string]string{
		"NAME": "a name", "INTEGER": "a number", "LABEL": "a name", "STRING": "a file name in double quotes",
	},
	Hint: hint,
}

var (
	keywords = strings.Fields(`fail post once forall in not and or andThen orElse union inter minus mod memberof
		seteq subseteq true false`)
	typeNames = []string{"int", "bool", "set", "vint", "cstr"}
)

func hint(before, found string) string {
	switch {
	case slices.Contains(keywords, found) && (before == "def" || slices.Contains(typeNames, before)):
		return found + " is a reserved word, so it cannot be a name"
	case found == "" && (before == ";" || before == "}"):
		return "a { is not closed: add its }"
	case found == "=":
		return "integers are compared by ==, and a local definition starts with its type: int a := 1;"
	case found == ":=":
		return "a local definition stands in a propagator, and starts with its type: int a := 1;"
	case found == "in":
		return "`X in SET;` is an instruction of a propagator; to test membership, write memberof"
	case found == "&" || found == "|" || found == "!":
		return "the connectives are written and, or and not"
	case found == "%":
		return "the remainder is written mod, and a comment starts with //"
	case found == "[" && before == "]":
		return "there are no arrays of arrays"
	case found == "[":
		return "an array is declared with the brackets after its type: vint[] X"
	case found == "post":
		return "post is an instruction of a propagator; in a checker write check(…)"
	case found == "forall":
		return "forall is an instruction of a propagator; in a condition write and(i in SET)(…)"
	}
	return ""
}

// A form is the shape of an expression before its names are resolved.
type form uint8

const (
	number    form = iota
	reference      // word
	call           // word(args)
	aggregate      // word(binder)(args[0])
	filter         // {binder}
	extension      // {args}
	element        // args[0][args[1]]
	prefix         // word args[0]
	infix          // args, with operators between them
)

// A node is an expression as it was written.
type node struct {
	form      form
	span      source.Span
	word      source.Span
	operators []source.Span
	binder    *binder
	args      []*node
}

// A binder is `index in set`, with a condition or nil.
type binder struct {
	index          source.Span
	set, condition *node
}

// A visitor builds nodes from ANTLR's tree.
type visitor struct {
	generated.BaseIndexicalVisitor
	file *source.File
}

// A visited takes the place of an operand's parse tree, which is many times the size of its node.
type visited struct {
	antlr.ParserRuleContext
	node *node
}

// An operandListener visits each operand as soon as it is parsed.
type operandListener struct {
	antlr.BaseParseTreeListener
	visitor visitor
}

func (l *operandListener) ExitEveryRule(ctx antlr.ParserRuleContext) {
	switch ctx.(type) {
	case *generated.SignedContext, *generated.ProductContext, *generated.IntersectionContext,
		*generated.NegationContext, *generated.ConjunctionContext, *generated.ImplicationContext:
		parent := ctx.GetParent().(antlr.ParserRuleContext)
		parent.RemoveLastChild()
		parent.AddChild(&visited{node: l.visitor.node(ctx)})
	}
}

func parseFile(file *source.File) (generated.IFileContext, error) {
	return parse.Tree(file, grammar, func(p *generated.IndexicalParser) generated.IFileContext {
		p.AddParseListener(&operandListener{visitor: visitor{file: file}})
		return p.File()
	})
}

func (v *visitor) span(rule antlr.ParserRuleContext) source.Span { return parse.Span(v.file, rule) }

func (v *visitor) token(token antlr.Token) source.Span { return parse.TokenSpan(v.file, token) }

// node visits any level of the expression grammar. The levels of operators all have one shape.
func (v *visitor) node(ctx antlr.ParserRuleContext) *node {
	if operand, ok := ctx.(*visited); ok {
		return operand.node
	}
	if primary, ok := ctx.(generated.IPrimaryContext); ok {
		return primary.Accept(v).(*node)
	}
	if ctx.GetChildCount() == 1 {
		return v.node(ctx.GetChild(0).(antlr.ParserRuleContext))
	}
	n := &node{form: infix, span: v.span(ctx)}
	for _, child := range ctx.GetChildren() {
		if operator, ok := child.(antlr.TerminalNode); ok {
			n.operators = append(n.operators, v.token(operator.GetSymbol()))
		} else {
			n.args = append(n.args, v.node(child.(antlr.ParserRuleContext)))
		}
	}
	if _, ok := ctx.(*generated.ElementContext); ok {
		n.form = element
	} else if len(n.args) == 1 {
		n.form, n.word = prefix, n.operators[0]
	}
	return n
}

func (v *visitor) nodes(all []generated.IExprContext) []*node {
	nodes := make([]*node, len(all))
	for i, ctx := range all {
		nodes[i] = v.node(ctx)
	}
	return nodes
}

func (v *visitor) binder(ctx generated.IBinderContext) *binder {
	parts := append(v.nodes(ctx.AllExpr()), nil)
	return &binder{v.span(ctx.Name()), parts[0], parts[1]}
}

func (v *visitor) VisitNumber(ctx *generated.NumberContext) any {
	return &node{form: number, span: v.span(ctx), word: v.span(ctx)}
}

func (v *visitor) VisitReference(ctx *generated.ReferenceContext) any {
	return &node{form: reference, span: v.span(ctx), word: v.span(ctx)}
}

func (v *visitor) VisitCall(ctx *generated.CallContext) any {
	return &node{form: call, span: v.span(ctx), word: v.span(ctx.Name()), args: v.nodes(ctx.AllExpr())}
}

func (v *visitor) VisitAggregate(ctx *generated.AggregateContext) any {
	return &node{
		form: aggregate, span: v.span(ctx), word: v.token(ctx.GetStart()),
		binder: v.binder(ctx.Binder()), args: []*node{v.node(ctx.Expr())},
	}
}

func (v *visitor) VisitParenthesised(ctx *generated.ParenthesisedContext) any {
	return v.node(ctx.Expr())
}

func (v *visitor) VisitFilter(ctx *generated.FilterContext) any {
	return &node{form: filter, span: v.span(ctx), binder: v.binder(ctx.Binder())}
}

func (v *visitor) VisitExtension(ctx *generated.ExtensionContext) any {
	return &node{form: extension, span: v.span(ctx), args: v.nodes(ctx.AllExpr())}
}
