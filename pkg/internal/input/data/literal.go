package data

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"

	"golang.org/x/text/unicode/norm"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// mostPlaces is the number of decimals whose power of ten fits in 64 bits.
const mostPlaces = 18

// fractionParts is shared, since a file may hold millions of fractions.
var fractionParts = &Parts{Text: "a fraction"}

// DecimalNode returns the number digits / 10^places, where places is at most 18.
func DecimalNode(digits int64, places int, at source.Span) Node {
	for ; places > 0 && digits%10 == 0; places-- {
		digits /= 10
	}
	if places == 0 {
		return Node{Kind: IntNode, Span: at, Int: digits}
	}
	return Node{Kind: OtherNode, Span: at, Int: digits, places: uint8(places), Parts: fractionParts}
}

// NumberNode reads a well-formed decimal number exactly: 3.0 and 1e3 are integers.
func NumberNode(text string, at source.Span) Node {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return Node{Kind: IntNode, Int: n, Span: at}
	}
	mantissa, power, _ := strings.Cut(strings.ToLower(text), "e")
	whole, fraction, _ := strings.Cut(mantissa, ".")
	digits := strings.TrimRight(whole+fraction, "0")
	if strings.Trim(digits, "+-") == "" {
		return Node{Kind: IntNode, Span: at}
	}
	// An absent exponent reads as 0, and a huge one saturates.
	zeros, _ := strconv.ParseInt(power, 10, 32)
	zeros += int64(len(whole) - len(digits))
	words := "a fraction"
	if n, err := strconv.ParseInt(digits, 10, 64); err == nil && -mostPlaces <= zeros && zeros < 0 {
		return DecimalNode(n, int(-zeros), at)
	}
	if zeros >= 0 {
		if n, err := strconv.ParseInt(digits+strings.Repeat("0", int(min(zeros, 20))), 10, 64); err == nil {
			return Node{Kind: IntNode, Int: n, Span: at}
		}
		words = "an integer that does not fit in 64 bits"
	}
	return Node{Kind: OtherNode, Span: at, Parts: &Parts{Text: words}}
}

// The letters that follow a backslash, and what they stand for.
const (
	escapeLetters = `'"\/bfnrt`
	escapedBytes  = "'\"\\/\b\f\n\r\t"
)

// Unquote returns the name that a quoted span spells, normalised as the text of a file is. The escapes
// are those of JSON and \'; any other backslash stands for itself.
func Unquote(at source.Span) string { return unquote(at, false) }

// unquote fails, if it is strict, at a backslash that starts no escape.
func unquote(at source.Span, strict bool) string {
	text := at.Text()
	text = text[1 : len(text)-1]
	if !strings.Contains(text, `\`) {
		return text
	}
	var out strings.Builder
	for i := 0; i < len(text); i++ {
		if text[i] != '\\' {
			out.WriteByte(text[i])
		} else if k := strings.IndexByte(escapeLetters, text[i+1]); k >= 0 {
			out.WriteByte(escapedBytes[k])
			i++
		} else if r, length := unicodeEscape(text[i:]); length > 0 {
			out.WriteRune(r)
			i += length - 1
		} else if !strict {
			out.WriteByte('\\')
		} else {
			start := int(at.Start) + 1 + i
			fail(at.File.Span(start, start+1), `this backslash starts no valid escape; write \\ for a backslash`)
		}
	}
	return norm.NFC.String(strings.ReplaceAll(out.String(), "\u00a0", " "))
}

// unicodeEscape reads \uXXXX, or a surrogate pair of them. The length is 0 if text starts with neither.
func unicodeEscape(text string) (r rune, length int) {
	unit := func(at int) rune {
		if len(text) >= at+6 && text[at:at+2] == `\u` {
			if n, err := strconv.ParseUint(text[at+2:at+6], 16, 16); err == nil {
				return rune(n)
			}
		}
		return -1
	}
	if r = unit(0); r >= 0 && !utf16.IsSurrogate(r) {
		return r, 6
	}
	if r = utf16.DecodeRune(r, unit(6)); r != unicode.ReplacementChar {
		return r, 12
	}
	return 0, 0
}

// quote is the inverse of unquote. With a double quote as its mark it writes a JSON string.
func quote(name string, mark rune) string {
	var out strings.Builder
	out.WriteRune(mark)
	escaped := false
	for _, r := range name {
		// Normalisation would merge a combining mark with the last letter of an escape.
		escaped = !unicode.IsPrint(r) || escaped && unicode.IsMark(r)
		switch {
		case r == '\n':
			out.WriteString(`\n`)
		case escaped:
			for _, unit := range utf16.AppendRune(nil, r) {
				fmt.Fprintf(&out, `\u%04x`, unit)
			}
		case r == mark || r == '\\':
			out.WriteString(`\` + string(r))
		default:
			out.WriteRune(r)
		}
	}
	out.WriteRune(mark)
	return out.String()
}

// Spell returns a name as a data file writes it: bare if it can be, and otherwise quoted.
func Spell(name string) string {
	bare := name != "" && name != "true" && name != "false"
	for i, r := range name {
		bare = bare && (r == '_' || unicode.IsLetter(r) || i > 0 && (unicode.IsNumber(r) || unicode.IsMark(r)))
	}
	if bare {
		return name
	}
	return quote(name, '\'')
}

// Abridge returns the start of text, short enough to quote in a message.
func Abridge(text string) string {
	count := 0
	for i, r := range text {
		if count++; count > 40 || r == '\n' {
			return text[:i] + "…"
		}
	}
	return text
}
