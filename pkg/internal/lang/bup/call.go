package bup

import (
	"github.com/esra-lang/esra/pkg/internal/lang/bup/check"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/syntax"
)

const (
	maxCallDepth = 100_000
	// Each run of this many calls gets a goroutine of its own. A stack that overflows cannot be recovered,
	// and one call may hold 500 levels of blocks.
	callsPerStack = 1024
)

// A procedure is a compiled predicate, with the frames of its finished calls for later ones to use.
type procedure struct {
	locals []func(*frame)
	body   action
	idle   []*frame
}

func (r *run) procedure(predicate *check.Predicate) *procedure {
	if r.procedures[predicate] == nil {
		r.procedures[predicate] = &procedure{locals: compileAll(predicate.Locals, r.local), body: r.statements(predicate.Body)}
	}
	return r.procedures[predicate]
}

func (r *run) call(s *check.Statement) action {
	type passed[T any] struct {
		slot  int
		value T
	}
	var scalars []passed[operand]
	var lists []passed[list]
	for i, param := range s.Callee.Params {
		if param.Type.Rank == 0 {
			scalars = append(scalars, passed[operand]{param.Slot, r.operand(s.Args[i])})
		} else {
			lists = append(lists, passed[list]{param.Slot, r.list(s.Args[i])})
		}
	}
	var p *procedure // compiled at the first call, since it may be the one that is being compiled now
	return func(caller *frame) bool {
		if p == nil {
			p = r.procedure(s.Callee)
		}
		if r.tick(); caller.depth == maxCallDepth {
			caller.fail(s.Site, "predicate calls are nested past the limit of 100,000: does the recursion in %s ever end?", s.Callee.Name.Text)
		}
		if len(p.idle) == 0 {
			p.idle = append(p.idle, r.newFrame(s.Callee.Frame))
		}
		mark, f := r.terms.Mark(), p.idle[len(p.idle)-1]
		p.idle = p.idle[:len(p.idle)-1]
		f.caller, f.call, f.depth = caller, s, caller.depth+1
		for i := range scalars {
			f.scalars[scalars[i].slot] = scalars[i].value.get(caller)
		}
		for _, arg := range lists {
			f.lists[arg.slot] = arg.value(caller)
		}
		for _, declare := range p.locals {
			declare(f)
		}
		if f.depth%callsPerStack == 0 {
			onNewStack(p.body, f)
		} else {
			p.body(f)
		}
		p.idle = append(p.idle, f)
		return r.release(mark)
	}
}

func onNewStack(body action, f *frame) {
	done := make(chan any)
	go func() {
		defer func() { done <- recover() }()
		body(f)
	}()
	if thrown := <-done; thrown != nil {
		panic(thrown)
	}
}

// local compiles the making of fresh variables for one call.
func (r *run) local(symbol *check.Symbol) func(*frame) {
	if symbol.Type.Rank == 0 {
		return func(f *frame) { f.scalars[symbol.Slot] = int64(r.backend.fresh(symbol, nil, 1)) }
	}
	measure := r.measure(symbol)
	return func(f *frame) {
		a := &f.lists[symbol.Slot]
		var cells int64
		*a, cells = measure(f)
		a.offset = int64(r.backend.fresh(symbol, a, cells))
	}
}

// measure compiles the sizes of a declared array to its shape and its number of cells.
func (r *run) measure(symbol *check.Symbol) func(*frame) (array, int64) {
	sizes := compileAll(symbol.Sizes, r.scalar)
	extents := make([]extent, len(sizes))
	return func(f *frame) (array, int64) {
		if len(sizes) > 1 {
			// The array keeps its inner extents.
			extents = make([]extent, len(sizes))
		}
		for i, size := range sizes {
			if extents[i].size = size(f); extents[i].size < 0 {
				f.fail(symbol.Sizes[i].Site, "%s cannot have a negative size, but %s is %d",
					symbol.Name.Text, syntax.Brief(symbol.Sizes[i].Span), extents[i].size)
			}
		}
		a, cells, widest := block(extents)
		if cells == 0 {
			f.afford(symbol.Sizes[0].Site, widest)
		}
		return a, cells
	}
}
