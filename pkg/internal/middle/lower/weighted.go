package lower

import (
	"fmt"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
)

// An inequality says that a list of terms adds up to at most k.
type inequality struct {
	list []term
	k    int64
}

func (c inequality) imply(b *Builder, guard Lit, holds bool) {
	sign, k := int64(1), c.k
	if !holds {
		sign, k = -1, -k-1
	}
	w := b.weigh(sign, c.list)
	if k < w.least {
		b.add(-guard)
		return
	}
	if guard == True {
		b.noteCapacity(w.groups, k-w.least)
	}
	if !b.keepAtMost(guard, w.groups, k-w.least) {
		encode.AtMost(sink{b}, b.options.PB, guard, w.groups, k-w.least)
	}
}

// More capacities than this would cost the optimiser more time than they save.
const mostCapacities = 200

// noteCapacity records a bound that holds in every model, less the terms that have no variable of their own.
func (b *Builder) noteCapacity(groups []encode.Group, bound int64) {
	if !b.out.Optimize || len(b.out.Capacities) == mostCapacities {
		return
	}
	c := dimacs.Capacity{Bound: bound}
	for _, group := range groups {
		for t := range group.Steps {
			if !isGate(t.Lit) && !isConstant(t.Lit) {
				c.Terms = append(c.Terms, t)
			}
		}
	}
	b.out.Capacities = append(b.out.Capacities, c)
}

// A weighing is a sum as its least value plus positive weights, in groups that count one weight each.
type weighing struct {
	b      *Builder
	least  int64
	groups []encode.Group
}

// weigh returns sign times the sum of list.
func (b *Builder) weigh(sign int64, list []term) *weighing {
	w := &weighing{b: b}
	for _, t := range list {
		if coef := b.times(sign, t.coef); t.v != nil {
			w.addInteger(coef, t.v)
		} else {
			w.addLit(coef, t.lit)
		}
	}
	return w
}

func (w *weighing) addLit(weight int64, l Lit) {
	w.addChoice([]dimacs.Term{{Lit: l, Weight: weight}, {Lit: -l}})
}

// addChoice adds the weight of the one true literal among terms, which it may change.
func (w *weighing) addChoice(terms []dimacs.Term) {
	terms = slices.DeleteFunc(terms, func(t dimacs.Term) bool { return w.b.known(t.Lit) == False })
	if len(terms) == 0 {
		return
	}
	least := terms[0].Weight
	for _, t := range terms {
		least = min(least, t.Weight)
	}
	w.least = w.b.plus(w.least, least)
	for i := range terms {
		terms[i].Weight = w.b.minus(terms[i].Weight, least)
	}
	if terms = slices.DeleteFunc(terms, func(t dimacs.Term) bool { return t.Weight == 0 }); len(terms) > 0 {
		w.groups = append(w.groups, encode.Group{Terms: terms})
	}
}

func (w *weighing) addInteger(coef int64, v *intVar) {
	b := w.b
	switch {
	case v.encoding == Binary:
		w.addBits(coef, v)
	case v.function != nil && v.cases != nil:
		terms := slices.Clone(v.cases)
		for i := range terms {
			terms[i].Weight = b.times(coef, terms[i].Weight)
		}
		w.addChoice(terms)
	case v.encoding == Direct && !v.addedInOrder:
		terms := make([]dimacs.Term, v.size())
		for i := range terms {
			value := v.domain.Int(int64(i))
			terms[i] = dimacs.Term{Lit: b.equals(v, value), Weight: b.times(coef, value)}
		}
		w.addChoice(terms)
	default:
		w.addChain(coef, v)
	}
}

func (w *weighing) addBits(coef int64, v *intVar) {
	b := w.b
	w.least = b.plus(w.least, b.times(coef, v.lo))
	if v.width() == 64 {
		b.overflow()
	}
	for i, bit := range b.bitsOf(v) {
		w.addLit(b.times(coef, 1<<i), bit)
	}
}

func (w *weighing) addChain(coef int64, v *intVar) {
	b := w.b
	least := min(b.times(coef, v.lo), b.times(coef, v.hi))
	chain := encode.Group{Chain: true}
	for i := int64(1); i < v.size(); i++ {
		value := v.domain.Int(i)
		step := b.atLeast(v, value)
		if coef < 0 {
			value, step = v.domain.Int(v.size()-1-i), -b.atLeast(v, v.domain.Int(v.size()-i))
		}
		chain.Terms = append(chain.Terms, dimacs.Term{Lit: step, Weight: b.minus(coef*value, least)})
	}
	w.least, w.groups = b.plus(w.least, least), append(w.groups, chain)
}

// setOffset says what the objective is at no cost.
func (b *Builder) setOffset(offset int64, maximize bool) {
	b.out.Optimize, b.out.Maximize, b.out.Offset = true, maximize, offset
	word := "+"
	if maximize {
		word = "-"
	}
	// A format with sums states the objective in its own terms.
	if b.options.Native == 0 {
		b.Header(fmt.Sprintf("objective = %d %s cost", offset, word))
	}
}

// optimize asks for the least value of x, or the greatest, by soft clauses.
func (b *Builder) optimize(x expr, maximize bool) {
	sign := int64(1)
	if maximize {
		sign = -1
	}
	w := b.weigh(sign, x.list())
	b.setOffset(b.plus(x.offset, b.times(sign, w.least)), maximize)
	var total int64
	for _, group := range w.groups {
		var lits []Lit
		for t := range group.Steps {
			b.Soft(t.Weight, -t.Lit)
			total = b.plus(total, t.Weight)
			if l := b.exact(t.Lit); !group.Chain && !isConstant(l) {
				lits = append(lits, l)
			}
		}
		if slices.ContainsFunc(group.Terms, func(t dimacs.Term) bool { return isGate(t.Lit) }) {
			b.noteGroup(lits, false)
		}
	}
}
