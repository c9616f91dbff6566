package check

import (
	"fmt"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
)

// A hole is a type that only later uses can tell: that of a quoted name, which has no Enum yet, or of the
// members of an empty set or of a domain without data, which has no Kind yet. Filling it overwrites its types.
type hole struct {
	types []*model.Type
	// names are the names that have this type.
	names []*syntax.Expr
}

// newHole returns the type of name, or that of any member if name is nil.
func (c *checker) newHole(name *syntax.Expr) *model.Type {
	t := &model.Type{}
	h := &hole{types: []*model.Type{t}}
	if name != nil {
		t.Kind, h.names = model.Name, []*syntax.Expr{name}
	}
	if c.holes == nil {
		c.holes = map[*model.Type]*hole{}
	}
	c.holes[t], c.open = h, append(c.open, t)
	return t
}

func (c *checker) fill(h *hole, with *model.Type) {
	for _, t := range h.types {
		*t = *with
		delete(c.holes, t)
	}
}

// settle fills the holes in types with the only enum that can be meant, or else with int.
func (c *checker) settle(types ...*model.Type) {
	for _, t := range types {
		switch h := c.holes[t]; {
		case h != nil && len(h.names) > 0:
			c.fill(h, &model.Type{Kind: model.Name, Enum: c.enumOf(h.names)})
		case h != nil:
			c.fill(h, model.IntType)
		case t.Elem != nil:
			c.settle(t.Elem)
		default:
			c.settle(t.Parts...)
		}
	}
}

// unify reports whether a and b have the same kind and flat columns, filling holes to make it so.
func (c *checker) unify(a, b *model.Type) bool {
	if c.holes[a] == nil || c.holes[b] != nil && len(c.holes[a].types) > len(c.holes[b].types) {
		a, b = b, a
	}
	switch h, other := c.holes[a], c.holes[b]; {
	case a == b || h != nil && h == other:
		return true
	case h != nil && other != nil:
		c.merge(h, other)
		return true
	case h != nil:
		fits := b.Kind == model.Name || a.Kind == 0 && isMember(b) &&
			!slices.ContainsFunc(b.Columns(), func(t *model.Type) bool { return c.holes[t] == h })
		if fits {
			c.fill(h, b)
		}
		return fits
	case a.Kind != b.Kind || a.List != b.List:
		return false
	case a.Kind == model.Tuple:
		return c.unifyColumns(a, b)
	case a.Kind == model.Set || a.Kind == model.Array:
		return slices.EqualFunc(a.Parts, b.Parts, c.unify) && c.unify(a.Elem, b.Elem)
	}
	return a.Enum == b.Enum && a.Denominator == b.Denominator
}

func (c *checker) merge(small, large *hole) {
	large.types, large.names = append(large.types, small.types...), append(large.names, small.names...)
	changed := small.types
	if len(small.names) > 0 && len(large.names) == len(small.names) {
		changed = large.types
	}
	for _, t := range changed {
		if c.holes[t] = large; len(large.names) > 0 {
			t.Kind = model.Name
		}
	}
}

func (c *checker) unifyColumns(a, b *model.Type) bool {
	c.widen(a, b.Width())
	c.widen(b, a.Width())
	return slices.EqualFunc(a.Columns(), b.Columns(), c.unify)
}

// widen gives t more columns, up to width, if one of them is a hole that can be a tuple.
func (c *checker) widen(t *model.Type, width int) {
	columns := t.Columns()
	if at := slices.IndexFunc(columns, func(t *model.Type) bool { return t.Kind == 0 }); at >= 0 && len(columns) < width {
		parts := make([]*model.Type, width-len(columns)+1)
		for i := range parts {
			parts[i] = c.newHole(nil)
		}
		c.fill(c.holes[columns[at]], model.TupleOf(parts...))
	}
}

func isName(t *model.Type) bool { return t.Kind == model.Name }

