package ground

import (
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

func each[T any](args []*model.Expr, compile func(*model.Expr) T) []T {
	compiled := make([]T, len(args))
	for i, arg := range args {
		compiled[i] = compile(arg)
	}
	return compiled
}

// condition compiles a constraint to the literal that says it holds.
func (g *grounder) condition(e *model.Expr) func() lit {
	switch e.Op {
	case model.OpBool:
		holds := no
		if e.Int != 0 {
			holds = yes
		}
		return func() lit { return holds }
	case model.OpNot:
		return negation(g.condition(e.Args[0]))
	case model.OpAnd:
		return g.conjunction(each(e.Args, g.condition))
	case model.OpOr:
		return negation(g.conjunction(each(e.Args, func(arg *model.Expr) func() lit { return negation(g.condition(arg)) })))
	case model.OpImplies:
		return negation(g.conjunction([]func() lit{g.condition(e.Args[0]), negation(g.condition(e.Args[1]))}))
	case model.OpIff:
		left, right := g.condition(e.Args[0]), g.condition(e.Args[1])
		return func() lit { return g.Iff(left(), right()) }
	case model.OpIf:
		return g.conditional(each(e.Args, g.condition))
	case model.OpEq, model.OpNe, model.OpLt, model.OpLe, model.OpGt, model.OpGe:
		return g.comparison(e)
	case model.OpIn, model.OpNotIn:
		return g.membership(e)
	case model.OpAllDifferent:
		return g.allDifferent(e)
	case model.OpGlobal:
		return g.global(e)
	case model.OpShared:
		return g.sharedCondition(e)
	case model.OpCall:
		return g.conjunction(append(each(e.Args, g.definedness), g.condition(e.Means)))
	case model.OpForall, model.OpExists:
		quantifier := hoisted(g, e, g.quantifier)
		return func() lit { return g.both(quantifier()) }
	}
	panic(unexpected(e))
}

func negation(holds func() lit) func() lit { return func() lit { return -holds() } }

func (g *grounder) conjunction(parts []func() lit) func() lit {
	var lits []lit
	return func() lit {
		lits = lits[:0]
		for _, part := range parts {
			if l := part(); l == no {
				return no
			} else if l != yes {
				lits = append(lits, l)
			}
		}
		return g.all(lits)
	}
}

func (g *grounder) conditional(parts []func() lit) func() lit {
	return func() lit {
		switch condition := parts[0](); condition {
		case yes:
			return parts[1]()
		case no:
			return parts[2]()
		default:
			return g.Mux([]lit{condition, -condition}, []lit{parts[1](), parts[2]()})
		}
	}
}

func (g *grounder) quantifier(e *model.Expr) func() (holds, defined lit) {
	var body func() lit
	loop := g.loop(e, func() {
		if body = g.condition(e.Args[0]); e.Op == model.OpForall {
			body = negation(body)
		}
	})
	var witnesses []lit
	visit := func(guard lit) bool {
		witness := g.both(guard, body())
		if witness != no {
			witnesses = append(witnesses, witness)
		}
		return witness != yes
	}
	return func() (lit, lit) {
		witnesses = witnesses[:0]
		defined := loop.run(visit)
		if e.Op == model.OpForall {
			return -g.Or(witnesses...), defined
		}
		return g.Or(witnesses...), defined
	}
}

// definedness compiles any expression to the literal that says it is defined.
func (g *grounder) definedness(e *model.Expr) func() lit {
	switch {
	case g.total(e):
		return func() lit { return yes }
	case e.Type.Kind == model.Set:
		s := g.set(e)
		return func() lit { _, defined := s(); return defined }
	}
	row := g.row(e)
	return func() lit { _, defined := row(); return defined }
}
