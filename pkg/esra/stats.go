package esra

import (
	"time"

	"github.com/esra-lang/esra/pkg/internal/backend/passes"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

// Stats give the size of a problem's formula, and where the time went.
type Stats struct {
	Variables, Clauses, SoftClauses int
	// Symmetries says which were found and broken, a line for each domain and one for the reflections, for people to read.
	Symmetries []string
	// Cut names the variables that nothing bounds, whose domains were cut with a warning. The answer holds within the cut.
	Cut []string `json:",omitempty"`
	// Passes says what the passes did, in the order of [PassNames]. One that did nothing is left out.
	Passes []PassEffect
	// Stages are in the order in which they ran. There are none if no formula was finished.
	Stages []Stage
}

// A PassEffect counts one kind of thing that a pass did.
type PassEffect struct {
	// Pass is one of [PassNames].
	Pass  string `json:"pass"`
	Count int64  `json:"count"`
	// What completes the count for people to read, as in "12 domains narrowed". It may change.
	What string `json:"what"`
}

// A Stage is one step of the work. Its name is for people to read, and may change.
type Stage struct {
	Name string
	Time time.Duration
}

// A stopwatch times one stage after another.
type stopwatch struct {
	since  time.Time
	stages []Stage
}

func newStopwatch() *stopwatch { return &stopwatch{since: time.Now()} }

// lap ends a stage, and starts the next.
func (w *stopwatch) lap(name string) {
	now := time.Now()
	w.stages, w.since = append(w.stages, Stage{name, now.Sub(w.since)}), now
}

// stats ends the last stage, the one that used a formula, which may be nil, and whose passes had the given effects.
func (g *grounding) stats(f *dimacs.Formula, name string, started time.Time, effects ...pass.Effect) Stats {
	var all []PassEffect
	for _, effect := range passes.InOrder(g.log, effects) {
		all = append(all, PassEffect(effect))
	}
	if f == nil {
		f = &dimacs.Formula{}
	}
	return Stats{
		Variables: f.Vars, Clauses: f.Len(), SoftClauses: len(f.Soft),
		Symmetries: g.symmetries, Cut: g.cut, Passes: all, Stages: append(g.stages, Stage{name, time.Since(started)}),
	}
}
