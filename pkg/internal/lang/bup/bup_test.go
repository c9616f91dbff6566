package bup_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/bup"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/lower"
)

// files holds m.bup, what it includes, and perhaps d.json.
type files map[string]string

func (all files) open(path string) (io.ReadCloser, error) {
	text, ok := all[filepath.ToSlash(path)]
	if !ok {
		return nil, fs.ErrNotExist
	}
	return io.NopCloser(strings.NewReader(text)), nil
}

func (all files) load(list *source.List) (*bup.Program, data.Entries) {
	entries := data.Read([]*source.File{{Name: "d.json", Text: all["d.json"]}}, nil, list)
	return bup.Load(&source.File{Name: "m.bup", Text: all["m.bup"]}, all.open, []string{"folder"}, list), entries
}

func (all files) ground(ctx context.Context, options lower.Options) (*bup.Problem, *source.List) {
	list := &source.List{}
	if program, entries := all.load(list); program != nil {
		if instance := program.Bind(ctx, entries, list); instance != nil {
			options.Enumerate = true
			return instance.Ground(ctx, options, list), list
		}
	}
	return nil, list
}

func mustGround(t testing.TB, model string) *bup.Problem {
	t.Helper()
	problem, list := files{"m.bup": model}.ground(t.Context(), lower.Options{})
	if problem == nil {
		t.Fatalf("%v\nin\n%.3000s", list, model)
	}
	return problem
}

// complete returns a model of f that starts with the given values, or nil.
func complete(f *dimacs.Formula, given []bool) dimacs.Assignment {
	values := make([]int8, f.Vars+1)
	for i, holds := range given {
		if values[i+1] = -1; holds {
			values[i+1] = 1
		}
	}
	if values = search(slices.Collect(f.Clauses), values); values == nil {
		return nil
	}
	a := make(dimacs.Assignment, len(values))
	for v, value := range values {
		a[v] = value > 0
	}
	return a
}

// search satisfies the shortest open clause in every way.
func search(clauses [][]dimacs.Lit, values []int8) []int8 {
	sign := func(l dimacs.Lit) int8 { return int8(l / dimacs.Lit(l.Var())) }
	var shortest []dimacs.Lit
	for _, clause := range clauses {
		if slices.ContainsFunc(clause, func(l dimacs.Lit) bool { return values[l.Var()] == sign(l) }) {
			continue
		}
		open := slices.DeleteFunc(slices.Clone(clause), func(l dimacs.Lit) bool { return values[l.Var()] != 0 })
		if len(open) == 0 {
			return nil
		} else if shortest == nil || len(open) < len(shortest) {
			shortest = open
		}
	}
	if shortest == nil {
		return values
	}
	for _, side := range []int8{1, -1} {
		next := slices.Clone(values)
		next[shortest[0].Var()] = side * sign(shortest[0])
		if found := search(clauses, next); found != nil {
			return found
		}
	}
	return nil
}

func bits(pattern, n int) []bool {
	values := make([]bool, n)
	for i := range values {
		values[i] = pattern>>i&1 == 1
	}
	return values
}

// solutions returns a checked assignment for each solution.
func solutions(t *testing.T, problem *bup.Problem) (all []dimacs.Assignment) {
	t.Helper()
	n := len(problem.Formula.Shown)
	for pattern := range 1 << n {
		if a := complete(problem.Formula, bits(pattern, n)); a != nil {
			if _, violation := problem.Check(t.Context(), a); violation != nil {
				t.Fatal(violation)
			}
			all = append(all, a)
		}
	}
	return all
}

// TestPrograms runs each archive in testdata. Its sections say what to expect: "dimacs" or "debug" the
// file, "count" the solutions, "text" and "json" the first of them, and "report" the diagnostics in full.
// Without a report, diagnostics are expected where a comment says `error: …` or `warning: …`.
func TestPrograms(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.txtar")
	if len(paths) == 0 {
		t.Fatal("no archives")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			archive, err := txtar.ParseFile(path)
			if err != nil {
				t.Fatal(err)
			}
			all := files{}
			for _, file := range archive.Files {
				all[file.Name] = strings.ReplaceAll(string(file.Data), "\r\n", "\n")
			}
			problem, list := all.ground(t.Context(), lower.Options{Debug: all["debug"] != ""})
			got := results(t, problem, all)
			if got["report"] = filepath.ToSlash(list.Error()) + "\n"; all["report"] == "" {
				expectComments(t, all["m.bup"], list)
			}
			for _, section := range []string{"report", "dimacs", "debug", "count", "text", "json"} {
				if want, ok := all[section]; ok && got[section] != want {
					t.Errorf("%s:\n%swant:\n%s", section, got[section], want)
				}
			}
		})
	}
}

