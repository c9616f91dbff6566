package ground

import (
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// sorts guesses which columns of the variables stand for the same domain: those that a local, an index
// or an equation ties together. A wrong guess only hides a symmetry.
type sorts struct {
	// parents is a union-find forest over columns, and first holds the first column of each name.
	parents []int
	first   map[*model.Decl]int
	columns map[*model.Expr][]int
}

// unsorted stands for a column that is computed.
const unsorted = -1

func newSorts(m *model.Model) *sorts {
	s := &sorts{first: map[*model.Decl]int{}, columns: map[*model.Expr][]int{}}
	for _, c := range m.Constraints {
		s.of(c.Expr)
	}
	if m.Objective != nil {
		s.of(m.Objective)
	}
	return s
}

func columnCount(t *model.Type) int {
	switch t.Kind {
	case model.Bool:
		return 0
	case model.Set:
		return columnCount(t.Elem)
	case model.Array:
		return model.TupleOf(t.Parts...).Width() + columnCount(t.Elem)
	}
	return t.Width()
}

// named returns the columns of a variable or a local: those of its indices, and then of its value.
func (s *sorts) named(d *model.Decl) []int {
	columns := make([]int, columnCount(d.Type))
	if _, known := s.first[d]; !known {
		s.first[d] = len(s.parents)
		for range columns {
			s.parents = append(s.parents, len(s.parents))
		}
	}
	for i := range columns {
		columns[i] = s.first[d] + i
	}
	return columns
}

func (s *sorts) root(column int) int {
	for s.parents[column] != column {
		s.parents[column] = s.parents[s.parents[column]]
		column = s.parents[column]
	}
	return column
}

func (s *sorts) unite(left, right []int) {
	for i := range min(len(left), len(right)) {
		if left[i] != unsorted && right[i] != unsorted {
			s.parents[s.root(left[i])] = s.root(right[i])
		}
	}
}

func (s *sorts) concatenated(args []*model.Expr) (columns []int) {
	for _, arg := range args {
		columns = append(columns, s.of(arg)...)
	}
	return columns
}

// of returns the columns of a term, or of the members of a set.
func (s *sorts) of(e *model.Expr) []int {
	columns, known := s.columns[e]
	if !known {
		if columns = s.compute(e); len(columns) != columnCount(e.Type) {
			columns = make([]int, columnCount(e.Type))
			for i := range columns {
				columns[i] = unsorted
			}
		}
		s.columns[e] = columns
	}
	return columns
}

func (s *sorts) compute(e *model.Expr) []int {
	if e.Op == model.OpRef && e.Decl.Role != model.Constant {
		return s.named(e.Decl)
	}
	for child := range e.Children {
		s.of(child)
	}
	for _, generator := range e.Gens {
		var locals []int
		for _, d := range generator.Locals {
			locals = append(locals, s.named(d)...)
		}
		s.unite(locals, s.of(generator.Set))
	}
	switch e.Op {
	case model.OpCall, model.OpShared:
		return s.of(e.Means)
	case model.OpIndex, model.OpImage:
		whole, key := s.of(e.Args[0]), s.concatenated(e.Args[1:])
		s.unite(whole, key)
		return whole[min(len(key), len(whole)):]
	case model.OpTuple, model.OpProduct:
		return s.concatenated(e.Args)
	case model.OpColumn:
		return s.of(e.Args[0])[e.Int:][:e.Type.Width()]
	case model.OpEq, model.OpNe, model.OpIn, model.OpNotIn, model.OpSet, model.OpUnion, model.OpInter, model.OpDiff,
		model.OpComprehension, model.OpUnionOver:
		for _, arg := range e.Args {
			s.unite(s.of(e.Args[0]), s.of(arg))
		}
		if len(e.Args) > 0 {
			return s.of(e.Args[0])
		}
	}
	return nil
}
