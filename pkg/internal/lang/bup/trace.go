package bup

import (
	"fmt"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/check"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/syntax"
)

// A Step is a place that a run has reached, with the values in scope there.
type Step struct {
	Span     source.Span
	Bindings []Binding
	// Callee is the predicate that is called there, if one is.
	Callee string
	// Skipped counts the calls that are left out between the step before and this one.
	Skipped int
}

// A Binding is the value of a loop variable or of a single parameter.
type Binding struct{ Name, Value string }

// A long chain of calls is shown by this many at each end.
const callsShown = 4

// steps returns a site and the calls that lead to it, innermost first.
func (f *frame) steps(at check.Site) []Step {
	steps, skipped := []Step{{Span: at.Span, Bindings: f.bindings(at.Scope)}}, 0
	for callee := f; callee.caller != nil; callee = callee.caller {
		if callee.depth > callsShown && callee.depth <= f.depth-callsShown {
			skipped++
			continue
		}
		call := callee.call
		steps, skipped = append(steps, Step{call.Span, callee.caller.bindings(call.Scope), call.Callee.Name.Text, skipped}), 0
	}
	return steps
}

// trace adds to d the values in scope at a site, and the chains of calls and includes that lead there.
func (f *frame) trace(at check.Site, d *source.Diagnostic) *source.Diagnostic {
	for i, step := range f.steps(at) {
		var words, values []string
		if step.Skipped > 0 {
			d.Notef("… and %d more calls …", step.Skipped)
		}
		if i > 0 {
			words = append(words, fmt.Sprintf("in %s, called at %s", step.Callee, step.Span.Place()))
		}
		for _, b := range step.Bindings {
			values = append(values, b.Name+" = "+b.Value)
		}
		if values != nil {
			words = append(words, "with "+strings.Join(values, ", "))
		}
		if words != nil {
			d.Notef("%s", strings.Join(words, " "))
		}
	}
	return f.run.program.NoteIncludes(d)
}

// bindings lists the loop variables and the single parameters in a scope, outermost first.
func (f *frame) bindings(scope *check.Symbol) (all []Binding) {
	for symbol := scope; symbol != nil; symbol = symbol.Outer {
		if symbol.Type.Numeric() {
			all = append(all, Binding{symbol.Name.Text, string(f.run.spell(symbol.Type)(nil, f.scalars[symbol.Slot]))})
		} else if symbol.Over != nil {
			all = append(all, Binding{symbol.Name.Text, fmt.Sprintf("%s[%d]", syntax.Brief(symbol.Over.Span), f.scalars[symbol.Position])})
		}
	}
	slices.Reverse(all)
	return all
}
