// Package heuristic finds solutions of a flat model without proving anything: by greedy dives with propagation, and by
// choosing the neighbourhoods of a solution that a solver is then to search. It works on the user's variables, in the
// arrays that they were declared in. The same calls give the same results on every run.
package heuristic

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/flat/propagation"
	"github.com/esra-lang/esra/pkg/internal/middle/symmetry"
)

// A decision is a variable of the model that stands for a cell of one of the user's arrays.
type decision struct {
	node flat.Ref
	// cell gives the user's value.
	cell  flat.Affine
	array *array
	key   []int64
	// entity is the same for the cells that have one key, such as the start and the machine of a task.
	entity int

	// costs holds what each value adds to the cost, by position in the domain, as far as that depends on no other
	// variable. slope is the weight of the variable itself in the cost, or in a maximum there.
	costs []int64
	slope int64
	// weight is the greatest that a test of it has in a sum, and tested says that there is some test of its value.
	weight int64
	tested bool
	// timed is set for the start of a task, whose duration may be unknown.
	timed    bool
	duration int64
}

// An array is one of the user's.
type array struct {
	decisions []*decision
	// sorts is the same for the coordinates of keys that range over the same things.
	sorts []int
	// stops is nil, unless each value names the entry that comes next. It then holds the decisions by key.
	stops map[int64]*decision
	// dependent is set if its values follow from those of the other arrays.
	dependent bool
}

// A Guide holds the decisions of a model, with a store in which it tries them out.
type Guide struct {
	*propagation.Store
	m         *flat.Model
	decisions []*decision
	arrays    []*array
	byNode    map[flat.Ref]*decision
	entities  int
	parents   [][]flat.Ref
	random    *rand.Rand
}

// NewGuide takes over a store. The cells are those of the tables, in order, over the variables of the store's model.
// With no tables, all the variables count as one array.
func NewGuide(store *propagation.Store, tables []*symmetry.Table, cells []flat.Affine) *Guide {
	store.Thorough = false
	g := &Guide{Store: store, m: store.Model(), byNode: map[flat.Ref]*decision{}, random: rand.New(rand.NewPCG(1, 1))}
	entities := map[string]int{}
	for _, t := range tables {
		g.addTable(t, cells, entities)
	}
	g.entities = len(entities)
	if len(tables) == 0 {
		all := &array{sorts: []int{0}}
		for i := range g.m.Variables() {
			g.add(&decision{cell: flat.Affine{Variable: i, Coef: 1}, array: all, key: []int64{int64(i)}, entity: i})
		}
		g.arrays, g.entities = []*array{all}, len(all.decisions)
	}
	g.findUses()
	g.findCosts()
	return g
}

func (g *Guide) add(d *decision) {
	d.node = g.m.Variables()[d.cell.Variable]
	if g.byNode[d.node] == nil {
		g.byNode[d.node], g.decisions, d.array.decisions = d, append(g.decisions, d), append(d.array.decisions, d)
	}
}

func (g *Guide) addTable(t *symmetry.Table, cells []flat.Affine, entities map[string]int) {
	a, entries := &array{}, 1
	for _, column := range t.Columns[:len(t.Columns)-t.Width] {
		a.sorts = append(a.sorts, column.Sort)
	}
	for _, index := range t.Index {
		entries *= int(index.Len())
	}
	for entry := range entries {
		key := keyOf(t, entry)
		name := fmt.Sprint(a.sorts, key)
		if len(key) == 0 {
			name = fmt.Sprint(t.First)
		}
		for _, cell := range cells[t.First+entry*t.Width:][:t.Width] {
			if cell.Coef == 0 {
				continue
			}
			if _, known := entities[name]; !known {
				entities[name] = len(entities)
			}
			g.add(&decision{cell: cell, array: a, key: key, entity: entities[name]})
		}
	}
	if len(a.decisions) == 0 {
		return
	}
	g.arrays = append(g.arrays, a)
	if len(t.Columns) == 2 && t.Width == 1 && t.Columns[0].Values.Equal(t.Columns[1].Values) && (t.Columns[0].Sort == t.Columns[1].Sort || g.hasCircuit(a)) {
		a.stops = map[int64]*decision{}
		for _, d := range a.decisions {
			a.stops[d.key[0]] = d
		}
	}
}

func (g *Guide) hasCircuit(a *array) bool {
	return slices.ContainsFunc(g.m.Roots(), func(root flat.Ref) bool {
		return g.m.Name(root) == flat.Circuit && slices.Contains(g.m.Args(root), a.decisions[0].node)
	})
}

func keyOf(t *symmetry.Table, entry int) (key []int64) {
	for _, index := range slices.Backward(t.Index) {
		key = slices.Concat(index.At(int64(entry)%index.Len()), key)
		entry /= int(index.Len())
	}
	return key
}

// userValue returns what the user calls a value of the variable.
func (d *decision) userValue(value int64) int64 { return d.cell.Offset + d.cell.Coef*value }

// value returns that of the variable under an assignment.
func (d *decision) value(a flat.Assignment) int64 { return a[d.cell.Variable] }

// Arrays returns the variables of each of the user's arrays.
func (g *Guide) Arrays() [][]flat.Ref {
	arrays := make([][]flat.Ref, len(g.arrays))
	for i, a := range g.arrays {
		for _, d := range a.decisions {
			arrays[i] = append(arrays[i], d.node)
		}
	}
	return arrays
}
