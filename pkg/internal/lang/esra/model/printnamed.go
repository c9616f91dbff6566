package model

import (
	"slices"
	"strings"
)

// shared writes an OpShared as a use of a definition, which definitions will write.
func (p *printer) shared(e *Expr) {
	if p.defined[e.Means] == "" {
		p.defined[e.Means] = p.fresh(e.Text)
		p.undefined = append(p.undefined, e.Means)
	}
	p.write(p.defined[e.Means])
	p.parameters(freeLocals(e.Means))
}

func (p *printer) parameters(locals []*Decl) {
	names := make([]string, len(locals))
	for i, local := range locals {
		names[i] = p.names[local]
	}
	if len(names) > 0 {
		p.write("(", strings.Join(names, ", "), ")")
	}
}

// definitions writes those that have been used so far, and those that they use.
func (p *printer) definitions() {
	for ; len(p.undefined) > 0; p.undefined = p.undefined[1:] {
		body := p.undefined[0]
		locals := freeLocals(body)
		release := p.bind([]Generator{{Locals: locals}})
		p.line("", func() {
			p.write("define ", p.defined[body])
			p.parameters(locals)
			p.list(" = ", []*Expr{body}, loosest, "")
		})
		p.write(";\n")
		release()
	}
}

// freeLocals returns those that e mentions and does not bind, in order of first mention.
func freeLocals(e *Expr) (free []*Decl) {
	var walk func(e *Expr, bound []*Decl)
	walk = func(e *Expr, bound []*Decl) {
		for _, g := range e.Gens {
			bound = slices.Concat(bound, g.Locals)
		}
		if e.Op == OpRef && e.Decl.Role == Local && !slices.Contains(bound, e.Decl) && !slices.Contains(free, e.Decl) {
			free = append(free, e.Decl)
		}
		for child := range e.Children {
			walk(child, bound)
		}
	}
	walk(e, nil)
	return free
}

var textEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\t", `\t`)

func (p *printer) text(e *Expr) {
	p.write(`"`)
	for _, part := range e.Args {
		if part.Op == OpText {
			p.write(textEscapes.Replace(part.Text))
		} else {
			p.list(`\(`, []*Expr{part}, loosest, ")")
		}
	}
	p.write(`"`)
}

// formula writes what follows the name of an array that is given by one.
func (p *printer) formula(e *Expr) {
	defer p.bind(e.Gens)()
	for _, g := range e.Gens {
		p.write("[")
		p.generators([]Generator{g}, nil)
		p.write("]")
	}
	p.list(" = ", e.Args, loosest, "")
}
