package solve

import (
	"math/rand/v2"
	"os/exec"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/testonly/cnf"
)

func TestExternalsAgainstBruteForce(t *testing.T) {
	for name, e := range map[string]*External{
		"cadical":       {Command: []string{"cadical", "-q"}, ConflictLimit: []string{"-c", "{}"}},
		"minisat":       {Command: []string{"minisat"}, ResultFile: true},
		"cryptominisat": {Command: []string{"cryptominisat5", "--verb=0"}, ConflictLimit: []string{"--maxconfl={}"}},
		"clasp":         {Command: []string{"clasp"}, MaxSAT: true, Legacy: true, Heaviest: 1<<31 - 2},
	} {
		t.Run(name, func(t *testing.T) {
			if _, err := exec.LookPath(e.Command[0]); err != nil {
				t.Skipf("%s is not installed", name)
			}
			t.Parallel()
			f := cnf.Assignment(7, 1)
			if got, err := runOn(t.Context(), e, f, Job{}, ignore); got.Objective != cnf.CheapestPermutation(f, 7) || err != nil {
				t.Errorf("an assignment: got %+v, %v", got, err)
			}
			for seed := range uint64(30) {
				compareWithBruteForce(t, e, seed, nil)
			}
			for seed := range uint64(3) {
				f := cnf.Knapsack(rand.New(rand.NewPCG(seed, 7)))
				want, _ := cnf.LeastCostOfKnapsack(f)
				if got, err := runOn(t.Context(), e, f, Job{}, ignore); got.Objective != want || err != nil {
					t.Errorf("knapsack %d: got %+v, %v; want %d", seed, got, err, want)
				}
			}
			if e.ConflictLimit != nil {
				checkSlices(t, Job{External: e}, 200_000)
			}
		})
	}
}
