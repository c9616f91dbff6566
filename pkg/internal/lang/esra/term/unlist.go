package term

// A rule goes through a list by its positions. An export would have to number the list's entries to do so, which
// nobody could read, and explain could not count them. This file does without the list where it can:
//
//	forall(i, j in 1..card(S) : i < j) [A[s] | s in S][i] <> [A[s] | s in S][j]
//
// becomes forall(i, j in S : i < j) A[i] <> A[j].

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// An unlister takes the lists out of one constraint.
type unlister struct {
	*Facts
	// sets holds the S of each local that goes through 1..card(S), and serves only to pick entries of lists over S or
	// to be compared with another such local. members holds the local over S that replaces it.
	sets    map[*model.Decl]*model.Expr
	members map[*model.Decl]*model.Decl
	results map[*model.Expr]*model.Expr
}

// WithoutLists returns an equal constraint that has as few lists as it can.
func (f *Facts) WithoutLists(constraint *model.Expr) *model.Expr {
	nodes := nodesOf(constraint)
	if !slices.ContainsFunc(nodes, func(e *model.Expr) bool { return e.Op == model.OpListOver }) {
		return constraint
	}
	u := &unlister{f, map[*model.Decl]*model.Expr{}, map[*model.Decl]*model.Decl{}, map[*model.Expr]*model.Expr{}}
	for _, e := range nodes {
		f.Bind(e.Gens)
	}
	for _, e := range nodes {
		for _, g := range e.Gens {
			if set := countedSet(g.Set); set != nil && f.Total(set) && len(f.Free(set)) == 0 {
				u.sets[g.Locals[0]] = set
			}
		}
	}
	for before := 0; before != len(u.sets); {
		before = len(u.sets)
		for _, e := range nodes {
			u.dropMisused(e)
		}
	}
	for position, set := range u.sets {
		member := *position
		member.Type, u.members[position] = set.Type.Elem, &member
	}
	return u.replace(constraint)
}

// nodesOf lists each node of a tree once.
func nodesOf(root *model.Expr) []*model.Expr {
	nodes, seen := []*model.Expr{root}, map[*model.Expr]bool{root: true, nil: true}
	for i := 0; i < len(nodes); i++ {
		for _, child := range append(slices.Collect(nodes[i].Children), nodes[i].Means) {
			if !seen[child] {
				seen[child], nodes = true, append(nodes, child)
			}
		}
	}
	return nodes
}

// countedSet returns the S of a constant 1..card(S), and nil for any other set.
func countedSet(set *model.Expr) *model.Expr {
	if set.Op != model.OpRange || set.Varies || set.Args[0].Op != model.OpInt || set.Args[0].Int != 1 || set.Args[1].Op != model.OpCard {
		return nil
	}
	return set.Args[1].Args[0]
}

// isPlain reports whether a list has one entry for each member of a set, and is never undefined.
func (f *Facts) isPlain(list *model.Expr) bool {
	return list.Op == model.OpListOver && len(list.Gens) == 1 && len(list.Gens[0].Locals) == 1 && list.Filter == nil && f.Total(list)
}

// dropMisused gives up on the positions that e needs as numbers, or binds to another set.
func (u *unlister) dropMisused(e *model.Expr) {
	for _, g := range e.Gens {
		if !Same(countedSet(g.Set), u.sets[g.Locals[0]]) {
			delete(u.sets, g.Locals[0])
		}
	}
	switch e.Op {
	case model.OpImage:
		if list := e.Args[0]; u.isPlain(list) && Same(list.Gens[0].Set, u.sets[e.Args[1].Decl]) {
			return
		}
	case model.OpEq, model.OpNe, model.OpLt, model.OpLe, model.OpGt, model.OpGe:
		if Same(u.sets[e.Args[0].Decl], u.sets[e.Args[1].Decl]) {
			return
		}
	}
	for child := range e.Children {
		delete(u.sets, child.Decl)
	}
}

func (u *unlister) replace(e *model.Expr) *model.Expr {
	if member := u.members[e.Decl]; member != nil {
		return model.Ref(member, e.Span)
	}
	if u.results[e] == nil {
		u.results[e] = u.replaceNode(e)
	}
	return u.results[e]
}

func (u *unlister) replaceNode(e *model.Expr) *model.Expr {
	if len(e.Gens) > 0 {
		rebound := *e
		rebound.Gens = slices.Clone(e.Gens)
		for i, g := range e.Gens {
			if member := u.members[g.Locals[0]]; member != nil {
				rebound.Gens[i] = model.Generator{Locals: []*model.Decl{member}, Set: u.sets[g.Locals[0]]}
			}
		}
		u.Bind(rebound.Gens)
		return Map(&rebound, u.replace)
	}
	result := Map(e, u.replace)
	switch {
	case e.Op != model.OpImage || !u.isPlain(e.Args[0]):
		return result
	case u.members[e.Args[1].Decl] != nil:
		return u.entryFor(result.Args[0], result.Args[1])
	}
	return u.listEntry(result)
}

// entryFor returns the entry that a plain list has for a member of its set.
func (f *Facts) entryFor(list, member *model.Expr) *model.Expr {
	s := f.Substitution()
	s.Put(list.Gens[0].Locals[0], member)
	return s.In(list.Args[0])
}

// listEntry turns [A[i] + 1 | i in 1..n][k] into A[k] + 1, for any constant k. That takes a plain list over a
// range, and an entry that is undefined outside the range, as the list is.
func (f *Facts) listEntry(e *model.Expr) *model.Expr {
	list, position := e.Args[0], e.Args[1]
	g := list.Gens[0]
	local := model.Ref(g.Locals[0], e.Span)
	member := memberAt(g.Set, position)
	if position.Varies || member == nil || !NeedsMember(list.Args[0], local, g.Set) {
		return e
	}
	return f.entryFor(list, member)
}

// memberAt returns the member of a range at a position from 1, or nil if set may be no range.
func memberAt(set, position *model.Expr) *model.Expr {
	at := position.Span
	var first *model.Expr
	switch {
	case set.Op == model.OpRange:
		first = set.Args[0]
	case set.Op == model.OpRef && set.Decl.Range:
		// The data may replace the range that the model writes.
		gens, member := Each("first", set)
		first = Over(model.OpMinOver, gens, nil, member[0])
	default:
		return nil
	}
	if first.Op == model.OpInt && first.Int == 1 {
		return position
	}
	return model.New(model.OpAdd, model.IntType, at, position, model.New(model.OpNeg, model.IntType, at, Int(1, at)), first)
}

// NeedsMember reports whether e is an entry of an array, or a sum or a product that holds one, which is undefined
// unless member is in set.
func NeedsMember(e, member, set *model.Expr) bool {
	switch e.Op {
	case model.OpAdd, model.OpNeg, model.OpMul:
		return slices.ContainsFunc(e.Args, func(arg *model.Expr) bool { return NeedsMember(arg, member, set) })
	case model.OpIndex:
		for i, index := range e.Args[0].Decl.Index {
			if Same(e.Args[i+1], member) && Same(index, set) {
				return true
			}
		}
	}
	return false
}
