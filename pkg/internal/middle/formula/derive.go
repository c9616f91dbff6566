package formula

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
)

// derive returns the one integer that an operator makes of its operands.
func (b *Builder) derive(operator byte, operands []Int, build func() Int) Int {
	key := []byte{operator}
	for _, x := range operands {
		key = appendKey(key, x.offset, x.list())
	}
	x, ok := b.derived[string(key)]
	if !ok {
		before := int64(len(b.integers))
		x = build()
		if list := x.list(); len(list) == 1 && x.offset == 0 && list[0].coef == 1 && list[0].v != nil {
			if v := list[0].v; v.id >= before && v.function != nil && v.operator == 0 {
				v.operator, v.operands = operator, operands
			}
		}
		b.derived[string(key)] = x
	}
	return x
}

// newFunction returns an integer that f defines. It is taken value by value, in the encoding given, if
// it and its operands allow.
func (b *Builder) newFunction(domain *data.Set, encoding IntEncoding, operands []Int, f *function) Int {
	if domain.Len() == 1 {
		return Const(domain.Int(0))
	}
	if domain.Len() > directLimit || slices.ContainsFunc(operands, func(x Int) bool { return !allUnary(x.list(), directLimit) }) {
		encoding = Binary
	}
	return b.newIntVar(domain, encoding, f).asInt()
}

// Single returns x with at most one term, which pays if x is to be compared with many values.
func (b *Builder) Single(x Int) Int {
	if len(x.list()) <= 1 {
		return x
	}
	if !x.tame() {
		return b.derive('s', []Int{x}, func() Int { return b.inBits(x) })
	}
	list, unit := reduce(x.list())
	return b.linear(x.offset, []term{{coef: unit, v: b.sumVar(list)}})
}

// inBits returns x as one integer in binary.
func (b *Builder) inBits(x Int) Int {
	lo, hi := x.Bounds()
	return b.newIntVar(data.Range(lo, hi), Binary, &function{
		binary: func() []Lit { return b.bitsAbove(x, lo, x.width()) },
	}).asInt()
}

// sumVar returns the integer that a tame list of two terms or more adds up to: a balanced tree of
// unary sums while they are small, and else a circuit.
func (b *Builder) sumVar(list []term) *intVar {
	x := b.linear(0, list)
	return b.derive('s', []Int{x}, func() Int {
		if lo, hi := extent(list); !allUnary(list, directLimit) || hi-lo >= directLimit && len(list) > 2 {
			return b.inBits(x)
		}
		left, right := b.Single(b.linear(0, list[:len(list)/2])), b.Single(b.linear(0, list[len(list)/2:]))
		domain := addSets(b.Domain(left), b.Domain(right))
		if domain.Len() > directLimit {
			return b.inBits(x)
		}
		if lo, hi := b.span(x); lo < hi && len(domain.Runs()) == 1 {
			domain = data.Range(lo, hi)
		}
		both := b.Add(left, right)
		f := &function{atLeast: func(value int64) Lit { return b.Le(Const(value), both) }}
		// Between two ladders, a value is told more cheaply by its two bounds.
		if len(list) == 2 && (b.atom(list[0]).encoding != Order || b.atom(list[1]).encoding != Order) {
			f.equals = func(value int64) Lit { return b.Eq(both, Const(value)) }
		}
		return b.newIntVar(domain, Order, f).asInt()
	}).terms.list[0].v
}

func addSets(s, t *data.Set) *data.Set {
	if len(s.Runs())*len(t.Runs()) > listLimit {
		return data.Range(s.Int(0)+t.Int(0), s.Int(s.Len()-1)+t.Int(t.Len()-1))
	}
	var runs []data.Interval
	for _, p := range s.Runs() {
		for _, q := range t.Runs() {
			runs = append(runs, data.Interval{Lo: p.Lo + q.Lo, Hi: p.Hi + q.Hi})
		}
	}
	return data.Intervals(runs)
}

// Select returns the value whose condition holds. Exactly one condition must hold in every model.
func (b *Builder) Select(conditions []Lit, values []Int) Int {
	var live []Lit
	var operands []Int
	for i, condition := range conditions {
		if condition = b.known(condition); condition == True {
			return values[i]
		} else if condition != False {
			live, operands = append(live, condition), append(operands, values[i])
		}
	}
	if len(live) < 2 {
		return append(operands, Int{})[0]
	}
	key := slices.Clone(operands)
	for _, condition := range live {
		key = append(key, Const(int64(condition)))
	}
	return b.derive('?', key, func() Int {
		if slices.ContainsFunc(operands, func(x Int) bool { return x.terms != nil }) {
			return b.selectTerms(live, operands)
		}
		return b.selectConstants(live, operands)
	})
}

