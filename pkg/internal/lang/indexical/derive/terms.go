package derive

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// These constructors fold what the derivation would otherwise write out, so that a branch that can never run
// is not generated.

var zero, one = tree.Number(0), tree.Number(1)

// small reports whether e is a literal on which no sum or product of two can overflow.
func small(e *expr) bool { return e.Op == tree.OpInt && -1<<31 < e.Int && e.Int < 1<<31 }

func mapped(es []*expr, f func(*expr) *expr) []*expr {
	out := make([]*expr, len(es))
	for i, e := range es {
		out[i] = f(e)
	}
	return out
}

func without(es []*expr, i int) []*expr { return slices.Concat(es[:i], es[i+1:]) }

// flat lists the operands of a chain of op.
func flat(op tree.Op, es ...*expr) []*expr {
	var out []*expr
	for _, e := range es {
		if e.Op == op {
			out = append(out, flat(op, e.Args...)...)
		} else {
			out = append(out, e)
		}
	}
	return out
}

// neg passes on nil, which as a bound means none.
func neg(e *expr) *expr {
	switch {
	case e == nil:
		return nil
	case small(e):
		return tree.Number(-e.Int)
	case e.Op == tree.OpNeg:
		return e.Args[0]
	case e.Op == tree.OpAdd && !mayBeInfinite(e):
		return add(mapped(e.Args, neg)...)
	}
	return tree.New(tree.OpNeg, e)
}

// add is nil if any term is.
func add(terms ...*expr) *expr {
	if slices.Contains(terms, nil) {
		return nil
	}
	var out []*expr
	var literal int64
	for _, term := range flat(tree.OpAdd, terms...) {
		if small(term) {
			literal += term.Int
		} else {
			out = append(out, term)
		}
	}
	if literal != 0 {
		out = append(out, tree.Number(literal))
	}
	return tree.New(tree.OpAdd, out...)
}

func mul(a, b *expr) *expr {
	switch {
	case small(a) && small(b):
		return tree.Number(a.Int * b.Int)
	case a.IsNumber(1):
		return b
	case b.IsNumber(1):
		return a
	}
	return tree.New(tree.OpMul, a, b)
}

func quotient(a, b *expr) *expr { return tree.New(tree.OpDiv, a, b) }

// floorDiv and ceilDiv need a positive divisor.
func floorDiv(a, b *expr) *expr {
	if b.IsNumber(1) {
		return a
	}
	return add(quotient(a, b), neg(b2i(less(tree.New(tree.OpMod, a, b), zero))))
}

func ceilDiv(a, b *expr) *expr {
	if b.IsNumber(1) {
		return a
	}
	return add(quotient(a, b), b2i(less(zero, tree.New(tree.OpMod, a, b))))
}

func b2i(p *expr) *expr {
	if p.Op == tree.OpBool {
		return tree.Number(p.Int)
	}
	return tree.New(tree.OpB2I, p)
}

// extreme takes the OpMin or OpMax of some integers.
func extreme(op tree.Op, es ...*expr) *expr {
	if es = distinct(es); len(es) == 1 {
		return es[0]
	}
	return tree.New(op, setOf(es...))
}

func distinct(es []*expr) []*expr {
	var out []*expr
	for _, e := range es {
		if !slices.ContainsFunc(out, func(seen *expr) bool { return tree.Equal(seen, e) }) {
			out = append(out, e)
		}
	}
	return out
}

func setOf(es ...*expr) *expr  { return tree.New(tree.OpSet, es...) }
func inter(a, b *expr) *expr   { return tree.New(tree.OpInter, a, b) }
func minus(a, b *expr) *expr   { return tree.New(tree.OpMinus, a, b) }
func isEmpty(set *expr) *expr  { return tree.New(tree.OpSetEq, set, setOf()) }
func member(e, in *expr) *expr { return tree.New(tree.OpMember, e, in) }

// interval takes nil for an open end.
func interval(low, high *expr) *expr {
	if low == nil {
		low = tree.Number(tree.Inf)
	}
	if high == nil {
		high = tree.Number(tree.Sup)
	}
	return tree.New(tree.OpRange, low, high)
}

func less(a, b *expr) *expr {
	if a.Op == tree.OpInt && b.Op == tree.OpInt {
		return tree.Truth(a.Int < b.Int)
	}
	return tree.New(tree.OpLt, a, b)
}

func atMost(a, b *expr) *expr { return not(less(b, a)) }

func equal(a, b *expr) *expr {
	if a.Op == tree.OpInt && b.Op == tree.OpInt || a == b {
		return tree.Truth(a.Int == b.Int)
	}
	return tree.New(tree.OpEq, a, b)
}

// positive writes 0 < e with the subtracted terms on the left.
func positive(e *expr) *expr {
	var left, right []*expr
	for _, term := range flat(tree.OpAdd, e) {
		if term.Op == tree.OpNeg || small(term) && term.Int < 0 {
			left = append(left, neg(term))
		} else {
			right = append(right, term)
		}
	}
	return less(add(left...), add(right...))
}

