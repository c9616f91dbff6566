package agree

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/rewrite"
	"github.com/esra-lang/esra/pkg/internal/middle/lower"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/testonly/sample"
)

var largeNumbers = []int64{
	-2, -1, 5, 1<<31 - 2, -1<<31 - 1, 3_000_000_000, -5_000_000_000, 1<<40 - 1, 1<<62 - 2, -1<<62 - 1, math.MaxInt64 - 3, math.MinInt64 + 1,
}

func (r dice) large() int64 { return largeNumbers[r.IntN(len(largeNumbers))] }

// largeArithmetic writes a model whose variables have a few large values, in domains that are open or have 64 bits.
// Its terms are only compared or optimised, so it must never be refused.
func largeArithmetic(r dice) sample.Model {
	m := sample.Model{Within: map[string][]int64{}}
	var pins []string
	for _, name := range []string{"a", "b"} {
		lo := r.large()
		m.Within[name] = []int64{lo, lo + 1, lo + 2}
		m.Text += fmt.Sprintf("var int %s%s;\n", name, r.oneOf("", "", fmt.Sprintf(" in %d..sup", lo), fmt.Sprintf(" in inf..%d", lo+2),
			fmt.Sprintf(" in %d..%d", lo, int64(math.MaxInt64)), fmt.Sprintf(" in %d..%d", lo, lo+2)))
		pins = append(pins, fmt.Sprintf("%d <= %s <= %d", lo, name, lo+2))
	}
	// The third has no bound of its own.
	switch factor := r.large() % (1 << 41); r.IntN(3) {
	case 0:
		m.Within["c"] = []int64{-factor, 0, factor}
		pins = append(pins, fmt.Sprintf("c = %d * k", factor))
	case 1:
		m.Within["c"] = []int64{factor, 7}
		pins = append(pins, fmt.Sprintf("(if k = 0 then c = %d else c = 7 endif)", factor))
	default:
		m.Within["c"] = []int64{factor - 1, factor, factor + 1}
		pins = append(pins, fmt.Sprintf("c - k = %d", factor))
	}
	var term func(depth int) string
	term = func(depth int) string {
		if depth == 0 {
			return r.oneOf("a", "b", "c", "k", "a", "b")
		}
		right := r.oneOf(term(0), term(0), term(depth-1), fmt.Sprint(r.large()))
		return fmt.Sprintf(r.oneOf("(%s + %s)", "(%s - %s)", "(%s * %s)", "(%s * %s)", "(%s / %s)", "(%s %% %s)", "min(%s, %s)", "abs(%s - %s)",
			"(max(i in 0..1 : k < i) %s * i + %s)"), term(depth-1), right)
	}
	test := fmt.Sprintf(r.oneOf("%s <= %s", "%s <> %s", `(%s > %s \/ k = 0)`, "%s not in {0, 1, %s}", "%s not in 0..%s"), term(r.between(1, 2)), term(r.between(0, 1)))
	goal := r.oneOf("solve", "minimize "+term(1)+" subject to", "maximize "+term(1)+" subject to")
	m.Text += fmt.Sprintf("var int c, k in -1..1;\n%s { %s; %s };\n", goal, strings.Join(pins, "; "), test)
	return m
}

func TestLargeArithmetic(t *testing.T) {
	const models = 120
	satisfiable := 0
	for seed := range uint64(models) {
		r := dice{rand.New(rand.NewPCG(seed, 11))}
		m := largeArithmetic(r)
		p, err := load(m, ruleSets["default"])
		if err != nil {
			t.Fatalf("%v\n%s", err, m.Text)
		}
		p.solutions = p.bruteForce()
		choices, err := rewrite.New(p.model, ruleSets["default"])
		if err != nil {
			t.Fatal(err)
		}
		options := lower.Options{Enumerate: true, MaxSize: 60_000}
		if seed%3 == 0 {
			options.Off = pass.Off{pass.All}
		}
		switch err := p.compare(choices, choices.Best(p.in), options, r.Rand); {
		case err == nil:
			satisfiable += min(1, len(p.solutions))
		case !isTooLarge(err):
			t.Fatalf("%v\n%+v\n%s", err, options, m.Text)
		}
	}
	if t.Logf("%d of %d models were compared and have a solution", satisfiable, models); satisfiable < models/3 {
		t.Error("that is too few")
	}
}
