package rank

// This file puts the models in order by their runs.

import (
	"cmp"
	"math"
	"slices"
)

// A Standing sums up the runs of one model.
type Standing struct {
	// Model is a position in the Models of the Experiment.
	Model int
	// Runs are in the order of the datasets.
	Runs []Run
	// Solved counts the runs that are, and Seconds adds up the time of all.
	Solved  int
	Seconds float64
	// failed counts the runs that did, and beaten those in which another model found a better solution.
	failed, beaten int
}

// Standings returns the models that have a run, best first: by the most runs solved, then the fewest that failed,
// then the fewest that were beaten, then the least time.
func (r *Results) Standings() []Standing {
	standings := make([]Standing, len(r.experiment.Models))
	for _, trials := range r.trials {
		best := r.bestSolution(trials)
		for _, t := range ended(trials) {
			s := &standings[t.model]
			s.Model, s.Runs, s.Seconds = t.model, append(s.Runs, t.Run), toMicroseconds(s.Seconds+t.Seconds)
			switch {
			case t.Solved:
				s.Solved++
			case t.Failure != "":
				s.failed++
			case best != nil && r.beats(best, t):
				s.beaten++
			}
		}
	}
	standings = slices.DeleteFunc(standings, func(s Standing) bool { return len(s.Runs) == 0 })
	slices.SortStableFunc(standings, func(a, b Standing) int {
		return cmp.Or(b.Solved-a.Solved, a.failed-b.failed, a.beaten-b.beaten, cmp.Compare(a.Seconds, b.Seconds))
	})
	return standings
}

// toMicroseconds rounds a time in seconds, so that a sum prints no more digits than its terms.
func toMicroseconds(seconds float64) float64 { return math.Round(seconds*1e6) / 1e6 }

func ended(trials []*trial) []*trial {
	return slices.DeleteFunc(slices.Clone(trials), func(t *trial) bool { return t == nil })
}

func (r Run) hasSolution() bool { return r.Status == satisfiable || r.Status == optimal }

// bestSolution returns the trial of one dataset that has it, or nil.
func (r *Results) bestSolution(trials []*trial) (best *trial) {
	for _, t := range ended(trials) {
		if t.hasSolution() && (best == nil || r.beats(t, best)) {
			best = t
		}
	}
	return best
}

// beats reports whether the solution of a is better than all that b found.
func (r *Results) beats(a, b *trial) bool {
	switch {
	case !b.hasSolution():
		return true
	case a.Objective == nil || b.Objective == nil:
		return false
	case r.experiment.Maximize:
		return *a.Objective > *b.Objective
	}
	return *a.Objective < *b.Objective
}
