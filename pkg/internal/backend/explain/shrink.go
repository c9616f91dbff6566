package explain

import "slices"

// shrink returns a minimal subset of a clash, or with an error the smallest so far. It goes by progression:
// ever longer runs are dropped from the end, and the first run that cannot go is bisected. For k members
// among n that takes about 2k·log(n/k) tests, and n if all are needed.
func shrink(clash []int, clashes func([]int) (bool, error)) ([]int, error) {
	open, needed := clash, []int(nil)
	// While bisecting, the first tooFew members of open are known not to clash with needed.
	for step, tooFew := 1, -1; len(open) > 0; {
		keep := max(len(open)-step, 0)
		if tooFew >= 0 {
			keep = (tooFew + len(open)) / 2
		}
		switch still, err := clashes(slices.Concat(open[:keep], needed)); {
		case err != nil:
			return slices.Concat(open, needed), err
		case still:
			open, step = open[:keep], 2*step
		default:
			tooFew = keep
		}
		if tooFew >= 0 && tooFew == len(open)-1 {
			open, needed = open[:tooFew], slices.Insert(needed, 0, open[tooFew])
			step, tooFew = 1, -1
		}
	}
	return needed, nil
}
