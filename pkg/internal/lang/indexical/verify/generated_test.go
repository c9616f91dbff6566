package verify

import (
	"flag"
	"math/rand/v2"
	"regexp"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/derive"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/normal"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

var checkers = flag.Int("checkers", 50, "how many random checkers to derive propagators from")

// productions gives the forms of a Boolean (B), an integer (I), a set (S) and a term in a loop (T).
// The first three of each end the expansion soonest.
var productions = map[string][]string{
	"$B": {
		"$I <= $I", "$I == $I", "$I != $I", "$I < $I", "$I >= $I", "$I memberof $S", "not ($B)", "($B) and ($B)",
		"($B) or ($B)", "($B) -> ($B)", "($B) <-> ($B)", "($B) orElse ($B)", "and(i in rng(A))($T <= val(X))",
		"or(i in rng(A))($T == val(Y))",
	},
	"$I": {
		"val(X)", "val(Y)", "c", "2", "(-1)", "($I + $I)", "($I - $I)", "(c * $I)", "($I * $I)", "($I / $I)", "($I mod $I)",
		"b2i($B)", "val(A[$I])", "sum(i in rng(A))($T)", "max({$I, $I})",
	},
	"$S": {"(0 .. c)", "{-1, 2}", "rng(A)", "($I .. $I)", "{$I, $I}", "($S union $S)", "($S minus $S)"},
	"$T": {"val(A[i])", "(c * val(A[i]))", "b2i(val(A[i]) > c)", "(i * val(A[i]))", "b2i(val(A[i]) == val(X))"},
}

var nonterminal = regexp.MustCompile(`\$[BIST]`)

func expand(random *rand.Rand, text string, depth int) string {
	return nonterminal.ReplaceAllStringFunc(text, func(name string) string {
		forms := productions[name]
		if depth <= 0 {
			forms = forms[:3]
		}
		return expand(random, forms[random.IntN(len(forms))], depth-1)
	})
}

func TestGeneratedPropagatorsPass(t *testing.T) {
	for seed := range *checkers {
		checker := expand(rand.New(rand.NewPCG(uint64(seed), 0)), "$B", 2+seed%2)
		text := "def C(vint X, vint Y, vint[] A, int c) { checker { " + checker + " } }"
		def := *definitions(t, &source.File{Name: "random.idx", Text: text})[0]
		p, err := derive.Propagator(&def)
		if err != nil {
			t.Fatalf("%s: %v", checker, err)
		}
		def.Propagators = []*tree.Propagator{p}
		simplified, err := normal.Def(&def)
		if err != nil {
			t.Fatalf("%s: %v", checker, err)
		}
		reports, err := Def(t.Context(), simplified)
		if err != nil || len(reports) != 1 || !reports[0].OK() || len(reports[0].Remarks) > 0 {
			t.Errorf("seed %d: %s\n%v %v", seed, checker, reports, err)
		}
	}
}
