package rewrite

import (
	"maps"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/check"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// A filling is the templates of a choice, typed, with what its rule matched put in. Its helpers are
// stand-ins until lift replaces them.
type filling struct {
	helpers       []*model.Decl
	post, implied []*model.Expr
	result        *model.Expr
}

func (b *builder) fill(a alternative, want *model.Type, at source.Span) *filling {
	names := maps.Clone(a.names)
	if len(a.choice.For) > 0 {
		r := b.represented[a.subject()]
		for i, t := range r.choice.Declare {
			names[r.choice.PartName(t.Decl().Name, a.rule.Subject)] = model.Ref(r.parts[i], at)
		}
	}
	scope := check.Scope{Names: names, Calls: b.set, At: at}
	for _, entry := range a.choice.Let {
		names[entry.Name] = entry.Template.Fill(a.rule, nil, scope)
	}
	f := &filling{}
	for _, t := range a.choice.Declare {
		d, multiplicities := t.FillDecl(a.rule, scope)
		names[d.Name] = model.Ref(d, at)
		f.helpers, f.post = append(f.helpers, d), append(f.post, multiplicities...)
	}
	f.post = append(f.post, b.constraints(a.rule, a.choice.Post, names, at)...)
	f.implied = b.implied(a.rule, a.choice.Implied, names, at)
	f.result = a.choice.Result.Fill(a.rule, want, scope)
	return f
}

func (b *builder) constraints(r *rules.Rule, templates []*rules.Template, names rules.Bindings, at source.Span) []*model.Expr {
	var all []*model.Expr
	for _, t := range templates {
		all = append(all, t.Fill(r, model.BoolType, check.Scope{Names: names, Calls: b.set, At: at}))
	}
	return all
}

// apply rewrites a place by one of its alternatives.
func (b *builder) apply(a alternative, at place) (result *model.Expr) {
	e := at.expr
	b.within(a.rule, func() {
		if note := a.choice.Note; note != "" && !slices.Contains(b.notes, note) {
			b.notes = append(b.notes, note)
		}
		demands := term.And(e.Span, a.rule.Demands(check.Scope{Names: a.names, Calls: b.set, At: e.Span})...)
		if b.whole && a.choice.Global != nil {
			result = term.And(e.Span, b.rewrite(demands, at.context), b.global(a, at))
			return
		}
		f := b.fill(a, e.Type, e.Span)
		// A call on an undefined argument is false, or undefined, whatever its templates say.
		defined := term.True(e.Span)
		if callName(e) != "" {
			defined = term.And(e.Span, b.facts.Defined(e, e.Args...), demands)
		}
		inPlace := b.support(a, f, at, defined)
		if e.Type.Kind != model.Bool {
			result = term.OnlyIf(b.rewrite(defined, inner), b.rewrite(f.result, inner))
			return
		}
		parts := slices.Concat([]*model.Expr{defined}, inPlace, []*model.Expr{f.result})
		if at.context != inner {
			parts = append(parts, b.added(f.implied)...)
		}
		result = b.rewrite(term.And(e.Span, parts...), at.context)
	})
	return result
}

// support declares the helpers of a filling and posts its `post`, unless an earlier one did the same. It
// returns what must be stated at the place itself instead: the `post` of a root choice may be a true
// restriction, and so holds only for the bindings that reach it.
func (b *builder) support(a alternative, f *filling, at place, defined *model.Expr) []*model.Expr {
	if len(f.helpers)+len(f.post) == 0 {
		return nil
	}
	definition := append(f.definition(), defined)
	var locals []*model.Decl
	for _, e := range definition {
		for _, local := range b.facts.Free(e) {
			if !slices.Contains(locals, local) {
				locals, definition = append(locals, local), append(definition, b.facts.Bound(local))
			}
		}
	}
	key := term.Sum(slices.Concat(f.helpers, locals), definition...)
	shared := b.helpers[key]
	if shared == nil {
		shared = &helpers{decls: b.addHelpers(a, f, locals)}
		b.helpers[key] = shared
	}
	f.lift(shared.decls, locals)
	if a.choice.Root && at.context == looped {
		return f.post
	}
	if !shared.posted {
		shared.posted = true
		b.postAll(f.post, locals, defined, model.Constraint{Span: at.expr.Span, Structural: true, Notes: notes(a.choice)})
	}
	return nil
}

// definition returns the trees that decide whether two fillings can share helpers. With no `post`, it is
// the result that gives a helper its meaning.
func (f *filling) definition() []*model.Expr {
	var trees []*model.Expr
	for _, d := range f.helpers {
		sets := slices.DeleteFunc(append(slices.Clone(d.Index), d.Domain, d.Codomain), func(e *model.Expr) bool { return e == nil })
		trees = append(trees, &model.Expr{Text: d.Name, Int: int64(d.Shape), Args: sets})
	}
	if len(f.post) == 0 {
		return append(trees, f.result)
	}
	return append(trees, f.post...)
}

// postAll adds constraints like the given one, each for all values of locals for which condition holds.
func (b *builder) postAll(constraints []*model.Expr, locals []*model.Decl, condition *model.Expr, like model.Constraint) {
	for _, e := range constraints {
		if !term.IsTrue(condition) {
			e = term.Test(model.OpImplies, e.Span, condition, e)
		}
		gens, s, _ := b.facts.Close(locals) // a choice applies only where each local has a bound
		like.Expr = term.Forall(gens, s.In(e))
		b.post(like)
	}
}

func notes(c *rules.Choice) []string {
	if c.Note == "" {
		return nil
	}
	return []string{c.Note}
}
