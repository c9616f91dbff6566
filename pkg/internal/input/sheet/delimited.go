package sheet

// This file reads CSV and TSV. Unlike encoding/csv it keeps the place of every cell, and allows spaces round quotes.

import (
	"path/filepath"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// separators holds those that are recognised. Of two that fit equally the first wins, since a comma may be a decimal one.
const separators = "\t;,|"

// sampledRows is how many rows the separator is told from.
const sampledRows = 200

// ReadText reads a file of cells with separators between them.
func ReadText(file *source.File) (*Sheet, error) {
	s := &Sheet{Name: Stem(file.Name), File: file}
	if strings.HasPrefix(file.Text, "```") {
		return nil, source.BadCharacter(file, 0)
	}
	start := s.statedSeparator()
	if start == 0 {
		s.Separator = likeliestSeparator(file)
	}
	return s, s.scan(start)
}

// Split is like ReadText for a file whose separator is known.
func Split(file *source.File, separator byte) (*Sheet, error) {
	s := &Sheet{Name: Stem(file.Name), File: file, Separator: separator}
	return s, s.scan(0)
}

// Stem returns the name of a file without its folder and extensions.
func Stem(path string) string {
	stem, _, _ := strings.Cut(filepath.Base(path), ".")
	return stem
}

// statedSeparator reads Excel's line sep=; and returns the offset after it, or 0 if there is none.
func (s *Sheet) statedSeparator() int {
	line, _, _ := strings.Cut(s.File.Text, "\n")
	const prefix = "sep="
	stated := strings.TrimPrefix(line, `"`)
	if len(stated) <= len(prefix) || !strings.EqualFold(stated[:len(prefix)], prefix) {
		return 0
	}
	separator := stated[len(prefix)]
	if separator == '"' || separator > '~' || strings.Trim(stated[len(prefix):], `" `+string(separator)) != "" {
		return 0
	}
	s.Separator = separator
	return min(len(line)+1, len(s.File.Text))
}

// likeliestSeparator returns the one that splits the most rows into as many fields as the row before, or 0 if none
// splits any.
func likeliestSeparator(file *source.File) (likeliest byte) {
	if source.Extension(file.Name) == ".tsv" && strings.Contains(file.Text, "\t") {
		return '\t'
	}
	best := 0
	for _, separator := range []byte(separators) {
		score, previous := 0, 0
		for at, rows := 0, 0; at < len(file.Text) && rows < sampledRows; {
			fields, start := 0, at
			for last := false; !last; fields++ {
				end, _ := fieldEnd(file.Text, at, separator)
				at, last = end+1, end == len(file.Text) || file.Text[end] == '\n'
			}
			if strings.TrimSpace(file.Text[start:at-1]) == "" {
				continue
			}
			if fields > 1 {
				score++
			}
			if fields > 1 && fields == previous {
				score++
			}
			rows, previous = rows+1, fields
		}
		if score > best {
			best, likeliest = score, separator
		}
	}
	return likeliest
}

// fieldEnd returns the offset of the separator or line end after the field at start. If the field opens a quote that is
// never closed, it returns the offset of that too, and otherwise -1.
func fieldEnd(text string, start int, separator byte) (end, unclosed int) {
	end, unclosed = start, -1
	for end < len(text) && text[end] == ' ' && separator != ' ' {
		end++
	}
	if end < len(text) && text[end] == '"' {
		if closed := quoteEnd(text, end, separator); closed >= 0 {
			end = closed
		} else {
			unclosed = end
		}
	}
	for end < len(text) && text[end] != separator && text[end] != '\n' {
		end++
	}
	return end, unclosed
}

// quoteEnd returns the offset after the quote that closes the one at start, or -1. A quote on a later line must end
// its field, or a stray one would swallow the rows up to the next.
func quoteEnd(text string, start int, separator byte) int {
	for at := start + 1; ; at++ {
		length := strings.IndexByte(text[at:], '"')
		if length < 0 {
			return -1
		}
		if at += length + 1; at < len(text) && text[at] == '"' {
			continue
		}
		rest := strings.TrimLeft(text[at:], " ")
		if rest != "" && rest[0] != separator && rest[0] != '\n' && strings.Contains(text[start:at], "\n") {
			return -1
		}
		return at
	}
}

// scan finds the fields from an offset on.
func (s *Sheet) scan(at int) error {
	text := s.File.Text
	lines := strings.Count(text, "\n") + 1
	s.starts = make([]int32, 0, strings.Count(text, string(s.Separator))+lines+1)
	s.rows = make([]row, 0, lines)
	var used []bool
	for at < len(text) {
		first, filled := len(s.starts), false
		for column, last := 0, false; !last; column++ {
			end, unclosed := fieldEnd(text, at, s.Separator)
			if unclosed >= 0 {
				return source.Errorf(s.File.Span(unclosed, unclosed+1), "this quote is never closed").
					Notef(`a cell that starts with a quote ends with one, and any quote within it is written ""`)
			}
			if column == len(used) {
				used = append(used, false)
			}
			if (!filled || !used[column]) && s.field(at, end).Text != "" {
				filled, used[column] = true, true
			}
			s.starts = append(s.starts, int32(at))
			at, last = end+1, end == len(text) || text[end] == '\n'
		}
		if filled {
			s.rows = append(s.rows, row{int32(first), int32(len(s.starts))})
		}
	}
	s.starts = append(s.starts, int32(at))
	for column, isUsed := range used {
		if isUsed {
			s.columns = append(s.columns, int32(column))
		}
	}
	return nil
}
