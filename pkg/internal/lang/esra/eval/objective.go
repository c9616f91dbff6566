package eval

import (
	"math/big"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// weight returns what one unit of an objective counts for in the weighted sum: the number of combinations of
// values that the later ones can have.
func (b *binder) weight(c *compiler, level int) int64 {
	estimates := newVetter(c).estimates
	weight, total := big.NewInt(1), new(big.Int)
	var found int64
	for i := len(b.objectives) - 1; i >= 0; i-- {
		e := b.objectives[i].Args[0]
		bounds := estimates.of(e).column(0)
		if i > 0 && estimates.open != nil {
			abort(source.Errorf(e.Span, "an objective after the first needs bounds, but the domain %s has none", quoted(estimates.open)))
		}
		lo, hi := big.NewInt(bounds.Lo), big.NewInt(bounds.Hi)
		spread := new(big.Int).Sub(hi, lo)
		if lo.CmpAbs(hi) > 0 {
			hi = lo
		}
		if total.Add(total, hi.Mul(hi.Abs(hi), weight)); estimates.risky[e] || !total.IsInt64() || !weight.IsInt64() {
			abort(source.Errorf(e.Span, "these objectives do not fit in one weighted sum of 64 bits").
				Notef("narrow the domains of their variables; or solve for the first alone, and then state its optimum as a constraint"))
		}
		if i == level {
			found = weight.Int64()
		}
		weight.Mul(weight, spread.Add(spread, big.NewInt(1)))
	}
	return found
}

// commonMultiple returns the least one of the members of a set, other than 0. None is negative.
func (c *compiler) commonMultiple(e *model.Expr) int64 {
	multiple := big.NewInt(1)
	for member := range c.list(c.required(e.Args[0])(), e).All {
		if member[0] == 0 {
			continue
		}
		if data.TakeMultiple(multiple, big.NewInt(member[0])); !multiple.IsInt64() {
			abort(source.Errorf(e.Span, "the divisors in %s have no common multiple that fits in 64 bits", quoted(e)).
				Notef("round each quotient, as in round(1000 * a / b)"))
		}
	}
	return multiple.Int64()
}

// fraction compiles an OpFraction. Its value is nil if it is undefined.
func (c *compiler) fraction(e *model.Expr) func() *big.Rat {
	numerator, denominator := c.wideTerm(e.Args[0]), c.term(e.Args[1])
	return func() *big.Rat {
		top := c.exactly(numerator())
		bottom, ok := denominator()
		if top == nil || !ok {
			return nil
		}
		return new(big.Rat).SetFrac(top, big.NewInt(bottom))
	}
}

// Objectives returns the values of the model's Objectives in a solution that Check has passed.
func (k *Checker) Objectives(solution data.Solution) (values []*big.Rat, err error) {
	k.lock.Lock()
	defer k.lock.Unlock()
	defer source.Catch(&err)
	k.c.assign(solution)
	for _, objective := range k.objectives {
		values = append(values, objective())
	}
	return values, nil
}
