package model

import (
	"slices"
	"strings"
	"unicode"
)

// Format returns m in the functional dialect. The domains of a relational model share their names only
// if the model lists them all: one that the data gives becomes an enum of its own.
func Format(m *Model) string {
	enum, names := listedNames(m)
	return FormatSharing(m, enum, names)
}

// FormatSharing is like Format, but declares one enum with these names, of which the domains are subsets.
// With a nil enum, each set that brings names into being is an enum.
func FormatSharing(m *Model, shared *Enum, names []string) string {
	p := newPrinter()
	p.whole = true
	for _, t := range m.Structs {
		p.taken[t.Struct] = true
	}
	// The user's names go first, so that only helpers are renamed.
	for _, rank := range []func(*Decl) bool{
		func(d *Decl) bool { return !d.Helper && !IsReserved(d.Name) },
		func(d *Decl) bool { return d.Helper || IsReserved(d.Name) },
	} {
		for _, d := range m.Decls {
			if rank(d) {
				p.names[d] = p.fresh(d.Name)
			}
		}
	}
	if shared != nil {
		p.enums[shared] = p.fresh(shared.Name)
		p.line("", func() {
			p.write("enum ", p.enums[shared], " ")
			p.members(shared, names)
		})
		p.write(";\n")
	}
	for _, d := range m.Decls {
		if d.Enum != nil && p.enums[d.Enum] == "" {
			p.enums[d.Enum] = p.names[d]
		}
	}
	p.sections(m, shared != nil)
	return p.String()
}

// sections writes the parts of m, and each struct just before its first use.
func (p *printer) sections(m *Model, shared bool) {
	type section struct {
		text    string
		structs []string
	}
	var sections []section
	add := func(work func()) {
		p.mentioned = nil
		text := p.capture(work)
		sections = append(sections, section{text, p.mentioned})
	}
	for i, d := range m.Decls {
		add(func() {
			if i > 0 && d.Role != m.Decls[i-1].Role {
				p.write("\n")
			}
			if i == 0 || d.Note != m.Decls[i-1].Note || d.Helper && d.Span != m.Decls[i-1].Span {
				p.comments("", d.Note)
			}
			p.line("", func() { p.declaration(d, d.Enum != nil && !shared) })
			p.write(";\n")
		})
	}
	unwritten := map[string]*Type{}
	add(func() {
		for _, t := range m.Structs {
			unwritten[t.Struct], p.mentioned = t, append(p.mentioned, t.Struct)
		}
		if len(m.Decls) > 0 {
			p.write("\n")
		}
		p.goal(m)
		for i, d := range m.Displays {
			if i == 0 {
				p.write("\n")
			}
			p.comments("", d.Note)
			if d.Expr.Op == OpText {
				p.display(d) // a string cannot be folded
			} else {
				p.line("", func() { p.display(d) })
			}
			p.write(";\n")
		}
	})
	add(p.definitions)
	last := len(sections) - 1
	sections[last-1], sections[last] = sections[last], sections[last-1]
	var write func(s section)
	write = func(s section) {
		for _, name := range s.structs {
			if t := unwritten[name]; t != nil {
				delete(unwritten, name)
				add(func() { p.structure(t) })
				write(sections[len(sections)-1])
			}
		}
		p.write(s.text)
	}
	for _, s := range sections {
		write(s)
	}
}

func (p *printer) structName(t *Type) {
	p.mentioned = append(p.mentioned, t.Struct)
	p.write(t.Struct)
}

// FormatDecl returns the declaration of d in the functional dialect, with no semicolon.
func FormatDecl(d *Decl) string {
	p := newPrinter()
	p.names[d] = p.fresh(d.Name)
	p.nameFree(slices.Concat([]*Expr{d.Domain, d.Codomain, d.Out, d.In, d.Sizes, d.Value}, d.Index)...)
	p.declaration(d, d.Enum != nil)
	return p.String()
}

