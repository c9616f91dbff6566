package check_test

import (
	"errors"
	"flag"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/check"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
)

var update = flag.Bool("update", false, "rewrite the expected output in testdata")

// calls stands in for a rule set: each name has a meaning in terms of A, B and C.
type calls map[string]string

var someCalls = calls{
	"injective":          "forall(<i,a> in A, <j,b> in A : i <> j) a <> b",
	"subset":             "forall(i in A) i in B",
	"max-image-capacity": "forall(<i,j> in A) B[j] > 0",
	"max-map-weight":     "forall(<i,j> in A) B[i] <= C",
}

func (c calls) Names() []string { return slices.Sorted(maps.Keys(c)) }

func (c calls) Define(name string, args []*model.Expr, at source.Span) (*model.Expr, error) {
	tree, err := syntax.ParseExpr(text(c[name]))
	if err != nil {
		return nil, err
	}
	scope := check.Scope{Names: map[string]*model.Expr{}, At: at}
	for i, arg := range args {
		scope.Names[string(rune('A'+i))] = arg
	}
	means, err := check.Template(tree, scope)
	if err != nil {
		return nil, fmt.Errorf("the arguments do not fit %s", name)
	}
	return means, nil
}

func text(s string) *source.File { return &source.File{Name: "m.esra", Text: s} }

func load(s string, entries ...data.Entry) (*model.Model, error) {
	tree, err := syntax.Parse(text(s))
	if err != nil {
		return nil, err
	}
	var list source.List
	m := check.Model(tree, entries, someCalls, &list)
	return m, list.Err()
}

func mustLoad(t testing.TB, s string, entries ...data.Entry) *model.Model {
	t.Helper()
	m, err := load(s, entries...)
	if err != nil {
		t.Fatalf("%.2000s\n%.2000s", err, s)
	}
	return m
}

func eachFile(t *testing.T, pattern string, test func(t *testing.T, path, content string)) {
	paths, _ := filepath.Glob(pattern)
	if len(paths) == 0 {
		t.Fatalf("no file matches %s", pattern)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) { test(t, path, readFile(t, path)) })
	}
}

func readFile(t *testing.T, path string) string {
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(content), "\r\n", "\n")
}

func TestModelsPrintAsExpectedAndReadBack(t *testing.T) {
	eachFile(t, "testdata/*.esra", func(t *testing.T, path, content string) {
		printed, golden := model.Format(mustLoad(t, content)), strings.TrimSuffix(path, ".esra")+".printed"
		if *update {
			if err := os.WriteFile(golden, []byte(printed), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if want := readFile(t, golden); printed != want {
			t.Errorf("got\n%s\nwant\n%s", printed, want)
		}
		if again := model.Format(mustLoad(t, printed)); again != printed {
			t.Errorf("read back as\n%s\nbut was\n%s", again, printed)
		}
	})
}

// Each file holds models with a line of dashes between them. A line with errors ends in a comment that
// gives each message, and its notes after a bar.
func TestErrors(t *testing.T) {
	eachFile(t, "testdata/errors/*.txt", func(t *testing.T, _, content string) {
		for s := range strings.SplitSeq(content, "----\n") {
			var want, got []string
			for i, line := range strings.Split(s, "\n") {
				for _, message := range strings.Split(line, " // error: ")[1:] {
					want = append(want, fmt.Sprintf("%d: %s", i+1, message))
				}
			}
			_, err := load(s)
			if list, ok := errors.AsType[*source.List](err); ok {
				for _, d := range list.Items {
					got = append(got, fmt.Sprintf("%d: %s", d.Span.Place().Line, strings.Join(append([]string{d.Message}, d.Notes...), " | ")))
				}
			}
			slices.Sort(got)
			if slices.Sort(want); !slices.Equal(got, want) {
				t.Errorf("got\n\t%s\nwant\n\t%s", strings.Join(missing(got, want), "\n\t"), strings.Join(missing(want, got), "\n\t"))
			}
		}
	})
}

func missing(these, from []string) []string {
	return slices.DeleteFunc(slices.Clone(these), func(s string) bool { return slices.Contains(from, s) })
}

func TestMultiplicitiesBecomeConstraints(t *testing.T) {
	m := mustLoad(t, "dom A = 1..2, B = 1..3 var R : A [2#0..1] B, S : A[{0, 2}], F : A [->nat] B solve true")
	var got []string
	for _, c := range m.Constraints {
		if c.Of != nil {
			got = append(got, c.Of.Name+": "+model.FormatExpr(c.Expr))
		}
	}
	want := []string{
		"R: forall(a in A) sum(b in B : <a, b> in R) 1 = 2",
		"R: forall(b in B) sum(a in A : <a, b> in R) 1 in 0..1",
		"S: card(S) in {0, 2}",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestDomainTypes(t *testing.T) {
	name := data.Node{Kind: data.NameNode, Parts: &data.Parts{Text: "a"}}
	group := func(kind data.NodeKind, items ...data.Node) data.Node {
		return data.Node{Kind: kind, Parts: &data.Parts{Items: items}}
	}
	for _, test := range []struct {
		text, want string
		given      []data.Entry
	}{
		{"dom A solve true", "{int}", nil},
		{"dom A solve exists(a : A | a = 'x')", "{Name}", nil},
		{"dom A solve exists((a, b) : A | a = 'x' /\\ b > 1)", "{<Name, int>}", nil},
		{"dom A solve true", "{Name}", []data.Entry{{Name: "A", Node: group(data.SetNode, name)}}},
		{"dom A solve true", "{<int, Name>}", []data.Entry{{Name: "A", Node: group(data.ListNode, group(data.ListNode, data.Node{Kind: data.IntNode}, name))}}},
		{"dom A = 1..3 solve true", "{Name}", []data.Entry{{Name: "A", Node: group(data.SetNode, name), Override: true}}},
	} {
		d := mustLoad(t, test.text, test.given...).Decls[0]
		if d.Type.String() != test.want || (d.Enum != nil) != strings.Contains(test.want, "Name") {
			t.Errorf("%s: got %s with enum %v, want %s", test.text, d.Type, d.Enum, test.want)
		}
	}
}

func TestTemplatesCaptureNothing(t *testing.T) {
	m := mustLoad(t, "int i = 1; range V 1..3; solve true")
	scope := check.Scope{Names: map[string]*model.Expr{"N": model.Ref(m.Decls[0], source.Span{}), "W": model.Ref(m.Decls[1], source.Span{})}}
	declaration, err := syntax.ParseDecl(text("var {W}[N] part[W]"))
	if err != nil {
		t.Fatal(err)
	}
	d, implied, err := check.TemplateDecl(declaration, scope)
	if err != nil {
		t.Fatal(err)
	}
	scope.Names["part"] = model.Ref(d, source.Span{})
	tree, err := syntax.ParseExpr(text("forall(i in W) N in part[i]"))
	if err != nil {
		t.Fatal(err)
	}
	e, err := check.Template(tree, scope)
	if err != nil {
		t.Fatal(err)
	}
	got := []string{model.FormatDecl(d), model.FormatExpr(implied[0]), model.FormatExpr(e)}
	want := []string{"var {V}[{i}] part[V]", "forall(i1 in V) card(part[i1]) = i", "forall(i_1 in V) i in part[i_1]"}
	if !slices.Equal(got, want) || !e.Varies {
		t.Errorf("got %q, want %q", got, want)
	}
	if _, err := check.TemplateAs(tree, model.IntType, scope); err == nil {
		t.Error("a constraint passed for an integer")
	}
}
