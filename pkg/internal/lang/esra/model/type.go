// Package model is the typed ESRA model: one tree for both dialects, before and after rewriting.
//
// Trees are immutable once checked, and may share subtrees. Names are resolved to *Decl, so moving a
// subtree can never capture one.
package model

import "strings"

// A Kind is the outermost form of a type.
type Kind uint8

// The kinds. At run time an Int or a Name is one int64 (a name is its position in its Enum, from 0), and
// a Tuple is the flat row of its columns.
const (
	Bool Kind = iota + 1
	Int
	Name
	Tuple
	Set
	Array
	Decimal
	Text
)

// A Type says what an expression can be. Set members are integers, names or tuples of them; array
// entries are those or sets.
type Type struct {
	Kind Kind
	// Boolean marks an Int that is declared as bool, and so is written true or false.
	Boolean bool
	// Denominator is set on an Int that is declared as float, and is the numerator over it. It is a literal, or the
	// name of a helper constant.
	Denominator *Expr
	// Enum is the universe of a Name.
	Enum *Enum
	// Parts are the components of a Tuple, or the index types of an Array. Tuples may nest, but two
	// tuple types are the same when their flat columns are.
	Parts []*Type
	// Fields names the Parts of a struct, and Struct is its name.
	Fields []string
	Struct string
	// Elem is the member type of a Set, or the entry type of an Array. A mapping or relation is a Set
	// of Tuples with two Parts, its left and right side.
	Elem *Type
	// Function marks a Set of pairs that was declared with an arrow, so that F(a) is an image.
	Function bool
	// Collection is set on a Function that stands for a sequence, a permutation or a bag.
	Collection Collection
	// List marks a Function from the positions 1..n to entries. One whose entries are written out is an OpSet of
	// an OpTuple for each, in order.
	List bool
}

// An Enum is an ordered universe of names: one enum of the functional dialect, or all the names of a
// relational model. Its members come with the data; see data.Instance.
type Enum struct {
	Name string
}

// The types that have no parts.
var (
	BoolType    = &Type{Kind: Bool}
	IntType     = &Type{Kind: Int}
	BooleanType = &Type{Kind: Int, Boolean: true}
	DecimalType = &Type{Kind: Decimal}
	TextType    = &Type{Kind: Text}
)

// SetOf returns the type of sets of elem.
func SetOf(elem *Type) *Type { return &Type{Kind: Set, Elem: elem} }

// ListOf returns the type of lists of entry.
func ListOf(entry *Type) *Type {
	return &Type{Kind: Set, Elem: TupleOf(IntType, entry), Function: true, List: true}
}

// TupleOf returns the type of tuples of parts.
func TupleOf(parts ...*Type) *Type { return &Type{Kind: Tuple, Parts: parts} }

// Innermost returns the type of the entries of an array or a list, or of the last column of a set or a tuple. It is t
// for anything else.
func (t *Type) Innermost() *Type {
	switch {
	case t.Elem != nil:
		return t.Elem.Innermost()
	case t.Kind == Tuple && len(t.Parts) > 0:
		return t.Parts[len(t.Parts)-1].Innermost()
	}
	return t
}

// HoldsDecimals reports whether t is a decimal, or an array, a list or a mapping of them.
func (t *Type) HoldsDecimals() bool {
	inner := t.Innermost()
	return inner.Kind == Decimal || inner.Denominator != nil
}

// Width is the number of columns of an integer, name or tuple.
func (t *Type) Width() int {
	if t.Kind != Tuple {
		return 1
	}
	width := 0
	for _, part := range t.Parts {
		width += part.Width()
	}
	return width
}

// Columns returns the flat columns of an integer, name or tuple.
func (t *Type) Columns() []*Type {
	if t.Kind != Tuple {
		return []*Type{t}
	}
	var columns []*Type
	for _, part := range t.Parts {
		columns = append(columns, part.Columns()...)
	}
	return columns
}

// String spells the type as the functional dialect would.
func (t *Type) String() string {
	parts := make([]string, len(t.Parts))
	for i, part := range t.Parts {
		parts[i] = part.String()
	}
	switch {
	case t.Kind == Bool:
		return "constraint"
	case t.Boolean:
		return "bool"
	case t.Kind == Decimal || t.Denominator != nil:
		return "float"
	case t.Kind == Name:
		return t.Enum.Name
	case t.Struct != "":
		return t.Struct
	case t.Kind == Tuple:
		return "<" + strings.Join(parts, ", ") + ">"
	case t.Collection != 0:
		return t.Collection.String() + "(" + t.Entry().String() + ")"
	case t.List:
		return "list(" + t.Entry().String() + ")"
	case t.Function:
		return t.Elem.Parts[0].String() + "->" + t.Elem.Parts[1].String()
	case t.Kind == Set:
		return "{" + t.Elem.String() + "}"
	case t.Kind == Array:
		return t.Elem.String() + "[" + strings.Join(parts, ", ") + "]"
	}
	return "int"
}
