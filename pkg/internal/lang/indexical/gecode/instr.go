package gecode

import (
	"fmt"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// instrs translates a body to statements of a lambda that returns false on failure.
// The run is not stuck between statements.
func (f *function) instrs(body []*tree.Instr) []string {
	var lines []string
	for i, in := range body {
		switch {
		case in.Action == tree.Narrow:
			lines = append(lines, f.narrow(in.Var, in.Expr)...)
		case in.Action == tree.Fail:
			lines = append(lines, "return false;")
		case in.Action == tree.When || in.Action == tree.Once:
			lines = append(lines, block("if ("+f.condition(in.Expr)+") {", f.instrs(in.Body), "}")...)
		case in.Action == tree.Forall:
			lines = append(lines, f.forall(in)...)
		case in.Action == tree.Block:
			lines = append(lines, f.instrs(in.Body)...)
		case in.Action == tree.Let && in.Expr == nil:
			return append(lines, f.fresh(in.Symbol, body[i+1:])...)
		default:
			f.err = errNotNormal
		}
	}
	return lines
}

func (f *function) condition(e *tree.Expr) string {
	text, risky := f.watch(func() string { return f.expr(e) })
	if risky && !f.checking {
		return holds(text)
	}
	return text
}

func (f *function) narrow(x, set *tree.Expr) []string {
	text, risky := f.watch(func() string {
		var view string
		array, at := x.Symbol, "-1"
		if x.Op == tree.OpIndex {
			array, at = x.Args[0].Symbol, f.expr(x.Args[1])
			view = f.element(x, at)
		} else {
			view = f.expr(x)
		}
		method := "narrow"
		if set.Op == tree.OpMinus && set.Args[0].IsUniverse() && isSingleton(set.Args[1]) {
			method, set = "remove", set.Args[1].Args[0]
		} else {
			set = restrict(set, tree.New(tree.OpDom, x))
		}
		return fmt.Sprintf("if (!run.%s(%s, %s, {%#x, %s})) return false;", method, view, f.expr(set), f.bit(array), at)
	})
	if risky {
		return []string{text, "run.stuck = false;"}
	}
	return []string{text}
}

func (f *function) forall(in *tree.Instr) []string {
	set := f.newName("set")
	// The set is copied, because the body may change what it was made from.
	opening := fmt.Sprintf("if (const auto %s = %s; run.listable(%[1]s)) {", set, f.expr(in.Expr))
	name, body := f.within(in.Symbol, in.Expr, func() []string { return append(f.instrs(in.Body), "return true;") })
	loop := block(fmt.Sprintf("if (!run.each(%s, [&]([[maybe_unused]] Int %s) {", set, name), body, "})) return false;")
	lines := append(block(opening, loop, "}"), "run.stuck = false;")
	if g := gate(in.Body, in.Symbol); g != nil {
		return block("if (!"+f.condition(tree.New(tree.OpNot, g))+") {", lines, "}")
	}
	return lines
}

// fresh declares a fresh variable for the rest of a body. It has no subscription, as only this propagator changes it.
func (f *function) fresh(s *tree.Symbol, rest []*tree.Instr) []string {
	key := []string{integer(int64(f.names))}
	for _, in := range f.scopes[1:] {
		if in.symbol.Type.Kind == tree.Int {
			key = append(key, in.name)
		}
	}
	name, lines := f.within(s, nil, func() []string {
		if !s.ZeroOne {
			return f.instrs(rest)
		}
		x := tree.Ref(s)
		return append(f.narrow(x, tree.New(tree.OpRange, tree.Number(0), tree.Number(1))), f.instrs(rest)...)
	})
	declaration := fmt.Sprintf("[[maybe_unused]] auto %s = fresh.get(home, {%s});", name, strings.Join(key, ", "))
	return block("{", slices.Insert(lines, 0, declaration), "}")
}

// An event is the least change to a variable that can matter to a propagator.
type event int

const (
	onValue event = iota
	onBounds
	onDomain
)

// A survey says what a propagator's body needs of its class.
type survey struct {
	events map[*tree.Symbol]event
	fresh  bool
}

func (s *survey) instrs(body []*tree.Instr) {
	for _, in := range body {
		s.fresh = s.fresh || in.Action == tree.Let
		for _, e := range []*tree.Expr{in.Var, in.Expr} {
			if e != nil {
				s.expr(e)
			}
		}
		s.instrs(in.Body)
	}
}

func (s *survey) expr(e *tree.Expr) {
	if e.Op == tree.OpMin || e.Op == tree.OpMax || e.Op == tree.OpDom {
		x, needed := e.Args[0], onBounds
		if e.Op == tree.OpDom {
			needed = onDomain
		}
		if x.Type.Kind == tree.Var {
			if x.Op == tree.OpIndex {
				x = x.Args[0]
			}
			s.events[x.Symbol] = max(s.events[x.Symbol], needed)
		}
	}
	for _, arg := range e.Args {
		s.expr(arg)
	}
}
