// Package minizinc writes a concrete model as MiniZinc 2.6. Every expression that it writes has a value under
// every assignment, and comes with the condition under which ESRA's is defined, so nothing rests on how MiniZinc
// treats undefined terms. Names are numbers from 1, and a tuple is its columns.
package minizinc

import (
	"context"
	"fmt"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

const (
	// maxInline is the length past which an expression gets a name, since it may be written more than once.
	maxInline = 400
	// maxVisits is how often one item may translate the same tree. Only deeply nested sets come near.
	maxVisits = 20_000
	// mostUses is the same for an OpShared, which is large.
	mostUses = 200
)

type writer struct {
	ctx   context.Context
	model *model.Model
	in    *data.Instance
	facts *term.Facts
	// open is set if some constant has no value.
	open bool

	text strings.Builder

	globals   namespace
	stores    map[*model.Decl]*store
	inlined   map[*model.Decl]bool
	knownAxes map[term.Digest]*axis
	enums     map[*model.Enum]code

	// These belong to the item that is being written.
	at     source.Span
	locals namespace
	visits map[*model.Expr]int
	// sharings holds the translation of each use of an OpShared.
	sharings map[use]any
	// inSharedSet is set within an OpShared that is a set.
	inSharedSet bool
	// showing is set in the output item, where every variable is fixed.
	showing bool
}

// Format returns a concrete model as one MiniZinc file. A constant that in lacks stays an open parameter.
func Format(ctx context.Context, m *model.Model, in *data.Instance) (_ string, err error) {
	defer source.Catch(&err)
	w := &writer{
		ctx: ctx, model: m, in: in, facts: term.NewFacts(), globals: namespace{},
		stores: map[*model.Decl]*store{}, inlined: map[*model.Decl]bool{}, knownAxes: map[term.Digest]*axis{},
		enums: map[*model.Enum]code{},
	}
	w.declarations()
	for _, constraint := range m.Constraints {
		w.text.WriteString("\n")
		for _, note := range constraint.Notes {
			w.comment(note)
		}
		for _, conjunct := range model.Conjuncts(constraint.Expr) {
			w.begin(constraint.Span)
			w.require(w.constraint(conjunct, nil, true))
		}
	}
	w.text.WriteString("\n")
	w.goal()
	w.text.WriteString("\n")
	w.output()
	return preamble(w.text.String()) + w.text.String(), nil
}

func (w *writer) declarations() {
	// A name that MiniZinc takes as it is has the first claim to it.
	names := map[*model.Decl]string{}
	for _, unchanged := range []bool{true, false} {
		for _, d := range w.model.Decls {
			if (!d.Helper && identifier(d.Name) == d.Name) == unchanged {
				names[d] = w.globals.claim(d.Name, nil)
			}
			w.open = w.open || d.Role == model.Constant && d.Value == nil && w.in.Values[d] == nil
		}
	}
	for _, d := range w.model.Decls {
		w.begin(d.Span)
		w.declare(d, names[d])
	}
}

func (w *writer) goal() {
	objective := w.model.Objective
	if objective == nil {
		w.item("solve satisfy")
		return
	}
	w.begin(objective.Span)
	v, sense := w.value(objective, nil), "minimize"
	if w.model.Maximize {
		sense = "maximize"
	}
	w.require(v.defined)
	w.comment(w.model.ObjectiveNote)
	w.item("solve %s %s", sense, w.define("var int", "objective", v.row[0]).text)
}

func (w *writer) begin(at source.Span) {
	w.at, w.locals, w.visits = at, namespace{}, map[*model.Expr]int{}
	w.sharings = map[use]any{}
}

// A use is what an OpShared means, with the text of the locals in it.
type use struct {
	means  *model.Expr
	locals string
}

// remembered translates an OpShared once for each use.
func remembered[T any](w *writer, e *model.Expr, s *scope, translate func() T) T {
	key := use{means: e.Means}
	for _, local := range w.facts.Free(e.Means) {
		key.locals += commas(s.find(local)).text + ";"
	}
	if w.sharings[key] == nil {
		if w.visits[e.Means] > mostUses {
			refuse(e.Span, "a large definition with so many different arguments")
		}
		w.sharings[key] = translate()
	}
	return w.sharings[key].(T)
}

// step stops a translation that is cancelled, or that would take exponential time.
func (w *writer) step(e *model.Expr) {
	if err := w.ctx.Err(); err != nil {
		panic(source.Abort{Err: err})
	}
	if w.visits[e]++; w.visits[e] > maxVisits && len(e.Gens) > 0 {
		refuse(w.at, "sets that are nested so deeply")
	}
}

func refuse(at source.Span, what string) {
	panic(source.Abort{Err: source.Errorf(at, "cannot write %s in MiniZinc", what)})
}

func (w *writer) item(format string, args ...any) { fmt.Fprintf(&w.text, format+";\n", args...) }

func (w *writer) comment(text string) {
	if text = strings.Join(strings.Fields(text), " "); text != "" {
		w.text.WriteString("% " + source.Printable(text) + "\n")
	}
}

func (w *writer) require(c code) {
	if !c.is(yes) {
		w.item("constraint %s", c.text)
	}
}

// define gives c a name like stem: that of a function, if c mentions loop variables.
func (w *writer) define(kind, stem string, c code) code {
	name := w.globals.claim(stem, w.locals)
	if len(c.free) == 0 {
		w.item("%s: %s = %s", kind, name, c.text)
	} else {
		w.item("function %s: %s(int: %s) = %s", kind, name, strings.Join(c.free, ", int: "), c.text)
		name += "(" + strings.Join(c.free, ", ") + ")"
	}
	c.text, c.level = name, atomic
	return c
}

// shared returns c, or a name for it if it is long. That keeps the file linear in the model.
func (w *writer) shared(kind string, c code) code {
	if len(c.text) <= maxInline || w.showing {
		return c
	}
	if c.varies {
		kind = "var " + kind
	}
	return w.define(kind, "part", c)
}
