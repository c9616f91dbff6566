package normal

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// foldable bounds the numbers that are regrouped. Near inf and sup arithmetic absorbs, and so order matters.
const foldable = 1 << 31

func isSmall(e *tree.Expr) bool { return e.Op == tree.OpInt && -foldable < e.Int && e.Int < foldable }

func isLarge(e *tree.Expr) bool { return e.Op == tree.OpInt && !isSmall(e) }

// isLiteralSet reports whether e is a range or a list of small numbers.
func isLiteralSet(e *tree.Expr) bool {
	return (e.Op == tree.OpRange || e.Op == tree.OpSet) &&
		!slices.ContainsFunc(e.Args, func(arg *tree.Expr) bool { return !isSmall(arg) })
}

func simplifyInt(e *tree.Expr) *tree.Expr {
	switch e.Op {
	case tree.OpNeg:
		return minus(e.Args[0])
	case tree.OpAdd:
		return sum(e)
	case tree.OpMul:
		return product(e)
	case tree.OpDiv, tree.OpMod:
		return quotient(e)
	case tree.OpB2I:
		if e.Args[0].Op == tree.OpBool {
			return tree.Number(e.Args[0].Int)
		}
	case tree.OpSumOver:
		if e.Args[0].IsEmptySet() {
			return tree.Number(0)
		}
	case tree.OpMin, tree.OpMax, tree.OpCard:
		return measure(e)
	}
	return e
}

func minus(e *tree.Expr) *tree.Expr {
	switch {
	case e.IsNumber(tree.Inf):
		return tree.Number(tree.Sup)
	case e.IsNumber(tree.Sup):
		return tree.Number(tree.Inf)
	case e.Op == tree.OpInt:
		return tree.Number(-e.Int)
	case e.Op == tree.OpNeg:
		return e.Args[0]
	}
	return tree.New(tree.OpNeg, e)
}

// sum gathers the numbers into one: last, unless going first spares a leading minus sign.
func sum(e *tree.Expr) *tree.Expr {
	if slices.ContainsFunc(e.Args, isLarge) {
		return e
	}
	var total int64
	var terms []*tree.Expr
	for _, arg := range e.Args {
		if arg.Op == tree.OpInt {
			total += arg.Int
		} else {
			terms = append(terms, arg)
		}
	}
	switch {
	case total > 0 && len(terms) > 0 && terms[0].Op == tree.OpNeg:
		terms = slices.Insert(terms, 0, tree.Number(total))
	case total != 0:
		terms = append(terms, tree.Number(total))
	}
	return withArgs(e, terms)
}

// product gathers the numbers into a first factor. A zero stays, as the others may be undefined or infinite.
func product(e *tree.Expr) *tree.Expr {
	total := tree.Number(1)
	var factors []*tree.Expr
	for _, arg := range e.Args {
		switch {
		case arg.Op != tree.OpInt:
			factors = append(factors, arg)
		case isLarge(arg) || isLarge(total):
			return e
		default:
			total = tree.Number(total.Int * arg.Int)
		}
	}
	if total.Int != 1 {
		factors = slices.Insert(factors, 0, total)
	}
	return withArgs(e, factors)
}

func quotient(e *tree.Expr) *tree.Expr {
	switch a, b := e.Args[0], e.Args[1]; {
	case e.Op == tree.OpDiv && b.IsNumber(1):
		return a
	case !isSmall(a) || !isSmall(b) || b.Int == 0:
		return e
	case e.Op == tree.OpDiv:
		return tree.Number(a.Int / b.Int)
	default:
		return tree.Number(a.Int % b.Int)
	}
}

// measure folds min, max and card of a literal set, which simplifySet has put in order.
func measure(e *tree.Expr) *tree.Expr {
	set := e.Args[0]
	switch {
	case !isLiteralSet(set):
		return e
	case e.Op == tree.OpCard && set.Op == tree.OpRange:
		return tree.Number(set.Args[1].Int - set.Args[0].Int + 1)
	case e.Op == tree.OpCard:
		return tree.Number(int64(len(set.Args)))
	case set.IsEmptySet() && e.Op == tree.OpMin:
		return tree.Number(tree.Sup)
	case set.IsEmptySet():
		return tree.Number(tree.Inf)
	case e.Op == tree.OpMin:
		return set.Args[0]
	}
	return set.Args[len(set.Args)-1]
}

func membership(e *tree.Expr) *tree.Expr {
	switch n, set := e.Args[0], e.Args[1]; {
	case !isSmall(n):
	case set.Op == tree.OpRange && set.Args[0].Op == tree.OpInt && set.Args[1].Op == tree.OpInt:
		return tree.Truth(set.Args[0].Int <= n.Int && n.Int <= set.Args[1].Int)
	case isLiteralSet(set):
		return tree.Truth(slices.ContainsFunc(set.Args, func(arg *tree.Expr) bool { return arg.Int == n.Int }))
	}
	return e
}

func simplifySet(e *tree.Expr) *tree.Expr {
	switch {
	case e.Op == tree.OpUnion:
		return without(e, (*tree.Expr).IsEmptySet)
	case e.Op == tree.OpInter:
		return without(e, (*tree.Expr).IsUniverse)
	case e.Op == tree.OpMinus && e.Args[1].IsEmptySet(),
		e.Op == tree.OpFilter && (e.Args[1].IsTruth(true) || e.Args[0].IsEmptySet()):
		return e.Args[0]
	case e.Op == tree.OpNeg && e.Args[0].Op == tree.OpNeg:
		return e.Args[0].Args[0]
	case !isLiteralSet(e):
		return e
	case e.Op == tree.OpSet:
		out := *e
		out.Args = slices.SortedFunc(slices.Values(e.Args), func(a, b *tree.Expr) int { return cmp.Compare(a.Int, b.Int) })
		out.Args = slices.CompactFunc(out.Args, tree.Equal)
		return &out
	case e.Args[0].Int > e.Args[1].Int:
		return tree.New(tree.OpSet)
	}
	return e
}
