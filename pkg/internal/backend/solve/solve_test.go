package solve

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/bits"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
)

func randomLits(r *rand.Rand, vars, n int) []lit {
	lits := make([]lit, n)
	for i := range lits {
		lits[i] = lit((1 + r.IntN(vars)) * (1 - 2*r.IntN(2)))
	}
	return lits
}

func randomFormula(r *rand.Rand) *dimacs.Formula {
	f := &dimacs.Formula{Vars: 1 + r.IntN(11)}
	for range r.IntN(2 * f.Vars) {
		f.Add(randomLits(r, f.Vars, 2+r.IntN(3)-r.IntN(10)/9)...)
	}
	for range r.IntN(4) {
		g := dimacs.Group{Lits: randomLits(r, f.Vars, 2+r.IntN(4)), Exact: r.IntN(2) == 0}
		encode.AtMostOne(f, encode.Pairwise, dimacs.True, g.Lits)
		if f.Groups = append(f.Groups, g); g.Exact {
			f.Add(g.Lits...)
			f.Choices = append(f.Choices, g.Lits)
		}
	}
	f.Shown = randomLits(r, f.Vars, r.IntN(f.Vars+1))
	if f.Optimize = r.IntN(4) > 0; f.Optimize {
		f.Maximize, f.Offset = r.IntN(2) == 0, r.Int64N(100)-50
		heaviest := []int64{1, 5, 100, 1 << 27, 1 << 33, 1 << 58}[r.IntN(6)]
		for range r.IntN(24) {
			size := []int{0, 1, 1, 1, 1, 1, 1, 2, 2, 3}[r.IntN(10)]
			f.Soft = append(f.Soft, dimacs.Soft{Lits: randomLits(r, f.Vars, size), Weight: 1 + r.Int64N(heaviest)})
		}
	}
	return f
}

func shown(f *dimacs.Formula, a dimacs.Assignment) string {
	var values []bool
	for _, l := range slices.Concat(f.Shown, slices.Concat(f.Choices...)) {
		values = append(values, a.Holds(l))
	}
	return fmt.Sprint(values)
}

// bruteForce returns the best solutions of f, and their objective.
func bruteForce(f *dimacs.Formula) (solutions map[string]bool, objective int64) {
	var least int64
rows:
	for row := range 1 << f.Vars {
		a := make(dimacs.Assignment, f.Vars+1)
		for v := range f.Vars {
			a[v+1] = row>>v&1 == 1
		}
		for clause := range f.Clauses {
			if !slices.ContainsFunc(clause, a.Holds) {
				continue rows
			}
		}
		var cost int64
		for _, soft := range f.Soft {
			if !slices.ContainsFunc(soft.Lits, a.Holds) {
				cost += soft.Weight
			}
		}
		if solutions == nil || cost < least {
			solutions, least = map[string]bool{}, cost
		}
		if cost == least {
			solutions[shown(f, a)] = true
		}
	}
	if f.Maximize {
		least = -least
	}
	return solutions, f.Offset + least
}

// A script is a solver that does what a test says.
type script func(ctx context.Context, f *dimacs.Formula, limit int64, to listener) error

func (s script) search(ctx context.Context, f *dimacs.Formula, limit int64, to listener) error {
	return s(ctx, f, limit, to)
}

// inProcess is a worker without the cost of a process.
var inProcess = inProcessBelow(0)

func inProcessBelow(below int64) script {
	return func(_ context.Context, f *dimacs.Formula, limit int64, to listener) error {
		t := &task{hard: newPropagator(f.Vars), wanted: *f, limit: limit, below: below}
		for clause := range f.Clauses {
			t.hard.Add(clause...)
		}
		return t.run(to)
	}
}

func compareWithBruteForce(t *testing.T, s solver, seed uint64) {
	t.Helper()
	r := rand.New(rand.NewPCG(seed, 0))
	f, limit := randomFormula(r), []int64{0, 3, All}[r.IntN(3)]
	solutions, objective := bruteForce(f)
	want := Outcome{Status: Unsatisfiable, Count: int64(len(solutions)), Complete: true}
	if limit != All {
		want.Count = min(want.Count, max(limit, 1))
	}
	if solutions != nil && f.Optimize {
		want.Status, want.Objective = Optimal, objective
	} else if solutions != nil {
		want.Status = Satisfiable
	}
	got, err := runOn(t.Context(), s, f, Job{Solutions: limit}, func(s Solution) error {
		if !solutions[shown(f, s.Assignment)] || s.Objective != want.Objective {
			return fmt.Errorf("%v is not a new solution", s)
		}
		delete(solutions, shown(f, s.Assignment))
		return nil
	})
	if !sameAnswer(got, want) || err != nil {
		t.Fatalf("seed %d: got %+v, %v; want %+v", seed, got, err, want)
	}
}

func TestSearchAgainstBruteForce(t *testing.T) {
	for seed := range uint64(4000) {
		compareWithBruteForce(t, inProcess, seed)
	}
}

func TestWorkersAgainstBruteForce(t *testing.T) {
	for part := range uint64(4) {
		t.Run(fmt.Sprint(part), func(t *testing.T) {
			t.Parallel()
			for seed := range uint64(15) {
				compareWithBruteForce(t, worker{}, 100*part+seed)
			}
		})
	}
}

func TestManySolutions(t *testing.T) {
	for _, c := range []struct {
		f           *dimacs.Formula
		limit, want int64
	}{
		{permutations(7), All, 5040},
		{permutations(7), 3333, 3333},
		{&dimacs.Formula{Vars: 14, Shown: []lit{1, -2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13}}, All, 1 << 13},
	} {
		if got, err := runOn(t.Context(), inProcess, c.f, Job{Solutions: c.limit}, ignore); got.Count != c.want || err != nil {
			t.Errorf("got %+v, %v; want %d solutions", got, err, c.want)
		}
	}
}

// cheapestPermutation returns the optimum of an assignment, by trying every set of columns for the first rows.
func cheapestPermutation(f *dimacs.Formula, n int) int64 {
	least := make([]int64, 1<<n)
	for columns := uint(1); columns < 1<<n; columns++ {
		least[columns] = math.MaxInt64
		for column := range n {
			if rest := columns &^ (1 << column); rest != columns {
				least[columns] = min(least[columns], least[rest]+f.Soft[bits.OnesCount(rest)*n+column].Weight)
			}
		}
	}
	return least[1<<n-1]
}

func TestAssignmentsAgainstDynamicProgramming(t *testing.T) {
	for seed := range uint64(120) {
		n := 5 + int(seed%8)
		f := assignment(n, seed)
		if seed%3 == 0 && n < 9 {
			f.Groups = nil
		}
		got, err := runOn(t.Context(), inProcess, f, Job{}, ignore)
		if want := cheapestPermutation(f, n); got.Objective != want || got.Status != Optimal || err != nil {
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
	child, err := worker{}.start(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	if err := errors.Join(writeTask(child.in, pigeons(), 1, 0), child.in.Close()); err != nil {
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
