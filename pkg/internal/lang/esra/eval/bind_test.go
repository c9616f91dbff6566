package eval

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/check"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
)

func checked(t testing.TB, text, given *source.File, defines ...string) (*model.Model, data.Entries) {
	t.Helper()
	tree, err := syntax.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	var list source.List
	entries := data.Read([]*source.File{given}, defines, &list)
	m := check.Model(tree, entries, nil, &list)
	if list.Err() != nil {
		t.Fatal(list.Err())
	}
	return m, entries
}

func bound(t testing.TB, text, given string, defines ...string) (*model.Model, *data.Instance) {
	t.Helper()
	m, entries := checked(t, &source.File{Name: "m.esra", Text: text}, &source.File{Name: "d", Text: given}, defines...)
	var list source.List
	in := Bind(t.Context(), m, entries, &list)
	if in == nil {
		t.Fatal(list.Err())
	}
	return m, in
}

var (
	dataHeader  = regexp.MustCompile(`(?m)^-- .* --\n`)
	expectation = regexp.MustCompile(`// ((?:error|warning): .*)`)
)

// TestDiagnostics compares what binding and vetting report with the comments in each file. A bar there
// sets off a note.
func TestDiagnostics(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.txt")
	if len(paths) == 0 {
		t.Fatal("no test files")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			content, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			parts := append(dataHeader.Split(strings.ReplaceAll(string(content), "\r", ""), 2), "")
			m, entries := checked(t, &source.File{Name: "m.esra", Text: parts[0]}, &source.File{Name: "d", Text: parts[1]})
			var list source.List
			if in := Bind(t.Context(), m, entries, &list); in != nil {
				list.Add(Vet(t.Context(), m, in))
			}
			for _, d := range list.Items {
				got := map[bool]string{false: "error: ", true: "warning: "}[d.Warning] + d.Message
				want := expectation.FindStringSubmatch(d.Span.Place().LineText)
				if want == nil || want[1] != got && want[1] != got+" | "+strings.Join(d.Notes, " | ") {
					t.Errorf("unexpected: %v", d)
				}
			}
			if want := len(expectation.FindAll(content, -1)); len(list.Items) != want {
				t.Errorf("want %d diagnostics, got %d:\n%v", want, len(list.Items), &list)
			}
		})
	}
}

