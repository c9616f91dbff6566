package check

import (
	"cmp"
	"math"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
)

func (c *checker) declaration(t *syntax.Decl) *model.Decl {
	d := &model.Decl{Name: t.Name, Span: c.place(t.Span), Role: t.Role, Shape: t.Shape}
	switch t.Kind {
	case syntax.Enum:
		c.enumeration(t, d)
	case syntax.Dom:
		c.relationalDomain(t, d)
	case syntax.Range:
		d.Type, d.Range = model.SetOf(model.IntType), true
		if t.Value != nil {
			if d.Value = c.constant(t.Value, c.expect(t.Value, d.Type)); !isRun(d.Value) {
				c.fail(source.Errorf(t.Value.Span, "a range is written with its two ends, as in 1..n").
					Notef("any other set of integers is declared as {int} %s", t.Name))
			}
		}
	default:
		c.shape(t, d)
		if t.Value != nil {
			c.valueOf(t, d)
		}
		if denominator := d.Denominator(); denominator != nil {
			d.Note = "the decimals of " + d.Name + ", times " + model.FormatExpr(denominator)
		}
	}
	return d
}

// valueOf gives a constant the value that the model writes.
func (c *checker) valueOf(t *syntax.Decl, d *model.Decl) {
	if t.Value.Op == model.OpFormula {
		d.Value = c.formula(t.Value, d)
	} else {
		d.Value = c.listOf(t.Value, d.Type)
	}
	if d.Value.Varies {
		c.fail(notConstant(t.Value, d.Value).Notef("a name for a term that varies is a definition: define %s = …", d.Name))
	}
	if d.IsFloat() {
		c.scaleValue(d)
	}
}

// formula checks the value of an array that names its indices.
func (c *checker) formula(t *syntax.Expr, d *model.Decl) *model.Expr {
	defer c.locals.release(c.locals.mark())
	var gens []model.Generator
	for i, g := range t.Gens {
		gens = append(gens, model.Generator{Set: d.Index[i], Locals: c.bind(g.Patterns[0], d.Index[i].Type.Elem)})
	}
	c.facts.Bind(gens)
	return c.binder(model.OpFormula, d.Type, t.Span, gens, nil, c.listOf(t.Args[0], d.Type.Elem))
}

// constant returns e, which was checked from t, unless it depends on a decision variable.
func (c *checker) constant(t *syntax.Expr, e *model.Expr) *model.Expr {
	if e.Varies {
		c.fail(notConstant(t, e))
	}
	return e
}

func notConstant(t *syntax.Expr, e *model.Expr) *source.Diagnostic {
	if e.Op == model.OpRef {
		return source.Errorf(t.Span, "%s is a decision variable, but only a constant can stand here", excerpt(t.Span))
	}
	return source.Errorf(t.Span, "%s must be constant, but it depends on the decision variable %s", excerpt(t.Span), firstVariable(e).Name)
}

func firstVariable(e *model.Expr) *model.Decl {
	if e.Op == model.OpShared {
		return firstVariable(e.Means)
	}
	for child := range e.Children {
		if child.Varies {
			return firstVariable(child)
		}
	}
	return e.Decl
}

