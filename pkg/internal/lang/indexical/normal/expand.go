package normal

import (
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

const (
	// maxTerms bounds the work of expanding one definition: each level of calls can double it.
	maxTerms = 200_000
	maxCalls = 1000
)

// A closure is a term, or a template on params, with the scope in which it was written.
type closure struct {
	expr   *tree.Expr
	scope  *scope
	params []*tree.Symbol
}

// A frame is the checker or the propagator that is being expanded, and the one that called it.
type frame struct {
	checker    *tree.Checker
	propagator *tree.Propagator
	caller     *frame
}

// A scope says what symbols stand for. One that it does not list stands for itself.
type scope struct {
	frame  *frame
	values map[*tree.Symbol]closure
	outer  *scope
}

// expanded is the scope of terms that are already in normal form.
var expanded = &scope{frame: &frame{}}

func (s *scope) inner() *scope {
	return &scope{frame: s.frame, values: map[*tree.Symbol]closure{}, outer: s}
}

func (s *scope) with(symbol *tree.Symbol, value *tree.Expr) *scope {
	inner := s.inner()
	inner.values[symbol] = closure{expr: value, scope: expanded}
	return inner
}

func (s *scope) lookup(symbol *tree.Symbol) (closure, bool) {
	for ; s != nil; s = s.outer {
		if value, ok := s.values[symbol]; ok {
			return value, true
		}
	}
	return closure{}, false
}

// An expander replaces calls and local names by what they stand for.
type expander struct {
	def   *tree.Def
	terms int
	// place is the part of def that is being expanded; calls is how deep in other definitions that has led.
	place source.Span
	calls int
	// sets holds what each loop index ranges over.
	sets map[*tree.Symbol]*tree.Expr
}

func newExpander(d *tree.Def) *expander {
	return &expander{def: d, place: d.Span, sets: map[*tree.Symbol]*tree.Expr{}}
}

func abort(err error) { panic(source.Abort{Err: err}) }

func (x *expander) spend() {
	if x.terms++; x.terms > maxTerms {
		abort(source.Errorf(x.place, "%s is too large: it expands to more than %d terms", x.def.Name, maxTerms).
			Notef("each use of a constraint or a local name is replaced by a copy of it; nest fewer of them"))
	}
}

// charge pays for a term that was built elsewhere, and may share its parts.
func (x *expander) charge(e *tree.Expr) *tree.Expr {
	tree.Walk(e, func(*tree.Expr) bool {
		x.spend()
		return true
	})
	return e
}

func (x *expander) at(place source.Span) {
	if x.calls == 0 && place.File != nil {
		x.place = place
	}
}

// index returns a new loop index over set, and the scope in which it replaces old.
func (x *expander) index(old *tree.Symbol, set *tree.Expr, in *scope) (*tree.Symbol, *scope) {
	index := *old
	x.sets[&index] = set
	return &index, in.with(old, tree.Ref(&index))
}

func (x *expander) expr(e *tree.Expr, in *scope) *tree.Expr {
	x.spend()
	switch e.Op {
	case tree.OpRef:
		if value, ok := in.lookup(e.Symbol); ok {
			return x.expr(value.expr, value.scope)
		}
		return e
	case tree.OpIndex:
		return x.element(e, in)
	case tree.OpRng:
		return x.indices(x.follow(closure{expr: e.Args[0], scope: in}))
	case tree.OpVal, tree.OpMin, tree.OpMax, tree.OpDom:
		if e.Args[0].Type.Kind != tree.Set {
			return accessor(e, x.expr(e.Args[0], in), in.frame.checker != nil)
		}
	case tree.OpCheck, tree.OpEntailed, tree.OpSatisfiable:
		return x.query(e, in)
	}
	if e.Op.Binds() {
		out, set := *e, x.expr(e.Args[0], in)
		out.Symbol, in = x.index(e.Symbol, set, in)
		out.Args = []*tree.Expr{set, x.expr(e.Args[1], in)}
		return &out
	}
	return tree.MapArgs(e, func(arg *tree.Expr) *tree.Expr { return x.expr(arg, in) })
}

// accessor applies e's operator to v, which is a variable or an integer passed for one. If the variable is
// known to be fixed, only val is used.
func accessor(e, v *tree.Expr, fixed bool) *tree.Expr {
	if v.Type.Kind == tree.Var {
		op := e.Op
		if fixed {
			op = tree.OpVal
		}
		v = tree.New(op, v)
		v.Span = e.Span
	}
	if e.Op == tree.OpDom && v.Op != tree.OpDom {
		return tree.New(tree.OpSet, v)
	}
	return v
}

// follow goes from a name to the term or template that it stands for.
func (x *expander) follow(c closure) closure {
	for c.params == nil && c.expr.Op == tree.OpRef {
		value, ok := c.scope.lookup(c.expr.Symbol)
		if !ok {
			break
		}
		x.spend()
		c = value
	}
	return c
}

func (x *expander) body(body []*tree.Instr, in *scope) []*tree.Instr {
	var out []*tree.Instr
	in = in.inner()
	for _, instr := range body {
		x.at(instr.Span)
		x.spend()
		out = append(out, x.instr(instr, in)...)
	}
	return out
}

// instr expands one instruction. A local definition is added to in.
func (x *expander) instr(instr *tree.Instr, in *scope) []*tree.Instr {
	out := *instr
	switch instr.Action {
	case tree.Narrow:
		out.Var, out.Expr = x.expr(instr.Var, in), x.expr(instr.Expr, in)
		if out.Var.Type.Kind != tree.Var {
			outside := tree.New(tree.OpNot, tree.New(tree.OpMember, out.Var, out.Expr))
			return when(outside, []*tree.Instr{{Action: tree.Fail, Span: instr.Span}}, instr.Span)
		}
	case tree.When, tree.Once:
		out.Expr, out.Body = x.expr(instr.Expr, in), x.body(instr.Body, in)
	case tree.Forall:
		out.Expr = x.expr(instr.Expr, in)
		out.Symbol, in = x.index(instr.Symbol, out.Expr, in)
		out.Body = x.body(instr.Body, in)
	case tree.Block:
		return x.body(instr.Body, in)
	case tree.Post:
		return x.post(instr, in)
	case tree.Let:
		if instr.Expr != nil {
			in.values[instr.Symbol] = closure{instr.Expr, in, instr.Params}
			return nil
		}
		fresh := *instr.Symbol
		out.Symbol = &fresh
		in.values[instr.Symbol] = closure{expr: tree.Ref(&fresh), scope: expanded}
	}
	return []*tree.Instr{&out}
}

func when(condition *tree.Expr, body []*tree.Instr, at source.Span) []*tree.Instr {
	return []*tree.Instr{{Action: tree.When, Span: at, Expr: condition, Body: body}}
}
