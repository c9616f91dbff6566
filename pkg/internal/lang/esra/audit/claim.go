package audit

import (
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
)

// A Claim is one thing that a rule says: that a choice keeps the solutions, or that a constraint is
// implied by the rule's pattern or by a choice. With neither, it is that the rule's `means` compiles.
type Claim struct {
	Rule    *rules.Rule
	Choice  *rules.Choice
	Implied *rules.Template
}

// Span returns the claim's place in its rule file.
func (c Claim) Span() source.Span {
	switch {
	case c.Implied != nil:
		return c.Implied.Span
	case c.Choice != nil:
		return c.Choice.Span
	}
	return c.Rule.Means.Span
}

func claims(set *rules.Set) []Claim {
	var all []Claim
	for _, r := range set.Rules {
		if r.Means != nil {
			all = append(all, Claim{Rule: r})
		}
		for _, t := range r.Implied {
			all = append(all, Claim{Rule: r, Implied: t})
		}
		for _, c := range r.Choices {
			all = append(all, Claim{Rule: r, Choice: c})
			for _, t := range c.Implied {
				all = append(all, Claim{r, c, t})
			}
		}
	}
	return all
}

// indispensable reports whether what a rule matches has no rewrite but its choices.
func indispensable(r *rules.Rule) bool {
	return r.Kind == rules.Declaration || r.Call == "closure"
}

// isolate returns a trial of the claim in a copy of the set that has as few other claims as it can.
func (a *auditor) isolate(c Claim) *trial {
	t := &trial{ctx: a.ctx, set: &rules.Set{}}
	for _, original := range a.set.Rules {
		r := *original
		r.Choices, r.Implied = nil, nil
		switch {
		case original == c.Rule:
			t.Rule, t.Implied = &r, c.Implied
			if c.Choice == nil && c.Implied != nil {
				r.Implied = []*rules.Template{c.Implied}
			}
		case c.Choice == nil && c.Implied == nil && r.Call == c.Rule.Call && !callsItself(c.Rule):
			r.Means = nil
		}
		for _, old := range original.Choices {
			if a.wrong[old] || !indispensable(original) && (original != c.Rule || c.Choice == nil) {
				continue
			}
			choice := *old
			choice.Rule, choice.Implied = &r, nil
			if old == c.Choice {
				if t.Choice = &choice; c.Implied != nil {
					choice.Implied = []*rules.Template{c.Implied}
				}
			}
			r.Choices = append(r.Choices, &choice)
		}
		t.incomplete = t.incomplete || indispensable(original) && len(original.Choices) > 0 && len(r.Choices) == 0
		t.set.Rules = append(t.set.Rules, &r)
	}
	return t
}

// callsItself reports whether a definition uses its own call, which another rule must then define too.
func callsItself(r *rules.Rule) bool {
	for use := range r.Means.Expr().Free {
		if use.Text == r.Call {
			return true
		}
	}
	return false
}
