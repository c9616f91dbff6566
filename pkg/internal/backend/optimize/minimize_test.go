package optimize

import (
	"cmp"
	"errors"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
	"github.com/esra-lang/esra/pkg/internal/testonly/cnf"
)

// backtracking is a Solver that tries both values of each variable in turn. It gives up on each bound that has no
// model if stubborn, as a real solver does on a hard refutation.
type backtracking struct{ stubborn bool }

func (backtracking) Features() Features { return Features{Interruptible: true} }

func (b backtracking) Load(q Query) Engine { return &backtracker{b, q.Clauses.Clone()} }

type backtracker struct {
	backtracking
	*propagate.Propagator
}

func (*backtracker) Limit([]dimacs.Term, int64) { panic("this solver takes no sums") }

func (b *backtracker) Solve(effort int64) (Answer, error) {
	answer := Answer{Effort: 1}
	if !b.Refuted {
		answer.Model = b.extend(1)
	}
	if answer.Model == nil && b.stubborn {
		return Answer{Effort: min(effort, 1<<40)}, nil
	}
	answer.Refuted = answer.Model == nil
	return answer, nil
}

func (b *backtracker) extend(v lit) dimacs.Assignment {
	if int(v) > b.Vars() {
		model := make(dimacs.Assignment, v)
		for _, l := range b.Trail {
			model[l.Var()] = l > 0
		}
		return model
	}
	if !b.Open(v) {
		return b.extend(v + 1)
	}
	size := len(b.Trail)
	defer b.Undo(size)
	for _, l := range []lit{-v, v} {
		if b.Assume(l) {
			if model := b.extend(v + 1); model != nil {
				return model
			}
		}
		b.Undo(size)
	}
	return nil
}

// A record is a Listener that grants no further slice.
type record struct {
	last dimacs.Assignment
	log  pass.Log
}

var errPaused = errors.New("paused")

func (r *record) Solution(a dimacs.Assignment) error {
	r.last = a
	return nil
}

func (r *record) Report(report Report) error {
	r.log.Merge(report.Log...)
	return nil
}

func (*record) Pause() (Slice, error) { return Slice{}, errPaused }

func newSession(off pass.Off) *Session {
	return &Session{Solver: backtracking{}, To: &record{}, Off: off, Slice: Slice{Effort: Unlimited, Ceiling: Unlimited}}
}

// logOf minimises f, and returns what the passes did.
func logOf(t *testing.T, f *dimacs.Formula, off pass.Off) pass.Log {
	t.Helper()
	s := newSession(off)
	if best, err := Minimize(s, Problem{Clauses: propagate.Of(f), Formula: f}); best == nil || cmp.Or(err, s.Flush()) != nil {
		t.Fatal(best, err)
	}
	return s.To.(*record).log
}

// priced returns a formula in which variable v costs weights[v-1].
func priced(weights []int64, clauses ...[]lit) *dimacs.Formula {
	f := &dimacs.Formula{Optimize: true}
	for _, weight := range weights {
		f.Soft = append(f.Soft, dimacs.Soft{Lits: []lit{-f.NewVar()}, Weight: weight})
	}
	for _, clause := range clauses {
		f.Add(clause...)
	}
	return f
}

func TestEachPassFiresUnlessItIsOff(t *testing.T) {
	knapsack := priced([]int64{7, 5, 4}, []lit{1, 2})
	knapsack.Capacities = []dimacs.Capacity{{Terms: []dimacs.Term{{Lit: -1, Weight: 4}, {Lit: -2, Weight: 3}, {Lit: -3, Weight: 2}}, Bound: 4}}
	knapsack.Add(1, 3)
	knapsack.Add(2, 3)
	for _, c := range []struct {
		pass    *pass.Pass
		f       *dimacs.Formula
		without pass.Off
	}{
		{objectiveGroups, cnf.Assignment(3, 1), nil},
		{objectiveCliques, priced([]int64{2, 2, 3}, []lit{1, 2}, []lit{1, 3}, []lit{2, 3}), nil},
		{propagationCores, priced([]int64{2, 3}, []lit{1, 2}), nil},
		{linearRelaxation, priced([]int64{1, 1, 1, 1, 1}, []lit{1, 2}, []lit{2, 3}, []lit{3, 4}, []lit{4, 5}, []lit{5, 1}), pass.Off{propagationCores.Name}},
		{lagrangianRelaxation, knapsack, pass.Off{objectiveCliques.Name, propagationCores.Name, linearRelaxation.Name}},
		{reducedCostFixing, cnf.Assignment(4, 1), pass.Off{objectiveCliques.Name, propagationCores.Name, linearRelaxation.Name, lagrangianRelaxation.Name}},
	} {
		if !logOf(t, c.f, c.without).Fired(c.pass) {
			t.Errorf("%s did not fire", c.pass.Name)
		}
		if logOf(t, c.f, append(pass.Off{c.pass.Name}, c.without...)).Fired(c.pass) {
			t.Errorf("%s fired though it was off", c.pass.Name)
		}
	}
}

func TestNeighbourhoodsImproveASolution(t *testing.T) {
	weights := make([]int64, 2*fewChains)
	var clauses [][]lit
	for v := range lit(fewChains) {
		weights[2*v], weights[2*v+1] = 1, 2
		clauses = append(clauses, []lit{2*v + 1, 2*v + 2})
	}
	f := priced(weights, clauses...)
	for _, off := range []bool{false, true} {
		o := &optimizer{Session: newSession(nil), Problem: Problem{Clauses: propagate.Of(f), Formula: f}}
		o.prepare()
		if off {
			o.Off = pass.Off{objectiveNeighbourhoods.Name}
		}
		first, _ := o.Solver.Load(Query{Clauses: o.Clauses}).Solve(Unlimited)
		if err := cmp.Or(o.offer(first.Model), o.explore(newNeighbourhood(), 1000, newStride(Features{})), o.Flush()); err != nil {
			t.Fatal(err)
		}
		if fired := o.To.(*record).log.Fired(objectiveNeighbourhoods); fired == off || (o.cost == fewChains) == off {
			t.Errorf("off %t: fired %t, and came to %d", off, fired, o.cost)
		}
	}
}

func TestAHardRefutationHidesNoSolution(t *testing.T) {
	for seed := range uint64(20) {
		f, s := cnf.Assignment(5, seed), newSession(pass.Off{pass.All})
		s.Solver, s.Effort = backtracking{stubborn: true}, 1<<35
		if _, err := Minimize(s, Problem{Clauses: propagate.Of(f), Formula: f}); !errors.Is(err, errPaused) {
			t.Fatalf("seed %d: %v", seed, err)
		}
		if got, want := f.Cost(s.To.(*record).last), cnf.CheapestPermutation(f, 5); got != want {
			t.Errorf("seed %d: came to %d, where %d can be had", seed, got, want)
		}
	}
}
