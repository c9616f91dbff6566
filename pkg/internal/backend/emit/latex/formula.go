package latex

import (
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
)

// A level says how tightly an ESRA expression binds. The levels ask for brackets wherever a reader could
// be in doubt, which is more often than the grammars do.
type level uint8

const (
	conditional level = iota
	implying
	connecting
	quantifying
	comparing
	combining
	ranging
	reducing
	adding
	summing
	multiplying
	atomic
)

var signs = map[model.Op]string{
	model.OpIff: `\Leftrightarrow`, model.OpImplies: `\Rightarrow`, model.OpOr: `\lor`, model.OpAnd: `\land`,
	model.OpEq: "=", model.OpNe: `\neq`, model.OpLt: "<", model.OpLe: `\leq`, model.OpGt: ">", model.OpGe: `\geq`,
	model.OpIn: `\in`, model.OpNotIn: `\notin`,
	model.OpUnion: `\cup`, model.OpInter: `\cap`, model.OpDiff: `\setminus`, model.OpProduct: `\times`,
	model.OpSum: `\sum`, syntax.OpTotal: `\sum`, model.OpMinOver: `\min`, model.OpMaxOver: `\max`, model.OpUnionOver: `\bigcup`,
	model.OpMin: `\min`, model.OpMax: `\max`,
}

// unblocked returns the constraint in a block of one. Only its place tells such a block from a set.
func unblocked(e *syntax.Expr) *syntax.Expr {
	for (e.Op == model.OpSet || e.Op == model.OpAnd) && len(e.Args) == 1 {
		e = e.Args[0]
	}
	if e.Op == model.OpSet {
		return &syntax.Expr{Op: model.OpBool, Int: 1}
	}
	return e
}

// formula sets a constraint, in parentheses if it binds less tightly than least.
func (s *esraSetter) formula(e *syntax.Expr, least level) box {
	b, binds := s.expr(unblocked(e))
	if binds < least {
		return parens(b)
	}
	return b
}

// operand sets a value likewise. A constraint that counts as 1 or 0 stands in square brackets.
func (s *esraSetter) operand(e *syntax.Expr, least level) box {
	b, binds := s.expr(e)
	switch {
	case binds <= comparing:
		return fence("[", b, "]")
	case binds < least:
		return parens(b)
	}
	return b
}

func (s *esraSetter) term(e *syntax.Expr) box { return s.operand(e, combining) }

func (s *esraSetter) operands(all []*syntax.Expr, least level) []box {
	return each(all, func(e *syntax.Expr) box { return s.operand(e, least) })
}

// conjunction sets the constraints of a model, each on its own line.
func (s *esraSetter) conjunction(e *syntax.Expr) box {
	if e = unblocked(e); e.Op != model.OpAnd {
		return s.formula(e, conditional)
	}
	parts := each(e.Args, func(c *syntax.Expr) box { return row(operator(`\land`), s.formula(c, quantifying)) })
	parts[0].parts[0].tex = `\phantom{{}\land{}}`
	return lines(0, parts...)
}

