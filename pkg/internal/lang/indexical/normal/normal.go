// Package normal brings definitions to the normal form that package tree describes, and makes their reified
// and bounds versions.
//
// Local definitions and arguments are shorthands: each use is replaced by what it stands for. A post runs the
// propagator that it names, or else the one marked Default, or else the first, or else one derived from the
// checker. check, entailed and satisfiable use the first checker. Passing a plain variable for one marked Bool
// also requires it to be 0 or 1. A name that would hide another gets a number. A definition may expand to
// 200,000 terms, through calls nested 1,000 deep.
package normal

import (
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// Def returns the normal form of d, which is its own normal form. A meta-constraint is returned as it is.
func Def(d *tree.Def) (normal *tree.Def, err error) {
	if d.IsMeta() {
		return d, nil
	}
	defer source.Catch(&err)
	x := newExpander(d)
	out := *d
	out.Checkers, out.Propagators = nil, nil
	for _, c := range d.Checkers {
		checker := *c
		checker.Holds = x.checkerOf(c)
		checker.Holds = newNamer(d.Params).expr(checker.Holds)
		out.Checkers = append(out.Checkers, &checker)
	}
	for _, p := range d.Propagators {
		propagator := *p
		body := x.body(p.Body, &scope{frame: &frame{propagator: p}})
		propagator.Body = newNamer(d.Params).body(simplifyBody(body))
		out.Propagators = append(out.Propagators, &propagator)
	}
	return &out, nil
}

// DomToBounds returns d with min(X) .. max(X) for every dom(X) in its propagators. It keeps normal form.
func DomToBounds(d *tree.Def) *tree.Def {
	bounds := func(e *tree.Expr) *tree.Expr {
		if e.Op != tree.OpDom {
			return e
		}
		return tree.New(tree.OpRange, tree.New(tree.OpMin, e.Args[0]), tree.New(tree.OpMax, e.Args[0]))
	}
	out := *d
	out.Propagators = nil
	for _, p := range d.Propagators {
		propagator := *p
		propagator.Body = tree.MapExprs(p.Body, func(e *tree.Expr) *tree.Expr { return tree.Rewrite(e, bounds) })
		out.Propagators = append(out.Propagators, &propagator)
	}
	return &out
}
