package read

import (
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

var kindWords = map[tree.Kind][2]string{
	tree.Int:  {"an integer", "integers"},
	tree.Bool: {"a Boolean", "Booleans"},
	tree.Set:  {"a set", "sets"},
	tree.Var:  {"a decision variable", "decision variables"},
	tree.Cstr: {"a constraint", "constraints"},
}

func describe(t tree.Type) string {
	if t.Array {
		return "an array of " + kindWords[t.Kind][1]
	}
	return kindWords[t.Kind][0]
}

func signature(name string, types []tree.Type) string {
	words := make([]string, len(types))
	for i, t := range types {
		words[i] = t.String()
	}
	return name + "(" + strings.Join(words, ", ") + ")"
}

func typesOf(params []*tree.Symbol) []tree.Type {
	types := make([]tree.Type, len(params))
	for i, param := range params {
		types[i] = param.Type
	}
	return types
}

// quote returns the text at a place, on one line and cut short if it is long.
func quote(at source.Span) string {
	text := []rune(strings.Join(strings.Fields(at.Text()), " "))
	if len(text) > 60 {
		return string(text[:60]) + "…"
	}
	return string(text)
}

func mismatch(e *tree.Expr, wanted string) *source.Diagnostic {
	return source.Errorf(e.Span, "expected %s, but %s is %s", wanted, quote(e.Span), describe(e.Type))
}

func is(e *tree.Expr, kind tree.Kind) bool { return e.Type == tree.Type{Kind: kind} }

func (c *checker) typed(n *node, kind tree.Kind) *tree.Expr { return c.as(c.expr(n), kind) }

// as returns e if it is of a kind, and otherwise fails with what to write instead.
func (c *checker) as(e *tree.Expr, kind tree.Kind) *tree.Expr {
	if is(e, kind) {
		if kind == tree.Cstr {
			c.instance(e)
		}
		return e
	}
	if kind == tree.Set && e.Op == tree.OpRef && e.Symbol.Name == "U" {
		return universe(e.Span)
	}
	d, text := mismatch(e, describe(tree.Type{Kind: kind})), quote(e.Span)
	switch {
	case e.Type.Array && kind == tree.Set && e.Type.Kind != tree.Set:
		d.Message += ": for its indices write rng(" + text + ")"
	case e.Type.Array && e.Type.Kind == tree.Var && kind == tree.Int:
		d.Message += ": for one value write val(" + text + "[i])"
	case e.Type.Array:
		d.Message += ": for one element write " + text + "[i]"
	case is(e, tree.Var) && kind == tree.Int:
		d.Message += ": write val(" + text + ")"
		if c.inPropagator {
			d.Message += ", min(" + text + ") or max(" + text + ")"
		}
	case is(e, tree.Var) && kind == tree.Set:
		d.Message += ": write dom(" + text + ")"
	case is(e, tree.Var) && kind == tree.Bool:
		d.Message += ": write val(" + text + ") == 1"
	case is(e, tree.Cstr) && kind == tree.Bool && c.inPropagator:
		d.Message += ": write entailed(" + text + "), satisfiable(" + text + ") or check(" + text + ")"
	case is(e, tree.Cstr) && kind == tree.Bool:
		d.Message += ": write check(" + text + ")"
	case is(e, tree.Cstr) && kind == tree.Int:
		d.Message += ": write b2i(check(" + text + "))"
	case is(e, tree.Bool) && kind == tree.Int:
		d.Message += ": write b2i(" + text + ")"
	case is(e, tree.Int) && kind == tree.Set:
		d.Message += ": write {" + text + "}"
	case is(e, tree.Int) && kind == tree.Bool:
		d.Message += ": write a comparison, such as " + text + " != 0"
	}
	panic(source.Abort{Err: d})
}
