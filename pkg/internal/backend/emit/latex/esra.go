package latex

import (
	"io"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
)

// An esraSetter sets both dialects in the notation of the relational one.
type esraSetter struct {
	greek map[string]string
	// uses has what the checker made of each identifier, and closures the R of each R*(a, b).
	uses     map[source.Span]*model.Expr
	closures map[source.Span]bool
	types    map[source.Span]*model.Type
	// exact has the divisions that do not round.
	exact map[source.Span]bool
}

// ESRA writes tree, of which checked is the typed form. A fragment has no preamble.
func ESRA(w io.Writer, tree *syntax.Model, checked *model.Model, fragment bool) error {
	s := &esraSetter{
		greek: greekNames(tree.Constraint.Span.File.Text),
		uses:  map[source.Span]*model.Expr{}, closures: map[source.Span]bool{}, types: map[source.Span]*model.Type{},
	}
	s.exact = checked.Exact
	s.surveyModel(checked)
	includes := each(tree.Includes, func(i syntax.Include) box { return include(i.Path) })
	return write(w, [][]box{includes, s.declarations(tree.Decls), s.goal(tree), each(tree.Displays, s.display)}, fragment)
}

func (s *esraSetter) surveyModel(m *model.Model) {
	seen := map[*model.Expr]bool{nil: true}
	var survey func(...*model.Expr)
	survey = func(all ...*model.Expr) {
		for _, e := range all {
			if seen[e] {
				continue
			}
			at := e.Span.Written()
			seen[e], s.types[at] = true, e.Type
			switch e.Op {
			case model.OpRef, model.OpName:
				s.uses[at] = e
			case model.OpClosure:
				s.closures[at] = true
			}
			survey(slices.Collect(e.Children)...)
			if e.Op == model.OpShared {
				survey(e.Means)
			}
		}
	}
	for _, d := range m.Decls {
		survey(d.Domain, d.Codomain, d.Out, d.In, d.Sizes, d.Value)
		survey(d.Index...)
	}
	for _, c := range m.Constraints {
		survey(c.Expr)
	}
	survey(m.Objective)
	for _, d := range m.Displays {
		survey(&model.Expr{Gens: d.Gens, Filter: d.Filter}, d.Expr)
	}
}

// declarations sets those that were declared with one type together.
func (s *esraSetter) declarations(decls []*syntax.Decl) []box {
	var all []box
	for len(decls) > 0 {
		d, n := decls[0], 1
		for n < len(decls) && together(d, decls[n]) {
			n++
		}
		b, word := commas(each(decls[:n], s.definition)), "dom"
		if d.Kind == syntax.Plain {
			if b, word = typed(b, s.shape(d)), "cst"; d.Role == model.Variable {
				word = "var"
			}
		}
		if d.Kind == syntax.Definition {
			word = "def"
		}
		all = append(all, row(symbol(`\makebox[2.6em][l]{\textbf{`+word+`}}`, 2.6), b))
		decls = decls[n:]
	}
	return all
}

func together(d, next *syntax.Decl) bool {
	if d.Kind != syntax.Plain {
		return d.Kind != syntax.Struct && next.Kind == d.Kind && d.Value == nil && next.Value == nil
	}
	return next.Domain == d.Domain && d.Index == nil && next.Index == nil
}

func (s *esraSetter) definition(d *syntax.Decl) box {
	var value box
	switch {
	case d.Kind == syntax.Struct:
		value = parens(commas(each(d.Fields, func(f *syntax.Decl) box { return typed(s.name(f.Name), s.term(f.Domain)) })))
	case d.Value == nil:
		return s.name(d.Name)
	case d.Kind == syntax.Definition:
		head := s.name(d.Name)
		if d.Parameters != nil {
			head = apply(callee(d.Name), each(d.Parameters, s.local))
		}
		return row(head, operator(`\mathrel{:=}`), s.named(d.Value))
	case d.Value.Op == model.OpFormula:
		indices := each(d.Value.Gens, func(g syntax.Generator) box { return s.local(g.Patterns[0]) })
		return row(apply(s.name(d.Name), indices), operator("="), s.named(d.Value.Args[0]))
	default:
		value = s.term(d.Value)
	}
	return row(s.name(d.Name), operator("="), value)
}

var runs = map[model.Shape]string{model.Prefix: "prefix", model.Suffix: "suffix", model.Subrange: "subrange"}

var arrows = map[model.Shape]string{model.Mapping: `\longrightarrow`, model.Partial: `\nrightarrow`, model.Relation: `\times`}

// shape sets the type of a constant or variable. An array is a function of its indices.
func (s *esraSetter) shape(d *syntax.Decl) box {
	side := func(e *syntax.Expr) box { return s.operand(e, ranging) }
	var b box
	switch {
	case d.Collection != 0 && d.Out != nil:
		b = row(function(d.Collection.String()), parens(commas([]box{s.term(d.Domain), s.term(d.Out)})))
	case d.Collection != 0:
		b = row(function(d.Collection.String()), parens(s.term(d.Domain)))
	case arrows[d.Shape] != "":
		b = infix(asNeeded, s.arrow(d), side(d.Domain), side(d.Codomain))
	case runs[d.Shape] != "":
		b = row(function(runs[d.Shape]), parens(s.term(d.Domain)))
	case d.Shape == model.Subset && d.Out != nil:
		b = row(s.operand(d.Domain, atomic), fence("[", s.term(d.Out), "]"))
	case d.Shape == model.Subset:
		b = row(symbol(`\mathcal{P}`, 0.8), parens(s.term(d.Domain)))
	case d.Base != nil && d.Base.Op != syntax.OpIntegers:
		b = infix(asNeeded, operator(`\cap`), s.operand(d.Base, atomic), s.operand(d.Domain, atomic))
	default:
		b = side(d.Domain)
	}
	if d.Index == nil {
		return b
	}
	if arrows[d.Shape] != "" {
		b = parens(b)
	}
	var index box
	if len(d.Index) == 1 {
		index = side(d.Index[0])
	} else {
		index = parens(infix(asNeeded, operator(`\times`), s.operands(d.Index, atomic)...))
	}
	return infix(asNeeded, symbol(` \longrightarrow `, 2.2), index, b)
}

// arrow sets a sign with its multiplicities raised, or in brackets if they are long.
func (s *esraSetter) arrow(d *syntax.Decl) box {
	multiplicity := func(e *syntax.Expr) box {
		if e == nil {
			return box{}
		}
		m := s.term(e)
		if raised, ok := script("{}^", m); ok {
			return raised
		}
		return fence("[", m, "]")
	}
	thick := symbol(`\;`, 0.3)
	return row(thick, multiplicity(d.Out), symbol("{"+arrows[d.Shape]+"}", 1.6), multiplicity(d.In), thick)
}

func (s *esraSetter) goal(tree *syntax.Model) []box {
	constraints := s.conjunction(tree.Constraint)
	if tree.Objective == nil {
		return []box{hang(keyword("solve"), constraints)}
	}
	sense := "minimise"
	if tree.Maximize {
		sense = "maximise"
	}
	return []box{hang(keyword(sense), s.term(tree.Objective)), hang(words(keyword("such"), keyword("that")), constraints)}
}

func (s *esraSetter) display(d syntax.Display) box {
	head := keyword("display")
	if d.Gens != nil {
		head = row(head, parens(s.bindings(d.Gens, d.Filter)))
	}
	return hang(head, s.term(d.Expr))
}
