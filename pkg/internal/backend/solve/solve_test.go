package solve

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/backend/optimize"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/middle/preprocess"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
	"github.com/esra-lang/esra/pkg/internal/testonly/cnf"
)

// inProcess is a worker without the cost of a process.
type inProcess struct{}

func (inProcess) search(_ context.Context, f *dimacs.Formula, r request, to listener) error {
	t := &task{request: r, hard: propagate.Of(f), wanted: *f}
	return t.runBuiltin(to)
}

// settings has every pass on, each one off, and all off.
func settings() []pass.Off {
	all := []pass.Off{nil, {pass.All}}
	for _, p := range slices.Concat(preprocess.Passes, optimize.Passes, Passes) {
		all = append(all, pass.Off{p.Name})
	}
	return all
}

func compareWithBruteForce(t *testing.T, s solver, seed uint64, settings ...pass.Off) {
	t.Helper()
	r := rand.New(rand.NewPCG(seed, 0))
	f, limit := []func(*rand.Rand) *dimacs.Formula{cnf.Random, cnf.Random, cnf.Priced}[r.IntN(3)](r), []int64{0, 3, All}[r.IntN(3)]
	all, objective := cnf.BruteForce(f)
	want := Outcome{Status: Unsatisfiable, Count: int64(len(all)), Complete: true}
	if limit != All {
		want.Count = min(want.Count, max(limit, 1))
	}
	if all != nil && f.Optimize {
		want.Status, want.Objective = Optimal, objective
	} else if all != nil {
		want.Status = Satisfiable
	}
	job := Job{Solutions: limit, CountOnly: r.IntN(2) == 0, Hint: cnf.RandomLits(r, f.Vars, r.IntN(f.Vars))}
	for _, job.Off = range settings {
		solutions := maps.Clone(all)
		got, err := runOn(t.Context(), s, f, job, func(s Solution) error {
			if !solutions[cnf.Shown(f, s.Assignment)] || s.Objective != want.Objective {
				return fmt.Errorf("%v is not a new solution", s)
			}
			delete(solutions, cnf.Shown(f, s.Assignment))
			return nil
		})
		if job.onlyCounts() && err == nil {
			got.Count = got.Total.Int64()
		}
		if !sameAnswer(got, want) || err != nil {
			t.Fatalf("seed %d, off %v: got %+v, %v; want %+v", seed, job.Off, got, err, want)
		}
		if want.Status == Optimal && *got.Bound != objective {
			t.Fatalf("seed %d, off %v: the bound is %d, and the optimum %d", seed, job.Off, *got.Bound, objective)
		}
	}
}

func TestSearchAgainstBruteForce(t *testing.T) {
	for seed := range uint64(3000) {
		if seed%4 == 0 {
			compareWithBruteForce(t, inProcess{}, seed, settings()...)
		} else {
			compareWithBruteForce(t, inProcess{}, seed, nil)
		}
	}
}

func TestKnapsacksAgainstBruteForce(t *testing.T) {
	for seed := range uint64(25) {
		f := cnf.Knapsack(rand.New(rand.NewPCG(seed, 7)))
		want, found := cnf.LeastCostOfKnapsack(f)
		for _, off := range settings() {
			got, err := runOn(t.Context(), inProcess{}, f, Job{Off: off}, ignore)
			if err != nil || found != (got.Status == Optimal) || found && got.Objective != want {
				t.Errorf("seed %d, off %v: got %+v, %v; want %d, found %t", seed, off, got, err, want, found)
			}
		}
	}
}

func TestWorkersAgainstBruteForce(t *testing.T) {
	for part := range uint64(4) {
		t.Run(fmt.Sprint(part), func(t *testing.T) {
			t.Parallel()
			for seed := range uint64(15) {
				compareWithBruteForce(t, worker{}, 100*part+seed, nil)
			}
		})
	}
}

func TestManySolutions(t *testing.T) {
	for _, c := range []struct {
		f           *dimacs.Formula
		limit, want int64
	}{
		{cnf.Permutations(7), All, 5040},
		{cnf.Permutations(7), 3333, 3333},
		{&dimacs.Formula{Vars: 14, Shown: []lit{1, -2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13}}, All, 1 << 13},
	} {
		if got, err := runOn(t.Context(), inProcess{}, c.f, Job{Solutions: c.limit}, ignore); got.Count != c.want || err != nil {
			t.Errorf("got %+v, %v; want %d solutions", got, err, c.want)
		}
	}
}

func TestAssignmentsAgainstDynamicProgramming(t *testing.T) {
	for seed := range uint64(120) {
		n := 5 + int(seed%8)
		f := cnf.Assignment(n, seed)
		if seed%3 == 0 && n < 9 {
			f.Groups = nil
		}
		got, err := runOn(t.Context(), inProcess{}, f, Job{}, ignore)
		if want := cnf.CheapestPermutation(f, n); got.Objective != want || got.Status != Optimal || err != nil {
			t.Errorf("seed %d: got %+v, %v; want %d", seed, got, err, want)
		}
	}
}

func ignore(Solution) error { return nil }

