package table

// This file finds the header of a table, below any titles.

import (
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// searchedRows is how far down a table its shape is looked for.
const searchedRows = 100

// findHeader returns the row that has the most names of the model, and how many that is. The row is -1 if none has any.
func (r *reader) findHeader(t *table) (header, score int) {
	if t.records {
		return 0, r.headerScore(t, 0, true)
	}
	header = -1
	// The name of a single constant is more often a setting or a member, so it counts only if nothing else does.
	for _, scalars := range []bool{false, true} {
		widest := 0
		for row := range min(t.rows, searchedRows) {
			names, width := r.headerScore(t, row, scalars), len(t.filled(row))
			if score > 1 && names < score {
				// The body has begun, and must not be taken for the title of a second table below it.
				break
			}
			if names > score || names == score && names > 0 && width > widest {
				header, score, widest = row, names, width
			}
		}
		if header >= 0 || t.named != nil && !t.named.isScalar() {
			break
		}
	}
	return header, score
}

// headerScore counts the cells of a row that name constants, or columns of the constant that the table is named after.
func (r *reader) headerScore(t *table, row int, scalars bool) (score int) {
	var own []keyColumn
	if t.named != nil {
		own = t.named.allColumns()
	}
	values, exact, filled := 0, false, t.filled(row)
	for _, column := range filled {
		c := t.cell(row, column)
		if isNumber(c.Text) || c.isWritten() {
			values++
			continue
		}
		isOwn := slices.ContainsFunc(own, func(k keyColumn) bool { return k.isCalled(c.Text) })
		exact = exact || r.byName[c.Text] != nil
		isConstant := slices.ContainsFunc(r.candidates(c.Text), func(c *Constant) bool { return scalars || !c.isScalar() })
		if (isOwn || isConstant) && (t.records || !slices.ContainsFunc(own, func(k keyColumn) bool { return r.membersOf(k.Set)[c.Text] })) {
			score++
		}
	}
	switch {
	case score != 1 || t.records:
	case values > 0 && values == len(filled)-1:
		// A lone name with values beside it heads its row.
		return 0
	case t.named == nil:
	case len(filled) == 1 && row+1 < t.rows && len(t.filled(row+1)) > 1:
		// Above a wider table, it is a title.
		return 0
	case !exact && row > 0 && len(t.filled(row-1)) >= len(filled):
		// Below a row like its own, it is a member that resembles a name, as e does E.
		return 0
	}
	return score
}

// withoutTitles returns t without the rows of text at its top that are too short to belong to it.
func (r *reader) withoutTitles(t *table) *table {
	widest, titles := 0, 0
	for row := range min(t.rows, searchedRows) {
		widest = max(widest, len(t.filled(row)))
	}
	for titles < min(t.rows-1, searchedRows) && widest > 1 && !t.records && t.isTitle(titles, widest) && !r.startsWithMember(t, titles) {
		titles++
	}
	return t.below(titles)
}

// startsWithMember reports whether a row starts with a known member of a set of the constant that t is named after.
func (r *reader) startsWithMember(t *table, row int) bool {
	text := t.cell(row, t.filled(row)[0]).Text
	return t.named != nil && slices.ContainsFunc(t.named.allColumns(), func(k keyColumn) bool { return r.membersOf(k.Set)[text] })
}

func (t *table) hasNumber(row int) bool {
	return t.row(row, 0, t.columns).count(func(c cell) bool { return isNumber(c.Text) }) > 0
}

func (t *table) isTitle(row, widest int) bool {
	filled, next := t.filled(row), t.filled(row+1)
	switch {
	case isNumber(t.cell(row, filled[0]).Text):
		return false
	case filled[len(filled)-1] < next[len(next)-1] && !t.hasNumber(row+1) && t.hasNumber(t.rows-1):
		// The next row is a longer header.
		return true
	case filled[0] > next[0]:
		// The header of a matrix with an empty corner starts further right.
		return len(filled) == 1 && widest > 2
	}
	return len(filled) == 1 || len(filled) == 2 && widest > 3
}

// withoutUnits returns t without a second line of its header, which has text above numbers and nothing above names.
func (r *reader) withoutUnits(t *table, header int) *table {
	if t.records || header < 0 || header+2 >= t.rows {
		return t
	}
	var units []cell
	overNames := false
	for column := range t.columns {
		c, below := t.cell(header+1, column), t.cell(header+2, column)
		_, isTruth := truthOf(below.Text, Unknown)
		switch {
		case c.empty():
			overNames = overNames || isText(below) && !isTruth
		case isText(c) && (isNumber(below.Text) || isTruth) && c.Fault() == nil:
			units = append(units, c)
		default:
			return t
		}
	}
	if len(units) == 0 || !overNames || !t.cell(header+1, 0).empty() {
		return t
	}
	r.list.Warnf(units[0].Span, "this row has no key and no number, so it is read as part of the header")
	return t.withoutRows(header+1, header+2)
}

// A verdict is an answer that the data may leave open.
type verdict uint8

const (
	unsure verdict = iota
	yes
	no
)

// fits says whether a cell can be a value of a column.
func (r *reader) fits(c cell, column Column) verdict {
	var fits bool
	switch kind, members := r.kindOf(column), r.membersOf(column.Set); {
	case c.empty() || c.Fault() != nil:
		return unsure
	case c.isWritten():
		return yes
	case kind == Unknown && isNumber(c.Text):
		return yes
	case kind != Name && kind != Unknown:
		_, isTruth := truthOf(c.Text, kind)
		fits = isTruth || isNumber(c.Text)
	case members == nil:
		return unsure
	default:
		fits = members[c.Text]
	}
	if fits {
		return yes
	}
	return no
}

// readUnheaded reads a table that is named after a constant, and has no header in the model's words.
func (r *reader) readUnheaded(whole *table) {
	c, t := whole.named, r.withoutTitles(whole)
	titled := t.rows < whole.rows
	if indices := len(c.keyColumns()); len(c.Columns) == 1 && indices <= 1 && !c.isScalar() {
		isRow := t.rows == 1 && (t.columns > 2 || r.fits(t.cell(0, 0), c.Columns[0]) == yes)
		if isRow || indices == 1 && t.rows == 2 && t.columns > 2 {
			t = t.transposed()
		}
	}
	if r.startsWithHeader(t) {
		r.readColumns(t, 0)
		return
	}
	if title := whole.cell(0, whole.filled(0)[0]); titled {
		r.list.Warnf(title.Span, "%s is read as a title, and not as a row of %s", quoted(title), c.Name)
	}
	r.readColumns(t, -1)
}

// startsWithHeader tells a header in other words from a first row of values.
func (r *reader) startsWithHeader(t *table) bool {
	// The values are in the last columns, or those of a set in the first.
	c, verdicts := t.named, map[verdict]int{}
	start := max(0, t.columns-len(c.Columns))
	if c.isSet() {
		start = 0
	}
	for i, column := range c.Columns[:min(len(c.Columns), t.columns)] {
		verdicts[r.fits(t.cell(0, start+i), column)]++
	}
	first := t.cell(0, start)
	switch {
	case verdicts[yes] > 0 || first.empty() || first.Fault() != nil:
		return false
	case isCommonHeader(first.Text, c):
		return true
	case verdicts[no] > 0 && len(c.Columns) == 1 && c.isSet() && r.kindOf(c.Columns[0]) == Name:
		// It may as well be a member that is misspelt.
		return false
	case verdicts[no] > 0 || t.rows > 1 && isNumber(t.cell(1, start).Text) && !isNumber(first.Text):
		return true
	case !isNumber(first.Text) && (t.rows > 1 || !c.isScalar()):
		fail(source.Errorf(first.Span, "%s may be a header, or the first value of %s", quoted(first), c.Name).
			Notef("start the table with a header that has %s", strings.Join(headersOf(c), ", ")))
	}
	return false
}

// isCommonHeader reports whether text is one that people write above a list of names.
func isCommonHeader(text string, c *Constant) bool {
	return slices.Contains([]string{"name", "names", "id", loose(c.Name) + "s", strings.TrimSuffix(loose(c.Name), "s")}, loose(text))
}

// headersOf returns a header for each column of a constant.
func headersOf(c *Constant) (headers []string) {
	for _, k := range c.keyColumns() {
		headers = append(headers, k.label())
	}
	if len(c.Columns) == 1 && c.Columns[0].Field == "" {
		return append(headers, c.Name)
	}
	for _, column := range c.Columns {
		headers = append(headers, keyColumn{Column: column}.label())
	}
	return headers
}

// label is what a message calls the column.
func (k keyColumn) label() string {
	for _, name := range k.headers() {
		if name != "" {
			return name
		}
	}
	if k.axis != nil && k.axis.Size != "" {
		return k.axis.Size
	}
	return "a number"
}
