package rules

import (
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

func memory(files map[string]string) source.Opener {
	return func(path string) (io.ReadCloser, error) {
		if text, ok := files[filepath.ToSlash(path)]; ok {
			return io.NopCloser(strings.NewReader(text)), nil
		}
		return nil, fs.ErrNotExist
	}
}

func outline(s *Set) []string {
	var lines []string
	for _, r := range s.Rules {
		line := r.Name + ":"
		for _, c := range r.Choices {
			line += " " + c.Name + "=" + c.Result.Text()
		}
		lines = append(lines, line)
	}
	return lines
}

// A printed set is a user's file, so this also checks every template of the built-in ones.
func TestPrintedSetsLoadUnchanged(t *testing.T) {
	for _, name := range Builtin() {
		set, err := Load(name, nil)
		if err != nil {
			t.Fatal(err)
		}
		text, err := set.YAML()
		if err != nil {
			t.Fatal(err)
		}
		again, err := Load("mine.yaml", memory(map[string]string{"mine.yaml": string(text)}))
		if err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(outline(set), outline(again)) || regexp.MustCompile(`(?m)^extends`).Match(text) {
			t.Errorf("%s printed as:\n%s", name, text)
		}
	}
}

func TestBuiltinTemplatesAreNotParsedAtLoad(t *testing.T) {
	set, err := Load("", nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, r := range set.Rules {
		if slices.ContainsFunc(r.templates(), func(t *Template) bool { return t.expr != nil || t.decl != nil }) {
			t.Errorf("rule %s was parsed", r.Name)
		}
	}
}

func TestExtendsMerges(t *testing.T) {
	set, err := Load("dir/top.yaml", memory(map[string]string{
		"dir/base.yaml": `{version: 1, rules: [{name: r, constraint: r(x), means: x = 1,
			choices: [{name: a, becomes: x = 2}, {name: b, becomes: x = 3}]}]}`,
		"dir/top.yaml": `{version: 1, extends: base.yaml, rules: [{name: s, constraint: s(x), means: r(x)},
			{name: r, choices: [{name: c, becomes: x = 4}, {name: a, becomes: x = 5}]}]}`,
	}))
	if err != nil {
		t.Fatal(err)
	}
	if got, want := outline(set), []string{"r: a=x = 5 b=x = 3 c=x = 4", "s:"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if got := set.Names(); !slices.Equal(got, []string{"r", "s"}) {
		t.Errorf("the calls are %q", got)
	}
}

// A line such as `#   ^ words` expects an error with those words at that column of the line above.
func TestMistakes(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.yaml")
	if len(paths) == 0 {
		t.Fatal("no files")
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		var list source.List
		_, err = Load(path, nil)
		list.Add(err)
		wanted := 0
		for above, line := range strings.Split(string(text), "\n") {
			before, words, ok := strings.Cut(strings.TrimSpace(line), "^ ")
			if !ok {
				continue
			}
			wanted++
			if !slices.ContainsFunc(list.Items, func(d *source.Diagnostic) bool {
				at := d.Span.Place()
				return at.File == path && at.Line == above && at.Column == len(before)+1 && strings.Contains(d.Error(), words)
			}) {
				t.Errorf("%s:%d:%d: want %q, got:\n%v", path, above, len(before)+1, words, err)
			}
		}
		if wanted != len(list.Items) {
			t.Errorf("%s: want %d errors, got:\n%v", path, wanted, err)
		}
	}
}

func TestMalformedFilesAreErrors(t *testing.T) {
	for _, text := range []string{
		"", "3", "[]", "~", "version: 1\nrules: 3", "version: 1\nrules: [3, [], ~, {name: []}]", "version: 1\nrules: &a [*a]",
		"version: 1\n---\nversion: 1", "version: 1\nextends: [a]", "version: 1\nextends: gone",
		"version: 1\nrules: [{name: a, constraint: {}}]", "version: 1\nrules: [{name: a, constraint: a(x), choices: [{name: b, for: 3}]}]",
		"version: 1\nrules: [{name: a, constraint: a(x), where: {x: }, means: x}]", "version: 1\nrules: [{name: a, declaration: ''}]",
		"version: 1\nrules: [{name: a, declaration: f(x), means: x}]", "version: 1\nrules: [{name: a, constraint: a(1), means: 'true'}]",
	} {
		if _, err := Load("r.yaml", memory(map[string]string{"r.yaml": text})); err == nil || !strings.HasPrefix(err.Error(), "r.yaml:") {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

func BenchmarkLoad(b *testing.B) {
	for b.Loop() {
		if _, err := Load("default", nil); err != nil {
			b.Fatal(err)
		}
	}
}
