package check

import (
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/parse"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
)

// A global is a declaration of the model on its way to being checked.
type global struct {
	tree                  *syntax.Decl
	seen, started, failed bool
	// imported marks a definition from another file.
	imported bool

	// Once it is checked, a struct has the set of all its tuples, and anything else a decl.
	decl   *model.Decl
	tuples *model.Expr

	enum   *model.Enum
	listed map[string]bool
}

// declarations checks each declaration after those that it needs.
func (c *checker) declarations(trees, imported []*syntax.Decl) {
	var all []*global
	isType := slices.ContainsFunc(trees, func(tree *syntax.Decl) bool { return tree.Name == "constraint" })
	for i, tree := range slices.Concat(imported, trees) {
		if domain := tree.Domain; !isType && c.universe == nil && domain != nil && domain.Span.Text() == "constraint" {
			c.list.Errorf(domain.Span, "ESRA has no constraint items").Notef("%s", syntax.ConstraintHint)
			continue
		}
		if first := c.globals[tree.Name]; first != nil {
			c.declaredTwice(tree.Name, tree.Span, first.tree.Span)
			continue
		}
		c.globals[tree.Name] = &global{tree: tree, imported: i < len(imported)}
		all = append(all, c.globals[tree.Name])
	}
	for _, g := range all {
		c.listMembers(g)
	}
	// The sets that list names come first, since their order is that of the names. A struct waits for its first use.
	values := slices.DeleteFunc(slices.Clone(all), func(g *global) bool { return g.tree.Kind == syntax.Struct })
	for _, g := range c.dependencyOrder(slices.Concat(c.enums, values, all)) {
		if g.tree.Kind == syntax.Definition {
			c.try(func() { c.checkDefinition(g) })
		} else {
			c.try(func() { c.need(g, g.tree.Span) })
		}
	}
}

func (c *checker) declaredTwice(name string, second, first source.Span) {
	if second.File != first.File {
		c.list.Errorf(second, "%s is declared twice", name).Notef("the other is at %s", first.Place())
		return
	}
	if second.Start < first.Start {
		first, second = second, first
	}
	if c.list.Errors() < source.MaxErrors {
		c.list.Errorf(second, "%s is declared twice", name).Notef("the first is on line %d", first.Place().Line)
	}
}

// listMembers records the names that g brings into being, if it does.
func (c *checker) listMembers(g *global) {
	switch tree := g.tree; tree.Kind {
	case syntax.Enum:
		g.enum, c.enums = &model.Enum{Name: tree.Name}, append(c.enums, g)
		if tree.Value == nil {
			return
		}
		seen := map[string]*syntax.Expr{}
		for _, member := range tree.Value.Args {
			if first := seen[member.Text]; first != nil {
				c.declaredTwice(member.Text, member.Span, first.Span)
			} else if other := c.globals[member.Text]; other != nil && member.Op == model.OpRef {
				c.declaredTwice(member.Text, member.Span, other.tree.Span)
			} else if member.Op == model.OpRef {
				c.members[member.Text] = append(c.members[member.Text], g.enum)
			}
			seen[member.Text] = member
		}
	case syntax.Dom:
		if tree.Value == nil || c.listNewNames(tree.Value) || c.entries[tree.Name] != nil {
			c.enums = append(c.enums, g)
		}
	}
}

// listNewNames records the undeclared identifiers in the braces of a domain, and reports whether it lists
// any name.
func (c *checker) listNewNames(set *syntax.Expr) (lists bool) {
	switch set.Op {
	case model.OpProduct:
		for _, factor := range set.Args {
			lists = c.listNewNames(factor) || lists
		}
	case model.OpSet:
		c.warnOfRepeats(set.Args)
		for _, leaf := range syntax.Leaves(set.Args...) {
			if leaf.Op == model.OpRef && c.globals[leaf.Text] == nil {
				c.members[leaf.Text], lists = []*model.Enum{c.universe}, true
			}
			lists = lists || leaf.Op == model.OpName
		}
	}
	return lists
}

// warnOfRepeats warns of a member that a domain lists again, which is likely a slip for another.
func (c *checker) warnOfRepeats(members []*syntax.Expr) {
	seen := map[string]bool{}
	for _, member := range members {
		spelling := member.Span.Text()
		if member.Op == model.OpName || member.Op == model.OpRef && c.globals[member.Text] == nil {
			spelling = "'" + member.Text
		}
		if seen[spelling] {
			c.list.Warnf(member.Span, "the member %s is listed twice, and counts once", excerpt(member.Span))
		}
		seen[spelling] = true
	}
}

// dependencyOrder puts each global after those that it mentions. It does not recurse, so that a chain of
// declarations may have any length, and it leaves cycles to need.
func (c *checker) dependencyOrder(roots []*global) []*global {
	type visit struct {
		global *global
		needs  []*global
	}
	var order []*global
	for stack := []visit{{needs: roots}}; len(stack) > 1 || len(stack[0].needs) > 0; {
		top := &stack[len(stack)-1]
		if len(top.needs) == 0 {
			order, stack = append(order, top.global), stack[:len(stack)-1]
			continue
		}
		next := visit{global: top.needs[0]}
		if top.needs = top.needs[1:]; next.global.seen {
			continue
		}
		next.global.seen = true
		for use := range next.global.tree.Free {
			if g := c.globals[use.Text]; g != nil && (use.Op == model.OpRef || g.tree.Kind == syntax.Definition) {
				next.needs = append(next.needs, g)
			}
		}
		stack = append(stack, next)
	}
	return order
}

// need makes sure that g, which is used at a place, has been checked and is sound.
func (c *checker) need(g *global, at source.Span) {
	switch {
	case g.failed:
		panic(abandoned{})
	case g.decl != nil || g.tuples != nil:
		return
	case g.started:
		var cycle []string
		for _, link := range c.pending[slices.Index(c.pending, g):] {
			cycle = append(cycle, link.tree.Name)
		}
		if len(cycle) > 8 {
			cycle = append(cycle[:7], "…")
		}
		c.fail(source.Errorf(g.tree.Span, "the declaration of %s depends on itself", g.tree.Name).
			Notef("%s needs %s", strings.Join(cycle, " needs "), g.tree.Name))
	case len(c.pending) >= parse.MaxNesting:
		c.failf(at, "%s is in a cycle or a chain of declarations past the limit of %d levels", g.tree.Name, parse.MaxNesting)
	}
	outer, exact := c.locals, c.exact
	g.started, c.locals, c.exact, c.pending = true, locals{}, false, append(c.pending, g)
	g.failed = !c.try(func() {
		if g.tree.Kind == syntax.Struct {
			g.tuples = c.structure(g.tree)
			return
		}
		g.decl = c.declaration(g.tree)
		c.out.Decls = append(c.out.Decls, g.decl)
	})
	if c.locals, c.exact, c.pending = outer, exact, c.pending[:len(c.pending)-1]; g.failed {
		panic(abandoned{})
	}
}
