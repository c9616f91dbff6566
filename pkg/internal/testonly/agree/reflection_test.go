package agree

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/compile"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rewrite"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/lower"
	"github.com/esra-lang/esra/pkg/internal/middle/symmetry"
	"github.com/esra-lang/esra/pkg/internal/testonly/sample"
)

var entryOfX = regexp.MustCompile(`x\[\d\]`)

// nearlyReflected writes a model that has each constraint together with its images under a signed permutation of the
// variables. Some have a constraint, a constant or a domain that spoils that.
func nearlyReflected(r dice) string {
	domains := []struct {
		text string
		// ends is the least value plus the greatest.
		ends int
	}{{"0..1", 1}, {"{-1, 1}", 0}, {"1..3", 4}, {"-1..1", 0}, {"-1..2", 1}, {"{0, 1, 3, 4}", 4}, {"{0, 1, 3}", 3}}
	domain, targets := domains[r.IntN(len(domains))], r.Perm(4)
	mirrored := []int{0, 15, 15, r.IntN(16)}[r.IntN(4)]
	image := func(text string) string {
		return entryOfX.ReplaceAllStringFunc(text, func(entry string) string {
			i := int(entry[2] - '1')
			if mirrored>>i&1 == 1 {
				return fmt.Sprintf("(%d - x[%d])", domain.ends, targets[i]+1)
			}
			return fmt.Sprintf("x[%d]", targets[i]+1)
		})
	}
	x := func() string { return fmt.Sprintf("x[%d]", r.between(1, 4)) }
	term := func() string {
		return fmt.Sprintf(r.oneOf("(%s + 2 * %s)", "(%s - %s)", "(%s * %s)", "abs(%s - %s)", "max(%s, %s + 1)", "min(%s, %s)", "(%s / (%s + 2))",
			"(%s %% 2 + %s)", "(w[%s] + %s)", "(%s < %s)", "((%s = 1) * %s)", "(x[%s] - %s)"), x(), x())
	}
	test := func() string {
		return fmt.Sprint(term(), r.oneOf(" <= ", " >= ", " <> ", " <> "), r.oneOf(term(), "0", "1", "2"))
	}
	// The twelfth power of a signed permutation of four is nearly always the identity.
	images := func(text string) (all []string) {
		for range 12 {
			all, text = append(all, text), image(text)
		}
		return all
	}
	constraint := r.oneOf(test(), test(), test()+` \/ `+test(), "("+test()+") <=> ("+test()+")",
		fmt.Sprintf("alldifferent([%s, %s, %s + 1])", x(), term(), x()))
	objective := strings.Join(images(term()), " + ") + r.oneOf("", "", "", " + "+x())
	if r.IntN(6) == 0 {
		objective = term()
		constraint = objective + " = " + image(objective) + r.oneOf("", "", " + 1")
	}
	return fmt.Sprintf("int w[-1..4] = %s; var int x[1..4] in %s;\nminimize %s subject to { %s; %s };",
		r.list(6, 0, 1), domain.text, objective, strings.Join(images(constraint), "; "), r.some(25, test()))
}

// Each reflection must map every solution of the flat model to one with the same objective.
func TestReflectionsAreSymmetries(t *testing.T) {
	const models = 80
	reflected := 0
	for seed := range uint64(models) {
		r := dice{rand.New(rand.NewPCG(seed, 13))}
		m := sample.Model{Text: nearlyReflected(r)}
		found, err := checkReflections(t, m)
		if err == nil && found > 0 {
			reflected++
			_, err = survivors(m, r.Rand)
		}
		if err != nil {
			t.Fatalf("%v\n%s", err, m.Text)
		}
	}
	if t.Logf("%d of %d models have a solution and reflections", reflected, models); reflected < models/5 {
		t.Error("that is too few")
	}
}

