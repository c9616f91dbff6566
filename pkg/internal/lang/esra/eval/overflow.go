package eval

// This file searches for overflow, binding by binding, wherever the estimates do not rule it out. It skips what
// constant conditions guard.

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// A boundsFunc returns the bounds of an integer under the present loop values, and false if it is sure
// to be undefined.
type boundsFunc func() (data.Interval, bool)

// A search compiles one of the two searches for an overflow in e.
type search func(e *model.Expr) loopFunc

// constantOverflow looks only at the constants in e.
func (v *vetter) constantOverflow(e *model.Expr) loopFunc {
	if !v.estimates.riskyConstant[e] {
		return nil
	}
	return v.searchParts(e, v.constantOverflow)
}

// possibleOverflow looks at the constants in e, and at the bounds of the terms that vary.
func (v *vetter) possibleOverflow(e *model.Expr) loopFunc {
	if !v.estimates.risky[e] {
		return nil
	}
	if e.Varies && e.Type.Kind == model.Int {
		bounds := v.bounds(e)
		return func() outcome {
			bounds()
			return finished
		}
	}
	return v.searchParts(e, v.possibleOverflow)
}

// searchParts evaluates a constant, and hands the parts of anything else to inner.
func (v *vetter) searchParts(e *model.Expr, inner search) loopFunc {
	switch {
	case !e.Varies:
		defined := v.defined(e)
		return func() outcome {
			defined()
			return finished
		}
	case len(e.Gens) > 0:
		run, _ := v.overPossible(e, inner, func() loopFunc { return inner(e.Args[0]) })
		return run
	}
	return v.searchArgs(e, inner)
}

func (v *vetter) searchArgs(e *model.Expr, inner search) loopFunc {
	steps := compileAll(e.Args, inner)
	if (e.Op == model.OpImplies || e.Op == model.OpIf) && !e.Args[0].Varies {
		holds := v.test(e.Args[0])
		for i, branch := range steps[1:] {
			if branch != nil {
				steps[i+1] = filtered([]testFunc{func() bool { return holds() == (i == 0) }}, branch)
			}
		}
	}
	run := sequence(steps...)
	if run == nil || e.Op != model.OpAnd && e.Op != model.OpOr {
		return run
	}
	var open []testFunc
	for _, arg := range e.Args {
		if !arg.Varies && !v.estimates.risky[arg] {
			holds := v.test(arg)
			open = append(open, func() bool { return holds() == (e.Op == model.OpAnd) })
		}
	}
	return filtered(open, run)
}

// overPossible loops over the bindings that e can have, and says whether it is sure to have them all. It
// is nil if they are not known, or could be far more than a solution has; the grounder then finds any overflow.
func (v *vetter) overPossible(e *model.Expr, inFilter search, body func() loopFunc) (run loopFunc, certain bool) {
	gens := slices.Clone(e.Gens)
	certain = true
	for i, g := range gens {
		if !g.Set.Varies {
			continue
		}
		if g.Set.Op != model.OpRef || g.Set.Decl.Codomain != nil || v.estimates.of(g.Set).size > maxListed {
			return nil, false
		}
		gens[i].Set, certain = root(g.Set), false
	}
	var constant, varying []*model.Expr
	for _, conjunct := range model.Conjuncts(e.Filter) {
		if conjunct.Varies {
			varying, certain = append(varying, conjunct), false
		} else {
			constant = append(constant, conjunct)
		}
	}
	loop := v.loop(gens, constant, func() loopFunc {
		return sequence(append(compileAll(varying, inFilter), body(), inTurn(nil))...)
	})
	return func() outcome {
		loop()
		return finished
	}, certain
}

func (v *vetter) bounds(e *model.Expr) boundsFunc {
	if !e.Varies {
		term := v.term(e)
		return func() (data.Interval, bool) {
			value, ok := term()
			return point(value), ok
		}
	}
	switch e.Op {
	case model.OpAdd, model.OpMul, model.OpDiv, model.OpMod, model.OpMin, model.OpMax, model.OpNeg, model.OpAbs, model.OpPower:
		return v.arithmeticBounds(e)
	case model.OpSum, model.OpMinOver, model.OpMaxOver:
		return v.aggregateBounds(e)
	}
	inner, bounds := v.searchArgs(e, v.possibleOverflow), v.estimates.of(e).column(0)
	if bounds == everything && v.estimates.risky[e] {
		bounds = point(0)
	}
	return func() (data.Interval, bool) {
		if inner != nil {
			inner()
		}
		return bounds, true
	}
}

func (v *vetter) arithmeticBounds(e *model.Expr) boundsFunc {
	args, scope := compileAll(e.Args, v.bounds), v.scope
	return func() (data.Interval, bool) {
		total, defined := args[0]()
		fits := true
		if defined && (e.Op == model.OpNeg || e.Op == model.OpAbs) {
			total, fits = unaryBounds(e.Op, total)
		}
		for i := 1; defined && fits && i < len(args); i++ {
			var next data.Interval
			if next, defined = args[i](); defined {
				total, fits = combine(e.Op, total, next)
			}
		}
		if !fits {
			v.overflow(scope, e)
		}
		return total, defined
	}
}

func (v *vetter) aggregateBounds(e *model.Expr) boundsFunc {
	var (
		total            data.Interval
		started, certain bool
		run              loopFunc
	)
	scope := v.scope
	run, certain = v.overPossible(e, v.possibleOverflow, func() loopFunc {
		body := v.bounds(e.Args[0])
		return func() outcome {
			next, ok := body()
			switch {
			case !ok:
			case !started:
				total, started = next, true
			case e.Op != model.OpSum:
				total = join(total, next)
			default:
				if !certain {
					next = join(next, point(0))
				}
				if total, ok = combine(model.OpAdd, total, next); !ok {
					v.overflow(scope, e)
				}
			}
			return finished
		}
	})
	return func() (data.Interval, bool) {
		if total, started = point(0), e.Op == model.OpSum; run != nil {
			run()
		}
		return total, started
	}
}
