// Package solve finds the solutions of a formula: one, the best, or all. The solver runs in a child
// process, and nothing that it says is passed on unchecked.
package solve

import (
	"context"
	"fmt"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

// A Job says what is wanted of a formula. The zero Job asks for one solution, the best if the formula
// optimises.
type Job struct {
	// Solutions is the most solutions wanted, or All; 0 means 1. They differ in the formula's Shown
	// and Choices. If the formula optimises, only optimal solutions count.
	Solutions int64
	// Improved, unless nil, hears of each solution that is better than all before it, while the optimum
	// is sought. An error from it ends the run.
	Improved func(Solution) error
	// Bound, unless nil, rules out the solutions whose objective is worse. It must be at most one step
	// past the objective of some solution.
	Bound *int64
	// External, unless nil, solves in place of gophersat.
	External *External
	// Launcher holds the words of a command that starts gophersat's worker, whose own words follow them.
	Launcher []string
	// Spare, unless nil, offers a worker that has started already.
	Spare *Spare
	// Off names the passes that must not run.
	Off pass.Off
}

// All asks for every solution.
const All = -1

// A Solution satisfies every hard clause. Its receiver may keep it.
type Solution struct {
	Assignment dimacs.Assignment
	// Objective is the user's objective, recomputed from the soft clauses.
	Objective int64
	// Optimal is set if it is proved best.
	Optimal bool
}

// A Status is what is known of a formula.
type Status int

// The statuses. A solution that is not proved best is Satisfiable.
const (
	Unknown Status = iota
	Unsatisfiable
	Satisfiable
	Optimal
)

// String returns the status as a JSON result spells it.
func (s Status) String() string {
	return [...]string{"unknown", "unsatisfiable", "satisfiable", "optimal"}[s]
}

// An Outcome sums up a run.
type Outcome struct {
	Status Status
	// Objective is that of the solutions found, if there are any and the formula optimises.
	Objective int64
	// Count is the number of solutions that were passed to found without an error.
	Count int64
	// Complete is false if the run was cut short.
	Complete bool
	// Log says what the passes did.
	Log pass.Log
}

// A Failure is a solver that could not be started, crashed, or gave a wrong answer.
type Failure struct {
	Message string
	// Lost is set if the solver vanished without a wrong word, so that another try may go better.
	Lost bool
}

func (f *Failure) Error() string { return f.Message }

func failure(format string, args ...any) error {
	return &Failure{Message: fmt.Sprintf(format, args...)}
}

// Run does job, and calls found with each solution of the answer, on the caller's goroutine. If the
// search for the optimum is cut short, found gets the best solution so far, though ctx may have ended.
//
// The end of ctx is no error: the Outcome is then not Complete. An error is a *Failure, or comes
// unchanged from a callback; the Outcome holds with it too. No process outlives Run, and f is only read.
func Run(ctx context.Context, f *dimacs.Formula, job Job, found func(Solution) error) (Outcome, error) {
	below, possible := costLimit(f, job.Bound)
	switch {
	case !possible:
		return Outcome{Status: Unsatisfiable, Complete: true}, nil
	case job.External != nil:
		return runOn(ctx, job.External, cheaperThan(f, below), job, found)
	}
	return runOn(ctx, worker{launcher: job.Launcher, spare: job.Spare, below: below}, f, job, found)
}

// A solver searches for the solutions of a formula, and tells a listener what it finds.
type solver interface {
	// search reports up to limit solutions, or All. If f optimises, it first reports ever better ones, and
	// then that the last is optimal; that one counts towards limit. It returns nil only when it is done.
	search(ctx context.Context, f *dimacs.Formula, limit int64, to listener) error
}

// A listener hears a solver's claims. An error from it ends the search, and is its result.
type listener interface {
	solution(dimacs.Assignment) error
	optimal() error
}

func runOn(ctx context.Context, s solver, f *dimacs.Formula, job Job, found func(Solution) error) (Outcome, error) {
	r, err := newReferee(f, job, found)
	if err != nil {
		return Outcome{}, err
	}
	if err = ctx.Err(); err == nil {
		err = s.search(ctx, f, r.limit, r)
	}
	return r.finish(err, ctx.Err())
}
