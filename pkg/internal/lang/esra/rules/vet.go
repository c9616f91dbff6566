package rules

import (
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/check"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
)

// A vetter finds the mistakes in rules that show without a model: all but those of type.
type vetter struct {
	list            *source.List
	calls           []string
	representations map[string]*Choice
}

// names holds the identifiers that a template may use.
type names map[string]bool

// vet checks every rule that has a selected template, or a choice for a representation of such a rule.
func (s *Set) vet(selected func(*Template) bool, list *source.List) {
	v := &vetter{list: list, calls: append(s.Names(), "dom", "closure", "alldifferent", check.TupleColumns), representations: map[string]*Choice{}}
	replaced := map[string]bool{}
	for _, r := range s.Rules {
		for _, c := range r.Choices {
			if r.Kind != Declaration {
				break
			}
			if other := v.representations[c.Name]; other != nil {
				list.Errorf(c.Span, "rule %s already has a representation called %s", other.Rule.Name, c.Name)
			}
			v.representations[c.Name], replaced[c.Name] = c, selected(c.Result)
		}
	}
	for _, r := range s.Rules {
		if slices.ContainsFunc(r.templates(), selected) || slices.ContainsFunc(r.Choices, func(c *Choice) bool {
			return slices.ContainsFunc(slices.Concat(c.For, c.Like), func(w Word) bool { return replaced[w.Text] })
		}) {
			v.try(func() { v.rule(r) })
		}
	}
}

// templates returns one template of each part of r that a later file can replace.
func (r *Rule) templates() []*Template {
	all := slices.Concat([]*Template{r.Pattern}, r.When, r.Implied)
	if r.Means != nil {
		all = append(all, r.Means)
	}
	for _, requirement := range r.Requires {
		all = append(all, requirement.Test)
	}
	for _, entry := range r.Where {
		all = append(all, entry.Template)
	}
	for _, c := range r.Choices {
		all = append(all, c.Result)
		if c.Global != nil {
			all = append(all, c.Global.Of...)
		}
	}
	return all
}

// try runs a check that ends at the first template that does not parse.
func (v *vetter) try(step func()) {
	var err error
	defer func() { v.list.Add(err) }()
	defer source.Catch(&err)
	step()
}

func (v *vetter) rule(r *Rule) {
	bound := names{}
	if r.Kind == Declaration {
		d := r.Pattern.Decl()
		if d.Role != model.Variable || len(d.Index) > 0 || d.Base != nil {
			v.list.Errorf(d.Span, "a pattern declares one variable, as in: var V->W F").Notef("it matches arrays of them too")
		}
		bound[d.Name] = true
		v.shape(d, bound)
	} else {
		v.pattern(r.Pattern.Expr(), bound)
	}
	if r.Means != nil && slices.ContainsFunc(r.Pattern.Expr().Args, func(arg *syntax.Expr) bool { return arg.Op != model.OpRef }) {
		v.list.Errorf(r.Pattern.Span, "the arguments of a call that `means` defines must be names")
	}
	for _, entry := range r.Where {
		v.known(entry.Name, entry.Span, bound)
		v.shape(entry.Template.Type(), bound)
	}
	for _, test := range r.When {
		v.test(test.Expr(), bound)
	}
	for _, requirement := range r.Requires {
		v.expressions(bound, requirement.Test)
	}
	for _, name := range slices.Sorted(maps.Keys(r.Examples)) {
		v.known(name, r.Span, bound)
	}
	v.expressions(bound, r.Means)
	v.expressions(bound, r.Implied...)
	for _, c := range r.Choices {
		v.try(func() { v.choice(c, maps.Clone(bound)) })
	}
}

func (v *vetter) pattern(e *syntax.Expr, bound names) {
	if e.Op == model.OpRef {
		v.list.Errorf(e.Span, "a pattern needs an operator or a call: this would match everything")
	}
	for use := range e.Free {
		if use.Op == model.OpRef {
			bound[use.Text] = true
		}
	}
	v.uses(e.Free, bound)
}

// shape binds the names of the sets in a declaration's pattern or a type.
func (v *vetter) shape(d *syntax.Decl, bound names) {
	for _, part := range append([]*syntax.Expr{d.Domain, d.Codomain, d.Out, d.In}, d.Index...) {
		switch {
		case part == nil || part.Op == syntax.OpIntegers:
		case part.Op == model.OpRef:
			bound[part.Text] = true
		default:
			v.list.Errorf(part.Span, "in a pattern, a set is a name or int")
		}
	}
}

