package verify

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/normal"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/read"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

var update = flag.Bool("update", false, "rewrite the expected output")

func definitions(t testing.TB, file *source.File) []*tree.Def {
	t.Helper()
	var list source.List
	parsed := read.File(file, nil, nil, &list)
	if err := list.Err(); err != nil {
		t.Fatal(err)
	}
	var defs []*tree.Def
	for _, def := range parsed.Defs {
		if def.Included || def.IsMeta() {
			continue
		}
		def, err := normal.Def(def)
		if err != nil {
			t.Fatal(err)
		}
		defs = append(defs, def)
	}
	return defs
}

func load(t testing.TB, path string) []*tree.Def {
	t.Helper()
	file, err := source.Opener(nil).Read(path, source.ModelLimit)
	if err != nil {
		t.Fatal(err)
	}
	return definitions(t, file)
}

func TestVerdicts(t *testing.T) {
	var text strings.Builder
	for _, def := range load(t, "testdata/verdicts.idx") {
		reports, err := Def(t.Context(), def)
		for _, r := range reports {
			fmt.Fprintln(&text, r)
		}
		var d *source.Diagnostic
		if errors.As(err, &d) {
			fmt.Fprintln(&text, d.Message)
		} else if err != nil {
			t.Fatal(err)
		}
	}
	got := regexp.MustCompile(`\d+ stores`).ReplaceAllString(text.String(), "N stores")
	const path = "testdata/verdicts.txt"
	if *update {
		if err := os.WriteFile(path, []byte(got), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if want, err := os.ReadFile(path); err != nil || got != string(want) {
		t.Errorf("not what %s holds (%v):\n%s", path, err, got)
	}
}

func TestCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Def(ctx, load(t, "testdata/verdicts.idx")[0]); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestOnlyLazyOperatorsSpareTheWait(t *testing.T) {
	for operator, fails := range map[string]bool{"or": false, "orElse": true} {
		text := "def C(vint X, vint Y) { prop { min(X) > 0 " + operator + " val(Y) > 0 -> fail; } }"
		def := definitions(t, &source.File{Name: "c.idx", Text: text})[0]
		m := machine{params: def.Params}
		after := m.propagate(def.Propagators[0], m.bind([]argument{{setOf(1)}, {setOf(0, 1)}}))
		if (after == nil) != fails {
			t.Errorf("%s leaves %v", operator, after)
		}
	}
}
