package formula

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
	if len(b.out.Capacities) == mostCapacities {
		return
	}
	c := dimacs.Capacity{Bound: bound}
	for _, group := range groups {
		var below int64
		for _, t := range group.Terms {
			if !isGate(t.Lit) && !isConstant(t.Lit) {
				c.Terms = append(c.Terms, dimacs.Term{Lit: t.Lit, Weight: t.Weight - below})
			}
			if group.Chain {
				below = t.Weight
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
	members := map[int32][]dimacs.Term{}
	var order []int32
	for _, t := range list {
		coef := b.times(sign, t.coef)
		switch {
		case t.v != nil:
			w.addInteger(coef, t.v)
		case int(t.lit) < len(b.groupOf) && b.groupOf[t.lit] != 0:
			group := b.groupOf[t.lit] - 1
			if members[group] == nil {
				order = append(order, group)
			}
			members[group] = append(members[group], dimacs.Term{Lit: t.lit, Weight: coef})
		default:
			w.addLit(coef, t.lit)
		}
	}
	for _, index := range order {
		terms, group := members[index], b.out.Groups[index]
		if !group.Exact || len(terms) < len(group.Lits) {
			lits := make([]Lit, len(terms))
			for i, t := range terms {
				lits[i] = t.Lit
			}
			terms = append(terms, dimacs.Term{Lit: -b.Or(lits...)})
		}
		w.addChoice(terms)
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
	b.realise(v, Order, orderLimit)
	switch v.encoding {
	case Binary:
		w.least = b.plus(w.least, b.times(coef, v.lo))
		for i, bit := range b.bitsOf(v) {
			if i == 63 {
				b.overflow()
			}
			w.addLit(b.times(coef, 1<<i), bit)
		}
	case Direct:
		terms := make([]dimacs.Term, v.size())
		for i := range terms {
			value := v.domain.Int(int64(i))
			terms[i] = dimacs.Term{Lit: b.equals(v, value), Weight: b.times(coef, value)}
		}
		w.addChoice(terms)
	default:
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
}

// Optimize asks for the least value of x, or the greatest, by soft clauses.
func (b *Builder) Optimize(x Int, maximize bool) {
	sign, word := int64(1), "+"
	if maximize {
		sign, word = -1, "-"
	}
	w := b.weigh(sign, x.list())
	b.out.Optimize, b.out.Maximize, b.out.Offset = true, maximize, b.plus(x.offset, b.times(sign, w.least))
	// A format with sums states the objective in its own terms.
	if b.options.Native == 0 {
		b.Header(fmt.Sprintf("objective = %d %s cost", b.out.Offset, word))
	}
	var total int64
	for _, group := range w.groups {
		var below int64
		var lits []Lit
		for _, t := range group.Terms {
			b.Soft(t.Weight-below, -t.Lit)
			total = b.plus(total, t.Weight-below)
			if group.Chain {
				below = t.Weight
			} else if l := b.exact(t.Lit); !isConstant(l) {
				lits = append(lits, l)
			}
		}
		if slices.ContainsFunc(group.Terms, func(t dimacs.Term) bool { return isGate(t.Lit) }) {
			b.noteGroup(lits, false)
		}
	}
}
