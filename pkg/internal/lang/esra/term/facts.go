package term

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// Facts answers questions about trees from their text alone, and remembers the answers. A yes is a
// proof that holds for all data; a no only means that there is no proof.
type Facts struct {
	free    map[*model.Expr][]*model.Decl
	total   map[*model.Expr]bool
	binders map[*model.Decl]model.Generator
	bounds  map[*model.Decl]*model.Expr
}

// NewFacts returns facts that know of no local yet.
func NewFacts() *Facts {
	return &Facts{
		free:    map[*model.Expr][]*model.Decl{},
		total:   map[*model.Expr]bool{},
		binders: map[*model.Decl]model.Generator{},
		bounds:  map[*model.Decl]*model.Expr{},
	}
}

// Bind records what the locals of gens range over.
func (f *Facts) Bind(gens []model.Generator) {
	for _, g := range gens {
		for _, local := range g.Locals {
			if _, ok := f.binders[local]; !ok {
				f.binders[local] = g
			}
		}
	}
}

// Trust records that trees are never undefined. Any of them may be nil.
func (f *Facts) Trust(trees ...*model.Expr) {
	for _, e := range trees {
		f.total[e] = true
	}
}

// Defined returns the constraint that none of trees is undefined.
func (f *Facts) Defined(at *model.Expr, trees ...*model.Expr) *model.Expr {
	var tests []*model.Expr
	for _, e := range trees {
		if !f.Total(e) {
			tests = append(tests, Test(model.OpEq, at.Span, e, e))
		}
	}
	return And(at.Span, tests...)
}

// Total reports whether e is never undefined.
func (f *Facts) Total(e *model.Expr) bool {
	total, ok := f.total[e]
	if !ok {
		total = e.Type.Kind == model.Bool || f.totalTerm(e)
		f.total[e] = total
	}
	return total
}

func (f *Facts) totalTerm(e *model.Expr) bool {
	f.Bind(e.Gens)
	for child := range e.Children {
		if !f.Total(child) {
			return false
		}
	}
	switch e.Op {
	case model.OpDiv, model.OpMod:
		return e.Args[1].Op == model.OpInt && e.Args[1].Int != 0
	case model.OpPower:
		return e.Args[1].Op == model.OpInt && e.Args[1].Int >= 0
	case model.OpShared:
		return f.Total(e.Means)
	case model.OpMinOver, model.OpMaxOver:
		return false
	case model.OpIndex:
		d := e.Args[0].Decl
		return d != nil && slices.EqualFunc(e.Args[1:], d.Index, f.Within)
	case model.OpImage:
		d := Declaration(e.Args[0])
		return d != nil && d.Shape == model.Mapping && f.Within(e.Args[1], d.Domain)
	}
	return true
}

// Within reports whether e is always defined and a member of set.
func (f *Facts) Within(e, set *model.Expr) bool {
	switch {
	case set == nil:
		return false
	case e.Op == model.OpRef && e.Decl.Role == model.Local:
		g := f.binders[e.Decl]
		return len(g.Locals) == 1 && Same(g.Set, set) || Same(f.Bound(e.Decl), set)
	case e.Op == model.OpInt && set.Op == model.OpRange:
		lo, hi := set.Args[0], set.Args[1]
		return lo.Op == model.OpInt && hi.Op == model.OpInt && lo.Int <= e.Int && e.Int <= hi.Int
	case e.Op == model.OpTuple && set.Op == model.OpProduct:
		return slices.EqualFunc(Parts(e), flatten(set, model.OpProduct), f.Within)
	}
	d := Declaration(e)
	return d != nil && d.Role == model.Variable && d.Shape == model.Member && Same(d.Domain, set) && f.Total(e)
}

// Bound returns a Hull of the values that a local takes, or nil.
func (f *Facts) Bound(local *model.Decl) *model.Expr {
	bound, ok := f.bounds[local]
	if g, known := f.binders[local]; known && !ok {
		if hull := f.Hull(g.Set); hull != nil {
			from := 0
			for _, before := range g.Locals[:slices.Index(g.Locals, local)] {
				from += before.Type.Width()
			}
			bound = Project(hull, from, local.Type)
		}
		f.bounds[local] = bound
	}
	return bound
}

// Hull returns a set that holds every member that set can have, and that is constant, mentions no local
// and is never undefined. It is nil if the text does not show one.
func (f *Facts) Hull(set *model.Expr) *model.Expr {
	if !set.Varies {
		return f.constantHull(set)
	}
	if d := Declaration(set); d != nil && d.Role == model.Variable {
		f.Trust(d.Domain, d.Codomain)
		if d.Codomain == nil {
			return f.Hull(d.Domain)
		}
		return f.combine(model.OpProduct, set, d.Domain, d.Codomain)
	}
	switch set.Op {
	case model.OpUnion, model.OpProduct:
		return f.combine(set.Op, set, set.Args...)
	case model.OpInter, model.OpDiff, model.OpUnionOver:
		f.Bind(set.Gens)
		return f.Hull(set.Args[0])
	case model.OpComprehension:
		if head := set.Args[0]; head.Op == model.OpRef {
			f.Bind(set.Gens)
			return f.Bound(head.Decl)
		}
	}
	return nil
}

func (f *Facts) combine(op model.Op, like *model.Expr, sets ...*model.Expr) *model.Expr {
	var hulls []*model.Expr
	for _, set := range sets {
		hull := f.Hull(set)
		if hull == nil {
			return nil
		}
		hulls = append(hulls, hull)
	}
	return model.New(op, model.SetOf(like.Type.Elem), like.Span, hulls...)
}

// constantHull unites the defined values that set has for all values of its locals.
func (f *Facts) constantHull(set *model.Expr) *model.Expr {
	if len(f.Free(set)) == 0 && f.Total(set) {
		return set
	}
	gens, s, ok := f.Close(f.Free(set))
	if !ok {
		return nil
	}
	if len(gens) == 0 {
		gens, _ = Each("once", Range(1, 1, set.Span))
	}
	each := s.In(set)
	hull := Over(model.OpUnionOver, gens, f.Defined(each, each), each)
	f.Trust(hull)
	return hull
}

// Close returns generators of new locals over the bounds of the given ones, and the substitution of the
// new for the old. It fails if a local has no Bound.
func (f *Facts) Close(locals []*model.Decl) ([]model.Generator, *Substitution, bool) {
	var gens []model.Generator
	for _, local := range locals {
		bound := f.Bound(local)
		if bound == nil {
			return nil, nil, false
		}
		gens = append(gens, model.Generator{Locals: []*model.Decl{local}, Set: bound})
	}
	s := f.Substitution()
	return s.Rebind(gens), s, true
}

// Project returns a set of type {t} that holds the columns of set's members from the given one on. For
// a product with an empty factor it may hold more.
func Project(set *model.Expr, from int, t *model.Type) *model.Expr {
	if t.Width() == set.Type.Elem.Width() {
		return set
	}
	if set.Op == model.OpProduct {
		start := 0
		for _, factor := range set.Args {
			end := start + factor.Type.Elem.Width()
			if start <= from && from+t.Width() <= end {
				return Project(factor, from-start, t)
			}
			start = end
		}
	}
	g := model.Generator{Set: set}
	var columns []*model.Expr
	for _, column := range set.Type.Elem.Columns() {
		local := &model.Decl{Name: "c", Span: set.Span, Role: model.Local, Type: column}
		g.Locals, columns = append(g.Locals, local), append(columns, model.Ref(local, set.Span))
	}
	return Over(model.OpComprehension, []model.Generator{g}, nil, Slice(Tuple(set.Span, columns...), from, t))
}
