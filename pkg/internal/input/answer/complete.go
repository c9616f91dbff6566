package answer

import (
	"context"

	"github.com/esra-lang/esra/pkg/internal/backend/solve"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// Complete extends values, which are those of the first variables of f, to the cheapest model of f. If
// there is none, it extends them to satisfy as many of the first clauses as can be, so that the first
// constraint that the result breaks is one that no choice of the other variables could mend.
func Complete(ctx context.Context, f *dimacs.Formula, values []bool) (dimacs.Assignment, error) {
	best, err := extend(ctx, f, values, f.Len())
	if best != nil || err != nil {
		return best, err
	}
	best = make(dimacs.Assignment, f.Vars+1)
	copy(best[1:], values)
	for satisfied, refuted := 0, f.Len(); satisfied+1 < refuted; {
		middle := (satisfied + refuted) / 2
		switch a, err := extend(ctx, f, values, middle); {
		case err != nil:
			return nil, err
		case a == nil:
			refuted = middle
		default:
			best, satisfied = a, middle
		}
	}
	return best, nil
}

// extend returns a model of the first n clauses that agrees with values, or nil.
func extend(ctx context.Context, f *dimacs.Formula, values []bool, n int) (model dimacs.Assignment, err error) {
	part := &dimacs.Formula{Vars: f.Vars}
	if n == f.Len() {
		part.Optimize, part.Soft = f.Optimize, f.Soft
	}
	for clause := range f.Clauses {
		if part.Len() == n {
			break
		}
		part.Add(clause...)
	}
	for i, value := range values {
		l := dimacs.Lit(i + 1)
		if !value {
			l = -l
		}
		part.Add(l)
	}
	outcome, err := solve.Run(ctx, part, solve.Job{}, func(s solve.Solution) error {
		model = s.Assignment
		return nil
	})
	if err == nil && !outcome.Complete {
		err = ctx.Err()
	}
	return model, err
}
