package minizinc

import (
	_ "embed"
	"regexp"
	"strings"
)

// libraryText has a paragraph for each function, or group of them, that a translation may call.
//
//go:embed library.mzn
var libraryText string

var definition = regexp.MustCompile(`(?m)^(?:include "|predicate |function [^:]*: )(\w+)`)

// preamble returns the paragraphs that define what body calls, and what those call.
func preamble(body string) string {
	paragraphs := strings.Split(strings.TrimSpace(strings.ReplaceAll(libraryText, "\r", "")), "\n\n")
	calls := each(paragraphs, func(paragraph string) *regexp.Regexp {
		return regexp.MustCompile(definition.FindStringSubmatch(paragraph)[1] + `\(`)
	})
	needed := make([]bool, len(paragraphs))
	for callers := []string{body}; len(callers) > 0; callers = callers[1:] {
		for i, call := range calls {
			for _, at := range call.FindAllStringIndex(callers[0], -1) {
				// A match after an underscore is the end of a longer name.
				if !needed[i] && !strings.HasSuffix(callers[0][:at[0]], "_") {
					needed[i], callers = true, append(callers, paragraphs[i])
				}
			}
		}
	}
	var text strings.Builder
	for i, paragraph := range paragraphs {
		if needed[i] {
			text.WriteString(paragraph + "\n\n")
		}
	}
	return text.String()
}
