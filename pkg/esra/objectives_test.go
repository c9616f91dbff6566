package esra_test

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/esra"
)

// The optimum of several objectives is the least or the greatest of their tuples over all solutions. Every other
// model has domains too wide for a weighted sum.
func TestSeveralObjectivesAgreeWithBruteForce(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for round := range 24 {
		factors, levels := make([][3]int, 2+r.IntN(2)), []string{}
		for i := range factors {
			factors[i] = [3]int{r.IntN(5) - 2, r.IntN(5) - 2, r.IntN(3) - 1}
			levels = append(levels, fmt.Sprintf("%d * x + %d * y + %d * x * y", factors[i][0], factors[i][1], factors[i][2]))
		}
		var all [][]int
		for x := -3; x <= 3; x++ {
			for y := 0; y <= 4 && x+y <= 4; y++ {
				var values []int
				for _, f := range factors {
					values = append(values, f[0]*x+f[1]*y+f[2]*x*y)
				}
				all = append(all, values)
			}
		}
		sense, best := "minimize", slices.MinFunc(all, slices.Compare)
		if r.IntN(2) == 0 {
			sense, best = "maximize", slices.MaxFunc(all, slices.Compare)
		}
		width := []int{4, 1_000_000_000}[round%2]
		text := fmt.Sprintf("var int x in -3..%d, y in 0..%[1]d; %s <%s> subject to { x <= 3; y <= 4; x + y <= 4 };",
			width, sense, strings.Join(levels, ", "))
		result, err := load(t, inMemory("m.esra", text)).Solve(t.Context(), esra.SolveOptions{})
		if err != nil || result.Status != esra.Optimal {
			t.Fatalf("%s: %s, %v", text, result.Status, err)
		}
		if got := result.Solution.ObjectiveText(); "["+got+"]" != fmt.Sprint(best) || *result.Solution.Objective != int64(best[0]) {
			t.Errorf("%s: got %s, want %v", text, got, best)
		}
	}
}

// A search that is cut short between two objectives still answers with the solution that it has.
func TestSeveralObjectivesKeepTheirSolutionWhenStopped(t *testing.T) {
	problem := load(t, inMemory("m.esra", "var int x in 0..9, y in 0..9; minimize <x, -y> subject to x >= 2;"))
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	var found []*esra.Solution
	solved := false
	result, err := problem.Solve(ctx, esra.SolveOptions{
		Found: func(s *esra.Solution) error {
			found = append(found, s)
			return nil
		},
		Progress: func(p esra.Progress) {
			if solved = solved || p.Objective != nil; solved {
				stop()
			}
		},
	})
	if err != nil || !solved {
		t.Fatalf("error %v; progress told of a solution: %t", err, solved)
	}
	if result.Status != esra.Satisfiable || result.Complete || len(found) != 1 || found[0] != result.Solution {
		t.Errorf("got %+v, and %d solutions", result, len(found))
	}
}

func TestSeveralObjectivesWithNoSolutionHaveATotal(t *testing.T) {
	problem := load(t, inMemory("m.esra", "var int x in 0..3, y in 0..3; minimize <x, y> subject to x + y > 9;"))
	result, err := problem.Solve(t.Context(), esra.SolveOptions{Solutions: esra.AllSolutions, CountOnly: true})
	if err != nil || result.Status != esra.Unsatisfiable || result.Total == nil || result.Total.Sign() != 0 {
		t.Errorf("got %+v, %v", result, err)
	}
}

// A model's number counts the choices in all the objectives, although each search has only some of them.
func TestSeveralObjectivesKeepTheNumbersOfModels(t *testing.T) {
	problem := load(t, inMemory("m.esra", `var int s[1..4] in 0..5, x in 1..3;
		minimize <x, 0 - (cumulative(s, [1, 2, 1, 2], [1, 1, 1, 1], 1))> subject to x >= 2;`))
	models, err := problem.Models(t.Context(), esra.Options{})
	if err != nil || models.Count().Int64() != 2 {
		t.Fatalf("got %v, %v; want two models", models, err)
	}
	var clauses []int
	for _, number := range []int64{1, 2} {
		result, err := problem.Solve(t.Context(), esra.SolveOptions{Options: esra.Options{Model: big.NewInt(number)}})
		if err != nil || result.Status != esra.Optimal || result.Solution.ObjectiveText() != "2 -1" {
			t.Fatalf("model %d: got %+v, %v", number, result, err)
		}
		clauses = append(clauses, result.Stats.Clauses)
	}
	if clauses[0] == clauses[1] {
		t.Errorf("both models have %d clauses", clauses[0])
	}
}
