package agree

import (
	"math/rand/v2"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

type lit = dimacs.Lit

// A search is a small clause-learning solver. It decides on random values, so that whatever a formula
// leaves open by mistake comes to light.
type search struct {
	random   *rand.Rand
	watches  [][][]lit // by slot
	truth    []bool    // by slot
	reason   [][]lit
	level    []int
	activity []float64
	bump     float64
	trail    []lit
	starts   []int // where each level starts in trail
	head     int
	refuted  bool
	// effort is the number of steps left before the search gives up.
	effort int
}

func slot(l lit) int { return int(max(2*l, -2*l+1)) }

func newSearch(f *dimacs.Formula, random *rand.Rand) *search {
	n := f.Vars + 1
	s := &search{
		random: random, watches: make([][][]lit, 2*n), truth: make([]bool, 2*n), reason: make([][]lit, n),
		level: make([]int, n), activity: make([]float64, n), bump: 1, effort: 3_000_000,
	}
	for clause := range f.Clauses {
		s.add(clause)
	}
	return s
}

func (s *search) holds(l lit) bool { return l == dimacs.True || l != dimacs.False && s.truth[slot(l)] }

func (s *search) add(clause []lit) {
	s.undo(0)
	if slices.ContainsFunc(clause, s.holds) {
		return
	}
	open := slices.DeleteFunc(slices.Clone(clause), func(l lit) bool { return s.holds(-l) })
	slices.Sort(open)
	switch open = slices.Compact(open); len(open) {
	case 0:
		s.refuted = true
	case 1:
		s.set(open[0], nil)
	default:
		s.watch(open)
	}
}

func (s *search) watch(clause []lit) {
	for _, l := range clause[:2] {
		s.watches[slot(l)] = append(s.watches[slot(l)], clause)
	}
}

func (s *search) set(l lit, reason []lit) {
	s.truth[slot(l)], s.reason[l.Var()], s.level[l.Var()] = true, reason, len(s.starts)
	s.trail = append(s.trail, l)
}

func (s *search) undo(level int) {
	if level < len(s.starts) {
		for _, l := range s.trail[s.starts[level]:] {
			s.truth[slot(l)] = false
		}
		s.head = s.starts[level]
		s.trail, s.starts = s.trail[:s.head], s.starts[:level]
	}
}

// propagate returns a clause that has become false, if any.
func (s *search) propagate() (conflict []lit) {
	for ; s.head < len(s.trail) && conflict == nil; s.head++ {
		lost := -s.trail[s.head]
		s.effort -= len(s.watches[slot(lost)])
		s.watches[slot(lost)] = slices.DeleteFunc(s.watches[slot(lost)], func(c []lit) bool {
			if c[0] == lost {
				c[0], c[1] = c[1], c[0]
			}
			if conflict != nil || s.holds(c[0]) {
				return false
			}
			for i := 2; i < len(c); i++ {
				if !s.holds(-c[i]) {
					c[1], c[i] = c[i], c[1]
					s.watches[slot(c[1])] = append(s.watches[slot(c[1])], c)
					return true
				}
			}
			if s.holds(-c[0]) {
				conflict = c
			} else {
				s.set(c[0], c)
			}
			return false
		})
	}
	return conflict
}

// learn resolves a conflict down to one literal of the last level, and jumps back to where that is forced.
func (s *search) learn(conflict []lit) {
	seen, learnt, open := map[int]bool{}, []lit{0}, 0
	for at := len(s.trail); ; {
		for _, l := range conflict {
			if v := l.Var(); !seen[v] && s.level[v] > 0 {
				seen[v] = true
				s.activity[v] += s.bump
				if s.level[v] == len(s.starts) {
					open++
				} else {
					learnt = append(learnt, l)
				}
			}
		}
		for at--; !seen[s.trail[at].Var()]; {
			at--
		}
		learnt[0], conflict = -s.trail[at], s.reason[s.trail[at].Var()]
		if open--; open == 0 {
			break
		}
	}
	s.bump *= 1.01
	slices.SortFunc(learnt[1:], func(a, b lit) int { return s.level[b.Var()] - s.level[a.Var()] })
	if len(learnt) == 1 {
		s.undo(0)
	} else {
		s.undo(s.level[learnt[1].Var()])
		s.watch(learnt)
	}
	s.set(learnt[0], learnt)
}

// next returns a model of the clauses, or nil if there is none or the effort is spent.
func (s *search) next() dimacs.Assignment {
	for !s.refuted && s.effort > 0 {
		if conflict := s.propagate(); conflict != nil {
			if s.refuted = len(s.starts) == 0; !s.refuted {
				s.learn(conflict)
			}
			continue
		}
		best := 0
		for v := 1; v < len(s.level); v++ {
			if !s.truth[2*v] && !s.truth[2*v+1] && (best == 0 || s.activity[v] > s.activity[best]) {
				best = v
			}
		}
		if best == 0 {
			a := make(dimacs.Assignment, len(s.level))
			for v := range a {
				a[v] = s.truth[2*v]
			}
			return a
		}
		s.effort -= len(s.level) / 8
		s.starts = append(s.starts, len(s.trail))
		s.set(lit(best*(2*s.random.IntN(2)-1)), nil)
	}
	return nil
}

// decisions returns the literals that force the last model.
func (s *search) decisions() []lit {
	lits := make([]lit, len(s.starts))
	for i, start := range s.starts {
		lits[i] = s.trail[start]
	}
	return lits
}
