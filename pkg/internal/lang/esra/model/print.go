package model

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// FormatExpr returns e in the functional dialect. Locals are renamed where they would capture a name.
func FormatExpr(e *Expr) string {
	p := newPrinter()
	p.nameFree(e)
	p.expr(e, loosest, nothing)
	return p.String()
}

// The levels of the functional dialect's operators, loosest first.
type level int

const (
	nothing level = iota
	loosest
	implication
	disjunction
	conjunction
	negation
	comparison
	union
	intersection
	cartesian
	interval
	addition
	product
	prefix
	power
	atom
)

var infixes = map[Op]struct {
	sign  string
	level level
}{
	OpIff: {" <=> ", loosest}, OpImplies: {" => ", implication}, OpOr: {` \/ `, disjunction}, OpAnd: {" & ", conjunction},
	OpEq: {" = ", comparison}, OpNe: {" <> ", comparison}, OpLt: {" < ", comparison}, OpLe: {" <= ", comparison},
	OpGt: {" > ", comparison}, OpGe: {" >= ", comparison}, OpIn: {" in ", comparison}, OpNotIn: {" not in ", comparison},
	OpUnion: {" union ", union}, OpDiff: {" diff ", union}, OpInter: {" inter ", intersection},
	OpProduct: {" # ", cartesian}, OpRange: {"..", interval}, OpAdd: {" + ", addition},
	OpMul: {" * ", product}, OpDiv: {" / ", product}, OpMod: {" mod ", product}, OpPower: {" ^ ", power},
}

// words holds the operators that are written before a bracket.
var words = map[Op]string{
	OpForall: "forall", OpExists: "exists", OpSum: "sum", OpMinOver: "min", OpMaxOver: "max", OpUnionOver: "union all",
	OpAbs: "abs", OpCard: "card", OpMin: "min", OpMax: "max", OpAllDifferent: "alldifferent", OpClosure: "closure",
}

var comprehensions = map[Op]string{OpComprehension: "{}", OpListOver: "[]"}

// units holds what the n-ary operators are with no operands.
var units = map[Op]string{OpAnd: "true", OpOr: "false", OpAdd: "0", OpMul: "1", OpUnion: "{}"}

var reserved = strings.Fields("var int solve minimize maximize if then else endif not forall exists in card abs true false inf sup")

// IsReserved reports whether the functional dialect lets nothing have this name.
func IsReserved(name string) bool { return slices.Contains(reserved, name) }

type printer struct {
	*strings.Builder
	names map[*Decl]string
	taken map[string]bool
	// suffixes holds the last number that was put after each name.
	suffixes map[string]int
	enums    map[*Enum]string
	// fields holds the sets that the fields of each struct range over, where an expression has told them.
	fields map[string][]*Expr
	// mentioned holds the structs whose names have been written.
	mentioned []string
	// bare holds the names that an enum lists without quotes.
	bare map[member]bool
	// defined holds the name of what each OpShared means, and undefined those whose definitions are still to be written.
	defined   map[*Expr]string
	undefined []*Expr
	// whole is set for a whole model, which keeps to OPL where the dialect has two spellings.
	whole bool
}

type member struct {
	enum *Enum
	name string
}

func newPrinter() *printer {
	p := &printer{
		Builder: new(strings.Builder), bare: map[member]bool{}, defined: map[*Expr]string{},
		names: map[*Decl]string{}, taken: map[string]bool{}, suffixes: map[string]int{},
		enums: map[*Enum]string{}, fields: map[string][]*Expr{},
	}
	for _, word := range reserved {
		p.taken[word] = true
	}
	return p
}

func (p *printer) write(parts ...string) {
	for _, part := range parts {
		p.WriteString(part)
	}
}

// fresh takes and returns name, or a name like it if that is taken.
func (p *printer) fresh(name string) string {
	free := name
	for p.taken[free] {
		p.suffixes[name]++
		free = name + "_" + strconv.Itoa(p.suffixes[name])
	}
	p.taken[free] = true
	return free
}

