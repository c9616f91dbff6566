package class

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

const universe = "ixUniverse()"

// methods names the support method of each operator that has one.
var methods = map[tree.Op]string{
	tree.OpVal: "Val", tree.OpDom: "Dom", tree.OpCard: "Card", tree.OpB2I: "B2i", tree.OpRange: "Range",
	tree.OpNeg: "Neg", tree.OpAdd: "Add", tree.OpMul: "Mul", tree.OpDiv: "Div", tree.OpMod: "Mod",
	tree.OpUnion: "Union", tree.OpInter: "Inter", tree.OpMinus: "Minus", tree.OpSetEq: "Same",
	tree.OpAnd: "And", tree.OpOr: "Or", tree.OpImplies: "Implies",
	tree.OpMin: "Min", tree.OpMax: "Max",
}

var infixes = map[tree.Op]string{
	tree.OpEq: " == ", tree.OpNe: " != ", tree.OpLt: " < ", tree.OpLe: " <= ", tree.OpGt: " > ", tree.OpGe: " >= ",
	tree.OpIff: " == ", tree.OpAndThen: " && ", tree.OpOrElse: " || ",
}

func call(name string, args ...string) string {
	return "ix" + name + "(" + strings.Join(args, ", ") + ")"
}

// chain applies a binary method from the left.
func chain(name string, args []string) string {
	var b strings.Builder
	b.WriteString(strings.Repeat("ix"+name+"(", len(args)-1) + args[0])
	for _, arg := range args[1:] {
		b.WriteString(", " + arg + ")")
	}
	return b.String()
}

func (w *writer) notNormal() string {
	w.err = source.Errorf(w.def.Span, "%s must be normalised before it is written for %s", w.def.Name, w.Name)
	return ""
}

func (w *writer) expr(e *tree.Expr) string { return w.within(e, universe) }

// within translates e. If it is a set, only its members in wanted matter, which makes a filter of U finite.
func (w *writer) within(e *tree.Expr, wanted string) string {
	if e.Op.Binds() {
		return w.fold(e, wanted)
	}
	switch e.Op {
	case tree.OpInt:
		return w.number(e)
	case tree.OpBool:
		return strconv.FormatBool(e.Int != 0)
	case tree.OpRef:
		return w.name(e.Symbol)
	case tree.OpMember:
		value := w.expr(e.Args[0])
		return call("Member", value, w.within(e.Args[1], call("Single", value)))
	case tree.OpSubset:
		part := w.expr(e.Args[0])
		return call("Subset", part, w.within(e.Args[1], part))
	case tree.OpUnion, tree.OpInter, tree.OpMinus:
	default:
		wanted = universe
	}
	args := make([]string, len(e.Args))
	for i, arg := range e.Args {
		args[i] = w.within(arg, wanted)
	}
	return w.apply(e, args)
}

func (w *writer) apply(e *tree.Expr, args []string) string {
	if infix, ok := infixes[e.Op]; ok {
		return "(" + strings.Join(args, infix) + ")"
	}
	name := methods[e.Op]
	switch e.Op {
	case tree.OpNot:
		return "(!" + args[0] + ")"
	case tree.OpIndex:
		return call(kindNames[e.Type.Kind]+"At", args...)
	case tree.OpRng:
		return call(kindNames[e.Args[0].Type.Kind]+"Indices", args...)
	case tree.OpSet:
		return chain("With", append([]string{"ixEmpty()"}, args...))
	case tree.OpMin, tree.OpMax, tree.OpNeg, tree.OpAdd, tree.OpMul, tree.OpDiv, tree.OpMod:
		if e.Args[0].Type.Kind == tree.Set {
			name = "Set" + name
		}
	}
	switch {
	case name == "":
		return w.notNormal()
	case len(args) == 1:
		return call(name, args...)
	}
	return chain(name, args)
}

func (w *writer) number(e *tree.Expr) string {
	switch {
	case e.Int == tree.Inf:
		return "ixInf()"
	case e.Int == tree.Sup:
		return "ixSup()"
	case e.Int >= w.Sup || e.Int <= -w.Sup:
		w.err = source.Errorf(cmp.Or(e.Span, w.def.Span), "%d is too large for %s, whose integers stop at %d", e.Int, w.Name, w.Sup-1)
	case e.Int != int64(int32(e.Int)):
		return strconv.FormatInt(e.Int, 10) + w.Suffix
	}
	return strconv.FormatInt(e.Int, 10)
}

// A reduction is the value of a fold over no members, and the method that takes in one more.
type reduction struct{ start, step string }

var reductions = map[tree.Op]reduction{
	tree.OpSumOver: {"0", "Add"}, tree.OpMinOver: {"ixSup()", "Least"}, tree.OpMaxOver: {"ixInf()", "Most"},
	tree.OpAndOver: {"true", "And"}, tree.OpOrOver: {"false", "Or"},
	tree.OpUnionOver: {"ixEmpty()", "Absorb"}, tree.OpInterOver: {universe, "Inter"}, tree.OpFilter: {start: "ixEmpty()"},
}

// fold writes an operator that binds an index as a method, so that it runs only where a lazy operator
// lets it, and returns the call.
func (w *writer) fold(e *tree.Expr, wanted string) string {
	r, ok := reductions[e.Op]
	if !ok {
		return w.notNormal()
	}
	var formals, actuals []string
	for _, s := range w.scope {
		if tree.Mentions(e, s) {
			formals = append(formals, w.typeOf(s.Type.Kind)+" "+w.name(s))
			actuals = append(actuals, w.name(s))
		}
	}
	inner := universe
	if e.Op == tree.OpSumOver && e.Type.Kind == tree.Set {
		r = reduction{"ixSingle(0)", "SetAdd"}
	} else if e.Type.Kind == tree.Set && wanted != universe && tree.Contains(e, func(e *tree.Expr) bool { return e.Op == tree.OpFilter }) {
		inner = "ixWanted"
		formals, actuals = append(formals, "IdxSet "+inner), append(actuals, wanted)
	}
	name, result := fmt.Sprintf("Fold%d", w.next()), w.typeOf(e.Type.Kind)
	b := method("%s ix%s(%s)", result, name, strings.Join(formals, ", "))
	b.line("%s ixResult = %s;", result, r.start)
	if e.Op == tree.OpFilter {
		w.loop(b, e.Symbol, call("Candidates", w.within(e.Args[0], inner), inner), func() {
			b.line("if (%s) ixWith(ixResult, %s);", w.expr(e.Args[1]), w.name(e.Symbol))
		})
	} else {
		w.loop(b, e.Symbol, call("Members", w.expr(e.Args[0])), func() {
			b.line("ixResult = %s;", call(r.step, "ixResult", w.within(e.Args[1], inner)))
		})
	}
	b.line("return ixResult;")
	b.close()
	w.folds.WriteString(b.String())
	return call(name, actuals...)
}
