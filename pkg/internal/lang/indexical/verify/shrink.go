package verify

import (
	"context"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// shrink returns a counter-example that no single step makes smaller: dropping an element of the arrays,
// dropping a value, or moving values towards zero.
func (t *trial) shrink(ctx context.Context, c *counterExample) *counterExample {
	limit := t.steps + 10*budget
	for shrunk := true; shrunk; {
		shrunk = false
		for _, args := range slices.Concat(t.shorter(c.args), t.narrower(c.args), t.shifted(c.args)) {
			if t.steps > limit || ctx.Err() != nil {
				return c
			}
			widest, smaller := t.prepare(args)
			if smaller == nil {
				smaller = t.test(widest)
			}
			if shrunk = smaller != nil; shrunk {
				c = smaller
				break
			}
		}
	}
	return c
}

// shorter drops one index from all the arrays that have it.
func (t *trial) shorter(args []argument) (smaller [][]argument) {
	for index := 0; ; index++ {
		next, dropped := slices.Clone(args), false
		for i, p := range t.params {
			if p.Type.Array && index < len(args[i]) {
				next[i], dropped = slices.Delete(slices.Clone(args[i]), index, index+1), true
			}
		}
		if !dropped {
			return smaller
		}
		smaller = append(smaller, next)
	}
}

// narrower drops one value, or moves one towards zero.
func (t *trial) narrower(args []argument) (smaller [][]argument) {
	for i, p := range t.params {
		for j, values := range args[i] {
			offer := func(s set) {
				next := slices.Clone(args)
				next[i] = slices.Clone(args[i])
				next[i][j] = s
				smaller = append(smaller, next)
			}
			for v := range values.members {
				rest := values.minus(setOf(v))
				if len(rest) > 0 || p.Type.Kind == tree.Set {
					offer(rest)
				}
				for _, step := range stepsToZero(v) {
					offer(rest.union(setOf(v - step)))
				}
			}
		}
	}
	return smaller
}

// stepsToZero returns v, its half and so on down to one.
func stepsToZero(v int64) (steps []int64) {
	for ; v != 0; v /= 2 {
		steps = append(steps, v)
	}
	return steps
}

// shifted moves all integers by the same amount, which keeps their differences, if that brings them
// nearer to zero in all.
func (t *trial) shifted(args []argument) (smaller [][]argument) {
	shift := func(by int64) (next []argument, distance, farthest int64) {
		next = slices.Clone(args)
		for i, p := range t.params {
			if p.ZeroOne || p.Type.Kind == tree.Bool {
				continue
			}
			next[i] = make(argument, len(args[i]))
			for j, values := range args[i] {
				for v := range values.members {
					v -= by
					next[i][j] = next[i][j].union(setOf(v))
					if distance = add(distance, magnitude(v)); magnitude(v) > magnitude(farthest) {
						farthest = v
					}
				}
			}
		}
		return next, distance, farthest
	}
	_, now, farthest := shift(0)
	for _, step := range stepsToZero(farthest) {
		if next, distance, _ := shift(step); distance < now {
			smaller = append(smaller, next)
		}
	}
	return smaller
}