func (s *esraSetter) expr(e *syntax.Expr) (box, level) {
	switch e.Op {
	case model.OpIff, model.OpImplies:
		return s.connective(e, connecting), implying
	case model.OpAnd, model.OpOr:
		return s.connective(e, quantifying), connecting
	case model.OpNot:
		if inner := unblocked(e.Args[0]); inner.Op == model.OpExists && inner.Args == nil {
			return negation(s.formula(inner, comparing)), comparing
		}
		return negation(s.formula(e.Args[0], atomic)), comparing
	case model.OpIf:
		if s.isTerm(e) {
			return parens(choice([]box{s.formula(e.Args[0], implying), s.term(e.Args[1]), s.term(e.Args[2])})), atomic
		}
		return choice(each(e.Args, func(part *syntax.Expr) box { return s.formula(part, implying) })), conditional
	case syntax.OpLet:
		return s.let(e)
	case model.OpPower:
		return s.power(e), multiplying
	case model.OpForall, model.OpExists, syntax.OpCount:
		return s.quantifier(e)
	case model.OpEq, model.OpNe, model.OpLt, model.OpLe, model.OpGt, model.OpGe, model.OpIn, model.OpNotIn:
		return infix(asNeeded, operator(signs[e.Op]), s.operands(e.Args, combining)...), comparing
	case syntax.OpChain:
		parts := s.operands(e.Args, combining)
		for i, link := range e.Links {
			parts[i+1] = row(operator(signs[link]), parts[i+1])
		}
		return join(asNeeded, glyph{}, 0, parts), comparing
	case model.OpUnion, model.OpInter, model.OpDiff, model.OpProduct:
		return infix(asNeeded, operator(signs[e.Op]), s.operands(e.Args, multiplying)...), combining
	case model.OpRange:
		return interval(s.operand(e.Args[0], adding), s.operand(e.Args[1], adding)), ranging
	case model.OpMod:
		return infix(asNeeded, infixWord("mod"), s.operands(e.Args, atomic)...), reducing
	case model.OpAdd:
		return s.addition(e.Args), adding
	case model.OpNeg:
		return minus(s.operand(e.Args[0], multiplying)), adding
	case model.OpSum, model.OpMinOver, model.OpMaxOver, model.OpUnionOver:
		return large(signs[e.Op], s.bindings(e.Gens, e.Filter), s.operand(e.Args[0], summing)), summing
	case model.OpMul:
		if s.closures[e.Args[0].Span] {
			return s.closure(e.Args[0], e.Args[1]), atomic
		}
		return infix(asNeeded, symbol(` \cdot `, 0.75), s.operands(e.Args, multiplying)...), multiplying
	case model.OpInt:
		if e.Int < 0 {
			return integer(e.Int), adding
		}
		return integer(e.Int), atomic
	}
	return s.atom(e), atomic
}

// isTerm reports whether e is known to be no constraint. A definition that is never used has no types.
func (s *esraSetter) isTerm(e *syntax.Expr) bool {
	if t := s.types[e.Span]; t != nil && e.Op == model.OpSet {
		return t.Kind != model.Bool
	}
	switch e.Op {
	case model.OpIf:
		return len(e.Args) == 3 && (s.isTerm(e.Args[1]) || s.isTerm(e.Args[2]))
	case syntax.OpLet:
		return s.isTerm(e.Args[0])
	case model.OpSet:
		return len(e.Args) > 1 || len(e.Args) == 1 && s.isTerm(e.Args[0])
	case model.OpRef, model.OpCall, model.OpIndex, syntax.OpApply, syntax.OpDot:
		return s.types[e.Span] != nil && s.types[e.Span].Kind != model.Bool
	}
	return !slices.Contains(constraints, e.Op)
}

var constraints = []model.Op{
	model.OpBool, model.OpNot, model.OpAnd, model.OpOr, model.OpImplies, model.OpIff, model.OpForall, model.OpExists, syntax.OpCount,
	model.OpEq, model.OpNe, model.OpLt, model.OpLe, model.OpGt, model.OpGe, model.OpIn, model.OpNotIn, syntax.OpChain,
}

// named sets a term or a constraint that a name stands for.
func (s *esraSetter) named(e *syntax.Expr) box {
	if s.isTerm(e) || e.Op == model.OpSet && len(e.Args) == 0 {
		return s.term(e)
	}
	return s.formula(e, conditional)
}

func (s *esraSetter) let(e *syntax.Expr) (box, level) {
	names := commas(each(e.Gens, func(g syntax.Generator) box { return row(s.local(g.Patterns[0]), operator("="), s.named(g.Set)) }))
	b := hang(row(keyword("let"), parens(names)), s.named(e.Args[0]))
	if s.isTerm(e) {
		return parens(b), atomic
	}
	return b, conditional
}

func (s *esraSetter) power(e *syntax.Expr) box {
	base := s.operand(e.Args[0], atomic)
	if raised, ok := script("{}^", s.term(e.Args[1])); ok {
		return row(base, raised)
	}
	return infix(asNeeded, operator(`\uparrow`), base, s.operand(e.Args[1], atomic))
}

// quotient sets a division, with the brackets of rounding down unless it is exact.
func (s *esraSetter) quotient(e *syntax.Expr) box {
	b := infix(asNeeded, symbol("/", 0.5), s.operands(e.Args, atomic)...)
	if s.exact[e.Span] {
		return parens(b)
	}
	return fence(`\lfloor `, b, `\rfloor `)
}

