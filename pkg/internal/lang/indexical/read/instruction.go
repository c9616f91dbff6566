package read

import (
	generated "github.com/esra-lang/esra/parser/indexical"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// instructions checks a body, which is a scope.
func (c *checker) instructions(all ...generated.IInstructionContext) []*tree.Instr {
	defer c.leave(len(c.declared))
	var body []*tree.Instr
	for _, ctx := range all {
		c.attempt(func() {
			at := c.span(ctx)
			c.nest(1, at)
			instr := c.instruction(ctx)
			c.nest(-1, at)
			instr.Span, body = at, append(body, instr)
		})
	}
	return body
}

// governed checks what a guard or a loop governs. Braces round it make no block of their own.
func (c *checker) governed(ctx generated.IInstructionContext) []*tree.Instr {
	if group, ok := ctx.(*generated.GroupContext); ok {
		return c.instructions(group.Block().AllInstruction()...)
	}
	return c.instructions(ctx)
}

func (c *checker) instruction(ctx generated.IInstructionContext) *tree.Instr {
	switch ctx := ctx.(type) {
	case *generated.GroupContext:
		return &tree.Instr{Action: tree.Block, Body: c.governed(ctx)}
	case *generated.PostContext:
		post := &tree.Instr{Action: tree.Post, Expr: c.typed(c.node(ctx.Expr()), tree.Cstr)}
		if label := ctx.Label(); label != nil {
			post.Name = label.GetText()
		}
		return post
	case *generated.OnceContext:
		return &tree.Instr{Action: tree.Once, Expr: c.typed(c.node(ctx.Expr()), tree.Bool), Body: c.governed(ctx.Instruction())}
	case *generated.ForallContext:
		defer c.leave(len(c.declared))
		index, set, condition := c.bind(c.binder(ctx.Binder()))
		body := c.governed(ctx.Instruction())
		if condition != nil {
			body = []*tree.Instr{{Action: tree.When, Span: condition.Span, Expr: condition, Body: body}}
		}
		return &tree.Instr{Action: tree.Forall, Symbol: index, Expr: set, Body: body}
	case *generated.LocalContext:
		return c.local(ctx)
	case *generated.IndexicalContext:
		return c.indexical(ctx)
	}
	return &tree.Instr{Action: tree.Fail}
}

func (c *checker) indexical(ctx *generated.IndexicalContext) *tree.Instr {
	head := c.node(ctx.Guard())
	if ctx.Instruction() != nil {
		return &tree.Instr{Action: tree.When, Expr: c.typed(head, tree.Bool), Body: c.governed(ctx.Instruction())}
	}
	e := c.expr(head)
	switch {
	case ctx.Expr() == nil && e.Type == tree.Type{Kind: tree.Cstr}:
		failf(e.Span, "a constraint is not an instruction: write post(%s)", quote(e.Span))
	case ctx.Expr() == nil:
		failf(e.Span, "%s is not an instruction: write `X in SET;` to narrow a variable, or `CONDITION -> fail;`", describe(e.Type))
	case e.Type.Kind == tree.Int && !e.Type.Array:
		fail(source.Errorf(e.Span, "only a decision variable can be narrowed, but %s is an integer", quote(e.Span)).
			Notef("write the variable alone before `in`; to test membership, write memberof"))
	}
	return &tree.Instr{Action: tree.Narrow, Var: c.as(e, tree.Var), Expr: c.typed(c.node(ctx.Expr()), tree.Set)}
}

func (c *checker) local(ctx *generated.LocalContext) *tree.Instr {
	let := &tree.Instr{Action: tree.Let, Symbol: c.symbol(ctx.Parameter())}
	symbol := let.Symbol
	if first := c.names[symbol.Name]; first != nil {
		failf(symbol.Span, "%s is already defined, at %s, and cannot change: give this one another name", symbol.Name, first.Span.Place())
	}
	// The name is declared even if its value is wrong, which spares an error at each use.
	c.attempt(func() {
		defer c.leave(len(c.declared))
		if formal := ctx.Parameters(); formal != nil {
			if symbol.Type != (tree.Type{Kind: tree.Cstr}) {
				failf(c.span(formal), "only a cstr can have parameters")
			}
			if let.Params = c.parameters(formal); len(let.Params) > 0 {
				c.templates[symbol] = let.Params
			}
		}
		let.Expr = c.value(symbol, c.node(ctx.Expr()))
	})
	c.enter(symbol)
	return let
}

// value checks what a local name stands for. It is nil for a fresh variable.
func (c *checker) value(symbol *tree.Symbol, n *node) *tree.Expr {
	switch {
	case symbol.Type == tree.Type{Kind: tree.Var} && n.form == reference && n.word.Text() == "freshvint":
		return nil
	case !symbol.Type.Array:
		return c.typed(n, symbol.Type.Kind)
	}
	e := c.expr(n)
	if e.Type != symbol.Type {
		fail(mismatch(e, describe(symbol.Type)).Notef("an array is built by all(i in SET)(…)"))
	}
	return e
}
