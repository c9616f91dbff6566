package parse

import "github.com/antlr4-go/antlr/v4"

// released stands in a token stream for the tokens that it no longer holds.
var released antlr.Token = antlr.NewCommonToken(&antlr.TokenSourceCharStreamPair{}, antlr.TokenInvalidType,
	antlr.TokenDefaultChannel, 0, 0)

// A tokenRelease lets go of the tokens that the parser has passed, for each takes some hundred bytes.
// It keeps the last, which an error may quote, and the hidden ones, which no parse tree holds.
type tokenRelease struct {
	antlr.BaseParseTreeListener
	tokens *antlr.CommonTokenStream
	next   int
}

// ExitEveryRule runs between predictions, and none of those looks back.
func (r *tokenRelease) ExitEveryRule(rule antlr.ParserRuleContext) {
	last := rule.GetStop()
	if last == nil {
		return
	}
	for all := r.tokens.GetAllTokens(); r.next < last.GetTokenIndex(); r.next++ {
		if all[r.next].GetChannel() == antlr.TokenDefaultChannel {
			all[r.next] = released
		}
	}
}
