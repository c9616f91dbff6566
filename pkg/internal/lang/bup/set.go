package bup

import (
	"slices"
	"sort"

	"github.com/esra-lang/esra/pkg/internal/lang/bup/check"
)

// A set is a flat array that ascends without repeats.

func setOf(members []int64) array {
	slices.Sort(members)
	return ofCells(slices.Compact(members))
}

// holds reports whether a set has a member.
func (a *array) holds(member int64) bool {
	i := int64(sort.Search(int(a.size), func(i int) bool { return a.cell(int64(i)) >= member }))
	return i < a.size && a.cell(i) == member
}

// membership compiles a Member. It searches a set by halves, and goes through any other list.
func (r *run) membership(e *check.Expr) scalar {
	number := r.scalar(e.Args[0])
	if e.Args[1].HoldsSets() {
		set := r.list(e.Args[1])
		return func(f *frame) int64 {
			sought, a := number(f), set(f)
			return bit(a.holds(sought))
		}
	}
	var sought int64
	lacks := r.stream(e.Args[1], func(_ *frame, cell int64) bool { return cell != sought })
	return func(f *frame) int64 {
		sought = number(f)
		return bit(!lacks(f))
	}
}

func (f *frame) asSets(at check.Site, a array) array {
	if !a.flat() {
		return mapRows(a.size, func(i int64) array { return f.asSets(at, a.row(i)) })
	}
	return setOf(f.keep(at, nil, a, everyMember))
}

func everyMember(int64) bool { return true }

// keep appends the members of a flat array that pass a test.
func (f *frame) keep(at check.Site, kept []int64, a array, passes func(int64) bool) []int64 {
	f.walk(a, func(_ *frame, member int64) bool {
		if passes(member) {
			kept = append(kept, member)
			f.afford(at, int64(len(kept)))
		}
		return true
	})
	return kept
}

func (r *run) setAlgebra(e *check.Expr) list {
	operands := compileAll(e.Args, r.list)
	return func(f *frame) array {
		result := operands[0](f)
		for i, operator := range e.Operators {
			result = f.combine(e.Site, operator.Text, result, operands[i+1](f))
		}
		return result
	}
}

func (f *frame) combine(at check.Site, operator string, a, b array) array {
	switch operator {
	case "union":
		return setOf(f.keep(at, f.keep(at, nil, a, everyMember), b, func(member int64) bool { return !a.holds(member) }))
	case "diff":
		return ofCells(f.keep(at, nil, a, func(member int64) bool { return !b.holds(member) }))
	}
	// Going through the smaller one lets the other be a wide range.
	if b.size < a.size {
		a, b = b, a
	}
	return ofCells(f.keep(at, nil, a, b.holds))
}
