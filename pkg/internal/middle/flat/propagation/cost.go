package propagation

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// costOf returns the terms of the cost and its constant. If a live Sum has the same terms, the cost is a multiple of
// that, so that the two share their bounds.
func costOf(m *flat.Model, live []bool) (terms []flat.Term, offset int64, ok bool) {
	cost, ok := m.Cost()
	terms = cost.Terms()
	for r := flat.True + 1; r < m.End() && len(terms) > 1; r++ {
		others := m.Terms(r)
		if !live[r] || m.Op(r) != flat.Sum || len(others) != len(terms) {
			continue
		}
		factor := terms[0].Coef / others[0].Coef
		same := slices.EqualFunc(terms, others, func(p, q flat.Term) bool {
			scaled, fits := arith.Mul(factor, q.Coef)
			return fits && p == flat.Term{Coef: scaled, Node: q.Node}
		})
		if same {
			return []flat.Term{{Coef: factor, Node: r}}, cost.Offset(), true
		}
	}
	return terms, cost.Offset(), ok
}

func (s *Store) reviseCost() {
	s.Steps -= int64(len(s.cost))
	total, offset := s.moderateTotal(s.cost), arith.Point(s.costOffset)
	s.Narrow(flat.CostNode, total.Add(offset))
	if limits := s.bounds[flat.CostNode].Sub(offset); !s.failed && !total.Within(limits) {
		s.limitModerate(s.cost, total, limits)
	}
}
