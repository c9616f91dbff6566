package gecode

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

var errNotNormal = errors.New("it is not in normal form")

var (
	comparisons = map[tree.Op]string{
		tree.OpEq: "equal_to", tree.OpNe: "not_equal_to", tree.OpLt: "less",
		tree.OpLe: "less_equal", tree.OpGt: "greater", tree.OpGe: "greater_equal",
	}
	// functions are the runtime's, of two arguments. Those of the run can make it stuck.
	functions = map[tree.Op]string{
		tree.OpAdd: "add", tree.OpMul: "mul", tree.OpDiv: "run.div", tree.OpMod: "run.mod",
		tree.OpRange: "span", tree.OpUnion: "unite", tree.OpInter: "inter", tree.OpMinus: "minus",
		tree.OpSetEq: "seteq",
	}
	folds = map[tree.Op]string{
		tree.OpFilter: "filter", tree.OpSumOver: "sum_over", tree.OpMinOver: "min_over",
		tree.OpMaxOver: "max_over", tree.OpUnionOver: "union_over", tree.OpInterOver: "inter_over",
	}
)

// expr gives C++ that can stand as any operand: an Int, a bool, a Span or Set, a view, or an array.
func (f *function) expr(e *tree.Expr) string {
	text, risky := f.watch(func() string { return f.cached(e) })
	if risky && f.checking && e.Type == (tree.Type{Kind: tree.Bool}) {
		return holds(text)
	}
	return text
}

func holds(condition string) string { return "run.holds([&] { return " + condition + "; })" }

// cached hoists every loop, and the sets that an enclosing loop would build again and again.
func (f *function) cached(e *tree.Expr) string {
	if text, ok := f.sum(e); ok {
		return text
	}
	loops := e.Op.Binds()
	builds := e.Type.Kind == tree.Set && !isSpan(e) && e.Op != tree.OpRef && e.Op != tree.OpIndex
	if !loops && (!builds || f.home(e) == len(f.scopes)-1) {
		return f.operation(e)
	}
	return f.hoist(e, "Memo", func() string {
		whole, _ := f.reads(e, nil)
		return fmt.Sprintf("%#x, [&] { return %s; }", whole, f.operation(e))
	}) + "()"
}

func isSpan(e *tree.Expr) bool {
	return e.Op == tree.OpRange || e.Op == tree.OpRng || e.Op == tree.OpSet && len(e.Args) < 2
}

func (f *function) operation(e *tree.Expr) string {
	switch e.Op {
	case tree.OpInt:
		return integer(e.Int)
	case tree.OpBool:
		return strconv.FormatBool(e.Int != 0)
	case tree.OpRef:
		if isShared(e.Symbol) {
			return "(*" + f.name(e.Symbol) + ")"
		}
		return f.name(e.Symbol)
	case tree.OpIndex:
		return f.element(e, f.expr(e.Args[1]))
	case tree.OpVal, tree.OpMin, tree.OpMax, tree.OpDom, tree.OpCard:
		return f.accessor(e.Op, e.Args[0])
	case tree.OpRng:
		return "rng(" + f.expr(e.Args[0]) + ")"
	case tree.OpB2I:
		return "Int(" + f.expr(e.Args[0]) + ")"
	case tree.OpNeg:
		return "neg(" + f.expr(e.Args[0]) + ")"
	case tree.OpSet:
		if len(e.Args) == 0 {
			return "span(1, 0)"
		}
		if isSingleton(e) {
			return "single(" + f.expr(e.Args[0]) + ")"
		}
		return "listed({" + strings.Join(f.exprs(e.Args), ", ") + "})"
	case tree.OpMember:
		return f.member(e.Args[0], e.Args[1])
	case tree.OpSubset:
		return "subseteq(" + f.expr(e.Args[0]) + ", " + f.expr(restrict(e.Args[1], e.Args[0])) + ")"
	case tree.OpNot, tree.OpAnd, tree.OpOr, tree.OpAndThen, tree.OpOrElse, tree.OpImplies, tree.OpIff:
		return f.connective(e)
	case tree.OpAndOver, tree.OpOrOver:
		over := f.domain(e.Args[0])
		body, risky := f.watch(func() string { return f.lambda(e) })
		if e.Op == tree.OpOrOver {
			return fmt.Sprintf("run.finds(true, %t, %s, %s)", risky, over, body)
		}
		return fmt.Sprintf("(!run.finds(false, %t, %s, %s))", risky, over, body)
	}
	return f.call(e)
}

// call translates the operators that are one function each.
func (f *function) call(e *tree.Expr) string {
	if name, ok := folds[e.Op]; ok {
		return fmt.Sprintf("run.%s(%s, %s)", name, f.domain(e.Args[0]), f.lambda(e))
	}
	name, ok := functions[e.Op]
	switch {
	case comparisons[e.Op] != "":
		// The operators themselves would draw warnings where an answer is plain to the compiler.
		name = "std::" + comparisons[e.Op] + "<Int>()"
	case !ok:
		f.err = errNotNormal
		return ""
	case e.Op == tree.OpMul && e.Type.Kind == tree.Set:
		name = "run.times"
	}
	if strings.HasPrefix(name, "run.") {
		f.risks++
	}
	args := f.exprs(e.Args)
	return strings.Repeat(name+"(", len(args)-1) + args[0] + ", " + strings.Join(args[1:], "), ") + ")"
}

