package flat

import (
	"context"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
)

// Facts are what holds of the nodes of a model in every solution that is to be kept.
type Facts interface {
	// Bounds returns limits on a node or on CostNode, which are not empty.
	Bounds(r Ref) arith.Interval
	// Holes returns values within the bounds that a node does not take, or nil.
	Holes(r Ref) *data.Set
}

// A Revision says how a copy of a model differs from it.
type Revision struct {
	// Facts, unless nil, are folded into the copy, which requires them.
	Facts Facts
	// Ties, unless nil, are required too: a variable that is tied to another is replaced.
	Ties Ties
	// Sum, unless nil, may return other terms for those of a comparison, a Sum or, under the Ref 0, the
	// objective. It builds them in the copy, from the images of nodes before r.
	Sum func(c *Copy, r Ref, terms []Term) (Int, bool)
}

// A Copy is a model that is being built from another, node by node.
type Copy struct {
	*Model
	from *Model
	Revision
	lits []Lit
	ints []Int // by the index of a node's integerInfo
}

// Rebuild returns a copy of the live part of m with a revision made, and the way back from it. It only reads m.
func (m *Model) Rebuild(ctx context.Context, revision Revision) (*Model, Mapping) {
	c := &Copy{Model: New(m.Renew(ctx)), from: m, Revision: revision, lits: make([]Lit, m.End()), ints: make([]Int, len(m.integers))}
	c.lits[True] = True
	if m.Refuted() {
		c.Assert(False)
	}
	isRoot := make([]int8, m.End())
	for _, r := range m.roots {
		isRoot[r.Node()] = int8(r / r.Node())
	}
	live := m.liveThrough(c.neededOperands)
	c.makeRoom(live)
	for r := True + 1; r < m.End(); r++ {
		if live[r] {
			c.copyNode(r, isRoot[r])
		}
	}
	c.copyGoals()
	c.copyImplied(live)
	mapping := make(Mapping, len(m.variables))
	for i, r := range m.variables {
		if m.Op(r) == BoolVar && c.lits[r] > True {
			mapping[i] = Affine{Variable: c.Number(c.lits[r]), Coef: 1}
		} else {
			mapping[i] = c.Affine(c.Int(r))
		}
	}
	return c.Model, mapping
}

// makeRoom spares the copy from growing step by step, if it comes to as many open nodes as the original has.
func (c *Copy) makeRoom(live []bool) {
	var nodes, comparisons, terms int
	for r := True + 1; r < c.from.End(); r++ {
		if !live[r] || c.Facts != nil && c.from.Known(r) == r && c.Facts.Bounds(r).Fixed() {
			continue
		}
		nodes, terms = nodes+1, terms+len(c.from.Terms(r))
		if c.from.Op(r).HasTerms() {
			comparisons++
		}
	}
	c.reserve(nodes)
	c.nodes, c.limits, c.terms = slices.Grow(c.nodes, nodes), slices.Grow(c.limits, comparisons), slices.Grow(c.terms, terms)
}

func (c *Copy) copyNode(r Ref, rootSign int8) {
	c.Charge(c.from.AccountOf(r))
	c.Tick()
	if c.from.Op(r).IsInt() {
		c.copyInteger(r)
	} else {
		c.copyBoolean(r, rootSign)
	}
}

// copyImplied copies the implied constraints as they are, since a fact about one would make it a root.
func (c *Copy) copyImplied(copied []bool) {
	c.Revision, copied[True] = Revision{}, true
	for _, r := range c.from.markImplied(copied) {
		c.copyNode(r, 0)
	}
	for _, l := range c.from.implied {
		c.Imply(c.Lit(l))
	}
}

// Lit returns the image of a literal.
func (c *Copy) Lit(l Lit) Lit { return c.lits[l.Node()].Signed(l > 0) }

// Int returns the image of a node, as an integer.
func (c *Copy) Int(r Ref) Int {
	if n := &c.from.nodes[r]; n.op.IsInt() {
		return c.ints[n.info]
	}
	return c.Indicator(c.lits[r])
}

// Total returns the image of the sum of some terms.
func (c *Copy) Total(terms []Term) Int {
	s := Adder{m: c.Model, list: make([]Term, 0, len(terms))}
	for _, t := range terms {
		if c.from.Op(t.Node).IsInt() {
			s.Add(t.Coef, c.Int(t.Node))
		} else {
			s.AddLit(t.Coef, c.lits[t.Node])
		}
	}
	return s.Total()
}

func (c *Copy) revisedTotal(r Ref, terms []Term) Int {
	if c.Sum != nil {
		if x, revised := c.Sum(c, r, terms); revised {
			return x
		}
	}
	return c.Total(terms)
}

func (c *Copy) allLits(lits []Lit) []Lit {
	images := make([]Lit, len(lits))
	for i, l := range lits {
		images[i] = c.Lit(l)
	}
	return images
}

func (c *Copy) allInts(refs []Ref) []Int {
	images := make([]Int, len(refs))
	for i, r := range refs {
		images[i] = c.Int(r)
	}
	return images
}

