package check

import (
	"fmt"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
)

// multiplicity returns the set of sizes that a declaration allows, or nil if that is any.
func (c *checker) multiplicity(t *syntax.Expr) *model.Expr {
	if t == nil {
		return nil
	}
	if sizes := c.constant(t, c.sizes(t)); !reachesSup(sizes, 0) {
		return sizes
	}
	return nil
}

// sizes checks a set of integers, for which one integer may stand.
func (c *checker) sizes(t *syntax.Expr) *model.Expr {
	e, integers := c.value(t), model.SetOf(model.IntType)
	if c.unify(e.Type, model.IntType) {
		return c.node(model.OpSet, integers, t.Span, e)
	}
	if !c.unify(e.Type, integers) {
		c.mismatch(t, e, "an integer or a set of integers")
	}
	return e
}

// among says that size is one of sizes.
func (c *checker) among(size, sizes *model.Expr, at source.Span) *model.Expr {
	if sizes.Op == model.OpSet && len(sizes.Args) == 1 {
		return c.node(model.OpEq, model.BoolType, at, size, sizes.Args[0])
	}
	return c.node(model.OpIn, model.BoolType, at, size, sizes)
}

// multiplicities returns the constraints that state the multiplicities of d, if it is a variable.
func (c *checker) multiplicities(d *model.Decl) []*model.Expr {
	if d.Role != model.Variable {
		return nil
	}
	var all []*model.Expr
	for side, sizes := range []*model.Expr{d.Out, d.In} {
		if sizes == nil {
			continue
		}
		whole, gens := c.everyEntry(d)
		size := c.node(model.OpCard, model.IntType, d.Span, whole)
		if d.Codomain != nil {
			left, a := c.ranging("a", d.Domain, d.Span)
			right, b := c.ranging("b", d.Codomain, d.Span)
			sides := []model.Generator{left, right}
			related := c.node(model.OpIn, model.BoolType, d.Span, c.node(model.OpTuple, whole.Type.Elem, d.Span, a, b), whole)
			size = c.binder(model.OpSum, model.IntType, d.Span, []model.Generator{sides[1-side]}, related, c.number(1, d.Span))
			gens = append(gens, sides[side])
		}
		e := c.among(size, sizes, d.Span)
		if len(gens) > 0 {
			e = c.binder(model.OpForall, model.BoolType, d.Span, gens, nil, e)
		}
		all = append(all, e)
	}
	return all
}

// everyEntry returns d, or if it is an array an entry and the generators that make it each in turn.
func (c *checker) everyEntry(d *model.Decl) (entry *model.Expr, gens []model.Generator) {
	args := []*model.Expr{model.Ref(d, d.Span)}
	if len(d.Index) == 0 {
		return args[0], nil
	}
	for i, set := range d.Index {
		gen, index := c.ranging(fmt.Sprint("i", i+1), set, d.Span)
		gens, args = append(gens, gen), append(args, index)
	}
	return c.node(model.OpIndex, d.Type.Elem, d.Span, args...), gens
}
