package call

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// An array is an ESRA array or mapping, seen as a row of entries that is numbered from 0 in index order.
type array struct {
	whole *model.Expr
	index []*model.Expr
	elem  *model.Type
	// tables holds, for each index set, the pairs of a position and its key there.
	tables []*model.Expr
}

// arrayOf returns nil if e is neither an array nor a mapping over a constant set.
func arrayOf(e *model.Expr) *array {
	if e.Type.Kind == model.Array {
		return &array{whole: e, index: e.Decl.Index, elem: e.Type.Elem}
	}
	if e.HasFixedLength() {
		return &array{whole: e, index: []*model.Expr{model.Positions(e)}, elem: e.Type.Entry()}
	}
	if !e.Type.Function {
		return nil
	}
	sides := e.Type.Elem.Parts
	switch d := term.Declaration(e); {
	case d != nil && d.Shape == model.Mapping && d.Domain != nil && !d.Domain.Varies:
		return &array{whole: e, index: []*model.Expr{d.Domain}, elem: sides[1]}
	case d != nil && d.Shape == model.Mapping && !e.Varies:
		return &array{whole: e, index: []*model.Expr{term.Project(e, 0, sides[0])}, elem: sides[1]}
	}
	return nil
}

func (w *writer) entry(a *array, keys []*model.Expr) *model.Expr {
	op := model.OpImage
	if a.whole.Type.Kind == model.Array {
		op = model.OpIndex
	}
	return model.New(op, a.elem, w.at, append([]*model.Expr{a.whole}, keys...)...)
}

// element returns the entry that an OpIndex selects. An index that runs over the same sets has its keys at hand.
func (w *writer) element(e *tree.Expr) *model.Expr {
	a, index := w.arrays[e.Args[0].Symbol], e.Args[1]
	if c, ok := w.cursors[index.Symbol]; ok && index.Op == tree.OpRef && slices.EqualFunc(c.index, a.index, term.Same) {
		return w.entry(a, c.keys)
	}
	n := w.number(index)
	return w.entry(a, w.keys(a, term.OnlyIf(w.not(w.infinite(n)), n.value)))
}

// keys returns the indices of the entry at a position. They select nothing if there is none.
func (w *writer) keys(a *array, position *model.Expr) []*model.Expr {
	if first := w.first(a.index[0]); first != nil && len(a.index) == 1 {
		return []*model.Expr{w.add(position, first)}
	}
	if a.tables == nil {
		gens, keys := term.Each("k", a.index...)
		for _, key := range keys {
			a.tables = append(a.tables, term.Over(model.OpComprehension, gens, nil, term.Tuple(w.at, w.position(a, keys), key)))
		}
	}
	var keys []*model.Expr
	for i, table := range a.tables {
		keys = append(keys, model.New(model.OpImage, a.index[i].Type.Elem, w.at, table, position))
	}
	return keys
}

// first returns the least member of a set that cannot have holes, and nil for any other.
func (w *writer) first(set *model.Expr) *model.Expr {
	switch {
	case set.Op == model.OpRange:
		return set.Args[0]
	case set.Op == model.OpRef && set.Decl.Range && set.Type.Elem.Kind == model.Int:
		gens, k := term.Each("k", set)
		return term.Over(model.OpMinOver, gens, nil, k[0])
	}
	return nil
}

// position returns the number of entries that come before the one at keys.
func (w *writer) position(a *array, keys []*model.Expr) *model.Expr {
	var position *model.Expr
	for i, set := range a.index {
		var rank *model.Expr
		if first := w.first(set); first != nil {
			rank = w.add(keys[i], w.integer(model.OpNeg, first))
		} else {
			gens, other := term.Each("other", set)
			rank = term.Over(model.OpSum, gens, w.test(model.OpLt, other[0], keys[i]), w.literal(1))
		}
		if i > 0 {
			rank = w.add(w.integer(model.OpMul, position, w.integer(model.OpCard, set)), rank)
		}
		position = rank
	}
	return position
}

func (w *writer) length(a *array) *model.Expr {
	length := w.integer(model.OpCard, a.index[0])
	for _, set := range a.index[1:] {
		length = w.integer(model.OpMul, length, w.integer(model.OpCard, set))
	}
	return length
}

// A cursor is a loop's index that runs over the positions of an array.
type cursor struct{ index, keys []*model.Expr }

// A loop binds an index to the members of a set. A nil filter passes all.
type loop struct {
	gens   []model.Generator
	filter *model.Expr
}

func (l loop) over(op model.Op, body *model.Expr) *model.Expr {
	return term.Over(op, l.gens, l.filter, body)
}

// bind makes index stand for each member of set, until it is bound again.
func (w *writer) bind(index *tree.Symbol, set *tree.Expr) loop {
	switch set.Op {
	case tree.OpFilter:
		l := w.bind(set.Symbol, set.Args[0])
		value, c := w.scalars[set.Symbol], w.cursors[set.Symbol]
		l.filter = w.and(l.filter, w.truth(set.Args[1]))
		w.scalars[index], w.cursors[index] = value, c
		return l
	case tree.OpRng:
		a := w.arrays[set.Args[0].Symbol]
		gens, keys := term.Each(index.Name, a.index...)
		w.scalars[index], w.cursors[index] = w.position(a, keys), cursor{a.index, keys}
		return loop{gens: gens}
	}
	gens, locals := term.Each(index.Name, w.set(set))
	w.scalars[index], w.cursors[index] = locals[0], cursor{}
	return loop{gens: gens}
}
