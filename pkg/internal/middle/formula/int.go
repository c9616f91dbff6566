package formula

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// An Int is an immutable linear expression: a constant plus multiples of literals and of integer variables.
type Int struct {
	offset int64
	// terms is nil for a constant, and otherwise sorted, with no atom twice.
	terms *terms
}

// terms is the part of an Int that varies, with its bounds.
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
	derived  map[string]Int
	ofLit    map[Lit]*intVar
	gaps     map[*intVar][]gap
	unequal  []disequality
}

func newArithmetic() arithmetic {
	return arithmetic{
		pairs: map[pair]Lit{}, sums: map[string]Lit{}, derived: map[string]Int{},
		ofLit: map[Lit]*intVar{}, gaps: map[*intVar][]gap{},
	}
}

// Const returns the constant n.
func Const(n int64) Int { return Int{offset: n} }

// Fixed returns the value of x, and whether it is a constant.
func (x Int) Fixed() (int64, bool) { return x.offset, x.terms == nil }

// Bounds returns limits on the value of x.
func (x Int) Bounds() (lo, hi int64) {
	if x.terms == nil {
		return x.offset, x.offset
	}
	return x.offset + x.terms.lo, x.offset + x.terms.hi
}

func (x Int) list() []term {
	if x.terms == nil {
		return nil
	}
	return x.terms.list
}

// Indicator returns 1 when l is true, and else 0.
func (b *Builder) Indicator(l Lit) Int {
	s := b.NewSum()
	s.AddIf(l, Const(1))
	return s.Total()
}

// A Sum adds up integers.
type Sum struct {
	b      *Builder
	offset int64
	list   []term
}

// NewSum returns the sum of nothing.
func (b *Builder) NewSum() Sum { return Sum{b: b} }

// Add adds factor times x.
func (s *Sum) Add(factor int64, x Int) {
	s.offset = s.b.plus(s.offset, s.b.times(factor, x.offset))
	for _, t := range x.list() {
		t.coef = s.b.times(factor, t.coef)
		s.list = append(s.list, t)
	}
}

// AddIf adds x when l is true.
func (s *Sum) AddIf(l Lit, x Int) {
	switch l = s.b.known(l); {
	case l == False:
	case l == True:
		s.Add(1, x)
	case x.terms == nil:
		s.addLit(x.offset, l)
	case len(x.terms.list) == 1 && x.terms.list[0].v == nil:
		t := x.terms.list[0]
		s.addLit(x.offset, s.b.And(l, -t.lit))
		s.addLit(x.offset+t.coef, s.b.And(l, t.lit))
	default:
		s.Add(1, s.b.Select([]Lit{l, -l}, []Int{x, {}}))
	}
}

func (s *Sum) addLit(coef int64, l Lit) {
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

// Total returns the sum, which must not be added to again.
func (s *Sum) Total() Int {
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
func (b *Builder) linear(offset int64, list []term) Int {
	if len(list) == 0 {
		return Const(offset)
	}
	all := &terms{list: list}
	for _, t := range list {
		lo, hi := t.bounds()
		lo, hi = b.times(lo, t.coef), b.times(hi, t.coef)
		all.lo, all.hi = b.plus(all.lo, min(lo, hi)), b.plus(all.hi, max(lo, hi))
	}
	b.plus(offset, all.lo)
	b.plus(offset, all.hi)
	return Int{offset, all}
}

// Add returns x + y.
func (b *Builder) Add(x, y Int) Int { return b.combine(x, 1, y) }

// Sub returns x - y.
func (b *Builder) Sub(x, y Int) Int { return b.combine(x, -1, y) }

// combine returns x + factor·y.
func (b *Builder) combine(x Int, factor int64, y Int) Int {
	if y.terms == nil {
		x.offset = b.plus(x.offset, b.times(factor, y.offset))
		if x.terms != nil {
			b.plus(x.offset, x.terms.lo)
			b.plus(x.offset, x.terms.hi)
		}
		return x
	}
	s := Sum{b: b, list: make([]term, 0, len(x.list())+len(y.list()))}
	s.Add(1, x)
	s.Add(factor, y)
	return s.Total()
}

// Domain returns a set that holds every value of x.
func (b *Builder) Domain(x Int) *data.Set {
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
	return data.Range(x.Bounds())
}

func (b *Builder) plus(p, q int64) int64 {
	sum := p + q
	if (sum > p) != (q > 0) {
		b.overflow()
	}
	return sum
}

func (b *Builder) minus(p, q int64) int64 {
	difference := p - q
	if (difference < p) != (q > 0) {
		b.overflow()
	}
	return difference
}

func (b *Builder) times(p, q int64) int64 {
	high, low := bits.Mul64(magnitude(p), magnitude(q))
	if high != 0 || low > math.MaxInt64 && (low != 1<<63 || (p < 0) == (q < 0)) {
		b.overflow()
	}
	return p * q
}

func (b *Builder) overflow() {
	panic(source.Abort{Err: source.Errorf(*b.At, "overflow: this can take values that do not fit in 64 bits")})
}

func magnitude(n int64) uint64 {
	if n < 0 {
		return -uint64(n)
	}
	return uint64(n)
}

// floorDiv rounds the quotient down.
func floorDiv(p, q int64) int64 {
	quotient := p / q
	if p%q != 0 && (p < 0) != (q < 0) {
		quotient--
	}
	return quotient
}
