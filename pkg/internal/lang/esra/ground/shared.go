package ground

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// A sharing is the compiled form of what an OpShared means, with the locals that it reads, outermost first.
type sharing struct {
	evaluate any
	locals   []*local
}

// shared compiles what e means once for all its uses under the same quantifiers, and evaluates it once for each binding.
func shared[T any](g *grounder, e *model.Expr, compile func(*model.Expr) func() (T, lit)) func() (T, lit) {
	known, ok := g.sharings[e.Means]
	if ok && !slices.ContainsFunc(known.locals, func(l *local) bool { return !slices.Contains(g.locals, l) }) {
		for _, l := range known.locals {
			g.clock++
			l.used = g.clock
		}
		return known.evaluate.(func() (T, lit))
	}
	start := g.clock
	evaluate := compile(e.Means)
	locals := slices.DeleteFunc(slices.Clone(g.locals), func(l *local) bool { return l.used <= start })
	deepest := &local{bindings: 1}
	if len(locals) > 0 {
		deepest = locals[len(locals)-1]
	}
	evaluate = cached(deepest, evaluate)
	g.sharings[e.Means] = sharing{evaluate, locals}
	return evaluate
}

func (g *grounder) sharedCondition(e *model.Expr) func() lit {
	holds := shared(g, e, func(means *model.Expr) func() (lit, lit) {
		condition := g.condition(means)
		return func() (lit, lit) { return condition(), yes }
	})
	return func() lit { return g.both(holds()) }
}

// mostSettled is the number of possible members up to which a shared set is listed.
const mostSettled = 1 << 16

// settledSet compiles a set to its table, if that is short. The other forms keep their operands, and so would still
// double with each definition that uses another twice.
func (g *grounder) settledSet(e *model.Expr) func() (set, lit) {
	compute := g.set(e)
	return func() (set, lit) {
		s, defined := compute()
		if g.isShort(s) {
			return s.table(g), defined
		}
		if l, ok := s.(*list); ok {
			g.Afford(int64(len(l.guards)))
		}
		return s, defined
	}
}

func (g *grounder) isShort(s set) bool {
	switch s := s.(type) {
	case *list:
		return s.narrow(g)
	case *union:
		return !slices.ContainsFunc(s.parts, func(part set) bool { return !g.isShort(part) })
	case *restriction:
		return g.isShort(s.base)
	}
	return g.extent(s) <= mostSettled
}
