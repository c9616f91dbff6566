package data

import (
	"hash/maphash"
	"math/bits"
)

// A NameIndex finds the position of a name in a list of different ones. It is a hash table of positions with linear
// probing, which for a million names takes a sixth of the memory of a map. The zero NameIndex is ready for use.
type NameIndex struct {
	seed maphash.Seed
	// slots holds positions from 1, and 0 where it is free. The first indexed names are in it.
	slots   []int32
	indexed int
	// next follows the position that was last found. Data mostly has its keys in the order of their set.
	next int
}

// Find returns the position of name in names, and whether it is there. Names may grow between calls.
func (x *NameIndex) Find(names []string, name string) (int, bool) {
	if x.next < len(names) && names[x.next] == name {
		x.next++
		return x.next - 1, true
	}
	if 2*len(names) >= len(x.slots) {
		x.seed, x.slots, x.indexed = maphash.MakeSeed(), make([]int32, 2<<bits.Len(uint(cap(names)))), 0
	}
	for ; x.indexed < len(names); x.indexed++ {
		*x.slotOf(names, names[x.indexed]) = int32(x.indexed + 1)
	}
	slot := int(*x.slotOf(names, name))
	if slot == 0 {
		return 0, false
	}
	x.next = slot
	return slot - 1, true
}

// slotOf returns the slot that holds name, or else the one that it would take.
func (x *NameIndex) slotOf(names []string, name string) *int32 {
	mask := uint64(len(x.slots) - 1)
	at := maphash.String(x.seed, name) & mask
	for x.slots[at] != 0 && names[x.slots[at]-1] != name {
		at = (at + 1) & mask
	}
	return &x.slots[at]
}
