package verify

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

type interval struct{ lo, hi int64 }

// A set is ascending intervals with gaps between them. It is never changed once made.
type set []interval

var universe = set{{tree.Inf, tree.Sup}}

func between(lo, hi int64) set {
	if lo > hi {
		return nil
	}
	return set{{lo, hi}}
}

// merged makes a set of intervals in any order, in their own storage.
func merged(parts []interval) set {
	slices.SortFunc(parts, func(a, b interval) int { return cmp.Compare(a.lo, b.lo) })
	s := parts[:0]
	for _, p := range parts {
		if n := len(s); n > 0 && p.lo <= add(s[n-1].hi, 1) {
			s[n-1].hi = max(s[n-1].hi, p.hi)
		} else {
			s = append(s, p)
		}
	}
	return s
}

func setOf(values ...int64) set {
	parts := make([]interval, len(values))
	for i, v := range values {
		parts[i] = interval{v, v}
	}
	return merged(parts)
}

func (s set) min() int64 {
	if len(s) == 0 {
		return tree.Sup
	}
	return s[0].lo
}

func (s set) max() int64 {
	if len(s) == 0 {
		return tree.Inf
	}
	return s[len(s)-1].hi
}

func (s set) fixed() bool { return len(s) == 1 && s[0].lo == s[0].hi }

func (s set) card() int64 {
	if s.fixed() {
		return 1
	}
	var n int64
	for _, p := range s {
		if infinite(p.lo) || infinite(p.hi) {
			return tree.Sup
		}
		n = add(n, add(add(p.hi, -p.lo), 1))
	}
	return n
}

// members yields the values of a finite set in ascending order.
func (s set) members(yield func(int64) bool) {
	for _, p := range s {
		for v := p.lo; ; v++ {
			if !yield(v) {
				return
			}
			if v == p.hi {
				break
			}
		}
	}
}

func (s set) has(v int64) bool { return s.covers(interval{v, v}) }

func (s set) covers(q interval) bool {
	for _, p := range s {
		if q.hi <= p.hi {
			return p.lo <= q.lo
		}
	}
	return false
}

func (s set) subset(t set) bool {
	for _, p := range s {
		if !t.covers(p) {
			return false
		}
	}
	return true
}

func (s set) union(t set) set { return merged(slices.Concat(s, t)) }

func (s set) inter(t set) set {
	var both set
	for len(s) > 0 && len(t) > 0 {
		if lo, hi := max(s[0].lo, t[0].lo), min(s[0].hi, t[0].hi); lo <= hi {
			both = append(both, interval{lo, hi})
		}
		if s[0].hi < t[0].hi {
			s = s[1:]
		} else {
			t = t[1:]
		}
	}
	return both
}

func (s set) minus(t set) set {
	gaps := make(set, 0, len(t)+1)
	from := int64(tree.Inf)
	for _, p := range t {
		if p.lo > from {
			gaps = append(gaps, interval{from, p.lo - 1})
		}
		from = add(p.hi, 1)
		if p.hi == tree.Inf {
			from++
		}
	}
	if t.max() != tree.Sup {
		gaps = append(gaps, interval{from, tree.Sup})
	}
	return s.inter(gaps)
}

func (s set) negated() set {
	t := make(set, len(s))
	for i, p := range s {
		t[len(s)-1-i] = interval{negate(p.hi), negate(p.lo)}
	}
	return t
}

// hull returns an interval that holds op on every pair from p and q, and for a sum nothing else.
// A divisor q has one sign.
func hull(op tree.Op, p, q interval) interval {
	switch op {
	case tree.OpAdd:
		return interval{add(p.lo, q.lo), add(p.hi, q.hi)}
	case tree.OpMod:
		most := add(max(magnitude(q.lo), magnitude(q.hi)), -1)
		return interval{max(negate(most), min(p.lo, 0)), min(most, max(p.hi, 0))}
	}
	a, b, c, d := apply(op, p.lo, q.lo), apply(op, p.lo, q.hi), apply(op, p.hi, q.lo), apply(op, p.hi, q.hi)
	return interval{min(a, b, c, d), max(a, b, c, d)}
}
