package explain

import (
	"errors"
	"flag"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/brute"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/check"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/eval"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rewrite"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
	"github.com/esra-lang/esra/pkg/internal/middle/lower"
	"github.com/esra-lang/esra/pkg/internal/testonly/sample"
)

func TestMain(m *testing.M) {
	// The command line is parsed later, and overrides these.
	if err := errors.Join(flag.Set("rapid.seed", "1"), flag.Set("rapid.checks", "50"), flag.Set("rapid.nofailfile", "true")); err != nil {
		panic(err)
	}
	m.Run()
}

// loadESRA returns nil for a model that is refused. If contradicted, the model also denies that all its
// constraints hold, which makes for clashes of many members.
func loadESRA(t *testing.T, set *rules.Set, text string, contradicted bool) *esraSubject {
	tree, err := syntax.Parse(&source.File{Name: "m.esra", Text: text})
	if err != nil {
		t.Fatal(err)
	}
	var list source.List
	m := check.Model(tree, nil, set, &list)
	if list.Errors() > 0 {
		return nil
	}
	in := eval.Bind(t.Context(), m, nil, &list)
	if in == nil || eval.Vet(t.Context(), m, in) != nil {
		return nil
	}
	if contradicted {
		var all []*model.Expr
		for _, c := range m.Constraints {
			all = append(all, c.Expr)
		}
		m.Constraints = append(m.Constraints, model.Constraint{Expr: term.Test(model.OpNot, source.Span{}, term.And(source.Span{}, all...))})
	}
	return ESRA(m, in, bestRules{set}, lower.Options{MaxSize: 50_000, Symmetry: true}).(*esraSubject)
}

type bestRules struct{ set *rules.Set }

func (r bestRules) Concrete(m *model.Model, in *data.Instance) (*model.Model, error) {
	choices, err := rewrite.New(m, r.set)
	if err != nil {
		return nil, err
	}
	return choices.Build(choices.Best(in))
}

func (r bestRules) Implications(m *model.Model) ([]rewrite.Implication, error) {
	return rewrite.Implications(m, r.set)
}

func TestRandomESRAClashesAreMinimal(t *testing.T) {
	set, err := rules.Load("default", nil)
	if err != nil {
		t.Fatal(err)
	}
	sizes := map[int]int{}
	compare := func(r *rapid.T) {
		drawn := sample.Models(sample.Options{}).Draw(r, "model")
		m := loadESRA(t, set, drawn.Text, rapid.Bool().Draw(r, "contradicted"))
		// Brute force can try a wide domain only under the constraints that narrow it.
		if m == nil || len(drawn.Within) > 0 {
			return
		}
		subject := &recorder{Subject: m}
		verdict, err := Find(t.Context(), subject, gophersat, nil)
		if verdict.Refusal != nil || err != nil && (strings.Contains(err.Error(), "overflow") || strings.Contains(err.Error(), "size limit")) {
			return
		}
		if err != nil {
			r.Fatal(err)
		}
		assignments := brute.Assignments(m.model, m.in, nil)
		holds := func(part *model.Model) bool {
			checker := eval.NewChecker(part, m.in)
			return slices.ContainsFunc(assignments, func(s data.Solution) bool { _, violation := checker.Check(s); return violation == nil })
		}
		if want := holds(m.model); verdict.Satisfiable != want {
			r.Fatalf("satisfiable is %v", verdict.Satisfiable)
		} else if want {
			return
		}
		for _, d := range m.model.Variables() {
			d.Out, d.In = nil, nil
		}
		sizes[len(subject.clash)]++
		requireMinimal(r, subject.clash, func(chosen []int) bool { return holds(m.plainly(chosen)) })
	}
	// Most random models have a solution, or a constraint that fails alone.
	rapid.Check(t, func(r *rapid.T) {
		for range 4 {
			compare(r)
		}
	})
	if t.Logf("clashes by size: %v", sizes); !t.Failed() && (sizes[1] == 0 || sizes[2] == 0) {
		t.Error("too few clashes are compared")
	}
}

// plainly writes each chosen ground constraint on its own, with its loop values put in as filters.
func (m *esraSubject) plainly(chosen []int) *model.Model {
	var instance func(p *part, number int) *model.Expr
	instance = func(p *part, number int) *model.Expr {
		for _, child := range p.parts {
			if number < child.end && p.expr.Op == model.OpForall {
				return term.Over(model.OpForall, p.expr.Gens, p.expr.Filter, instance(child, number))
			} else if number < child.end {
				return instance(child, number)
			}
		}
		if p.bindings == nil {
			return p.expr
		}
		key := p.tuple(p.expr)
		value := &model.Decl{Role: model.Constant, Type: key.Type, Shape: model.Member}
		m.in.Values[value] = slices.Clone(p.bindings.At(int64(number - p.first)))
		return term.Test(model.OpImplies, key.Span, term.Test(model.OpEq, key.Span, key, model.Ref(value, key.Span)), p.expr)
	}
	plain := &model.Model{Decls: m.model.Decls}
	for _, st := range m.statements {
		for _, number := range st.among(chosen) {
			plain.Constraints = append(plain.Constraints, model.Constraint{Expr: instance(st.part, number)})
		}
	}
	return plain
}
