package localsearch

import (
	"math/rand/v2"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

// Annealing walks from solution to solution by small changes to the choices, or to the order of the tasks, and works
// the times out from those. It takes a worse solution if the loss is within a threshold, which falls to 0 in each round. It
// pays in sequencing, in shops with a choice of machines and in layouts, where a move costs far less than a formula.
//
// Source: Kirkpatrick, Gelatt and Vecchi, "Optimization by simulated annealing" (1983); Dueck and Scheuer, "Threshold
// accepting" (1990).

// Annealing is this search.
var Annealing = &pass.Pass{
	Name:   "annealing",
	Does:   "Improves a solution by changing, swapping and moving choices and tasks, with every time as early as these allow.",
	Source: "Kirkpatrick and others (1983); Dueck and Scheuer (1990)",
}

// A Walk anneals the solutions of one model.
type Walk struct {
	*list
	random *rand.Rand
	// arrays holds the choices, which are the variables but the times, and kinds the ways to move.
	arrays  [][]flat.Ref
	choices int
	kinds   []*moveKind
	// changed holds the values that the present move has replaced, and moved the positions that it shifted a time between.
	changed []move
	moved   [2]int
	// smoothing holds the nodes whose mean guides the walk where the cost is only the greatest of them.
	smoothing []flat.Ref
	score     float64

	// length is the number of moves in this round, and left how many are still to come.
	length, left int64
	// usualLoss follows the median of what the moves for the worse would lose.
	usualLoss float64
}

const (
	// The first round has so many moves for each variable, and each later one so many times more.
	firstMovesPerVariable = 20
	roundGrowth           = 2
	// A round begins with this part of the usual loss as its threshold.
	firstThreshold = 0.15
	// Each loss moves the usual one by this factor.
	lossFactor = 1.01
)

// NewWalk starts from a solution. The arrays hold the variables that the user declared together. It returns nil if the
// model is not of its kind.
func NewWalk(m *flat.Model, arrays [][]flat.Ref, solution flat.Assignment) *Walk {
	live := m.Live()
	if !suits(m, live) {
		return nil
	}
	n := findPrecedences(m, live)
	roots, live := n.needed()
	w := &Walk{list: newList(newState(m, solution, roots, live), n), random: rand.New(rand.NewPCG(4, 4)), usualLoss: 1}
	w.deferring = true
	times := n.times()
	for _, array := range arrays {
		array = slices.DeleteFunc(slices.Clone(array), func(r flat.Ref) bool {
			_, isTime := slices.BinarySearch(times, r)
			return isTime
		})
		if len(array) > 0 {
			w.arrays, w.choices = append(w.arrays, array), w.choices+len(array)
		}
	}
	if w.listKinds(); len(w.kinds) == 0 {
		return nil
	}
	if cost, _ := m.Cost(); len(cost.Terms()) == 1 && w.canReorder {
		w.smoothing = times
	}
	w.length = firstMovesPerVariable * int64(w.choices+len(times))
	w.Restart(solution)
	return w
}

// Restart begins the next round from a solution.
func (w *Walk) Restart(solution flat.Assignment) {
	for i, r := range w.m.Variables() {
		w.change(r, solution[i])
	}
	w.settle()
	w.sort()
	w.score, w.left, w.length = w.presentScore(), w.length, w.length*roundGrowth
}

// Ended reports whether the round has.
func (w *Walk) Ended() bool { return w.left == 0 }

// Run walks until the round ends or Steps reaches a limit. It returns the best solution that it finds within a ceiling
// on the cost, or nil.
func (w *Walk) Run(limit, ceiling int64) (solution flat.Assignment) {
	for ; w.left > 0 && w.Steps < limit; w.left-- {
		if w.step() && w.cost() <= ceiling {
			solution, ceiling = w.assignment(solution), w.cost()-1
		}
	}
	return solution
}

func (w *Walk) cost() int64 { return w.nodes[flat.CostNode].total }

func (w *Walk) presentScore() float64 {
	var total int64
	for _, r := range w.smoothing {
		total += w.nodes[r].value
	}
	return float64(w.cost()) + float64(total)/float64(max(1, len(w.smoothing)))
}

// Choosing and judging a move takes as long as so many uses of a node.
const stepsPerMove = 20

// step tries one move, and reports whether it was kept.
func (w *Walk) step() bool {
	w.Steps += stepsPerMove
	w.changed, w.moved = w.changed[:0], [2]int{}
	kind := w.chooseKind()
	kind.tried++
	kind.make(w)
	if (len(w.changed) > 0 || w.moved[0] != w.moved[1]) && w.complete() {
		kind.feasible++
		if score := w.presentScore(); w.accepts(score - w.score) {
			w.score = score
			w.sort()
			return true
		}
	}
	w.undo()
	return false
}

// complete gives the times their values, and reports whether the result is a solution.
func (w *Walk) complete() bool {
	w.settle()
	if !w.schedule() {
		return false
	}
	for _, r := range w.order {
		w.change(r, w.earliest[r])
	}
	w.settle()
	return len(w.violated) == 0
}

func (w *Walk) accepts(loss float64) bool {
	switch {
	case loss <= 0:
		return true
	case loss > w.usualLoss:
		w.usualLoss *= lossFactor
	default:
		w.usualLoss /= lossFactor
	}
	heat := float64(w.left*roundGrowth) / float64(w.length)
	return loss < firstThreshold*w.usualLoss*heat*heat*w.random.Float64()
}

func (w *Walk) change(r flat.Ref, value int64) {
	if before := w.nodes[r].value; before != value {
		w.changed = append(w.changed, move{r, before})
		w.set(r, value)
	}
}

func (w *Walk) undo() {
	for _, old := range slices.Backward(w.changed) {
		w.set(old.variable, old.value)
	}
	w.settle()
	if w.moved[0] != w.moved[1] {
		w.shift(w.moved[1], w.moved[0])
	}
}
