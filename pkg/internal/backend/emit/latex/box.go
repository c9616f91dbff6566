package latex

import (
	"math"
	"strings"
)

// A glyph is a piece of math-mode TeX that no line break divides, with an estimate of its width in ems.
type glyph struct {
	tex   string
	width float64
}

// A breaking says where a box that is too wide for its line is broken.
type breaking uint8

const (
	never      breaking = iota // only inside its parts
	asNeeded                   // before each part that does not fit
	everywhere                 // before every part
)

// A box is a glyph, or parts in sequence. Its width is then that of all of them on one line.
type box struct {
	glyph
	parts  []box
	breaks breaking
	// gap stands between two parts on one line, and indent before a part on a new line.
	gap    glyph
	indent float64
	// tall marks a box with a large operator in it, which wants larger brackets.
	tall bool
}

var space = glyph{`\ `, 0.35}

func symbol(tex string, width float64) box { return box{glyph: glyph{tex, width}} }

// operator is an infix sign with the space around it.
func operator(tex string) box { return symbol(" "+tex+" ", 1.35) }

func keyword(word string) box { return symbol(`\mathbf{`+word+`}`, 0.58*float64(len(word))) }

func function(word string) box { return symbol(`\mathrm{`+word+`}`, 0.55*float64(len(word))) }

// infixWord is an operator that is spelt out. Its spaces are explicit, because TeX drops an operator's in a subscript.
func infixWord(word string) box {
	return symbol(`\;\mathrm{`+word+`}\;`, 0.55*float64(len(word)+1))
}

func join(breaks breaking, gap glyph, indent float64, parts []box) box {
	if len(parts) == 1 {
		return parts[0]
	}
	b := box{parts: parts, breaks: breaks, gap: gap, indent: indent}
	for i, part := range parts {
		b.width, b.tall = b.width+part.width, b.tall || part.tall
		if i > 0 {
			b.width += gap.width
		}
	}
	return b
}

func row(parts ...box) box { return join(never, glyph{}, 0, parts) }

func words(parts ...box) box { return join(never, space, 0, parts) }

// hang puts a body after its head, or else indented below it.
func hang(head, body box) box { return join(asNeeded, space, 1.5, []box{head, body}) }

// lines puts each part on a line of its own.
func lines(indent float64, parts ...box) box {
	return join(everywhere, glyph{width: math.Inf(1)}, indent, parts)
}

// commas lists items, as many to a line as fit.
func commas(items []box) box {
	for i := 0; i < len(items)-1; i++ {
		items[i] = row(items[i], symbol(", ", 0.45))
	}
	return join(asNeeded, glyph{}, 0, items)
}

// infix joins operands by one sign. A line breaks before the sign.
func infix(breaks breaking, sign box, operands ...box) box {
	for i := 1; i < len(operands); i++ {
		operands[i] = row(sign, operands[i])
	}
	return join(breaks, glyph{}, 0, operands)
}

// fence puts b in brackets. They have a fixed size, because \left and \right cannot span lines.
func fence(left string, b box, right string) box {
	if b.tall {
		return row(symbol(`\Bigl`+left, 0.67), b, symbol(`\Bigr`+right, 0.67))
	}
	return row(symbol(left, 0.5), b, symbol(right, 0.5))
}

func parens(b box) box { return fence("(", b, ")") }

func apply(callee box, args []box) box { return row(callee, parens(commas(args))) }

// such follows b with a bar and a condition.
func such(b, condition box) box { return infix(asNeeded, symbol(`\,\mid\,`, 1.15), b, condition) }

func typed(names, set box) box {
	return join(asNeeded, glyph{}, 1.5, []box{names, row(symbol(" : ", 0.85), set)})
}

func interval(from, to box) box { return infix(asNeeded, symbol(` \ldots `, 1.5), from, to) }

// script returns b as a subscript or superscript, after mark. It fails if b is too large to be read there,
// which also keeps TeX's groups shallow.
func script(mark string, b box) (box, bool) {
	if b.tall || b.width > 22 {
		return box{}, false
	}
	var tex strings.Builder
	b.flatten(&tex)
	return symbol(mark+"{"+tex.String()+"}", 0.7*b.width), true
}

func (b box) flatten(tex *strings.Builder) {
	tex.WriteString(b.tex)
	for i, part := range b.parts {
		if i > 0 {
			tex.WriteString(b.gap.tex)
		}
		part.flatten(tex)
	}
}

// large sets a sign such as \sum with its bindings below it, or beside it if they are long.
func large(sign string, bindings, body box) box {
	head := row(symbol(sign, 1.8), parens(bindings))
	if below, ok := script("_", bindings); ok {
		head = symbol(sign+below.tex+" ", max(1.8, 0.85*below.width))
	}
	head.tall = true
	return join(asNeeded, glyph{}, 1.5, []box{head, body})
}

func forall(bindings box) box { return row(symbol(`\forall `, 0.56), parens(bindings)) }

func negation(b box) box { return row(symbol(`\lnot `, 0.67), b) }

func minus(b box) box { return row(symbol("{-}", 0.78), b) }

func truth(value int64) box {
	if value == 0 {
		return function("false")
	}
	return function("true")
}

// choice is an if with a condition and one or two branches.
func choice(parts []box) box {
	for i, word := range []string{"if", "then", "else"}[:len(parts)] {
		parts[i] = words(keyword(word), parts[i])
	}
	return join(everywhere, space, 0, parts)
}

func each[T any](items []T, set func(T) box) []box {
	boxes := make([]box, len(items))
	for i, item := range items {
		boxes[i] = set(item)
	}
	return boxes
}
