package tree

import "strconv"

// FormatExpr returns e as it is written.
func FormatExpr(e *Expr) string {
	p := newPrinter()
	Walk(e, func(part *Expr) bool {
		if part.Op == OpRef && p.names[part.Symbol] == "" && Mentions(e, part.Symbol) {
			p.bind(part.Symbol, part.Symbol.Name)
		}
		return true
	})
	p.expr(e, loosest)
	return p.text.String()
}

// A level says how tightly an operator holds its operands. Operators that a reader might rank wrongly
// share a level, and so get parentheses when they meet.
type level uint8

const (
	loosest level = iota
	connective
	comparison
	setOperator
	additive
	multiplicative
	signed
	atom
)

var infixes = map[Op]struct {
	word  string
	level level
}{
	OpImplies: {"->", loosest}, OpIff: {"<->", loosest},
	OpAnd: {"and", connective}, OpOr: {"or", connective},
	OpAndThen: {"andThen", connective}, OpOrElse: {"orElse", connective},
	OpEq: {"==", comparison}, OpNe: {"!=", comparison}, OpLt: {"<", comparison}, OpLe: {"<=", comparison},
	OpGt: {">", comparison}, OpGe: {">=", comparison}, OpMember: {"memberof", comparison},
	OpSetEq: {"seteq", comparison}, OpSubset: {"subseteq", comparison},
	OpRange: {"..", setOperator}, OpUnion: {"union", setOperator},
	OpInter: {"inter", setOperator}, OpMinus: {"minus", setOperator},
	OpAdd: {"+", additive},
	OpMul: {"*", multiplicative}, OpDiv: {"/", multiplicative}, OpMod: {"mod", multiplicative},
}

var functions = map[Op]string{
	OpVal: "val", OpMin: "min", OpMax: "max", OpDom: "dom", OpRng: "rng", OpCard: "card", OpB2I: "b2i",
	OpCheck: "check", OpEntailed: "entailed", OpSatisfiable: "satisfiable",
	OpSumOver: "sum", OpMinOver: "min", OpMaxOver: "max", OpUnionOver: "union", OpInterOver: "inter",
	OpAndOver: "and", OpOrOver: "or", OpAll: "all",
}

func isNegativeNumber(e *Expr) bool { return e.Op == OpInt && e.Int < 0 && e.Int != Inf }

func levelOf(e *Expr) level {
	if infix, ok := infixes[e.Op]; ok && !e.IsUniverse() {
		return infix.level
	}
	switch {
	case e.Op == OpNot:
		return comparison
	case e.Op == OpNeg || isNegativeNumber(e):
		return signed
	}
	return atom
}

func (p *printer) enclosed(before string, e *Expr, after string) {
	p.write(before)
	p.expr(e, loosest)
	p.write(after)
}

func (p *printer) list(before string, args []*Expr, after string) {
	p.write(before)
	for i, arg := range args {
		if i > 0 {
			p.write(", ")
		}
		p.expr(arg, loosest)
	}
	p.write(after)
}

// generator writes "index in set", and brings the index into scope.
func (p *printer) generator(index *Symbol, set *Expr) {
	name := p.unusedName(index)
	p.enclosed(name+" in ", set, "")
	p.bind(index, name)
}

// expr writes e, in parentheses if it is looser than least.
func (p *printer) expr(e *Expr, least level) {
	_, infix := infixes[e.Op]
	switch {
	case levelOf(e) < least:
		p.enclosed("(", e, ")")
	case e.IsUniverse() && p.taken["U"]:
		p.write("(inf .. sup)")
	case e.IsUniverse():
		p.write("U")
	case e.IsEmptySet():
		p.write("emptyset")
	case infix:
		p.infix(e)
	case e.Op.Binds():
		p.binder(e)
	default:
		p.primary(e)
	}
}

func (p *printer) infix(e *Expr) {
	op := infixes[e.Op]
	for i, arg := range e.Args {
		switch {
		case i == 0:
		case e.Op == OpAdd && arg.Op == OpNeg:
			p.write(" - ")
			arg = arg.Args[0]
		case e.Op == OpAdd && isNegativeNumber(arg):
			p.write(" - ")
			arg = Number(-arg.Int)
		default:
			p.write(" ", op.word, " ")
		}
		p.expr(arg, op.level+1)
	}
}

func (p *printer) binder(e *Expr) {
	defer p.unbind(len(p.scope))
	if e.Op == OpFilter {
		p.write("{")
		p.generator(e.Symbol, e.Args[0])
		p.enclosed(" : ", e.Args[1], "}")
		return
	}
	p.write(functions[e.Op], "(")
	p.generator(e.Symbol, e.Args[0])
	p.enclosed(")(", e.Args[1], ")")
}

func (p *printer) primary(e *Expr) {
	switch e.Op {
	case OpInt:
		p.write(formatNumber(e.Int))
	case OpBool:
		p.write(strconv.FormatBool(e.Int != 0))
	case OpRef:
		p.write(p.name(e.Symbol))
	case OpIndex:
		p.expr(e.Args[0], atom)
		p.enclosed("[", e.Args[1], "]")
	case OpNeg:
		p.write("-")
		p.expr(e.Args[0], atom)
	case OpNot:
		p.write("not ")
		p.expr(e.Args[0], atom)
	case OpSet:
		p.list("{", e.Args, "}")
	case OpCall:
		switch {
		case e.Def == nil:
			p.list(p.name(e.Symbol)+"(", e.Args, ")")
		case len(e.Args) < len(e.Def.Params): // passed as a template
			p.write(e.Def.Name)
		default:
			p.list(e.Def.Name+"(", e.Args, ")")
		}
	default:
		p.list(functions[e.Op]+"(", e.Args, ")")
	}
}

func formatNumber(n int64) string {
	switch n {
	case Inf:
		return "inf"
	case Sup:
		return "sup"
	}
	return strconv.FormatInt(n, 10)
}
