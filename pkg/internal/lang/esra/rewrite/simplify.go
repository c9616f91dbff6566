package rewrite

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// simplify returns a simpler equal of e, whose children are simplified already. Its work is to take apart
// the comprehensions that stand for variables, so that the grounder meets their parts directly. Every
// step keeps a term undefined exactly where it was.
func (b *builder) simplify(e *model.Expr) *model.Expr {
	switch e.Op {
	case model.OpAnd:
		if slices.ContainsFunc(e.Args, term.IsTrue) {
			return term.And(e.Span, e.Args...)
		}
	case model.OpImplies:
		if term.IsTrue(e.Args[0]) || term.IsTrue(e.Args[1]) {
			return e.Args[1]
		}
	case model.OpEq:
		// Calls test that their arguments are defined, and that their lists are equally long.
		same := e.Args[0] == e.Args[1] || e.Args[0].Op == model.OpCard && term.Same(e.Args[0], e.Args[1])
		if same && b.facts.Total(e.Args[0]) {
			return term.True(e.Span)
		}
	case model.OpIn:
		return b.membership(e)
	case model.OpNotIn:
		if in := b.lookUp(e.Args[0], e.Args[1]); in != nil {
			return term.And(e.Span, b.facts.Defined(e, e.Args[0]), term.Test(model.OpNot, e.Span, in))
		}
	case model.OpImage:
		return b.image(e)
	case model.OpCard:
		if set := e.Args[0]; b.isListing(set) {
			count := term.Over(model.OpSum, set.Gens, set.Filter, term.Int(1, e.Span))
			count.Span = e.Span
			return count
		}
	}
	if e.Filter != nil && term.IsTrue(e.Filter) {
		unfiltered := *e
		unfiltered.Filter = nil
		e = &unfiltered
	}
	for i := 0; i < len(e.Gens); i++ {
		if b.canInline(e, i) {
			e = b.inline(e, i)
		}
	}
	if e.Op == model.OpForall && term.IsTrue(e.Args[0]) && b.allTotal(e.Gens) {
		return e.Args[0]
	}
	return e
}

func (b *builder) allTotal(gens []model.Generator) bool {
	return !slices.ContainsFunc(gens, func(g model.Generator) bool { return !b.facts.Total(g.Set) })
}

// isListing reports whether set is a varying comprehension that is never undefined and gives each member
// once, because its members show all its locals or because a rule says so.
func (b *builder) isListing(set *model.Expr) bool {
	if set.Op != model.OpComprehension || !set.Varies || !b.facts.Total(set) {
		return false
	}
	if b.distinct[set] {
		return true
	}
	parts := term.Parts(set.Args[0])
	for _, g := range set.Gens {
		for _, local := range g.Locals {
			if !slices.ContainsFunc(parts, func(part *model.Expr) bool { return part.Decl == local }) {
				return false
			}
		}
	}
	return true
}

// member returns `e in set` for concrete trees.
func (b *builder) member(e, set *model.Expr) *model.Expr {
	return b.membership(term.Test(model.OpIn, e.Span, e, set))
}

func (b *builder) membership(in *model.Expr) *model.Expr {
	e, set := in.Args[0], in.Args[1]
	if b.facts.Within(e, set) {
		return term.True(in.Span)
	}
	if found := b.lookUp(e, set); found != nil {
		return found
	}
	return in
}

// A reading is the binding of a listing's locals that the leading columns of a member give.
type reading struct {
	*term.Substitution
	// conditions say that the binding is one of the listing's, and that it gives those columns.
	conditions []*model.Expr
	// rest holds the parts of the listing's member that follow the columns, with the binding put in.
	rest []*model.Expr
}

// read finds the binding that gives the columns of key. It fails unless they show all the locals.
func (b *builder) read(key, set *model.Expr) (r reading, ok bool) {
	unbound := map[*model.Decl]bool{}
	for _, g := range set.Gens {
		for _, local := range g.Locals {
			unbound[local] = true
		}
	}
	r.Substitution = b.facts.Substitution()
	var equal [][2]*model.Expr
	from := 0
	for _, part := range term.Parts(set.Args[0]) {
		switch {
		case from >= key.Type.Width():
			r.rest = append(r.rest, part)
		case from+part.Type.Width() > key.Type.Width():
			return r, false
		case unbound[part.Decl]:
			r.Put(part.Decl, term.Slice(key, from, part.Type))
			delete(unbound, part.Decl)
		default:
			equal = append(equal, [2]*model.Expr{part, term.Slice(key, from, part.Type)})
		}
		from += part.Type.Width()
	}
	if len(unbound) > 0 {
		return r, false
	}
	for _, g := range set.Gens {
		var bound []*model.Expr
		for _, local := range g.Locals {
			bound = append(bound, r.In(model.Ref(local, key.Span)))
		}
		r.conditions = append(r.conditions, b.member(term.Tuple(key.Span, bound...), r.In(g.Set)))
	}
	r.conditions = append(r.conditions, r.In(set.Filter))
	for _, sides := range equal {
		r.conditions = append(r.conditions, term.Test(model.OpEq, key.Span, r.In(sides[0]), sides[1]))
	}
	for i, part := range r.rest {
		r.rest[i] = r.In(part)
	}
	return r, true
}

