package rewrite

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
)

// Taking returns the picks that put a choice to the test: one for each representation that is the choice,
// or leaves it at some site. They are otherwise the cheapest.
func (c *Choices) Taking(choice *rules.Choice) []Pick {
	var picks []Pick
	best, sizes := c.Best(nil), rules.NewSizes(nil)
	for i, g := range c.groups {
		for position, o := range g.options {
			p, taken := groupPick{option: position}, o.representation.choice == choice
			for _, alternatives := range o.sites {
				at := slices.IndexFunc(alternatives, func(a alternative) bool { return a.choice == choice })
				if taken = taken || at >= 0; at < 0 {
					at = cheapest(alternatives, sizes)
				}
				p.sites = append(p.sites, at)
			}
			if taken {
				pick := Pick{slices.Clone(best.groups)}
				pick.groups[i] = p
				picks = append(picks, pick)
			}
		}
	}
	return picks
}

// Matches reports whether a rule fits one of the model's variables, or the whole of one of its constraints.
func (c *Choices) Matches(r *rules.Rule) bool {
	isRule := func(m match) bool { return m.rule == r }
	return slices.ContainsFunc(c.model.Variables(), func(d *model.Decl) bool {
		return slices.ContainsFunc(c.variables[d].matches, isRule)
	}) || slices.ContainsFunc(c.model.Constraints, func(constraint model.Constraint) bool {
		return slices.ContainsFunc(c.matches(constraint.Expr), isRule)
	})
}
