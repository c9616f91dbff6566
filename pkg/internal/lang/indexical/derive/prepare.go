package derive

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// prepare rewrites a checker's formula into one that reads variables by val alone, has negations only on atoms,
// and has no ->, > or >=. It is never undefined: a lazy connective guards each atom that could be.
func (d *deriver) prepare(e *expr) *expr {
	e = tree.Rewrite(tree.Substitute(e, nil), onAssignment)
	return d.formula(tree.Rewrite(e, d.unfoldSets))
}

// onAssignment reads a variable as a fixed one.
func onAssignment(e *expr) *expr {
	switch {
	case e.Op == tree.OpDom:
		return setOf(tree.New(tree.OpVal, e.Args[0]))
	case (e.Op == tree.OpMin || e.Op == tree.OpMax) && e.Args[0].Type.Kind == tree.Var:
		return tree.New(tree.OpVal, e.Args[0])
	}
	return e
}

// unfoldSets turns a count or a sum over a filter that reads variables into a sum over a constant set.
func (d *deriver) unfoldSets(e *expr) *expr {
	if e.Op != tree.OpCard && (e.Op != tree.OpSumOver || e.Type.Kind != tree.Int) {
		return e
	}
	filter := e.Args[0]
	if filter.Op != tree.OpFilter || d.constant(filter) {
		return e
	}
	term := b2i(filter.Args[1])
	if e.Op == tree.OpSumOver {
		d.enter(filter)
		body := tree.Replace(e.Args[1], e.Symbol, tree.Ref(filter.Symbol))
		if mayBeInfinite(body) || !d.defined(body).IsTruth(true) {
			return e
		}
		term = mul(term, body)
	}
	return d.unfoldSets(tree.Over(tree.OpSumOver, filter.Symbol, filter.Args[0], term))
}

// enter records the array, if any, within whose range a loop's index stays.
func (d *deriver) enter(loop *expr) {
	set := loop.Args[0]
	for set.Op == tree.OpFilter || set.Op == tree.OpMinus || set.Op == tree.OpInter {
		set = set.Args[0]
	}
	if set.Op == tree.OpRng {
		d.indexes[loop.Symbol] = set.Args[0].Symbol
	}
}

func (d *deriver) formula(e *expr) *expr {
	switch e.Op {
	case tree.OpNot:
		return not(d.formula(e.Args[0]))
	case tree.OpAnd, tree.OpAndThen:
		return and(mapped(e.Args, d.formula)...)
	case tree.OpOr, tree.OpOrElse:
		return or(mapped(e.Args, d.formula)...)
	case tree.OpImplies:
		return or(not(d.formula(e.Args[0])), d.formula(e.Args[1]))
	case tree.OpIff:
		return tree.MapArgs(e, d.formula)
	case tree.OpAndOver, tree.OpOrOver:
		d.enter(e)
		set := d.term(e.Args[0])
		return connect(tree.OpAndThen, d.defined(set), d.quantifier(e.Op, e.Symbol, set, d.formula(e.Args[1])))
	}
	atom := tree.MapArgs(e, d.term)
	return connect(tree.OpAndThen, d.allDefined(atom), d.atom(atom))
}

// quantifier moves a filter that reads variables into the body.
func (d *deriver) quantifier(op tree.Op, index *tree.Symbol, set, body *expr) *expr {
	for set.Op == tree.OpFilter && !d.constant(set) {
		chosen := tree.Replace(set.Args[1], set.Symbol, tree.Ref(index))
		if op == tree.OpAndOver {
			body = or(not(chosen), body)
		} else {
			body = and(chosen, body)
		}
		set = set.Args[0]
	}
	return tree.Over(op, index, set, body)
}

// term prepares the formulas inside an integer or a set.
func (d *deriver) term(e *expr) *expr {
	if e.Type == tree.BoolType {
		return d.formula(e)
	}
	if e.Op.Binds() {
		d.enter(e)
	}
	return tree.MapArgs(e, d.term)
}

func (d *deriver) atom(e *expr) *expr {
	switch e.Op {
	case tree.OpGt:
		return less(e.Args[1], e.Args[0])
	case tree.OpGe:
		return atMost(e.Args[1], e.Args[0])
	case tree.OpEq, tree.OpNe:
		if e.Args[0].Type == tree.BoolType {
			if e.Op == tree.OpNe {
				return not(tree.New(tree.OpIff, e.Args...))
			}
			return tree.New(tree.OpIff, e.Args...)
		}
	case tree.OpMember:
		return d.membership(e.Args[0], e.Args[1])
	case tree.OpSubset:
		if set := e.Args[0]; set.Op == tree.OpSet && !d.constant(e) && !slices.ContainsFunc(set.Args, mayBeInfinite) {
			return and(mapped(set.Args, func(item *expr) *expr { return d.membership(item, e.Args[1]) })...)
		}
	}
	return e
}

// membership spells out what it is to be in a set that reads variables.
func (d *deriver) membership(e, set *expr) *expr {
	if d.constant(set) || mayBeInfinite(e) {
		return member(e, set)
	}
	in := func(part *expr) *expr { return d.membership(e, part) }
	switch set.Op {
	case tree.OpRange, tree.OpSet, tree.OpUnion, tree.OpInter, tree.OpMinus:
		return spellSet(e, set, in)
	case tree.OpUnionOver:
		return d.quantifier(tree.OpOrOver, set.Symbol, set.Args[0], in(set.Args[1]))
	case tree.OpInterOver:
		return d.quantifier(tree.OpAndOver, set.Symbol, set.Args[0], in(set.Args[1]))
	case tree.OpFilter:
		return d.quantifier(tree.OpOrOver, set.Symbol, set.Args[0], and(equal(e, tree.Ref(set.Symbol)), set.Args[1]))
	}
	return member(e, set)
}

// spellSet says that e is in a range, a listed set, a union, an intersection or a difference.
func spellSet(e, set *expr, in func(part *expr) *expr) *expr {
	switch set.Op {
	case tree.OpRange:
		return and(atMost(set.Args[0], e), atMost(e, set.Args[1]))
	case tree.OpSet:
		return or(mapped(set.Args, func(item *expr) *expr { return equal(e, item) })...)
	case tree.OpUnion:
		return or(mapped(set.Args, in)...)
	case tree.OpInter:
		return and(mapped(set.Args, in)...)
	}
	return and(in(set.Args[0]), not(in(set.Args[1])))
}

// defined gives the prepared formula that says that the term e has a value.
func (d *deriver) defined(e *expr) *expr {
	if e.Type == tree.BoolType {
		return tree.Truth(true)
	}
	return d.allDefined(e)
}

func (d *deriver) allDefined(e *expr) *expr {
	if d.total {
		return tree.Truth(true)
	}
	if e.Op.Binds() {
		d.enter(e)
		inside := d.defined(e.Args[1])
		if !inside.IsTruth(true) {
			inside = d.quantifier(tree.OpAndOver, e.Symbol, e.Args[0], inside)
		}
		return connect(tree.OpAndThen, d.defined(e.Args[0]), inside)
	}
	own := tree.Truth(true)
	switch {
	case e.Op == tree.OpIndex:
		if at := e.Args[1]; at.Op != tree.OpRef || d.indexes[at.Symbol] != e.Args[0].Symbol {
			own = member(at, tree.New(tree.OpRng, e.Args[0]))
		}
	case (e.Op == tree.OpDiv || e.Op == tree.OpMod) && e.Type.Kind == tree.Int:
		own = not(equal(e.Args[1], zero))
	}
	return connect(tree.OpAndThen, and(distinct(mapped(e.Args, d.defined))...), own)
}
