package rewrite

import (
	"math/big"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
)

// A Fork is one element set choice: a variable or a place in the model, and what can be done with it.
type Fork struct {
	Subject  string
	Span     source.Span
	Branches []Branch
}

// A Branch is one alternative, with the forks that it opens.
type Branch struct {
	Choice *rules.Choice
	Picked bool
	Forks  []Fork
}

// Forks returns the choices as a tree, with those of pick marked. It leaves out what Describe does.
func (c *Choices) Forks(pick Pick) (forks []Fork) {
	for i, g := range c.groups {
		p := pick.groups[i]
		if g.decl == nil {
			forks = append(forks, g.siteForks(g.options[0], p.sites)...)
			continue
		}
		fork := Fork{Subject: g.decl.Name, Span: g.decl.Span}
		for k, o := range g.options {
			var picked []int
			if k == p.option {
				picked = p.sites
			}
			fork.Branches = append(fork.Branches, Branch{o.representation.choice, k == p.option, g.siteForks(o, picked)})
		}
		forks = append(forks, fork)
	}
	return forks
}

func (g *group) siteForks(o *option, picked []int) (forks []Fork) {
	for site, alternatives := range o.sites {
		if !g.shows(o, site) {
			continue
		}
		at := g.sites[site].expr.Span
		fork := Fork{Subject: strings.Join(strings.Fields(at.Text()), " "), Span: at}
		for k, a := range alternatives {
			fork.Branches = append(fork.Branches, Branch{Choice: a.choice, Picked: picked != nil && picked[site] == k})
		}
		forks = append(forks, fork)
	}
	return forks
}

// shows reports whether a site is worth telling the user about.
func (g *group) shows(o *option, site int) bool {
	alternatives := o.sites[site]
	return len(alternatives) > 1 || len(alternatives) == 1 && alternatives[0].isNotable(g.sites[site].expr)
}

// Follow returns the number of the model that takes the branch path[i] at the i-th fork that it meets,
// depth first. It returns nil if there is no such model.
func (c *Choices) Follow(path []int) *big.Int {
	fits := true
	next := func(branches int) int {
		if fits = fits && len(path) > 0 && path[0] >= 0 && path[0] < branches; !fits {
			return 0
		}
		taken := path[0]
		path = path[1:]
		return taken
	}
	var pick Pick
	for _, g := range c.groups {
		p := groupPick{sites: make([]int, len(g.sites))}
		if g.decl != nil {
			p.option = next(len(g.options))
		}
		for site, alternatives := range g.options[p.option].sites {
			if g.shows(g.options[p.option], site) {
				p.sites[site] = next(len(alternatives))
			}
		}
		pick.groups = append(pick.groups, p)
	}
	if !fits || len(path) > 0 {
		return nil
	}
	return c.Number(pick)
}
