package explain

import (
	"errors"
	"flag"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/esra-lang/esra/pkg/internal/backend/explain/counting"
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
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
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
	return choices.BuildWhole(choices.Best(in), nil, nil)
}

func (r bestRules) Implications(m *model.Model) ([]rewrite.Implication, error) {
	return rewrite.Implications(m, r.set)
}

func defaultRules(t *testing.T) *rules.Set {
	set, err := rules.Load("default", nil)
	if err != nil {
		t.Fatal(err)
	}
	return set
}

func TestRandomESRAClashesAreMinimal(t *testing.T) {
	set, sizes := defaultRules(t), map[int]int{}
	// Most random models have a solution, or a constraint that fails alone.
	rapid.Check(t, func(r *rapid.T) {
		for range 4 {
			drawn := sample.Models(sample.Options{}).Draw(r, "model")
			// Brute force can try a wide domain only under the constraints that narrow it.
			if m := loadESRA(t, set, drawn.Text, rapid.Bool().Draw(r, "contradicted")); m != nil && len(drawn.Within) == 0 {
				sizes[len(compareWithBruteForce(r, m, nil).Clash)]++
			}
		}
	})
	if t.Logf("clashes by size: %v", sizes); !t.Failed() && (sizes[1] == 0 || sizes[2] == 0) {
		t.Error("too few clashes are compared")
	}
}

func TestRandomCountingClashesAreMinimal(t *testing.T) {
	set, reasons := defaultRules(t), 0
	var log pass.Log
	rapid.Check(t, func(r *rapid.T) {
		for range 2 {
			text := crowdedModel(r)
			m := loadESRA(t, set, text, false)
			if m == nil {
				r.Fatalf("this is refused:\n%s", text)
			}
			r.Log(text)
			off := rapid.SampledFrom([]pass.Off{nil, nil, nil, {counting.Pass.Name}, {modelRotation.Name}}).Draw(r, "off")
			verdict := compareWithBruteForce(r, m, off)
			for _, p := range Passes {
				if off.Has(p) && verdict.Log.Fired(p) {
					r.Fatalf("%s ran, though it is off", p.Name)
				}
			}
			log.Merge(verdict.Log...)
			reasons += len(verdict.Reasons)
		}
	})
	t.Logf("%d reasons; %v", reasons, log)
	if !t.Failed() && (reasons == 0 || !log.Fired(counting.Pass) || !log.Fired(modelRotation)) {
		t.Error("a pass never fired")
	}
}

// crowdedModel draws a small model in which things compete for places, written in one of the usual ways.
func crowdedModel(r *rapid.T) string {
	// IS stands for "thing i is in place p".
	kind := rapid.SampledFrom([]struct {
		declaration, is string
		own             []string
	}{
		{"var I->P x;", "x[i] = p", []string{
			"injective(x)", "surjective(x)", "max-image-capacity(x, K)", "max-map-weight(x, w, K + 2)",
			"forall(a, b in I : a < b) x[a] <> x[b]", "forall(<i,p> in x : i < 3) p <> K",
		}},
		{"var P x[I];", "x[i] = p", []string{
			"alldifferent(x)", "forall(a, b in I : a <> b) not (x[a] = x[b])", "forall(i in I : i > K) x[i] <= 2",
			"forall(a, b in I : a < b) x[a] + w[a] <= x[b] \\/ x[a] >= x[b] + w[b]", "forall(i in 1..2) x[i] < x[i + 1]",
			"forall(a, b in I : a < b) x[a] mod 2 = x[b] mod 2 => x[a] / 2 <> x[b] / 2", "sum(i in I) x[i] OP 3 * K",
			"forall(a, b in I : a < b) x[a] + a <> x[b] + b", "sum(i in I) w[x[i]] OP 2 * K",
		}},
		{"var int x[I,P] in 0..1;", "x[i,p] = 1", []string{
			"forall(p in P, a, b in I : a < b) x[a,p] + x[b,p] <= 1", "forall(p in P) sum(i in I) 2 * x[i,p] OP K",
			"forall(i in I) x[i,1] * x[i,2] = 0",
		}},
		{"var {P} x[I];", "p in x[i]", []string{
			"forall(i in I) card(x[i]) OP K", "forall(a, b in I : a < b) x[a] inter x[b] = {}",
			"(union all(i in I) x[i]) = P", "card(x[1] union x[2]) OP K", "subset(x[1], x[2] diff x[3])",
		}},
	}).Draw(r, "kind")
	forms := append([]string{
		"forall(i in I) sum(p in P) (IS) OP K", "forall(p in P) sum(i in I) (IS) OP K", "forall(i in I) exists(p in P) IS",
		"forall(p in P) sum(i in I : IS) w[i] OP 2 * K", "forall(p in P) card({i | i in I : IS}) <= 1",
		"forall(i in I, p in P : i + p = K + 1) not (IS)", "sum(i in I) (exists(p in P : p > 1) IS) OP K",
	}, kind.own...)
	things := rapid.IntRange(3, 4).Draw(r, "things")
	text := fmt.Sprintf("range I 1..%d; range P 1..%d; int w[I] = %s;\n%s\nsolve {\n",
		things, rapid.IntRange(2, 6-things).Draw(r, "places"), "[2, 1, 3, 1"[:3*things-1]+"]", kind.declaration)
	for range rapid.IntRange(2, 4).Draw(r, "lines") {
		text += strings.NewReplacer("IS", kind.is, "K", fmt.Sprint(rapid.IntRange(1, 3).Draw(r, "limit")),
			"OP", rapid.SampledFrom([]string{"<=", "<=", "=", ">=", "<", ">"}).Draw(r, "relation"),
		).Replace(rapid.SampledFrom(forms).Draw(r, "form")) + ";\n"
	}
	return text + "};\n"
}

