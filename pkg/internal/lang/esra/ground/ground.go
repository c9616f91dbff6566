// Package ground turns a concrete ESRA model and its data into a flat model.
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
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/budget"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

type (
	lit     = flat.Lit
	integer = flat.Int
)

const (
	yes = flat.True
	no  = flat.False
)

// A Problem is the flat model of a concrete model, with the way back from its assignments.
type Problem struct {
	Flat *flat.Model
	// Open holds the cells that have no bounds yet. If there are any, Flat serves only to find them.
	Open []OpenCell

	concrete  *model.Model
	grounder  *grounder
	variables []*variable
}

// Options say how to ground.
type Options struct {
	// MaxSize is the size limit; 0 means budget.DefaultLimit.
	MaxSize int64
	// Enumerate asks for the terms that tell solutions apart.
	Enumerate bool
	// Narrow, unless nil, may narrow the variables of the flat model by the constraints that it has so far. It is
	// called before any constraint that goes through the possible members of a set that varies.
	Narrow func(*flat.Model)
	// Infer takes the place of Narrow while there are open cells.
	Infer func(*flat.Model)
	// Bounds, unless nil, holds those of the cells that an earlier grounding listed as open.
	Bounds []arith.Interval
	// Window is what the objective must lie in.
	Window flat.Window
}

type grounder struct {
	*flat.Model
	in        *data.Instance
	variables map[*model.Decl]*variable
	scope
	// closed holds the closures of the costly subtrees that use no local, so that each runs once.
	closed map[*model.Expr]any
	// sharings holds the latest compiled form of what each OpShared means.
	sharings map[*model.Expr]sharing
	totals   map[*model.Expr]bool
	// listing remembers the answers of listsMembers.
	listing map[*model.Expr]bool
	// open holds the cells that were left open, and closedAt the bounds of those that are yet to be declared.
	open     []OpenCell
	closedAt []arith.Interval
	// visits counts the bindings of all loops.
	visits    uint32
	outermost outermostLoop
}

// Model grounds a concrete model: one whose variables are integers, names, tuples, sets and arrays of them.
func Model(ctx context.Context, m *model.Model, in *data.Instance, options Options) (_ *Problem, err error) {
	defer source.Catch(&err)
	g := &grounder{
		Model: flat.New(budget.New(ctx, options.MaxSize)), in: in, variables: map[*model.Decl]*variable{},
		closed: map[*model.Expr]any{}, totals: map[*model.Expr]bool{}, listing: map[*model.Expr]bool{},
		closedAt: options.Bounds,
		sharings: map[*model.Expr]sharing{},
	}
	p := &Problem{Flat: g.Model, concrete: m, grounder: g, variables: g.declare(m.Variables())}
	if p.Open = g.open; p.Open != nil {
		// The bounds that are found must not depend on what is asked of the solver.
		options = Options{Narrow: options.Infer}
	}
	g.constrain(m, early)
	if options.Narrow != nil && g.anyListsMembers(m, options.Enumerate) {
		options.Narrow(g.Model)
		g.refresh()
	}
	g.constrain(m, late)
	if m.Objective != nil {
		g.Blame(m.Objective.Span, "the objective")
		value, defined := g.number(m.Objective)()
		g.Assert(defined)
		g.Objective = &flat.Objective{Placed: flat.Placed{Value: value, At: &m.Objective.Span}, Maximize: m.Maximize, Account: g.Account()}
		if options.Window != 0 {
			g.KeepWithin(options.Window)
		}
	}
	if options.Enumerate {
		for _, reading := range m.Readings {
			g.show(reading)
		}
	}
	g.closed, g.sharings = map[*model.Expr]any{}, map[*model.Expr]sharing{}
	return p, nil
}

// constrain grounds the parts of the constraints that belong to a phase.
func (g *grounder) constrain(m *model.Model, now phase) {
	// Structural constraints come first, because what they establish simplifies the rest.
	for _, structural := range []bool{true, false} {
		for _, c := range m.Constraints {
			if c.Structural != structural || g.Refuted() && now == late {
				continue
			}
			what := "this constraint"
			if c.Of != nil {
				what = "the multiplicity of " + c.Of.Name
			}
			g.Blame(c.Span, what)
			if require := g.require(c.Expr, now); require != nil {
				require(yes)
			}
		}
	}
}

// refresh gives the variables the bounds that they have been narrowed to.
func (g *grounder) refresh() {
	g.closed, g.sharings = map[*model.Expr]any{}, map[*model.Expr]sharing{}
	for _, v := range g.variables {
		for i, cell := range v.cells {
			v.cells[i] = g.Refresh(cell)
		}
	}
}

// unexpected reports a tree that the checker or the rules should not have let through.
func unexpected(e *model.Expr) source.Abort {
	return source.Abort{Err: source.Errorf(e.Span, "the rules left this in a form that cannot be turned into clauses")}
}