// shape gives d its sets and its type.
func (c *checker) shape(t *syntax.Decl, d *model.Decl) {
	trees := append([]*syntax.Expr{t.Domain, t.Codomain}, t.Index...)
	values := cmp.Or(t.Base, t.Codomain, t.Domain)
	var floats *model.Expr
	if c.isFloat(values) {
		floats = c.floats(t, values.Span)
	}
	sets := c.each(trees, func(tree *syntax.Expr) *model.Expr {
		if tree == values && floats != nil {
			return floats
		}
		switch tree {
		case nil:
			return nil
		case t.Domain, t.Codomain:
			return c.domain(tree, t.Role)
		}
		return c.constant(tree, c.set(tree))
	})
	d.Domain, d.Codomain = sets[0], sets[1]
	if t.Collection != 0 {
		c.declareCollection(t, d)
	}
	elem := d.Domain.Type.Elem
	if t.Base != nil {
		elem = c.restrict(t, d)
	}
	switch d.Shape {
	case model.Member:
		d.Type = elem
	case model.Mapping, model.Partial, model.Relation:
		d.Type = model.SetOf(model.TupleOf(elem, d.Codomain.Type.Elem))
		d.Type.Function, d.Type.Collection = d.Shape != model.Relation, t.Collection
	case model.Subset:
		d.Type = model.SetOf(elem)
	default:
		if d.Type = model.SetOf(elem); d.Role != model.Variable {
			c.failf(t.Span, "only a decision variable can be a prefix, suffix or subrange: write var before it")
		} else if !isRun(d.Domain) {
			c.failf(t.Domain.Span, "expected a range or a range variable, but %s is not declared as one", excerpt(t.Domain.Span))
		}
	}
	if d.Role == model.Constant && d.Codomain == nil && unrestricted(d.Domain) {
		d.Domain = nil
	}
	if t.Collection == 0 {
		d.Out, d.In = c.multiplicity(t.Out), c.multiplicity(t.In)
	}
	if len(t.Index) > 0 {
		d.Index, d.Type = sets[2:], &model.Type{Kind: model.Array, Elem: d.Type}
		for _, index := range d.Index {
			d.Type.Parts = append(d.Type.Parts, index.Type.Elem)
		}
	}
}

// domain checks a set that a declaration takes its values from.
func (c *checker) domain(t *syntax.Expr, role model.Role) *model.Expr {
	e := c.set(t)
	if role == model.Constant {
		return c.constant(t, e)
	}
	if e.Varies && (e.Op != model.OpRef || e.Decl.Codomain != nil) {
		c.failf(t.Span, "a domain is constant, or the name of a set or range variable; %s is neither", excerpt(t.Span))
	}
	return e
}

// restrict narrows the domain of `Base x in Domain` to its base, and returns the type of x.
func (c *checker) restrict(t *syntax.Decl, d *model.Decl) *model.Type {
	base := c.domain(t.Base, t.Role)
	if !c.unify(base.Type.Elem, d.Domain.Type.Elem) {
		c.mismatch(t.Domain, d.Domain, c.describe(model.SetOf(base.Type.Elem)))
	}
	if !wholeType(base) {
		d.Domain = c.node(model.OpInter, model.SetOf(base.Type.Elem), t.Domain.Span, c.constant(t.Domain, d.Domain), c.constant(t.Base, base))
	}
	return base.Type.Elem
}

// unrestricted reports whether set is int, or a product of nothing else.
func unrestricted(set *model.Expr) bool {
	if set.Op == model.OpProduct {
		return !slices.ContainsFunc(set.Args, func(factor *model.Expr) bool { return !unrestricted(factor) })
	}
	return reachesSup(set, math.MinInt64)
}

// wholeType reports whether set is known to hold every value of its members' type.
func wholeType(set *model.Expr) bool {
	if set.Op == model.OpProduct {
		return !slices.ContainsFunc(set.Args, func(factor *model.Expr) bool { return !wholeType(factor) })
	}
	return unrestricted(set) || set.Op == model.OpRef && set.Decl.Enum != nil && set.Decl.Enum.Name == set.Decl.Name
}

// reachesSup reports whether set is written least..sup.
func reachesSup(set *model.Expr, least int64) bool {
	is := func(e *model.Expr, n int64) bool { return e.Op == model.OpInt && e.Int == n }
	return set.Op == model.OpRange && is(set.Args[0], least) && is(set.Args[1], math.MaxInt64)
}

// isRun reports whether set is declared so that it can have no holes.
func isRun(set *model.Expr) bool {
	if set.Op != model.OpRef {
		return set.Op == model.OpRange
	}
	d := set.Decl
	return d.Range || d.Enum != nil || d.Shape == model.Prefix || d.Shape == model.Suffix || d.Shape == model.Subrange
}

// Root returns the constant set at the root of a chain of variable domains. It is set itself if that is
// constant, and nil if set varies and is neither a variable nor an entry of an array of variables.
func Root(set *model.Expr) *model.Expr {
	for set.Varies {
		if set.Op == model.OpIndex {
			set = set.Args[0]
		}
		if set.Op != model.OpRef || set.Decl.Role != model.Variable {
			return nil
		}
		set = set.Decl.Domain
	}
	return set
}

