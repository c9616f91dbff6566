package ground

import (
	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// A row evaluates an integer, name or tuple to its columns, which are valid until the next call. It
// returns as many columns when it is undefined.
type row = func() (columns []integer, defined lit)

func constants(dst []integer, values []int64) []integer {
	dst = dst[:0]
	for _, value := range values {
		dst = append(dst, flat.Const(value))
	}
	return dst
}

// fixedPrefix appends to dst the leading columns that are constants.
func fixedPrefix(dst data.Row, columns []integer) data.Row {
	for _, column := range columns {
		value, ok := column.Fixed()
		if !ok {
			break
		}
		dst = append(dst, value)
	}
	return dst
}

func (g *grounder) row(e *model.Expr) row {
	columns := make([]integer, e.Type.Width())
	switch {
	case e.Op == model.OpTuple:
		return g.tuple(e.Args)
	case e.Op == model.OpColumn:
		whole := g.row(e.Args[0])
		return func() ([]integer, lit) {
			all, defined := whole()
			return all[e.Int:][:len(columns)], defined
		}
	case e.Op == model.OpIf && e.Type.Kind == model.Tuple:
		return branches(g, e, g.row, g.eitherRow)
	case e.Op == model.OpShared && e.Type.Kind == model.Tuple:
		return shared(g, e, g.row)
	case e.Op == model.OpIndex:
		return g.entry(e, columns)
	case e.Op == model.OpImage:
		pairs, argument := g.set(e.Args[0]), g.tuple(e.Args[1:])
		return func() ([]integer, lit) {
			s, setDefined := pairs()
			key, keyDefined := argument()
			defined := g.both(setDefined, keyDefined)
			if defined == no {
				return columns, no
			}
			g.At = &e.Span
			return columns, g.both(defined, g.image(s, key, columns))
		}
	case e.Op == model.OpRef && e.Decl.Role == model.Local:
		cells := g.lookup(e).cells
		return func() ([]integer, lit) { return constants(columns, cells), yes }
	case e.Op == model.OpRef && e.Decl.Role == model.Constant:
		columns = constants(columns, g.in.Values[e.Decl].(data.Row))
		return func() ([]integer, lit) { return columns, yes }
	case e.Op == model.OpRef:
		columns = g.variables[e.Decl].cells
		return func() ([]integer, lit) { return columns, yes }
	}
	value := g.number(e)
	return func() (_ []integer, defined lit) {
		columns[0], defined = value()
		if columns[0].Wide() {
			// As one node, it is bounded by what it is compared with.
			columns[0] = g.Single(columns[0])
			g.MustFit(columns[0], &e.Span)
		}
		return columns, defined
	}
}

// compared is row for a value that is only compared, and so need not fit in 64 bits if it is an integer.
func (g *grounder) compared(e *model.Expr) row {
	if e.Type.Kind != model.Int {
		return g.row(e)
	}
	value, columns := g.number(e), make([]integer, 1)
	return func() (_ []integer, defined lit) {
		columns[0], defined = value()
		return columns, defined
	}
}

// tuple compiles the columns of args, one after the other.
func (g *grounder) tuple(args []*model.Expr) row {
	parts := each(args, g.row)
	if len(parts) == 1 {
		return parts[0]
	}
	var columns []integer
	return func() ([]integer, lit) {
		defined := yes
		columns = columns[:0]
		for _, part := range parts {
			some, ok := part()
			columns, defined = append(columns, some...), g.both(defined, ok)
		}
		return columns, defined
	}
}

// selectRow fills out with the row whose condition holds, and with any row when inside does not.
// Exactly one condition holds when inside does, and none otherwise.
func (g *grounder) selectRow(out []integer, conditions []lit, inside lit, rowOf func(i int) []integer) {
	if len(conditions) == 1 {
		copy(out, rowOf(0))
	}
	if len(conditions) <= 1 {
		return
	}
	values := make([][]integer, len(out))
	for i := range conditions {
		for column, x := range rowOf(i) {
			values[column] = append(values[column], x)
		}
	}
	conditions = append(conditions[:len(conditions):len(conditions)], -inside)
	for column := range out {
		out[column] = g.Element(conditions, append(values[column], values[column][0]))
	}
}
