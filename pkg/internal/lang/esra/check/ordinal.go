package check

// This file has the names of an enum in their order: the first and the last, the neighbours of one, and a range of them.

import (
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// end checks the first or the last member of a set.
func (c *checker) end(op model.Op, at source.Span, t *syntax.Expr) *model.Expr {
	set := c.set(t)
	gen, member := c.ranging("member", set, at)
	if !isName(member.Type) && !c.unify(member.Type, model.IntType) {
		c.mismatch(t, set, "a set of names or integers")
	}
	return c.binder(op, member.Type, at, []model.Generator{gen}, nil, member)
}

// allNames returns the enum that e, which was checked from t, is a member of.
func (c *checker) allNames(t *syntax.Expr, e *model.Expr) *model.Expr {
	if !isName(e.Type) {
		c.mismatch(t, e, "a name")
	}
	c.settle(e.Type)
	g := c.globals[e.Type.Enum.Name]
	if g == nil || g.enum != e.Type.Enum {
		c.fail(source.Errorf(t.Span, "%s belongs to no one enum, so it has no neighbours", excerpt(t.Span)).
			Notef("the name after d in the set D is the least of those in D that are greater"))
	}
	c.need(g, t.Span)
	return model.Ref(g.decl, t.Span)
}

// inOrder checks ord, next and their like, as the image of a name in a table that the enum gives.
func (c *checker) inOrder(call string, at source.Span, t *syntax.Expr) *model.Expr {
	name := c.value(t)
	enum := c.allNames(t, name)
	gen, member := c.ranging("name", enum, at)
	names := c.binder(model.OpListOver, model.ListOf(name.Type), at, []model.Generator{gen}, nil, member)
	integer := func(op model.Op, args ...*model.Expr) *model.Expr { return c.node(op, model.IntType, at, args...) }
	nameAt := func(position *model.Expr) *model.Expr { return c.node(model.OpImage, name.Type, at, names, position) }
	gen, k := c.ranging("k", model.Positions(names), at)
	size := model.Length(names)

	var image, filter *model.Expr
	var gap string
	switch call {
	case "ord":
		image = integer(model.OpAdd, k, c.number(-1, at))
	case "next":
		image, filter, gap = nameAt(integer(model.OpAdd, k, c.number(1, at))), term.Test(model.OpLt, at, k, size), "is the last name"
	case "prev":
		image, filter, gap = nameAt(integer(model.OpAdd, k, c.number(-1, at))), term.Test(model.OpGt, at, k, c.number(1, at)), "is the first name"
	case "nextc":
		image = nameAt(integer(model.OpAdd, integer(model.OpMod, k, size), c.number(1, at)))
	default:
		image = nameAt(integer(model.OpAdd, integer(model.OpMod, integer(model.OpAdd, k, c.number(-2, at)), size), c.number(1, at)))
	}
	pair := c.tuple(at, []*model.Expr{nameAt(k), image})
	table := c.binder(model.OpComprehension, model.SetOf(pair.Type), at, []model.Generator{gen}, filter, pair)
	e := c.node(model.OpImage, image.Type, at, table, name)
	e.Text = gap
	return e
}

// interval checks a range of integers or of names.
func (c *checker) interval(t *syntax.Expr) *model.Expr {
	ends := c.each(t.Args, c.value)
	if !isName(ends[0].Type) || !isName(ends[1].Type) || c.universe != nil {
		for i, end := range ends {
			ends[i] = c.fit(t.Args[i], end, model.IntType)
		}
		return c.node(t.Op, model.SetOf(model.IntType), t.Span, ends...)
	}
	c.alike(t.Args, ends)
	at := t.Span
	gen, name := c.ranging("name", c.allNames(t.Args[0], ends[0]), at)
	between := term.And(at, term.Test(model.OpLe, at, ends[0], name), term.Test(model.OpLe, at, name, ends[1]))
	names := c.binder(model.OpComprehension, model.SetOf(name.Type), at, []model.Generator{gen}, between, name)
	return term.OnlyIf(c.facts.Defined(names, ends...), names)
}
