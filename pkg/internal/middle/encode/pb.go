package encode

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// A PB is an encoding of weighted sums.
type PB int

// The encodings of weighted sums.
const (
	AutoPB PB = iota
	SWC
	BDD
	GeneralizedTotalizer
	Adder
)

var pbNames = []string{"auto", "swc", "bdd", "totalizer", "adder"}

// ParsePB returns the encoding that a user names.
func ParsePB(name string) (PB, error) { return parse[PB]("weighted sums", name, pbNames) }

// A Group is a part of a sum that counts the greatest weight among its true literals. Weights are positive.
// At most one literal is true; or, in a Chain, the weights ascend and each literal implies the one before.
type Group struct {
	Terms []dimacs.Term
	Chain bool
}

// Steps yields the terms with weights that add up to the group's: in a Chain, each less the one before.
func (g Group) Steps(yield func(dimacs.Term) bool) {
	var below int64
	for _, t := range g.Terms {
		if !yield(dimacs.Term{Lit: t.Lit, Weight: t.Weight - below}) {
			return
		}
		if g.Chain {
			below = t.Weight
		}
	}
}

// most is the greatest weight of a group whose terms are sorted.
func (g Group) most() int64 { return g.Terms[len(g.Terms)-1].Weight }

// A sum says that its groups weigh at most bound. No group is empty, their terms ascend and have no
// constants, and no weight is above the bound.
type sum struct {
	groups []Group
	bound  int64
	total  int64
}

// AtMost writes that, under guard, the groups weigh at most bound. Their total weight is below 2^62.
func AtMost(s Sink, encoding PB, guard Lit, groups []Group, bound int64) {
	if guard == dimacs.False {
		return
	}
	e := &encoder{Sink: s, guard: guard}
	p := e.simplify(groups, bound)
	if p.total <= p.bound {
		return
	}
	switch encoding {
	case SWC:
		e.swc(p)
	case BDD:
		e.bdd(p)
	case GeneralizedTotalizer:
		e.generalizedTotalizer(p)
	case Adder:
		e.adder(p)
	default:
		e.smallest(p)
	}
}

// simplify forbids the terms that are too heavy alone, and returns what is left in lowest terms.
func (e *encoder) simplify(groups []Group, bound int64) sum {
	bound = max(bound, -1)
	for _, g := range groups {
		bound -= certain(g)
	}
	if bound < 0 {
		e.require()
		return sum{}
	}
	var p sum
	var divisor int64
	for _, g := range groups {
		least := certain(g)
		terms := make([]dimacs.Term, 0, len(g.Terms))
		for _, t := range g.Terms {
			if t.Weight -= least; t.Weight <= 0 || t.Lit == dimacs.False {
				continue
			}
			if t.Weight <= bound {
				terms, divisor = append(terms, t), GCD(divisor, t.Weight)
			} else if e.require(-t.Lit); g.Chain {
				break
			}
		}
		if len(terms) > 0 {
			slices.SortStableFunc(terms, byWeight)
			p.groups = append(p.groups, Group{terms, g.Chain})
		}
	}
	divisor = max(divisor, 1)
	for _, g := range p.groups {
		for i := range g.Terms {
			g.Terms[i].Weight /= divisor
		}
		p.total += g.most()
	}
	p.bound = bound / divisor
	slices.SortStableFunc(p.groups, func(a, b Group) int { return cmp.Compare(b.most(), a.most()) })
	return p
}

// certain returns what g weighs by its constants.
func certain(g Group) (weight int64) {
	for _, t := range g.Terms {
		if t.Lit == dimacs.True {
			weight = max(weight, t.Weight)
		}
	}
	return weight
}

func byWeight(a, b dimacs.Term) int { return cmp.Compare(a.Weight, b.Weight) }

// GCD returns the greatest common divisor of two weights, of which one may be 0.
func GCD(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
