package solve

import (
	"github.com/esra-lang/esra/pkg/internal/backend/optimize"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
)

type lit = dimacs.Lit

// A request is the part of a Job that a solver needs.
type request struct {
	limit int64 // on the solutions, or All
	// product is set if only the number of all solutions is wanted.
	product bool
	off     pass.Off
	light   bool
	hint    []lit
	first   optimize.Slice
}

// A task is a request with its formula, as a solver holds it.
type task struct {
	request
	hard   *propagate.Propagator
	wanted dimacs.Formula // all but the hard clauses

	session *optimize.Session
	to      listener
}

// runBuiltin does the task with gophersat, in this process.
func (t *task) runBuiltin(to listener) error {
	t.to, t.session = to, &optimize.Session{To: to, Off: t.off, Light: t.light, Slice: t.first}
	t.session.Solver = builtin{off: t.off, log: &t.session.Log}
	return t.run()
}

// run does the task with the session's solver.
func (t *task) run() error {
	// Any solution comes first, unless there is one to beat. A search that looks at the cost may start with a hard refutation.
	if t.wanted.Optimize && t.first.Ceiling < t.wanted.TotalWeight() {
		return t.goOn(optimize.Answer{})
	}
	first, err := t.decide()
	if err != nil {
		return err
	}
	return t.goOn(first)
}

// goOn does what is left after a search for any model of the hard clauses. Only if the formula optimises may
// that be undecided.
func (t *task) goOn(first optimize.Answer) error {
	var err error
	switch {
	case first.Refuted:
	case t.wanted.Optimize:
		err = t.minimize(first.Model)
	default:
		err = t.to.Solution(first.Model[:t.wanted.Vars+1])
		if err == nil && t.limit != 1 {
			err = t.listOthers(t.hard, first.Model)
		}
	}
	if err != nil {
		return err
	}
	return t.session.Flush()
}

func (t *task) minimize(first dimacs.Assignment) error {
	best, err := optimize.Minimize(t.session, optimize.Problem{Clauses: t.hard, Formula: &t.wanted, First: first, Hint: t.hint})
	if err != nil || best == nil {
		return err
	}
	if err := t.to.optimal(); err != nil || t.limit == 1 {
		return err
	}
	var optimal *propagate.Propagator
	if err := t.session.Compute(func() { optimal = best.Clauses() }); err != nil {
		return err
	}
	return t.listOthers(optimal, best.Model)
}

// listOthers reports the solutions of clauses other than known, or enough of them to tell their number.
func (t *task) listOthers(clauses *propagate.Propagator, known dimacs.Assignment) error {
	known = known[:t.wanted.Vars+1]
	if t.product && !t.off.Has(Components) {
		return t.countByComponents(clauses, known)
	}
	return enumerate(t.session, clauses, &t.wanted, known, t.limit, func(a dimacs.Assignment) error {
		return t.to.Solution(a[:len(known)])
	})
}
