package solve

import (
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// An External is a SAT or MaxSAT solver that reads a file and prints its answer.
type External struct {
	// Command starts it. In an argument, {} stands for the formula's file, which is else appended.
	Command []string
	// MaxSAT says that it reads WCNF: with a "p wcnf" line if Legacy. A SAT solver optimises by repeated calls.
	MaxSAT, Legacy bool
	// OnlyWCNF says that it needs WCNF also for a formula with nothing to optimise.
	OnlyWCNF bool
	// Heaviest, unless 0, is the most that the weights may add up to. Beyond that it is used as a SAT solver.
	Heaviest int64
	// ResultFile says that it writes its answer to the file that a further argument names.
	ResultFile bool
}

// errGaveUp ends a search that the solver left unfinished of its own accord, as at a time limit of its own.
var errGaveUp = errors.New("the solver gave up")

// A consultation is one search by an External, which is called once for each step.
type consultation struct {
	*External
	f  *dimacs.Formula
	to listener
	// weighted says that the solver gets WCNF.
	weighted bool

	best  dimacs.Assignment
	upper int64 // the cost of best
}

func (e *External) search(ctx context.Context, f *dimacs.Formula, limit int64, to listener) error {
	var total int64
	for _, soft := range f.Soft {
		total += soft.Weight
	}
	c := &consultation{External: e, f: f, to: to}
	c.weighted = e.MaxSAT && (f.Optimize || e.OnlyWCNF) && (e.Heaviest == 0 || total <= e.Heaviest)
	question := f.Branch()
	if question.Optimize = c.weighted; !c.weighted {
		question.Soft = nil
	}
	first, err := c.ask(ctx, question, c.offer)
	if first == nil || err != nil {
		return err
	}
	if f.Optimize {
		if !c.weighted {
			if question, err = c.bisect(ctx, limit != 1); err != nil {
				return err
			}
		}
		if err := to.optimal(); err != nil {
			return err
		}
	}
	return c.enumerate(ctx, question, limit)
}

// offer reports a model, if it is the best so far.
func (c *consultation) offer(a dimacs.Assignment) error {
	cost := c.f.Cost(a)
	if c.best != nil && cost >= c.upper {
		return nil
	}
	c.best, c.upper = a, cost
	return c.to.solution(a)
}

// enumerate reports the models of question that cost as little as the best, which counts as the first.
func (c *consultation) enumerate(ctx context.Context, question *dimacs.Formula, limit int64) error {
	for count, last := int64(1), c.best; count != limit; count++ {
		question.Add(blocking(c.f, last)...)
		var err error
		if last, err = c.ask(ctx, question, nil); last == nil || err != nil {
			return err
		}
		if c.weighted && c.f.Cost(last) > c.upper {
			return nil
		}
		if err := c.to.solution(last); err != nil {
			return err
		}
	}
	return nil
}

// bisect makes the best model optimal, by bounds in clauses. If more are wanted, it returns the formula of
// the optimal models.
func (c *consultation) bisect(ctx context.Context, more bool) (*dimacs.Formula, error) {
	costs, err := abandonable(ctx, func() *boundedCost { return newBoundedCost(c.f) })
	if err != nil {
		return nil, err
	}
	within := func(bound int64) (*dimacs.Formula, error) {
		return abandonable(ctx, func() *dimacs.Formula { return costs.atMost(bound) })
	}
	// A bound just below the best is often the last, so every other one is.
	for lower, halve := costs.objective.lower(), true; lower < c.upper; halve = !halve {
		bound := c.upper - 1
		if halve {
			bound = lower + (bound-lower)/2
		}
		question, err := within(bound)
		if err != nil {
			return nil, err
		}
		switch a, err := c.ask(ctx, question, c.offer); {
		case err != nil:
			return nil, err
		case a == nil:
			lower = bound + 1
		case c.upper > bound:
			return nil, c.wrong(fmt.Errorf("its model costs %d, where the formula allows %d", c.f.Cost(a), bound))
		}
	}
	if !more {
		return nil, nil
	}
	return within(c.upper)
}

// A boundedCost is a formula that is ready for bounds on its cost. Its variables keep their numbers.
type boundedCost struct {
	clauses   *propagator
	objective *objective
}

func newBoundedCost(f *dimacs.Formula) *boundedCost {
	clauses := newPropagator(f.Vars)
	for clause := range f.Clauses {
		clauses.Add(clause...)
	}
	clauses, o := reformulate(clauses, f, math.MaxInt64)
	return &boundedCost{clauses, o}
}

func (b *boundedCost) atMost(bound int64) *dimacs.Formula {
	clauses := b.clauses.clone()
	b.objective.atMost(clauses, bound)
	f := &dimacs.Formula{Vars: clauses.vars()}
	if clauses.refuted {
		f.Add()
		return f
	}
	for _, fact := range clauses.trail {
		f.Add(fact)
	}
	for clause := range clauses.clauses {
		f.Add(clause...)
	}
	return f
}

// abandonable returns the result of work, or leaves it to finish alone when ctx ends.
func abandonable[T any](ctx context.Context, work func() *T) (*T, error) {
	done, crashed := make(chan *T, 1), make(chan any, 1)
	go func() {
		defer func() {
			if r := recover(); r != nil {
				crashed <- r
			}
		}()
		done <- work()
	}()
	select {
	case result := <-done:
		return result, nil
	case r := <-crashed:
		panic(r)
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}
