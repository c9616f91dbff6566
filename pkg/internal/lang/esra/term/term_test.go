package term_test

import (
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/check"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// parser returns a function that checks expressions over a few declarations.
func parser(t *testing.T) func(string) *model.Expr {
	scope := check.Scope{Names: map[string]*model.Expr{}}
	for _, text := range []string{"range R 1..3", "var int x[R] in 0..1", "var {R} S", "var S->R F", "var R y"} {
		tree, err := syntax.ParseDecl(&source.File{Text: text})
		if err != nil {
			t.Fatal(err)
		}
		d, _, err := check.TemplateDecl(tree, scope)
		if err != nil {
			t.Fatal(err)
		}
		scope.Names[d.Name] = model.Ref(d, d.Span)
	}
	return func(text string) *model.Expr {
		tree, err := syntax.ParseExpr(&source.File{Text: text})
		if err != nil {
			t.Fatal(err)
		}
		e, err := check.Template(tree, scope)
		if err != nil {
			t.Fatal(err)
		}
		return e
	}
}

func TestSameIgnoresOnlyTheNamesOfLocals(t *testing.T) {
	parse := parser(t)
	for other, want := range map[string]bool{
		"sum(a, b in R) (a - x[b])": true, "sum(a, b in R) (b - x[a])": false,
		"sum(a, b in S) (a - x[b])": false, "sum(a, b in R : true) (a - x[b])": false,
	} {
		if got := term.Same(parse("sum(i, j in R) (i - x[j])"), parse(other)); got != want {
			t.Errorf("%s: got %t", other, got)
		}
	}
}

func TestTotal(t *testing.T) {
	parse := parser(t)
	for text, want := range map[string]bool{
		"x[y]": true, "x[y + 1]": false, "y / 2": true, "2 / y": false, "2 / y = 1": true, "F[y]": false,
		"sum(i in S) x[i]": true, "sum(i in S) F[i]": true, "sum(i in R) F[i]": false, "min(i in S) i": false,
		"{x[j] | <i,j> in F}": true,
	} {
		if got := term.NewFacts().Total(parse(text)); got != want {
			t.Errorf("%s: got %t", text, got)
		}
	}
}

func TestSubstitutionNeverNestsALocalInItsOwnScope(t *testing.T) {
	outer := parser(t)("sum(i in R) sum(j in R) i * j")
	body, s := outer.Args[0], term.NewFacts().Substitution()
	s.Put(outer.Gens[0].Locals[0], outer)
	got := s.In(body)
	if got.Gens[0].Locals[0] == body.Gens[0].Locals[0] || got.Args[0].Args[0] != outer {
		t.Errorf("got %s", model.FormatExpr(got))
	}
}
