package propagation

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// Total returns the bounds of a sum of terms.
func (s *Store) Total(terms []flat.Term) (total arith.Interval) {
	for _, t := range terms {
		total = total.Add(s.bounds[t.Node].Scale(t.Coef))
	}
	return total
}

// totalOf is Total for the terms of a node, and quick if they are moderate.
func (s *Store) totalOf(r flat.Ref) (total arith.Interval) {
	if !s.moderate[r] {
		return s.Total(s.m.Terms(r))
	}
	return s.moderateTotal(s.m.Terms(r))
}

func (s *Store) moderateTotal(terms []flat.Term) (total arith.Interval) {
	for _, t := range terms {
		p, q := t.Coef*s.bounds[t.Node].Lo, t.Coef*s.bounds[t.Node].Hi
		total.Lo, total.Hi = total.Lo+min(p, q), total.Hi+max(p, q)
	}
	return total
}

func (s *Store) reviseSum(r flat.Ref) {
	total := s.totalOf(r)
	s.Narrow(r, total)
	s.limit(r, total, s.bounds[r])
}

func (s *Store) reviseComparison(r flat.Ref) {
	total, limits := s.totalOf(r), s.m.Limits(r)
	tested, isTest := s.m.Tested(r)
	switch {
	case total.Within(limits):
		s.Assign(r)
	case total.Meet(limits).Empty() || isTest && limits.Fixed() && !s.Has(tested, limits.Lo):
		s.Assign(-r)
	case s.Holds(r):
		s.limit(r, total, limits)
	case !s.Holds(-r):
	case total.Lo >= limits.Lo:
		s.limit(r, total, arith.AtLeast(limits.Hi+1))
	case total.Hi <= limits.Hi:
		s.limit(r, total, arith.AtMost(limits.Lo-1))
	case isTest:
		s.Remove(tested, limits.Lo)
	case limits.Fixed() && s.moderate[r]:
		s.avoid(s.m.Terms(r), limits.Lo)
	}
}

// limit lets no term of a node, which add up to total, go further than the others leave room for.
func (s *Store) limit(r flat.Ref, total, limits arith.Interval) {
	if s.failed || total.Within(limits) {
		return
	}
	if !s.moderate[r] {
		s.limitWide(s.m.Terms(r), limits)
		return
	}
	s.limitModerate(s.m.Terms(r), total, limits)
}

func (s *Store) limitModerate(terms []flat.Term, total, limits arith.Interval) {
	limits = limits.Meet(total)
	roomAbove, roomBelow := limits.Hi-total.Lo, total.Hi-limits.Lo
	for _, t := range terms {
		bounds, weight, up, down := s.bounds[t.Node], t.Coef, roomAbove, roomBelow
		if weight < 0 {
			weight, up, down = -weight, down, up
		}
		if weight*(bounds.Hi-bounds.Lo) > min(up, down) {
			s.Narrow(t.Node, arith.Interval{Lo: bounds.Hi - down/weight, Hi: bounds.Lo + up/weight})
		}
	}
}

// limitWide is limit for terms with huge or infinite bounds, which cannot be taken from their total again.
func (s *Store) limitWide(terms []flat.Term, limits arith.Interval) {
	s.scratch = slices.Grow(s.scratch[:0], len(terms))[:len(terms)]
	after := s.scratch
	var sum arith.Interval
	for i, t := range slices.Backward(terms) {
		after[i], sum = sum, sum.Add(s.bounds[t.Node].Scale(t.Coef))
	}
	var before arith.Interval
	for i, t := range terms {
		s.Narrow(t.Node, limits.Sub(before.Add(after[i])).Unscale(t.Coef))
		before = before.Add(s.bounds[t.Node].Scale(t.Coef))
	}
}

// avoid keeps a moderate sum from a value, once only one term is open.
func (s *Store) avoid(terms []flat.Term, value int64) {
	var open flat.Term
	for _, t := range terms {
		switch bounds := s.bounds[t.Node]; {
		case bounds.Fixed():
			value -= t.Coef * bounds.Lo
		case open.Node != 0:
			return
		default:
			open = t
		}
	}
	if value%open.Coef == 0 {
		s.Remove(open.Node, value/open.Coef)
	}
}
