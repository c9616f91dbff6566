// Package derive makes propagators and store tests from checkers, and judges propagators by their syntax.
//
// A generated propagator reasons on bounds through sums, products, quotients, b2i, min, max and array
// elements, and on domains for ==, != and memberof on a variable. It enforces a disjunct once the others are
// false. It never removes a solution, is monotonic, and fails on a fixed non-solution.
//
// A comparison with a mod, or one that cannot be bounded (such as a loop over a range whose end is a variable),
// is propagated by trying each value of each variable that has at most 4096. One that cannot be bounded is
// decided only when its variables are fixed, and the propagator's Notes say so.
package derive

import (
	"fmt"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

type (
	expr  = tree.Expr
	instr = tree.Instr
)

// A deriver holds what is known of the expressions of one checker.
type deriver struct {
	varies map[*expr]bool
	// indexes maps a loop's index to the array within whose range it stays.
	indexes map[*tree.Symbol]*tree.Symbol
	notes   []string
	// trying is set while a test is made for one value of a variable, which adds nothing to the notes.
	trying bool
	// total is set to prepare a formula as though every term were defined.
	total bool
}

func newDeriver() *deriver {
	return &deriver{varies: map[*expr]bool{}, indexes: map[*tree.Symbol]*tree.Symbol{}}
}

// Propagator makes a propagator from the first checker of a normal definition.
func Propagator(def *tree.Def) (*tree.Propagator, error) {
	if len(def.Checkers) == 0 {
		return nil, fmt.Errorf("%s has no checker to make a propagator from", def.Name)
	}
	d := newDeriver()
	checker := def.Checkers[0]
	body := ownIndices(d.enforce(d.prepare(checker.Holds)), map[*tree.Symbol]*expr{})
	name := "generated"
	for n := 2; slices.ContainsFunc(def.Propagators, func(p *tree.Propagator) bool { return p.Name == name }); n++ {
		name = fmt.Sprint("generated", n)
	}
	notes := append([]string{generatedNote}, d.notes...)
	return &tree.Propagator{Name: name, Span: checker.Span, Body: body, Notes: notes}, nil
}

const generatedNote = "generated from the checker"

// Entailed gives a test that is true only if the normal checker expression e holds in every assignment of
// the store. It stays true as the store shrinks, and is exact when all is fixed. As in any checker, min(X)
// and max(X) in e mean val(X): put in arguments that read the store afterwards.
func Entailed(e *tree.Expr) *tree.Expr {
	d := newDeriver()
	return tree.Substitute(d.entailed(d.prepare(e)), nil)
}

// Satisfiable is the dual of Entailed: its test is false only if e holds in no assignment of the store.
func Satisfiable(e *tree.Expr) *tree.Expr {
	d := newDeriver()
	return tree.Substitute(d.satisfiable(d.prepare(e)), nil)
}

// constant reports whether e is the same in every store.
func (d *deriver) constant(e *expr) bool {
	varies, known := d.varies[e]
	if !known {
		varies = e.Type.Kind == tree.Var || e.Op != tree.OpRng && !d.allConstant(e.Args)
		d.varies[e] = varies
	}
	return !varies
}

func (d *deriver) allConstant(es []*expr) bool {
	return !slices.ContainsFunc(es, func(e *expr) bool { return !d.constant(e) })
}
