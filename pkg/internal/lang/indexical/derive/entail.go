package derive

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

func (d *deriver) satisfiable(p *expr) *expr { return not(d.refuted(p)) }
func (d *deriver) refuted(p *expr) *expr     { return d.entailed(not(p)) }

// entailed gives the test of Entailed for a prepared formula.
func (d *deriver) entailed(p *expr) *expr {
	if d.constant(p) {
		return p
	}
	if d.opaque(p) {
		d.noteWaiting(p)
		return connect(tree.OpAndThen, d.fixed(p), p)
	}
	switch p.Op {
	case tree.OpAnd, tree.OpOr, tree.OpAndThen, tree.OpOrElse:
		return connect(p.Op, mapped(p.Args, d.entailed)...)
	case tree.OpAndOver, tree.OpOrOver:
		return tree.Over(p.Op, p.Symbol, p.Args[0], d.entailed(p.Args[1]))
	case tree.OpIff:
		a, b := p.Args[0], p.Args[1]
		return or(and(d.entailed(a), d.entailed(b)), and(d.refuted(a), d.refuted(b)))
	case tree.OpLt:
		return less(d.high(p.Args[0]), d.low(p.Args[1]))
	case tree.OpLe:
		return atMost(d.high(p.Args[0]), d.low(p.Args[1]))
	case tree.OpEq:
		return and(d.entailed(atMost(p.Args[0], p.Args[1])), d.entailed(atMost(p.Args[1], p.Args[0])))
	case tree.OpNe:
		return d.apart(p.Args[0], p.Args[1])
	}
	e, set := d.asMembership(p)
	return tree.New(tree.OpSubset, d.values(e), set)
}

func (d *deriver) apart(a, b *expr) *expr {
	switch x, y := d.variable(a), d.variable(b); {
	case x != nil && y != nil:
		return isEmpty(inter(d.values(a), d.values(b)))
	case x != nil && d.constant(b):
		return not(member(b, d.values(a)))
	case y != nil && d.constant(a):
		return not(member(a, d.values(b)))
	}
	return or(d.entailed(less(a, b)), d.entailed(less(b, a)))
}

// asMembership reads a memberof, an element of a Boolean array, or the negation of either, as: e is in set.
func (d *deriver) asMembership(p *expr) (e, set *expr) {
	switch p.Op {
	case tree.OpNot:
		e, set = d.asMembership(p.Args[0])
		return e, minus(tree.Universe(), set)
	case tree.OpIndex:
		k, item := pick(p)
		return p.Args[1], tree.Over(tree.OpFilter, k, tree.New(tree.OpRng, p.Args[0]), item)
	}
	return p.Args[0], p.Args[1]
}

// opaque reports whether bounds say nothing of p, or would take too much text to say it.
func (d *deriver) opaque(p *expr) bool {
	switch p.Op {
	case tree.OpAnd, tree.OpOr, tree.OpAndThen, tree.OpOrElse:
		return false
	case tree.OpAndOver, tree.OpOrOver:
		return !d.constant(p.Args[0])
	case tree.OpNot:
		return d.opaque(p.Args[0])
	}
	if d.copies(p) > maxCopies {
		return true
	}
	switch p.Op {
	case tree.OpIff:
		return false
	case tree.OpIndex:
		return !d.boundable(p)
	case tree.OpMember:
		return !d.constant(p.Args[1]) || !d.boundable(p.Args[0])
	case tree.OpSetEq, tree.OpSubset:
		return true
	}
	return !d.allBoundable(p.Args)
}

// maxCopies limits how often a bound may repeat a part of its term, which is exponential in the nesting.
const maxCopies = 256

func (d *deriver) copies(e *expr) int {
	if d.constant(e) {
		return 1
	}
	most := 1
	for _, arg := range e.Args {
		most = max(most, d.copies(arg))
	}
	switch e.Op {
	case tree.OpIff, tree.OpEq, tree.OpNe, tree.OpMember, tree.OpIndex:
		most *= 2
	case tree.OpMul, tree.OpDiv, tree.OpMod:
		for _, arg := range e.Args[1:] {
			switch {
			case e.Op == tree.OpMod, e.Op == tree.OpDiv && !d.constant(arg):
				most *= 6
			case arg.Op == tree.OpInt || e.Args[0].Op == tree.OpInt && len(e.Args) == 2:
			case d.constant(arg) || d.constant(e.Args[0]) && len(e.Args) == 2:
				most *= 2
			default:
				most *= 4
			}
			most = min(most, maxCopies+1)
		}
	}
	return min(most, maxCopies+1)
}

// variables lists the variables that p reads. An array stands for an element whose index is not known outside p.
func (d *deriver) variables(p *expr) []*expr {
	var found []*expr
	bound := boundSymbols(p)
	tree.Walk(p, func(e *expr) bool {
		if e.Op != tree.OpVal {
			return true
		}
		x := e.Args[0]
		if x.Op == tree.OpIndex {
			at := x.Args[1]
			inner := tree.Contains(at, func(part *expr) bool { return bound[part.Symbol] })
			if inner || !d.constant(at) || !d.defined(at).IsTruth(true) {
				x = x.Args[0]
			}
		}
		found = append(found, x)
		return true
	})
	return distinct(found)
}

// fixed tests that every variable that p reads is fixed.
func (d *deriver) fixed(p *expr) *expr {
	return and(mapped(d.variables(p), func(x *expr) *expr {
		if x.Op == tree.OpRef && !x.Type.Array {
			return isFixed(x)
		}
		array := x
		if x.Op == tree.OpIndex {
			array = x.Args[0]
		}
		k, at := newIndex("k")
		set := tree.New(tree.OpRng, array)
		if x != array {
			set = inter(set, setOf(x.Args[1]))
		}
		return every(k, set, isFixed(tree.New(tree.OpIndex, array, at)))
	})...)
}

func isFixed(x *expr) *expr { return equal(tree.New(tree.OpMin, x), tree.New(tree.OpMax, x)) }

// noteWaiting records the last resort, unless the notes have it already.
func (d *deriver) noteWaiting(p *expr) {
	note := "waits until its variables are fixed to decide "
	if d.trying || slices.Contains(d.notes, note+tree.FormatExpr(not(p))) {
		return
	}
	if note += tree.FormatExpr(p); !slices.Contains(d.notes, note) {
		d.notes = append(d.notes, note)
	}
}
