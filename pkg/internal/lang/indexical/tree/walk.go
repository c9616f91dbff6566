package tree

import (
	"maps"
	"slices"
)

// Walk visits e and then, if visit returns true, its operands.
func Walk(e *Expr, visit func(*Expr) bool) {
	if e != nil && visit(e) {
		for _, arg := range e.Args {
			Walk(arg, visit)
		}
	}
}

// WalkInstrs visits each instruction, and then those in its body.
func WalkInstrs(body []*Instr, visit func(*Instr)) {
	for _, in := range body {
		visit(in)
		WalkInstrs(in.Body, visit)
	}
}

// Contains reports whether e, or any part of it, passes the test.
func Contains(e *Expr, test func(*Expr) bool) bool {
	return e != nil && (test(e) || slices.ContainsFunc(e.Args, func(arg *Expr) bool { return Contains(arg, test) }))
}

// Mentions reports whether s is free in e.
func Mentions(e *Expr, s *Symbol) bool {
	switch {
	case e == nil:
		return false
	case e.Symbol == s:
		return !e.Op.Binds() || Mentions(e.Args[0], s)
	}
	return slices.ContainsFunc(e.Args, func(arg *Expr) bool { return Mentions(arg, s) })
}

// MapArgs returns e with f applied to each operand: e itself if f changes none.
func MapArgs(e *Expr, f func(*Expr) *Expr) *Expr {
	out := e
	for i, arg := range e.Args {
		if mapped := f(arg); mapped != arg {
			if out == e {
				changed := *e
				changed.Args = slices.Clone(e.Args)
				out = &changed
			}
			out.Args[i] = mapped
		}
	}
	return out
}

// Rewrite applies f to every part of e, operands first.
func Rewrite(e *Expr, f func(*Expr) *Expr) *Expr {
	return f(MapArgs(e, func(arg *Expr) *Expr { return Rewrite(arg, f) }))
}

// MapExprs returns body with f applied to the Var and Expr of each instruction, at any depth.
func MapExprs(body []*Instr, f func(*Expr) *Expr) []*Instr {
	var out []*Instr
	for _, in := range body {
		changed := *in
		if in.Var != nil {
			changed.Var = f(in.Var)
		}
		if in.Expr != nil {
			changed.Expr = f(in.Expr)
		}
		changed.Body = MapExprs(in.Body, f)
		out = append(out, &changed)
	}
	return out
}

// Replace returns e with value in place of s.
func Replace(e *Expr, s *Symbol, value *Expr) *Expr {
	return Substitute(e, map[*Symbol]*Expr{s: value})
}

// Substitute replaces free symbols by their values, all at once. Each binder in e gets a new Symbol of the
// same name, so nothing in a value is captured.
func Substitute(e *Expr, values map[*Symbol]*Expr) *Expr {
	scope := map[*Symbol]*Expr{}
	maps.Copy(scope, values)
	return substitute(e, scope)
}

func substitute(e *Expr, scope map[*Symbol]*Expr) *Expr {
	switch {
	case e.Op == OpRef && scope[e.Symbol] != nil:
		return scope[e.Symbol]
	case e.Op.Binds():
		out, index, outer := *e, *e.Symbol, scope[e.Symbol]
		set := substitute(e.Args[0], scope)
		scope[e.Symbol] = Ref(&index)
		out.Symbol, out.Args = &index, []*Expr{set, substitute(e.Args[1], scope)}
		scope[e.Symbol] = outer
		return &out
	}
	return MapArgs(e, func(arg *Expr) *Expr { return substitute(arg, scope) })
}

// Equal reports whether a and b are written alike, apart from places and the names that they bind.
func Equal(a, b *Expr) bool {
	switch {
	case a == b:
		return true
	case a.Op != b.Op || a.Int != b.Int || a.Def != b.Def:
		return false
	case a.Symbol == b.Symbol:
		return slices.EqualFunc(a.Args, b.Args, Equal)
	case !a.Op.Binds() || !Equal(a.Args[0], b.Args[0]) || Mentions(b.Args[1], a.Symbol):
		return false
	}
	return Equal(a.Args[1], Replace(b.Args[1], b.Symbol, Ref(a.Symbol)))
}
