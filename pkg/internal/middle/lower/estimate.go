package lower

import (
	"math/bits"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// The clauses that each part of a formula takes, roughly.
const (
	clausesPerAddedBit = 14
	clausesPerValue    = 3
	// A weighted sum takes a clause or two for each term and each partial sum, of which there are up to so many.
	mostPartialSums = 60
)

// Estimate guesses how many clauses Model would write, within a small factor and in far less time.
func Estimate(m *flat.Model) (clauses int64) {
	for r, live := range m.Live() {
		if r := flat.Ref(r); live && r > flat.True {
			clauses += estimate(m, r)
		}
	}
	return clauses
}

// valuesOrBits returns the size of an integer: its values if it is taken value by value, and else that of a circuit.
func valuesOrBits(m *flat.Model, r flat.Ref) int64 {
	bounds := m.BoundsOf(r)
	width := uint64(bounds.Hi - bounds.Lo)
	if width < directLimit {
		return int64(width) + 1
	}
	return clausesPerAddedBit * int64(bits.Len64(width))
}

func estimateCumulative(m *flat.Model, resource flat.Resource) (clauses int64) {
	isWide := func(start flat.Ref) bool { return m.DomainOf(start).Len() > directLimit }
	byTask, perTerm := slices.ContainsFunc(resource.Starts, isWide), 2+min(resource.Capacity, mostPartialSums)
	for i, start := range resource.Starts {
		if byTask {
			// Each other task is compared with it at both ends.
			clauses += int64(len(resource.Starts)) * (2*valuesOrBits(m, start) + perTerm)
		} else {
			clauses += (valuesOrBits(m, start) + min(resource.Durations[i], directLimit)) * perTerm
		}
	}
	return clauses
}

func estimate(m *flat.Model, r flat.Ref) (clauses int64) {
	switch terms, args := m.Terms(r), m.Args(r); {
	case m.Op(r) == flat.IntVar:
		return valuesOrBits(m, r)
	case len(terms) == 2:
		return min(valuesOrBits(m, terms[0].Node), valuesOrBits(m, terms[1].Node))
	case len(terms) > 2:
		for _, t := range terms {
			clauses += valuesOrBits(m, t.Node) - 1
		}
		if m.Op(r) != flat.Sum && m.IsCount(terms) {
			counted := min(arith.Magnitude(m.Limits(r).Hi), uint64(len(terms))/2)
			return clauses * min(mostPartialSums, 2+int64(counted))
		}
		return clauses * min(mostPartialSums, 4*int64(len(terms)))
	case m.Name(r) == flat.Cumulative:
		return estimateCumulative(m, m.Resource(r))
	case m.Name(r) == flat.Circuit:
		n := int64(len(args) / 2)
		return n * n * n
	case m.Op(r) == flat.Global || m.Op(r).IsInt():
		for _, arg := range args {
			clauses += clausesPerValue * valuesOrBits(m, arg.Node())
		}
		return clauses
	default:
		return int64(len(args)) / 2
	}
}
