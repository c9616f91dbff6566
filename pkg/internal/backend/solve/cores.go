package solve

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
)

// A core is a set of terms of which one must be true.
type core []*dimacs.Term

// A small core gives more bound for the weight that it uses up, so several orders of the terms are tried,
// unless one gives plenty. A large one gives too little for its counter, whose size is quadratic.
const (
	coreAttempts  = 12
	largestCore   = 40
	plentyOfCores = 100
)

// takeCores moves cost into the constant, by the cores that propagation shows in about budget steps.
func (o *objective) takeCores(clauses *propagator, budget int64) {
	random := rand.New(rand.NewPCG(0, 0))
	for budget += clauses.steps; clauses.steps < budget && !clauses.refuted; {
		terms := o.fronts(clauses)
		var smallest []core
		size := largestCore
		for attempt := 0; attempt < coreAttempts && size > 2 && clauses.steps < budget; attempt++ {
			for _, c := range sweep(clauses, terms, budget) {
				if c = c.shrink(clauses, budget); len(c) < size {
					smallest, size = nil, len(c)
				}
				if len(c) == size {
					smallest = append(smallest, c)
				}
			}
			if len(smallest) >= plentyOfCores {
				break
			}
			random.Shuffle(len(terms), func(i, j int) { terms[i], terms[j] = terms[j], terms[i] })
		}
		if smallest == nil {
			return
		}
		for _, c := range smallest {
			o.relax(clauses, c)
		}
	}
}

// fronts returns the first term of each chain that is open and costs something, the heaviest first.
// Making these false makes all the terms false.
func (o *objective) fronts(clauses *propagator) []*dimacs.Term {
	var fronts []*dimacs.Term
	for _, chain := range o.chains {
		if i := slices.IndexFunc(chain, func(t dimacs.Term) bool { return t.Weight > 0 && clauses.open(t.Lit) }); i >= 0 {
			fronts = append(fronts, &chain[i])
		}
	}
	const sortingSteps = 10
	clauses.steps += sortingSteps * int64(len(o.chains))
	slices.SortStableFunc(fronts, func(a, b *dimacs.Term) int { return cmp.Compare(b.Weight, a.Weight) })
	return fronts
}

// sweep makes terms false in turn. Each that it cannot make false is, with the terms to blame, a core.
func sweep(clauses *propagator, terms []*dimacs.Term, budget int64) (cores []core) {
	defer clauses.undo(len(clauses.trail))
	assumed := map[lit]*dimacs.Term{}
	for _, t := range terms {
		if clauses.steps >= budget {
			break
		}
		var conflict []lit
		before := len(clauses.trail)
		if clauses.holds(t.Lit) {
			conflict = []lit{-t.Lit}
		} else if clauses.open(t.Lit) {
			conflict = clauses.clause(clauses.assume(-t.Lit))
		}
		if len(conflict) == 0 {
			assumed[-t.Lit] = t
			continue
		}
		c := core{t}
		for _, cause := range clauses.causes(conflict) {
			if blamed := assumed[cause]; blamed != nil {
				c = append(c, blamed)
			}
		}
		cores = append(cores, c)
		clauses.undo(before)
	}
	return cores
}

// shrink tries a core's terms in other orders, which often shows that fewer are enough.
func (c core) shrink(clauses *propagator, budget int64) core {
	for attempt := 0; attempt < 2 && len(c) > 2; attempt++ {
		for _, other := range sweep(clauses, c, budget) {
			if len(other) <= len(c) {
				c = other
			}
		}
	}
	return c
}

// relax pays for one true term of a core, and adds a chain that pays for each further one.
func (o *objective) relax(clauses *propagator, c core) {
	lits, weight := discount(c)
	if weight == 0 {
		return
	}
	o.least += weight
	o.chains = append(o.chains, surplus(clauses, lits, weight))
}

// surplus returns a chain that charges weight for each true literal of a clause but the first.
func surplus(clauses *propagator, lits []lit, weight int64) (chain []dimacs.Term) {
	clauses.Add(lits...)
	counts := encode.Count(clauses, lits, len(lits))
	clauses.Add(counts[0])
	for _, l := range counts[1:] {
		chain = append(chain, dimacs.Term{Lit: l, Weight: weight})
	}
	return chain
}

// discount takes the least of the terms' weights from each, and returns it with their literals.
func discount(terms []*dimacs.Term) (lits []lit, weight int64) {
	weight = terms[0].Weight
	for _, t := range terms {
		lits, weight = append(lits, t.Lit), min(weight, t.Weight)
	}
	for _, t := range terms {
		t.Weight -= weight
	}
	return lits, weight
}
