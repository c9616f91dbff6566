package rewrite

import (
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// A representation is what a variable was rewritten to.
type representation struct {
	choice *rules.Choice
	parts  []*model.Decl
	// index holds the locals that value mentions, one for each index set of the variable.
	index []*model.Decl
	value *model.Expr
}

// declare adds a variable to the model: as it is if a has no choice, and otherwise as its parts.
func (b *builder) declare(v *variable, a alternative) {
	d := v.decl
	var index []*model.Decl
	for _, g := range v.index {
		index = append(index, g.Locals[0])
	}
	if a.choice == nil {
		b.out.Decls = append(b.out.Decls, d)
	} else {
		b.within(a.rule, func() { b.represent(d, index, a) })
	}
	for _, m := range v.matches {
		b.within(m.rule, func() {
			implied := b.implied(m.rule, m.rule.Implied, m.names, d.Span)
			b.postAll(b.added(implied), index, nil, model.Constraint{Span: d.Span, Of: d, Implied: true})
		})
	}
}

func (b *builder) represent(d *model.Decl, index []*model.Decl, a alternative) {
	entry := d.Type
	if len(index) > 0 {
		entry = entry.Elem
	}
	f := b.fill(a, entry, d.Span)
	r := &representation{choice: a.choice, index: index}
	b.represented[d] = r
	r.parts = b.addHelpers(a, f, index)
	f.lift(r.parts, index)
	r.value = b.rewrite(f.result, inner)
	b.facts.Trust(r.value)
	b.distinct[r.value] = a.choice.Distinct
	b.postAll(f.post, index, nil, model.Constraint{Span: d.Span, Structural: true, Notes: notes(a.choice)})
	b.postAll(b.added(f.implied), index, nil, model.Constraint{Span: d.Span, Of: d, Implied: true})
}

func (b *builder) reading(d *model.Decl) model.Reading {
	if r := b.represented[d]; r != nil {
		return model.Reading{Of: d, Index: r.index, Value: r.value}
	}
	return model.Reading{Of: d, Value: model.Ref(d, d.Span)}
}

// value returns what a name stands for in the concrete model.
func (b *builder) value(name *model.Expr) *model.Expr {
	r := b.represented[name.Decl]
	switch {
	case r == nil:
		return name
	case len(r.index) > 0:
		panic(source.Abort{Err: source.Errorf(name.Span, "only the entries of %s can be used here, not the whole array", name.Decl.Name)})
	}
	return r.finished()
}

func (r *representation) finished() *model.Expr {
	if r.value == nil {
		panic(source.Abort{Err: source.Errorf(r.choice.Result.Span,
			"rewriting does not end: the value of %s in rule %s mentions the variable itself", r.choice.Name, r.choice.Rule.Name)})
	}
	return r.value
}

// entry returns what an entry of a rewritten array stands for, which is undefined outside the array.
func (b *builder) entry(e *model.Expr) *model.Expr {
	d := e.Args[0].Decl
	r, s := b.represented[d], b.facts.Substitution()
	var inside []*model.Expr
	for i, arg := range e.Args[1:] {
		key := b.rewrite(arg, inner)
		s.Put(r.index[i], key)
		inside = append(inside, b.member(key, d.Index[i]))
	}
	value, condition := s.In(r.finished()), term.And(e.Span, inside...)
	if term.IsTrue(condition) {
		b.facts.Trust(value)
		b.distinct[value] = r.choice.Distinct
	}
	if part := r.value; part.Op == model.OpIndex && len(part.Args) == len(e.Args) && b.facts.Total(part) && isDiagonal(part, r.index) {
		return value
	}
	return term.OnlyIf(condition, value)
}

// isDiagonal reports whether an entry of a helper has just these locals as its index. The helper then has
// the variable's index sets, and is undefined where the variable is.
func isDiagonal(entry *model.Expr, index []*model.Decl) bool {
	for i, arg := range entry.Args[1:] {
		if arg.Decl != index[i] {
			return false
		}
	}
	return true
}
