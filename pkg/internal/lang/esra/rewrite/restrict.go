package rewrite

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
)

// Restrict returns the models that take only choices that pass keep, and the function that turns a pick among
// those into the same model among these. A variable or site where no choice passes keeps all of them.
func (c *Choices) Restrict(keep func(*rules.Choice) bool) (*Choices, func(Pick) Pick) {
	restricted := *c
	restricted.groups = nil
	for _, g := range c.groups {
		fewer := *g
		fewer.options = nil
		for _, o := range passing(g.options, func(o *option) bool { return g.decl == nil || keep(o.representation.choice) }) {
			left := &option{representation: o.representation}
			for _, site := range o.sites {
				left.sites = append(left.sites, passing(site, func(a alternative) bool { return keep(a.choice) }))
			}
			left.count = product(len(left.sites), left.radix)
			fewer.options = append(fewer.options, left)
		}
		restricted.groups = append(restricted.groups, &fewer)
	}
	return &restricted, func(pick Pick) (same Pick) {
		for i, p := range pick.groups {
			left, options := restricted.groups[i].options[p.option], c.groups[i].options
			at := groupPick{sites: make([]int, len(p.sites))}
			at.option = slices.IndexFunc(options, func(o *option) bool { return o.representation.choice == left.representation.choice })
			for site, alternatives := range left.sites {
				if len(alternatives) > 0 {
					taken := alternatives[p.sites[site]].choice
					at.sites[site] = slices.IndexFunc(options[at.option].sites[site], func(a alternative) bool { return a.choice == taken })
				}
			}
			same.groups = append(same.groups, at)
		}
		return same
	}
}

// passing returns the items that pass, or all if none does.
func passing[T any](items []T, passes func(T) bool) []T {
	if left := slices.DeleteFunc(slices.Clone(items), func(item T) bool { return !passes(item) }); len(left) > 0 {
		return left
	}
	return items
}
