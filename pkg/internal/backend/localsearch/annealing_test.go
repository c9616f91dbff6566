package localsearch

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/budget"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// On one machine, the sum of the ends of the tasks is least with the shortest first.
func TestAnnealingPutsTheShortestTaskFirst(t *testing.T) {
	const tasks = 12
	for seed := range uint64(10) {
		m, random := flat.New(budget.New(t.Context(), 0)), rand.New(rand.NewPCG(seed, 1))
		var starts []flat.Int
		var durations []int64
		var solution flat.Assignment
		total, now := m.NewAdder(), int64(0)
		for i := range tasks {
			starts, durations = append(starts, m.NewInt(data.Range(0, 300))), append(durations, 1+random.Int64N(20))
			solution, now = append(solution, now), now+durations[i]
			total.Add(1, starts[i])
			for j := range i {
				m.Clause(m.Le(m.Add(starts[i], flat.Const(durations[i])), starts[j]), m.Le(m.Add(starts[j], flat.Const(durations[j])), starts[i]))
			}
		}
		m.Objective = &flat.Objective{Placed: flat.Placed{Value: total.Total()}}
		slices.Sort(durations)
		var want int64
		for i, d := range durations {
			want += d * int64(tasks-1-i)
		}
		w := NewWalk(m, [][]flat.Ref{m.Variables()}, solution)
		for range 4 {
			if better := w.Run(1e8, m.Evaluate(solution).Of(m.Objective.Value)-1); better != nil {
				solution = better
			}
			w.Restart(solution)
		}
		if values := m.Evaluate(solution); values.Broken() != 0 || values.Of(m.Objective.Value) != want {
			t.Errorf("seed %d: %v costs %d, want %d", seed, solution, values.Of(m.Objective.Value), want)
		}
	}
}
