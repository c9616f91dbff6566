package interleave

// This file has single problems, each of a kind that the random ones do not reach.

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/backend/solve"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
)

// thousandTasks has no formula that fits in memory, so the dive has to get through, and the tasks' energy gives the bound.
func thousandTasks() *trial {
	r := dice{rand.New(rand.NewPCG(1, 1))}
	text := fmt.Sprintf(`int d[1..1000] = %s; int u[1..1000] = %s; var int s[1..1000] in 0..20000;
		minimize max(i in 1..1000) (s[i] + d[i]) subject to cumulative(s, d, u, 20);`, r.list(1000, 1, 20), r.list(1000, 1, 9))
	return must(newTrial(text, must(rules.Load("default", nil))))
}

// A dive makes few calls on such a problem, and each is long.
func TestLongDiveEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	problem := thousandTasks().problem(nil)
	problem.Model.Budget, problem.Unbroken = problem.Model.Renew(ctx), nil
	s := newSearch(ctx, problem, solve.Job{}, func(Solution) {})
	s.guide()
	cancel()
	dive := func() (err error) {
		defer source.Catch(&err)
		(&diver{search: s}).turn(1)
		return nil
	}
	if err := dive(); !errors.Is(err, context.Canceled) {
		t.Errorf("the dive went on, and ended with the error %v", err)
	}
}

func TestThousandTasksOnOneResource(t *testing.T) {
	s := newSearch(t.Context(), thousandTasks().problem(nil), solve.Job{}, func(Solution) {})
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
