package call

import (
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

func (w *writer) collection(op model.Op, args ...*model.Expr) *model.Expr {
	return model.New(op, model.SetOf(model.IntType), w.at, args...)
}

func (w *writer) set(e *tree.Expr) *model.Expr {
	switch e.Op {
	case tree.OpRef, tree.OpIndex:
		return w.named(e)
	case tree.OpDom:
		return w.collection(model.OpSet, w.number(e.Args[0]).value)
	case tree.OpRng:
		return w.collection(model.OpRange, w.literal(0), w.add(w.length(w.arrays[e.Args[0].Symbol]), w.literal(-1)))
	case tree.OpRange:
		return w.interval(e)
	case tree.OpSet:
		return w.collection(model.OpSet, each(e.Args, func(member *tree.Expr) *model.Expr {
			n := w.number(member)
			if w.infinite(n) != nil {
				w.refuse(member, "lists a member of a set that may be inf or sup")
			}
			return n.value
		})...)
	case tree.OpUnion, tree.OpInter, tree.OpMinus:
		return w.collection(counterparts[e.Op], each(e.Args, w.set)...)
	case tree.OpFilter:
		l := w.bind(e.Symbol, e)
		return l.over(model.OpComprehension, w.scalars[e.Symbol])
	case tree.OpUnionOver:
		l := w.bind(e.Symbol, e.Args[0])
		return l.over(model.OpUnionOver, w.set(e.Args[1]))
	case tree.OpInterOver:
		w.refuse(e, "has inter(… in …) elsewhere than directly after memberof")
	case tree.OpSumOver:
		w.refuse(e, "has a sum(… in …) of sets")
	}
	return w.pointwise(e)
}

func (w *writer) pointwise(e *tree.Expr) *model.Expr {
	result := w.set(e.Args[0])
	if e.Op == tree.OpNeg {
		gens, v := term.Each("v", result)
		return term.Over(model.OpComprehension, gens, nil, w.integer(model.OpNeg, v[0]))
	}
	for _, arg := range e.Args[1:] {
		operand := w.set(arg)
		gens, v := term.Each("v", result, operand)
		var filter *model.Expr
		if e.Op == tree.OpDiv || e.Op == tree.OpMod {
			filter = w.test(model.OpNe, v[1], w.literal(0))
		}
		result = term.Over(model.OpComprehension, gens, filter, w.arithmetic(e.Op, v[0], v[1]))
		result = term.OnlyIf(w.defined(operand), result)
	}
	return result
}

func (w *writer) interval(e *tree.Expr) *model.Expr {
	lo, hi := w.number(e.Args[0]), w.number(e.Args[1])
	if e.Args[0].Op == tree.OpInt && e.Args[0].Int == tree.Inf {
		lo = number{value: model.Inf(w.at)}
	}
	if e.Args[1].Op == tree.OpInt && e.Args[1].Int == tree.Sup {
		hi = number{value: model.Sup(w.at)}
	}
	if lo.inf != nil || hi.sup != nil {
		w.refuse(e, "has a range that is endless for some arguments only")
	}
	set := w.collection(model.OpRange, lo.value, hi.value)
	if empty := w.or(lo.sup, hi.inf); empty != nil {
		return w.unless(empty, model.OpUnionOver, set)
	}
	return set
}

// member tests the forms of set that may be endless without listing them.
func (w *writer) member(n number, set *tree.Expr) *model.Expr {
	switch {
	case set.Op == tree.OpRange:
		return w.and(w.compare(model.OpLe, w.number(set.Args[0]), n), w.compare(model.OpLe, n, w.number(set.Args[1])))
	case set.Op == tree.OpFilter && w.infinite(n) == nil:
		within := w.member(n, set.Args[0])
		w.scalars[set.Symbol], w.cursors[set.Symbol] = n.value, cursor{}
		return w.and(within, w.truth(set.Args[1]))
	case set.Op == tree.OpInterOver:
		l := w.bind(set.Symbol, set.Args[0])
		return w.and(w.defined(n.value), l.over(model.OpForall, w.member(n, set.Args[1])))
	}
	return w.and(w.not(w.infinite(n)), w.test(model.OpIn, n.value, w.set(set)))
}
