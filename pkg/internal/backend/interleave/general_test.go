package interleave

// This file drives models of no particular kind through the tactics, which the command line starts only on searches
// that last.

import (
	"flag"
	"maps"
	"slices"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/backend/solve"
	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/testonly/sample"
)

var generalModels = flag.Int("models", 400, "how many random models of no particular kind to draw")

const mostAssignments = 20_000

// fitsBruteForce reports whether the assignments are few enough to try, and their costs can be compared.
func (p *trial) fitsBruteForce() bool {
	assignments := 1.0
	for _, r := range p.direct.Variables() {
		assignments *= float64(p.candidates(r).Len())
	}
	return assignments <= mostAssignments && Suits(p.direct)
}

func TestTacticsOnGeneralModels(t *testing.T) {
	set, spare := must(rules.Load("default", nil)), solve.NewSpare()
	defer spare.Close()
	var log pass.Log
	compared := 0
	for seed := range *generalModels {
		m := sample.Models(sample.Options{Symmetric: seed%4 == 0, Assignments: mostAssignments / 4}).Example(seed)
		p, err := newTrial(m.Text, set)
		if err != nil {
			continue // it has an overflow or an undefined constant
		}
		if len(m.Within) > 0 {
			p.possible = data.NewSet(1, slices.Concat(slices.Collect(maps.Values(m.Within))...))
		}
		if !p.fitsBruteForce() {
			continue
		}
		compared++
		if err := p.compare(t.Context(), spare, Passes[seed%len(Passes)], &log); err != nil {
			t.Errorf("seed %d: %v\n%s", seed, err, m.Text)
		}
	}
	if t.Logf("%d models compared: %v", compared, log); compared < *generalModels/4 {
		t.Error("too few models are compared")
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
