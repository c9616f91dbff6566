package check

// Decimals are scaled away here. To the checker, one is an OpFraction of an integer term and a constant denominator,
// which is positive wherever the term is defined. Comparing and rounding leave only integers, so no later stage
// meets a fraction, except to print an objective or a display. A float constant and a list of decimals are kept as their
// numerators, over the Denominator of their type.

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

func (c *checker) fraction(numerator, denominator *model.Expr, at source.Span) *model.Expr {
	return c.node(model.OpFraction, model.DecimalType, at, numerator, denominator)
}

func anyFraction(all []*model.Expr) bool {
	return slices.ContainsFunc(all, func(e *model.Expr) bool { return e.Op == model.OpFraction })
}

func holdsDecimals(e *model.Expr) bool { return e.Type.HoldsDecimals() }

// parts returns the numerator and the denominator of a fraction or an integer.
func (c *checker) parts(e *model.Expr) (numerator, denominator *model.Expr) {
	if e.Op == model.OpFraction {
		return placed(e.Args[0], e.Span), e.Args[1]
	}
	return e, c.number(1, e.Span)
}

// withoutFractions returns values with the numerator in the place of each fraction, which is undefined when that is.
func (c *checker) withoutFractions(values []*model.Expr) []*model.Expr {
	numerators := make([]*model.Expr, len(values))
	for i, e := range values {
		numerators[i], _ = c.parts(e)
	}
	return numerators
}

// asEntries returns numbers as the entries of a list of decimals: numerators over the Denominator of their one type.
func (c *checker) asEntries(at source.Span, numbers ...*model.Expr) []*model.Expr {
	numerators, denominator := c.overFixedDenominator(at, numbers...)
	t := &model.Type{Kind: model.Int, Denominator: denominator}
	for i, numerator := range numerators {
		numerators[i] = retyped(numerator, t)
	}
	return numerators
}

// numberFrom returns e, which was checked from t, if it is an integer or a fraction.
func (c *checker) numberFrom(t *syntax.Expr, e *model.Expr) *model.Expr {
	if e.Op == model.OpFraction {
		return e
	}
	return c.fit(t, e, model.IntType)
}

func (c *checker) numbers(trees []*syntax.Expr, all []*model.Expr) []*model.Expr {
	for i, e := range all {
		c.numberFrom(trees[i], e)
	}
	return all
}

// numeric checks an operand of arithmetic.
func (c *checker) numeric(t *syntax.Expr) *model.Expr {
	return c.numberFrom(t, c.asValue(t, c.operand(t)))
}

// exactly checks a number in which a division of integers is exact.
func (c *checker) exactly(t *syntax.Expr) *model.Expr {
	defer func(outer bool) { c.exact = outer }(c.exact)
	c.exact = true
	return c.numeric(t)
}

func (c *checker) decimal(t *syntax.Expr) *model.Expr {
	value, ok := data.ParseDecimal(t.Text)
	if !ok {
		c.failf(t.Span, "this decimal has more digits than fit in 64 bits")
	}
	return c.fraction(c.whole(value.Num(), t.Span), c.whole(value.Denom(), t.Span), t.Span)
}

// whole returns an integer that scaling has led to.
func (c *checker) whole(n *big.Int, at source.Span) *model.Expr {
	if !n.IsInt64() {
		c.fail(source.Errorf(at, "scaled to integers, these decimals do not fit in 64 bits").Notef("write them with fewer digits"))
	}
	return c.number(n.Int64(), at)
}

// times returns the product of integers, with the literals among them multiplied out.
func (c *checker) times(at source.Span, factors ...*model.Expr) *model.Expr {
	product := big.NewInt(1)
	var rest []*model.Expr
	for _, factor := range factors {
		if value, ok := literal(factor); ok {
			product.Mul(product, big.NewInt(value))
		} else {
			rest = append(rest, factor)
		}
	}
	if len(rest) == 0 || product.Cmp(big.NewInt(1)) != 0 {
		rest = slices.Insert(rest, 0, c.whole(product, at))
	}
	if len(rest) == 1 {
		return rest[0]
	}
	return c.node(model.OpMul, model.IntType, at, rest...)
}

