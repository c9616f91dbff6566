package call

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// maxNodes limits a meaning, written out. Some operators mention an operand twice, so nesting them doubles it.
const maxNodes = 1 << 20

// A writer turns the checker of one call into ESRA. All that it makes has the place of the call.
type writer struct {
	def     *tree.Def
	at      source.Span
	facts   *term.Facts
	scalars map[*tree.Symbol]*model.Expr
	arrays  map[*tree.Symbol]*array
	cursors map[*tree.Symbol]cursor
}

// meaning returns the first checker of a normal definition, on arguments that fit. It may abort.
func meaning(def *tree.Def, args []*model.Expr, at source.Span) *model.Expr {
	w := &writer{def, at, term.NewFacts(), map[*tree.Symbol]*model.Expr{}, map[*tree.Symbol]*array{}, map[*tree.Symbol]cursor{}}
	var parts []*model.Expr
	for i, param := range def.Params {
		parts = append(parts, w.pass(param, args[i]))
	}
	means := w.and(append(parts, w.truth(def.Checkers[0].Holds))...)
	if nodes(means, map[*model.Expr]int{}) > maxNodes {
		w.refuse(def.Checkers[0].Holds, "is too large when written out")
	}
	return means
}

// pass binds a parameter, and returns what its declaration demands of the argument, or nil.
func (w *writer) pass(param *tree.Symbol, arg *model.Expr) *model.Expr {
	var every loop
	if param.Type.Array {
		a := arrayOf(arg)
		gens, keys := term.Each("i", a.index...)
		w.arrays[param], every, arg = a, loop{gens: gens}, w.entry(a, keys)
	} else {
		w.scalars[param] = arg
	}
	if arg.Type.Kind == model.Bool || !param.ZeroOne && param.Type.Kind != tree.Bool {
		return nil
	}
	return term.Forall(every.gens, w.test(model.OpIn, arg, term.Range(0, 1, w.at)))
}

func nodes(e *model.Expr, known map[*model.Expr]int) int {
	if known[e] == 0 {
		count := 1
		for child := range e.Children {
			count += nodes(child, known)
		}
		known[e] = min(count, maxNodes+1)
	}
	return known[e]
}

func (w *writer) refuse(e *tree.Expr, why string) {
	d := source.Errorf(w.at, "a model cannot call %s: its checker %s", w.def.Name, why)
	if e.Span.File != nil {
		d.Notef("see %s", e.Span.Place())
	}
	panic(source.Abort{Err: d})
}

// named returns the argument, entry or loop index that e stands for.
func (w *writer) named(e *tree.Expr) *model.Expr {
	if e.Op == tree.OpIndex {
		return w.element(e)
	}
	return w.scalars[e.Symbol]
}

var counterparts = map[tree.Op]model.Op{
	tree.OpEq: model.OpEq, tree.OpNe: model.OpNe, tree.OpLt: model.OpLt, tree.OpLe: model.OpLe, tree.OpGt: model.OpGt, tree.OpGe: model.OpGe,
	tree.OpNot: model.OpNot, tree.OpAnd: model.OpAnd, tree.OpOr: model.OpOr, tree.OpAndThen: model.OpAnd, tree.OpOrElse: model.OpOr,
	tree.OpImplies: model.OpImplies, tree.OpIff: model.OpIff, tree.OpAndOver: model.OpForall, tree.OpOrOver: model.OpExists,
	tree.OpUnion: model.OpUnion, tree.OpInter: model.OpInter, tree.OpMinus: model.OpDiff,
}

func (w *writer) truth(e *tree.Expr) *model.Expr {
	switch e.Op {
	case tree.OpBool:
		return &model.Expr{Op: model.OpBool, Type: model.BoolType, Span: w.at, Int: e.Int}
	case tree.OpRef, tree.OpIndex:
		value := w.named(e)
		if value.Type.Kind == model.Bool {
			return value
		}
		return w.test(model.OpEq, value, w.literal(1))
	case tree.OpEq, tree.OpNe, tree.OpLt, tree.OpLe, tree.OpGt, tree.OpGe:
		return w.compare(counterparts[e.Op], w.number(e.Args[0]), w.number(e.Args[1]))
	case tree.OpMember:
		return w.member(w.number(e.Args[0]), e.Args[1])
	case tree.OpSetEq:
		return w.test(model.OpEq, each(e.Args, w.set)...)
	case tree.OpSubset:
		larger := w.set(e.Args[1])
		gens, v := term.Each("v", w.set(e.Args[0]))
		return w.and(w.defined(larger), term.Forall(gens, w.test(model.OpIn, v[0], larger)))
	case tree.OpAndOver, tree.OpOrOver:
		l := w.bind(e.Symbol, e.Args[0])
		return l.over(counterparts[e.Op], w.truth(e.Args[1]))
	}
	return w.test(counterparts[e.Op], each(e.Args, w.truth)...)
}

func each[T any](args []*tree.Expr, write func(*tree.Expr) T) []T {
	all := make([]T, len(args))
	for i, arg := range args {
		all[i] = write(arg)
	}
	return all
}

func (w *writer) test(op model.Op, args ...*model.Expr) *model.Expr {
	return term.Test(op, w.at, args...)
}

func (w *writer) defined(terms ...*model.Expr) *model.Expr {
	return w.facts.Defined(term.True(w.at), terms...)
}

// and leaves out the parts that are nil.
func (w *writer) and(parts ...*model.Expr) *model.Expr { return term.And(w.at, parts...) }

// A condition that can never hold is nil in or, both and not.

func (w *writer) or(parts ...*model.Expr) *model.Expr {
	parts = slices.DeleteFunc(parts, func(part *model.Expr) bool { return part == nil })
	switch len(parts) {
	case 0:
		return nil
	case 1:
		return parts[0]
	}
	return w.test(model.OpOr, parts...)
}

func (w *writer) both(a, b *model.Expr) *model.Expr {
	if a == nil || b == nil {
		return nil
	}
	return w.and(a, b)
}

func (w *writer) not(condition *model.Expr) *model.Expr {
	if condition == nil {
		return term.True(w.at)
	}
	if condition.Op == model.OpNot {
		return condition.Args[0]
	}
	return w.test(model.OpNot, condition)
}
