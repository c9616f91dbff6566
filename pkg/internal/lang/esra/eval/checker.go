package eval

import (
	"context"
	"slices"
	"sync"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// A Checker judges solutions against a model. Goroutines may share it.
type Checker struct {
	lock sync.Mutex
	c    *compiler
	// err is what went wrong in compiling.
	err error

	declarations []*conformance
	constraints  []model.Constraint
	tests        []testFunc
	objective    termFunc
	objectives   []func() Fraction
}

// NewChecker compiles m, whose constants have their values in in.
func NewChecker(m *model.Model, in *data.Instance) *Checker {
	c := newCompiler(context.Background(), in)
	k := &Checker{c: c, objective: fixed(0)}
	k.err = attempt(func() {
		for _, d := range m.Variables() {
			k.declarations = append(k.declarations, c.conformance(d))
		}
		for _, constraint := range m.Constraints {
			// A conformance counts multiplicities from the pairs alone, which is quicker.
			if constraint.Of == nil {
				k.constraints, k.tests = append(k.constraints, constraint), append(k.tests, c.test(constraint.Expr))
			}
		}
		if m.Objective != nil {
			k.objective = c.term(m.Objective)
		}
		k.objectives = compileAll(m.Objectives, c.fraction)
	})
	return k
}

// Check returns the objective of a solution, or 0 if the model has none. If it is no solution, the error
// is a *source.Diagnostic that names the declaration or the constraint that it breaks, with loop values.
func (k *Checker) Check(solution data.Solution) (objective int64, violation error) {
	if k.err != nil {
		return 0, k.err
	}
	k.lock.Lock()
	defer k.lock.Unlock()
	defer source.Catch(&violation)
	k.c.assign(solution)
	for _, f := range k.declarations {
		if fault := f.misfit(solution[f.d]); fault != "" {
			return 0, source.Errorf(f.d.Span, "%s", fault)
		}
	}
	for i, holds := range k.tests {
		if !holds() {
			return 0, blame(k.constraints[i], k.c.in, solution)
		}
	}
	objective, ok := k.objective()
	if !ok {
		return 0, k.c.gap().Notef("an assignment whose objective is undefined is no solution")
	}
	return objective, nil
}

// blame finds the part of a constraint that a solution breaks.
func blame(constraint model.Constraint, in *data.Instance, solution data.Solution) error {
	c := newCompiler(context.Background(), in)
	run := c.culprit(constraint.Expr)
	c.assign(solution)
	if err := attempt(func() { run() }); err != nil {
		return err
	}
	return source.Errorf(constraint.Span, "this constraint does not hold")
}

// culprit compiles e so that it aborts at the first false conjunct, under the loops that lead to it.
func (c *compiler) culprit(e *model.Expr) loopFunc {
	var run loopFunc
	switch e.Op {
	case model.OpAnd:
		return inTurn(compileAll(e.Args, c.culprit))
	case model.OpForall:
		run = c.over(e, func() loopFunc { return c.culprit(e.Args[0]) })
	default:
		holds := c.test(e)
		run = func() outcome {
			if holds() {
				return finished
			}
			return stopped
		}
	}
	scope := c.scope
	return func() outcome {
		if c.gap = nil; run() == finished {
			return finished
		}
		err := c.errorAt(scope, e.Span, "the constraint %s does not hold", quoted(e))
		if _, compares := accepted[e.Op]; compares && c.gap != nil && !slices.ContainsFunc(e.Args, hasConstraint) {
			err.Notef("%s", c.gap().Message)
		}
		abort(err)
		return stopped
	}
}

// hasConstraint reports whether a constraint stands anywhere in e, where it could absorb an undefined term.
func hasConstraint(e *model.Expr) bool {
	for child := range e.Children {
		if hasConstraint(child) {
			return true
		}
	}
	return e.Type.Kind == model.Bool || e.Op == model.OpShared
}
