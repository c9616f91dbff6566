package propagation

import (
	"cmp"
	"math/rand/v2"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

func TestDivisionKeepsEverySolution(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	centres := []int64{0, 0, 0, 0, 5, -5, 1 << 40, -1 << 62, arith.Inf - 4, arith.NegInf + 5}
	near := func() int64 { return centres[r.IntN(len(centres))] + r.Int64N(9) - 4 }
	around := func(n int64) arith.Interval {
		widths := []int64{0, 0, 1, 2, 7, 1 << 50, arith.Inf}
		return arith.Point(n).Add(arith.Interval{Lo: -widths[r.IntN(len(widths))], Hi: widths[r.IntN(len(widths))]})
	}
	for range 200_000 {
		x, y := near(), near()
		op, result := flat.Div, arith.FloorDiv(x, cmp.Or(y, 1))
		if r.IntN(2) == 0 {
			op, result = flat.Mod, arith.FloorMod(x, cmp.Or(y, 1))
		}
		before := division{around(x), around(y), around(result)}
		if after := before.narrowed(op); !after.x.Has(x) || !after.y.Has(y) || !after.result.Has(result) {
			t.Fatalf("operator %d: %v loses %d, %d, %d: %v", op, before, x, y, result, after)
		}
	}
}

func TestDivisionNarrows(t *testing.T) {
	between := func(lo, hi int64) arith.Interval { return arith.Interval{Lo: lo, Hi: hi} }
	for _, c := range []struct {
		op           flat.Op
		before, want division
	}{
		{flat.Div, division{arith.All, arith.Point(10), between(3, 4)}, division{between(30, 49), arith.Point(10), between(3, 4)}},
		{flat.Div, division{arith.Point(100), arith.All, arith.Point(-7)}, division{arith.Point(100), between(-16, -15), arith.Point(-7)}},
		{flat.Mod, division{between(0, 1000), arith.Point(60), between(7, 9)}, division{between(7, 969), arith.Point(60), between(7, 9)}},
		{flat.Mod, division{between(125, 130), arith.Point(-60), arith.All}, division{between(125, 130), arith.Point(-60), between(-55, -50)}},
		{flat.Mod, division{arith.All, between(-12, 60), arith.Point(40)}, division{arith.All, between(41, 60), arith.Point(40)}},
		{flat.Mod, division{arith.Point(0), arith.All, arith.All}, division{arith.Point(0), arith.All, arith.Point(0)}},
	} {
		if got := c.before.narrowed(c.op); got != c.want {
			t.Errorf("operator %d on %v: got %v, want %v", c.op, c.before, got, c.want)
		}
	}
}
