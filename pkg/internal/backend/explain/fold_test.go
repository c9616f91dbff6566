package explain

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestFold(t *testing.T) {
	for rows, want := range map[string]string{
		"1 a,2 a,3 a,5 a":         "i in {1..3, 5}, j = a",
		"1 1,1 2,2 1,2 2,3 2":     "i in 1..2, j in 1..2 | i = 3, j = 2",
		"1 2,2 3,3 4":             "i in 1..3, j = i + 1",
		"1 2,1 4,2 4":             "i < j in {1..2, 4}",
		"2 1,2 3,1 3":             "i = 2, j in {1, 3} | i = 1, j = 3",
		"x[0] -2,x[1] -2,x[2] -2": "i in x[0..2], j = -2",
	} {
		var table [][]Binding
		for row := range strings.SplitSeq(rows, ",") {
			i, j, _ := strings.Cut(row, " ")
			table = append(table, []Binding{{Name: "i", Text: i}, {Name: "j", Text: j}})
		}
		var got []string
		for _, phrases := range fold(table) {
			got = append(got, strings.Join(slices.DeleteFunc(phrases, isEmpty), ", "))
		}
		if strings.Join(got, " | ") != want {
			t.Errorf("%s: got %q, want %s", rows, got, want)
		}
	}
}

func TestBoxesCoverTheirRowsExactly(t *testing.T) {
	var expand func(prefix string, b box) []string
	expand = func(prefix string, b box) (all []string) {
		if len(b) == 0 {
			return []string{prefix}
		}
		for i, value := range b[0].values {
			rest := b[1:]
			if b[0].pairs {
				rest = box{{values: b[0].values[i+1:]}}
			}
			all = append(all, expand(prefix+value, rest)...)
		}
		return all
	}
	rapid.Check(t, func(r *rapid.T) {
		var rows [][]string
		var want, got []string
		for n := range 27 {
			if n == 1 || rapid.Bool().Draw(r, "kept") {
				text := fmt.Sprintf("%d%d%d", n/9, n/3%3, n%3)
				rows, want = append(rows, strings.Split(text, "")), append(want, text)
			}
		}
		for _, b := range boxes(rows, []bool{true, true, true}) {
			got = append(got, expand("", b)...)
		}
		slices.Sort(got)
		if !slices.Equal(got, want) {
			r.Fatalf("got %v, want %v", got, want)
		}
	})
}
