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
