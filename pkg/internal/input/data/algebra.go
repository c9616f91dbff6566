package data

import (
	"math"
	"sort"
)

// The operations in this file are for sets of width 1.

// Has reports whether v is a member.
func (s *Set) Has(v int64) bool {
	_, found := s.FindInt(v)
	return found
}

// runReaching returns the position of the first run that ends at v or later.
func (s *Set) runReaching(v int64) int {
	return sort.Search(len(s.runs), func(r int) bool { return s.runs[r].Hi >= v })
}

// Ceiling returns the least member that is not below v. There must be one.
func (s *Set) Ceiling(v int64) int64 { return max(v, s.runs[s.runReaching(v)].Lo) }

// Floor returns the greatest member that is not above v. There must be one.
func (s *Set) Floor(v int64) int64 {
	r := s.runReaching(v)
	if r < len(s.runs) && s.runs[r].Lo <= v {
		return v
	}
	return s.runs[r-1].Hi
}

// Within reports whether t has every member of s.
func (s *Set) Within(t *Set) bool {
	for _, run := range s.runs {
		r := t.runReaching(run.Hi)
		if r == len(t.runs) || t.runs[r].Lo > run.Lo {
			return false
		}
	}
	return true
}

// Intersect returns the members that s and t share.
func (s *Set) Intersect(t *Set) *Set {
	var runs []Interval
	for p, q := s.runs, t.runs; len(p) > 0 && len(q) > 0; {
		runs = append(runs, Interval{max(p[0].Lo, q[0].Lo), min(p[0].Hi, q[0].Hi)})
		if p[0].Hi < q[0].Hi {
			p = p[1:]
		} else {
			q = q[1:]
		}
	}
	return Intervals(runs)
}

// Complement returns the 64-bit integers that are not in s.
func (s *Set) Complement() *Set {
	var gaps []Interval
	next := int64(math.MinInt64)
	for _, run := range s.runs {
		if run.Lo > next {
			gaps = append(gaps, Interval{next, run.Lo - 1})
		}
		if run.Hi == math.MaxInt64 {
			return Intervals(gaps)
		}
		next = run.Hi + 1
	}
	return Intervals(append(gaps, Interval{next, math.MaxInt64}))
}

// Sums returns the sums of a member of s and one of t, which must all fit in 64 bits.
func (s *Set) Sums(t *Set) *Set {
	runs := make([]Interval, 0, len(s.runs)*len(t.runs))
	for _, p := range s.runs {
		for _, q := range t.runs {
			runs = append(runs, Interval{p.Lo + q.Lo, p.Hi + q.Hi})
		}
	}
	return Intervals(runs)
}
