package model

// A list is the set of the pairs of a position, from 1, and the entry there. So its entry is an OpImage, and two
// lists are equal when they are as sets. A list with an undefined entry is undefined.

import "github.com/esra-lang/esra/pkg/internal/input/source"

// Listed returns the list of these entries, which have the given type.
func Listed(entry *Type, at source.Span, entries ...*Expr) *Expr {
	t, pairs := ListOf(entry), make([]*Expr, len(entries))
	for i, e := range entries {
		pairs[i] = New(OpTuple, t.Elem, e.Span, literal(i+1, e.Span), e)
	}
	return New(OpSet, t, at, pairs...)
}

func literal(n int, at source.Span) *Expr {
	return &Expr{Op: OpInt, Type: IntType, Span: at, Int: int64(n)}
}

// IsListed reports whether e is a list whose entries are written out.
func (e *Expr) IsListed() bool { return e.Op == OpSet && e.Type.List }

// Entries returns those of a list that IsListed.
func (e *Expr) Entries() []*Expr {
	entries := make([]*Expr, len(e.Args))
	for i, pair := range e.Args {
		entries[i] = pair.Args[1]
	}
	return entries
}

// HasFixedLength reports whether e is a list whose Length is constant, even if its entries are not.
func (e *Expr) HasFixedLength() bool { return e.IsListed() || e.Op == OpListOver }

// Length returns the number of entries of a list. A fixed one does not look at them.
func Length(list *Expr) *Expr {
	at := list.Span
	switch {
	case list.IsListed():
		return literal(len(list.Args), at)
	case list.Op != OpListOver:
		return New(OpCard, IntType, at, list)
	case len(list.Gens) == 1 && list.Filter == nil:
		return New(OpCard, IntType, at, list.Gens[0].Set)
	}
	return (&Expr{Op: OpSum, Type: IntType, Span: at, Gens: list.Gens, Filter: list.Filter, Args: []*Expr{literal(1, at)}}).Finish()
}

// Positions returns the range from 1 to the Length of a list.
func Positions(list *Expr) *Expr {
	return New(OpRange, SetOf(IntType), list.Span, literal(1, list.Span), Length(list))
}
