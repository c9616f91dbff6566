// Package term is the algebra of typed trees that rules and rewriting rest on: building and comparing
// them, substituting without capture, and what their text alone proves about bounds and definedness.
package term

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// Int returns an integer.
func Int(n int64, at source.Span) *model.Expr {
	return &model.Expr{Op: model.OpInt, Type: model.IntType, Span: at, Int: n}
}

// Range returns lo..hi.
func Range(lo, hi int64, at source.Span) *model.Expr {
	return model.New(model.OpRange, model.SetOf(model.IntType), at, Int(lo, at), Int(hi, at))
}

// True returns the constraint that always holds.
func True(at source.Span) *model.Expr {
	return &model.Expr{Op: model.OpBool, Type: model.BoolType, Span: at, Int: 1}
}

// IsTrue reports whether e is the literal true. A missing filter, nil, is too.
func IsTrue(e *model.Expr) bool { return e == nil || e.Op == model.OpBool && e.Int == 1 }

// Test returns the constraint that op makes of args.
func Test(op model.Op, at source.Span, args ...*model.Expr) *model.Expr {
	return model.New(op, model.BoolType, at, args...)
}

// And returns the conjunction of those parts that are not IsTrue.
func And(at source.Span, parts ...*model.Expr) *model.Expr {
	parts = slices.DeleteFunc(slices.Clone(parts), IsTrue)
	switch len(parts) {
	case 0:
		return True(at)
	case 1:
		return parts[0]
	}
	return Test(model.OpAnd, at, parts...)
}

// Tuple returns the tuple of parts, or the only part.
func Tuple(at source.Span, parts ...*model.Expr) *model.Expr {
	if len(parts) == 1 {
		return parts[0]
	}
	types := make([]*model.Type, len(parts))
	for i, part := range parts {
		types[i] = part.Type
	}
	return model.New(model.OpTuple, model.TupleOf(types...), at, parts...)
}

// Parts returns the operands of nested tuples, or e alone if it is not written as a tuple.
func Parts(e *model.Expr) []*model.Expr { return flatten(e, model.OpTuple) }

func flatten(e *model.Expr, op model.Op) []*model.Expr {
	if e.Op != op {
		return []*model.Expr{e}
	}
	var parts []*model.Expr
	for _, arg := range e.Args {
		parts = append(parts, flatten(arg, op)...)
	}
	return parts
}

// Slice returns a term of type t for the columns of the tuple e from the given one on.
func Slice(e *model.Expr, from int, t *model.Type) *model.Expr {
	var parts []*model.Expr
	start, to := 0, from+t.Width()
	for _, part := range Parts(e) {
		end := start + part.Type.Width()
		if from <= start && end <= to {
			parts = append(parts, part)
		} else {
			for at := max(from, start); at < min(to, end); at++ {
				column := model.New(model.OpColumn, part.Type.Columns()[at-start], e.Span, part)
				column.Int, column.Text = int64(at-start), field(part.Type, at-start)
				parts = append(parts, column)
			}
		}
		start = end
	}
	if len(parts) == 1 {
		return parts[0]
	}
	return model.New(model.OpTuple, t, e.Span, parts...)
}

func field(t *model.Type, column int) string {
	if len(t.Fields) != t.Width() {
		return ""
	}
	return t.Fields[column]
}

// Over returns a quantifier, aggregate or comprehension.
func Over(op model.Op, gens []model.Generator, filter, body *model.Expr) *model.Expr {
	e := &model.Expr{Op: op, Type: body.Type, Span: body.Span, Gens: gens, Args: []*model.Expr{body}}
	if !IsTrue(filter) {
		e.Filter = filter
	}
	if op == model.OpComprehension {
		e.Type = model.SetOf(body.Type)
	}
	if op == model.OpListOver {
		e.Type = model.ListOf(body.Type)
	}
	return e.Finish()
}

// Each returns a generator over each of sets, and references to their new locals.
func Each(name string, sets ...*model.Expr) (gens []model.Generator, locals []*model.Expr) {
	for _, set := range sets {
		local := &model.Decl{Name: name, Span: set.Span, Role: model.Local, Type: set.Type.Elem}
		gens = append(gens, model.Generator{Locals: []*model.Decl{local}, Set: set})
		locals = append(locals, model.Ref(local, set.Span))
	}
	return gens, locals
}

// Forall returns body for every binding of gens, of which there may be none.
func Forall(gens []model.Generator, body *model.Expr) *model.Expr {
	if len(gens) == 0 {
		return body
	}
	return Over(model.OpForall, gens, nil, body)
}

// Entry returns the entry of an array at index, or d itself if index is empty.
func Entry(d *model.Decl, at source.Span, index ...*model.Expr) *model.Expr {
	if len(index) == 0 {
		return model.Ref(d, at)
	}
	return model.New(model.OpIndex, d.Type.Elem, at, append([]*model.Expr{model.Ref(d, at)}, index...)...)
}

// OnlyIf returns a term that is e where condition holds, and undefined elsewhere.
func OnlyIf(condition, e *model.Expr) *model.Expr {
	if IsTrue(condition) {
		return e
	}
	if e.Type.Kind == model.Set {
		one := OnlyIf(condition, Int(1, e.Span))
		gens, _ := Each("once", model.New(model.OpSet, model.SetOf(model.IntType), e.Span, one))
		return Over(model.OpUnionOver, gens, nil, e)
	}
	gens, key := Each("once", Range(1, 1, e.Span))
	pairs := Over(model.OpComprehension, gens, condition, Tuple(e.Span, key[0], e))
	return model.New(model.OpImage, e.Type, e.Span, pairs, Int(1, e.Span))
}

// Declaration returns the declaration that gives e its shape: e's own if it is a name, its array's if it
// is an entry, and otherwise nil.
func Declaration(e *model.Expr) *model.Decl {
	switch {
	case e.Op == model.OpIndex:
		return e.Args[0].Decl
	case e.Op == model.OpRef && len(e.Decl.Index) == 0:
		return e.Decl
	}
	return nil
}

// Map returns e with each child, and Means, replaced by what f makes of it; e itself if none changes.
func Map(e *model.Expr, f func(*model.Expr) *model.Expr) *model.Expr {
	if len(e.Args) == 0 && e.Means == nil {
		return e
	}
	changed := false
	visit := func(child *model.Expr) *model.Expr {
		if child == nil {
			return nil
		}
		result := f(child)
		changed = changed || result != child
		return result
	}
	c := *e
	c.Gens, c.Args = slices.Clone(e.Gens), slices.Clone(e.Args)
	for i, g := range e.Gens {
		c.Gens[i].Set = visit(g.Set)
	}
	c.Filter = visit(e.Filter)
	for i, arg := range e.Args {
		c.Args[i] = visit(arg)
	}
	c.Means = visit(e.Means)
	if !changed {
		return e
	}
	return c.Finish()
}
