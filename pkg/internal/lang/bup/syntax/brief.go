package syntax

import (
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// Brief returns the text at a place on one short line, for use in a message.
func Brief(at source.Span) string {
	const width = 60
	text := at.Text()
	runes := []rune(strings.Join(strings.Fields(text[:min(len(text), 20*width)]), " "))
	if len(runes) > width {
		return string(runes[:width]) + "…"
	}
	return string(runes)
}
