package formula

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/crillab/gophersat/solver"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
)

// An expression is a random integer term, with its value under the values of the variables.
type expression struct {
	text  string
	x     Int
	value func(values []int64) int64
}

type sampler struct {
	*rand.Rand
	b    *Builder
	vars []Int
}

func truth(holds bool) int64 {
	if holds {
		return 1
	}
	return 0
}

func (s sampler) expression(depth int) expression {
	b := s.b
	if depth == 0 {
		if i := s.IntN(len(s.vars) + 1); i < len(s.vars) {
			return expression{fmt.Sprint("x", i), s.vars[i], func(values []int64) int64 { return values[i] }}
		}
		n := s.Int64N(13) - 6
		return expression{fmt.Sprint(n), Const(n), func([]int64) int64 { return n }}
	}
	p, q := s.expression(depth-1), s.expression(s.IntN(depth))
	binary := func(name string, x Int, f func(p, q int64) int64) expression {
		return expression{name + "(" + p.text + ", " + q.text + ")", x, func(v []int64) int64 { return f(p.value(v), q.value(v)) }}
	}
	divided := func(x Int) Int {
		zero := b.Eq(q.x, Int{})
		return b.Select([]Lit{zero, -zero}, []Int{{}, x})
	}
	switch s.IntN(12) {
	case 0:
		return binary("sub", b.Sub(p.x, q.x), func(p, q int64) int64 { return p - q })
	case 1:
		if p.x.width()+q.x.width() < 24 {
			return binary("mul", b.Mul(p.x, q.x), func(p, q int64) int64 { return p * q })
		}
	case 2:
		return binary("div", divided(b.Div(p.x, q.x)), func(p, q int64) int64 { return truth(q != 0) * floorDiv(p, q+truth(q == 0)) })
	case 3:
		return binary("mod", divided(b.Mod(p.x, q.x)), func(p, q int64) int64 { return truth(q != 0) * (p - q*floorDiv(p, q+truth(q == 0))) })
	case 4:
		return binary("min", b.Min(p.x, q.x), func(p, q int64) int64 { return min(p, q) })
	case 5:
		return binary("max", b.Max(p.x, q.x), func(p, q int64) int64 { return max(p, q) })
	case 6:
		return binary("distance", b.Abs(b.Sub(p.x, q.x)), func(p, q int64) int64 { return max(p-q, q-p) })
	case 7:
		return binary("le", b.Indicator(b.Le(p.x, q.x)), func(p, q int64) int64 { return truth(p <= q) })
	case 8:
		return binary("eq", b.Indicator(b.Eq(p.x, q.x)), func(p, q int64) int64 { return truth(p == q) })
	case 9:
		return binary("differ", b.Indicator(b.AllDifferent([]Int{p.x, q.x, Const(1)})), func(p, q int64) int64 { return truth(p != q && p != 1 && q != 1) })
	}
	return binary("add3", b.Add(p.x, b.Mul(Const(3), q.x)), func(p, q int64) int64 { return p + 3*q })
}

// models returns the values that vars take in the models of f, which must show them.
func models(t *testing.T, f *dimacs.Formula, vars []Int) []string {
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
	var found []string
	for s := solver.New(solver.ParseSliceNb(clauses, f.Vars)); s.Solve() == solver.Sat; {
		a := append(dimacs.Assignment{false}, s.Model()...)
		values := make([]int64, len(vars))
		for i, x := range vars {
			values[i] = x.Value(a)
		}
		if found = append(found, fmt.Sprint(values)); len(found) > 1000 {
			t.Fatal("the enumeration does not end")
		}
		var block []solver.Lit
		for _, l := range shown {
			block = append(block, solver.IntToLit(int32(signed(l, !a.Holds(l)))))
		}
		s.AppendClause(solver.NewClause(block))
	}
	slices.Sort(found)
	return found
}

func TestArithmeticAgainstBruteForce(t *testing.T) {
	pool := [][]int64{{0, 1}, {-2, -1, 0, 1, 2}, {1, 2, 3}, {-7, 0, 5}, {-3, 4}, {-5000, 2, 70001}}
	for seed := range uint64(200) {
		r := rand.New(rand.NewPCG(seed, 1))
		options := Options{Int: IntEncoding(r.IntN(4)), PB: encode.PB(r.IntN(2) * r.IntN(5))}
		s := sampler{Rand: r, b: New(context.Background(), options)}
		var domains [3][]int64
		for i := range domains {
			domains[i] = pool[r.IntN(len(pool))]
			s.vars = append(s.vars, s.b.NewInt(data.NewSet(1, domains[i])))
		}
		p, q, equal, negated := s.expression(2), s.expression(r.IntN(2)), r.IntN(2) == 0, r.IntN(2) == 0
		if equal {
			s.b.Assert(signed(s.b.Eq(p.x, q.x), !negated))
		} else {
			s.b.Assert(signed(s.b.Le(p.x, q.x), !negated))
		}
		var want []string
		for _, x := range domains[0] {
			for _, y := range domains[1] {
				for _, z := range domains[2] {
					v := []int64{x, y, z}
					if (p.value(v) == q.value(v) || !equal && p.value(v) < q.value(v)) != negated {
						want = append(want, fmt.Sprint(v))
					}
				}
			}
		}
		slices.Sort(want)
		for _, x := range s.vars {
			s.b.ShowInt(x)
		}
		if got := models(t, s.b.Finish(), s.vars); !slices.Equal(got, want) {
			t.Errorf("seed %d, %+v, domains %v: %s against %s (equal %t, negated %t)\n got %v\nwant %v",
				seed, options, domains, p.text, q.text, equal, negated, got, want)
		}
	}
}