// connective brackets a quantifier that has more after it, whose reach would be unclear.
func (s *esraSetter) connective(e *syntax.Expr, least level) box {
	parts := make([]box, len(e.Args))
	for i, arg := range e.Args {
		b, binds := s.expr(unblocked(arg))
		if parts[i] = b; binds < least || i < len(parts)-1 && endsInQuantifier(arg) {
			parts[i] = parens(b)
		}
	}
	breaks := everywhere
	if len(parts) > 8 {
		breaks = asNeeded
	}
	return infix(breaks, operator(signs[e.Op]), parts...)
}

func endsInQuantifier(e *syntax.Expr) bool {
	if e = unblocked(e); e.Op == model.OpAnd || e.Op == model.OpOr {
		e = unblocked(e.Args[len(e.Args)-1])
	}
	return e.Op == model.OpForall || e.Op == model.OpExists && e.Args != nil
}

func (s *esraSetter) quantifier(e *syntax.Expr) (box, level) {
	bindings := s.bindings(e.Gens, e.Filter)
	head := forall(bindings)
	switch e.Op {
	case syntax.OpCount:
		return row(function("count"), parens(s.term(e.Args[0])), parens(bindings)), comparing
	case model.OpExists:
		if head = row(symbol(`\exists `, 0.56), parens(bindings)); e.Args == nil {
			return head, comparing
		}
	}
	return hang(head, s.formula(e.Args[0], quantifying)), quantifying
}

func (s *esraSetter) bindings(gens []syntax.Generator, filter *syntax.Expr) box {
	b := commas(each(gens, func(g syntax.Generator) box {
		sign, set := symbol(` \mathbin{\&} `, 1.25), s.local
		if g.Ordered {
			sign = operator("<")
		} else if g.Compare != 0 {
			sign, set = operator(signs[g.Compare]), s.side
		}
		return typed(infix(asNeeded, sign, each(g.Patterns, set)...), s.term(g.Set))
	}))
	if filter == nil {
		return b
	}
	return such(b, s.formula(filter, conditional))
}

// local sets a pattern.
func (s *esraSetter) local(e *syntax.Expr) box {
	if e.Op == model.OpTuple {
		return parens(commas(each(e.Args, s.local)))
	}
	return s.name(e.Text)
}

// side sets one side of `x < y : S`.
func (s *esraSetter) side(e *syntax.Expr) box {
	if e.Op == model.OpRef && s.uses[e.Span] == nil {
		return s.local(e)
	}
	return s.term(e)
}

// addition brackets a large operator whose body would seem to take in the next term.
func (s *esraSetter) addition(terms []*syntax.Expr) box {
	parts := make([]box, len(terms))
	nextIsLarge := true
	for i := len(terms) - 1; i >= 0; i-- {
		e, sign, least := terms[i], "+", summing
		if e.Op == model.OpNeg && i > 0 {
			e, sign = e.Args[0], "-"
		}
		if !nextIsLarge {
			least = multiplying
		}
		if i > 0 {
			parts[i] = row(operator(sign), s.operand(e, least))
		} else if e.Op == model.OpNeg {
			parts[i] = s.term(e)
		} else {
			parts[i] = s.operand(e, least)
		}
		nextIsLarge = e.Gens != nil
	}
	return join(asNeeded, glyph{}, 0, parts)
}

func (s *esraSetter) closure(relation, args *syntax.Expr) box {
	b := s.term(args)
	if args.Op != model.OpTuple {
		b = parens(b)
	}
	return row(s.term(relation), symbol("{}^{*}", 0.45), b)
}

