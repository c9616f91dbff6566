// Package explain finds a minimal set of a model's ground constraints that has no solution. Each subset that
// it tries is compiled afresh, as a model of its own. So no rule, helper or folded gate can carry over the
// effect of a constraint that is left out, and what the rules know still speeds up those that are in.
package explain

import (
	"context"
	"encoding/json"
	"errors"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// A Subject is a model whose ground constraints are numbered from 0. Lists of numbers ascend.
type Subject interface {
	Len() int
	// Compile returns the model with only the chosen constraints, and nothing to optimise.
	Compile(ctx context.Context, chosen []int) (*Trial, error)
	// Describe does not heed a context, because the clash so far is described after the time limit.
	Describe(chosen []int) ([]Constraint, error)
}

// A Trial is the formula of some of a model's constraints.
type Trial struct {
	Formula *dimacs.Formula
	// Check says which of them an assignment breaks, by their plain meaning.
	Check func(context.Context, dimacs.Assignment) error
}

// A Constraint is a piece of the user's text, with the values of the loop variables around it.
type Constraint struct {
	Span     source.Span
	Bindings []Binding
	// Meaning says what is required, where the text is no constraint: a declaration, or the objective.
	Meaning string
	// Calls lead to it, innermost first.
	Calls []Call
}

// A Binding is the value of a loop variable or parameter, as a model writes it and as JSON.
type Binding struct {
	Name, Text string
	JSON       json.RawMessage
}

// A Call is one of a BUP predicate. Skipped counts the calls left out of a long chain just before it.
type Call struct {
	Predicate string
	Span      source.Span
	Bindings  []Binding
	Skipped   int
}

// A Solver reports whether a trial has a solution.
type Solver func(context.Context, *Trial) (bool, error)

// A Verdict is what is known of a Subject.
type Verdict struct {
	Satisfiable bool
	// Clash has no solution. It is empty if there is one, or if that is not known.
	Clash   []Constraint
	Minimal bool
	// Refusal, unless nil, is why some subset could not be compiled, so that the Clash may not be minimal.
	Refusal *source.Diagnostic
}

// Find looks for a minimal clash. With an error, such as that of ctx, the Verdict has the smallest so far.
func Find(ctx context.Context, subject Subject, solve Solver) (Verdict, error) {
	s := &search{ctx: ctx, solve: solve}
	all := upTo(subject.Len())
	trial, err := subject.Compile(ctx, all)
	if err != nil {
		return Verdict{}, err
	}
	if satisfiable, err := solve(ctx, trial); satisfiable || err != nil {
		return Verdict{Satisfiable: err == nil}, err
	}
	clash, err := shrink(all, s.clashes(subject))
	if m, ok := subject.(*esraSubject); ok && len(clash) == 0 {
		subject = declarations{m}
		clash, err = shrink(upTo(subject.Len()), s.clashes(subject))
	}
	described, undescribed := subject.Describe(clash)
	if undescribed != nil {
		return Verdict{}, undescribed
	}
	return Verdict{Clash: described, Minimal: err == nil && s.refusal == nil, Refusal: s.refusal}, err
}

type search struct {
	ctx     context.Context
	solve   Solver
	refusal *source.Diagnostic
}

func (s *search) clashes(subject Subject) func([]int) (bool, error) {
	return func(chosen []int) (bool, error) {
		trial, err := subject.Compile(s.ctx, chosen)
		if s.ctx.Err() != nil {
			return false, s.ctx.Err()
		}
		// A part can be past a limit that the whole is not: a wide set, say, without its bound on size.
		if refusal, ok := errors.AsType[*source.Diagnostic](err); ok {
			s.refusal = refusal
			return false, nil
		}
		if err != nil {
			return false, err
		}
		satisfiable, err := s.solve(s.ctx, trial)
		return !satisfiable, err
	}
}

func upTo(n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}
