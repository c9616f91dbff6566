package normal_test

import (
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/builtin"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/normal"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/read"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/verify"
)

var update = flag.Bool("update", false, "rewrite the expected output")

func parse(t *testing.T, text string) []*tree.Def {
	t.Helper()
	var list source.List
	open := func(string) (io.ReadCloser, error) { return nil, os.ErrNotExist }
	file := read.File(&source.File{Name: "t.idx", Text: text}, open, nil, &list)
	if err := list.Err(); err != nil {
		t.Fatalf("%v\nin\n%s", err, text)
	}
	return slices.DeleteFunc(file.Defs, func(d *tree.Def) bool { return d.Included || d.IsMeta() })
}

func normalise(t *testing.T, defs []*tree.Def) []*tree.Def {
	t.Helper()
	var out []*tree.Def
	for _, d := range defs {
		n, err := normal.Def(d)
		if err != nil {
			t.Fatal(err)
		}
		out = append(out, n)
	}
	return out
}

// stable returns the text of normal definitions, which neither normalising nor reading back may change.
func stable(t *testing.T, defs []*tree.Def) string {
	t.Helper()
	text := tree.Format(defs)
	for _, again := range [][]*tree.Def{defs, parse(t, text)} {
		if got := tree.Format(normalise(t, again)); got != text {
			t.Fatalf("the normal form\n%s\nbecomes\n%s", text, got)
		}
	}
	return text
}

func mustVerify(t *testing.T, d *tree.Def) {
	t.Helper()
	reports, err := verify.Def(t.Context(), d)
	if err != nil {
		t.Fatal(err)
	}
	for _, r := range reports {
		if !r.OK() {
			t.Errorf("%v\nin\n%s", r, tree.Format([]*tree.Def{d}))
		}
	}
}

func TestNormalForms(t *testing.T) {
	for _, name := range []string{"calls", "locals"} {
		t.Run(name, func(t *testing.T) {
			path := filepath.Join("testdata", name)
			text, err := os.ReadFile(path + ".idx")
			if err != nil {
				t.Fatal(err)
			}
			defs := normalise(t, parse(t, string(text)))
			got := stable(t, defs)
			if *update {
				if err := os.WriteFile(path+".out", []byte(got), 0o600); err != nil {
					t.Fatal(err)
				}
			}
			if want, _ := os.ReadFile(path + ".out"); got != string(want) {
				t.Errorf("got\n%s\nwant\n%s", got, want)
			}
			if name == "calls" {
				for _, d := range defs {
					mustVerify(t, d)
				}
			}
		})
	}
}

func TestBuiltInFilesReadBack(t *testing.T) {
	for _, name := range builtin.Names() {
		defs := normalise(t, parse(t, builtin.File(name).Text))
		stable(t, defs)
		for i, d := range defs {
			defs[i] = normal.DomToBounds(d)
		}
		if text := stable(t, defs); strings.Contains(text, "dom(") {
			t.Errorf("%s keeps a domain:\n%s", name, text)
		}
	}
}

func TestReify(t *testing.T) {
	defs := parse(t, "def P(vint B) { checker { val(B) > 0 } prop { B in 1 .. sup; } }\ndef Q(vint X) { prop { fail; } }")
	reified, err := normal.Reify(defs[0], "_r")
	if err != nil {
		t.Fatal(err)
	}
	want := "def P_r(vint B, vint B2 :: Bool) {\n  checker { val(B2) == b2i(val(B) > 0) }\n}\n"
	if got := stable(t, []*tree.Def{reified}); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
	if _, err := normal.Reify(defs[0], "-r"); err == nil {
		t.Error("a suffix that makes no name is accepted")
	}
	if _, err := normal.Reify(defs[1], "_r"); err == nil {
		t.Error("a definition without a checker is reified")
	}
}

// doubling returns first, and then 40 lines that each use the one before twice.
func doubling(first, next string) string {
	var text strings.Builder
	text.WriteString(first)
	for i := range 40 {
		fmt.Fprintf(&text, next, i+1, i)
	}
	return text.String()
}

// chain returns definitions that each check the one before.
func chain(calls int) string {
	var text strings.Builder
	text.WriteString("def C0(vint X) { checker { true } }\n")
	for i := range calls {
		fmt.Fprintf(&text, "def C%d(vint X) { checker { check(C%d(X)) } }\n", i+1, i)
	}
	return text.String()
}

func TestErrors(t *testing.T) {
	for _, c := range []struct{ text, place, message string }{
		{doubling("def C0(vint X) { checker { val(X) > 0 } }\n", "def C%d(vint X) { checker { check(C%[2]d(X)) or check(C%[2]d(X)) } }\n"), "41:", "too large"},
		{doubling("def C0(vint X) { prop { } }\n", "def C%d(vint X) { prop { post(C%[2]d(X)); post(C%[2]d(X)); } }\n"), "41:", "too large"},
		{doubling("def C(vint X, int a0) { prop {\n", "int a%d := a%[2]d * a%[2]d;\n") + "X in {a40}; } }", "42:", "too large"},
		{chain(1001), "1002:", "more than 1000 deep"},
		{"def C(vint X) { prop { fail; } }\ndef D(vint X) { checker { check(C(X)) } }", "2:", "no checker"},
		{"def C(vint X) { }\ndef D(vint X) { prop { post(C(X)); } }", "2:", "no propagator"},
	} {
		defs := parse(t, c.text)
		_, err := normal.Def(defs[len(defs)-1])
		if err == nil || !strings.HasPrefix(err.Error(), "t.idx:"+c.place) || !strings.Contains(err.Error(), c.message) {
			t.Errorf("got %v, want %q at %s", err, c.message, c.place)
		}
	}
}
