package flat

// This file deals with an objective that has more values than the costs of one formula can tell apart. Its values are
// split into windows. Each is a problem of its own, and the best window that has a solution holds the optimum.

import (
	"errors"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
)

// A Window is a range of values of the objective. The zero Window has them all.
type Window int8

// The first and the last window hold what does not fit in 64 bits. The four between hold 2^62 values each.
const (
	belowAll Window = 1
	aboveAll Window = 6

	windowSize = 1 << 62
)

// Small is a window that overlaps the others. Its values are moderate, with room for the terms that they are made of.
const (
	Small Window = aboveAll + 1

	largestSmall = 1 << 50
)

// Overflows reports whether the values in w do not fit in 64 bits.
func (w Window) Overflows() bool { return w == belowAll || w == aboveAll }

// Values returns those of w. An overflowing window has an infinite end alone.
func (w Window) Values() arith.Interval {
	switch w {
	case belowAll:
		return arith.Point(arith.NegInf)
	case aboveAll:
		return arith.Point(arith.Inf)
	case Small:
		return arith.Interval{Lo: -largestSmall, Hi: largestSmall}
	}
	lo := int64(w-belowAll-3) * windowSize
	return arith.Interval{Lo: lo, Hi: lo + (windowSize - 1)}
}

// A WideObjective is the cause of the error for an objective that no one formula can hold.
type WideObjective struct {
	At source.Span
	// Windows holds those that the objective may reach, the best first.
	Windows []Window
}

func (*WideObjective) Error() string { return "the objective has too many values" }

// AsWideObjective returns the cause of an error, if it is that.
func AsWideObjective(err error) *WideObjective {
	wide, _ := errors.AsType[*WideObjective](err)
	return wide
}

// Check returns an error if the greatest value of the objective less the least may not fit in 64 bits.
func (goal *Objective) Check() error {
	bounds := goal.Value.Range()
	if _, fits := arith.Sub(bounds.Hi, bounds.Lo); fits && !goal.Value.Wide() {
		return nil
	}
	wide := &WideObjective{At: *goal.At}
	for w := belowAll; w <= aboveAll; w++ {
		if !w.Values().Meet(bounds).Empty() && (goal.Value.Wide() || !w.Overflows()) {
			wide.Windows = append(wide.Windows, w)
		}
	}
	if goal.Maximize {
		slices.Reverse(wide.Windows)
	}
	refusal := source.Errorf(*goal.At, "overflow: the values of this objective may lie further apart than the weights of one formula, which have 64 bits")
	refusal.Cause = wide
	return refusal.Notef("bound it by a constraint, or use esra solve, which takes its values a range at a time")
}

// SmallFirst returns an error with the windows to search, if the objective is not moderate but its best values are
// Small, as those of a sum of squares over open domains are. Propagation makes such a problem far easier in that window.
func (m *Model) SmallFirst() error {
	goal := m.Objective
	if _, moderate := m.Cost(); goal == nil || moderate || len(m.Narrow) > 0 || m.Refuted() {
		return nil
	}
	best, worst := goal.Value.Bounds()
	if goal.Maximize {
		best, worst = worst, best
	}
	if small := Small.Values(); !small.Has(best) || small.Has(worst) {
		return nil
	}
	rest := []Window{0}
	if wide := AsWideObjective(goal.Check()); wide != nil {
		rest = wide.Windows
	}
	split := source.Errorf(*goal.At, "the values of this objective are to be searched a range at a time")
	split.Cause = &WideObjective{At: *goal.At, Windows: append([]Window{Small}, rest...)}
	return split
}

// KeepWithin requires that the objective lies in a window. If that overflows, any solution will do.
func (m *Model) KeepWithin(w Window) {
	goal := m.Objective
	m.Charge(goal.Account)
	m.At = goal.At
	switch _, fixed := goal.Value.Fixed(); {
	case w == belowAll:
		m.Assert(-m.Le(Const(arith.NegInf), goal.Value))
		m.Objective = nil
	case w == aboveAll:
		m.Assert(-m.Le(goal.Value, Const(arith.Inf)))
		m.Objective = nil
	case fixed:
		m.Assert(Bool(w.Values().Has(goal.Value.offset)))
	default:
		r, values := m.Operand(goal.Value), data.Range(w.Values().Lo, w.Values().Hi)
		if m.Op(r).IsInt() {
			m.Restrict(r, values)
		} else {
			m.Assert(m.Member(goal.Value, values))
		}
		goal.Value = m.Linear(0, []Term{{1, r}})
	}
}
