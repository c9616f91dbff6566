package data

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	grammar "github.com/esra-lang/esra/parser/essence"
	"github.com/esra-lang/esra/pkg/internal/input/parse"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

var essenceGrammar = parse.Grammar[*grammar.EssenceParser]{
	Lexer:  func(text antlr.CharStream) antlr.Lexer { return grammar.NewEssenceLexer(text) },
	Parser: grammar.NewEssenceParser,
	Words:  map[string]string{"NAME": "a name", "NUMBER": "a number"},
}

var essenceOperators = map[string]operator{
	"+": plus, "-": minus, "*": times, "/": flooredQuotient, "%": flooredRemainder, "**": power, "..": through,
	"union": union, "intersect": intersection, ":": colon, ";": colon,
}

// An essenceReader reads a parameter or solution file of Essence.
type essenceReader struct{ builder }

func readEssence(file *source.File, _ *source.List) (Entries, error) {
	r := &essenceReader{builder{file: file, item: "`letting`", hint: essenceHint}}
	err := parse.Stream(file, essenceGrammar, func(parser *grammar.EssenceParser) {
		parser.BuildParseTrees = false
		parser.File()
	}, r)
	if err != nil {
		return nil, err
	}
	return r.entries, nil
}

func essenceHint(found string) string {
	switch found {
	case "|", "[":
		return "comprehensions and subscripts are not read: write the values out"
	case "given", "find", "such", "where":
		return found + " belongs in an Essence model: a data file can only give constants their values"
	case "#", "/", "%":
		return "a comment in Essence starts with $"
	}
	return ""
}

func (r *essenceReader) Accept(token antlr.Token) {
	at := r.take(token)
	if token.GetTokenType() == grammar.EssenceLexerNUMBER {
		r.push(NumberNode(at.Text(), at))
	} else if op, ok := essenceOperators[at.Text()]; ok {
		r.push(op.at(at))
	}
}

func (r *essenceReader) Exit(rule int) {
	switch base, at := r.leave(); rule {
	case grammar.EssenceParserRULE_name:
		r.push(identifier(at))
	case grammar.EssenceParserRULE_letting:
		r.letting(r.pop(base))
	case grammar.EssenceParserRULE_newType:
		if members := r.open[base]; members.Kind != SetNode {
			r.open[base] = Node{Kind: callNode, Span: at, Parts: &Parts{Text: anonymousEnum, Items: []Node{members}}}
		}
	case grammar.EssenceParserRULE_shape:
		r.shape(base, at)
	case grammar.EssenceParserRULE_domain:
		if len(r.open)-base > 1 {
			// A domain of matrices is of use only as the type of a constant.
			r.push(Node{Kind: OtherNode, Span: at, Parts: &Parts{Text: "a domain of matrices", Items: r.pop(base)}})
		}
	case grammar.EssenceParserRULE_expression:
		r.expression(base, at)
	case grammar.EssenceParserRULE_operand:
		r.call(base)
	case grammar.EssenceParserRULE_entry:
		r.entry(base, at)
	case grammar.EssenceParserRULE_round:
		r.push(bracketed(groupNode, at, r.pop(base)))
	case grammar.EssenceParserRULE_braces:
		r.push(record(bracketed(SetNode, at, r.pop(base))))
	case grammar.EssenceParserRULE_matrix:
		r.push(essenceMatrix(at, r.pop(base)))
	}
}

// letting takes names, then perhaps a colon and a type, and then their value.
func (r *essenceReader) letting(parts []Node) {
	names, value := parts[:len(parts)-1], parts[len(parts)-1]
	if typed := slices.IndexFunc(names, isOperator); typed >= 0 {
		if domain := names[typed+1]; domain.Kind == OtherNode {
			value = declared(domain.Items, value)
		}
		names = names[:typed]
	}
	for _, name := range names {
		if name.Kind != referenceNode {
			fail(name.Span, "expected a name, but found `%s`", name.Span.Text())
		}
		r.set(name, value)
	}
}

// essenceMatrix takes the entries of a matrix, and then perhaps a semicolon and its index set.
func essenceMatrix(at source.Span, parts []Node) Node {
	end := len(parts) - 2
	if end < 0 || !isOperator(parts[end]) {
		return composite(ListNode, at, parts)
	}
	return composite(shapeNode, at, []Node{parts[end+1], composite(ListNode, at, parts[:end])})
}
