package check

import "github.com/esra-lang/esra/pkg/internal/lang/bup/syntax"

// set checks an operand that stands for the set of its members.
func (c *checker) set(tree *syntax.Expr) *Expr {
	const wanted = "a set or a list of numbers"
	e := c.expr(tree)
	if e.Type.Rank != 1 {
		return c.mismatch(e, wanted)
	}
	return c.numeric(e, wanted)
}

// setAlgebra checks a run of union and diff, or of inter. The result holds members of an enum if it can hold nothing else.
func (c *checker) setAlgebra(tree *syntax.Expr) *Expr {
	e := c.node(SetAlgebra, Int, tree.Span)
	e.Operators, e.Type.Rank = tree.Operators, 1
	for i, operand := range each(tree.Args, c.set) {
		e.Args = append(e.Args, asSets(operand))
		switch enum := operand.Type.Enum; {
		case i == 0, tree.Operators[i-1].Text == "inter" && e.Type.Enum == nil:
			e.Type.Enum = enum
		case tree.Operators[i-1].Text == "union" && enum != e.Type.Enum && operand.Type.Base != Nothing:
			e.Type.Enum = nil
		}
	}
	return e
}

// asSets puts the innermost lists of e in order and drops their repeats, unless they are sets already.
func asSets(e *Expr) *Expr {
	if e.HoldsSets() {
		return e
	}
	return &Expr{Op: AsSets, Type: e.Type, Site: e.Site, Args: []*Expr{e}}
}

// HoldsSets reports whether the innermost lists of e are sure to ascend without repeats.
func (e *Expr) HoldsSets() bool {
	switch e.Op {
	case Range, SetAlgebra, AsSets:
		return true
	case Convert:
		return e.Args[0].Type.Base == Int && e.Args[0].HoldsSets()
	case Name, Field:
		return e.Symbol.Set || e.Symbol.IsEnum() || e.Symbol.Over != nil && e.Symbol.Over.HoldsSets()
	case Index:
		return e.Value == 0 && e.Args[0].HoldsSets()
	}
	return false
}
