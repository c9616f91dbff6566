package rules

import (
	"iter"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

func absent(node *yaml.Node) bool { return node == nil || node.Tag == "!!null" }

// entries yields the keys and values of a mapping, and nothing for any other node.
func entries(node *yaml.Node) iter.Seq2[*yaml.Node, *yaml.Node] {
	return func(yield func(key, value *yaml.Node) bool) {
		if node == nil || node.Kind != yaml.MappingNode {
			return
		}
		for i := 0; i+1 < len(node.Content) && yield(node.Content[i], node.Content[i+1]); i += 2 {
		}
	}
}

// position returns where key stands in the content of a mapping, or -1.
func position(node *yaml.Node, key string) int {
	at := 0
	for name := range entries(node) {
		if name.Value == key {
			return at
		}
		at += 2
	}
	return -1
}

func lookup(node *yaml.Node, key string) *yaml.Node {
	if at := position(node, key); at >= 0 {
		return node.Content[at+1]
	}
	return nil
}

// items returns the members of a sequence. Anything else is a list of one.
func items(node *yaml.Node) []*yaml.Node {
	switch {
	case absent(node):
		return nil
	case node.Kind == yaml.SequenceNode:
		return node.Content
	}
	return []*yaml.Node{node}
}

func (l *loader) span(node *yaml.Node) source.Span {
	file := l.files[node]
	start := file.Offset(node.Line, node.Column)
	if strings.HasPrefix(file.Text[start:], node.Value) {
		return file.Span(start, start+len(node.Value))
	}
	return file.Span(start, start)
}

// fields returns the values of a mapping by key, less the empty ones. With known keys, no other may occur.
func (l *loader) fields(node *yaml.Node, what string, known ...string) map[string]*yaml.Node {
	if node.Kind != yaml.MappingNode {
		l.list.Errorf(l.span(node), "%s must be written as `key: value` entries", what)
	}
	values, seen := map[string]*yaml.Node{}, map[string]bool{}
	for key, value := range entries(node) {
		switch pasted := source.Pasted(l.span(key)); {
		case pasted != nil:
			l.list.Add(pasted)
		case len(known) > 0 && !slices.Contains(known, key.Value):
			l.list.Errorf(l.span(key), "%s has no key %s", what, key.Value).
				Suggest(key.Value, known).Notef("its keys are %s", strings.Join(known, ", "))
		case seen[key.Value]:
			l.list.Errorf(l.span(key), "the key %s is given twice", key.Value)
		case !absent(value):
			values[key.Value] = value
		}
		seen[key.Value] = true
	}
	return values
}

// word returns the text of a scalar, which is empty if node is absent.
func (l *loader) word(node *yaml.Node) Word {
	if absent(node) {
		return Word{}
	}
	if node.Kind != yaml.ScalarNode {
		l.list.Errorf(l.span(node), "expected one piece of text").
			Notef("put text that holds braces, brackets or a colon in quotes")
	}
	return Word{node.Value, l.span(node)}
}

func (l *loader) flag(node *yaml.Node) (set bool) {
	if node != nil && node.Decode(&set) != nil {
		l.list.Errorf(l.span(node), "expected true or false")
	}
	return set
}

func (l *loader) words(node *yaml.Node) []Word {
	var words []Word
	for _, item := range items(node) {
		words = append(words, l.word(item))
	}
	return words
}