func results(t *testing.T, problem *bup.Problem, all files) map[string]string {
	got := map[string]string{}
	if problem == nil {
		return got
	}
	var written strings.Builder
	if err := problem.Formula.Write(&written, false); err != nil {
		t.Fatal(err)
	}
	got["dimacs"], got["debug"] = written.String(), written.String()
	if all["count"] == "" {
		return got
	}
	found := solutions(t, problem)
	if got["count"] = fmt.Sprintln(len(found)); len(found) > 0 {
		text, err := problem.Text(t.Context(), found[0])
		if err != nil {
			text = err.Error() + "\n"
		}
		got["text"], got["json"] = text, string(problem.JSON(found[0]))+"\n"
	}
	return got
}

var expectation = regexp.MustCompile(`// (error|warning): (.*)`)

func expectComments(t *testing.T, model string, list *source.List) {
	t.Helper()
	rest := slices.Clone(list.Items)
	for i, line := range strings.Split(model, "\n") {
		if want := expectation.FindStringSubmatch(line); want != nil {
			at := slices.IndexFunc(rest, func(d *source.Diagnostic) bool {
				return d.Span.Place().Line == i+1 && d.Warning == (want[1] == "warning") &&
					strings.Contains(d.Message+strings.Join(d.Notes, "\n"), want[2])
			})
			if at < 0 {
				t.Errorf("line %d lacks the %s %q", i+1, want[1], want[2])
			} else {
				rest = slices.Delete(rest, at, at+1)
			}
		}
	}
	for _, d := range rest {
		t.Errorf("unexpected: %v", d)
	}
}

func TestFaultsWhileUnrolling(t *testing.T) {
	const head = "viewpoint: var x[2]; var y[2][3];\npredicates: p(param int n) { var s[n]; } loop() { loop(); }\nconstraints: "
	for constraint, want := range map[string]string{
		"x[-1];":   "index -1 is out of range: x has size 2",
		"y[1][3];": "index 3 is out of range: y[1] has size 3",
		"forall(i in 0..1, j in 0..3) { y[i][j]; }": "index 3 is out of range: y[i] has size 3",
		"EO(y[_][3]);":                             "a member of y has size 3",
		"EO([x, y[0]][_][2]);":                     "index 2 is out of range",
		"false & x[2];":                            "index 2 is out of range",
		"[][0];":                                   "[] has size 0",
		"x[1 / 0];":                                "division by zero",
		"x[1 % 0];":                                "division by zero",
		"x[9223372036854775807 + 1];":              "overflow",
		"x[-9223372036854775807 - 2];":             "overflow",
		"x[4294967296 * 4294967296];":              "overflow",
		"x[(-9223372036854775807 - 1) / -1];":      "overflow",
		"x[(-9223372036854775807 - 1) * -1];":      "overflow",
		"x[sum([9223372036854775807, 1])];":        "overflow",
		"x[sizeof(-1..9223372036854775807)];":      "overflow",
		"x[0] @9223372036854775800; x[1] @100;":    "the weights add up",
		"x[9223372036854775808];":                  "does not fit in 64 bits",
		"x[min([])];":                              "[] is empty, so it has no min",
		"x[0] @-1;":                                "a weight cannot be negative",
		"p(-1);":                                   "s cannot have a negative size",
		"p(1000000000000);":                        "s takes the most",
		"loop();":                                  "past the limit of 100,000",
		"forall(r in y) { r[3]; }":                 "with r = y[0]",
		"if (1 = 1) { }":                           "numbers are compared by ==",
		"x[0] || x[1];":                            "joined by a single |",
		"x[0]; } x[1];":                            "`}`",
		"x[" + strings.Repeat("0?0:", 600) + "0];": "limit of 500",
	} {
		problem, list := files{"m.bup": head + constraint}.ground(t.Context(), lower.Options{})
		if problem != nil || !strings.Contains(list.Error(), want) || len(list.Error()) > 2000 {
			t.Errorf("%.60s gives %v, want %q", constraint, list, want)
		}
	}
}

func TestHugeDeclarationsAreRefusedByName(t *testing.T) {
	for _, declaration := range []string{"var big[100000][100000][100000][100000]", "E big[1000000][1000000]", "W big[1000]"} {
		model := "entities: E { var v; }; W { var v[1000000000000000]; }; viewpoint: var a; " + declaration + "; constraints:"
		_, list := files{"m.bup": model}.ground(t.Context(), lower.Options{})
		if list.Errors() != 1 || !strings.Contains(list.Items[0].Message, "big takes") {
			t.Errorf("%s gives %v", declaration, list)
		}
	}
}

