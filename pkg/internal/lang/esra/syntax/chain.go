package syntax

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/esra-lang/esra/pkg/internal/input/parse"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// maxHeight bounds the recursion of every later stage. Only a chain that can be neither flattened nor
// regrouped, such as a / b / c, comes near it.
const maxHeight = 100_000

var flat = []model.Op{model.OpAnd, model.OpOr, model.OpAdd, model.OpMul, model.OpUnion, model.OpInter, model.OpProduct}

// chain reads operands with operators between them, grouping to the left.
func (b *builder) chain(ctx antlr.Tree) *Expr {
	parts := ctx.GetChildren()
	e := b.expr(parts[0])
	for next := 1; next < len(parts); {
		sign := plain(b.span(parts[next]).Text())
		op := chainOp(sign)
		args := []*Expr{e}
		for ; next < len(parts) && chainOp(plain(b.span(parts[next]).Text())) == op; next += 2 {
			arg := b.expr(parts[next+1])
			if at := b.span(parts[next]); plain(at.Text()) == "-" {
				arg = b.finish(&Expr{Op: model.OpNeg, Span: at.To(b.span(parts[next+1])), Args: []*Expr{arg}})
			}
			args = append(args, arg)
		}
		join := func(op model.Op, last int, args ...*Expr) *Expr {
			return b.finish(&Expr{Op: op, Span: b.span(parts[0]).To(b.span(parts[last])), Args: args})
		}
		switch long := len(args) > parse.MaxNesting; {
		case slices.Contains(flat, op):
			e = join(op, next-1, args...)
		case long && op == model.OpIff:
			e = b.balanced(args)
		case long && op == model.OpDiff:
			e = join(op, next-1, e, join(model.OpUnion, next-1, args[1:]...))
		default:
			for i, arg := range args[1:] {
				last := next - 1 - 2*(len(args)-2-i)
				if sign == "<=" {
					e = join(model.OpImplies, last, arg, e)
				} else {
					e = join(op, last, e, arg)
				}
			}
		}
	}
	return e
}

// chainOp returns the operator of the run that sign belongs to.
func chainOp(sign string) model.Op {
	if sign == "-" {
		return model.OpAdd
	}
	return operators[sign]
}

// balanced joins operands by equivalence, which is associative, in a tree of least height.
func (b *builder) balanced(args []*Expr) *Expr {
	if len(args) == 1 {
		return args[0]
	}
	left, right := b.balanced(args[:len(args)/2]), b.balanced(args[len(args)/2:])
	return b.finish(&Expr{Op: model.OpIff, Span: left.Span.To(right.Span), Args: []*Expr{left, right}})
}

// comparison reads terms with relations between them.
func (b *builder) comparison(ctx antlr.Tree) *Expr {
	parts := ctx.GetChildren()
	if len(parts) == 1 {
		return b.expr(parts[0])
	}
	e := &Expr{Op: OpChain, Span: b.span(ctx)}
	for i, part := range parts {
		if i%2 == 0 {
			e.Args = append(e.Args, b.expr(part))
		} else {
			e.Links = append(e.Links, operators[plain(part.(antlr.ParseTree).GetText())])
		}
	}
	if len(e.Links) == 1 {
		e.Op, e.Links = e.Links[0], nil
	}
	return b.finish(e)
}
