package data

import (
	"slices"
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	grammar "github.com/esra-lang/esra/parser/dzn"
	"github.com/esra-lang/esra/pkg/internal/input/parse"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

var dznGrammar = parse.Grammar[*grammar.DznParser]{
	Lexer:  func(text antlr.CharStream) antlr.Lexer { return grammar.NewDznLexer(text) },
	Parser: grammar.NewDznParser,
	Words:  map[string]string{"NAME": "a name", "NUMBER": "a number"},
}

var dznOperators = map[string]operator{
	"+": plus, "-": minus, "*": times, "/": over, "div": quotient, "mod": remainder, "^": caret, "..": through, "++": concatenation,
	"union": union, "∪": union, "intersect": looseIntersection, "∩": looseIntersection, "diff": difference, "symdiff": symmetricDifference,
	":": colon,
}

// A dznReader reads a data file of MiniZinc.
type dznReader struct{ builder }

func readDzn(file *source.File, _ *source.List) (Entries, error) {
	r := &dznReader{builder{file: file, item: "the name of a constant", hint: dznHint}}
	err := parse.Stream(file, dznGrammar, func(parser *grammar.DznParser) {
		parser.BuildParseTrees = false
		parser.File()
	}, r)
	if err != nil {
		return nil, err
	}
	return r.entries, nil
}

func dznHint(found string) string {
	switch found {
	case "|", "[":
		return "comprehensions and subscripts are not read: write the values out"
	case "#", "/", "$":
		return "a comment in a .dzn file starts with %"
	}
	return ""
}

func (r *dznReader) Accept(token antlr.Token) {
	at := r.take(token)
	switch text := at.Text(); token.GetTokenType() {
	case grammar.DznLexerNUMBER:
		r.push(NumberNode(text, at))
	case grammar.DznLexerRADIX:
		n, err := strconv.ParseInt(text, 0, 64)
		if err != nil {
			fail(at, "this does not fit in 64 bits")
		}
		r.push(integer(at, n))
	case grammar.DznLexerSTRING:
		r.push(named(NameNode, at, Unquote(at)))
	case grammar.DznLexerABSENT:
		r.push(named(OtherNode, at, "null"))
	case grammar.DznLexerNAME:
		r.name(at)
	default:
		if op, ok := dznOperators[text]; ok {
			r.push(op.at(at))
		}
	}
}

func (r *dznReader) name(at source.Span) {
	switch text := at.Text(); text {
	case "var", "constraint", "solve", "include", "output", "predicate", "function":
		if len(r.open) == 0 {
			fail(at, "%s belongs in a MiniZinc model: a data file can only give constants their values", text)
		}
		r.push(identifier(at))
	default:
		if text[0] == '\'' {
			r.push(named(referenceNode, at, text[1:len(text)-1]))
		} else {
			r.push(identifier(at))
		}
	}
}

func (r *dznReader) Exit(rule int) {
	switch base, at := r.leave(); rule {
	case grammar.DznParserRULE_assignment:
		parts := r.pop(base)
		name := parts[len(parts)-2]
		if name.Kind != referenceNode {
			fail(name.Span, "expected the name of a constant, but found `%s`", Abridge(name.Span.Text()))
		}
		r.set(name, declared(parts[:len(parts)-2], parts[len(parts)-1]))
	case grammar.DznParserRULE_shape:
		r.shape(base, at)
	case grammar.DznParserRULE_expression:
		r.expression(base, at)
	case grammar.DznParserRULE_operand:
		r.call(base)
	case grammar.DznParserRULE_entry:
		r.entry(base, at)
	case grammar.DznParserRULE_round:
		r.push(record(bracketed(groupNode, at, r.pop(base))))
	case grammar.DznParserRULE_list:
		r.push(dznList(at, r.pop(base)))
	case grammar.DznParserRULE_braces:
		r.push(composite(SetNode, at, r.pop(base)))
	case grammar.DznParserRULE_row:
		r.push(composite(ListNode, at, r.pop(base)))
	case grammar.DznParserRULE_matrix:
		r.push(dznMatrix(at, r.pop(base)))
	}
}

// record keeps the keys of n, which are the names of fields, from being taken for constants.
func record(n Node) Node {
	for i := range n.Keys {
		if n.Keys[i].Kind == referenceNode {
			n.Keys[i].Kind = NameNode
		}
	}
	return n
}

// dznList also takes [0: a, b, c], in which only the first index is stated.
func dznList(at source.Span, items []Node) Node {
	isPair := func(n Node) bool { return n.Kind == pairNode }
	if len(items) < 2 || !isPair(items[0]) || slices.ContainsFunc(items[1:], isPair) {
		return bracketed(ListNode, at, items)
	}
	first := items[0].Items[0]
	items[0] = items[0].Items[1]
	indices := composite(formulaNode, first.Span,
		[]Node{first, through.at(first.Span), first, plus.at(first.Span), integer(first.Span, int64(len(items)-1))})
	return composite(shapeNode, at, []Node{indices, composite(ListNode, at, items)})
}

// dznMatrix nests the rows between [| and |].
func dznMatrix(at source.Span, rows []Node) Node {
	blank := func(row Node) bool { return len(row.Items) == 0 }
	if len(rows) > 2 && blank(rows[0]) && blank(rows[len(rows)-1]) {
		var planes []Node
		for rest := rows[1:]; len(rest) > 0; {
			end := slices.IndexFunc(rest, blank)
			if end > 0 {
				planes = append(planes, dznPlane(rest[0].Span.To(rest[end-1].Span), rest[:end]))
			}
			rest = rest[end+1:]
		}
		return composite(ListNode, at, planes)
	}
	if blank(rows[len(rows)-1]) {
		rows = rows[:len(rows)-1]
	}
	return dznPlane(at, rows)
}

// dznPlane reads rows whose first may hold the keys of the columns, and each of which may start with its own key.
func dznPlane(at source.Span, rows []Node) Node {
	var columns []Node
	if len(rows) > 0 && strings.HasSuffix(rows[0].Span.Text(), ":") {
		columns, rows = slices.DeleteFunc(rows[0].Items, isOperator), rows[1:]
	}
	width := len(columns)
	for i, row := range rows {
		cells := row.Items
		keyed := len(cells) > 1 && cells[1].is(colon) && !isOperator(cells[0])
		if keyed {
			cells = cells[2:]
		}
		if stray := slices.IndexFunc(cells, isOperator); stray >= 0 {
			fail(cells[stray].Span, "a colon follows only the key of a row, or that of a column in the first row")
		}
		if i == 0 && columns == nil {
			width = len(cells)
		} else if len(cells) != width {
			fail(row.Span, "the length of this row is %d, but that of the first is %d", len(cells), width)
		}
		rows[i] = composite(ListNode, row.Span, cells)
		if columns != nil {
			rows[i].Kind, rows[i].Keys = KeyedNode, columns
		}
		if keyed {
			rows[i] = composite(pairNode, row.Span, []Node{row.Items[0], rows[i]})
		}
	}
	return bracketed(ListNode, at, rows)
}