func (f *function) exprs(list []*tree.Expr) []string {
	texts := make([]string, len(list))
	for i, e := range list {
		texts[i] = f.expr(e)
	}
	return texts
}

func integer(n int64) string {
	switch n {
	case tree.Inf:
		return "inf"
	case tree.Sup:
		return "sup"
	}
	return strconv.FormatInt(n, 10)
}

// element translates e, an OpIndex whose index is already translated.
func (f *function) element(e *tree.Expr, index string) string {
	array, at := e.Args[0], e.Args[1]
	text := f.expr(array) + "[" + index + "]"
	if at.Op != tree.OpRef || f.scopes[f.depth(at.Symbol)].indexes != array.Symbol {
		f.risks++
		text = "run.at(" + f.expr(array) + ", " + index + ")"
	}
	if e.Type.Kind == tree.Bool {
		return "(" + text + " != 0)"
	}
	return text
}

func (f *function) accessor(op tree.Op, of *tree.Expr) string {
	if of.Op == tree.OpDom {
		of = of.Args[0]
	}
	if of.Type.Kind == tree.Set {
		return map[tree.Op]string{tree.OpMin: "least", tree.OpMax: "greatest", tree.OpCard: "card"}[op] + "(" + f.expr(of) + ")"
	}
	if op == tree.OpVal && !f.checking {
		f.risks++
	}
	return fmt.Sprintf(map[tree.Op]string{
		tree.OpVal: "run.val(%s)", tree.OpDom: "dom(%s)",
		tree.OpMin: "Int(%s.min())", tree.OpMax: "Int(%s.max())", tree.OpCard: "Int(%s.size())",
	}[op], f.expr(of))
}

func (f *function) member(value, set *tree.Expr) string {
	if set.Op == tree.OpDom {
		return "in_dom(" + f.expr(value) + ", " + f.expr(set.Args[0]) + ")"
	}
	return "member(" + f.expr(value) + ", " + f.expr(restrict(set, tree.New(tree.OpSet, value))) + ")"
}

// restrict gives a set that agrees with set on the members of wanted. Its filters test no others, so one of U is finite.
func restrict(set, wanted *tree.Expr) *tree.Expr {
	switch set.Op {
	case tree.OpFilter:
		return tree.Over(set.Op, set.Symbol, tree.New(tree.OpInter, restrict(set.Args[0], wanted), wanted), set.Args[1])
	case tree.OpUnionOver, tree.OpInterOver:
		if !tree.Mentions(wanted, set.Symbol) {
			return tree.Over(set.Op, set.Symbol, set.Args[0], restrict(set.Args[1], wanted))
		}
	case tree.OpUnion, tree.OpInter, tree.OpMinus:
		return tree.MapArgs(set, func(arg *tree.Expr) *tree.Expr { return restrict(arg, wanted) })
	}
	return set
}

func (f *function) connective(e *tree.Expr) string {
	var args []string
	_, risky := f.watch(func() string { args = f.exprs(e.Args); return "" })
	switch e.Op {
	case tree.OpNot:
		return "(!" + args[0] + ")"
	case tree.OpIff:
		return "std::equal_to<bool>()(" + strings.Join(args, ", ") + ")"
	case tree.OpImplies:
		args[0] = "(!" + args[0] + ")"
	}
	operator := " || "
	if e.Op == tree.OpAnd || e.Op == tree.OpAndThen {
		operator = " && "
	}
	costly := tree.Contains(e, func(part *tree.Expr) bool { return part.Type.Kind == tree.Set })
	if (risky || !costly) && e.Op != tree.OpAndThen && e.Op != tree.OpOrElse {
		// Every operand is read if any can make the instruction wait, or if that is cheaper than a branch.
		return "bool(int(" + strings.Join(args, ")"+operator[:2]+" int(") + "))"
	}
	return "(" + strings.Join(args, operator) + ")"
}

// domain translates the set of a loop, which is stuck if that is too large.
func (f *function) domain(set *tree.Expr) string {
	if set.Op != tree.OpRng {
		f.risks++
	}
	return f.expr(set)
}

// lambda translates the body of e as a function of the symbol that e binds.
func (f *function) lambda(e *tree.Expr) string {
	result := map[tree.Kind]string{tree.Int: "Int", tree.Bool: "bool", tree.Set: "Set"}[e.Args[1].Type.Kind]
	name, lines := f.within(e.Symbol, e.Args[0], func() []string { return []string{"return " + f.expr(e.Args[1]) + ";"} })
	return fmt.Sprintf("[&](%s) -> %s { %s }", index(name, tree.Mentions(e.Args[1], e.Symbol)), result, strings.Join(lines, " "))
}

func index(name string, used bool) string {
	if used {
		return "Int " + name
	}
	return "Int"
}
