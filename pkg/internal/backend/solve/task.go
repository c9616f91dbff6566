package solve

import "github.com/esra-lang/esra/pkg/internal/middle/dimacs"

// A task is a job as a worker holds it.
type task struct {
	hard   *propagator
	wanted dimacs.Formula // all but the hard clauses
	limit  int64
	// below, unless 0, is more than any solution may cost.
	below int64
}

func (t *task) run(to listener) error {
	if !t.wanted.Optimize {
		return t.enumerate(nil, to)
	}
	o := &optimizer{task: t, to: to, upper: t.below}
	if err := o.minimize(); err != nil || o.best == nil {
		return err
	}
	if err := to.optimal(); err != nil || t.limit == 1 {
		return err
	}
	o.objective.atMost(t.hard, o.upper)
	return t.enumerate(o.best, to)
}
