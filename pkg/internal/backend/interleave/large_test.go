package interleave

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/backend/solve"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
)

// No formula of this problem fits in memory, so the dive has to get through, and the tasks' energy gives the bound.
func TestThousandTasksOnOneResource(t *testing.T) {
	r := dice{rand.New(rand.NewPCG(1, 1))}
	text := fmt.Sprintf(`int d[1..1000] = %s; int u[1..1000] = %s; var int s[1..1000] in 0..20000;
		minimize max(i in 1..1000) (s[i] + d[i]) subject to cumulative(s, d, u, 20);`, r.list(1000, 1, 20), r.list(1000, 1, 9))
	p := must(newTrial(text, must(rules.Load("default", nil))))
	s := newSearch(t.Context(), p.problem(nil), solve.Job{}, func(Solution) {})
	(&diver{search: s}).turn(1)
	if s.Result.Best == nil {
		t.Fatal("the first dive found nothing")
	}
	(&prober{search: s}).turn(shortestTurn)
	if makespan := s.Result.Best.Objective; s.lower > makespan || 10*s.lower < 9*makespan {
		t.Errorf("the bound is %d, for a schedule of %d", s.lower, makespan)
	}
}
