package bup

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/bup/check"
)

// loops compiles nested loops around a body. They end when it returns false, and report whether they got through.
func (r *run) loops(variables []*check.Symbol, body func(*frame) bool) func(*frame) bool {
	for _, variable := range slices.Backward(variables) {
		body = r.loop(variable, body)
	}
	return body
}

func (r *run) loop(variable *check.Symbol, body func(*frame) bool) func(*frame) bool {
	slot := variable.Slot
	if variable.Over.Op == check.Range {
		ends := r.interval(variable.Over)
		return func(f *frame) bool {
			first, size := ends(f)
			value := &f.scalars[slot]
			for i := range size {
				r.tick()
				if *value = first + i; !body(f) {
					return false
				}
			}
			return true
		}
	}
	over := r.list(variable.Over)
	return func(f *frame) bool {
		a := over(f)
		for i := range a.size {
			r.tick()
			f.bind(variable, &a, i)
			if !body(f) {
				return false
			}
		}
		return true
	}
}

// bind gives a loop variable member i of a list.
func (f *frame) bind(variable *check.Symbol, a *array, i int64) {
	if variable.Type.Rank == 0 {
		f.scalars[variable.Slot] = a.cell(i)
	} else {
		f.lists[variable.Slot] = a.row(i)
	}
	if !variable.Type.Numeric() {
		f.scalars[variable.Position] = i
	}
}

// comprehension compiles the loops and filters of e around a body. Filters are tested innermost and in
// order, as written; but one that fails gives up all the inner loops that it does not depend on.
func (r *run) comprehension(e *check.Expr, body func(*frame) bool) func(*frame) bool {
	filters := e.Args[1:]
	if len(filters) == 0 {
		return r.loops(e.Loops, body)
	}
	tests := compileAll(filters, r.scalar)
	// needs[i] is how many of the loops the filters up to i depend on.
	needs, needed := make([]int, len(filters)), 1
	for i, filter := range filters {
		filter.Walk(func(part *check.Expr) { needed = max(needed, slices.Index(e.Loops, part.Symbol)+1) })
		needs[i] = needed
	}
	var resume int // while loops are being given up: how many go on
	nest := func(f *frame) bool {
		for i, test := range tests {
			if test(f) == 0 {
				resume = needs[i]
				return resume == len(e.Loops)
			}
		}
		resume = 0
		return body(f)
	}
	for depth, variable := range slices.Backward(e.Loops) {
		loop := r.loop(variable, nest)
		if nest = loop; slices.Contains(needs, depth) {
			nest = func(f *frame) bool { return loop(f) || resume == depth }
		}
	}
	return nest
}
