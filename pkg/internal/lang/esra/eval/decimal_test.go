package eval

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/data"
)

// A decimalTerm is a random expression on decimals. Its value, for a value of the local i, is nil if it is undefined.
type decimalTerm struct {
	text  string
	value func(i int64) *big.Rat
}

var prices = []*big.Rat{big.NewRat(7, 2), big.NewRat(-1, 4), big.NewRat(1, 3)}

func decimalLeaf(r *rand.Rand) decimalTerm {
	switch n := r.Int64N(41) - 20; r.IntN(5) {
	case 0:
		return decimalTerm{"(i - 2)", func(i int64) *big.Rat { return big.NewRat(i-2, 1) }}
	case 1:
		return decimalTerm{"price[i]", func(i int64) *big.Rat { return prices[i-1] }}
	case 2:
		return decimalTerm{"share[i]", func(i int64) *big.Rat { return big.NewRat(1, i) }}
	case 3:
		return decimalTerm{fmt.Sprintf("(%d)", n/4), func(int64) *big.Rat { return big.NewRat(n/4, 1) }}
	default:
		return decimalTerm{"(" + big.NewRat(n, 4).FloatString(2) + ")", func(int64) *big.Rat { return big.NewRat(n, 4) }}
	}
}

func floor(x *big.Rat) *big.Rat { return new(big.Rat).SetInt(new(big.Int).Div(x.Num(), x.Denom())) }

func negated(x *big.Rat) *big.Rat { return new(big.Rat).Neg(x) }

var decimalOperators = []struct {
	pattern string
	apply   func(a, b *big.Rat) *big.Rat
}{
	{"(%s + %s)", func(a, b *big.Rat) *big.Rat { return new(big.Rat).Add(a, b) }},
	{"(%s - %s)", func(a, b *big.Rat) *big.Rat { return new(big.Rat).Sub(a, b) }},
	{"(%s * %s)", func(a, b *big.Rat) *big.Rat { return new(big.Rat).Mul(a, b) }},
	{"(%s / %s)", func(a, b *big.Rat) *big.Rat {
		if b.Sign() == 0 {
			return nil
		}
		return new(big.Rat).Quo(a, b)
	}},
	{"max(%s, %s)", func(a, b *big.Rat) *big.Rat { return map[bool]*big.Rat{true: a, false: b}[a.Cmp(b) > 0] }},
	{"(floor(%s) + ceil(%s))", func(a, b *big.Rat) *big.Rat { return new(big.Rat).Sub(floor(a), floor(negated(b))) }},
	{"(round(%s) * abs(%s))", func(a, b *big.Rat) *big.Rat {
		rounded := floor(new(big.Rat).Add(new(big.Rat).Abs(a), big.NewRat(1, 2)))
		return rounded.Mul(rounded, big.NewRat(int64(a.Sign()), 1)).Mul(rounded, new(big.Rat).Abs(b))
	}},
}

func randomDecimal(r *rand.Rand, depth int) decimalTerm {
	if depth == 0 {
		return decimalLeaf(r)
	}
	a, b := randomDecimal(r, depth-1), randomDecimal(r, r.IntN(depth))
	form := r.IntN(len(decimalOperators) + 2)
	switch form - len(decimalOperators) {
	case 0:
		return decimalTerm{fmt.Sprintf("if i * 0.5 < 0.75 then %s else %s endif", a.text, b.text), func(i int64) *big.Rat {
			if i == 1 {
				return a.value(i)
			}
			return b.value(i)
		}}
	case 1:
		return decimalTerm{fmt.Sprintf("(sum(i in {1, 3}) %s)", a.text), func(int64) *big.Rat {
			if a.value(1) == nil || a.value(3) == nil {
				return nil
			}
			return new(big.Rat).Add(a.value(1), a.value(3))
		}}
	}
	op := decimalOperators[form]
	return decimalTerm{fmt.Sprintf(op.pattern, a.text, b.text), func(i int64) *big.Rat {
		if x, y := a.value(i), b.value(i); x != nil && y != nil {
			return op.apply(x, y)
		}
		return nil
	}}
}

// The checker scales decimals for the evaluator and the compiler alike, so brute force could not show a fault there.
func TestDecimalsAgreeWithRationals(t *testing.T) {
	const scale = 1000
	r := rand.New(rand.NewPCG(1, 2))
	for range 400 {
		term := randomDecimal(r, 1+r.IntN(2))
		m, in := bound(t, fmt.Sprintf(`float price[1..3] = ...; float share[i in 1..3] = 1 / i; solve true;
			display(i in 1..3) floor(%d * %s);`, scale, term.text), "price = [3.5, -25e-2, '1/3'];")
		var want strings.Builder
		for i := int64(1); i <= 3; i++ {
			if value := term.value(i); value != nil {
				fmt.Fprintln(&want, floor(new(big.Rat).Mul(value, big.NewRat(scale, 1))).Num())
			} else {
				fmt.Fprintln(&want, "undefined")
			}
		}
		if got, err := Text(m, in, data.Solution{}); err != nil || got != want.String() {
			t.Fatalf("%s gives\n%s%v, want\n%s", term.text, got, err, &want)
		}
	}
}
