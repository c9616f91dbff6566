package source

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// typographic lists what typesetting makes of the characters that our languages use.
var typographic = []struct{ characters, kind, plain string }{
	{"‘’‚‛′´‹›", "quote", "'"},
	{"“”„‟″«»", "quote", `"`},
	{"−–—―‐‑‒﹣－", "minus sign or dash", "-"},
	{"…", "ellipsis", "three dots"},
	{"\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000", "space", "a plain space"},
}

// Pasted returns the error for the first typographic character in s, or nil if there is none. A reader
// asks it about text that it has rejected, since the character is then the likely cause.
func Pasted(s Span) *Diagnostic {
	for i, r := range s.Text() {
		for _, t := range typographic {
			if r >= utf8.RuneSelf && strings.ContainsRune(t.characters, r) {
				start, shown := int(s.Start)+i, string(r)
				if unicode.IsSpace(r) {
					shown = "this"
				}
				return Errorf(s.File.Span(start, start+utf8.RuneLen(r)),
					"%s is a typographic %s, as pasted from a PDF or a word processor: write %s", shown, t.kind, t.plain)
			}
		}
	}
	return nil
}

// BadCharacter returns the error for the character at offset, with which no token starts.
func BadCharacter(file *File, offset int) *Diagnostic {
	rest := file.Text[offset:]
	r, width := utf8.DecodeRuneInString(rest)
	at := file.Span(offset, offset+width)
	if pasted := Pasted(at); pasted != nil {
		return pasted
	}
	switch {
	case r == '\'' || r == '"':
		unclosed := Errorf(at, "the quote %c is not closed", r)
		line, _, _ := strings.Cut(rest, "\n")
		if i := strings.IndexAny(line, typographic[0].characters+typographic[1].characters); i >= 0 {
			unclosed.Notef("%s", Pasted(file.Span(offset+i, offset+len(line))).Message)
		}
		return unclosed
	case strings.HasPrefix(rest, "/*"):
		return Errorf(file.Span(offset, offset+2), "this comment is not closed with */")
	case strings.HasPrefix(rest, "```"):
		return Errorf(file.Span(offset, offset+3), "``` marks a block of code in Markdown: delete this line")
	case strings.HasPrefix(rest, "\x1b["):
		return Errorf(at, "a terminal's colour code starts here: save the text without colours")
	case !unicode.IsPrint(r):
		return Errorf(at, "the invisible character %U cannot stand here: delete it", r)
	}
	return Errorf(at, "the character %c cannot stand here", r)
}
