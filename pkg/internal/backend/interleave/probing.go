package interleave

import (
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

// Probing, which schedulers call shaving, supposes that an integer lies at one end of its domain, and cuts that end
// off if propagation then fails. On the cost it raises the bound, and on variables and sums it shrinks the next formula.
// It pays where propagation reasons better than clauses do, as on the tasks of a machine, on loads or on products.
//
// Source: Martin and Shmoys, "A new approach to computing optimal schedules for the job-shop scheduling problem" (1996).

// Probing is this pass.
var Probing = &pass.Pass{
	Name:   "probing",
	Does:   "Cuts off each end of a domain, and of the objective, at which propagation fails.",
	Source: "Martin and Shmoys (1996)",
}

const (
	// A turn that takes one part in so many of the volume doubles its share, and any other halves it.
	worthwhileShaving = 100
	leastProbingShare = 0.03
	mostProbingShare  = 4
)

type prober struct {
	*search
	claim float64
	// targets is nil until the first turn.
	targets []flat.Ref
	// next is the position of the target to probe, and fruitless counts those that were probed since the last gain.
	next, fruitless int
	// limits are the bounds on the cost that the last turn ended with.
	limits arith.Interval
}

func (p *prober) share() float64 {
	if p.targets != nil && p.fruitless >= len(p.targets) && p.limits.Hi == p.ceiling {
		return 0
	}
	return p.claim
}

func (p *prober) close() {}

func (p *prober) turn(effort int64) {
	p.whole.update()
	if p.finished() {
		return
	}
	if p.targets == nil {
		p.targets = probingTargets(p.Model)
	}
	if p.limits.Hi != p.ceiling {
		p.fruitless = 0
	}
	gap := p.ceiling - p.lower
	before := p.whole.volume()
	for end := p.spent + effort; p.spent < end && p.fruitless < len(p.targets) && !p.whole.store.Failed(); {
		r := p.targets[p.next]
		gained := p.shave(r, true, end)
		if r != flat.CostNode && p.shave(r, false, end) {
			gained = true
		}
		p.next, p.fruitless = (p.next+1)%len(p.targets), p.fruitless+1
		if gained {
			p.fruitless = 0
			p.Result.Log.Add(Probing, 1, "domains narrowed")
		}
	}
	p.whole.update()
	p.limits = arith.Interval{Lo: p.lower, Hi: p.ceiling}
	if before-p.whole.volume() > before/worthwhileShaving || gap-(p.ceiling-p.lower) > gap/worthwhileShaving {
		p.claim = min(mostProbingShare, 2*p.claim)
	} else {
		p.claim = max(leastProbingShare, p.claim/2)
	}
}

// probingTargets returns the cost, the integer variables, and the sums of several terms, such as the loads of bins.
func probingTargets(m *flat.Model) []flat.Ref {
	targets := []flat.Ref{}
	if m.Objective != nil {
		targets = append(targets, flat.CostNode)
	}
	live := m.Live()
	for r := flat.True + 1; r < m.End(); r++ {
		if m.Op(r) == flat.IntVar || live[r] && m.Op(r) == flat.Sum && len(m.Terms(r)) > 2 && m.Moderate(r) {
			targets = append(targets, r)
		}
	}
	return targets
}

// shave cuts slices off one end of a domain, which grow while they fail and then shrink. It reports whether any did.
func (p *prober) shave(r flat.Ref, fromBelow bool, end int64) (gained bool) {
	store := p.whole.store
	// Past the end of its turn, it takes no slice that is not larger than the last.
	for length, growing := int64(1), true; length > 0 && !store.Failed() && (growing || p.spent < 2*end); {
		bounds := store.Bounds(r)
		if bounds.Lo == bounds.Hi || bounds.Magnitude() >= flat.ModerateLimit {
			break
		}
		length = min(length, bounds.Hi-bounds.Lo)
		slice, rest := arith.Interval{Lo: bounds.Lo, Hi: bounds.Lo + length - 1}, arith.Interval{Lo: bounds.Lo + length, Hi: bounds.Hi}
		if !fromBelow {
			slice, rest = arith.Interval{Lo: bounds.Hi - length + 1, Hi: bounds.Hi}, arith.Interval{Lo: bounds.Lo, Hi: bounds.Hi - length}
		}
		mark := store.Mark()
		possible := p.narrow(r, slice)
		store.Undo(mark)
		switch {
		case possible:
			length, growing = length/2, false
		case growing:
			length *= 2
			fallthrough
		default:
			gained = true
			p.narrow(r, rest)
		}
	}
	return gained
}

func (p *prober) narrow(r flat.Ref, limits arith.Interval) bool {
	store := p.whole.store
	must(0, p.ctx.Err())
	p.within(store, stepsFor(p.Model), func() {
		store.Narrow(r, limits)
		store.Propagate()
	})
	p.spent++
	return !store.Failed()
}
