package check

// This file has the calls that the language defines unless a model, a rule or an indexical file does.

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// unaryCalls holds those with one argument.
var unaryCalls = []string{"first", "last", "ord", "next", "prev", "nextc", "prevc", "floor", "ceil", "round"}

// IsStandard reports whether a call has a meaning without any rule.
func IsStandard(name string) bool { return name == "count" || slices.Contains(unaryCalls, name) }

// standardCall returns nil if the language has no call of this name.
func (c *checker) standardCall(name string, at source.Span, trees []*syntax.Expr) *model.Expr {
	switch {
	case name == "min" && len(trees) > 0:
		return c.extremum(model.OpMin, at, trees)
	case name == "max" && len(trees) > 0:
		return c.extremum(model.OpMax, at, trees)
	case name == TupleColumns && len(trees) == 1 && c.out == nil:
		return c.tupleColumns(trees[0])
	case !slices.Contains(unaryCalls, name):
		return nil
	case len(trees) != 1:
		c.failf(at, "%s takes 1 argument, but here it has %d", name, len(trees))
	}
	switch name {
	case "floor", "ceil", "round":
		return c.rounded(name, at, trees[0])
	case "first":
		return c.end(model.OpMinOver, at, trees[0])
	case "last":
		return c.end(model.OpMaxOver, at, trees[0])
	}
	return c.inOrder(name, at, trees[0])
}

// countOfBindings returns count(i in S) as a sum, or nil if these are the arguments of another call.
func (c *checker) countOfBindings(at source.Span, trees []*syntax.Expr) *syntax.Expr {
	sum := &syntax.Expr{Op: model.OpSum, Span: at, Args: []*syntax.Expr{{Op: model.OpInt, Span: at, Int: 1}}}
	var patterns, all []*syntax.Expr
	for _, t := range trees {
		if t.Op != model.OpIn || t.Parenthesised {
			patterns = append(patterns, t)
			continue
		}
		patterns = append(patterns, t.Args[0])
		sum.Gens = append(sum.Gens, syntax.Generator{Patterns: patterns, Set: t.Args[1]})
		all, patterns = append(all, syntax.Leaves(patterns...)...), nil
	}
	if len(all) == 0 || patterns != nil || slices.ContainsFunc(all, func(leaf *syntax.Expr) bool { return leaf.Op != model.OpRef }) {
		return nil
	}
	// A rule's call may take a membership test, but none of a name that is not declared.
	if !slices.ContainsFunc(all, c.isNew) && slices.Contains(c.ruleCalls(), "count") {
		return nil
	}
	return sum
}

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

func (c *checker) power(t *syntax.Expr) *model.Expr {
	base := c.numberFrom(t.Args[0], c.asValue(t.Args[0], c.operand(t.Args[0])))
	exponent := c.integer(t.Args[1])
	if exponent.Varies {
		c.fail(source.Errorf(t.Args[1].Span, "an exponent must be constant, but %s depends on the decision variable %s",
			excerpt(t.Args[1].Span), firstVariable(exponent).Name).Notef("look the power up in a list: [2 ^ k | k in 1..10][x]"))
	}
	if value, ok := literal(exponent); ok && value < 0 {
		c.failf(t.Args[1].Span, "an exponent must be 0 or more")
	}
	raised := func(e *model.Expr) *model.Expr { return c.node(model.OpPower, model.IntType, t.Span, e, exponent) }
	if base.Op == model.OpFraction {
		return c.fraction(raised(base.Args[0]), raised(base.Args[1]), t.Span)
	}
	return raised(base)
}

// literal returns the value of an integer that is written in digits, perhaps with a minus.
func literal(e *model.Expr) (int64, bool) {
	if e.Op == model.OpNeg && e.Args[0].Op == model.OpInt && e.Args[0].Int >= 0 {
		return -e.Args[0].Int, true
	}
	return e.Int, e.Op == model.OpInt
}
