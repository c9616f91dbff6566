package optimize

import (
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
)

// A Problem asks for the cheapest model of some clauses.
type Problem struct {
	// Clauses are taken over.
	Clauses *propagate.Propagator
	// Formula gives the soft clauses, the groups and the capacities. Its hard clauses are not read.
	Formula *dimacs.Formula
	// First, unless nil, is a model of Clauses that the listener has not heard of.
	First dimacs.Assignment
	// Hint holds literals to try first, until there is a solution.
	Hint []lit
}

// An Optimum is a cheapest model.
type Optimum struct {
	Model dimacs.Assignment

	cost      int64
	clauses   *propagate.Propagator
	objective *objective
}

// Clauses returns clauses whose models are all the cheapest ones. It may be called once.
func (o *Optimum) Clauses() *propagate.Propagator {
	o.objective.atMost(o.clauses, o.cost)
	return o.clauses
}

// An optimizer closes the gap between its Session's lower bound and ceiling.
type optimizer struct {
	*Session
	Problem
	objective  *objective
	lagrangian *lagrangian // may be nil

	best dimacs.Assignment
	cost int64 // of best
}

// Minimize tells the listener of ever better solutions within the ceiling, and returns the last. It returns
// nil if there is none, or if the ceiling has since been lowered by a better one from elsewhere.
func Minimize(s *Session, p Problem) (*Optimum, error) {
	o := &optimizer{Session: s, Problem: p}
	s.Ceiling = min(s.Ceiling, p.Formula.TotalWeight())
	if p.First != nil {
		if err := o.offer(p.First); err != nil {
			return nil, err
		}
	}
	if err := s.Compute(o.prepare); err != nil {
		return nil, err
	}
	if err := o.descend(); err != nil || o.best == nil || s.Ceiling < o.cost-1 {
		return nil, err
	}
	s.lower = o.cost
	return &Optimum{Model: o.best, cost: o.cost, clauses: o.Clauses, objective: o.objective}, nil
}

// prepare rewrites the objective, and sets the first lower bound.
func (o *optimizer) prepare() {
	o.Clauses, o.objective = reformulate(o.Session, o.Clauses, o.Formula)
	o.lower = max(o.objective.lower(), o.Floor)
	if o.lower > o.Ceiling || o.countable(o.Ceiling) {
		return
	}
	if o.lagrangian = newLagrangian(o.Session, o.Formula, o.objective.lower()); o.lagrangian != nil {
		o.lower = max(o.lagrangian.lower(), o.Floor)
	}
}

// offer reports a model, if it is within the ceiling, and lowers that.
func (o *optimizer) offer(a dimacs.Assignment) error {
	cost := o.Formula.Cost(a)
	if cost > o.Ceiling {
		return nil
	}
	o.best, o.cost, o.Ceiling = a, cost, cost-1
	return o.To.Solution(a[:o.Formula.Vars+1])
}

// phases returns the literals that an engine should try first.
func (o *optimizer) phases() []lit {
	if o.best == nil {
		return o.Hint
	}
	return nil
}

const (
	// A step that may be given up first gets this much effort, and twice as much whenever that runs out.
	firstBudget = 100_000
	// After a search of so many conflicts, it pays to look near its solution.
	slowSearch = 500
	// While a step is undecided, looking near the best solution gets one part in this many of its effort.
	neighbourhoodShare = 4
)

// descend asks for ever better solutions, until there is none. A step that asks for more than the least
// improvement is given up when its budget is spent, so that a hard refutation never hides a better solution.
func (o *optimizer) descend() error {
	var d *descent
	steps, near, budget := newStride(o.Solver.Features()), newNeighbourhood(), int64(firstBudget)
	exact := false
	for o.lower <= o.Ceiling {
		bound := o.Ceiling - steps.beyond(o.Ceiling-o.lower)
		err := o.Compute(func() {
			if d == nil || d.stale(bound) {
				d = o.newDescent(o.Clauses.Clone(), bound, exact)
			}
			d.tighten(bound)
		})
		if err != nil {
			return err
		}
		ceiling, allowed := o.Ceiling, budget
		if bound == ceiling && !o.hasNeighbourhoods() {
			allowed = Unlimited
		}
		answer, err := o.Solve(d, allowed)
		switch {
		case err != nil:
		case answer.Refuted:
			o.lower = bound + 1
			steps.reset()
		case answer.Model != nil:
			// Rounded weights have let through a model that costs too much.
			if o.Formula.Cost(answer.Model) > bound {
				exact, d = true, nil
			}
			err = o.offer(answer.Model)
			if d == nil || d.counter == nil {
				steps.lengthen()
			}
			if err == nil && answer.Conflicts > slowSearch {
				err = o.explore(near, answer.Effort, steps)
			}
		case o.Ceiling == ceiling:
			steps.reset()
			err = o.explore(near, budget/neighbourhoodShare, steps)
			budget *= 2
		}
		if err != nil {
			return err
		}
	}
	return nil
}
