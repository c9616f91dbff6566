// Package eval says what an ESRA model means. It gives the constants their values, vets the model
// against them, and evaluates it on a solution. It shares nothing with rewriting, grounding or encoding,
// so that it can judge what they produce.
package eval

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// errUnbound ends work on something that needs a constant with no value.
var errUnbound = errors.New("a constant has no value")

// A compiler turns expressions into closures, which share its state and so serve one goroutine. Both
// compiling and running end in a source.Abort on an error.
type compiler struct {
	ctx   context.Context
	in    *data.Instance
	ticks uint

	// scope is the innermost level. The outermost two are those of the constants and of the solution.
	scope, solution *level
	locals          map[*model.Decl]local
	variables       map[*model.Decl]*data.Value
	// ranges holds the set that each local ranges over.
	ranges map[*model.Decl]*model.Expr
	// uses counts the references compiled so far.
	uses int
	// closed holds the sets that mention no outer local, so that a shared one is worked out once.
	closed map[*model.Expr]setFunc
	// sharings holds the latest compiled form of what each OpShared means.
	sharings map[*model.Expr]sharing

	// gap explains the term that was last found undefined.
	gap func() *source.Diagnostic
	// wide holds a value that does not fit in 64 bits, on its way from a wideTerm to its caller.
	wide *big.Int
}

// A level is the values that change together: the locals of one generator, or the decision variables.
type level struct {
	outer  *level
	depth  int
	locals []*model.Decl
	cells  data.Row
	// version changes whenever the values do, and is never 0.
	version uint64
	// lastUse is compiler.uses at the latest reference to the level.
	lastUse int
}

type local struct {
	level *level
	cells data.Row
}

func newCompiler(ctx context.Context, in *data.Instance) *compiler {
	solution := &level{outer: &level{version: 1}, depth: 1, version: 1}
	return &compiler{
		ctx: ctx, in: in, scope: solution, solution: solution,
		locals:    map[*model.Decl]local{},
		variables: map[*model.Decl]*data.Value{},
		ranges:    map[*model.Decl]*model.Expr{},
		closed:    map[*model.Expr]setFunc{},
		sharings:  map[*model.Expr]sharing{},
	}
}

func abort(err error) { panic(source.Abort{Err: err}) }

// attempt returns the error with which work aborts, if it does.
func attempt(work func()) (err error) {
	defer source.Catch(&err)
	work()
	return nil
}

func (c *compiler) tick() {
	if c.ticks++; c.ticks%(1<<14) == 0 && c.ctx.Err() != nil {
		abort(c.ctx.Err())
	}
}

// enter opens a level for locals, and returns the function that closes it.
func (c *compiler) enter(locals []*model.Decl) (leave func()) {
	at := &level{outer: c.scope, depth: c.scope.depth + 1, locals: locals, version: 1}
	for _, d := range locals {
		at.cells = append(at.cells, make(data.Row, d.Type.Width())...)
	}
	hidden, rest := make([]local, len(locals)), at.cells
	for i, d := range locals {
		width := d.Type.Width()
		hidden[i], c.locals[d], rest = c.locals[d], local{at, rest[:width]}, rest[width:]
	}
	c.scope = at
	return func() {
		for i, d := range locals {
			c.locals[d] = hidden[i]
		}
		c.scope = at.outer
	}
}

func (c *compiler) use(at *level) {
	c.uses++
	at.lastUse = c.uses
}

// innermost returns the deepest open level that was referred to after c.uses was mark.
func (c *compiler) innermost(mark int) *level {
	at := c.scope
	for at.outer != nil && at.lastUse <= mark {
		at = at.outer
	}
	return at
}

// remembered returns f, with its value kept until the level that it depends on changes.
func remembered[T any](at *level, f func() (T, bool)) func() (T, bool) {
	var kept T
	var version uint64
	return func() (T, bool) {
		if version != at.version {
			value, ok := f()
			if !ok {
				return value, false
			}
			kept, version = value, at.version
		}
		return kept, true
	}
}

// slot returns where the value of a constant or variable is found.
func (c *compiler) slot(d *model.Decl) *data.Value {
	if d.Role == model.Variable {
		c.use(c.solution)
		if c.variables[d] == nil {
			c.variables[d] = new(data.Value)
		}
		return c.variables[d]
	}
	value := c.in.Values[d]
	if value == nil {
		abort(errUnbound)
	}
	return &value
}

func (c *compiler) local(d *model.Decl) data.Row {
	bound := c.locals[d]
	if bound.level == nil {
		abort(errUnbound)
	}
	c.use(bound.level)
	return bound.cells
}

// assign gives the variables that the compiled code mentions their values.
func (c *compiler) assign(solution data.Solution) {
	c.solution.version++
	for d, slot := range c.variables {
		*slot = solution[d]
	}
}

// errorAt returns an error with the present values of the loop variables of scope.
func (c *compiler) errorAt(scope *level, at source.Span, format string, args ...any) *source.Diagnostic {
	var values []string
	for ; scope != nil; scope = scope.outer {
		rest := scope.cells
		for _, d := range slices.Backward(scope.locals) {
			from := len(rest) - d.Type.Width()
			values, rest = append(values, d.Name+" = "+data.Inline(rest[from:], d.Type, c.in)), rest[:from]
		}
	}
	err := source.Errorf(at, format, args...)
	if len(values) > 0 {
		slices.Reverse(values)
		err.Notef("where %s", strings.Join(values, ", "))
	}
	return err
}

// quoted returns the text of e for a message.
func quoted(e *model.Expr) string {
	if e.Op == model.OpRef {
		return e.Decl.Name
	}
	return data.Abridge(e.Span.Text())
}

// value compiles an expression of any type. The value is nil if it is undefined.
func (c *compiler) value(e *model.Expr) func() data.Value {
	switch e.Type.Kind {
	case model.Array:
		slot := c.slot(e.Decl)
		return func() data.Value { return *slot }
	case model.Set:
		members := c.set(e)
		return func() data.Value {
			if s, ok := members(); ok {
				return c.list(s, e)
			}
			return nil
		}
	}
	fill, width := c.row(e), e.Type.Width()
	return func() data.Value {
		if row := make(data.Row, width); fill(row) {
			return row
		}
		return nil
	}
}

// Constant returns the value of an expression that mentions only constants. It fails if one of them has
// no value, or if the expression is undefined, overflows or is too large to list.
func Constant(e *model.Expr, in *data.Instance) (value data.Value, ok bool) {
	if e.Varies {
		return nil, false
	}
	err := attempt(func() { value = newCompiler(context.Background(), in).value(e)() })
	return value, err == nil && value != nil
}

// alwaysDefined reports whether the form of e shows that it is never undefined.
func alwaysDefined(e *model.Expr) bool {
	if e.Type.Kind == model.Bool {
		return true
	}
	switch e.Op {
	case model.OpIndex, model.OpImage, model.OpMinOver, model.OpMaxOver, model.OpPower, model.OpShared:
		return false
	case model.OpDiv, model.OpMod:
		if divisor := e.Args[1]; divisor.Op != model.OpInt || divisor.Int == 0 {
			return false
		}
	}
	for child := range e.Children {
		if !alwaysDefined(child) {
			return false
		}
	}
	return true
}

// compileAll applies compile to each of the expressions.
func compileAll[T any](all []*model.Expr, compile func(*model.Expr) T) []T {
	compiled := make([]T, len(all))
	for i, e := range all {
		compiled[i] = compile(e)
	}
	return compiled
}
