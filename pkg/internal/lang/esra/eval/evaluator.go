package eval

import (
	"context"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// An Evaluator works out pieces of a model, whose free locals and variables its caller gives values. It compiles
// each piece once, and serves one goroutine.
type Evaluator struct {
	c *compiler
	// free is the level of all the locals that the caller binds.
	free     *level
	solution data.Solution
	pieces   map[*model.Expr]func() data.Value
}

// NewEvaluator returns an Evaluator for the constants of in. Once ctx ends, long evaluations fail.
func NewEvaluator(ctx context.Context, in *data.Instance) *Evaluator {
	c := newCompiler(ctx, in)
	c.enter(nil)
	return &Evaluator{c: c, free: c.scope, pieces: map[*model.Expr]func() data.Value{}}
}

// Bind shares out the columns of row among locals.
func (v *Evaluator) Bind(locals []*model.Decl, row data.Row) {
	v.free.version++
	for _, d := range locals {
		bound := v.c.locals[d]
		if bound.level == nil {
			bound = local{v.free, make(data.Row, d.Type.Width())}
			v.c.locals[d] = bound
		}
		row = row[copy(bound.cells, row):]
	}
}

// Assign gives the variables their values.
func (v *Evaluator) Assign(solution data.Solution) {
	v.free.version++
	v.solution = solution
	v.c.assign(solution)
}

// Value returns the value of e, which for a constraint is the Row of 1 or 0. It returns nil if e is undefined,
// overflows or is too large to list.
func (v *Evaluator) Value(e *model.Expr) (value data.Value) {
	err := attempt(func() {
		piece := v.pieces[e]
		if piece == nil {
			piece = v.compile(e)
			v.pieces[e] = piece
			v.c.assign(v.solution)
		}
		value = piece()
	})
	if err != nil {
		v.c.scope = v.free
		return nil
	}
	return value
}

func (v *Evaluator) compile(e *model.Expr) func() data.Value {
	if e.Type.Kind != model.Bool {
		return v.c.value(e)
	}
	holds := v.c.test(e)
	var no, yes data.Value = data.Row{0}, data.Row{1}
	return func() data.Value {
		if holds() {
			return yes
		}
		return no
	}
}

// Holds reports whether a constraint is true, and whether that could be worked out.
func (v *Evaluator) Holds(e *model.Expr) (holds, ok bool) {
	row, ok := v.Value(e).(data.Row)
	return ok && row[0] == 1, ok
}
