package solve

import "github.com/esra-lang/esra/pkg/internal/middle/dimacs"

// A descent is an engine that takes ever tighter bounds on the cost.
type descent struct {
	*engine
	objective *objective    // what the first bound left open
	terms     []dimacs.Term // those of objective, in units
	unit      int64
	slack     int64 // at the first bound
	surrogate *surrogate
	sums      int // the bounds that the engine holds on the sum of the terms
}

func newDescent(hard *propagator, o *objective, s *surrogate, bound int64) *descent {
	clauses := hard.clone()
	s.exclude(clauses, bound)
	d := &descent{objective: o.within(clauses, bound)}
	d.terms, d.unit = d.objective.rounded(heaviestSum)
	d.slack = d.objective.slack(bound)
	var all []lit
	for _, t := range d.objective.terms() {
		all = append(all, t.Lit)
	}
	hints := d.terms
	if s != nil {
		d.surrogate = s.settled(clauses)
		hints = d.surrogate.terms
	}
	d.engine = load(clauses, all, hints)
	return d
}

// Gophersat keeps checking every bound on a sum that it was given.
const mostSums = 8

// stale reports whether a new descent would do better than this one, with all that it has learnt.
func (d *descent) stale(bound int64) bool {
	return d.sums >= mostSums || d.sums > 0 && d.objective.slack(bound) < d.slack/2
}

// solveWithin returns nil if no model costs bound or less. If the unit is not 1, its model may cost more.
func (d *descent) solveWithin(bound int64) dimacs.Assignment {
	slack := d.objective.slack(bound)
	if slack < 0 || d.surrogate != nil && d.surrogate.slack(bound) < 0 {
		return nil
	}
	for _, l := range d.objective.beyond(slack) {
		d.add(-l)
	}
	if len(d.objective.chains) > 1 {
		d.limit(d.terms, slack/d.unit)
		d.sums++
	}
	if s := d.surrogate; s != nil {
		d.limit(s.terms, s.slack(bound))
	}
	return d.solve()
}
