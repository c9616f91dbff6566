package localsearch

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// This file has the moves of annealing. A kind is chosen as often as it leads to a solution, so that a permutation is
// mostly changed by the moves that keep it one.

type moveKind struct {
	make            func(*Walk)
	tried, feasible float64
}

const (
	// No kind is chosen with less weight than this.
	leastWeight = 0.02
	// A move goes at most so far within an array, since its time grows with that.
	longestMove = 50
)

func (w *Walk) listKinds() {
	add := func(makes ...func(*Walk)) {
		for _, each := range makes {
			w.kinds = append(w.kinds, &moveKind{make: each, tried: 1, feasible: 1})
		}
	}
	if w.choices > 0 {
		add((*Walk).changeOne, (*Walk).swapTwo)
	}
	if w.keepsValuesApart() {
		add((*Walk).reinsert, (*Walk).reverse)
	}
	if w.canReorder {
		add((*Walk).moveTask)
	}
}

// keepsValuesApart reports whether the model has an alldifferent, as a sequence does.
func (w *Walk) keepsValuesApart() bool { return w.choices > 0 && len(w.takers) > 0 }

func (k *moveKind) weight() float64 { return max(leastWeight, k.feasible/k.tried) }

func (w *Walk) chooseKind() *moveKind {
	var total float64
	for _, kind := range w.kinds {
		total += kind.weight()
	}
	at := float64(w.random.Float64() * total)
	for _, kind := range w.kinds {
		at -= kind.weight()
		if at < 0 {
			return kind
		}
	}
	return w.kinds[0]
}

// anyChoice returns an array, and a position in it.
func (w *Walk) anyChoice() (array []flat.Ref, i int) {
	i = w.random.IntN(w.choices)
	for _, array = range w.arrays {
		if i < len(array) {
			break
		}
		i -= len(array)
	}
	return array, i
}

func (w *Walk) changeOne() {
	array, i := w.anyChoice()
	r, domain := array[i], w.m.DomainOf(array[i])
	if domain.Len() < 2 {
		return
	}
	position, _ := domain.FindInt(w.nodes[r].value)
	step := 1 + w.random.Int64N(domain.Len()-1)
	// An amount is as likely to move by one as by more.
	if domain.Len() >= fewestTimes && w.random.IntN(2) == 0 {
		step = []int64{1, domain.Len() - 1}[w.random.IntN(2)]
	}
	w.change(r, domain.Int((position+step)%domain.Len()))
}

// rearrange gives some choices each other's values, if their domains allow it.
func (w *Walk) rearrange(choices []flat.Ref, permute func(values []int64)) {
	values := make([]int64, len(choices))
	for i, r := range choices {
		values[i] = w.nodes[r].value
	}
	permute(values)
	w.Steps += int64(len(choices))
	for i, r := range choices {
		if _, allowed := w.m.DomainOf(r).FindInt(values[i]); !allowed {
			return
		}
	}
	for i, r := range choices {
		w.change(r, values[i])
	}
}

func (w *Walk) swapTwo() {
	array, i := w.anyChoice()
	w.rearrange([]flat.Ref{array[i], array[w.random.IntN(len(array))]}, slices.Reverse)
}

// anyRun returns some consecutive choices, which are more often few than many.
func (w *Walk) anyRun() []flat.Ref {
	array, _ := w.anyChoice()
	length := min(len(array), 2+w.random.IntN(1+w.random.IntN(min(len(array), longestMove))))
	return array[w.random.IntN(len(array)-length+1):][:length]
}

func (w *Walk) reverse() { w.rearrange(w.anyRun(), slices.Reverse) }

// reinsert takes the value at one end of a run to the other.
func (w *Walk) reinsert() {
	w.rearrange(w.anyRun(), func(values []int64) {
		rest := values[1:]
		if w.random.IntN(2) == 0 {
			rest = values[:len(values)-1]
		}
		slices.Reverse(rest)
		slices.Reverse(values)
	})
}

func (w *Walk) moveTask() {
	task := w.order[w.random.IntN(len(w.order))]
	first, last := w.room(task)
	w.moved = [2]int{w.position[task], first + w.random.IntN(last-first+1)}
	w.shift(w.moved[0], w.moved[1])
}
