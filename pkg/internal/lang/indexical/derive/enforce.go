package derive

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// maxOperands limits the sums and disjunctions whose every operand is pruned by the others, in quadratic text.
const maxOperands = 200

// enforce gives instructions that remove values that the prepared formula p rules out, and that fail if it
// is false when all is fixed.
func (d *deriver) enforce(p *expr) []*instr {
	if d.constant(p) {
		return failIf(not(p))
	}
	if d.opaque(p) {
		d.noteWaiting(p)
		return append(failIf(d.refuted(p)), d.tryValues(p)...)
	}
	switch p.Op {
	case tree.OpAnd, tree.OpAndThen:
		var out []*instr
		for _, q := range p.Args {
			out = append(out, d.enforce(q)...)
		}
		return out
	case tree.OpOr, tree.OpOrElse:
		return d.enforceAny(p)
	case tree.OpAndOver:
		return forall(p.Symbol, p.Args[0], d.enforce(p.Args[1]))
	case tree.OpOrOver:
		// A count, unlike a conjunction, can be hoisted out of the loop.
		open := sumOfOthers(p, b2i(d.satisfiable(p.Args[1])))
		return append(failIf(d.refuted(p)), forall(p.Symbol, p.Args[0], when(less(open, one), d.enforce(p.Args[1])))...)
	case tree.OpIff:
		a, b := p.Args[0], p.Args[1]
		return slices.Concat(d.follow(a, b), d.follow(not(a), not(b)), d.follow(b, a), d.follow(not(b), not(a)))
	}
	out := d.enforceAtom(p)
	if tree.Contains(p, func(e *expr) bool { return e.Op == tree.OpMod && !d.constant(e) }) {
		out = append(out, d.tryValues(p)...)
	}
	return out
}

func (d *deriver) follow(cause, effect *expr) []*instr {
	return when(d.entailed(cause), d.enforce(effect))
}

func (d *deriver) enforceAny(p *expr) []*instr {
	if len(p.Args) > maxOperands {
		d.noteLong("disjunction")
		return failIf(d.refuted(p))
	}
	var out []*instr
	refuted := mapped(p.Args, d.refuted)
	for i, q := range p.Args {
		if !d.constant(q) {
			out = append(out, when(and(without(refuted, i)...), d.enforce(q))...)
		}
	}
	return out
}

// sumOfOthers sums body over every index of a loop but the current one.
func sumOfOthers(loop, body *expr) *expr {
	j, at := newIndex("j")
	k, candidate := newIndex("k")
	rest := tree.Over(tree.OpFilter, k, loop.Args[0], not(equal(candidate, tree.Ref(loop.Symbol))))
	return tree.Over(tree.OpSumOver, j, rest, tree.Replace(body, loop.Symbol, at))
}

func (d *deriver) enforceAtom(p *expr) []*instr {
	if p.Op != tree.OpEq && p.Op != tree.OpNe && p.Op != tree.OpLt && p.Op != tree.OpLe {
		return d.confine(d.asMembership(p))
	}
	a, b := p.Args[0], p.Args[1]
	var out []*instr
	// Narrowing a variable by the other side is itself the check.
	if d.variable(a) == nil && d.variable(b) == nil {
		out = failIf(d.refuted(p))
	}
	var left, right []*instr
	switch p.Op {
	case tree.OpEq:
		left, right = d.equate(a, b), d.equate(b, a)
	case tree.OpNe:
		left, right = when(d.settled(b), d.exclude(a, d.low(b))), when(d.settled(a), d.exclude(b, d.low(a)))
	case tree.OpLe:
		left, right = d.within(a, nil, d.high(b)), d.within(b, d.low(a), nil)
	default:
		left, right = d.within(a, nil, add(d.high(b), neg(one))), d.within(b, add(d.low(a), one), nil)
	}
	return slices.Concat(out, when(d.invertible(a, b), left), when(d.invertible(b, a), right))
}

// invertible tests that the arithmetic in e can be undone: inf and sup, which absorb, are on neither side.
func (d *deriver) invertible(e, other *expr) *expr {
	arithmetic := tree.Contains(e, func(part *expr) bool {
		return slices.Contains([]tree.Op{tree.OpAdd, tree.OpSumOver, tree.OpMul, tree.OpDiv, tree.OpB2I}, part.Op) && !d.constant(part)
	})
	var finite []*expr
	for _, side := range []*expr{e, other} {
		if arithmetic && d.variable(e) == nil && mayBeInfinite(side) {
			finite = append(finite, less(tree.Number(tree.Inf), d.low(side)), less(d.high(side), tree.Number(tree.Sup)))
		}
	}
	return and(finite...)
}

func (d *deriver) equate(e, other *expr) []*instr {
	if x := d.variable(e); x != nil && !mayBeInfinite(other) {
		return narrow(x, d.values(other))
	}
	return d.within(e, d.low(other), d.high(other))
}

// confine keeps e in a set that only shrinks.
func (d *deriver) confine(e, set *expr) []*instr {
	if x := d.variable(e); x != nil {
		return narrow(x, set)
	}
	left := inter(d.values(e), set)
	bounds := d.within(e, tree.New(tree.OpMin, left), tree.New(tree.OpMax, left))
	return append(failIf(isEmpty(left)), when(d.invertible(e, zero), bounds)...)
}

// maxTried is the largest domain whose values are tried one by one.
const maxTried = 4096

// tryValues keeps those values of each variable with which p is still satisfiable.
func (d *deriver) tryValues(p *expr) []*instr {
	defer func(was bool) { d.trying = was }(d.trying)
	d.trying = true
	variables := d.variables(p)
	if len(variables) > maxOperands {
		return nil
	}
	var out []*instr
	for _, x := range variables {
		if x.Type.Array {
			continue
		}
		v, value := newIndex("v")
		with := tree.Rewrite(p, func(e *expr) *expr {
			if e.Op == tree.OpVal && tree.Equal(e.Args[0], x) {
				return value
			}
			return e
		})
		// The value may itself leave a term undefined.
		possible := d.satisfiable(d.formula(with))
		domain := tree.New(tree.OpDom, x)
		few := atMost(tree.New(tree.OpCard, domain), tree.Number(maxTried))
		out = append(out, when(few, narrow(x, tree.Over(tree.OpFilter, v, domain, possible)))...)
	}
	return out
}

func (d *deriver) noteLong(what string) {
	note := "only checks a " + what + " that has too many operands to prune each"
	if !slices.Contains(d.notes, note) {
		d.notes = append(d.notes, note)
	}
}
