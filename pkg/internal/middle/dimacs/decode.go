package dimacs

import (
	"bytes"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// Decode is like source.Decode, but lets comments hold any bytes. It overwrites them in raw.
func Decode(name string, raw []byte) (*source.File, error) {
	if !isUTF16(raw) {
		blankComments(bytes.TrimPrefix(raw, []byte("\ufeff")))
	}
	return source.Decode(name, raw)
}

// isUTF16 looks at the first two characters, which in DIMACS are ASCII unless one is a byte-order mark.
func isUTF16(raw []byte) bool {
	return len(raw) >= 4 && (raw[0] >= 0xfe || raw[0] == 0 && raw[2] == 0 || raw[1] == 0 && raw[3] == 0)
}

func blankComments(text []byte) {
	for at := 0; at < len(text); at++ {
		switch startsWord := at == 0 || text[at-1] <= ' '; {
		case startsWord && text[at] == 'p':
			// The header's "cnf" starts no comment.
			for at < len(text) && text[at] != '\n' && text[at] != '\r' {
				at++
			}
		case startsWord && text[at] == 'c':
			for ; at+1 < len(text) && !endsComment(text[at+1:]); at++ {
				text[at+1] = ' '
			}
		}
	}
}

// endsComment reports whether rest starts with the end of a line. A lone CR is one only if DIMACS follows it.
func endsComment(rest []byte) bool {
	if rest[0] != '\r' {
		return rest[0] == '\n'
	}
	after := bytes.TrimLeft(rest[1:], " \t-.0123456789h")
	return len(after) == 0 || bytes.IndexByte([]byte("\r\ncp"), after[0]) >= 0 || rest[1] == '%'
}
