package agree

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/rewrite"
	"github.com/esra-lang/esra/pkg/internal/middle/lower"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/testonly/sample"
)

// Binary integers get a circuit however few values they have, and the objective shows its result for each pair.
func TestDivisionCircuits(t *testing.T) {
	r := dice{rand.New(rand.NewPCG(3, 4))}
	for range 80 {
		lo, least := r.between(-30, 30), r.between(-9, 6)
		divisor := r.oneOf(fmt.Sprint("{", r.between(-9, 9), "}"), fmt.Sprintf("{%d, 8}", least), fmt.Sprintf("%d..%d", least, least+r.between(2, 6)))
		text := fmt.Sprintf("var int x in %d..%d, y in %s; minimize x %s y subject to true;", lo, lo+r.between(2, 20), divisor, r.oneOf("/", "%"))
		p, err := load(sample.Model{Text: text}, ruleSets["default"])
		if err != nil {
			t.Fatal(err)
		}
		p.solutions = p.bruteForce()
		choices, err := rewrite.New(p.model, ruleSets["default"])
		if err == nil {
			err = p.compare(choices, choices.Best(p.in), lower.Options{Enumerate: true, Int: lower.Binary, Off: pass.Off{pass.All}}, r.Rand)
		}
		if err != nil {
			t.Fatalf("%v\n%s", err, text)
		}
	}
}
