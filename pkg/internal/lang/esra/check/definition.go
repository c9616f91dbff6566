package check

// A definition is checked anew at each use, with its parameters standing for the checked arguments. So nothing is
// captured, and no later stage knows of definitions. Only a result that has grown large is kept as one OpShared node,
// which each stage works out once: definitions that use each other twice would otherwise double with each level.

import (
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/parse"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

const (
	// largestInline is the number of operators past which a named expression is shared.
	largestInline = 1000
	// A use that took more steps to check than cheapUse is remembered for the next one with equal arguments.
	cheapUse = 200
	// mostSteps limits the steps of checking that all uses take together.
	mostSteps = 3_000_000
)

// An expansion is the state of putting in definitions.
type expansion struct {
	depth int
	// steps counts the expressions checked within definitions.
	steps int
	known map[use]*model.Expr
	sizes map[*model.Expr]int
}

// A use stands for all those that mean the same.
type use struct {
	definition *global
	args       term.Digest
	// inDeclaration is set for a use within one, where calls are spelt out.
	inDeclaration bool
}

// definitionOf returns the definition that an identifier names, or nil.
func (c *checker) definitionOf(name string) *global {
	if g := c.globals[name]; g != nil && g.tree.Kind == syntax.Definition {
		return g
	}
	return nil
}

// checkDefinition finds what is wrong with a definition whatever its uses. Those that it needs come first.
func (c *checker) checkDefinition(g *global) {
	tree := g.tree
	g.failed = true
	for i, parameter := range tree.Parameters {
		if slices.ContainsFunc(tree.Parameters[:i], func(other *syntax.Expr) bool { return other.Text == parameter.Text }) {
			c.failf(parameter.Span, "%s has two parameters called %s", tree.Name, parameter.Text)
		}
	}
	for mention := range tree.Free {
		if other := c.definitionOf(mention.Text); other != nil && (other == g || !other.started) {
			d := source.Errorf(mention.Span, "%s is defined in terms of itself", other.tree.Name)
			if other != g {
				d.Notef("%s needs %s, which needs %[1]s", other.tree.Name, tree.Name)
			}
			g.started = true
			c.fail(d.Notef("a definition cannot be recursive: use sum or forall, or an array of variables"))
		}
	}
	g.started, g.failed = true, false
	// One from another file may mention what this model does not declare.
	if len(tree.Parameters) == 0 && !g.imported {
		g.failed = !c.try(func() { c.expand(g, nil, source.Span{}) })
	}
}

// useDefinition checks a definition's name, or if called is set a call of it.
func (c *checker) useDefinition(g *global, at source.Span, trees []*syntax.Expr, called bool) *model.Expr {
	if g.failed {
		panic(abandoned{})
	}
	if parameters := g.tree.Parameters; len(trees) != len(parameters) || !called && parameters != nil {
		names := make([]string, len(parameters))
		for i, parameter := range parameters {
			names[i] = parameter.Text
		}
		d := source.Errorf(at, "%s takes %s, but here it has %d", g.tree.Name, counted(len(names), "argument", "arguments"), len(trees))
		if parameters != nil {
			c.fail(d.Notef("write %s(%s)", g.tree.Name, strings.Join(names, ", ")))
		}
		c.fail(d.Notef("an entry or an image is written with square brackets: %s[i]", g.tree.Name))
	}
	return placed(c.expand(g, c.each(trees, c.named), at), at)
}

// named checks an expression that a name will stand for.
func (c *checker) named(t *syntax.Expr) *model.Expr { return c.shared("part", c.expr(t)) }

// placed returns e as it stands at another place.
func placed(e *model.Expr, at source.Span) *model.Expr {
	moved := *e
	moved.Span = at
	return &moved
}

// expand returns the body of a definition with args put in. The place of the use may be none.
func (c *checker) expand(g *global, args []*model.Expr, at source.Span) *model.Expr {
	x := &c.expansion
	key := use{definition: g, inDeclaration: len(c.pending) > 0}
	if len(args) > 0 {
		key.args = term.Sum(nil, args...)
	}
	if known := x.known[key]; known != nil && !slices.ContainsFunc(args, c.isOpen) {
		return known
	}
	switch {
	case x.depth >= parse.MaxNesting:
		c.failf(at, "definitions use each other past the limit of %d levels", parse.MaxNesting)
	case x.steps > mostSteps:
		g.failed = true
		c.fail(source.Errorf(at, "with the definitions put in, the model is past the limit of %d operators", mostSteps).
			Notef("only uses with the same arguments are shared"))
	}
	body := g.tree.Value
	if at.File != nil {
		body = body.In(body.Span.File.UsedAt(g.tree.Name, at))
	}
	outer, before, open := c.locals, x.steps, slices.ContainsFunc(args, c.isOpen)
	c.locals = locals{}
	x.depth++
	defer func() { c.locals, x.depth = outer, x.depth-1 }()
	for i, parameter := range g.tree.Parameters {
		c.locals.bind(parameter.Text, args[i])
	}
	e := c.shared(g.tree.Name, c.expr(body))
	if x.steps-before > cheapUse && !open && !c.isOpen(e) {
		if x.known == nil {
			x.known = map[use]*model.Expr{}
		}
		x.known[key] = e
	}
	return e
}

// isOpen reports whether the type of e is still to be told by its uses.
func (c *checker) isOpen(e *model.Expr) bool {
	t := e.Type
	for t.Elem != nil {
		t = t.Elem
	}
	return slices.ContainsFunc(t.Columns(), func(column *model.Type) bool { return c.holes[column] != nil })
}

// shared returns e, or an OpShared of it if it is large.
func (c *checker) shared(name string, e *model.Expr) *model.Expr {
	switch {
	case c.operators(e) <= largestInline:
		return e
	case e.Type.List || e.Op == model.OpFraction:
		// The checker has yet to take these apart.
		return c.sharedParts(name, e)
	}
	whole := &model.Expr{Op: model.OpShared, Type: e.Type, Span: e.Span, Text: name, Means: e}
	for _, local := range c.facts.Free(e) {
		whole.Args = append(whole.Args, model.Ref(local, e.Span))
	}
	return whole.Finish()
}

func (c *checker) sharedParts(name string, e *model.Expr) *model.Expr {
	return term.Map(e, func(part *model.Expr) *model.Expr {
		if e.IsListed() {
			return c.sharedParts(name, part)
		}
		return c.shared(name, part)
	})
}

// operators counts those of e as if it were written out, up to just past largestInline.
func (c *checker) operators(e *model.Expr) int {
	x := &c.expansion
	if len(e.Args) == 0 {
		return 1
	}
	if x.sizes[e] == 0 {
		size := 1
		for child := range e.Children {
			size = min(size+c.operators(child), largestInline+1)
		}
		if x.sizes == nil {
			x.sizes = map[*model.Expr]int{}
		}
		x.sizes[e] = size
	}
	return x.sizes[e]
}

// let checks a body with local names.
func (c *checker) let(t *syntax.Expr) *model.Expr {
	defer c.locals.release(c.locals.mark())
	var hiding []string
	for _, binding := range t.Gens {
		name, value := binding.Patterns[0].Text, c.named(binding.Set)
		if c.declared(name) {
			hiding = append(hiding, name)
		}
		c.locals.bind(name, value)
	}
	e := c.operand(t.Args[0])
	if e.Type.Kind != model.Bool {
		c.refuseUnclearReach(t.Args[0], hiding)
	}
	return c.shared("part", e)
}

// looserThanSum holds the operators on terms that end the body of a sum.
var looserThanSum = []model.Op{model.OpAdd, model.OpRange, model.OpProduct, model.OpInter, model.OpUnion, model.OpDiff}

// refuseUnclearReach fails if a term that follows let uses one of the names past where a sum would end. It has been
// read with the names in reach throughout, which matters only for those that hide another.
func (c *checker) refuseUnclearReach(body *syntax.Expr, hiding []string) {
	for ; !body.Parenthesised && slices.Contains(looserThanSum, body.Op); body = body.Args[0] {
		for _, later := range body.Args[1:] {
			for mention := range later.Free {
				if mention.Op == model.OpRef && slices.Contains(hiding, mention.Text) {
					c.fail(source.Errorf(mention.Span, "it is not clear whether the let reaches this %s", mention.Text).
						Notef("put its body in parentheses, or give the local another name"))
				}
			}
		}
	}
}
