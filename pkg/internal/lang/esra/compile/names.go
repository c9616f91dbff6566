package compile

import (
	"fmt"
	"io"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/ground"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// describe returns a line for each entry of a variable that says which Boolean variables spell it.
func (p *Problem) describe() (lines []string) {
	var entry string
	var spellings []string
	finish := func() {
		if spellings != nil {
			lines, spellings = append(lines, "var "+entry+"-> "+strings.Join(spellings, "; ")), nil
		}
	}
	for cell := range p.ground.Cells {
		if cell.Entry != entry {
			finish()
			entry = cell.Entry
		}
		if value := p.Mapping.Apply(cell.Value); cell.Member != "" {
			spellings = append(spellings, p.DescribeTruth(value)+" has "+cell.Member)
		} else {
			spellings = append(spellings, p.Describe(value))
		}
	}
	finish()
	return lines
}

// Print writes the flat model for people to read, in the names of the concrete model. A cell that presolve has
// fixed, or expressed by another, comes first with its value.
func (p *Presolved) Print(w io.Writer) (err error) {
	defer source.Catch(&err)
	names := make([]string, len(p.Model.Variables()))
	var replaced []ground.Cell
	for cell := range p.ground.Cells {
		cell.Value = p.Mapping.Apply(cell.Value)
		x := cell.Value
		isBoolean := x.Coef != 0 && p.Model.Op(p.Model.Variables()[x.Variable]) == flat.BoolVar
		switch {
		case x.Coef == 0 || names[x.Variable] != "":
			replaced = append(replaced, cell)
		case x.Coef == 1 && x.Offset == 0:
			names[x.Variable] = nameOf(cell)
		case isBoolean:
			names[x.Variable] = fmt.Sprintf("%s.is(%d)", nameOf(cell), x.Offset+x.Coef)
		default:
			replaced = append(replaced, cell)
		}
	}
	for i, name := range names {
		if name == "" {
			names[i] = fmt.Sprint("_", i+1)
		}
	}
	for _, cell := range replaced {
		if _, err := fmt.Fprintf(w, "let %s = %s\n", nameOf(cell), formatAffine(cell.Value, names)); err != nil {
			return err
		}
	}
	return p.Model.Print(w, names)
}

func nameOf(cell ground.Cell) string {
	switch {
	case cell.Member != "":
		return cell.Entry + ".has(" + cell.Member[1:len(cell.Member)-1] + ")"
	case cell.Column > 0:
		return fmt.Sprint(cell.Entry, ".", cell.Column)
	}
	return cell.Entry
}

func formatAffine(x flat.Affine, names []string) string {
	if x.Coef == 0 {
		return fmt.Sprint(x.Offset)
	}
	text := names[x.Variable]
	if x.Coef != 1 {
		text = fmt.Sprint(x.Coef, " * ", text)
	}
	if x.Offset != 0 {
		text = fmt.Sprintf("%s %+d", text, x.Offset)
	}
	return text
}