// atom sets what needs no brackets around it.
func (s *esraSetter) atom(e *syntax.Expr) box {
	switch e.Op {
	case model.OpBool:
		return truth(e.Int)
	case model.OpName:
		return row(symbol("\\text{`}", 0.3), text(`\textsf`, e.Text), symbol(`\text{'}`, 0.3))
	case model.OpRef:
		return s.reference(e)
	case syntax.OpIntegers:
		return predefined["int"]
	case model.OpDiv:
		return s.quotient(e)
	case syntax.OpDecimal:
		return symbol(e.Text, 0.5*float64(len(e.Text)))
	case syntax.OpText:
		return text(`\texttt`, e.Span.Text())
	case model.OpAbs, model.OpCard:
		return fence(`\lvert `, s.term(e.Args[0]), `\rvert `)
	case model.OpMin, model.OpMax, syntax.OpTotal:
		return apply(symbol(signs[e.Op], 1.8), each(e.Args, s.term))
	case model.OpCall:
		return apply(callee(e.Text), each(e.Args, s.term))
	case model.OpIndex, syntax.OpApply:
		return apply(s.operand(e.Args[0], atomic), each(e.Args[1:], s.term))
	case syntax.OpDot:
		b, rest := s.selection(e.Args)
		return row(append([]box{b}, each(rest, s.field)...)...)
	case model.OpTuple:
		return parens(commas(each(e.Args, s.term)))
	case model.OpList:
		return fence(`\langle `, commas(each(e.Args, s.term)), `\rangle `)
	case model.OpListOver:
		return fence(`\langle `, such(s.term(e.Args[0]), s.bindings(e.Gens, e.Filter)), `\rangle `)
	case model.OpSet:
		return fence(`\{`, commas(each(e.Args, s.term)), `\}`)
	case model.OpComprehension:
		b := s.bindings(e.Gens, e.Filter)
		// In {x : S | filter} the member is the pattern itself.
		if e.Args[0] != e.Gens[0].Patterns[0] {
			b = such(s.term(e.Args[0]), b)
		}
		return fence(`\{`, b, `\}`)
	}
	panic("latex: an operator has no notation")
}

// callee sets the name of a constraint upright, with its hyphens.
func callee(name string) box {
	return infix(asNeeded, symbol(`\text{-}`, 0.35), each(strings.Split(name, "-"), func(word string) box {
		return text(`\textup`, word)
	})...)
}

// selection reads as many steps of a path as the checker does, and returns the rest. It sets F.i as the
// image F(i), and keeps the dot before a field.
func (s *esraSetter) selection(path []*syntax.Expr) (b box, rest []*syntax.Expr) {
	parts, read := []box{s.operand(path[0], atomic)}, path[0].Span
	for rest = path[1:]; len(rest) > 0; read = read.To(path[len(path)-len(rest)-1].Span) {
		switch t, step := s.types[read], rest[0]; {
		case t != nil && (t.Kind == model.Set || t.Kind == model.Array):
			b, rest = s.selection(rest)
			parts = append(parts, parens(b))
		case t == nil || t.Kind == model.Tuple && (step.Op == model.OpInt || slices.Contains(t.Fields, step.Text)):
			parts, rest = append(parts, s.field(step)), rest[1:]
		default:
			return row(parts...), rest
		}
	}
	return row(parts...), nil
}

func (s *esraSetter) field(step *syntax.Expr) box {
	if step.Op == model.OpInt {
		return row(symbol(".", 0.3), integer(step.Int))
	}
	return row(symbol(".", 0.3), s.name(step.Text))
}

var predefined = map[string]box{
	"int": symbol(`\mathbb{Z}`, 0.7), "nat": symbol(`\mathbb{N}`, 0.75), "inf": function("inf"), "sup": function("sup"),
}

func (s *esraSetter) reference(e *syntax.Expr) box {
	use := s.uses[e.Span]
	if b, ok := predefined[e.Text]; ok && use == nil {
		return b
	}
	if use != nil && use.Op == model.OpName {
		return text(`\textsf`, e.Text)
	}
	return s.name(e.Text)
}

// name sets lambda as a Greek letter, and lowers the digits after a single letter.
func (s *esraSetter) name(name string) box {
	stem := strings.TrimRight(name, "0123456789")
	digits := name[len(stem):]
	if letter := s.greek[stem]; letter != "" {
		stem = letter
	}
	if digits == "" {
		return identifier(stem)
	}
	if len([]rune(stem)) > 1 || len(digits) > 4 {
		return identifier(name)
	}
	b := identifier(stem)
	return symbol(b.tex+"_{"+digits+"}", b.width+0.42*float64(len(digits)))
}
