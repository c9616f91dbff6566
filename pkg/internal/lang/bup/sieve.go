package bup

import (
	"context"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/check"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/term"
)

// A sieve says whether to keep the user's ground constraint that has a number. Each conjunct of a hard
// constraint is one, and so is a whole call of the built-in library. They are numbered from 0 as they run.
type sieve func(number int, f *frame, at check.Site) bool

func (in *Instance) sifted(s sieve) *Instance {
	sifted := *in
	sifted.sieve = s
	return &sifted
}

// Only returns the instance with no soft constraint, and just the ground constraints whose numbers are
// chosen, in ascending order.
func (in *Instance) Only(chosen []int) *Instance {
	return in.sifted(func(number int, _ *frame, _ check.Site) bool {
		_, ok := slices.BinarySearch(chosen, number)
		return ok
	})
}

// Places returns for each ground constraint its place, and that of the call in the constraints block that leads
// to it, if one does.
func (in *Instance) Places(ctx context.Context) (places [][2]source.Span, err error) {
	err = in.survey(ctx, func(_ int, f *frame, at check.Site) {
		var call source.Span
		for ; f.caller != nil; f = f.caller {
			call = f.call.Span
		}
		places = append(places, [2]source.Span{at.Span, call})
	})
	return places, err
}

// Traces returns the steps to each chosen ground constraint: its own place, then the calls, innermost first.
func (in *Instance) Traces(chosen []int) (traces [][]Step, err error) {
	err = in.survey(context.Background(), func(number int, f *frame, at check.Site) {
		if len(traces) < len(chosen) && chosen[len(traces)] == number {
			traces = append(traces, f.steps(at))
		}
	})
	return traces, err
}

// survey visits the ground constraints without working them out.
func (in *Instance) survey(ctx context.Context, visit func(int, *frame, check.Site)) error {
	return in.sifted(func(number int, f *frame, at check.Site) bool {
		visit(number, f, at)
		return false
	}).newRun(ctx, &source.List{}).unroll(&surveyor{})
}

// A surveyor is the backend that only numbers the locals.
type surveyor struct {
	replay
	variables term.Term
}

func (s *surveyor) fresh(_ *check.Symbol, _ *array, cells int64) term.Term {
	s.variables += term.Term(cells)
	return s.variables - term.Term(cells) + 1
}

func (*surveyor) require(*frame, *check.Statement, term.Term) {}

// sift compiles a statement so that it heeds the sieve.
func (r *run) sift(s *check.Statement) action {
	switch {
	case s.Kind == check.Prefer:
		return func(*frame) bool { return true }
	case s.Kind == check.Require && conjuncts(s) != nil:
		return r.statements(conjuncts(s))
	case s.Kind != check.Require && (s.Kind != check.Call || !r.program.BuiltIn(s.Callee)):
		return r.statement(s)
	}
	part, whole := r.statement(s), r.whole(s)
	return func(f *frame) bool {
		if r.admitted {
			return part(f)
		}
		if r.numbered++; r.sieve(r.numbered-1, f, s.Site) {
			r.admitted = true
			whole(f)
			r.admitted = false
		}
		return true
	}
}

// conjuncts returns a statement for each operand of a hard constraint that is written with &, and else nil.
func conjuncts(s *check.Statement) (parts []*check.Statement) {
	if s.Formula.Op != check.And || s.Formula.Args[0].Type.Rank > 0 {
		return nil
	}
	for _, arg := range s.Formula.Args {
		parts = append(parts, &check.Statement{Kind: check.Require, Site: check.Site{Span: arg.Span, Scope: s.Scope}, Formula: arg})
	}
	return parts
}
