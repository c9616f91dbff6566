package explain

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/eval"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// A part is a conjunction, a forall or a leaf of an ESRA constraint. It holds the ground constraints with
// the numbers from first up to end.
type part struct {
	expr       *model.Expr
	first, end int
	// parts is nil for a leaf, which has a ground constraint for each binding of its scope.
	parts []*part
	// guarded is what a leaf requires for one binding: expr, if the sets and filters that vary allow the binding.
	guarded *model.Expr
	// plain is guarded with as few lists as can be, for counting.
	plain *model.Expr
	scope
}

// A scope is the foralls around a part, with constant sets and filters that allow at least their bindings.
type scope struct {
	foralls []*model.Expr
	locals  []*model.Decl
	// guards holds the conditions on a binding that depend on variables.
	guards []*model.Expr
	// bindings has a row for each. It is nil outside all foralls.
	bindings *data.Set
}

func (s scope) size() int {
	if s.bindings == nil {
		return 1
	}
	return int(s.bindings.Len())
}

func (s scope) tuple(at *model.Expr) *model.Expr {
	refs := make([]*model.Expr, len(s.locals))
	for i, local := range s.locals {
		refs[i] = model.Ref(local, at.Span)
	}
	return term.Tuple(at.Span, refs...)
}

// A splitter numbers the ground constraints of a model.
type splitter struct {
	in    *data.Instance
	facts *term.Facts
	count int
	// leaves holds those that have a ground constraint, in order.
	leaves []*part
}

// split takes e apart. Conjunctions stay whole unless they are the user's own.
func (s *splitter) split(e *model.Expr, around scope, written bool) *part {
	p := &part{expr: e, first: s.count, scope: around}
	switch {
	case e.Op == model.OpAnd && written && len(e.Args) > 0:
		for _, arg := range e.Args {
			p.parts = append(p.parts, s.split(arg, around, written))
		}
	case e.Op == model.OpForall:
		if inner, ok := s.enter(around, e); ok {
			p.parts = []*part{s.split(e.Args[0], inner, written)}
		}
	}
	if p.parts == nil && around.size() > 0 {
		p.guarded = e
		if len(around.guards) > 0 {
			p.guarded = term.Test(model.OpImplies, e.Span, term.And(e.Span, around.guards...), e)
		}
		p.plain = s.facts.WithoutLists(p.guarded)
		s.count, s.leaves = s.count+around.size(), append(s.leaves, p)
	}
	p.end = s.count
	return p
}

// A forall stays whole if one of its sets, or their product, has more members than this.
const (
	widestSet    = 1 << 20
	mostBindings = 1 << 25
)

// enter returns the scope within a forall. It fails if the bindings cannot be listed, or if a set may be
// undefined: the forall is then more than the conjunction of its instances.
func (s *splitter) enter(around scope, forall *model.Expr) (scope, bool) {
	s.facts.Bind(forall.Gens)
	wide := &model.Expr{Gens: slices.Clone(forall.Gens)}
	locals, tries := slices.Clone(around.locals), int64(around.size())
	guards := slices.Clip(around.guards)
	for i, g := range forall.Gens {
		if g.Set.Varies {
			guards = append(guards, term.Test(model.OpIn, g.Set.Span, scope{locals: g.Locals}.tuple(forall), g.Set))
			if g.Set = s.facts.Hull(g.Set); g.Set == nil || !s.facts.Total(forall.Gens[i].Set) {
				return scope{}, false
			}
		}
		if len(s.facts.Free(g.Set)) == 0 {
			size, ok := eval.Constant(model.New(model.OpCard, model.IntType, g.Set.Span, g.Set), s.in)
			if !ok || size.(data.Row)[0] > widestSet {
				return scope{}, false
			}
			if tries *= size.(data.Row)[0]; tries > mostBindings {
				return scope{}, false
			}
		}
		wide.Gens[i], locals = g, append(locals, g.Locals...)
	}
	wide.Filter = term.And(forall.Span, slices.DeleteFunc(model.Conjuncts(forall.Filter), func(e *model.Expr) bool { return e.Varies })...)
	guards = append(guards, slices.DeleteFunc(model.Conjuncts(forall.Filter), func(e *model.Expr) bool { return !e.Varies })...)

	inner := scope{foralls: append(slices.Clip(around.foralls), wide), locals: locals, guards: guards}
	all := term.Over(model.OpComprehension, wide.Gens, wide.Filter, inner.tuple(forall))
	for _, outer := range slices.Backward(around.foralls) {
		all = term.Over(model.OpUnionOver, outer.Gens, outer.Filter, all)
	}
	bindings, ok := eval.Constant(all, s.in)
	if ok {
		inner.bindings = bindings.(*data.Set)
	}
	return inner, ok
}

// among returns those of the chosen ground constraints that are in p.
func (p *part) among(chosen []int) []int {
	from, _ := slices.BinarySearch(chosen, p.first)
	to, _ := slices.BinarySearch(chosen, p.end)
	return chosen[from:to]
}

// leaves calls visit for each chosen ground constraint of p, with its binding.
func (p *part) leaves(chosen []int, visit func(leaf *part, binding data.Row)) {
	chosen = p.among(chosen)
	for _, child := range p.parts {
		child.leaves(chosen, visit)
	}
	if p.parts != nil {
		return
	}
	for _, number := range chosen {
		var binding data.Row
		if p.bindings != nil {
			binding = p.bindings.At(int64(number - p.first))
		}
		visit(p, binding)
	}
}