// listedNames returns all the names of a relational model, if the model lists them.
func listedNames(m *Model) (enum *Enum, names []string) {
	var collect func(e *Expr)
	seen := map[string]bool{}
	collect = func(e *Expr) {
		if e.Op == OpName && !seen[e.Text] {
			seen[e.Text], enum, names = true, e.Type.Enum, append(names, e.Text)
		}
		for child := range e.Children {
			collect(child)
		}
	}
	for _, d := range m.Decls {
		if !m.Relational || d.Enum != nil && d.Value == nil {
			return nil, nil
		}
		if d.Enum != nil {
			collect(d.Value)
		}
	}
	return enum, names
}

// awkward holds the words that cannot be told from an operator or a declaration wherever a name may stand.
var awkward = strings.Fields("sum min max union diff inter mod all ordered subject to display enum range struct include nat")

// members lists an enum. A name that is written bare is taken from then on, so that no local hides it.
func (p *printer) members(enum *Enum, names []string) {
	spelt := make([]string, len(names))
	for i, name := range names {
		odd := strings.IndexFunc(name, func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) })
		if odd < 0 && name != "" && !unicode.IsDigit([]rune(name)[0]) && !p.taken[name] && !slices.Contains(awkward, name) {
			p.bare[member{enum, name}], p.taken[name] = true, true
		}
		spelt[i] = p.spelling(enum, name)
	}
	p.write("{", strings.Join(spelt, ", "), "}")
}

func (p *printer) spelling(enum *Enum, name string) string {
	if p.bare[member{enum, name}] {
		return name
	}
	return quote(name)
}

// comments writes notes so that no line of theirs can end the comment.
func (p *printer) comments(indent string, notes ...string) {
	for _, note := range notes {
		for line := range strings.FieldsFuncSeq(note, unicode.IsControl) {
			p.write(indent, "// ", line, "\n")
		}
	}
}

func (p *printer) declaration(d *Decl, enum bool) {
	switch {
	case enum && d.Type.Elem.Kind == Name && d.Value == nil:
		p.write("enum ", p.names[d], " ...")
		return
	case enum && d.Value != nil && d.Value.Op == OpSet && d.Type.Elem.Kind == Name &&
		!slices.ContainsFunc(d.Value.Args, func(e *Expr) bool { return e.Op != OpName }):
		p.write("enum ", p.names[d], " ")
		names := make([]string, len(d.Value.Args))
		for i, name := range d.Value.Args {
			names[i] = name.Text
		}
		p.members(d.Enum, names)
		return
	case d.Role == Variable:
		p.write("var ")
	}
	within := p.shape(d)
	p.write(" ", p.names[d])
	if d.Value != nil && d.Value.Op == OpFormula {
		p.formula(d.Value)
		return
	}
	if len(d.Index) > 0 {
		p.list("[", d.Index, union, "]")
	}
	if within != nil {
		p.list(" in ", []*Expr{within}, union, "")
	}
	if d.Range && d.Value != nil && p.whole {
		p.list(" ", []*Expr{d.Value}, loosest, "")
	} else if d.Value != nil && !d.IsComputed() {
		p.list(" = ", []*Expr{d.Value}, loosest, "")
	} else if d.Role == Constant {
		p.write(" = ...")
	}
}

var runs = map[Shape]string{Prefix: "prefix(", Suffix: "suffix(", Subrange: "subrange("}

var arrows = map[Shape]string{Mapping: "->", Partial: "+>", Relation: "#"}