// nameFree names what the expressions use and do not bind.
func (p *printer) nameFree(all ...*Expr) {
	bound := map[*Decl]bool{}
	var walk func(e *Expr)
	walk = func(e *Expr) {
		for _, g := range e.Gens {
			for _, local := range g.Locals {
				bound[local] = true
			}
		}
		if e.Op == OpRef && !bound[e.Decl] && p.names[e.Decl] == "" {
			p.names[e.Decl] = p.fresh(e.Decl.Name)
		}
		for child := range e.Children {
			walk(child)
		}
	}
	for _, e := range all {
		if e != nil {
			walk(e)
		}
	}
}

// expr writes e where an operator looser than least needs parentheses, and one of level next follows.
func (p *printer) expr(e *Expr, least, next level) {
	infix, isInfix := infixes[e.Op]
	own, open := atom, false
	switch {
	case e.Op == OpProduct && e.Type.Elem.Struct != "":
		p.fields[e.Type.Elem.Struct] = e.Args
		p.structName(e.Type.Elem)
		return
	case isIntegers(e):
		p.write("int")
		return
	case isInfix && len(e.Args) == 1:
		p.expr(e.Args[0], least, next)
		return
	case isInfix && len(e.Args) > 1:
		own = infix.level
	case e.Op == OpNot || e.Op == OpIf && e.Type.Kind == Bool:
		own = negation
	case e.Op == OpFraction:
		own = product
	case e.Op == OpForall || e.Op == OpExists:
		own, open = negation, next != nothing
	case e.Gens != nil && e.Op != OpComprehension && e.Op != OpListOver:
		own, open = prefix, next >= product
	case e.Op == OpNeg || e.Op == OpAbs || e.Op == OpCard || e.Op == OpInt && e.Int < 0:
		own = prefix
	}
	if own < least || open {
		p.write("(")
		defer p.write(")")
		next = nothing
	}
	if isInfix {
		p.infix(e, next)
	} else {
		p.operand(e, next)
	}
}

func (p *printer) infix(e *Expr, last level) {
	infix := infixes[e.Op]
	if len(e.Args) == 0 {
		p.write(units[e.Op])
	}
	for i, arg := range e.Args {
		least, next := infix.level+1, infix.level
		if i == len(e.Args)-1 {
			next = last
		}
		if i == 0 && infix.level != comparison && infix.level != interval && infix.level != power || e.Op == OpAnd || e.Op == OpOr {
			least = infix.level
		}
		switch {
		case i == 0:
		case e.Op == OpAdd && arg.Op == OpNeg:
			p.write(" - ")
			arg = arg.Args[0]
		case e.Op == OpAdd && arg.Op == OpInt && arg.Int < 0:
			p.write(" - ", strconv.FormatInt(arg.Int, 10)[1:])
			continue
		default:
			p.write(infix.sign)
		}
		if e.Op == OpRange && (arg.IsInf() || arg.IsSup()) {
			p.write(arg.Text)
		} else {
			p.expr(arg, least, next)
		}
	}
}

// operand writes what has no infix operator.
func (p *printer) operand(e *Expr, next level) {
	switch e.Op {
	case OpInt:
		p.write(strconv.FormatInt(e.Int, 10))
	case OpBool:
		p.write(strconv.FormatBool(e.Int != 0))
	case OpName:
		p.write(p.spelling(e.Type.Enum, e.Text))
	case OpRef:
		p.write(p.names[e.Decl])
	case OpNot:
		p.write("not ")
		if infixes[e.Args[0].Op].level == comparison {
			p.list("(", e.Args, loosest, ")")
		} else {
			p.expr(e.Args[0], negation, next)
		}
	case OpIf:
		p.list("if ", e.Args[:1], loosest, " then ")
		p.list("", e.Args[1:2], loosest, " else ")
		p.list("", e.Args[2:], loosest, " endif")
	case OpNeg:
		p.write("-")
		p.expr(e.Args[0], prefix, next)
	case OpForall, OpExists, OpSum, OpMinOver, OpMaxOver, OpUnionOver, OpComprehension, OpListOver:
		p.quantifier(e, next)
	case OpIndicator:
		p.list("(", e.Args, loosest, ")")
	case OpTuple:
		p.list("<", e.Args, union, ">")
	case OpSet:
		if e.IsListed() {
			p.list("[", e.Entries(), loosest, "]")
		} else {
			p.list("{", e.Args, loosest, "}")
		}
	case OpList:
		p.list("[", e.Args, loosest, "]")
	case OpIndex, OpImage:
		p.expr(e.Args[0], atom, atom)
		p.list("[", e.Args[1:], loosest, "]")
	case OpShared:
		p.shared(e)
	case OpText:
		p.text(e)
	case OpFraction:
		p.expr(e.Args[0], product, product)
		p.write(" * 1.0 / ")
		p.expr(e.Args[1], prefix, next)
	case OpColumn:
		p.column(e)
	case OpCall:
		p.list(e.Text+"(", e.Args, loosest, ")")
	default:
		p.list(words[e.Op]+"(", e.Args, union, ")")
	}
}

