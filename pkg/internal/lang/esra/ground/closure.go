package ground

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
)

// closure returns the pairs whose second half is reached from the first in one or more steps.
func (g *grounder) closure(pairs *data.Set) *data.Set {
	half := pairs.Width() / 2
	var cells []int64
	// visited[i] is one more than the position of the last start from which step i was taken.
	visited := make([]int64, pairs.Len())
	for first := int64(0); first < pairs.Len(); {
		start := pairs.At(first)[:half]
		for queue := []data.Row{start}; len(queue) > 0; queue = queue[1:] {
			from, to := pairs.Starting(queue[0])
			for i := from; i < to && visited[i] != first+1; i++ {
				visited[i] = first + 1
				queue = append(queue, pairs.At(i)[half:])
				cells = append(append(cells, start...), pairs.At(i)[half:]...)
				g.Tick()
			}
		}
		g.Afford(int64(len(cells) / pairs.Width()))
		_, first = pairs.Starting(start)
	}
	return data.NewSet(pairs.Width(), slices.Clip(cells))
}

// varyingClosure is closure for pairs that vary, by Warshall's algorithm on their literals.
func (g *grounder) varyingClosure(pairs *table) *table {
	width := pairs.members.Width()
	possible := g.closure(pairs.members)
	joined := slices.Repeat([]lit{no}, int(possible.Len()))
	for i := range pairs.members.Len() {
		position, _ := possible.Find(pairs.members.At(i))
		joined[position] = pairs.guard(i)
	}
	for first := int64(0); first < possible.Len(); {
		via := possible.At(first)[:width/2]
		_, end := possible.Starting(via)
		for in := range possible.Len() {
			if g.Tick(); !slices.Equal(possible.At(in)[width/2:], via) {
				continue
			}
			for out := first; out < end; out++ {
				whole, _ := possible.Find(slices.Concat(possible.At(in)[:width/2], possible.At(out)[width/2:]))
				joined[whole] = g.Or(joined[whole], g.both(joined[in], joined[out]))
			}
		}
		first = end
	}
	return newTable(possible, joined)
}
