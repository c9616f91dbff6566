package sheet

// This file turns one sheet of a workbook into text with tabs, so that its cells have places as those of a TSV file do.

import (
	"encoding/xml"
	"errors"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// The size of a sheet, and the digits that a spreadsheet keeps of a number.
const (
	mostRows    = 1 << 20
	mostColumns = 1 << 14
	mostDigits  = 15
)

// A worksheetReader writes each cell to out as it ends.
type worksheetReader struct {
	*workbook
	out strings.Builder
	// row and column are those of the cell at hand, and line and field say where out has got to. All count from 1.
	row, column, line, field int

	// The rest is about the cell at hand.
	kind, style string
	hasFormula  bool
	hasValue    bool
	inFormula   bool
	formula     []byte
	value       richText
}

func (w *workbook) worksheet(name, part string) (*Sheet, error) {
	r := &worksheetReader{workbook: w, line: 1, field: 1}
	if err := w.walk(part, visitor{r.start, r.text, r.end}); err != nil {
		return nil, err
	}
	file := &source.File{Name: w.name + "[" + name + "]", Text: r.out.String(), Cells: true}
	s := &Sheet{Name: tidy(name), File: file, Separator: '\t'}
	return s, s.scan(0)
}

func (r *worksheetReader) start(e xml.StartElement) (err error) {
	switch r.value.open(e.Name.Local); e.Name.Local {
	case "row":
		r.row, r.column = r.row+1, 0
		if number := attribute(e, "r"); number != "" {
			r.row, err = strconv.Atoi(number)
		}
	case "c":
		r.kind, r.style = attribute(e, "t"), attribute(e, "s")
		r.hasFormula, r.hasValue, r.formula = false, false, r.formula[:0]
		r.value.take()
		r.column++
		if name := attribute(e, "r"); name != "" {
			r.column = columnOf(name)
		}
	case "f":
		r.hasFormula, r.inFormula = true, true
	case "v":
		r.hasValue = true
	}
	return err
}

// columnOf returns the column of a cell's name, such as 2 for B7.
func columnOf(name string) (column int) {
	for _, letter := range strings.ToUpper(name) {
		if 'A' <= letter && letter <= 'Z' && column <= mostColumns {
			column = column*26 + int(letter-'A') + 1
		}
	}
	return column
}

func (r *worksheetReader) text(text []byte) error {
	if r.inFormula && len(r.formula) == 0 {
		r.formula = append(r.formula, text...)
	}
	return r.value.add(text)
}

func (r *worksheetReader) end(name string) error {
	r.value.close(name)
	if r.inFormula = false; name != "c" {
		return nil
	}
	text, err := r.content()
	if text == "" || err != nil {
		return err
	}
	return r.write(text)
}

// write moves on to the cell at hand, and puts text there.
func (r *worksheetReader) write(text string) error {
	before := r.out.Len()
	if r.row > mostRows || r.column > mostColumns || r.column < 1 {
		return errors.New("a cell lies outside its sheet")
	}
	if r.row < r.line || r.row == r.line && r.column <= r.field && before > 0 {
		return errors.New("its cells are out of order")
	}
	for ; r.line < r.row; r.line, r.field = r.line+1, 1 {
		r.out.WriteByte('\n')
	}
	for ; r.field < r.column; r.field++ {
		r.out.WriteByte('\t')
	}
	// A sheet keeps an offset for each field, even an empty one.
	const offsetSize = 4
	gap := r.out.Len() - before
	r.out.WriteString(text)
	return r.spend(gap*offsetSize + len(text))
}

// content returns the cell at hand as storedKind expects it.
func (r *worksheetReader) content() (string, error) {
	value := r.value.take()
	switch {
	case r.hasFormula && !r.isCalculated(value):
		return "=" + tidy(string(r.formula)), nil
	case value == "":
		return "", nil
	}
	switch r.kind {
	case "s":
		number, err := strconv.Atoi(strings.TrimSpace(value))
		if err != nil || number < 0 || number >= len(r.shared) {
			return "", errors.New("a cell refers to a text that it does not have")
		}
		return asText(r.shared[number]), nil
	case "b":
		return strings.ToUpper(strconv.FormatBool(isTrue(strings.TrimSpace(value)))), nil
	case "e":
		return "#" + strings.TrimPrefix(tidy(value), "#"), nil
	case "d":
		return asText(r.clock().formatISO(strings.TrimSpace(value))), nil
	case "", "n":
		return r.number(strings.TrimSpace(value)), nil
	}
	return asText(value), nil
}

// isCalculated reports whether the value that is stored with the formula at hand is its result.
func (r *worksheetReader) isCalculated(value string) bool {
	if value == "" {
		return r.kind == "str" && r.hasValue
	}
	return value != "0" || !r.uncalculated
}

// clock returns that of the style of the cell at hand.
func (r *worksheetReader) clock() clock {
	if r.style == "" {
		return noClock
	}
	if style, err := strconv.Atoi(r.style); err == nil && 0 <= style && style < len(r.clocks) {
		return r.clocks[style]
	}
	return noClock
}

// number returns a stored number as a spreadsheet shows it in full, so that 0.30000000000000004 is 0.3.
func (r *worksheetReader) number(stored string) string {
	x, err := strconv.ParseFloat(stored, 64)
	if err != nil || math.IsInf(x, 0) || math.IsNaN(x) {
		return "#NUM!"
	}
	if text, ok := r.clock().format(x, r.from1904); ok {
		return asText(text)
	}
	if n, err := strconv.ParseInt(stored, 10, 64); err == nil {
		return strconv.FormatInt(n, 10)
	}
	if rounded, err := strconv.ParseFloat(strconv.FormatFloat(x, 'e', mostDigits-1, 64), 64); err == nil {
		x = rounded
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}

// asText puts quotes round text unless it starts with a letter.
func asText(text string) string {
	text = tidy(text)
	if first, _ := utf8.DecodeRuneInString(text); text == "" || unicode.IsLetter(first) {
		return text
	}
	return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
}

// tidy puts text on one line, and normalises it as that of a file is.
func tidy(text string) string {
	return norm.NFC.String(strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == '\u00a0' {
			return ' '
		}
		return r
	}, strings.ReplaceAll(text, "\r\n", "\n")))
}

