package check

import (
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// isBracketedRange reports whether a list is written [a..b], which is the range.
func isBracketedRange(t *syntax.Expr) bool { return len(t.Args) == 1 && t.Args[0].Op == model.OpRange }

// listLiteral checks a list whose entries are written out.
func (c *checker) listLiteral(t *syntax.Expr) *model.Expr {
	switch {
	case isBracketedRange(t):
		return c.expr(t.Args[0])
	case len(t.Args) == 0:
		return model.Listed(c.newHole(nil), c.place(t.Span))
	}
	entries := c.each(t.Args, c.entry)
	if anyFraction(entries) {
		entries = c.asEntries(t.Span, c.numbers(t.Args, entries)...)
	}
	return model.Listed(entries[0].Type, c.place(t.Span), c.alike(t.Args, entries)...)
}

// entry checks something that a list can hold. A constraint counts as 1 or 0.
func (c *checker) entry(t *syntax.Expr) *model.Expr {
	e := c.asNumber(c.expr(t), t.Span)
	if e.Type.List {
		c.fail(source.Errorf(t.Span, "a list holds numbers, names or tuples, and not other lists").
			Notef("declare a matrix as an array: int T[1..2, 1..2] = [[1, 2], [3, 4]];"))
	}
	if e.Op == model.OpFraction {
		return e
	}
	return c.asMember(t, e)
}

// listOver checks a list comprehension.
func (c *checker) listOver(t *syntax.Expr) *model.Expr {
	defer c.locals.release(c.locals.mark())
	gens, filter := c.listGenerators(t)
	entry := c.entry(t.Args[0])
	if entry.Op == model.OpFraction {
		entry = c.asEntries(t.Span, entry)[0]
	}
	return c.binder(model.OpListOver, model.ListOf(entry.Type), t.Span, gens, filter, entry)
}

// listGenerators checks those of a list comprehension, which must be constant, and leaves their locals in scope.
func (c *checker) listGenerators(t *syntax.Expr) ([]model.Generator, *model.Expr) {
	gens, filter := c.generatorsOver(c.listSource, t.Gens, t.Filter)
	for part := range (&model.Expr{Gens: gens, Filter: filter}).Children {
		if part.Varies {
			c.fail(source.Errorf(part.Span, "the generators and the filter of a list must be constant, but %s depends on the decision variable %s",
				excerpt(part.Span), firstVariable(part).Name).
				Notef("a list cannot vary in length; sum, forall and {E | G} take any filter"))
		}
	}
	return gens, filter
}

// asList returns the list that e, which was checked from t, is or stands for.
func (c *checker) asList(t *syntax.Expr, e *model.Expr) *model.Expr {
	list := term.AsList(e)
	if list == nil {
		c.mismatch(t, e, "a list")
	}
	return list
}

// source checks what a generator goes through: a set, or a list for which an array may stand.
func (c *checker) source(t *syntax.Expr) *model.Expr {
	e := c.value(t)
	if e.Type.Kind == model.Array && e.Type.Elem.Kind != model.Set {
		return c.asList(t, e)
	}
	if e.Type.Kind != model.Set {
		c.mismatch(t, e, "a set")
	}
	return e
}

// listSource is source for the generator of a list, to which a permutation is the list of its entries.
func (c *checker) listSource(tree syntax.Generator) *model.Expr {
	e := c.source(tree.Set)
	if c.isWholePermutation(e) && len(tree.Patterns) == 1 && tree.Patterns[0].Text != "->" {
		return term.AsList(e)
	}
	return e
}

// throughList binds a pattern to each entry of a list in turn.
func (c *checker) throughList(pattern *syntax.Expr, list *model.Expr) model.Generator {
	gen, position := c.ranging("position", model.Positions(list), pattern.Span)
	entry := c.node(model.OpImage, list.Type.Entry(), pattern.Span, list, position)
	mark := c.locals.mark()
	locals := c.bind(pattern, entry.Type)
	c.locals.release(mark)
	from := 0
	for _, local := range locals {
		c.locals.bind(local.Name, term.Slice(entry, from, local.Type))
		from += local.Type.Width()
	}
	return gen
}

// A loop makes entry each entry of a list, or each member of a set, in turn.
type loop struct {
	gens          []model.Generator
	filter, entry *model.Expr
}

// loopOver returns the loop through a list, what stands for one, or a set. Its entry is nil for anything else.
func (c *checker) loopOver(e *model.Expr, at source.Span) loop {
	if e.Op == model.OpListOver {
		return loop{e.Gens, e.Filter, e.Args[0]}
	}
	if c.isCollection(e) {
		gen, entry, count := c.pairsOf(e, at)
		if e.Type.Collection != model.Bag {
			return loop{gens: []model.Generator{gen}, entry: entry}
		}
		copies, _ := c.ranging("copy", c.node(model.OpRange, model.SetOf(model.IntType), at, c.number(1, at), count), at)
		c.copies = append(c.copies, copies.Locals[0])
		return loop{gens: []model.Generator{gen, copies}, entry: entry}
	}
	if gens, entry := term.EachEntry(e); entry != nil {
		return loop{gens: gens, entry: entry}
	}
	switch {
	case e.Type.List:
		gen, position := c.ranging("position", model.Positions(e), at)
		return loop{gens: []model.Generator{gen}, entry: c.node(model.OpImage, e.Type.Entry(), at, e, position)}
	case e.Type.Kind == model.Set:
		gen, member := c.ranging("member", e, at)
		return loop{gens: []model.Generator{gen}, entry: member}
	}
	return loop{}
}

// entrySet returns the set of the entries of a list.
func (c *checker) entrySet(list *model.Expr, at source.Span) *model.Expr {
	t := model.SetOf(list.Type.Entry())
	if list.IsListed() {
		return c.node(model.OpSet, t, at, list.Entries()...)
	}
	l := c.loopOver(list, at)
	return c.binder(model.OpComprehension, t, at, l.gens, l.filter, l.entry)
}

func (c *checker) card(t *syntax.Expr) *model.Expr {
	e := c.value(t.Args[0])
	if e.Type.Kind == model.Array {
		gens, _ := term.EachEntry(e)
		e = c.binder(model.OpListOver, model.ListOf(model.IntType), t.Span, gens, nil, c.number(1, t.Span))
	}
	if e.Type.Kind != model.Set {
		c.mismatch(t.Args[0], e, "a set")
	}
	if !e.Type.List {
		return c.size(e, t.Span)
	}
	length := *model.Length(e)
	length.Span = c.place(t.Span)
	return &length
}

// reductions gives, for sum, min and max, the operator on operands and the one on the bindings of generators.
var reductions = map[model.Op]struct{ ofOperands, ofBindings model.Op }{
	model.OpSum: {model.OpAdd, model.OpSum},
	model.OpMin: {model.OpMin, model.OpMinOver},
	model.OpMax: {model.OpMax, model.OpMaxOver},
}

// reduction checks the sum, min or max of one list or set.
func (c *checker) reduction(op model.Op, at source.Span, trees []*syntax.Expr) *model.Expr {
	if len(trees) != 1 {
		c.fail(source.Errorf(at, "sum takes one list, but here it has %d arguments", len(trees)).Notef("a list is written [a, b, c]"))
	}
	t := trees[0]
	if e := c.reductionOfWritten(op, at, t); e != nil {
		return e
	}
	e := c.asValue(t, c.operand(t))
	l := c.loopOver(e, at)
	if l.entry == nil && op != model.OpSum {
		if e.Op == model.OpFraction {
			return e
		}
		return c.node(op, e.Type, at, c.asScalar(t, e))
	}
	if l.entry == nil {
		c.mismatch(t, e, "a list, an array or a set")
	}
	if l.entry = c.asNumber(c.loaded(l.entry), at); l.entry.Op == model.OpFraction {
		return c.aggregate(reductions[op].ofBindings, at, l.gens, l.filter, l.entry)
	}
	if (op == model.OpSum || !isName(l.entry.Type)) && !c.unify(l.entry.Type, model.IntType) {
		c.failf(t.Span, "expected integers, but %s holds %s", excerpt(t.Span), c.noun(l.entry.Type, "s"))
	}
	if e.IsListed() && len(e.Args) > 0 {
		return c.node(reductions[op].ofOperands, l.entry.Type, at, e.Entries()...)
	}
	return c.aggregate(reductions[op].ofBindings, at, l.gens, l.filter, l.entry)
}

// reductionOfWritten checks the sum, min or max of a list that is written in place, and so may hold decimals. It
// returns nil for any other argument.
func (c *checker) reductionOfWritten(op model.Op, at source.Span, t *syntax.Expr) *model.Expr {
	entry := func(tree *syntax.Expr) *model.Expr {
		e := c.asNumber(c.operand(tree), tree.Span)
		if op == model.OpSum {
			return c.numberFrom(tree, e)
		}
		return c.asScalar(tree, e)
	}
	if t.Op == model.OpListOver {
		defer c.locals.release(c.locals.mark())
		gens, filter := c.listGenerators(t)
		return c.aggregate(reductions[op].ofBindings, at, gens, filter, entry(t.Args[0]))
	}
	if t.Op != model.OpList || len(t.Args) == 0 || isBracketedRange(t) {
		return nil
	}
	entries := c.each(t.Args, entry)
	if anyFraction(entries) {
		return c.exactArithmetic(reductions[op].ofOperands, at, c.numbers(t.Args, entries))
	}
	return c.node(reductions[op].ofOperands, entries[0].Type, at, c.alike(t.Args, entries)...)
}

// pairwiseDifferent says that a list is defined, and that no two of its entries are equal.
func (c *checker) pairwiseDifferent(list *model.Expr, at source.Span) *model.Expr {
	positions := model.Positions(list)
	first, i := c.ranging("i", positions, at)
	second, j := c.ranging("j", positions, at)
	entry := func(position *model.Expr) *model.Expr {
		return c.node(model.OpImage, list.Type.Entry(), at, list, position)
	}
	e := c.node(model.OpCall, model.BoolType, at, list)
	e.Text = "alldifferent"
	e.Means = c.binder(model.OpForall, model.BoolType, at, []model.Generator{first, second},
		c.node(model.OpLt, model.BoolType, at, i, j), c.node(model.OpNe, model.BoolType, at, entry(i), entry(j)))
	return e
}