func TestRecursionToTheLimit(t *testing.T) {
	blocks := strings.Repeat("forall(j in 0..0) {", 10) + "if (i > 1) { down(i - 1); } else { x; }" + strings.Repeat("}", 10)
	problem := mustGround(t, "viewpoint: var x; predicates: down(param int i) {"+blocks+"} constraints: down(100000);")
	if found := solutions(t, problem); len(found) != 1 {
		t.Errorf("%d solutions, want 1", len(found))
	}
}

func TestFormulaThatDoublesInEachCall(t *testing.T) {
	for _, twice := range []string{"f & f", "f | f", "f <-> (f <-> f)"} {
		problem := mustGround(t, `viewpoint: var a; var b;
			predicates: p(var f, param int n) { if (n > 0) { p(`+twice+`, n - 1); } else { f; } }
			constraints: p(a | b, 80);`)
		if found := solutions(t, problem); len(found) != 3 {
			t.Errorf("%s: %d solutions, want 3", twice, len(found))
		}
	}
}

func TestLongChainsAreNotNesting(t *testing.T) {
	const n = 20000
	problem := mustGround(t, "viewpoint: var x[2]; constraints: x[0]"+strings.Repeat(" | x[1]", n)+"; x[0"+strings.Repeat(" + 0", n)+"];")
	if clauses := slices.Collect(problem.Formula.Clauses); len(clauses) != 2 || len(clauses[0]) != n+1 {
		t.Errorf("%d clauses, the first of %d literals", len(clauses), len(clauses[0]))
	}
}

func TestCheckNamesTheBrokenConstraint(t *testing.T) {
	problem := mustGround(t, `viewpoint: var x[3];
		predicates: same(var a, var b) { var s; a <-> s; s <-> b; }
		constraints: forall(i in 0..1) { same(x[i], x[i+1]); }`)
	_, violation := problem.Check(t.Context(), dimacs.Assignment{false, true, true, false, true, true})
	for _, want := range []string{"m.bup:2:52: error: this constraint does not hold", "in same, called at m.bup:3:36 with i = 1"} {
		if violation == nil || !strings.Contains(violation.Error(), want) {
			t.Errorf("got %v, want %q", violation, want)
		}
	}
}

func TestBindGivenChecksWhatThereIs(t *testing.T) {
	const model = "viewpoint: param int n; param int a[n]; var x[n]; param bool b; constraints:"
	for given, errors := range map[string]int{`{}`: 0, `{"a": [1]}`: 0, `{"b": 2}`: 1, `{"n": 2, "a": [1]}`: 1} {
		var list source.List
		program, entries := files{"m.bup": model, "d.json": given}.load(&list)
		if instance := program.BindGiven(t.Context(), entries, &list); list.Errors() != errors || (instance == nil) != (errors > 0) {
			t.Errorf("%s gives %v, want %d errors", given, &list, errors)
		}
	}
}

func TestLoopsNoticeCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, endless := range []string{"forall(i in 1..1000000000000) { }", "if (land(1..1000000000000)) { }", "both(90);"} {
		model := "viewpoint: predicates: both(param int n) { if (n) { both(n-1); both(n-1); } } constraints: " + endless
		_, list := files{"m.bup": model}.ground(ctx, lower.Options{})
		if list.Errors() != 1 || !errors.Is(list.Items[0], context.Canceled) {
			t.Errorf("%s gives %v", endless, list)
		}
	}
}

func TestLexicographicOrder(t *testing.T) {
	for call, want := range map[string]int{"lexLess": 28, "lexLessEq": 36} {
		found := solutions(t, mustGround(t, `viewpoint: var a[3]; var b[3]; predicates: include "std/lex.bup"; constraints: `+call+"(a, b);"))
		for _, a := range found {
			if fmt.Sprint(a[1:4]) > fmt.Sprint(a[4:7]) {
				t.Errorf("%s allows %v", call, a[1:7])
			}
		}
		if len(found) != want {
			t.Errorf("%s has %d solutions, want %d", call, len(found), want)
		}
	}
}

func BenchmarkGround(b *testing.B) {
	const head = `viewpoint: var x[80][80];
		predicates: link(var p, var q, var r) { p <-> q & !r; }
		constraints: forall(i in 0..79, j in 0..79, k in 0..79) `
	for _, body := range [][2]string{
		{"inline", "{ x[i][j] <-> x[j][k] & !x[k][i]; }"},
		{"call", "{ link(x[i][j], x[j][k], x[k][i]); }"},
		{"slices", "{ ||(x[_][j]) | x[i][k]; }"},
		{"filter", "{ ||([x[i][m] | m in 0..7 where (m + j + k) % 3 == 0]); }"},
	} {
		b.Run(body[0], func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				mustGround(b, head+body[1])
			}
		})
	}
}
