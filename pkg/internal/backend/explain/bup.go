package explain

import (
	"context"
	"encoding/json"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/bup"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/formula"
)

type bupSubject struct {
	in        *bup.Instance
	encodings formula.Options
	count     int
}

// BUP returns the Subject for an instance, or nil after adding its errors to list.
func BUP(ctx context.Context, in *bup.Instance, encodings formula.Options, list *source.List) Subject {
	if in.Ground(ctx, encodings, list) == nil {
		return nil
	}
	count, err := in.Count(ctx)
	if list.Add(err); err != nil {
		return nil
	}
	return bupSubject{in, encodings, count}
}

func (m bupSubject) Len() int { return m.count }

func (m bupSubject) Compile(ctx context.Context, chosen []int) (*Trial, error) {
	var list source.List
	problem := m.in.Only(chosen).Ground(ctx, m.encodings, &list)
	if problem == nil {
		return nil, list.Err()
	}
	return &Trial{problem.Formula, func(ctx context.Context, a dimacs.Assignment) error {
		_, violation := problem.Check(ctx, a)
		return violation
	}}, nil
}

func (m bupSubject) Describe(chosen []int) (all []Constraint, _ error) {
	traces, err := m.in.Traces(chosen)
	for _, trace := range traces {
		c := Constraint{Span: trace[0].Span, Bindings: bupBindings(trace[0].Bindings)}
		for _, step := range trace[1:] {
			c.Calls = append(c.Calls, Call{step.Callee, step.Span, bupBindings(step.Bindings), step.Skipped})
		}
		all = append(all, c)
	}
	return all, err
}

func bupBindings(bindings []bup.Binding) (all []Binding) {
	for _, b := range bindings {
		value := json.RawMessage(b.Value)
		if !json.Valid(value) {
			value, _ = json.Marshal(b.Value) // a string always marshals
		}
		all = append(all, Binding{b.Name, b.Value, value})
	}
	return all
}
