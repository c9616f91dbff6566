package eval

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

func TestArithmeticAgainstBigIntegers(t *testing.T) {
	floor := func(z, a, b *big.Int) *big.Int {
		ratio := new(big.Rat).SetFrac(a, b)
		return z.Div(ratio.Num(), ratio.Denom())
	}
	exact := map[model.Op]func(z, a, b *big.Int) *big.Int{
		model.OpAdd: (*big.Int).Add, model.OpMul: (*big.Int).Mul, model.OpDiv: floor,
		model.OpMod: func(z, a, b *big.Int) *big.Int { return z.Sub(a, z.Mul(b, floor(z, a, b))) },
	}
	values := []int64{math.MinInt64}
	for _, v := range []int64{0, 1, 2, 7, 1 << 31, 1 << 32, 3037000499, 3037000500, 1 << 62, math.MaxInt64} {
		values = append(values, v, -v)
	}
	for op, f := range exact {
		for _, a := range values {
			for _, b := range values {
				if b == 0 && (op == model.OpDiv || op == model.OpMod) {
					continue
				}
				want := f(new(big.Int), big.NewInt(a), big.NewInt(b))
				if got, fits := operations[op](a, b); fits != want.IsInt64() || fits && got != want.Int64() {
					t.Errorf("operator %d on %d and %d: got %d, %v; want %v", op, a, b, got, fits, want)
				}
			}
		}
	}
}

func TestSetOperatorsAgainstBits(t *testing.T) {
	const size = 6
	setOf := func(bits int) *data.Set {
		var cells []int64
		for i := range int64(size) {
			if bits>>i&1 == 1 {
				cells = append(cells, i-2)
			}
		}
		return data.NewSet(1, cells)
	}
	for a := range 1 << size {
		for b := range 1 << size {
			x, y := setOf(a), setOf(b)
			both, only := overlap(x.Runs(), y.Runs()), overlap(x.Runs(), complement(y.Runs()))
			if !data.Intervals(both).Equal(setOf(a&b)) || !data.Intervals(only).Equal(setOf(a&^b)) ||
				stray(x, set{listed: y}) == nil != (a&^b == 0) {
				t.Fatalf("wrong on %v and %v", x.Runs(), y.Runs())
			}
		}
	}
}

func randomTerm(r *rand.Rand, depth int) string {
	if depth == 0 || r.IntN(5) == 0 {
		return []string{"i", "j", "A[2]", fmt.Sprint(r.IntN(7) - 3)}[r.IntN(4)]
	}
	forms := []string{
		"(%s + %s)", "(%s - %s)", "(%s * %s)", "(%s / %s)", "(%s mod %s)", "min(%s, %s)", "max(%s, %s)", "abs(%s - %s)",
		"A[%s + %s]", "(%s < %s)", "card(%s..%s)", "card({%s} union {%s})", "(sum(k in %s..2) (k * %s))", "(max(k in {%s, 1}) (k - %s))",
	}
	return fmt.Sprintf(forms[r.IntN(len(forms))], randomTerm(r, depth-1), randomTerm(r, depth-1))
}

// Vet skips loops on the word of the estimates, so they must hold for every binding.
func TestEstimatesCoverEveryValue(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 1500 {
		text := randomTerm(r, 3)
		m, in := bound(t, "int A[-1..3] = [4, -2, 0, 1, 9]; solve sum(i in -2..1, j in {1, 3}) "+text+" = 0;", "")
		sum, c := m.Constraints[0].Expr.Args[0], newCompiler(t.Context(), in)
		v, body := newVetter(c), sum.Args[0]
		v.estimates.of(sum)
		bounds, sure := v.estimates.of(body).column(0), v.surelyDefined(body)
		c.over(sum, func() loopFunc {
			term := c.term(body)
			return func() outcome {
				if value, ok := term(); ok && (value < bounds.Lo || value > bounds.Hi) || !ok && sure {
					t.Fatalf("%s is %d, %v; estimated %v, %v", text, value, ok, bounds, sure)
				}
				return finished
			}
		})()
	}
}
