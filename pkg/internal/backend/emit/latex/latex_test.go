package latex_test

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"unicode"

	"github.com/esra-lang/esra/pkg/internal/backend/emit/latex"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	bupcheck "github.com/esra-lang/esra/pkg/internal/lang/bup/check"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/check"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
)

var update = flag.Bool("update", false, "rewrite the expected output")

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func typeset(t *testing.T, name, text string, fragment bool) string {
	t.Helper()
	var list source.List
	var out strings.Builder
	file := &source.File{Name: name, Text: text}
	if filepath.Ext(name) == ".bup" {
		if program := bupcheck.Load(file, nil, nil, &list); program != nil {
			list.Add(latex.BUP(&out, must(program.Tree()), fragment))
		}
	} else {
		tree := must(syntax.Parse(file))
		if checked := check.Model(tree, nil, must(rules.Load("", nil)), &list); list.Errors() == 0 {
			list.Add(latex.ESRA(&out, tree, checked, fragment))
		}
	}
	if list.Errors() > 0 {
		t.Fatal(list.Err())
	}
	return out.String()
}

func models(t *testing.T, folder string) []string {
	paths := append(must(filepath.Glob(folder+"/*.esra")), must(filepath.Glob(folder+"/*.bup"))...)
	if len(paths) == 0 {
		t.Fatalf("no model in %s", folder)
	}
	return paths
}

// pdflatex returns the number of pages. It fails on a lost character, or on a line that passes the margin.
func pdflatex(t *testing.T, document string) (pages string) {
	t.Helper()
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
	run := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "m.tex")
	run.Dir = t.TempDir()
	if err := os.WriteFile(filepath.Join(run.Dir, "m.tex"), []byte(document), 0o600); err != nil {
		t.Fatal(err)
	}
	if out, err := run.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	log := must(os.ReadFile(filepath.Join(run.Dir, "m.log")))
	if fault := regexp.MustCompile(`(Overfull|Missing character|Warning).*\n.*|\S*\dpk>`).Find(log); fault != nil {
		t.Errorf("pdflatex reports %s", fault)
	}
	return string(regexp.MustCompile(`\((\d+) pages?`).FindSubmatch(log)[1])
}

func TestSnapshots(t *testing.T) {
	for _, path := range models(t, "testdata") {
		got, snapshot := typeset(t, path, string(must(os.ReadFile(path))), false), strings.TrimSuffix(path, filepath.Ext(path))+".tex"
		if *update {
			if err := os.WriteFile(snapshot, []byte(got), 0o600); err != nil {
				t.Fatal(err)
			}
		}
		if got != string(must(os.ReadFile(snapshot))) {
			t.Errorf("%s differs from %s:\n%s", path, snapshot, got)
		}
	}
}

func TestFragmentsCompileInOneArticle(t *testing.T) {
	document := "\\documentclass{article}\\usepackage{amsmath,amssymb}\\begin{document}\n"
	for _, path := range append(models(t, "testdata"), models(t, "../../../../../examples")...) {
		document += typeset(t, path, string(must(os.ReadFile(path))), true)
	}
	pdflatex(t, document+`\end{document}`)
}

func TestAnyNameCompiles(t *testing.T) {
	var names, declarations []string
	for r := rune(1); r < 0x2200; r++ {
		if r > 0x500 && r < 0x1E00 || r == '\n' || r == '\r' {
			continue
		}
		names = append(names, "'"+strings.NewReplacer(`\`, `\\`, `'`, `\'`).Replace(string(r))+"'")
		if unicode.IsLetter(r) && r < 0x500 {
			declarations = append(declarations, fmt.Sprintf("%c1, x%[1]c", r))
		}
	}
	text := fmt.Sprintf("dom D = {%s} cst %s : nat solve true", strings.Join(names, ","), strings.Join(declarations, ","))
	document := typeset(t, "m.esra", text, false)
	if i := strings.IndexFunc(document, func(r rune) bool { return r > '~' || r < ' ' && r != '\n' }); i >= 0 {
		t.Errorf("the output has a character that is not plain ASCII: %.20q", document[i:])
	}
	pdflatex(t, document)
}

func TestLongAndDeepFormulasBreak(t *testing.T) {
	repeat := strings.Repeat
	long := repeat("Wide", 500)
	for name, text := range map[string]string{
		"m.esra": "var int x in 1..9; var int " + long + " in 1..9; solve { x" + repeat(" + 2 * x", 2000) + " = 0; x" +
			repeat(" / 2", 400) + " = 0; " + repeat("sum(i in 1..", 40) + "2" + repeat(") 1", 40) + " = 0; " + repeat("not ", 80) + "true };",
		"m.bup": "viewpoint: param int a[1]; var x[1]; constraints: x[" + repeat("a[", 80) + "0" + repeat("]", 80) + "]; x[0]" +
			repeat(" -> x[0]", 2000) + ";" + repeat("if (true) { x[0]; ", 30) + repeat("}", 30) + ` output: "` + long + `";`,
	} {
		if pages := pdflatex(t, typeset(t, name, text, false)); pages == "1" {
			t.Errorf("%s has one page", name)
		}
	}
}

func TestBUPShowsItsOwnFileOnly(t *testing.T) {
	got := typeset(t, "m.bup", `viewpoint: predicates: include "std/lex.bup"; constraints:`, true)
	if !strings.Contains(got, "std/lex.bup") || strings.Contains(got, `\equiv`) {
		t.Errorf("want the include and none of its predicates, got\n%s", got)
	}
}
