package call_test

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/esra-lang/esra/pkg/esra"
)

func load(t *testing.T, model, constraints string) (*esra.Problem, error) {
	files := fstest.MapFS{"m.esra": {Data: []byte(model)}, "c.idx": {Data: []byte(constraints)}}
	return esra.Load(t.Context(), esra.Input{Model: "m.esra", Open: func(path string) (io.ReadCloser, error) { return files.Open(path) }})
}

func count(t *testing.T, model, constraints string) (*esra.Problem, int) {
	t.Helper()
	p, err := load(t, model, constraints)
	if err != nil {
		t.Fatalf("%s\n%v", model, err)
	}
	found := 0
	if _, err := p.Solve(t.Context(), esra.SolveOptions{Solutions: esra.AllSolutions, Found: func(*esra.Solution) error { found++; return nil }}); err != nil {
		t.Fatalf("%s\n%v", model, err)
	}
	return p, found
}

// checkers are on x in -1..1, three times, and y in -3..3.
var checkers = map[string]func(x []int, y int) bool{
	"val(Y) / 2 == val(X[0]) - val(X[2]) mod 2":               func(x []int, y int) bool { return y/2 == x[0]-x[2]%2 },
	"val(Y) / (2 * val(X[1])) >= val(X[0])":                   func(x []int, y int) bool { return x[1] != 0 && y/(2*x[1]) >= x[0] },
	"val(Y) mod (2 * val(X[1])) < val(X[2])":                  func(x []int, y int) bool { return x[1] != 0 && y%(2*x[1]) < x[2] },
	"val(X[val(Y)]) < val(X[0])":                              func(x []int, y int) bool { return y >= 0 && y < 3 && x[y] < x[0] },
	"sum(i in rng(X))(i * val(X[i])) == val(Y) + 2":           func(x []int, y int) bool { return x[1]+2*x[2] == y+2 },
	"val(X[3]) == 0 or val(Y) == card(rng(X))":                func(_ []int, y int) bool { return y == 3 },
	"max(i in rng(X))(val(X[i])) == val(Y)":                   func(x []int, y int) bool { return slices.Max(x) == y },
	"max(i in 1 .. val(Y))(i) <= min(i in 1 .. val(X[0]))(i)": func(x []int, y int) bool { return y <= 1 || x[0] < 1 },
	"val(Y) memberof {v in U : v mod 2 == -1}":                func(_ []int, y int) bool { return y%2 == -1 },
	"val(Y) memberof (dom(X[0]) + {1, 2}) minus {2}":          func(x []int, y int) bool { return (y == x[0]+1 || y == x[0]+2) && y != 2 },
	"{val(X[0]), val(X[1])} subseteq val(Y) .. 0":             func(x []int, y int) bool { return min(x[0], x[1]) >= y && max(x[0], x[1]) <= 0 },
	"and(i in {j in rng(X) : j > 0})(val(X[i - 1]) <= val(X[i]) + val(Y))": func(x []int, y int) bool {
		return x[0] <= x[1]+y && x[1] <= x[2]+y
	},
	"2 * min({i in rng(X) : val(X[i]) > 0}) - 1 > val(Y)": func(x []int, y int) bool {
		return !slices.Contains(x, 1) || 2*slices.Index(x, 1)-1 > y
	},
	"val(Y) mod min({i in 2 .. 3 : val(X[i - 1]) > 0}) == -1": func(x []int, y int) bool {
		return x[1] > 0 && y%2 == -1 || x[1] <= 0 && (x[2] > 0 && y%3 == -1 || x[2] <= 0 && y == -1)
	},
}

// A layout declares X and y, and spells X's entries in index order.
type layout struct {
	declarations, and string
	entries           [3]string
}

var layouts = []layout{
	{`include "c"; range R 4..6; range V -1..1; var R->V X; var int y in -3..3; solve %s;`, " & ", [3]string{"X[4]", "X[5]", "X[6]"}},
	{`include "c"; enum E {c, a, b}; range V -1..1; var V X[E]; var int y in -3..3; solve %s;`, " & ", [3]string{"X[c]", "X[a]", "X[b]"}},
	{`include "c"; range V -1..1; var V X[7..7, {9, 2, 5}]; var int y in -3..3; solve %s;`, " & ", [3]string{"X[7,2]", "X[7,5]", "X[7,9]"}},
	{`include "c.idx" dom D = {8, 1, 3} dom V = -1..1 var X : D -> V var y : -3..3 solve %s`, ` /\ `, [3]string{"X(1)", "X(3)", "X(8)"}},
}

