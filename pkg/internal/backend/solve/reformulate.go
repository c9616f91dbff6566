package solve

import "github.com/esra-lang/esra/pkg/internal/middle/dimacs"

// Each way to raise the lower bound gets this many steps of propagation, some tenths of a second, and
// so many more for each soft clause. A step of the relaxation is several times quicker.
const (
	boundingSteps   = 10_000_000
	stepsPerSoft    = 500
	relaxationSpeed = 5
)

const (
	// Prices are kept to about one part in this many of the mean weight.
	precision = 256
	// Above this total of weights, floating point is too coarse and prices could overflow.
	heaviestRelaxation = 1 << 40
)

// reformulate returns f's objective, and the clauses with its definitions; it takes hard over. The costs
// are shifted by the linear relaxation if that raises the lower bound. No bound above enough is sought.
func reformulate(hard *propagator, f *dimacs.Formula, enough int64) (*propagator, *objective) {
	groups, budget := byFit(f), boundingSteps+stepsPerSoft*int64(len(f.Soft))
	clauses := hard.clone()
	plain := newTariff(clauses, f.Soft).finish(clauses, groups, budget)
	var total int64
	for _, soft := range f.Soft {
		total += soft.Weight
	}
	if plain.least >= enough || len(plain.chains) == 0 || total > heaviestRelaxation {
		return clauses, plain
	}
	t := newTariff(hard, f.Soft)
	x := relax(hard, groups, t, relaxationSpeed*budget)
	// Where there is no model, prices grow without end.
	if least := x.least(); least <= float64(plain.least) || least > float64(total) {
		return clauses, plain
	}
	t.magnify(precision*int64(len(f.Soft))/total + 1)
	x.shift(t, hard)
	if shifted := t.finish(hard, groups, budget); shifted.lower() > plain.least {
		return hard, shifted
	}
	return clauses, plain
}
