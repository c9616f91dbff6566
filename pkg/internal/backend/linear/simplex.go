package linear

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/arith"
)

// The dual simplex method on a dense tableau. The sum of each row is a variable too, and every variable has two finite
// bounds. So any basis is dual feasible once each variable outside it is at its cheaper bound, and a search can go on from
// where it was after bounds have changed. Products are rounded before they are added, so that all processors agree.
//
// Source: Koberstein, "The dual simplex method: techniques for a fast and stable implementation" (2005).

type status int

const (
	unfinished status = iota
	optimal
	infeasible
)

const (
	// A variable may pass its bound by so much, and no smaller cell is a pivot.
	tolerance = 1e-7
	// Each cost is changed by up to this part of itself, which breaks the ties that would make the method cycle.
	perturbation = 1e-7
)

// The variables of a simplex are the columns, and then the rows.
type simplex struct {
	// tableau gives each basic variable as a sum of the others, and reduced the cost.
	tableau         [][]float64
	reduced         []float64
	basic, nonbasic []int
	// norms holds the squared length of each row of the tableau.
	norms         []float64
	lo, hi, value []float64
	// scales holds what each row was divided by.
	scales []float64
	steps  int64
}

func newSimplex(p *program) *simplex {
	n, m := len(p.columns), len(p.rows)
	s := &simplex{reduced: make([]float64, n), lo: make([]float64, n+m), hi: make([]float64, n+m), value: make([]float64, n+m), steps: int64(n * m)}
	for k, j := range p.cost.columns {
		s.reduced[j] = float64(p.cost.coefs[k])
	}
	random := rand.New(rand.NewPCG(5, 5))
	for j := range n {
		s.nonbasic = append(s.nonbasic, j)
		s.reduced[j] += float64(perturbation * random.Float64() * max(1, math.Abs(s.reduced[j])))
	}
	for i, r := range p.rows {
		scale := float64(max(slices.Max(r.coefs), -slices.Min(r.coefs)))
		cells := make([]float64, n)
		for k, j := range r.columns {
			cells[j] = float64(r.coefs[k]) / scale
		}
		s.tableau, s.basic, s.scales = append(s.tableau, cells), append(s.basic, n+i), append(s.scales, scale)
		s.norms = append(s.norms, 1+dot(cells, cells))
		s.lo[n+i], s.hi[n+i] = float64(r.limits.Lo)/scale, float64(r.limits.Hi)/scale
	}
	return s
}

func dot(xs, ys []float64) (sum float64) {
	for j, x := range xs {
		sum += float64(x * ys[j])
	}
	return sum
}

func (s *simplex) setBounds(column int, bounds arith.Interval) {
	s.lo[column], s.hi[column] = float64(bounds.Lo), float64(bounds.Hi)
}

// solve pivots until no variable is outside its bounds, or the steps reach a limit.
func (s *simplex) solve(limit int64) status {
	s.placeAtCheaperBounds()
	for s.steps < limit {
		i, target := s.leavingRow()
		if i < 0 {
			return optimal
		}
		j := s.enteringColumn(i, target)
		if j < 0 {
			return infeasible
		}
		s.move(j, (target-s.value[s.basic[i]])/s.tableau[i][j])
		s.value[s.basic[i]] = target
		s.pivot(i, j)
	}
	return unfinished
}

func (s *simplex) placeAtCheaperBounds() {
	for j, v := range s.nonbasic {
		target := s.lo[v]
		if s.reduced[j] < 0 {
			target = s.hi[v]
		}
		if target != s.value[v] {
			s.move(j, target-s.value[v])
			s.value[v] = target
		}
	}
	s.steps += int64(stepsPerEntry * len(s.nonbasic))
}

// Looking at one variable by itself takes as long as so many cells of a row.
const stepsPerEntry = 8

// move changes a variable outside the basis, and the basic ones with it.
func (s *simplex) move(j int, change float64) {
	s.value[s.nonbasic[j]] += change
	for i, v := range s.basic {
		s.value[v] += float64(s.tableau[i][j] * change)
	}
	s.steps += int64(stepsPerEntry * len(s.basic))
}

// leavingRow returns the row that is furthest outside its bounds for its length, with the bound that it passes, or -1.
func (s *simplex) leavingRow() (row int, target float64) {
	row, steepest := -1, 0.0
	for i, v := range s.basic {
		nearest := min(max(s.value[v], s.lo[v]), s.hi[v])
		excess := math.Abs(s.value[v] - nearest)
		if score := excess * excess / s.norms[i]; excess > tolerance*max(1, math.Abs(nearest)) && score > steepest {
			row, target, steepest = i, nearest, score
		}
	}
	return row, target
}

// enteringColumn returns the variable that brings a row to its target most cheaply, or -1 if none can. Cheaper ones
// that fall short on their own are first moved to their other bounds.
func (s *simplex) enteringColumn(i int, target float64) int {
	cells, distance := s.tableau[i], target-s.value[s.basic[i]]
	var helpful []int
	for j, v := range s.nonbasic {
		rises := cells[j] > 0 == (distance > 0)
		if math.Abs(cells[j]) > tolerance && (rises && s.value[v] < s.hi[v] || !rises && s.value[v] > s.lo[v]) {
			helpful = append(helpful, j)
		}
	}
	price := func(j int) float64 { return math.Abs(s.reduced[j] / cells[j]) }
	slices.SortFunc(helpful, func(j, k int) int { return cmp.Or(cmp.Compare(price(j), price(k)), j-k) })
	s.steps += int64(stepsPerEntry * (len(cells) + stepsPerEntry*len(helpful)))
	left := math.Abs(distance)
	for k, j := range helpful {
		v := s.nonbasic[j]
		left -= float64(math.Abs(cells[j]) * (s.hi[v] - s.lo[v]))
		if left <= tolerance {
			for _, passed := range helpful[:k] {
				s.flip(passed)
			}
			return j
		}
	}
	return -1
}

func (s *simplex) flip(j int) {
	v := s.nonbasic[j]
	target := s.lo[v]
	if s.value[v] == target {
		target = s.hi[v]
	}
	s.move(j, target-s.value[v])
	s.value[v] = target
}

// pivot exchanges the basic variable of a row for the variable of a column.
func (s *simplex) pivot(i, j int) {
	row, inverse := s.tableau[i], 1/s.tableau[i][j]
	for k := range row {
		row[k] *= -inverse
	}
	row[j] = inverse
	s.norms[i] = 1 + dot(row, row)
	for other, cells := range s.tableau {
		if other != i && cells[j] != 0 {
			s.norms[other] = 1 + s.substitute(cells, j, row)
		}
	}
	s.substitute(s.reduced, j, row)
	s.basic[i], s.nonbasic[j] = s.nonbasic[j], s.basic[i]
	s.steps += int64(stepsPerEntry * len(s.basic))
}

// substitute writes a row in place of one variable of a sum, and returns the squared length of the result.
func (s *simplex) substitute(cells []float64, j int, row []float64) (norm float64) {
	factor := cells[j]
	cells[j] = 0
	for k, x := range row {
		cells[k] += float64(factor * x)
		norm += float64(cells[k] * cells[k])
	}
	s.steps += int64(len(row))
	return norm
}

// prices returns what a unit of each row adds to the cost.
func (s *simplex) prices() []float64 {
	prices := make([]float64, len(s.basic))
	for j, v := range s.nonbasic {
		if i := v - len(s.nonbasic); i >= 0 {
			prices[i] = s.reduced[j] / s.scales[i]
		}
	}
	return prices
}
