package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"

	"golang.org/x/term"

	"github.com/esra-lang/esra/pkg/esra"
)

// terminalPrompt returns a way to ask for missing constants, or nil if nobody is there to see and answer. The first
// question comes after its hint, if it has one.
func terminalPrompt(hint func(constant string) string) func(esra.Question) (string, bool) {
	if !term.IsTerminal(int(os.Stdin.Fd())) || !term.IsTerminal(int(os.Stderr.Fd())) {
		return nil
	}
	lines, first := bufio.NewReader(os.Stdin), true
	return func(question esra.Question) (string, bool) {
		if first {
			first = false
			if text := hint(question.Name); text != "" {
				fmt.Fprintln(os.Stderr, "note: "+text)
			}
		}
		if question.Refused != nil {
			fmt.Fprintln(os.Stderr, question.Refused)
		}
		for {
			fmt.Fprintf(os.Stderr, "%s (%s) = ", question.Name, question.Type)
			line, err := lines.ReadString('\n')
			if line = strings.TrimSuffix(strings.TrimSpace(line), ";"); line != "" {
				return line, true
			}
			if err != nil {
				fmt.Fprintln(os.Stderr)
				return "", false
			}
		}
	}
}
