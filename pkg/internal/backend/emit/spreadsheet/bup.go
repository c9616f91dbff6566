package spreadsheet

// This file lays out the variables of BUP, and those of a CNF or WCNF file.

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/answer"
	"github.com/esra-lang/esra/pkg/internal/input/sheet"
)

// FromBooleans returns the variables that some Booleans belong to, given the value of each.
func FromBooleans(booleans []answer.Boolean, holds func(i int) bool) (variables []Variable) {
	var names []string
	members := map[string][]int{}
	for i, b := range booleans {
		if members[b.Variable] == nil {
			names = append(names, b.Variable)
		}
		members[b.Variable] = append(members[b.Variable], i)
	}
	for _, name := range names {
		axes := booleans[members[name][0]].Axes
		var header []string
		for _, axis := range axes {
			header = append(header, axis.Title)
		}
		variables = append(variables, Variable{Name: name, Header: slices.Concat(header, []string{name}), Rows: func(yield func([]sheet.Cell) bool) {
			var cells []sheet.Cell
			for _, i := range members[name] {
				cells = cells[:0]
				for j, index := range booleans[i].Indices {
					if axes[j].Names == nil {
						cells = append(cells, Integer(int64(index)))
					} else {
						cells = append(cells, Name(axes[j].Names[index]))
					}
				}
				if cells = append(cells, Boolean(holds(i))); !yield(cells) {
					return
				}
			}
		}})
	}
	return variables
}

// FromLiterals returns a variable with a row for each of the truth values: its number from 1, negative if it is false.
func FromLiterals(name string, truths []bool) Variable {
	return Variable{Name: name, Header: []string{name}, Rows: func(yield func([]sheet.Cell) bool) {
		for i, holds := range truths {
			literal := int64(i + 1)
			if !holds {
				literal = -literal
			}
			if !yield([]sheet.Cell{Integer(literal)}) {
				return
			}
		}
	}}
}