func and(ps ...*expr) *expr { return connect(tree.OpAnd, ps...) }
func or(ps ...*expr) *expr  { return connect(tree.OpOr, ps...) }

// connect joins formulas by OpAnd, OpOr, OpAndThen or OpOrElse.
func connect(op tree.Op, ps ...*expr) *expr {
	neutral := op == tree.OpAnd || op == tree.OpAndThen
	if op.Nary() {
		ps = flat(op, ps...)
	}
	var kept []*expr
	for _, p := range ps {
		if p.IsTruth(!neutral) {
			return p
		}
		if !p.IsTruth(neutral) {
			kept = append(kept, p)
		}
	}
	if len(kept) == 0 {
		return tree.Truth(neutral)
	}
	if op.Nary() {
		return tree.New(op, kept...)
	}
	out := kept[len(kept)-1]
	for _, p := range slices.Backward(kept[:len(kept)-1]) {
		out = tree.New(op, p, out)
	}
	return out
}

func every(index *tree.Symbol, set, p *expr) *expr {
	if p.IsTruth(true) {
		return p
	}
	return tree.Over(tree.OpAndOver, index, set, p)
}

var duals = map[tree.Op]tree.Op{
	tree.OpAnd: tree.OpOr, tree.OpOr: tree.OpAnd, tree.OpAndThen: tree.OpOrElse, tree.OpOrElse: tree.OpAndThen,
	tree.OpAndOver: tree.OpOrOver, tree.OpOrOver: tree.OpAndOver,
	tree.OpEq: tree.OpNe, tree.OpNe: tree.OpEq, tree.OpLt: tree.OpLe, tree.OpLe: tree.OpLt,
	tree.OpMin: tree.OpMax, tree.OpMax: tree.OpMin, tree.OpMinOver: tree.OpMaxOver, tree.OpMaxOver: tree.OpMinOver,
}

// not pushes a negation inwards. It is right only where p's terms are defined.
func not(p *expr) *expr {
	switch p.Op {
	case tree.OpBool:
		return tree.Truth(p.Int == 0)
	case tree.OpNot:
		return p.Args[0]
	case tree.OpAnd, tree.OpOr, tree.OpAndThen, tree.OpOrElse:
		return connect(duals[p.Op], mapped(p.Args, not)...)
	case tree.OpAndOver, tree.OpOrOver:
		return tree.Over(duals[p.Op], p.Symbol, p.Args[0], not(p.Args[1]))
	case tree.OpEq, tree.OpNe, tree.OpLt, tree.OpLe:
		out := *p
		out.Op = duals[p.Op]
		if p.Op == tree.OpLt || p.Op == tree.OpLe {
			out.Args = []*expr{p.Args[1], p.Args[0]}
		}
		return &out
	case tree.OpIff:
		return tree.New(tree.OpIff, p.Args[0], not(p.Args[1]))
	}
	return tree.New(tree.OpNot, p)
}

// mayBeInfinite reports whether the integer e could be inf or sup, short of overflow.
func mayBeInfinite(e *expr) bool {
	switch e.Op {
	case tree.OpInt:
		return e.Int == tree.Inf || e.Int == tree.Sup
	case tree.OpMinOver, tree.OpMaxOver:
		return true
	case tree.OpMin, tree.OpMax:
		of := e.Args[0]
		return of.Type.Kind == tree.Set &&
			(of.Op != tree.OpSet || len(of.Args) == 0 || slices.ContainsFunc(of.Args, mayBeInfinite))
	case tree.OpCard:
		return tree.Contains(e.Args[0], func(part *expr) bool { return part.Type == tree.IntType && mayBeInfinite(part) })
	case tree.OpSumOver:
		return mayBeInfinite(e.Args[1])
	case tree.OpNeg, tree.OpAdd, tree.OpMul, tree.OpDiv, tree.OpMod:
		return slices.ContainsFunc(e.Args, mayBeInfinite)
	}
	return false
}

func narrow(variable, set *expr) []*instr {
	return []*instr{{Action: tree.Narrow, Span: variable.Span, Var: variable, Expr: set}}
}

func when(p *expr, body []*instr) []*instr {
	switch {
	case len(body) == 0 || p.IsTruth(false):
		return nil
	case p.IsTruth(true):
		return body
	}
	return []*instr{{Action: tree.When, Span: p.Span, Expr: p, Body: body}}
}

func failIf(p *expr) []*instr { return when(p, []*instr{{Action: tree.Fail}}) }

func forall(index *tree.Symbol, set *expr, body []*instr) []*instr {
	if len(body) == 0 {
		return nil
	}
	return []*instr{{Action: tree.Forall, Span: index.Span, Symbol: index, Expr: set, Body: body}}
}