// compareWithBruteForce checks the verdict on m, and what counting and model rotation take its constraints to mean.
func compareWithBruteForce(r *rapid.T, m *esraSubject, off pass.Off) Verdict {
	subject := &recorder{Subject: m}
	verdict, err := Find(r.Context(), subject, gophersat, off)
	if verdict.Refusal != nil || err != nil && (strings.Contains(err.Error(), "overflow") || strings.Contains(err.Error(), "size limit")) {
		return Verdict{}
	}
	if err != nil {
		r.Fatal(err)
	}
	assignments := brute.Assignments(m.model, m.in, nil)
	holds := func(part *model.Model) bool {
		checker := eval.NewChecker(part, m.in)
		return slices.ContainsFunc(assignments, func(s data.Solution) bool { _, violation := checker.Check(s); return violation == nil })
	}
	if verdict.Satisfiable != holds(m.model) {
		r.Fatalf("satisfiable is %v", verdict.Satisfiable)
	}
	for _, d := range m.model.Variables() {
		d.Out, d.In = nil, nil
	}
	for i := 0; i < 4 && len(assignments) > 0; i++ {
		requireTrueSketches(r, m, assignments[rapid.IntRange(0, len(assignments)-1).Draw(r, "assignment")])
	}
	if !verdict.Satisfiable {
		requireMinimal(r, subject.clash, func(chosen []int) bool { return holds(m.plainly(chosen)) })
	}
	for _, reason := range verdict.Reasons {
		if reason.Needed <= reason.Available {
			r.Fatalf("%+v is no reason", reason)
		}
	}
	return verdict
}

// requireTrueSketches fixes every atom at its value in a solution. Counting must not refute the constraints that
// hold in it, as it would if one of their inequalities were false.
func requireTrueSketches(r *rapid.T, m *esraSubject, solution data.Solution) {
	w := &esraWitness{m, solution}
	if !w.withinDomains() {
		return
	}
	var satisfied []int
	for number := range m.Len() {
		_, violation := eval.NewChecker(m.plainly([]int{number}), m.in).Check(solution)
		if holds, ok := w.holds(number); ok && holds != (violation == nil) {
			r.Fatalf("constraint %d holds is %v, but the checker says %v", number, holds, violation)
		} else if holds {
			satisfied = append(satisfied, number)
		}
	}
	constraints, fixed := m.reader.sketchAll(satisfied), &counting.Facts{}
	for _, atom := range slices.Sorted(maps.Keys(m.reader.cellOfAtom)) {
		for _, sign := range []int64{1, -1} {
			fixed.Rows = append(fixed.Rows, counting.Row{Terms: []counting.Term{{Atom: atom, Factor: sign}}, Least: sign * w.value(atom)})
		}
	}
	if proof, _ := m.reader.space.Refute(r.Context(), append(constraints, counting.Constraint{Number: -1, Facts: fixed})); proof != nil {
		r.Fatalf("counting refutes %v, which hold", proof.Core)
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
