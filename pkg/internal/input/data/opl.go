package data

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	grammar "github.com/esra-lang/esra/parser/data"
	"github.com/esra-lang/esra/pkg/internal/input/parse"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

var oplGrammar = parse.Grammar[*grammar.DataParser]{
	Lexer:  func(text antlr.CharStream) antlr.Lexer { return grammar.NewDataLexer(text) },
	Parser: grammar.NewDataParser,
}

// An oplReader builds nodes from the tokens that the generated parser accepts.
type oplReader struct {
	last, next antlr.Token

	file *source.File
	// named is set for a file of entries, as opposed to one value.
	named    bool
	names    []source.Span
	open     []Node
	brackets []bracket
	warnings *source.List
}

// A bracket is one that is not yet closed. Its items are those of oplReader.open from base on.
type bracket struct {
	span source.Span
	kind NodeKind
	base int
	// namesByCommas is set once a comma has separated two names.
	namesByCommas bool
}

var (
	bracketKinds = map[int]NodeKind{
		grammar.DataLexerLIST: ListNode, grammar.DataLexerSET: SetNode, grammar.DataLexerKEYED: KeyedNode,
		grammar.DataLexerANGLE: TupleNode, grammar.DataLexerROUND: TupleNode,
	}
	closers = map[string]string{"[": "]", "{": "}", "#[": "]#", "<": ">", "(": ")"}
)

func readOPL(file *source.File, warnings *source.List) (Entries, error) {
	r := oplReader{file: file, named: true, warnings: warnings}
	if err := r.run(); err != nil {
		return nil, err
	}
	entries := make(Entries, len(r.names))
	for i, name := range r.names {
		entries[i] = Entry{Name: name.Text(), Span: name, Node: r.open[i]}
	}
	return entries, nil
}

func readOPLValue(file *source.File, warnings *source.List) (Node, error) {
	r := oplReader{file: file, warnings: warnings}
	if err := r.run(); err != nil {
		return Node{}, err
	}
	return r.open[0], nil
}

func (r *oplReader) run() error {
	return parse.Stream(r.file, oplGrammar, func(parser *grammar.DataParser) {
		if parser.BuildParseTrees = false; r.named {
			parser.File()
		} else {
			parser.Definition()
		}
	}, r)
}

func (r *oplReader) Accept(token antlr.Token) {
	r.next = token
	at := parse.TokenSpan(r.file, r.next)
	r.checkSeparator(at)
	switch text := at.Text(); r.next.GetTokenType() {
	case grammar.DataLexerNUMBER:
		node := NumberNode(text, at)
		if r.last != nil && r.last.GetTokenType() == grammar.DataLexerDOTS {
			low := popFrom(&r.open, len(r.open)-1)[0]
			node = Node{Kind: RangeNode, Span: low.Span.To(at), Parts: &Parts{Items: []Node{low, node}}}
		}
		r.open = push(r.open, node)
	case grammar.DataLexerQUOTED:
		r.open = push(r.open, Node{Kind: NameNode, Span: at, Parts: &Parts{Text: Unquote(at)}})
	case grammar.DataLexerNAME:
		r.word(at)
	default:
		r.punctuation(at)
	}
	r.last = token
}

func isWord(token antlr.Token) bool {
	kind := token.GetTokenType()
	return kind == grammar.DataLexerNUMBER || kind == grammar.DataLexerNAME || kind == grammar.DataLexerQUOTED
}

// checkSeparator looks at what stands between the next token, whose text is at, and the item before it.
func (r *oplReader) checkSeparator(at source.Span) {
	if r.last == nil || !isWord(r.next) {
		return
	}
	before := parse.TokenSpan(r.file, r.last)
	if isWord(r.last) {
		if fault := runTogether(before, at); fault != nil {
			panic(source.Abort{Err: fault})
		}
	} else if before.Text() == "," && !isNumber(at) && len(r.brackets) > 0 && r.open[len(r.open)-1].Kind == NameNode {
		r.brackets[len(r.brackets)-1].namesByCommas = true
	}
}

func (r *oplReader) word(at source.Span) {
	switch text := at.Text(); {
	case r.named && len(r.brackets) == 0 && len(r.names) == len(r.open):
		r.names = append(r.names, at)
	case text == "true":
		r.open = push(r.open, Node{Kind: BoolNode, Span: at, Int: 1})
	case text == "false":
		r.open = push(r.open, Node{Kind: BoolNode, Span: at})
	default:
		r.open = push(r.open, Node{Kind: NameNode, Span: at, Parts: &Parts{Text: text}})
	}
}

