package ground

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// branches compiles an if whose branches are terms. Only the one that is taken need be defined.
func branches[T any](g *grounder, e *model.Expr, compile func(*model.Expr) func() (T, lit), either func(lit, T, T) T) func() (T, lit) {
	condition, then, otherwise := g.condition(e.Args[0]), compile(e.Args[1]), compile(e.Args[2])
	return func() (T, lit) {
		holds := condition()
		switch holds {
		case yes:
			return then()
		case no:
			return otherwise()
		}
		x, xDefined := then()
		y, yDefined := otherwise()
		g.At = &e.Span
		switch {
		case xDefined == no:
			return y, g.both(-holds, yDefined)
		case yDefined == no:
			return x, g.both(holds, xDefined)
		}
		return either(holds, x, y), g.both(g.Or(-holds, xDefined), g.Or(holds, yDefined))
	}
}

func (g *grounder) eitherRow(condition lit, xs, ys []integer) []integer {
	columns := slices.Clone(xs)
	for i := range columns {
		columns[i] = g.either(condition, xs[i], ys[i])
	}
	return columns
}

// power compiles one by repeated squaring.
func (g *grounder) power(e *model.Expr) number {
	return g.operation(e, func(xs []integer) (integer, lit) {
		exponent, constant := xs[1].Fixed()
		if !constant {
			panic(unexpected(e))
		}
		if exponent < 0 {
			return integer{}, no
		}
		product, square := flat.Const(1), xs[0]
		for ; exponent > 0; exponent /= 2 {
			if exponent%2 == 1 {
				product = g.Mul(product, square)
			}
			if exponent > 1 {
				square = g.Mul(square, square)
				g.MustFit(square, &e.Span)
			}
		}
		return product, yes
	})
}
