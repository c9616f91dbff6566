package rules

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// Bindings give pattern variables the trees that they matched.
type Bindings map[string]*model.Expr

// Bind gives name the tree e. It fails if e is nil, or if name has a different one already.
func (b Bindings) Bind(name string, e *model.Expr) bool {
	if old, ok := b[name]; ok {
		return term.Same(old, e)
	}
	b[name] = e
	return e != nil
}

// BindVariable matches a rule's declaration against a variable, or each entry of an array of them, for
// which self stands.
func (r *Rule) BindVariable(d *model.Decl, self *model.Expr, facts *term.Facts) (Bindings, bool) {
	if !r.mayDeclare(d.Shape) {
		return nil, false
	}
	pattern := r.Pattern.Decl()
	b := Bindings{pattern.Name: self}
	return b, pattern.Shape == d.Shape && pattern.Collection == d.Collection() && b.parts(pattern, d, self.Span) && r.Admits(b, facts)
}

// Admits adds what `where` names to the bindings of the rule's pattern, and reports whether they have
// the types there and pass the rule's tests.
func (r *Rule) Admits(b Bindings, facts *term.Facts) bool {
	// A call may have decimals, but is then what it means, and is never rewritten.
	holdsDecimals := func(entry Named) bool { return b[entry.Name].Type.HoldsDecimals() }
	return r.misfit(b, facts) == nil && !slices.ContainsFunc(r.Where, holdsDecimals) && Pass(r.When, b)
}

// misfit returns the first entry of `where` that fails.
func (r *Rule) misfit(b Bindings, facts *term.Facts) *Named {
	for i, entry := range r.Where {
		if pattern := entry.Template.Type(); pattern.Kind == syntax.List {
			if !b.list(pattern, entry.Name) {
				return &r.Where[i]
			}
		} else if !b.typed(entry.Template.Type(), b[entry.Name], facts) {
			return &r.Where[i]
		}
	}
	return nil
}

// list matches list(int) or list(any), and makes name stand for the list if it stood for an array, a mapping,
// a range or an enum.
func (b Bindings) list(pattern *syntax.Decl, name string) bool {
	list := term.AsList(b[name])
	if set := b[name]; list == nil && !set.Varies && isRun(set) {
		gens, member := term.Each("i", set)
		list = term.Over(model.OpListOver, gens, nil, member[0])
	}
	if list == nil || pattern.Domain != nil && list.Type.Entry().Kind != model.Int {
		return false
	}
	b[name] = list
	return true
}

func (b Bindings) typed(pattern *syntax.Decl, e *model.Expr, facts *term.Facts) bool {
	d := term.Declaration(e)
	switch {
	case pattern.Kind == syntax.Table:
		return slices.EqualFunc(pattern.Index, indexSets(e, len(pattern.Index)), b.part)
	case len(pattern.Index) == 1 && e.HasFixedLength():
		return b.part(pattern.Index[0], model.Positions(e)) && b.member(pattern.Domain, e.Type.Entry(), nil)
	case len(pattern.Index) > 0:
		return e.Type.Kind == model.Array && e.Decl != nil && slices.EqualFunc(pattern.Index, e.Decl.Index, b.part) &&
			b.member(pattern.Domain, e.Type.Elem, e.Decl.Domain)
	case pattern.Shape == model.Member && d != nil:
		return b.member(pattern.Domain, e.Type, d.Domain)
	case pattern.Shape == model.Member:
		return b.member(pattern.Domain, e.Type, nil)
	case e.Type.Kind != model.Set, e.Type.List, pattern.Shape == model.Subset && e.Type.Collection != 0:
		return false
	case pattern.Collection != 0:
		return d != nil && pattern.Collection == d.Collection() && b.parts(pattern, d, e.Span)
	case pattern.Shape == model.Subset && d != nil && d.Role == model.Variable && d.Codomain == nil:
		return b.parts(pattern, d, e.Span)
	case pattern.Shape == model.Subset:
		return b.member(pattern.Domain, e.Type.Elem, superset(e, facts))
	case d != nil && d.Domain != nil && covers(pattern.Shape, d.Shape):
		return b.parts(pattern, d, e.Span)
	case pattern.Shape == model.Relation && e.Type.Elem.Kind == model.Tuple:
		return b.pairs(pattern, e, facts)
	}
	return false
}

// indexSets returns those of a list, an array or a total mapping of a constant set, as the number wanted if it can.
func indexSets(e *model.Expr, wanted int) []*model.Expr {
	if e.HasFixedLength() {
		return []*model.Expr{model.Positions(e)}
	}
	gens, entry := term.EachEntry(e)
	if entry == nil || entry.Type.Kind == model.Set {
		return nil
	}
	if only := gens[0].Set; len(gens) == 1 && wanted > 1 && only.Op == model.OpProduct {
		return only.Args
	}
	sets := make([]*model.Expr, len(gens))
	for i, g := range gens {
		sets[i] = g.Set
	}
	return sets
}

// covers reports whether every value of the shape has is one of the shape wanted.
func covers(wanted, has model.Shape) bool {
	switch wanted {
	case model.Relation:
		return has == model.Relation || covers(model.Partial, has)
	case model.Partial:
		return has == model.Partial || has == model.Mapping
	case model.Subrange:
		return has == model.Subrange || has == model.Prefix || has == model.Suffix
	}
	return has == wanted
}

func superset(set *model.Expr, facts *term.Facts) *model.Expr {
	if hull := facts.Hull(set); hull != nil {
		return hull
	}
	return set
}

// pairs matches V#W against a set of tuples that was not declared with two sides.
func (b Bindings) pairs(pattern *syntax.Decl, e *model.Expr, facts *term.Facts) bool {
	sides := e.Type.Elem.Parts
	if columns := e.Type.Elem.Columns(); len(sides) != 2 && len(columns)%2 == 0 {
		sides = []*model.Type{model.TupleOf(columns[:len(columns)/2]...), model.TupleOf(columns[len(columns)/2:]...)}
	}
	if len(sides) != 2 {
		return false
	}
	all := superset(e, facts)
	d := &model.Decl{Domain: term.Project(all, 0, sides[0]), Codomain: term.Project(all, sides[0].Width(), sides[1])}
	return b.parts(pattern, d, e.Span)
}

// parts binds the sets in a pattern to those of d. A multiplicity that d lacks is 0..sup.
func (b Bindings) parts(pattern *syntax.Decl, d *model.Decl, at source.Span) bool {
	if pattern.Collection != 0 {
		return b.part(pattern.Domain, d.Members()) && b.part(pattern.Out, d.Sizes)
	}
	multiplicity := func(e *model.Expr) *model.Expr {
		if e == nil {
			return model.Naturals(at)
		}
		return e
	}
	return b.part(pattern.Domain, d.Domain) && b.part(pattern.Codomain, d.Codomain) &&
		b.part(pattern.Out, multiplicity(d.Out)) && b.part(pattern.In, multiplicity(d.In))
}

func (b Bindings) part(pattern *syntax.Expr, set *model.Expr) bool {
	return pattern == nil || set != nil && b.member(pattern, set.Type.Elem, set)
}

// member matches `int` against the type of a set's members, or a name against the set.
func (b Bindings) member(pattern *syntax.Expr, t *model.Type, set *model.Expr) bool {
	if pattern.Op == syntax.OpIntegers {
		return t.Kind == model.Int || t.Kind == model.Decimal
	}
	return t.Kind != model.Set && t.Kind != model.Array && b.Bind(pattern.Text, set)
}
