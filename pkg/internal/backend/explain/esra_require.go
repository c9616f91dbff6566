package explain

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/backend/explain/counting"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// A comparison on one cell rules out its values one by one only if it has at most this many.
const fewValues = 256

// require records the inequalities that follow if e holds.
func (r *esraReader) require(e *model.Expr) {
	attempt(func() {
		switch {
		case !e.Varies:
			if r.row(e)[0] == 0 {
				r.atLeast(constant(0), 1)
			}
		case e.Op == model.OpAnd:
			for _, arg := range e.Args {
				r.require(arg)
			}
		case e.Op == model.OpCall:
			r.require(e.Means)
		case e.Op == model.OpAllDifferent:
			r.requireDistinctEntries(e.Args[0].Decl)
		case injectionOf(e) != nil:
			r.requireDistinctImages(r.holderOf(injectionOf(e)))
		case e.Op == model.OpForall:
			r.loop(e, func(guard form) { r.requireIf(guard, e.Args[0]) })
		case e.Op == model.OpExists:
			var witnesses []form
			r.loop(e, func(guard form) { witnesses = append(witnesses, r.all(guard, r.condition(e.Args[0]))) })
			r.atLeast(sum(witnesses), 1)
		default:
			r.requireOneOf(r.disjuncts(disjunct{e, true}))
		}
	})
}

func (r *esraReader) requireIf(guard form, e *model.Expr) {
	if guard.is(1) {
		r.require(e)
	} else {
		r.atLeast(difference(r.condition(e), guard), 0)
	}
}

// A disjunct says that a constraint holds, or that it does not.
type disjunct struct {
	*model.Expr
	holds bool
}

// disjuncts returns the ways in which d can be true, without those that are constant and false. If one is
// constant and true, there is nothing to require, and it fails.
func (r *esraReader) disjuncts(d disjunct) (all []disjunct) {
	switch {
	case !d.Varies:
		if (r.row(d.Expr)[0] == 1) == d.holds {
			notLinear()
		}
	case d.Op == model.OpNot:
		all = r.disjuncts(disjunct{d.Args[0], !d.holds})
	case d.Op == model.OpImplies && d.holds:
		all = append(r.disjuncts(disjunct{d.Args[0], false}), r.disjuncts(disjunct{d.Args[1], true})...)
	case d.Op == model.OpOr && d.holds, d.Op == model.OpAnd && !d.holds:
		for _, arg := range d.Args {
			all = append(all, r.disjuncts(disjunct{arg, d.holds})...)
		}
	default:
		all = []disjunct{d}
	}
	return all
}

// differs reports whether d says that two terms that vary are not equal.
func (d disjunct) differs() bool {
	unequal := d.Op == model.OpNe && d.holds || d.Op == model.OpEq && !d.holds
	return unequal && d.Args[0].Type.Kind != model.Set && d.Args[0].Varies && d.Args[1].Varies
}

func (r *esraReader) requireOneOf(all []disjunct) {
	if len(all) > 0 && !slices.ContainsFunc(all, func(d disjunct) bool { return !d.differs() }) && r.requireDifferent(all) {
		return
	}
	if len(all) == 2 && all[0].holds && all[1].holds && attempt(func() { r.requireApart(all[0].Expr, all[1].Expr) }) {
		return
	}
	if len(all) == 1 && all[0].holds {
		switch e := all[0].Expr; e.Op {
		case model.OpAnd, model.OpCall, model.OpAllDifferent, model.OpForall, model.OpExists:
			r.require(e)
		default:
			r.requireSimple(e)
		}
		return
	}
	var ways form
	for _, d := range all {
		if d.holds {
			ways.add(r.condition(d.Expr), 1)
		} else {
			ways.add(negation(r.condition(d.Expr)), 1)
		}
	}
	r.atLeast(ways, 1)
}

// requireSimple records what follows from a comparison or a membership.
func (r *esraReader) requireSimple(e *model.Expr) {
	if e.Op == model.OpEq && e.Args[0].Type.Kind == model.Set {
		left, right := r.members(e.Args[0]), r.members(e.Args[1])
		r.requireSubset(left, right)
		r.requireSubset(right, left)
		return
	}
	linear := attempt(func() { r.requireBounds(e) })
	u := r.unary(e)
	if u == nil {
		if !linear {
			r.atLeast(r.condition(e), 1)
		}
		return
	}
	if c := r.cellOf(u.cell); linear && (c.isFlag() || c.values.Len() > fewValues) {
		return
	}
	c, results := r.cases(e)
	var barred form
	for i, holds := range results {
		if holds[0] == 0 {
			barred.add(r.takes(c, c.values.At(int64(i))), 1)
		}
	}
	r.atMost(barred, 0)
}

func (r *esraReader) requireSubset(part, whole membership) {
	for member := range part.possible.All {
		r.spend(1)
		r.atLeast(difference(whole.has(member), part.has(member)), 0)
	}
}

