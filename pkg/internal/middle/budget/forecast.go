package budget

// A loop that will make far more than the limit allows would take minutes and gigabytes to get there. Its rate so far
// proves nothing, since later bindings may be filtered out or may repeat what earlier ones made. So the forecast draws
// random bindings, and counts how often two give the same thing. By the birthday problem, n draws from at most m
// things repeat about n²/2m times, and more often still if some things are likelier than others. Far fewer
// repeats show that there are more than m. Source: Goldreich and Ron's collision test, as in "On testing expansion in
// bounded-degree graphs" (2000).

import (
	"math"
	"math/rand/v2"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// The draws are so many that m things would repeat expectedRepeats times. The chance that they repeat at most
// fewRepeats times is then below one in a million million, and 2.5 m things nearly always do.
const (
	expectedRepeats = 200
	fewRepeats      = 100
)

// A loop is given up on if fewer than one in so many draws makes anything.
const drawsPerThing = 20

// A Draw is what one random binding of a loop makes.
type Draw struct {
	// Thing is the same for two draws that the limit counts as one. It is 0 if there is nothing to count.
	Thing uint64
	// Doubt is set if the binding could end the loop, or make others cost nothing.
	Doubt bool
}

// NewRandom returns the source of a forecast's draws. It is seeded, so that a problem is always refused or never.
func NewRandom() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

// MoreThan reports whether draw is sure to have more than most different things to give.
func (b *Budget) MoreThan(most int64, draw func() Draw) bool {
	wanted := int(math.Sqrt(2*expectedRepeats*float64(most))) + expectedRepeats
	seen, repeats := map[uint64]bool{}, 0
	for draws := 0; len(seen)+repeats < wanted; draws++ {
		b.Tick()
		d := draw()
		switch {
		case d.Doubt || draws > drawsPerThing*(len(seen)+drawsPerThing):
			return false
		case seen[d.Thing]:
			if repeats++; repeats > fewRepeats {
				return false
			}
		case d.Thing != 0:
			seen[d.Thing] = true
		}
	}
	return true
}

// TermLimit returns the most terms that AffordTerms allows.
func (b *Budget) TermLimit() int64 { return max(b.limit, DefaultLimit) }

// RefuseLoop ends a loop that is sure to pass the limit on some unit.
func (b *Budget) RefuseLoop(unit string) {
	b.accounts[b.current].spent += b.limit
	panic(source.Abort{Err: b.pastLimit(unit).Notef("a sample of the loop's bindings shows this, so the rest were not built")})
}