// A richText gathers a value, or the runs of a text without its phonetic hints.
type richText struct {
	text             []byte
	inText, phonetic bool
}

func (t *richText) open(element string) {
	t.inText = element == "t" || element == "v"
	t.phonetic = t.phonetic || element == "rPh"
}

func (t *richText) close(element string) {
	t.inText = false
	t.phonetic = t.phonetic && element != "rPh"
}

func (t *richText) add(text []byte) error {
	if t.inText && !t.phonetic {
		t.text = append(t.text, text...)
	}
	if len(t.text) > longestToken {
		return errors.New("it holds a text that is longer than any cell")
	}
	return nil
}

func (t *richText) take() string {
	text := unescape(string(t.text))
	t.text = t.text[:0]
	return text
}

// unescape reads the escapes such as _x000D_, by which a workbook holds characters that XML cannot. Each is a unit
// of UTF-16, so a character may take two.
func unescape(text string) string {
	const length = len("_x000D_")
	if !strings.Contains(text, "_x") {
		return text
	}
	var units []uint16
	for text != "" {
		if len(text) >= length && text[:2] == "_x" && text[length-1] == '_' {
			if unit, err := strconv.ParseUint(text[2:length-1], 16, 16); err == nil {
				units, text = append(units, uint16(unit)), text[length:]
				continue
			}
		}
		first, size := utf8.DecodeRuneInString(text)
		units, text = utf16.AppendRune(units, first), text[size:]
	}
	return string(utf16.Decode(units))
}
