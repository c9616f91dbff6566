package normal

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// Simplify folds constants and removes neutral operands. The result means the same, in a checker and in a
// propagator: a term that may be undefined, or that waits for a variable, is never dropped.
func Simplify(e *tree.Expr) *tree.Expr { return tree.Rewrite(e, simplifier{}.node) }

func simplifyChecker(e *tree.Expr) *tree.Expr { return tree.Rewrite(e, simplifier{checker: true}.node) }

func simplifyBody(body []*tree.Instr) []*tree.Instr {
	var out []*tree.Instr
	for _, in := range body {
		simple := *in
		if in.Var != nil {
			simple.Var = Simplify(in.Var)
		}
		if in.Expr != nil {
			simple.Expr = Simplify(in.Expr)
		}
		simple.Body = simplifyBody(in.Body)
		switch {
		case idle(&simple):
		case simple.Expr != nil && simple.Expr.IsTruth(true):
			out = append(out, simple.Body...)
		default:
			out = append(out, &simple)
		}
	}
	return out
}

func idle(in *tree.Instr) bool {
	switch in.Action {
	case tree.Narrow:
		return in.Expr.IsUniverse()
	case tree.When, tree.Once, tree.Forall:
		return len(in.Body) == 0 || in.Expr.IsTruth(false) || in.Expr.IsEmptySet()
	}
	return false
}

// A simplifier rewrites one operator whose operands are simple. In a checker every formula has a value, so
// more can be dropped.
type simplifier struct{ checker bool }

func (s simplifier) node(e *tree.Expr) *tree.Expr {
	if e.Op.Nary() {
		e = flatten(e)
	}
	switch e.Type {
	case tree.IntType:
		return simplifyInt(e)
	case tree.SetType:
		return simplifySet(e)
	case tree.BoolType:
		return s.formula(e)
	}
	return e
}

func withArgs(e *tree.Expr, args []*tree.Expr) *tree.Expr {
	if len(args) < 2 {
		return tree.New(e.Op, args...)
	}
	out := *e
	out.Args = args
	return &out
}

func flatten(e *tree.Expr) *tree.Expr {
	var args []*tree.Expr
	for _, arg := range e.Args {
		if arg.Op == e.Op {
			args = append(args, arg.Args...)
		} else {
			args = append(args, arg)
		}
	}
	return withArgs(e, args)
}

func without(e *tree.Expr, neutral func(*tree.Expr) bool) *tree.Expr {
	return withArgs(e, slices.DeleteFunc(slices.Clone(e.Args), neutral))
}

// decided returns the value that e has whenever it has one, unless it might have none.
func (s simplifier) decided(e *tree.Expr, value bool) *tree.Expr {
	if !s.checker && tree.Contains(e, func(part *tree.Expr) bool { return part.Op == tree.OpVal || mayBeUndefined(part) }) {
		return e
	}
	return tree.Truth(value)
}

func (s simplifier) formula(e *tree.Expr) *tree.Expr {
	switch e.Op {
	case tree.OpNot:
		return negate(e.Args[0])
	case tree.OpAnd, tree.OpOr:
		absorbing := e.Op == tree.OpOr
		rest := without(e, func(arg *tree.Expr) bool { return arg.IsTruth(!absorbing) })
		if slices.ContainsFunc(e.Args, func(arg *tree.Expr) bool { return arg.IsTruth(absorbing) }) {
			return s.decided(rest, absorbing)
		}
		return rest
	case tree.OpAndThen, tree.OpOrElse:
		return s.lazy(e, e.Op == tree.OpOrElse)
	case tree.OpImplies:
		return s.implication(e)
	case tree.OpIff:
		return equivalence(e)
	case tree.OpAndOver, tree.OpOrOver:
		neutral := e.Op == tree.OpAndOver
		if e.Args[0].IsEmptySet() {
			return tree.Truth(neutral)
		}
		if e.Args[1].IsTruth(neutral) {
			return simplifier{}.decided(e, neutral)
		}
	case tree.OpMember:
		return membership(e)
	case tree.OpEq, tree.OpNe, tree.OpLt, tree.OpLe, tree.OpGt, tree.OpGe:
		return compare(e)
	}
	return e
}

func (s simplifier) lazy(e *tree.Expr, absorbing bool) *tree.Expr {
	switch a, b := e.Args[0], e.Args[1]; {
	case a.IsTruth(absorbing) || b.IsTruth(!absorbing):
		return a
	case a.IsTruth(!absorbing):
		return b
	case b.IsTruth(absorbing):
		return s.decided(e, absorbing)
	}
	return e
}

func (s simplifier) implication(e *tree.Expr) *tree.Expr {
	switch a, b := e.Args[0], e.Args[1]; {
	case a.IsTruth(true):
		return b
	case b.IsTruth(false):
		return negate(a)
	case a.IsTruth(false) || b.IsTruth(true):
		return s.decided(e, true)
	}
	return e
}

func equivalence(e *tree.Expr) *tree.Expr {
	for i, arg := range e.Args {
		switch other := e.Args[1-i]; {
		case arg.IsTruth(true):
			return other
		case arg.IsTruth(false):
			return negate(other)
		}
	}
	return e
}

var opposites = map[tree.Op]tree.Op{
	tree.OpEq: tree.OpNe, tree.OpNe: tree.OpEq, tree.OpLt: tree.OpGe,
	tree.OpGe: tree.OpLt, tree.OpGt: tree.OpLe, tree.OpLe: tree.OpGt,
}

func negate(e *tree.Expr) *tree.Expr {
	switch opposite, isComparison := opposites[e.Op]; {
	case e.Op == tree.OpBool:
		return tree.Truth(e.Int == 0)
	case e.Op == tree.OpNot:
		return e.Args[0]
	case isComparison && !tree.Contains(e, mayBeUndefined): // otherwise both it and its opposite can be false
		out := *e
		out.Op = opposite
		return &out
	}
	return tree.New(tree.OpNot, e)
}

func compare(e *tree.Expr) *tree.Expr {
	if e.Args[0].Op != tree.OpInt || e.Args[1].Op != tree.OpInt {
		return e
	}
	switch a, b := e.Args[0].Int, e.Args[1].Int; {
	case a < b:
		return tree.Truth(e.Op == tree.OpLt || e.Op == tree.OpLe || e.Op == tree.OpNe)
	case a > b:
		return tree.Truth(e.Op == tree.OpGt || e.Op == tree.OpGe || e.Op == tree.OpNe)
	}
	return tree.Truth(e.Op == tree.OpLe || e.Op == tree.OpGe || e.Op == tree.OpEq)
}
