package solve

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

type lit = dimacs.Lit

// A propagator holds clauses, and the literals that follow from them by unit propagation. It is an
// encode.Sink. Clauses are added only while nothing is assumed.
type propagator struct {
	// refuted is set once the clauses are known to have no model.
	refuted bool

	// arena holds each clause as its length, the next clauses that watch its first two literals, and its literals.
	arena   []lit
	watches []clauseRef // by index(l): the first clause that watches l
	truth   []bool      // by index(l)
	reasons []clauseRef // by variable; none for an assumption, or for a fact that holds without one
	trail   []lit

	marked  []bool // by index(l); all false between calls
	scratch []lit
	steps   int64 // a measure of time that is the same on every run
}

// A clauseRef is a place in the arena; 0 stands for none, and has no literals.
type clauseRef = lit

const clauseHeader = 3

// Gophersat's time is quadratic in the length of a clause, so longer ones are split.
const longestClause = 500

func newPropagator(vars int) *propagator {
	return &propagator{
		arena: make([]lit, clauseHeader), watches: make([]clauseRef, 2*vars+2), truth: make([]bool, 2*vars+2),
		reasons: make([]clauseRef, vars+1), marked: make([]bool, 2*vars+2),
	}
}

// reserve makes room for clauses that have so many literals in all.
func (p *propagator) reserve(literals, clauses int) {
	p.arena = slices.Grow(p.arena, literals+clauseHeader*clauses)
}

func (p *propagator) clone() *propagator {
	return &propagator{
		refuted: p.refuted, arena: slices.Clone(p.arena), watches: slices.Clone(p.watches), truth: slices.Clone(p.truth),
		reasons: slices.Clone(p.reasons), trail: slices.Clone(p.trail), marked: slices.Clone(p.marked),
	}
}

func index(l lit) int { return 2*l.Var() + int(uint32(l)>>31) }

func (p *propagator) vars() int { return len(p.reasons) - 1 }

// holds reports whether l is known to be true.
func (p *propagator) holds(l lit) bool {
	return l == dimacs.True || l != dimacs.False && p.truth[index(l)]
}

func (p *propagator) open(l lit) bool { return !p.holds(l) && !p.holds(-l) }

func (p *propagator) NewVar() lit {
	p.watches, p.truth, p.marked = append(p.watches, 0, 0), append(p.truth, false, false), append(p.marked, false, false)
	p.reasons = append(p.reasons, 0)
	return lit(p.vars())
}

func (p *propagator) Add(clause ...lit) {
	open, satisfied := p.simplify(clause)
	if satisfied || p.refuted {
		return
	}
	for len(open) > longestClause {
		part := p.NewVar()
		p.store(append(open[:longestClause-1:longestClause-1], -part))
		open = append(open[longestClause-1:], part)
	}
	switch len(open) {
	case 0:
		p.refuted = true
	case 1:
		known := len(p.trail)
		p.refuted = p.assume(open[0]) != 0
		for _, fact := range p.trail[known:] {
			p.reasons[fact.Var()] = 0
		}
	default:
		p.store(open)
	}
}

// simplify returns the open literals of a clause, each once, in a slice that lasts until the next call.
func (p *propagator) simplify(clause []lit) (open []lit, satisfied bool) {
	open = p.scratch[:0]
	for _, l := range clause {
		if p.holds(-l) {
			continue
		}
		if satisfied = p.holds(l) || p.marked[index(-l)]; satisfied {
			break
		}
		if !p.marked[index(l)] {
			p.marked[index(l)], open = true, append(open, l)
		}
	}
	for _, l := range open {
		p.marked[index(l)] = false
	}
	p.scratch = open
	return open, satisfied
}

func (p *propagator) store(clause []lit) {
	p.steps += int64(len(clause))
	c := clauseRef(len(p.arena))
	first, second := &p.watches[index(clause[0])], &p.watches[index(clause[1])]
	p.arena = append(append(p.arena, lit(len(clause)), *first, *second), clause...)
	*first, *second = c, c
}

func (p *propagator) clause(c clauseRef) []lit {
	return p.arena[c+clauseHeader : c+clauseHeader+p.arena[c]]
}

// clauses yields what is left of the clauses that are not yet satisfied. A slice lasts until the next.
func (p *propagator) clauses(yield func([]lit) bool) {
	for c := clauseRef(clauseHeader); int(c) < len(p.arena); c += clauseHeader + p.arena[c] {
		open, satisfied := p.clause(c), false
		if len(p.trail) > 0 {
			open, satisfied = p.simplify(open)
		}
		if !satisfied && !yield(open) {
			return
		}
	}
}

// assume makes the open literal l true, with all that follows. It returns a clause that this breaks, if any.
func (p *propagator) assume(l lit) clauseRef {
	next := len(p.trail)
	for p.set(l, 0); next < len(p.trail); next++ {
		p.steps++
		if conflict := p.visitWatchers(-p.trail[next]); conflict != 0 {
			return conflict
		}
	}
	return 0
}

func (p *propagator) set(l lit, reason clauseRef) {
	p.truth[index(l)], p.reasons[l.Var()], p.trail = true, reason, append(p.trail, l)
}

func (p *propagator) visitWatchers(failed lit) clauseRef {
	link := &p.watches[index(failed)]
watchers:
	for *link != 0 {
		p.steps++
		c := *link
		lits, own := p.clause(c), lit(0)
		if lits[1] == failed {
			own = 1
		}
		next, other := &p.arena[c+1+own], lits[1-own]
		if !p.truth[index(other)] {
			for i := 2; i < len(lits); i++ {
				if l := lits[i]; !p.truth[index(-l)] {
					lits[own], lits[i] = l, failed
					*link, *next, p.watches[index(l)] = *next, p.watches[index(l)], c
					continue watchers
				}
			}
			if p.truth[index(-other)] {
				return c
			}
			p.set(other, c)
		}
		link = next
	}
	return 0
}

// causes returns the assumptions and the facts that made a clause false.
func (p *propagator) causes(conflict []lit) []lit {
	reached := negations(conflict)
	for _, l := range reached {
		p.marked[index(l)] = true
	}
	for next := 0; next < len(reached); next++ {
		for _, l := range p.clause(p.reasons[reached[next].Var()]) {
			if p.steps++; l != reached[next] && !p.marked[index(-l)] {
				p.marked[index(-l)], reached = true, append(reached, -l)
			}
		}
	}
	return slices.DeleteFunc(reached, func(l lit) bool {
		p.marked[index(l)] = false
		return p.reasons[l.Var()] != 0
	})
}

// undo takes back all but the first size literals of the trail.
func (p *propagator) undo(size int) {
	for _, l := range p.trail[size:] {
		p.truth[index(l)] = false
	}
	p.trail = p.trail[:size]
}
