package ground

import (
	"fmt"
	"math"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// A variable is a decision variable of the concrete model.
type variable struct {
	decl *model.Decl
	array
}

// declare makes the variables. It sizes them all first, so that one that is too large is refused
// before any takes memory.
func (g *grounder) declare(decls []*model.Decl) []*variable {
	variables, domains := make([]*variable, len(decls)), make([]set, len(decls))
	for i, d := range decls {
		g.blameVariable(d)
		v := &variable{decl: d, array: array{size: 1}}
		indices := each(d.Index, g.constantSet)
		for _, index := range indices {
			v.size = saturatedProduct(v.size, g.extent(index))
		}
		domains[i] = g.constantSet(d.Domain)
		if size := g.extent(domains[i]); d.Shape == model.Subset {
			g.Afford(saturatedProduct(v.size, max(size, 1)))
		} else {
			v.width = int64(d.Domain.Type.Elem.Width())
			g.Afford(saturatedProduct(v.size, int64(bits.Len64(uint64(max(size, 2)-1)))))
		}
		v.size = 1
		for _, index := range indices {
			v.index = append(v.index, index.table(g).members)
			v.size *= v.index[len(v.index)-1].Len()
		}
		variables[i], g.variables[d] = v, v
	}
	for i, v := range variables {
		if g.blameVariable(v.decl); v.size == 0 {
			continue
		}
		if v.decl.Shape == model.Subset {
			g.newSets(v, domains[i].table(g).members)
		} else {
			g.newRows(v, domains[i])
		}
	}
	return variables
}

// blameVariable names a variable as the user does: a rule's helper has the place of what it stands for.
func (g *grounder) blameVariable(d *model.Decl) {
	name := d.Name
	if d.Helper && d.Span.File != nil {
		name, _, _ = strings.Cut(d.Span.Text(), "\n")
	}
	g.At = &d.Span
	g.Blame(d.Span, source.Printable(name))
}

func (g *grounder) constantSet(e *model.Expr) set {
	s, defined := g.set(e)()
	if defined != yes {
		panic(source.Abort{Err: source.Errorf(e.Span, "this set is undefined")})
	}
	return s
}

func (g *grounder) newSets(v *variable, members *data.Set) {
	for range v.size {
		first, guards := g.NewVars(members.Len()), make([]lit, members.Len())
		for i := range guards {
			guards[i] = first + lit(i)
		}
		v.sets = append(v.sets, newTable(members, guards))
	}
}

func (g *grounder) newRows(v *variable, domain set) {
	columns := g.projections(domain)
	v.cells = make([]integer, v.size*v.width)
	if slices.ContainsFunc(columns, func(s *data.Set) bool { return s.Len() == 0 }) {
		g.Assert(no)
		return
	}
	for i := range v.size {
		row := v.row(i)
		for j, column := range columns {
			row[j] = g.NewInt(g.tightened.domain(v.decl, i, column))
		}
		if len(row) > 1 {
			g.Assert(domain.has(g, row))
		}
	}
}

// projections returns the values that each column of a variable over a constant set may have.
func (g *grounder) projections(s set) []*data.Set {
	var columns []*data.Set
	if p, ok := s.(*product); ok {
		for _, factor := range p.factors {
			columns = append(columns, g.projections(factor)...)
		}
		return columns
	}
	members := s.table(g).members
	if members.Width() == 1 {
		return []*data.Set{cut(members)}
	}
	for column := range members.Width() {
		var values []int64
		for member := range members.All {
			values = append(values, member[column])
		}
		columns = append(columns, data.NewSet(1, values))
	}
	return columns
}

// cut ends a domain that reaches inf or sup at ±2,147,483,647.
func cut(domain *data.Set) *data.Set {
	lo, hi := int64(math.MinInt64), int64(math.MaxInt64)
	if _, open := domain.FindInt(lo); open {
		lo = -math.MaxInt32
	}
	if _, open := domain.FindInt(hi); open {
		hi = math.MaxInt32
	}
	return intersect(domain, data.Range(lo, hi))
}

func (v *variable) decode(a dimacs.Assignment) data.Value {
	value := &data.Array{Index: v.index, Width: int(v.width), Cells: make([]int64, len(v.cells))}
	for i, cell := range v.cells {
		value.Cells[i] = cell.Value(a)
	}
	for _, t := range v.sets {
		var cells []int64
		for i, guard := range t.guards {
			if a.Holds(guard) {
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

// describe returns a line for each entry that says which Boolean variables spell it.
func (v *variable) describe(in *data.Instance) []string {
	var lines, spellings []string
	entry, indices := v.decl.Type, []*model.Type(nil)
	if entry.Kind == model.Array {
		entry, indices = entry.Elem, model.TupleOf(entry.Parts...).Columns()
	}
	shape := &data.Array{Index: v.index}
	for i := range v.size {
		name := v.decl.Name
		if indices != nil {
			name += "[" + spell(shape.Key(int(i)), indices, in) + "]"
		}
		if spellings = spellings[:0]; v.width == 0 {
			for j, guard := range v.sets[i].guards {
				spellings = append(spellings, fmt.Sprintf("%d has <%s>", guard, spell(v.sets[i].members.At(int64(j)), entry.Elem.Columns(), in)))
			}
		} else {
			for _, column := range v.row(i) {
				spellings = append(spellings, column.Describe())
			}
		}
		lines = append(lines, "var "+name+"-> "+strings.Join(spellings, "; "))
	}
	return lines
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
