package ground

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// A phase says which parts of a constraint to ground. The late ones go through the possible members of a set
// that varies, such as 1..x, and so gain from waiting until the early ones have narrowed the variables.
type phase uint8

const (
	early phase = iota
	late
	always
)

// A requirement makes a constraint hold whenever a guard does. It stops, and reports false, once the constraint
// is sure to fail.
type requirement = func(guard lit) (possible bool)

// require compiles the parts of a constraint that belong to a phase, and is nil if there are none. Unlike
// condition, it asserts the parts of a conjunction as it goes.
func (g *grounder) require(e *model.Expr, now phase) requirement {
	switch {
	case now == late && !g.listsMembers(e):
		return nil
	case e.Op == model.OpAnd:
		return g.requireAll(e.Args, now)
	}
	// Whatever stands under a head that lists members has to wait for it.
	if head := headOf(e); now != always && slices.ContainsFunc(head, g.listsMembers) {
		if now == early {
			return nil
		}
		now = always
	}
	switch e.Op {
	case model.OpForall:
		return g.requireForall(e, now)
	case model.OpImplies, model.OpIf:
		return g.requireBranches(e, now)
	}
	condition := g.condition(e)
	return func(guard lit) bool {
		holds := condition()
		g.Clause(-guard, holds)
		return holds != no
	}
}

// headOf returns what has to be grounded before any part of a constraint can be.
func headOf(e *model.Expr) []*model.Expr {
	switch e.Op {
	case model.OpForall:
		children := slices.Collect(e.Children)
		return children[:len(children)-1]
	case model.OpImplies, model.OpIf:
		return e.Args[:1]
	}
	return []*model.Expr{e}
}

func (g *grounder) requireAll(constraints []*model.Expr, now phase) requirement {
	var parts []requirement
	for _, e := range constraints {
		if part := g.require(e, now); part != nil {
			parts = append(parts, part)
		}
	}
	if parts == nil {
		return nil
	}
	return func(guard lit) bool {
		for _, part := range parts {
			if !part(guard) {
				return false
			}
		}
		return true
	}
}

func (g *grounder) requireForall(e *model.Expr, now phase) requirement {
	var body requirement
	loop := g.loop(e, func() { body = g.require(e.Args[0], now) })
	loop.required = true
	if body == nil && now == early && g.listsMembers(e) {
		return nil
	}
	return func(guard lit) bool {
		possible := true
		defined := loop.run(func(bound lit) bool {
			taken := g.both(guard, bound)
			if taken != no && body != nil && !body(taken) && bound == yes {
				possible = false
			}
			return possible
		})
		g.Clause(-guard, defined)
		return possible
	}
}

func (g *grounder) requireBranches(e *model.Expr, now phase) requirement {
	branches := each(e.Args[1:], func(branch *model.Expr) requirement { return g.require(branch, now) })
	if !slices.ContainsFunc(branches, func(branch requirement) bool { return branch != nil }) {
		return nil
	}
	condition := g.condition(e.Args[0])
	return func(guard lit) bool {
		holds := condition()
		for _, branch := range branches {
			taken := g.both(guard, holds)
			if taken != no && branch != nil && !branch(taken) && holds == yes {
				return false
			}
			holds = -holds
		}
		return true
	}
}

// listsMembers reports whether e has a set whose possible members follow from the domains of integers.
func (g *grounder) listsMembers(e *model.Expr) bool {
	if !e.Varies || e.Op == model.OpRef {
		return false
	}
	lists, known := g.listing[e]
	if !known {
		lists = e.Type.Kind == model.Set && e.Op != model.OpIndex && !e.HasFixedLength() || e.Means != nil && g.listsMembers(e.Means)
		for child := range e.Children {
			lists = lists || g.listsMembers(child)
		}
		g.listing[e] = lists
	}
	return lists
}

func (g *grounder) anyListsMembers(m *model.Model, enumerate bool) bool {
	return m.Objective != nil && g.listsMembers(m.Objective) ||
		slices.ContainsFunc(m.Constraints, func(c model.Constraint) bool { return g.listsMembers(c.Expr) }) ||
		enumerate && slices.ContainsFunc(m.Readings, func(r model.Reading) bool { return g.listsMembers(r.Value) })
}
