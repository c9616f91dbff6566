package presolve

import (
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/budget"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

func TestValuesPast64BitsDoNotCountAsMissing(t *testing.T) {
	m := flat.New(budget.New(t.Context(), 0))
	xs := make([]flat.Int, 3)
	for i := range xs {
		xs[i] = m.Add(m.NewInt(data.Range(0, 5)), flat.Const(arith.Inf-1))
	}
	m.Assert(m.AllDifferent(xs))
	result, err := Run(t.Context(), m, Options{})
	if err != nil || result.Model.Refuted() {
		t.Errorf("a model with solutions was refuted: %v", err)
	}
}
