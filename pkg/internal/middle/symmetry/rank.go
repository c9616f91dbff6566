package symmetry

import (
	"cmp"
	"slices"
)

// So many cells are ordered by their constraints; the rest stay in the order declared.
const mostRanked = 200

// rank orders the cells. Any order is sound. In a vector whose values can be renamed, the cells that
// must differ from each other go first, for then the order of the values fixes them outright.
func (f *finder) rank() []int32 {
	rank := make([]int32, len(f.domains))
	for cell := range rank {
		rank[cell] = int32(cell)
	}
	for _, t := range f.tables {
		if len(t.Index) != 1 || t.Width != 1 || t.size() > largestDomain {
			continue
		}
		if values := t.Columns[len(t.Columns)-1]; slices.ContainsFunc(f.Swaps, func(s *Swap) bool { return s.columns.has[values] }) {
			for i, cell := range f.byConflicts(t.First, t.size()) {
				rank[cell] = int32(t.First + i)
			}
		}
	}
	return rank
}

// byConflicts orders some cells: a large clique of differing ones first, and then each time the one that
// differs from most of those before it.
func (f *finder) byConflicts(first, count int) []int {
	neighbours := make([][]int, count)
	for i := range neighbours {
		for _, parent := range f.above[f.starts[first+i]:f.starts[first+i+1]] {
			if n := &f.nodes[parent]; n.kind == Distinct && n.root && len(f.operands(n)) == 2 {
				ends := f.operands(n)
				if other := int(ends[0].To.index()+ends[1].To.index()) - 2*first - i; 0 <= other && other < count {
					neighbours[i] = append(neighbours[i], other)
				}
			}
		}
	}
	starts := make([]int, count)
	for i := range starts {
		starts[i] = i
	}
	slices.SortStableFunc(starts, func(p, q int) int { return cmp.Compare(len(neighbours[q]), len(neighbours[p])) })
	best, largest := 0, 0
	for _, start := range starts[:min(count, 1+2_000_000/(count*50))] {
		if _, clique := greedily(neighbours, start, true); clique > largest {
			best, largest = start, clique
		}
	}
	order, _ := greedily(neighbours, best, false)
	for i := range order {
		order[i] += first
	}
	return order
}

// greedily orders the cells from a start, and says how many at the front form a clique.
func greedily(neighbours [][]int, start int, cliqueOnly bool) (order []int, clique int) {
	met, placed := make([]int, len(neighbours)), make([]bool, len(neighbours))
	for next := start; next >= 0 && len(order) < mostRanked; {
		if met[next] == len(order) {
			clique++
		} else if cliqueOnly {
			return nil, clique
		}
		order, placed[next] = append(order, next), true
		for _, neighbour := range neighbours[next] {
			met[neighbour]++
		}
		next = -1
		for i := range neighbours {
			if !placed[i] && (next < 0 || met[i] > met[next] || met[i] == met[next] && len(neighbours[i]) > len(neighbours[next])) {
				next = i
			}
		}
	}
	for i := range neighbours {
		if !placed[i] {
			order = append(order, i)
		}
	}
	return order, clique
}
