package esra

// This file solves a problem whose objective has more values than one formula can hold, a range of them at a time.

import (
	"context"
	"errors"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// wideObjective returns the cause of an error, if that is an objective with too many values.
func wideObjective(err error) *flat.WideObjective {
	if failed, ok := errors.AsType[*Error](err); ok {
		return failed.wide
	}
	return nil
}

// solveByWindows goes from the best values of the objective to the worst, until a window has a solution.
func (p *Problem) solveByWindows(ctx context.Context, options SolveOptions, wide *flat.WideObjective) (result Result, err error) {
	for _, window := range wide.Windows {
		within := options
		if within.window = window; window.Overflows() {
			within.Solutions, within.Found, within.Progress = 1, nil, nil
		}
		result, err = p.solve(ctx, within)
		if window.Overflows() && result.Count > 0 {
			return Result{Status: Unknown}, blame(BadInput, source.Errorf(wide.At, "overflow: the best value of this objective does not fit in 64 bits"))
		}
		if err != nil || result.Status != Unsatisfiable {
			break
		}
	}
	return result, err
}

// withoutObjective returns an instance that can check a solution whose objective overflows.
func (in esraInstance) withoutObjective() esraInstance {
	plain := *in.model
	plain.Objective, plain.Objectives = nil, nil
	return in.withModel(&plain)
}
