package read

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/builtin"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

func load(t testing.TB, path string) *source.File {
	t.Helper()
	file, err := source.Opener(nil).Read(path, source.ModelLimit)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func mustRead(t testing.TB, file *source.File) *tree.File {
	t.Helper()
	var list source.List
	result := File(file, nil, nil, &list)
	if len(list.Items) > 0 {
		t.Fatal(list.Items)
	}
	return result
}

func TestBuiltInFilesReadBack(t *testing.T) {
	for _, name := range builtin.Names() {
		once := tree.Format(mustRead(t, builtin.File(name)).Defs)
		if twice := tree.Format(mustRead(t, &source.File{Name: "once.idx", Text: once}).Defs); once != twice {
			t.Errorf("%s reads back as\n%s\nnot\n%s", name, twice, once)
		}
	}
}

func TestWholeLanguage(t *testing.T) {
	want := load(t, "testdata/language.out")
	for _, file := range []*source.File{load(t, "testdata/language.idx"), want} {
		if got := tree.Format(mustRead(t, file).Defs); got != want.Text {
			t.Errorf("%s reads as\n%s", file.Name, got)
		}
	}
}

// Each line of mistakes.idx is read after the file's first two, and must give the one error in its comment.
func TestMistakes(t *testing.T) {
	lines := strings.Split(strings.TrimSpace(load(t, "testdata/mistakes.idx").Text), "\n")
	for _, line := range lines[2:] {
		text, want, _ := strings.Cut(line, " // ")
		var list source.List
		result := File(&source.File{Name: "m.idx", Text: lines[0] + "\n" + lines[1] + "\n" + text}, nil, nil, &list)
		if result != nil || len(list.Items) != 1 || list.Items[0].Span.Place().Line != 3 || !strings.Contains(list.Error(), want) {
			t.Errorf("%s\ngives %v", line, list.Items)
		}
	}
}

func TestGrouping(t *testing.T) {
	for plain, grouped := range map[string]string{
		"a -> b -> a":                           "a -> (b -> a)",
		"a <-> b -> a or b and not a":           "a <-> (b -> (a or (b and (not a))))",
		"a or b orElse a":                       "(a or b) orElse a",
		"not i < j":                             "not (i < j)",
		"i * j / 2 * i mod 3 == -i * j":         "((((i * j) / 2) * i) mod 3) == ((-i) * j)",
		"i memberof s union s inter 1 .. j + 1": "i memberof (s union (s inter (1 .. (j + 1))))",
		"s minus s union s seteq s + 1":         "((s minus s) union s) seteq (s + {1})",
		"sum(k in s : k > i)(k) == 0":           "sum(k in {k in s : k > i})(k) == 0",
	} {
		var shapes []string
		for _, text := range []string{plain, grouped} {
			file := &source.File{Text: "def A(bool a, bool b, int i, int j, set s) { checker { " + text + " } }"}
			shapes = append(shapes, shape(mustRead(t, file).Defs[0].Checkers[0].Holds))
		}
		if shapes[0] != shapes[1] {
			t.Errorf("%s is not read as %s", plain, grouped)
		}
	}
}

func shape(e *tree.Expr) string {
	text := fmt.Sprint("(", e.Op, e.Type, e.Int)
	if e.Symbol != nil {
		text += e.Symbol.Name
	}
	for _, arg := range e.Args {
		text += shape(arg)
	}
	return text + ")"
}

func TestOverloadWithFewestConversions(t *testing.T) {
	defs := mustRead(t, &source.File{Text: `def A(vint X, vint Y) {} def A(vint X, int y) {} def A(vint[] X) {}
		def Each(cstr C, vint[] X) { checker { check(C(X)) } }
		def B(vint X, vint[] Y) { prop { post(A(1, X)); post(A(X, 1)); post(Each(A, Y)); } }`}).Defs
	body := defs[4].Propagators[0].Body
	if body[0].Expr.Def != defs[0] || body[1].Expr.Def != defs[1] || body[2].Expr.Args[0].Def != defs[2] {
		t.Error("a call has the wrong overload")
	}
}

func TestIncludes(t *testing.T) {
	disk := fstest.MapFS{}
	for name, text := range map[string]string{
		"src/near.idx": `def Near() {}`, "near.idx": `wrong`,
		"work.idx": `include "src/../src/near.idx"; def Work() {}`, "lib/work.idx": `wrong`,
		"lib/meta.idx": `def Far() {}`,
		"src/ping.idx": `include "pong";`, "src/pong.idx": `include "ping";`,
	} {
		disk[name] = &fstest.MapFile{Data: []byte(text)}
	}
	open := func(path string) (io.ReadCloser, error) { return disk.Open(filepath.ToSlash(path)) }
	for text, want := range map[string]string{
		`include "near"; include "work"; include "meta"; def Own() {}`: "Near+ Work+ Far+ Own ",
		`include "basis"; include "examples/basis.idx";`:               "EQ+ ",
		`include "ping";`:               "this include is circular: src/ping.idx includes src/pong.idx includes src/ping.idx",
		`include "none";`:               "cannot find the file none.idx",
		`include "near"; def Near() {}`: "Near() is already defined, at src/near.idx:1:5",
	} {
		var list source.List
		var got string
		if file := File(&source.File{Name: "src/main.idx", Text: text}, open, []string{"lib"}, &list); file == nil {
			got = filepath.ToSlash(list.Items[0].Message)
		} else {
			for _, def := range file.Defs {
				got += def.Name + map[bool]string{true: "+"}[def.Included] + " "
			}
		}
		if !strings.HasPrefix(got, want) {
			t.Errorf("%s gives %s, want %s", text, got, want)
		}
	}
}

func TestLinkedFileIsReadOnce(t *testing.T) {
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "a.idx"), []byte("def A() {}"), 0o600); err != nil {
		t.Fatal(err)
	}
	if err := os.Symlink("a.idx", filepath.Join(folder, "b.idx")); err != nil {
		t.Skip("this system makes no symbolic links")
	}
	if defs := mustRead(t, &source.File{Name: filepath.Join(folder, "m.idx"), Text: `include "a"; include "b";`}).Defs; len(defs) != 1 {
		t.Errorf("got %d definitions", len(defs))
	}
}