// overFixedDenominator returns the numerators of numbers over one denominator, which mentions no local and is never
// undefined.
func (c *checker) overFixedDenominator(at source.Span, numbers ...*model.Expr) (numerators []*model.Expr, common *model.Expr) {
	var denominators []*model.Expr
	for _, e := range numbers {
		_, denominator := c.parts(e)
		denominators = append(denominators, denominator)
	}
	common = c.commonMultiple(at, denominators)
	for _, e := range numbers {
		numerator, denominator := c.parts(e)
		factor := c.node(model.OpDiv, model.IntType, e.Span, common, denominator)
		switch {
		case common.Op == model.OpInt:
			factor = c.number(common.Int/denominator.Int, e.Span)
		case term.Same(common, denominator):
			factor = c.number(1, e.Span)
		}
		numerators = append(numerators, c.times(e.Span, numerator, factor))
	}
	return numerators, common
}

// commonMultiple returns the least one of all the values that denominators can have: a literal, or a helper constant.
func (c *checker) commonMultiple(at source.Span, denominators []*model.Expr) *model.Expr {
	written := big.NewInt(1)
	var computed []*model.Expr
	for _, e := range denominators {
		if e.Op == model.OpInt {
			data.TakeMultiple(written, big.NewInt(e.Int))
		} else if !slices.ContainsFunc(computed, func(other *model.Expr) bool { return term.Same(e, other) }) {
			computed = append(computed, e)
		}
	}
	least := c.whole(written, at)
	switch {
	case len(computed) == 0:
		return least
	case len(computed) == 1 && least.Int == 1 && computed[0].Op == model.OpRef && computed[0].Decl.Helper:
		return computed[0]
	}
	integers := model.SetOf(model.IntType)
	sets := []*model.Expr{c.node(model.OpSet, integers, at, least)}
	for _, e := range computed {
		values := c.facts.Hull(c.node(model.OpSet, integers, at, e))
		if values == nil || c.out == nil {
			c.fail(source.Errorf(at, "the divisors in %s have no common multiple that is known beforehand", excerpt(at)).
				Notef("multiply the division out"))
		}
		sets = append(sets, values)
	}
	value := c.node(model.OpCommonMultiple, model.IntType, at, c.node(model.OpUnion, integers, at, sets...))
	return c.helperConstant("denominator", "the common denominator of "+excerpt(at), value)
}

// helperConstant declares an integer under a name that neither the model nor its data has.
func (c *checker) helperConstant(stem, note string, value *model.Expr) *model.Expr {
	c.helpers++
	name := fmt.Sprint(stem, "_", c.helpers)
	for c.declared(name) || c.entries[name] != nil {
		name += "_"
	}
	d := &model.Decl{
		Name: name, Span: value.Span, Role: model.Constant, Shape: model.Member, Type: model.IntType,
		Value: value, Helper: true, Note: note,
	}
	c.out.Decls = append(c.out.Decls, d)
	return model.Ref(d, value.Span)
}

// overOneDenominator is overFixedDenominator for numbers that are undefined together. Where a denominator mentions
// a local, the product of them all is likely far smaller than a multiple of all their values.
func (c *checker) overOneDenominator(at source.Span, numbers ...*model.Expr) (numerators []*model.Expr, common *model.Expr) {
	var distinct []*model.Expr
	fixed := true
	for _, e := range numbers {
		_, denominator := c.parts(e)
		fixed = fixed && (denominator.Op == model.OpInt || c.out != nil && len(c.facts.Free(denominator)) == 0)
		if !slices.ContainsFunc(distinct, func(other *model.Expr) bool { return term.Same(denominator, other) }) {
			distinct = append(distinct, denominator)
		}
	}
	if fixed {
		return c.overFixedDenominator(at, numbers...)
	}
	for _, e := range numbers {
		numerator, denominator := c.parts(e)
		others := slices.DeleteFunc(slices.Clone(distinct), func(other *model.Expr) bool { return term.Same(denominator, other) })
		numerators = append(numerators, c.times(e.Span, append(others, numerator)...))
	}
	return numerators, c.times(at, distinct...)
}

