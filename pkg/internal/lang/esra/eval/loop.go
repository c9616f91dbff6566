package eval

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// An outcome is how a loop, or one turn of it, ended.
type outcome uint8

const (
	finished outcome = iota
	stopped
	undefined
)

type loopFunc func() outcome

// A membersFunc binds a level to each member of a set, and takes a turn for each.
type membersFunc func(at *level, turn loopFunc) outcome

// loop compiles generators and a filter's conjuncts around a body, which is compiled in their scope. It
// runs for each binding until it gives an outcome other than finished.
func (c *compiler) loop(gens []model.Generator, filter []*model.Expr, body func() loopFunc) loopFunc {
	base := c.scope.depth
	sources, levels := make([]membersFunc, len(gens)), make([]*level, len(gens))
	// A conjunct is tested as soon as its locals are bound, but never hides an undefined set.
	earliest := 0
	for i, g := range gens {
		sources[i] = c.members(g.Set)
		if !alwaysDefined(g.Set) {
			earliest = i + 1
		}
		for _, d := range g.Locals {
			c.ranges[d] = g.Set
		}
		leave := c.enter(g.Locals)
		defer leave()
		levels[i] = c.scope
	}
	tests := make([][]testFunc, len(gens)+1)
	for _, conjunct := range filter {
		mark := c.uses
		test := c.test(conjunct)
		bound := max(c.innermost(mark).depth-base, earliest)
		tests[bound] = append(tests[bound], test)
	}
	run := filtered(tests[len(gens)], body())
	for i, each := range slices.Backward(sources) {
		at, turn := levels[i], run
		run = filtered(tests[i], func() outcome { return each(at, turn) })
	}
	return run
}

// over compiles the loop of a quantifier, a sum or a comprehension.
func (c *compiler) over(e *model.Expr, body func() loopFunc) loopFunc {
	return c.loop(e.Gens, model.Conjuncts(e.Filter), body)
}

func filtered(tests []testFunc, run loopFunc) loopFunc {
	if len(tests) == 0 {
		return run
	}
	passes := all(tests)
	return func() outcome {
		if !passes() {
			return finished
		}
		return run()
	}
}

func (c *compiler) tooMany(scope *level, set *model.Expr) *source.Diagnostic {
	return c.errorAt(scope, set.Span, "%s has too many members to go through them all", quoted(set))
}

func (c *compiler) members(e *model.Expr) membersFunc {
	scope := c.scope
	refuse := func() { abort(c.tooMany(scope, e)) }
	if e.Op == model.OpRange {
		ends := c.ends(e)
		return func(at *level, turn loopFunc) outcome {
			run, ok := ends()
			if !ok {
				return undefined
			}
			if run.Lo < run.Hi && uint64(run.Hi-run.Lo) > endless {
				refuse()
			}
			return c.count(run, at, turn)
		}
	}
	members := c.set(e)
	return func(at *level, turn loopFunc) outcome {
		s, ok := members()
		if !ok {
			return undefined
		}
		if s.size() > endless {
			refuse()
		}
		if s.listed == nil {
			return c.eachOfProduct(s, at, turn)
		}
		return c.eachListed(s.listed, at, turn)
	}
}

func (c *compiler) count(run data.Interval, at *level, turn loopFunc) outcome {
	for v := run.Lo; v <= run.Hi; v++ {
		c.tick()
		at.cells[0] = v
		at.version++
		if result := turn(); result != finished || v == run.Hi {
			return result
		}
	}
	return finished
}

func (c *compiler) eachListed(s *data.Set, at *level, turn loopFunc) outcome {
	if s.Width() == 1 {
		for _, run := range s.Runs() {
			if result := c.count(run, at, turn); result != finished {
				return result
			}
		}
		return finished
	}
	for i := range s.Len() {
		if result := c.visit(s.At(i), at, turn); result != finished {
			return result
		}
	}
	return finished
}

func (c *compiler) eachOfProduct(s set, at *level, turn loopFunc) outcome {
	for row := range s.all {
		if result := c.visit(row, at, turn); result != finished {
			return result
		}
	}
	return finished
}

func (c *compiler) visit(row data.Row, at *level, turn loopFunc) outcome {
	c.tick()
	copy(at.cells, row)
	at.version++
	return turn()
}
