package ground

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/middle/budget"
)

// A loop runs through the bindings of a quantifier.
type loop struct {
	g    *grounder
	expr *model.Expr
	// free is set if it is in the scope of no local, and required if it asserts its body.
	free, required bool
	levels         []level
	// tests[i] are the parts of the filter that can be tested once i levels are bound.
	tests [][]func() lit
	// exhaustive is set when a later set may be undefined, so that no binding can be skipped.
	exhaustive bool
	// costly is set when no constant test can spare a binding its gates or clauses.
	costly bool

	visit   func(guard lit) bool
	defined []lit
}

type level struct {
	at     source.Span
	set    func() (set, lit)
	locals []*local
}

// loop compiles the generators and the filter of e, and runs body in their scope.
func (g *grounder) loop(e *model.Expr, body func()) *loop {
	l := &loop{g: g, expr: e, free: len(g.locals) == 0, tests: make([][]func() lit, len(e.Gens)+1)}
	l.costly = e.Varies && !slices.ContainsFunc(model.Conjuncts(e.Filter), func(part *model.Expr) bool { return !part.Varies })
	outer := len(g.locals)
	// depths[i] is the depth of the scope with i levels bound.
	depths, earliest := []int{outer}, 1
	for i, generator := range e.Gens {
		if i > 0 && !g.total(generator.Set) {
			earliest, l.exhaustive = i+1, true
		}
		lv := level{at: generator.Set.Span, set: g.set(generator.Set)}
		for _, d := range generator.Locals {
			lv.locals = append(lv.locals, g.bind(d))
		}
		l.levels, depths = append(l.levels, lv), append(depths, len(g.locals))
	}
	// Constant tests go first, so that a binding that fails one builds no gate.
	for _, varies := range []bool{false, true} {
		for _, part := range model.Conjuncts(e.Filter) {
			if part.Varies == varies {
				var test func() lit
				at, _ := slices.BinarySearch(depths, g.reach(func() { test = g.condition(part) }))
				// A test stays behind those written before it, which may be there to keep it from overflowing.
				earliest = min(max(at, earliest), len(e.Gens))
				if comparesLeaves(part) && !l.exhaustive {
					l.tests[max(at, 1)] = append(l.tests[max(at, 1)], test)
				} else {
					l.tests[earliest] = append(l.tests[earliest], test)
				}
			}
		}
	}
	body()
	g.locals = g.locals[:outer]
	return l
}

// comparesLeaves reports whether e compares two names or numbers, and so cannot overflow.
func comparesLeaves(e *model.Expr) bool {
	switch e.Op {
	case model.OpEq, model.OpNe, model.OpLt, model.OpLe, model.OpGt, model.OpGe:
		return len(e.Args[0].Args) == 0 && len(e.Args[1].Args) == 0
	}
	return false
}

// run calls visit for each possible binding, with the literal that says it is one, until visit returns
// false. It returns the literal that says that the sets are defined.
func (l *loop) run(visit func(guard lit) bool) lit {
	l.visit, l.defined = visit, l.defined[:0]
	if g := l.g; l.free && g.outermost.loop == nil {
		g.outermost = outermostLoop{loop: l, sizeBefore: g.Size(), rootsBefore: len(g.Roots())}
		defer func() { g.outermost.loop = nil }()
	}
	l.descend(0, yes)
	return l.g.all(l.defined)
}

// filter adds to guard the tests that can be made once so many levels are bound.
func (l *loop) filter(bound int, guard lit) lit {
	for _, test := range l.tests[bound] {
		if guard = l.g.both(guard, test()); guard == no {
			break
		}
	}
	return guard
}

// The size of the model is looked at once in so many bindings.
const bindingsPerForecast = 4096

func (l *loop) descend(bound int, guard lit) bool {
	g := l.g
	if guard = l.filter(bound, guard); guard == no {
		return true
	}
	if bound == len(l.levels) {
		if g.visits++; g.visits%bindingsPerForecast == 0 {
			g.forecast()
		}
		return l.visit(guard) || l.exhaustive
	}
	lv := &l.levels[bound]
	s, defined := lv.set()
	if defined != yes {
		l.defined = append(l.defined, g.Or(-guard, defined))
	}
	if defined == no {
		return true
	}
	t := s.table(g)
	endless := t.members.Len() > data.Endless
	if endless && l.costly {
		lv.refuse()
	}
	if l.costly && t.members.Len() > budget.DefaultLimit {
		g.Afford(t.members.Len())
	}
	i := 0
	for row := range t.members.All {
		g.Tick()
		if endless && i == endlessTries {
			lv.refuse()
		}
		if bound == 0 && l == g.outermost.loop {
			g.outermost.done, g.outermost.members = int64(i), t.members.Len()
		}
		present := g.both(guard, t.guard(int64(i)))
		i++
		if present == no {
			continue
		}
		lv.bind(row)
		if !l.descend(bound+1, present) {
			return false
		}
	}
	return true
}

func (lv *level) bind(row data.Row) {
	for _, local := range lv.locals {
		row = row[copy(local.cells, row):]
		local.bindings++
	}
}

// A loop over an endless set may be settled by one of its first members; it gets this many.
const endlessTries = 1000

func (lv *level) refuse() {
	panic(source.Abort{Err: source.Errorf(lv.at, "this set has too many members to go through them all")})
}

// both is And, quick on constants.
func (g *grounder) both(p, q lit) lit {
	switch {
	case p == yes || q == no:
		return q
	case q == yes || p == no:
		return p
	}
	return g.And(p, q)
}

func (g *grounder) all(lits []lit) lit {
	if len(lits) == 0 {
		return yes
	}
	return g.And(lits...)
}
