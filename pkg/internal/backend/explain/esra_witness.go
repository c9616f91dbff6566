package explain

import (
	"maps"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/backend/explain/counting"
	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// An integer that is only added up is moved by at most this much.
const farthestMove = 8

// An esraWitness is a value for each variable of the user's model.
type esraWitness struct {
	m        *esraSubject
	solution data.Solution
}

func (w *esraWitness) holds(number int) (holds, ok bool) {
	evaluator := w.m.reader.evaluator
	if w.m.assigned != w {
		evaluator.Assign(w.solution)
		w.m.assigned = w
	}
	return evaluator.Holds(w.m.bind(evaluator, number).guarded)
}

func (w *esraWitness) withinDomains() bool {
	values := data.Solution{}
	for d, twin := range w.m.bare.twins {
		values[twin] = w.solution[d]
	}
	_, violation := w.m.domains.Check(values)
	return violation == nil
}

func (w *esraWitness) variable(a counting.Atom) any {
	if c := w.m.reader.cellOfAtom[a]; c != nil {
		return c
	}
	return nil
}

func (w *esraWitness) held(h holder) data.Value {
	if array, ok := w.solution[h.decl].(*data.Array); ok {
		return array.Entry(h.entry)
	}
	return w.solution[h.decl]
}

// get returns the value of a cell, or nil if it has none.
func (w *esraWitness) get(c *cell) data.Row {
	set, ok := w.held(c.holder).(*data.Set)
	if !ok {
		return w.held(c.holder).(data.Row)
	}
	if c.isFunction() {
		if from, to := set.Starting(c.key); from < to {
			return set.At(from)[len(c.key):]
		}
		return nil
	}
	if _, ok := set.Find(c.key); ok {
		return data.Row{1}
	}
	return data.Row{0}
}

func (w *esraWitness) value(a counting.Atom) int64 {
	c := w.m.reader.cellOfAtom[a]
	switch {
	case a == c.number:
		return w.get(c)[0]
	case slices.Equal(w.get(c), c.values.At(int64(a-c.first))):
		return 1
	}
	return 0
}

func (w *esraWitness) alternatives(a counting.Atom) (all []change) {
	c := w.m.reader.cellOfAtom[a]
	if c.first != noAtom && c.values.Len() <= fewValues {
		for other := c.first; other < c.first+counting.Atom(c.values.Len()); other++ {
			if w.value(other) == 0 {
				all = append(all, change{other, 1})
			}
		}
		return all
	}
	for distance := int64(1); distance <= farthestMove && c.number != noAtom; distance++ {
		for _, near := range []int64{w.get(c)[0] + distance, w.get(c)[0] - distance} {
			if _, ok := c.values.FindInt(near); ok {
				all = append(all, change{c.number, near})
			}
		}
	}
	return all
}

// with ignores a change that only takes a value from a cell, without giving it another.
func (w *esraWitness) with(changes []change) witness {
	edits := map[holder]map[*cell]data.Row{}
	for _, ch := range changes {
		c, value := w.m.reader.cellOfAtom[ch.atom], data.Row{ch.value}
		if ch.atom != c.number {
			if ch.value != 1 {
				continue
			}
			value = c.values.At(int64(ch.atom - c.first))
		}
		if edits[c.holder] == nil {
			edits[c.holder] = map[*cell]data.Row{}
		}
		edits[c.holder][c] = value
	}
	solution := maps.Clone(w.solution)
	for h, values := range edits {
		value := edited(h, w.held(h), values)
		array, ok := solution[h.decl].(*data.Array)
		if !ok {
			solution[h.decl] = value
			continue
		}
		if data.Value(array) == w.solution[h.decl] {
			array = &data.Array{Index: array.Index, Width: array.Width, Cells: slices.Clone(array.Cells), Sets: slices.Clone(array.Sets)}
			solution[h.decl] = array
		}
		if row, ok := value.(data.Row); ok {
			copy(array.Cells[h.entry*array.Width:], row)
		} else {
			array.Sets[h.entry] = value.(*data.Set)
		}
	}
	return &esraWitness{w.m, solution}
}

// edited returns what h holds once some of its cells have new values.
func edited(h holder, old data.Value, values map[*cell]data.Row) data.Value {
	var cells []int64
	replaced, keyWidth := map[string]bool{}, 0
	for c, value := range values {
		replaced[spell(c.key)], keyWidth = true, len(c.key)
		switch {
		case h.decl.Shape == model.Member:
			return value
		case h.isFunction():
			cells = append(append(cells, c.key...), value...)
		case value[0] == 1:
			cells = append(cells, c.key...)
		}
	}
	set := old.(*data.Set)
	if set.Len() > widestSet {
		return old
	}
	for member := range set.All {
		if !replaced[spell(member[:keyWidth])] {
			cells = append(cells, member...)
		}
	}
	return data.NewSet(set.Width(), cells)
}
