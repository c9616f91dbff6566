package esra_test

import (
	"testing"

	"github.com/esra-lang/esra/pkg/esra"
	"github.com/esra-lang/esra/pkg/internal/testonly/sample"
)

func TestACountIsTheNumberOfSolutionsListed(t *testing.T) {
	multiplied := 0
	for seed := range 150 {
		drawn := sample.Models(sample.Options{}).Example(seed)
		text := drawn.Text
		problem, err := esra.Load(t.Context(), inMemory("m.esra", text))
		// Arithmetic on a wide domain can take minutes to refute.
		if err != nil || len(drawn.Within) > 0 {
			continue
		}
		listed, err := problem.Solve(t.Context(), esra.SolveOptions{Solutions: esra.AllSolutions})
		if err != nil {
			continue
		}
		counted, err := problem.Solve(t.Context(), esra.SolveOptions{Solutions: esra.AllSolutions, CountOnly: true})
		if err != nil || counted.Total.Int64() != listed.Count || counted.Status != listed.Status {
			t.Fatalf("%s\ncounted %+v, %v; listed %d", text, counted, err, listed.Count)
		}
		if counted.Count < listed.Count {
			multiplied++
		}
	}
	if multiplied < 10 {
		t.Errorf("only %d counts were multiplied", multiplied)
	}
}
