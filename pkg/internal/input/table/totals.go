package table

import (
	"math"
	"slices"
	"strconv"
)

// totalWords holds the labels that spreadsheets and their users give to a row of sums, as loose returns them.
var totalWords = []string{"total", "total:", "totals", "grandtotal", "sum", "summe", "gesamt", "summa", "totalt", "totaal", "totale", "somme"}

// endsInTotals reports whether the last row is labelled as the sum of those from first on, and is that in some column.
// Either way, such a label gets a warning.
func (r *reader) endsInTotals(t *table, first int) bool {
	last := t.rows - 1
	if last <= first || t.records {
		return false
	}
	filled := t.filled(last)
	if len(filled) < 2 || !slices.Contains(totalWords, loose(t.cell(last, filled[0]).Text)) {
		return false
	}
	label := t.cell(last, filled[0])
	if slices.ContainsFunc(filled[1:min(len(filled), sampledCells)], func(column int) bool { return addsUp(t.column(column, first, t.rows)) }) {
		r.list.Warnf(label.Span, "%s holds the sums of the others, so it is not used", quoted(label))
		return true
	}
	if !slices.ContainsFunc(r.constants, func(c Constant) bool { return c.isSet() && r.membersOf(c.Name)[label.Text] }) {
		r.list.Warnf(label.Span, "%s does not hold the sums of the others, so it is read as one of them", quoted(label))
	}
	return false
}

// addsUp reports whether the last cell is the sum of the others, with either decimal mark.
func addsUp(cells run) bool {
	const tolerance = 1e-9
	return slices.ContainsFunc([]byte{'.', ','}, func(mark byte) bool {
		var sum float64
		for i := range cells.size - 1 {
			x, _ := strconv.ParseFloat(plainNumber(cells.at(i).Text, mark), 64) // what is no number adds nothing
			sum += x
		}
		total, err := strconv.ParseFloat(plainNumber(cells.at(cells.size-1).Text, mark), 64)
		return err == nil && total != 0 && math.Abs(total-sum) <= tolerance*math.Abs(total)
	})
}
