// Package brute lists the assignments that brute force has to try for a small checked model. They include
// every solution, and eval's checker refuses the others.
package brute

import (
	"cmp"
	"math"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/check"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/eval"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// Assignments returns them all. For a variable that within names, only the integers given there are tried.
func Assignments(m *model.Model, in *data.Instance, within map[string][]int64) []data.Solution {
	return (&space{in: in, within: within, most: math.MaxInt32}).assignments(m)
}

// AtMost returns them all, or false if there are more than most.
func AtMost(m *model.Model, in *data.Instance, most int) ([]data.Solution, bool) {
	s := &space{in: in, most: most}
	all := s.assignments(m)
	return all, !s.exceeded
}

// A space lists the values of variables.
type space struct {
	in     *data.Instance
	within map[string][]int64
	most   int
	// exceeded is set once a list would pass most. Every later one is empty.
	exceeded bool
}

func (s *space) assignments(m *model.Model) (all []data.Solution) {
	variables := m.Variables()
	options := make([][]data.Value, len(variables))
	for i, d := range variables {
		options[i] = s.values(d)
	}
	for _, values := range product(s, options) {
		solution := data.Solution{}
		for i, d := range variables {
			solution[d] = values[i]
		}
		all = append(all, solution)
	}
	return all
}

// product returns every way to take one item from each list.
func product[T any](s *space, lists [][]T) [][]T {
	total := 1
	for _, list := range lists {
		total *= len(list)
		s.exceeded = s.exceeded || total > s.most
	}
	if s.exceeded {
		return nil
	}
	ways := [][]T{nil}
	for _, list := range lists {
		var longer [][]T
		for _, way := range ways {
			for _, item := range list {
				longer = append(longer, append(slices.Clip(way), item))
			}
		}
		ways = longer
	}
	return ways
}

// root returns the constant set at the end of a chain of domains.
func (s *space) root(domain *model.Expr) *data.Set {
	value, _ := eval.Constant(check.Root(domain), s.in) // a model that was bound has one
	return value.(*data.Set)
}

// members lists what is worth trying of the domain or the codomain of d.
func (s *space) members(d *model.Decl, domain *model.Expr) (rows []data.Row) {
	set := s.root(domain)
	if within, ok := s.within[d.Name]; ok && domain == cmp.Or(d.Codomain, d.Domain) {
		set = data.NewSet(1, slices.Clone(within))
	}
	for row := range set.All {
		rows = append(rows, slices.Clone(row))
	}
	return rows
}

// values returns at least the values that a variable can have.
func (s *space) values(d *model.Decl) (values []data.Value) {
	entries := s.entries(d)
	if len(d.Index) == 0 {
		return entries
	}
	var index []*data.Set
	size := 1
	for _, e := range d.Index {
		index = append(index, s.root(e))
		size *= int(s.root(e).Len())
	}
	for _, cells := range product(s, slices.Repeat([][]data.Value{entries}, size)) {
		array := &data.Array{Index: index, Width: d.Type.Elem.Width()}
		for _, cell := range cells {
			if row, ok := cell.(data.Row); ok {
				array.Cells = append(array.Cells, row...)
			} else {
				array.Sets = append(array.Sets, cell.(*data.Set))
			}
		}
		values = append(values, array)
	}
	return values
}

// entries returns the values of d or, if it is an array, of one of its entries.
func (s *space) entries(d *model.Decl) (values []data.Value) {
	// A set takes one row from each list, where nil stands for none.
	var lists [][]data.Row
	for _, member := range s.members(d, d.Domain) {
		switch d.Shape {
		case model.Member:
			values = append(values, member)
		case model.Relation:
			for _, partner := range s.members(d, d.Codomain) {
				lists = append(lists, []data.Row{nil, slices.Concat(member, partner)})
			}
		case model.Mapping, model.Partial:
			var pairs []data.Row
			if d.Shape == model.Partial || d.Domain.Varies {
				pairs = append(pairs, nil)
			}
			for _, image := range s.members(d, d.Codomain) {
				pairs = append(pairs, slices.Concat(member, image))
			}
			lists = append(lists, pairs)
		default:
			lists = append(lists, []data.Row{nil, member})
		}
	}
	if d.Shape == model.Member {
		return values
	}
	of := d.Type
	if len(d.Index) > 0 {
		of = of.Elem
	}
	for _, rows := range product(s, lists) {
		values = append(values, data.NewSet(of.Elem.Width(), slices.Concat(rows...)))
	}
	return values
}
