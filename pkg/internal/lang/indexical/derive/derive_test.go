package derive_test

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/derive"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/normal"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/read"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/verify"
)

var update = flag.Bool("update", false, "rewrite the expected output")

func definitions(t *testing.T, text string) []*tree.Def {
	t.Helper()
	var list source.List
	file := read.File(&source.File{Name: "test.idx", Text: text}, nil, nil, &list)
	if err := list.Err(); err != nil {
		t.Fatal(err)
	}
	var defs []*tree.Def
	for _, def := range file.Defs {
		defs = append(defs, normalise(t, def))
	}
	return defs
}

func normalise(t *testing.T, def *tree.Def) *tree.Def {
	t.Helper()
	def, err := normal.Def(def)
	if err != nil {
		t.Fatal(err)
	}
	return def
}

func contents(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func generate(t *testing.T, def *tree.Def) *tree.Propagator {
	t.Helper()
	p, err := derive.Propagator(def)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// with gives the normal form of def with p as its only propagator.
func with(t *testing.T, def *tree.Def, p *tree.Propagator) *tree.Def {
	changed := *def
	changed.Propagators = []*tree.Propagator{p}
	return normalise(t, &changed)
}

func mustVerify(t *testing.T, def *tree.Def, p *tree.Propagator) verify.Strength {
	t.Helper()
	def = with(t, def, p)
	reports, err := verify.Def(t.Context(), def)
	if err != nil {
		t.Fatal(err)
	}
	if !reports[0].OK() {
		t.Fatalf("%s\n%s", reports[0], tree.Format([]*tree.Def{def}))
	}
	return reports[0].Strength
}

// Each definition is annotated with the strength that its generated propagator must reach.
func TestPrunes(t *testing.T) {
	strengths := map[string]verify.Strength{"VR": verify.Value, "BR": verify.Bounds, "DR": verify.Domain}
	for _, def := range definitions(t, contents(t, "testdata/strength.idx")) {
		t.Run(def.Name, func(t *testing.T) {
			t.Parallel()
			if got, want := mustVerify(t, def, generate(t, def)), strengths[def.Annotations[0]]; got < want {
				t.Errorf("strength %v, want %v", got, want)
			}
		})
	}
}

func TestGeneratedText(t *testing.T) {
	var got strings.Builder
	for _, def := range definitions(t, contents(t, "testdata/text.idx")) {
		p := generate(t, def)
		mustVerify(t, def, p)
		fmt.Fprintf(&got, "// %s\n%s\n", strings.Join(p.Notes, "; "), tree.Format([]*tree.Def{with(t, def, p)}))
	}
	const path = "testdata/text.out"
	if *update {
		if err := os.WriteFile(path, []byte(got.String()), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if got.String() != contents(t, path) {
		t.Errorf("differs from %s:\n%s", path, got.String())
	}
}

// A propagator's name spells what must be shown of it: m for monotonic, c for correct, k for checking.
func TestAnalyse(t *testing.T) {
	for _, def := range definitions(t, contents(t, "testdata/analyse.idx")) {
		for _, p := range def.Propagators {
			letters, _, _ := strings.Cut(p.Name, "_")
			want := derive.Analysis{
				Monotonic: strings.Contains(letters, "m"), Correct: strings.Contains(letters, "c"), Checking: strings.Contains(letters, "k"),
			}
			if got := derive.Analyse(def, p); got != want {
				t.Errorf("%s, %s: got %+v", def.Name, p.Name, got)
			}
		}
	}
}

func TestNoChecker(t *testing.T) {
	if _, err := derive.Propagator(definitions(t, "def C(vint X) { prop { X in 0 .. 1; } }")[0]); err == nil {
		t.Error("no error")
	}
}

func TestDeepNestingStaysSmall(t *testing.T) {
	for _, level := range []string{"(%s) <-> val(X) < val(Y)", "b2i(%s) * val(X) == val(Y)", "b2i(%s) mod val(X) < val(Y)", "b2i(%s) != val(X)"} {
		text := "val(X) < 0"
		for depth := range 30 {
			text = fmt.Sprintf(level, text)
			def := definitions(t, "def C(vint X, vint Y) { checker { "+text+" } }")[0]
			def.Propagators = []*tree.Propagator{generate(t, def)}
			if size := len(tree.Format([]*tree.Def{def})); size > 1<<20 {
				t.Fatalf("%s, %d deep: %d bytes", level, depth+1, size)
			}
		}
	}
}
