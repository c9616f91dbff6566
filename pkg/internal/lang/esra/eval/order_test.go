package eval

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/check"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/testonly/sample"
)

// namesOf returns those of a relational model, in order.
func namesOf(in *data.Instance) []string {
	for _, names := range in.Names {
		return names
	}
	return nil
}

func TestOrderOfNames(t *testing.T) {
	for _, c := range [][3]string{
		{"dom Late = {thu, fri}, Days = {mon, thu, fri}", "", "mon thu fri"},
		{"dom Late = {fri, thu}, Days = {mon, thu, fri}", "", "mon thu fri"},
		{"dom Late, Days", "Days = {mon, thu, fri}; Late = {fri, thu}", "mon thu fri"},
		{"dom Late = {fri}, Days", `{"Days": ["mon", "fri"]}`, "mon fri"},
		{"dom Next = {(fri, mon)}, Days = {mon, fri}", "", "mon fri"},
		{"dom Next, Days", "Next = {<fri, mon>}; Days = {mon, fri}", "mon fri"},
		{"dom A = {b}, P = {a, b} # {d, c}", "", "a b d c"},
		{"dom A = {a, b}, B = {b, a}", "", "a b"},
		{"dom A = {c, d}, B = {b, c}, C = {a, b}", "", "a b c d"},
		{"dom A = {a, b}, B = {b, c}, C = {c, a}", "", "a b c"},
		{"dom A = {x, b, a, y}, B = {a, b, c, d, e}", "", "x a b y c d e"},
		{"dom A = {b, a, b, a}, B = {a, b, c}", "", "a b c"},
	} {
		_, in := bound(t, c[0]+" solve true", c[1])
		if got := strings.Join(namesOf(in), " "); got != c[2] {
			t.Errorf("%s with %s: got %s, want %s", c[0], c[1], got, c[2])
		}
	}
}

func TestListsByPositionFollowTheirOwnDomain(t *testing.T) {
	m, in := bound(t, "dom Late = {fri, thu}, Days = {mon, thu, fri} cst P : Late -> nat solve P(fri) = 1 /\\ P(thu) = 2", "P = [1, 2]")
	if _, err := NewChecker(m, in).Check(nil); err != nil {
		t.Error(err)
	}
}

func agreesWith(order, listing []string) bool {
	return slices.IsSortedFunc(listing, func(a, b string) int { return slices.Index(order, a) - slices.Index(order, b) })
}

// firstAgreeing returns the first permutation of names that agrees with every listing, or nil.
func firstAgreeing(placed, names []string, listings [][]string) []string {
	if len(names) == 0 && !slices.ContainsFunc(listings, func(l []string) bool { return !agreesWith(placed, l) }) {
		return placed
	}
	for i, name := range names {
		if order := firstAgreeing(append(slices.Clip(placed), name), slices.Concat(names[:i], names[i+1:]), listings); order != nil {
			return order
		}
	}
	return nil
}

func TestOrderOfNamesAgainstEveryPermutation(t *testing.T) {
	r, contradictions := rand.New(rand.NewPCG(5, 6)), 0
	for range 600 {
		var listings [][]string
		var mentioned []string
		text := ""
		for i := range 2 + r.IntN(3) {
			var listing []string
			for _, k := range r.Perm(5)[:1+r.IntN(4)] {
				name := fmt.Sprint("n", k)
				listing = append(listing, name)
				if !slices.Contains(mentioned, name) {
					mentioned = append(mentioned, name)
				}
			}
			listings = append(listings, listing)
			text += fmt.Sprintf("dom D%d = {%s}\n", i, strings.Join(listing, ", "))
		}
		_, in := bound(t, text+"solve true", "")
		got := namesOf(in)
		if want := firstAgreeing(nil, mentioned, listings); want != nil {
			if !slices.Equal(got, want) {
				t.Fatalf("%sgot %v, want %v", text, got, want)
			}
			continue
		}
		// The longest listings are all kept, up to the first that contradicts them.
		contradictions++
		slices.SortStableFunc(listings, func(a, b []string) int { return len(b) - len(a) })
		for i := 0; firstAgreeing(nil, mentioned, listings[:i+1]) != nil; i++ {
			if !agreesWith(got, listings[i]) {
				t.Fatalf("%sgot %v, against %v", text, got, listings[i])
			}
		}
	}
	if contradictions < 100 || contradictions > 500 {
		t.Errorf("%d of the cases are contradictory", contradictions)
	}
}

func TestRandomModelsHaveTheirNamesInOrder(t *testing.T) {
	reordered := 0
	for seed := range 200 {
		drawn := sample.Models(sample.Options{}).Example(seed)
		tree, err := syntax.Parse(&source.File{Name: "m.esra", Text: drawn.Text})
		if err != nil {
			t.Fatal(err)
		}
		if !tree.Relational {
			continue
		}
		// Only the declarations matter, and they call no rule.
		tree.Constraint, tree.Objective = &syntax.Expr{Op: model.OpBool}, nil
		var list source.List
		in := Bind(t.Context(), check.Model(tree, nil, nil, &list), nil, &list)
		if in == nil {
			continue // a constant overflows
		}
		for _, names := range drawn.Order {
			if !agreesWith(namesOf(in), names) {
				t.Fatalf("got %v, want %v, in\n%s", namesOf(in), names, drawn.Text)
			}
			if !slices.IsSortedFunc(names, func(a, b string) int { return strings.Index(drawn.Text, a) - strings.Index(drawn.Text, b) }) {
				reordered++
			}
		}
	}
	if reordered < 10 {
		t.Errorf("only %d models mention their names out of order", reordered)
	}
}
