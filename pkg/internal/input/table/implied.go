package table

// This file gives the sets and the sizes that the keys of tables imply.

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// An implication is what tables say of a constant in passing.
type implication struct {
	at source.Span
	// lists holds the members of a set as each column of keys has them, and origins the position of the table of each.
	lists   [][]data.Node
	origins []int
	// size is the number of entries along an axis that has no keys, or the value of a count. It is -1 if there is none.
	size int
}

func (r *reader) implicationOf(name string, at source.Span) *implication {
	if r.implied[name] == nil {
		r.implied[name] = &implication{at: at, size: -1}
	}
	return r.implied[name]
}

func (r *reader) implyMembers(set string, at source.Span, members []data.Node) {
	implied := r.implicationOf(set, at)
	same := func(list []data.Node) bool {
		return len(list) == len(members) && (len(list) == 0 || &list[0] == &members[0])
	}
	if !slices.ContainsFunc(implied.lists, same) {
		implied.lists, implied.origins = append(implied.lists, members), append(implied.origins, r.position)
		delete(r.members, set)
	}
}

// imply notes what the keys of an array say of its index sets.
func (r *reader) imply(a *array) {
	rest, first := a.keys, map[string]int{}
	for _, axis := range a.c.Axes {
		own := rest[:min(len(axis.Columns), len(rest))]
		k := own[0]
		rest = rest[len(own):]
		if counted := r.implicationOf(axis.Count, a.span); len(own) == 1 && a.c.Form != Partial && counted.size < 0 {
			counted.size = k.size
		}
		implied := r.implicationOf(axis.Set, a.span)
		if _, seen := first[axis.Set]; !seen {
			first[axis.Set] = len(implied.lists)
		}
		switch {
		case axis.Set == "" || !r.isWanted(axis.Set):
		case len(own) > 1:
			r.implyMembers(axis.Set, a.span, tuplesOf(own, a.size))
		case !k.listed:
			r.implyMembers(axis.Set, a.span, k.nodes)
		case implied.size < 0 && len(axis.Columns) == 1 && axis.Columns[0].Kind != Name:
			implied.size = k.size
		}
	}
	// The columns of one table that hold the same set are read row by row.
	for set, from := range first {
		if implied := r.implied[set]; len(implied.lists) > from+1 {
			merged := slices.Concat(implied.lists[from:]...)
			slices.SortStableFunc(merged, func(m, n data.Node) int { return cmp.Compare(m.Span.Start, n.Span.Start) })
			implied.lists, implied.origins = append(implied.lists[:from], withoutRepeats(merged)), implied.origins[:from+1]
		}
	}
}

func tuplesOf(columns []*keys, entries int) []data.Node {
	tuples := make([]data.Node, entries)
	for i := range tuples {
		items := make([]data.Node, len(columns))
		for j, k := range columns {
			items[j] = k.nodes[k.number(i)]
		}
		tuples[i] = data.Node{Kind: data.TupleNode, Span: columns[0].cell(i).Span, Parts: &data.Parts{Items: items}}
	}
	return tuples
}

// withoutRepeats keeps the first of each name and integer. A set may repeat a tuple.
func withoutRepeats(members []data.Node) []data.Node {
	names, integers := map[string]int32{}, map[int64]int32{}
	var kept []data.Node
	for _, member := range members {
		next := int32(len(kept))
		if member.Kind == data.TupleNode || member.Kind == data.NameNode && numberOf(names, member.Text, next) == next ||
			member.Kind != data.NameNode && numberOf(integers, member.Int, next) == next {
			kept = append(kept, member)
		}
	}
	return kept
}

// isWanted reports whether a constant needs a value, and has none so far.
func (r *reader) isWanted(name string) bool {
	c := r.byName[name]
	return c != nil && c.Open && r.entries.Lookup(name) == nil
}

// union returns the members in the order in which the tables were given, which is not that in which they were read.
func (implied *implication) union() []data.Node {
	var all []data.Node
	for _, origin := range slices.Compact(slices.Sorted(slices.Values(implied.origins))) {
		for i, list := range implied.lists {
			if implied.origins[i] == origin {
				all = append(all, list...)
			}
		}
	}
	return withoutRepeats(all)
}

// giveImplied sets the index sets and their sizes that nothing else has.
func (r *reader) giveImplied() {
	for _, c := range r.constants {
		implied := r.implied[c.Name]
		if implied == nil || !r.isWanted(c.Name) || implied.lists == nil && implied.size < 0 {
			continue
		}
		node := data.Node{Kind: data.IntNode, Span: implied.at, Int: int64(implied.size)}
		switch {
		case len(implied.lists) == 1:
			node = data.Node{Kind: data.SetNode, Span: implied.at, Parts: &data.Parts{Items: implied.lists[0]}}
		case implied.lists != nil:
			node = data.Node{Kind: data.SetNode, Span: implied.at, Parts: &data.Parts{Items: implied.union()}}
		case c.isSet():
			one := data.Node{Kind: data.IntNode, Span: implied.at, Int: 1}
			node = data.Node{Kind: data.RangeNode, Span: implied.at, Parts: &data.Parts{Items: []data.Node{one, node}}}
		}
		r.entries = append(r.entries, data.Entry{Name: c.Name, Span: implied.at, Node: node})
	}
}

// listsOf returns the members that the data has given or implied for a set so far.
func (r *reader) listsOf(set string) [][]data.Node {
	if entry := r.entries.Lookup(set); entry != nil && entry.Node.Parts != nil {
		return [][]data.Node{entry.Node.Items}
	}
	if implied := r.implied[set]; implied != nil {
		return implied.lists
	}
	return nil
}

// membersOf returns the names that a set is known to hold, or nil if nothing has listed it so far.
func (r *reader) membersOf(set string) map[string]bool {
	c := r.byName[set]
	if c == nil || r.members[set] != nil {
		return r.members[set]
	}
	lists := r.listsOf(set)
	if lists == nil && c.Members == nil {
		return nil
	}
	members := map[string]bool{}
	for _, list := range lists {
		for _, member := range list {
			if member.Kind == data.NameNode {
				members[member.Text] = true
			}
		}
	}
	if lists == nil {
		for _, name := range c.Members {
			members[name] = true
		}
	}
	r.members[set] = members
	return members
}

// kindOf returns the kind of a column, which the members of its set tell if the model does not.
func (r *reader) kindOf(column Column) Kind {
	if column.Kind != Unknown {
		return column.Kind
	}
	for _, list := range r.listsOf(column.Set) {
		if len(list) > 0 && list[0].Kind == data.NameNode {
			return Name
		} else if len(list) > 0 && list[0].Kind != data.TupleNode && list[0].Kind != data.ListNode {
			return Integer
		}
	}
	return Unknown
}
