package table

// This file reads cells as numbers, Booleans and names.

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/sheet"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// values reads the cells of one column, or all those of a matrix.
type values struct {
	*reader
	cells run
	set   string
	kind  Kind
	// marks holds the decimal marks that the cells show, once it has been asked for.
	marks *string
	// thousands is the result of showsThousands, likewise.
	thousands *bool
	// currency is the first cell that has the symbol of one.
	currency cell
}

func (r *reader) newValues(cells run, column Column) *values {
	v := &values{reader: r, cells: cells, set: column.Set, kind: r.kindOf(column)}
	if v.kind == Unknown {
		v.kind = Integer
		for i := 0; i < cells.size && v.kind == Integer; i++ {
			// A code such as 007 is a name.
			if c := cells.at(i); isText(c) && !c.isWritten() || len(c.Text) > 1 && c.Text[0] == '0' && isInteger(c.Text) {
				v.kind = Name
			}
		}
	}
	return v
}

// Datum reads a cell of a result, which is not empty. Results are written with a decimal point.
func Datum(c sheet.Cell, kind Kind) (node data.Node, err error) {
	defer source.Catch(&err)
	v := values{kind: kind, cells: run{t: &table{}}, marks: new(".")}
	if kind == Decimal && strings.Contains(c.Text, ",") {
		// A spreadsheet has saved it again, with either meaning of the comma.
		v.marks = new("")
	}
	return v.read(cell{Cell: c}), nil
}

func (v *values) node(i int) data.Node { return v.read(v.cells.at(i)) }

// read returns what a cell holds. Text that is not of the right kind is a name, which the model then refuses.
func (v *values) read(c cell) data.Node {
	if fault := c.Fault(); fault != nil {
		fail(fault)
	}
	switch {
	case v.kind == Name && (c.node == nil || !c.isWritten()):
		return nameNode(c.Text, c.Span)
	case c.node != nil && c.node.Kind != data.NameNode && (c.node.Kind != data.BoolNode || v.kind == Boolean):
		return *c.node
	case v.kind == Written:
		return v.written(c)
	case isInteger(c.Text):
		if n, err := strconv.Atoi(c.Text); err == nil {
			return data.Node{Kind: data.IntNode, Int: int64(n), Span: c.Span}
		}
	}
	if digits, places, ok := shortDecimal(c.Text); ok {
		return data.DecimalNode(digits, places, c.Span)
	}
	if text := v.number(c); text != "" {
		return data.NumberNode(text, c.Span)
	}
	truth, isTruth := truthOf(c.Text, v.kind)
	switch {
	case isTruth && v.kind == Boolean:
		return data.Node{Kind: data.BoolNode, Int: truth, Span: c.Span}
	case isTruth:
		return data.Node{Kind: data.IntNode, Int: truth, Span: c.Span}
	}
	return nameNode(c.Text, c.Span)
}

func nameNode(name string, at source.Span) data.Node {
	return data.Node{Kind: data.NameNode, Span: at, Parts: &data.Parts{Text: name}}
}

// quoted spells a cell for a message.
func quoted(c cell) string {
	if isNumber(c.Text) {
		return data.Abridge(c.Text)
	}
	return data.Spell(data.Abridge(c.Text))
}

// The words that spreadsheets in several languages save for the Booleans.
var (
	trueWords  = []string{"true", "wahr", "vrai", "verdadero", "verdadeiro", "vero", "waar", "sant", "sand", "sann"}
	falseWords = []string{"false", "falsch", "faux", "falso", "onwaar", "falskt", "falsk", "usann"}
)

// truthOf returns 1 or 0 for a Boolean. Yes and no count only where a Boolean is declared.
func truthOf(text string, kind Kind) (int64, bool) {
	switch word := strings.ToLower(text); {
	case slices.Contains(trueWords, word), kind == Boolean && (word == "yes" || word == "y"):
		return 1, true
	case slices.Contains(falseWords, word), kind == Boolean && (word == "no" || word == "n"):
		return 0, true
	}
	return 0, false
}

// written reads a cell in the data syntax.
func (r *reader) written(c cell) data.Node {
	if c.node != nil && c.node.Kind != data.NameNode {
		return *c.node
	}
	start := int(c.Span.Start) + max(0, strings.Index(c.Span.Text(), c.Text[:min(1, len(c.Text))]))
	inner := &source.File{Name: c.Span.File.Name, Text: c.Text, Outer: func(offset int) (*source.File, int) {
		return c.Span.File, min(start+offset, int(c.Span.End))
	}}
	node, err := data.ReadValue(inner, r.list)
	if fault, ok := errors.AsType[*source.Diagnostic](err); ok && !c.isWritten() {
		fault.Notef("in a cell, a set is written as {1, 2}, and an array as [1, 2]")
	}
	if err != nil {
		panic(source.Abort{Err: err})
	}
	return node
}

// isWritten reports whether a cell of members of a set is in the data syntax, and is not a name that looks like it.
func (v *values) isWritten(c cell) bool {
	return c.isWritten() && (v.kind != Name || c.node != nil || c.Text[0] == '{' && !v.membersOf(v.set)[c.Text])
}

// appendListed appends the member in a cell. With several, the cell may list more than one, as in "ann, bo".
func (v *values) appendListed(members []data.Node, c cell, several bool) []data.Node {
	separators := ",;"
	if v.kind != Name {
		separators += " "
	}
	if !several || c.Kind != sheet.Text || !strings.ContainsAny(c.Text, separators) {
		return append(members, v.read(c))
	}
	if known := v.membersOf(v.set); v.kind == Name && (known == nil || known[c.Text]) {
		return append(members, v.read(c))
	}
	if number := plainNumber(c.Text, '.'); v.kind != Name && number != "" {
		fail(source.Errorf(c.Span, "%s may be the one number %s, or a list of several", c.Text, number).
			Notef("write {%s} or {%s}", number, strings.Join(strings.Fields(strings.ReplaceAll(c.Text, ",", " ")), ", ")))
	}
	for piece := range strings.FieldsFuncSeq(c.Text, func(r rune) bool { return strings.ContainsRune(separators, r) }) {
		if piece = strings.TrimSpace(piece); piece != "" {
			members = append(members, v.read(cell{Cell: sheet.Cell{Text: piece, Span: c.Span}}))
		}
	}
	return members
}
