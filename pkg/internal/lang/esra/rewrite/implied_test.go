package rewrite

import (
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

// The cases have one model for each built-in `implied`. compare tries each with the pass on and off.
func TestImpliedConstraintsCanBeSwitchedOff(t *testing.T) {
	const sets = "range A 1..2; range B 1..2; "
	set := loadRules(t, "default")
	for _, c := range []struct{ model, use, implied string }{
		{"var {A}[1..1] X; solve true;", "list", "X_size in 1..1"},
		{"var A [1..1#0..2] B X; solve true;", "row-lists", "X_size[i] in 1..1"},
		{"var A [1..1#1..1] B X; solve true;", "", "card(A) *"},
		{"var A [->1] B X; solve true;", "", "card(B) *"},
		{"var A [+>1] B X; solve true;", "", "card(B) *"},
		{"var A->B X; solve injective(X);", "", "card(A) <= card(B)"},
		{"var A+>B X; solve surjective(X);", "", "card(A) >= card(B)"},
		{"int C[B] = [0, 2]; var A->B X; solve max-image-capacity(X, C);", "", "card(A) <= "},
		{"var A->B X; solve max-image-capacity(X, 1);", "", "card(A) <= "},
		{"int W[A] = [1, 2]; int M[B] = [2, 1]; var A->B X; solve max-map-weight(X, W, M);", "", "sum(i in A) W[i]"},
		{"int W[A] = [1, 2]; var A->B X; solve max-map-weight(X, W, 2);", "", "sum(i in A) W[i]"},
	} {
		choices := choicesFor(t, sets+c.model, set)
		if c.use != "" {
			if err := choices.Use("X", c.use); err != nil {
				t.Fatal(err)
			}
		}
		for _, off := range []pass.Off{nil, {impliedConstraints.Name}, {pass.All}} {
			var log pass.Log
			concrete, err := choices.BuildWith(choices.Best(nil), off, &log)
			if err != nil {
				t.Fatal(err)
			}
			text, on := model.Format(concrete), off == nil
			if strings.Contains(text, c.implied) != on || log.Fired(impliedConstraints) != on {
				t.Errorf("%s\nwith %v off, the log is %v, and %q is looked for in\n%s", c.model, off, log, c.implied, text)
			}
		}
		if compare(t, sets+c.model, set, 20) == 0 {
			t.Errorf("too large for brute force: %s", c.model)
		}
	}
}
