package ground

import (
	"math"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// A number evaluates an integer or a name.
type number = func() (value integer, defined lit)

func fixed(value integer) number { return func() (integer, lit) { return value, yes } }

func (g *grounder) number(e *model.Expr) number {
	switch e.Op {
	case model.OpInt:
		return fixed(flat.Const(e.Int))
	case model.OpName:
		position, ok := g.in.Position(e.Type.Enum, e.Text)
		if !ok {
			panic(source.Abort{Err: source.Errorf(e.Span, "no set holds the name '%s'", source.Printable(e.Text))})
		}
		return fixed(flat.Const(position))
	case model.OpRef:
		switch e.Decl.Role {
		case model.Local:
			cell := &g.lookup(e).cells[0]
			return func() (integer, lit) { return flat.Const(*cell), yes }
		case model.Constant:
			return fixed(flat.Const(g.in.Values[e.Decl].(data.Row)[0]))
		}
		return fixed(g.variables[e.Decl].cells[0])
	case model.OpAdd:
		return g.addition(e)
	case model.OpNeg:
		return g.unary(e, func(x integer) integer { return g.Sub(integer{}, x) })
	case model.OpAbs:
		return g.unary(e, g.Abs)
	case model.OpMul:
		return g.operation(e, func(xs []integer) (integer, lit) {
			product := xs[0]
			for _, x := range xs[1:] {
				product = g.Mul(product, x)
			}
			return product, yes
		})
	case model.OpDiv:
		return g.operation(e, func(xs []integer) (integer, lit) { return g.Div(xs[0], xs[1]), -g.same(xs[1], integer{}) })
	case model.OpMod:
		return g.operation(e, func(xs []integer) (integer, lit) { return g.Mod(xs[0], xs[1]), -g.same(xs[1], integer{}) })
	case model.OpMin:
		return g.operation(e, func(xs []integer) (integer, lit) { return g.Min(xs...), yes })
	case model.OpMax:
		return g.operation(e, func(xs []integer) (integer, lit) { return g.Max(xs...), yes })
	case model.OpPower:
		return g.power(e)
	case model.OpIf:
		return branches(g, e, g.number, g.either)
	case model.OpShared:
		return shared(g, e, g.number)
	case model.OpIndicator:
		holds := g.condition(e.Args[0])
		return func() (integer, lit) { return g.Indicator(holds()), yes }
	case model.OpCard:
		return hoisted(g, e, g.cardinality)
	case model.OpSum:
		return hoisted(g, e, g.sum)
	case model.OpMinOver, model.OpMaxOver:
		return hoisted(g, e, g.extreme)
	case model.OpTuple, model.OpColumn, model.OpIndex, model.OpImage:
		row := g.row(e)
		return func() (integer, lit) {
			columns, defined := row()
			return columns[0], defined
		}
	}
	panic(unexpected(e))
}

func (g *grounder) unary(e *model.Expr, apply func(integer) integer) number {
	return g.operation(e, func(xs []integer) (integer, lit) { return apply(xs[0]), yes })
}

// operation compiles an operator that is undefined when any of its operands is.
func (g *grounder) operation(e *model.Expr, apply func([]integer) (integer, lit)) number {
	operands, values := each(e.Args, g.number), make([]integer, len(e.Args))
	return func() (integer, lit) {
		defined := yes
		for i, operand := range operands {
			var ok lit
			values[i], ok = operand()
			if ok == no {
				return integer{}, no
			}
			defined = g.both(defined, ok)
		}
		g.At = &e.Span
		value, ok := apply(values)
		if value.Wide() && !e.Varies {
			panic(source.Abort{Err: flat.Overflow(e.Span)})
		}
		return value, g.both(defined, ok)
	}
}

func (g *grounder) addition(e *model.Expr) number {
	plain := *e
	plain.Args = make([]*model.Expr, len(e.Args))
	signs := make([]int64, len(e.Args))
	for i, arg := range e.Args {
		if plain.Args[i], signs[i] = arg, 1; arg.Op == model.OpNeg {
			plain.Args[i], signs[i] = arg.Args[0], -1
		}
	}
	return g.operation(&plain, func(xs []integer) (integer, lit) {
		sum := g.NewAdder()
		for i, x := range xs {
			sum.Add(signs[i], x)
		}
		return sum.Total(), yes
	})
}

func (g *grounder) cardinality(e *model.Expr) number {
	operand := g.set(e.Args[0])
	return func() (integer, lit) {
		s, defined := operand()
		if defined == no {
			return integer{}, no
		}
		g.At = &e.Span
		return s.card(g), defined
	}
}

// aggregate compiles the loop of e. Its result calls add with each term that may count, and returns the
// literal that says that all those that do are defined.
func aggregate[T any](g *grounder, e *model.Expr, compile func(*model.Expr) func() (T, lit)) func(add func(guard lit, term T)) lit {
	var body func() (T, lit)
	loop := g.loop(e, func() { body = compile(e.Args[0]) })
	return func(add func(lit, T)) lit {
		var conditions []lit
		sets := loop.run(func(guard lit) bool {
			term, defined := body()
			if defined != yes {
				conditions = append(conditions, g.Or(-guard, defined))
			}
			g.At = &e.Span
			if defined != no {
				add(guard, term)
			}
			return true
		})
		g.At = &e.Span
		return g.both(sets, g.all(conditions))
	}
}

func (g *grounder) sum(e *model.Expr) number {
	terms := aggregate(g, e, g.number)
	return func() (integer, lit) {
		sum := g.NewAdder()
		defined := terms(sum.AddIf)
		return sum.Total(), defined
	}
}

func (g *grounder) extreme(e *model.Expr) number {
	terms := aggregate(g, e, g.number)
	return func() (integer, lit) {
		var guards []lit
		var values []integer
		lo, hi := int64(math.MaxInt64), int64(math.MinInt64)
		defined := terms(func(guard lit, x integer) {
			least, most := x.Bounds()
			guards, values, lo, hi = append(guards, guard), append(values, x), min(lo, least), max(hi, most)
		})
		if len(values) == 0 {
			return integer{}, no
		}
		pick, opposite, neutral := g.Min, g.Max, flat.Const(hi)
		if e.Op == model.OpMaxOver {
			pick, opposite, neutral = g.Max, g.Min, flat.Const(lo)
		}
		if slices.ContainsFunc(values, integer.Wide) {
			neutral = opposite(values...) // no constant lies beyond them all
		}
		for i, guard := range guards {
			values[i] = g.either(guard, values[i], neutral)
		}
		return pick(values...), g.both(defined, g.Or(guards...))
	}
}

// either returns x when condition holds, and else y.
func (g *grounder) either(condition lit, x, y integer) integer {
	if condition == yes {
		return x
	}
	return g.Element([]lit{condition, -condition}, []integer{x, y})
}

func saturatedProduct(p, q int64) int64 {
	if q != 0 && p > math.MaxInt64/q {
		return math.MaxInt64
	}
	return p * q
}
