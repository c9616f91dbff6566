package bup

import (
	"context"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/check"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/term"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// Check evaluates the constraints as they were written, not their clauses, under an assignment to the
// Formula's variables. It returns the cost, or an error that names the first constraint to fail.
func (p *Problem) Check(ctx context.Context, a dimacs.Assignment) (cost int64, violation error) {
	all, err := p.transcript(ctx)
	if err != nil {
		return 0, err
	}
	truth := all.terms.Evaluate(a)
	for i, t := range all.hard {
		if !truth.Holds(t) {
			return 0, p.rerun(ctx).unroll(&accuser{replay{p.locals}, i, a})
		}
	}
	for _, soft := range all.soft {
		if !truth.Holds(soft.Lit) {
			cost += soft.Weight
		}
	}
	return cost, nil
}

func (p *Problem) rerun(ctx context.Context) *run {
	r := p.instance.newRun(ctx, &source.List{})
	r.longest = p.longest
	return r
}

// transcript unrolls the model once more, at the first Check, so that compiling alone never pays for it.
func (p *Problem) transcript(ctx context.Context) (*transcript, error) {
	p.recording.Lock()
	defer p.recording.Unlock()
	if p.recorded == nil {
		r := p.rerun(ctx)
		r.keepTerms = true
		all := &transcript{replay: replay{p.locals}, terms: &r.terms}
		if err := r.unroll(all); err != nil {
			return nil, err
		}
		p.recorded = all
	}
	return p.recorded, nil
}

// A replay is the part of a backend that gives locals the variables that they have in the formula.
type replay struct{ locals []term.Term }

func (r *replay) fresh(*check.Symbol, *array, int64) term.Term {
	first := r.locals[0]
	r.locals = r.locals[1:]
	return first
}

func (*replay) prefer(*check.Statement, term.Term, int64) {}
func (*replay) comment(*check.Statement)                  {}

// A transcript is the backend that keeps every ground constraint.
type transcript struct {
	replay
	terms *term.Store
	hard  []term.Term
	soft  []dimacs.Term
}

func (all *transcript) require(_ *frame, _ *check.Statement, t term.Term) {
	all.hard = append(all.hard, t)
}

func (all *transcript) prefer(_ *check.Statement, t term.Term, weight int64) {
	all.soft = append(all.soft, dimacs.Term{Lit: t, Weight: weight})
}

// An accuser is the backend that lets some hard constraints pass, and fails at the next with its loop values.
type accuser struct {
	replay
	innocent   int
	assignment dimacs.Assignment
}

func (a *accuser) require(f *frame, s *check.Statement, _ term.Term) {
	if a.innocent--; a.innocent >= 0 {
		return
	}
	r, culprit, parts := f.run, s, conjuncts(s)
	terms := compileAll(parts, func(part *check.Statement) term.Term { return term.Term(r.scalar(part.Formula)(f)) })
	truth := r.terms.Evaluate(a.assignment)
	if i := slices.IndexFunc(terms, func(t term.Term) bool { return !truth.Holds(t) }); i >= 0 {
		culprit = parts[i]
	}
	// The user wrote the call, not the library.
	for f.caller != nil && r.program.BuiltIn(f.call.Callee) {
		f, culprit = f.caller, f.call
	}
	f.fail(culprit.Site, "this constraint does not hold")
}
