package syntax

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/esra-lang/esra/parser/functional"
	"github.com/esra-lang/esra/parser/relational"
	"github.com/esra-lang/esra/pkg/internal/input/parse"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// Tokens returns the tokens of a model in either dialect.
func Tokens(file *source.File) ([]parse.Node, error) {
	if isRelational(file.Text) {
		return parse.TokenNodes(file, relationalGrammar)
	}
	return parse.TokenNodes(file, functionalGrammar(file))
}

// Outline returns the parse tree of a model in either dialect.
func Outline(file *source.File) (parse.Node, error) {
	if isRelational(file.Text) {
		return parse.Outline(file, relationalGrammar, func(p *relational.RelationalParser) antlr.Tree { return p.Model() })
	}
	return parse.Outline(file, functionalGrammar(file), func(p *functional.FunctionalParser) antlr.Tree { return p.Model() })
}
