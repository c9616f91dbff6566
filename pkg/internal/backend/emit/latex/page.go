// Package latex typesets the user's own ESRA or BUP model as mathematics. It works from the untyped trees,
// which keep what was written, and breaks the lines itself, so that indentation shows a formula's structure.
// The result needs only amsmath, amssymb and the Computer Modern fonts.
package latex

import (
	"bufio"
	"fmt"
	"io"
)

// The widths of a line, in ems. A fragment's is that of the article class.
const (
	documentWidth = 46
	fragmentWidth = 34
)

const preamble = `\documentclass{article}
\usepackage[a4paper,textwidth=46em,vmargin=25mm]{geometry}
\usepackage{amsmath,amssymb}
\begin{document}
`

// Each line is a paragraph, so pages break between lines, and TeX can still break one that is too wide.
const opening = `% Needs the packages amsmath and amssymb.
\par\begingroup\raggedright\parskip=2pt\lineskiplimit=2pt\lineskip=2pt
\def\esraline#1#2{\noindent\hangindent=#1em\advance\hangindent3em\hspace*{#1em}$\displaystyle#2$\par}
`

// A page fills lines with boxes. Its writer keeps the first error for Flush.
type page struct {
	out *bufio.Writer
	// width is what a line holds. margin is where the current line began, and column how far it has come.
	width, margin, column float64
}

// write sets the sections one below the other, with a little space between them.
func write(w io.Writer, sections [][]box, fragment bool) error {
	p := &page{out: bufio.NewWriter(w), width: fragmentWidth}
	if !fragment {
		p.width = documentWidth
		p.put(preamble)
	}
	p.put(opening)
	for _, section := range sections {
		for _, b := range section {
			p.begin(0)
			p.set(b)
			p.put("}\n")
		}
		if len(section) > 0 {
			p.put("\\medskip\n")
		}
	}
	p.put("\\endgroup\n")
	if !fragment {
		p.put("\\end{document}\n")
	}
	return p.out.Flush()
}

func (p *page) put(tex string) { _, _ = p.out.WriteString(tex) }

func (p *page) begin(indent float64) {
	p.margin = min(indent, p.width/2)
	p.column = p.margin
	p.put(fmt.Sprintf(`\esraline{%.1f}{`, p.margin))
}

// newline starts with an empty atom, so that an operator after it keeps the space on its right.
func (p *page) newline(indent float64) {
	p.put("}\n")
	if p.margin == 0 && indent > 0 {
		p.put("\\nobreak\n") // a heading stays on the page of its first line
	}
	p.begin(indent)
	p.put("{}")
}

// fits leaves room for the brackets and commas that may follow, and for errors in the estimate.
func (p *page) fits(width float64) bool { return p.column+width <= p.width-2.5 }

func (p *page) set(b box) {
	if b.parts == nil {
		if p.column+b.width > p.width && p.column > p.margin {
			p.newline(p.margin)
		}
		p.put(b.tex)
		p.column += b.width
		return
	}
	// Later lines align with the box's start, unless that is far into the line.
	indent := min(p.column, p.margin+3) + b.indent
	whole := p.fits(b.width)
	for i, part := range b.parts {
		switch {
		case i == 0:
		case whole || b.breaks == never || b.breaks == asNeeded && p.fits(b.gap.width+part.width):
			p.put(b.gap.tex)
			p.column += b.gap.width
		default:
			p.newline(indent)
		}
		p.set(part)
	}
}
