package flat

import (
	"math/bits"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/budget"
)

// The holes of a domain are worked out only while that takes about so many steps.
const listLimit = 1 << 16

var zeroOrOne = data.Range(0, 1)

func hull(s *data.Set) arith.Interval {
	runs := s.Runs()
	return arith.Interval{Lo: runs[0].Lo, Hi: runs[len(runs)-1].Hi}
}

// NewInt returns a new decision variable over a domain that is not empty. One with two values is a
// Boolean variable, and one with a single value is that constant.
func (m *Model) NewInt(domain *data.Set) Int {
	bounds := hull(domain)
	step, fits := arith.Sub(bounds.Hi, bounds.Lo)
	switch {
	case domain.Len() == 1:
		return Const(bounds.Lo)
	case domain.Len() == 2 && fits:
		return m.Linear(bounds.Lo, []Term{{step, m.NewBools(1)}})
	}
	m.Spend(&m.bits, int64(bits.Len64(uint64(domain.Len()-1))), budget.Variables)
	r := m.newVariable(IntVar)
	m.describe(r, integerInfo{bounds: bounds, domain: domain})
	return m.Linear(0, []Term{{1, r}})
}

// An Open variable has a domain with no end on one side, or on both.
type Open struct {
	Variable     Ref
	Below, Above bool
}

// NewOpenInt is NewInt for a domain of many values that reaches an end of 64 bits, which stands for no bound. The
// variable is wide, so that no bound of another term rests on that end. Such a model is only for finding bounds.
func (m *Model) NewOpenInt(domain *data.Set) Int {
	r := m.NewInt(domain).Terms()[0].Node
	m.integers[m.nodes[r].info].wide = true
	return m.Of(r)
}

func (m *Model) describe(r Ref, info integerInfo) {
	info.at = m.At
	m.nodes[r].info, m.integers = int32(len(m.integers)), appendDoubling(m.integers, info)
}

// BoundsOf returns limits on the value of a node.
func (m *Model) BoundsOf(r Ref) arith.Interval {
	switch n := &m.nodes[r]; {
	case n.op.IsInt():
		return m.integers[n.info].bounds
	case r == True:
		return arith.Point(1)
	}
	return arith.Interval{Lo: 0, Hi: 1}
}

// IsWide reports whether the value of a node may pass 64 bits.
func (m *Model) IsWide(r Ref) bool {
	n := &m.nodes[r]
	return n.op.IsInt() && m.integers[n.info].wide
}

// HasHoles reports whether the domain of a node lacks some value within its bounds.
func (m *Model) HasHoles(r Ref) bool {
	n := &m.nodes[r]
	return n.op.IsInt() && m.integers[n.info].domain != nil && len(m.integers[n.info].domain.Runs()) > 1
}

// DomainOf returns a set that holds every value of a node that fits in 64 bits.
func (m *Model) DomainOf(r Ref) *data.Set {
	n := &m.nodes[r]
	if !n.op.IsInt() {
		return zeroOrOne
	}
	info := &m.integers[n.info]
	if info.domain == nil {
		return data.Range(info.bounds.Lo, info.bounds.Hi)
	}
	return info.domain
}

// Domain returns a set that holds every value of x that fits in 64 bits.
func (m *Model) Domain(x Int) *data.Set {
	if terms := x.Terms(); len(terms) == 1 && !x.Wide() {
		if values := affineImage(m.DomainOf(terms[0].Node), terms[0].Coef, x.offset); values != nil {
			return values
		}
	}
	return data.Range(x.Bounds())
}

// affineImage returns factor times each value plus offset, all of which fit, or nil if that is too long a list.
func affineImage(values *data.Set, factor, offset int64) *data.Set {
	var runs []data.Interval
	switch {
	case factor == 1 && offset == 0:
		return values
	case factor == 1 || factor == -1:
		for _, run := range values.Runs() {
			p, q := factor*run.Lo+offset, factor*run.Hi+offset
			runs = append(runs, data.Interval{Lo: min(p, q), Hi: max(p, q)})
		}
	case values.Len() > listLimit:
		return nil
	default:
		for row := range values.All {
			runs = append(runs, data.Interval{Lo: factor*row[0] + offset, Hi: factor*row[0] + offset})
		}
	}
	return data.Intervals(runs)
}

// Union returns a set that holds every value of each of xs.
func (m *Model) Union(xs []Int) *data.Set {
	var runs []data.Interval
	for _, x := range xs {
		if value, fixed := x.Fixed(); fixed {
			runs = append(runs, data.Interval{Lo: value, Hi: value})
		} else {
			runs = append(runs, m.Domain(x).Runs()...)
		}
	}
	return data.Intervals(runs)
}

// sumDomain returns the values of a sum that is not wide, or nil if it has no holes or they are costly to find.
func (m *Model) sumDomain(x Int) *data.Set {
	dense := true
	for _, t := range x.Terms() {
		dense = dense && arith.Magnitude(t.Coef) == 1 && !m.HasHoles(t.Node)
	}
	if dense {
		return nil
	}
	total, steps := data.Range(0, 0), 0
	for _, t := range x.Terms() {
		values := affineImage(m.DomainOf(t.Node), t.Coef, 0)
		if values == nil {
			return nil
		}
		if steps += len(total.Runs()) * len(values.Runs()); steps > listLimit {
			return nil
		}
		total = total.Sums(values)
	}
	return affineImage(total, 1, x.offset)
}
