package eval

import (
	"math/big"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// weight returns what one unit of an objective counts for in the weighted sum, or 0 if there is no such sum.
func (b *binder) weight(c *compiler, level int) int64 {
	weights, refusal := weigh(c, b.objectives)
	if refusal != nil {
		b.in.Unweighted = refusal.Notef("esra solve needs no such sum, and optimises them one after the other")
		return 0
	}
	return weights[level]
}

// weigh gives each objective the number of combinations of values that the later ones can have.
func weigh(c *compiler, objectives []*model.Expr) (weights []int64, refusal *source.Diagnostic) {
	estimates := newVetter(c).estimates
	weights = make([]int64, len(objectives))
	weight, total := big.NewInt(1), new(big.Int)
	for level, objective := range slices.Backward(objectives) {
		e := objective.Args[0]
		bounds := estimates.of(e).column(0)
		if level > 0 && estimates.open != nil {
			return nil, source.Errorf(e.Span, "in a weighted sum, an objective after the first needs bounds, but the domain %s has none",
				quoted(estimates.open))
		}
		lo, hi := big.NewInt(bounds.Lo), big.NewInt(bounds.Hi)
		values := new(big.Int).Sub(hi, lo)
		values.Add(values, big.NewInt(1))
		magnitude := slices.MaxFunc([]*big.Int{lo.Abs(lo), hi.Abs(hi)}, (*big.Int).Cmp)
		total.Add(total, magnitude.Mul(magnitude, weight))
		if estimates.risky[e] || !total.IsInt64() || !weight.IsInt64() {
			return nil, source.Errorf(e.Span, "these objectives do not fit in one weighted sum of 64 bits").
				Notef("narrow the domains of their variables")
		}
		weights[level] = weight.Int64()
		weight.Mul(weight, values)
	}
	return weights, nil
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

// A Fraction is the value of an OpFraction, not reduced. Its Numerator is nil if it is undefined.
type Fraction struct {
	Numerator   *big.Int
	Denominator int64
}

// Rat returns the value of a Fraction that is defined.
func (f Fraction) Rat() *big.Rat { return new(big.Rat).SetFrac(f.Numerator, big.NewInt(f.Denominator)) }

func (c *compiler) fraction(e *model.Expr) func() Fraction {
	numerator, denominator := c.wideTerm(e.Args[0]), c.term(e.Args[1])
	return func() Fraction {
		top := c.exactly(numerator())
		bottom, ok := denominator()
		if top == nil || !ok {
			return Fraction{}
		}
		return Fraction{new(big.Int).Set(top), bottom}
	}
}

// Objectives returns the values of the model's Objectives in a solution that Check has passed.
func (k *Checker) Objectives(solution data.Solution) (values []Fraction, err error) {
	k.lock.Lock()
	defer k.lock.Unlock()
	defer source.Catch(&err)
	k.c.assign(solution)
	for _, objective := range k.objectives {
		values = append(values, objective())
	}
	return values, nil
}
