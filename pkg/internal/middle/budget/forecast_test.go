package budget

import (
	"math/rand/v2"
	"testing"
)

func TestMoreThan(t *testing.T) {
	b := New(t.Context(), 0)
	for seed := range uint64(20) {
		random := rand.New(rand.NewPCG(seed, 0))
		for _, most := range []int64{1, 30, 1000, 100_000} {
			among := func(things int64) func() Draw {
				return func() Draw { return Draw{Thing: uint64(random.IntN(2)) * uint64(1+random.Int64N(things))} }
			}
			if b.MoreThan(most, among(most)) {
				t.Errorf("%d things seem to be more", most)
			}
			if !b.MoreThan(most, among(5*most+1000)) {
				t.Errorf("far more than %d things do not seem so", most)
			}
		}
	}
	if b.MoreThan(10, func() Draw { return Draw{} }) || b.MoreThan(10, func() Draw { return Draw{Thing: rand.Uint64(), Doubt: true} }) {
		t.Error("draws that are empty or in doubt seem to show something")
	}
}
