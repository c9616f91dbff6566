package syntax

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/esra-lang/esra/parser/functional"
)

// A tupleLexer splits the >= of <a,b>=<c,d> into the end of a tuple and the sign that follows.
type tupleLexer struct {
	antlr.Lexer
	text string
	// open holds the brackets that are not closed yet. A < that may start a tuple is one, and
	// becomes a comma at the first comma after it.
	open []byte
	// afterOperand is set after a token that surely ends an operand, so that a < there compares.
	afterOperand bool
	// reversed is set from a =< until a comma shows that it started a tuple, or its statement is over.
	reversed bool
	last     string
	pending  antlr.Token

	// opening is the first token of the statement, and pastGoal is set once the goal has begun. They serve hints.
	opening  string
	pastGoal bool
}

// Among the open brackets, these stand for one that holds generators and no filter yet, and for a brace or a
// square bracket after its first bar.
const (
	inGenerators = "g"
	afterBar     = "|"
)

var (
	takeGenerators = []string{"forall", "exists", "sum", "min", "max", "all", "count", "display"}
	startGoal      = []string{"solve", "minimize", "maximize"}
)

// No tuple holds one of these outside brackets, so a < before it was a comparison.
var endsTuples = []string{"=", "<>", "!=", "<=", ">=", "in", "&", `\/`, "=>", "<=>", ";", ":", "|", ")", "]", "}"}

// endsOperand holds the other tokens after which a < compares.
var endsOperand = []string{"]", "endif", "count", "let", "elseif", "minimise", "maximise"}

func (l *tupleLexer) NextToken() antlr.Token {
	token := l.pending
	if l.pending = nil; token == nil {
		token = l.Lexer.NextToken()
	}
	if token.GetTokenType() == antlr.TokenEOF {
		return token
	}
	start, end := token.GetStart(), token.GetStop()+1
	if l.text[start:end] == ">=" && l.inside(",") {
		if strings.HasPrefix(l.text[end:], ">") && !strings.HasPrefix(l.text[end:], ">=") {
			end = l.Lexer.NextToken().GetStop() + 1
		}
		token, l.pending = l.sign(token, start, start+1), l.sign(token, start+1, end)
		end = start + 1
	}
	l.reversed = l.reversed && l.last != ";" || start > 0 && l.text[start-1:end] == "=<" && l.last == "="
	if len(l.open) == 0 && (l.last == ";" || l.last == "") {
		l.opening = l.text[start:end]
		l.pastGoal = l.pastGoal || slices.Contains(startGoal, l.opening)
	}
	l.track(l.text[start:end])
	l.last = l.text[start:end]
	kind := token.GetTokenType()
	l.afterOperand = kind == functional.FunctionalParserID || kind == functional.FunctionalParserINTEGER ||
		kind == functional.FunctionalParserQUOTED || slices.Contains(endsOperand, l.last)
	return token
}

func (l *tupleLexer) inside(brackets string) bool {
	return len(l.open) > 0 && strings.IndexByte(brackets, l.open[len(l.open)-1]) >= 0
}

func (l *tupleLexer) track(text string) {
	for l.inside("<,") && slices.Contains(endsTuples, text) {
		l.open = l.open[:len(l.open)-1]
	}
	switch {
	case text == "(" && slices.Contains(takeGenerators, l.last):
		l.open = append(l.open, inGenerators[0])
	case text == "|" && l.inside("{["):
		l.open[len(l.open)-1] = afterBar[0]
	case text == "|" && l.inside(afterBar):
		l.open[len(l.open)-1] = inGenerators[0]
	case text == ":" && l.inside(inGenerators+afterBar):
		l.open[len(l.open)-1] = '('
	case text == "(" || text == "[" || text == "{" || text == "<" && !l.afterOperand:
		l.open = append(l.open, text[0])
	case text == "," && l.inside("<"):
		l.open[len(l.open)-1], l.reversed = ',', false
	case text == ">" && l.inside("<,"), (text == ")" || text == "]" || text == "}") && len(l.open) > 0:
		l.open = l.open[:len(l.open)-1]
	}
}

// sign makes a token of part of the text, from the same source as whole.
func (l *tupleLexer) sign(whole antlr.Token, start, end int) antlr.Token {
	kind := slices.Index(l.GetLiteralNames(), "'"+l.text[start:end]+"'")
	return antlr.NewCommonToken(whole.GetSource(), kind, antlr.TokenDefaultChannel, start, end-1)
}