// copyBoolean gives a Boolean node its image. One whose truth is known is required, and then stands for that.
func (c *Copy) copyBoolean(r Ref, rootSign int8) {
	truth := Lit(rootSign)
	if c.Facts != nil && truth == 0 {
		if bounds := c.Facts.Bounds(r); bounds.Fixed() {
			truth = Bool(bounds.Lo == 1)
		}
	}
	switch isVariable := c.from.Op(r) == BoolVar; {
	case truth == 0:
		c.lits[r] = c.boolean(r)
	case isVariable || c.decider(r) >= 0:
		c.lits[r] = truth
	default:
		c.Assert(c.boolean(r).Signed(truth == True))
		c.lits[r] = truth
	}
}

func (c *Copy) boolean(r Ref) Lit {
	from := c.from
	switch args := from.Args(r); from.Op(r) {
	case BoolVar:
		return c.NewBools(1)
	case And:
		return c.And(c.allLits(args)...)
	case Iff:
		return c.Iff(c.Lit(args[0]), c.Lit(args[1]))
	case Mux:
		conditions, outcomes := from.Branches(r)
		return c.Mux(c.allLits(conditions), c.allLits(outcomes))
	case AtMost:
		return c.Le(c.revisedTotal(r, from.Terms(r)), Const(from.Limits(r).Hi))
	case Within:
		return c.InRange(c.revisedTotal(r, from.Terms(r)), from.Limits(r).Lo, from.Limits(r).Hi)
	}
	var lists [][]Int
	for _, list := range from.Lists(r) {
		lists = append(lists, c.allInts(list))
	}
	return c.Global(from.Name(r), lists...)
}

// copyInteger gives an integer node its image, which is required to lie within what is known of the node.
func (c *Copy) copyInteger(r Ref) {
	from := c.from
	c.At = from.PlaceOf(r)
	image, bounds := &c.ints[from.nodes[r].info], from.BoundsOf(r)
	var values *data.Set
	if from.Op(r) == IntVar || from.Restricted(r) {
		values = from.DomainOf(r)
	}
	if c.Facts != nil {
		known, holes := c.Facts.Bounds(r), c.Facts.Holes(r)
		if (known != bounds || holes != nil) && (known.Finite() || !from.IsWide(r)) {
			values = from.DomainOf(r).Intersect(data.Range(known.Lo, known.Hi))
		}
		if values != nil && holes != nil {
			values = values.Intersect(holes.Complement())
		}
		// One bound of a wide node cannot be its domain, but other facts may rest on it.
		if values == nil && known != bounds {
			*image = c.integer(r)
			c.requireBounds(*image, known)
			return
		}
	}
	switch {
	case values != nil && values.Len() == 0:
		c.Assert(False)
	case from.Op(r) == IntVar:
		if t := c.Ties.find(r); t.to != r {
			*image = c.Confine(c.Add(c.Int(t.to), Const(t.offset)), values)
		} else {
			*image = c.NewInt(values)
		}
	case values != nil:
		*image = c.Confine(c.integer(r), values)
	default:
		*image = c.integer(r)
	}
}

func (m *Model) requireBounds(x Int, bounds arith.Interval) {
	if bounds.Lo != arith.NegInf {
		m.Assert(m.Le(Const(bounds.Lo), x))
	}
	if bounds.Hi != arith.Inf {
		m.Assert(m.Le(x, Const(bounds.Hi)))
	}
}

func (c *Copy) integer(r Ref) Int {
	from := c.from
	if from.Op(r) == Element {
		conditions, results := from.Branches(r)
		if i := c.decider(r); i >= 0 {
			return c.Int(results[i])
		}
		return c.Element(c.allLits(conditions), c.allInts(results))
	}
	switch xs := c.allInts(from.Args(r)); from.Op(r) {
	case Min:
		return c.Min(xs...)
	case Max:
		return c.Max(xs...)
	case Abs:
		return c.Abs(xs[0])
	case Mul:
		return c.Mul(xs[0], xs[1])
	case Div:
		return c.Div(xs[0], xs[1])
	case Mod:
		return c.Mod(xs[0], xs[1])
	}
	return c.Single(c.revisedTotal(r, from.Terms(r)))
}

func (c *Copy) copyGoals() {
	image := func(x Int) Int { return c.Add(Const(x.offset), c.Total(x.Terms())) }
	for _, x := range c.from.Shown {
		if x = image(x); x.varying != nil {
			c.Shown = append(c.Shown, x)
		}
	}
	for _, x := range c.from.Narrow {
		c.MustFit(image(x.Value), x.At)
	}
	if goal := c.from.Objective; goal != nil {
		c.Charge(goal.Account)
		c.At = goal.At
		value := c.Add(Const(goal.Value.offset), c.revisedTotal(0, goal.Value.Terms()))
		c.Objective = &Objective{Placed{value, goal.At}, goal.Maximize, goal.Account}
		c.CostLimits = c.from.CostLimits
		if c.Facts != nil {
			c.LimitCost(c.Facts.Bounds(CostNode))
		}
	}
}
