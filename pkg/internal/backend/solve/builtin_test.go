package solve

import (
	"context"
	"math/rand/v2"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/backend/optimize"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/middle/preprocess"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
	"github.com/esra-lang/esra/pkg/internal/testonly/cnf"
)

// impatient is the built-in solver in this process, but its engines preprocess after some effort, however small.
type impatient struct {
	builtin
	after int64
}

func (s impatient) Load(q optimize.Query) optimize.Engine {
	return &builtinEngine{builtin: s.builtin, query: q, patience: s.after}
}

func (s impatient) search(_ context.Context, f *dimacs.Formula, r request, to listener) error {
	t := &task{request: r, hard: propagate.Of(f), wanted: *f, to: to, session: &optimize.Session{To: to, Off: r.off, Slice: r.first}}
	s.builtin = builtin{off: r.off, log: &t.session.Log}
	t.session.Solver = s
	return t.run()
}

func TestPreprocessingAgainstBruteForce(t *testing.T) {
	for seed := range uint64(2000) {
		compareWithBruteForce(t, impatient{after: int64(seed % 3 * 25)}, seed, nil)
	}
}

// These take enough conflicts for learnt clauses to be carried across.
func TestPreprocessingInTheMiddleOfASearch(t *testing.T) {
	for seed := range uint64(40) {
		f := cnf.Knapsack(rand.New(rand.NewPCG(seed, 7)))
		want, found := cnf.LeastCostOfKnapsack(f)
		got, err := runOn(t.Context(), impatient{after: int64(5 * seed)}, f, Job{Light: true}, ignore)
		if err != nil || found != (got.Status == Optimal) || found && got.Objective != want {
			t.Errorf("seed %d: got %+v, %v; want %d, found %t", seed, got, err, want, found)
		}
	}
	for after := int64(100); after < 10_000; after *= 3 {
		if got, err := runOn(t.Context(), impatient{after: after}, cnf.Permutations(6), Job{Solutions: All}, ignore); got.Count != 720 || err != nil {
			t.Errorf("after %d: got %+v, %v", after, got, err)
		}
	}
}

func TestOnlyAHardSearchIsPreprocessed(t *testing.T) {
	for _, c := range []struct {
		holes int
		job   Job
		want  bool
	}{{3, Job{}, false}, {7, Job{}, true}, {7, Job{Off: pass.Off{pass.All}}, false}} {
		got, err := runOn(t.Context(), inProcess{}, pigeonholes(c.holes), c.job, ignore)
		fired := false
		for _, p := range preprocess.Passes {
			fired = fired || got.Log.Fired(p)
		}
		if got.Status != Unsatisfiable || fired != c.want || err != nil {
			t.Errorf("%d holes, %+v: got %+v, %v", c.holes, c.job, got, err)
		}
	}
}

func TestTheSearchFollowsTheBestSolution(t *testing.T) {
	const vars = 20
	best := make(dimacs.Assignment, vars+1)
	clauses := propagate.New(vars)
	for v := lit(2); v < vars; v += 2 {
		clauses.Add(1, v, v+1)
		best[v+v/2%2] = true
	}
	for _, off := range []pass.Off{nil, {solutionPhases.Name}} {
		var log pass.Log
		query := optimize.Query{Clauses: clauses, Costs: []dimacs.Term{{Lit: 1, Weight: 1}}, Best: best}
		answer, err := builtin{off: off, log: &log}.Load(query).Solve(Unlimited)
		same := err == nil
		for v := range best {
			same = same && answer.Model[v] == best[v]
		}
		if on := off == nil; same != on || log.Fired(solutionPhases) != on {
			t.Errorf("with %v off: got %v, %v", off, answer.Model, log)
		}
	}
}
