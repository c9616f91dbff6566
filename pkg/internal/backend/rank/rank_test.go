package rank

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"
)

// A script holds the attempts of each model, which are used up in turn.
type script [][]Attempt

func (s script) Key(dataset, model int) string { return fmt.Sprint(dataset, " ", model) }

func (s script) Solve(_ context.Context, _, model int) Attempt {
	attempt := s[model][0]
	s[model] = s[model][1:]
	return attempt
}

func (s script) conduct(t *testing.T, maximize bool) *Results {
	e := Experiment{Datasets: []string{"a.dat"}, Runner: s, Maximize: maximize}
	for i := range s {
		e.Models = append(e.Models, big.NewInt(int64(i+1)))
	}
	results, err := e.Conduct(t.Context())
	if err != nil || !results.Complete() {
		t.Fatal(results, err)
	}
	return results
}

func found(objective int64) Attempt { return Attempt{Status: satisfiable, Objective: &objective} }

func proved(objective int64) Attempt {
	return Attempt{Status: optimal, Objective: &objective, Complete: true}
}

func TestSolvedComesBeforeBestBeforeBeatenBeforeFailed(t *testing.T) {
	lost := Attempt{Status: unknown, Err: errors.New("gone"), Cause: LostWorker}
	results := script{{lost, lost}, {found(3)}, {found(5)}, {lost, proved(5)}}.conduct(t, true)
	var order []int
	for _, s := range results.Standings() {
		order = append(order, s.Model)
	}
	if !slices.Equal(order, []int{3, 2, 1, 0}) {
		t.Errorf("the order is %v", order)
	}
	if faults := results.Faults(); len(faults) != 1 || faults[0].Note != "in the run of model 1 on a.dat" {
		t.Errorf("the faults are %v", faults)
	}
}

func TestABetterSolutionContradictsAProof(t *testing.T) {
	faults := script{{proved(5)}, {found(3)}}.conduct(t, false).Faults()
	if len(faults) != 1 || !strings.Contains(faults[0].Err.Error(), "model 1 says that the optimum is 5, but model 2 found 3") {
		t.Errorf("the faults are %v", faults)
	}
}

func TestADatasetIsUncompilableOnlyIfNoModelCompiles(t *testing.T) {
	tooLarge := Attempt{Status: unknown, Err: errors.New("too large"), Cause: BadInput}
	if _, err := (script{{tooLarge}, {found(1)}}).conduct(t, false).Uncompilable(); err != nil {
		t.Error(err)
	}
	if path, err := (script{{tooLarge}, {tooLarge}}).conduct(t, false).Uncompilable(); path != "a.dat" || !errors.Is(err, tooLarge.Err) {
		t.Errorf("got %q, %v", path, err)
	}
}
