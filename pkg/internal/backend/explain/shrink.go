package explain

import "slices"

// An oracle answers questions about lists of members, which ascend.
type oracle struct {
	// test reports whether the chosen clash. If they do, the core is some of them that clash too.
	test func(chosen []int) (core []int, clashes bool, err error)
	// alsoNeeded, unless nil, is told that a member is needed, as the last test that found no clash showed. It
	// returns others, besides the known ones, without which there is no clash either.
	alsoNeeded func(member int, clash, known []int) []int
}

// shrink returns a minimal subset of a clash, or with an error the smallest so far. It goes by progression
// (Marques-Silva, Janota and Belov, CAV 2013): ever longer runs are dropped from the end, and the first run that
// cannot go is bisected. For k members among n that takes about 2k·log(n/k) tests, and n if all are needed.
func shrink(clash []int, o oracle) ([]int, error) {
	open, needed := clash, []int(nil)
	// While bisecting, the first tooFew members of open are known not to clash with needed.
	for step, tooFew := 1, -1; len(open) > 0; {
		keep := max(len(open)-step, 0)
		if tooFew >= 0 {
			keep = (tooFew + len(open)) / 2
		}
		switch core, still, err := o.test(union(open[:keep], needed)); {
		case err != nil:
			return union(open, needed), err
		case still:
			if tooFew >= 0 {
				tooFew = len(common(open[:tooFew], core))
			}
			open, step = common(open[:keep], core), 2*step
		default:
			tooFew = keep
		}
		// A test that could not be made counts as no clash, and a core may then gainsay it.
		if tooFew >= len(open) {
			tooFew = -1
		}
		if tooFew >= 0 && tooFew == len(open)-1 {
			found := []int{open[tooFew]}
			if o.alsoNeeded != nil && tooFew > 0 {
				found = union(found, o.alsoNeeded(open[tooFew], union(open, needed), needed))
			}
			open, needed = without(open, found), union(needed, found)
			// Along a chain of needed members, model rotation may get on in only one direction.
			if o.alsoNeeded != nil && len(found) == 1 && step == 1 {
				slices.Reverse(open)
			}
			step, tooFew = 1, -1
		}
	}
	return needed, nil
}

// union returns the members of lists that share none, in ascending order.
func union(lists ...[]int) []int {
	all := slices.Concat(lists...)
	slices.Sort(all)
	return all
}

func contains(ascending []int, n int) bool {
	_, ok := slices.BinarySearch(ascending, n)
	return ok
}

func common(list, ascending []int) []int {
	return slices.DeleteFunc(slices.Clone(list), func(n int) bool { return !contains(ascending, n) })
}

func without(list, ascending []int) []int {
	return slices.DeleteFunc(slices.Clone(list), func(n int) bool { return contains(ascending, n) })
}

func upTo(n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}
