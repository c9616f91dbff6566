package term

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// AsList returns the list that e is or stands for, or nil if there is none. An array stands for the list of its
// entries, last index fastest, and a total mapping of a constant set for that of its images.
func AsList(e *model.Expr) *model.Expr {
	if e.Type.List {
		return e
	}
	gens, entry := EachEntry(e)
	if entry == nil || entry.Type.Kind == model.Set {
		return nil
	}
	list := Over(model.OpListOver, gens, nil, entry)
	list.Span = e.Span
	return list
}

// EachEntry returns an entry of an array, or an image of a total mapping of a constant set, and the generators that
// make it each in turn. The entry is nil for anything else.
func EachEntry(e *model.Expr) (gens []model.Generator, entry *model.Expr) {
	if e.Type.Kind == model.Array {
		gens, index := Each("i", e.Decl.Index...)
		return gens, Entry(e.Decl, e.Span, index...)
	}
	d := Declaration(e)
	if d == nil || d.Shape != model.Mapping || d.Domain.Varies || e.Type.Collection == model.Bag {
		return nil, nil
	}
	gens, key := Each("i", d.Domain)
	return gens, model.New(model.OpImage, e.Type.Elem.Parts[1], e.Span, e, key[0])
}

// Numbered returns a list comprehension as a comprehension of pairs, for languages that have no lists. The position
// of a binding is the number of those up to it.
func (f *Facts) Numbered(list *model.Expr) *model.Expr {
	at, s := list.Span, f.Substitution()
	others := s.Rebind(list.Gens)
	upTo := Test(model.OpLe, at, binding(others, list), binding(list.Gens, list))
	position := Over(model.OpSum, others, And(at, s.In(list.Filter), upTo), Int(1, at))
	if first := list.Gens[0].Set; len(list.Gens) == 1 && list.Filter == nil && first.Op == model.OpRange {
		before := model.New(model.OpNeg, model.IntType, at, first.Args[0])
		position = model.New(model.OpAdd, model.IntType, at, binding(list.Gens, list), before, Int(1, at))
	}
	pairs := Over(model.OpComprehension, slices.Clone(list.Gens), list.Filter, Tuple(at, position, list.Args[0]))
	pairs.Span = at
	return pairs
}

// binding returns the tuple of the locals of gens.
func binding(gens []model.Generator, at *model.Expr) *model.Expr {
	var refs []*model.Expr
	for _, g := range gens {
		for _, local := range g.Locals {
			refs = append(refs, model.Ref(local, at.Span))
		}
	}
	return Tuple(at.Span, refs...)
}
