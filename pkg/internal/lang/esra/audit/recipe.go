package audit

import "math/rand/v2"

// A recipe holds the decisions that wrote one model. Lower values make simpler models.
type recipe []decision

type decision struct {
	key   key
	value int
}

// A key names a decision: an aspect of one name. Its aspect is form if the pattern's fit depends on it.
type key struct{ name, aspect string }

const form = "form"

// A decider returns a value below n.
type decider func(k key, n int) int

func (r recipe) value(k key) (int, bool) {
	for _, d := range r {
		if d.key == k {
			return d.value, true
		}
	}
	return 0, false
}

// varied keeps most of the forms of r, which may be nil, and few of its other decisions. Some deciders
// lean to the simplest values, so that corners meet: two sets that are both empty, say.
func (r recipe) varied(random *rand.Rand) decider {
	lean := []float64{0, 0, 0, 0.4, 0.9}[random.IntN(5)]
	return func(k key, n int) int {
		keep := 0.2
		if k.aspect == form {
			keep = 0.8
		}
		if value, ok := r.value(k); ok && value < n && random.Float64() < keep {
			return value
		}
		if k.aspect != form && random.Float64() < lean {
			n = min(n, 3)
		}
		return random.IntN(n)
	}
}

// lowered repeats r, with the simplest value where it has none, but allows one decision no more than
// ceiling. If together, that goes for the same aspect of every name.
func (r recipe) lowered(changed key, ceiling int, together bool) decider {
	return func(k key, n int) int {
		value, _ := r.value(k)
		if k == changed || together && k.aspect == changed.aspect {
			value = min(value, ceiling)
		}
		return min(value, n-1)
	}
}