// isMember reports whether a set can hold values of type t.
func isMember(t *model.Type) bool {
	return t.Kind != model.Bool && t.Kind != model.Set && t.Kind != model.Array && t.Kind != model.Decimal
}

// rowOf returns the type of one value with these columns.
func rowOf(columns []*model.Type) *model.Type {
	if len(columns) == 1 {
		return columns[0]
	}
	return model.TupleOf(columns...)
}

// describe names a type in plain words, with an article.
func (c *checker) describe(t *model.Type) string {
	switch t.Kind {
	case model.Bool:
		return "a constraint"
	case model.Array:
		return "an array"
	case model.Decimal:
		return "a decimal"
	case model.Int:
		return "an integer"
	case model.Set:
		if t.Elem.Kind == 0 {
			return "a set"
		} else if t.Collection != 0 {
			return "a " + t.Collection.Noun() + " of " + c.noun(t.Entry(), "s")
		} else if t.List {
			return "a list of " + c.noun(t.Entry(), "s")
		} else if t.Function {
			return "a mapping from " + c.noun(t.Elem.Parts[0], "s") + " to " + c.noun(t.Elem.Parts[1], "s")
		}
		return "a set of " + c.noun(t.Elem, "s")
	}
	return "a " + c.noun(t, "")
}

func (c *checker) noun(t *model.Type, plural string) string {
	switch {
	case t.Kind == model.Decimal || t.Denominator != nil:
		return "decimal" + plural
	case t.Kind == model.Int:
		return "integer" + plural
	case t.Kind == model.Name && (t.Enum == nil || t.Enum == c.universe):
		return "name" + plural
	case t.Kind == model.Name:
		return "member" + plural + " of " + t.Enum.Name
	case t.Struct != "":
		return t.Struct + " struct" + plural
	case t.Kind == model.Tuple:
		var columns []string
		for _, column := range t.Columns() {
			columns = append(columns, strings.TrimPrefix(c.noun(column, ""), "member of "))
		}
		return "tuple" + plural + " (" + strings.Join(columns, ", ") + ")"
	}
	return "value" + plural
}

// excerpt returns an expression's text, short enough for a message.
func excerpt(at source.Span) string {
	if text := at.Text(); text != "" && len(text) <= 40 && !strings.Contains(text, "\n") {
		return text
	}
	return "this"
}

func counted(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", n, many)
}

// mismatch fails because tree, which was checked as e, is not what its place wants.
func (c *checker) mismatch(tree *syntax.Expr, e *model.Expr, want string) {
	d := source.Errorf(tree.Span, "expected %s, but %s is %s", want, excerpt(tree.Span), c.describe(e.Type))
	switch {
	case tree.Op == syntax.OpApply && e.Op == model.OpIn:
		d.Notef("%s(…) tests membership here; an image needs a function, declared with -> or +>, and only its arguments", tree.Args[0].Text)
	case e.Type.Kind == model.Bool && want == "an integer":
		d.Notef("a constraint in parentheses counts as 1 or 0")
	case e.Type.Kind == model.Decimal:
		d.Notef("floor, ceil and round give an integer")
	case e.Type.Kind == model.Name && want == "an integer":
		d.Notef("names are not numbers")
		if c.universe == nil {
			d.Notef("ord(d) is the position of a name, and next(d) the name after it")
		}
	case e.Type.List && want == "an integer":
		d.Notef("sum(L) adds up the entries of a list, and L[i] is one of them")
	case e.Type.List && want == "a set":
		d.Notef("the set of its entries is {e | e in L}")
	case e.Type.Kind == model.Int && want == "a set":
		d.Notef("the integers from 1 to n are written 1..n")
	case e.Type.Collection != 0 && want == "a set":
		d.Notef("the set of its entries is {x | x in %s}", excerpt(tree.Span))
	case tree.Op == model.OpSet && want == "a constraint":
		d.Notef("the constraints of a block have semicolons between them")
	}
	c.fail(d)
}