func (p *printer) list(open string, items []*Expr, least level, end string) {
	p.write(open)
	for i, item := range items {
		if i > 0 {
			p.write(", ")
		}
		p.expr(item, least, nothing)
	}
	p.write(end)
}

// column writes a field by its name, or else by the numbers of its columns.
func (p *printer) column(e *Expr) {
	tuple := e.Args[0]
	steps := []string{e.Text}
	if !slices.Contains(tuple.Type.Fields, e.Text) {
		steps = nil
		for i := range e.Type.Width() {
			steps = append(steps, fmt.Sprint(int(e.Int)+i+1))
		}
		if e.Type.Kind == Tuple {
			p.write("<")
			defer p.write(">")
		}
	}
	for i, step := range steps {
		if i > 0 {
			p.write(", ")
		}
		p.expr(tuple, atom, atom)
		p.write(".", step)
	}
}

func (p *printer) quantifier(e *Expr, next level) {
	defer p.bind(e.Gens)()
	if brackets := comprehensions[e.Op]; brackets != "" {
		p.list(brackets[:1], e.Args, loosest, " | ")
		p.generators(e.Gens, e.Filter)
		p.write(brackets[1:])
		return
	}
	p.write(words[e.Op], "(")
	p.generators(e.Gens, e.Filter)
	p.write(") ")
	if e.Op == OpForall || e.Op == OpExists {
		p.expr(e.Args[0], loosest, nothing)
	} else {
		p.expr(e.Args[0], product, next)
	}
}

// bind gives the locals names that hide no other, until its result is called.
func (p *printer) bind(gens []Generator) (release func()) {
	var bound []*Decl
	var outer []string
	var suffixes []int
	for _, g := range gens {
		for _, local := range g.Locals {
			bound, outer, suffixes = append(bound, local), append(outer, p.names[local]), append(suffixes, p.suffixes[local.Name])
			p.names[local] = p.fresh(local.Name)
		}
	}
	return func() {
		for i, local := range slices.Backward(bound) {
			delete(p.taken, p.names[local])
			p.names[local], p.suffixes[local.Name] = outer[i], suffixes[i]
		}
	}
}

func (p *printer) generators(gens []Generator, filter *Expr) {
	for i, g := range gens {
		if i > 0 {
			p.write(", ")
		}
		if g.Set.Type.Collection != 0 && len(g.Locals) > 1 {
			p.collectionPattern(g)
		} else {
			p.pattern(g.Locals, g.Set.Type.Elem)
		}
		if i+1 == len(gens) || gens[i+1].Set != g.Set {
			p.write(" in ")
			p.expr(g.Set, union, nothing)
		}
	}
	if filter != nil {
		p.write(" : ")
		p.expr(filter, loosest, nothing)
	}
}

// pattern writes the locals that share out a member of type t.
func (p *printer) pattern(locals []*Decl, t *Type) {
	names := make([]string, len(locals))
	for k, local := range locals {
		names[k] = p.names[local]
	}
	if len(names) > 1 || t.Kind != locals[0].Type.Kind {
		p.write("<", strings.Join(names, ", "), ">")
	} else {
		p.write(names[0])
	}
}

func quote(name string) string {
	quoted := []byte{'\''}
	for _, r := range name {
		switch {
		case r == '\'' || r == '\\':
			quoted = append(quoted, '\\', byte(r))
		case strconv.IsPrint(r):
			quoted = append(quoted, string(r)...)
		case r <= math.MaxUint16:
			quoted = fmt.Appendf(quoted, `\u%04x`, r)
		default:
			quoted = fmt.Appendf(quoted, `\U%08x`, r)
		}
	}
	return string(quoted) + "'"
}

func isIntegers(e *Expr) bool {
	return e.Op == OpRange && e.Args[0].IsInf() && e.Args[1].IsSup()
}
