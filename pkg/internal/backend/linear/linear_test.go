package linear

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// randomProgram has a point within its rows, whose cost it returns.
func randomProgram(random *rand.Rand) (p *program, cost int64) {
	const columns, rows, highest = 12, 9, 7
	p = &program{}
	point := make([]int64, columns)
	for j := range point {
		point[j], p.columns = random.Int64N(highest+1), append(p.columns, 0)
	}
	randomRow := func() (r row, value int64) {
		for j := range point {
			if coef := random.Int64N(19) - 9; coef != 0 && (j == 0 || random.IntN(2) == 0) {
				r.columns, r.coefs, value = append(r.columns, j), append(r.coefs, coef), value+coef*point[j]
			}
		}
		return r, value
	}
	for len(p.rows) < rows {
		if r, value := randomRow(); len(r.columns) > 0 {
			r.limits = arith.Interval{Lo: value - random.Int64N(3)*10, Hi: value + random.Int64N(3)*10}
			p.rows = append(p.rows, r)
		}
	}
	p.cost, cost = randomRow()
	return p, cost
}

func (r row) at(point []float64) (value float64) {
	for k, j := range r.columns {
		value += float64(r.coefs[k]) * point[j]
	}
	return value
}

// A point within the rows is optimal if prices prove its cost, by the duality of linear programs.
func TestSimplexMeetsItsOwnBound(t *testing.T) {
	const highest, slack = 7, 1e-3
	for seed := range uint64(500) {
		p, known := randomProgram(rand.New(rand.NewPCG(seed, 1)))
		s := newSimplex(p)
		for j := range p.columns {
			s.setBounds(j, arith.Interval{Hi: highest})
		}
		if got := s.solve(1e7); got != optimal {
			t.Fatalf("seed %d: status %d", seed, got)
		}
		reduced, bound := make([]float64, len(p.columns)), 0.0
		for k, j := range p.cost.columns {
			reduced[j] = float64(p.cost.coefs[k])
		}
		for i, price := range s.prices() {
			r := p.rows[i]
			if value := r.at(s.value); value < float64(r.limits.Lo)-slack || value > float64(r.limits.Hi)+slack {
				t.Fatalf("seed %d: row %d is %g, outside %v", seed, i, value, r.limits)
			}
			bound += min(price*float64(r.limits.Lo), price*float64(r.limits.Hi))
			for k, j := range r.columns {
				reduced[j] -= price * float64(r.coefs[k])
			}
		}
		for _, cost := range reduced {
			bound += min(0, cost*highest)
		}
		if cost := p.cost.at(s.value); math.Abs(cost-bound) > slack || cost > float64(known)+slack {
			t.Errorf("seed %d: the cost is %g, the bound %g, and a known cost %d", seed, cost, bound, known)
		}
	}
}

func TestSimplexFindsRowsInConflict(t *testing.T) {
	both := row{columns: []int{0, 1}, coefs: []int64{1, 1}}
	p := &program{columns: make([]flat.Ref, 2), cost: both, rows: []row{both, both}}
	p.rows[0].limits, p.rows[1].limits = arith.Interval{Lo: 5, Hi: 8}, arith.Interval{Hi: 4}
	s := newSimplex(p)
	s.setBounds(0, arith.Interval{Hi: 4})
	s.setBounds(1, arith.Interval{Hi: 4})
	if got := s.solve(1e5); got != infeasible {
		t.Errorf("status %d", got)
	}
}
