// Package smt writes a formula as an SMT-LIB 2 script in the logic QF_LIA. Only an objective goes beyond
// the standard, with Z3's commands minimize and maximize.
package smt

import (
	"bufio"
	"io"
	"math"
	"slices"
	"strconv"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// MaxTotal is the greatest total weight of a sum: the format sets no limit.
const MaxTotal = math.MaxInt64

// Write writes f as a script that solves it and prints the model.
func Write(w io.Writer, f *dimacs.Formula) error {
	out := writer{bufio.NewWriterSize(w, 1<<16)}
	for _, text := range f.Header {
		out.comment(text)
	}
	if suitsFiniteDomains(f) {
		out.text("(set-option :tactic.default_tactic qffd)\n")
	}
	out.text("(set-option :produce-models true)\n(set-logic QF_LIA)\n")
	for v := 1; v <= f.Vars && !out.failed(); v++ {
		out.text("(declare-const ")
		out.literal(dimacs.Lit(v))
		out.text(" Bool)\n")
	}
	for s := range f.Statements {
		if out.failed() {
			break
		}
		if s.Comment != nil {
			out.comment(s.Comment.Text)
			continue
		}
		if out.text("(assert "); s.Sum != nil {
			out.sum(s.Sum)
		} else {
			out.clause(s.Clause)
		}
		out.text(")\n")
	}
	if f.Optimize {
		out.objective(f)
		out.text("(check-sat)\n(get-value (objective))\n(get-model)\n")
	} else {
		out.text("(check-sat)\n(get-model)\n")
	}
	return out.Flush()
}

// suitsFiniteDomains reports whether to ask for Z3's SAT core, which has sums of up to 32 bits. Left to
// itself, Z3 counts by the simplex method, unless it optimises.
func suitsFiniteDomains(f *dimacs.Formula) bool {
	return !f.Optimize && len(f.Sums) > 0 && !slices.ContainsFunc(f.Sums, func(s dimacs.Sum) bool { return s.Total > math.MaxInt32/2 })
}

// A writer leaves its errors to the bufio.Writer, which keeps the first.
type writer struct{ *bufio.Writer }

func (w writer) failed() bool {
	_, err := w.Write(nil)
	return err != nil
}

func (w writer) text(text string)    { _, _ = w.WriteString(text) }
func (w writer) comment(text string) { w.text("; " + dimacs.OneLine(text) + "\n") }

// signed writes prefix and the magnitude of n, inside negation if n is negative.
func (w writer) signed(negation, prefix string, n int64) {
	magnitude := uint64(n)
	if n < 0 {
		w.text(negation)
		magnitude = -magnitude
	}
	w.text(prefix)
	if _, _ = w.Write(strconv.AppendUint(w.AvailableBuffer(), magnitude, 10)); n < 0 {
		w.text(")")
	}
}

func (w writer) number(n int64)       { w.signed("(- ", "", n) }
func (w writer) literal(l dimacs.Lit) { w.signed("(not ", "x", int64(l)) }

// apply writes an operator on n operands. The standard wants two at least, so none is written as neutral.
func (w writer) apply(operator, neutral string, n int, operand func(i int)) {
	switch n {
	case 0:
		w.text(neutral)
	case 1:
		operand(0)
	default:
		w.text(operator)
		for i := range n {
			w.text(" ")
			operand(i)
		}
		w.text(")")
	}
}

func (w writer) clause(lits []dimacs.Lit) {
	w.apply("(or", "false", len(lits), func(i int) { w.literal(lits[i]) })
}

// choice writes a term that is then if clause holds, and else otherwise.
func (w writer) choice(then, otherwise int64, clause ...dimacs.Lit) {
	w.text("(ite ")
	w.clause(clause)
	w.text(" ")
	w.number(then)
	w.text(" ")
	w.number(otherwise)
	w.text(")")
}

func (w writer) sum(s *dimacs.Sum) {
	if s.Guard != dimacs.True {
		w.text("(=> ")
		w.literal(s.Guard)
		w.text(" ")
		defer w.text(")")
	}
	if w.text("(<= "); s.Least > 0 {
		w.number(s.Least)
		w.text(" ")
	}
	w.apply("(+", "0", len(s.Terms), func(i int) { w.choice(s.Terms[i].Weight, 0, s.Terms[i].Lit) })
	if s.Most < s.Total {
		w.text(" ")
		w.number(s.Most)
	}
	w.text(")")
}

func (w writer) objective(f *dimacs.Formula) {
	sign, command := int64(1), "minimize"
	if f.Maximize {
		sign, command = -1, "maximize"
	}
	w.text("(define-fun objective () Int ")
	w.apply("(+", "0", 1+len(f.Soft), func(i int) {
		if i == 0 {
			w.number(f.Offset)
		} else {
			w.choice(0, sign*f.Soft[i-1].Weight, f.Soft[i-1].Lits...)
		}
	})
	w.text(")\n(" + command + " objective)\n")
}
