package solve

import (
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"math"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// A referee checks a solver's claims against the formula, and passes on the solutions of the answer.
type referee struct {
	f        *dimacs.Formula
	limit    int64
	improved func(Solution) error
	found    func(Solution) error

	outcome Outcome
	best    *Solution
	seen    map[[16]byte]struct{}
	refused error // from a callback
}

func newReferee(f *dimacs.Formula, job Job, found func(Solution) error) (*referee, error) {
	var total int64
	for _, soft := range f.Soft {
		if soft.Weight > math.MaxInt64-total {
			return nil, failure("the solver cannot take weights that add up to more than %d", int64(math.MaxInt64))
		}
		total += soft.Weight
	}
	return &referee{f: f, limit: cmp.Or(job.Solutions, 1), improved: job.Improved, found: found, seen: map[[16]byte]struct{}{}}, nil
}

func (r *referee) solution(a dimacs.Assignment) error {
	s, err := r.check(a)
	switch {
	case err != nil:
		return err
	case !r.f.Optimize:
		r.outcome.Status = Satisfiable
		return r.pass(s)
	case r.outcome.Status == Optimal && s.Objective != r.outcome.Objective:
		return failure("the solver called %d optimal, and then gave a solution of %d", r.outcome.Objective, s.Objective)
	case r.outcome.Status == Optimal:
		return r.pass(s)
	case r.best != nil && (s.Objective == r.best.Objective || s.Objective > r.best.Objective != r.f.Maximize):
		return nil
	}
	if r.improved != nil {
		if r.refused = r.improved(s); r.refused != nil {
			return r.refused
		}
	}
	r.best, r.outcome.Status, r.outcome.Objective = &s, Satisfiable, s.Objective
	return nil
}

func (r *referee) optimal() error {
	if r.best == nil || r.outcome.Status == Optimal {
		return failure("the solver claimed an optimum without a solution to go with it")
	}
	r.outcome.Status = Optimal
	return r.pass(*r.best)
}

func (r *referee) check(a dimacs.Assignment) (Solution, error) {
	number := 0
	for clause := range r.f.Clauses {
		if number++; !slices.ContainsFunc(clause, a.Holds) {
			return Solution{}, failure("the solver gave a wrong answer: it breaks clause %d", number)
		}
	}
	cost := r.f.Cost(a)
	if r.f.Maximize {
		cost = -cost
	}
	return Solution{Assignment: a, Objective: r.f.Offset + cost}, nil
}

// pass hands on a solution of the answer.
func (r *referee) pass(s Solution) error {
	if r.outcome.Count == r.limit {
		return failure("the solver gave more solutions than it was asked for")
	}
	if r.limit != 1 {
		key := r.fingerprint(s.Assignment)
		if _, again := r.seen[key]; again {
			return failure("the solver gave the same solution twice")
		}
		r.seen[key] = struct{}{}
	}
	s.Optimal = r.outcome.Status == Optimal
	if r.refused = r.found(s); r.refused == nil {
		r.outcome.Count++
	}
	return r.refused
}

func (r *referee) fingerprint(a dimacs.Assignment) [16]byte {
	var bytes []byte
	for _, l := range blocking(r.f, a) {
		bytes = binary.AppendVarint(bytes, int64(l))
	}
	sum := sha256.Sum256(bytes)
	return [16]byte(sum[:])
}

// finish sums up a search that ended with err, and whose context has ended with stopped, if it has.
func (r *referee) finish(err, stopped error) (Outcome, error) {
	if err == nil && r.best != nil && r.outcome.Status != Optimal {
		err = failure("the solver stopped before it had proved its solution best")
	}
	switch {
	case r.refused != nil:
		return r.outcome, r.refused
	case err == nil || r.outcome.Count == r.limit && errors.Is(err, stopped):
		r.outcome.Complete = true
		r.outcome.Status = cmp.Or(r.outcome.Status, Unsatisfiable)
		return r.outcome, nil
	case errors.Is(err, stopped) || errors.Is(err, errGaveUp):
		err = nil
	}
	if r.best != nil && r.outcome.Status != Optimal {
		err = cmp.Or(r.pass(*r.best), err)
	}
	return r.outcome, err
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