func (b *Builder) selectConstants(conditions []Lit, values []Int) Int {
	when, cells := map[int64][]Lit{}, make([]int64, len(values))
	for i, x := range values {
		when[x.offset], cells[i] = append(when[x.offset], conditions[i]), x.offset
	}
	domain := data.NewSet(1, cells)
	equals := func(value int64) Lit { return b.Or(when[value]...) }
	switch lo := domain.Int(0); {
	case domain.Len() == 1:
		return Const(lo)
	case domain.Len() == 2 && domain.Int(1)-lo > 0:
		high := equals(domain.Int(1))
		if len(when[lo]) < len(when[domain.Int(1)]) {
			high = -equals(lo)
		}
		return b.step(lo, domain.Int(1), high)
	}
	return b.newIntVar(domain, Direct, &function{equals: equals}).asInt()
}

// step returns hi when l is true, and else lo.
func (b *Builder) step(lo, hi int64, l Lit) Int {
	s := Sum{b: b, offset: lo}
	s.addLit(hi-lo, l)
	return s.Total()
}

func (b *Builder) selectTerms(conditions []Lit, values []Int) Int {
	domain := b.union(values)
	lo, hi := domain.Int(0), domain.Runs()[len(domain.Runs())-1].Hi
	each := func(test func(i int, x Int) Lit) Lit {
		outcomes := make([]Lit, len(values))
		for i, x := range values {
			outcomes[i] = test(i, x)
		}
		return b.Mux(conditions, outcomes)
	}
	f := &function{
		equals:  func(value int64) Lit { return each(func(_ int, x Int) Lit { return b.Eq(x, Const(value)) }) },
		atLeast: func(value int64) Lit { return each(func(_ int, x Int) Lit { return b.Le(Const(value), b.Single(x)) }) },
		binary: func() []Lit {
			bits, rows := make([]Lit, widthOf(lo, hi)), make([][]Lit, len(values))
			for i, x := range values {
				rows[i] = b.bitsAbove(x, lo, len(bits))
			}
			for bit := range bits {
				bits[bit] = each(func(i int, _ Int) Lit { return rows[i][bit] })
			}
			return bits
		},
	}
	if domain.Len() == 2 && hi-lo > 0 {
		return b.step(lo, hi, f.equals(hi))
	}
	encoding := Direct
	if slices.ContainsFunc(values, func(x Int) bool {
		list := x.list()
		return len(list) > 1 || len(list) == 1 && list[0].v != nil && list[0].v.encoding != Direct
	}) {
		encoding = Order
	}
	return b.newFunction(domain, encoding, values, f)
}

// Max returns the greatest of one or more integers.
func (b *Builder) Max(xs ...Int) Int { return b.extreme('M', xs) }

// Min returns the least of one or more integers.
func (b *Builder) Min(xs ...Int) Int { return b.extreme('m', xs) }

func (b *Builder) extreme(operator byte, xs []Int) Int {
	greatest := operator == 'M'
	lo, hi := xs[0].Bounds()
	for _, x := range xs {
		if least, most := x.Bounds(); greatest {
			lo, hi = max(lo, least), max(hi, most)
		} else {
			lo, hi = min(lo, least), min(hi, most)
		}
	}
	if lo == hi {
		return Const(lo)
	}
	xs = slices.DeleteFunc(slices.Clone(xs), func(x Int) bool {
		least, most := x.Bounds()
		return most < lo || least > hi
	})
	if len(xs) == 1 {
		return xs[0]
	}
	return b.derive(operator, xs, func() Int {
		return b.newFunction(data.Range(lo, hi), Order, xs, &function{
			atLeast: func(value int64) Lit {
				reach := make([]Lit, len(xs))
				for i, x := range xs {
					reach[i] = signed(b.Le(Const(value), b.Single(x)), !greatest)
				}
				return signed(b.And(reach...), !greatest)
			},
			binary: func() []Lit {
				p, q := b.extreme(operator, xs[:len(xs)/2]), b.extreme(operator, xs[len(xs)/2:])
				first := signed(b.Le(p, q), !greatest)
				return b.bitsAbove(b.Select([]Lit{first, -first}, []Int{p, q}), lo, widthOf(lo, hi))
			},
		})
	})
}

// Abs returns the absolute value of x.
func (b *Builder) Abs(x Int) Int {
	lo, hi := b.span(x)
	if lo >= 0 {
		return x
	}
	negated := b.Sub(Int{}, x)
	if hi <= 0 {
		return negated
	}
	return b.derive('|', []Int{x}, func() Int {
		hi = max(hi, -lo)
		return b.newFunction(data.Range(0, hi), Order, []Int{x}, &function{
			equals: func(value int64) Lit { return b.Or(b.Eq(x, Const(value)), b.Eq(x, Const(-value))) },
			atLeast: func(value int64) Lit {
				return b.Or(b.Le(Const(value), x), b.Le(x, Const(-value)))
			},
			binary: func() []Lit {
				positive := b.Le(Int{}, x)
				return b.bitsAbove(b.Select([]Lit{positive, -positive}, []Int{x, negated}), 0, widthOf(0, hi))
			},
		})
	})
}
