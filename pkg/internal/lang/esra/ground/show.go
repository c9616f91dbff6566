package ground

import (
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// show marks terms that have the same values in two assignments exactly when the user's variable does.
func (g *grounder) show(r model.Reading) {
	g.blameVariable(r.Of)
	if r.Value.Type.Kind == model.Array {
		a := g.array(r.Value)
		for _, cell := range a.cells {
			g.showInt(cell)
		}
		for _, t := range a.sets {
			g.showLits(t.guards...)
		}
		return
	}
	over := &model.Expr{}
	for i, index := range r.Index {
		over.Gens = append(over.Gens, model.Generator{Locals: []*model.Decl{index}, Set: r.Of.Index[i]})
	}
	var showEntry func()
	g.loop(over, func() {
		if r.Value.Type.Kind == model.Set {
			value := g.set(r.Value)
			showEntry = func() { s, _ := value(); g.showSet(s) }
		} else {
			value := g.row(r.Value)
			showEntry = func() { columns, _ := value(); g.showRow(yes, columns) }
		}
	}).run(func(lit) bool {
		showEntry()
		return true
	})
}

// showRow shows whether a row is present, and its columns if it is.
func (g *grounder) showRow(present lit, columns []integer) {
	g.showLits(present)
	for _, column := range columns {
		lo, _ := column.Bounds()
		g.showInt(g.either(present, column, flat.Const(lo)))
	}
}

func (g *grounder) showSet(s set) {
	switch l, isList := s.(*list); {
	case isList && l.keyed():
		for i, guard := range l.guards {
			g.showRow(guard, l.row(i))
		}
	case isList && !l.narrow(g):
		g.showSorted(l)
	default:
		g.showLits(s.table(g).guards...)
	}
}

// showSorted shows the least member of a list, then the next, and so on, for want of a short table.
func (g *grounder) showSorted(l *list) {
	firsts := l.firsts(g)
	ranks := make([]integer, len(firsts))
	for i := range ranks {
		below := make([]lit, len(firsts))
		for j, first := range firsts {
			below[j] = g.both(first, -g.rowAtMost(l.row(i), l.row(j)))
		}
		ranks[i] = g.Single(g.Count(below))
	}
	for rank := range int64(len(ranks)) {
		conditions, member := make([]lit, len(ranks)), make([]integer, l.width)
		for i := range conditions {
			conditions[i] = g.both(firsts[i], g.same(ranks[i], flat.Const(rank)))
		}
		present := g.Or(conditions...)
		g.selectRow(member, conditions, present, l.row)
		g.showRow(present, member)
	}
}

func (g *grounder) showInt(x integer) {
	if _, fixed := x.Fixed(); !fixed {
		g.Shown = append(g.Shown, x)
	}
}

func (g *grounder) showLits(lits ...lit) {
	for _, l := range lits {
		g.showInt(g.Indicator(l))
	}
}
