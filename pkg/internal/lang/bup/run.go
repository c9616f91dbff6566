package bup

import (
	"context"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/check"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/term"
	"github.com/esra-lang/esra/pkg/internal/middle/budget"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// A run compiles parts of a bound program to closures, and holds what they share. It belongs to one
// goroutine at a time. Faults unwind it with a source.Abort.
type run struct {
	*Instance
	ctx      context.Context
	ticks    uint32
	warnings *source.List
	// longest is the most members that a list may be given.
	longest int

	terms term.Store
	// keepTerms is set for a backend that reads terms after their statement is done.
	keepTerms  bool
	backend    backend
	procedures map[*check.Predicate]*procedure
	// weight is the total of the soft constraints so far.
	weight int64
	// numbered counts the ground constraints that the sieve has seen, and admitted is set within one.
	numbered int
	admitted bool
	// outermost is the statement of the model that is running, and sampler is nil unless only a sample of it is.
	outermost *check.Statement
	sampler   *sampler

	// The output block reads variables from solution, and keeps its strings here.
	solution dimacs.Assignment
	strings  []string
}

func (in *Instance) newRun(ctx context.Context, warnings *source.List) *run {
	return &run{
		Instance: in, ctx: ctx, warnings: warnings, longest: budget.DefaultLimit,
		procedures: map[*check.Predicate]*procedure{},
	}
}

func (r *run) tick() {
	if r.ticks++; r.ticks%4096 == 0 {
		r.poll()
	}
}

func (r *run) poll() {
	if err := r.ctx.Err(); err != nil {
		panic(source.Abort{Err: err})
	}
}

// A frame holds the values of one call's parameters, local variables and loop variables.
type frame struct {
	scalars []int64
	lists   []array
	run     *run

	caller *frame
	call   *check.Statement
	depth  int
}

func (r *run) newFrame(slots check.Frame) *frame {
	return &frame{scalars: make([]int64, slots.Scalars), lists: make([]array, slots.Lists), run: r}
}

func (f *frame) fail(at check.Site, format string, args ...any) {
	panic(source.Abort{Err: f.trace(at, source.Errorf(at.Span, format, args...))})
}

// afford refuses a list that has grown to more members than any problem may have variables.
func (f *frame) afford(at check.Site, members int64) {
	if members > int64(f.run.longest) {
		f.fail(at, "this list is past the size limit of %d members", f.run.longest)
	}
}
