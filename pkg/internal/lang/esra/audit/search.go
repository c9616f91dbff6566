package audit

import (
	"errors"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// The limits of one search. The first leaves room for a wrong rule to show more solutions than there are.
const (
	maxModels    = 2 * maxAssignments
	maxDecisions = 100_000
)

var errTooLarge = errors.New("too large to search")

// A search backtracks through a tiny formula, for which starting a solver's process would take far longer.
type search struct {
	// occurs holds the clauses of each literal, and value is 1, -1 or 0 for each; both are offset by vars.
	vars   dimacs.Lit
	occurs [][][]dimacs.Lit
	value  []int8
	trail  []dimacs.Lit
	// order lists the variables to decide. The first shown of them tell models apart.
	order     []dimacs.Lit
	shown     int
	decisions int
	models    []dimacs.Assignment
}

// models returns one model of f for each value of its Shown and Choices, or some and errTooLarge.
func models(f *dimacs.Formula) ([]dimacs.Assignment, error) {
	s := &search{vars: dimacs.Lit(f.Vars), occurs: make([][][]dimacs.Lit, 2*f.Vars+1), value: make([]int8, 2*f.Vars+1)}
	for _, l := range slices.Concat(f.Shown, slices.Concat(f.Choices...)) {
		if l.Var() <= f.Vars {
			s.order = append(s.order, l)
		}
	}
	s.shown = len(s.order)
	for v := range s.vars {
		s.order = append(s.order, -v-1)
	}
	for clause := range f.Clauses {
		for _, l := range clause {
			s.occurs[s.vars+l] = append(s.occurs[s.vars+l], clause)
		}
	}
	for clause := range f.Clauses {
		if len(clause) == 0 || len(clause) == 1 && !s.assume(clause[0]) {
			return nil, nil
		}
	}
	if s.extend(0); s.exhausted() {
		return s.models, errTooLarge
	}
	return s.models, nil
}

func (s *search) exhausted() bool { return s.decisions > maxDecisions || len(s.models) > maxModels }

// extend decides the variables from a position in the order on, and reports whether that gave a model.
func (s *search) extend(at int) (found bool) {
	for at < len(s.order) && s.value[s.vars+s.order[at]] != 0 {
		at++
	}
	if at == len(s.order) {
		a := make(dimacs.Assignment, s.vars+1)
		for v, value := range s.value[s.vars:] {
			a[v] = value > 0
		}
		s.models = append(s.models, a)
		return true
	}
	mark := len(s.trail)
	for _, l := range [...]dimacs.Lit{s.order[at], -s.order[at]} {
		if s.decisions++; s.exhausted() || found && at >= s.shown {
			break
		}
		found = s.assume(l) && s.extend(at+1) || found
		for _, undone := range s.trail[mark:] {
			s.value[s.vars+undone], s.value[s.vars-undone] = 0, 0
		}
		s.trail = s.trail[:mark]
	}
	return found
}

// assume makes l true with all that unit clauses then force, and reports whether no clause is broken.
func (s *search) assume(l dimacs.Lit) bool {
	if value := s.value[s.vars+l]; value != 0 {
		return value > 0
	}
	s.value[s.vars+l], s.value[s.vars-l], s.trail = 1, -1, append(s.trail, l)
clauses:
	for _, clause := range s.occurs[s.vars-l] {
		var open dimacs.Lit
		for _, other := range clause {
			switch value := s.value[s.vars+other]; {
			case value > 0 || value == 0 && open != 0 && open != other:
				continue clauses
			case value == 0:
				open = other
			}
		}
		if open == 0 || !s.assume(open) {
			return false
		}
	}
	return true
}