// exactArithmetic applies an operator to numbers, of which any may be a fraction.
func (c *checker) exactArithmetic(op model.Op, at source.Span, args []*model.Expr) *model.Expr {
	switch op {
	case model.OpMod:
		c.fail(source.Errorf(at, "a remainder is taken of integers, and not of decimals").Notef("floor, ceil and round give an integer"))
	case model.OpDiv:
		return c.quotient(at, args[0], args[1])
	case model.OpNeg, model.OpAbs:
		numerator, denominator := c.parts(args[0])
		return c.fraction(c.node(op, model.IntType, at, numerator), denominator, at)
	case model.OpMul:
		var numerators, denominators []*model.Expr
		for _, arg := range args {
			numerator, denominator := c.parts(arg)
			numerators, denominators = append(numerators, numerator), append(denominators, denominator)
		}
		return c.fraction(c.times(at, numerators...), c.times(at, denominators...), at)
	}
	numerators, denominator := c.overOneDenominator(at, args...)
	return c.fraction(c.node(op, model.IntType, at, numerators...), denominator, at)
}

func (c *checker) quotient(at source.Span, dividend, divisor *model.Expr) *model.Expr {
	if divisor.Varies {
		c.fail(source.Errorf(divisor.Span, "the divisor of an exact division must be constant, but %s depends on the decision variable %s",
			excerpt(divisor.Span), firstVariable(divisor).Name).Notef("multiply both sides of the comparison by it"))
	}
	if c.out != nil {
		c.out.Exact[at.Written()] = true
	}
	a, b := c.parts(dividend)
	n, m := c.parts(divisor)
	// The sign is undefined where the divisor is 0, and so makes the quotient undefined.
	size := c.node(model.OpAbs, model.IntType, at, n)
	sign := c.node(model.OpDiv, model.IntType, at, n, size)
	if value, ok := literal(n); ok && value != 0 {
		exact := big.NewInt(value)
		sign = c.number(int64(exact.Sign()), at)
		size = c.whole(exact.Abs(exact), at)
	}
	return c.fraction(c.times(at, a, m, sign), c.times(at, b, size), at)
}

// aggregate returns the sum, min or max of body, which may be a fraction, over generators.
func (c *checker) aggregate(op model.Op, at source.Span, gens []model.Generator, filter, body *model.Expr) *model.Expr {
	if body.Op != model.OpFraction {
		return c.withoutCopies(c.binder(op, body.Type, at, gens, filter, body))
	}
	numerators, denominator := c.overFixedDenominator(at, body)
	return c.fraction(c.aggregate(op, at, gens, filter, numerators[0]), denominator, at)
}

// rounded checks floor, ceil or round.
func (c *checker) rounded(call string, at source.Span, t *syntax.Expr) *model.Expr {
	e := c.exactly(t)
	if e.Op != model.OpFraction {
		return e
	}
	integer := func(op model.Op, args ...*model.Expr) *model.Expr { return c.node(op, model.IntType, at, args...) }
	n, d := c.parts(c.shared("part", e))
	switch call {
	case "floor":
		return integer(model.OpDiv, n, d)
	case "ceil":
		return integer(model.OpNeg, integer(model.OpDiv, integer(model.OpNeg, n), d))
	}
	// Half a unit is added, and a little less to a negative number, so that a half goes away from zero.
	two, negative := c.number(2, at), integer(model.OpIndicator, c.node(model.OpLt, model.BoolType, at, n, c.number(0, at)))
	return integer(model.OpDiv, integer(model.OpAdd, c.times(at, two, n), d, integer(model.OpNeg, negative)), c.times(at, two, d))
}

