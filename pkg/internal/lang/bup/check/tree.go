package check

import (
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/syntax"
)

// Tree returns the model as it was written. A Program keeps only places, so it parses their file again.
func (p *Program) Tree() (*syntax.File, error) {
	var places []source.Span
	for _, entity := range p.Entities {
		places = append(places, entity.Name.Span)
	}
	for _, field := range p.Viewpoint.Fields {
		places = append(places, field.Name.Span)
	}
	for _, predicate := range p.predicates {
		places = append(places, predicate.Name.Span)
	}
	for _, include := range p.includedAt {
		places = append(places, include)
	}
	for _, statement := range p.Main.Body {
		places = append(places, statement.Span)
	}
	for _, e := range p.Output {
		places = append(places, e.Span)
	}
	for _, at := range places {
		if _, included := p.includedAt[at.File]; at.File != nil && !included {
			return syntax.Parse(at.File)
		}
	}
	return &syntax.File{Prints: p.Prints}, nil
}
