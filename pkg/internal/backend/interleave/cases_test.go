package interleave

// This file has single problems, each of a kind that the random ones do not reach.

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

// Once the colours are in order the first is fixed, and only then do the terms of the cost add up to a moderate sum.
func TestCostThatIsModerateOnlyWithSymmetryBroken(t *testing.T) {
	const text = `range Colour 1..3; var Colour x[1..4];
		minimize 500000000000000000 * (1 + sum(c in Colour) (x[1] = c & x[2] = c)) + (x[3] = x[4]) subject to x[2] <> x[3];`
	p, spare := must(newTrial(text, must(rules.Load("default", nil)))), solve.NewSpare()
	defer spare.Close()
	s := newSearch(t.Context(), p.problem(nil), solve.Job{Spare: spare}, func(Solution) {})
	if !Suits(s.Model) || Suits(p.direct) {
		t.Fatal("the model does not lie at the limit")
	}
	must(0, s.run())
	if best := s.Result.Best; best == nil || best.Objective != 500000000000000000 {
		t.Errorf("the search ended with %v", best)
	}
}

// The neighbourhoods of a route must not take another decision with costs for one of its steps.
func TestRouteBesideAPricedChoice(t *testing.T) {
	r := dice{rand.New(rand.NewPCG(1, 1))}
	text := fmt.Sprintf(`int d[1..8, 1..8] = %s; int price[1..3] = [900, 600, 100]; var int after[1..8] in 1..8, van in 1..3;
		minimize price[van] + sum(i in 1..8) d[i, after[i]] subject to circuit(after);`, r.matrix(8, 8, 1, 99))
	p, spare := must(newTrial(text, must(rules.Load("default", nil)))), solve.NewSpare()
	defer spare.Close()
	s := newSearch(t.Context(), p.problem(nil), solve.Job{Spare: spare}, func(Solution) {})
	(&diver{search: s}).turn(1)
	first := s.Result.Best.Objective
	(&improver{search: s}).turn(firstTurn)
	if cost, ok := p.costOf(s.Result.Best.Assignment); !ok || cost >= first {
		t.Errorf("from a cost of %d the search came to %v", first, s.Result.Best)
	}
}
