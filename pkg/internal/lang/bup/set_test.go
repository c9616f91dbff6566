package bup_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// randomSet writes a set of the numbers from 0 to 7, and returns its members as bits.
func randomSet(random *rand.Rand, depth int) (string, uint) {
	if depth > 0 {
		left, a := randomSet(random, depth-1)
		right, b := randomSet(random, random.IntN(depth))
		i := random.IntN(3)
		return fmt.Sprintf("(%s %s %s)", left, []string{"union", "inter", "diff"}[i], right), []uint{a | b, a & b, a &^ b}[i]
	}
	if random.IntN(3) == 0 {
		first := random.IntN(8)
		size := random.IntN(9 - first)
		return fmt.Sprintf("%d..%d", first, first+size-1), (1<<size - 1) << first
	}
	var items []string
	var members uint
	for range random.IntN(6) {
		member := random.IntN(8)
		items, members = append(items, fmt.Sprint(member)), members|1<<member
	}
	return "[" + strings.Join(items, ", ") + "]", members
}

func TestSetAlgebraAgreesWithBits(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 300 {
		set, members := randomSet(random, random.IntN(4))
		var items []string
		for i := range 8 {
			if members>>i&1 == 1 {
				items = append(items, fmt.Sprint(i))
			}
		}
		problem := mustGround(t, fmt.Sprintf("viewpoint: constraints: output: %s union []; [i | i in -1..8 where i in %[1]s];", set))
		want := strings.Repeat("["+strings.Join(items, ", ")+"]\n", 2)
		if got, err := problem.Text(t.Context(), nil); got != want || err != nil {
			t.Fatalf("%s gives %q, %v; want %q", set, got, err, want)
		}
	}
}
