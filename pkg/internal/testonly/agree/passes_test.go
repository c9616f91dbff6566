package agree

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/rewrite"
	"github.com/esra-lang/esra/pkg/internal/middle/lower"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/middle/presolve"
	"github.com/esra-lang/esra/pkg/internal/testonly/sample"
)

// A shape writes random models on which some pass is likely to fire.
type shape struct {
	fires *pass.Pass
	write func(r dice) string
}

// shapes holds those of every file that calls addShape.
var shapes []shape

func addShape(fires *pass.Pass, write func(r dice) string) {
	shapes = append(shapes, shape{fires, write})
}

type dice struct{ *rand.Rand }

func (r dice) between(lo, hi int) int { return lo + r.IntN(hi-lo+1) }

func (r dice) oneOf(options ...string) string { return options[r.IntN(len(options))] }

// some keeps each constraint with a chance in percent, and joins them.
func (r dice) some(chance int, constraints ...string) string {
	kept := []string{"true"}
	for _, c := range constraints {
		if r.IntN(100) < chance {
			kept = append(kept, c)
		}
	}
	return strings.Join(kept, "; ")
}

// list returns an array of n numbers from lo to hi.
func (r dice) list(n, lo, hi int) string {
	items := make([]string, n)
	for i := range items {
		items[i] = fmt.Sprint(r.between(lo, hi))
	}
	return "[" + strings.Join(items, ", ") + "]"
}

// pairs returns a constraint for each i < j up to n.
func pairs(n int, write func(i, j int) string) (all []string) {
	for j := 2; j <= n; j++ {
		for i := 1; i < j; i++ {
			all = append(all, write(i, j))
		}
	}
	return all
}

const modelsPerShape = 25

// Each model is compared with every pass on, with all off, and with each off that did anything to it.
func TestPassesAgainstBruteForce(t *testing.T) {
	for number, s := range shapes {
		t.Run(fmt.Sprint(s.fires.Name, number), func(t *testing.T) {
			fired, satisfiable := 0, 0
			for seed := range uint64(modelsPerShape) {
				r := dice{rand.New(rand.NewPCG(seed, 7))}
				text := s.write(r)
				p, err := compareSwitches(text, r.Rand)
				if err != nil {
					t.Fatalf("%v\n%s", err, text)
				}
				if p.log.Fired(s.fires) {
					fired++
					satisfiable += min(1, len(p.solutions))
				}
			}
			if fired < modelsPerShape/4 || satisfiable < 2 {
				t.Errorf("the pass fired on %d of %d models, of which %d have a solution", fired, modelsPerShape, satisfiable)
			}
		})
	}
}

func compareSwitches(text string, random *rand.Rand) (*problem, error) {
	p, err := load(sample.Model{Text: text}, ruleSets["default"])
	if err != nil {
		return nil, err
	}
	p.solutions = p.bruteForce()
	choices, err := rewrite.New(p.model, ruleSets["default"])
	if err != nil {
		return nil, err
	}
	for _, off := range switches() {
		if len(off) == 1 && off[0] != pass.All && !p.log.Fired(&pass.Pass{Name: off[0]}) {
			continue
		}
		options := lower.Options{Off: off, Enumerate: true, Int: lower.IntEncoding(random.IntN(2) * random.IntN(4))}
		if err := p.compare(choices, choices.Best(p.in), options, random); err != nil && !errors.Is(err, errTooHard) {
			return nil, fmt.Errorf("%+v: %w", options, err)
		}
	}
	return p, nil
}

func TestEveryPassHasAShape(t *testing.T) {
	for _, p := range presolve.Passes {
		// Symmetry breaking loses solutions on purpose, and has tests of its own.
		covered := p.Name == "symmetry" || p.Name == "reflections"
		for _, s := range shapes {
			covered = covered || s.fires == p
		}
		if !covered {
			t.Errorf("no random model is shaped for %s", p.Name)
		}
	}
}
