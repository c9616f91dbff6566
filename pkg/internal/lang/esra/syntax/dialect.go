package syntax

import (
	"strings"
	"unicode"
)

// isRelational reports whether a text's first declaration, after any includes, is a relational one.
func isRelational(text string) bool {
	word, rest := cutName(skipGaps(text))
	for word == "include" {
		word, rest = cutName(skipGaps(strings.TrimPrefix(skipString(skipGaps(rest)), ";")))
	}
	if word == "define" {
		return !hasSemicolon(rest)
	}
	if word == "dom" || word == "cst" {
		return skipGaps(rest) != rest
	}
	for more := word == "var"; more; {
		if word, rest = cutName(skipGaps(rest)); word == "" {
			return false
		}
		if rest, more = strings.CutPrefix(skipGaps(rest), ","); !more {
			return strings.HasPrefix(rest, ":") || strings.HasPrefix(rest, "∈")
		}
	}
	return false
}

// hasSemicolon reports whether text has one outside comments and quotes. Only the functional dialect does.
func hasSemicolon(text string) bool {
	for text = skipGaps(text); text != ""; text = skipGaps(text) {
		switch text[0] {
		case ';':
			return true
		case '"', '\'':
			text = skipQuoted(text)
		default:
			text = text[1:]
		}
	}
	return false
}

// skipGaps drops leading white space and comments.
func skipGaps(text string) string {
	for {
		text = strings.TrimLeftFunc(text, unicode.IsSpace)
		var closer string
		switch {
		case strings.HasPrefix(text, "//"):
			closer = "\n"
		case strings.HasPrefix(text, "/*"):
			closer = "*/"
		default:
			return text
		}
		_, text, _ = strings.Cut(text[2:], closer)
	}
}

// skipString returns what follows a leading string in double quotes, or nothing if there is no such string.
func skipString(text string) string {
	if !strings.HasPrefix(text, `"`) {
		return ""
	}
	return skipQuoted(text)
}

// skipQuoted returns what follows the quote that closes the one with which text starts.
func skipQuoted(text string) string {
	for i := 1; i < len(text) && text[i] != '\n'; i++ {
		switch text[i] {
		case '\\':
			i++
		case text[0]:
			return text[i+1:]
		}
	}
	return ""
}

// cutName splits text after its leading name, which may be empty.
func cutName(text string) (name, rest string) {
	for i, r := range text {
		if r != '_' && !unicode.IsLetter(r) && (i == 0 || !unicode.IsNumber(r) && !unicode.IsMark(r)) {
			return text[:i], text[i:]
		}
	}
	return text, ""
}
