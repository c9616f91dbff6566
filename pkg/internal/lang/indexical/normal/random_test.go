package normal_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// forms holds the ways to write an integer (I), a set (S) and a formula (F), leaves first. A # is a new index.
var forms = map[rune][2][]string{
	'I': {
		{"0", "1", "2", "(-1)", "(-3)", "a", "val(X)", "val(Y)", "max(X)"},
		{"(I + I)", "(I - I)", "(I * I)", "(I / I)", "(I mod I)", "(-I)", "b2i(F)", "c[I]", "card(S)", "sum(# in S)(# * I)"},
	},
	'S': {
		{"emptyset", "{1}", "(0 .. 2)", "(2 .. 1)", "{2, 0, 2}", "rng(c)", "dom(Y)"},
		{"{I, I}", "(I .. 3)", "(S union S)", "(S inter S)", "(S minus S)", "(S + S)", "(S - S)", "(-S)", "{# in S : # < I or F}"},
	},
	'F': {
		{"true", "false", "(val(X) < a)", "(val(Y) == 1)"},
		{
			"(I == I)", "(I != I)", "(I < I)", "(I >= I)", "(I memberof S)", "(S subseteq S)", "(not F)", "(not (I <= I))",
			"(F and F)", "(F or F)", "(F -> F)", "(F <-> F)", "(F andThen F)", "(F orElse F)", "and(# in S)(F)", "or(# in S)(# > I)",
		},
	},
}

func randomTerm(r *rand.Rand, kind rune, depth int) string {
	choices := forms[kind][0]
	if depth > 0 && r.IntN(5) > 0 {
		choices = forms[kind][1]
	}
	var text strings.Builder
	for _, c := range choices[r.IntN(len(choices))] {
		switch c {
		case 'I', 'S', 'F':
			text.WriteString(randomTerm(r, c, depth-1))
		case '#':
			fmt.Fprint(&text, "i", depth)
		default:
			text.WriteRune(c)
		}
	}
	return text.String()
}

// The verifier compares a checker as it was written with propagators that went through expansion and simplifying.
func TestRandomCheckersKeepTheirMeaning(t *testing.T) {
	for seed := range uint64(100) {
		formula := randomTerm(rand.New(rand.NewPCG(seed, 1)), 'F', 4)
		defs := parse(t, "def C(vint X, vint Y, int a, int[] c) { checker { "+formula+" } }\n"+
			"def D(vint X, vint Y, int a, int[] c) { checker { "+formula+" } prop { not check(C(X, Y, a, c)) -> fail; } }")
		d := normalise(t, defs)[1]
		stable(t, append(defs[:0:0], d))
		d.Checkers = defs[1].Checkers
		mustVerify(t, d)
		if t.Failed() {
			t.Fatalf("seed %d", seed)
		}
	}
}
