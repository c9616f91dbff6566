package optimize

import (
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
)

// Each way to raise the lower bound gets this many steps of propagation, some tenths of a second, and
// so many more for each soft clause. A step of the relaxation is several times quicker.
const (
	boundingSteps   = 10_000_000
	stepsPerSoft    = 500
	relaxationSpeed = 5
	// A light search gets one part in so many of that.
	lightShare = 100
)

const (
	// Prices are kept to about one part in this many of the mean weight.
	precision = 256
	// Above this total of weights, floating point is too coarse and prices could overflow.
	heaviestRelaxation = 1 << 40
)

// So many steps of propagation are a unit of effort.
const stepsPerEffort = 60

// A reformulation rewrites one formula's objective.
type reformulation struct {
	*Session
	formula *dimacs.Formula
	groups  []dimacs.Group
	budget  int64 // for each way to raise the bound
}

// A rewriting is an objective, with the clauses that define it and what the passes did for it.
type rewriting struct {
	clauses   *propagate.Propagator
	objective *objective
	log       pass.Log
}

// reformulate returns f's objective, and the clauses with its definitions; it takes hard over. The costs
// are shifted by the linear relaxation if that raises the lower bound.
func reformulate(s *Session, hard *propagate.Propagator, f *dimacs.Formula) (*propagate.Propagator, *objective) {
	r := reformulation{Session: s, formula: f, groups: byFit(f), budget: boundingSteps + stepsPerSoft*int64(len(f.Soft))}
	if s.Light {
		r.budget /= lightShare
	}
	relaxable := !s.Off.Has(linearRelaxation) && f.TotalWeight() <= heaviestRelaxation
	best := &rewriting{clauses: hard}
	if relaxable {
		best.clauses = hard.Clone()
	}
	r.finish(best, newCostFunction(best.clauses, f.Soft))
	gapIsOpen := best.objective.least <= s.Ceiling && len(best.objective.chains) > 0
	if relaxable && gapIsOpen && !best.clauses.Refuted {
		if shifted := r.shifted(hard, best.objective.least); shifted != nil {
			best = shifted
		}
	}
	s.Log.Merge(best.log...)
	return best.clauses, best.objective
}

// shifted rewrites the objective by the linear relaxation. It returns nil unless that proves more than known.
func (r *reformulation) shifted(clauses *propagate.Propagator, known int64) *rewriting {
	costs, total := newCostFunction(clauses, r.formula.Soft), r.formula.TotalWeight()
	x := relax(clauses, r.groups, r.formula.Counts, costs, relaxationSpeed*r.budget)
	r.Spend((r.budget - x.budget/relaxationSpeed) / stepsPerEffort)
	// Where there is no model, prices grow without end.
	if least := x.least(); least <= float64(known) || least > float64(total) {
		return nil
	}
	w := &rewriting{clauses: clauses}
	costs.magnify(precision*int64(len(r.formula.Soft))/total + 1)
	x.shift(costs, clauses, &w.log)
	r.finish(w, costs)
	if w.objective.lower() <= known {
		return nil
	}
	return w
}

// finish makes the objective of w from costs, and raises its constant by groups, cliques and cores.
func (r *reformulation) finish(w *rewriting, costs *costFunction) {
	before := w.clauses.Steps
	w.objective = &costs.objective
	if r.Off.Has(objectiveGroups) {
		for _, t := range costs.singles() {
			costs.chains = append(costs.chains, []dimacs.Term{t})
		}
	} else {
		costs.takeGroups(w.clauses, r.groups, &w.log)
	}
	if !r.Off.Has(objectiveCliques) && !w.clauses.Refuted {
		w.objective.takeCliques(w.clauses, r.budget, &w.log)
	}
	if !r.Off.Has(propagationCores) {
		w.objective.takeCores(w.clauses, r.budget, &w.log)
	}
	w.objective.settle(w.clauses)
	r.Spend((w.clauses.Steps - before) / stepsPerEffort)
}
