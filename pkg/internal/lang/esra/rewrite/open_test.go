package rewrite

import (
	"slices"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// The domains of the variables that stand for x are shown with < for a column that is open below, > above, and = for
// one that is closed.
func TestOpenEndsSurviveRewriting(t *testing.T) {
	const most = "9223372036854775807"
	set := loadRules(t, "default")
	for text, want := range map[string]string{
		"var int x;":                                         "<>",
		"var int x in inf..0;":                               "<",
		"var int x in 5.." + most + ";":                      "=",
		"var int x in -9223372036854775808.." + most + ";":   "=",
		"int top = sup; range R 0..top; var R x;":            ">",
		"int top = " + most + "; range R 0..top; var R x;":   "=",
		"range given 0..sup; var given x;":                   "=",
		"range R = ...; var R x;":                            "=",
		"range R 0..sup; var R x in 0.." + most + ";":        "=",
		"var int x in (0..sup) union (inf..-5);":             "<>",
		"var int x in (inf..sup) diff (0..sup);":             "<",
		"range B 0..1; struct T {int a; B b}; var T x;":      "<>=",
		"range A 1..2; range R 0..sup; var A->R x;":          ">",
		"range A 1..2; range R 0.." + most + "; var A->R x;": "=",
		"dom A = 1..2 var x : A -> (nat # 0.." + most + ")":  ">=",
		"var x : int[2]":                                     "<> =",
	} {
		choices := choicesFor(t, text+" solve true", set)
		concrete, err := choices.Build(choices.Best(nil))
		if err != nil {
			t.Fatal(err)
		}
		given := map[*model.Decl]bool{}
		for _, d := range concrete.Decls {
			given[d] = d.Name == "given"
		}
		var domains []string
		for _, d := range concrete.Variables() {
			below, above := model.OpenEnds(d.Domain, given)
			columns := ""
			for i := range below {
				columns += map[[2]bool]string{{}: "=", {true}: "<", {false, true}: ">", {true, true}: "<>"}[[2]bool{below[i], above[i]}]
			}
			domains = append(domains, columns)
		}
		if got := strings.Join(slices.Compact(domains), " "); got != want {
			t.Errorf("%s: got %s, want %s in\n%s", text, got, want, model.Format(concrete))
		}
		if printed := model.Format(concrete); strings.Contains(text, most) && !strings.Contains(printed, most) {
			t.Errorf("%s is printed as\n%s", text, printed)
		}
	}
}
