package bup

import (
	"context"
	"math"
	"sync"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/check"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/term"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/lower"
)

// A Problem is the formula of an Instance, with the way back from its assignments. Goroutines may share it.
type Problem struct {
	// Formula numbers the viewpoint's variables from 1, in declaration order.
	Formula *dimacs.Formula

	instance *Instance
	longest  int
	// locals has the first variable of each local of each call, in order, so that a later run can agree.
	locals []term.Term

	recording sync.Mutex
	recorded  *transcript
}

// Ground unrolls the constraints into a formula. It returns nil on error.
func (in *Instance) Ground(ctx context.Context, options lower.Options, list *source.List) *Problem {
	problem, err := in.ground(ctx, options, list)
	list.Add(err)
	return problem
}

func (in *Instance) ground(ctx context.Context, options lower.Options, warnings *source.List) (_ *Problem, err error) {
	defer source.Catch(&err)
	r, out := in.newRun(ctx, warnings), lower.New(ctx, options)
	r.longest = max(r.longest, int(min(options.MaxSize, math.MaxInt32)))
	var declared int64
	for _, field := range in.program.Viewpoint.Fields {
		out.Blame(field.Name.Span, field.Name.Text)
		out.NewVars(in.variables[field])
		declared += in.variables[field]
	}
	if options.Enumerate {
		for v := range lower.Lit(declared) {
			out.Show(v + 1)
		}
	}
	if options.Debug {
		in.debugMap(out.Header)
	}
	w := &clauseWriter{run: r, out: out, encoder: term.NewEncoder(&r.terms, out), debug: options.Debug}
	if err := r.unroll(w); err != nil {
		return nil, err
	}
	return &Problem{Formula: out.Finish(), instance: in, longest: r.longest, locals: w.locals}, nil
}

// A clauseWriter is the backend that encodes.
type clauseWriter struct {
	out     *lower.Builder
	encoder *term.Encoder
	debug   bool
	locals  []term.Term
	blamed  *source.Span

	// made counts the constraints that the run's outermost statement has made.
	run       *run
	outermost *check.Statement
	made      int
}

// count notes one more constraint, and makes the forecast when that is due.
func (w *clauseWriter) count() {
	if w.outermost != w.run.outermost {
		w.outermost, w.made = w.run.outermost, 0
	}
	if w.made++; w.made == forecastAfter && w.run.sieve == nil {
		w.run.forecast(w.outermost, w.out)
	}
}

func (w *clauseWriter) blame(at *source.Span, what string) {
	if at != w.blamed {
		w.blamed, w.out.At = at, at
		w.out.Blame(*at, what)
	}
}

func (w *clauseWriter) fresh(local *check.Symbol, shape *array, cells int64) term.Term {
	w.blame(&local.Name.Span, local.Name.Text)
	first := w.out.NewVars(cells)
	w.locals = append(w.locals, first)
	if w.debug {
		w.out.Comment(debugLocal(local, shape, first))
	}
	return first
}

func (w *clauseWriter) require(_ *frame, s *check.Statement, t term.Term) {
	w.blame(&s.Span, "this constraint")
	w.encoder.Assert(t)
	w.count()
}

func (w *clauseWriter) prefer(s *check.Statement, t term.Term, weight int64) {
	w.blame(&s.Span, "this constraint")
	w.encoder.Prefer(t, weight)
	w.count()
}

func (w *clauseWriter) comment(s *check.Statement) {
	w.blame(&s.Span, "this comment")
	w.out.Comment(s.Text)
}
