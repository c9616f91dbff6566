package call

import (
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// A number is an integer of a checker. Unlike ESRA's it may be inf or sup, as the greatest and least of nothing are.
type number struct {
	// value is defined just when the number is, and means nothing if the number is infinite.
	value *model.Expr
	// inf and sup are the conditions that it is one of those, or nil for never.
	inf, sup *model.Expr
}

func (w *writer) infinite(n number) *model.Expr { return w.or(n.inf, n.sup) }

func (w *writer) literal(n int64) *model.Expr { return term.Int(n, w.at) }

func (w *writer) integer(op model.Op, args ...*model.Expr) *model.Expr {
	if op == model.OpNeg && args[0].Op == model.OpInt && args[0].Int != tree.Inf {
		return w.literal(-args[0].Int)
	}
	return model.New(op, model.IntType, w.at, args...)
}

func (w *writer) add(a, b *model.Expr) *model.Expr {
	switch {
	case b.Op == model.OpInt && b.Int == 0:
		return a
	case a.Op == model.OpAdd:
		return w.integer(model.OpAdd, append(a.Args[:len(a.Args):len(a.Args)], b)...)
	}
	return w.integer(model.OpAdd, a, b)
}

func (w *writer) indicator(condition *model.Expr) *model.Expr {
	if condition == nil {
		return w.literal(0)
	}
	return w.integer(model.OpIndicator, condition)
}

// unless returns the sum or union of e alone, or of nothing where condition holds. There e may be undefined.
func (w *writer) unless(condition *model.Expr, op model.Op, e *model.Expr) *model.Expr {
	gens, _ := term.Each("once", term.Range(1, 1, w.at))
	return term.Over(op, gens, w.not(condition), e)
}

func (w *writer) number(e *tree.Expr) number {
	switch e.Op {
	case tree.OpInt:
		switch e.Int {
		case tree.Inf:
			return number{value: w.literal(0), inf: term.True(w.at)}
		case tree.Sup:
			return number{value: w.literal(0), sup: term.True(w.at)}
		}
		return number{value: w.literal(e.Int)}
	case tree.OpRef, tree.OpIndex:
		value := w.named(e)
		if value.Type.Kind == model.Bool {
			value = w.indicator(value)
		}
		return number{value: value}
	case tree.OpVal, tree.OpMin, tree.OpMax:
		if e.Args[0].Type.Kind == tree.Var {
			return w.number(e.Args[0])
		}
		member := &tree.Symbol{Name: "v", Type: tree.IntType}
		return w.extreme(e.Op == tree.OpMax, member, e.Args[0], tree.Ref(member))
	case tree.OpMinOver, tree.OpMaxOver:
		return w.extreme(e.Op == tree.OpMaxOver, e.Symbol, e.Args[0], e.Args[1])
	case tree.OpSumOver:
		l := w.bind(e.Symbol, e.Args[0])
		n := w.number(e.Args[1])
		if n.inf != nil && n.sup != nil {
			w.refuse(e, "has a sum whose terms may be both inf and sup")
		}
		return number{l.over(model.OpSum, n.value), l.some(n.inf), l.some(n.sup)}
	case tree.OpCard:
		if e.Args[0].Op == tree.OpRng {
			return number{value: w.length(w.arrays[e.Args[0].Args[0].Symbol])}
		}
		return number{value: w.integer(model.OpCard, w.set(e.Args[0]))}
	case tree.OpB2I:
		return number{value: w.indicator(w.truth(e.Args[0]))}
	case tree.OpNeg:
		n := w.number(e.Args[0])
		return number{w.integer(model.OpNeg, n.value), n.sup, n.inf}
	}
	result := w.number(e.Args[0])
	for _, arg := range e.Args[1:] {
		result = w.combine(e.Op, result, w.number(arg))
	}
	return result
}

// some returns the condition that a condition, which may be nil, holds in some round.
func (l loop) some(condition *model.Expr) *model.Expr {
	if condition == nil {
		return nil
	}
	return l.over(model.OpExists, condition)
}

// extreme returns the least or the greatest value of body.
func (w *writer) extreme(greatest bool, index *tree.Symbol, set, body *tree.Expr) number {
	l := w.bind(index, set)
	n := w.number(body)
	op, neutral, absorbing := model.OpMinOver, n.sup, n.inf
	if greatest {
		op, neutral, absorbing = model.OpMaxOver, n.inf, n.sup
	}
	decided := l.some(absorbing)
	l.filter = w.and(l.filter, w.not(w.both(neutral, w.defined(n.value))))
	// Unlike the negation of exists, this is false for an undefined set, which leaves the value undefined.
	empty := l.over(model.OpForall, w.truth(tree.Truth(false)))
	value := w.unless(empty, model.OpSum, l.over(op, n.value))
	if greatest {
		return number{value, empty, decided}
	}
	return number{value, decided, empty}
}

// combine applies an operator. An infinite operand absorbs the other, and of two the first does.
func (w *writer) combine(op tree.Op, a, b number) number {
	endlessA, endlessB := w.infinite(a), w.infinite(b)
	result := number{w.arithmetic(op, a.value, b.value), a.inf, a.sup}
	switch op {
	case tree.OpAdd:
		result.inf, result.sup = w.or(a.inf, w.both(w.not(a.sup), b.inf)), w.or(a.sup, w.both(w.not(a.inf), b.sup))
		return result
	case tree.OpMul:
		result.inf, result.sup = w.signs(w.or(endlessA, endlessB), a, b)
		return result
	case tree.OpDiv:
		result.inf, result.sup = w.signs(endlessA, a, b)
	}
	if endlessB != nil {
		// Any divisor beyond the dividend leaves the quotient and remainder that an infinite one does.
		beyond := w.add(w.integer(model.OpAbs, a.value), w.add(w.integer(model.OpAbs, b.value), w.literal(1)))
		divisor := w.add(w.unless(endlessB, model.OpSum, b.value), w.unless(w.not(endlessB), model.OpSum, beyond))
		result.value = w.arithmetic(op, a.value, divisor)
	}
	return result
}

// signs splits a condition by whether the product of a and b is negative or positive.
func (w *writer) signs(condition *model.Expr, a, b number) (negative, positive *model.Expr) {
	if condition == nil {
		return nil, nil
	}
	zero := number{value: w.literal(0)}
	both := func(first, second model.Op) *model.Expr {
		return w.and(w.compare(first, a, zero), w.compare(second, b, zero))
	}
	return w.and(condition, w.or(both(model.OpLt, model.OpGt), both(model.OpGt, model.OpLt))),
		w.and(condition, w.or(both(model.OpLt, model.OpLt), both(model.OpGt, model.OpGt)))
}

// arithmetic applies an operator to finite integers. ESRA's division rounds down, so it is given no negative operand.
func (w *writer) arithmetic(op tree.Op, a, b *model.Expr) *model.Expr {
	switch op {
	case tree.OpAdd:
		return w.add(a, b)
	case tree.OpMul:
		return w.integer(model.OpMul, a, b)
	}
	divide, divisor, positive := model.OpDiv, b, b.Op == model.OpInt && b.Int > 0
	if op == tree.OpMod {
		divide = model.OpMod
	}
	if !positive {
		divisor = w.integer(model.OpAbs, b)
	}
	part := func(dividend *model.Expr) *model.Expr {
		return w.integer(divide, w.integer(model.OpMax, dividend, w.literal(0)), divisor)
	}
	result := w.add(part(a), w.integer(model.OpNeg, part(w.integer(model.OpNeg, a))))
	if op == tree.OpMod || positive {
		return result
	}
	sign := w.add(w.indicator(w.test(model.OpGt, b, w.literal(0))), w.integer(model.OpNeg, w.indicator(w.test(model.OpLt, b, w.literal(0)))))
	return w.integer(model.OpMul, result, sign)
}

func (w *writer) compare(op model.Op, a, b number) *model.Expr {
	plain := w.test(op, a.value, b.value)
	endless := w.or(w.infinite(a), w.infinite(b))
	if endless == nil {
		return plain
	}
	if w.infinite(a) == nil || w.infinite(b) == nil {
		less, greater := w.or(a.inf, b.sup), w.or(a.sup, b.inf)
		if op == model.OpEq || op == model.OpGt || op == model.OpGe {
			less = nil
		}
		if op == model.OpEq || op == model.OpLt || op == model.OpLe {
			greater = nil
		}
		return w.or(w.both(w.or(less, greater), w.defined(a.value, b.value)), w.and(w.not(endless), plain))
	}
	rank := func(n number) *model.Expr {
		return w.add(w.indicator(n.sup), w.integer(model.OpNeg, w.indicator(n.inf)))
	}
	return w.test(model.OpIf, endless, w.and(w.defined(a.value, b.value), w.test(op, rank(a), rank(b))), plain)
}
