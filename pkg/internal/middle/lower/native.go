package lower

import (
	"github.com/esra-lang/esra/pkg/internal/middle/budget"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
)

// keepCount records that, under guard, from lo to hi of lits are true, if Options.Native allows.
func (b *Builder) keepCount(guard Lit, lits []Lit, lo, hi int) bool {
	if b.options.Native == 0 || int64(len(lits)) > b.options.Native {
		return false
	}
	terms := make([]dimacs.Term, len(lits))
	for i, l := range lits {
		terms[i] = dimacs.Term{Lit: l, Weight: 1}
	}
	b.keep(guard, terms, int64(lo), int64(hi))
	return true
}

// keepAtMost records that, under guard, the groups weigh at most bound, which is not negative, if
// Options.Native allows.
func (b *Builder) keepAtMost(guard Lit, groups []encode.Group, bound int64) bool {
	if b.options.Native == 0 {
		return false
	}
	var terms []dimacs.Term
	var unit, total int64
	for _, group := range groups {
		for t := range group.Steps {
			terms, unit = append(terms, t), encode.GCD(unit, t.Weight)
		}
	}
	for i := range terms {
		if terms[i].Weight /= unit; terms[i].Weight > b.options.Native-total {
			return false
		}
		total += terms[i].Weight
	}
	b.keep(guard, terms, 0, bound/max(unit, 1))
	return true
}

// keep records a sum, whose terms it may change. Their gates are defined only in the directions that its bounds need.
func (b *Builder) keep(guard Lit, terms []dimacs.Term, least, most int64) {
	sum := dimacs.Sum{Terms: terms[:0], AfterComments: len(b.out.Comments)}
	for _, t := range terms {
		if l := b.known(t.Lit); l == True {
			least, most = least-t.Weight, most-t.Weight
		} else if l != False {
			sum.Terms, sum.Total = append(sum.Terms, t), sum.Total+t.Weight
		}
	}
	sum.Least, sum.Most = max(least, 0), min(most, sum.Total)
	if sum.Least > sum.Most {
		b.add(-guard)
		return
	}
	if b.known(guard) == False || sum.Least == 0 && sum.Most == sum.Total {
		return
	}
	sum.Guard = -b.resolve(-guard)
	for i, t := range sum.Terms {
		if sum.Least > 0 {
			sum.Terms[i].Lit = b.resolve(t.Lit)
		}
		if sum.Most < sum.Total {
			sum.Terms[i].Lit = -b.resolve(-t.Lit)
		}
	}
	b.Spend(&b.clauses, int64(len(sum.Terms)), budget.Clauses)
	b.out.Sums = append(b.out.Sums, sum)
}
