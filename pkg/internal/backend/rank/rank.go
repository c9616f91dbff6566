// Package rank times every model of a problem on every data file, and puts the models in order. Each run is appended
// to a log as it ends, so that an experiment can be cut short and resumed. Since all the models must agree on the
// answer, a ranking is also a test of the rules and the solver.
package rank

import (
	"context"
	"math/big"
	"strings"
	"sync"
	"time"
)

// An Experiment describes the runs to make: one for each model on each dataset.
type Experiment struct {
	// Models holds their numbers, the most promising first, so that an experiment cut short has tried those.
	Models []*big.Int
	// Datasets holds the path of each data file, or one empty path if there is none.
	Datasets []string
	Runner   Runner
	// Maximize is set if a greater objective is better.
	Maximize bool
	// TimeLimit is the limit of each run; 0 means none. Jobs is the number of runs at once; 0 means 1.
	TimeLimit time.Duration
	Jobs      int
	// Log, unless nil, holds the runs that need not be repeated, and gets the others.
	Log *Log
	// Finished, unless nil, hears of each run, the logged ones first, on the goroutine that called Conduct.
	Finished func(run Run, done, total int)
}

// A Runner makes the runs. Its arguments are positions in the Datasets and Models of an Experiment.
type Runner interface {
	// Solve compiles and solves. Several goroutines call it at once.
	Solve(ctx context.Context, dataset, model int) Attempt
	// Key stands for all that the result of a run depends on.
	Key(dataset, model int) string
}

// An Attempt is what came of one call of Solve.
type Attempt struct {
	// Status is spelt as in a JSON result.
	Status    string
	Objective *int64
	// Complete is false if the search was cut short.
	Complete           bool
	Variables, Clauses int
	// Err is why it failed, if it did, and Cause says what follows from that.
	Err   error
	Cause Cause
}

// A Cause is a kind of failure.
type Cause int

// The causes.
const (
	// BadInput is a model that does not compile on the data. Another may.
	BadInput Cause = iota + 1
	// BadOptions ends the experiment, since no further run could escape it.
	BadOptions
	// Fault is a solver that failed, or a bug.
	Fault
	// LostWorker is a Fault that is worth one more try.
	LostWorker
)

// The statuses.
const (
	unknown       = "unknown"
	unsatisfiable = "unsatisfiable"
	satisfiable   = "satisfiable"
	optimal       = "optimal"
)

// A Run is one model solved on one data file. Its JSON form is that of a line of the log.
type Run struct {
	Model *big.Int `json:"model"`
	// Data is the path of the data file, or empty if there is none.
	Data      string `json:"data"`
	Status    string `json:"status"`
	Objective *int64 `json:"objective,omitempty"`
	// Solved is true if the run ended in an answer that needs no more search.
	Solved bool `json:"solved"`
	// Seconds is the time that passed, compiling included.
	Seconds   float64 `json:"seconds"`
	Variables int     `json:"variables"`
	Clauses   int     `json:"clauses"`
	// Failure says why the run failed, if it did.
	Failure string `json:"failure,omitempty"`
}

// A trial is a run, with its position and its error.
type trial struct {
	Run
	dataset, model int
	err            error
	cause          Cause
}

// Results holds the runs of an experiment that have ended.
type Results struct {
	experiment Experiment
	// trials holds them by dataset and then by model, with nil for a run that has not ended.
	trials [][]*trial
	done   int
}

// Complete reports whether every run was made.
func (r *Results) Complete() bool { return r.done == r.experiment.total() }

func (e Experiment) total() int { return len(e.Datasets) * len(e.Models) }

// Conduct makes the runs that the log lacks, until ctx ends. Its error is one that no further run could escape: from
// the log, or of the cause BadOptions. There are Results with it too.
func (e Experiment) Conduct(ctx context.Context) (*Results, error) {
	results := &Results{experiment: e}
	for range e.Datasets {
		results.trials = append(results.trials, make([]*trial, len(e.Models)))
	}
	waiting := e.resume(results)
	ctx, cancel := context.WithCancel(ctx)
	var workers sync.WaitGroup
	defer workers.Wait()
	defer cancel()
	ended := make(chan *trial, len(waiting))
	for range min(max(e.Jobs, 1), len(waiting)) {
		workers.Go(func() {
			for t := range waiting {
				if ctx.Err() == nil && e.try(ctx, t) {
					ended <- t
				}
			}
		})
	}
	go func() {
		workers.Wait()
		close(ended)
	}()
	for t := range ended {
		if t.cause == BadOptions {
			return results, t.err
		}
		var err error
		if e.Log != nil {
			err = e.Log.append(e.Runner.Key(t.dataset, t.model), t.Run)
		}
		results.record(t)
		if err != nil {
			return results, err
		}
	}
	return results, nil
}

// resume records the trials that the log holds, and returns the rest.
func (e Experiment) resume(results *Results) <-chan *trial {
	waiting := make(chan *trial, e.total())
	defer close(waiting)
	for dataset, path := range e.Datasets {
		for model, number := range e.Models {
			t := &trial{dataset: dataset, model: model}
			logged := false
			if e.Log != nil {
				t.Run, logged = e.Log.runs[e.Runner.Key(dataset, model)]
			}
			t.Model, t.Data = number, path
			if logged {
				results.record(t)
			} else {
				waiting <- t
			}
		}
	}
	return waiting
}

func (r *Results) record(t *trial) {
	r.trials[t.dataset][t.model] = t
	r.done++
	if finished := r.experiment.Finished; finished != nil {
		finished(t.Run, r.done, r.experiment.total())
	}
}

// try fills in a trial, and reports whether it came to an end of its own.
func (e Experiment) try(ctx context.Context, t *trial) bool {
	e.attempt(ctx, t)
	if t.cause == LostWorker && ctx.Err() == nil {
		e.attempt(ctx, t)
	}
	return t.Solved || ctx.Err() == nil
}

func (e Experiment) attempt(ctx context.Context, t *trial) {
	started := time.Now()
	if e.TimeLimit > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, e.TimeLimit)
		defer cancel()
	}
	a := e.Runner.Solve(ctx, t.dataset, t.model)
	t.err, t.cause = a.Err, a.Cause
	t.Run = Run{
		Model: t.Model, Data: t.Data, Status: a.Status, Objective: a.Objective, Solved: a.Err == nil && a.Complete,
		Seconds: float64(time.Since(started).Microseconds()) / 1e6, Variables: a.Variables, Clauses: a.Clauses,
	}
	if a.Err != nil {
		t.Failure, _, _ = strings.Cut(a.Err.Error(), "\n")
	}
}
