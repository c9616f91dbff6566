package bup

import (
	"fmt"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/check"
)

// byPosition turns one dimension of an array's data, which may have keys or state its index set, into a plain list.
// An array has only a size, so integer indices may count from 0, as in BUP, or from 1, as in MiniZinc and Essence.
func (b *binder) byPosition(declared *check.Expr, size int64, node *data.Node) *data.Node {
	var indices *check.Symbol
	if declared.Op == check.Size && declared.Args[0].Op == check.Name && declared.Args[0].Symbol.IsEnum() {
		indices = declared.Args[0].Symbol
	}
	node = node.AsObject()
	if node.IndexSet() != nil {
		node = b.stated(indices, size, node)
	}
	switch {
	case node.Kind != data.KeyedNode:
		return node
	case indices != nil:
		return b.inOrderOf(indices, node)
	}
	return b.inOrderOfIntegers(size, node)
}

// stated checks the index set that a file states for a list, whose size is that of the enum indices if that is not nil.
func (b *binder) stated(indices *check.Symbol, size int64, node *data.Node) *data.Node {
	index, rows := node.IndexSet(), node.Rows(size)
	integers, areIntegers := index.Integers()
	same, wanted := false, fmt.Sprintf("0..%d, which other tools write 1..%d", size-1, size)
	switch {
	case areIntegers:
		same = integers.Equal(data.Range(0, size-1)) || integers.Equal(data.Range(1, size))
	case indices == nil:
		// Only the order of the names can matter.
		same = index.Kind == data.SetNode && int64(len(index.Items)) == size
	case index.Kind == data.NameNode:
		same = index.Text == indices.Name.Text
	case index.Kind == data.RangeNode:
		same = b.memberOf(indices, &index.Items[0]) == 0 && b.memberOf(indices, &index.Items[1]) == size-1
	case rows != nil && len(index.Items) == len(rows.Items):
		return &data.Node{Kind: data.KeyedNode, Span: node.Span, Parts: &data.Parts{Keys: index.Items, Items: rows.Items}}
	}
	if indices != nil {
		wanted = indices.Name.Text
	}
	if !same {
		b.fail(index.Span, "the index set of %s here is %s, but in the model it is %s", b.here(), index.SpellSet(), wanted)
	}
	if rows == nil {
		b.fail(node.Span, "the %d values of %s cannot be shared evenly among %d rows", len(node.Items), b.here(), size)
	}
	return rows
}

// inOrderOfIntegers turns data whose keys are integers into a list. It leaves any other as it is.
func (b *binder) inOrderOfIntegers(size int64, node *data.Node) *data.Node {
	if slices.ContainsFunc(node.Keys, func(key data.Node) bool { return key.Kind != data.IntNode }) {
		return node
	}
	first := int64(1)
	if slices.ContainsFunc(node.Keys, func(key data.Node) bool { return key.Int == 0 }) {
		first = 0
	}
	fault := func(at source.Span) {
		b.fail(at, "the keys of %s must be 0..%d, or 1..%d, each once", b.here(), size-1, size)
	}
	if int64(len(node.Keys)) != size {
		fault(node.Span)
	}
	items := make([]data.Node, size)
	for i, key := range node.Keys {
		if key.Int < first || key.Int-first >= size || items[key.Int-first].Kind != 0 {
			fault(key.Span)
		}
		items[key.Int-first] = node.Items[i]
	}
	return &data.Node{Kind: data.ListNode, Span: node.Span, Parts: &data.Parts{Items: items}}
}
