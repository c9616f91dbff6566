package verify

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

func TestSetOperatorsAgainstListing(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	draw := func() (values []int64) {
		for range random.IntN(7) {
			values = append(values, random.Int64N(11)-5)
		}
		return values
	}
	for range 2000 {
		a, b := draw(), draw()
		want := map[tree.Op][]int64{tree.OpUnion: slices.Concat(a, b)}
		for _, x := range a {
			op := tree.OpMinus
			if slices.Contains(b, x) {
				op = tree.OpInter
			}
			want[op] = append(want[op], x)
			for _, y := range b {
				want[tree.OpAdd], want[tree.OpMul] = append(want[tree.OpAdd], x+y), append(want[tree.OpMul], x*y)
				if y != 0 {
					want[tree.OpDiv], want[tree.OpMod] = append(want[tree.OpDiv], x/y), append(want[tree.OpMod], x%y)
				}
			}
		}
		for _, op := range []tree.Op{tree.OpUnion, tree.OpInter, tree.OpMinus, tree.OpAdd, tree.OpMul, tree.OpDiv, tree.OpMod} {
			m := machine{limit: maxSteps}
			got := slices.Collect(m.combine(op, setOf(a...), setOf(b...)).members)
			if !slices.Equal(got, slices.Compact(slices.Sorted(slices.Values(want[op])))) {
				t.Fatalf("operator %d on %v and %v gives %v", op, a, b, got)
			}
		}
	}
}

func TestInfinityAbsorbs(t *testing.T) {
	m := machine{limit: maxSteps}
	for i, c := range []struct{ got, want set }{
		{universe.minus(setOf(0)), set{{tree.Inf, -1}, {1, tree.Sup}}},
		{universe.minus(universe), nil},
		{between(1, tree.Sup).negated(), between(tree.Inf, -1)},
		{m.combine(tree.OpAdd, between(tree.Inf, 1), setOf(2)), between(tree.Inf, 3)},
		{m.combine(tree.OpMul, universe, setOf(0)), setOf(0)},
		{m.combine(tree.OpDiv, between(4, tree.Sup), setOf(-2)), between(tree.Inf, -2)},
		{m.combine(tree.OpMod, universe, setOf(3)), between(-2, 2)},
		{setOf(add(tree.Sup-1, 5), multiply(1<<40, -1<<40)), setOf(tree.Sup, tree.Inf)},
	} {
		if !slices.Equal(c.got, c.want) {
			t.Errorf("case %d: got %v, want %v", i, c.got, c.want)
		}
	}
}
