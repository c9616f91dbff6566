package bup

import (
	"math"

	"github.com/esra-lang/esra/pkg/internal/lang/bup/check"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/term"
)

// connective compiles an operation on formulas. Every operand is worked out, even if a constant decides.
func (r *run) connective(e *check.Expr) scalar {
	terms := &r.terms
	switch e.Op {
	case check.Not:
		inner := r.scalar(e.Args[0])
		return func(f *frame) int64 { return -inner(f) }
	case check.Implication:
		return r.implication(e)
	case check.Count:
		return r.cardinality(e)
	}
	join := terms.All
	if e.Op == check.Or {
		join = terms.Any
	}
	if e.Args[0].Type.Rank > 0 {
		push := r.push(e.Args[0])
		return func(f *frame) int64 {
			from := terms.Open()
			push(f)
			return int64(join(from))
		}
	}
	operands := compileAll(e.Args, r.scalar)
	return func(f *frame) int64 {
		from := terms.Open()
		for _, operand := range operands {
			terms.Push(term.Term(operand(f)))
		}
		return int64(join(from))
	}
}

// push compiles the pushing of every cell of a list of formulas.
func (r *run) push(list *check.Expr) func(*frame) bool {
	return r.stream(list, func(f *frame, t int64) bool {
		r.terms.Push(term.Term(t))
		f.afford(list.Site, int64(r.terms.Open()))
		return true
	})
}

func (r *run) implication(e *check.Expr) scalar {
	terms, operands := &r.terms, compileAll(e.Args, r.scalar)
	return func(f *frame) int64 {
		p := term.Term(operands[0](f))
		for i := range e.Operators {
			switch q := term.Term(operands[i+1](f)); e.Operators[i].Text {
			case "->":
				p = terms.Or(-p, q)
			case "<-":
				p = terms.Or(p, -q)
			default:
				p = terms.Iff(p, q)
			}
		}
		return int64(p)
	}
}

func (r *run) cardinality(e *check.Expr) scalar {
	push, bound := r.push(e.Args[0]), r.scalar(e.Args[1])
	return func(f *frame) int64 {
		from := r.terms.Open()
		push(f)
		least := bound(f)
		most := least
		switch e.Text {
		case "AMK":
			least = 0
		case "ALK":
			most = math.MaxInt64
		}
		return int64(r.terms.Count(from, least, most))
	}
}
