// Package tree is the typed form of an indexical file, before and after its transformations.
//
// Trees are immutable, and may share subtrees. Names are resolved to *Symbol and *Def.
//
// In normal form a definition has no Post, no Let other than of a fresh variable, and no OpAll, OpCall,
// OpCheck, OpEntailed or OpSatisfiable. A definition with a cstr parameter has no normal form of its own:
// it is expanded where it is used, and the targets leave it out.
//
// A term is undefined if it divides by zero or indexes outside an array. In a checker the nearest
// comparison around it is then false; in a propagator the instruction that reads it does nothing. So does
// one that reads val of a variable that is not fixed, unless OpAndThen or OpOrElse spares it that.
package tree

import (
	"math"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// A Kind is the type of a value that is not an array.
type Kind uint8

// The kinds.
const (
	Int Kind = iota + 1
	Bool
	Set
	Var  // vint
	Cstr // a constraint on actual arguments, or a template on formal ones
)

// A Type is a Kind, or an array of it.
type Type struct {
	Kind  Kind
	Array bool
}

// A Symbol is a parameter, a local definition or a loop's index.
type Symbol struct {
	Name string
	Span source.Span
	Type Type
	// ZeroOne marks a vint, or an array of them, that is annotated Bool.
	ZeroOne bool
}

// A File holds the definitions of a file, after those of the files that it includes.
type File struct {
	Defs []*Def
}

// A Def defines a constraint. Overloads are separate Defs of one Name.
type Def struct {
	Name        string
	Span        source.Span
	Params      []*Symbol
	Annotations []string
	Checkers    []*Checker
	Propagators []*Propagator
	// Included is set if it comes from another file than the one being compiled.
	Included bool
}

// A Checker says whether an assignment satisfies the constraint. Name may be empty.
type Checker struct {
	Name        string
	Span        source.Span
	Annotations []string
	Holds       *Expr
}

// A Propagator removes values. Name may be empty.
type Propagator struct {
	Name        string
	Span        source.Span
	Annotations []string
	Body        []*Instr
	// Notes say how a generated propagator was made, for the statistics.
	Notes []string
}

// An Action is the form of an instruction.
type Action uint8

// The actions.
const (
	Narrow Action = iota + 1 // Var in Expr
	Fail
	When   // Expr -> Body
	Once   // once(Expr) Body: as When, for a condition that stays true once it is
	Forall // forall(Symbol in Expr) Body; a filter is a When in the Body
	Block  // Body
	Post   // post(Expr, Name), where Expr is a Cstr and Name may be empty
	Let    // Symbol := Expr, for the rest of the enclosing body; Expr is nil for freshvint. Params are a template's
)

// An Instr is an instruction of a propagator.
type Instr struct {
	Action Action
	Span   source.Span
	Var    *Expr
	Expr   *Expr
	Symbol *Symbol
	Params []*Symbol
	Name   string
	Body   []*Instr
}

// Inf and Sup are the values of inf and sup. They absorb, and arithmetic that would pass one gives it.
const (
	Inf = math.MinInt64
	Sup = math.MaxInt64
)

// An Op is the operator of an expression.
type Op uint8

// The operators. Those marked n-ary take two or more Args.
const (
	OpInt   Op = iota + 1 // Int, which may be Inf or Sup
	OpBool                // Int is 0 or 1
	OpRef                 // Symbol
	OpIndex               // Args[0][Args[1]]

	OpVal // of a variable
	OpMin // of a variable or a set; Sup for the empty set
	OpMax // of a variable or a set; Inf for the empty set
	OpDom
	OpRng // the indices of an array
	OpCard
	OpB2I

	// These give an Int from integers, and pointwise a Set from sets. The checker wraps an integer that
	// meets a set in an OpSet.
	OpNeg
	OpAdd // n-ary; a subtracted operand is an OpNeg
	OpMul // n-ary
	OpDiv // truncates
	OpMod // takes the dividend's sign

	OpRange // Args[0]..Args[1]; U is Inf..Sup
	OpSet   // the set of its Args; emptyset has none
	OpUnion // n-ary
	OpInter // n-ary
	OpMinus

	OpEq
	OpNe
	OpLt
	OpLe
	OpGt
	OpGe
	OpMember
	OpSetEq
	OpSubset

	OpNot
	OpAnd // n-ary
	OpOr  // n-ary
	OpAndThen
	OpOrElse
	OpImplies
	OpIff

	// These bind Symbol to each member of the set Args[0] in Args[1].
	OpFilter  // the members for which it holds
	OpSumOver // of integers, or pointwise of sets
	OpMinOver
	OpMaxOver
	OpUnionOver
	OpInterOver
	OpAndOver
	OpOrOver
	OpAll // the array of its values, in ascending order of Symbol

	// OpCall is Def, or the template Symbol, on Args: a Cstr. An Int may stand for a Var, also in an array.
	// A Def that is passed as a template is an OpCall with no Args.
	OpCall
	OpCheck
	OpEntailed
	OpSatisfiable
)

// An Expr is a typed expression.
type Expr struct {
	Op     Op
	Type   Type
	Span   source.Span
	Args   []*Expr
	Int    int64
	Symbol *Symbol
	Def    *Def
}

// An Output is one file that a target writes.
type Output struct{ Name, Text string }
