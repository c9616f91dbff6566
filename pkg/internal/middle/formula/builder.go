// Package formula is the layer between the grounders and the clauses: literals, shared gates,
// cardinalities, linear sums and integer variables.
//
// Every operation returns a literal, which may stand for a gate. A gate costs nothing until a clause
// needs it, and is then encoded only in the direction needed.
package formula

import (
	"context"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

// A Lit is a variable, a gate or a constant, or the negation of one.
type Lit = dimacs.Lit

// The constant literals.
const (
	True  = dimacs.True
	False = dimacs.False
)

// Bool returns the constant literal for holds.
func Bool(holds bool) Lit {
	if holds {
		return True
	}
	return False
}

// Options choose the encodings. The zero value picks each by size.
type Options struct {
	AMO  encode.AMO
	Card encode.Card
	PB   encode.PB
	Int  IntEncoding
	// MaxSize limits the variables, and the clauses; 0 means DefaultMaxSize.
	MaxSize int64
	// Off holds the passes that are switched off.
	Off pass.Off
	// Debug asks the grounder for comments that map names to variables.
	Debug bool
	// Enumerate asks the grounder to mark the literals that tell solutions apart.
	Enumerate bool
	// Symmetry asks the grounder to break symmetries, and makes the Builder keep what is asserted.
	Symmetry bool
	// Native is the greatest total weight of a cardinality or sum that is kept as a dimacs.Sum, not encoded.
	Native int64
}

// A Builder turns constraints into a dimacs.Formula. Its methods panic with a source.Abort past the
// size limit, on overflow, and when the context ends.
type Builder struct {
	// At is the place that an overflow is reported at.
	At *source.Span

	options Options
	out     *dimacs.Formula
	budget

	gates   gateTable
	pending []Lit // gates that have a variable, but not yet their clauses in this direction
	scratch []Lit
	roots   []Lit // what was asserted, under Options.Symmetry

	heaviest int64 // the greatest weight of a soft clause

	arithmetic
	groupOf []int32 // for each variable, 1 + the index in out.Groups of its first group
}

// New returns an empty Builder.
func New(ctx context.Context, options Options) *Builder {
	return &Builder{
		At: &source.Span{}, options: options, out: &dimacs.Formula{},
		budget: newBudget(ctx, options.MaxSize), arithmetic: newArithmetic(),
	}
}

// NewVars returns the first of n new variables, which have consecutive numbers.
func (b *Builder) NewVars(n int64) Lit {
	b.spend(&b.vars, n, "Boolean variables")
	first := Lit(b.out.Vars + 1)
	b.out.Vars += int(n)
	return first
}

func (b *Builder) newVars(n int) []Lit {
	first, lits := b.NewVars(int64(n)), make([]Lit, n)
	for i := range lits {
		lits[i] = first + Lit(i)
	}
	return lits
}

// Clause requires that one of lits is true. Without gates, it is written as given, less its constants.
func (b *Builder) Clause(lits ...Lit) {
	for _, l := range lits {
		if isGate(l) || b.options.Symmetry && l != False {
			b.Assert(b.Or(lits...))
			return
		}
	}
	before := b.out.Len()
	b.out.Add(lits...)
	b.spend(&b.clauses, int64(b.out.Len()-before), "clauses")
}

// Assert requires that l is true.
func (b *Builder) Assert(l Lit) {
	if b.options.Symmetry && l != True {
		b.roots = append(b.roots, l)
	}
	b.imply(True, l)
	b.flush()
}

// Soft adds a clause that costs weight, which is positive, when it is false.
func (b *Builder) Soft(weight int64, clause ...Lit) {
	b.out.Optimize = true
	if slices.ContainsFunc(clause, func(l Lit) bool { return b.known(l) == True }) {
		return
	}
	lits := make([]Lit, 0, len(clause))
	for _, l := range clause {
		if b.known(l) != False {
			lits = append(lits, b.exact(l))
		}
	}
	b.flush()
	b.spend(&b.clauses, 1, "clauses")
	if weight > b.heaviest {
		b.heaviest, b.out.Heaviest = weight, b.accounts[b.current].at
	}
	b.out.Soft = append(b.out.Soft, dimacs.Soft{Lits: lits, Weight: weight, After: b.out.Len()})
}

// Comment adds a comment line before the next clause.
func (b *Builder) Comment(text string) {
	b.spend(&b.comments, 1, "comments")
	b.out.Comments = append(b.out.Comments, dimacs.Comment{Text: text, After: b.out.Len(), AfterSoft: len(b.out.Soft)})
}

// Header adds a comment line before the problem line.
func (b *Builder) Header(text string) { b.out.Header = append(b.out.Header, text) }

// Show marks literals whose values tell solutions apart.
func (b *Builder) Show(lits ...Lit) {
	for _, l := range lits {
		if l = b.exact(l); !isConstant(l) {
			b.out.Shown = append(b.out.Shown, l)
		}
	}
	b.flush()
}

// Finish writes what was put off, and returns the formula. The Builder is then good only for Value.
func (b *Builder) Finish() *dimacs.Formula {
	for len(b.unequal) > 0 {
		b.finishDisequalities()
	}
	b.finishIntegers()
	b.gates, b.arithmetic = gateTable{}, arithmetic{}
	return b.out
}

// add writes a clause, giving each gate in it a variable.
func (b *Builder) add(clause ...Lit) {
	for _, l := range clause {
		if b.known(l) == True {
			return
		}
	}
	b.scratch = b.scratch[:0]
	for _, l := range clause {
		b.scratch = append(b.scratch, b.resolve(l))
	}
	b.out.Add(b.scratch...)
	b.spend(&b.clauses, 1, "clauses")
}

// A sink lets the encodings write clauses over gates.
type sink struct{ b *Builder }

func (s sink) NewVar() Lit       { return s.b.NewVars(1) }
func (s sink) Add(clause ...Lit) { s.b.add(clause...) }

// noteGroup records that at most one of lits, or exactly one, is true in every model.
func (b *Builder) noteGroup(lits []Lit, exact bool) {
	if len(lits) < 2 || slices.ContainsFunc(lits, isGate) {
		return
	}
	b.out.Groups = append(b.out.Groups, dimacs.Group{Lits: lits, Exact: exact})
	for _, l := range lits {
		if grow := l.Var() + 1 - len(b.groupOf); grow > 0 {
			b.groupOf = append(b.groupOf, make([]int32, grow)...)
		}
		if l > 0 && b.groupOf[l] == 0 {
			b.groupOf[l] = int32(len(b.out.Groups))
		}
	}
}

// commonGroup returns a group that holds all of lits, if they differ and there is one.
func (b *Builder) commonGroup(lits []Lit) *dimacs.Group {
	for i, l := range lits {
		if l < 0 || int(l) >= len(b.groupOf) || b.groupOf[l] == 0 || b.groupOf[l] != b.groupOf[lits[0]] || i > 0 && l <= lits[i-1] {
			return nil
		}
	}
	if len(lits) == 0 {
		return nil
	}
	return &b.out.Groups[b.groupOf[lits[0]]-1]
}