// lookUp returns `e in set` without the set, or nil if that is no listing.
func (b *builder) lookUp(e, set *model.Expr) *model.Expr {
	if !b.isListing(set) {
		return nil
	}
	r, ok := b.read(e, set)
	if !ok {
		return nil
	}
	return term.And(e.Span, r.conditions...)
}

// image turns {<i, A[i]> | i in V}[k] into A[k], if k is sure to be in V or V is the index set of A.
func (b *builder) image(e *model.Expr) *model.Expr {
	set, key := e.Args[0], e.Args[1]
	if !b.isListing(set) || set.Filter != nil {
		return e
	}
	r, ok := b.read(key, set)
	if !ok || len(r.rest) == 0 {
		return e
	}
	for _, condition := range r.conditions {
		if !term.IsTrue(condition) && !slices.ContainsFunc(r.rest, func(part *model.Expr) bool { return needs(part, condition) }) {
			return e
		}
	}
	return term.Slice(term.Tuple(e.Span, r.rest...), 0, e.Type)
}

// needs reports whether e is undefined unless condition holds.
func needs(e, condition *model.Expr) bool {
	return condition.Op == model.OpIn && term.NeedsMember(e, condition.Args[0], condition.Args[1])
}

// canInline reports whether the set of a generator is a listing whose own generators can take its place.
func (b *builder) canInline(e *model.Expr, at int) bool {
	g := e.Gens[at]
	if !b.isListing(g.Set) {
		return false
	}
	computed := slices.ContainsFunc(term.Parts(g.Set.Args[0]), func(part *model.Expr) bool {
		return part.Decl == nil || part.Decl.Role != model.Local
	})
	if computed && b.needsConstants(e) {
		return false
	}
	// The listing's filter moves behind the later generators, which then see bindings that it rejects.
	return g.Set.Filter == nil || !slices.ContainsFunc(e.Gens[at+1:], func(later model.Generator) bool {
		return !b.facts.Total(later.Set) ||
			slices.ContainsFunc(b.facts.Free(later.Set), func(local *model.Decl) bool { return slices.Contains(g.Locals, local) })
	})
}

// needsConstants reports whether e holds a part that mentions a local, and that is constant and must stay so.
func (b *builder) needsConstants(e *model.Expr) bool {
	found, ok := b.closures[e]
	if !ok {
		found = slices.ContainsFunc(constantParts(e), func(part *model.Expr) bool { return len(b.facts.Free(part)) > 0 })
		if e.Means != nil {
			found = found || b.needsConstants(e.Means)
		}
		for child := range e.Children {
			found = found || b.needsConstants(child)
		}
		b.closures[e] = found
	}
	return found
}

// constantParts returns the parts of e that the grounder takes only if they are constant.
func constantParts(e *model.Expr) []*model.Expr {
	switch e.Op {
	case model.OpClosure:
		return []*model.Expr{e}
	case model.OpListOver:
		return []*model.Expr{model.Length(e)}
	case model.OpPower:
		return e.Args[1:]
	}
	return nil
}

// inline turns `<i,j> in {<k, A[k]> | k in V : P}` into `i in V : P`, with A[i] put in for j.
func (b *builder) inline(e *model.Expr, at int) *model.Expr {
	g, set := e.Gens[at], e.Gens[at].Set
	own, users := b.facts.Substitution(), b.facts.Substitution()
	gens := own.Rebind(set.Gens)
	member, from := own.In(set.Args[0]), 0
	for _, local := range g.Locals {
		part := term.Slice(member, from, local.Type)
		if slices.ContainsFunc(gens, func(g model.Generator) bool { return slices.Contains(g.Locals, part.Decl) }) {
			part.Decl.Name = local.Name
		}
		users.Put(local, part)
		from += local.Type.Width()
	}
	c := *e
	c.Gens = slices.Concat(e.Gens[:at], gens, users.Rebind(e.Gens[at+1:]))
	if c.Filter = term.And(e.Span, own.In(set.Filter), users.In(e.Filter)); term.IsTrue(c.Filter) {
		c.Filter = nil
	}
	c.Args = []*model.Expr{users.In(e.Args[0])}
	return c.Finish()
}
