package bup

import (
	"math"

	"github.com/esra-lang/esra/pkg/internal/lang/bup/check"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/syntax"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/term"
)

// A scalar computes a single value of any type, in the form that an array's cell has.
type scalar func(*frame) int64

func constant(value int64) scalar { return func(*frame) int64 { return value } }

func bit(holds bool) int64 {
	if holds {
		return 1
	}
	return 0
}

// An operand is a scalar that reads a slot of the frame without a call.
type operand struct {
	compute scalar
	slot    int
}

func (o *operand) get(f *frame) int64 {
	if o.compute == nil {
		return f.scalars[o.slot]
	}
	return o.compute(f)
}

func (r *run) operand(e *check.Expr) operand {
	if e.Op == check.Name && e.Symbol.Owner == nil {
		return operand{slot: e.Symbol.Slot}
	}
	return operand{compute: r.scalar(e)}
}

func compileAll[From, To any](all []From, compile func(From) To) []To {
	compiled := make([]To, len(all))
	for i, one := range all {
		compiled[i] = compile(one)
	}
	return compiled
}

func (r *run) scalar(e *check.Expr) scalar {
	if e.Type.Base == check.String && (e.Op == check.Literal || e.Op == check.Join || e.Op == check.Convert) {
		return r.keepString(e)
	}
	switch e.Op {
	case check.Constant:
		return constant(e.Value)
	case check.Name:
		return r.scalarName(e.Symbol)
	case check.Index:
		return r.cell(e)
	case check.Field:
		row, column := r.scalar(e.Args[0]), r.column(e.Symbol)
		return func(f *frame) int64 { return column.scalars[row(f)] }
	case check.Convert:
		value, change := r.scalar(e.Args[0]), r.conversion(e)
		if change == nil {
			return value
		}
		return func(f *frame) int64 { return change(value(f)) }
	case check.Conditional:
		return choose(r.scalar(e.Args[0]), r.scalar(e.Args[1]), r.scalar(e.Args[2]))
	case check.Arithmetic:
		return r.arithmetic(e)
	case check.AndAlso, check.OrElse:
		return shortCircuit(compileAll(e.Args, r.scalar), e.Op == check.OrElse)
	case check.Size:
		list := r.list(e.Args[0])
		return func(f *frame) int64 { return list(f).size }
	case check.Member:
		return r.membership(e)
	case check.Aggregate:
		return r.aggregate(e)
	}
	return r.connective(e)
}

func (r *run) scalarName(symbol *check.Symbol) scalar {
	if symbol.Owner == nil {
		slot := symbol.Slot
		return func(f *frame) int64 { return f.scalars[slot] }
	}
	column := r.column(symbol)
	if symbol.Owner == r.program.Viewpoint {
		return constant(column.scalars[0])
	}
	// A field's bare name stands only in a later field's size, while its instance is the newest.
	return func(*frame) int64 { return column.scalars[len(column.scalars)-1] }
}

// conversion returns what a Convert does to a cell, or nil if it does nothing.
func (r *run) conversion(e *check.Expr) func(int64) int64 {
	switch from := e.Args[0].Type.Base; {
	case from == check.Formula:
		return func(t int64) int64 { return bit(r.solution.Holds(term.Term(t))) }
	case from == check.Bool && e.Type.Base == check.Formula:
		return func(holds int64) int64 { return (2*holds - 1) * int64(term.True) }
	}
	return nil
}

func choose[T any](condition scalar, yes, no func(*frame) T) func(*frame) T {
	return func(f *frame) T {
		if condition(f) != 0 {
			return yes(f)
		}
		return no(f)
	}
}

// shortCircuit stops at the first condition that is decisive: true for `or`, false for `and`.
func shortCircuit(conditions []scalar, decisive bool) scalar {
	return func(f *frame) int64 {
		for _, condition := range conditions {
			if condition(f) != 0 == decisive {
				return bit(decisive)
			}
		}
		return bit(!decisive)
	}
}

type operator uint8

const (
	plus operator = iota
	minus
	times
	quotient
	remainder
	equal
	unequal
	less
	atMost
	greater
	atLeast
)

var operators = map[string]operator{
	"+": plus, "-": minus, "*": times, "/": quotient, "%": remainder,
	"==": equal, "!=": unequal, "<": less, "<=": atMost, ">": greater, ">=": atLeast,
}

// apply returns p o q, and whether that is defined and fits in 64 bits.
func (o operator) apply(p, q int64) (int64, bool) {
	switch o {
	case plus:
		return p + q, (p+q > p) == (q > 0)
	case minus:
		return p - q, (p-q < p) == (q > 0)
	case times:
		small := p == int64(int32(p)) && q == int64(int32(q))
		return p * q, small || q == 0 || p*q/q == p && (p != math.MinInt64 || q != -1)
	case quotient:
		if q == 0 {
			return 0, false
		}
		return p / q, p != math.MinInt64 || q != -1
	case remainder:
		if q == 0 {
			return 0, false
		}
		return p % q, true
	case equal:
		return bit(p == q), true
	case unequal:
		return bit(p != q), true
	case less:
		return bit(p < q), true
	case atMost:
		return bit(p <= q), true
	case greater:
		return bit(p > q), true
	}
	return bit(p >= q), true
}

func (r *run) arithmetic(e *check.Expr) scalar {
	type step struct {
		operand
		operator
	}
	first, steps := r.operand(e.Args[0]), make([]step, len(e.Operators))
	for i, word := range e.Operators {
		steps[i] = step{r.operand(e.Args[i+1]), operators[word.Text]}
	}
	return func(f *frame) int64 {
		p := first.get(f)
		for i := range steps {
			q := steps[i].get(f)
			result, ok := steps[i].apply(p, q)
			if !ok && q == 0 {
				f.fail(e.Site, "division by zero: %d %s 0", p, e.Operators[i].Text)
			} else if !ok {
				f.fail(e.Site, "overflow: %d %s %d does not fit in 64 bits", p, e.Operators[i].Text, q)
			}
			p = result
		}
		return p
	}
}

func (r *run) aggregate(e *check.Expr) scalar {
	switch e.Text {
	case "land":
		all := r.stream(e.Args[0], func(_ *frame, holds int64) bool { return holds != 0 })
		return func(f *frame) int64 { return bit(all(f)) }
	case "lor":
		none := r.stream(e.Args[0], func(_ *frame, holds int64) bool { return holds == 0 })
		return func(f *frame) int64 { return bit(!none(f)) }
	case "sum":
		return r.sum(e)
	}
	// No expression calls a predicate, so none is entered twice at once, and each can keep its own state.
	var best int64
	var found bool
	greatest := e.Text == "max"
	search := r.stream(e.Args[0], func(_ *frame, value int64) bool {
		if !found || value > best == greatest {
			best, found = value, true
		}
		return true
	})
	return func(f *frame) int64 {
		found = false
		if search(f); !found {
			f.fail(e.Site, "%s is empty, so it has no %s", syntax.Brief(e.Args[0].Span), e.Text)
		}
		return best
	}
}

func (r *run) sum(e *check.Expr) scalar {
	var total int64
	add := r.stream(e.Args[0], func(_ *frame, value int64) (fits bool) {
		total, fits = plus.apply(total, value)
		return fits
	})
	return func(f *frame) int64 {
		if total = 0; !add(f) {
			f.fail(e.Site, "overflow: this sum does not fit in 64 bits")
		}
		return total
	}
}
