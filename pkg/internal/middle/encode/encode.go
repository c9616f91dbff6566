// Package encode turns at-most-one constraints, cardinalities and weighted sums into clauses.
//
// Every function writes clauses that say guard → constraint and no more: where the guard is false or
// the constraint holds, the new variables can be set to satisfy them. Literals may repeat, be each
// other's negations, or be constant.
package encode

import (
	"fmt"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// A Lit is a literal of the formula.
type Lit = dimacs.Lit

// A Sink receives an encoding. Add drops False, skips a clause with True, and does not keep the slice.
type Sink interface {
	NewVar() Lit
	Add(clause ...Lit)
}

// An encoder writes one constraint. Its buffer keeps short clauses off the heap.
type encoder struct {
	Sink
	guard  Lit
	buffer [4]Lit
}

// add writes a clause of up to four literals.
func (e *encoder) add(clause ...Lit) { e.Add(e.buffer[:copy(e.buffer[:], clause)]...) }

// require writes a clause of up to three literals that holds under the guard.
func (e *encoder) require(clause ...Lit) {
	e.buffer[0] = -e.guard
	e.Add(e.buffer[:1+copy(e.buffer[1:], clause)]...)
}

// requireAny writes a clause of any length that holds under the guard.
func (e *encoder) requireAny(lits []Lit) { e.Add(append([]Lit{-e.guard}, lits...)...) }

func (e *encoder) newVars(n int) []Lit {
	lits := make([]Lit, n)
	for i := range lits {
		lits[i] = e.NewVar()
	}
	return lits
}

func isConstant(l Lit) bool { return l == dimacs.True || l == dimacs.False }

// varying returns lits without its constants, and how many of those are true.
func varying(lits []Lit) (rest []Lit, trues int) {
	if !slices.ContainsFunc(lits, isConstant) {
		return lits, 0
	}
	for _, l := range lits {
		if l == dimacs.True {
			trues++
		} else if l != dimacs.False {
			rest = append(rest, l)
		}
	}
	return rest, trues
}

func negations(lits []Lit) []Lit {
	negated := make([]Lit, len(lits))
	for i, l := range lits {
		negated[i] = -l
	}
	return negated
}

// parse returns the index of name in names, which lists the encodings of what.
func parse[T ~int](what, name string, names []string) (T, error) {
	if i := slices.Index(names, name); i >= 0 {
		return T(i), nil
	}
	last := len(names) - 1
	return 0, fmt.Errorf("the encoding of %s is %s or %s, not %q", what, strings.Join(names[:last], ", "), names[last], name)
}
