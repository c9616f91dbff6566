package source

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

// excerptWidth is how much of a long line is shown.
const excerptWidth = 100

// String returns file:line:column, or the file and a cell such as B4, or only the file.
func (p Place) String() string {
	if p.Line == 0 {
		return p.File
	}
	if p.Cell > 0 {
		return p.File + ":" + CellName(p.Line, p.Cell)
	}
	return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column)
}

// CellName returns what a spreadsheet calls the cell in a row and column, both from 1.
func CellName(row, column int) string {
	name := strconv.Itoa(row)
	for ; column > 0; column = (column - 1) / 26 {
		name = string(rune('A'+(column-1)%26)) + name
	}
	return name
}

// Excerpt returns the line of p, and under it a line of carets.
func (p Place) Excerpt() string {
	line, skipped := around(p.LineText, p.Column-1)
	start, end := min(p.Column-1-skipped, len(line)), len(line)
	if p.EndLine == p.Line {
		end = min(p.EndColumn-1-skipped, end)
	}
	from := 0
	if start > excerptWidth-20 && len(line) > excerptWidth {
		from = start - excerptWidth/2
	}
	to := min(len(line), from+excerptWidth)
	shown, indent := Printable(string(line[from:to])), start-from
	if from > 0 {
		shown, indent = "…"+shown, indent+1
	}
	if to < len(line) {
		shown += "…"
	}
	number := fmt.Sprintf("%5d", p.Line)
	return fmt.Sprintf("%s | %s\n%*s | %*s%s", number, shown, len(number), "", indent, "",
		strings.Repeat("^", max(1, min(end, to)-start)))
}

// around returns more than an excerpt can show on both sides of a character, and how many it has skipped before that.
// A data file may be one line of a gigabyte.
func around(line string, character int) (near []rune, skipped int) {
	for _, r := range line {
		if skipped < character-2*excerptWidth {
			skipped++
		} else if near = append(near, r); len(near) == 4*excerptWidth {
			break
		}
	}
	return near, skipped
}

// Printable keeps text on one line and away from the terminal's control codes, character for character.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t' || r == '\n':
			return ' '
		case unicode.IsControl(r):
			return '\ufffd'
		}
		return r
	}, text)
}
