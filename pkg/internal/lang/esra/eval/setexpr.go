package eval

import (
	"fmt"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// maxListed is how many members a computed set may have, apart from ranges and products.
const maxListed = 30_000_000

// A setFunc returns a set, and whether it is defined.
type setFunc func() (set, bool)

func (c *compiler) set(e *model.Expr) setFunc {
	switch {
	case e.Op == model.OpRef && c.in.Unlisted[e.Decl]:
		return c.set(e.Decl.Value)
	case e.Op == model.OpRef:
		slot := c.slot(e.Decl)
		return func() (set, bool) { return set{listed: (*slot).(*data.Set)}, true }
	case e.Op == model.OpShared:
		return c.sharedSet(e)
	case e.Op == model.OpIndex:
		slot, position := c.slot(e.Args[0].Decl), c.position(e)
		return func() (set, bool) {
			array := (*slot).(*data.Array)
			if i, ok := position(array); ok {
				return set{listed: array.Sets[i]}, true
			}
			return set{}, false
		}
	case c.closed[e] != nil:
		if e.Varies {
			c.use(c.solution)
		}
		return c.closed[e]
	}
	mark := c.uses
	computed := c.computed(e)
	at := c.innermost(mark)
	computed = remembered(at, computed)
	if at.depth <= c.solution.depth {
		c.closed[e] = computed
	}
	return computed
}

func (c *compiler) computed(e *model.Expr) setFunc {
	switch e.Op {
	case model.OpRange:
		ends := c.ends(e)
		return func() (set, bool) {
			run, ok := ends()
			return set{listed: data.Range(run.Lo, run.Hi)}, ok
		}
	case model.OpSet:
		return c.gathered(e, func(g *gathering) loopFunc {
			return inTurn(compileAll(e.Args, func(arg *model.Expr) loopFunc { return c.addMember(g, arg) }))
		})
	case model.OpUnion:
		return c.gathered(e, func(g *gathering) loopFunc {
			return inTurn(compileAll(e.Args, func(arg *model.Expr) loopFunc { return c.addSet(g, arg) }))
		})
	case model.OpComprehension:
		return c.gathered(e, func(g *gathering) loopFunc {
			return c.over(e, func() loopFunc { return c.addMember(g, e.Args[0]) })
		})
	case model.OpListOver:
		return c.gathered(e, func(g *gathering) loopFunc {
			return c.over(e, func() loopFunc { return c.addEntry(g, e.Args[0]) })
		})
	case model.OpUnionOver:
		return c.gathered(e, func(g *gathering) loopFunc {
			return c.over(e, func() loopFunc { return c.addSet(g, e.Args[0]) })
		})
	case model.OpInter, model.OpDiff, model.OpProduct:
		return c.foldSets(e)
	case model.OpClosure:
		pairs := c.set(e.Args[0])
		return func() (set, bool) {
			if s, ok := pairs(); ok {
				return set{listed: c.closure(c.list(s, e), e)}, true
			}
			return set{}, false
		}
	}
	panic(fmt.Sprintf("operator %d is not a set", e.Op))
}

func (c *compiler) ends(e *model.Expr) func() (data.Interval, bool) {
	low, high := c.term(e.Args[0]), c.term(e.Args[1])
	return func() (run data.Interval, ok bool) {
		if run.Lo, ok = low(); ok {
			run.Hi, ok = high()
		}
		return run, ok
	}
}

func inTurn(steps []loopFunc) loopFunc {
	return func() outcome {
		for _, step := range steps {
			if result := step(); result != finished {
				return result
			}
		}
		return finished
	}
}

// A gathering collects the members of the set that an expression gives: runs if it has one column, and
// otherwise rows.
type gathering struct {
	of    *model.Expr
	width int
	runs  []data.Interval
	cells []int64
}

func (g *gathering) add(row data.Row) {
	if last := len(g.runs) - 1; g.width > 1 {
		g.cells = append(g.cells, row...)
	} else if last >= 0 && row[0] > g.runs[last].Hi && row[0]-1 == g.runs[last].Hi {
		g.runs[last].Hi++
	} else {
		g.runs = append(g.runs, point(row[0]))
	}
	if len(g.runs) > maxListed || len(g.cells) > maxListed*g.width {
		tooLarge(g.of)
	}
}

func (g *gathering) take() *data.Set {
	if g.width > 1 {
		return data.NewSet(g.width, g.cells)
	}
	return data.Intervals(slices.Clone(g.runs))
}

func tooLarge(e *model.Expr) {
	abort(source.Errorf(e.Span, "%s is past the limit of %d members for a computed set", quoted(e), maxListed))
}

func (c *compiler) gathered(e *model.Expr, filler func(*gathering) loopFunc) setFunc {
	g := &gathering{of: e, width: 1}
	if e.Type.Elem != nil {
		g.width = e.Type.Elem.Width()
	}
	fill := filler(g)
	return func() (set, bool) {
		g.runs, g.cells = g.runs[:0], g.cells[:0]
		if fill() == undefined {
			return set{}, false
		}
		return set{listed: g.take()}, true
	}
}

func (c *compiler) addMember(g *gathering, e *model.Expr) loopFunc {
	fill, row := c.row(e), make(data.Row, g.width)
	return func() outcome {
		if !fill(row) {
			return undefined
		}
		g.add(row)
		return finished
	}
}

// addEntry adds to a list the pair of its next position and e.
func (c *compiler) addEntry(g *gathering, e *model.Expr) loopFunc {
	fill, pair := c.row(e), make(data.Row, g.width)
	return func() outcome {
		if !fill(pair[1:]) {
			return undefined
		}
		pair[0] = int64(len(g.cells)/g.width) + 1
		g.add(pair)
		return finished
	}
}

func (c *compiler) addSet(g *gathering, e *model.Expr) loopFunc {
	members := c.set(e)
	return func() outcome {
		s, ok := members()
		if !ok {
			return undefined
		}
		if listed := c.list(s, e); g.width == 1 {
			g.runs = append(g.runs, listed.Runs()...)
		} else {
			for row := range listed.All {
				g.add(row)
			}
		}
		return finished
	}
}

// list returns the members of s, which is the value of e.
func (c *compiler) list(s set, e *model.Expr) *data.Set {
	if s.listed != nil {
		return s.listed
	}
	return c.sift(s, e, func(data.Row) bool { return true })
}

// sift lists the members of a set of tuples that keep accepts.
func (c *compiler) sift(s set, e *model.Expr, keep func(data.Row) bool) *data.Set {
	if s.size() > maxListed {
		tooLarge(e)
	}
	var cells []int64
	for row := range s.all {
		if c.tick(); keep(row) {
			cells = append(cells, row...)
		}
	}
	return data.NewSet(s.width(), cells)
}

func (c *compiler) foldSets(e *model.Expr) setFunc {
	args := compileAll(e.Args, c.set)
	return func() (set, bool) {
		a, ok := args[0]()
		for i := 1; ok && i < len(args); i++ {
			var b set
			if b, ok = args[i](); ok {
				a = c.combineSets(a, b, e)
			}
		}
		return a, ok
	}
}

// combineSets is one step of a product, an intersection or a difference.
func (c *compiler) combineSets(a, b set, e *model.Expr) set {
	if e.Op == model.OpProduct {
		return product(slices.Concat(a.parts(), b.parts()))
	}
	if a.listed != nil && b.listed != nil && a.listed.Width() == 1 {
		kept := b.listed.Runs()
		if e.Op == model.OpDiff {
			kept = complement(kept)
		}
		return set{listed: data.Intervals(overlap(a.listed.Runs(), kept))}
	}
	if e.Op == model.OpInter && b.size() < a.size() {
		a, b = b, a
	}
	return set{listed: c.sift(a, e, func(row data.Row) bool { return survives(e.Op, true, b.has(row)) })}
}

func (c *compiler) equal(a, b set, e *model.Expr) bool {
	if a.size() != b.size() || a.size() == 0 {
		return a.size() == b.size()
	}
	if slices.EqualFunc(a.factors, b.factors, (*data.Set).Equal) && a.listed == nil {
		return true
	}
	return c.list(a, e).Equal(c.list(b, e))
}

// closure searches from each node in turn.
func (c *compiler) closure(pairs *data.Set, e *model.Expr) *data.Set {
	if pairs.Len() == 0 {
		return pairs
	}
	half := pairs.Width() / 2
	var ends []int64
	for pair := range pairs.All {
		ends = append(ends, pair...)
	}
	nodes := data.NewSet(half, ends)
	next := make([][]int64, nodes.Len())
	for pair := range pairs.All {
		from, _ := nodes.Find(pair[:half])
		to, _ := nodes.Find(pair[half:])
		next[from] = append(next[from], to)
	}
	g := gathering{of: e, width: pairs.Width()}
	seen, pair := make([]bool, nodes.Len()), make(data.Row, pairs.Width())
	var reached []int64
	for start := range nodes.Len() {
		reached = append(reached[:0], start)
		for i := 0; i < len(reached); i++ {
			for _, to := range next[reached[i]] {
				if c.tick(); !seen[to] {
					seen[to], reached = true, append(reached, to)
				}
			}
		}
		slices.Sort(reached[1:])
		copy(pair, nodes.At(start))
		for _, to := range reached[1:] {
			seen[to] = false
			copy(pair[half:], nodes.At(to))
			g.add(pair)
		}
	}
	return g.take()
}
