package ground

import (
	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// A set is the value of a set expression. Each form answers what it can without listing its members,
// so that wide ranges and large products stay cheap.
type set interface {
	has(g *grounder, row []integer) lit
	card(g *grounder) integer
	// table lists the possible members.
	table(g *grounder) *table
}

func (g *grounder) set(e *model.Expr) func() (set, lit) {
	if e.Op == model.OpRef && e.Decl.Role == model.Variable {
		s := g.variables[e.Decl].sets[0]
		return func() (set, lit) { return s, yes }
	}
	return hoisted(g, e, g.computedSet)
}

func (g *grounder) computedSet(e *model.Expr) func() (set, lit) {
	switch e.Op {
	case model.OpRef:
		members, listed := g.in.Values[e.Decl].(*data.Set)
		if !listed {
			return g.set(e.Decl.Value)
		}
		s := &table{members: members}
		return func() (set, lit) { return s, yes }
	case model.OpIndex:
		return g.setEntry(e)
	case model.OpRange:
		return g.rangeSet(e, g.row)
	case model.OpSet:
		return g.writtenSet(e, g.row)
	case model.OpComprehension:
		members := aggregate(g, e, g.row)
		return func() (set, lit) {
			l := &list{width: e.Type.Elem.Width()}
			defined := members(func(guard lit, columns []integer) {
				g.Afford(int64(len(l.guards)))
				l.add(guard, columns)
			})
			return l.finish(g), defined
		}
	case model.OpShared:
		return shared(g, e, g.settledSet)
	case model.OpListOver:
		return g.listOver(e)
	case model.OpUnionOver:
		parts := aggregate(g, e, g.set)
		return func() (set, lit) {
			u := &union{width: e.Type.Elem.Width()}
			defined := parts(u.add)
			return u.finish(g), defined
		}
	case model.OpUnion, model.OpInter, model.OpDiff, model.OpProduct, model.OpClosure:
		return g.setOperation(e)
	}
	panic(unexpected(e))
}

// listOver compiles a list comprehension to the pairs of each position and its entry.
func (g *grounder) listOver(e *model.Expr) func() (set, lit) {
	entries := aggregate(g, e, g.row)
	return func() (set, lit) {
		l := &list{width: e.Type.Elem.Width()}
		var pair []integer
		defined := entries(func(guard lit, columns []integer) {
			if guard != yes {
				panic(unexpected(e))
			}
			g.Afford(int64(len(l.guards)))
			pair = append(append(pair[:0], flat.Const(int64(len(l.guards))+1)), columns...)
			l.add(yes, pair)
		})
		return l.finish(g), defined
	}
}

// searched is set for one that is only asked whether it has a member. What is written in it is then only compared.
func (g *grounder) searched(e *model.Expr) func() (set, lit) {
	own := *e // so that a use of e that lists it does not share the result
	switch {
	case e.Varies && e.Op == model.OpRange:
		return hoisted(g, &own, func(e *model.Expr) func() (set, lit) { return g.rangeSet(e, g.compared) })
	case e.Varies && e.Op == model.OpSet:
		return hoisted(g, &own, func(e *model.Expr) func() (set, lit) { return g.writtenSet(e, g.compared) })
	}
	return g.set(e)
}

func (g *grounder) writtenSet(e *model.Expr, compile func(*model.Expr) row) func() (set, lit) {
	members := each(e.Args, compile)
	return func() (set, lit) {
		l, defined := &list{width: e.Type.Elem.Width()}, yes
		for _, member := range members {
			columns, ok := member()
			l.add(yes, columns)
			defined = g.both(defined, ok)
		}
		return l.finish(g), defined
	}
}

func (g *grounder) rangeSet(e *model.Expr, compile func(*model.Expr) row) func() (set, lit) {
	first, last := compile(e.Args[0]), compile(e.Args[1])
	return func() (set, lit) {
		los, loDefined := first()
		his, hiDefined := last()
		lo, hi := los[0], his[0]
		if p, q, fixed := fixedPair(lo, hi); fixed {
			return &table{members: data.Range(p, q)}, g.both(loDefined, hiDefined)
		}
		return &interval{lo: lo, hi: hi}, g.both(loDefined, hiDefined)
	}
}

func (g *grounder) setOperation(e *model.Expr) func() (set, lit) {
	operands := each(e.Args, g.set)
	return func() (set, lit) {
		sets, defined := make([]set, len(operands)), yes
		for i, operand := range operands {
			var ok lit
			sets[i], ok = operand()
			defined = g.both(defined, ok)
		}
		switch g.At = &e.Span; e.Op {
		case model.OpUnion:
			u := &union{width: e.Type.Elem.Width()}
			for _, s := range sets {
				u.add(yes, s)
			}
			return u.finish(g), defined
		case model.OpProduct:
			p := &product{factors: sets}
			for _, arg := range e.Args {
				p.widths = append(p.widths, arg.Type.Elem.Width())
			}
			return p, defined
		case model.OpClosure:
			pairs := sets[0].table(g)
			if pairs.guards != nil {
				return g.varyingClosure(pairs), defined
			}
			return &table{members: g.closure(pairs.members)}, defined
		}
		return g.restrict(sets, e.Op == model.OpInter), defined
	}
}

// sameSet returns the literal that says that s and t have the same members.
func (g *grounder) sameSet(s, t set) lit {
	p, pListed := s.(*table)
	q, qListed := t.(*table)
	if !pListed || !qListed || !p.members.Equal(q.members) {
		return g.both(g.subset(s, t), g.subset(t, s))
	}
	var agree []lit
	for i := range max(len(p.guards), len(q.guards)) {
		agree = append(agree, g.Iff(p.guard(int64(i)), q.guard(int64(i))))
	}
	return g.all(agree)
}

func (g *grounder) subset(s, t set) lit {
	var parts []lit
	switch s := s.(type) {
	case *list:
		for i, guard := range s.guards {
			parts = append(parts, g.Or(-guard, t.has(g, s.row(i))))
		}
		return g.all(parts)
	case *union:
		for i, part := range s.parts {
			parts = append(parts, g.Or(-s.guards[i], g.subset(part, t)))
		}
		return g.all(parts)
	}
	if inner, outer := intervalsOf(s), intervalsOf(t); inner != nil && outer != nil && min(len(inner), len(outer)) == 1 {
		for _, run := range inner {
			ways := []lit{-g.atMost(run.lo, run.hi)}
			for _, around := range outer {
				ways = append(ways, g.both(g.atMost(around.lo, run.lo), g.atMost(run.hi, around.hi)))
			}
			parts = append(parts, g.Or(ways...))
		}
		return g.all(parts)
	}
	if inner, outer := constantMembers(s), constantMembers(t); inner != nil && outer != nil && inner.Width() == 1 {
		return flat.Bool(inner.Within(outer))
	}
	if rows, ok := t.(*list); ok && constantMembers(s) != nil && constantMembers(s).Len() > int64(len(rows.guards)) {
		return no
	}
	var columns []integer
	listed, i := s.table(g), int64(0)
	for member := range listed.members.All {
		columns = constants(columns, member)
		switch part := g.Or(-listed.guard(i), t.has(g, columns)); {
		case part == no:
			return no
		case part != yes:
			parts = append(parts, part)
		}
		i++
		g.Tick()
		g.Afford(int64(len(parts)))
	}
	return g.all(parts)
}

// constantMembers returns the members of a listed set that does not vary, and else nil.
func constantMembers(s set) *data.Set {
	if t, ok := s.(*table); ok && t.guards == nil {
		return t.members
	}
	return nil
}

// intervalsOf returns s as intervals with gaps between them, if it has that form.
func intervalsOf(s set) []*interval {
	if run, ok := s.(*interval); ok {
		return []*interval{run}
	}
	members := constantMembers(s)
	if members == nil || members.Width() != 1 {
		return nil
	}
	runs := []*interval{{lo: flat.Const(1)}}
	if members.Len() > 0 {
		runs = runs[:0]
	}
	for _, run := range members.Runs() {
		runs = append(runs, &interval{lo: flat.Const(run.Lo), hi: flat.Const(run.Hi)})
	}
	return runs
}
