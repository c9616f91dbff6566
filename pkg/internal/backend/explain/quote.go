package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// A Quote is one piece of the user's text, with the members of a clash that it states.
type Quote struct {
	Span  source.Span
	Count int
	// Cases say which members those are, with ranges of values folded.
	Cases []string
}

// Quotes returns each place of a clash once, those of one file together and in its order.
func Quotes(clash []Constraint) (all []Quote) {
	files := map[*source.File]int{}
	for _, members := range groupBy(clash, func(c Constraint) source.Span { return c.Span }) {
		q := Quote{Span: members[0].Span, Count: len(members)}
		for _, alike := range groupBy(members, Constraint.shape) {
			q.Cases = append(q.Cases, cases(alike)...)
		}
		if _, known := files[q.Span.File]; !known {
			files[q.Span.File] = len(files)
		}
		all = append(all, q)
	}
	slices.SortStableFunc(all, func(a, b Quote) int {
		return cmp.Or(files[a.Span.File]-files[b.Span.File], cmp.Compare(a.Span.Start, b.Span.Start))
	})
	return all
}

// groupBy returns the items that share a key, in the order in which the keys first occur.
func groupBy[T any, K comparable](items []T, key func(T) K) (groups [][]T) {
	places := map[K]int{}
	for _, item := range items {
		k := key(item)
		at, known := places[k]
		if !known {
			at, places[k] = len(groups), len(groups)
			groups = append(groups, nil)
		}
		groups[at] = append(groups[at], item)
	}
	return groups
}

// shape is the same for constraints at one place that differ only in the values of their bindings.
func (c Constraint) shape() string {
	shape := c.General
	for _, call := range c.Calls {
		shape += fmt.Sprintf("%p %d %d;", call.Span.File, call.Span.Start, call.Skipped)
	}
	for _, b := range c.allBindings() {
		shape += fmt.Sprint(" ", b.Name, len(b.Columns))
	}
	return shape
}

// allBindings returns those of the calls too, outermost first.
func (c Constraint) allBindings() (all []Binding) {
	for _, call := range slices.Backward(c.Calls) {
		all = append(all, call.Bindings...)
	}
	return append(all, c.Bindings...)
}

// cases describes constraints of one shape.
func cases(alike []Constraint) (all []string) {
	c := alike[0]
	if len(alike) == 1 && c.Meaning != "" {
		return []string{c.Meaning}
	}
	var table [][]Binding
	for _, member := range alike {
		table = append(table, member.allBindings())
	}
	for _, phrases := range fold(table) {
		// with takes the last phrases, which are those of the innermost level that is left.
		with := func(bindings []Binding) string {
			own := phrases[len(phrases)-len(bindings):]
			phrases = phrases[:len(phrases)-len(bindings)]
			if own = slices.DeleteFunc(own, isEmpty); len(own) == 0 {
				return ""
			}
			return "with " + strings.Join(own, ", ")
		}
		clauses := []string{c.General, with(c.Bindings)}
		for _, call := range c.Calls {
			if call.Skipped > 0 {
				clauses = append(clauses, fmt.Sprintf("… and %d more calls …", call.Skipped))
			}
			clauses = append(clauses, strings.TrimSpace(fmt.Sprintf("in %s, called at %s %s", call.Predicate, call.Span.Place(), with(call.Bindings))))
		}
		if clauses = slices.DeleteFunc(clauses, isEmpty); len(clauses) > 0 {
			all = append(all, strings.Join(clauses, "; "))
		}
	}
	return all
}

func isEmpty(text string) bool { return text == "" }
