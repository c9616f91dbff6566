package esra

// This file presents a problem to package race, as one entrant for each way of compiling it.

import (
	"cmp"
	"context"
	"math/big"
	"slices"
	"time"

	"github.com/esra-lang/esra/pkg/internal/backend/race"
	"github.com/esra-lang/esra/pkg/internal/backend/solve"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/middle/symmetry"
)

// portfolio returns up to n ways to compile a problem. The first is options; the others vary what it leaves open.
func (p *Problem) portfolio(ctx context.Context, options Options, n int) []Options {
	all := []Options{options}
	if n <= 1 {
		return all
	}
	numbers := []*big.Int{options.Model}
	if options.Model == nil {
		models, err := p.Models(ctx, options)
		if err != nil {
			return all // compiling meets the same error, with any others
		}
		picked := func(number *big.Int) bool { return number.Cmp(models.picked) == 0 }
		numbers = append(numbers, slices.DeleteFunc(models.Top(n), picked)...)
	}
	chosen := race.Encodings{AMO: options.AMO, Card: options.Card, PB: options.PB, Int: options.Int}
	for _, rival := range race.Rivals(n-1, len(numbers), chosen) {
		o := options
		o.Model, o.MaxSize = numbers[rival.Model], cmp.Or(options.MaxSize, race.RivalSize)
		o.AMO, o.Card, o.PB, o.Int = rival.AMO, rival.Card, rival.PB, rival.Int
		all = append(all, o)
	}
	return all
}

// entrant returns one that compiles the problem under options, to do job.
func (p *Problem) entrant(options Options, job solve.Job, enumerate bool) race.Entrant[*Solution] {
	if options.Symmetry != "off" && !enumerate {
		// Breaking reflections shortens a proof, but makes a rare solution rarer.
		if m, ok := p.language.(*esraModel); ok && m.model.Objective == nil && options.Symmetry != "on" {
			options.Off = append(slices.Clip(options.Off), symmetry.ReflectionPass.Name)
		}
		options.Symmetry = "on"
	}
	return func(ctx context.Context) (race.Compiled[*Solution], error) {
		encodings, err := options.encodings()
		if err != nil {
			return nil, err
		}
		encodings.Enumerate, encodings.HideFree = enumerate, job.CountOnly && !job.Off.Has(solve.Components)
		grounded, err := p.ground(ctx, options, encodings)
		if err != nil {
			return nil, err
		}
		return &searchable{grounding: grounded, job: job, ready: time.Now()}, nil
	}
}

// A searchable is a formula with what is asked of its solver.
type searchable struct {
	*grounding
	job solve.Job
	// ready is when it was compiled, and searchLog is what the passes of its last search did.
	ready     time.Time
	searchLog pass.Log
	// total is the number of solutions that the last search counted, if that is all that it was asked for.
	total *big.Int
}

func (s *searchable) Goal() race.Goal {
	switch {
	case !s.formula.Optimize:
		return race.Satisfy
	case s.formula.Maximize:
		return race.Maximize
	}
	return race.Minimize
}

func (s *searchable) Fingerprint() uint64 { return s.formula.Fingerprint() }

func (s *searchable) Search(ctx context.Context, bound *int64, improved, found func(race.Candidate[*Solution])) (_ solve.Outcome, err error) {
	defer recoverFault(&err)
	passTo := func(receiver func(race.Candidate[*Solution])) func(solve.Solution) error {
		return func(claimed solve.Solution) error {
			receiver(s.candidate(claimed))
			return nil
		}
	}
	job := s.job
	job.Bound, job.Improved = bound, passTo(improved)
	outcome, err := solve.Run(ctx, s.formula, job, passTo(found))
	s.searchLog, s.total = outcome.Log, outcome.Total
	if s.total != nil && s.multiplicity != nil {
		s.total.Mul(s.total, s.multiplicity)
	}
	return outcome, err
}

// candidate returns a solution of the formula, with its check against the user's model.
func (g *grounding) candidate(claimed solve.Solution) race.Candidate[*Solution] {
	check := func(ctx context.Context) (_ race.Solution[*Solution], err error) {
		defer recoverFault(&err)
		solution, err := g.check(ctx, claimed)
		if err != nil {
			return race.Solution[*Solution]{}, err
		}
		return race.Solution[*Solution]{Value: solution, Objective: solution.Objective}, nil
	}
	return race.Candidate[*Solution]{Optimal: claimed.Optimal, Check: check}
}

// check tests a solution of the formula against the user's model. An optimal one must have the same objective in both.
func (g *grounding) check(ctx context.Context, claimed solve.Solution) (*Solution, error) {
	solution, err := g.verify(ctx, claimed.Assignment)
	if err == nil && claimed.Optimal && *solution.Objective != claimed.Objective {
		err = source.Errorf(source.Span{}, "the objective is %d by the model, but %d by its formula", *solution.Objective, claimed.Objective)
	}
	if err != nil {
		return nil, wrongSolution(err)
	}
	return solution, nil
}
