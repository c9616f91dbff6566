package counting

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func holds(row Row, value func(Atom) int64) bool {
	var sum int64
	for _, t := range row.Terms {
		sum += t.Factor * value(t.Atom)
	}
	return sum >= row.Least
}

func TestProofsAndPointsAgreeWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	proofs, points := 0, 0
	for range 2000 {
		// Atoms 0 and 1 are in -1..2, one of 2, 3 and 4 is 1, and at most one of 5 and 6.
		var s Space
		s.NewAtom(-1, 2, 0)
		s.NewAtom(-1, 2, 0)
		s.NewGroup(3, true, 1)
		s.NewGroup(2, false, 2)
		var constraints []Constraint
		for number := range 1 + random.IntN(5) {
			row := Row{Least: random.Int64N(7) - 3}
			for range 1 + random.IntN(4) {
				row.Terms = append(row.Terms, Term{Atom(random.IntN(7)), random.Int64N(9) - 4})
			}
			row.Terms = Merge(row.Terms)
			constraints = append(constraints, Constraint{number, number / 2, &Facts{Rows: []Row{row}}})
		}
		proof, point := s.Refute(t.Context(), constraints)
		if point != nil {
			points++
			if slices.ContainsFunc(constraints, func(c Constraint) bool { return !holds(c.Rows[0], func(a Atom) int64 { return point[a] }) }) {
				t.Fatalf("%v is no solution", point)
			}
		}
		if proof == nil {
			continue
		}
		proofs++
		var excess int64
		for _, share := range proof.Shares {
			excess += share.Amount
		}
		if excess <= 0 || excess != proof.Needed-proof.Available {
			t.Fatalf("the shares of %+v do not add up", proof)
		}
		for n := range 4 * 4 * 3 * 3 {
			values := [8]int64{int64(n%4 - 1), int64(n/4%4 - 1)}
			values[2+n/16%3], values[5+n/48] = 1, 1
			broken := func(number int) bool {
				return !holds(constraints[number].Rows[0], func(a Atom) int64 { return values[a] })
			}
			if !slices.ContainsFunc(proof.Core, broken) {
				t.Fatalf("%v satisfies the core of %+v", values, proof)
			}
		}
	}
	if proofs < 100 || points < 100 {
		t.Errorf("only %d proofs and %d points", proofs, points)
	}
}

// Each way to look for weights must find that 60 things do not fit in 7 places of 8.
func TestEachWayCountsTheSeats(t *testing.T) {
	var s Space
	premises := []premise{{Row: Row{Least: 0}, from: []int{0}, line: 0}, {Row: Row{Least: 0}, from: []int{1}, line: 1}}
	for table := range 7 {
		premises = append(premises, premise{Row: Row{Least: -8}, from: []int{2 + table}, line: 2})
	}
	for range 60 {
		first := s.NewGroup(7, true, 0)
		for table := range 7 {
			premises[2+table].Terms = append(premises[2+table].Terms, Term{first + Atom(table), -1})
		}
	}
	budget := mostSteps
	byRows, _, _ := s.byRows(t.Context(), premises, &budget)
	for way, proof := range map[string]*Proof{
		"rows": byRows, "families": s.byFamilies(t.Context(), premises), "pairs": s.byPairs(t.Context(), premises),
	} {
		if proof == nil || proof.Needed != 60 || proof.Available != 56 || len(proof.Core) != 7 {
			t.Errorf("by %s: got %+v", way, proof)
		}
	}
}
