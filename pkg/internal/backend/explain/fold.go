package explain

// Folding writes a table of bindings as a few products of sets: 25 rows become "d in 1..5, p in 1..5". It
// loses nothing, and adds nothing.

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Fewer rows than this are not searched for a pattern, which would be chance.
const fewestForPattern = 3

// A side is the values that one column has in a box.
type side struct {
	values []string
	// pairs marks a column that, with the next, holds each ascending pair of its values.
	pairs bool
}

// A box is a side for each column, and stands for every combination of their values.
type box []side

// fold returns, for each box, a phrase for each binding. It is empty if the next phrase covers that binding.
// All the rows of the table have the same names.
func fold(table [][]Binding) (all [][]string) {
	names, followers := table[0], followers(table)
	rows := make([][]string, len(table))
	var scalar []bool
	for i, name := range names {
		if followers[i] != "" {
			continue
		}
		for r, row := range table {
			rows[r] = append(rows[r], row[i].columns()...)
		}
		scalar = append(scalar, slices.Repeat([]bool{name.Columns == nil}, len(name.columns()))...)
	}
	for _, b := range boxes(rows, scalar) {
		phrases := slices.Clone(followers)
		smaller := ""
		for i, name := range names {
			if followers[i] != "" {
				continue
			}
			own := b[:len(name.columns())]
			b = b[len(own):]
			if own[0].pairs {
				smaller = name.Name + " < "
			} else {
				phrases[i] = smaller + phrase(name, own)
			}
		}
		all = append(all, phrases)
	}
	return all
}

func (b Binding) columns() []string {
	if b.Columns == nil {
		return []string{b.Text}
	}
	return b.Columns
}

// followers returns a phrase such as "j = i + 1" for each binding that an earlier one fixes in that way.
func followers(table [][]Binding) []string {
	names := table[0]
	phrases := make([]string, len(names))
	for i := range names {
		varies := slices.ContainsFunc(table, func(row []Binding) bool { return row[i].Text != names[i].Text })
		for leader := 0; leader < i && varies && len(table) >= fewestForPattern && phrases[i] == ""; leader++ {
			shift, ok := shiftBetween(names[leader].Text, names[i].Text)
			otherwise := func(row []Binding) bool {
				other, ok := shiftBetween(row[leader].Text, row[i].Text)
				return !ok || other != shift
			}
			if ok && phrases[leader] == "" && !slices.ContainsFunc(table, otherwise) {
				phrases[i] = names[i].Name + " = " + outer(names[leader].Name, names[i].Name) + shift
			}
		}
	}
	return phrases
}

// outer tells a leader from a follower that has the same name.
func outer(leader, follower string) string {
	if leader == follower {
		return "the outer " + leader
	}
	return leader
}

// shiftBetween returns what to write after one value to get another: " + 1", say, or nothing if they are equal.
func shiftBetween(from, to string) (string, bool) {
	a, errA := strconv.ParseInt(from, 10, 32)
	b, errB := strconv.ParseInt(to, 10, 32)
	switch {
	case from == to || errA != nil || errB != nil:
		return "", from == to
	case b < a:
		return fmt.Sprint(" - ", a-b), true
	}
	return fmt.Sprint(" + ", b-a), true
}

// boxes covers rows exactly. Values of the first column share a box if the same rows follow them.
func boxes(rows [][]string, scalar []bool) (all []box) {
	if len(scalar) == 0 {
		return []box{nil}
	}
	if len(scalar) == 2 && scalar[0] && scalar[1] {
		if values := allPairs(rows); values != nil {
			return []box{{{values, true}, {values, false}}}
		}
	}
	type branch struct {
		value string
		rest  []box
	}
	var branches []branch
	for _, same := range groupBy(rows, func(row []string) string { return row[0] }) {
		var rest [][]string
		for _, row := range same {
			rest = append(rest, row[1:])
		}
		branches = append(branches, branch{same[0][0], boxes(rest, scalar[1:])})
	}
	for _, alike := range groupBy(branches, func(b branch) string { return fmt.Sprintf("%#v", b.rest) }) {
		var first side
		for _, b := range alike {
			first.values = append(first.values, b.value)
		}
		for _, rest := range alike[0].rest {
			all = append(all, append(box{first}, rest...))
		}
	}
	return all
}

// allPairs returns the values of which rows are all the ascending pairs, or nil.
func allPairs(rows [][]string) []string {
	values := []string{rows[0][0]}
	for _, row := range rows {
		if row[0] == values[0] {
			values = append(values, row[1])
		}
	}
	if len(rows) < fewestForPattern || len(rows) != len(values)*(len(values)-1)/2 {
		return nil
	}
	for i, a := range values {
		for _, b := range values[i+1:] {
			shift, _ := shiftBetween(a, b)
			if a == b || strings.HasPrefix(shift, " -") || rows[0][0] != a || rows[0][1] != b {
				return nil
			}
			rows = rows[1:]
		}
	}
	return values
}

// phrase writes the sides of one binding.
func phrase(name Binding, sides []side) string {
	relation, sets := " = ", make([]string, len(sides))
	for i, s := range sides {
		if sets[i] = setOf(s.values); len(s.values) > 1 {
			relation = " in "
		}
	}
	if name.Columns != nil {
		return name.Name + relation + "<" + strings.Join(sets, ", ") + ">"
	}
	return name.Name + relation + sets[0]
}

// numbered matches an integer, or the member of a BUP list at an integer.
var numbered = regexp.MustCompile(`^(.*\[)?(-?\d+)(\]?)$`)

// setOf writes values with their runs of integers as ranges, and in braces if that leaves more than one item.
func setOf(values []string) string {
	var items []string
	for len(values) > 0 {
		item, length := values[0], 1
		if parts := numbered.FindStringSubmatch(item); parts != nil {
			first, err := strconv.ParseInt(parts[2], 10, 64)
			for err == nil && length < len(values) && values[length] == fmt.Sprint(parts[1], first+int64(length), parts[3]) {
				length++
			}
			if length > 1 {
				item = fmt.Sprintf("%s%d..%d%s", parts[1], first, first+int64(length-1), parts[3])
			}
		}
		items, values = append(items, item), values[length:]
	}
	if len(items) == 1 {
		return items[0]
	}
	return "{" + strings.Join(items, ", ") + "}"
}
