// Package explain finds a minimal set of a model's ground constraints that has no solution. Each subset that
// it tries is compiled afresh, as a model of its own. So no rule, helper or folded gate can carry over the
// effect of a constraint that is left out, and what the rules know still speeds up those that are in.
// Whole lines are dropped first, and then single bindings. Counting and model rotation spare most calls to the solver.
package explain

import (
	"context"
	"encoding/json"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/backend/explain/counting"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/compile"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

// A Subject is a model whose ground constraints are numbered from 0. Lists of numbers ascend.
type Subject interface {
	Len() int
	// Compile returns the model with only the chosen constraints, and nothing to optimise.
	Compile(ctx context.Context, chosen []int) (*Trial, error)
	// Describe does not heed a context, because the clash so far is described after the time limit.
	Describe(chosen []int) ([]Constraint, error)

	lines() lines
	// sketcher returns nil if the constraints cannot be read as inequalities.
	sketcher(context.Context) *sketcher
	// source says in words why the atoms of an origin add count amounts to a proof.
	source(kind counting.Kind, origin, count int) string
	// totals returns the comparisons of constants that follow from the lines of the chosen, and are false.
	totals(chosen []int) []Reason
}

// lines groups ground constraints by the piece of the user's text that states them. Such a piece is called a
// line here, though a line of the file may hold several.
type lines struct {
	// lineOf holds the line of each ground constraint, and places the place of each line.
	lineOf []int
	places []source.Span
	// scaled holds the lines whose decimals were scaled to integers.
	scaled []int
}

// A Trial is the formula of some of a model's constraints.
type Trial struct {
	Formula *dimacs.Formula
	// Check says which of them an assignment breaks, by their plain meaning.
	Check func(context.Context, dimacs.Assignment) error
	// Cuts holds the variables whose domains were cut.
	Cuts []compile.Cut
	// witness is the last assignment that passed Check.
	witness witness
}

// A Constraint is a piece of the user's text, with the values of the loop variables around it.
type Constraint struct {
	Span     source.Span
	Bindings []Binding
	// Meaning says what is required, where the text is no constraint: a declaration, or the objective.
	// General says the same for any Bindings.
	Meaning, General string
	// Calls lead to it, innermost first.
	Calls []Call
}

// A Binding is the value of a loop variable or parameter, as a model writes it and as JSON.
type Binding struct {
	Name, Text string
	JSON       json.RawMessage
	// Columns holds the text of each column of a tuple.
	Columns []string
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
	// Cuts holds the variables whose domains were cut in the formula for all the constraints.
	Cuts []compile.Cut
	// Reasons give the numbers behind the Clash, if it comes down to counting.
	Reasons []Reason
	// Variables and Clauses are the size of the formula for all the constraints.
	Variables, Clauses int
	Log                pass.Log
}

// Passes holds the rows of this package in the table of passes.
var Passes = []*pass.Pass{counting.Pass, modelRotation}

// Find looks for a minimal clash. With an error, such as that of ctx, the Verdict has the smallest so far.
func Find(ctx context.Context, subject Subject, solve Solver, off pass.Off) (Verdict, error) {
	all := upTo(subject.Len())
	trial, err := subject.Compile(ctx, all)
	if err != nil {
		return Verdict{}, err
	}
	verdict := Verdict{Variables: trial.Formula.Vars, Clauses: trial.Formula.Len(), Cuts: trial.Cuts}
	s := newSearch(ctx, subject, solve, off)
	clash, counted := s.countedCore(ctx, all)
	if !counted {
		if satisfiable, err := s.satisfiable(ctx, trial); satisfiable || err != nil {
			verdict.Satisfiable = err == nil
			return verdict, err
		}
	}
	clash, err = s.minimize(ctx, clash, counted)
	if m, ok := subject.(*esraSubject); ok && len(clash) == 0 {
		s = newSearch(ctx, declarations{m}, solve, off)
		clash, err = s.minimize(ctx, upTo(s.subject.Len()), false)
	}
	described, undescribed := s.subject.Describe(clash)
	if undescribed != nil {
		return verdict, undescribed
	}
	verdict.Clash, verdict.Minimal, verdict.Refusal = described, err == nil && s.refusal == nil, s.refusal
	verdict.Log = slices.Clone(s.log)
	verdict.Reasons = s.reasons(ctx, clash)
	return verdict, err
}
