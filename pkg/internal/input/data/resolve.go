package data

// The values in MiniZinc's and Essence's files may be formulas over other entries, which can stand later in the file,
// in another file or after -D. So they are worked out once all the data is read.

import (
	"cmp"
	"errors"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/parse"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// The kinds of node that do not outlast resolve.
const (
	referenceNode NodeKind = 128 + iota // Text: another entry, or else a name
	operatorNode                        // Int is the operator
	formulaNode                         // Items: operands and operators as written
	callNode                            // Text is the function, and Keys and Items its arguments
	groupNode                           // Items: what stands in round brackets
	pairNode                            // Items: a key and its value
	shapeNode                           // Items: index sets, and then the array that has them
)

// mostComputed bounds the values that formulas may copy or list. Each line of a file could otherwise double them.
const mostComputed = 30_000_000

type resolver struct {
	entries Entries
	byName  map[string]*Entry
	// members holds the names that are those of an enum's members, although an entry has them too.
	members map[string]bool
	// pending holds the entries being resolved, each of which needs the next.
	pending []*Entry
	failed  map[*Entry]bool
	// sizes holds the number of values in each entry that another has used.
	sizes    map[*Entry]int64
	computed int64
}

// errReported gives up an entry that needs one whose error is known.
var errReported = errors.New("reported")

// resolve works out the values of entries, and returns those for which that succeeds.
func resolve(entries Entries, list *source.List) Entries {
	if !slices.ContainsFunc(entries, func(entry Entry) bool { return entry.unresolved }) {
		return entries
	}
	r := &resolver{
		entries: entries, byName: map[string]*Entry{}, members: map[string]bool{}, failed: map[*Entry]bool{}, sizes: map[*Entry]int64{},
	}
	for i := range entries {
		// A table has no value until the model says what its shape is.
		if entries[i].Sheet == nil {
			r.byName[entries[i].Name] = &entries[i]
		}
	}
	for _, entry := range entries {
		r.findMembers(entry.Node)
	}
	for i := range entries {
		if err := r.try(&entries[i]); !errors.Is(err, errReported) {
			list.Add(err)
		}
	}
	return slices.DeleteFunc(entries, func(entry Entry) bool { return entry.unresolved })
}

// findMembers sees that {n, s, e, w} is an enum even if the data sets n, for it sets no s.
func (r *resolver) findMembers(set Node) {
	isEntry := func(item Node) bool { return item.Kind == referenceNode && r.byName[item.Text] != nil }
	if set.Kind != SetNode || !slices.ContainsFunc(set.Items, func(item Node) bool { return item.Kind == referenceNode && !isEntry(item) }) ||
		slices.ContainsFunc(set.Items, func(item Node) bool { return item.Kind != referenceNode }) {
		return
	}
	for _, item := range set.Items {
		if isEntry(item) {
			r.members[item.Text] = true
		}
	}
}

func (r *resolver) try(entry *Entry) (err error) {
	defer func() {
		for _, unfinished := range r.pending {
			r.failed[unfinished] = true
		}
		r.pending = nil
	}()
	defer source.Catch(&err)
	r.entry(entry, entry.Span)
	return nil
}

// entry resolves an entry, which is needed at a place.
func (r *resolver) entry(entry *Entry, at source.Span) {
	switch {
	case !entry.unresolved:
		return
	case r.failed[entry]:
		panic(source.Abort{Err: errReported})
	case slices.Contains(r.pending, entry):
		fail(at, "the value of %s depends on itself", Spell(entry.Name))
	case len(r.pending) == parse.MaxNesting:
		panic(source.Abort{Err: parse.TooDeep(at)})
	}
	r.pending = append(r.pending, entry)
	r.value(&entry.Node)
	r.pending, entry.unresolved = r.pending[:len(r.pending)-1], false
}

// value replaces n with what it stands for. It leaves a node that is resolved as it is, for rows may share their keys.
func (r *resolver) value(n *Node) {
	if n.Parts == nil || n.Kind == NameNode || n.Kind == OtherNode {
		return
	}
	for _, part := range [][]Node{n.Keys, n.Items} {
		for i := range part {
			r.value(&part[i])
		}
	}
	switch n.Kind {
	case referenceNode:
		*n = r.reference(*n)
	case formulaNode:
		*n = r.formula(*n)
	case callNode:
		*n = r.call(*n)
	case shapeNode:
		*n = r.withIndexSets(n.Items[len(n.Items)-1], n.Items[:len(n.Items)-1])
	case groupNode:
		if n.Kind = TupleNode; len(n.Items) == 1 {
			*n = n.Items[0].placed(n.Span)
		}
	case SetNode:
		sortMembers(n)
	}
}

func (r *resolver) reference(n Node) Node {
	entry := r.byName[n.Text]
	if entry == nil || r.members[n.Text] {
		n.Kind = NameNode
		return n
	}
	r.entry(entry, n.Span)
	if r.sizes[entry] == 0 {
		r.sizes[entry] = entry.Node.size()
	}
	r.afford(r.sizes[entry], n.Span)
	if entry.Node.Kind == BoolNode {
		return integer(n.Span, entry.Node.Int)
	}
	return entry.Node.placed(n.Span)
}

// placed returns n as the value of the text at a place. A fraction keeps its own, which holds its digits.
func (n Node) placed(at source.Span) Node {
	if n.Kind != OtherNode {
		n.Span = at
	}
	return n
}

func (n *Node) size() int64 {
	size := int64(1)
	if n.Parts != nil {
		for i := range n.Items {
			size += n.Items[i].size()
		}
	}
	return size
}

func (r *resolver) afford(values int64, at source.Span) {
	if values > mostComputed-r.computed {
		fail(at, "this is past the limit of 30 million values that the data may compute")
	}
	r.computed += values
}

// sortMembers puts a set of integers in ascending order. The other tools keep no other, so in their files that is the
// order of an array over the set.
func sortMembers(set *Node) {
	least := func(n Node) int64 {
		if n.Kind == RangeNode {
			return n.Items[0].Int
		}
		return n.Int
	}
	ascending := func(a, b Node) int { return cmp.Compare(least(a), least(b)) }
	if !slices.IsSortedFunc(set.Items, ascending) {
		// The members may be another entry's too.
		set.Parts = &Parts{Items: slices.SortedFunc(slices.Values(set.Items), ascending)}
	}
}
