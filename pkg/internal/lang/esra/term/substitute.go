package term

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// Free returns the locals that e mentions and does not bind, in order of first mention. The caller
// must not change the result.
func (f *Facts) Free(e *model.Expr) []*model.Decl {
	if free, ok := f.free[e]; ok {
		return free
	}
	var free []*model.Decl
	if e.Op == model.OpRef && e.Decl.Role == model.Local {
		free = append(free, e.Decl)
	}
	for child := range e.Children {
		for _, local := range f.Free(child) {
			if !slices.Contains(free, local) {
				free = append(free, local)
			}
		}
	}
	for _, g := range e.Gens {
		free = slices.DeleteFunc(free, func(local *model.Decl) bool { return slices.Contains(g.Locals, local) })
	}
	f.free[e] = free
	return free
}

// A Substitution puts terms in for locals. A subtree that mentions none of them stays the same pointer,
// and a quantifier that is copied gets new locals, so none is ever bound within its own scope.
type Substitution struct {
	facts *Facts
	terms map[*model.Decl]*model.Expr
	done  map[*model.Expr]*model.Expr
}

// Substitution returns one that changes nothing yet.
func (f *Facts) Substitution() *Substitution {
	return &Substitution{f, map[*model.Decl]*model.Expr{}, map[*model.Expr]*model.Expr{}}
}

// Put makes e stand for local, in trees that s has not met yet.
func (s *Substitution) Put(local *model.Decl, e *model.Expr) { s.terms[local] = e }

// Rebind returns gens with new locals, which s puts in for the old ones from now on.
func (s *Substitution) Rebind(gens []model.Generator) []model.Generator {
	var rebound []model.Generator
	for _, g := range gens {
		fresh := model.Generator{Set: s.In(g.Set)}
		for _, local := range g.Locals {
			twin := *local
			fresh.Locals = append(fresh.Locals, &twin)
			s.Put(local, model.Ref(&twin, local.Span))
		}
		rebound = append(rebound, fresh)
	}
	s.facts.Bind(rebound)
	return rebound
}

// In returns e with the terms put in. e may be nil.
func (s *Substitution) In(e *model.Expr) *model.Expr {
	if e == nil || !slices.ContainsFunc(s.facts.Free(e), func(local *model.Decl) bool { return s.terms[local] != nil }) {
		return e
	}
	if e.Op == model.OpRef {
		return s.terms[e.Decl]
	}
	if done, ok := s.done[e]; ok {
		return done
	}
	var result *model.Expr
	if len(e.Gens) == 0 {
		result = Map(e, s.In)
	} else {
		// Two quantifiers may bind the same locals, so what is learnt inside one must not outlive it.
		inner := s.facts.Substitution()
		for _, local := range s.facts.Free(e) {
			inner.Put(local, s.terms[local])
		}
		c := *e
		c.Gens = inner.Rebind(e.Gens)
		c.Filter, c.Args = inner.In(e.Filter), []*model.Expr{inner.In(e.Args[0])}
		result = c.Finish()
	}
	if result.Op == model.OpColumn && result.Args[0].Op == model.OpTuple && s.facts.Total(result.Args[0]) {
		result = Slice(result.Args[0], int(result.Int), result.Type)
	}
	s.done[e] = result
	return result
}
