package rewrite

import (
	"fmt"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// helpers are the variables that one filling declared, for later ones to share.
type helpers struct {
	decls  []*model.Decl
	posted bool
}

// takenNames returns the names that a helper must not have.
func takenNames(m *model.Model) map[string]int {
	taken := map[string]int{}
	for _, d := range m.Decls {
		taken[d.Name] = 1
		if d.Enum != nil && d.Value != nil {
			for _, member := range d.Value.Args {
				taken[member.Text] = 1
			}
		}
	}
	for _, t := range m.Structs {
		taken[t.Struct] = 1
	}
	return taken
}

// name returns an unused name for a helper. One written X_part is named after what X matched.
func (b *builder) name(written string, names rules.Bindings) string {
	wanted := written
	if head, tail, ok := strings.Cut(written, "_"); ok && names[head] != nil {
		if d := term.Declaration(names[head]); d != nil {
			wanted = d.Name + "_" + tail
		}
	}
	name := wanted
	for b.taken[name] > 0 {
		b.taken[wanted]++
		name = fmt.Sprintf("%s_%d", wanted, b.taken[wanted])
	}
	b.taken[name]++
	return name
}

// addHelpers declares a variable for each stand-in of a filling, with one more index for each local.
func (b *builder) addHelpers(a alternative, f *filling, locals []*model.Decl) []*model.Decl {
	var decls []*model.Decl
	for _, standIn := range f.helpers {
		d := &model.Decl{
			Name: b.name(standIn.Name, a.names), Span: f.result.Span, Role: model.Variable, Shape: standIn.Shape,
			Helper: true, Note: a.choice.Note,
		}
		set := func(e *model.Expr) *model.Expr { return b.helperSet(e, a, f.helpers, decls) }
		d.Domain, d.Codomain = set(standIn.Domain), set(standIn.Codomain)
		for _, local := range locals {
			d.Index = append(d.Index, b.facts.Bound(local))
		}
		for _, index := range standIn.Index {
			d.Index = append(d.Index, set(index))
		}
		if d.Shape == model.Member && a.rule.Kind != rules.Declaration {
			vanishIfEmpty(d, b.facts.Hull(d.Domain))
		}
		if d.Type = entryType(standIn); len(d.Index) > 0 {
			d.Type = &model.Type{Kind: model.Array, Elem: d.Type}
			for _, index := range d.Index {
				d.Type.Parts = append(d.Type.Parts, index.Type.Elem)
			}
		}
		decls = append(decls, d)
		b.declareHelper(d)
	}
	return decls
}

func entryType(d *model.Decl) *model.Type {
	if len(d.Index) > 0 {
		return d.Type.Elem
	}
	return d.Type
}

// helperSet returns a set for a helper's declaration. One that mentions locals is widened to hold all
// its values, and lift then restricts the helper to the set as written.
func (b *builder) helperSet(set *model.Expr, a alternative, standIns, decls []*model.Decl) *model.Expr {
	if set == nil {
		return nil
	}
	if i := slices.Index(standIns, set.Decl); i >= 0 {
		if len(decls[i].Index) > 0 {
			return decls[i].Domain
		}
		return model.Ref(decls[i], set.Span)
	}
	if len(b.facts.Free(set)) == 0 {
		b.facts.Trust(set)
		return set
	}
	hull := b.facts.Hull(set)
	if hull == nil {
		panic(source.Abort{Err: source.Errorf(a.choice.Span, "a helper of %s in rule %s has a set with no constant bound", a.choice.Name, a.rule.Name)})
	}
	return hull
}

// vanishIfEmpty leaves a helper with no entries when its domain is empty, which would otherwise leave the
// model with no solution. A helper that is no array becomes one of at most one entry.
func vanishIfEmpty(d *model.Decl, domain *model.Expr) {
	if fills(domain, d.Index) {
		return
	}
	if len(d.Index) == 0 {
		d.Index = append(d.Index, term.Range(1, 1, domain.Span))
	}
	gens, locals := term.Each("i", d.Index[0])
	d.Index[0] = term.Over(model.OpComprehension, gens, nonEmpty(domain), locals[0])
}

func nonEmpty(set *model.Expr) *model.Expr {
	return term.Test(model.OpNe, set.Span, set, model.New(model.OpSet, set.Type, set.Span))
}

// fills reports whether domain is sure to have a member whenever all the index sets have.
func fills(domain *model.Expr, index []*model.Expr) bool {
	indexes := func(set *model.Expr) bool {
		return slices.ContainsFunc(index, func(other *model.Expr) bool { return term.Same(other, set) })
	}
	if domain.Op != model.OpRange || domain.Args[0].Op != model.OpInt {
		return indexes(domain)
	}
	switch lo, hi := domain.Args[0].Int, domain.Args[1]; hi.Op {
	case model.OpInt:
		return lo <= hi.Int
	case model.OpCard:
		return lo <= 0 || lo == 1 && indexes(hi.Args[0])
	}
	return indexes(domain)
}

// declareHelper adds a helper to the model, by its cheapest representation if the grounder does not take it.
func (b *builder) declareHelper(d *model.Decl) {
	if isConcrete(d) {
		b.out.Decls = append(b.out.Decls, d)
		return
	}
	v := b.variable(d)
	all := representations(v.matches)
	if len(all) == 0 {
		panic(source.Abort{Err: unrepresented(d)})
	}
	b.declare(v, all[cheapest(all, b.sizes)])
}

// lift replaces the stand-ins of a filling by the entries of decls at locals.
func (f *filling) lift(decls, locals []*model.Decl) {
	l := lifter{standIns: f.helpers, decls: decls, locals: locals, done: map[*model.Expr]*model.Expr{}}
	for i, standIn := range f.helpers {
		f.post = append(f.post, confine(standIn, decls[i])...)
	}
	for _, list := range [][]*model.Expr{f.post, f.implied} {
		for i, e := range list {
			list[i] = l.lift(e)
		}
	}
	f.result = l.lift(f.result)
}

// confine keeps a stand-in within its sets as written, if those of its helper d are wider.
func confine(standIn, d *model.Decl) []*model.Expr {
	same := func(a, b *model.Expr) bool {
		return a.Varies && b.Varies && b.Decl.Helper && len(d.Index) == len(standIn.Index) || term.Same(a, b)
	}
	if same(standIn.Domain, d.Domain) && (d.Codomain == nil || same(standIn.Codomain, d.Codomain)) {
		return nil
	}
	at, set := d.Span, standIn.Domain
	gens, index := term.Each("n", standIn.Index...)
	entry := term.Entry(standIn, at, index...)
	if d.Codomain != nil {
		set = model.New(model.OpProduct, model.SetOf(entry.Type.Elem), at, set, standIn.Codomain)
	}
	if d.Shape != model.Member {
		members, member := term.Each("m", entry)
		gens, entry = append(gens, members...), member[0]
	}
	inside := term.Test(model.OpIn, at, entry, set)
	if d.Shape == model.Member {
		inside = term.Test(model.OpImplies, at, nonEmpty(set), inside)
	}
	return []*model.Expr{term.Forall(gens, inside)}
}

type lifter struct {
	standIns, decls, locals []*model.Decl
	done                    map[*model.Expr]*model.Expr
}

func (l lifter) lift(e *model.Expr) *model.Expr {
	if !e.Varies {
		return e
	}
	if l.done[e] == nil {
		l.done[e] = l.replace(e)
	}
	return l.done[e]
}

func (l lifter) replace(e *model.Expr) *model.Expr {
	name := e
	if e.Op == model.OpIndex || e.Op == model.OpAllDifferent {
		name = e.Args[0]
	}
	i := slices.Index(l.standIns, name.Decl)
	if i < 0 {
		return term.Map(e, l.lift)
	}
	d := l.decls[i]
	var prefix []*model.Expr
	for _, local := range l.locals {
		prefix = append(prefix, model.Ref(local, e.Span))
	}
	if len(prefix)+len(name.Decl.Index) < len(d.Index) {
		prefix = append(prefix, term.Int(1, e.Span))
	}
	switch {
	case e.Op == model.OpAllDifferent && len(prefix) > 0:
		return pairwise(d, prefix, e.Span)
	case e.Op == model.OpAllDifferent:
		return term.Map(e, l.lift)
	case e.Op == model.OpIndex:
		for _, arg := range e.Args[1:] {
			prefix = append(prefix, l.lift(arg))
		}
	case e.Type.Kind == model.Array:
		// A whole array stands only as the argument of a call, whose meaning takes its entries.
		prefix = nil
	}
	return term.Entry(d, e.Span, prefix...)
}
