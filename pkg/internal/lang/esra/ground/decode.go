package ground

import (
	"strconv"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// Decode returns the values of the concrete model's variables.
func (p *Problem) Decode(a flat.Assignment) data.Solution {
	solution := make(data.Solution, len(p.variables))
	for _, v := range p.variables {
		solution[v.decl] = v.decode(p.Flat, a)
	}
	return solution
}

func (v *variable) decode(m *flat.Model, a flat.Assignment) data.Value {
	value := &data.Array{Index: v.index, Width: int(v.width), Cells: make([]int64, len(v.cells))}
	for i, cell := range v.cells {
		value.Cells[i] = m.Affine(cell).Value(a)
	}
	for _, t := range v.sets {
		var cells []int64
		for i, guard := range t.guards {
			if a[m.Number(guard)] == 1 {
				cells = append(cells, t.members.At(int64(i))...)
			}
		}
		value.Sets = append(value.Sets, data.NewSet(t.members.Width(), cells))
	}
	if len(v.index) == 0 {
		return value.Entry(0)
	}
	return value
}

// A Cell is the part of a variable that one variable of the flat model stands for, or a constant.
type Cell struct {
	// Entry names the entry of an array, or the whole variable.
	Entry string
	// Member is set if the entry is a set, of which the cell says whether it has that member. Else the cell
	// is a Column of the entry, from 1, or 0 if that is not a tuple.
	Member string
	Column int
	Value  flat.Affine
}

// Cells yields the cells of all the variables, in order.
func (p *Problem) Cells(yield func(Cell) bool) {
	for _, v := range p.variables {
		for i := range v.size {
			for _, cell := range p.cellsOf(v, i) {
				if !yield(cell) {
					return
				}
			}
		}
	}
}

func (p *Problem) cellsOf(v *variable, i int64) (cells []Cell) {
	in, name, entry := p.grounder.in, v.decl.Name, v.decl.Type
	if entry.Kind == model.Array {
		key := (&data.Array{Index: v.index}).Key(int(i))
		name, entry = name+"["+spell(key, model.TupleOf(entry.Parts...).Columns(), in)+"]", entry.Elem
	}
	if v.width == 0 {
		for j, guard := range v.sets[i].guards {
			member := "<" + spell(v.sets[i].members.At(int64(j)), entry.Elem.Columns(), in) + ">"
			cells = append(cells, Cell{Entry: name, Member: member, Value: flat.Affine{Variable: p.Flat.Number(guard), Coef: 1}})
		}
		return cells
	}
	for j, column := range v.row(i) {
		cells = append(cells, Cell{Entry: name, Value: p.Flat.Affine(column)})
		if v.width > 1 {
			cells[j].Column = j + 1
		}
	}
	return cells
}

func spell(row data.Row, columns []*model.Type, in *data.Instance) string {
	words := make([]string, len(row))
	for i, value := range row {
		if words[i] = strconv.FormatInt(value, 10); columns[i].Kind == model.Name {
			words[i] = source.Printable(in.Names[columns[i].Enum][value])
		}
	}
	return strings.Join(words, ",")
}
