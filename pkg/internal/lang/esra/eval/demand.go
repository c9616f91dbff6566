package eval

// This file vets what rules require of the arguments of calls, such as that two lists are equally long. A demand
// counts wherever its call may be reached: a constant filter or condition can keep it away, but a variable cannot.

import (
	"maps"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// unbound holds the locals that get no value, because their generators' sets vary.
type unbound map[*model.Decl]bool

// knows reports whether e has a value without a solution.
func (u unbound) knows(e *model.Expr) bool {
	if e.Varies || u[e.Decl] {
		return false
	}
	for child := range e.Children {
		if len(u) > 0 && !u.knows(child) {
			return false
		}
	}
	return true
}

func (v *vetter) hasDemand(e *model.Expr) bool {
	has, known := v.demanding[e]
	if !known && (len(e.Args) > 0 || e.Op == model.OpShared) {
		has = e.IsDemand() || e.Means != nil && v.hasDemand(e.Means)
		for child := range e.Children {
			has = has || v.hasDemand(child)
		}
		v.demanding[e] = has
	}
	return has
}

// demands vets those in e.
func (v *vetter) demands(e *model.Expr, u unbound) loopFunc {
	switch {
	case e == nil || !v.hasDemand(e):
		return nil
	case e.Op == model.OpShared:
		// Only its first use is vetted, since they may be countless.
		defer func() { v.demanding[e.Means] = false }()
		return v.demands(e.Means, u)
	case e.IsDemand():
		return v.demand(e, u)
	case len(e.Gens) > 0:
		return v.demandsUnder(e, u)
	case e.Op == model.OpIf:
		return sequence(v.demands(e.Args[0], u),
			v.provided(e.Args[0], true, u, v.demands(e.Args[1], u)), v.provided(e.Args[0], false, u, v.demands(e.Args[2], u)))
	case e.Op == model.OpAnd || e.Op == model.OpOr || e.Op == model.OpImplies:
		return v.demandsInTurn(e.Args, e.Op != model.OpOr, u, nil)
	}
	return sequence(append(compileAll(e.Args, func(arg *model.Expr) loopFunc { return v.demands(arg, u) }), v.demands(e.Means, u))...)
}

// demandsInTurn vets some constraints and then runs last, but stops at a constant one whose value is not goOn.
func (v *vetter) demandsInTurn(constraints []*model.Expr, goOn bool, u unbound, last loopFunc) loopFunc {
	for _, e := range slices.Backward(constraints) {
		last = sequence(v.demands(e, u), v.provided(e, goOn, u, last))
	}
	return last
}

// provided runs a step unless a condition is known not to have a value.
func (v *vetter) provided(condition *model.Expr, value bool, u unbound, step loopFunc) loopFunc {
	if step == nil || !u.knows(condition) {
		return step
	}
	holds := v.test(condition)
	return func() outcome {
		if holds() != value {
			return finished
		}
		return step()
	}
}

func (v *vetter) demandsUnder(e *model.Expr, outer unbound) loopFunc {
	var known []model.Generator
	u := maps.Clone(outer)
	for _, g := range e.Gens {
		if u.knows(g.Set) {
			known = append(known, g)
			continue
		}
		for _, local := range g.Locals {
			u[local] = true
		}
	}
	run := v.loop(known, nil, func() loopFunc {
		if body := v.demandsInTurn(model.Conjuncts(e.Filter), true, u, v.demands(e.Args[0], u)); body != nil {
			return body
		}
		return inTurn(nil)
	})
	return func() outcome {
		run() // an undefined set is not this check's concern
		return finished
	}
}

func (v *vetter) demand(e *model.Expr, u unbound) loopFunc {
	if !u.knows(e) {
		return nil
	}
	return inTurn(compileAll(model.Conjuncts(e.Args[0]), func(part *model.Expr) loopFunc {
		scope, holds, sides := v.scope, v.test(part), []termFunc(nil)
		if part.Op == model.OpEq && part.Args[0].Type.Kind == model.Int {
			sides = compileAll(part.Args, v.term)
		}
		return func() outcome {
			if holds() {
				return finished
			}
			err := v.errorAt(scope, e.Span, "%s", e.Text)
			if sides != nil {
				left, leftDefined := sides[0]()
				if right, rightDefined := sides[1](); leftDefined && rightDefined {
					err.Notef("here there are %d and %d", left, right)
				}
			}
			abort(err)
			return stopped
		}
	}))
}
