package derive

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// maxSteps bounds the proof search for one conjunct.
const maxSteps = 5000

// implies reports whether a tableau shows that one prepared formula implies another. Terms that are not
// linear are unknown integers, equal where they are written alike.
func implies(premise, conclusion *expr) bool {
	return !slices.ContainsFunc(flat(tree.OpAnd, conclusion), func(goal *expr) bool {
		steps := maxSteps
		return !branch{steps: &steps}.closes([]*expr{premise, not(goal)})
	})
}

// A branch is a set of assumptions. A copy may be extended without changing the original.
type branch struct {
	steps *int
	// unknowns are the terms that rows number.
	unknowns []*expr
	rows     []row
	// splits are the disjunctions not yet taken apart, and laws the universal formulas.
	splits, laws []*expr
	// witnesses are the existential formulas, each with a new Symbol for the member that satisfies it.
	witnesses []*expr
}

func extend[T any](list []T, items ...T) []T { return append(slices.Clip(list), items...) }

// closes reports whether the branch and the pending formulas contradict each other.
func (b branch) closes(pending []*expr) bool {
	for len(pending) > 0 {
		if *b.steps--; *b.steps < 0 {
			return false
		}
		if pending[0].IsTruth(false) {
			return true
		}
		pending = extend(pending[1:], b.assume(pending[0])...)
	}
	if infeasible(b.rows, len(b.unknowns)) {
		return true
	}
	if len(b.splits) == 0 {
		return false
	}
	cases := b.splits[0].Args
	b.splits = b.splits[1:]
	return !slices.ContainsFunc(cases, func(p *expr) bool { return !b.closes([]*expr{p}) })
}

// assume adds p to the branch, and returns the formulas that follow from it.
func (b *branch) assume(p *expr) []*expr {
	var out []*expr
	switch p.Op {
	case tree.OpBool:
	case tree.OpAnd, tree.OpAndThen:
		return p.Args
	case tree.OpOr, tree.OpOrElse:
		b.splits = extend(b.splits, p)
	case tree.OpIff:
		return []*expr{or(and(p.Args...), and(mapped(p.Args, not)...))}
	case tree.OpAndOver:
		b.laws = extend(b.laws, p)
		for _, witness := range b.witnesses {
			out = append(out, instance(p, witness))
		}
	case tree.OpOrOver:
		witness := tree.Substitute(p, nil)
		b.witnesses = extend(b.witnesses, witness)
		out = []*expr{member(tree.Ref(witness.Symbol), witness.Args[0]), witness.Args[1]}
		for _, law := range b.laws {
			out = append(out, instance(law, witness))
		}
	case tree.OpEq:
		return []*expr{atMost(p.Args[0], p.Args[1]), atMost(p.Args[1], p.Args[0])}
	case tree.OpNe:
		return []*expr{or(less(p.Args[0], p.Args[1]), less(p.Args[1], p.Args[0]))}
	case tree.OpLe:
		return b.order(p.Args[0], p.Args[1], 0)
	case tree.OpLt:
		return b.order(p.Args[0], p.Args[1], 1)
	case tree.OpNot:
		if spelt := spellMember(p.Args[0]); spelt != nil {
			return []*expr{not(spelt)}
		}
		return b.order(b2i(p.Args[0]), zero, 0)
	default:
		if spelt := spellMember(p); spelt != nil {
			return []*expr{spelt}
		}
		return b.order(one, b2i(p), 0)
	}
	return out
}

func instance(law, witness *expr) *expr {
	at := tree.Ref(witness.Symbol)
	body := tree.Replace(law.Args[1], law.Symbol, at)
	if tree.Equal(law.Args[0], witness.Args[0]) {
		return body
	}
	return or(not(member(at, law.Args[0])), body)
}

