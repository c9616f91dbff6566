package syntax

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/esra-lang/esra/parser/functional"
)

// A hyphenLexer joins words, hyphens and no spaces into one token if a bracket follows them.
type hyphenLexer struct {
	antlr.Lexer
	text string
	// searched is the end of the last run of words that was no call, which keeps a-b-c-… linear.
	searched int
}

// In n-sum(…) and its like, the hyphen is a minus.
var numberWords = []string{"sum", "min", "max", "card", "abs"}

func (l *hyphenLexer) NextToken() antlr.Token {
	token := l.Lexer.NextToken()
	start, end := token.GetStart(), token.GetStop()+1
	if token.GetTokenType() == antlr.TokenEOF || start < l.searched || !strings.HasPrefix(l.text[end:], "-") {
		return token
	}
	if first, _ := utf8.DecodeRuneInString(l.text[start:]); first != '_' && !unicode.IsLetter(first) {
		return token
	}
	word := ""
	for strings.HasPrefix(l.text[end:], "-") {
		rest := l.text[end+1:]
		length := len(rest) - len(strings.TrimLeftFunc(rest, inWord))
		if length == 0 {
			break
		}
		word, end = rest[:length], end+1+length
	}
	l.searched = end
	// In y-1mod(2), the last word is a number and an operator.
	if operator := strings.TrimLeft(word, "0123456789"); operator != word && (operator == "mod" || operator == "in") {
		return token
	}
	if word == "" || slices.Contains(numberWords, word) || !strings.HasPrefix(strings.TrimLeft(l.text[end:], " \t\n"), "(") {
		return token
	}
	for stop := token.GetStop(); stop < end-1; {
		stop = l.Lexer.NextToken().GetStop()
	}
	return antlr.NewCommonToken(token.GetSource(), functional.FunctionalParserHYPHENATED, antlr.TokenDefaultChannel, start, end-1)
}

func inWord(r rune) bool { return r == '_' || unicode.In(r, unicode.L, unicode.N, unicode.M) }
