package tree

import (
	"strconv"
	"strings"
)

// Format returns source text that reads back to defs. A symbol whose name would hide another gets a number.
func Format(defs []*Def) string {
	p := newPrinter()
	for i, d := range defs {
		if i > 0 {
			p.write("\n")
		}
		p.def(d)
	}
	return p.text.String()
}

// String returns the type as it is written.
func (t Type) String() string {
	name := [...]string{Int: "int", Bool: "bool", Set: "set", Var: "vint", Cstr: "cstr"}[t.Kind]
	if t.Array {
		return name + "[]"
	}
	return name
}

// Signature returns the name and parameters of d as they are written.
func (d *Def) Signature() string {
	p := newPrinter()
	p.write(d.Name)
	p.params(d.Params)
	return p.text.String()
}

type printer struct {
	text  strings.Builder
	depth int
	names map[*Symbol]string
	taken map[string]bool
	scope []binding
}

// A binding remembers what a symbol was called before, for one that is bound inside its own scope.
type binding struct {
	symbol *Symbol
	outer  string
}

func newPrinter() *printer {
	return &printer{names: map[*Symbol]string{}, taken: map[string]bool{}}
}

func (p *printer) write(parts ...string) {
	for _, part := range parts {
		p.text.WriteString(part)
	}
}

func (p *printer) indent() { p.write(strings.Repeat("  ", p.depth)) }

func (p *printer) unusedName(s *Symbol) string {
	name := s.Name
	for n := 2; p.taken[name]; n++ {
		name = s.Name + strconv.Itoa(n)
	}
	return name
}

func (p *printer) bind(s *Symbol, name string) {
	p.scope = append(p.scope, binding{s, p.names[s]})
	p.names[s], p.taken[name] = name, true
}

// unbind ends the scope of all but the first n symbols.
func (p *printer) unbind(n int) {
	for len(p.scope) > n {
		last := p.scope[len(p.scope)-1]
		delete(p.taken, p.names[last.symbol])
		p.names[last.symbol] = last.outer
		p.scope = p.scope[:len(p.scope)-1]
	}
}

func (p *printer) name(s *Symbol) string {
	if name := p.names[s]; name != "" {
		return name
	}
	return s.Name
}

func (p *printer) params(params []*Symbol) {
	p.write("(")
	for i, s := range params {
		if i > 0 {
			p.write(", ")
		}
		p.bind(s, p.unusedName(s))
		p.write(s.Type.String(), " ", p.name(s))
		if s.ZeroOne {
			p.write(" :: Bool")
		}
	}
	p.write(")")
}

func (p *printer) annotations(names []string) {
	for _, name := range names {
		p.write(" :: ", name)
	}
}

func (p *printer) heading(word, name string, annotations []string) {
	p.write("  ", word)
	if name != "" {
		p.write("(", name, ")")
	}
	p.annotations(annotations)
	p.write(" ")
}

func (p *printer) def(d *Def) {
	defer p.unbind(0)
	p.write("def ", d.Name)
	p.params(d.Params)
	p.annotations(d.Annotations)
	p.write(" {\n")
	p.depth = 1
	for _, c := range d.Checkers {
		p.heading("checker", c.Name, c.Annotations)
		p.write("{ ")
		p.expr(c.Holds, loosest)
		p.write(" }\n")
	}
	for _, prop := range d.Propagators {
		p.heading("propagator", prop.Name, prop.Annotations)
		p.block(prop.Body)
	}
	p.write("}\n")
}

func (p *printer) block(body []*Instr) {
	defer p.unbind(len(p.scope))
	p.write("{\n")
	p.depth++
	for _, in := range body {
		p.indent()
		p.instr(in)
	}
	p.depth--
	p.indent()
	p.write("}\n")
}

func (p *printer) body(body []*Instr) {
	if len(body) == 1 && (body[0].Action == Narrow || body[0].Action == Fail) {
		p.instr(body[0])
		return
	}
	p.block(body)
}

func (p *printer) instr(in *Instr) {
	switch in.Action {
	case Narrow:
		p.expr(in.Var, atom)
		p.write(" in ")
		p.expr(in.Expr, loosest)
		p.write(";\n")
	case Fail:
		p.write("fail;\n")
	case When:
		p.expr(in.Expr, connective)
		p.write(" -> ")
		p.body(in.Body)
	case Once:
		p.enclosed("once(", in.Expr, ") ")
		p.body(in.Body)
	case Forall:
		defer p.unbind(len(p.scope))
		p.write("forall(")
		p.generator(in.Symbol, in.Expr)
		p.write(") ")
		p.body(in.Body)
	case Block:
		p.block(in.Body)
	case Post:
		p.enclosed("post(", in.Expr, "")
		if in.Name != "" {
			p.write(", ", in.Name)
		}
		p.write(");\n")
	case Let:
		p.let(in)
	}
}

func (p *printer) let(in *Instr) {
	name, outer := p.unusedName(in.Symbol), len(p.scope)
	p.write(in.Symbol.Type.String(), " ", name)
	if len(in.Params) > 0 {
		p.params(in.Params)
	}
	if in.Expr == nil {
		if in.Symbol.ZeroOne {
			p.write(" :: Bool")
		}
		p.write(" := freshvint;\n")
	} else {
		p.enclosed(" := ", in.Expr, ";\n")
	}
	p.unbind(outer)
	p.bind(in.Symbol, name)
}
