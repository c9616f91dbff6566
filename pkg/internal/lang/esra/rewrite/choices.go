// Package rewrite turns a checked model into a concrete one by the rules of a set. It knows matching,
// substitution and choices, and no representation or constraint by name.
//
// The choices are kept as a list: one for each variable, and one for each place in the model's own text
// that a rule matches. What a template brings in is rewritten too, but by its cheapest choice, so that the
// number of models stays a product.
package rewrite

import (
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// Choices stands for all the concrete models of one model. It is not safe for concurrent use.
type Choices struct {
	matcher
	model *model.Model
	// groups holds a group for each variable that has representations, and then one for the other sites.
	groups    []*group
	variables map[*model.Decl]*variable
	// written holds the nodes of the model's own text.
	written map[*model.Expr]bool
}

// A variable is a declared one and the rules that match it.
type variable struct {
	decl *model.Decl
	// index holds a local for each index set, which the matches mention.
	index   []model.Generator
	matches []match
	group   *group
}

// A group is a variable and the sites whose alternatives depend on its representation. Groups are
// independent of each other.
type group struct {
	decl    *model.Decl
	sites   []place
	options []*option
}

// An option is one representation, and the alternatives that it leaves at each site of its group.
type option struct {
	representation alternative
	sites          [][]alternative
	count          *big.Int
}

// New lists the choices that set gives for m.
func New(m *model.Model, set *rules.Set) (_ *Choices, err error) {
	defer source.Catch(&err)
	c := &Choices{
		matcher: matcher{set, term.NewFacts()}, model: m,
		variables: map[*model.Decl]*variable{}, written: map[*model.Expr]bool{},
	}
	for _, d := range m.Decls {
		c.facts.Trust(d.Domain, d.Codomain, d.Out, d.In, d.Sizes)
		c.facts.Trust(d.Index...)
		if d.Role == model.Variable {
			c.addVariable(d)
		}
	}
	c.groups = append(c.groups, &group{options: []*option{{}}})
	seen := map[place]bool{}
	if m.Objective != nil {
		c.addSites(place{m.Objective, inner}, seen)
	}
	for _, constraint := range m.Constraints {
		c.addSites(place{constraint.Expr, top}, seen)
	}
	for _, g := range c.groups {
		for _, o := range g.options {
			o.count = product(len(o.sites), o.radix)
		}
	}
	return c, nil
}

func (m matcher) variable(d *model.Decl) *variable {
	index, locals := term.Each("n", d.Index...)
	m.facts.Bind(index)
	return &variable{decl: d, index: index, matches: m.variableMatches(d, term.Entry(d, d.Span, locals...))}
}

func (c *Choices) addVariable(d *model.Decl) {
	v := c.variable(d)
	c.variables[d] = v
	all := representations(v.matches)
	if len(all) == 0 {
		if !isConcrete(d) {
			panic(source.Abort{Err: unrepresented(d)})
		}
		return
	}
	v.group = &group{decl: d}
	for _, representation := range all {
		v.group.options = append(v.group.options, &option{representation: representation})
	}
	c.groups = append(c.groups, v.group)
}

func unrepresented(d *model.Decl) error {
	return source.Errorf(d.Span, "the rules have no representation for %s", d.Name).
		Notef("a rule file gets the built-in ones with `extends: default`")
}

func (c *Choices) addSites(at place, seen map[place]bool) {
	e := at.expr
	if !e.Varies || seen[at] {
		return
	}
	seen[at], c.written[e] = true, true
	c.facts.Bind(e.Gens)
	matches := c.matches(e)
	some, always := c.addSite(at, matches)
	if always {
		c.addOperands(e, matches, seen)
		return
	}
	if !some && e.Op == model.OpCall {
		c.addSites(place{e.Means, at.context}, seen)
	}
	if e.Op == model.OpShared {
		c.addSites(place{e.Means, inner}, seen)
	}
	for child := range e.Children {
		c.addSites(place{child, at.context.below(e, child)}, seen)
	}
}

// addOperands looks for sites only in what the pattern variables of matches took from e, since no model
// keeps the rest.
func (c *Choices) addOperands(e *model.Expr, matches []match, seen map[place]bool) {
	c.facts.Bind(e.Gens)
	for child := range e.Children {
		if slices.ContainsFunc(matches, func(m match) bool { return slices.Contains(slices.Collect(maps.Values(m.names)), child) }) {
			c.addSites(place{child, inner}, seen)
		} else if child.Varies {
			c.addOperands(child, matches, seen)
		}
	}
}

// addSite records a place if a choice applies there in some model, and reports whether one always does.
func (c *Choices) addSite(at place, matches []match) (some, always bool) {
	if len(matches) == 0 {
		return false, false
	}
	g := c.groups[len(c.groups)-1]
	if v := c.variables[ownerOf(matches)]; v != nil && v.group != nil {
		g = v.group
	}
	left := make([][]alternative, len(g.options))
	for i, o := range g.options {
		left[i] = c.alternatives(at, matches, func(*model.Decl) *rules.Choice { return o.representation.choice })
	}
	if !slices.ContainsFunc(left, func(all []alternative) bool { return len(all) > 0 }) {
		return false, false
	}
	g.sites = append(g.sites, at)
	for i, o := range g.options {
		o.sites = append(o.sites, left[i])
	}
	return true, !slices.ContainsFunc(left, func(all []alternative) bool { return len(all) == 0 })
}

// Use keeps only the models in which a variable has the named representation.
func (c *Choices) Use(name, representation string) error {
	var others []string
	for _, g := range c.groups[:len(c.groups)-1] {
		if g.decl.Name != name {
			others = append(others, g.decl.Name)
			continue
		}
		var names []string
		for _, o := range g.options {
			if o.representation.choice.Name == representation {
				g.options = []*option{o}
				return nil
			}
			names = append(names, o.representation.choice.Name)
		}
		return fmt.Errorf("%s has no representation called %s: it has %s", name, representation, strings.Join(names, ", "))
	}
	if len(others) == 0 {
		return fmt.Errorf("%s is not a variable with representations, and the model has none", name)
	}
	return fmt.Errorf("%s is not a variable with representations: those are %s", name, strings.Join(others, ", "))
}
