package bup

import (
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/check"
)

// A list computes an array.
type list func(*frame) array

// A visitor takes one cell, and reports whether it wants more.
type visitor func(*frame, int64) bool

func (r *run) list(e *check.Expr) list {
	switch e.Op {
	case check.Name:
		if slot := e.Symbol.Slot; e.Symbol.Owner == nil {
			return func(f *frame) array { return f.lists[slot] }
		}
		column := r.column(e.Symbol)
		return func(*frame) array { return column.arrays[len(column.arrays)-1] }
	case check.Index:
		return r.slice(e)
	case check.Field:
		return r.fields(e)
	case check.Convert:
		return r.convertedList(e)
	case check.Conditional:
		return choose(r.scalar(e.Args[0]), r.list(e.Args[1]), r.list(e.Args[2]))
	case check.SetAlgebra:
		return r.setAlgebra(e)
	case check.AsSets:
		whole := r.list(e.Args[0])
		return func(f *frame) array { return f.asSets(e.Site, whole(f)) }
	case check.Range:
		ends := r.interval(e)
		return func(f *frame) array {
			first, size := ends(f)
			return array{offset: first, extent: extent{size, 1}}
		}
	}
	if e.Type.Rank == 1 {
		cells := collect(r, e, r.scalar)
		return func(f *frame) array { return ofCells(cells(f)) }
	}
	rows := collect(r, e, r.list)
	return func(f *frame) array { return ofRows(rows(f)) }
}

func (r *run) convertedList(e *check.Expr) list {
	if e.Args[0].Type.Rank == 0 {
		// Only a member of [] passes for a list, and asking for one fails.
		member := r.scalar(e.Args[0])
		return func(f *frame) array { return array{offset: member(f)} }
	}
	whole, change := r.list(e.Args[0]), r.conversion(e)
	if change == nil {
		return whole
	}
	return func(f *frame) array { return mapCells(whole(f), change) }
}

// interval compiles a range to its first member and its size.
func (r *run) interval(e *check.Expr) func(*frame) (first, size int64) {
	from, to, warned := r.operand(e.Args[0]), r.operand(e.Args[1]), false
	return func(f *frame) (int64, int64) {
		first, last := from.get(f), to.get(f)
		if last >= first {
			if last-first+1 <= 0 {
				f.fail(e.Site, "overflow: the size of the range %d..%d does not fit in 64 bits", first, last)
			}
			return first, last - first + 1
		}
		if last < first-1 && !warned {
			warning := source.Errorf(e.Span, "the range %d..%d is empty: a range never counts down", first, last)
			warning.Warning, warned = true, true
			r.warnings.Add(f.trace(e.Site, warning))
		}
		return first, 0
	}
}

// collect compiles a List or a Comprehension to the slice of its members.
func collect[T any, Member ~func(*frame) T](r *run, e *check.Expr, compile func(*check.Expr) Member) func(*frame) []T {
	var all []T
	fill := r.members(e, func(member *check.Expr) func(*frame) bool {
		value := compile(member)
		return func(f *frame) bool {
			all = append(all, value(f))
			f.afford(e.Site, int64(len(all)))
			return true
		}
	})
	return func(f *frame) []T {
		all = make([]T, 0, len(e.Args))
		fill(f)
		return all
	}
}

// members compiles a List or a Comprehension to a call of each member's action in turn, until one returns
// false. The result reports whether it got through.
func (r *run) members(e *check.Expr, action func(*check.Expr) func(*frame) bool) func(*frame) bool {
	if e.Op == check.Comprehension {
		return r.comprehension(e, action(e.Args[0]))
	}
	actions := compileAll(e.Args, action)
	return func(f *frame) bool {
		for _, act := range actions {
			if !act(f) {
				return false
			}
		}
		return true
	}
}

// stream compiles the visiting of every cell of e, without building the lists that are written in it.
func (r *run) stream(e *check.Expr, visit visitor) func(*frame) bool {
	switch {
	case e.Type.Rank == 0:
		value := r.scalar(e)
		return func(f *frame) bool { return visit(f, value(f)) }
	case e.Op == check.List || e.Op == check.Comprehension:
		return r.members(e, func(member *check.Expr) func(*frame) bool { return r.stream(member, visit) })
	case e.Op == check.Convert:
		if change := r.conversion(e); change != nil {
			return r.stream(e.Args[0], func(f *frame, cell int64) bool { return visit(f, change(cell)) })
		}
		return r.stream(e.Args[0], visit)
	}
	whole := r.list(e)
	return func(f *frame) bool { return f.walk(whole(f), visit) }
}