func (v *vetter) choice(c *Choice, bound names) {
	for _, test := range c.When {
		v.test(test.Expr(), bound)
	}
	if c.Cost != nil {
		v.cost(c.Cost.Expr(), bound)
	}
	if len(c.For) > 0 {
		v.known(c.Rule.Subject, c.For[0].Span, bound)
		shared := v.parts(c.For[0], c.Rule.Subject)
		for _, representation := range c.For[1:] {
			others := v.parts(representation, c.Rule.Subject)
			maps.DeleteFunc(shared, func(part string, _ bool) bool { return !others[part] })
		}
		if shared == nil {
			return
		}
		maps.Copy(bound, shared)
	}
	for _, entry := range c.Let {
		v.expressions(bound, entry.Template)
		v.introduce(entry.Name, entry.Span, bound)
	}
	for _, t := range c.Declare {
		d := t.Decl()
		if d.Role != model.Variable {
			v.list.Errorf(d.Span, "`declare` takes variables: write var before it, or name a constant under `let`")
		}
		v.uses(d.Free, bound)
		v.introduce(d.Name, d.Span, bound)
	}
	v.expressions(bound, slices.Concat(c.Post, c.Implied, []*Template{c.Result})...)
	for _, like := range c.Like {
		for _, part := range slices.Sorted(maps.Keys(v.parts(like, c.Rule.Pattern.Decl().Name))) {
			if !bound[part] {
				v.list.Errorf(like.Span, "to be like %s, %s must declare %s", like.Text, c.Name, part)
			}
		}
	}
}

// parts returns what the parts of a representation are called for a variable, or nil if it is unknown.
func (v *vetter) parts(representation Word, variable string) names {
	c := v.representations[representation.Text]
	if c == nil {
		v.list.Errorf(representation.Span, "there is no representation called %s", representation.Text).
			Suggest(representation.Text, slices.Collect(maps.Keys(v.representations)))
		return nil
	}
	parts := names{}
	for _, t := range c.Declare {
		parts[c.PartName(t.Decl().Name, variable)] = true
	}
	return parts
}

func (v *vetter) introduce(name string, at source.Span, bound names) {
	if bound[name] {
		v.list.Errorf(at, "%s already names something else in this rule", name)
	}
	bound[name] = true
}

func (v *vetter) known(name string, at source.Span, bound names) {
	if !bound[name] {
		all := slices.Sorted(maps.Keys(bound))
		v.list.Errorf(at, "%s is not bound in this rule", name).Notef("the names here are: %s", strings.Join(all, ", "))
	}
}

func (v *vetter) expressions(bound names, templates ...*Template) {
	for _, t := range templates {
		if t != nil {
			v.try(func() { v.uses(t.Expr().Free, bound) })
		}
	}
}

func (v *vetter) uses(free iter.Seq[*syntax.Expr], bound names) {
	for use := range free {
		switch {
		case use.Op == model.OpRef && use.Text != "inf" && use.Text != "sup":
			v.known(use.Text, use.Span, bound)
		case use.Op == model.OpCall && !slices.Contains(v.calls, use.Text) && !check.IsStandard(use.Text):
			v.list.Errorf(use.Span, "no rule says what %s means", use.Text).Suggest(use.Text, v.calls)
		}
	}
}

func (v *vetter) test(e *syntax.Expr, bound names) {
	switch {
	case e.Op == model.OpNot || e.Op == model.OpAnd || e.Op == model.OpOr:
		for _, arg := range e.Args {
			v.test(arg, bound)
		}
	case e.Op == model.OpCall && tests[e.Text] != nil:
		v.measured(e, bound)
	default:
		all := slices.Sorted(maps.Keys(tests))
		v.list.Errorf(e.Span, "%s is not a test", e.Span.Text()).Suggest(e.Text, all).
			Notef("the tests are %s, each of one name", strings.Join(all, ", "))
	}
}

func (v *vetter) cost(e *syntax.Expr, bound names) {
	switch {
	case e.Op == model.OpInt:
	case e.Op == model.OpCard || e.Op == model.OpCall && (e.Text == "greatest" || e.Text == "spread"):
		v.measured(e, bound)
	case e.Op == model.OpNeg || arithmetic[e.Op] != nil:
		for _, arg := range e.Args {
			v.cost(arg, bound)
		}
	default:
		v.list.Errorf(e.Span, "a cost is made of integers, card(S), greatest(S), spread(L), +, -, *, /, min and max")
	}
}

// measured checks the argument of a test or a size.
func (v *vetter) measured(e *syntax.Expr, bound names) {
	if len(e.Args) != 1 || e.Args[0].Op != model.OpRef {
		v.list.Errorf(e.Span, "this takes one name from the rule's pattern or `where`")
		return
	}
	v.known(e.Args[0].Text, e.Args[0].Span, bound)
}
