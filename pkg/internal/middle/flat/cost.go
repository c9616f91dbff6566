package flat

import "github.com/esra-lang/esra/pkg/internal/middle/arith"

// CostNode stands for the cost wherever bounds are kept by node. It is no node of the model.
const CostNode Ref = 0

// Cost returns the objective as a term to minimise, if there is one and it is moderate.
func (m *Model) Cost() (cost Int, ok bool) {
	goal := m.Objective
	if goal == nil || !m.ModerateSum(goal.Value.Terms(), goal.Value.offset) {
		return Int{}, false
	}
	if goal.Maximize {
		return m.Scale(-1, goal.Value), true
	}
	return m.Linear(goal.Value.offset, goal.Value.Terms()), true
}

// LimitCost narrows CostLimits, and reports whether that is news.
func (m *Model) LimitCost(limits arith.Interval) bool {
	if m.CostLimits.Within(limits) {
		return false
	}
	if m.CostLimits = m.CostLimits.Meet(limits); m.CostLimits.Empty() {
		m.Assert(False)
	}
	return true
}
