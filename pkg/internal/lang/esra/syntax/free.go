package syntax

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// Free yields, in the order written, every OpCall and every OpRef that no generator in e binds. It leaves
// out what follows a dot, which may be a field.
func (e *Expr) Free(yield func(*Expr) bool) { e.free(map[string]int{}, yield) }

// Free is Expr.Free for all the expressions of a declaration.
func (d *Decl) Free(yield func(*Expr) bool) {
	parts := slices.Concat([]*Expr{d.Base, d.Domain, d.Out, d.In, d.Codomain}, d.Index, []*Expr{d.Value})
	for _, field := range d.Fields {
		parts = append(parts, field.Domain)
	}
	bound := map[string]int{}
	for _, parameter := range d.Parameters {
		bound[parameter.Text]++
	}
	for _, part := range parts {
		if !part.free(bound, yield) {
			return
		}
	}
}

func (e *Expr) free(bound map[string]int, yield func(*Expr) bool) bool {
	switch {
	case e == nil:
		return true
	case e.Op == OpDot:
		return e.Args[0].free(bound, yield)
	case (e.Op == model.OpCall || e.Op == model.OpRef && bound[e.Text] == 0) && !yield(e):
		return false
	}
	all := func(list ...*Expr) bool {
		return !slices.ContainsFunc(list, func(part *Expr) bool { return !part.free(bound, yield) })
	}
	var locals []*Expr
	for _, g := range e.Gens {
		// Only the checker knows which sides of a comparison are new.
		if !all(g.Set) || g.Compare != 0 && !all(g.Patterns...) {
			return false
		}
		if g.Compare == 0 {
			for _, local := range Leaves(g.Patterns...) {
				locals = append(locals, local)
				bound[local.Text]++
			}
		}
	}
	more := all(e.Filter) && all(e.Args...)
	for _, local := range locals {
		bound[local.Text]--
	}
	return more
}

// Leaves returns the patterns with every tuple among them replaced by its components.
func Leaves(patterns ...*Expr) []*Expr {
	var leaves []*Expr
	for _, pattern := range patterns {
		if pattern.Op == model.OpTuple {
			leaves = append(leaves, Leaves(pattern.Args...)...)
		} else {
			leaves = append(leaves, pattern)
		}
	}
	return leaves
}

func (e *Expr) children(yield func(*Expr) bool) {
	parts := slices.Clip(e.Args)
	for _, g := range e.Gens {
		parts = append(append(parts, g.Set), g.Patterns...)
	}
	if e.Filter != nil {
		parts = append(parts, e.Filter)
	}
	slices.Values(parts)(yield)
}
