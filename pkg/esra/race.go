package esra

import (
	"cmp"
	"context"
	"errors"
	"hash/maphash"
	"slices"
	"sync/atomic"
	"time"

	"github.com/esra-lang/esra/pkg/internal/backend/solve"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

// A race is one call of Solve, with one entrant or more. The first to prove something wins: that there is
// a solution, an optimum, or none. The winner alone goes on to list further solutions.
//
// Compilers and solvers run on goroutines of their own, and send what they find as functions to the
// caller's goroutine, which alone touches the race.
type race struct {
	problem *Problem
	options SolveOptions
	job     solve.Job

	entrants []*entrant
	events   chan event
	running  int // goroutines that have yet to send their last event
	seed     maphash.Seed
	formulas map[uint64]bool

	// first is the entrant whose formula was ready first.
	first *entrant

	stage string
	// best is the best solution so far, while it is not proved optimal; leader found it.
	best           *Solution
	leader, winner *entrant
	result         Result
}

type event struct {
	handle func() error
	last   bool
}

// An entrant is one model in one encoding.
type entrant struct {
	options Options
	*grounding
	compiled  time.Time
	searchLog pass.Log
	// stop ends its compiler or its solver.
	stop context.CancelFunc
	// offered is its solver's best solution, if that is not yet checked. Only the newest is worth the time.
	offered atomic.Pointer[solve.Solution]

	// known is the best objective that its solver has found or was told.
	known *int64
	// A solver that is behind is started again with the best bound, but not before due. That loses what it
	// has learnt, so its patience doubles each time.
	due      time.Time
	patience time.Duration

	solving, behind, retried bool
	// dropped is why it left the race.
	dropped error
}

const (
	heartbeat     = 100 * time.Millisecond
	firstPatience = 500 * time.Millisecond
)

func (r *race) run(ctx context.Context) error {
	r.events, r.seed, r.formulas = make(chan event), maphash.MakeSeed(), map[uint64]bool{}
	r.enter("compiling")
	for _, options := range r.problem.lineUp(ctx, r.options.Options, r.options.Jobs) {
		r.entrants = append(r.entrants, &entrant{options: options, patience: firstPatience})
	}
	for _, e := range r.entrants {
		r.compile(ctx, e)
	}
	err := r.follow(ctx)
	if r.winner == nil {
		// The best so far is the answer, also when a solver has failed.
		err = cmp.Or(err, r.checkOffers(ctx))
		if r.best != nil {
			err = cmp.Or(err, r.count(r.best, Satisfiable))
		}
	}
	if e := cmp.Or(r.winner, r.leader, r.first); e != nil {
		r.result.Stats = e.stats("solve", e.compiled, e.searchLog...)
	}
	return cmp.Or(err, r.reportDropped(ctx))
}

// follow handles events until all have ended, or one fails. It leaves nothing running, even if the
// caller's code panics.
func (r *race) follow(ctx context.Context) error {
	defer func() {
		for r.stopAllBut(nil); r.running > 0; {
			if (<-r.events).last {
				r.running--
			}
		}
	}()
	beat := time.NewTimer(heartbeat)
	defer beat.Stop()
	for r.running > 0 {
		select {
		case next := <-r.events:
			if next.last {
				r.running--
			}
			if err := next.handle(); err != nil {
				return err
			}
		case now := <-beat.C:
			if len(r.entrants) > 1 || r.options.Progress != nil {
				if err := r.checkOffers(ctx); err != nil {
					return err
				}
			}
			// Checking solutions that may yet be beaten gets a fifth of the time at most.
			beat.Reset(max(heartbeat, 4*time.Since(now)))
			r.shareBound(now)
			r.enter(r.stage)
		}
	}
	return nil
}

// enter reports progress, in a stage that may be new.
func (r *race) enter(stage string) {
	if r.stage = stage; r.options.Progress == nil {
		return
	}
	progress := Progress{Stage: stage, Count: r.result.Count}
	if s := cmp.Or(r.result.Solution, r.best); s != nil && s.Objective != nil {
		progress.Objective = new(*s.Objective)
	}
	r.options.Progress(progress)
}

// start runs work on a goroutine, and then the function that it returns as an event.
func (r *race) start(ctx context.Context, e *entrant, work func(context.Context) func() error) {
	ctx, stop := context.WithCancel(ctx)
	e.stop = stop
	r.running++
	go func() {
		var fault error
		handle := func() error { return fault }
		defer func() { r.events <- event{handle, true} }()
		defer recoverFault(&fault)
		defer stop()
		handle = work(ctx)
	}()
}

func (r *race) stopAllBut(spared *entrant) {
	for _, e := range r.entrants {
		if e != spared {
			e.stop()
		}
	}
}

func (r *race) compile(ctx context.Context, e *entrant) {
	r.start(ctx, e, func(own context.Context) func() error {
		encodings, err := e.options.encodings()
		encodings.Enumerate = r.options.enumerates()
		options := e.options
		if options.Symmetry != "off" && !encodings.Enumerate {
			options.Symmetry = "on"
		}
		var g *grounding
		// Solutions are printed under the context that they were compiled under, so it must outlive own.
		life := ctx
		if len(r.entrants) > 1 {
			var end context.CancelFunc
			life, end = context.WithCancel(ctx)
			defer context.AfterFunc(own, end)()
		}
		if err == nil {
			g, err = r.problem.ground(life, options, encodings)
		}
		var key uint64
		if err == nil && len(r.entrants) > 1 {
			key = fingerprint(r.seed, g.formula)
		}
		return func() error {
			switch {
			case r.winner != nil || ctx.Err() != nil:
			case err != nil:
				// Another model may fit the limits that this one does not.
				if e.dropped = err; blame(BadInput, err).Kind == Fault {
					return err
				}
			case !r.formulas[key]:
				r.formulas[key], e.grounding, e.compiled = true, g, time.Now()
				r.first = cmp.Or(r.first, e)
				r.solve(ctx, e)
				r.enter("solving")
			}
			return nil
		}
	})
}

func (r *race) solve(ctx context.Context, e *entrant) {
	job := r.job
	job.Improved = func(s solve.Solution) error {
		e.offered.Store(&s)
		return nil
	}
	if r.best != nil {
		// To list the optimal solutions, a solver must be left those that equal the best.
		bound := *r.best.Objective
		if !r.options.enumerates() && e.formula.Maximize {
			bound++
		} else if !r.options.enumerates() {
			bound--
		}
		e.known, job.Bound = r.best.Objective, &bound
	}
	e.solving, e.behind, e.due = true, false, time.Now().Add(e.patience)
	r.start(ctx, e, func(own context.Context) func() error {
		outcome, err := solve.Run(own, e.formula, job, func(s solve.Solution) error {
			if s.Optimal || !e.formula.Optimize {
				r.events <- event{handle: func() error { return r.take(ctx, e, s) }}
			}
			return nil
		})
		return func() error { return r.ended(ctx, e, job.Bound, outcome, err) }
	})
}

// ended handles the end of a solver that was given bound.
func (r *race) ended(ctx context.Context, e *entrant, bound *int64, outcome solve.Outcome, err error) error {
	e.solving, e.searchLog = false, outcome.Log
	failure, failed := errors.AsType[*solve.Failure](err)
	lost := failed && failure.Lost
	switch {
	case r.winner != nil && r.winner != e:
	case lost && r.winner == nil && len(r.entrants) > 1:
		if e.retried {
			e.dropped = err
		} else {
			e.retried = true
			r.solve(ctx, e)
		}
	case err != nil:
		r.result.workerLost = lost
		return blame(Fault, err)
	case outcome.Status == solve.Unsatisfiable:
		return r.refuted(ctx, e, bound)
	case r.winner == e:
		r.result.Complete = outcome.Complete
	case e.behind && ctx.Err() == nil:
		e.patience *= 2
		r.solve(ctx, e)
	}
	return nil
}

// refuted handles a proof that no solution is within bound.
func (r *race) refuted(ctx context.Context, e *entrant, bound *int64) error {
	if err := r.checkOffers(ctx); err != nil {
		return err
	}
	if r.best != nil && (bound == nil || !e.better(*bound, *r.best.Objective)) {
		return disagreement(r.best)
	}
	r.winner = e
	r.stopAllBut(nil)
	if r.best == nil {
		r.result.Status = Unsatisfiable
	} else if err := r.count(r.best, Optimal); err != nil {
		return err
	}
	r.result.Complete = true
	return nil
}

func disagreement(best *Solution) error {
	return blame(Fault, source.Errorf(source.Span{}, "one job found a solution of %d, and another proved that there is none", *best.Objective).
		Notef("a rewrite rule or the solver is wrong, or esra has a bug"))
}

// take handles a solution of the answer.
func (r *race) take(ctx context.Context, e *entrant, found solve.Solution) error {
	// A solver that is being stopped could not list the rest.
	if r.winner != e && (r.winner != nil || e.behind && r.options.enumerates()) {
		return nil
	}
	solution, err := e.check(ctx, found)
	switch {
	case err != nil:
		return err
	case found.Optimal && *solution.Objective != found.Objective:
		e.offered.Store(nil)
		return wrongSolution(source.Errorf(source.Span{}, "the objective is %d by the model, but %d by its formula",
			*solution.Objective, found.Objective))
	case found.Optimal && r.best != nil && e.better(*r.best.Objective, found.Objective):
		return disagreement(r.best)
	}
	if r.winner == nil {
		r.winner, r.stage = e, "listing solutions"
		r.stopAllBut(e)
	}
	if found.Optimal {
		return r.count(solution, Optimal)
	}
	return r.count(solution, Satisfiable)
}

func (r *race) count(solution *Solution, status Status) error {
	solution.Status, r.result.Status = status, status
	if r.result.Count++; r.result.Count == 1 {
		r.result.Solution = solution
	}
	if r.options.Found == nil {
		return nil
	}
	return r.options.Found(solution)
}

// checkOffers checks each solver's newest solution, and keeps the best.
func (r *race) checkOffers(ctx context.Context) error {
	for _, e := range r.entrants {
		offered := e.offered.Swap(nil)
		if offered == nil || r.winner != nil {
			continue
		}
		solution, err := e.check(ctx, *offered)
		if err != nil {
			return err
		}
		if e.known = solution.Objective; r.best == nil || e.better(*e.known, *r.best.Objective) {
			r.best, r.leader = solution, e
		}
	}
	return nil
}

// shareBound stops the solvers that have been behind for too long, so that they start again from the best.
func (r *race) shareBound(now time.Time) {
	if r.best == nil || r.winner != nil {
		return
	}
	for _, e := range r.entrants {
		if e.solving && e != r.leader && now.After(e.due) && (e.known == nil || e.better(*r.best.Objective, *e.known)) {
			e.behind = true
			e.stop()
		}
	}
}

// reportDropped returns the first reason for leaving if that left the race with no end. Otherwise it
// warns of the solvers that were lost.
func (r *race) reportDropped(ctx context.Context) error {
	var warnings source.List
	for i, e := range r.entrants {
		if e.dropped != nil && e.grounding != nil {
			if r.winner == nil && ctx.Err() == nil {
				r.result.workerLost = true
				return blame(Fault, e.dropped)
			}
			warning := source.Errorf(source.Span{}, "job %d was lost twice: %v", i+1, e.dropped)
			warning.Warning = true
			warnings.Add(warning)
		}
	}
	if i := slices.IndexFunc(r.entrants, func(e *entrant) bool { return e.dropped != nil }); i >= 0 && r.first == nil && ctx.Err() == nil {
		return r.entrants[i].dropped
	}
	return r.problem.report(&warnings, nil)
}

func (e *entrant) better(a, b int64) bool { return a != b && a > b == e.formula.Maximize }

// check checks a solution against the user's model. The best so far is checked after the end of ctx.
func (e *entrant) check(ctx context.Context, found solve.Solution) (_ *Solution, err error) {
	defer recoverFault(&err)
	solution, err := e.verify(context.WithoutCancel(ctx), found.Assignment)
	if err != nil {
		return nil, wrongSolution(err)
	}
	return solution, nil
}