func (r *oplReader) punctuation(at source.Span) {
	switch at.Text() {
	case ",", ":", ";", "=", "..":
	case "]", "}", "]#", ">", ")":
		r.close(at)
	default:
		r.brackets = append(r.brackets, bracket{span: at, kind: bracketKinds[r.next.GetTokenType()], base: len(r.open)})
		checkNesting(len(r.brackets), at)
	}
}

func (r *oplReader) close(at source.Span) {
	opener := r.brackets[len(r.brackets)-1]
	r.brackets = r.brackets[:len(r.brackets)-1]
	parts := &Parts{Items: popFrom(&r.open, opener.base)}
	if opener.kind == KeyedNode {
		both := parts.Items
		parts.Keys, parts.Items = make([]Node, len(both)/2), make([]Node, len(both)/2)
		for i := range parts.Keys {
			parts.Keys[i], parts.Items[i] = both[2*i], both[2*i+1]
		}
	} else if doubt := doubtAbout(opener, parts.Items); doubt != nil && doubt.Warning {
		r.warnings.Add(doubt)
	} else if doubt != nil {
		panic(source.Abort{Err: doubt})
	} else if opener.kind == TupleNode {
		if name, found := spacedName(parts.Items); found {
			parts.Text = quoteAdvice(name)
		}
	}
	r.open = push(r.open, Node{Kind: opener.kind, Span: opener.span.To(at), Parts: parts})
}

// expected says what may follow the tokens accepted so far.
func (r *oplReader) expected(before string) string {
	switch {
	case before == "..":
		return "an integer"
	case before == "=" || before == ":" || !r.named && before == "":
		return "a value"
	case len(r.brackets) > 0:
		opener := r.brackets[len(r.brackets)-1]
		closer := "`" + closers[opener.span.Text()] + "`"
		if opener.kind != KeyedNode {
			return "a value or " + closer
		}
		if (len(r.open)-opener.base)%2 == 1 {
			return "`:`"
		}
		return "a key or " + closer
	case !r.named:
		return "the end of the value"
	case before == "" || before == ";":
		return "the name of a constant"
	case len(r.names) > len(r.open):
		return "`=`"
	}
	return "`;`"
}

func (r *oplReader) Reject(token antlr.Token, _ []string) *source.Diagnostic {
	r.next = token
	r.checkSeparator(parse.TokenSpan(r.file, r.next))
	at, before := parse.TokenSpan(r.file, r.next), r.file.Span(0, 0)
	if r.last != nil {
		before = parse.TokenSpan(r.file, r.last)
	}
	expected, found := r.expected(before.Text()), "`"+Abridge(at.Text())+"`"
	after := r.file.Span(int(before.End), int(before.End))
	if r.next.GetTokenType() == antlr.TokenEOF {
		at, found = after, "the end of the text"
	} else if expected == "`;`" && strings.Contains(r.file.Text[before.End:at.Start], "\n") {
		at = after
	}
	err := source.Errorf(at, "expected %s, but found %s", expected, found)
	if name, ok := r.spacedNameAtFault(); ok {
		err.Notef("%s", quoteAdvice(name))
	} else if len(r.brackets) > 0 {
		opener := r.brackets[len(r.brackets)-1].span
		if found == "`:`" {
			err.Notef("entries by key are written #[key: value, …]#")
		} else {
			err.Notef("the %s at %s is still open", opener.Text(), opener.Place())
		}
	}
	return err
}

// spacedNameAtFault returns a name with a space in it, if that is what the parser has stopped at or just after.
func (r *oplReader) spacedNameAtFault() (source.Span, bool) {
	base := len(r.names) - 1
	if len(r.brackets) > 0 {
		base = r.brackets[len(r.brackets)-1].base
	}
	recent := slices.Clone(r.open[max(base, len(r.open)-2, 0):])
	if r.next.GetTokenType() == grammar.DataLexerNAME {
		recent = append(recent, Node{Kind: NameNode, Span: parse.TokenSpan(r.file, r.next)})
	}
	return spacedName(recent)
}