func TestNestingIsLimited(t *testing.T) {
	for _, body := range []string{
		strings.Repeat("true -> ", 2000) + "fail;",
		"X in {1" + strings.Repeat(" / 1", 2000) + "};",
		"once(true" + strings.Repeat(" -> true", 2000) + ") fail;",
		"X in " + strings.Repeat("(", 2000),
	} {
		var list source.List
		File(&source.File{Text: "def A(vint X) { prop { " + body + " } }"}, nil, nil, &list)
		if !strings.Contains(list.Error(), "nested past the limit") {
			t.Errorf("%.30s gives %.200s", body, list.Error())
		}
	}
}

func TestDamagedTextNeverPanics(t *testing.T) {
	file := load(t, "testdata/language.idx")
	tokens, err := Tokens(file)
	if err != nil {
		t.Fatal(err)
	}
	for i, token := range tokens {
		other := tokens[i*37%len(tokens)].Span.Text()
		var list source.List
		text := file.Text[:token.Span.Start] + " " + other + " " + file.Text[token.Span.End:]
		if result := File(&source.File{Text: text}, nil, nil, &list); (result == nil) != (list.Errors() > 0) {
			t.Errorf("with %s at %s, the result and the errors disagree", other, token.Span.Place())
		}
	}
}

func TestOutline(t *testing.T) {
	root, err := Outline(&source.File{Text: "def A(vint X) { prop { fail; } }"})
	if err != nil || len(root.Children) != 1 || root.Children[0].Kind != "definition" || root.Children[0].Children[0].Kind != "keyword" {
		t.Errorf("got %v, %v", root, err)
	}
}

func TestFreshVariableMayBeZeroOne(t *testing.T) {
	let := mustRead(t, &source.File{Text: "def A() { prop { vint W :: Bool := freshvint; } }"}).Defs[0].Propagators[0].Body[0]
	if let.Expr != nil || !let.Symbol.ZeroOne {
		t.Errorf("got %+v", let.Symbol)
	}
}

func BenchmarkFile(b *testing.B) {
	for _, count := range []int{1000, 10000} {
		line := "forall(i in rng(X)) { sum(j in {k in rng(X) : k != i})(min(X[j])) < 3 -> { X[i] in 0 .. sup; } }\n"
		file := &source.File{Text: "def A(vint[] X) { prop {" + strings.Repeat(line, count) + "} }"}
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			for range b.N {
				mustRead(b, file)
			}
		})
	}
}
