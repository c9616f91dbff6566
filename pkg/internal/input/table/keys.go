package table

// This file reads keys, and gives the sets and sizes that they imply.

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// keys numbers the different keys in some cells, from 0.
type keys struct {
	// size counts the different keys, and nodes holds each as it first appears, unless they are only positions.
	size  int
	nodes []data.Node
	// listed is set if the numbers are positions, so that the entries are written as a list.
	listed bool
	// number and cell return those of the key of an entry.
	number func(entry int) int
	cell   func(entry int) cell
}

// positions returns keys that only count the cells.
func positions(cells run) *keys {
	return &keys{size: cells.size, listed: true, number: func(entry int) int { return entry }, cell: cells.at}
}

// spread returns k for other entries, each of which has the key of one of k's.
func (k *keys) spread(origin func(entry int) int) *keys {
	spread := *k
	spread.number = func(entry int) int { return k.number(origin(entry)) }
	spread.cell = func(entry int) cell { return k.cell(origin(entry)) }
	return &spread
}

// distinct returns k, unless two of its cells have the same key.
func (k *keys) distinct(c *Constant, cells int) *keys {
	first := make([]int, k.size)
	for i := range cells {
		if earlier := first[k.number(i)]; earlier > 0 {
			fail(source.Errorf(k.cell(i).Span, "%s: the key %s is given twice", c.Name, quoted(k.cell(i))).
				Notef("it is first given at %s", k.cell(earlier-1).Span.Place()))
		}
		first[k.number(i)] = i + 1
	}
	return k
}

func (r *reader) readKeys(cells run, column keyColumn) *keys {
	numbers := make([]int32, cells.size)
	k := &keys{number: func(entry int) int { return int(numbers[entry]) }, cell: cells.at}
	// Names may label the positions of an index set that is only a size.
	labelled := column.axis.Size != "" && cells.all(isText)
	if labelled {
		column.Column = Column{Kind: Name}
	}
	values := r.newValues(cells, column.Column)
	var index data.NameIndex
	var names []string
	var firsts []int32
	integers := map[int64]int32{}
	for i := range cells.size {
		c, next := cells.at(i), int32(len(firsts))
		if c.empty() && cells.t.records {
			fail(source.Errorf(c.Span, "this record has no %s", column.label()))
		} else if c.empty() {
			fail(source.Errorf(c.Span, "this cell is empty, but needs a key of %s", column.label()))
		}
		if values.kind == Name {
			position, seen := index.Find(names, c.Text)
			if !seen {
				position, names = len(names), append(doubled(names), c.Text)
			}
			numbers[i] = int32(position)
		} else if node := values.read(c); node.Kind == data.IntNode || node.Kind == data.BoolNode {
			numbers[i] = numberOf(integers, node.Int, next)
		} else {
			fail(source.Errorf(c.Span, "expected an integer as a key of %s, but found %s", column.label(), quoted(c)))
		}
		if numbers[i] == next {
			firsts = append(firsts, int32(i))
		}
	}
	k.size, k.nodes = len(firsts), make([]data.Node, len(firsts))
	for number, first := range firsts {
		k.nodes[number] = values.node(int(first))
	}
	switch {
	case labelled:
		k.list(numbers, r.labelPositions(k.nodes, column.axis.Size))
	case column.axis.Listed:
		k.list(numbers, countedPositions(k.nodes))
	}
	return k
}

// doubled makes room in a full slice, where append would copy a long one many more times.
func doubled(names []string) []string {
	if len(names) < cap(names) {
		return names
	}
	return slices.Grow(names, len(names))
}

// numberOf returns the number of a key, which is next if it is new.
func numberOf[K comparable](numbers map[K]int32, key K, next int32) int32 {
	number, seen := numbers[key]
	if !seen {
		number, numbers[key] = next, next
	}
	return number
}

// list renumbers the keys by their positions.
func (k *keys) list(numbers, positions []int32) {
	for i, number := range numbers {
		numbers[i] = positions[number]
	}
	nodes := make([]data.Node, len(k.nodes))
	for number, position := range positions {
		nodes[position] = k.nodes[number]
	}
	k.nodes, k.listed = nodes, true
}

// labelPositions returns the position of each label. The first labels of an index set say what they are for all others.
func (r *reader) labelPositions(labels []data.Node, size string) []int32 {
	if r.labels[size] == nil {
		r.labels[size] = map[string]int32{}
		for i, label := range labels {
			r.labels[size][label.Text] = int32(i)
		}
	}
	known, positions := r.labels[size], make([]int32, len(labels))
	shared := 0
	for i, label := range labels {
		position, isKnown := known[label.Text]
		if !isKnown {
			position = int32(i)
		} else {
			shared++
		}
		positions[i] = position
	}
	// Two index sets of one size may have nothing to do with each other.
	if shared != 0 && (shared != len(labels) || shared != len(known)) {
		odd := max(0, slices.IndexFunc(labels, func(label data.Node) bool { _, isKnown := known[label.Text]; return !isKnown }))
		fail(source.Errorf(labels[odd].Span, "these names stand for %s, but only some of them are those that stand for it elsewhere", size))
	}
	return positions
}

// countedPositions returns the position of each of some integers, which must count up from 0 or 1.
func countedPositions(integers []data.Node) []int32 {
	start, positions := int64(1), make([]int32, len(integers))
	if slices.ContainsFunc(integers, func(n data.Node) bool { return n.Int == 0 }) {
		start = 0
	}
	for i, n := range integers {
		if n.Int < start || n.Int >= start+int64(len(integers)) {
			fail(source.Errorf(n.Span, "these %d keys must count up from 0 or from 1 with no gap, but this one is %d", len(integers), n.Int))
		}
		positions[i] = int32(n.Int - start)
	}
	return positions
}

// An implication is what tables say of a constant in passing.
type implication struct {
	at source.Span
	// lists holds the members of a set as each column of keys has them.
	lists [][]data.Node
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
		implied.lists = append(implied.lists, members)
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
			implied.lists = append(implied.lists[:from], withoutRepeats(merged))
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
			node = data.Node{Kind: data.SetNode, Span: implied.at, Parts: &data.Parts{Items: withoutRepeats(slices.Concat(implied.lists...))}}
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
