package flat

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/arith"
)

// A key is all that tells one node from another.
type key struct {
	op     Op
	name   Name
	args   []Ref
	terms  []Term
	limits arith.Interval
}

func (m *Model) keyOf(r Ref) key {
	n := &m.nodes[r]
	k := key{op: n.op, name: n.name, args: m.Args(r), terms: m.Terms(r)}
	if n.op == AtMost || n.op == Within {
		k.limits = m.limits[n.info]
	}
	return k
}

func mix(hash, word uint64) uint64 {
	const goldenRatio = 0x9e3779b97f4a7c15
	hash = (hash + word) * goldenRatio
	return hash ^ hash>>29
}

func (k *key) hash() uint64 {
	hash := mix(uint64(k.op), uint64(k.limits.Hi))
	for _, arg := range k.args {
		hash = mix(hash, uint64(arg))
	}
	for _, t := range k.terms {
		hash = mix(hash, uint64(t.Node)+uint64(t.Coef)<<32+uint64(t.Coef)>>32)
	}
	return hash
}

func (m *Model) matches(r Ref, k *key) bool {
	n := &m.nodes[r]
	switch {
	case n.op != k.op || n.name != k.name:
		return false
	case !n.op.HasTerms():
		return slices.Equal(m.args[n.from:n.to], k.args)
	}
	return slices.Equal(m.terms[n.from:n.to], k.terms) && (n.op == Sum || m.limits[n.info] == k.limits)
}

// slot returns where the table has the node with a key, or would have it.
func (m *Model) slot(k *key) *Ref {
	mask := uint64(len(m.slots) - 1)
	for at := k.hash(); ; at++ {
		if slot := &m.slots[at&mask]; *slot == 0 || m.matches(*slot, k) {
			return slot
		}
	}
}

// reserve makes room in the table for so many nodes, which then fill at most half of it.
func (m *Model) reserve(nodes int) {
	size := 256
	for size <= 2*nodes {
		size *= 2
	}
	m.slots = make([]Ref, size)
	for r := True + 1; r < m.End(); r++ {
		if !m.nodes[r].op.IsVariable() {
			k := m.keyOf(r)
			*m.slot(&k) = r
		}
	}
}

// intern returns the one node with a key, and whether it is new. It does not keep the key's slices.
func (m *Model) intern(k key) (r Ref, fresh bool) {
	if 2*m.interned >= len(m.slots) {
		m.reserve(2 * m.interned)
	}
	slot := m.slot(&k)
	if *slot != 0 {
		return *slot, false
	}
	n := node{op: k.op, name: k.name}
	if k.op.HasTerms() {
		n.from, n.to = int32(len(m.terms)), int32(len(m.terms)+len(k.terms))
		m.terms = appendDoubling(m.terms, k.terms...)
	} else {
		n.from, n.to = int32(len(m.args)), int32(len(m.args)+len(k.args))
		m.args = appendDoubling(m.args, k.args...)
	}
	if k.op == AtMost || k.op == Within {
		n.info, m.limits = int32(len(m.limits)), appendDoubling(m.limits, k.limits)
	}
	m.interned++
	*slot = m.push(n)
	return *slot, true
}

// internLit is intern for a Boolean node.
func (m *Model) internLit(k key) Lit {
	r, _ := m.intern(k)
	return m.Known(r)
}

// appendDoubling is append that leaves less garbage behind a large arena, which append grows by a quarter.
func appendDoubling[T any](arena []T, items ...T) []T {
	if len(arena)+len(items) > cap(arena) {
		arena = slices.Grow(arena, len(arena)+len(items))
	}
	return append(arena, items...)
}
