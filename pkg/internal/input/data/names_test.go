package data

import (
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestNameIndexAgreesWithSearch(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var index NameIndex
		var names []string
		for _, name := range rapid.SliceOfN(rapid.StringMatching("[a-d]{0,3}"), 0, 200).Draw(t, "names") {
			want := slices.Index(names, name)
			if got, found := index.Find(names, name); found != (want >= 0) || found && got != want {
				t.Fatalf("%q in %q: got %d, %v", name, names, got, found)
			}
			if want < 0 {
				names = append(names, name)
			}
		}
	})
}
