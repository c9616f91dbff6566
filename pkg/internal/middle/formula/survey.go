package formula

import "slices"

// A Survey works out the bounds that linear constraints put on integer variables, and writes no clause.
type Survey struct {
	b    *Builder
	rows []inequality
	// lo and hi are indexed by a variable's id.
	lo, hi []int64
	failed bool
}

// NewSurvey returns a survey of the variables that b has so far.
func (b *Builder) NewSurvey() *Survey {
	s := &Survey{b: b}
	for _, v := range b.integers {
		s.lo, s.hi = append(s.lo, v.lo), append(s.hi, v.hi)
	}
	return s
}

// AtMost notes that x + gap <= y, for a gap of 0 or 1.
func (s *Survey) AtMost(x Int, gap int64, y Int) {
	if !x.tame() || !y.tame() {
		return
	}
	d := s.b.Sub(x, y)
	row := inequality{d.list(), -d.offset - gap}
	if s.narrow(row); len(row.list) > 1 {
		s.rows = append(s.rows, row)
	}
}

// A cycle such as x < y < x would take as many sweeps as x has values.
const sweepLimit = 24

// Failed reports whether the constraints were found to have no solution.
func (s *Survey) Failed() bool { return s.failed }

// Settle propagates the constraints.
func (s *Survey) Settle() {
	for sweep, changed := 0, true; changed && sweep < sweepLimit; sweep++ {
		// Sweeps alternate, so that a chain settles in two.
		slices.Reverse(s.rows)
		changed = false
		for _, row := range s.rows {
			changed = s.narrow(row) || changed
		}
	}
}

// Bounds returns limits on a variable from NewInt.
func (s *Survey) Bounds(x Int) (lo, hi int64) {
	if list := x.list(); len(list) == 1 && list[0].v != nil {
		return s.lo[list[0].v.id], s.hi[list[0].v.id]
	}
	return x.Bounds()
}

// narrow lets no term add more than the others leave room for, and reports whether a bound moved.
func (s *Survey) narrow(row inequality) (changed bool) {
	slack := row.k
	for _, t := range row.list {
		s.b.Tick()
		if t.v == nil {
			slack -= min(t.coef, 0)
		} else {
			slack -= min(t.coef*s.lo[t.v.id], t.coef*s.hi[t.v.id])
		}
	}
	if s.failed = s.failed || slack < 0; s.failed {
		return false
	}
	for _, t := range row.list {
		if t.v == nil {
			continue
		}
		lo, hi, room := &s.lo[t.v.id], &s.hi[t.v.id], slack/max(t.coef, -t.coef)
		if room >= *hi-*lo {
			continue
		}
		if changed = true; t.coef > 0 {
			*hi = *lo + room
		} else {
			*lo = *hi - room
		}
	}
	return changed
}
