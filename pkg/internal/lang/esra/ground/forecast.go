package ground

// A loop that has made much is sampled, to refuse it early if it is sure to pass the size limit. The package budget
// has the test. Here one random binding is grounded at a time, by a second compilation of the loop that asserts nothing.

import (
	"math/rand/v2"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/middle/budget"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// A loop is sampled once it has made this many nodes and operands, which takes under a second.
const forecastAfter = 1 << 20

// An outermostLoop is the running loop that no other encloses.
type outermostLoop struct {
	*loop
	// sizeBefore and rootsBefore are those of the model when it started.
	sizeBefore, rootsBefore int
	// done says how many of the members of its first set it has gone through.
	done, members int64
	sampled       bool
}

// looksTooLarge reports whether the loop has made much, and at that rate would make too much. It only spares the
// others the sampling.
func (o *outermostLoop) looksTooLarge() bool {
	made := o.g.Size() - o.sizeBefore
	return made >= forecastAfter && float64(made)*float64(o.members) > float64(o.g.Limit())*float64(o.done)
}

// forecast refuses the outermost loop if that is sure to pass the size limit.
func (g *grounder) forecast() {
	o := &g.outermost
	if o.loop == nil || o.sampled || !o.looksTooLarge() {
		return
	}
	o.sampled = true
	if !isSampled(o.expr) {
		return
	}
	if unit := g.unitPastLimit(o); unit != "" {
		g.RefuseLoop(unit)
	}
}

func isSampled(e *model.Expr) bool {
	return e.Op == model.OpForall || e.Op == model.OpExists || e.Op == model.OpSum
}

// narrowsVariable reports whether a root is about one variable alone.
func (g *grounder) narrowsVariable(root flat.Ref) bool {
	return g.Op(root).IsVariable() || len(g.Terms(root)) == 1
}

// unitPastLimit returns the unit in which a loop is sure to pass the size limit, or nothing.
func (g *grounder) unitPastLimit(o *outermostLoop) string {
	// The closures that these hold may be in the middle of a run.
	closed, sharings, at := g.closed, g.sharings, g.At
	g.closed, g.sharings = map[*model.Expr]any{}, map[*model.Expr]sharing{}
	defer func() { g.closed, g.sharings, g.At = closed, sharings, at }()

	s := &sampler{g: g, random: budget.NewRandom(), required: o.required, roots: map[flat.Ref]bool{}, operands: map[flat.Ref]bool{}}
	s.narrowing = slices.ContainsFunc(g.Roots()[o.rootsBefore:], g.narrowsVariable)
	s.next = s.compile(o.expr)
	weight := s.typicalWeight()
	if most := g.TermLimit() / weight; !o.required || most < g.Limit() {
		if g.MoreThan(most, s.draws(func(r flat.Ref) bool { return s.weight(r) >= weight })) {
			return budget.Terms
		}
		return ""
	}
	// A conjunction is no root: its parts are, and others may share them.
	isClause := func(r flat.Ref) bool { return (r < 0 || g.Op(r) != flat.And) && !g.narrowsVariable(r) }
	if g.MoreThan(g.Limit()+flat.Headroom, s.draws(isClause)) {
		return budget.Clauses
	}
	return ""
}

type sampler struct {
	g      *grounder
	random *rand.Rand
	// required is set if what is drawn would be asserted, and not only built.
	required bool
	next     instance
	// roots holds what has been drawn, and operands all the nodes below that.
	roots, operands map[flat.Ref]bool
	// narrowing is set once the loop is seen to narrow a variable, and foldable once it makes what could then fold away.
	narrowing, foldable bool
}

// An instance grounds one random part of an expression under a guard. It returns the node, which is yes if there is
// none, and no if that part would end the loop.
type instance = func(guard lit) flat.Ref

func (s *sampler) compile(e *model.Expr) instance {
	g := s.g
	switch {
	case g.listsMembers(e):
		// Its size depends on bounds that may yet be narrowed.
		return func(lit) flat.Ref { return no }
	case !e.Varies && e.Type.Kind != model.Int:
		// A test of the data may settle the loop at a single binding, which a sample would miss.
		return func(lit) flat.Ref { return no }
	case e.Op == model.OpForall || !s.required && isSampled(e):
		var body instance
		loop := g.loop(e, func() { body = s.compile(e.Args[0]) })
		return func(guard lit) flat.Ref {
			if guard = g.both(guard, loop.bindAtRandom(s.random)); guard == no {
				return yes
			}
			return body(guard)
		}
	case s.required && e.Op == model.OpAnd:
		parts := each(e.Args, s.compile)
		return func(guard lit) flat.Ref { return parts[s.random.IntN(len(parts))](guard) }
	case s.required && (e.Op == model.OpImplies || e.Op == model.OpIf):
		condition, branches := g.condition(e.Args[0]), each(e.Args[1:], s.compile)
		return func(guard lit) flat.Ref {
			branch := s.random.IntN(len(branches))
			if guard = g.both(guard, condition().Signed(branch == 0)); guard == no {
				return yes
			}
			return branches[branch](guard)
		}
	case e.Type.Kind == model.Int:
		return s.term(e)
	}
	condition := g.condition(e)
	return func(guard lit) flat.Ref {
		holds := condition()
		switch {
		case s.required:
			return g.Or(-guard, holds)
		case holds == yes:
			// Like its opposite, this settles some quantifiers.
			return no
		}
		return holds
	}
}

func (s *sampler) term(e *model.Expr) instance {
	number := s.g.number(e)
	return func(lit) flat.Ref {
		x, _ := number()
		if terms := x.Terms(); len(terms) > 0 {
			return terms[len(terms)-1].Node
		}
		return yes
	}
}

// weight is what the limit on terms counts for a node.
func (s *sampler) weight(r flat.Ref) int64 { return int64(1 + (len(s.g.Args(r))+len(s.g.Terms(r)))/2) }

// typicalWeight returns the median of a few draws.
func (s *sampler) typicalWeight() int64 {
	const draws = 31
	weights := []int64{1}
	for range draws {
		if r := s.next(yes); r != yes {
			weights = append(weights, s.weight(r))
		}
	}
	slices.Sort(weights)
	return weights[len(weights)/2]
}

// draws returns the draws of the nodes that count.
func (s *sampler) draws(counts func(flat.Ref) bool) func() budget.Draw {
	return func() budget.Draw {
		switch r := s.next(yes); {
		case r == yes:
			return budget.Draw{}
		case r == no || s.required && s.couldFoldOthers(r):
			return budget.Draw{Doubt: true}
		case counts(r):
			return budget.Draw{Thing: uint64(r.Node())}
		}
		return budget.Draw{}
	}
}

// couldFoldOthers notes r, and reports whether asserting some of the draws could make others true. A literal that is
// asserted is a constant from then on, but the bounds of an integer stay as they are while a loop runs.
func (s *sampler) couldFoldOthers(r flat.Ref) bool {
	g := s.g
	if r > 0 && g.Op(r) == flat.And {
		return slices.ContainsFunc(g.Args(r), s.couldFoldOthers)
	}
	s.roots[r.Node()] = true
	s.narrowing = s.narrowing || g.narrowsVariable(r)
	overlaps := s.operands[r.Node()]
	var visit func(flat.Ref)
	visit = func(operand flat.Ref) {
		if operand == flat.True || s.operands[operand] {
			return
		}
		s.operands[operand] = true
		s.foldable = s.foldable || !g.Op(operand).IsInt()
		overlaps = overlaps || s.roots[operand]
		g.Operands(operand, visit)
	}
	g.Operands(r, visit)
	return overlaps || s.narrowing && s.foldable
}

// bindAtRandom gives the locals random values, and returns the literal that says that those are a binding.
func (l *loop) bindAtRandom(random *rand.Rand) lit {
	guard := yes
	for bound := 0; ; bound++ {
		if guard = l.filter(bound, guard); guard == no || bound == len(l.levels) {
			return guard
		}
		s, defined := l.levels[bound].set()
		if defined == no {
			return no
		}
		t := s.table(l.g)
		if t.members.Len() == 0 {
			return no
		}
		i := random.Int64N(t.members.Len())
		l.levels[bound].bind(t.members.At(i))
		guard = l.g.both(guard, t.guard(i))
	}
}
