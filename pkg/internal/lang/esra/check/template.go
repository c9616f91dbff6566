package check

import (
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// Calls defines the calls that the language leaves to the rule set: all but dom, closure, and
// alldifferent on an array. alldifferent on a mapping is injective, unless Names lists it.
type Calls interface {
	// Names lists the calls that have a definition.
	Names() []string
	// Define returns the meaning of a call that Names lists, with args put in. The error says why the
	// arguments do not fit; one with no place is given the call's. A constraint becomes the Means of an
	// OpCall, except in a declaration, and any other meaning takes the call's place. A term that is
	// undefined whenever an argument is comes as the Means of an OpCall.
	Define(name string, args []*model.Expr, at source.Span) (means *model.Expr, err error)
}

// A Scope is all that a template can name, beyond its own locals.
type Scope struct {
	// Names binds identifiers to typed trees, which are put in by pointer. Bind a declaration with
	// model.Ref. dom(X) follows the domains of a reference; of any other tree it is that tree, which must
	// then be constant.
	Names map[string]*model.Expr
	// Calls may be nil.
	Calls Calls
	// At, if it is set, is the place of every new node, so that later errors point into the user's
	// model. The template's own errors always point into the template.
	At source.Span
}

// Template type-checks an expression of any type. Its locals are new on every call, so nothing is
// captured. `{}` by itself is the empty block, which is true. The error is a *source.List.
func Template(tree *syntax.Expr, scope Scope) (*model.Expr, error) {
	return inScope(scope, func(c *checker) *model.Expr {
		if tree.Op == model.OpSet && len(tree.Args) == 0 {
			return c.constraint(tree)
		}
		return c.expr(tree)
	})
}

// TemplateAs is Template for an expression that must have the same columns as want, which also tells the
// type of an empty set or a quoted name. The result keeps its own Type.
func TemplateAs(tree *syntax.Expr, want *model.Type, scope Scope) (*model.Expr, error) {
	return inScope(scope, func(c *checker) *model.Expr { return c.expect(tree, want) })
}

// TemplateDecl type-checks a declaration, and returns a new Decl named as in tree, which the caller may
// rename and must bind in scope for later templates. The constraints state its multiplicities, if it is
// a variable with any. The error is a *source.List.
func TemplateDecl(tree *syntax.Decl, scope Scope) (d *model.Decl, constraints []*model.Expr, err error) {
	d, err = inScope(scope, func(c *checker) *model.Decl {
		if tree.Kind == syntax.Enum || tree.Kind == syntax.Struct {
			c.failf(tree.Span, "a rule cannot declare an enum or a struct")
		}
		d := c.declaration(tree)
		constraints = c.multiplicities(d)
		return d
	})
	return d, constraints, err
}

func inScope[T any](scope Scope, check func(*checker) *T) (*T, error) {
	c := &checker{list: &source.List{}, scope: scope, facts: term.NewFacts()}
	var result *T
	if !c.try(func() { result = check(c); c.settle(c.open...) }) {
		return nil, c.list.Err()
	}
	return result, nil
}

// TupleColumns is the call by which a template takes a tuple of any width as a list.
const TupleColumns = "tuple-columns"

func (c *checker) tupleColumns(t *syntax.Expr) *model.Expr {
	tuple := c.member(t)
	types := tuple.Type.Columns()
	columns := make([]*model.Expr, len(types))
	for i, column := range types {
		if !c.unify(column, types[0]) {
			c.failf(t.Span, "a list cannot hold the components of %s", c.describe(tuple.Type))
		}
		columns[i] = term.Slice(tuple, i, column)
	}
	return model.Listed(types[0], c.place(t.Span), columns...)
}