// shape writes what stands before the name. It returns the domain if that must come after it.
func (p *printer) shape(d *Decl) (within *Expr) {
	t := d.Type
	if t.Kind == Array {
		t = t.Elem
	}
	switch {
	case d.Range:
		p.write("range")
	case t.Collection != 0:
		p.collection(d)
	case d.Shape == Member && d.Domain != nil && isBooleans(d.Domain):
		p.write("bool")
	case d.Shape == Member && (d.Domain == nil || t.Kind == Int && d.Domain.Op != OpRef || t.Struct != "" && d.Domain.Type.Elem.Struct == ""):
		p.typeSet(t, true)
		return d.Domain
	case d.Shape == Member:
		p.side(d.Domain)
	case d.Shape == Subset:
		if p.write("{"); d.Domain == nil {
			p.typeSet(t.Elem, false)
		} else {
			p.expr(d.Domain, union, nothing)
		}
		if p.write("}"); d.Out != nil {
			p.list("[", []*Expr{d.Out}, interval, "]")
		}
	case runs[d.Shape] != "":
		p.list(runs[d.Shape], []*Expr{d.Domain}, union, ")")
	default:
		p.side(d.Domain)
		p.arrow(d)
		p.side(d.Codomain)
	}
	return nil
}

func (p *printer) arrow(d *Decl) {
	if d.Out == nil && d.In == nil {
		p.write(arrows[d.Shape])
		return
	}
	if p.write(" ["); d.Out != nil {
		p.expr(d.Out, interval, nothing)
	}
	if p.write(arrows[d.Shape]); d.In != nil {
		p.expr(d.In, interval, nothing)
	}
	p.write("] ")
}

func isBooleans(set *Expr) bool { return set.Op == OpRange && set.Type.Elem.Boolean }

func (p *printer) side(set *Expr) {
	if isBooleans(set) {
		p.write("bool")
		return
	}
	word := set.Op == OpRef && !slices.Contains([]string{"include", "enum", "range", "struct"}, p.names[set.Decl])
	if !word && !isIntegers(set) && (set.Op != OpProduct || set.Type.Elem.Struct == "") {
		p.write("(")
		defer p.write(")")
	}
	p.expr(set, union, nothing)
}

// typeSet writes the set of all the values of a type.
func (p *printer) typeSet(t *Type, side bool) {
	if t.Kind == Name && p.enums[t.Enum] != "" {
		p.write(p.enums[t.Enum])
		return
	}
	if t.Struct != "" {
		p.structName(t)
		return
	}
	if t.Denominator != nil {
		t = IntType
	}
	if t.Kind != Tuple {
		p.write(t.String())
		return
	}
	if side {
		p.write("(")
		defer p.write(")")
	}
	for i, part := range t.Parts {
		if i > 0 {
			p.write(" # ")
		}
		p.typeSet(part, true)
	}
}

func (p *printer) structure(t *Type) {
	p.write("struct ", t.Struct, " {")
	sets := p.fields[t.Struct]
	for i, field := range t.Fields {
		if p.write(" "); sets == nil {
			p.typeSet(t.Parts[i], true)
		} else {
			p.side(sets[i])
		}
		p.write(" ", field, ";")
	}
	p.write(" };\n")
}

func (p *printer) goal(m *Model) {
	p.comments("", m.ObjectiveNote)
	switch {
	case m.Objective == nil:
		p.write("solve {\n")
	case m.Maximize:
		p.objective("maximize", m.Objective)
	default:
		p.objective("minimize", m.Objective)
	}
	var last Constraint
	for _, c := range m.Constraints {
		// A declaration that is printed with its multiplicities states them itself.
		if c.Of != nil && p.names[c.Of] != "" && (c.Of.Out != nil || c.Of.In != nil) {
			continue
		}
		if !c.Structural || c.Span != last.Span || !slices.Equal(c.Notes, last.Notes) {
			p.comments(step, c.Notes...)
		}
		last = c
		p.statements(c.Expr, step)
	}
	p.write("};\n")
}

func (p *printer) objective(sense string, e *Expr) {
	p.write(sense, "\n")
	p.line(step, func() { p.expr(e, loosest, nothing) })
	p.write("\nsubject to {\n")
}

func (p *printer) display(d Display) {
	defer p.bind(d.Gens)()
	if p.write("display"); d.Gens != nil {
		p.write("(")
		p.generators(d.Gens, d.Filter)
		p.write(")")
	}
	p.list(" ", []*Expr{d.Expr}, loosest, "")
}
