package opl_test

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"math/big"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"pgregory.net/rapid"

	"github.com/esra-lang/esra/pkg/esra"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/check"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/testonly/sample"
)

func TestMain(m *testing.M) {
	// The command line is parsed later, and overrides these.
	if err := errors.Join(flag.Set("rapid.seed", "1"), flag.Set("rapid.checks", "100"), flag.Set("rapid.nofailfile", "true")); err != nil {
		panic(err)
	}
	m.Run()
}

func load(t *testing.T, text, ruleSet string) (*esra.Problem, error) {
	files := fstest.MapFS{"m.esra": {Data: []byte(text)}}
	return esra.Load(t.Context(), esra.Input{
		Model: "m.esra", Rules: ruleSet,
		Open: func(path string) (io.ReadCloser, error) { return files.Open(path) },
	})
}

// answer returns the status and the optimum of a model.
func answer(t *testing.T, text string) (string, error) {
	problem, err := load(t, text, "")
	if err != nil {
		return "", err
	}
	// A few random models, such as those that divide wide integers, are too hard for the solver.
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Second)
	defer cancel()
	result, err := problem.Solve(ctx, esra.SolveOptions{Options: esra.Options{MaxSize: 100_000}})
	if ctx.Err() != nil {
		return "", errors.New("past the time limit")
	}
	if result.Solution != nil && result.Solution.Objective != nil {
		return fmt.Sprint(result.Status, " ", *result.Solution.Objective), err
	}
	return fmt.Sprint(result.Status), err
}

// notPlain returns what text has that plain OPL lacks, or "".
func notPlain(text string) string {
	tree, _ := syntax.Parse(&source.File{Text: text})
	set, _ := rules.Load("classic", nil)
	m := check.Model(tree, nil, set, new(source.List))
	found := ""
	var walk func(e *model.Expr)
	walk = func(e *model.Expr) {
		for child := range e.Children {
			if walk(child); child.Varies && e.Gens != nil && child != e.Args[0] {
				found = child.Span.Text()
			}
		}
		if e.Varies && e.Type.Kind == model.Set && e.Op != model.OpIndex {
			found = e.Span.Text()
		}
	}
	for _, c := range m.Constraints {
		walk(c.Expr)
	}
	if m.Objective != nil {
		walk(m.Objective)
	}
	for _, d := range m.Variables() {
		if d.Shape != model.Member {
			return d.Name
		}
	}
	return found
}

var (
	hugeNumber = regexp.MustCompile(`[0-9]{9}|nat|sup|inf`)
	// pastBounds matches what a huge number can cause. Any representation is drawn, also one that lists an open domain.
	pastBounds = regexp.MustCompile(`overflow|too many members`)
)

func TestRandomModelsReadBack(t *testing.T) {
	tried, compared := map[string]int{}, map[string]int{}
	rapid.Check(t, func(r *rapid.T) {
		drawn := sample.Models(sample.Options{}).Draw(r, "model")
		text, ruleSet := drawn.Text, rapid.SampledFrom([]string{"classic", "default"}).Draw(r, "rules")
		if drawn.NeedsDefault {
			ruleSet = "default"
		}
		want, err := answer(t, text)
		if err != nil {
			return
		}
		problem, err := load(t, text, ruleSet)
		if err != nil {
			r.Fatal(err)
		}
		for _, format := range []string{"opl", "opl+"} {
			options := esra.CompileOptions{To: format}
			var numbers []*big.Int
			if numbers, _, err = problem.Compilable(t.Context(), options, 20); err != nil {
				r.Fatal(err)
			}
			options.Model = numbers[rapid.IntRange(0, len(numbers)-1).Draw(r, "rank")]
			tried[format]++
			var out strings.Builder
			if _, err := problem.Compile(t.Context(), &out, options); err != nil {
				if format == "opl" && strings.Contains(err.Error(), "plain OPL cannot express") && !strings.Contains(err.Error(), "set variable") {
					continue
				}
				// An export hands terms on as they are written, so it refuses some that solving finds to fit.
				if strings.Contains(err.Error(), "can overflow") && hugeNumber.MatchString(text) {
					continue
				}
				r.Fatalf("--to %s --model %v: %v", format, options.Model, err)
			}
			got, err := answer(t, out.String())
			if err != nil && (strings.Contains(err.Error(), "limit") || pastBounds.MatchString(err.Error()) && hugeNumber.MatchString(text)) {
				continue
			}
			if compared[format]++; err != nil || got != want {
				r.Fatalf("--to %s --model %v:\n%s\ngives %s, %v; want %s", format, options.Model, &out, got, err, want)
			}
			if extra := notPlain(out.String()); format == "opl" && extra != "" {
				r.Fatalf("%s is not plain OPL, in\n%s", extra, &out)
			}
		}
	})
	for _, format := range []string{"opl", "opl+"} {
		if t.Logf("%s: %d of %d compared", format, compared[format], tried[format]); compared[format] < tried[format]*2/3 {
			t.Errorf("too few models are compared in %s", format)
		}
	}
}

// Each of these has a term that is undefined, but no off-by-one until it is rewritten.
func TestUndefinedTermsStayFalse(t *testing.T) {
	for _, text := range []string{
		"dom A = 1..2 var R : A [1#] A solve R(3, 1)",
		"range R 1..2; var R->R F; solve F[F[5]] = 0;",
		"range R 1..2; var R x[R]; solve x[0] in {x[1]};",
		"range R 1..2; var R x; minimize sum(i in R : x in R) 1 / 0 subject to true;",
		"range R 1..0; var prefix(R) P; var P x; solve true;",
	} {
		problem, err := load(t, text, "default")
		if err != nil {
			t.Fatal(err)
		}
		numbers, _, err := problem.Compilable(t.Context(), esra.CompileOptions{To: "opl"}, 5)
		if err != nil {
			t.Fatal(err)
		}
		for _, number := range numbers {
			var out strings.Builder
			if _, err := problem.Compile(t.Context(), &out, esra.CompileOptions{To: "opl", Options: esra.Options{Model: number}}); err != nil {
				t.Fatal(err)
			}
			if got, err := answer(t, out.String()); got != "unsatisfiable" {
				t.Errorf("%s\ngives %s, %v", &out, got, err)
			}
		}
	}
}

func TestHullOfAnUndefinedSetReadsBack(t *testing.T) {
	problem, err := load(t, "int C[1..2] = [1, 2]; var int x in 1..2; solve 1..2 = {C[0], C[x]};", "")
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	if _, err := problem.Compile(t.Context(), &out, esra.CompileOptions{To: "opl"}); err != nil {
		t.Fatal(err)
	}
	if got, err := answer(t, out.String()); err != nil || got != "unsatisfiable" {
		t.Errorf("got %s, %v from\n%s", got, err, &out)
	}
}
