package opl

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// defined returns the constraint that e has a value. It depends on a variable only if that does.
func (l *lowerer) defined(e *model.Expr) *model.Expr {
	at := e.Span
	if l.facts.Total(e) {
		return term.True(at)
	}
	l.tick()
	var tests []*model.Expr
	switch {
	case e.Op == model.OpIndex:
		for i, index := range e.Args[0].Decl.Index {
			tests = append(tests, l.member(e.Args[i+1], index))
		}
	case e.Op == model.OpImage && e.Args[0].Varies:
		return l.hasImage(e)
	case e.Op == model.OpImage:
		if d := term.Declaration(e.Args[0]); d != nil && d.Shape == model.Mapping && d.Domain.Type.Elem.Width() == e.Args[1].Type.Width() {
			return all(at, l.defined(e.Args[0]), l.member(e.Args[1], d.Domain))
		}
		return term.Test(model.OpEq, at, e, e)
	case e.Op == model.OpDiv || e.Op == model.OpMod:
		tests = append(tests, l.defined(e.Args[0]), term.Test(model.OpNe, at, e.Args[1], term.Int(0, at)))
	case e.Op == model.OpShared:
		return term.Test(model.OpEq, at, e, e)
	case e.Op == model.OpPower:
		tests = append(tests, l.defined(e.Args[0]), term.Test(model.OpGe, at, e.Args[1], term.Int(0, at)))
	case e.Gens != nil:
		if each := l.defined(e.Args[0]); !term.IsTrue(each) || slices.ContainsFunc(e.Gens, func(g model.Generator) bool { return !l.facts.Total(g.Set) }) {
			tests = append(tests, over(model.OpForall, at, e.Gens, e.Filter, each))
		}
		if e.Op == model.OpMinOver || e.Op == model.OpMaxOver {
			tests = append(tests, over(model.OpExists, at, e.Gens, e.Filter, term.True(at)))
		}
	default:
		for _, arg := range e.Args {
			tests = append(tests, l.defined(arg))
		}
	}
	return all(at, tests...)
}

// member returns the constraint that key is defined and in set, which is taken to be defined.
func (l *lowerer) member(key, set *model.Expr) *model.Expr {
	at := key.Span
	var tests []*model.Expr
	switch {
	case l.facts.Within(key, set) || l.isColumnOf(key, set):
		return term.True(at)
	case isProduct(set):
		sets := factors(set)
		for i, part := range split(key, sets) {
			tests = append(tests, l.member(part, sets[i]))
		}
		return all(at, tests...)
	case !isComputed(set):
		return term.Test(model.OpIn, at, key, set)
	}
	switch set.Op {
	case model.OpRange:
		for side, end := range set.Args {
			if open := side == 0 && end.IsInf() || side == 1 && end.IsSup(); !open {
				tests = append(tests, term.Test([]model.Op{model.OpGe, model.OpLe}[side], at, key, end))
			}
		}
		return all(at, tests...)
	case model.OpSet:
		for _, arg := range set.Args {
			tests = append(tests, term.Test(model.OpEq, at, key, arg))
		}
		return term.Test(model.OpOr, at, tests...)
	case model.OpUnionOver:
		return over(model.OpExists, at, set.Gens, set.Filter, l.member(key, set.Args[0]))
	case model.OpComprehension:
		_, gens, matches := l.match(key, set)
		if len(gens) == 0 {
			return matches
		}
		return over(model.OpExists, at, gens, matches, term.True(at))
	}
	for i, arg := range set.Args {
		if tests = append(tests, l.member(key, arg)); set.Op == model.OpDiff && i > 0 {
			tests[i] = not(tests[i])
		}
	}
	if set.Op == model.OpUnion {
		return term.Test(model.OpOr, at, tests...)
	}
	if set.Op != model.OpInter && set.Op != model.OpDiff {
		refuse(set.Span, "a set depends on a variable")
	}
	return all(at, tests...)
}

// isColumnOf reports whether key is a column of a local that ranges over a product with set in that place.
func (l *lowerer) isColumnOf(key, set *model.Expr) bool {
	if key.Op != model.OpColumn || key.Args[0].Op != model.OpRef || key.Args[0].Decl.Role != model.Local {
		return false
	}
	bound := l.facts.Bound(key.Args[0].Decl)
	return bound != nil && term.Same(term.Project(bound, int(key.Int), key.Type), set)
}

// match finds the members of a comprehension that start with key. It puts the key's columns in for the locals that
// they show, and returns the members' other columns, the generators that are left, and what a binding must pass.
func (l *lowerer) match(key, set *model.Expr) (rest []*model.Expr, gens []model.Generator, tests *model.Expr) {
	at := key.Span
	shown := map[*model.Decl]*model.Expr{}
	var equal [][2]*model.Expr
	head, from := set.Args[0], 0
	for _, part := range term.Parts(head) {
		if from+part.Type.Width() > key.Type.Width() {
			break
		}
		column := key
		if part.Type.Width() < key.Type.Width() {
			column = term.Slice(key, from, part.Type)
		}
		if equal = append(equal, [2]*model.Expr{part, column}); part.Op == model.OpRef && shown[part.Decl] == nil {
			shown[part.Decl] = column
		}
		from += part.Type.Width()
	}
	for ; from < key.Type.Width(); from++ {
		t := key.Type.Columns()[from]
		equal = append(equal, [2]*model.Expr{term.Slice(head, from, t), term.Slice(key, from, t)})
	}
	s := l.facts.Substitution()
	var conditions []*model.Expr
	for _, g := range set.Gens {
		// A generator stays if one before it does, since its set may be undefined for bindings that it rejects.
		if len(gens) > 0 && !l.facts.Total(g.Set) || slices.ContainsFunc(g.Locals, func(d *model.Decl) bool { return shown[d] == nil }) {
			gens = append(gens, s.Rebind([]model.Generator{g})...)
			l.facts.Bind(gens[len(gens)-1:])
			continue
		}
		within := s.In(g.Set)
		for _, d := range g.Locals {
			s.Put(d, shown[d])
		}
		conditions = append(conditions, l.member(s.In(row(g)), within))
	}
	conditions = append(conditions, s.In(set.Filter))
	for _, sides := range equal {
		if part := s.In(sides[0]); part != sides[1] {
			conditions = append(conditions, term.Test(model.OpEq, at, part, sides[1]))
		}
	}
	for _, t := range head.Type.Columns()[from:] {
		rest = append(rest, s.In(term.Slice(head, from, t)))
		from++
	}
	return rest, gens, all(at, conditions...)
}
