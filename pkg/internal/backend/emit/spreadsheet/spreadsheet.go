// Package spreadsheet writes the result of a search as a workbook or as CSV, which package answer reads back.
package spreadsheet

import (
	"encoding/csv"
	"io"
	"iter"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/esra-lang/esra/pkg/internal/input/answer"
	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/sheet"
)

// A Variable is the value of one in a solution: a row for each of its entries or members, with the keys first.
type Variable struct {
	Name   string
	Header []string
	// Rows may reuse the slice that it yields.
	Rows iter.Seq[[]sheet.Cell]
}

// A Result is what a search has found.
type Result struct {
	// Summary holds rows that each start with one of the labels of package answer.
	Summary [][]sheet.Cell
	// Solutions holds a function for each, which returns its variables. They are the same in all.
	Solutions []func() []Variable
}

// Text returns a cell of text.
func Text(text string) sheet.Cell { return sheet.Cell{Text: text} }

// Integer returns a cell that holds n.
func Integer(n int64) sheet.Cell {
	return sheet.Cell{Text: strconv.FormatInt(n, 10), Kind: sheet.Number}
}

// Boolean returns a cell that holds TRUE or FALSE.
func Boolean(holds bool) sheet.Cell {
	if holds {
		return sheet.Cell{Text: "TRUE", Kind: sheet.Boolean}
	}
	return sheet.Cell{Text: "FALSE", Kind: sheet.Boolean}
}

// Name returns a cell that holds a name. One that a cell would not keep as it is has quotes, as in a data file.
func Name(name string) sheet.Cell {
	if name == "" || name[0] == '\'' || name != strings.TrimSpace(name) || strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsPrint(r) }) {
		return Text(data.Spell(name))
	}
	return Text(name)
}

// formulaStart matches what a spreadsheet that opens a text file may take for a formula, whichever separator it expects.
var formulaStart = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(^|[,;]) *"? *[-=+@]`) })

// inert returns the text of a cell so that no part of it starts a formula.
func inert(cell sheet.Cell) string {
	if cell.Kind != sheet.Text || !strings.ContainsAny(cell.Text, "-=+@") || !formulaStart().MatchString(cell.Text) {
		return cell.Text
	}
	text := cell.Text
	if text[0] != '\'' {
		text = data.Spell(text)
	}
	return strings.NewReplacer(",", `\u002c`, ";", `\u003b`).Replace(text)
}

// WriteText writes the summary, and then a row with the variable's name for each row of each variable.
func WriteText(w io.Writer, result Result, separator rune) error {
	out := csv.NewWriter(w)
	out.Comma = separator
	var record []string
	write := func(label string, cells []sheet.Cell) {
		record = append(record[:0], label)
		for _, cell := range cells {
			record = append(record, inert(cell))
		}
		_ = out.Write(record) // Error has it
	}
	for _, row := range result.Summary {
		write(row[0].Text, row[1:])
	}
	for i, variables := range result.Solutions {
		all := variables()
		if len(result.Solutions) > 1 || len(all) == 0 {
			write(answer.SolutionLabel, []sheet.Cell{Integer(int64(i + 1))})
		}
		for _, v := range all {
			empty := true
			for row := range v.Rows {
				write(v.Name, row)
				empty = false
			}
			if empty {
				write(v.Name, nil)
			}
		}
	}
	out.Flush()
	return out.Error()
}

// WriteWorkbook writes a sheet for each variable, and then one for the summary. With several solutions, the first column
// of a variable's sheet has the number of each.
func WriteWorkbook(w io.Writer, result Result) error {
	var solutions [][]Variable
	for _, variables := range result.Solutions {
		solutions = append(solutions, variables())
	}
	var first []Variable
	var titles []string
	if len(solutions) > 0 {
		first = solutions[0]
	}
	for _, v := range first {
		titles = append(titles, v.Name)
	}
	summary := slices.Clone(result.Summary)
	var pages []sheet.Page
	for i, name := range sheet.Names(titles) {
		page := sheet.Page{Name: name, Header: first[i].Header, Rows: first[i].Rows}
		if len(solutions) > 1 {
			page.Header, page.Rows = slices.Concat([]string{answer.SolutionLabel}, page.Header), numbered(solutions, i)
		}
		if name != titles[i] {
			summary = append(summary, []sheet.Cell{Text(answer.SheetLabel), Text(name), Text(titles[i])})
		}
		pages = append(pages, page)
	}
	if len(solutions) > 0 {
		summary = append(summary, []sheet.Cell{Text(answer.SolutionsLabel), Integer(int64(len(solutions)))})
	}
	return sheet.WriteWorkbook(w, append(pages, sheet.Page{Name: answer.SummarySheet, Header: []string{"result", "value"}, Rows: slices.Values(summary)}))
}

// numbered yields the rows of one variable in all solutions, each after the number of its solution.
func numbered(solutions [][]Variable, variable int) iter.Seq[[]sheet.Cell] {
	return func(yield func([]sheet.Cell) bool) {
		var cells []sheet.Cell
		for i, variables := range solutions {
			for row := range variables[variable].Rows {
				if cells = append(append(cells[:0], Integer(int64(i+1))), row...); !yield(cells) {
					return
				}
			}
		}
	}
}
