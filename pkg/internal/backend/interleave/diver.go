package interleave

import (
	"github.com/esra-lang/esra/pkg/internal/backend/heuristic"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/lower"
)

// A diver tries each style of dive once. Then it goes on at random while there is no solution. Once there is one, it
// dives under cutoffs that it finds by bisection, since a tight cutoff steers the dive through propagation.
type diver struct {
	*search
	persistence
	dives int
	// hopeless is the highest cutoff at which a dive has failed.
	hopeless int64
}

const (
	// A dive may take as many steps as so many propagations.
	propagationsPerDive = 20
	// If so many find nothing, more will not.
	mostDives = 8
)

func (d *diver) share() float64 {
	switch {
	case d.Result.Best == nil && d.dives <= int(heuristic.Random) && d.optimizes():
		return mostPrimalShare
	case d.Result.Best == nil && d.dives >= mostDives:
		return 0
	case d.Result.Best != nil && d.dives > int(heuristic.Random) && d.hopeless >= d.ceiling:
		return 0
	}
	return d.claim()
}

func (d *diver) close() {}

func (d *diver) turn(effort int64) {
	g := d.guide()
	if g.Failed() {
		d.prove(arith.Inf)
	}
	for end := d.spent + effort; d.share() > 0 && d.spent < end && !d.finished(); d.dives++ {
		before, found := d.spent, false
		d.within(g.Store, d.steps(), func() { found = d.dive(g) })
		if found {
			d.Result.Log.Add(heuristic.GreedyDive, 1, "solutions found")
		}
		d.spent++
		d.note(d.spent-before, found)
		// Without a solution, the others get their turn before the dives at random.
		if d.dives == int(heuristic.Random) && d.Result.Best == nil {
			end = 0
		}
	}
}

// steps returns what the next dive may take. Where the formula is huge, the first may take as long as writing that would.
func (d *diver) steps() int64 {
	steps := d.diveSteps()
	if d.dives > 0 {
		return steps
	}
	if clauses := lower.Estimate(d.Model); clauses > largestFormula {
		return max(steps, clauses/clausesPerEffort*stepsPerEffort)
	}
	return steps
}

func (d *diver) dive(g *heuristic.Guide) bool {
	if !d.optimizes() && d.dives == int(heuristic.LookAhead) {
		d.dives++ // there is no cost to look ahead to
	}
	if d.Result.Best == nil || d.dives <= int(heuristic.Random) {
		return d.offerPlain(g.Dive(min(heuristic.Style(d.dives), heuristic.Random)))
	}
	floor := max(d.lower, d.hopeless+1)
	cutoff := floor + (d.ceiling-floor)/2
	defer g.Undo(g.Mark())
	g.Narrow(flat.CostNode, arith.AtMost(cutoff))
	if g.Propagate() && d.offerPlain(g.Dive(heuristic.FirstFit)) {
		return true
	}
	d.hopeless = cutoff
	return false
}