func TestConstants(t *testing.T) {
	const (
		towns = "dom T = {c, a, b}, N = {2, 1}, P = N # N\ncst X : "
		roads = "enum K {a, b}; struct road { K to; int km }; "
	)
	for _, c := range []struct{ text, given, want string }{
		{"{int} S = ...; int X[S] = ...;", "S = {3, 1, 3, 2}; X = [30, 10, 20]", "#[1: 10, 2: 20, 3: 30]#"},
		{"{int} S = {3, 1}; {int} C = {i | i in S}; int X[S, C] = [[1, 2], [3, 4]];", "", "#[1: #[1: 3, 3: 4]#, 3: #[1: 1, 3: 2]#]#"},
		{"int X[1..2, 0..1] = ...;", "X = #[<2, 1>: 4, 1: [1, 2], (2, 0): 3]#", "#[1: #[0: 1, 1: 2]#, 2: #[0: 3, 1: 4]#]#"},
		{"int X[1..2, 1..0] = ...;", "X = [[], []]", "#[]#"},
		{"{int} X[-1..0] = ...;", `{"X": {"0": [], "-1": [2, 1.0]}}`, "#[-1: {1, 2}, 0: {}]#"},
		{"{int} X = ...;", "X = {1..3, 7}", "{1, 2, 3, 7}"},
		{roads + "{road} X = ...;", `{"X": [["b", 9], {"km": 2, "to": "a"}]}`, "{<a, 2>, <b, 9>}"},
		{roads + "{road} R = ...; int X[R] = ...;", "R = {<b, 1>, <a, 2>}; X = [5, 6]", "#[a: #[2: 6]#, b: #[1: 5]#]#"},
		{towns + "T -> N", "X = [1, 2, 2]", "#[c: 1, a: 2, b: 2]#"},
		{towns + "N -> T", "X = {(1, a), (2, c)}", "#[1: a, 2: c]#"},
		{towns + "N -> T", `{"X": [[1, "a"], [2, "c"]]}`, "#[1: a, 2: c]#"},
		{towns + "N -> (N # N)", `{"X": [[1, 2], [2, 2]]}`, "#[1: <2, 2>, 2: <1, 2>]#"},
		{towns + "N +> T", `{"X": [null, "a"]}`, "#[1: a]#"},
		{towns + "N +> T", `{"X": []}`, "#[]#"},
		{towns + "(nat # nat) +> T", "X = #[<7, 8>: b]#", "#[7: #[8: b]#]#"},
		{towns + "P -> nat", "X = [[1, 2], [3, 4]]", "#[1: #[1: 4, 2: 3]#, 2: #[1: 2, 2: 1]#]#"},
		{towns + "P -> nat", "X = [1, 2, 3, 4]", "#[1: #[1: 1, 2: 2]#, 2: #[1: 3, 2: 4]#]#"},
		{towns + "P # T", "X = {<<1, 2>, a>, <2, 2, c>}", "{<1, 2, a>, <2, 2, c>}"},
		{"dom A = B, Z = {y, x}, B, X = {n | n : A}", "B = {w, x}", "{w, x}"},
	} {
		m, in := bound(t, c.text+"\nsolve true", c.given)
		for _, d := range m.Decls {
			if got := data.Inline(in.Values[d], d.Type, in); d.Name == "X" && got != c.want {
				t.Errorf("%s with %s\n got %s\nwant %s", c.text, c.given, got, c.want)
			}
		}
	}
}

func TestDefinitionsOverrideTheModel(t *testing.T) {
	m, in := bound(t, "int n = 2; enum K {a}; int m = n + card(K); solve m = 7;", "", "n=5", "K={p, q}")
	if _, err := NewChecker(m, in).Check(nil); err != nil {
		t.Error(err)
	}
}

func TestPartialData(t *testing.T) {
	text := "int n; enum K ...; int k = 2; int A[1..n]; int twice = 2 * n; var K x; solve x = 'a';"
	m, entries := checked(t, &source.File{Text: text}, &source.File{Text: "A = [1]"})
	var list source.List
	if in := BindGiven(t.Context(), m, entries, &list); in == nil || len(in.Values) != 1 {
		t.Errorf("want only k bound, got %v, %v", in, list.Err())
	}
	if Bind(t.Context(), m, entries, &list) != nil || len(list.Items) != 1 || !strings.HasSuffix(list.Items[0].Message, "for n, K") {
		t.Errorf("want one error for n and K, got %v", list.Err())
	}
}

func TestLongLoopsNoticeCancellation(t *testing.T) {
	m, in := bound(t, "var int x in 0..1; solve forall(i in 1..1000000000000) x < 1 / (2 * i - 3);", "")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := Vet(ctx, m, in); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestVetSkipsHarmlessLoops(t *testing.T) {
	m, in := bound(t, "range R 1..1000000; var R->R F; solve forall(i, j in 2..1000000) F[i] * j <> F[j - 1];", "")
	if err := Vet(t.Context(), m, in); err != nil {
		t.Error(err)
	}
}

func BenchmarkBind(b *testing.B) {
	row := "[" + strings.Repeat("17,", 999) + "4]"
	m, entries := checked(b, &source.File{Text: "dom A = 1..1000 cst d : (A # A) -> nat solve true"},
		&source.File{Text: `{"d": [` + strings.Repeat(row+",", 999) + row + "]}"})
	b.ReportAllocs()
	for b.Loop() {
		Bind(b.Context(), m, entries, &source.List{})
	}
}
