package gecode

import (
	"fmt"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// sum translates a sum of integers as a hoisted total. One that leaves out an index is that total less one term,
// and a conjunction or disjunction that does is a count. It reports false for anything else.
func (f *function) sum(e *tree.Expr) (string, bool) {
	if e.Op == tree.OpAndOver || e.Op == tree.OpOrOver {
		if _, left := leaveOut(e); left == nil {
			return "", false
		}
		counted, test := e.Args[1], " > 0)"
		if e.Op == tree.OpAndOver {
			counted, test = tree.New(tree.OpNot, counted), " == 0)"
		}
		return "(" + f.expr(tree.Over(tree.OpSumOver, e.Symbol, e.Args[0], tree.New(tree.OpB2I, counted))) + test, true
	}
	if e.Op != tree.OpSumOver || e.Type.Kind != tree.Int {
		return "", false
	}
	total, left := leaveOut(e)
	name := f.hoist(total, "Sum", func() string {
		ofSet, _ := f.reads(total.Args[0], nil)
		whole, elements := f.reads(total.Args[1], total.Symbol)
		terms := total
		if term := total.Args[1]; term.Op == tree.OpB2I {
			// The runtime counts Booleans faster than it adds integers.
			terms = tree.Over(total.Op, total.Symbol, total.Args[0], term.Args[0])
		}
		return fmt.Sprintf("%#x, %#x, [&] { return %s; }, %s", whole|ofSet, elements, f.domain(total.Args[0]), f.lambda(terms))
	})
	if left == nil {
		return name + "()", true
	}
	return name + ".without(" + f.expr(left) + ")", true
}

// leaveOut splits a loop over {k in S : k != i} or S minus {i} into the loop over S, and i.
// For any other loop it returns that and nil.
func leaveOut(loop *tree.Expr) (whole, left *tree.Expr) {
	set := loop.Args[0]
	over := func(s *tree.Expr) *tree.Expr { return tree.Over(loop.Op, loop.Symbol, s, loop.Args[1]) }
	if set.Op == tree.OpMinus && isSingleton(set.Args[1]) {
		return over(set.Args[0]), set.Args[1].Args[0]
	}
	if set.Op != tree.OpFilter {
		return loop, nil
	}
	conditions := set.Args[1:]
	if conditions[0].Op == tree.OpAnd {
		conditions = conditions[0].Args
	}
	for i, condition := range conditions {
		if left = excluded(condition, set.Symbol); left == nil {
			continue
		}
		rest := set.Args[0]
		for _, other := range slices.Concat(conditions[:i], conditions[i+1:]) {
			rest = tree.Over(tree.OpFilter, set.Symbol, rest, other)
		}
		return over(rest), left
	}
	return loop, nil
}

func isSingleton(e *tree.Expr) bool { return e.Op == tree.OpSet && len(e.Args) == 1 }

// excluded is i if the condition says k != i, for a name or number i, and otherwise nil.
func excluded(condition *tree.Expr, k *tree.Symbol) *tree.Expr {
	if condition.Op != tree.OpNe {
		return nil
	}
	for side, arg := range condition.Args {
		if other := condition.Args[1-side]; refers(arg, k) && len(other.Args) == 0 && !refers(other, k) {
			return other
		}
	}
	return nil
}

// gate gives a condition, free of the loop's index i, without which the body does nothing; or nil if it finds none.
// It lets a counting propagator skip its loop while the count has slack.
func gate(body []*tree.Instr, i *tree.Symbol) *tree.Expr {
	var gates []*tree.Expr
	for _, in := range body {
		var g *tree.Expr
		switch in.Action {
		case tree.When, tree.Once:
			if g = necessary(in.Expr, i); g == nil {
				g = gate(in.Body, i)
			}
		case tree.Block:
			g = gate(in.Body, i)
		}
		if g == nil {
			return nil
		}
		gates = append(gates, g)
	}
	return tree.New(tree.OpOr, gates...)
}

// necessary gives a consequence of the condition that is free of i, or nil.
func necessary(condition *tree.Expr, i *tree.Symbol) *tree.Expr {
	if !tree.Mentions(condition, i) {
		return condition
	}
	switch op := condition.Op; op {
	case tree.OpAnd, tree.OpAndThen, tree.OpOr, tree.OpOrElse:
		var parts []*tree.Expr
		for _, arg := range condition.Args {
			if part := necessary(arg, i); part != nil {
				parts = append(parts, part)
			} else if op == tree.OpOr || op == tree.OpOrElse {
				return nil
			}
		}
		if len(parts) > 1 {
			return tree.New(op, parts...)
		}
		if len(parts) == 1 {
			return parts[0]
		}
	case tree.OpLt, tree.OpLe, tree.OpGt, tree.OpGe:
		greater := op == tree.OpGt || op == tree.OpGe
		if a, b := bound(condition.Args[0], i, greater), bound(condition.Args[1], i, !greater); a != nil && b != nil {
			return tree.New(op, a, b)
		}
	}
	return nil
}

// bound gives an upper or lower bound of e that is free of i, or nil.
func bound(e *tree.Expr, i *tree.Symbol, upper bool) *tree.Expr {
	if !tree.Mentions(e, i) {
		return e
	}
	switch e.Op {
	case tree.OpB2I:
		if upper {
			return tree.Number(1)
		}
		return tree.Number(0)
	case tree.OpNeg, tree.OpAdd:
		args := make([]*tree.Expr, len(e.Args))
		for k, arg := range e.Args {
			if args[k] = bound(arg, i, upper == (e.Op == tree.OpAdd)); args[k] == nil {
				return nil
			}
		}
		return tree.New(e.Op, args...)
	case tree.OpSumOver:
		total, _ := leaveOut(e)
		if tree.Mentions(total, i) || total.Args[1].Op != tree.OpB2I {
			return nil
		}
		if upper {
			return total
		}
		return tree.New(tree.OpAdd, total, tree.Number(-1))
	}
	return nil
}
