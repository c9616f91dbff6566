package explain

import (
	"context"
	"encoding/json"

	"github.com/esra-lang/esra/pkg/internal/backend/explain/counting"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/bup"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/lower"
)

type bupSubject struct {
	in        *bup.Instance
	encodings lower.Options
	grouped   lines
	// reader is nil until counting or model rotation needs it.
	reader *bupReader
}

// BUP returns the Subject for an instance, or nil after adding its errors to list.
func BUP(ctx context.Context, in *bup.Instance, encodings lower.Options, list *source.List) Subject {
	if in.Ground(ctx, encodings, list) == nil {
		return nil
	}
	places, err := in.Places(ctx)
	if list.Add(err); err != nil {
		return nil
	}
	m, numbers := &bupSubject{in: in, encodings: encodings}, map[[2]source.Span]int{}
	for _, place := range places {
		if _, known := numbers[place]; !known {
			numbers[place], m.grouped.places = len(numbers), append(m.grouped.places, place[0])
		}
		m.grouped.lineOf = append(m.grouped.lineOf, numbers[place])
	}
	return m
}

func (m *bupSubject) Len() int { return len(m.grouped.lineOf) }

func (m *bupSubject) lines() lines { return m.grouped }

func (m *bupSubject) sketcher(ctx context.Context) *sketcher {
	meanings, err := m.in.Meanings(ctx)
	// The model has been grounded, so only ctx can have ended, which the next trial reports.
	if err != nil {
		return nil
	}
	m.reader = newBUPReader(meanings)
	return m.reader.sketcher
}

func (*bupSubject) source(counting.Kind, int, int) string { return "a variable counts at most once" }

func (*bupSubject) totals([]int) []Reason { return nil }

func (m *bupSubject) Compile(ctx context.Context, chosen []int) (*Trial, error) {
	var list source.List
	problem := m.in.Only(chosen).Ground(ctx, m.encodings, &list)
	if problem == nil {
		return nil, list.Err()
	}
	trial := &Trial{Formula: problem.Formula}
	trial.Check = func(ctx context.Context, a dimacs.Assignment) error {
		_, violation := problem.Check(ctx, a)
		if violation == nil && m.reader != nil {
			trial.witness = m.reader.witness(a)
		}
		return violation
	}
	return trial, nil
}

func (m *bupSubject) Describe(chosen []int) (all []Constraint, _ error) {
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
		all = append(all, Binding{Name: b.Name, Text: b.Value, JSON: value})
	}
	return all
}
