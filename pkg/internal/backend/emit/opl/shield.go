package opl

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// A shielder keeps an undefined term from becoming an error when the text is read back. ESRA takes one for an
// off-by-one if only arithmetic, conjunctions and constant loops stand above it, and rewriting can bring a
// term into such a place.
type shielder struct {
	*pass
	// vetted holds the places of the terms that stood there in the user's model too.
	vetted map[origin]bool
	// keys holds the places of their indices.
	keys map[source.Span]bool
	// structural is set within a rule's post, which keeps inside its own helpers.
	structural bool
}

// An origin tells a term of the user's from a constant that rewriting has put in its place.
type origin struct {
	at     source.Span
	varies bool
}

func originOf(e *model.Expr) origin { return origin{e.Span, e.Varies} }

func (x *pass) shieldModel(m, written *model.Model) {
	s := &shielder{pass: x, vetted: map[origin]bool{}, keys: map[source.Span]bool{}}
	if written.Objective != nil {
		s.noteVetted(written.Objective)
	}
	for _, c := range written.Constraints {
		if c.Of == nil {
			s.noteVetted(c.Expr)
		}
	}
	if m.Objective != nil {
		objective, exposed := s.shield(m.Objective)
		if m.Objective = objective; exposed {
			once, _ := term.Each("once", term.Range(1, 1, objective.Span))
			m.Objective = term.Over(model.OpMinOver, once, nil, objective)
			if !objective.Varies {
				defined := term.Test(model.OpEq, objective.Span, objective, objective)
				m.Objective = term.Over(model.OpSum, once, defined, objective)
				m.Constraints = append(m.Constraints, model.Constraint{Expr: defined, Notes: []string{"the objective has a value"}})
			}
		}
	}
	for i, c := range m.Constraints {
		s.structural = c.Structural
		if e, _ := s.shield(c.Expr); e != c.Expr {
			m.Constraints[i].Expr = e
			m.Constraints[i].Notes = append(slices.Clone(c.Notes), `a test before "\/ false" may have an undefined term, and is then false`)
		}
	}
}

// isOpen reports whether an off-by-one is looked for below e.
func isOpen(e *model.Expr) bool {
	switch e.Op {
	case model.OpAnd, model.OpEq, model.OpNe, model.OpLt, model.OpLe, model.OpGt, model.OpGe, model.OpIndicator, model.OpAdd,
		model.OpNeg, model.OpMul, model.OpDiv, model.OpMod, model.OpAbs, model.OpMin, model.OpMax, model.OpCard, model.OpColumn,
		model.OpPower:
		return true
	case model.OpOr, model.OpUnion, model.OpInter:
		return len(e.Args) == 1 // which is written as its operand
	case model.OpForall, model.OpSum:
		return !loopVaries(e)
	}
	return false
}

func loopVaries(e *model.Expr) bool {
	return e.Filter != nil && e.Filter.Varies || slices.ContainsFunc(e.Gens, func(g model.Generator) bool { return g.Set.Varies })
}

func (s *shielder) noteVetted(e *model.Expr) {
	if e.Op == model.OpImage && e.Args[0].Varies {
		if d := term.Declaration(e.Args[0]); d == nil || d.Domain.Varies {
			return
		}
	}
	if e.Type.Kind != model.Bool {
		s.vetted[originOf(e)] = true
	}
	if (e.Op == model.OpIndex || e.Op == model.OpImage) && e.Args[0].Varies {
		for _, key := range term.Parts(term.Tuple(e.Span, e.Args[1:]...)) {
			s.keys[key.Span] = true
		}
	}
	if isOpen(e) {
		for _, g := range e.Gens {
			s.vetted[originOf(g.Set)] = true
		}
		for _, arg := range e.Args {
			s.noteVetted(arg)
		}
	}
}

// shield puts each test with a newly exposed term under a disjunction. It reports such a term that is under no test.
func (s *shielder) shield(e *model.Expr) (_ *model.Expr, exposed bool) {
	s.tick()
	s.facts.Bind(e.Gens)
	exposed = !s.vetted[originOf(e)] && s.mayBeOffByOne(e)
	if isOpen(e) {
		for _, g := range e.Gens {
			exposed = exposed || !s.vetted[originOf(g.Set)] && !s.facts.Total(g.Set)
		}
		args := make([]*model.Expr, len(e.Args))
		for i, arg := range e.Args {
			var below bool
			args[i], below = s.shield(arg)
			exposed = exposed || below
		}
		if !slices.Equal(args, e.Args) {
			changed := *e
			changed.Args, e = args, &changed
		}
	}
	if exposed && e.Type.Kind == model.Bool {
		return term.Test(model.OpOr, e.Span, e, term.Test(model.OpOr, e.Span)), false
	}
	return e, exposed
}

func (s *shielder) mayBeOffByOne(e *model.Expr) bool {
	if e.Op == model.OpIndex && e.Args[0].Varies && !s.structural {
		for i, index := range e.Args[0].Decl.Index {
			if key := e.Args[i+1]; (!key.Varies || key.Op == model.OpTuple) && !s.keys[key.Span] && !s.facts.Within(key, index) {
				return true
			}
		}
	}
	if e.Op == model.OpPower {
		return !s.facts.Total(integer(model.OpPower, e.Span, term.Int(1, e.Span), e.Args[1]))
	}
	return !e.Varies && !s.facts.Total(e) && (!isOpen(e) || e.Op == model.OpDiv || e.Op == model.OpMod)
}
