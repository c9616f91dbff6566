package explain

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/backend/explain/counting"
	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/compile"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/eval"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rewrite"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/lower"
)

// Rules apply a set of rewrite rules to a checked model.
type Rules interface {
	Concrete(*model.Model, *data.Instance) (*model.Model, error)
	Implications(*model.Model) ([]rewrite.Implication, error)
}

type esraSubject struct {
	model      *model.Model
	in         *data.Instance
	rules      Rules
	encodings  lower.Options
	statements []statement
	count      int
	leaves     []*part

	// The rest serves counting and model rotation. The bare model has the variables and no constraint.
	reader   *esraReader
	bare     *submodel
	domains  *eval.Checker
	assigned *esraWitness
}

// A statement is a constraint, a multiplicity, or the demand that the objective is defined.
type statement struct {
	*part
	span source.Span
	// of is the variable whose multiplicity it is: Out, or In if inward.
	of        *model.Decl
	inward    bool
	objective bool
}

// ESRA returns the Subject for a checked model that eval.Vet has passed.
func ESRA(m *model.Model, in *data.Instance, rules Rules, encodings lower.Options) Subject {
	subject := &esraSubject{model: m, in: in, rules: rules, encodings: encodings}
	s := &splitter{in: in, facts: term.NewFacts()}
	for _, d := range m.Decls {
		s.facts.Trust(d.Domain, d.Codomain)
		s.facts.Trust(d.Index...)
	}
	met := map[*model.Decl]bool{}
	for _, c := range m.Constraints {
		subject.statements = append(subject.statements, statement{
			part: s.split(c.Expr, scope{}, c.Of == nil), span: c.Span,
			of: c.Of, inward: c.Of != nil && (c.Of.Out == nil || met[c.Of]),
		})
		met[c.Of] = true
	}
	if goal := m.Objective; goal != nil && !s.facts.Total(goal) {
		defined := s.split(s.facts.Defined(goal, goal), scope{}, false)
		subject.statements = append(subject.statements, statement{part: defined, span: goal.Span, objective: true})
	}
	subject.count, subject.leaves = s.count, s.leaves
	return subject
}

func (m *esraSubject) Len() int { return m.count }

func (m *esraSubject) lines() (all lines) {
	for _, st := range m.statements {
		for _, leaf := range m.leaves[m.leafOf(st.first):m.leafOf(st.end)] {
			all.lineOf = append(all.lineOf, slices.Repeat([]int{len(all.places)}, leaf.size())...)
			if isScaled(leaf.expr) {
				all.scaled = append(all.scaled, len(all.places))
			}
			all.places = append(all.places, st.place(leaf))
		}
	}
	return all
}

// isScaled reports whether a constraint is a comparison of decimals, or has one among its parts.
func isScaled(e *model.Expr) bool {
	for child := range e.Children {
		if child.Type.Kind == model.Bool && isScaled(child) {
			return true
		}
	}
	return e.IsScaled()
}

func (st statement) place(leaf *part) source.Span {
	if st.of != nil {
		return st.span
	}
	return leaf.expr.Span
}

// leafOf returns the place in m.leaves of the first leaf that ends after a number.
func (m *esraSubject) leafOf(number int) int {
	at, _ := slices.BinarySearchFunc(m.leaves, number+1, func(leaf *part, end int) int { return leaf.end - end })
	return at
}

// bind gives the locals around a ground constraint their values, and returns its leaf.
func (m *esraSubject) bind(evaluator *eval.Evaluator, number int) *part {
	leaf := m.leaves[m.leafOf(number)]
	if leaf.bindings != nil {
		evaluator.Bind(leaf.locals, leaf.bindings.At(int64(number-leaf.first)))
	}
	return leaf
}

func (m *esraSubject) sketcher(ctx context.Context) *sketcher {
	m.reader, m.bare = newESRAReader(ctx, m), declaring(m.model, m.in, len(m.model.Decls))
	m.domains = eval.NewChecker(m.bare.model, m.bare.in)
	return m.reader.sketcher
}

func (m *esraSubject) source(kind counting.Kind, origin, count int) string {
	d := m.model.Variables()[origin]
	if kind == counting.Bound {
		return "the domain of " + d.Name
	}
	switch {
	case d.Shape == model.Member && len(d.Index) == 0:
		return d.Name + " takes one value"
	case d.Shape == model.Member:
		return fmt.Sprintf("%s of %s, with one value each", plural(count, "entry", "entries"), d.Name)
	}
	members, images := plural(count, "member", "members"), "one image"
	if d.Shape == model.Partial || d.Domain.Varies {
		images = "at most one image"
	}
	if len(d.Index) > 0 {
		return fmt.Sprintf("%s, with %s each under an entry of %s", members, images, d.Name)
	}
	return fmt.Sprintf("%s of %s, with %s each under %s", members, model.FormatExpr(d.Domain), images, d.Name)
}

func (m *esraSubject) Compile(ctx context.Context, chosen []int) (*Trial, error) {
	return m.compile(ctx, m.only(chosen))
}

