package rewrite

import (
	"slices"
	"testing"
)

func topNumbers(c *Choices, n int) (numbers []string) {
	for _, pick := range c.Top(nil, n) {
		numbers = append(numbers, c.Number(pick).String())
	}
	return numbers
}

func TestTopIsAPrefixOfTheWholeOrder(t *testing.T) {
	for _, set := range []string{"classic", "default"} {
		c := choicesFor(t, injections(2), loadRules(t, set))
		count := int(c.Count().Int64())
		all := topNumbers(c, count+1)
		if len(slices.Compact(slices.Sorted(slices.Values(all)))) != count || all[0] != c.Number(c.Best(nil)).String() {
			t.Fatalf("%s: %v is not all %d models, the best first", set, all, count)
		}
		for n := range count {
			if got := topNumbers(c, n); !slices.Equal(got, all[:n]) {
				t.Errorf("%s: the top %d are %v, want %v", set, n, got, all[:n])
			}
		}
	}
}

func TestTopDoesNotMultiplyTheModelsOut(t *testing.T) {
	got := topNumbers(choicesFor(t, injections(40), loadRules(t, "classic")), 100)
	if slices.Sort(got); len(slices.Compact(got)) != 100 {
		t.Errorf("not 100 different models: %v", got)
	}
}
