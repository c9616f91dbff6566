package read

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// Arithmetic has no kinds here, since it takes integers and sets alike.
var operators = map[string]operation{
	"+": {op: tree.OpAdd}, "-": {op: tree.OpAdd}, "*": {op: tree.OpMul}, "/": {op: tree.OpDiv}, "mod": {op: tree.OpMod},
	"..":    {tree.OpRange, tree.Int, tree.Set},
	"union": {tree.OpUnion, tree.Set, tree.Set}, "inter": {tree.OpInter, tree.Set, tree.Set},
	"minus": {tree.OpMinus, tree.Set, tree.Set},
	"==":    {tree.OpEq, tree.Int, tree.Bool}, "!=": {tree.OpNe, tree.Int, tree.Bool},
	"<": {tree.OpLt, tree.Int, tree.Bool}, "<=": {tree.OpLe, tree.Int, tree.Bool},
	">": {tree.OpGt, tree.Int, tree.Bool}, ">=": {tree.OpGe, tree.Int, tree.Bool},
	"memberof": {tree.OpMember, tree.Set, tree.Bool},
	"seteq":    {tree.OpSetEq, tree.Set, tree.Bool}, "subseteq": {tree.OpSubset, tree.Set, tree.Bool},
	"and": {tree.OpAnd, tree.Bool, tree.Bool}, "or": {tree.OpOr, tree.Bool, tree.Bool},
	"andThen": {tree.OpAndThen, tree.Bool, tree.Bool}, "orElse": {tree.OpOrElse, tree.Bool, tree.Bool},
	"->": {tree.OpImplies, tree.Bool, tree.Bool}, "<->": {tree.OpIff, tree.Bool, tree.Bool},
}

var nary = []tree.Op{tree.OpAdd, tree.OpMul, tree.OpUnion, tree.OpInter, tree.OpAnd, tree.OpOr}

// numeric returns e if it is a set or an integer.
func (c *checker) numeric(e *tree.Expr) *tree.Expr {
	if is(e, tree.Set) {
		return e
	}
	return c.as(e, tree.Int)
}

func (c *checker) prefix(n *node) *tree.Expr {
	switch operand := n.args[0]; {
	case n.word.Text() == "not":
		return build(tree.OpNot, tree.Bool, n.span, c.typed(operand, tree.Bool))
	case operand.form == number:
		return literal("-"+operand.word.Text(), n.span)
	default:
		e := c.numeric(c.expr(operand))
		return build(tree.OpNeg, e.Type.Kind, n.span, e)
	}
}

// infix groups a run of operators of one precedence. Each group is a level of nesting.
func (c *checker) infix(n *node) *tree.Expr {
	defer func(depth int) { c.depth = depth }(c.depth)
	if n.operators[0].Text() == "->" {
		return c.implication(n)
	}
	args, negated := []*tree.Expr{c.expr(n.args[0])}, []bool{false}
	for i, at := range n.operators {
		o := operators[at.Text()]
		args, negated = append(args, c.expr(n.args[i+1])), append(negated, at.Text() == "-")
		if i+1 < len(n.operators) && operators[n.operators[i+1].Text()] == o && slices.Contains(nary, o.op) {
			continue
		}
		e := build(o.op, o.gives, n.span, args...)
		if i+1 < len(n.operators) {
			e.Span = n.span.To(n.args[i+1].span)
			c.nest(1, at)
		}
		if o.takes == 0 {
			c.arithmetic(e, negated)
		} else {
			c.operands(e, o.takes)
		}
		args, negated = []*tree.Expr{e}, []bool{false}
	}
	return args[0]
}

func (c *checker) implication(n *node) *tree.Expr {
	c.nest(len(n.args)-2, n.span)
	parts := make([]*tree.Expr, len(n.args))
	for i, arg := range n.args {
		parts[i] = c.typed(arg, tree.Bool)
	}
	e := parts[len(parts)-1]
	for _, premise := range slices.Backward(parts[:len(parts)-1]) {
		e = build(tree.OpImplies, tree.Bool, premise.Span.To(n.span), premise, e)
	}
	e.Span = n.span
	return e
}

// arithmetic types e, which is pointwise if any operand is a set.
func (c *checker) arithmetic(e *tree.Expr, negated []bool) {
	e.Type.Kind = tree.Int
	if slices.ContainsFunc(e.Args, func(arg *tree.Expr) bool { return is(arg, tree.Set) }) {
		e.Type.Kind = tree.Set
	}
	for i, arg := range e.Args {
		if arg = c.numeric(arg); arg.Type != e.Type {
			arg = build(tree.OpSet, tree.Set, arg.Span, arg)
		}
		if negated[i] {
			arg = build(tree.OpNeg, e.Type.Kind, arg.Span, arg)
		}
		e.Args[i] = arg
	}
}

func (c *checker) operands(e *tree.Expr, kind tree.Kind) {
	if left, right := e.Args[0], e.Args[1]; (e.Op == tree.OpEq || e.Op == tree.OpNe) && left.Type == right.Type {
		if is(left, tree.Set) {
			failf(e.Span, "== and != compare integers: for sets write seteq")
		}
		if is(left, tree.Bool) {
			failf(e.Span, "== and != compare integers: for Booleans write <->")
		}
	}
	for i, arg := range e.Args {
		if e.Op == tree.OpMember && i == 0 {
			e.Args[i] = c.as(arg, tree.Int)
		} else {
			e.Args[i] = c.as(arg, kind)
		}
	}
}