// checkReflections returns how many a model has, or 0 if it has no solution.
func checkReflections(t *testing.T, text sample.Model) (int, error) {
	p, err := load(text, ruleSets["default"])
	if err != nil {
		return 0, err
	}
	choices, err := rewrite.New(p.model, ruleSets["default"])
	if err != nil {
		return 0, err
	}
	concrete, err := choices.BuildWhole(choices.Best(p.in), nil, nil)
	if err != nil {
		return 0, err
	}
	grounded, err := compile.Ground(t.Context(), concrete, p.in, lower.Options{})
	if err != nil || grounded.Flat.Refuted() {
		return 0, err
	}
	m, layout := grounded.Flat, grounded.Layout()
	reflections, solutions := layout.Reflections(m, symmetry.Find(layout.Graph(m), layout.Tables, m.Tick)), 0
	for _, a := range assignmentsOf(m) {
		before := m.Evaluate(a)
		if before.Broken() != 0 {
			continue
		}
		solutions++
		for _, reflection := range reflections {
			b := reflect(m, layout.Cells, reflection, a)
			if after := m.Evaluate(b); after.Broken() != 0 || after.Of(m.Objective.Value) != before.Of(m.Objective.Value) {
				return 0, fmt.Errorf("%v takes the solution %v to %v", reflection, a, b)
			}
		}
	}
	return len(reflections) * min(solutions, 1), nil
}

func assignmentsOf(m *flat.Model) []flat.Assignment {
	all := []flat.Assignment{nil}
	for _, r := range m.Variables() {
		var longer []flat.Assignment
		for _, a := range all {
			for value := range m.DomainOf(r).All {
				longer = append(longer, append(slices.Clip(a), value[0]))
			}
		}
		all = longer
	}
	return all
}

func reflect(m *flat.Model, cells []flat.Int, reflection symmetry.Reflection, a flat.Assignment) flat.Assignment {
	image := slices.Clone(a)
	for cell, x := range cells {
		if x.Terms() == nil {
			continue
		}
		from, mirrored := reflection.Source(cell)
		own, other := x.Terms()[0].Node, cells[from].Terms()[0].Node
		distance := a[m.Number(other)] - m.BoundsOf(other).Lo
		if image[m.Number(own)] = m.BoundsOf(own).Lo + distance; mirrored {
			image[m.Number(own)] = m.BoundsOf(own).Hi - distance
		}
	}
	return image
}

func TestReflectionsFound(t *testing.T) {
	for text, want := range map[string]int{
		// Queens, by rows.
		"var int q[1..5] in 1..5; minimize 0 subject to forall(ordered i, j in 1..5) { q[i] <> q[j]; abs(q[i] - q[j]) <> j - i };": 3,
		// Kings, by squares. Two of the seven are swaps.
		`var int k[1..3, 1..3] in 0..1; maximize sum(r, c in 1..3) k[r,c]
			subject to forall(r, c, s, d in 1..3 : abs(r - s) <= 1 & abs(c - d) <= 1 & <r,c> <> <s,d>) k[r,c] + k[s,d] <= 1;`: 5,
		// Low autocorrelation: backwards, and with every other sign negated. Negating them all then adds nothing.
		"var int s[1..6] in {-1, 1}; minimize sum(k in 1..5) abs(sum(i in 1..6-k) s[i] * s[i+k]) subject to true;": 6,
		// A Costas array.
		"var int m[1..5] in 1..5; minimize 0 subject to { alldifferent(m); forall(g in 1..3, ordered i, j in 1..5-g) m[i+g] - m[i] <> m[j+g] - m[j] };": 3,
		// Two teams of one size may change places, though the objective names one.
		"var int a[1..2] in 0..2, b[1..2] in 0..2; maximize a[1] + 2 * a[2] subject to a[1] + 2 * a[2] = b[1] + 2 * b[2];":     1,
		"var int a[1..2] in 0..2, b[1..2] in 0..2; maximize a[1] + 2 * a[2] subject to a[1] + 2 * a[2] = b[1] + 2 * b[2] + 1;": 0,
		// A rising sequence is one backwards from the other end too.
		"var int x[1..3] in 1..5; minimize x[3] - x[1] subject to x[1] < x[2] < x[3];": 1,
		"var int x[1..3] in 1..5; minimize x[3] subject to x[1] < x[2] < x[3];":        0,
	} {
		if got, err := checkReflections(t, sample.Model{Text: text}); got != want || err != nil {
			t.Errorf("%s\ngot %d reflections and %v, want %d", text, got, err, want)
		}
	}
}
