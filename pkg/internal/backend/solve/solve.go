// Package solve finds the solutions of a formula: one, the best, or all. The solver runs in a child
// process, and nothing that it says is passed on unchecked.
//
// Run does a whole job. Start makes a Search, which runs in slices of effort, so that it can take turns with others.
package solve

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/backend/optimize"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

// A Job says what is wanted of a formula. The zero Job asks for one solution, the best if the formula
// optimises.
type Job struct {
	// Solutions is the most solutions wanted, or All; 0 means 1. They differ in the formula's Shown
	// and Choices. If the formula optimises, only optimal solutions count.
	Solutions int64
	// CountOnly, with All, asks only for the number of solutions. Those of independent parts are then multiplied,
	// so that far fewer may be found than are counted.
	CountOnly bool
	// Improved, unless nil, hears of each solution that is better than all before it, while the optimum
	// is sought. An error from it ends the run.
	Improved func(Solution) error
	// Proved, unless nil, hears of each new Outcome.Bound.
	Proved func(bound int64)
	// Bound, unless nil, rules out the solutions whose objective is worse. The search then starts on the
	// rewritten objective, which does better than the same bound among the hard clauses.
	Bound *int64
	// Floor, unless nil, is an objective that no solution is known to better. The search ends when it gets there.
	Floor *int64
	// Hint holds literals that gophersat tries first, until it has a solution.
	Hint []dimacs.Lit
	// Light keeps the passes from taking longer than a small search does.
	Light bool
	// External, unless nil, solves in place of gophersat.
	External *External
	// Launcher holds the words of a command that starts gophersat's worker, whose own words follow them.
	Launcher []string
	// Spare, unless nil, offers workers that have started already, and takes them back.
	Spare *Spare
	// Off names the passes that must not run.
	Off pass.Off
}

// Sliced reports whether a Search for this job heeds the effort that Step is given. It does with gophersat, and
// with a SAT solver that takes a limit on conflicts.
func (job Job) Sliced() bool { return job.External == nil || job.External.ConflictLimit != nil }

func (job Job) onlyCounts() bool { return job.CountOnly && job.Solutions == All }

func (job Job) solver() solver {
	if job.External != nil {
		return job.External
	}
	return worker{launcher: job.Launcher, spare: job.Spare}
}

func (job Job) request(f *dimacs.Formula, first optimize.Slice) request {
	if f.Optimize && job.Floor != nil {
		first.Floor = max(0, costOf(f, *job.Floor))
	}
	r := request{limit: cmp.Or(job.Solutions, 1), off: job.Off, first: first}
	r.product = job.onlyCounts()
	r.light = job.Light
	r.hint = slices.DeleteFunc(slices.Clone(job.Hint), func(l lit) bool { return l == 0 || l.Var() > f.Vars })
	return r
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
	// Bound is an objective that no solution is proved to better. It is nil if the formula does not optimise,
	// or is proved to have no solution.
	Bound *int64
	// Count is the number of solutions that were passed to found without an error.
	Count int64
	// Total is the number of solutions that are known to exist. It is nil unless the job only counts them.
	Total *big.Int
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
// The end of ctx is no error: the Outcome is then not Complete. An error is a *Failure, or
// comes unchanged from a callback; the Outcome holds with it too. No process outlives Run but in job.Spare, and f is
// only read.
func Run(ctx context.Context, f *dimacs.Formula, job Job, found func(Solution) error) (Outcome, error) {
	return runOn(ctx, job.solver(), f, job, found)
}

// A solver searches for the solutions of a formula, and tells a listener what it finds.
type solver interface {
	// search reports solutions up to the request's limit. If f optimises, it first reports ever better ones, and
	// then that the last is optimal; that one counts towards the limit. It returns nil only when it is done.
	search(ctx context.Context, f *dimacs.Formula, r request, to listener) error
}

// A listener hears a solver's claims. An error from it ends the search, and is its result.
type listener interface {
	optimize.Listener
	optimal() error
	// componentCounted says that further solutions differ from the first only in variables in which none so far does.
	componentCounted() error
}

func runOn(ctx context.Context, by solver, f *dimacs.Formula, job Job, found func(Solution) error) (Outcome, error) {
	free := 0
	if job.onlyCounts() && !job.Off.Has(Components) {
		f, free = hideFreeVariables(f)
	}
	c, err := newChecker(f, job, found)
	if err != nil {
		return Outcome{}, err
	}
	outcome, err := c.run(ctx, by, job.request(f, optimize.Slice{Effort: Unlimited, Ceiling: c.ceiling}))
	if job.onlyCounts() {
		outcome.Total = new(big.Int).Lsh(c.total, uint(free))
		outcome.Log.Add(Components, free, FreeVariables)
	}
	return outcome, err
}
