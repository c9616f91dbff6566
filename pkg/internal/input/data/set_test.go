package data

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestSetAgainstSortedRows(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range 2000 {
		width := 1 + r.IntN(3)
		cells := make([]int64, width*r.IntN(12))
		for i := range cells {
			cells[i] = r.Int64N(7) - 3
		}
		rows := slices.CompactFunc(slices.SortedFunc(slices.Chunk(cells, width), slices.Compare), slices.Equal)
		s := NewSet(width, cells)
		var listed []int64
		for row := range s.All {
			listed = append(listed, row...)
		}
		if s.Len() != int64(len(rows)) || !slices.Equal(listed, slices.Concat(rows...)) {
			t.Fatalf("%v gives %v", cells, listed)
		}
		probe := Row{r.Int64N(7) - 3, r.Int64N(7) - 3, r.Int64N(7) - 3}[:width]
		want, there := slices.BinarySearchFunc(rows, probe, func(a []int64, b Row) int { return slices.Compare(a, b) })
		if got, found := s.Find(probe); found != there || found && (got != int64(want) || !slices.Equal(s.At(got), probe)) {
			t.Fatalf("%v in %v: got %d, %v", probe, rows, got, found)
		}
	}
}

func TestWideSetsSaturate(t *testing.T) {
	s := Intervals([]Interval{{5, math.MaxInt64}, {math.MinInt64, 3}, {9, 2}})
	if _, found := s.FindInt(4); found || s.Len() != math.MaxInt64 || len(s.Runs()) != 2 {
		t.Errorf("got %v of size %d", s.Runs(), s.Len())
	}
}