// spellMember writes a memberof by its set's definition. It gives nil for anything else.
func spellMember(p *expr) *expr {
	if p.Op != tree.OpMember {
		return nil
	}
	e, set := p.Args[0], p.Args[1]
	in := func(part *expr) *expr { return member(e, part) }
	switch set.Op {
	case tree.OpRange, tree.OpSet, tree.OpUnion, tree.OpInter, tree.OpMinus:
		return spellSet(e, set, in)
	case tree.OpFilter:
		return and(in(set.Args[0]), tree.Replace(set.Args[1], set.Symbol, e))
	case tree.OpNeg:
		return member(neg(e), set.Args[0])
	case tree.OpAdd:
		// A pointwise sum with a single integer is a shift.
		for i, part := range set.Args {
			if item := single(part); item != nil {
				return member(add(e, neg(item)), tree.New(tree.OpAdd, without(set.Args, i)...))
			}
		}
	}
	return nil
}

// single gives the one finite member of a set that is written so, or nil.
func single(set *expr) *expr {
	if set.Op == tree.OpNeg {
		return neg(single(set.Args[0]))
	}
	if set.Op == tree.OpSet && len(set.Args) == 1 && !mayBeInfinite(set.Args[0]) {
		return set.Args[0]
	}
	return nil
}

// order assumes low + gap <= high, and returns what ties each new b2i to its formula.
func (b *branch) order(low, high *expr, gap int64) []*expr {
	switch {
	case low.IsNumber(tree.Inf) && gap == 0, high.IsNumber(tree.Sup) && gap == 0:
		return nil
	case low.IsNumber(tree.Sup) && gap == 1, high.IsNumber(tree.Inf) && gap == 1:
		return []*expr{tree.Truth(false)}
	}
	known := len(b.unknowns)
	r := row{constant: gap, factors: map[int]int64{}}
	b.gather(&r, low, 1)
	b.gather(&r, high, -1)
	b.rows = extend(b.rows, r)
	var out []*expr
	for _, e := range b.unknowns[known:] {
		if e.Op == tree.OpB2I {
			out = append(out, or(and(e.Args[0], equal(e, one)), and(not(e.Args[0]), equal(e, zero))))
		}
	}
	return out
}

// gather adds factor * e to r.
func (b *branch) gather(r *row, e *expr, factor int64) {
	switch {
	case mayBeInfinite(e) || !modest(factor) || !modest(r.constant):
	case small(e):
		r.constant += factor * e.Int
		return
	case e.Op == tree.OpNeg:
		b.gather(r, e.Args[0], -factor)
		return
	case e.Op == tree.OpAdd:
		for _, term := range e.Args {
			b.gather(r, term, factor)
		}
		return
	case e.Op == tree.OpMul:
		if i := slices.IndexFunc(e.Args, small); i >= 0 && modest(e.Args[i].Int) {
			b.gather(r, tree.New(tree.OpMul, without(e.Args, i)...), factor*e.Args[i].Int)
			return
		}
	case e.Op == tree.OpSumOver:
		if omitted := b.omitted(e.Args[0]); omitted != nil {
			b.gather(r, tree.Over(tree.OpSumOver, e.Symbol, e.Args[0].Args[0], e.Args[1]), factor)
			b.gather(r, tree.Replace(e.Args[1], e.Symbol, omitted), -factor)
			return
		}
	}
	i := slices.IndexFunc(b.unknowns, func(known *expr) bool { return tree.Equal(known, e) })
	if i < 0 {
		i, b.unknowns = len(b.unknowns), extend(b.unknowns, e)
	}
	r.factors[i] += factor
}

// omitted gives i if set is {k in S : k != i} and i is known to be in S; otherwise nil.
func (b *branch) omitted(set *expr) *expr {
	if set.Op != tree.OpFilter {
		return nil
	}
	k := tree.Ref(set.Symbol)
	for _, witness := range b.witnesses {
		i := tree.Ref(witness.Symbol)
		differs := tree.Equal(set.Args[1], not(equal(k, i))) || tree.Equal(set.Args[1], not(equal(i, k)))
		if differs && tree.Equal(set.Args[0], witness.Args[0]) {
			return i
		}
	}
	return nil
}
