package data

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/esra-lang/esra/pkg/internal/input/parse"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// A builder is what the readers of MiniZinc and Essence share. Each token that matters becomes a node on a stack, and
// the end of a rule replaces the nodes that the rule has pushed. What depends on other entries is left to resolve.
type builder struct {
	file    *source.File
	entries Entries
	open    []Node
	rules   []openRule
	// last is the latest token, and brackets holds those that are not yet closed.
	last     source.Span
	brackets []source.Span
	// item says what a file is a list of, and hint gives advice on a syntax error.
	item string
	hint func(found string) string
}

// An openRule has the nodes of builder.open from base on.
type openRule struct{ base, start int }

func (b *builder) Enter(_ int, first antlr.Token) {
	b.rules = append(b.rules, openRule{len(b.open), first.GetStart()})
}

// leave ends a rule, and returns where its nodes start and what text it covers.
func (b *builder) leave() (base int, at source.Span) {
	rule := b.rules[len(b.rules)-1]
	b.rules = b.rules[:len(b.rules)-1]
	return rule.base, b.file.Span(rule.start, max(rule.start, int(b.last.End)))
}

func (b *builder) push(node Node) { b.open = push(b.open, node) }

func (b *builder) pop(base int) []Node { return popFrom(&b.open, base) }

// take returns the text of a token that the parser has accepted.
func (b *builder) take(token antlr.Token) source.Span {
	at := parse.TokenSpan(b.file, token)
	switch at.Text() {
	case "(", "[", "{", "[|":
		b.brackets = append(b.brackets, at)
	case ")", "]", "}", "|]":
		b.brackets = b.brackets[:len(b.brackets)-1]
	case ",":
		if b.last.Text() == "," {
			fail(at, "expected a value, but found `,`")
		}
	}
	b.last = at
	return at
}

func (b *builder) set(name Node, value Node) {
	b.entries = append(b.entries, Entry{Name: name.Text, Span: name.Span, Node: value, unresolved: true})
}

// expression makes one node of the operands and operators from base on.
func (b *builder) expression(base int, at source.Span) {
	switch chain := b.open[base:]; {
	case len(chain) == 1:
	case len(chain) == 2 && chain[1].Kind == IntNode && chain[1].Int >= 0 && chain[0].is(minus):
		// Negative numbers are too common to be left as formulas.
		b.open = append(b.open[:base], Node{Kind: IntNode, Span: at, Int: -chain[1].Int})
	case len(chain) == 2 && chain[1].Kind == OtherNode && chain[0].is(minus) && isDigit(at.Text()[1]):
		b.open = append(b.open[:base], NumberNode(at.Text(), at))
	default:
		b.push(composite(formulaNode, at, b.pop(base)))
	}
}

// call joins a name at the end of an operand with the brackets after it, if there are any.
func (b *builder) call(base int) {
	if last := len(b.open) - 1; last > base && !isOperator(b.open[last-1]) {
		name, arguments := b.open[last-1], b.open[last]
		b.open = append(b.open[:last-1], Node{Kind: callNode, Span: name.Span.To(arguments.Span),
			Parts: &Parts{Text: name.Span.Text(), Keys: arguments.Keys, Items: arguments.Items}})
	}
}

// entry makes a pair of a key and its value, if there is a key.
func (b *builder) entry(base int, at source.Span) {
	if len(b.open)-base > 1 {
		b.push(composite(pairNode, at, slices.DeleteFunc(b.pop(base), isOperator)))
	}
}

// bracketed returns items as a node of the given kind, or by key if they have keys.
func bracketed(kind NodeKind, at source.Span, items []Node) Node {
	keyed := len(items) > 0 && items[0].Kind == pairNode
	var keys []Node
	for i, item := range items {
		if keyed != (item.Kind == pairNode) {
			fail(item.Span, "either every item in these brackets has a key, or none has")
		}
		if keyed {
			keys, items[i], kind = append(keys, item.Items[0]), item.Items[1], KeyedNode
		}
	}
	return Node{Kind: kind, Span: at, Parts: &Parts{Keys: keys, Items: items}}
}

// shape makes a node of the index sets in the type of an array.
func (b *builder) shape(base int, at source.Span) { b.push(composite(shapeNode, at, b.pop(base))) }

// declared returns value with the index sets that the shapes among the parts of its type state.
func declared(parts []Node, value Node) Node {
	var sets []Node
	for _, part := range parts {
		if part.Kind == shapeNode {
			sets = append(sets, part.Items...)
		}
	}
	if sets == nil {
		return value
	}
	return composite(shapeNode, value.Span, append(sets, value))
}

func (b *builder) BadCharacter(fault *source.Diagnostic) *source.Diagnostic {
	if advice := b.hint(fault.Span.Text()); advice != "" {
		fault.Notef("%s", advice)
	}
	return fault
}

func (b *builder) Reject(token antlr.Token, expected []string) *source.Diagnostic {
	at := parse.TokenSpan(b.file, token)
	if at.Text() == "/*" {
		return source.BadCharacter(b.file, int(at.Start))
	}
	found, advice := "`"+Abridge(at.Text())+"`", b.hint(at.Text())
	wanted := b.wanted(expected)
	atEnd := token.GetTokenType() == antlr.TokenEOF
	if atEnd {
		found = "the end of the text"
	}
	if atEnd || wanted == "`;`" && strings.Contains(b.file.Text[b.last.End:at.Start], "\n") {
		at = b.file.Span(int(b.last.End), int(b.last.End))
	}
	fault := source.Errorf(at, "expected %s, but found %s", wanted, found)
	if advice != "" {
		fault.Notef("%s", advice)
	} else if len(b.brackets) > 0 {
		opener := b.brackets[len(b.brackets)-1]
		fault.Notef("the %s at %s is still open", opener.Text(), opener.Place())
	}
	return fault
}

// wanted puts what the parser expects into words.
func (b *builder) wanted(expected []string) string {
	switch {
	case len(b.rules) == 1:
		return b.item
	case len(expected) == 0 || slices.Contains(expected, "a number"):
		return "a value"
	case slices.Contains(expected, "a name"):
		return "a name"
	case slices.Contains(expected, "`;`"):
		return "`;`"
	case len(b.brackets) > 0 && len(expected) == 1:
		return "`,` or " + expected[0]
	}
	return strings.Join(expected, " or ")
}

func composite(kind NodeKind, at source.Span, items []Node) Node {
	return Node{Kind: kind, Span: at, Parts: &Parts{Items: items}}
}

func named(kind NodeKind, at source.Span, text string) Node {
	return Node{Kind: kind, Span: at, Parts: &Parts{Text: text}}
}

func integer(at source.Span, n int64) Node { return Node{Kind: IntNode, Span: at, Int: n} }

// identifier returns the node for a bare word. Booleans are 1 and 0, which a Boolean constant takes too.
func identifier(at source.Span) Node {
	switch at.Text() {
	case "true":
		return integer(at, 1)
	case "false":
		return integer(at, 0)
	}
	return named(referenceNode, at, at.Text())
}
