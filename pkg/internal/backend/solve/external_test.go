package solve

import (
	"os/exec"
	"testing"
)

func TestExternalsAgainstBruteForce(t *testing.T) {
	for name, e := range map[string]*External{
		"cadical":       {Command: []string{"cadical", "-q"}},
		"minisat":       {Command: []string{"minisat"}, ResultFile: true},
		"cryptominisat": {Command: []string{"cryptominisat5", "--verb=0"}},
		"clasp":         {Command: []string{"clasp"}, MaxSAT: true, Legacy: true, Heaviest: 1<<31 - 2},
	} {
		t.Run(name, func(t *testing.T) {
			if _, err := exec.LookPath(e.Command[0]); err != nil {
				t.Skipf("%s is not installed", name)
			}
			t.Parallel()
			f := assignment(7, 1)
			if got, err := runOn(t.Context(), e, f, Job{}, ignore); got.Objective != cheapestPermutation(f, 7) || err != nil {
				t.Errorf("an assignment: got %+v, %v", got, err)
			}
			for seed := range uint64(20) {
				compareWithBruteForce(t, e, seed)
				comparePriced(t, e, seed)
			}
		})
	}
}
