package lower

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// derive returns the one integer that an operator makes of its operands.
func (b *Builder) derive(operator byte, operands []expr, build func() expr) expr {
	key := []byte{operator}
	for _, x := range operands {
		key = appendKey(key, x.offset, x.list())
	}
	x, ok := b.derived[string(key)]
	if !ok {
		x = build()
		b.derived[string(key)] = x
	}
	return x
}

// newFunction returns an integer that f defines. It is taken value by value, in the encoding given, if
// it and its operands allow.
func (b *Builder) newFunction(domain *data.Set, encoding IntEncoding, operands []expr, f *function) expr {
	if domain.Len() == 1 {
		return constant(domain.Int(0))
	}
	if domain.Len() > directLimit || slices.ContainsFunc(operands, func(x expr) bool { return !allUnary(x.list()) }) {
		encoding = Binary
	}
	return b.newIntVar(domain, encoding, f).asInt()
}

// single returns x with at most one term, which pays if x is to be compared with many values.
func (b *Builder) single(x expr) expr {
	if len(x.list()) <= 1 {
		return x
	}
	if !x.moderate() {
		return b.derive('s', []expr{x}, func() expr { return b.inBits(x) })
	}
	list, unit := reduce(x.list())
	return b.linear(x.offset, []term{{coef: unit, v: b.sumVar(list)}})
}

// inBits returns x as one integer in binary.
func (b *Builder) inBits(x expr) expr {
	lo, hi := x.bounds()
	return b.newIntVar(data.Range(lo, hi), Binary, &function{
		binary: func() []Lit { return b.bitsAbove(x, lo, x.width()) },
	}).asInt()
}

// sumVar returns the integer that a moderate list of two terms or more adds up to: a balanced tree of
// unary sums while they are small, and else a circuit.
func (b *Builder) sumVar(list []term) *intVar {
	x := b.linear(0, list)
	return b.derive('s', []expr{x}, func() expr {
		if lo, hi := extent(list); !allUnary(list) || hi-lo >= directLimit && len(list) > 2 {
			return b.inBits(x)
		}
		left, right := b.single(b.linear(0, list[:len(list)/2])), b.single(b.linear(0, list[len(list)/2:]))
		domain := addSets(b.domain(left), b.domain(right))
		if domain.Len() > directLimit {
			return b.inBits(x)
		}
		both := b.sum(left, right)
		f := &function{atLeast: func(value int64) Lit { return b.le(constant(value), both) }}
		// Between two ladders, a value is told more cheaply by its two bounds.
		if len(list) == 2 && (!b.atom(list[0]).hasLadder() || !b.atom(list[1]).hasLadder()) {
			f.equals = func(value int64) Lit { return b.eq(both, constant(value)) }
		}
		return b.newIntVar(domain, Order, f).asInt()
	}).terms.list[0].v
}

func addSets(s, t *data.Set) *data.Set {
	if len(s.Runs())*len(t.Runs()) > listLimit {
		return data.Range(s.Int(0)+t.Int(0), s.Int(s.Len()-1)+t.Int(t.Len()-1))
	}
	return s.Sums(t)
}

// element returns the value whose condition holds. Exactly one condition must hold in every model.
func (b *Builder) element(conditions []Lit, values []expr) expr {
	var live []Lit
	var operands []expr
	for i, condition := range conditions {
		if condition = b.known(condition); condition == True {
			return values[i]
		} else if condition != False {
			live, operands = append(live, condition), append(operands, values[i])
		}
	}
	switch len(live) {
	case 0:
		return expr{}
	case 1:
		return operands[0]
	}
	key := slices.Clone(operands)
	for _, condition := range live {
		key = append(key, constant(int64(condition)))
	}
	return b.derive('?', key, func() expr {
		if slices.ContainsFunc(operands, func(x expr) bool { return x.terms != nil }) {
			return b.elementOfTerms(live, operands)
		}
		return b.elementOfConstants(live, operands)
	})
}

func (b *Builder) elementOfConstants(conditions []Lit, values []expr) expr {
	when, cells, cases := map[int64][]Lit{}, make([]int64, len(values)), make([]dimacs.Term, len(values))
	for i, x := range values {
		when[x.offset], cells[i] = append(when[x.offset], conditions[i]), x.offset
		cases[i] = dimacs.Term{Lit: conditions[i], Weight: x.offset}
	}
	domain := data.NewSet(1, cells)
	equals := func(value int64) Lit { return b.Or(when[value]...) }
	switch lo := domain.Int(0); {
	case domain.Len() == 1:
		return constant(lo)
	case domain.Len() == 2 && domain.Int(1)-lo > 0:
		high := equals(domain.Int(1))
		if len(when[lo]) < len(when[domain.Int(1)]) {
			high = -equals(lo)
		}
		return b.step(lo, domain.Int(1), high)
	}
	return b.newIntVar(domain, Direct, &function{equals: equals, cases: cases}).asInt()
}

