package rules

import (
	"testing"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

func TestPlainCall(t *testing.T) {
	for pattern, want := range map[string]string{
		" max-size2 ( F,\n C )\n": "max-size2", "f()": "f",
		"card(S)": "", "-f(x)": "", "(x)": "", "f(x) = g(y)": "", "f(x + 1)": "", "not f(x)": "", "f": "",
	} {
		if got := plainCall(pattern); got != want {
			t.Errorf("%q: got %q, want %q", pattern, got, want)
		}
	}
}

func TestAGlanceKeepsWhatMatches(t *testing.T) {
	for _, name := range Builtin() {
		set, err := Load(name, nil)
		if err != nil {
			t.Fatal(err)
		}
		for _, r := range set.Rules {
			if r.Kind == Declaration && !r.mayDeclare(r.Pattern.Decl().Shape) ||
				r.Kind != Declaration && !r.MayMatch(&model.Expr{Op: r.Pattern.Expr().Op}) {
				t.Errorf("rule %s of %s would never apply", r.Name, name)
			}
		}
	}
}
