package data

import (
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/parse"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// Tokens returns the tokens of a data file that is no table.
func Tokens(file *source.File) (tokens []parse.Node, err error) {
	switch format(file) {
	case ".dzn":
		return parse.TokenNodes(file, dznGrammar)
	case ".param", ".solution":
		return parse.TokenNodes(file, essenceGrammar)
	}
	defer source.Catch(&err)
	r := jsonReader{file: file, text: file.Text}
	if r.peek() != '{' {
		return parse.TokenNodes(file, oplGrammar)
	}
	for c := r.peek(); r.at < len(r.text); c = r.peek() {
		start := r.at
		if strings.IndexByte("{}[],:", c) >= 0 {
			r.at++
		} else {
			r.value()
		}
		tokens = append(tokens, parse.Leaf(file.Span(start, r.at), true))
	}
	return tokens, nil
}

// Outline returns the entries of a data file as a tree, without the punctuation.
func Outline(file *source.File) (parse.Node, error) {
	entries, err := readFile(file, &source.List{})
	root := parse.Node{Kind: "data", Span: file.Span(0, len(file.Text))}
	for _, entry := range entries {
		root.Children = append(root.Children, pairOutline("entry", parse.Leaf(entry.Span, false), entry.Node))
	}
	return root, err
}

var forms = map[NodeKind]string{
	IntNode: "integer", BoolNode: "Boolean", NameNode: "name", ListNode: "list", SetNode: "set",
	TupleNode: "tuple", RangeNode: "range", KeyedNode: "keyed", OtherNode: "other",
	formulaNode: "formula", callNode: "call", groupNode: "brackets", shapeNode: "indexed",
}

// Form names the way in which n is written.
func (n Node) Form() string { return forms[n.Kind] }

func (n Node) outline() parse.Node {
	switch n = *n.AsObject(); n.Kind {
	case IntNode, BoolNode, NameNode, OtherNode, referenceNode, operatorNode:
		return parse.Leaf(n.Span, n.JSON)
	}
	node := parse.Node{Kind: n.Form(), Span: n.Span}
	for i, item := range n.Items {
		if len(n.Keys) > 0 {
			node.Children = append(node.Children, pairOutline("pair", n.Keys[i].outline(), item))
		} else {
			node.Children = append(node.Children, item.outline())
		}
	}
	return node
}

func pairOutline(kind string, key parse.Node, value Node) parse.Node {
	return parse.Node{Kind: kind, Span: key.Span.To(value.Span), Children: []parse.Node{key, value.outline()}}
}