// isFloat reports whether t is the type float.
func (c *checker) isFloat(t *syntax.Expr) bool {
	return t != nil && t.Op == model.OpRef && t.Text == "float" && !c.declared(t.Text)
}

// floats returns the set float, as the type of the values of one constant. Its denominator is that of the data.
func (c *checker) floats(t *syntax.Decl, at source.Span) *model.Expr {
	switch {
	case t.Role == model.Variable:
		c.fail(source.Errorf(at, "a decision variable cannot be a float: scale it to an integer").
			Notef("for two decimals, declare var int cents in 0..100, and write cents * 0.01 for its value"))
	case c.out == nil || t.Base != nil || !slices.Contains([]model.Shape{model.Member, model.Mapping, model.Partial}, t.Shape):
		c.failf(at, "float is the type of a constant, of the entries of an array or of the images of a function, with no `in` after it")
	}
	denominator := big.NewInt(1)
	if entry := c.entries[t.Name]; entry != nil {
		if fault := entry.Node.CommonDenominator(denominator); fault != nil {
			c.fail(source.Errorf(fault.Span, "%s: scaled to integers, its decimals do not fit in 64 bits", t.Name).Notef("write them with fewer digits"))
		}
	}
	set := model.Integers(at)
	set.Type = model.SetOf(&model.Type{Kind: model.Int, Denominator: c.whole(denominator, at)})
	return set
}

// pairsWithDecimals checks the value of a function to float, whose pairs are listed or given by a comprehension. Until
// scaleValue has done its work, their images are fractions.
func (c *checker) pairsWithDecimals(t *syntax.Expr, want *model.Type) *model.Expr {
	pair := func(tree *syntax.Expr) *model.Expr {
		if tree.Op != model.OpTuple || len(tree.Args) < 2 {
			c.failf(tree.Span, "expected a tuple that ends in a decimal")
		}
		last := len(tree.Args) - 1
		key := c.row(tree.Span, c.each(tree.Args[:last], c.member))
		c.fit(tree.Args[0], key, want.Elem.Parts[0])
		return c.node(model.OpTuple, want.Elem, tree.Span, key, c.exactly(tree.Args[last]))
	}
	switch t.Op {
	case model.OpSet:
		return c.node(model.OpSet, model.SetOf(want.Elem), t.Span, c.each(t.Args, pair)...)
	case model.OpComprehension:
		defer c.locals.release(c.locals.mark())
		gens, filter := c.generators(t.Gens, t.Filter)
		return c.binder(t.Op, model.SetOf(want.Elem), t.Span, gens, filter, pair(t.Args[0]))
	}
	c.failf(t.Span, "a function to float is written as the set of its pairs, in braces")
	return nil
}

// scaleValue turns the entries of a float constant's value into numerators over one denominator. That becomes the
// Denominator of its type, unless the data has set it.
func (c *checker) scaleValue(d *model.Decl) {
	var places []**model.Expr
	var numbers []*model.Expr
	var collect func(place **model.Expr)
	collect = func(place **model.Expr) {
		switch e := *place; e.Op {
		case model.OpList, model.OpFormula, model.OpSet, model.OpComprehension:
			for i := range e.Args {
				collect(&e.Args[i])
			}
		case model.OpTuple:
			collect(&e.Args[len(e.Args)-1])
		default:
			places, numbers = append(places, place), append(numbers, e)
		}
	}
	collect(&d.Value)
	numerators, denominator := c.overFixedDenominator(d.Value.Span, numbers...)
	for i, place := range places {
		*place = numerators[i]
	}
	if c.entries[d.Name] == nil {
		d.Type.Innermost().Denominator = denominator
	}
}
