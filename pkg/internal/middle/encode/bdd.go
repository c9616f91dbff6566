package encode

import (
	"math"
	"slices"
	"sort"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// A diagram is a reduced decision diagram with a level for each group.
type diagram struct {
	*encoder
	groups []Group
	rest   []int64  // what the groups from each level on can weigh
	levels [][]node // in ascending order
}

// A node's literal implies that the groups from its level on weigh at most a bound. The bounds from lo
// to hi all say the same.
type node struct {
	lo, hi int64
	lit    Lit
}

// bdd writes a variable for each node of the diagram and a clause for each edge.
func (e *encoder) bdd(p sum) {
	n := len(p.groups)
	d := diagram{encoder: e, groups: p.groups, rest: make([]int64, n+1), levels: make([][]node, n)}
	for i := n - 1; i >= 0; i-- {
		d.rest[i] = d.rest[i+1] + p.groups[i].most()
	}
	d.node(0, p.bound)
}

func (d *diagram) node(level int, bound int64) node {
	switch {
	case bound < 0:
		return node{math.MinInt64 / 2, -1, dimacs.False}
	case bound >= d.rest[level]:
		return node{d.rest[level], math.MaxInt64 / 2, dimacs.True}
	}
	known := d.levels[level]
	at := sort.Search(len(known), func(i int) bool { return known[i].hi >= bound })
	if at < len(known) && known[at].lo <= bound {
		return known[at]
	}
	n := d.branch(level, bound)
	d.levels[level] = slices.Insert(known, at, n)
	return n
}

// An edge leads to child when a literal is true.
type edge struct{ when, child Lit }

func (d *diagram) branch(level int, bound int64) node {
	g := d.groups[level]
	n := d.node(level+1, bound)
	var few [4]edge
	edges := few[:0]
	if n.lit != dimacs.True {
		edges = append(edges, edge{dimacs.True, n.lit})
	}
	covered := n.lit
	for _, t := range g.Terms {
		child := d.node(level+1, bound-t.Weight)
		n.lo, n.hi = max(n.lo, child.lo+t.Weight), min(n.hi, child.hi+t.Weight)
		if child.lit != covered {
			edges = append(edges, edge{t.Lit, child.lit})
		}
		if g.Chain {
			if covered = child.lit; covered == dimacs.False {
				break
			}
		}
	}
	switch {
	case level == 0:
		n.lit = d.guard
	case len(edges) == 1 && edges[0].when == dimacs.True:
		return n
	case len(edges) == 1 && edges[0].child == dimacs.False:
		n.lit = -edges[0].when
		return n
	default:
		n.lit = d.NewVar()
	}
	for _, edge := range edges {
		d.add(-n.lit, -edge.when, edge.child)
	}
	return n
}
