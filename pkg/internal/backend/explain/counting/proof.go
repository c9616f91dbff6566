package counting

import (
	"maps"
	"math"
	"math/big"
	"slices"
)

// A Proof is a sum of inequalities in which every atom cancels, and what is left says Needed <= Available,
// which is false.
type Proof struct {
	Needed, Available int64
	Shares            []Share
	// Core holds the numbers of the constraints that it uses, in ascending order.
	Core []int
}

// A Share is what one inequality adds to Needed, or if Amount is negative to Available.
type Share struct {
	Amount int64
	Kind   Kind
	// From holds the numbers of its constraints. A Bound or a Choice has the Origin of its atoms instead.
	From   []int
	Origin int
	// Weight is how many times the inequality is counted.
	Weight int64
}

// A Kind says where an inequality comes from.
type Kind uint8

// The kinds.
const (
	Stated  Kind = iota // a constraint
	Rounded             // a constraint, divided by the common divisor of its factors
	Value               // constraints that let a value be taken only once
	Bound               // the domain of an atom
	Choice              // a group
)

// heaviest bounds the weights. Past it, rounding could not recover them.
const heaviest = 1e12

// wholeNumbers returns small whole numbers in about the proportions of weights, or nil.
func wholeNumbers(weights []float64) []int64 {
	lightest := math.Inf(1)
	for _, w := range weights {
		if w > 0 {
			lightest = min(lightest, w)
		}
	}
	scale := 1 / lightest
	for _, w := range weights {
		scale *= denominator(w * scale)
		if w*scale > heaviest {
			return nil
		}
	}
	whole := make([]int64, len(weights))
	for i, w := range weights {
		whole[i] = int64(math.Round(min(w*scale, heaviest)))
	}
	return whole
}

// denominator returns that of the first convergent of x's continued fraction that is close to x.
func denominator(x float64) float64 {
	previous, present, rest := 0.0, 1.0, x
	for present < heaviest && math.Abs(x*present-math.Round(x*present)) > slightly {
		rest = 1 / (rest - math.Floor(rest))
		previous, present = present, math.Floor(rest)*present+previous
	}
	return present
}

// prove adds up the premises in exact arithmetic, and bounds what is left of each atom by its domain. It
// returns nil unless the result is false.
func (s *Space) prove(premises []premise, weights []int64) *Proof {
	var sum ledger
	left, core := map[Atom]*big.Int{}, map[int]bool{}
	for i, weight := range weights {
		if weight <= 0 {
			continue
		}
		p, times := premises[i], big.NewInt(weight)
		sum.add(product(times, p.Least), Share{Kind: p.kind, From: p.from, Weight: weight})
		for _, number := range p.from {
			core[number] = true
		}
		for _, t := range p.Terms {
			if left[t.Atom] == nil {
				left[t.Atom] = new(big.Int)
			}
			left[t.Atom].Add(left[t.Atom], product(times, t.Factor))
		}
	}
	met := map[int]bool{}
	for _, number := range slices.Sorted(maps.Keys(left)) {
		a, factor := s.atoms[number], left[number]
		switch {
		case a.group == ungrouped && factor.Sign() != 0:
			bound := a.least
			if factor.Sign() > 0 {
				bound = a.most
			}
			if bound == math.MinInt64 || bound == math.MaxInt64 {
				return nil
			}
			sum.add(product(factor, -bound), Share{Kind: Bound, Origin: a.origin, Weight: 1})
		case a.group != ungrouped && !met[a.group]:
			met[a.group] = true
			sum.add(product(s.groups[a.group].greatest(left), -1), Share{Kind: Choice, Origin: a.origin, Weight: 1})
		}
	}
	sum.Core = slices.Sorted(maps.Keys(core))
	return sum.proof()
}

// greatest returns the most that the group's atoms can add up to, with these factors.
func (g group) greatest(factors map[Atom]*big.Int) *big.Int {
	var most *big.Int
	zero := new(big.Int)
	if !g.exact {
		most = zero
	}
	for a := g.first; a < g.end; a++ {
		factor := factors[a]
		if factor == nil {
			factor = zero
		}
		if most == nil || factor.Cmp(most) > 0 {
			most = factor
		}
	}
	return most
}

func product(a *big.Int, b int64) *big.Int { return new(big.Int).Mul(a, big.NewInt(b)) }

// A ledger is a Proof in the making.
type ledger struct {
	Proof
	needed, available big.Int
}

func (l *ledger) add(amount *big.Int, share Share) {
	switch amount.Sign() {
	case 0:
		return
	case 1:
		l.needed.Add(&l.needed, amount)
	default:
		l.available.Sub(&l.available, amount)
	}
	share.Amount = amount.Int64()
	l.Shares = append(l.Shares, share)
}

func (l *ledger) proof() *Proof {
	if l.needed.Cmp(&l.available) <= 0 || !l.needed.IsInt64() {
		return nil
	}
	l.Needed, l.Available = l.needed.Int64(), l.available.Int64()
	return &l.Proof
}
