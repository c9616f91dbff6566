package rewrite

import (
	"maps"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/check"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// An Implication is a constraint that a rule lists under `implied`, in terms of the user's model.
type Implication struct {
	Rule string
	// Span is the declaration or the constraint from which it follows.
	Span source.Span
	// Expr includes the loops and the constant conditions around that.
	Expr *model.Expr
}

// Implications returns what the rules say follows from m, whichever choices are made. It leaves out what
// mentions the helpers of a choice.
func Implications(m *model.Model, set *rules.Set) (all []Implication, err error) {
	defer source.Catch(&err)
	c, err := New(m, set)
	if err != nil {
		return nil, err
	}
	for _, d := range m.Variables() {
		for _, found := range c.implications(c.variables[d].matches, d.Span) {
			found.Expr = term.Forall(c.variables[d].index, found.Expr)
			all = append(all, found)
		}
	}
	for _, constraint := range m.Constraints {
		all = append(all, c.impliedBy(constraint.Expr)...)
	}
	return all, nil
}

// impliedBy returns what follows if e holds.
func (m matcher) impliedBy(e *model.Expr) []Implication {
	m.facts.Bind(e.Gens)
	all := m.implications(m.matches(e), e.Span)
	switch {
	case e.Op == model.OpCall:
		all = append(all, m.impliedBy(e.Means)...)
	case e.Op == model.OpAnd:
		for _, arg := range e.Args {
			all = append(all, m.impliedBy(arg)...)
		}
	case e.Op == model.OpForall && top.below(e, e.Args[0]) == looped:
		for _, found := range m.impliedBy(e.Args[0]) {
			found.Expr = term.Over(model.OpForall, e.Gens, e.Filter, found.Expr)
			all = append(all, found)
		}
	case e.Op == model.OpImplies && !e.Args[0].Varies:
		for _, found := range m.impliedBy(e.Args[1]) {
			found.Expr = term.Test(model.OpImplies, e.Span, e.Args[0], found.Expr)
			all = append(all, found)
		}
	}
	return all
}

func (m matcher) implications(matches []match, at source.Span) (all []Implication) {
	for _, found := range matches {
		add := func(templates []*rules.Template, lets []rules.Named) {
			for _, t := range templates {
				// A template that mentions a helper fails here. Any other fault is reported by Build.
				if e, err := m.filled(found, t, lets, at); err == nil {
					all = append(all, Implication{found.rule.Name, at, e})
				}
			}
		}
		add(found.rule.Implied, nil)
		for _, choice := range found.rule.Choices {
			if rules.Pass(choice.When, found.names) {
				add(choice.Implied, choice.Let)
			}
		}
	}
	return all
}

func (m matcher) filled(found match, t *rules.Template, lets []rules.Named, at source.Span) (_ *model.Expr, err error) {
	defer source.Catch(&err)
	scope := check.Scope{Names: maps.Clone(found.names), Calls: m.set, At: at}
	for _, entry := range lets {
		scope.Names[entry.Name] = entry.Template.Fill(found.rule, nil, scope)
	}
	return t.Fill(found.rule, model.BoolType, scope), nil
}
