package solve

import (
	"github.com/esra-lang/esra/pkg/internal/backend/optimize"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

const (
	// Loading costs more than it saves for a part with fewer variables.
	smallestBatch = 200
	// Parts take turns, so that a hard one does not hide another that has no model. The first turn has this
	// much effort, and each round twice as much.
	firstTurn = 200_000
	// A formula is solved whole unless its largest part leaves out one in so many of its variables.
	leastSplitOff = 4
)

// decide looks for any model of the hard clauses. If the formula optimises, it gives up when the ceiling is lowered.
func (t *task) decide() (optimize.Answer, error) {
	if !t.off.Has(Components) && !t.hard.Refuted {
		if p := newPartition(t.hard, nil, smallestBatch); p.worthSolvingApart() {
			t.session.Log.Add(Components, len(p.vars), "parts solved apart")
			return t.decideParts(p)
		}
	}
	return t.session.Solve(t.session.Solver.Load(optimize.Query{Clauses: t.hard, Phases: t.hint}), optimize.Unlimited)
}

func (p *partition) worthSolvingApart() bool {
	total, largest := 0, 0
	for _, vars := range p.vars {
		total, largest = total+len(vars), max(largest, len(vars))
	}
	return len(p.vars) > 1 && total-largest >= total/leastSplitOff
}

func (t *task) decideParts(p *partition) (optimize.Answer, error) {
	model := make(dimacs.Assignment, t.hard.Vars()+1)
	for _, fact := range t.hard.Trail {
		model[fact.Var()] = fact > 0
	}
	hints, ceiling := p.divide(t.hint), t.session.Ceiling
	engines, waiting := make([]optimize.Engine, len(p.vars)), make([]int, len(p.vars))
	for part := range waiting {
		waiting[part] = part
	}
	for turn := int64(firstTurn); len(waiting) > 0; turn *= 2 {
		if len(waiting) == 1 {
			turn = optimize.Unlimited
		}
		var undecided []int
		for _, part := range waiting {
			if engines[part] == nil {
				engines[part] = t.session.Solver.Load(optimize.Query{Clauses: p.take(part), Phases: hints[part]})
			}
			answer, err := t.session.Solve(engines[part], turn)
			switch {
			case err != nil || answer.Refuted || t.session.Ceiling < ceiling:
				return optimize.Answer{Refuted: answer.Refuted}, err
			case answer.Model == nil:
				undecided = append(undecided, part)
			default:
				p.embed(part, answer.Model, model)
				engines[part] = nil
			}
		}
		waiting = undecided
	}
	return optimize.Answer{Model: model}, nil
}
