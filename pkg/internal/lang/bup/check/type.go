package check

import (
	"fmt"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/lang/bup/syntax"
)

// A Base is the type of a single value.
type Base uint8

// The bases.
const (
	Invalid Base = iota // of an expression whose error is reported; it fits everywhere
	Nothing             // of the members of []
	Int
	Bool
	Formula // a variable too
	String
	Record // an instance of an entity
)

// A Type is a base with a number of dimensions.
type Type struct {
	Base   Base
	Rank   int
	Entity *Entity
	// Enum is set for numbers that are members of an enum, and print as their names.
	Enum *Symbol
}

// Member returns the type of the members of a list.
func (t Type) Member() Type { return t.withRank(t.Rank - 1) }

// Cell returns the type of the single values in a list.
func (t Type) Cell() Type { return t.withRank(0) }

// Numeric reports whether t is a single number or Boolean.
func (t Type) Numeric() bool { return t.Rank == 0 && (t.Base == Int || t.Base == Bool) }

// HasParams reports whether the data has anything to say about a declaration of type t.
func (t Type) HasParams() bool {
	return t.Base == Int || t.Base == Bool || t.Base == Record && t.Entity.HasParams
}

// HasVars reports whether a declaration of type t holds variables.
func (t Type) HasVars() bool { return t.Base == Formula || t.Base == Record && t.Entity.HasVars }

func (t Type) withRank(rank int) Type {
	t.Rank = rank
	return t
}

// plain returns t with the members of an enum as mere numbers.
func (t Type) plain() Type {
	t.Enum = nil
	return t
}

// String describes t in words.
func (t Type) String() string {
	noun := [...]string{"value", "value", "number", "Boolean", "variable", "string", ""}[t.Base]
	switch {
	case t.Base == Nothing && t.Rank == 1:
		return "an empty list"
	case t.Base == Record && t.Rank == 0:
		return "an instance of " + t.Entity.Name.Text
	case t.Base == Record:
		noun = t.Entity.Name.Text + " instance"
	case t.Enum != nil && t.Rank == 0:
		return "a member of " + t.Enum.Name.Text
	case t.Enum != nil:
		noun = t.Enum.Name.Text + " member"
	case t.Base == Formula && t.Rank == 0:
		return "a variable or formula"
	case t.Rank == 0:
		return "a " + noun
	}
	if t.Rank == 1 {
		return "a list of " + noun + "s"
	}
	return fmt.Sprintf("a %d-dimensional array of %ss", t.Rank, noun)
}

// declared writes t as a predicate's parameter would declare it.
func (t Type) declared() string {
	base := [...]string{"?", "", "param int", "param bool", "var", "string", ""}[t.Base]
	if t.Base == Record {
		base = t.Entity.Name.Text
	} else if t.Enum != nil {
		base = "param " + t.Enum.Name.Text
	}
	return base + strings.Repeat("[]", t.Rank)
}

// conversions returns how many conversions, 0 or 1, make an argument fit a parameter, and whether any do.
func conversions(argument, parameter Type) (int, bool) {
	switch {
	case argument == parameter || parameter.Base == Invalid:
		return 0, true
	case argument.Base == Nothing:
		return 0, argument.Rank <= parameter.Rank
	case parameter.Enum != nil:
		return 1, false
	case argument.Enum != nil:
		return 1, argument.plain() == parameter
	}
	return 1, argument.Rank == parameter.Rank && argument.Base == Bool && (parameter.Base == Int || parameter.Base == Formula)
}

// unify returns the one type that members of a list, or branches of a ?:, of types s and t can share.
func (c *checker) unify(s, t Type) (Type, bool) {
	if s.Base > t.Base {
		s, t = t, s
	}
	if s.Base != Nothing && s.Enum != t.Enum {
		s, t = s.plain(), t.plain()
	}
	switch {
	case s == t || s.Base == Invalid:
		return s, true
	case s.Base == Nothing && t.Base == Nothing:
		return s.withRank(max(s.Rank, t.Rank)), true
	case s.Base == Nothing && s.Rank <= t.Rank:
		return t, true
	case s.Rank == t.Rank && s.Base == Int && t.Base == Bool:
		return s, true
	case s.Rank == t.Rank && (s.Base == Int || s.Base == Bool) && t.Base == Formula:
		if c.printing {
			return s, true
		}
		return t, s.Base == Bool
	}
	return Type{Base: String}, c.printing && t.Base == String
}

func convert(e *Expr, to Type) *Expr {
	if e.Type == to || e.Type.Base == Invalid {
		return e
	}
	return &Expr{Op: Convert, Type: to, Site: e.Site, Args: []*Expr{e}}
}

// numeric checks that the cells of e can serve as numbers or conditions. Variables can, in the output.
func (c *checker) numeric(e *Expr, wanted string) *Expr {
	switch base := e.Type.Base; {
	case base == Formula && c.printing:
		return convert(e, Type{Base: Bool, Rank: e.Type.Rank})
	case base == Formula:
		c.list.Errorf(e.Span, "%s depends on a variable, but %s must be known before solving", syntax.Brief(e.Span), wanted).
			Notef("variables are joined by !, &, |, -> and <->, and counted by EK, AMK and ALK")
	case base == String || base == Record:
		c.mismatch(e, wanted)
	default:
		return e
	}
	return c.invalid(e.Span)
}

func (c *checker) scalar(tree *syntax.Expr, wanted string) *Expr {
	e := c.expr(tree)
	if e.Type.Rank > 0 {
		return c.mismatch(e, wanted)
	}
	return c.numeric(e, wanted)
}

func (c *checker) number(tree *syntax.Expr) *Expr    { return c.scalar(tree, "a number") }
func (c *checker) condition(tree *syntax.Expr) *Expr { return c.scalar(tree, "a condition") }

// leaf checks an operand of a connective. Its type is Formula, or Bool if no variable is in it.
func (c *checker) leaf(tree *syntax.Expr) *Expr { return c.asLeaf(tree, c.expr(tree)) }

func (c *checker) asLeaf(tree *syntax.Expr, e *Expr) *Expr {
	switch {
	case e.Type.plain() == Type{Base: Int} && tree.Kind == syntax.Group:
		return c.node(AndAlso, Bool, e.Span, e)
	case e.Type.Rank > 0 && (e.Type.Base == Formula || e.Type.Base == Bool):
		c.list.Errorf(e.Span, "%s is %s, but one formula is needed here", syntax.Brief(e.Span), e.Type).
			Notef("pick a member with an index, or join them all with &&(…) or ||(…)")
		return c.invalid(e.Span)
	case e.Type.Rank > 0:
		return c.mismatch(e, "a formula")
	}
	return c.logical(e, "a formula")
}

func (c *checker) logical(e *Expr, wanted string) *Expr {
	switch e.Type.Base {
	case Int, String, Record:
		return c.mismatch(e, wanted)
	case Formula:
		if c.printing {
			return c.numeric(e, wanted)
		}
	}
	return e
}

func (c *checker) listed(tree *syntax.Expr) *Expr {
	e := c.expr(tree)
	if e.Type.Rank == 0 {
		return c.mismatch(e, "a list")
	}
	return e
}

func (c *checker) mismatch(e *Expr, wanted string) *Expr {
	if e.Type.Base != Invalid {
		c.list.Errorf(e.Span, "%s is %s, but %s is needed here", syntax.Brief(e.Span), e.Type, wanted)
	}
	return c.invalid(e.Span)
}
