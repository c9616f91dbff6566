package esra_test

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/esra"
)

// Written out, each of these would have more than 2^40 operators. In a step, @ is the definition before.
func TestDefinitionsThatDoubleAreShared(t *testing.T) {
	for name, c := range map[string]struct {
		first, step, use string
		count            int64
	}{
		"conjunctions": {"x[i] > 1", "@ & @", "@", 4},
		"implications": {"x[i] > 1", "(x[1] > 0 => @) & (x[1] = 0 => @)", "@", 4},
		"quantifiers":  {"x[i] > 1", `(forall(k in 1..2) @) \/ exists(k in 1..2) @`, "@", 4},
		"integers":     {"x[i]", "max(@, @)", "@ = 2", 1},
		"undefined":    {"6 / x[i]", "if @ = 0 then 1 else @ endif", "not @ = 2", 9},
		"sets":         {"{x[i], 0}", "@ union @", "card(@) = 2", 9},
		"tuples":       {"<x[i], 1>", "if x[1] > 0 then @ else @ endif", "@ < <1, 2>", 4},
		"lists":        {"[x[i], 1]", "[max(@[1], @[2]), min(@[1], @[2])]", "@ = [1, 1]", 1},
		"decimals":     {"0.5 * x[i]", "min(@, @)", "@ > 0.7", 4},
		"let":          {"x[i]", "let(a = @) (if a > 1 then a else a endif)", "@ = 2", 1},
	} {
		t.Run(name, func(t *testing.T) {
			const levels = 45
			use := func(pattern string, level int) string {
				return strings.ReplaceAll(pattern, "@", fmt.Sprintf("d%d(i)", level))
			}
			text := "var int x[1..2] in 0..3; define d0(i) = " + c.first + ";\n"
			for level := range levels {
				text += fmt.Sprintf("define d%d(i) = %s;\n", level+1, use(c.step, level))
			}
			goal := "forall(i in 1..2) " + use(c.use, levels)
			load := func(goal string) *esra.Problem {
				problem, err := esra.Load(t.Context(), esra.Input{Model: "m.esra", Open: func(string) (io.ReadCloser, error) {
					return io.NopCloser(strings.NewReader(text + "solve " + goal)), nil
				}})
				if err != nil {
					t.Fatal(err)
				}
				return problem
			}
			result, err := load(goal).Solve(t.Context(), esra.SolveOptions{Solutions: esra.AllSolutions})
			if err != nil || result.Count != c.count {
				t.Fatalf("found %d solutions, want %d: %v", result.Count, c.count, err)
			}
			explanation, err := load("{ "+goal+"; not "+goal+" }").Explain(t.Context(), esra.ExplainOptions{})
			if err != nil || len(explanation.Conflict) < 2 {
				t.Errorf("explained it as %+v: %v", explanation, err)
			}
			for _, format := range []string{"opl", "opl+", "minizinc", "latex"} {
				if _, err := load(goal).Compile(t.Context(), io.Discard, esra.CompileOptions{To: format}); err != nil && !strings.HasPrefix(err.Error(), "m.esra:") {
					t.Errorf("%s is refused with no place: %v", format, err)
				}
			}
		})
	}
}
