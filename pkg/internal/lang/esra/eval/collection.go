package eval

import (
	"fmt"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// collectionMisfit says what is wrong with the pairs of a sequence, a permutation or a bag.
func (f *conformance) collectionMisfit(pairs *data.Set) string {
	if f.entry.Collection == model.Bag {
		return f.bagMisfit(pairs)
	}
	for i := range pairs.Len() {
		if pairs.At(i)[0] != i+1 {
			return "its positions do not count up from 1"
		}
	}
	entry := f.entry.Entry()
	if f.sizes != nil && !f.sizes().has(data.Row{pairs.Len()}) {
		return fmt.Sprintf("its length is %d, but the declaration allows %s", pairs.Len(), describe(f.d.Sizes, f.c.in))
	}
	members := f.codomain()
	for pair := range pairs.All {
		if !members.has(pair[1:]) {
			return notIn(pair[1:], entry, f.d.Codomain, f.c.in)
		}
	}
	if f.entry.Collection == model.Permutation {
		if member, count := miscounted(inverse(pairs, 1), entry.Width(), members, exactlyOne); member != nil {
			return fmt.Sprintf("%s occurs %s, but a permutation has it once", data.Inline(member, entry, f.c.in), counted(count, "time"))
		}
	}
	return ""
}

func (f *conformance) bagMisfit(pairs *data.Set) string {
	if fault := f.pairsMisfit(pairs); fault != "" {
		return fault
	}
	var size int64
	for pair := range pairs.All {
		size = saturated(add(size, pair[len(pair)-1]))
	}
	if !f.sizes().has(data.Row{size}) {
		return fmt.Sprintf("its size is %d, but the declaration allows %s", size, describe(f.d.Sizes, f.c.in))
	}
	return ""
}

// sequence reads a list as the pairs of each position and its entry.
func (r *nodeReader) sequence(n *data.Node, pair *model.Type) *data.Set {
	var cells []int64
	for i := range n.Items {
		cells = r.row(append(cells, int64(i+1)), &n.Items[i], pair.Parts[1])
	}
	return data.NewSet(pair.Width(), cells)
}
