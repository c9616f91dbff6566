package gecode_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/derive"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/gecode"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/normal"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/read"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// definitions normalises the text, and generates the propagators that it lacks.
func definitions(t *testing.T, text string) []*tree.Def {
	t.Helper()
	var list source.List
	file := read.File(must(source.Decode("cases.idx", []byte(text))), nil, nil, &list)
	if file == nil {
		t.Fatalf("%+v", list)
	}
	var defs []*tree.Def
	for _, def := range file.Defs {
		def := *must(normal.Def(def))
		if len(def.Propagators) == 0 && len(def.Checkers) > 0 {
			def.Propagators = []*tree.Propagator{must(derive.Propagator(&def))}
		}
		defs = append(defs, &def)
	}
	return defs
}

// withHalves adds each definition without its checker, which would hide a propagator's faults, and without its propagators.
func withHalves(defs []*tree.Def) []*tree.Def {
	all := slices.Clone(defs)
	for _, def := range defs {
		if len(def.Checkers) > 0 && def.Name != "Flags" && def.Name != "EOF" {
			all = append(all, &tree.Def{Name: def.Name + "Bare", Params: def.Params, Propagators: def.Propagators},
				&tree.Def{Name: def.Name + "Checked", Params: def.Params, Checkers: def.Checkers})
		}
	}
	return all
}

func TestCompiledPropagatorsAgreeWithBruteForce(t *testing.T) {
	for _, program := range []string{"g++", "minizinc"} {
		if _, err := exec.LookPath(program); err != nil {
			t.Skipf("%s is not installed", program)
		}
	}
	probe := exec.CommandContext(t.Context(), "g++", "-E", "-x", "c++", "-")
	probe.Stdin = strings.NewReader("#include <gecode/support/config.hpp>\n")
	if probe.Run() != nil {
		t.Skip("Gecode's headers are not installed")
	}
	folder := t.TempDir()
	if err := os.CopyFS(folder, os.DirFS("testdata")); err != nil {
		t.Fatal(err)
	}
	defs := definitions(t, string(must(os.ReadFile("testdata/cases.idx"))))
	for _, file := range append(must(gecode.Write(withHalves(defs), "generated")), must(gecode.FlatZinc(defs, "generated"))...) {
		if err := os.WriteFile(filepath.Join(folder, file.Name), []byte(file.Text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	run := func(line string) string {
		words := strings.Fields(line)
		command := exec.CommandContext(t.Context(), words[0], words[1:]...)
		var stderr strings.Builder
		command.Dir, command.Stderr = folder, &stderr
		out, err := command.Output()
		if err != nil {
			t.Errorf("%s: %v\n%.6000s", line, err, &stderr)
		}
		return string(out)
	}
	var compilers sync.WaitGroup
	for _, name := range []string{"generated", "generated_fzn", "cases"} {
		compilers.Go(func() { run("g++ -std=c++17 -Wall -Wextra -Werror -c " + name + ".cpp") })
	}
	compilers.Wait()
	if t.Failed() {
		return
	}
	const libraries = " generated.o -lgecodesearch -lgecodeint -lgecodekernel -lgecodesupport"
	run("g++ -o cases cases.o" + libraries)
	if got, want := run("./cases"), "1418 trials\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	run("g++ -o generated_fzn generated_fzn.o -lgecodeflatzinc -lgecodedriver" + libraries)
	if got := strings.Count(run("minizinc --solver ./generated.msc -a model.mzn"), "----------"); got != 288 {
		t.Errorf("MiniZinc finds %d solutions, want 288", got)
	}
}

func TestASumLessOneTermSharesTheTotal(t *testing.T) {
	code := must(gecode.Write(definitions(t, `def Most(vint[] X, vint N) { prop {
		N in inf .. sum(i in rng(X))(b2i(0 < max(X[i])));
		forall(i in rng(X)) sum(j in {k in rng(X) : k != i})(b2i(0 < max(X[j]))) < min(N) -> X[i] in 1 .. sup;
	} }`), "most"))[1].Text
	_, class, _ := strings.Cut(code, "class Most_1")
	for text, want := range map[string]int{"Sum sum_": 1, ".without(": 1, "run.filter": 0, "PC_INT_DOM": 0, "PC_INT_BND": 4} {
		if got := strings.Count(class, text); got != want {
			t.Errorf("%q occurs %d times, want %d, in\n%s", text, got, want, class)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct{ text, base, want string }{
		{"def Empty(vint X) { }", "out", "Empty has no checker and no propagator"},
		{"def Fails(vint X) { prop { fail; } }", "a\"b", "choose a name without quotes"},
	} {
		if _, err := gecode.Write(definitions(t, c.text), c.base); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", c.text, err, c.want)
		}
	}
}
