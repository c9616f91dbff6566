package counting

// Most counting arguments give all the rows of a line one weight, or use just two lines. Both are much quicker to
// look for than a weight for each row, so a large problem is tried in those ways first.

import (
	"context"
	"slices"
)

const (
	// A problem with more terms than this is large.
	fewTerms = 2000
	// mostPairSteps bounds the work on all the pairs of lines together.
	mostPairSteps = mostSteps
)

// refute looks for a proof in each way in turn. Without one, it may return values that satisfy the premises.
func (s *Space) refute(ctx context.Context, premises []premise) (*Proof, Point) {
	if size(premises) > fewTerms {
		if proof := s.byFamilies(ctx, premises); proof != nil {
			return proof, nil
		}
	}
	budget := mostSteps
	proof, point, settled := s.byRows(ctx, premises, &budget)
	switch {
	case proof != nil:
		return s.plainer(ctx, premises, proof), nil
	case !settled:
		return s.byPairs(ctx, premises), nil
	}
	if tighter := rounded(premises); tighter != nil && point == nil {
		proof, point, _ = s.byRows(ctx, tighter, &budget)
	}
	return proof, point
}

// plainer returns a proof with one weight for each family in the place of one with uneven weights, if there is
// one that uses no more constraints.
func (s *Space) plainer(ctx context.Context, premises []premise, proof *Proof) *Proof {
	if slices.ContainsFunc(proof.Shares, func(share Share) bool { return share.Weight > 1 }) {
		if plain := s.byFamilies(ctx, premises); plain != nil && len(plain.Core) <= len(proof.Core) {
			return plain
		}
	}
	return proof
}

func size(premises []premise) (terms int) {
	for _, p := range premises {
		terms += len(p.Terms)
	}
	return terms
}

// byRows gives each premise a weight of its own. It reports whether it finished within the budget, which it lowers.
func (s *Space) byRows(ctx context.Context, premises []premise, budget *int) (proof *Proof, point Point, settled bool) {
	x := s.newSimplex(premises)
	weights, settled := x.infeasibility(ctx, *budget)
	*budget -= x.steps + size(premises)
	if weights != nil {
		return s.prove(premises, wholeNumbers(weights[:len(premises)])), nil, true
	}
	if settled {
		point = x.point()
	}
	return nil, point, settled
}

// A family is the rows of one line that point one way: its lower bounds, say.
type family struct {
	line int
	sign int64
}

// byFamilies gives all the premises of a family one weight.
func (s *Space) byFamilies(ctx context.Context, premises []premise) *Proof {
	var sums []premise
	numbers, sumOf := map[family]int{}, make([]int, len(premises))
	for i, p := range premises {
		f := family{p.line, min(max(p.Least, -1), 1)}
		if _, known := numbers[f]; !known {
			numbers[f], sums = len(sums), append(sums, premise{})
		}
		// A sum that overflows only leads to weights that prove nothing.
		sum := &sums[numbers[f]]
		sumOf[i], sum.Terms, sum.Least = numbers[f], append(sum.Terms, p.Terms...), sum.Least+p.Least
	}
	for i := range sums {
		sums[i].Terms = Merge(sums[i].Terms)
	}
	weights, _ := s.newSimplex(sums).infeasibility(ctx, mostSteps)
	if weights == nil {
		return nil
	}
	each := make([]float64, len(premises))
	for i := range premises {
		each[i] = weights[sumOf[i]]
	}
	return s.prove(premises, wholeNumbers(each))
}

// byPairs tries the premises of each two lines on their own.
func (s *Space) byPairs(ctx context.Context, premises []premise) *Proof {
	var lines [][]premise
	numbers := map[int]int{}
	for _, p := range premises {
		if _, known := numbers[p.line]; !known {
			numbers[p.line], lines = len(lines), append(lines, nil)
		}
		lines[numbers[p.line]] = append(lines[numbers[p.line]], p)
	}
	left := mostPairSteps
	for i := 1; i < len(lines) && len(lines) > 2; i++ {
		for _, other := range lines[:i] {
			if left <= 0 {
				return nil
			}
			// No one pair may use up what the others need.
			share := left / 2
			left -= share
			if proof, _, _ := s.byRows(ctx, slices.Concat(other, lines[i]), &share); proof != nil {
				return proof
			}
			left += share
		}
	}
	return nil
}

// rounded divides each premise by the common divisor of its factors, where that rounds its bound: a bin of 10
// holds 2 items of size 4, not 2.5. It returns nil if there is no such premise.
func rounded(premises []premise) (all []premise) {
	for i, p := range premises {
		var divisor int64
		for _, t := range p.Terms {
			for other := max(t.Factor, -t.Factor); other != 0; {
				divisor, other = other, divisor%other
			}
		}
		if divisor < 2 || p.Least%divisor == 0 {
			continue
		}
		if all == nil {
			all = slices.Clone(premises)
		}
		p.Terms, p.kind = slices.Clone(p.Terms), Rounded
		for k := range p.Terms {
			p.Terms[k].Factor /= divisor
		}
		if p.Least > 0 {
			p.Least += divisor
		}
		p.Least /= divisor
		all[i] = p
	}
	return all
}
