// Package check resolves the names of a BUP model and of the files that it includes, and gives every
// expression a type. The Program that it returns needs no further lookup: names are slots, overloads are
// chosen, and conversions are written out.
package check

import (
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/syntax"
)

// A Program is a checked model.
type Program struct {
	// Viewpoint holds the declarations of the model as the fields of one entity.
	Viewpoint *Entity
	// Entities ends with the Viewpoint.
	Entities []*Entity
	// Main is the constraints block. Its frame serves the Output too.
	Main   *Predicate
	Prints bool
	Output []*Expr

	// includedAt gives the place that first includes each predicate file.
	includedAt map[*source.File]source.Span
	builtIn    map[*source.File]bool
	predicates []*Predicate
}

// An Entity is a record type. Its Frame serves the sizes of its fields.
type Entity struct {
	Name   syntax.Word
	Fields []*Symbol
	Frame
	HasParams, HasVars bool

	// needs is the last of the viewpoint's declarations that its sizes use, or nil.
	needs  *Symbol
	byName map[string]*Symbol
}

// Field returns the field of a name, or nil. A nil entity has none.
func (e *Entity) Field(name string) *Symbol {
	if e == nil {
		return nil
	}
	return e.byName[name]
}

// A Frame counts the slots that a body needs for single values, and for lists.
type Frame struct{ Scalars, Lists int }

// A Symbol is a declaration, a predicate's parameter or a loop variable.
type Symbol struct {
	Name  syntax.Word
	Type  Type
	Sizes []*Expr
	// Set marks a list of numbers, past the dimensions that have Sizes, which ascends without repeats.
	Set bool
	// Members is not nil for an enum that lists them.
	Members []syntax.Word
	// Owner is the entity, or the viewpoint, of which this is field number Slot. Without one, Slot is a
	// place in the frame: among the scalars or the lists, as Type says.
	Owner *Entity
	Slot  int
	// Outer is the frame's symbol that came into scope before this one.
	Outer *Symbol
	// Over is the list that a loop variable runs through, and Position the scalar slot that counts from 0
	// along it. Numbers and Booleans speak for themselves, and have no Position.
	Over     *Expr
	Position int
}

// IsEnum reports whether s declares an enum, which is the list of its members.
func (s *Symbol) IsEnum() bool { return s.Type.Enum == s }

// A Predicate is one overload.
type Predicate struct {
	Name           syntax.Word
	Params, Locals []*Symbol
	Body           []*Statement
	Frame

	callees []*Predicate
	faults  source.List
}

// A StatementKind says which fields of a Statement are set.
type StatementKind uint8

// The kinds of statement.
const (
	Require StatementKind = iota // Formula
	Prefer                       // Formula and Weight
	Call                         // Callee and Args
	Forall                       // Loops and Body
	If                           // Branches
	Comment                      // Text
)

// A Statement is one step of a body.
type Statement struct {
	Kind StatementKind
	Site
	Formula, Weight *Expr
	Callee          *Predicate
	Args            []*Expr
	Loops           []*Symbol
	Body            []*Statement
	Branches        []Branch
	Text            string
}

// A Branch is one arm of an if. The else arm has no Condition.
type Branch struct {
	Condition *Expr
	Body      []*Statement
}

// A Site is a place in the text, with the innermost of the frame's symbols that have a value there.
type Site struct {
	Span  source.Span
	Scope *Symbol
}

// An Op says what an Expr computes from its Args.
type Op uint8

// The operations. A condition is true unless it is 0.
const (
	Constant      Op = iota // Value
	Literal                 // the string Text
	Name                    // Symbol
	Index                   // dimension number Value of Args[0], at Args[1]; earlier dimensions are kept
	Field                   // the field Symbol of every entity in Args[0]
	Convert                 // Args[0] as Type, cell by cell; anything becomes one string as it prints
	Conditional             // Args[0] ? Args[1] : Args[2]
	Arithmetic              // Args joined from the left by Operators, comparisons among them
	AndAlso                 // the conditions Args, as far as needed
	OrElse                  // likewise
	Size                    // of a list
	Member                  // whether the number Args[0] is in the list Args[1]
	SetAlgebra              // the lists Args as sets, joined from the left by Operators: union, inter or diff
	AsSets                  // Args[0] with each innermost list in order and without repeats
	Aggregate               // Text is sum, min, max, land or lor
	Not                     // of a formula
	And                     // of formulas, and of all the cells of lists of them
	Or                      // likewise
	Implication             // Args joined from the left by Operators, each ->, <- or <->
	Count                   // Text is EK, AMK or ALK, of the list Args[0] and the number Args[1]
	Join                    // Args as they print
	Range                   // Args[0]..Args[1]
	List                    // Args
	Comprehension           // Args[0] for the Loops, where the conditions Args[1:] hold
)

// An Expr is a typed expression.
type Expr struct {
	Op   Op
	Type Type
	Site
	Value     int64
	Text      string
	Symbol    *Symbol
	Args      []*Expr
	Operators []syntax.Word
	Loops     []*Symbol
}

// Walk calls visit on e and on every expression inside it.
func (e *Expr) Walk(visit func(*Expr)) {
	visit(e)
	for _, loop := range e.Loops {
		loop.Over.Walk(visit)
	}
	for _, arg := range e.Args {
		arg.Walk(visit)
	}
}

// BuiltIn reports whether a predicate is from the built-in library.
func (p *Program) BuiltIn(predicate *Predicate) bool { return p.builtIn[predicate.Name.Span.File] }
