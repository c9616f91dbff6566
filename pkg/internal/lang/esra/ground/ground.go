// Package ground turns a concrete ESRA model and its data into a formula.
//
// Each expression is compiled once, to a closure that reads the cells of the quantifiers' locals. A
// constraint yields a literal; a term yields its value and the literal that says it is defined. Locals
// are always constants: a quantifier over a set that varies tries each possible member under a guard.
package ground

import (
	"context"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/formula"
)

type (
	lit     = formula.Lit
	integer = formula.Int
)

const (
	yes = formula.True
	no  = formula.False
)

// A Problem is the formula of a model, with the way back from its assignments.
type Problem struct {
	Formula *dimacs.Formula
	// Symmetries says what was broken, a line for each domain.
	Symmetries []string
	variables  []*variable
}

type grounder struct {
	*formula.Builder
	in        *data.Instance
	variables map[*model.Decl]*variable
	scope
	// closed holds the closures of the costly subtrees that use no local, so that each runs once.
	closed map[*model.Expr]any
	totals map[*model.Expr]bool
	// tightened is what the first pass learnt, if anything.
	tightened *tightener
}

func newGrounder(ctx context.Context, in *data.Instance, options formula.Options) *grounder {
	return &grounder{
		Builder: formula.New(ctx, options), in: in, variables: map[*model.Decl]*variable{},
		closed: map[*model.Expr]any{}, totals: map[*model.Expr]bool{},
	}
}

// Model grounds a concrete model: one whose variables are integers, names, tuples, sets and arrays of them.
func Model(ctx context.Context, m *model.Model, in *data.Instance, options formula.Options) (_ *Problem, err error) {
	defer source.Catch(&err)
	g := newGrounder(ctx, in, options)
	g.tightened = tighten(ctx, m, in, options.MaxSize)
	p := &Problem{variables: g.declare(m.Variables())}
	if g.tightened != nil && g.tightened.survey.Failed() {
		g.Assert(no)
	}
	g.tightened = nil
	// Structural constraints come first, because what they establish simplifies the rest.
	for _, structural := range []bool{true, false} {
		for _, c := range m.Constraints {
			if c.Structural == structural {
				g.constrain(c)
			}
		}
	}
	var objective integer
	if m.Objective != nil {
		g.Blame(m.Objective.Span, "the objective")
		var defined lit
		objective, defined = g.number(m.Objective)()
		g.Assert(defined)
	}
	if options.Symmetry {
		p.Symmetries = g.breakSymmetries(m, p.variables, objective)
	}
	if m.Objective != nil {
		g.At = &m.Objective.Span
		g.Optimize(objective, m.Maximize)
	}
	if options.Enumerate {
		for _, reading := range m.Readings {
			g.show(reading)
		}
	}
	p.Formula = g.Finish()
	if options.Debug {
		for _, v := range p.variables {
			p.Formula.Header = append(p.Formula.Header, v.describe(in)...)
		}
	}
	return p, nil
}

func (g *grounder) constrain(c model.Constraint) {
	what := "this constraint"
	if c.Of != nil {
		what = "the multiplicity of " + c.Of.Name
	}
	g.Blame(c.Span, what)
	g.require(c.Expr)(yes)
}

// Decode returns the values of the concrete model's variables.
func (p *Problem) Decode(a dimacs.Assignment) data.Solution {
	solution := make(data.Solution, len(p.variables))
	for _, v := range p.variables {
		solution[v.decl] = v.decode(a)
	}
	return solution
}

// unexpected reports a tree that the checker or the rules should not have let through.
func unexpected(e *model.Expr) source.Abort {
	return source.Abort{Err: source.Errorf(e.Span, "the rules left this in a form that cannot be turned into clauses")}
}
