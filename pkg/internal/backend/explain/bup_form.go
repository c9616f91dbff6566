package explain

import (
	"math/big"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/backend/explain/counting"
	"github.com/esra-lang/esra/pkg/internal/lang/bup"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/term"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// Terms that are nested deeper than this are neither read nor evaluated. They may share so many parts that
// following them all would take exponential time.
const deepestTerm = 8

// A bupReader reads BUP constraints as inequalities.
type bupReader struct {
	*sketcher
	*bup.Meanings
	atoms     map[term.Term]counting.Atom
	variables map[counting.Atom]term.Term
}

func newBUPReader(meanings *bup.Meanings) *bupReader {
	r := &bupReader{Meanings: meanings, atoms: map[term.Term]counting.Atom{}, variables: map[counting.Atom]term.Term{}}
	r.sketcher = newSketcher(func(number int) {
		for _, t := range r.Of[number].Required {
			r.require(t, 0)
		}
		if bound := r.Of[number].Bound; bound != nil {
			r.requireBound(bound)
		}
	})
	return r
}

func (r *bupReader) requireBound(bound *bup.SumBound) {
	var total form
	for _, member := range bound.Members {
		total.add(r.condition(member.Lit, 0), small(member.Weight))
	}
	if bound.AtLeast {
		r.atLeast(total, bound.Limit)
	}
	if bound.AtMost {
		r.atMost(total, bound.Limit)
	}
}

func (r *bupReader) require(t term.Term, depth int) {
	operands, least, most, isNode := r.Terms.AsCount(max(t, -t))
	switch {
	case !isNode || depth == deepestTerm:
		r.atLeast(r.condition(t, depth), 1)
	case t > 0 && least == len(operands):
		for _, operand := range operands {
			r.require(operand, depth+1)
		}
	case t > 0:
		count := sum(r.conditions(operands, depth))
		r.atLeast(count, int64(least))
		r.atMost(count, int64(most))
	case least == len(operands):
		r.atLeast(sum(r.disjuncts(t, depth)), 1)
	case most == len(operands):
		r.atMost(sum(r.conditions(operands, depth)), int64(least-1))
	case least == 0:
		r.atLeast(sum(r.conditions(operands, depth)), int64(most+1))
	default:
		r.conditions(operands, depth)
	}
}

// disjuncts returns the conditions of a disjunction, however it is bracketed.
func (r *bupReader) disjuncts(t term.Term, depth int) (all []form) {
	operands, least, _, isNode := r.Terms.AsCount(max(t, -t))
	if !isNode || t > 0 || least < len(operands) || depth == deepestTerm {
		return []form{r.condition(t, depth)}
	}
	for _, operand := range operands {
		all = append(all, r.disjuncts(-operand, depth+1)...)
	}
	return all
}

func (r *bupReader) conditions(operands []term.Term, depth int) (all []form) {
	for _, t := range operands {
		all = append(all, r.condition(t, depth+1))
	}
	return all
}

func (r *bupReader) condition(t term.Term, depth int) form {
	r.spend(1)
	operands, least, _, isNode := r.Terms.AsCount(max(t, -t))
	switch {
	case isNode && depth >= deepestTerm:
		return r.unknown()
	case isNode && least == len(operands) && t < 0:
		return r.some(r.disjuncts(t, depth)...)
	case t < 0:
		return negation(r.condition(-t, depth))
	case t == term.True:
		return constant(1)
	case isNode && least == len(operands):
		return r.all(r.conditions(operands, depth)...)
	case isNode:
		r.conditions(operands, depth)
		return r.unknown()
	}
	if _, known := r.atoms[t]; !known {
		r.atoms[t] = r.space.NewAtom(0, 1, 0)
		r.variables[r.atoms[t]] = t
	}
	return r.mention(r.atoms[t])
}

// A bupWitness is a value for each variable of the Meanings.
type bupWitness struct {
	r      *bupReader
	values dimacs.Assignment
}

// witness keeps the viewpoint of a trial's solution. A trial numbers the locals in its own way, so they are all false.
func (r *bupReader) witness(a dimacs.Assignment) witness {
	values := make(dimacs.Assignment, r.Variables+1)
	copy(values, a[:min(len(a), r.Declared+1)])
	return bupWitness{r, values}
}

func (w bupWitness) holds(number int) (holds, ok bool) {
	meaning := w.r.Of[number]
	ok = attempt(func() {
		holds = !slices.ContainsFunc(meaning.Required, func(t term.Term) bool { return !w.isTrue(t, 0) }) &&
			(meaning.Bound == nil || w.within(meaning.Bound))
	})
	return holds, ok
}

func (w bupWitness) within(bound *bup.SumBound) bool {
	excess := new(big.Int).Neg(big.NewInt(bound.Limit))
	for _, member := range bound.Members {
		if w.isTrue(member.Lit, 0) {
			excess.Add(excess, big.NewInt(member.Weight))
		}
	}
	return (!bound.AtLeast || excess.Sign() >= 0) && (!bound.AtMost || excess.Sign() <= 0)
}

func (w bupWitness) isTrue(t term.Term, depth int) bool {
	if t < 0 {
		return !w.isTrue(-t, depth)
	}
	operands, least, most, isNode := w.r.Terms.AsCount(t)
	if !isNode {
		return t == term.True || w.values[t]
	}
	if depth == deepestTerm {
		notLinear()
	}
	count := 0
	for _, operand := range operands {
		if w.isTrue(operand, depth+1) {
			count++
		}
	}
	return least <= count && count <= most
}

func (bupWitness) withinDomains() bool { return true }

func (w bupWitness) variable(a counting.Atom) any {
	if t, ok := w.r.variables[a]; ok {
		return t
	}
	return nil
}

func (w bupWitness) value(a counting.Atom) int64 {
	if w.values[w.r.variables[a]] {
		return 1
	}
	return 0
}

func (w bupWitness) alternatives(a counting.Atom) []change { return []change{{a, 1 - w.value(a)}} }

func (w bupWitness) with(changes []change) witness {
	values := slices.Clone(w.values)
	for _, c := range changes {
		values[w.r.variables[c.atom]] = c.value == 1
	}
	return bupWitness{w.r, values}
}
