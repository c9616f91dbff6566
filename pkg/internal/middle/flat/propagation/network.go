package propagation

import (
	"cmp"
	"slices"
	"sort"

	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// A network says which nodes of a model to look at again when one changes.
type network struct {
	m    *flat.Model
	live []bool
	// moderate marks the sums and comparisons whose bounds can be added up with no check for overflow.
	moderate []bool
	// The parents of node r, other than its tests, are parents[starts[r]:starts[r+1]].
	starts  []int32
	parents []flat.Ref
	tests   map[flat.Ref]*tests

	// The members of all the other global constraints are numbered in a row, each one's from its firstMember.
	firstMember map[flat.Ref]int
	members     int
	resources   map[flat.Ref]flat.Resource
	// The cost is these terms plus the offset.
	cost       []flat.Term
	costOffset int64
}

// tests holds the comparisons of one integer with constants, in the order of the constants. An integer may
// have thousands, of which a change of its bounds settles only a few.
type tests struct{ atMost, equal []test }

type test struct {
	constant int64
	lit      flat.Lit
}

func newNetwork(m *flat.Model) *network {
	n := &network{m: m, live: m.LiveOrImplied(), moderate: make([]bool, m.End()), starts: make([]int32, m.End()+1), tests: map[flat.Ref]*tests{}}
	n.resources, n.firstMember = map[flat.Ref]flat.Resource{}, map[flat.Ref]int{}
	n.cost, n.costOffset, n.live[flat.CostNode] = costOf(m, n.live)
	for _, t := range n.cost {
		n.starts[t.Node]++
	}
	var others []flat.Ref
	for r := flat.True + 1; r < m.End(); r++ {
		if !n.live[r] || m.Op(r).IsVariable() {
			continue
		}
		n.moderate[r] = m.Op(r).HasTerms() && m.Moderate(r)
		if m.Name(r) == flat.Cumulative {
			n.resources[r] = m.Resource(r)
		} else if m.Op(r) == flat.Global {
			n.firstMember[r], n.members = n.members, n.members+len(m.Args(r))
		}
		if !n.addTest(r) {
			others = append(others, r)
			m.Operands(r, func(operand flat.Ref) { n.starts[operand]++ })
		}
	}
	for r := range m.End() {
		n.starts[r+1] += n.starts[r]
	}
	n.parents = make([]flat.Ref, n.starts[m.End()])
	for _, t := range n.cost {
		n.starts[t.Node]--
		n.parents[n.starts[t.Node]] = flat.CostNode
	}
	for _, r := range slices.Backward(others) {
		m.Operands(r, func(operand flat.Ref) {
			n.starts[operand]--
			n.parents[n.starts[operand]] = r
		})
	}
	byConstant := func(p, q test) int { return cmp.Compare(p.constant, q.constant) }
	for _, t := range n.tests {
		slices.SortFunc(t.atMost, byConstant)
		slices.SortFunc(t.equal, byConstant)
	}
	return n
}

func (n *network) addTest(r flat.Ref) bool {
	tested, ok := n.m.Tested(r)
	if !ok {
		return false
	}
	t := n.tests[tested]
	if t == nil {
		t = &tests{}
		n.tests[tested] = t
	}
	if n.m.Op(r) == flat.AtMost {
		t.atMost = append(t.atMost, test{n.m.Limits(r).Hi, r})
	} else {
		t.equal = append(t.equal, test{n.m.Limits(r).Hi, r})
	}
	return true
}

func (n *network) parentsOf(r flat.Ref) []flat.Ref { return n.parents[n.starts[r]:n.starts[r+1]] }

// between returns the tests whose constants lie within limits.
func between(all []test, limits arith.Interval) []test {
	from := sort.Search(len(all), func(i int) bool { return all[i].constant >= limits.Lo })
	to := from
	for to < len(all) && all[to].constant <= limits.Hi {
		to++
	}
	return all[from:to]
}

// settleTests decides the tests of an integer that a change of its bounds has settled.
func (s *Store) settleTests(r flat.Ref, before, after arith.Interval) {
	t := s.tests[r]
	if t == nil {
		return
	}
	if after.Lo > before.Lo {
		lost := arith.Interval{Lo: before.Lo, Hi: after.Lo - 1}
		s.assignAll(between(t.atMost, lost), false)
		s.assignAll(between(t.equal, lost), false)
	}
	if after.Hi < before.Hi {
		s.assignAll(between(t.atMost, arith.Interval{Lo: after.Hi, Hi: before.Hi}), true)
		s.assignAll(between(t.equal, arith.Interval{Lo: after.Hi + 1, Hi: before.Hi}), false)
	}
	if after.Fixed() {
		s.assignAll(between(t.equal, after), true)
	}
}

func (s *Store) refuteValues(r flat.Ref, values arith.Interval) {
	if t := s.tests[r]; t != nil {
		s.assignAll(between(t.equal, values), false)
	}
}

func (s *Store) assignAll(settled []test, truth bool) {
	s.Steps -= int64(len(settled))
	for _, t := range settled {
		s.Assign(t.lit.Signed(truth))
	}
}
