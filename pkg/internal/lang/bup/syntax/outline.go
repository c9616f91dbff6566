package syntax

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	generated "github.com/esra-lang/esra/parser/bup"
	"github.com/esra-lang/esra/pkg/internal/input/parse"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// Tokens returns the tokens of a model or a predicate file.
func Tokens(file *source.File) ([]parse.Node, error) { return parse.TokenNodes(file, grammar) }

// Outline returns the parse tree of a model, or of a predicate file, which has none of a model's headings.
func Outline(file *source.File) (parse.Node, error) {
	tokens, err := Tokens(file)
	if err != nil {
		return parse.Node{}, err
	}
	isModel := slices.ContainsFunc(tokens, func(token parse.Node) bool {
		return slices.Contains([]string{"entities", "viewpoint", "constraints"}, token.Span.Text())
	})
	return parse.Outline(file, grammar, func(p *generated.BupParser) antlr.Tree {
		if isModel {
			return p.Model()
		}
		return p.PredicateFile()
	})
}
