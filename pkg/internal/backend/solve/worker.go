package solve

import (
	"context"
	"errors"
	"time"

	"github.com/esra-lang/esra/internal/memory"
	"github.com/esra-lang/esra/pkg/internal/middle/budget"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// A worker is gophersat in a child process.
type worker struct {
	// launcher holds the words that precede the worker's own command.
	launcher []string
	spare    *Spare
}

// A signal to a whole process group may end the worker this much sooner than it ends the context.
const signalLag = 200 * time.Millisecond

// A launcher gets this long to end its job.
const launcherGrace = 500 * time.Millisecond

func (w worker) search(ctx context.Context, f *dimacs.Formula, r request, to listener) error {
	memory.Begin("solving", budget.Smaller)
	child, err := w.start()
	if err != nil {
		return firstCause(ctx, failure("cannot start the solver: %v", err))
	}
	unwatch := context.AfterFunc(ctx, child.kill)
	sent := make(chan struct{})
	go func() {
		defer close(sent)
		// A worker that stops reading also stops reporting, which is noticed below.
		_ = writeTask(child.in, f, r)
	}()
	err = readReports(ctx, child.reports, child.in, f.Vars, to)
	if errors.Is(err, errNoReport) {
		select {
		case <-ctx.Done():
		case <-time.After(signalLag):
		}
	}
	alive := unwatch()
	if idle := err == nil || errors.Is(err, errDropped); alive && idle {
		w.release(child, sent)
		return err
	}
	child.close()
	<-sent
	if errors.Is(err, errNoReport) {
		return firstCause(ctx, &Failure{Message: child.crash(), Lost: true})
	}
	return err
}

func (w worker) start() (*process, error) {
	if len(w.launcher) == 0 {
		if p := w.spare.take(); p != nil {
			return p, nil
		}
	}
	return startProcess(w.launcher)
}

// release keeps or ends a worker that has finished its job, once that is known to be sent.
func (w worker) release(child *process, sent <-chan struct{}) {
	switch {
	case len(w.launcher) > 0:
		// A scheduler would record a job as cancelled, were its launcher not left to end by itself.
		defer time.AfterFunc(launcherGrace, child.kill).Stop()
		_ = child.in.Close()
		_ = child.Wait()
		child.kill()
	case w.spare == nil:
		child.close()
	default:
		defer w.spare.put(child)
	}
	<-sent
}

// firstCause returns the error of ctx if it has ended, and else err.
func firstCause(ctx context.Context, err error) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return err
}