func (m *esraSubject) only(chosen []int) *submodel {
	sub := declaring(m.model, m.in, len(m.model.Decls))
	for _, st := range m.statements {
		sub.post(st, chosen)
	}
	return sub
}

func (m *esraSubject) compile(ctx context.Context, sub *submodel) (*Trial, error) {
	concrete, err := m.rules.Concrete(sub.model, sub.in)
	if err != nil {
		return nil, err
	}
	problem, err := compile.Model(ctx, concrete, sub.in, m.encodings)
	if err != nil {
		return nil, err
	}
	trial := &Trial{Formula: problem.Formula, Cuts: problem.Cuts}
	trial.Check = func(_ context.Context, a dimacs.Assignment) error {
		values, err := eval.NewReader(concrete, sub.in).Read(problem.Decode(a))
		if err == nil {
			_, err = eval.NewChecker(sub.model, sub.in).Check(values)
		}
		if err != nil {
			return err
		}
		solution := data.Solution{}
		for d, twin := range sub.twins {
			solution[d] = values[twin]
		}
		trial.witness = &esraWitness{m, solution}
		return nil
	}
	return trial, nil
}

func (m *esraSubject) Describe(chosen []int) (all []Constraint, _ error) {
	for _, st := range m.statements {
		st.leaves(chosen, func(leaf *part, binding data.Row) {
			c := Constraint{Span: st.place(leaf).Written()}
			for _, use := range st.place(leaf).Uses() {
				c.Calls = append(c.Calls, Call{Predicate: use.Name, Span: use.At.Written()})
			}
			for _, local := range leaf.locals {
				value := binding[:local.Type.Width()]
				binding = binding[len(value):]
				c.Bindings = append(c.Bindings, m.binding(local, value))
			}
			switch {
			case st.objective:
				c.Meaning = "the objective must be defined"
				c.General = c.Meaning
			case st.of != nil:
				c.Meaning, c.General = st.multiplicity(c.Bindings), st.multiplicity(nil)
			}
			all = append(all, c)
		})
	}
	return all, nil
}

func (m *esraSubject) binding(local *model.Decl, value data.Row) Binding {
	b := Binding{Name: local.Name, Text: data.Inline(value, local.Type, m.in), JSON: data.JSON(value, local, m.in)}
	if local.Type.Kind == model.Tuple {
		for i, column := range local.Type.Columns() {
			b.Columns = append(b.Columns, data.Inline(value[i:i+1], column, m.in))
		}
	}
	return b
}

// multiplicity puts one in words, and renames its bindings, whose locals the user never wrote.
func (st statement) multiplicity(bindings []Binding) string {
	name, sizes, side := st.of.Name, st.of.Out, "left"
	if st.inward {
		sizes, side = st.of.In, "right"
	}
	allowed, member := "in "+data.Abridge(sizes.Span.Text()), "each member"
	if sizes.Op == model.OpSet && len(sizes.Args) == 1 {
		allowed = data.Abridge(sizes.Args[0].Span.Text())
	}
	var index []string
	for i := range bindings {
		if i < len(st.of.Index) {
			bindings[i].Name, index = fmt.Sprint("index", i+1), append(index, bindings[i].Text)
		} else {
			bindings[i].Name, member = side, bindings[i].Text
		}
	}
	if index != nil {
		name += "[" + strings.Join(index, ", ") + "]"
	} else if len(st.of.Index) > 0 {
		name = "each entry of " + name
	}
	if st.of.Codomain == nil {
		return fmt.Sprintf("the size of %s must be %s", name, allowed)
	}
	return fmt.Sprintf("the number of partners of %s on the %s of %s must be %s", member, side, name, allowed)
}

// declarations is the Subject for a model that has no solution even without its constraints. Choosing a
// variable declares those before it too, since its domain may be one of them.
type declarations struct{ *esraSubject }

func (m declarations) Len() int { return len(m.model.Variables()) }

func (m declarations) lines() lines { return lines{lineOf: upTo(m.Len())} }

func (declarations) sketcher(context.Context) *sketcher { return nil }

func (declarations) totals([]int) []Reason { return nil }

func (m declarations) Compile(ctx context.Context, chosen []int) (*Trial, error) {
	variables := 0
	if len(chosen) > 0 {
		variables = chosen[len(chosen)-1] + 1
	}
	return m.compile(ctx, declaring(m.model, m.in, variables))
}

func (m declarations) Describe(chosen []int) (all []Constraint, _ error) {
	variables := m.model.Variables()
	for _, number := range chosen {
		d := variables[number]
		domain := d.Domain
		if d.Codomain != nil {
			domain = d.Codomain
		}
		meaning := fmt.Sprintf("%s needs a value from %s", d.Name, data.Abridge(domain.Span.Text()))
		if len(chosen) == 1 {
			meaning += ", which is empty"
		}
		if d.Sizes != nil {
			meaning = fmt.Sprintf("%s needs a size in %s, and entries from %s", d.Name, data.Abridge(d.Sizes.Span.Text()), data.Abridge(d.Members().Span.Text()))
		}
		all = append(all, Constraint{Span: d.Span, Meaning: meaning})
	}
	return all, nil
}
