package ground

import (
	"fmt"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/middle/symmetry"
)

// A problem with more decision variables than this is not searched for symmetries.
const mostCells = 500_000

// Layout returns the arrays in which to look for symmetries, or nil if they are too large.
func (p *Problem) Layout() *symmetry.Layout {
	g, m, variables := p.grounder, p.concrete, p.variables
	sorts := newSorts(m)
	var tables []*symmetry.Table
	var cells []integer
	for _, v := range variables {
		t := &symmetry.Table{First: len(cells), Index: v.index, Width: int(v.width)}
		cells = append(cells, v.cells...)
		for _, s := range v.sets {
			if len(cells)+len(s.guards) > mostCells {
				return nil
			}
			for _, guard := range s.guards {
				cells = append(cells, g.Indicator(guard))
			}
		}
		if len(cells) > mostCells {
			return nil
		}
		if len(cells) > t.First {
			g.describeColumns(t, v, sorts.named(v.decl), sorts)
			tables = append(tables, t)
		}
	}
	return &symmetry.Layout{Tables: tables, Cells: cells}
}

// describeColumns completes the table of a variable. A set is a Boolean array with one more index.
func (g *grounder) describeColumns(t *symmetry.Table, v *variable, columns []int, sorts *sorts) {
	add := func(e *model.Expr, values []*data.Set) {
		for i, set := range values {
			name := columnName(e, i, len(values))
			t.Columns = append(t.Columns, &symmetry.Column{Name: name, Values: set, Sort: sorts.root(columns[len(t.Columns)])})
		}
	}
	for i, index := range v.index {
		add(v.decl.Index[i], g.projections(&table{members: index}))
	}
	add(v.decl.Domain, g.projections(g.constantSet(v.decl.Domain)))
	if v.width == 0 {
		t.Index, t.Width = append(slices.Clone(v.index), v.sets[0].members), 1
		t.Columns = append(t.Columns, &symmetry.Column{Values: data.Range(0, 0)})
	}
}

// columnName returns the text of the set that a column of e comes from.
func columnName(e *model.Expr, column, width int) string {
	if e.Op == model.OpProduct {
		for _, factor := range e.Args {
			if width = factor.Type.Elem.Width(); column < width {
				return columnName(factor, column, width)
			}
			column -= width
		}
	}
	if width > 1 {
		return fmt.Sprintf("column %d of %s", column+1, model.FormatExpr(e))
	}
	return model.FormatExpr(e)
}
