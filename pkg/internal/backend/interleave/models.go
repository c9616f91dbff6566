package interleave

import (
	"math/bits"

	"github.com/esra-lang/esra/pkg/internal/backend/heuristic"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/flat/propagation"
	"github.com/esra-lang/esra/pkg/internal/middle/presolve"
)

// This file has the two models that the tactics share, each with a store that is made when it is first needed.

// One propagation may take so many steps, and so many more for each node and operand.
const (
	propagationSteps        = 200_000
	propagationStepsPerNode = 100
)

func stepsFor(m *flat.Model) int64 { return propagationSteps + propagationStepsPerNode*int64(m.Size()) }

func (s *search) newStore(m *flat.Model) *propagation.Store {
	store := propagation.New(m, stepsFor(m))
	s.spent += int64(m.Size()/nodesPerEffort) + (stepsFor(m)-store.Steps)/stepsPerEffort
	return store
}

// within lets work take so many steps of a store, and counts those that it does.
func (s *search) within(store *propagation.Store, steps int64, work func()) {
	store.Steps = steps
	work()
	s.spent += (steps - store.Steps) / stepsPerEffort
}

// A wholeModel is the presolved one, with all that is known of its solutions within the ceiling.
type wholeModel struct {
	*search
	store *propagation.Store
	live  []bool
	// firstVolume is that of the domains before any was narrowed.
	firstVolume int64
	// firstBound is the least cost that propagation alone allows.
	firstBound int64
}

// update brings the store up to date with the search's bounds, and the bounds with the store.
func (w *wholeModel) update() {
	if w.store == nil {
		w.store, w.live = w.newStore(w.Model), w.Model.LiveOrImplied()
		w.firstVolume, w.firstBound = w.volume(), w.store.Bounds(flat.CostNode).Lo
	}
	w.within(w.store, stepsFor(w.Model), func() {
		if w.optimizes() {
			w.store.Narrow(flat.CostNode, arith.Interval{Lo: w.lower, Hi: w.ceiling})
		}
		w.store.Propagate()
	})
	switch {
	case w.store.Failed():
		w.prove(arith.Inf)
	case w.optimizes():
		w.prove(w.store.Bounds(flat.CostNode).Lo)
	}
}

// Beyond so many values, an integer counts by its bits.
const widestListed = 2048

// volume measures what is left of the domains, in a way that follows the size of a formula.
func (w *wholeModel) volume() (volume int64) {
	for r, live := range w.live {
		if r := flat.Ref(r); live && r > flat.True {
			bounds := w.store.Bounds(r)
			width := uint64(bounds.Hi - bounds.Lo)
			volume += int64(min(width, widestListed)) + widestListed*int64(bits.Len64(width/widestListed))
		}
	}
	w.spent += int64(len(w.live)) / stepsPerEffort
	return volume
}

// A plainModel is presolved with no symmetry broken, so that every solution is one of its own. Where only breaking
// symmetries has made the numbers small enough to suit the search, it is the model with them broken.
type plainModel struct {
	presolve.Result
	guide *heuristic.Guide
}

func (s *search) plainModel() *plainModel {
	if s.plain != nil {
		return s.plain
	}
	s.plain = &plainModel{Result: s.Problem.Result}
	if s.Unbroken != nil {
		s.spent += int64(s.Unbroken.Size())
		unbroken := must(presolve.Run(s.ctx, s.Unbroken.Clone(), presolve.Options{Off: s.job.Off}))
		if Suits(unbroken.Model) {
			s.plain.Result = unbroken
		}
	}
	return s.plain
}

// diveSteps is what a dive through the plain model may take.
func (s *search) diveSteps() int64 { return propagationsPerDive * stepsFor(s.plain.Model) }

func (s *search) guide() *heuristic.Guide {
	plain := s.plainModel()
	if plain.guide == nil {
		tables, cells := s.Arrays()
		for i, cell := range cells {
			cells[i] = plain.Mapping.Apply(cell)
		}
		plain.guide = heuristic.NewGuide(s.newStore(plain.Model), tables, cells)
		s.spent += int64(plain.Model.Size() / nodesPerEffort)
	}
	return plain.guide
}

// offerPlain is offer for an assignment of the plain model, which may be nil or no solution.
func (s *search) offerPlain(a flat.Assignment) bool {
	if a == nil {
		return false
	}
	m := s.plain.Model
	values := m.Evaluate(a)
	cost, _ := m.Cost()
	s.spent += int64(m.Size() / stepsPerEffort)
	return values.Broken() == 0 && s.offer(s.plain.Mapping.Restore(a), values.Of(cost))
}
