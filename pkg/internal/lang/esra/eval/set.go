package eval

import (
	"math"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
)

const endless = data.Endless

// A set is either listed, or the product of two or more factors.
type set struct {
	listed  *data.Set
	factors []*data.Set
}

func product(factors []*data.Set) set {
	if len(factors) == 1 {
		return set{listed: factors[0]}
	}
	return set{factors: factors}
}

func (s set) parts() []*data.Set {
	if s.listed != nil {
		return []*data.Set{s.listed}
	}
	return s.factors
}

// size is the number of members, or math.MaxInt64 if there are more.
func (s set) size() int64 {
	if s.listed != nil {
		return s.listed.Len()
	}
	size := int64(1)
	for _, factor := range s.factors {
		size = saturated(multiply(size, factor.Len()))
	}
	return size
}

// saturated returns the result of an operation on sizes, or math.MaxInt64 if it does not fit.
func saturated(size int64, fits bool) int64 {
	if !fits {
		return math.MaxInt64
	}
	return size
}

func (s set) width() int {
	width := 0
	for _, factor := range s.parts() {
		width += factor.Width()
	}
	return width
}

func (s set) has(row data.Row) bool {
	if s.listed != nil {
		if s.listed.Len() == 0 {
			return false
		}
		_, found := s.listed.Find(row)
		return found
	}
	for _, factor := range s.factors {
		if _, found := factor.Find(row[:factor.Width()]); !found {
			return false
		}
		row = row[factor.Width():]
	}
	return true
}

// all yields the members in ascending order. A row is valid only until the next one.
func (s set) all(yield func(data.Row) bool) {
	if s.listed != nil {
		s.listed.All(yield)
	} else if s.size() > 0 {
		extend(make(data.Row, 0, s.width()), s.factors, yield)
	}
}

func extend(row data.Row, factors []*data.Set, yield func(data.Row) bool) bool {
	if len(factors) == 0 {
		return yield(row)
	}
	for part := range factors[0].All {
		if !extend(append(row, part...), factors[1:], yield) {
			return false
		}
	}
	return true
}

// unbounded reports whether a column reaches the least or the greatest integer.
func (s set) unbounded() bool {
	return slices.ContainsFunc(s.parts(), func(factor *data.Set) bool {
		runs := factor.Runs()
		return len(runs) > 0 && (runs[0].Lo == math.MinInt64 || runs[len(runs)-1].Hi == math.MaxInt64)
	})
}

// overlap returns the intersection of two ascending lists of runs.
func overlap(a, b []data.Interval) []data.Interval {
	var both []data.Interval
	for len(a) > 0 && len(b) > 0 {
		if run := (data.Interval{Lo: max(a[0].Lo, b[0].Lo), Hi: min(a[0].Hi, b[0].Hi)}); run.Lo <= run.Hi {
			both = append(both, run)
		}
		if a[0].Hi < b[0].Hi {
			a = a[1:]
		} else {
			b = b[1:]
		}
	}
	return both
}

// complement returns the integers that are in none of the ascending runs.
func complement(runs []data.Interval) []data.Interval {
	var gaps []data.Interval
	next := int64(math.MinInt64)
	for _, run := range runs {
		if run.Lo > next {
			gaps = append(gaps, data.Interval{Lo: next, Hi: run.Lo - 1})
		}
		if run.Hi == math.MaxInt64 {
			return gaps
		}
		next = run.Hi + 1
	}
	return append(gaps, data.Interval{Lo: next, Hi: math.MaxInt64})
}

// stray returns the least member of s that is not in within, or nil.
func stray(s *data.Set, within set) data.Row {
	if s.Width() == 1 && within.listed != nil {
		if outside := overlap(s.Runs(), complement(within.listed.Runs())); len(outside) > 0 {
			return data.Row{outside[0].Lo}
		}
		return nil
	}
	for i := range s.Len() {
		if !within.has(s.At(i)) {
			return s.At(i)
		}
	}
	return nil
}
