package solve

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"math"
	"math/big"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/backend/optimize"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// A checker checks a solver's claims against the formula, and passes on the solutions of the answer.
type checker struct {
	f     *dimacs.Formula
	job   Job
	limit int64
	found func(Solution) error
	pause func() (optimize.Slice, error)

	outcome Outcome
	best    *Solution
	// lower and ceiling are the least cost that is not yet refuted, and the greatest that the caller wants.
	lower, ceiling int64
	effort         int64
	// total is the number of solutions that are known to exist, and each the number that the next stands for: the
	// product of the components counted so far.
	total, each *big.Int
	seen        map[[16]byte]struct{}
	refused     error // from a callback
}

func newChecker(f *dimacs.Formula, job Job, found func(Solution) error) (*checker, error) {
	if f.TotalWeight() < 0 {
		return nil, failure("the solver cannot take weights that add up to more than %d", int64(math.MaxInt64))
	}
	c := &checker{f: f, job: job, limit: cmp.Or(job.Solutions, 1), found: found, ceiling: Unlimited, seen: map[[16]byte]struct{}{}}
	c.total, c.each = new(big.Int), big.NewInt(1)
	c.pause = func() (optimize.Slice, error) { return optimize.Slice{Effort: Unlimited, Ceiling: c.ceiling}, nil }
	if f.Optimize {
		c.outcome.Bound = new(f.Offset)
	}
	if f.Optimize && job.Bound != nil {
		c.ceiling = costOf(f, *job.Bound)
	}
	return c, nil
}

// run checks one search, and sums it up.
func (c *checker) run(ctx context.Context, by solver, r request) (Outcome, error) {
	err := ctx.Err()
	if err == nil && c.ceiling >= 0 {
		err = by.search(ctx, c.f, r, c)
	}
	err = c.finish(err, ctx.Err())
	return c.outcome, err
}

func (c *checker) Pause() (optimize.Slice, error) { return c.pause() }

// tighten rules out the solutions that are no better than objective.
func (c *checker) tighten(objective int64) {
	cost := costOf(c.f, objective)
	if cost < Unlimited {
		c.ceiling = min(c.ceiling, cost-1)
	}
	if c.best != nil && cost < costOf(c.f, c.best.Objective) {
		c.best, c.outcome.Status, c.outcome.Objective = nil, Unknown, 0
	}
}

func (c *checker) Report(r optimize.Report) error {
	c.effort += r.Effort
	c.outcome.Log.Merge(r.Log...)
	if c.best != nil && r.Lower > costOf(c.f, c.best.Objective) {
		return failure("the solver ruled out an objective of %d, for which it had given a solution", c.best.Objective)
	}
	c.prove(r.Lower)
	return nil
}

// prove notes that no solution costs less than lower.
func (c *checker) prove(lower int64) {
	if lower <= c.lower || !c.f.Optimize {
		return
	}
	c.lower, c.outcome.Bound = lower, new(objectiveOf(c.f, min(lower, c.f.TotalWeight())))
	if c.job.Proved != nil {
		c.job.Proved(*c.outcome.Bound)
	}
}

func (c *checker) Solution(a dimacs.Assignment) error {
	if number := c.f.Broken(a); number != 0 {
		return failure("the solver gave a wrong answer: it breaks clause %d", number)
	}
	cost := c.f.Cost(a)
	s := Solution{Assignment: a, Objective: objectiveOf(c.f, cost)}
	switch {
	case !c.f.Optimize:
		c.outcome.Status = Satisfiable
		if c.best == nil {
			c.best = &s
		}
		return c.pass(s)
	case c.outcome.Status == Optimal && s.Objective != c.outcome.Objective:
		return failure("the solver called %d optimal, and then gave a solution of %d", c.outcome.Objective, s.Objective)
	case c.outcome.Status == Optimal:
		return c.pass(s)
	case cost < c.lower:
		return failure("the solver ruled out an objective of %d, and then gave a solution for it", s.Objective)
	case cost > c.ceiling:
		return nil
	}
	if c.job.Improved != nil {
		if c.refused = c.job.Improved(s); c.refused != nil {
			return c.refused
		}
	}
	c.best, c.ceiling = &s, cost-1
	c.outcome.Status, c.outcome.Objective = Satisfiable, s.Objective
	return nil
}

func (c *checker) optimal() error {
	if !c.unproved() {
		return failure("the solver claimed an optimum without a solution to go with it")
	}
	c.outcome.Status = Optimal
	c.prove(costOf(c.f, c.best.Objective))
	return c.pass(*c.best)
}

// unproved reports whether there is a best solution that is not yet known to be optimal.
func (c *checker) unproved() bool { return c.f.Optimize && c.outcome.Status == Satisfiable }

func (c *checker) componentCounted() error {
	if !c.job.onlyCounts() {
		return failure("the solver left out solutions that it was asked for")
	}
	c.each.Set(c.total)
	return nil
}

// pass hands on a solution of the answer.
func (c *checker) pass(s Solution) error {
	if c.outcome.Count == c.limit {
		return failure("the solver gave more solutions than it was asked for")
	}
	if c.limit != 1 {
		key := c.fingerprint(s.Assignment)
		if _, again := c.seen[key]; again {
			return failure("the solver gave the same solution twice")
		}
		c.seen[key] = struct{}{}
	}
	s.Optimal = c.outcome.Status == Optimal
	if c.refused = c.found(s); c.refused == nil {
		c.outcome.Count++
		c.total.Add(c.total, c.each)
	}
	return c.refused
}

func (c *checker) fingerprint(a dimacs.Assignment) [16]byte {
	var bytes []byte
	for _, l := range blocking(c.f, a) {
		bytes = binary.AppendVarint(bytes, int64(l))
	}
	sum := sha256.Sum256(bytes)
	return [16]byte(sum[:])
}

// finish sums up a search that ended with err, and whose context has ended with stopped, if it has.
func (c *checker) finish(err, stopped error) error {
	if err == nil && c.unproved() {
		err = failure("the solver stopped before it had proved its solution best")
	}
	hasEnough := c.outcome.Count == c.limit && errors.Is(err, stopped)
	switch {
	case c.refused != nil:
		return c.refused
	case err == nil || hasEnough:
		c.complete()
		return nil
	case errors.Is(err, stopped) || errors.Is(err, errGaveUp) || errors.Is(err, errDropped):
		err = nil
	}
	if c.unproved() {
		err = cmp.Or(c.pass(*c.best), err)
	}
	return err
}

func (c *checker) complete() {
	c.outcome.Complete = true
	if c.outcome.Status != Unknown {
		return
	}
	c.outcome.Status = Unsatisfiable
	if c.ceiling < c.f.TotalWeight() {
		c.prove(c.ceiling + 1)
	} else {
		c.outcome.Bound = nil
	}
}

// blocking returns the clause that says a solution differs from a.
func blocking(f *dimacs.Formula, a dimacs.Assignment) []lit {
	clause := make([]lit, 0, len(f.Shown)+len(f.Choices))
	for _, l := range f.Shown {
		if a.Holds(l) {
			l = -l
		}
		clause = append(clause, l)
	}
	for _, choice := range f.Choices {
		if i := slices.IndexFunc(choice, a.Holds); i >= 0 {
			clause = append(clause, -choice[i])
		}
	}
	return clause
}
