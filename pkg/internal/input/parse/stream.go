package parse

import (
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"
)

// A textStream feeds a lexer straight from UTF-8, so that tokens carry byte offsets and the text is
// never copied.
type textStream struct {
	text string
	at   int
}

func (s *textStream) Consume() {
	_, width := utf8.DecodeRuneInString(s.text[s.at:])
	s.at += width
}

func (s *textStream) LA(offset int) int {
	if offset < 0 {
		r, _ := utf8.DecodeLastRuneInString(s.text[:s.at])
		return int(r)
	}
	for at := s.at; at < len(s.text); offset-- {
		r, width := utf8.DecodeRuneInString(s.text[at:])
		if offset <= 1 {
			return int(r)
		}
		at += width
	}
	return antlr.TokenEOF
}

func (s *textStream) Mark() int             { return -1 }
func (s *textStream) Release(int)           {}
func (s *textStream) Index() int            { return s.at }
func (s *textStream) Seek(index int)        { s.at = min(index, len(s.text)) }
func (s *textStream) Size() int             { return len(s.text) }
func (s *textStream) GetSourceName() string { return "" }

func (s *textStream) GetText(start, stop int) string {
	end := min(stop+1, len(s.text))
	return s.text[min(start, end):end]
}

func (s *textStream) GetTextFromTokens(start, stop antlr.Token) string {
	return s.GetText(start.GetStart(), stop.GetStop())
}

func (s *textStream) GetTextFromInterval(i antlr.Interval) string { return s.GetText(i.Start, i.Stop) }
