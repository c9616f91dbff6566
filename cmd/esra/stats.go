package main

import (
	"fmt"
	"os"
	"slices"
	"time"

	"github.com/esra-lang/esra/pkg/esra"
)

// printStats adds the sizes, the work of the passes and the times to the JSON object. In text they go to standard error, so that
// the result can still be read back as data.
func (s *session) printStats() {
	stages := slices.Concat([]esra.Stage{{Name: "load", Time: s.loadingTime}}, s.stats.Stages,
		[]esra.Stage{{Name: "total", Time: time.Since(s.started)}})
	grounded := len(s.stats.Stages) > 0
	if s.json {
		seconds := map[string]float64{}
		for _, stage := range stages {
			seconds[stage.Name] = float64(stage.Time.Microseconds()) / 1e6
		}
		stats := map[string]any{"seconds": seconds}
		if grounded {
			stats["variables"], stats["clauses"], stats["softClauses"] = s.stats.Variables, s.stats.Clauses, s.stats.SoftClauses
			stats["symmetries"] = append([]string{}, s.stats.Symmetries...)
			stats["passes"] = append([]esra.PassEffect{}, s.stats.Passes...)
		}
		s.object.field("stats", stats)
		return
	}
	_ = s.out.flush() // to keep the order on a terminal; finish reports a failure
	if grounded {
		fmt.Fprintf(os.Stderr, "variables    %10d\nclauses      %10d\nsoft clauses %10d\n",
			s.stats.Variables, s.stats.Clauses, s.stats.SoftClauses)
	}
	for _, effect := range s.stats.Passes {
		fmt.Fprintf(os.Stderr, "pass         %s: %d %s\n", effect.Pass, effect.Count, effect.What)
	}
	for _, found := range s.stats.Symmetries {
		fmt.Fprintf(os.Stderr, "symmetry     %s\n", found)
	}
	for _, stage := range stages {
		fmt.Fprintf(os.Stderr, "%-12s %10.3f s\n", stage.Name, stage.Time.Seconds())
	}
}
