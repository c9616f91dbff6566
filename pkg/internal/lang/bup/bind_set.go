package bup

import (
	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/check"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/syntax"
)

// An enum has the names of its members, and the number of each name.
type enum struct {
	names   []string
	numbers map[string]int64
}

func (e *enum) add(name string) {
	e.numbers[name] = int64(len(e.names))
	e.names = append(e.names, name)
}

// enum gives an enum its members, and returns the list of their numbers.
func (b *binder) enum(field *check.Symbol, node *data.Node, holder source.Span) array {
	members := &enum{numbers: map[string]int64{}}
	if node != nil {
		node = node.AsNames()
	}
	switch {
	case field.Members != nil:
		for _, name := range field.Members {
			members.add(name.Text)
		}
	case node == nil:
		b.missing(holder)
	case node.Kind != data.ListNode && node.Kind != data.SetNode:
		b.wrongType(node, "a list of names")
	default:
		for _, item := range node.Items {
			if item.Kind != data.NameNode {
				b.fail(item.Span, "a member of %s must be a name, but the data has %s", b.here(), syntax.Brief(item.Span))
			}
			if _, repeated := members.numbers[item.Text]; repeated {
				b.fail(item.Span, "%s lists %s twice", b.here(), syntax.Brief(item.Span))
			}
			members.add(item.Text)
		}
	}
	b.enums[field] = members
	return array{extent: extent{int64(len(members.names)), 1}}
}

// memberOf returns the number of the member that a datum names.
func (b *binder) memberOf(declared *check.Symbol, node *data.Node) int64 {
	members := b.enums[declared]
	if members == nil {
		panic(source.Abort{Err: errUnbound})
	}
	if node.Kind != data.NameNode {
		b.wrongType(node, "the name of a member of "+declared.Name.Text)
	}
	number, known := members.numbers[node.Text]
	if !known {
		fault := source.Errorf(node.Span, "%s is not a member of %s", syntax.Brief(node.Span), declared.Name.Text)
		fault.Suggest(node.Text, members.names)
		panic(source.Abort{Err: fault})
	}
	return number
}

// inOrderOf turns data that is keyed by the members of an enum into a list.
func (b *binder) inOrderOf(declared *check.Symbol, node *data.Node) *data.Node {
	items := make([]data.Node, len(b.enums[declared].names))
	for i := range node.Keys {
		key := &node.Keys[i]
		item := &items[b.memberOf(declared, key)]
		if item.Kind != 0 {
			b.fail(key.Span, "%s has two values for %s", b.here(), syntax.Brief(key.Span))
		}
		*item = node.Items[i]
	}
	for number, item := range items {
		if item.Kind == 0 {
			b.fail(node.Span, "%s has no value for %q", b.here(), b.enums[declared].names[number])
		}
	}
	return &data.Node{Kind: data.ListNode, Span: node.Span, Parts: &data.Parts{Items: items}}
}

// sets binds a set, or an array of them.
func (b *binder) sets(field *check.Symbol, node *data.Node, holder source.Span) array {
	var extents []extent
	cells := int64(1)
	if len(field.Sizes) > 0 {
		var shape array
		shape, cells = b.shape(field)
		extents = append([]extent{shape.extent}, shape.inner...)
	}
	if node == nil && cells > 0 {
		b.missing(holder)
	}
	var all []array
	b.members(field, extents, node, func(member *data.Node) { all = append(all, b.set(member)) })
	return nested(all, extents)
}

// nested arranges some arrays, last index fastest, as the innermost members of one with the given extents.
func nested(all []array, extents []extent) array {
	if len(extents) == 0 {
		return all[0]
	}
	return mapRows(extents[0].size, func(i int64) array { return nested(all[i*extents[0].stride:], extents[1:]) })
}

func (b *binder) set(node *data.Node) array {
	number := func(item *data.Node) int64 {
		if b.tick(); item.Kind != data.IntNode {
			b.fail(item.Span, "a member of %s must be a whole number of at most 64 bits, but the data has %s", b.here(), syntax.Brief(item.Span))
		}
		return item.Int
	}
	if node.Kind == data.RangeNode {
		first, last := number(&node.Items[0]), number(&node.Items[1])
		if last < first {
			return ofCells(nil)
		}
		if last-first+1 <= 0 {
			b.fail(node.Span, "overflow: the size of the range %d..%d does not fit in 64 bits", first, last)
		}
		return array{offset: first, extent: extent{last - first + 1, 1}}
	}
	if node.Kind != data.ListNode && node.Kind != data.SetNode {
		b.wrongType(node, "a set or a list of whole numbers")
	}
	members := make([]int64, 0, len(node.Items))
	for i := range node.Items {
		item := &node.Items[i]
		if item.Kind != data.RangeNode {
			members = append(members, number(item))
			continue
		}
		run := data.Range(number(&item.Items[0]), number(&item.Items[1]))
		if run.Len() > int64(b.longest-len(members)) {
			b.fail(item.Span, "%s is past the size limit of %d members", b.here(), b.longest)
		}
		for row := range run.All {
			members = append(members, row[0])
		}
	}
	return setOf(members)
}
