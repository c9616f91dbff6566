package parse

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// A Consumer builds its result from tokens as a parser accepts them, so that a large file needs neither a buffer
// of tokens nor a parse tree. Its methods may panic with a source.Abort.
type Consumer interface {
	Accept(token antlr.Token)
	// Reject returns the error for the first token that the parser cannot take. Expected lists what could
	// stand there, leaving out whatever is optional, and may be empty.
	Reject(token antlr.Token, expected []string) *source.Diagnostic
	// BadCharacter may improve on the error for text that is no token.
	BadCharacter(fault *source.Diagnostic) *source.Diagnostic
}

// A RuleConsumer also hears where each rule starts and ends.
type RuleConsumer interface {
	Consumer
	Enter(rule int, first antlr.Token)
	Exit(rule int)
}

type listening interface {
	antlr.Parser
	AddParseListener(antlr.ParseTreeListener)
}

// Stream parses file with start, which must switch off the parse tree and call a rule that ends in EOF. The grammar
// must be LL(1).
func Stream[P listening](file *source.File, grammar Grammar[P], start func(P), consumer Consumer) (err error) {
	defer source.Catch(&err)
	tokens := newTokenSource(file, grammar, nil)
	defer func() {
		switch thrown := recover().(type) {
		case nil:
		case *fault:
			if thrown.lexical {
				thrown.diagnostic = consumer.BadCharacter(thrown.diagnostic)
			}
			err = thrown.diagnostic
		default:
			panic(thrown)
		}
	}()
	parser := grammar.Parser(&singleToken{source: tokens, next: tokens.NextToken(), consumer: consumer})
	parser.SetErrorHandler(firstError{antlr.NewDefaultErrorStrategy(), consumer, &syntaxErrors{words: grammar.Words}})
	if rules, ok := consumer.(RuleConsumer); ok {
		parser.AddParseListener(&ruleEvents{parser: parser, consumer: rules})
	}
	start(parser)
	return nil
}

// A singleToken is a token stream that holds only the next token and the last.
type singleToken struct {
	// TokenStream is nil: an LL(1) parser never seeks.
	antlr.TokenStream
	source     antlr.TokenSource
	last, next antlr.Token
	consumer   Consumer
}

func (s *singleToken) LA(offset int) int { return s.LT(offset).GetTokenType() }

func (s *singleToken) LT(offset int) antlr.Token {
	if offset < 0 {
		return s.last
	}
	return s.next
}

func (s *singleToken) Consume() {
	s.consumer.Accept(s.next)
	s.last, s.next = s.next, s.source.NextToken()
}

type ruleEvents struct {
	antlr.BaseParseTreeListener
	parser   antlr.Parser
	consumer RuleConsumer
}

func (e *ruleEvents) EnterEveryRule(rule antlr.ParserRuleContext) {
	e.consumer.Enter(rule.GetRuleIndex(), rule.GetStart())
}

func (e *ruleEvents) ExitEveryRule(rule antlr.ParserRuleContext) {
	e.consumer.Exit(rule.GetRuleIndex())
}

// VisitTerminal drops the leaf that a parser with a listener adds even when it builds no tree.
func (e *ruleEvents) VisitTerminal(antlr.TerminalNode) {
	e.parser.GetParserRuleContext().RemoveLastChild()
}

// firstError stops the parser at the first token that it cannot take.
type firstError struct {
	antlr.ErrorStrategy
	consumer Consumer
	words    *syntaxErrors
}

func (firstError) Sync(antlr.Parser) {}

func (f firstError) ReportError(parser antlr.Parser, _ antlr.RecognitionException) {
	f.RecoverInline(parser)
}

func (f firstError) RecoverInline(parser antlr.Parser) antlr.Token {
	panic(source.Abort{Err: f.consumer.Reject(parser.GetCurrentToken(), f.words.expected(parser))})
}
