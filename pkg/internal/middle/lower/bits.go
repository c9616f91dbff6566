package lower

import "math/big"

// This file does arithmetic on binary numbers, by networks of full adders (Warners, 1998). Its size follows the
// number of bits, so it serves wide domains, but it propagates much less than a unary encoding does.

// A bitAdder adds numbers in binary, modulo 2 to the power of its width. Being modular, it takes negative
// terms as they come, and is exact whenever the true total is known to lie in a range of that size.
type bitAdder struct {
	b        *Builder
	columns  [][]Lit
	constant big.Int
}

func (b *Builder) newBitAdder(width int) *bitAdder {
	return &bitAdder{b: b, columns: make([][]Lit, width)}
}

// addLit adds weight when l is true.
func (t *bitAdder) addLit(weight *big.Int, l Lit) {
	if weight.Sign() < 0 {
		t.constant.Add(&t.constant, weight)
		weight, l = new(big.Int).Neg(weight), -l
	}
	if l = t.b.known(l); l == True {
		t.constant.Add(&t.constant, weight)
	} else if l != False {
		for i := range min(weight.BitLen(), len(t.columns)) {
			if weight.Bit(i) == 1 {
				t.columns[i] = append(t.columns[i], l)
			}
		}
	}
}

func (t *bitAdder) addBits(factor *big.Int, bits []Lit) {
	for i, bit := range bits {
		t.addLit(new(big.Int).Lsh(factor, uint(i)), bit)
	}
}

func (t *bitAdder) addConstant(p, q int64) { t.constant.Add(&t.constant, product(p, q)) }

// add adds factor times x.
func (t *bitAdder) add(factor int64, x expr) { t.addScaled(big.NewInt(factor), x) }

func (t *bitAdder) addScaled(factor *big.Int, x expr) {
	t.constant.Add(&t.constant, new(big.Int).Mul(factor, big.NewInt(x.offset)))
	for _, term := range x.list() {
		weight := new(big.Int).Mul(factor, big.NewInt(term.coef))
		if term.v == nil {
			t.addLit(weight, term.lit)
			continue
		}
		t.addBits(weight, t.b.bitsOf(term.v))
		t.constant.Add(&t.constant, new(big.Int).Mul(weight, big.NewInt(term.v.lo)))
	}
}

// addProduct adds x times y.
func (t *bitAdder) addProduct(x, y expr) {
	xLo, _ := x.bounds()
	yLo, _ := y.bounds()
	xBits, yBits := t.b.bitsAbove(x, xLo, x.width()), t.b.bitsAbove(y, yLo, y.width())
	t.addConstant(xLo, yLo)
	t.addBits(big.NewInt(yLo), xBits)
	t.addBits(big.NewInt(xLo), yBits)
	for i, p := range xBits {
		for j, q := range yBits {
			if i+j < len(t.columns) {
				t.addLit(new(big.Int).Lsh(big.NewInt(1), uint(i+j)), t.b.And(p, q))
			}
		}
	}
}

// total returns the bits of the sum, least first.
func (t *bitAdder) total() []Lit {
	b, bits := t.b, make([]Lit, len(t.columns))
	var carries []Lit
	for i, column := range t.columns {
		column, carries = append(column, carries...), nil
		// Bit reads a negative number in two's complement.
		if t.constant.Bit(i) == 1 {
			column = append(column, True)
		}
		for len(column) > 1 {
			if len(column) == 2 {
				column = append(column, False)
			}
			p, q, r := column[0], column[1], column[2]
			column = append(column[3:], b.Iff(b.Iff(p, q), r))
			carries = append(carries, b.majority(p, q, r))
		}
		bits[i] = False
		if len(column) == 1 {
			bits[i] = column[0]
		}
	}
	return bits
}

func product(p, q int64) *big.Int { return new(big.Int).Mul(big.NewInt(p), big.NewInt(q)) }

// bitsAbove returns x - base in width bits, which must be enough.
func (b *Builder) bitsAbove(x expr, base int64, width int) []Lit {
	t := b.newBitAdder(width)
	t.add(1, x)
	t.addConstant(-1, base)
	return t.total()
}

type majorityGate [3]Lit

func (b *Builder) majority(p, q, r Lit) Lit {
	for range 3 {
		switch b.known(p) {
		case True:
			return b.Or(q, r)
		case False:
			return b.And(q, r)
		}
		p, q, r = q, r, p
	}
	return b.define(majorityGate{p, q, r})
}

func (g majorityGate) imply(b *Builder, guard Lit, holds bool) {
	for i, l := range g {
		b.add(-guard, signed(l, holds), signed(g[(i+1)%3], holds))
	}
}

// bitsAtLeast compares a binary number with a value that fits in as many bits.
func (b *Builder) bitsAtLeast(bits []Lit, value uint64) Lit {
	result := True
	for i, bit := range bits {
		if value>>i&1 == 1 {
			result = b.And(bit, result)
		} else {
			result = b.Or(bit, result)
		}
	}
	return result
}

func (b *Builder) bitsAtMost(bits []Lit, value uint64) Lit {
	flipped := make([]Lit, len(bits))
	for i, bit := range bits {
		flipped[i] = -bit
	}
	return b.bitsAtLeast(flipped, ^value)
}

func (b *Builder) bitsEqual(bits []Lit, value uint64) Lit {
	agree := make([]Lit, len(bits))
	for i, bit := range bits {
		agree[i] = signed(bit, value>>i&1 == 1)
	}
	return b.And(agree...)
}

// difference returns y - x in two's complement, wide enough for any two integers.
func (b *Builder) difference(y, x expr) []Lit {
	t := b.newBitAdder(65)
	t.add(1, y)
	t.add(-1, x)
	return t.total()
}