func TestCallsAgreeWithBruteForce(t *testing.T) {
	for checker, holds := range checkers {
		t.Run(checker, func(t *testing.T) {
			t.Parallel()
			// The side condition tells the entries apart, so that a wrong order changes the count.
			var all, solutions int
			for n := range 27 * 7 {
				if x, y := []int{n%3 - 1, n/3%3 - 1, n/9%3 - 1}, n/27-3; x[0]+2*x[1] < 3*x[2]+y {
					if all++; holds(x, y) {
						solutions++
					}
				}
			}
			definition := "def C(vint[] X, vint Y) { checker { " + checker + " } }"
			for i, l := range layouts {
				side := fmt.Sprintf("%s + 2 * %s < 3 * %s + y", l.entries[0], l.entries[1], l.entries[2])
				for call, want := range map[string]int{"C(X, y)": solutions, "(C(X, y) => y > 9)": all - solutions} {
					model := fmt.Sprintf(l.declarations, call+l.and+side)
					p, got := count(t, model, definition)
					if got != want {
						t.Errorf("%s\ngot %d solutions, want %d", model, got, want)
					}
					if _, got := count(t, export(t, p, "opl+"), ""); got != want {
						t.Errorf("%s\nas OPL+ got %d solutions, want %d", model, got, want)
					}
					if i == len(checker)%len(layouts) && call[0] == '(' {
						compareMiniZinc(t, export(t, p, "minizinc"), want)
					}
				}
			}
		})
	}
}

func export(t *testing.T, p *esra.Problem, format string) string {
	t.Helper()
	var text strings.Builder
	if _, err := p.Compile(t.Context(), &text, esra.CompileOptions{To: format}); err != nil {
		t.Fatalf("%s: %v", format, err)
	}
	return text.String()
}

func compareMiniZinc(t *testing.T, text string, want int) {
	t.Run("minizinc", func(t *testing.T) {
		if _, err := exec.LookPath("minizinc"); err != nil {
			t.Skip("minizinc is not installed")
		}
		path := filepath.Join(t.TempDir(), "m.mzn")
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
		output, err := exec.CommandContext(t.Context(), "minizinc", "--solver", "gecode", "-a", path).CombinedOutput()
		if got := strings.Count(string(output), "----------"); err != nil || got != want {
			t.Errorf("got %d solutions, want %d: %v\n%s\n%.500s", got, want, err, text, output)
		}
	})
}

const library = `
	def Is(vint X, int k) { checker { val(X) == k } }
	def Is(vint X, vint Y) { checker { val(X) != val(Y) } }
	def Is(vint X, set s) { checker { val(X) memberof s } }
	def Flag(vint B :: Bool) { checker { val(B) >= 0 } }
	def Pick(vint I, bool[] on, set[] s, bool b) { checker { b and on[val(I)] and card(s[val(I)]) > 1 } }
	def Above(vint[] X, vint Y) { checker { max(i in rng(X))(val(X[i])) < val(Y) } }
	def Bare(vint X) { prop { X in 0 .. 1; } }
	def Meta(cstr C) { checker { check(C) } }`

func modelOf(constraint string) string {
	return `include "c"; include "basis"; range R 0..3; enum E {a, b}; var R x; var R y; var E e; int on[R] = [0, 1, 1, 1];
		{int} s[R] = [{1, 2}, {1}, {1, 2}, {3, 4}]; var R none[1..0];
		solve y = 1 & e = a & ` + constraint + ";"
}

func TestArguments(t *testing.T) {
	for constraint, want := range map[string]int{
		"Is(x, 1)": 1, "Is(x, y)": 3, "Is(x, {0, 2})": 2, "forall(i in 1..1) Is(x, i + 1)": 1, "not Is(x / (y - 1), y)": 4,
		"Flag(x)": 2, "not Flag(x + 1)": 3, "Flag(x > 1)": 4, "Pick(x, on, s, y = 1)": 2, "Pick(x, on, s, 0)": 0,
		"Above(none, x - 9)": 4, "Above(on, x)": 2, "PLUS(x, y, 3)": 1, "(Is(x, 0)) + (Is(x, y)) = 1": 2,
	} {
		if _, got := count(t, modelOf(constraint), library); got != want {
			t.Errorf("%s: got %d solutions, want %d", constraint, got, want)
		}
	}
}

func TestErrors(t *testing.T) {
	for model, want := range map[string]string{
		modelOf("Flag(e)"):     "argument 1, for B, must be an integer, not of type E",
		modelOf("Flag(x, y)"):  "the number of arguments must be 1, not 2",
		modelOf("Bare(x)"):     "m.esra:3:25: error: Bare has no checker",
		modelOf("Meta(x = 1)"): "a model cannot pass",
		modelOf("Flga(x)"):     "did you mean Flag",
		`include "c"; range R 0..1; var {R} S; var S->R F; solve Above(F, 1);`: "total mapping over a constant set",
		`include "c";  include "lost"; solve true;`:                            "m.esra:1:23: error:",
	} {
		if _, err := load(t, model, library); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\nwant %q, got %v", model, want, err)
		}
	}
}