func TestAwkwardFormulas(t *testing.T) {
	const n = 20_000
	for name, build := range map[string]func(*dimacs.Formula){
		"no clauses": func(*dimacs.Formula) {},
		"a long clause": func(f *dimacs.Formula) {
			var clause []lit
			for range n {
				clause = append(clause, f.NewVar())
			}
			f.Add(clause...)
			for _, l := range clause[2:] {
				f.Add(-l, clause[1])
			}
			f.Add(-clause[1])
		},
		"a long chain of units": func(f *dimacs.Formula) {
			for f.NewVar(); f.Vars < n; {
				next := f.NewVar()
				f.Add(next-1, -next)
			}
			f.Add(n)
		},
		"conflicts that teach only units": func(f *dimacs.Formula) {
			for range 2100 {
				a, b := f.NewVar(), f.NewVar()
				f.Add(a, b)
				f.Add(a, -b)
				f.Add(-a, b)
			}
		},
	} {
		f := &dimacs.Formula{}
		build(f)
		if got, err := Run(t.Context(), f, Job{}, ignore); got.Status != Satisfiable || err != nil {
			t.Errorf("%s: %+v, %v", name, got, err)
		}
	}
}

// pigeons is easy to satisfy, and far too hard to prove optimal.
func pigeons() *dimacs.Formula {
	const holes = 24
	f := &dimacs.Formula{Optimize: true}
	var columns [holes][]lit
	for range holes + 1 {
		var row []lit
		for hole := range columns {
			row = append(row, f.NewVar())
			columns[hole] = append(columns[hole], row[hole])
		}
		f.Soft = append(f.Soft, dimacs.Soft{Lits: row, Weight: 1})
	}
	for _, column := range columns {
		encode.AtMostOne(f, encode.Pairwise, dimacs.True, column)
	}
	return f
}

func TestCancellingKeepsTheBest(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var best, found Solution
	got, err := Run(ctx, pigeons(), Job{Improved: func(s Solution) error {
		best = s
		cancel()
		return nil
	}}, func(s Solution) error {
		found = s
		return nil
	})
	want := Outcome{Status: Satisfiable, Objective: best.Objective, Count: 1}
	if !sameAnswer(got, want) || err != nil || !slices.Equal(found.Assignment, best.Assignment) {
		t.Errorf("got %+v, %v; want %+v", got, err, want)
	}
	if got, err := Run(ctx, pigeons(), Job{}, ignore); !sameAnswer(got, Outcome{}) || err != nil {
		t.Errorf("after the context ended: %+v, %v", got, err)
	}
}

func TestCallbackErrorComesBack(t *testing.T) {
	f, full := &dimacs.Formula{Vars: 3, Shown: []lit{1, 2, 3}}, errors.New("full")
	got, err := Run(t.Context(), f, Job{Solutions: All}, func(Solution) error { return full })
	if !errors.Is(err, full) || got.Count != 0 || got.Complete {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestWorkerEndsWithItsInput(t *testing.T) {
	child, err := startProcess(nil)
	if err != nil {
		t.Fatal(err)
	}
	if err := errors.Join(writeTask(child.in, pigeons(), Job{}.request(pigeons(), optimize.Slice{Effort: Unlimited, Ceiling: Unlimited})), child.in.Close()); err != nil {
		t.Fatal(err)
	}
	if _ = child.Wait(); child.ProcessState.ExitCode() != 1 {
		t.Errorf("the worker ended with %v", child.ProcessState)
	}
}

func TestBrokenWorkers(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("needs sh")
	}
	const hello = `printf 'noise\n` + greeting
	for _, c := range []struct {
		script, message string
		count           int64
	}{
		{hello + `s\002'; kill -9 $$`, "was killed", 1},
		{hello + `s\002'; echo 'fatal error: out of memory' >&2`, "ran out of memory", 1},
		{`echo trouble >&2; exit 3`, "crashed (exit status 3): trouble", 0},
		{`true`, "without an answer", 0},
		{hello + `?'`, "cannot be read", 0},
		{hello + `s\000'`, "breaks clause 1", 0},
		{hello + `o'`, "without a solution", 0},
		{hello + `s\002d'`, "before it had proved", 1},
		{hello + `s\002os\002'`, "twice", 1},
		{hello + `s\002os\004'`, "called 5 optimal", 1},
	} {
		f := &dimacs.Formula{Vars: 2, Optimize: true, Soft: []dimacs.Soft{{Lits: []lit{-1}, Weight: 5}}, Shown: []lit{1, 2}}
		f.Add(1, 2)
		got, err := runOn(t.Context(), worker{launcher: []string{"sh", "-c", c.script}}, f, Job{Solutions: All}, ignore)
		if _, failed := errors.AsType[*Failure](err); !failed || !strings.Contains(err.Error(), c.message) || got.Count != c.count || got.Complete {
			t.Errorf("%s: got %+v, %v; want %q", c.script, got, err, c.message)
		}
	}
}

// sameAnswer compares what two outcomes say of a formula, and not how they came about.
func sameAnswer(a, b Outcome) bool {
	return a.Status == b.Status && a.Objective == b.Objective && a.Count == b.Count && a.Complete == b.Complete
}
