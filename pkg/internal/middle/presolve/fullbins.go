package presolve

import (
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

// Once the total of the loads leaves little room over, every bin must be nearly full. This pass makes that a constraint on
// each bin, so that the solver notices wasted room at once, and not at the last item. It pays in tight packings, and when the
// objective is near its bound. If 3 vans of 163 carry 486, each carries at least 160.
//
// Source: Korf, "A new algorithm for optimal bin packing" (2002), on wasted space.

// FullBins is this pass.
var FullBins = &pass.Pass{
	Name:   "full-bins",
	Does:   "Requires that each bin is nearly full, if `load-sums` leaves less room to spare than an item takes.",
	Source: "Korf (2002)",
}

// fillBins requires of each bin what the total leaves to it, where that is less than one of its items weighs.
func (p *presolver) fillBins() {
	m := p.Model
	if len(m.Implied()) == 0 {
		return
	}
	live := m.Live()
	var bins []flat.Ref
	for r, implied := range m.LiveOrImplied() {
		if r := flat.Ref(r); implied && !live[r] && m.Op(r) == flat.Sum && m.Moderate(r) && heaviestItem(m, r) > 0 {
			bins = append(bins, r)
		}
	}
	if len(bins) == 0 {
		return
	}
	store, before := newStore(m), len(m.Roots())
	if store.Failed() {
		p.refute(FullBins)
		return
	}
	for _, r := range bins {
		if left := store.Bounds(r); left.Hi-left.Lo < heaviestItem(m, r) {
			m.Charge(m.AccountOf(r))
			m.Assert(m.Le(flat.Const(left.Lo), m.Expand(r)))
			m.Assert(m.Le(m.Expand(r), flat.Const(left.Hi)))
		}
	}
	p.did(FullBins, len(m.Roots())-before, "bins bounded from the other side")
}

// heaviestItem returns the greatest weight of a Boolean in a Sum, or 0.
func heaviestItem(m *flat.Model, r flat.Ref) (heaviest int64) {
	for _, t := range m.Expand(r).Terms() {
		if !m.Op(t.Node).IsInt() {
			heaviest = max(heaviest, t.Coef, -t.Coef)
		}
	}
	return heaviest
}
