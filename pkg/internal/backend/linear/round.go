package linear

import (
	"math"
	"math/rand/v2"

	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// Fractional diving: the column that is nearest to a whole number is rounded, and the program is solved again, until
// none is fractional. If one way fails it takes the other, and it gives up after some such failures.

const (
	// A value this near to a whole number counts as whole.
	nearlyWhole = 1e-5
	// At random, a column may seem to be so much further from a whole number than it is.
	roundingNoise = 0.4
	mostFailures  = 100
)

// Round narrows the store toward a whole solution of the program, and reports whether it has got there before Steps
// reached a limit. The caller undoes that. With random, which may be nil, each call goes another way.
func (x *Relaxation) Round(limit int64, random *rand.Rand) bool {
	d := &dive{Relaxation: x, limit: limit, random: random}
	if !d.descend() {
		return false
	}
	// A constraint that has no row may refuse a value. That is then left to the caller.
	for j, node := range x.columns {
		if x.isVariable(j) || x.isValueTest(node) {
			x.propagate(node, arith.Point(int64(math.Round(x.simplex.value[j]))))
		}
	}
	return true
}

type dive struct {
	*Relaxation
	limit    int64
	random   *rand.Rand
	failures int
}

// descend reports whether it has made the program's solution whole. If not, it leaves the store as it was.
func (d *dive) descend() bool {
	if !d.isPromising(d.limit) {
		return false
	}
	node, near, far := d.nextFraction(d.random)
	if node == 0 {
		return true
	}
	for _, side := range []arith.Interval{near, far} {
		mark := d.store.Mark()
		if d.propagate(node, side) && d.descend() {
			return true
		}
		d.store.Undo(mark)
		d.failures++
		if d.failures > mostFailures || d.Steps() >= d.limit {
			break
		}
	}
	return false
}

// isPromising solves the program, and reports whether its cost is within the store's limit.
func (x *Relaxation) isPromising(limit int64) bool {
	if x.solve(limit) != optimal {
		return false
	}
	cost := float64(x.offset)
	for k, j := range x.cost.columns {
		cost += float64(float64(x.cost.coefs[k]) * x.simplex.value[j])
	}
	const slack = 0.01
	return cost <= float64(x.store.Bounds(flat.CostNode).Hi)+slack
}

// nextFraction returns a node with a fractional value, or 0, and the two sides of that value, the nearer first.
func (x *Relaxation) nextFraction(random *rand.Rand) (node flat.Ref, near, far arith.Interval) {
	least := math.Inf(1)
	for _, j := range x.simplex.basic {
		if j >= len(x.columns) {
			continue
		}
		value := x.simplex.value[j]
		distance := math.Abs(value - math.Round(value))
		if distance < nearlyWhole || x.store.Bounds(x.columns[j]).Fixed() {
			continue
		}
		// Ruling out one of many alternatives settles little, so a Boolean is rounded up.
		up := math.Round(value) > value || !x.m.Op(x.columns[j]).IsInt()
		if up {
			distance = math.Ceil(value) - value
		}
		if random != nil {
			distance += float64(roundingNoise * random.Float64())
		}
		if distance >= least {
			continue
		}
		node, least, near, far = x.columns[j], distance, arith.AtMost(int64(math.Floor(value))), arith.AtLeast(int64(math.Ceil(value)))
		if up {
			near, far = far, near
		}
	}
	return node, near, far
}

func (x *Relaxation) propagate(node flat.Ref, limits arith.Interval) bool {
	x.m.Tick()
	mark := x.store.Mark()
	x.store.Narrow(node, limits)
	if x.store.Propagate() && x.store.Steps > 0 {
		return true
	}
	x.store.Undo(mark)
	return false
}
