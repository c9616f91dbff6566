package formula

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/data"
)

// side returns a random side of a disequality. Low styles keep to shapes that make large cliques.
func (s sampler) side(style int) expression {
	i, j, c := s.IntN(len(s.vars)), s.IntN(len(s.vars)), s.Int64N(3)-1
	p, q := int64(1), int64(-1)
	switch style {
	case 0:
		q, c = 0, 0
	case 1:
		q, c = 0, c*int64(i)
	case 2, 3:
		i, j, c = max(i, j), min(i, j), 0
	default:
		p, q = 1+s.Int64N(2), s.Int64N(3)-1
	}
	x := s.b.Add(s.b.Add(s.b.scale(p, s.vars[i]), s.b.scale(q, s.vars[j])), Const(c))
	value := func(v []int64) int64 { return p*v[i] + q*v[j] + c }
	if style != 3 {
		return expression{x: x, value: value}
	}
	return expression{x: s.b.Abs(x), value: func(v []int64) int64 { return max(value(v), -value(v)) }}
}

func TestDisequalitiesAgainstBruteForce(t *testing.T) {
	satisfiable := 0
	for seed := range uint64(1500) {
		r := rand.New(rand.NewPCG(seed, 2))
		s := sampler{Rand: r, b: New(context.Background(), Options{Int: IntEncoding(r.IntN(3))})}
		size, style := 3+r.Int64N(3), r.IntN(5)
		var tests []func([]int64) bool
		for i := range 4 {
			s.vars = append(s.vars, s.b.NewInt(data.Range(int64(i*(style/2%2)), int64(i*(style/2%2))+size-1)))
			if gap := r.Int64N(2); i > 0 && style > 1 && r.IntN(4) > 0 {
				s.b.Assert(s.b.Le(s.b.Add(s.vars[i-1], Const(gap)), s.vars[i]))
				tests = append(tests, func(v []int64) bool { return v[i-1]+gap <= v[i] })
			}
		}
		for range 5 + r.IntN(60) {
			if p, q := s.side(style), s.side(style); s.b.Eq(p.x, q.x) != True {
				s.b.Assert(-s.b.Eq(p.x, q.x))
				tests = append(tests, func(v []int64) bool { return p.value(v) != q.value(v) })
			}
		}
		var want []string
		for n := range size * size * size * size {
			v := make([]int64, len(s.vars))
			for i, x := range s.vars {
				lo, _ := x.Bounds()
				v[i], n = lo+n%size, n/size
			}
			if !slices.ContainsFunc(tests, func(holds func([]int64) bool) bool { return !holds(v) }) {
				want = append(want, fmt.Sprint(v))
			}
		}
		slices.Sort(want)
		satisfiable += min(len(want), 1)
		for _, x := range s.vars {
			s.b.ShowInt(x)
		}
		if got := models(t, s.b.Finish(), s.vars); !slices.Equal(got, want) {
			t.Errorf("seed %d, style %d:\n got %v\nwant %v", seed, style, got, want)
		}
	}
	if satisfiable < 450 {
		t.Errorf("only %d of the problems have a solution", satisfiable)
	}
}

func TestRulersAreCounted(t *testing.T) {
	for length, want := range map[int64]int{10: 0, 11: 4} {
		b := New(context.Background(), Options{})
		marks := []Int{{}}
		var distances []Int
		for i := range 4 {
			mark := b.NewInt(data.Range(1, length))
			b.Assert(-b.Le(mark, marks[i]))
			for _, before := range marks {
				distances = append(distances, b.Sub(mark, before))
			}
			marks = append(marks, mark)
			b.ShowInt(mark)
		}
		for i, x := range distances {
			for _, y := range distances[:i] {
				b.Assert(-b.Eq(x, y))
			}
		}
		if got := models(t, b.Finish(), marks); len(got) != want {
			t.Errorf("rulers of 5 marks within %d: got %v, want %d", length, got, want)
		}
	}
}

func TestDiagonalsTakeQuadraticallyManyClauses(t *testing.T) {
	const n = 60
	b := New(context.Background(), Options{})
	var queens []Int
	for i := range n {
		queen := b.NewInt(data.Range(1, n))
		for j, other := range queens {
			b.Assert(-b.Eq(queen, other))
			b.Assert(-b.Eq(b.Abs(b.Sub(queen, other)), Const(int64(i-j))))
		}
		queens = append(queens, queen)
	}
	if got := b.Finish().Len(); got > 15*n*n {
		t.Errorf("%d clauses, want at most %d", got, 15*n*n)
	}
}

func TestSurveySettlesAChain(t *testing.T) {
	b := New(context.Background(), Options{})
	xs := make([]Int, 100)
	for i := range xs {
		xs[i] = b.NewInt(data.Range(0, 1e9))
	}
	s := b.NewSurvey()
	for i := range xs[1:] {
		s.AtMost(xs[i], 1, xs[i+1])
	}
	s.AtMost(b.scale(2, xs[99]), 0, Const(221))
	s.Settle()
	for i, x := range xs {
		if lo, hi := s.Bounds(x); s.Failed() || lo != int64(i) || hi != int64(i+11) {
			t.Fatalf("x%d lies in %d..%d, want %d..%d", i, lo, hi, i, i+11)
		}
	}
}

func TestCliqueWithImpossibleValues(t *testing.T) {
	b := New(context.Background(), Options{})
	var xs, steps []Int
	for i := range 10 {
		x := b.NewInt(data.Range(1, 10))
		for _, y := range xs {
			b.Assert(-b.Eq(x, y))
		}
		if xs = append(xs, x); i > 0 {
			steps = append(steps, b.Abs(b.Sub(x, xs[i-1])))
		}
	}
	for i, x := range steps {
		for _, y := range steps[:i] {
			b.Assert(-b.Eq(x, y))
		}
	}
	for _, group := range b.Finish().Groups {
		if slices.ContainsFunc(group.Lits, isConstant) {
			t.Errorf("the group %v holds a constant", group.Lits)
		}
	}
}
