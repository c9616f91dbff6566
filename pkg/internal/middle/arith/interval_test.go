package arith

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

// holds reports whether x holds an exact value, which may be past an infinite end.
func holds(x Interval, n *big.Int) bool {
	return (x.Lo == NegInf || n.Cmp(big.NewInt(x.Lo)) >= 0) && (x.Hi == Inf || n.Cmp(big.NewInt(x.Hi)) <= 0)
}

func floorDivision(p, q *big.Int) (quotient, remainder *big.Int) {
	if q.Sign() == 0 {
		return p, new(big.Int)
	}
	quotient, remainder = new(big.Int).QuoRem(p, q, new(big.Int))
	if remainder.Sign() == -q.Sign() {
		return quotient.Sub(quotient, big.NewInt(1)), remainder.Add(remainder, q)
	}
	return quotient, remainder
}

func TestIntervalsHoldEveryExactResult(t *testing.T) {
	ends := []int64{NegInf, NegInf + 1, -1 << 62, -4_000_000_000, -7, -2, -1, 0, 1, 2, 7, 4_000_000_000, 1 << 62, Inf - 1, Inf}
	random := rand.New(rand.NewPCG(1, 1))
	draw := func() (Interval, *big.Int) {
		p, q := ends[random.IntN(len(ends))], ends[random.IntN(len(ends))]
		x := Interval{min(p, q), max(p, q)}
		for {
			n := big.NewInt(ends[random.IntN(len(ends))])
			if n.Lsh(n, uint(random.IntN(2)*70)); holds(x, n) {
				return x, n
			}
		}
	}
	for range 50_000 {
		x, p := draw()
		y, q := draw()
		factor := ends[random.IntN(len(ends))]
		scaled := new(big.Int).Mul(p, big.NewInt(factor))
		quotient, remainder := floorDivision(p, q)
		for name, sound := range map[string]bool{
			"sum":        holds(x.Add(y), new(big.Int).Add(p, q)),
			"difference": holds(x.Sub(y), new(big.Int).Sub(p, q)),
			"product":    holds(x.Mul(y), new(big.Int).Mul(p, q)),
			"square":     holds(x.Square(), new(big.Int).Mul(p, p)),
			"magnitude":  holds(x.Abs(), new(big.Int).Abs(p)),
			"quotient":   holds(x.Div(y), quotient),
			"remainder":  holds(x.Mod(y), remainder),
			"multiple":   holds(x.Scale(factor), scaled),
			"factor":     factor == 0 || !holds(y, scaled) || holds(y.Unscale(factor), p),
		} {
			if !sound {
				t.Fatalf("the %s is lost: %v in %v, %v in %v, factor %d", name, p, x, q, y, factor)
			}
		}
	}
}
