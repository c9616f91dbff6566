package solve

import (
	"cmp"
	"math"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// A relaxation is a linear program that every model satisfies. Its variables are those that cost
// something or share a group with one that does, numbered afresh.
type relaxation struct {
	linearProgram
	clauses  *propagator
	base     float64 // the cost when all the variables are false
	numbers  []lit   // by variable of the clauses; 0 if it is left out
	original []lit   // the inverse
	rivals   [][]lit // by index(l): the literals that cannot be true with l, ascending
}

// The program is improved so many steps at a time, with new rows in between.
const (
	stepsPerRound = 100
	mostRounds    = 60
)

const strideOfMeanWeight = 0.3

// relax solves the relaxation of a tariff, in about budget steps.
func relax(clauses *propagator, groups []dimacs.Group, t *tariff, budget int64) *relaxation {
	x := &relaxation{clauses: clauses, base: float64(t.least), numbers: make([]lit, clauses.vars()+1), original: []lit{0}}
	x.budget = budget
	terms := t.singles()
	for _, term := range terms {
		x.include(term.Lit)
	}
	for _, g := range groups {
		open, repeated := clauses.simplify(g.Lits)
		if !repeated && len(open) > 1 && slices.ContainsFunc(open, func(l lit) bool { return t.costs[l]+t.costs[-l] > 0 }) {
			open = slices.Clone(open)
			x.include(open...)
			x.rows = append(x.rows, row{lits: x.renumber(open), atMost: true, atLeast: g.Exact || x.needsOne(open)})
		}
	}
	for clause := range clauses.clauses {
		if len(clause) > 2 && len(clause) <= largestCore && !slices.ContainsFunc(clause, func(l lit) bool { return x.number(l) == 0 }) {
			x.addClause(x.renumber(clause))
		}
	}
	x.costs, x.point = make([]float64, len(x.original)), make([]float64, len(x.original))
	for _, term := range terms {
		l, weight := x.number(term.Lit), float64(term.Weight)
		if x.stride += weight / float64(len(terms)); l < 0 {
			x.base, weight = x.base+weight, -weight
		}
		x.costs[l.Var()] = weight
	}
	x.stride *= strideOfMeanWeight
	x.findRivals()
	for round := 0; round < mostRounds && x.budget > 0; round++ {
		moved := x.improve(stepsPerRound)
		if !x.addCliques() && !moved {
			break
		}
	}
	return x
}

func (x *relaxation) include(lits ...lit) {
	for _, l := range lits {
		if x.number(l) == 0 {
			x.numbers[l.Var()], x.original = lit(len(x.original)), append(x.original, lit(l.Var()))
		}
	}
}

func mapped(table []lit, l lit) lit {
	if l < 0 {
		return -table[-l]
	}
	return table[l]
}

func allMapped(table, lits []lit) []lit {
	images := make([]lit, len(lits))
	for i, l := range lits {
		images[i] = mapped(table, l)
	}
	return images
}

func (x *relaxation) number(l lit) lit { return mapped(x.numbers, l) }

func (x *relaxation) renumber(lits []lit) []lit { return allMapped(x.numbers, lits) }

// addClause adds a row, unless a group says the same.
func (x *relaxation) addClause(lits []lit) {
	slices.Sort(lits)
	for _, r := range x.rows {
		if x.budget--; !r.atMost || x.budget < 0 {
			break
		}
		if len(r.lits) == len(lits) && slices.Contains(r.lits, lits[0]) && slices.Equal(slices.Sorted(slices.Values(r.lits)), lits) {
			return
		}
	}
	x.rows = append(x.rows, row{lits: lits, atLeast: true})
}

// needsOne reports whether propagation shows that one of lits is true.
func (x *relaxation) needsOne(lits []lit) bool {
	defer x.clauses.undo(len(x.clauses.trail))
	before := x.clauses.steps
	defer func() { x.budget -= x.clauses.steps - before }()
	return x.budget > 0 && slices.ContainsFunc(lits, func(l lit) bool {
		return x.clauses.holds(l) || x.clauses.open(l) && x.clauses.assume(-l) != 0
	})
}

// findRivals propagates each literal, for a part of the budget.
func (x *relaxation) findRivals() {
	x.rivals = make([][]lit, 2*len(x.original))
	root, start := len(x.clauses.trail), x.clauses.steps
	for v := lit(1); int(v) < len(x.original) && x.clauses.steps-start < x.budget/16; v++ {
		for _, l := range []lit{v, -v} {
			x.clauses.assume(mapped(x.original, l))
			for _, implied := range x.clauses.trail[root+1:] {
				if rival := -x.number(implied); rival != 0 {
					x.rivals[index(l)] = append(x.rivals[index(l)], rival)
					x.rivals[index(rival)] = append(x.rivals[index(rival)], l)
				}
			}
			x.clauses.undo(root)
		}
	}
	for i, rivals := range x.rivals {
		slices.Sort(rivals)
		x.rivals[i] = slices.Compact(rivals)
	}
}

// addCliques adds rows of rivals that the point breaks, and reports whether it found any.
func (x *relaxation) addCliques() bool {
	const slight = 0.02
	known, covered := len(x.rows), make([]bool, len(x.rivals))
	for v := lit(1); int(v) < len(x.original) && x.budget > 0; v++ {
		for _, l := range []lit{v, -v} {
			if covered[index(l)] || value(x.point, l) < slight {
				continue
			}
			if r := (row{lits: x.clique(l), atMost: true}); r.sum(x.point) > 1+slight && x.isNew(r) {
				x.rows = append(x.rows, r)
				for _, member := range r.lits {
					covered[index(member)] = true
				}
			}
		}
	}
	return len(x.rows) > known
}

// clique grows a clique from l, each time by the rival that is most true.
func (x *relaxation) clique(l lit) []lit {
	clique, candidates := []lit{l}, slices.Clone(x.rivals[index(l)])
	for len(candidates) > 0 {
		x.budget -= 4 * int64(len(candidates))
		next := slices.MaxFunc(candidates, func(a, b lit) int { return cmp.Compare(value(x.point, a), value(x.point, b)) })
		clique = append(clique, next)
		rivals := x.rivals[index(next)]
		candidates = slices.DeleteFunc(candidates, func(c lit) bool {
			for len(rivals) > 0 && rivals[0] < c {
				rivals = rivals[1:]
			}
			return len(rivals) == 0 || rivals[0] != c
		})
	}
	slices.Sort(clique)
	return clique
}

func (x *relaxation) isNew(r row) bool {
	x.budget -= int64(len(x.rows))
	return !slices.ContainsFunc(x.rows, func(old row) bool { return old.atMost && slices.Equal(old.lits, r.lits) })
}

// least returns the bound that the prices prove, but for rounding.
func (x *relaxation) least() float64 { return x.base + x.bound() }

// shift moves cost from the tariff's literals to its constant, by the rows' prices in whole numbers. What
// a row is off by is charged to new literals, so that every model costs the same as before.
func (x *relaxation) shift(t *tariff, clauses *propagator) {
	for _, r := range x.rows {
		price, lits := int64(math.Round(r.price*float64(t.scale))), allMapped(x.original, r.lits)
		if price == 0 {
			continue
		}
		t.least += price
		for _, l := range lits {
			t.charge(clauses, l, -price)
		}
		switch {
		case !r.atLeast:
			t.charge(clauses, allOf(clauses, negations(lits)), -price)
		case !r.atMost:
			t.chains = append(t.chains, surplus(clauses, lits, price))
		}
	}
}
