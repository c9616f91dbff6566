package derive_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/derive"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

var seeds = flag.Int("seeds", 50, "how many random checkers each property is tested on")

// productions is a grammar of checkers. Each list starts with its leaves, and % marks a symbol to expand.
var productions = map[byte]struct {
	leaves int
	forms  []string
}{
	'B': {7, []string{
		"%I == %I", "%I != %I", "%I < %I", "%I <= %I", "%I >= %I", "%I memberof %S", "%I == %I",
		"not (%B)", "(%B) and (%B)", "(%B) or (%B)", "(%B) -> (%B)", "(%B) <-> (%B)", "(%B) orElse (%B)",
		"(%B) andThen (%B)", "and(%L)(%B)", "or(%L)(%B)", "%S subseteq %S", "%S seteq %S", "f[%I]",
	}},
	'I': {8, []string{
		"val(X)", "val(Y)", "%E", "%E", "a", "%N", "val(X)", "%N",
		"(%I + %I)", "(%I - %I)", "(%I + %I + %I)", "(-%I)", "(%N * %I)", "(a * %I)", "(%I * %I)", "(%I / %I)",
		"(%I mod %I)", "b2i(%B)", "sum(%L)(%I)", "sum(%L)(b2i(%B))", "min(%L)(%I)", "max(%L)(%I)", "min({%I, %I})",
		"max({%I, %I})", "val(Z[%I])", "c[%I]", "card(%S)", "max(Y)", "min(s)", "max(s)",
	}},
	'S': {4, []string{
		"s", "{1, 3}", "(a .. sup)", "rng(Z)",
		"(%I .. 3)", "{%I, %I}", "(%S union %S)", "(%S minus %S)", "(%S inter %S)", "{%L : %B}", "dom(X)",
	}},
}

type writer struct {
	*rand.Rand
	indices int
}

// expand writes one symbol. scope lists the indices of the loops around it.
func (w *writer) expand(symbol byte, depth int, scope []string) string {
	switch {
	case symbol == 'N':
		return fmt.Sprintf("(%d)", w.IntN(7)-3)
	case symbol == 'E' && len(scope) == 0:
		return "val(Y)"
	case symbol == 'E':
		return fmt.Sprintf([]string{"val(Z[%s])", "val(Z[%s])", "val(Z[%s])", "c[%s]", "%s"}[w.IntN(5)], scope[w.IntN(len(scope))])
	}
	forms := productions[symbol].forms
	if depth <= 0 || w.IntN(4) == 0 {
		forms = forms[:productions[symbol].leaves]
	}
	parts := strings.Split(forms[w.IntN(len(forms))], "%")
	text := parts[0]
	for _, part := range parts[1:] {
		if part[0] != 'L' {
			text += w.expand(part[0], depth-1, scope) + part[1:]
			continue
		}
		w.indices++
		index, set := fmt.Sprint("i", w.indices), []string{"rng(Z)", "rng(Z)", "rng(Z)", "0 .. 1", "0 .. val(X) mod 3"}[w.IntN(5)]
		scope = append(scope[:len(scope):len(scope)], index)
		if w.IntN(8) == 0 {
			set = fmt.Sprintf("{%[1]sk in rng(Z) : val(Z[%[1]sk]) > a}", index)
		}
		text += index + " in " + set + part[1:]
	}
	return text
}

// eachRandom runs test on definitions that have a random checker and the parameters that it uses.
func eachRandom(t *testing.T, stream uint64, depth int, test func(*testing.T, *tree.Def, *rand.Rand)) {
	for seed := range *seeds {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			w := &writer{Rand: rand.New(rand.NewPCG(uint64(seed), stream))}
			text := w.expand('B', depth, nil)
			t.Log(text)
			def := *definitions(t, "def C(vint X, vint Y, vint[] Z, int a, int[] c, bool[] f, set s) { checker { "+text+" } }")[0]
			var used []*tree.Symbol
			for i, p := range def.Params {
				if i == 0 || tree.Mentions(def.Checkers[0].Holds, p) {
					used = append(used, p)
				}
			}
			def.Params = used
			test(t, &def, w.Rand)
		})
	}
}

func TestGeneratedPropagatorsVerify(t *testing.T) {
	eachRandom(t, 1, 3, func(t *testing.T, def *tree.Def, _ *rand.Rand) {
		mustVerify(t, def, generate(t, def))
	})
}

// Failing when a test rules the checker out is a right propagator only if the test is sound, monotonic and exact.
func TestStoreTestsVerify(t *testing.T) {
	eachRandom(t, 2, 3, func(t *testing.T, def *tree.Def, r *rand.Rand) {
		holds := def.Checkers[0].Holds
		test := derive.Entailed(tree.New(tree.OpNot, holds))
		if r.IntN(2) == 0 {
			test = tree.New(tree.OpNot, derive.Satisfiable(holds))
		}
		mustVerify(t, def, &tree.Propagator{Body: []*tree.Instr{{Action: tree.When, Expr: test, Body: []*tree.Instr{{Action: tree.Fail}}}}})
	})
}

// The analysis must not vouch for a propagator that a slip has made wrong.
func TestAnalysisIsSound(t *testing.T) {
	slips := map[tree.Op]tree.Op{
		tree.OpMin: tree.OpMax, tree.OpMax: tree.OpMin, tree.OpLt: tree.OpLe, tree.OpLe: tree.OpLt,
		tree.OpAnd: tree.OpOr, tree.OpOr: tree.OpAnd,
	}
	eachRandom(t, 3, 2, func(t *testing.T, def *tree.Def, r *rand.Rand) {
		slip := func(e *tree.Expr) *tree.Expr {
			changed := *e
			if op, ok := slips[e.Op]; ok && r.IntN(10) == 0 {
				changed.Op = op
			}
			return &changed
		}
		p := &tree.Propagator{Body: tree.MapExprs(generate(t, def).Body, func(e *tree.Expr) *tree.Expr { return tree.Rewrite(e, slip) })}
		if a := derive.Analyse(def, p); a.Correct && a.Checking {
			mustVerify(t, def, p)
		}
	})
}
