package check

import (
	"slices"
	"strings"

	"github.com/esra-lang/esra/internal/spelling"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

var ownCalls = []string{"alldifferent", "closure", "dom"}

func (c *checker) ruleCalls() []string {
	if c.scope.Calls == nil {
		return nil
	}
	return c.scope.Calls.Names()
}

func (c *checker) call(name string, at source.Span, trees []*syntax.Expr) *model.Expr {
	if g := c.definitionOf(name); g != nil {
		return c.useDefinition(g, at, trees, true)
	}
	if name == "count" {
		if sum := c.countOfBindings(at, trees); sum != nil {
			return c.expr(sum)
		}
	}
	if slices.Contains(ownCalls, name) && len(trees) != 1 {
		d := source.Errorf(at, "%s takes 1 argument, but here it has %d", name, len(trees))
		if name == "alldifferent" {
			d.Notef("a list is written [a, b, c]")
		}
		c.fail(d)
	}
	if name == "closure" {
		return c.closure(trees[0])
	}
	if !slices.Contains(ownCalls, name) && !slices.Contains(c.ruleCalls(), name) {
		if e := c.standardCall(name, at, trees); e != nil {
			return e
		}
		c.unknownCall(name, at)
	}
	args := c.each(trees, c.value)
	switch {
	case name == "dom":
		root := Root(args[0])
		if root == nil || root.Type.Kind != model.Set {
			c.failf(trees[0].Span, "dom takes a decision variable or a constant set, but %s is neither", excerpt(trees[0].Span))
		}
		return root
	case name != "alldifferent":
	case args[0].Type.Kind == model.Array:
		return c.node(model.OpAllDifferent, model.BoolType, at, args...)
	case args[0].Type.Kind != model.Set || args[0].Type.Elem.Kind != model.Tuple:
		c.mismatch(trees[0], args[0], "an array, a list or a mapping")
	case !slices.Contains(c.ruleCalls(), name) && args[0].Type.List:
		return c.pairwiseDifferent(args[0], at)
	case !slices.Contains(c.ruleCalls(), name):
		return c.call("injective", at, trees)
	}
	return c.define(name, at, args)
}

// define asks the rule set what a call means.
func (c *checker) define(name string, at source.Span, args []*model.Expr) *model.Expr {
	// Nothing says what type the rule wants, so an empty set or a quoted name takes that of its neighbours.
	for i, arg := range args {
		for _, other := range []*model.Expr{args[0], args[max(i-1, 0)]} {
			if arg.Type.Kind == other.Type.Kind && arg.Type.List == other.Type.List {
				c.unify(arg.Type, other.Type)
			}
		}
	}
	for _, arg := range args {
		c.settle(arg.Type)
	}
	means, err := c.scope.Calls.Define(name, args, c.place(at))
	if err != nil {
		c.refuseCall(at, err)
	}
	if means.Type.Kind != model.Bool && means.Op == model.OpCall && means.Text == "" {
		return term.OnlyIf(c.facts.Defined(means, c.withoutFractions(args)...), means.Means)
	}
	if means.Type.Kind != model.Bool {
		return means
	}
	if len(c.pending) > 0 || slices.ContainsFunc(args, holdsDecimals) {
		// Rewriting leaves declarations alone, and an export could not spell the call. A rule's choices take only integers.
		return term.And(means.Span, term.NewFacts().Defined(means, c.withoutFractions(args)...), means)
	}
	e := c.node(model.OpCall, model.BoolType, at, args...)
	e.Text, e.Means = name, means
	return e
}

// refuseCall fails with the rule set's error.
func (c *checker) refuseCall(at source.Span, err error) {
	var errors source.List
	errors.Add(err)
	for _, d := range errors.Items {
		if d.Span.File == nil {
			d.Span = at
		}
	}
	c.list.Add(&errors)
	panic(abandoned{})
}

func (c *checker) unknownCall(name string, at source.Span) {
	at.End = min(at.End, at.Start+int32(len(name)))
	first, _, hyphenated := strings.Cut(name, "-")
	candidates := slices.Concat(ownCalls, c.ruleCalls(), unaryCalls)
	for other := range c.globals {
		if c.definitionOf(other) != nil {
			candidates = append(candidates, other)
		}
	}
	d := source.Errorf(at, "%s is not a known call", name)
	switch {
	case c.universe != nil && slices.Contains([]string{"seq", "perm", "bag", "let"}, name):
		d.Notef("%s belongs to the functional dialect", name)
	case c.universe == nil && foreignCalls[name] != "" && !c.declared(name):
		d.Notef("%s", foreignCalls[name])
	case c.universe != nil:
		d.Message = name + " is neither declared nor a known call"
		d.Suggest(name, append(candidates, c.visible()...))
	case c.declared(name):
		d.Notef("an entry or an image is written with square brackets: %s[i]", name)
	case hyphenated && c.declared(first):
		d.Notef("for a subtraction, put spaces around the minus")
	case spelling.Nearest(name, candidates) != "":
		d.Suggest(name, candidates)
	default:
		d.Notef("a new call can be defined with define, or in a rule file")
	}
	c.fail(d)
}

// hyphenatedCall finds a call such as max-map-weight(…) in what the relational grammar reads as a
// subtraction. It returns the name, and the last operand, which has the arguments.
func (c *checker) hyphenatedCall(t *syntax.Expr) (string, *syntax.Expr) {
	last := t.Args[len(t.Args)-1]
	if t.Op != model.OpAdd || last.Op != model.OpNeg || last.Args[0].Op != syntax.OpApply {
		return "", nil
	}
	name := t.Span.File.Text[t.Span.Start:last.Args[0].Args[0].Span.End]
	if !slices.Contains(c.ruleCalls(), name) {
		return "", nil
	}
	return name, last.Args[0]
}
