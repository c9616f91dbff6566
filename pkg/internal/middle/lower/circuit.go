package lower

import "github.com/esra-lang/esra/pkg/internal/input/data"

// This file encodes circuit after Miller, Tucker and Zemlin (1960): the successors are a permutation, and each
// step that does not touch the first stop leads to a later position. Cycles of one and two stops are also
// ruled out directly, which raises the linear bound on the length of a tour.

// circuit returns a literal that implies the constraint. It serves only where the constraint must hold,
// because the positions are new variables.
func (b *Builder) circuit(next []expr, stops *data.Set) Lit {
	n := len(next)
	parts := []Lit{b.permutation(next, stops)}
	if n < 2 {
		return parts[0]
	}
	b.Afford(int64(n) * int64(n))
	leadsTo := func(i, j int) Lit { return b.eq(next[i], constant(stops.Int(int64(j)))) }
	positions := make([]expr, n)
	for i := 1; i < n; i++ {
		positions[i] = b.newInt(data.Range(1, int64(n-1)), compared)
	}
	for i := 1; i < n; i++ {
		for j := 1; j < n; j++ {
			if step := leadsTo(i, j); step != False {
				parts = append(parts, b.Or(-step, -b.le(positions[j], positions[i])))
			}
		}
	}
	for i := range n {
		parts = append(parts, -leadsTo(i, i))
		for j := i + 1; j < n && n > 2; j++ {
			parts = append(parts, b.Or(-leadsTo(i, j), -leadsTo(j, i)))
		}
	}
	return b.And(parts...)
}
