package solve

import (
	"context"
	"errors"
	"iter"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/backend/optimize"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// A Search looks for one solution, the best if its formula optimises, in slices. Between them it is paused,
// keeps all that it has learnt, and takes no processor time. The same calls give the same results on every run.
//
// Effort is counted in conflicts, weighted by what a conflict and loading take on this formula, so that a unit is
// roughly a microsecond. A slice may overrun by the loading and the passes that it starts.
//
// Each Search that has begun and not ended holds a worker process. Give them all one Job.Spare, and a worker serves
// one after another.
type Search struct {
	checker *checker
	life    context.Context
	end     context.CancelFunc
	resume  func() (struct{}, bool)
	drop    func()

	effort int64 // of the next slice
	done   bool
	err    error
}

// Progress is what a Search has come to.
type Progress struct {
	// Outcome is Complete once the search has ended with a proof. Its Status is then Optimal or Satisfiable, or
	// Unsatisfiable if there is no solution within Job.Bound that is better than those given to Tighten.
	// Its Log and Bound cover all the slices so far.
	Outcome
	// Best is the best solution so far, or nil if there is none or Tighten was given a better one. Improved is
	// set if the last slice found it.
	Best     *Solution
	Improved bool
	// Effort is what the last slice took.
	Effort int64
	// Ended is set if a further Step would do nothing: the search is Complete, a context has ended, or the
	// solver has failed or given up.
	Ended bool
}

// Unlimited is an effort that never runs out.
const Unlimited = optimize.Unlimited

// errDropped ends a search that is closed while it is paused.
var errDropped = errors.New("the search is no longer wanted")

// Start makes a search that lives until ctx ends or it is closed. Nothing is done before the first Step.
// Job.Solutions and Job.CountOnly are not read. The formula must not change while the search lives.
func Start(ctx context.Context, f *dimacs.Formula, job Job) (*Search, error) {
	job.Solutions, job.CountOnly = 1, false
	return start(ctx, job.solver(), f, job)
}

func start(ctx context.Context, by solver, f *dimacs.Formula, job Job) (*Search, error) {
	c, err := newChecker(f, job, func(Solution) error { return nil })
	if err != nil {
		return nil, err
	}
	s := &Search{checker: c}
	s.life, s.end = context.WithCancel(ctx)
	s.resume, s.drop = iter.Pull(func(yield func(struct{}) bool) {
		c.pause = func() (optimize.Slice, error) {
			if !yield(struct{}{}) {
				return optimize.Slice{}, errDropped
			}
			return optimize.Slice{Effort: s.effort, Ceiling: c.ceiling}, s.life.Err()
		}
		_, s.err = c.run(s.life, by, job.request(f, optimize.Slice{Effort: s.effort, Ceiling: c.ceiling}))
	})
	return s, nil
}

// Step searches until it has spent about effort, or has ended. If ctx ends first, so does the search; that is
// no error. Errors are those of Run. Unless Job.Sliced is true, the effort is not heeded.
func (s *Search) Step(ctx context.Context, effort int64) (Progress, error) {
	c := s.checker
	best, spent := c.best, c.effort
	if ctx.Err() != nil {
		s.end()
	}
	if !s.done {
		defer context.AfterFunc(ctx, s.end)()
		s.effort = effort
		_, paused := s.resume()
		s.done = !paused
	}
	progress := Progress{Outcome: c.outcome, Improved: c.best != best, Effort: c.effort - spent, Ended: s.done}
	progress.Log = slices.Clone(progress.Log)
	if c.best != nil {
		progress.Best = new(*c.best)
		progress.Best.Optimal = c.outcome.Status == Optimal
	}
	return progress, s.err
}

// Tighten tells of a solution that was found elsewhere. From the next Step on, only better ones are sought.
// It does nothing if the formula does not optimise, or the search has ended.
func (s *Search) Tighten(objective int64) {
	if s.checker.f.Optimize && !s.done {
		s.checker.tighten(objective)
	}
}

// Close ends the search, and gives its worker back to Job.Spare or ends it.
func (s *Search) Close() {
	s.drop()
	s.end()
	s.done = true
}
