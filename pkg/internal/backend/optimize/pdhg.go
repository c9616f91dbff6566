package optimize

import "math"

// A row says that at most so many of its literals are true, at least so many, or both.
type row struct {
	lits            []lit
	count           int
	atMost, atLeast bool
	// price is the row's dual value: what each true literal hands over to the row.
	price float64
}

// A linearProgram minimises a cost over variables between 0 and 1. It is solved only roughly, by the
// primal-dual hybrid gradient method, since any prices give a sound bound. Products are rounded before
// they are added, so that all processors agree.
type linearProgram struct {
	rows         []row
	costs, point []float64 // by variable
	stride       float64   // how far prices move, against the point
	budget       int64     // the steps that are left
}

// value returns how true a literal is at a point.
func value(point []float64, l lit) float64 {
	if l < 0 {
		return 1 - point[-l]
	}
	return point[l]
}

// allowsPrice reports whether the price has a sign that the row's sense makes sound.
func (r *row) allowsPrice() bool {
	if r.price > 0 {
		return r.atLeast
	}
	return r.atMost
}

func (r *row) sum(point []float64) (sum float64) {
	for _, l := range r.lits {
		sum += value(point, l)
	}
	return sum
}

// reduce sets reduced to the costs that the prices leave, and returns the cost that the prices account for.
func (p *linearProgram) reduce(reduced []float64) (paid float64) {
	copy(reduced, p.costs)
	for i := range p.rows {
		r := &p.rows[i]
		if r.price == 0 {
			continue
		}
		paid += float64(r.price * float64(r.count))
		for _, l := range r.lits {
			if l < 0 {
				reduced[-l] += r.price
				paid -= r.price
			} else {
				reduced[l] -= r.price
			}
		}
	}
	return paid
}

// bound returns the least cost that the prices prove.
func (p *linearProgram) bound() float64 {
	reduced := make([]float64, len(p.costs))
	bound := p.reduce(reduced)
	for _, cost := range reduced {
		bound += min(cost, 0)
	}
	return bound
}

// improve takes some steps, and moves to their average. It reports whether that was any distance.
func (p *linearProgram) improve(steps int) bool {
	n := len(p.costs)
	pace, reduced, ahead := make([]float64, n), make([]float64, n), make([]float64, n)
	size := n
	for _, r := range p.rows {
		size += len(r.lits)
		for _, l := range r.lits {
			pace[l.Var()]++
		}
	}
	for v, rows := range pace {
		pace[v] = 1 / (p.stride * max(rows, 1))
	}
	p.budget -= int64(steps * size)
	points, prices, moved := make([]float64, n), make([]float64, len(p.rows)), 0.0
	for range steps {
		p.reduce(reduced)
		for v, old := range p.point {
			next := clamp(old-float64(pace[v]*reduced[v]), 0, 1)
			p.point[v], ahead[v] = next, next+next-old
			points[v] += next
		}
		for i := range p.rows {
			r := &p.rows[i]
			r.price += p.stride * (float64(r.count) - r.sum(ahead)) / float64(len(r.lits))
			if !r.allowsPrice() {
				r.price = 0
			}
			prices[i] += r.price
		}
	}
	for v, sum := range points {
		mean := sum / float64(steps)
		p.point[v], moved = mean, max(moved, math.Abs(mean-p.point[v]))
	}
	for i, sum := range prices {
		r, mean := &p.rows[i], sum/float64(steps)
		r.price, moved = mean, max(moved, math.Abs(mean-r.price)/p.stride)
	}
	const still = 1e-3
	return moved > still
}

// clamp is much quicker than min and max, which look out for NaN.
func clamp(x, low, high float64) float64 {
	switch {
	case x < low:
		return low
	case x > high:
		return high
	}
	return x
}
