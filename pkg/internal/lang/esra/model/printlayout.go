package model

import (
	"strings"
	"unicode/utf8"
)

const (
	step      = "  "
	lineWidth = 100
)

// capture returns what work writes, and leaves the text so far as it is.
func (p *printer) capture(work func()) string {
	outer := p.Builder
	p.Builder = new(strings.Builder)
	defer func() { p.Builder = outer }()
	work()
	return p.String()
}

// statement writes a constraint on lines of its own, with the body of a forall indented below it.
func (p *printer) statement(e *Expr, indent string) {
	if e.Op != OpForall {
		p.line(indent, func() { p.expr(e, loosest, nothing) })
		return
	}
	defer p.bind(e.Gens)()
	p.line(indent, func() {
		p.write("forall(")
		p.generators(e.Gens, e.Filter)
		p.write(")")
	})
	body := e.Args[0]
	if body.Op != OpAnd || len(body.Args) < 2 {
		p.write("\n")
		p.statement(body, indent+step)
		return
	}
	p.write(" {\n")
	p.statements(body, indent+step)
	p.write(indent, "}")
}

func (p *printer) statements(e *Expr, indent string) {
	for _, conjunct := range Conjuncts(e) {
		p.statement(conjunct, indent)
		p.write(";\n")
	}
}

// line writes what work does, folded where it is too long.
func (p *printer) line(indent string, work func()) {
	text, next := p.capture(work), indent+step+step
	for {
		at := fold(text, max(lineWidth-len(indent), lineWidth/2))
		if p.write(indent, text[:at]); at == len(text) {
			return
		}
		p.write("\n")
		text, indent = text[at+1:], next
	}
}

// fold returns the place of the space at which text is best broken, or its length if it fits or has none.
// The best space is inside the fewest brackets, and before the loosest operator.
func fold(text string, width int) int {
	best, least := len(text), 0
	depth, column, quoted := 0, 0, false
	for at := 0; at < len(text); at++ {
		if utf8.RuneStart(text[at]) {
			column++
		}
		if column > width && best < len(text) {
			return best
		}
		switch c := text[at]; {
		case quoted && c == '\\':
			at++
		case c == '\'':
			quoted = !quoted
		case quoted:
		case c == '(' || c == '[' || c == '{':
			depth++
		case c == ')' || c == ']' || c == '}':
			depth--
		case c == ' ' && column > width/4:
			if cost := depth*int(comparison) + int(tightness(text[at:])); best == len(text) || cost <= least {
				best, least = at, cost
			}
		}
	}
	return len(text)
}

// tightness returns the level of the operator that text starts with.
func tightness(text string) level {
	for _, op := range []Op{OpIff, OpImplies, OpOr, OpAnd, OpEq, OpNe, OpLe, OpGe, OpAdd, OpMul} {
		if strings.HasPrefix(text, infixes[op].sign) {
			return infixes[op].level
		}
	}
	if strings.HasPrefix(text, " : ") || strings.HasPrefix(text, " | ") {
		return loosest
	}
	return atom
}
