package explain

import (
	"context"
	"fmt"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/eval"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/ground"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/formula"
)

// A Rewriter returns a concrete model for a checked one.
type Rewriter func(*model.Model, *data.Instance) (*model.Model, error)

type esraSubject struct {
	model      *model.Model
	in         *data.Instance
	rewrite    Rewriter
	encodings  formula.Options
	statements []statement
	count      int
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
func ESRA(m *model.Model, in *data.Instance, rewrite Rewriter, encodings formula.Options) Subject {
	subject := &esraSubject{model: m, in: in, rewrite: rewrite, encodings: encodings}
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
	subject.count = s.count
	return subject
}

func (m *esraSubject) Len() int { return m.count }

func (m *esraSubject) Compile(ctx context.Context, chosen []int) (*Trial, error) {
	sub := declaring(m.model, m.in, len(m.model.Decls))
	for _, st := range m.statements {
		sub.post(st, chosen)
	}
	return m.compile(ctx, sub)
}

func (m *esraSubject) compile(ctx context.Context, sub *submodel) (*Trial, error) {
	concrete, err := m.rewrite(sub.model, sub.in)
	if err != nil {
		return nil, err
	}
	problem, err := ground.Model(ctx, concrete, sub.in, m.encodings)
	if err != nil {
		return nil, err
	}
	return &Trial{problem.Formula, func(_ context.Context, a dimacs.Assignment) error {
		values, err := eval.NewReader(concrete, sub.in).Read(problem.Decode(a))
		if err == nil {
			_, err = eval.NewChecker(sub.model, sub.in).Check(values)
		}
		return err
	}}, nil
}

func (m *esraSubject) Describe(chosen []int) (all []Constraint, _ error) {
	for _, st := range m.statements {
		st.leaves(chosen, func(leaf *part, binding data.Row) {
			c := Constraint{Span: leaf.expr.Span}
			for _, local := range leaf.locals {
				value := binding[:local.Type.Width()]
				binding = binding[len(value):]
				c.Bindings = append(c.Bindings, Binding{local.Name, data.Inline(value, local.Type, m.in), data.JSON(value, local, m.in)})
			}
			switch {
			case st.objective:
				c.Meaning = "the objective must be defined"
			case st.of != nil:
				c.Span, c.Meaning = st.span, st.multiplicity(c.Bindings)
			}
			all = append(all, c)
		})
	}
	return all, nil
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
		all = append(all, Constraint{Span: d.Span, Meaning: meaning})
	}
	return all, nil
}
