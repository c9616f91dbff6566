package verify

import (
	"math/rand/v2"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// A sampler draws arguments, with the widest domains that their variables will have.
type sampler struct {
	params []*tree.Symbol
	random *rand.Rand
	// landmarks are the constants in the text that small values do not reach.
	landmarks []int64
}

func newSampler(def *tree.Def, p *tree.Propagator) *sampler {
	s := &sampler{params: def.Params, random: rand.New(rand.NewPCG(1, 2))}
	for _, c := range def.Checkers {
		tree.Walk(c.Holds, s.noteConstant)
	}
	tree.WalkInstrs(p.Body, func(in *tree.Instr) {
		for _, e := range []*tree.Expr{in.Var, in.Expr} {
			if e != nil {
				tree.Walk(e, s.noteConstant)
			}
		}
	})
	return s
}

func (s *sampler) noteConstant(e *tree.Expr) bool {
	// Beyond this size a neighbour's sums would saturate, and sup is not a value.
	const largest = 1 << 60
	if v := magnitude(e.Int); e.Op == tree.OpInt && v > 1 && v < largest && !slices.Contains(s.landmarks, v) {
		s.landmarks = append(s.landmarks, v)
	}
	return true
}

func (s *sampler) upTo(lo, hi int64) int64 { return lo + s.random.Int64N(hi-lo+1) }

// value returns an integer: a small one, or in a wide draw perhaps one near a landmark, or near the
// sum, difference or quotient of two.
func (s *sampler) value(wide bool) int64 {
	if !wide || s.random.IntN(3) == 0 {
		return s.upTo(-2, 3)
	}
	if len(s.landmarks) == 0 {
		return s.upTo(-6, 7)
	}
	pick := func() int64 { return s.landmarks[s.random.IntN(len(s.landmarks))] }
	v := pick()
	switch s.random.IntN(10) {
	case 0:
		v += pick()
	case 1:
		v -= pick()
	case 2:
		v /= pick()
	case 3, 4:
		v = -v
	}
	return v + s.upTo(-1, 1)
}

// centred says whether a round centres every domain on zero: the first, or one for each short length of array.
func (s *sampler) centred(round int) bool {
	return round == 0 || round <= 2 && slices.ContainsFunc(s.params, func(p *tree.Symbol) bool { return p.Type.Array })
}

// draw returns the arguments of a round. Arrays grow from empty in the first rounds, and mostly have one length.
func (s *sampler) draw(round int) []argument {
	length := min(round, 1+round%3)
	if round%16 == 15 {
		length = round / 16 % 2 * 4
	}
	ragged := round > 8 && round%5 == 0
	args, variables := make([]argument, len(s.params)), 0
	for i, p := range s.params {
		n := 1
		if p.Type.Array && ragged {
			n = s.random.IntN(4)
		} else if p.Type.Array {
			n = length
		}
		args[i] = make(argument, n)
		if p.Type.Kind == tree.Var && !p.ZeroOne {
			variables += n
		}
	}
	width := int64(max(2, min(5, 7-variables)))
	wide, centre := round%2 == 1 && round > 3, s.value(true)
	for i, p := range s.params {
		for j := range args[i] {
			if s.centred(round) && p.Type.Kind == tree.Var && !p.ZeroOne {
				args[i][j] = between(-(width-1)/2, width/2)
			} else {
				args[i][j] = s.element(p, wide, centre, width)
			}
		}
	}
	return args
}

// element draws a constant or a domain. In a wide draw, half of them lie around the same centre.
func (s *sampler) element(p *tree.Symbol, wide bool, centre, width int64) set {
	near := s.value(wide)
	if wide && s.random.IntN(2) == 0 {
		near = centre
	}
	switch {
	case p.ZeroOne:
		return between(0, 1)
	case p.Type.Kind == tree.Bool:
		return setOf(s.upTo(0, 1))
	case p.Type.Kind == tree.Int:
		return setOf(near)
	case p.Type.Kind == tree.Set:
		width = s.upTo(0, 4)
	}
	if width > 0 && s.random.IntN(3) > 0 {
		lo := near - s.upTo(0, width-1)
		return between(lo, lo+width-1)
	}
	values := make([]int64, width)
	for i := range values {
		values[i] = s.value(wide)
	}
	return setOf(values...)
}

// part returns a store inside widest. It fixes a drawn share of the variables, so that stores with
// few open ones, where propagators act, are common.
func (s *sampler) part(widest store) store {
	part, share := make(store, len(widest)), s.random.IntN(4)
	for i, domain := range widest {
		values := slices.Collect(domain.members)
		kept := []int64{values[s.random.IntN(len(values))]}
		if s.random.IntN(4) >= share {
			kept = append(kept, slices.DeleteFunc(values, func(int64) bool { return s.random.IntN(3) == 0 })...)
		}
		part[i] = setOf(kept...)
	}
	return part
}

// product yields every store that takes one of the choices for each variable. It reuses the store.
func product(choices [][]set) func(yield func(store) bool) {
	return func(yield func(store) bool) {
		s := make(store, len(choices))
		var fill func(i int) bool
		fill = func(i int) bool {
			if i == len(s) {
				return yield(s)
			}
			for _, s[i] = range choices[i] {
				if !fill(i + 1) {
					return false
				}
			}
			return true
		}
		fill(0)
	}
}

// assignments yields every way to fix the variables of s.
func assignments(s store) func(yield func(store) bool) {
	choices := make([][]set, len(s))
	for i, domain := range s {
		for v := range domain.members {
			choices[i] = append(choices[i], between(v, v))
		}
	}
	return product(choices)
}

// parts yields every store inside s.
func parts(s store) func(yield func(store) bool) {
	choices := make([][]set, len(s))
	for i, domain := range s {
		for v := range domain.members {
			one := between(v, v)
			for _, earlier := range choices[i] {
				choices[i] = append(choices[i], earlier.union(one))
			}
			choices[i] = append(choices[i], one)
		}
	}
	return product(choices)
}

// countAssignments and countParts saturate.
func countAssignments(s store) int64 {
	n := int64(1)
	for _, domain := range s {
		n = multiply(n, domain.card())
	}
	return n
}

func countParts(s store) int64 {
	n := int64(1)
	for _, domain := range s {
		n = multiply(n, 1<<domain.card()-1)
	}
	return n
}
