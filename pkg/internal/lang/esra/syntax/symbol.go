package syntax

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/esra-lang/esra/parser/relational"
)

// symbols gives the plain spelling of each symbol of the printed papers.
var symbols = map[string]string{
	"≠": "!=", "≤": "=<", "≥": ">=", "∀": "forall", "∃": "exists", "∧": `/\`, "∨": `\/`, "¬": "not",
	"→": "->", "⟶": "->", "↛": "+>", "×": "#", "⇒": "=>", "⇐": "<=", "⇔": "<=>", "−": "-",
}

// plain returns a sign as it is typed on any keyboard.
func plain(sign string) string {
	if len(sign) > 1 && symbols[sign] != "" {
		return symbols[sign]
	}
	return sign
}

// A symbolLexer gives a symbol the token of its plain spelling.
type symbolLexer struct {
	antlr.Lexer
	// before holds the last two tokens.
	before [2]antlr.Token
}

func (l *symbolLexer) NextToken() antlr.Token {
	token := l.Lexer.NextToken()
	switch {
	case token.GetTokenType() == relational.RelationalLexerSYMBOL:
		token = l.spelt(token, symbols[token.GetText()])
	case l.before[0] != nil && l.before[0].GetText() == "{" && token.GetText() == "∈":
		// In {x ∈ S | filter}, it binds x.
		token = l.spelt(token, ":")
	}
	l.before = [2]antlr.Token{l.before[1], token}
	return token
}

func (l *symbolLexer) spelt(token antlr.Token, spelling string) antlr.Token {
	return retyped(token, slices.Index(l.GetLiteralNames(), "'"+spelling+"'"))
}
