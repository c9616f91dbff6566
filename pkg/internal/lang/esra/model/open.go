package model

// This file tells a domain that is left open, by inf, sup, int or nat, from one whose bound the user wrote. Both may
// reach the same 64-bit integer, but only an open one may be cut.

import (
	"math"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// The Text of an OpInt that is an open end.
const (
	infText = "inf"
	supText = "sup"
)

// Inf returns the open lower end of a range. Its value is the least integer.
func Inf(at source.Span) *Expr {
	return &Expr{Op: OpInt, Type: IntType, Span: at, Int: math.MinInt64, Text: infText}
}

// Sup returns the open upper end of a range. Its value is the greatest integer.
func Sup(at source.Span) *Expr {
	return &Expr{Op: OpInt, Type: IntType, Span: at, Int: math.MaxInt64, Text: supText}
}

// Integers returns the set int.
func Integers(at source.Span) *Expr { return New(OpRange, SetOf(IntType), at, Inf(at), Sup(at)) }

// Naturals returns the set nat.
func Naturals(at source.Span) *Expr {
	return New(OpRange, SetOf(IntType), at, &Expr{Op: OpInt, Type: IntType, Span: at}, Sup(at))
}

// IsInf reports whether e is inf, and not the least integer in digits.
func (e *Expr) IsInf() bool { return e.Op == OpInt && e.Text == infText }

// IsSup reports whether e is sup, and not the greatest integer in digits.
func (e *Expr) IsSup() bool { return e.Op == OpInt && e.Text == supText }

// OpenEnds says for each column of a set whether its text leaves it open below, and above. It follows references to
// constants, but not to those in given, whose values come from the data: a bound in the data is always written.
//
// An end that the text does not show to be open counts as written. A yes matters only if the set does hold the least
// or the greatest integer: it may be empty, a difference, or one entry of an array of which another is open.
func OpenEnds(set *Expr, given map[*Decl]bool) (below, above []bool) {
	lower := openEnd{end: 0, is: (*Expr).IsInf, given: given, known: map[*Expr][]bool{}}
	upper := openEnd{end: 1, is: (*Expr).IsSup, given: given, known: map[*Expr][]bool{}}
	return lower.columns(set), upper.columns(set)
}

// An openEnd looks for one of the two.
type openEnd struct {
	// end is its position among the arguments of a range.
	end   int
	is    func(*Expr) bool
	given map[*Decl]bool
	// known keeps the time linear where constants share others.
	known map[*Expr][]bool
}

// columns returns an answer for each column of a set, or of all the sets in an array or a list.
func (o openEnd) columns(set *Expr) []bool {
	if o.known[set] == nil {
		o.known[set] = o.find(set)
	}
	return o.known[set]
}

func (o openEnd) find(set *Expr) []bool {
	switch set.Op {
	case OpRange:
		return []bool{o.isOpen(set.Args[o.end])}
	case OpProduct:
		var all []bool
		for _, factor := range set.Args {
			all = append(all, o.columns(factor)...)
		}
		return all
	case OpUnion, OpList:
		return o.combine(set, func(a, b bool) bool { return a || b })
	case OpInter:
		return o.combine(set, func(a, b bool) bool { return a && b })
	case OpDiff:
		return o.combine(set, func(a, b bool) bool { return a && !b })
	case OpIndex, OpUnionOver:
		return o.columns(set.Args[0])
	case OpRef:
		switch d := set.Decl; {
		case d.Role == Variable && d.Codomain != nil:
			return slices.Concat(o.columns(d.Domain), o.columns(d.Codomain))
		case d.Role == Variable:
			return o.columns(d.Domain)
		case o.definition(d) != nil:
			return o.columns(d.Value)
		}
	}
	return closed(set.Type)
}

// combine folds the answers of the operands, column by column.
func (o openEnd) combine(set *Expr, step func(a, b bool) bool) []bool {
	all := closed(set.Type)
	for i, arg := range set.Args {
		next := o.columns(arg)
		for column := range min(len(all), len(next)) {
			if i == 0 {
				all[column] = next[column]
			} else {
				all[column] = step(all[column], next[column])
			}
		}
	}
	return all
}

// isOpen reports whether an integer is this end, or a constant that is defined as it.
func (o openEnd) isOpen(bound *Expr) bool {
	for bound.Op == OpRef && o.definition(bound.Decl) != nil {
		bound = bound.Decl.Value
	}
	return o.is(bound)
}

// definition returns the text that gives a constant its value, or nil if the data does.
func (o openEnd) definition(d *Decl) *Expr {
	if o.given[d] {
		return nil
	}
	return d.Value
}

// closed returns a no for each column of a set, or of an array of sets.
func closed(t *Type) []bool {
	for t.Elem != nil {
		t = t.Elem
	}
	return make([]bool, t.Width())
}
