package rewrite

import (
	"fmt"
	"io"
	"math/big"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/check"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
)

func injections(n int) string {
	var decls, constraints strings.Builder
	for i := range n {
		fmt.Fprintf(&decls, "var R->R F%d;", i)
		fmt.Fprintf(&constraints, "injective(F%d);", i)
	}
	return "range R 1..3;" + decls.String() + "solve {" + constraints.String() + "};"
}

func TestModelsAreNumbered(t *testing.T) {
	set := loadRules(t, "classic")
	c, seen := choicesFor(t, injections(2), set), map[string]bool{}
	for k := range c.Count().Int64() {
		pick := c.Nth(big.NewInt(k + 1))
		seen[fmt.Sprint(c.Describe(pick))] = true
		if got := c.Number(pick).Int64(); got != k+1 {
			t.Errorf("model %d has the number %d", k+1, got)
		}
	}
	if len(seen) != 25 {
		t.Errorf("%d different models, want 25", len(seen))
	}
	if err := c.Use("F0", "matrix"); err != nil || c.Count().Int64() != 5 {
		t.Errorf("with a matrix: %v models, error %v", c.Count(), err)
	}
	if c.Use("F1", "tree") == nil || c.Use("G", "array") == nil {
		t.Error("an unknown name was accepted")
	}
	c = choicesFor(t, injections(40), set)
	if want := new(big.Int).Exp(big.NewInt(5), big.NewInt(40), nil); c.Count().Cmp(want) != 0 || c.Number(c.Nth(want)).Cmp(want) != 0 {
		t.Errorf("%v models, want %v", c.Count(), want)
	}
}

func TestWhatAPatternConsumesIsNoChoice(t *testing.T) {
	c := choicesFor(t, "dom A = 1..3 var N : A -> A solve forall(a & b : A)(N*(a) = b)", loadRules(t, "default"))
	if got := c.Describe(c.Best(nil)); len(got) != 2 || got[0].Choice != "array" || got[1].Choice != "ascending" {
		t.Errorf("got %v", got)
	}
}

func TestConcreteText(t *testing.T) {
	for _, test := range []struct {
		rules, text string
		number      int64
		want        map[string]int
	}{
		{"classic", "range R 1..3; var R->R F; solve forall(<i,j> in F) F[j] = i;", 1, map[string]int{"F_array[F_array[i]] = i": 1}},
		{"classic", "range R 1..3; int F_array = 1; var R->R F; solve F[1] = F_array;", 1, map[string]int{"F_array_2[1] = F_array": 1}},
		{"classic", "range R 1..3; var R->R F; solve {injective(F); injective(F)};", 9, map[string]int{"var ": 2, "F_dual_2": 0}},
		{"classic", "range R 1..3; var R->R F; solve F[1] = 2;", 2, map[string]int{"F_matrix[1,": 1, "{<": 0}},
		{"classic", "dom A = 1..3 var R : A # A solve R*(1, 2) /\\ not R*(2, 1)", 1, map[string]int{"var ": 2}},
		{"default", "dom A = 1..3 var N : A -> A solve forall(a & b : A)(N*(a) = b)", 0, map[string]int{"N_path": 0, "alldifferent": 1}},
		{"default", "dom A = 1..3 var F : A -> nat solve true", 0, map[string]int{"F_array": 1}},
	} {
		c := choicesFor(t, test.text, loadRules(t, test.rules))
		pick := c.Best(nil)
		if test.number > 0 {
			pick = c.Nth(big.NewInt(test.number))
		}
		concrete, err := c.Build(pick)
		if err != nil {
			t.Fatal(err)
		}
		for part, count := range test.want {
			if text := model.Format(concrete); strings.Count(text, part) != count {
				t.Errorf("%s\nwant %d of %q in:\n%s", test.text, count, part, text)
			}
		}
	}
}

func TestFaultyRulesAreBlamed(t *testing.T) {
	for _, test := range []struct{ rules, want string }{
		{"{name: ping, constraint: ping(F), means: pong(F) & pong(F)}, {name: pong, constraint: pong(F), means: ping(F)}", "own results: ping, pong"},
		{"{name: ping, constraint: ping(F), means: 'true', choices: [{name: a, becomes: not ping(F) & ping(F)}]}", "own results: ping"},
		{"{name: ping, constraint: ping(F), means: 'true', choices: [{name: a, becomes: F + 1 = 2}]}", "in rule ping, applied at m.esra:1:"},
		{"{name: ping, constraint: ping(F), where: {F: int}, means: 'true'}", "F must be int"},
		{"{name: ping, constraint: ping(F), means: 'true'}, {name: mapping, choices: [{name: me, cost: 0, value: F}]}", "the variable itself"},
		{"{name: ping, constraint: ping(F), means: 'true'}, {name: mapping, choices: [{name: me, cost: 0, declare: var V->W F_me, value: F_me}]}", "own results: mapping"},
		{"{name: ping, constraint: ping(F), means: 'true'}, {name: mapping, when: variable(V)}", "no representation for F"},
	} {
		set, err := rules.Load("r.yaml", func(string) (io.ReadCloser, error) {
			return io.NopCloser(strings.NewReader("{version: 1, extends: classic, rules: [" + test.rules + "]}")), nil
		})
		if err != nil {
			t.Fatal(err)
		}
		if err := compile("range R 1..2; var R->R F; solve ping(F);", set); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%s\ngot %v\nwant %q", test.rules, err, test.want)
		}
	}
}

func TestMisfitArgumentsAreBlamedOnTheModel(t *testing.T) {
	for _, call := range []string{"subset(S, E)", "injective(S)", "injective(F, F)", "prefix(S, S)", "max-image-capacity(F, C)"} {
		err := compile("enum E {a}; range R 1..2; int C[E] = [1]; var {R} S; var R->R F;\nsolve "+call+";", loadRules(t, "default"))
		if err == nil || !strings.HasPrefix(err.Error(), "m.esra:2:7: ") {
			t.Errorf("%s: got %v", call, err)
		}
	}
}

func compile(text string, set *rules.Set) error {
	tree, err := syntax.Parse(&source.File{Name: "m.esra", Text: text})
	if err != nil {
		return err
	}
	var list source.List
	m := check.Model(tree, nil, set, &list)
	if list.Errors() > 0 {
		return &list
	}
	c, err := New(m, set)
	if err == nil {
		_, err = c.Build(c.Best(nil))
	}
	return err
}

func BenchmarkCompile(b *testing.B) {
	for _, n := range []int{1, 1000, 10000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				if err := compile(injections(n), loadRules(b, "default")); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
