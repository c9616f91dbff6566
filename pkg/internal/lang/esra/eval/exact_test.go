package eval

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

var wideValues = []int64{0, 1, -1, 3, -7, 1 << 32, -3037000500, 1 << 62, math.MaxInt64, math.MinInt64}

// randomWide returns a term over v, which holds wideValues, and its value: nil if it is undefined.
func randomWide(r *rand.Rand, depth int) (string, *big.Int) {
	if depth == 0 {
		i := r.IntN(len(wideValues))
		return fmt.Sprintf("v[%d]", i+1), big.NewInt(wideValues[i])
	}
	x, a := randomWide(r, depth-1)
	y, b := randomWide(r, r.IntN(depth))
	floor := func() *big.Int {
		ratio := new(big.Rat).SetFrac(a, b)
		return new(big.Int).Div(ratio.Num(), ratio.Denom())
	}
	z := new(big.Int)
	forms := []struct {
		text  string
		value func() *big.Int
	}{
		{"(%s + %s)", func() *big.Int { return z.Add(a, b) }},
		{"(%s - %s)", func() *big.Int { return z.Sub(a, b) }},
		{"(%s * %s)", func() *big.Int { return z.Mul(a, b) }},
		{"(%[1]s * %[2]s * %[2]s)", func() *big.Int { return z.Mul(z.Mul(a, b), b) }},
		{"(%s / %s)", floor},
		{"(%s mod %s)", func() *big.Int { return z.Sub(a, z.Mul(b, floor())) }},
		{"abs(%s - %s)", func() *big.Int { return z.Abs(z.Sub(a, b)) }},
		{"min(%s, %s)", func() *big.Int { return slices.MinFunc([]*big.Int{a, b}, (*big.Int).Cmp) }},
		{"max(%s, %s)", func() *big.Int { return slices.MaxFunc([]*big.Int{a, b}, (*big.Int).Cmp) }},
		{"(sum(k in -1..1) (k * %s + %s))", func() *big.Int { return z.Mul(b, big.NewInt(3)) }},
		{"(max(k in -1..1) (k * %s + %s))", func() *big.Int { return z.Add(z.Abs(a), b) }},
		{"(min(k in -1..1) (k * %s + %s))", func() *big.Int { return z.Sub(b, z.Abs(a)) }},
	}
	form := forms[r.IntN(len(forms))]
	text := fmt.Sprintf(form.text, x, y)
	divides := strings.Contains(form.text, "/") || strings.Contains(form.text, "mod")
	if a == nil || b == nil || divides && b.Sign() == 0 {
		return text, nil
	}
	return text, form.value()
}

func TestComparisonsAreExactPast64Bits(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	declaration := fmt.Sprintf("var int v[1..%d];", len(wideValues))
	values := "v = " + strings.ReplaceAll(fmt.Sprint(wideValues), " ", ", ")
	wide := 0
	for range 1500 {
		x, a := randomWide(r, 1+r.IntN(3))
		y, b := randomWide(r, r.IntN(3))
		if r.IntN(4) == 0 {
			y, b = x, a
		}
		defined := a != nil && b != nil
		order, small := 0, false
		if defined {
			order, small = a.Cmp(b), a.CmpAbs(big.NewInt(3)) <= 0
			if !a.IsInt64() {
				wide++
			}
		}
		forms := []struct {
			text  string
			holds bool
		}{
			{"%s = %s", order == 0}, {"%s <> %s", order != 0}, {"%s < %s", order < 0}, {"%s >= %s", order >= 0},
			{"%[1]s in %[2]s..%[1]s", order >= 0}, {"%s not in {%s + 0}", order != 0},
			{"%[1]s in {-3, -2} union -1..3 & %[2]s = %[2]s", small},
		}
		form := forms[r.IntN(len(forms))]
		constraint := fmt.Sprintf(form.text, x, y)
		if !defined || !form.holds {
			constraint = "not (" + constraint + ")"
		}
		m, in := bound(t, declaration+" solve "+constraint+";", "")
		if _, err := NewChecker(m, in).Check(solutionOf(t, m, in, values)); err != nil {
			t.Fatalf("with %v and %v: %v", a, b, err)
		}
	}
	if wide < 200 {
		t.Errorf("only %d terms passed 64 bits", wide)
	}
}

func TestOnlyVetRefusesTermsThatVary(t *testing.T) {
	const declarations = "int P[1..2] = [1, 4000000000000000000]; var int w in 0..4000000000; var int open; var {1..2} S;"
	for _, c := range []struct{ constraint, byConstants, byVet string }{
		{"w * w > 0", "", "w * w can overflow"},
		{"open * open + 1 > 0", "", ""},
		{"forall(i in 1..2) w * w + P[i] * 3 > 0", "P[i] * 3 overflows", "w * w can overflow"},
		{"sum(i in S : w < P[i] * 3) w > 0", "P[i] * 3 overflows", "P[i] * 3 overflows"},
		{"forall(i in 1..2) i < 2 => w > P[i] * 3", "", ""},
	} {
		m, in := bound(t, declarations+" solve "+c.constraint+";", "")
		for want, err := range map[*string]error{&c.byConstants: VetConstants(t.Context(), m, in), &c.byVet: Vet(t.Context(), m, in)} {
			if (err == nil) != (*want == "") || !strings.Contains(fmt.Sprint(err), *want) {
				t.Errorf("%s: got %v, want %q", c.constraint, err, *want)
			}
		}
	}
}
