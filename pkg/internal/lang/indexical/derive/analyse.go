package derive

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// An Analysis is what a propagator's syntax shows. False means not shown, rather than disproved.
type Analysis struct {
	// Monotonic is set if its conditions only become true, and its sets only shrink, as the store shrinks.
	Monotonic bool
	// Correct is set if it removes no solution of the checker.
	Correct bool
	// Checking is set if it fails on every fixed non-solution.
	Checking bool
}

// Analyse judges a normal propagator of def by its syntax. One fresh from Propagator has all three
// properties by construction. Otherwise a monotonic propagator is correct if it accepts every solution, so it
// is read as a formula on an assignment, and a bounded proof search compares that with the first checker.
func Analyse(def *tree.Def, p *tree.Propagator) Analysis {
	if slices.Contains(p.Notes, generatedNote) {
		return Analysis{Monotonic: true, Correct: true, Checking: true}
	}
	d := newDeriver()
	a := Analysis{Monotonic: d.monotonic(p.Body)}
	fresh := false
	tree.WalkInstrs(p.Body, func(in *instr) { fresh = fresh || in.Action == tree.Let })
	if len(def.Checkers) == 0 || fresh {
		return a
	}
	holds := def.Checkers[0].Holds
	guarded := d.prepare(holds)
	surely, atWorst := d.accepts(p.Body, true), d.accepts(p.Body, false)
	d.total = true
	a.Correct = a.Monotonic && implies(guarded, d.prepare(atWorst))
	a.Checking = implies(d.prepare(surely), guarded)
	return a
}

// accepts gives the formula under which body does not fail on an assignment. An instruction that reads an
// undefined term does nothing, so with skipPartial those that might are left out.
func (d *deriver) accepts(body []*instr, skipPartial bool) *expr {
	var all []*expr
	for _, in := range body {
		if skipPartial && (d.partial(in.Var) || d.partial(in.Expr)) {
			continue
		}
		switch in.Action {
		case tree.Narrow:
			all = append(all, member(tree.New(tree.OpVal, in.Var), in.Expr))
		case tree.Fail:
			all = append(all, tree.Truth(false))
		case tree.When, tree.Once:
			all = append(all, tree.New(tree.OpImplies, in.Expr, d.accepts(in.Body, skipPartial)))
		case tree.Forall:
			d.enter(tree.Over(tree.OpAndOver, in.Symbol, in.Expr, tree.Truth(true)))
			all = append(all, every(in.Symbol, in.Expr, d.accepts(in.Body, skipPartial)))
		default:
			all = append(all, d.accepts(in.Body, skipPartial))
		}
	}
	return and(all...)
}

// partial reports whether any part of e could be undefined.
func (d *deriver) partial(e *expr) bool {
	return tree.Contains(e, func(part *expr) bool { return !d.allDefined(part).IsTruth(true) })
}
