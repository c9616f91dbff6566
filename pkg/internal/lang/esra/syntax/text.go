package syntax

import (
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

var escapes = map[byte]byte{'n': '\n', 't': '\t', '"': '"', '\\': '\\'}

// text reads a string in double quotes into its pieces, and the expressions between them.
func (b *builder) text(quoted source.Span) *Expr {
	e := &Expr{Op: OpText, Span: quoted}
	var piece strings.Builder
	endPiece := func() {
		e.Args = append(e.Args, &Expr{Op: OpPiece, Span: quoted, Text: piece.String()})
		piece.Reset()
	}
	text, end := b.file.Text, int(quoted.End)-1
	for at := int(quoted.Start) + 1; at < end; at++ {
		if text[at] != '\\' {
			piece.WriteByte(text[at])
			continue
		}
		at++
		if escaped, ok := escapes[text[at]]; ok {
			piece.WriteByte(escaped)
			continue
		}
		if text[at] != '(' {
			b.errors.Errorf(b.file.Span(at-1, at), `this is not an escape: those are \(E), \n, \t, \" and \\`)
			break
		}
		length := closingParenthesis(text[at:end])
		if length < 0 {
			b.errors.Errorf(b.file.Span(at-1, at+1), `this \( is not closed with )`)
			break
		}
		endPiece()
		e.Args = append(e.Args, b.embedded(at+1, at+length))
		at += length
	}
	endPiece()
	return e
}

// closingParenthesis returns the offset of the one that closes the first, or -1. Quoted names do not count.
func closingParenthesis(text string) int {
	depth, quoted := 0, false
	for at := 0; at < len(text); at++ {
		switch c := text[at]; {
		case c == '\\':
			at++
		case c == '\'':
			quoted = !quoted
		case quoted:
		case c == '(':
			depth++
		case c == ')':
			if depth--; depth == 0 {
				return at
			}
		}
	}
	return -1
}

// embedded reads the expression that stands between two offsets.
func (b *builder) embedded(start, end int) *Expr {
	file := b.file
	e, err := ParseExpr(&source.File{
		Name: file.Name, Text: file.Text[start:end],
		Outer: func(offset int) (*source.File, int) { return file, start + offset },
	})
	if err != nil {
		b.errors.Add(err)
		return &Expr{Op: OpPiece}
	}
	return e
}
