package linear

import (
	"math"
	"math/big"

	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// Whatever the prices, the cost is the priced rows plus what they leave of each column, and the bounds of these bound
// it. So the prices are rounded to whole parts of a unit and all the rest is exact: an error in the simplex method can
// weaken the bound, but cannot make it wrong.
//
// Source: Neumaier and Shcherbina, "Safe bounds in linear and mixed-integer linear programming" (2004).

// Prices are kept to one part in 2 to this power.
const priceBits = 30

// Narrow tells the store the least cost that the present prices prove. It also removes the values of each column that
// would raise that beyond the greatest cost, which is reduced-cost fixing, and counts those columns.
func (x *Relaxation) Narrow() (narrowed int) {
	least, reduced := x.exactBound()
	// The gap is rounded down to whole units for the cost, and to whole values for a column.
	bounds := x.store.Bounds(flat.CostNode)
	gap := scaled(bounds.Hi)
	gap.Sub(gap, least)
	if gap.Sign() < 0 {
		x.store.Assign(flat.False)
		return 0
	}
	if room := new(big.Int).Rsh(gap, priceBits); room.Cmp(big.NewInt(flat.ModerateLimit)) < 0 {
		x.store.Narrow(flat.CostNode, arith.AtLeast(bounds.Hi-room.Int64()))
	}
	room := new(big.Int)
	for j, node := range x.columns {
		bounds := x.store.Bounds(node)
		if reduced[j].Sign() == 0 || room.Abs(room.Quo(gap, reduced[j])).Cmp(big.NewInt(bounds.Hi-bounds.Lo)) >= 0 {
			continue
		}
		if reduced[j].Sign() > 0 {
			x.store.Narrow(node, arith.AtMost(bounds.Lo+room.Int64()))
		} else {
			x.store.Narrow(node, arith.AtLeast(bounds.Hi-room.Int64()))
		}
		narrowed++
	}
	return narrowed
}

func scaled(n int64) *big.Int { return new(big.Int).Lsh(big.NewInt(n), priceBits) }

// exactBound returns the least cost, and what a unit of each column adds to that, all in parts of a unit.
func (x *Relaxation) exactBound() (least *big.Int, reduced []*big.Int) {
	least, reduced = scaled(x.offset), make([]*big.Int, len(x.columns))
	for j := range reduced {
		reduced[j] = new(big.Int)
	}
	for k, j := range x.cost.columns {
		reduced[j] = scaled(x.cost.coefs[k])
	}
	var product big.Int
	addLeast := func(factor *big.Int, bounds arith.Interval) {
		end := bounds.Lo
		if factor.Sign() < 0 {
			end = bounds.Hi
		}
		least.Add(least, product.Mul(factor, big.NewInt(end)))
	}
	for i, price := range x.simplex.prices() {
		parts := math.Round(price * (1 << priceBits))
		if parts == 0 || math.IsNaN(parts) || math.IsInf(parts, 0) {
			continue
		}
		exact, _ := big.NewFloat(parts).Int(nil)
		addLeast(exact, x.rows[i].limits)
		for k, j := range x.rows[i].columns {
			reduced[j].Sub(reduced[j], product.Mul(exact, big.NewInt(x.rows[i].coefs[k])))
		}
		x.simplex.steps += int64(stepsPerProduct * len(x.rows[i].columns))
	}
	for j, node := range x.columns {
		addLeast(reduced[j], x.store.Bounds(node))
	}
	x.simplex.steps += int64(stepsPerProduct * len(x.columns))
	return least, reduced
}

// An exact product takes as long as so many cells of a row.
const stepsPerProduct = 100
