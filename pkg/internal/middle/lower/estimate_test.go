package lower

import (
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/budget"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// The search trusts the estimate to keep it from writing a formula that would not fit in memory.
func TestEstimateOfBothEncodingsOfCumulative(t *testing.T) {
	for _, horizon := range []int64{300, 30_000} {
		m := flat.New(budget.New(t.Context(), 0))
		tasks := make([]flat.Task, 80)
		for i := range tasks {
			tasks[i] = flat.Task{Start: m.NewInt(data.Range(0, horizon)), Duration: int64(1 + i%7), Use: int64(1 + i%3)}
		}
		m.Assert(m.Cumulative(tasks, 5))
		translation, err := Model(t.Context(), m, Options{})
		if err != nil {
			t.Fatal(err)
		}
		if guess, clauses := Estimate(m), int64(translation.Formula.Len()); guess > 4*clauses || clauses > 4*guess {
			t.Errorf("up to time %d there are %d clauses, but the estimate is %d", horizon, clauses, guess)
		}
	}
}
