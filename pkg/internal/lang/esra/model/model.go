package model

import "github.com/esra-lang/esra/pkg/internal/input/source"

// A Role says where the value of a name comes from.
type Role uint8

// The roles.
const (
	Constant Role = iota + 1
	Variable
	Local
)

// A Shape is the form of a declaration. With Index, it is the form of each entry.
type Shape uint8

// The shapes. After rewriting, variables are only Member and Subset, over constant sets.
const (
	Member   Shape = iota + 1 // one member of Domain
	Subset                    // a subset of Domain, whose size is in Out
	Prefix                    // a run of Domain that is empty or has its least member
	Suffix                    // a run of Domain that is empty or has its greatest member
	Subrange                  // any run of Domain
	Mapping                   // a total function from Domain to Codomain
	Partial                   // a partial function from Domain to Codomain
	Relation                  // a subset of Domain × Codomain
)

// A Decl declares a constant, a decision variable or a quantifier's local.
type Decl struct {
	Name  string
	Span  source.Span
	Role  Role
	Type  *Type
	Shape Shape

	// Index holds the index sets of an array, which are constant.
	Index []*Expr
	// Domain and Codomain vary only by being the name of a set or range variable. Domain is nil for a
	// constant that only its Type restricts; every variable has one.
	Domain, Codomain *Expr
	// Out and In are multiplicities: how many partners each member of Domain, and of Codomain, has.
	// Nil is no restriction beyond the Shape. Those of a variable are also among Model.Constraints.
	Out, In *Expr
	// Sizes holds the sizes that a sequence or a bag may have. Like a domain, it is for the representation to keep.
	Sizes *Expr

	// Value defines a constant. It is nil when the data gives it.
	Value *Expr
	// Enum is set on a constant set that brings names into being, in the order written. Its Value, if
	// any, is an OpSet of OpName.
	Enum *Enum
	// Range marks a constant declared as a range.
	Range bool

	// Helper marks a name that a rule or the checker made up. Note says what it is.
	Helper bool
	Note   string
}

// A Constraint is one statement that must hold.
type Constraint struct {
	Expr *Expr
	// Span is the user's text that it comes from, also after rewriting.
	Span source.Span
	// Of is the variable whose multiplicity it states, if it does.
	Of *Decl
	// Structural marks a rule's `post`, which only makes helpers mean what they should.
	Structural bool
	// Implied marks what a rule adds to a declaration only to speed up the search.
	Implied bool
	// Notes are those of the rules that wrote it.
	Notes []string
}

// A Display is one display statement: Expr once, or once for each binding that passes Filter.
type Display struct {
	Span   source.Span
	Gens   []Generator
	Filter *Expr
	Expr   *Expr
	// Note says what is shown, if an export made the statement up.
	Note string
}

// A Model is a checked ESRA model, or the concrete model that rewriting makes of one.
type Model struct {
	Relational bool
	// Decls holds constants and variables, each after those it depends on and otherwise in source order.
	// A concrete model shares the constants of the model that it comes from.
	Decls []*Decl
	// Structs holds the declared struct types.
	Structs     []*Type
	Constraints []Constraint
	// Objective is nil when any solution will do.
	Objective *Expr
	// Objectives holds an OpFraction for each of the user's, if there are several or one is a decimal. Objective is then
	// the weighted sum of their numerators. A concrete model has only that.
	Objectives []*Expr
	// ObjectiveNote says so, for those who read Objective in another language.
	ObjectiveNote string
	Maximize      bool
	Displays      []Display

	// Exact has the place of each division that does not round.
	Exact map[source.Span]bool

	// Readings is set in a concrete model, with one entry for each variable that the user declared.
	Readings []Reading
}

// A Reading says what a variable of the user's is, in terms of the concrete model's variables.
type Reading struct {
	Of *Decl
	// Index holds one local for each index set of an array whose entries were rewritten; Value is then
	// the entry there. Without Index, Value is the whole variable, and may be a reference to an array.
	Index []*Decl
	Value *Expr
}

// Variables returns the decision variables, in the order of Decls.
func (m *Model) Variables() []*Decl {
	var variables []*Decl
	for _, d := range m.Decls {
		if d.Role == Variable {
			variables = append(variables, d)
		}
	}
	return variables
}

// IsFloat reports whether d is a constant whose integers are the numerators of decimals.
func (d *Decl) IsFloat() bool { return d.Denominator() != nil }

// Denominator returns that of a float constant, and nil for any other declaration.
func (d *Decl) Denominator() *Expr { return d.Type.Innermost().Denominator }

// IsComputed reports whether d is a helper constant whose value no ESRA text spells.
func (d *Decl) IsComputed() bool {
	return d.Value != nil && (d.Value.Op == OpCommonMultiple || d.Value.Op == OpWeight)
}
