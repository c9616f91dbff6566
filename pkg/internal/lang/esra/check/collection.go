package check

// Sequences, permutations and bags are kept as functions: see model.Collection. This file turns what a model says
// of their entries into what it means for those functions. A template sees just the functions.

import (
	"math"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// declareCollection gives d, whose Domain is the set of its members, the two sides of its function.
func (c *checker) declareCollection(t *syntax.Decl, d *model.Decl) {
	switch {
	case c.out == nil:
		c.failf(t.Span, "a rule cannot declare a %s: declare its parts", t.Collection.Noun())
	case d.Role != model.Variable:
		c.failf(t.Span, "only a decision variable can be a %s: write var before it", t.Collection.Noun())
	}
	members, at := c.constant(t.Domain, d.Domain), t.Domain.Span
	greatest := c.node(model.OpCard, model.IntType, at, members)
	if t.Out != nil {
		d.Sizes, at = c.constant(t.Out, c.sizes(t.Out)), t.Out.Span
		greatest = c.greatestSize(d.Sizes, t)
	}
	from := func(least int64) *model.Expr {
		return c.node(model.OpRange, model.SetOf(model.IntType), at, c.number(least, at), greatest)
	}
	if t.Collection == model.Bag {
		d.Codomain = from(0)
	} else {
		d.Domain, d.Codomain = from(1), members
	}
}

func (c *checker) greatestSize(sizes *model.Expr, t *syntax.Decl) *model.Expr {
	written := sizes
	if sizes.Op == model.OpRef && sizes.Decl.Value != nil {
		written = sizes.Decl.Value
	}
	if written.Op == model.OpRange && written.Args[1].Op == model.OpInt && written.Args[1].Int == math.MaxInt64 {
		c.failf(t.Out.Span, "a %s needs a greatest size, as in 0..10", t.Collection.Noun())
	}
	switch {
	case sizes.Op == model.OpRange:
		return sizes.Args[1]
	case sizes.Op == model.OpSet && len(sizes.Args) == 1:
		return sizes.Args[0]
	}
	at := sizes.Span
	orZero := c.node(model.OpUnion, sizes.Type, at, sizes, c.node(model.OpSet, sizes.Type, at, c.number(0, at)))
	gen, size := c.ranging("size", orZero, at)
	return c.binder(model.OpMaxOver, model.IntType, at, []model.Generator{gen}, nil, size)
}

// isCollection reports whether e stands for its entries, and not for its pairs.
func (c *checker) isCollection(e *model.Expr) bool { return e.Type.Collection != 0 && c.out != nil }

// container checks a set or a collection.
func (c *checker) container(t *syntax.Expr) *model.Expr {
	e := c.value(t)
	if e.Type.Kind != model.Set {
		c.mismatch(t, e, "a set")
	}
	return e
}

// pairsOf returns a generator over the pairs of a collection, with its entry and its position or count.
func (c *checker) pairsOf(collection *model.Expr, at source.Span) (gen model.Generator, entry, number *model.Expr) {
	local := &model.Decl{Name: "entry", Span: at, Role: model.Local, Shape: model.Member, Type: collection.Type.Entry()}
	gen, number = c.numbered(collection, []*model.Decl{local}, at)
	return gen, model.Ref(local, at), number
}

// numbered returns a generator that binds the locals of an entry, and a new one for its position or its count.
func (c *checker) numbered(collection *model.Expr, entry []*model.Decl, at source.Span) (model.Generator, *model.Expr) {
	number := &model.Decl{Name: "place", Span: at, Role: model.Local, Shape: model.Member, Type: model.IntType}
	locals := append([]*model.Decl{number}, entry...)
	if collection.Type.Collection == model.Bag {
		number.Name, locals = "times", append(slices.Clip(entry), number)
	}
	return model.Generator{Locals: locals, Set: collection}, model.Ref(number, at)
}

// bindEntries returns the generators that bind a pattern to each entry of a collection, repeats included, and the
// pattern's own locals. The pattern i->x takes the pairs themselves.
func (c *checker) bindEntries(pattern *syntax.Expr, collection *model.Expr) ([]model.Generator, []*model.Decl) {
	if sides := collection.Type.Elem.Parts; pattern.Text == "->" {
		locals := append(c.bind(pattern.Args[0], sides[0]), c.bind(pattern.Args[1], sides[1])...)
		return []model.Generator{{Locals: locals, Set: collection}}, locals
	}
	at, locals := pattern.Span, c.bind(pattern, collection.Type.Entry())
	pairs, count := c.numbered(collection, locals, at)
	if collection.Type.Collection != model.Bag {
		return []model.Generator{pairs}, locals
	}
	copies, _ := c.ranging("copy", c.node(model.OpRange, model.SetOf(model.IntType), at, c.number(1, at), count), at)
	c.copies = append(c.copies, copies.Locals[0])
	return []model.Generator{pairs, copies}, locals
}

// entryOf returns the columns of a pair of a collection that a pattern of the given width took.
func entryOf(pair, collection *model.Expr, width int) *model.Expr {
	switch {
	case width == pair.Type.Width():
		return pair
	case collection.Type.Collection == model.Bag:
		return term.Slice(pair, 0, collection.Type.Entry())
	}
	return term.Slice(pair, 1, collection.Type.Entry())
}

// withoutCopies spares a quantifier over a bag from going through each copy of a member: a sum multiplies by their
// number, and anything else needs only one. It stops at a set that may be undefined, which a filter would not shield.
func (c *checker) withoutCopies(e *model.Expr) *model.Expr {
	for i := len(e.Gens) - 1; i > 0 && len(c.copies) > 0 && !mayBeUndefined(e.Gens[i].Set); i-- {
		g := e.Gens[i]
		if !slices.Contains(c.copies, g.Locals[0]) {
			continue
		}
		count := g.Set.Args[1]
		e.Gens = slices.Delete(slices.Clone(e.Gens), i, i+1)
		if e.Op != model.OpSum || mayBeUndefined(e.Args[0]) {
			e.Filter = term.And(count.Span, c.node(model.OpGt, model.BoolType, count.Span, count, c.number(0, count.Span)), e.Filter)
		}
		if e.Op == model.OpSum {
			e.Args = []*model.Expr{c.node(model.OpMul, model.IntType, e.Args[0].Span, count, e.Args[0])}
		}
	}
	return e
}

// isWholePermutation reports whether e is a permutation that is never undefined, and so has a constant length.
func (c *checker) isWholePermutation(e *model.Expr) bool {
	return c.isCollection(e) && e.Type.Collection == model.Permutation && term.Declaration(e) != nil && c.facts.Total(e)
}

// size checks card(X).
func (c *checker) size(e *model.Expr, at source.Span) *model.Expr {
	if c.isWholePermutation(e) {
		return c.node(model.OpCard, model.IntType, at, term.Declaration(e).Domain)
	}
	if !c.isCollection(e) || e.Type.Collection != model.Bag {
		return c.node(model.OpCard, model.IntType, at, e)
	}
	gen, _, count := c.pairsOf(e, at)
	return c.binder(model.OpSum, model.IntType, at, []model.Generator{gen}, nil, count)
}

// holds checks `x in S` or `x not in S` for a collection.
func (c *checker) holds(op model.Op, at source.Span, x, collection *model.Expr) *model.Expr {
	gen, entry, count := c.pairsOf(collection, at)
	var present *model.Expr
	if collection.Type.Collection == model.Bag {
		present = c.node(model.OpGt, model.BoolType, at, count, c.number(0, at))
	}
	gens := []model.Generator{gen}
	if op == model.OpIn {
		return c.binder(model.OpExists, model.BoolType, at, gens, present, c.node(model.OpEq, model.BoolType, at, entry, x))
	}
	absent := c.binder(model.OpForall, model.BoolType, at, gens, present, c.node(model.OpNe, model.BoolType, at, entry, x))
	return term.And(at, term.NewFacts().Defined(absent, x), absent)
}

// compareCollections checks = or <> where a side is a collection.
func (c *checker) compareCollections(op model.Op, at source.Span, left, right *model.Expr) *model.Expr {
	a, b := left.Type.Collection, right.Type.Collection
	if a == 0 || b == 0 || a.Ordered() != b.Ordered() || !c.unify(left.Type, right.Type) {
		c.failf(at, "cannot compare %s with %s", c.describe(left.Type), c.describe(right.Type))
	}
	if a.Ordered() {
		return c.node(op, model.BoolType, at, left, right)
	}
	return c.node(op, model.BoolType, at, c.occurring(left), c.occurring(right))
}

// occurring returns the pairs of a bag whose count is not 0, which do not depend on what else it could hold.
func (c *checker) occurring(bag *model.Expr) *model.Expr {
	gen, entry, count := c.pairsOf(bag, bag.Span)
	pair := c.tuple(bag.Span, []*model.Expr{entry, count})
	present := c.node(model.OpGt, model.BoolType, bag.Span, count, c.number(0, bag.Span))
	return c.binder(model.OpComprehension, model.SetOf(pair.Type), bag.Span, []model.Generator{gen}, present, pair)
}
