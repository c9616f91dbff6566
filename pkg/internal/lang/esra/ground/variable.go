package ground

import (
	"math/bits"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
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
		g.blameVariable(v.decl)
		if v.size == 0 {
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

// UsersName names a variable as the user does: a rule's helper has the place of what it stands for.
func UsersName(d *model.Decl) string {
	name := d.Name
	if d.Helper && d.Span.File != nil {
		name, _, _ = strings.Cut(d.Span.Text(), "\n")
	}
	return source.Printable(name)
}

func (g *grounder) blameVariable(d *model.Decl) {
	g.At = &d.Span
	g.Blame(d.Span, UsersName(d))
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
		first, guards := g.NewBools(members.Len()), make([]lit, members.Len())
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
	below, above := model.OpenEnds(v.decl.Domain, g.in.Given)
	for i := range v.size {
		row := v.row(i)
		for j, column := range columns {
			row[j] = g.newCell(v.decl, column, below[j], above[j])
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
		return []*data.Set{members}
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
