package interleave

import (
	"github.com/esra-lang/esra/pkg/internal/backend/solve"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/flat/propagation"
	"github.com/esra-lang/esra/pkg/internal/middle/lower"
	"github.com/esra-lang/esra/pkg/internal/middle/presolve"
)

// An attempt is a SAT solver's search of one formula, for the solutions that cost no more than a cutoff.
type attempt struct {
	*search
	solver *solve.Search
	found  func(solve.Solution) error
	cutoff int64
	// floor is the least cost that it has not refuted. It has ended once that is past the cutoff.
	floor int64
}

// narrowed returns a model with what a store knows of it folded in, and the way back to the model that was presolved.
func (s *search) narrowed(from presolve.Result, store *propagation.Store, ties flat.Ties) presolve.Result {
	again := must(presolve.Again(s.ctx, from.Model, store, ties, s.job.Off))
	again.Mapping = from.Mapping.Then(again.Mapping)
	s.spent += int64((from.Model.Size() + again.Model.Size()) / nodesPerEffort)
	return again
}

func (s *search) translate(m *flat.Model, encodings lower.Options) *lower.Translation {
	t := must(lower.Model(s.ctx, m, encodings))
	s.spent += int64(t.Formula.Len() / clausesPerEffort)
	return t
}

// begin starts a search of the translation of a model. It passes each better solution to found, with its cost.
func (s *search) begin(of presolve.Result, t *lower.Translation, cutoff int64, light bool, near flat.Assignment, found func(flat.Assignment, int64)) *attempt {
	a := &attempt{search: s, cutoff: min(cutoff, of.Model.CostLimits.Hi), floor: max(s.lower, of.Model.CostLimits.Lo)}
	job := s.job
	job.Light, job.Bound, job.Proved = light, nil, nil
	if near != nil {
		job.Hint = t.Encode(of.Project(near))
	}
	if s.optimizes() {
		job.Bound, job.Floor = new(s.costOf(a.cutoff)), new(s.costOf(a.floor))
	}
	job.Improved = func(solution solve.Solution) error {
		cost := s.costOf(solution.Objective)
		a.cutoff = cost - 1
		found(of.Mapping.Restore(t.Decode(solution.Assignment)), cost)
		return nil
	}
	a.solver = must(solve.Start(s.ctx, t.Formula, job))
	a.found = job.Improved
	return a
}

// step searches for about some effort, and reports whether the attempt has ended with a proof.
func (a *attempt) step(effort int64) (solve.Progress, bool) {
	progress := must(a.solver.Step(a.ctx, effort))
	a.spent += progress.Effort
	if !a.optimizes() && progress.Best != nil {
		_ = a.found(*progress.Best) // it has no error
	}
	switch {
	case progress.Complete:
		a.floor = arith.Inf
	case progress.Ended:
		a.gaveUp = true
	case progress.Bound != nil:
		a.floor = max(a.floor, a.costOf(*progress.Bound))
	}
	return progress, progress.Complete
}

// tighten rules out the solutions that cost more than cutoff.
func (a *attempt) tighten(cutoff int64) {
	if cutoff < a.cutoff {
		a.cutoff = cutoff
		a.solver.Tighten(a.costOf(cutoff + 1))
	}
}
