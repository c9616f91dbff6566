package solve

import (
	"math/rand/v2"
	"testing"
)

func TestBoundsAgainstBruteForce(t *testing.T) {
	for seed := range uint64(2000) {
		r := rand.New(rand.NewPCG(seed, 1))
		f := randomFormula(r)
		solutions, optimum := bruteForce(f)
		if !f.Optimize || solutions == nil {
			continue
		}
		slack := []int64{-1, -1, 0, 1, 7, 1 << 30}[r.IntN(6)]
		bound := optimum + slack
		if f.Maximize {
			bound = optimum - slack
		}
		want := Outcome{Status: Optimal, Objective: optimum, Count: int64(len(solutions)), Complete: true}
		if slack < 0 {
			want = Outcome{Status: Unsatisfiable, Complete: true}
		}
		below, possible := costLimit(f, &bound)
		if !possible {
			if slack >= 0 {
				t.Fatalf("seed %d: the optimum is ruled out", seed)
			}
			continue
		}
		if got, err := runOn(t.Context(), inProcessBelow(below), f, Job{Solutions: All}, ignore); !sameAnswer(got, want) || err != nil {
			t.Fatalf("seed %d, in the worker: got %+v, %v; want %+v", seed, got, err, want)
		}
		if seed%8 != 0 {
			continue
		}
		if got, err := runOn(t.Context(), inProcess, cheaperThan(f, below), Job{Solutions: All}, ignore); !sameAnswer(got, want) || err != nil {
			t.Fatalf("seed %d, in clauses: got %+v, %v; want %+v", seed, got, err, want)
		}
	}
}
