package check

import (
	"strings"

	"github.com/esra-lang/esra/pkg/internal/lang/bup/syntax"
)

// A Declaration is one row of the symbol table. Scope is the entity or predicate that it belongs to.
type Declaration struct {
	Name              syntax.Word
	Kind, Scope, Type string
}

// Declarations lists the entities, the viewpoint and the predicates, each followed by what it declares.
func (p *Program) Declarations() (all []Declaration) {
	add := func(scope string, symbols []*Symbol) {
		for _, s := range symbols {
			kind := "constant"
			if s.Type.Base == Record {
				kind = "instance"
			} else if s.IsEnum() {
				kind = "enum"
			} else if s.Type.HasVars() {
				kind = "variable"
			}
			all = append(all, Declaration{s.Name, kind, scope, s.sized()})
		}
	}
	for _, entity := range p.Entities {
		if entity != p.Viewpoint {
			all = append(all, Declaration{Name: entity.Name, Kind: "entity"})
		}
		add(entity.Name.Text, entity.Fields)
	}
	for _, predicate := range p.predicates {
		var types []string
		for _, param := range predicate.Params {
			types = append(types, param.Type.declared())
		}
		all = append(all, Declaration{Name: predicate.Name, Kind: "predicate", Type: "(" + strings.Join(types, ", ") + ")"})
		add(predicate.Name.Text, predicate.Params)
		add(predicate.Name.Text, predicate.Locals)
	}
	return all
}

// sized writes the type of s with the sizes that it is declared with.
func (s *Symbol) sized() string {
	text, rank := s.Type.Cell().declared(), s.Type.Rank
	switch {
	case s.IsEnum():
		return "enum"
	case s.Set:
		text, rank = "param set", rank-1
	}
	for i := range rank {
		size := ""
		if i < len(s.Sizes) && s.Sizes[i] != nil {
			size = syntax.Brief(s.Sizes[i].Span)
		}
		text += "[" + size + "]"
	}
	return text
}
