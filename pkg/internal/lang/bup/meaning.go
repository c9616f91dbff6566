package bup

import (
	"context"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/check"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/term"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// Meanings say what each of the user's ground constraints requires, by its number.
type Meanings struct {
	Terms *term.Store
	// Variables is the number of variables: the Declared ones of the viewpoint, and then the locals of predicates.
	Variables, Declared int
	Of                  []Meaning
}

// A Meaning is some terms that must all hold, or for a call of the library that bounds a sum, that bound.
type Meaning struct {
	Required []term.Term
	Bound    *SumBound
}

// A SumBound says that the weights of the Members that hold add up to at least Limit, or at most Limit, or both.
type SumBound struct {
	Members         []dimacs.Term
	Limit           int64
	AtLeast, AtMost bool
}

// librarySums holds the predicates of the library that bound a sum. Their arguments are the members, then
// any weights, then the limit unless that is 1.
var librarySums = map[string]SumBound{
	"amoPairwise": {AtMost: true}, "amoLadder": {AtMost: true}, "amoCommander": {AtMost: true},
	"amoProduct": {AtMost: true}, "amoBinary": {AtMost: true},
	"sumAtMost": {AtMost: true}, "atMostSequential": {AtMost: true}, "atMostTotalizer": {AtMost: true},
	"sumAtLeast": {AtLeast: true}, "atLeastSequential": {AtLeast: true}, "atLeastTotalizer": {AtLeast: true},
	"sumExactly": {AtLeast: true, AtMost: true}, "exactlySequential": {AtLeast: true, AtMost: true},
	"exactlyTotalizer": {AtLeast: true, AtMost: true},
}

// Meanings works out every ground constraint of an instance that grounds without an error.
func (in *Instance) Meanings(ctx context.Context) (*Meanings, error) {
	all := &interpreter{}
	for _, field := range in.program.Viewpoint.Fields {
		all.Declared += int(in.variables[field])
	}
	r := in.sifted(func(int, *frame, check.Site) bool {
		all.Of = append(all.Of, Meaning{})
		return true
	}).newRun(ctx, &source.List{})
	r.keepTerms, all.Terms, all.Variables = true, &r.terms, all.Declared
	return &all.Meanings, r.unroll(all)
}

// An interpreter is the backend that gathers Meanings.
type interpreter struct {
	replay
	Meanings
}

func (all *interpreter) fresh(_ *check.Symbol, _ *array, cells int64) term.Term {
	all.Variables += int(cells)
	return term.Term(all.Variables - int(cells) + 1)
}

func (all *interpreter) require(_ *frame, _ *check.Statement, t term.Term) {
	last := &all.Of[len(all.Of)-1]
	last.Required = append(last.Required, t)
}

// whole compiles a ground constraint. For an interpreter, a call that bounds a sum is not unrolled.
func (r *run) whole(s *check.Statement) action {
	all, interpreting := r.backend.(*interpreter)
	if !interpreting || s.Kind != check.Call {
		return r.statement(s)
	}
	kind, known := librarySums[s.Callee.Name.Text]
	if !known {
		return r.statement(s)
	}
	members := r.list(s.Args[0])
	var weights list
	if len(s.Args) == 3 {
		weights = r.list(s.Args[1])
	}
	limit := func(*frame) int64 { return 1 }
	if len(s.Args) > 1 {
		limit = r.scalar(s.Args[len(s.Args)-1])
	}
	return func(f *frame) bool {
		bound, x := kind, members(f)
		w := ofCells(slices.Repeat([]int64{1}, int(x.size)))
		if weights != nil {
			w = weights(f)
		}
		for i := range x.size {
			bound.Members = append(bound.Members, dimacs.Term{Lit: term.Term(x.cell(i)), Weight: w.cell(i)})
		}
		bound.Limit = limit(f)
		all.Of[len(all.Of)-1].Bound = &bound
		return true
	}
}
