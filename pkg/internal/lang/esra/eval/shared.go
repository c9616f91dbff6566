package eval

// An OpShared is compiled once for all its uses under the same loops, and worked out once for each binding.

import (
	"math/big"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// A sharing is the compiled form of what an OpShared means, with the levels that it reads, innermost first.
type sharing struct {
	run    any
	levels []*level
}

// shared returns compile's closure for what e means, which runs again only when a level that it reads changes.
func shared[T any](c *compiler, e *model.Expr, compile func(*model.Expr) func() T) func() T {
	if known, ok := c.sharings[e.Means]; ok && c.within(known.levels[0]) {
		for _, at := range known.levels {
			c.use(at)
		}
		return known.run.(func() T)
	}
	mark := c.uses
	compute := compile(e.Means)
	var levels []*level
	for at := c.scope; at != nil; at = at.outer {
		if at.lastUse > mark || at.outer == nil {
			levels = append(levels, at)
		}
	}
	var (
		kept    T
		gap     func() *source.Diagnostic
		version uint64
	)
	run := func() T {
		if version != levels[0].version {
			kept = compute()
			gap, version = c.gap, levels[0].version
		}
		c.gap = gap
		return kept
	}
	c.sharings[e.Means] = sharing{run, levels}
	return run
}

// within reports whether a level is open.
func (c *compiler) within(open *level) bool {
	at := c.scope
	for at != nil && at != open {
		at = at.outer
	}
	return at != nil
}

func (c *compiler) sharedTest(e *model.Expr) testFunc {
	return shared(c, e, func(means *model.Expr) func() bool { return c.test(means) })
}

// sharedTerm compiles an integer or a name. Unless it mayBeWide, a value that does not fit is an error.
func (c *compiler) sharedTerm(e *model.Expr, mayBeWide bool) termFunc {
	type result struct {
		integer
		defined bool
	}
	run := shared(c, e, func(means *model.Expr) func() result {
		term := c.wideTerm(means)
		return func() result {
			value, defined := c.integer(term())
			return result{value, defined}
		}
	})
	slow := c.slowPath(e, mayBeWide)
	return func() (int64, bool) {
		r := run()
		if r.wide != nil {
			return slow.result(new(big.Int).Set(r.wide))
		}
		return r.small, r.defined
	}
}

func (c *compiler) sharedRow(e *model.Expr) rowFunc {
	run := shared(c, e, c.value)
	return func(into data.Row) bool {
		row, defined := run().(data.Row)
		return defined && filled(into, row)
	}
}

func (c *compiler) sharedSet(e *model.Expr) setFunc {
	run := shared(c, e, func(means *model.Expr) func() *set {
		members := c.set(means)
		return func() *set {
			if s, defined := members(); defined {
				return &s
			}
			return nil
		}
	})
	return func() (set, bool) {
		if s := run(); s != nil {
			return *s, true
		}
		return set{}, false
	}
}
