package solve

import (
	"context"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
	"github.com/esra-lang/esra/pkg/internal/testonly/cnf"
)

// pigeonholes has no model, and takes many conflicts to show it.
func pigeonholes(holes int) *dimacs.Formula {
	f, columns := &dimacs.Formula{}, make([][]lit, holes)
	for range holes + 1 {
		var row []lit
		for hole := range columns {
			row = append(row, f.NewVar())
			columns[hole] = append(columns[hole], row[hole])
		}
		f.Add(row...)
	}
	for _, column := range columns {
		encode.AtMostOne(f, encode.Pairwise, dimacs.True, column)
	}
	return f
}

// steps runs a search to its end, and returns what each slice came to.
func steps(t *testing.T, by solver, f *dimacs.Formula, job Job, effort int64) (all []Progress) {
	t.Helper()
	s, err := start(t.Context(), by, f, job)
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()
	for {
		progress, err := s.Step(t.Context(), effort)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, progress)
		if progress.Ended {
			return all
		}
	}
}

// checkSlices checks that a refutation takes several slices, and the same ones each time.
func checkSlices(t *testing.T, job Job, effort int64) {
	t.Helper()
	first, again := steps(t, job.solver(), pigeonholes(8), job, effort), steps(t, job.solver(), pigeonholes(8), job, effort)
	if last := first[len(first)-1]; len(first) < 2 || last.Status != Unsatisfiable || !last.Complete {
		t.Errorf("after %d slices: %+v", len(first), last)
	}
	if !reflect.DeepEqual(first, again) {
		t.Errorf("one run gave %+v, and another %+v", first, again)
	}
}

func TestSlicesRepeat(t *testing.T) { checkSlices(t, Job{}, 20_000) }

// threshold is a random formula of three literals a clause, about as likely to have a model as not.
func threshold(r *rand.Rand, vars int) *dimacs.Formula {
	f := &dimacs.Formula{Vars: vars}
	for range vars * 42 / 10 {
		f.Add(cnf.RandomLits(r, vars, 3)...)
	}
	return f
}

func TestInterruptionsChangeNoAnswer(t *testing.T) {
	slices := 0
	for seed := range uint64(600) {
		r := rand.New(rand.NewPCG(seed, 3))
		f := threshold(r, 30+r.IntN(60))
		if f.Optimize = seed%2 == 0; f.Optimize {
			f.Vars += 10
			for _, l := range cnf.RandomLits(r, f.Vars, 50) {
				f.Soft = append(f.Soft, dimacs.Soft{Lits: []lit{l}, Weight: 1 + r.Int64N(1+int64(seed%4)*20)})
			}
		}
		want, err := runOn(t.Context(), inProcess{}, f, Job{Off: pass.Off{pass.All}}, ignore)
		if err != nil {
			t.Fatal(err)
		}
		all := steps(t, inProcess{}, f, Job{Light: seed%3 == 0}, 1+r.Int64N(300))
		if got := all[len(all)-1]; !sameAnswer(got.Outcome, want) {
			t.Fatalf("seed %d: got %+v, want %+v", seed, got, want)
		}
		for _, p := range all {
			if want.Status == Optimal && *p.Bound > want.Objective {
				t.Fatalf("seed %d: a bound of %d, on an optimum of %d", seed, *p.Bound, want.Objective)
			}
		}
		slices += len(all)
	}
	if slices < 5000 {
		t.Errorf("only %d slices", slices)
	}
}

func TestTighten(t *testing.T) {
	for seed := range uint64(60) {
		f := cnf.Assignment(7, seed)
		optimum := cnf.CheapestPermutation(f, 7)
		s, _ := start(t.Context(), inProcess{}, f, Job{Light: true})
		var got Progress
		for range seed % 3 {
			got, _ = s.Step(t.Context(), 1)
		}
		ownIsOptimal := got.Best != nil && got.Best.Objective == optimum
		told := optimum + int64(seed%2)
		s.Tighten(told)
		got, err := s.Step(t.Context(), Unlimited)
		s.Close()
		want := Outcome{Status: Optimal, Objective: optimum, Count: 1, Complete: true}
		if told == optimum && !ownIsOptimal {
			want = Outcome{Status: Unsatisfiable, Complete: true}
		}
		if !sameAnswer(got.Outcome, want) || *got.Bound != optimum || err != nil {
			t.Errorf("seed %d: got %+v, %v; want %+v", seed, got, err, want)
		}
	}
}

func TestAHintIsTriedFirst(t *testing.T) {
	f := cnf.Permutations(6)
	var hint []lit
	for row, choice := range f.Choices {
		for column, l := range choice {
			if column != (row+2)%6 {
				l = -l
			}
			hint = append(hint, l)
		}
	}
	got := steps(t, worker{}, f, Job{Hint: append(hint, dimacs.True, 0)}, Unlimited)[0]
	if got.Best == nil || slices.ContainsFunc(propagate.Negations(hint), got.Best.Assignment.Holds) {
		t.Errorf("got %+v", got)
	}
}

func TestTheEndOfAContextEndsASearch(t *testing.T) {
	s, _ := Start(t.Context(), pigeonholes(14), Job{})
	defer s.Close()
	if p, err := s.Step(t.Context(), 100); p.Ended || err != nil {
		t.Fatalf("got %+v, %v", p, err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	go cancel()
	if p, err := s.Step(ctx, Unlimited); !p.Ended || p.Complete || err != nil {
		t.Errorf("got %+v, %v", p, err)
	}
}
