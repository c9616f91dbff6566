package syntax

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/esra-lang/esra/parser/functional"
)

// An ifLexer marks each `if` that has an `endif`. It reads ahead from an `if` until that is known.
type ifLexer struct {
	antlr.Lexer
	text  string
	ahead []antlr.Token
}

// An openIf is an `if` whose end has not been read yet.
type openIf struct {
	// at is its position among the tokens read ahead, and depth that of its brackets.
	at, depth int
	// last is the latest of its words.
	last string
}

func (l *ifLexer) NextToken() antlr.Token {
	if len(l.ahead) == 0 {
		token := l.Lexer.NextToken()
		if l.spelling(token) != "if" {
			return token
		}
		l.readAhead(token)
	}
	token := l.ahead[0]
	l.ahead = l.ahead[1:]
	return token
}

func (l *ifLexer) spelling(token antlr.Token) string {
	if token.GetTokenType() == antlr.TokenEOF {
		return ""
	}
	return l.text[token.GetStart() : token.GetStop()+1]
}

func (l *ifLexer) readAhead(first antlr.Token) {
	l.ahead = []antlr.Token{first}
	open, depth := []openIf{{last: "if"}}, 0
	for len(open) > 0 {
		token := l.Lexer.NextToken()
		l.ahead = append(l.ahead, token)
		word := l.spelling(token)
		for len(open) > 0 && open[len(open)-1].endsBefore(word, depth) {
			open = open[:len(open)-1]
		}
		innermost := len(open) - 1
		switch word {
		case "(", "[", "{":
			depth++
		case ")", "]", "}":
			depth--
		case "if":
			open = append(open, openIf{len(l.ahead) - 1, depth, word})
		case "then", "elseif", "else":
			if innermost >= 0 && open[innermost].depth == depth && open[innermost].last != "else" {
				open[innermost].last = word
			}
		case "endif":
			if innermost >= 0 && open[innermost].depth == depth {
				at := open[innermost].at
				l.ahead[at], open = retyped(l.ahead[at], functional.FunctionalParserCLOSED_IF), open[:innermost]
			}
		}
	}
}

// endsBefore reports whether a word, at a depth of brackets, shows that the `if` has ended with no `endif`.
func (o openIf) endsBefore(word string, depth int) bool {
	switch word {
	case "":
		return true
	case ")", "]", "}", ";":
		return o.depth == depth
	case "then":
		return o.depth == depth && (o.last == "then" || o.last == "else")
	case "else":
		return o.depth == depth && o.last == "else"
	}
	return false
}

func retyped(token antlr.Token, kind int) antlr.Token {
	return antlr.NewCommonToken(token.GetSource(), kind, antlr.TokenDefaultChannel, token.GetStart(), token.GetStop())
}