// step returns hi when l is true, and else lo.
func (b *Builder) step(lo, hi int64, l Lit) expr {
	s := adder{b: b, offset: lo}
	s.addLit(hi-lo, l)
	return s.total()
}

func (b *Builder) elementOfTerms(conditions []Lit, values []expr) expr {
	domain := b.union(values)
	lo, hi := domain.Int(0), domain.Runs()[len(domain.Runs())-1].Hi
	each := func(test func(i int, x expr) Lit) Lit {
		outcomes := make([]Lit, len(values))
		for i, x := range values {
			outcomes[i] = test(i, x)
		}
		return b.mux(conditions, outcomes)
	}
	f := &function{
		equals: func(value int64) Lit { return each(func(_ int, x expr) Lit { return b.eq(x, constant(value)) }) },
		atLeast: func(value int64) Lit {
			return each(func(_ int, x expr) Lit { return b.le(constant(value), b.single(x)) })
		},
		binary: func() []Lit {
			bits, rows := make([]Lit, widthOf(lo, hi)), make([][]Lit, len(values))
			for i, x := range values {
				rows[i] = b.bitsAbove(x, lo, len(bits))
			}
			for bit := range bits {
				bits[bit] = each(func(i int, _ expr) Lit { return rows[i][bit] })
			}
			return bits
		},
	}
	if domain.Len() == 2 && hi-lo > 0 {
		return b.step(lo, hi, f.equals(hi))
	}
	encoding := Direct
	for _, x := range values {
		if !x.isDirect() {
			encoding = Order
		}
	}
	return b.newFunction(domain, encoding, values, f)
}

// isDirect reports whether each value of x has a literal at hand.
func (x expr) isDirect() bool {
	list := x.list()
	return len(list) == 0 || len(list) == 1 && (list[0].v == nil || list[0].v.encoding == Direct)
}

// extreme returns the greatest of one or more integers for the operator 'M', and else the least.
func (b *Builder) extreme(operator byte, xs []expr) expr {
	greatest := operator == 'M'
	lo, hi := xs[0].bounds()
	for _, x := range xs {
		if least, most := x.bounds(); greatest {
			lo, hi = max(lo, least), max(hi, most)
		} else {
			lo, hi = min(lo, least), min(hi, most)
		}
	}
	if lo == hi {
		return constant(lo)
	}
	xs = slices.DeleteFunc(slices.Clone(xs), func(x expr) bool {
		least, most := x.bounds()
		return most < lo || least > hi
	})
	if len(xs) == 1 {
		return xs[0]
	}
	return b.derive(operator, xs, func() expr {
		return b.newFunction(data.Range(lo, hi), Order, xs, &function{
			atLeast: func(value int64) Lit {
				reach := make([]Lit, len(xs))
				for i, x := range xs {
					reach[i] = signed(b.le(constant(value), b.single(x)), !greatest)
				}
				return signed(b.And(reach...), !greatest)
			},
			binary: func() []Lit {
				p, q := b.extreme(operator, xs[:len(xs)/2]), b.extreme(operator, xs[len(xs)/2:])
				first := signed(b.le(p, q), !greatest)
				return b.bitsAbove(b.element([]Lit{first, -first}, []expr{p, q}), lo, widthOf(lo, hi))
			},
		})
	})
}

// abs returns the absolute value of x.
func (b *Builder) abs(x expr) expr {
	lo, hi := x.bounds()
	if lo >= 0 {
		return x
	}
	negated := b.sub(expr{}, x)
	if hi <= 0 {
		return negated
	}
	return b.derive('|', []expr{x}, func() expr {
		hi = max(hi, -lo)
		return b.newFunction(data.Range(0, hi), Order, []expr{x}, &function{
			equals: func(value int64) Lit { return b.Or(b.eq(x, constant(value)), b.eq(x, constant(-value))) },
			atLeast: func(value int64) Lit {
				return b.Or(b.le(constant(value), x), b.le(x, constant(-value)))
			},
			binary: func() []Lit {
				positive := b.le(expr{}, x)
				return b.bitsAbove(b.element([]Lit{positive, -positive}, []expr{x, negated}), 0, widthOf(0, hi))
			},
		})
	})
}

// narrowed returns x as an integer with fewer values. Something else must rule out the rest.
func (b *Builder) narrowed(x expr, domain *data.Set) expr {
	// A view of a circuit stays binary, unless it has so few values that taking them one by one is cheap.
	const fewValues = 64
	x, lo := b.single(x), domain.Int(0)
	hi := domain.Floor(arith.Inf)
	encoding := Order
	switch {
	case domain.Len() == 1:
		return constant(lo)
	case domain.Len() > directLimit || domain.Len() > fewValues && !allUnary(x.list()):
		encoding = Binary
	case x.isDirect():
		encoding = Direct
	}
	return b.newIntVar(domain, encoding, &function{
		equals:  func(value int64) Lit { return b.eq(x, constant(value)) },
		atLeast: func(value int64) Lit { return b.le(constant(value), x) },
		binary:  func() []Lit { return b.bitsAbove(x, lo, widthOf(lo, hi)) },
	}).asInt()
}
