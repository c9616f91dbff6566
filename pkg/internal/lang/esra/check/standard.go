package check

// This file has the calls that the language defines unless a model, a rule or an indexical file does.

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
)

// unaryCalls holds those with one argument.
var unaryCalls = []string{"first", "last", "ord", "next", "prev", "nextc", "prevc", "floor", "ceil", "round"}

// IsStandard reports whether a call has a meaning without any rule.
func IsStandard(name string) bool { return name == "count" || slices.Contains(unaryCalls, name) }

// standardCall returns nil if the language has no call of this name.
func (c *checker) standardCall(name string, at source.Span, trees []*syntax.Expr) *model.Expr {
	switch {
	case name == "min" && len(trees) > 0:
		return c.extremum(model.OpMin, at, trees)
	case name == "max" && len(trees) > 0:
		return c.extremum(model.OpMax, at, trees)
	case name == TupleColumns && len(trees) == 1 && c.out == nil:
		return c.tupleColumns(trees[0])
	case !slices.Contains(unaryCalls, name):
		return nil
	case len(trees) != 1:
		c.failf(at, "%s takes 1 argument, but here it has %d", name, len(trees))
	}
	switch name {
	case "floor", "ceil", "round":
		return c.rounded(name, at, trees[0])
	case "first":
		return c.end(model.OpMinOver, at, trees[0])
	case "last":
		return c.end(model.OpMaxOver, at, trees[0])
	}
	return c.inOrder(name, at, trees[0])
}

// countOfBindings returns count(i in S) as a sum, or nil if these are the arguments of another call.
func (c *checker) countOfBindings(at source.Span, trees []*syntax.Expr) *syntax.Expr {
	sum := &syntax.Expr{Op: model.OpSum, Span: at, Args: []*syntax.Expr{{Op: model.OpInt, Span: at, Int: 1}}}
	var patterns, all []*syntax.Expr
	for _, t := range trees {
		if t.Op != model.OpIn || t.Parenthesised {
			patterns = append(patterns, t)
			continue
		}
		patterns = append(patterns, t.Args[0])
		sum.Gens = append(sum.Gens, syntax.Generator{Patterns: patterns, Set: t.Args[1]})
		all, patterns = append(all, syntax.Leaves(patterns...)...), nil
	}
	if len(all) == 0 || patterns != nil || slices.ContainsFunc(all, func(leaf *syntax.Expr) bool { return leaf.Op != model.OpRef }) {
		return nil
	}
	// A rule's call may take a membership test, but none of a name that is not declared.
	if !slices.ContainsFunc(all, c.isNew) && slices.Contains(c.ruleCalls(), "count") {
		return nil
	}
	return sum
}
