package read

import (
	"github.com/antlr4-go/antlr/v4"

	generated "github.com/esra-lang/esra/parser/indexical"
	"github.com/esra-lang/esra/pkg/internal/input/parse"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// Tokens returns the tokens of an indexical file.
func Tokens(file *source.File) ([]parse.Node, error) { return parse.TokenNodes(file, grammar) }

// Outline returns the parse tree of an indexical file.
func Outline(file *source.File) (parse.Node, error) {
	return parse.Outline(file, grammar, func(p *generated.IndexicalParser) antlr.Tree { return p.File() })
}
