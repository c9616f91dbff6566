package lower

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/crillab/gophersat/solver"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/budget"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/middle/presolve"
)

// An expression is a random integer term, with its exact value under the values of the variables.
type expression struct {
	text  string
	x     flat.Int
	value func(values []int64) *big.Int
}

type sampler struct {
	*rand.Rand
	m         *flat.Model
	vars      []flat.Int
	constants []int64
}

func truth(holds bool) *big.Int {
	if holds {
		return big.NewInt(1)
	}
	return new(big.Int)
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

func (s sampler) expression(depth int) expression {
	m := s.m
	if depth == 0 {
		if i := s.IntN(len(s.vars) + 1); i < len(s.vars) {
			return expression{fmt.Sprint("x", i), s.vars[i], func(values []int64) *big.Int { return big.NewInt(values[i]) }}
		}
		n := s.constants[s.IntN(len(s.constants))]
		return expression{fmt.Sprint(n), flat.Const(n), func([]int64) *big.Int { return big.NewInt(n) }}
	}
	p, q := s.expression(depth-1), s.expression(s.IntN(depth))
	binary := func(name string, x flat.Int, f func(p, q *big.Int) *big.Int) expression {
		return expression{name + "(" + p.text + ", " + q.text + ")", x, func(v []int64) *big.Int { return f(p.value(v), q.value(v)) }}
	}
	pick := func(first bool, p, q *big.Int) *big.Int { return map[bool]*big.Int{true: p, false: q}[first] }
	// Circuits for wide products and quotients are too hard for this test's solver.
	small := p.x.Range().Magnitude() < 1<<17 && q.x.Range().Magnitude() < 1<<7
	switch kind := s.IntN(12); {
	case kind == 0:
		return binary("sub", m.Sub(p.x, q.x), func(p, q *big.Int) *big.Int { return new(big.Int).Sub(p, q) })
	case kind == 1 || kind == 10:
		return binary("mul", m.Mul(p.x, q.x), func(p, q *big.Int) *big.Int { return new(big.Int).Mul(p, q) })
	case kind == 2 && small:
		return binary("div", m.Div(p.x, q.x), func(p, q *big.Int) *big.Int { n, _ := floorDivision(p, q); return n })
	case kind == 3 && small:
		return binary("mod", m.Mod(p.x, q.x), func(p, q *big.Int) *big.Int { _, n := floorDivision(p, q); return n })
	case kind == 4:
		return binary("min", m.Min(p.x, q.x), func(p, q *big.Int) *big.Int { return pick(p.Cmp(q) < 0, p, q) })
	case kind == 5:
		return binary("max", m.Max(p.x, q.x), func(p, q *big.Int) *big.Int { return pick(p.Cmp(q) > 0, p, q) })
	case kind == 6:
		return binary("distance", m.Abs(m.Sub(p.x, q.x)), func(p, q *big.Int) *big.Int { return new(big.Int).Abs(new(big.Int).Sub(p, q)) })
	case kind == 7:
		return binary("le", m.Indicator(m.Le(p.x, q.x)), func(p, q *big.Int) *big.Int { return truth(p.Cmp(q) <= 0) })
	case kind == 8:
		return binary("ne", m.Indicator(m.Ne(p.x, q.x)), func(p, q *big.Int) *big.Int { return truth(p.Cmp(q) != 0) })
	case kind == 9:
		positive := m.Le(flat.Const(1), q.x)
		return binary("ifPositive", m.Element([]flat.Lit{positive, -positive}, []flat.Int{p.x, q.x}),
			func(p, q *big.Int) *big.Int { return pick(q.Sign() > 0, p, q) })
	}
	return binary("add3", m.Combine(p.x, 3, q.x), func(p, q *big.Int) *big.Int { return new(big.Int).Add(p, new(big.Int).Mul(big.NewInt(3), q)) })
}

// assignments returns one assignment of f for each value of what it shows.
func assignments(t *testing.T, f *dimacs.Formula) (all []dimacs.Assignment) {
	shown := slices.Concat(append(f.Choices, f.Shown)...)
	var clauses [][]int
	for clause := range f.Clauses {
		ints := []int{}
		for _, l := range clause {
			if !slices.Contains(ints, int(l)) {
				ints = append(ints, int(l))
			}
		}
		if len(ints) == 0 {
			return nil
		}
		if !slices.ContainsFunc(ints, func(l int) bool { return slices.Contains(ints, -l) }) {
			clauses = append(clauses, ints)
		}
	}
	for s := solver.New(solver.ParseSliceNb(clauses, f.Vars)); s.Solve() == solver.Sat; {
		a := append(dimacs.Assignment{false}, s.Model()...)
		all = append(all, a)
		if len(all) > 1000 {
			t.Fatal("the enumeration does not end")
		}
		var block []solver.Lit
		for _, l := range slices.Compact(slices.Sorted(slices.Values(shown))) {
			block = append(block, solver.IntToLit(int32(signed(l, !a.Holds(l)))))
		}
		if block == nil {
			break
		}
		s.AppendClause(solver.NewClause(block))
	}
	return all
}

func TestArithmeticAgainstBruteForce(t *testing.T) {
	compareArithmetic(t, 400, []int64{-6, -2, -1, 0, 1, 2, 3, 5},
		[][]int64{{0, 1}, {-2, -1, 0, 1, 2}, {1, 2, 3}, {-7, 0, 5}, {-3, 4}, {-5000, 2, 70001}})
}

func TestArithmeticPast64BitsIsExact(t *testing.T) {
	compareArithmetic(t, 300, []int64{math.MinInt64, -1 << 62, -1, 0, 2, 4_000_000_000, math.MaxInt64 - 1, math.MaxInt64},
		[][]int64{{0, 1}, {-1, 0, 2}, {math.MinInt64, 0, math.MaxInt64}, {math.MinInt64, math.MaxInt64}, {math.MaxInt64 - 2, math.MaxInt64 - 1, math.MaxInt64},
			{-4_000_000_000, 3, 4_000_000_000}, {0, 1 << 62}})
}

func compareArithmetic(t *testing.T, models uint64, constants []int64, pool [][]int64) {
	for seed := range models {
		r := rand.New(rand.NewPCG(seed, 1))
		options := Options{Int: IntEncoding(r.IntN(4)), PB: encode.PB(r.IntN(2) * r.IntN(5))}
		if constants[0] == math.MinInt64 {
			options.PB = encode.AutoPB // the size of some others follows the weights
		}
		options.Off = []pass.Off{nil, {pass.All}}[r.IntN(2)]
		s := sampler{Rand: r, m: flat.New(budget.New(context.Background(), 0)), constants: constants}
		var domains [3][]int64
		for i := range domains {
			domains[i] = pool[r.IntN(len(pool))]
			s.vars = append(s.vars, s.m.NewInt(data.NewSet(1, domains[i])))
		}
		s.m.Shown = s.vars
		p, q, equal, negated := s.expression(2), s.expression(r.IntN(2)), r.IntN(2) == 0, r.IntN(2) == 0
		if equal {
			s.m.Assert(s.m.Eq(p.x, q.x).Signed(!negated))
		} else {
			s.m.Assert(s.m.Le(p.x, q.x).Signed(!negated))
		}
		var want, got []string
		for n := range len(domains[0]) * len(domains[1]) * len(domains[2]) {
			v := []int64{domains[0][n%len(domains[0])], domains[1][n/len(domains[0])%len(domains[1])], domains[2][n/len(domains[0])/len(domains[1])]}
			if order := p.value(v).Cmp(q.value(v)); (order == 0 || !equal && order < 0) != negated {
				want = append(want, fmt.Sprint(v))
			}
		}
		presolved, err := presolve.Run(context.Background(), s.m, presolve.Options{Off: options.Off})
		if err != nil {
			t.Fatal(err)
		}
		translation, err := Model(context.Background(), presolved.Model, options)
		if err != nil {
			t.Fatal(err)
		}
		for _, a := range assignments(t, translation.Formula) {
			values := presolved.Mapping.Restore(translation.Decode(a))
			got = append(got, fmt.Sprint([]int64{s.m.Affine(s.vars[0]).Value(values), s.m.Affine(s.vars[1]).Value(values), s.m.Affine(s.vars[2]).Value(values)}))
		}
		slices.Sort(want)
		slices.Sort(got)
		if !slices.Equal(got, want) {
			t.Errorf("seed %d, %+v, domains %v: %s against %s (equal %t, negated %t)\n got %v\nwant %v",
				seed, options, domains, p.text, q.text, equal, negated, got, want)
		}
	}
}

func TestEncodingSuitsAllUses(t *testing.T) {
	m := flat.New(budget.New(context.Background(), 0))
	names := []string{"compared", "different", "both", "wide", "unused"}
	var xs []flat.Int
	for _, size := range []int64{50, 50, 50, 5000, 50} {
		xs = append(xs, m.NewInt(data.Range(1, size)))
	}
	m.Assert(m.Le(xs[0], xs[2]))
	m.Assert(m.Le(xs[0], xs[3]))
	m.Assert(m.Ne(xs[1], xs[2]))
	translation, err := Model(context.Background(), m, Options{})
	if err != nil {
		t.Fatal(err)
	}
	for i, want := range []string{"order", "direct", "direct", "binary", "binary"} {
		if got := translation.Describe(m.Affine(xs[i])); !strings.HasPrefix(got, want) {
			t.Errorf("%s is %.20s, want %s", names[i], got, want)
		}
	}
}
