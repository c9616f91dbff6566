package esra

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/answer"
	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// Verify checks the solutions in a file, and returns them. The file is what `esra solve` printed or wrote, in any
// format, what MiniZinc printed, or a data file that sets the variables. If one is no solution, the error is [BadInput]
// and names the constraint that it breaks. An objective that the file states must be right, but need not be the best.
func (p *Problem) Verify(ctx context.Context, path string, options Options) ([]*Solution, error) {
	encodings, err := options.encodings()
	if err != nil {
		return nil, err
	}
	return stage(ctx, p, func(list *source.List) ([]*Solution, error) {
		bound := p.language.bind(ctx, false, list)
		claims := answer.Load(p.open, path, list)
		if bound == nil || list.Errors() > 0 {
			return nil, nil
		}
		judge, err := bound.judge(ctx, encodings, list)
		if judge == nil {
			return nil, err
		}
		var solutions []*Solution
		for i, claim := range claims {
			solution, err := judge(claim)
			if solution == nil {
				if violation, ok := errors.AsType[*source.Diagnostic](err); ok && len(claims) > 1 {
					violation.Notef("in solution %d of %d, at %s", i+1, len(claims), claim.Span.Place())
				}
				return nil, err
			}
			if stated := claim.Objectives; stated != nil && solution.Objective != nil && !states(stated, solution) {
				at := stated[0].Span.To(stated[len(stated)-1].Span)
				return nil, source.Errorf(at, "the objective of solution %d is %s, not %s", i+1, solution.ObjectiveText(), at.Text())
			}
			if stated := claim.Cost; stated != nil && solution.Objective != nil && !isCost(stated, solution) {
				return nil, source.Errorf(stated.Span, "the objective of solution %d is %s, not %s", i+1, solution.ObjectiveText(), stated.Span.Text())
			}
			solutions = append(solutions, solution)
		}
		return solutions, nil
	})
}

// isCost reports whether a number is the objective of a solution, as it is printed or as solvers are given it.
func isCost(number *data.Node, solution *Solution) bool {
	return states([]data.Node{*number}, solution) || number.Kind == data.IntNode && number.Int == *solution.cost()
}

// states reports whether numbers are the objectives of a solution as they are printed, or the first of them.
func states(numbers []data.Node, solution *Solution) bool {
	actual := strings.Fields(solution.ObjectiveText())
	return len(numbers) <= len(actual) && slices.EqualFunc(numbers, actual[:len(numbers)], func(number data.Node, text string) bool {
		stated, isNumber := number.Decimal()
		value, _ := data.ParseDecimal(text)
		return isNumber && stated.Cmp(value) == 0
	})
}
