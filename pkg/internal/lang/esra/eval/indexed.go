package eval

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// stated compares the index set that a file states for the list n with the model's. It returns a list with an entry for
// each member, and the axis with the order in which the file has them.
func (r *nodeReader) stated(n *data.Node, along axis) (*data.Node, axis) {
	index := n.IndexSet()
	written, same := r.orderOf(index, along)
	if !same {
		abort(r.errorAt(index.Span, "the index set here is %s, but in the model it is %s", index.SpellSet(), along.spell()))
	}
	rows := n.Rows(along.members.Len())
	if rows == nil {
		abort(r.errorAt(n.Span, "%s cannot be shared evenly among the %s of %s",
			counted(int64(len(n.Items)), "value"), counted(along.members.Len(), "member"), quoted(along.expr)))
	}
	along.written = written
	return rows, along
}

// orderOf reports whether index is the set of an axis, and returns its members in the order that it gives them,
// or nil if that is ascending.
func (r *nodeReader) orderOf(index *data.Node, along axis) (written []int64, same bool) {
	elem := along.expr.Type.Elem
	if integers, ok := index.Integers(); ok {
		if elem.Kind == model.Int {
			return nil, integers.Equal(along.members)
		}
		// MiniZinc counts an enum's members from 1.
		return along.written, integers.Equal(data.Range(1, along.members.Len()))
	}
	if index.Kind == data.NameNode {
		return r.orderOfConstant(index.Text, along)
	}
	if elem.Kind != model.Name {
		return nil, false
	}
	for _, name := range index.Items {
		if name.Kind != data.NameNode {
			return nil, false
		}
		position, known := r.c.in.Position(elem.Enum, name.Text)
		if !known {
			return nil, false
		}
		written = append(written, position)
	}
	if index.Kind == data.RangeNode {
		return along.written, slices.Equal(written, along.ends())
	}
	return written, int64(len(written)) == along.members.Len() && data.NewSet(1, written).Equal(along.members)
}

// orderOfConstant is orderOf for an index set that has a name, but no value in the data.
func (r *nodeReader) orderOfConstant(name string, along axis) (written []int64, same bool) {
	elem := along.expr.Type.Elem
	for d, value := range r.c.in.Values {
		if members, ok := value.(*data.Set); ok && d.Name == name && d.Type.Elem.Kind == elem.Kind && d.Type.Elem.Enum == elem.Enum {
			if elem.Kind != model.Int {
				written = r.c.in.Written[d]
			}
			return written, members.Equal(along.members)
		}
	}
	return nil, false
}

// spell returns the set of an axis as it is written, and its members too if they are a range that the text does not show.
func (along axis) spell() string {
	if along.expr.Type.Elem.Kind != model.Int {
		return quoted(along.expr)
	}
	return along.members.Explain(quoted(along.expr))
}

// ends returns the first member of an axis of names and the last, as they were written.
func (along axis) ends() []int64 {
	switch size := along.members.Len(); {
	case size == 0:
		return nil
	case along.written != nil:
		return []int64{along.written[0], along.written[size-1]}
	default:
		return []int64{along.members.Int(0), along.members.Int(size - 1)}
	}
}

// wantsCounts reports whether a multiset stands for how often each member of an axis occurs, and not for a list:
// in a bag, and where it has names but the entries are integers.
func (r *nodeReader) wantsCounts(n *data.Node, along axis) bool {
	entry := r.d.Type
	for entry.Kind == model.Array || entry.Kind == model.Set && entry.Collection != model.Bag {
		entry = entry.Elem
	}
	if entry.Kind == model.Tuple && r.d.Shape == model.Mapping {
		entry = entry.Parts[1]
	}
	return entry.Collection == model.Bag ||
		entry.Kind == model.Int && along.expr.Type.Elem.Kind == model.Name && (len(n.Items) == 0 || n.Items[0].Kind == data.NameNode)
}

// counts returns how often each member of an axis occurs in a multiset, in ascending order of the members.
func (r *nodeReader) counts(n *data.Node, along axis) *data.Node {
	if along.members.Len() > maxListed {
		abort(r.errorAt(n.Span, "%s is past the limit of %d members", quoted(along.expr), maxListed))
	}
	counts := slices.Repeat([]data.Node{{Kind: data.IntNode, Span: n.Span}}, int(along.members.Len()))
	for i := range n.Items {
		member := r.row(nil, &n.Items[i], along.expr.Type.Elem)
		position, ok := along.members.Find(member)
		if !ok {
			abort(r.errorAt(n.Items[i].Span, "%s", notIn(member, along.expr.Type.Elem, along.expr, r.c.in)))
		}
		counts[position].Int++
	}
	return &data.Node{Kind: data.ListNode, Span: n.Span, Parts: &data.Parts{Items: counts}}
}
