package lower

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// An expr is an immutable linear expression: a constant plus multiples of literals and of integer variables.
type expr struct {
	offset int64
	// terms is nil for a constant, and otherwise sorted, with no atom twice.
	terms *terms
}

// terms is the part of an expr that varies, with its bounds.
type terms struct {
	list   []term
	lo, hi int64
}

// A term is a multiple of a positive literal, or else of an integer variable.
type term struct {
	coef int64
	lit  Lit
	v    *intVar
}

func (t term) key() int64 {
	if t.v != nil {
		return 1<<32 + t.v.id
	}
	return int64(t.lit)
}

func (t term) bounds() (lo, hi int64) {
	if t.v == nil {
		return 0, 1
	}
	return t.v.lo, t.v.hi
}

// arithmetic holds the tables that share equal integer terms.
type arithmetic struct {
	integers []*intVar
	pairs    map[pair]Lit
	sums     map[string]Lit
	derived  map[string]expr
	ofLit    map[Lit]*intVar
}

func newArithmetic() arithmetic {
	return arithmetic{
		pairs: map[pair]Lit{}, sums: map[string]Lit{}, derived: map[string]expr{},
		ofLit: map[Lit]*intVar{},
	}
}

// constant returns the constant n.
func constant(n int64) expr { return expr{offset: n} }

// bounds returns limits on the value of x.
func (x expr) bounds() (lo, hi int64) {
	if x.terms == nil {
		return x.offset, x.offset
	}
	return x.offset + x.terms.lo, x.offset + x.terms.hi
}

func (x expr) list() []term {
	if x.terms == nil {
		return nil
	}
	return x.terms.list
}

// An adder adds up integers.
type adder struct {
	b      *Builder
	offset int64
	list   []term
}

// add adds factor times x.
func (s *adder) add(factor int64, x expr) {
	s.offset = s.b.plus(s.offset, s.b.times(factor, x.offset))
	for _, t := range x.list() {
		t.coef = s.b.times(factor, t.coef)
		s.list = append(s.list, t)
	}
}

func (s *adder) addLit(coef int64, l Lit) {
	switch {
	case l == False || coef == 0:
	case l == True:
		s.offset = s.b.plus(s.offset, coef)
	case l < 0:
		s.offset = s.b.plus(s.offset, coef)
		s.list = append(s.list, term{coef: s.b.times(-1, coef), lit: -l})
	default:
		s.list = append(s.list, term{coef: coef, lit: l})
	}
}

// total returns the sum, which must not be added to again.
func (s *adder) total() expr {
	slices.SortFunc(s.list, func(p, q term) int { return cmp.Compare(p.key(), q.key()) })
	merged := s.list[:0]
	for _, t := range s.list {
		if last := len(merged) - 1; last >= 0 && merged[last].key() == t.key() {
			merged[last].coef = s.b.plus(merged[last].coef, t.coef)
		} else {
			merged = append(merged, t)
		}
	}
	return s.b.linear(s.offset, slices.DeleteFunc(merged, func(t term) bool { return t.coef == 0 }))
}

// linear returns offset plus a list of terms that is in order.
func (b *Builder) linear(offset int64, list []term) expr {
	if len(list) == 0 {
		return constant(offset)
	}
	all := &terms{list: list}
	for _, t := range list {
		lo, hi := t.bounds()
		lo, hi = b.times(lo, t.coef), b.times(hi, t.coef)
		all.lo, all.hi = b.plus(all.lo, min(lo, hi)), b.plus(all.hi, max(lo, hi))
	}
	b.plus(offset, all.lo)
	b.plus(offset, all.hi)
	return expr{offset, all}
}

// sum returns x + y.
func (b *Builder) sum(x, y expr) expr { return b.combine(x, 1, y) }

// sub returns x - y.
func (b *Builder) sub(x, y expr) expr { return b.combine(x, -1, y) }

// combine returns x + factor·y.
func (b *Builder) combine(x expr, factor int64, y expr) expr {
	if y.terms == nil {
		x.offset = b.plus(x.offset, b.times(factor, y.offset))
		if x.terms != nil {
			b.plus(x.offset, x.terms.lo)
			b.plus(x.offset, x.terms.hi)
		}
		return x
	}
	s := adder{b: b, list: make([]term, 0, len(x.list())+len(y.list()))}
	s.add(1, x)
	s.add(factor, y)
	return s.total()
}

// domain returns a set that holds every value of x.
func (b *Builder) domain(x expr) *data.Set {
	if list := x.list(); len(list) == 1 {
		if t, v := list[0], b.atom(list[0]); t.coef == 1 && x.offset == 0 {
			return v.domain
		} else if v.size() <= listLimit {
			values := make([]int64, v.size())
			for i := range values {
				values[i] = x.offset + t.coef*v.domain.Int(int64(i))
			}
			return data.NewSet(1, values)
		}
	}
	return data.Range(x.bounds())
}

// union returns a set that holds every value of each of xs.
func (b *Builder) union(xs []expr) *data.Set {
	var runs []data.Interval
	for _, x := range xs {
		runs = append(runs, b.domain(x).Runs()...)
	}
	return data.Intervals(runs)
}

func (b *Builder) plus(p, q int64) int64  { return b.fitting(arith.Add(p, q)) }
func (b *Builder) minus(p, q int64) int64 { return b.fitting(arith.Sub(p, q)) }
func (b *Builder) times(p, q int64) int64 { return b.fitting(arith.Mul(p, q)) }

func (b *Builder) fitting(result int64, fits bool) int64 {
	if !fits {
		b.overflow()
	}
	return result
}

func (b *Builder) overflow() { panic(source.Abort{Err: flat.Overflow(*b.At)}) }