// requireApart reads s + d <= t \/ t + e <= s as two tasks that cannot both take a time.
func (r *esraReader) requireApart(one, other *model.Expr) {
	first, second, duration := r.precedence(one)
	before, after, otherDuration := r.precedence(other)
	if before != second || after != first {
		notLinear()
	}
	r.inHand.Different = append(r.inHand.Different, []*counting.Operand{r.task(first, duration), r.task(second, otherDuration)})
}

// precedence reads a comparison as before + gap <= after, with a positive gap.
func (r *esraReader) precedence(e *model.Expr) (before, after *cell, gap int64) {
	if e.Op != model.OpLe && e.Op != model.OpLt && e.Op != model.OpGe && e.Op != model.OpGt || e.Args[0].Type.Kind != model.Int {
		notLinear()
	}
	excess := r.excess(e)
	if e.Op == model.OpGe || e.Op == model.OpGt {
		excess = scaled(excess, -1)
	}
	gap = excess.constant
	if e.Op == model.OpLt || e.Op == model.OpGt {
		gap++
	}
	for _, t := range excess.terms {
		c := r.cellOfAtom[t.Atom]
		switch {
		case c == nil || t.Atom != c.number || c.isFlag():
			notLinear()
		case t.Factor == 1:
			before = c
		case t.Factor == -1:
			after = c
		}
	}
	if len(excess.terms) != 2 || before == nil || after == nil || gap <= 0 {
		notLinear()
	}
	return before, after, gap
}

// requireBounds records a comparison of integers, or the ends of a constant set that must hold one.
func (r *esraReader) requireBounds(e *model.Expr) {
	if len(e.Args) != 2 || e.Args[0].Type.Kind != model.Int {
		notLinear()
	}
	switch e.Op {
	case model.OpIn:
		if e.Args[1].Varies {
			notLinear()
		}
		f, runs := r.integer(e.Args[0]), r.set(e.Args[1]).Runs()
		if len(runs) == 0 {
			notLinear()
		}
		// An end that is inf or sup fails, and leaves the other.
		attempt(func() { r.atLeast(f, runs[0].Lo) })
		attempt(func() { r.atMost(f, runs[len(runs)-1].Hi) })
	case model.OpEq:
		excess := r.excess(e)
		r.atLeast(excess, 0)
		r.atMost(excess, 0)
	case model.OpLt:
		r.atMost(r.excess(e), -1)
	case model.OpLe:
		r.atMost(r.excess(e), 0)
	case model.OpGt:
		r.atLeast(r.excess(e), 1)
	case model.OpGe:
		r.atLeast(r.excess(e), 0)
	default:
		notLinear()
	}
}

// excess returns the left side of a comparison less the right.
func (r *esraReader) excess(e *model.Expr) form {
	return difference(r.integer(e.Args[0]), r.integer(e.Args[1]))
}

// requireDifferent records, if it can, that the tuple of the left sides is not that of the right sides.
func (r *esraReader) requireDifferent(all []disjunct) bool {
	var left, right []*model.Expr
	for _, d := range all {
		left, right = append(left, term.Parts(d.Args[0])...), append(right, term.Parts(d.Args[1])...)
	}
	return attempt(func() {
		r.inHand.Different = append(r.inHand.Different, []*counting.Operand{r.operand(left), r.operand(right)})
	})
}

func (r *esraReader) requireDistinctEntries(array *model.Decl) {
	if array.Shape != model.Member {
		notLinear()
	}
	entries := int64(1)
	for _, index := range array.Index {
		entries = times(entries, r.set(index).Len())
	}
	var operands []*counting.Operand
	for entry := range int(entries) {
		operands = append(operands, r.cellOperand(r.cell(holder{array, entry}, nil), nil))
	}
	r.inHand.Different = append(r.inHand.Different, operands)
}

func (r *esraReader) requireDistinctImages(function holder) {
	var operands []*counting.Operand
	for key := range r.hull(function.decl.Domain).All {
		operands = append(operands, r.cellOperand(r.cell(function, key), nil))
	}
	r.inHand.Different = append(r.inHand.Different, operands)
}

// injectionOf returns F if e is forall(<i,a> in F, <j,b> in F : i <> j) a <> b for a function F, and else nil.
func injectionOf(e *model.Expr) *model.Expr {
	if e.Op != model.OpForall || len(e.Gens) != 2 || len(e.Gens[0].Locals) != 2 || len(e.Gens[1].Locals) != 2 {
		return nil
	}
	first, second := e.Gens[0], e.Gens[1]
	differ := func(test *model.Expr, column int) bool {
		return test != nil && test.Op == model.OpNe &&
			test.Args[0].Decl == first.Locals[column] && test.Args[1].Decl == second.Locals[column]
	}
	if !differ(e.Filter, 0) || !differ(e.Args[0], 1) || !namesHolder(first.Set) || !term.Same(first.Set, second.Set) {
		return nil
	}
	h := holder{decl: variableOf(first.Set)}
	if !h.isFunction() || first.Locals[0].Type.Width() != h.decl.Domain.Type.Elem.Width() {
		return nil
	}
	return first.Set
}
