package solve

import (
	"math/rand/v2"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/testonly/cnf"
)

func TestBoundsAgainstBruteForce(t *testing.T) {
	for seed := range uint64(2000) {
		r := rand.New(rand.NewPCG(seed, 1))
		f := cnf.Random(r)
		solutions, optimum := cnf.BruteForce(f)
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
		if got, err := runOn(t.Context(), inProcess{}, f, Job{Solutions: All, Bound: &bound}, ignore); !sameAnswer(got, want) || err != nil {
			t.Fatalf("seed %d, in the worker: got %+v, %v; want %+v", seed, got, err, want)
		}
		if seed%8 != 0 {
			continue
		}
		bounded := withinCeiling(f, costOf(f, bound))
		if got, err := runOn(t.Context(), inProcess{}, bounded, Job{Solutions: All}, ignore); !sameAnswer(got, want) || err != nil {
			t.Fatalf("seed %d, in clauses: got %+v, %v; want %+v", seed, got, err, want)
		}
	}
}
