package rewrite

import (
	"math/big"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
)

// A Pick is one model of the Choices that made it. A later Use makes it void.
type Pick struct{ groups []groupPick }

// A groupPick holds the position of an option, and of an alternative for each site.
type groupPick struct {
	option int
	sites  []int
}

// radix is the number of ways to rewrite a site. With no alternative there is still the plain one.
func (o *option) radix(site int) *big.Int { return big.NewInt(int64(max(len(o.sites[site]), 1))) }

func (g *group) count() *big.Int {
	count := new(big.Int)
	for _, o := range g.options {
		count.Add(count, o.count)
	}
	return count
}

// product multiplies n factors by halves, so that the operands stay of like size.
func product(n int, factor func(int) *big.Int) *big.Int {
	switch n {
	case 0:
		return big.NewInt(1)
	case 1:
		return factor(0)
	}
	rest := product(n-n/2, func(i int) *big.Int { return factor(n/2 + i) })
	return rest.Mul(rest, product(n/2, factor))
}

// Count returns the number of models.
func (c *Choices) Count() *big.Int {
	return product(len(c.groups), func(i int) *big.Int { return c.groups[i].count() })
}

// Nth returns the model with a number from 1 to Count. Later choices change faster.
func (c *Choices) Nth(number *big.Int) Pick {
	pick := Pick{make([]groupPick, len(c.groups))}
	rest := new(big.Int).Sub(number, big.NewInt(1))
	within, digit := new(big.Int), new(big.Int)
	for i := len(c.groups) - 1; i >= 0; i-- {
		g, p := c.groups[i], &pick.groups[i]
		rest.QuoRem(rest, g.count(), within)
		for ; within.Cmp(g.options[p.option].count) >= 0; p.option++ {
			within.Sub(within, g.options[p.option].count)
		}
		p.sites = make([]int, len(g.sites))
		for site := len(g.sites) - 1; site >= 0; site-- {
			within.QuoRem(within, g.options[p.option].radix(site), digit)
			p.sites[site] = int(digit.Int64())
		}
	}
	return pick
}

// Number is the inverse of Nth.
func (c *Choices) Number(pick Pick) *big.Int {
	number := new(big.Int)
	for i, g := range c.groups {
		p, within := pick.groups[i], new(big.Int)
		for site, digit := range p.sites {
			within.Mul(within, g.options[p.option].radix(site)).Add(within, big.NewInt(int64(digit)))
		}
		for _, o := range g.options[:p.option] {
			within.Add(within, o.count)
		}
		number.Mul(number, g.count()).Add(number, within)
	}
	return number.Add(number, big.NewInt(1))
}

// Best returns the model with the cheapest representation of each variable, and then the cheapest
// alternative at each site. The instance may be nil or incomplete.
func (c *Choices) Best(in *data.Instance) Pick {
	sizes := rules.NewSizes(in)
	var pick Pick
	for _, g := range c.groups {
		var all []alternative
		for _, o := range g.options {
			all = append(all, o.representation)
		}
		p := groupPick{option: cheapest(all, sizes)}
		for _, alternatives := range g.options[p.option].sites {
			p.sites = append(p.sites, cheapest(alternatives, sizes))
		}
		pick.groups = append(pick.groups, p)
	}
	return pick
}

// Like returns the model that decides as a pick of other does, and as Best does at a site that other lacks. Both must be
// the choices of the same variables under the same rules, with the same calls of Use.
func (c *Choices) Like(other *Choices, pick Pick, in *data.Instance) Pick {
	sizes := rules.NewSizes(in)
	var like Pick
	for i, g := range c.groups {
		theirs, picked := other.groups[i], pick.groups[i]
		decided := map[place]*rules.Choice{}
		for site, alternatives := range theirs.options[picked.option].sites {
			if len(alternatives) > 0 {
				decided[theirs.sites[site]] = alternatives[picked.sites[site]].choice
			}
		}
		p := groupPick{option: picked.option}
		for site, alternatives := range g.options[p.option].sites {
			position := slices.IndexFunc(alternatives, func(a alternative) bool { return a.choice == decided[g.sites[site]] })
			if position < 0 {
				position = cheapest(alternatives, sizes)
			}
			p.sites = append(p.sites, position)
		}
		like.groups = append(like.groups, p)
	}
	return like
}

// A Decision is what a model does with one variable or constraint.
type Decision struct {
	// Subject is the variable's name or the constraint's text.
	Subject      string
	Choice, Note string
}

// Describe returns the decisions that make up a model: each variable's, then those that depend on it.
// An operator that has one alternative is left out.
func (c *Choices) Describe(pick Pick) []Decision {
	var decisions []Decision
	for i, g := range c.groups {
		p := pick.groups[i]
		o := g.options[p.option]
		if g.decl != nil {
			decisions = append(decisions, Decision{g.decl.Name, o.representation.choice.Name, o.representation.choice.Note})
		}
		for site, alternatives := range o.sites {
			e := g.sites[site].expr
			if g.shows(o, site) {
				choice := alternatives[p.sites[site]].choice
				decisions = append(decisions, Decision{strings.Join(strings.Fields(e.Span.Text()), " "), choice.Name, choice.Note})
			}
		}
	}
	return decisions
}

func (a alternative) isNotable(e *model.Expr) bool {
	return e.Op == model.OpCall || len(a.choice.Declare) > 0
}
