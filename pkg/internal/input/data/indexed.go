package data

// MiniZinc and Essence can state an array's index sets. A list keeps them, so that they can be compared with the model's.

import (
	"fmt"
	"math"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// IndexSet returns the set that the file states for the positions of n, or nil. It is a set of integers, a set of names,
// or what only the model can resolve: the name of a set, or a range between two names.
func (n *Node) IndexSet() *Node {
	if n.Kind != ListNode || len(n.Keys) == 0 {
		return nil
	}
	return &n.Keys[0]
}

// Rows returns a list that has an entry for each of the size members of its IndexSet. That is n itself unless it holds
// the cells of several dimensions, whose sizes the data alone does not give. It returns nil if they cannot be divided so.
func (n *Node) Rows(size int64) *Node {
	if len(n.Keys) < 2 {
		return n
	}
	cells := int64(len(n.Items))
	if size == 0 && cells > 0 || size > 0 && cells%size != 0 || size > max(cells, mostEmptyRows) {
		return nil
	}
	rows := make([]Node, size)
	for i := range rows {
		width := len(n.Items) / len(rows)
		rows[i] = Node{Kind: ListNode, Span: n.Span, Parts: &Parts{Keys: n.Keys[1:], Items: n.Items[i*width : (i+1)*width]}}
	}
	return &Node{Kind: ListNode, Span: n.Span, Parts: &Parts{Keys: n.Keys[:1], Items: rows}}
}

// mostEmptyRows bounds the memory of an array that has rows but no cells.
const mostEmptyRows = 1 << 20

// Integers returns the members of a range or a set, if they are all integers.
func (n *Node) Integers() (*Set, bool) {
	members := []Node{*n}
	if n.Kind == SetNode {
		members = n.Items
	} else if n.Kind != RangeNode {
		return nil, false
	}
	runs := make([]Interval, len(members))
	for i, member := range members {
		switch {
		case member.Kind == IntNode:
			runs[i] = Interval{member.Int, member.Int}
		case member.Kind == RangeNode && member.Items[0].Kind == IntNode && member.Items[1].Kind == IntNode:
			runs[i] = Interval{member.Items[0].Int, member.Items[1].Int}
		default:
			return nil, false
		}
	}
	return Intervals(runs), true
}

// members returns the size of a set, if the data gives it.
func (n Node) members() (int64, bool) {
	if set, ok := n.Integers(); ok {
		return set.Len(), true
	}
	// JSON has only lists.
	if n.Kind == SetNode || n.Kind == ListNode && n.JSON {
		return int64(len(n.Items)), true
	}
	return 0, false
}

// SpellSet returns a set as it is written, and its members too if they are integers that the text does not show.
func (n *Node) SpellSet() string {
	text := Abridge(n.Span.Text())
	if set, ok := n.Integers(); ok {
		return set.Explain(text)
	}
	return text
}

// Explain returns the text of a set of integers, followed by its ends if it is a range and the text does not show them.
func (s *Set) Explain(text string) string {
	if len(s.runs) != 1 {
		return text
	}
	if run := fmt.Sprintf("%d..%d", s.runs[0].Lo, s.runs[0].Hi); run != text && "int("+run+")" != text {
		return text + " = " + run
	}
	return text
}

// array works out array1d to array6d.
func (r *resolver) array(call Node, dimensions int) Node {
	if dimensions == 1 && len(call.Items) == 1 {
		return composite(ListNode, call.Span, cellsOf(call.Items[0]))
	}
	cells := cellsOf(call.argument(dimensions, dimensions+1))
	sets := call.Items[:dimensions]
	flat := Node{Kind: ListNode, Span: call.Span, Parts: &Parts{Keys: sets, Items: cells}}
	total, known := int64(1), true
	for i := range sets {
		sets[i] = asIndexSet(sets[i])
		size, ok := sets[i].members()
		if known = known && ok; size > 0 && total > math.MaxInt32/size {
			size, total = 1, math.MaxInt32
		}
		total *= size
	}
	if !known {
		return flat
	}
	if total != int64(len(cells)) {
		fail(call.Span, "the number of values here is %d, but the index sets call for %d", len(cells), total)
	}
	r.nest(&flat)
	return flat
}

// nest divides the cells of a list among its index sets, whose sizes fit them.
func (r *resolver) nest(n *Node) {
	if len(n.Keys) < 2 {
		return
	}
	size, _ := n.Keys[0].members()
	r.afford(max(size-int64(len(n.Items)), 0), n.Span)
	rows := n.Rows(size)
	if rows == nil {
		fail(n.Span, "this array is past the limit of %d empty rows", mostEmptyRows)
	}
	*n = *rows
	for i := range n.Items {
		r.nest(&n.Items[i])
	}
}

// asIndexSet checks that n can be an index set.
func asIndexSet(n Node) Node {
	switch {
	case n.Kind == ListNode && n.JSON:
		return composite(SetNode, n.Span, n.Items)
	case n.Kind == NameNode && n.Text == "bool":
		return setOfRuns([]Interval{{0, 1}}, n.Span)
	case n.Kind != SetNode && n.Kind != RangeNode && n.Kind != NameNode:
		misfit(n, "an index set")
	}
	return n
}

// cellsOf returns the entries of an array of any dimensions, last index fastest.
func cellsOf(array Node) []Node {
	if array.Kind != ListNode {
		misfit(array, "an array")
	}
	if !slices.ContainsFunc(array.Items, func(item Node) bool { return item.Kind == ListNode }) {
		return array.Items
	}
	var cells []Node
	for _, row := range array.Items {
		cells = append(cells, cellsOf(row)...)
	}
	return cells
}

// withIndexSets returns nested lists with an index set for each level. A list that has one of its own keeps it.
func (r *resolver) withIndexSets(array Node, sets []Node) Node {
	if len(sets) == 0 || array.Kind != ListNode || len(array.Keys) > 1 {
		return array
	}
	parts := *array.Parts
	if anyIndex := sets[0].Kind == NameNode && sets[0].Text == "int"; !anyIndex && parts.Keys == nil {
		parts.Keys = []Node{asIndexSet(sets[0])}
		if size, ok := parts.Keys[0].members(); ok && size != int64(len(parts.Items)) {
			panic(source.Abort{Err: source.Errorf(array.Span, "the number of values here is %d, but the index set %s calls for %d",
				len(parts.Items), sets[0].SpellSet(), size)})
		}
	}
	if len(sets) > 1 {
		parts.Items = slices.Clone(parts.Items)
		for i, row := range parts.Items {
			parts.Items[i] = r.withIndexSets(row, sets[1:])
		}
	}
	array.Parts = &parts
	return array
}
