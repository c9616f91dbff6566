package esra

import (
	"context"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/parse"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	bupsyntax "github.com/esra-lang/esra/pkg/internal/lang/bup/syntax"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/read"
)

// A Node is a token, or a part of a parse tree.
type Node struct {
	// Kind is "keyword", "name", "number", "string" or "sign" for a token. Otherwise it names a rule of
	// the grammar, and may change when that does.
	Kind string `json:"kind"`
	// Text is empty unless the node is a token.
	Text string `json:"text,omitempty"`
	Place
	Children []Node `json:"children,omitempty"`
}

// An outliner reads the files of one language without checking their names or types.
type outliner struct {
	tokens func(*source.File) ([]parse.Node, error)
	tree   func(*source.File) (parse.Node, error)
	limit  source.Limit
}

var outliners = map[string]outliner{
	"esra": {syntax.Tokens, syntax.Outline, source.ModelLimit},
	"bup":  {bupsyntax.Tokens, bupsyntax.Outline, source.ModelLimit},
	"idx":  {read.Tokens, read.Outline, source.ModelLimit},
	"data": {data.Tokens, data.Outline, source.DataLimit},
}

// Tokens returns the tokens of in.Model and then of in.Data, without comments. The files need not parse.
// Here, and for [Trees] and [Symbols], in.Model may be a data file: one that ends in .dat or .json, or
// whose Language is "data".
func Tokens(ctx context.Context, in Input) ([]Node, error) {
	return in.outline(ctx, func(o outliner, file *source.File) ([]parse.Node, error) { return o.tokens(file) })
}

// Trees returns the parse tree of in.Model and of each of in.Data. Names and types are not checked.
func Trees(ctx context.Context, in Input) ([]Node, error) {
	return in.outline(ctx, func(o outliner, file *source.File) ([]parse.Node, error) {
		root, err := o.tree(file)
		return []parse.Node{root}, err
	})
}

func (in Input) isData() bool {
	return strings.EqualFold(in.Language, "data") || in.Language == "" && data.HasReader(in.Model)
}

func (in Input) outline(ctx context.Context, read func(outliner, *source.File) ([]parse.Node, error)) (_ []Node, err error) {
	language := "data"
	if !in.isData() {
		if language, err = in.language(); err != nil {
			return nil, err
		}
	}
	o, ok := outliners[language]
	if !ok {
		return nil, badOptions("only ESRA, BUP, indexical and data files have tokens and trees to show")
	}
	return stage(ctx, &Problem{}, func(list *source.List) ([]Node, error) {
		var all []Node
		var places cursor
		for _, path := range append([]string{in.Model}, in.Data...) {
			if data.HoldsTables(path) {
				return nil, badOptions("%s holds tables, which have no tokens or trees to show", path)
			}
			var nodes []parse.Node
			file, err := source.Opener(in.Open).Read(path, o.limit)
			if err == nil {
				nodes, err = read(o, file)
			}
			if list.Add(err); err == nil {
				all = append(all, places.nodes(nodes)...)
			}
			o = outliners["data"]
		}
		return all, nil
	})
}

// A cursor finds places by moving on from the last, so that a file of one long line takes linear time.
type cursor struct {
	file                 *source.File
	offset, line, column int
}

func (c *cursor) seek(file *source.File, offset int32) (line, column int) {
	if file != c.file || int(offset) < c.offset {
		*c = cursor{file: file, line: 1, column: 1}
	}
	for _, r := range file.Text[c.offset:offset] {
		if c.column++; r == '\n' {
			c.line, c.column = c.line+1, 1
		}
	}
	c.offset = int(offset)
	return c.line, c.column
}

func (c *cursor) nodes(parsed []parse.Node) []Node {
	nodes := make([]Node, len(parsed))
	for i, from := range parsed {
		node, at := &nodes[i], from.Span
		node.Kind, node.File = from.Kind, at.File.Name
		node.Line, node.Column = c.seek(at.File, at.Start)
		if from.Token {
			node.Text = at.Text()
		} else {
			node.Children = c.nodes(from.Children)
		}
		node.EndLine, node.EndColumn = c.seek(at.File, at.End)
	}
	return nodes
}
