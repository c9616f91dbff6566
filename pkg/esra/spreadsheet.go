package esra

import (
	"errors"
	"io"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/backend/emit/spreadsheet"
	"github.com/esra-lang/esra/pkg/internal/input/answer"
	"github.com/esra-lang/esra/pkg/internal/input/sheet"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// WriteSpreadsheet writes a result with some solutions of its problem, in the format "xlsx", "csv" or "tsv".
// A workbook has a sheet for each variable, and the others have rows of a variable, its keys and a value. No name
// becomes a formula. [Problem.Verify] reads the file back.
func (r Result) WriteSpreadsheet(w io.Writer, format string, solutions ...*Solution) (err error) {
	defer recoverFault(&err)
	result := spreadsheet.Result{Summary: r.summary()}
	for _, solution := range solutions {
		result.Solutions = append(result.Solutions, solution.variables)
	}
	switch format {
	case "xlsx":
		err = spreadsheet.WriteWorkbook(w, result)
	case "csv":
		err = spreadsheet.WriteText(w, result, ',')
	case "tsv":
		err = spreadsheet.WriteText(w, result, '\t')
	default:
		return badOptions("the format of a spreadsheet is xlsx, csv or tsv, not %q", format)
	}
	if _, tooLarge := errors.AsType[*source.Diagnostic](err); tooLarge {
		return blame(BadOptions, err)
	}
	return err
}

// summary returns the rows that say what a search has found. The last are there only if they say something new.
func (r Result) summary() (rows [][]sheet.Cell) {
	add := func(label string, cells ...sheet.Cell) {
		rows = append(rows, append([]sheet.Cell{spreadsheet.Text(label)}, cells...))
	}
	add(answer.StatusLabel, spreadsheet.Text(string(r.Status)))
	if r.Solution != nil && r.Solution.Objective != nil {
		var objectives []sheet.Cell
		for objective := range strings.FieldsSeq(r.Solution.ObjectiveText()) {
			objectives = append(objectives, sheet.Cell{Text: objective, Kind: sheet.Number})
		}
		add(answer.ObjectiveLabel, objectives...)
	}
	if r.Bound != nil {
		add(answer.BoundLabel, spreadsheet.Integer(*r.Bound))
	}
	if !r.Complete {
		add(answer.CompleteLabel, spreadsheet.Boolean(false))
	}
	if r.Total != nil {
		add(answer.CountLabel, sheet.Cell{Text: r.Total.String(), Kind: sheet.Number})
	}
	return rows
}