// listOf checks the value of a constant, which for an array is a list, nested once per index.
func (c *checker) listOf(t *syntax.Expr, want *model.Type) *model.Expr {
	if want.Kind != model.Array && t.Op == model.OpList && !isBracketedRange(t) {
		c.failf(t.Span, "a list in square brackets is the value of an array, with one level of them for each index")
	}
	switch {
	case want.Denominator != nil:
		return c.exactly(t)
	case want.Kind == model.Set && want.HoldsDecimals():
		return c.pairsWithDecimals(t, want)
	case want.Boolean:
		return c.fit(t, c.asNumber(c.expr(t), t.Span), want)
	case want.Kind != model.Array:
		return c.expect(t, want)
	case t.Op == model.OpListOver:
		c.fail(source.Errorf(t.Span, "an array by a formula names its indices in its declaration").Notef("as in int square[i in 1..9] = i * i;"))
	case t.Op != model.OpList:
		c.failf(t.Span, "expected a list in square brackets: an array is written with one level of them for each index")
	}
	entry := want.Elem
	if len(want.Parts) > 1 {
		entry = &model.Type{Kind: model.Array, Parts: want.Parts[1:], Elem: want.Elem}
	}
	return c.node(model.OpList, want, t.Span, c.each(t.Args, func(item *syntax.Expr) *model.Expr { return c.listOf(item, entry) })...)
}

func (c *checker) enumeration(t *syntax.Decl, d *model.Decl) {
	d.Enum = c.globals[t.Name].enum
	d.Type = model.SetOf(&model.Type{Kind: model.Name, Enum: d.Enum})
	if t.Value != nil {
		members := c.each(t.Value.Args, func(member *syntax.Expr) *model.Expr { return c.name(member, d.Enum) })
		d.Value = c.node(model.OpSet, d.Type, t.Value.Span, members...)
	}
}

// structure returns the set of all the tuples of a struct, which is what its name stands for.
func (c *checker) structure(t *syntax.Decl) *model.Expr {
	if len(t.Fields) == 0 {
		c.failf(t.Span, "the struct %s needs at least one field", t.Name)
	}
	tuple := &model.Type{Kind: model.Tuple, Struct: t.Name}
	var trees []*syntax.Expr
	seen := map[string]*syntax.Decl{}
	for _, field := range t.Fields {
		if first := seen[field.Name]; first != nil {
			c.declaredTwice(field.Name, field.Span, first.Span)
		}
		seen[field.Name], tuple.Fields, trees = field, append(tuple.Fields, field.Name), append(trees, field.Domain)
	}
	sets := c.each(trees, func(tree *syntax.Expr) *model.Expr { return c.domain(tree, model.Constant) })
	tuple.Parts = c.tupleType(t.Span, sets, func(set *model.Expr) *model.Type { return set.Type.Elem }).Parts
	c.out.Structs = append(c.out.Structs, tuple)
	return c.node(model.OpProduct, model.SetOf(tuple), t.Span, sets...)
}

// relationalDomain checks a `dom`, whose type comes from its value or from the data.
func (c *checker) relationalDomain(t *syntax.Decl, d *model.Decl) {
	given := c.newHole(nil)
	entry := c.entries[t.Name]
	if entry != nil {
		switch node := entry.Node; {
		case node.Kind == data.RangeNode:
			given = model.IntType
		case node.Parts != nil && len(node.Items) > 0:
			given = c.typeOfDatum(node.Items[0])
		}
	}
	d.Type = model.SetOf(given)
	if t.Value != nil {
		value := c.constant(t.Value, c.set(t.Value))
		// An override may replace integers with names, or names with integers.
		if entry == nil || !entry.Override || c.unify(given, value.Type.Elem) {
			d.Type, d.Value = model.SetOf(value.Type.Elem), value
		}
	}
}

func (c *checker) typeOfDatum(node data.Node) *model.Type {
	if node.Kind == data.NameNode {
		return &model.Type{Kind: model.Name, Enum: c.universe}
	}
	if node.Kind != data.TupleNode && node.Kind != data.ListNode || len(node.Items) == 0 {
		return model.IntType
	}
	parts := make([]*model.Type, len(node.Items))
	for i, item := range node.Items {
		parts[i] = c.typeOfDatum(item)
	}
	return rowOf(parts)
}
