package parse

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// A fault ends one attempt at parsing.
type fault struct {
	diagnostic *source.Diagnostic
	// final is set when exact prediction would find the same fault.
	final bool
	// lexical is set for text that is no token.
	lexical bool
	// tokens and index locate a syntax error.
	tokens *antlr.CommonTokenStream
	index  int
}

// statement returns the statement around a syntax error, if the rest can be parsed without it.
func (f *fault) statement() (source.Span, bool) {
	if f.tokens == nil {
		return source.Span{}, false
	}
	file := f.diagnostic.Span.File
	first := f.index
	for first > 0 && f.tokens.Get(first-1).GetText() != ";" {
		first--
	}
	braces := 0
	for last := first; f.reaches(last); last++ {
		switch token := f.tokens.Get(last); token.GetText() {
		case "{":
			braces++
		case "}":
			braces--
		case ";":
			return TokenSpan(file, f.tokens.Get(first)).To(TokenSpan(file, token)), braces == 0
		}
	}
	return source.Span{}, false
}

// reaches reports whether the file has a token at index, and no lexical fault before it.
func (f *fault) reaches(index int) (ok bool) {
	defer func() { ok = recover() == nil && ok }()
	return f.tokens.Sync(index) && f.tokens.Get(index).GetTokenType() != antlr.TokenEOF
}

// follows reports whether the fault may come from leaving out the skipped statement.
func (f *fault) follows(skipped source.Span) bool {
	return f.tokens != nil && (f.index == 0 || f.tokens.Get(f.index-1).GetStart() < int(skipped.End) ||
		f.tokens.Get(f.index).GetTokenType() == antlr.TokenEOF)
}

type lexicalErrors struct {
	antlr.DefaultErrorListener
	file *source.File
	hint func(before, found string) string
}

func (l *lexicalErrors) SyntaxError(_ antlr.Recognizer, _ any, line, column int, _ string, _ antlr.RecognitionException) {
	diagnostic := source.BadCharacter(l.file, l.file.Offset(line, column+1))
	advise(diagnostic, l.hint, "", diagnostic.Span.Text())
	panic(&fault{diagnostic: diagnostic, final: true, lexical: true})
}

// advise adds a grammar's hint to a diagnostic, if it has one.
func advise(diagnostic *source.Diagnostic, hint func(before, found string) string, before, found string) {
	if hint == nil {
		return
	}
	if advice := hint(before, found); advice != "" {
		diagnostic.Notef("%s", advice)
	}
}

type syntaxErrors struct {
	antlr.DefaultErrorListener
	file  *source.File
	words map[string]string
	hint  func(before, found string) string
}

func (l *syntaxErrors) SyntaxError(recognizer antlr.Recognizer, offending any, _, _ int, _ string, _ antlr.RecognitionException) {
	parser, token := recognizer.(antlr.Parser), offending.(antlr.Token)
	tokens := parser.GetTokenStream().(*antlr.CommonTokenStream)
	at, before := TokenSpan(l.file, token), l.file.Span(0, 0)
	if index := token.GetTokenIndex(); index > 0 {
		before = TokenSpan(l.file, tokens.Get(index-1))
	}
	found := quote(at.Text())
	if token.GetTokenType() == antlr.TokenEOF {
		found, at = "the end of the text", l.file.Span(int(before.End), int(before.End))
	}
	var expected []string
	// After a failed prediction the parser stands before the offending token, and expects other things.
	if parser.GetCurrentToken() == token {
		expected = l.expected(parser)
	}
	var diagnostic *source.Diagnostic
	switch rest := l.file.Text[at.Start:]; {
	case token.GetTokenType() == antlr.TokenEOF && token.GetTokenIndex() == 0 && l.file.Outer == nil:
		panic(&fault{diagnostic: source.Empty(l.file), tokens: tokens})
	case strings.HasPrefix(rest, "/*") || before.Text() == "/" && before.End == at.Start && strings.HasPrefix(rest, "*"):
		diagnostic = source.Errorf(at, "this comment is not closed with */")
	case slices.Contains(expected, "`;`") && before.Text() != ";" && before.Text() != "}" &&
		strings.Contains(l.file.Text[before.End:at.Start], "\n"):
		diagnostic = source.Errorf(l.file.Span(int(before.End), int(before.End)), "expected `;` before %s", found)
	case len(expected) > 0:
		diagnostic = source.Errorf(at, "expected %s, but found %s", alternatives(expected), found)
	default:
		diagnostic = source.Errorf(at, "did not expect %s here", found)
	}
	advise(diagnostic, l.hint, before.Text(), at.Text())
	panic(&fault{diagnostic: diagnostic, tokens: tokens, index: token.GetTokenIndex()})
}

// expected lists what could stand here, in few enough words to be of use.
func (l *syntaxErrors) expected(parser antlr.Parser) []string {
	var all []string
	literals, symbols := parser.GetLiteralNames(), parser.GetSymbolicNames()
	for _, interval := range parser.GetExpectedTokens().GetIntervals() {
		for t := interval.Start; t < interval.Stop; t++ {
			var word string
			switch {
			case t < 0:
				word = "the end of the text"
			case t < len(symbols) && l.words[symbols[t]] != "":
				word = l.words[symbols[t]]
			case t < len(literals) && literals[t] != "":
				word = quote(strings.ReplaceAll(literals[t][1:len(literals[t])-1], `\\`, `\`))
			}
			if word != "" && !slices.Contains(all, word) {
				all = append(all, word)
			}
		}
	}
	if len(all) <= 5 {
		return all
	}
	if slices.Contains(all, "`(`") && slices.Contains(all, "`true`") {
		return []string{"an expression"}
	}
	few := slices.DeleteFunc(slices.Clone(all), func(word string) bool {
		return word[0] == '`' && (len(word) != 3 || !strings.Contains(";,)]}", word[1:2]))
	})
	if len(few) > 5 {
		return nil
	}
	return few
}

func quote(text string) string {
	if runes := []rune(text); len(runes) > 30 {
		text = string(runes[:30]) + "…"
	}
	return "`" + text + "`"
}

func alternatives(words []string) string {
	if len(words) == 1 {
		return words[0]
	}
	return strings.Join(words[:len(words)-1], ", ") + " or " + words[len(words)-1]
}
