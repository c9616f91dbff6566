package derive

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// A trend says how a value may move as the store shrinks. A set rises by growing, and a Boolean by becoming true.
type trend uint8

const (
	steady trend = 0
	rises  trend = 1
	falls  trend = 2
	either       = rises | falls
)

func (t trend) reversed() trend { return t&rises<<1 | t&falls>>1 }

// unlessSteady is the trend of a function that is not known to be monotonic in an operand of trend t.
func (t trend) unlessSteady() trend { return t | t.reversed() }

func (d *deriver) monotonic(body []*instr) bool {
	return !slices.ContainsFunc(body, func(in *instr) bool {
		switch in.Action {
		case tree.Narrow:
			return d.trend(in.Var) != steady || d.trend(in.Expr)&rises != 0
		case tree.When, tree.Once, tree.Forall:
			return d.trend(in.Expr)&falls != 0 || !d.monotonic(in.Body)
		}
		return !d.monotonic(in.Body)
	})
}

func (d *deriver) trend(e *expr) trend {
	if len(e.Args) == 0 {
		return steady
	}
	of := make([]trend, len(e.Args))
	all := steady
	for i, arg := range e.Args {
		of[i] = d.trend(arg)
		all |= of[i]
	}
	switch e.Op {
	case tree.OpDom:
		return falls | all.unlessSteady()
	case tree.OpMin, tree.OpMax:
		return d.extremeTrend(e, all)
	case tree.OpNeg, tree.OpAdd, tree.OpMul, tree.OpDiv:
		if e.Type.Kind == tree.Set {
			return all
		}
		return arithmeticTrend(e, of, all)
	case tree.OpMod:
		if e.Type.Kind == tree.Set {
			return all
		}
	case tree.OpB2I, tree.OpCard, tree.OpUnion, tree.OpInter, tree.OpAnd, tree.OpOr:
		return all
	case tree.OpAndThen, tree.OpOrElse:
		return all | d.exposure(e, of[0])
	case tree.OpNot:
		return all.reversed()
	case tree.OpRange, tree.OpLt, tree.OpLe, tree.OpSubset, tree.OpImplies:
		return of[0].reversed() | of[1]
	case tree.OpGt, tree.OpGe, tree.OpMinus:
		return of[0] | of[1].reversed()
	case tree.OpMember:
		return of[0].unlessSteady() | of[1]
	case tree.OpEq, tree.OpNe, tree.OpSetEq:
		return d.equalityTrend(e, all)
	}
	if e.Op.Binds() {
		return d.loopTrend(e, of[0], of[1])
	}
	return all.unlessSteady()
}

func (d *deriver) extremeTrend(e *expr, operand trend) trend {
	set := e.Args[0]
	switch {
	case set.Type.Kind == tree.Var:
		operand = falls | operand.unlessSteady()
	case set.Op == tree.OpSet && operand != steady:
		items := steady
		for _, item := range set.Args {
			items |= d.trend(item)
		}
		return items
	}
	if e.Op == tree.OpMin {
		return operand.reversed()
	}
	return operand
}

func arithmeticTrend(e *expr, of []trend, all trend) trend {
	switch e.Op {
	case tree.OpNeg:
		return all.reversed()
	case tree.OpAdd:
		return all
	}
	if e.Op == tree.OpDiv && of[1] != steady {
		return either
	}
	// A product or quotient follows its one moving operand if the others have a known sign.
	moving := slices.IndexFunc(of, func(t trend) bool { return t != steady })
	for i, arg := range e.Args {
		switch {
		case i == moving:
		case arg.Op == tree.OpInt && arg.Int < 0:
			all = all.reversed()
		case of[i] != steady || !nonNegative(arg):
			return all.unlessSteady()
		}
	}
	return all
}

func nonNegative(e *expr) bool {
	return e.Op == tree.OpB2I || e.Op == tree.OpCard || e.Op == tree.OpInt && e.Int >= 0
}

// equalityTrend knows the tests that a variable is fixed and that a set is empty.
func (d *deriver) equalityTrend(e *expr, all trend) trend {
	x := fixedBy(e)
	switch {
	case e.Op == tree.OpSetEq && slices.ContainsFunc(e.Args, (*expr).IsEmptySet):
		return all.reversed()
	case x == nil || d.trend(x) != steady:
		return all.unlessSteady()
	case e.Op == tree.OpNe:
		return falls
	}
	return rises
}

// fixedBy gives X if e compares min(X) with max(X), or card(dom(X)) with 1, by == or !=; otherwise nil.
func fixedBy(e *expr) *expr {
	if e.Op != tree.OpEq && e.Op != tree.OpNe {
		return nil
	}
	for i, a := range e.Args {
		b := e.Args[1-i]
		if a.Op == tree.OpMin && b.Op == tree.OpMax && a.Args[0].Type.Kind == tree.Var && tree.Equal(a.Args[0], b.Args[0]) {
			return a.Args[0]
		}
		if a.Op == tree.OpCard && a.Args[0].Op == tree.OpDom && b.IsNumber(1) {
			return a.Args[0].Args[0]
		}
	}
	return nil
}

// exposure is either if a lazy connective may come to read an operand that makes its instruction wait.
func (d *deriver) exposure(e *expr, first trend) trend {
	opens, test, chain := rises, tree.OpEq, tree.OpAnd
	if e.Op == tree.OpOrElse {
		opens, test, chain = falls, tree.OpNe, tree.OpOr
	}
	var fixed []*expr
	for _, guard := range flat(chain, e.Args[0]) {
		if x := fixedBy(guard); x != nil && guard.Op == test {
			fixed = append(fixed, x)
		}
	}
	if first&opens != 0 && waits(e.Args[1], fixed) {
		return either
	}
	return steady
}

// waits reports whether e reads the value of a variable other than those known to be fixed.
func waits(e *expr, fixed []*expr) bool {
	return tree.Contains(e, func(part *expr) bool {
		return part.Op == tree.OpVal && !slices.ContainsFunc(fixed, func(x *expr) bool { return tree.Equal(x, part.Args[0]) })
	})
}

func (d *deriver) loopTrend(e *expr, set, body trend) trend {
	if set&rises != 0 && (waits(e.Args[1], nil) || d.partial(e.Args[1])) {
		return either
	}
	switch e.Op {
	case tree.OpMinOver, tree.OpAndOver, tree.OpInterOver:
		return set.reversed() | body
	case tree.OpSumOver:
		if !nonNegative(e.Args[1]) {
			return set.unlessSteady() | body
		}
	}
	return set | body
}
