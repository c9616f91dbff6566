package explain

import (
	"encoding/binary"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/backend/explain/counting"
	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// mostValues is the size of the largest domain that gets an atom for each value.
const mostValues = 4096

// A cell is the smallest part of an ESRA variable that has a value of its own: an entry of an array, the image
// of a key under a mapping, or whether a set or a relation has a member, as 1 or 0.
type cell struct {
	holder
	// key is the mapping's key, or the member.
	key    data.Row
	values *data.Set
	// total is set if it always has a value.
	total bool
	// number is its value, and first is the first of the atoms that say which value it has. Either may be noAtom.
	number, first counting.Atom
	// operands holds the terms of this cell alone that have been compared, by their values.
	operands map[string]*counting.Operand
}

const noAtom counting.Atom = -1

// A holder is a variable, or if that is an array one entry of it.
type holder struct {
	decl  *model.Decl
	entry int
}

func (h holder) isFunction() bool {
	return h.decl.Shape == model.Mapping || h.decl.Shape == model.Partial
}

type cellName struct {
	holder
	key string
}

func spell(row data.Row) string {
	var text []byte
	for _, n := range row {
		text = binary.AppendVarint(text, n)
	}
	return string(text)
}

// namesHolder reports whether e is a variable, or an entry of one at a constant index.
func namesHolder(e *model.Expr) bool {
	if e.Op == model.OpIndex {
		return e.Args[0].Varies && !slices.ContainsFunc(e.Args[1:], func(arg *model.Expr) bool { return arg.Varies })
	}
	return e.Op == model.OpRef && e.Varies && len(e.Decl.Index) == 0
}

// namesCell reports whether e is the value of a cell.
func namesCell(e *model.Expr) bool {
	if e.Op != model.OpImage {
		return namesHolder(e) && e.Type.Kind != model.Set
	}
	if len(e.Args) != 2 || !namesHolder(e.Args[0]) || e.Args[1].Varies {
		return false
	}
	h := holder{decl: variableOf(e.Args[0])}
	return h.isFunction() && e.Args[1].Type.Width() == h.decl.Domain.Type.Elem.Width()
}

func variableOf(e *model.Expr) *model.Decl {
	if e.Op == model.OpIndex {
		return e.Args[0].Decl
	}
	return e.Decl
}

// holderOf returns what e stands for, given that namesHolder(e).
func (r *esraReader) holderOf(e *model.Expr) holder {
	h := holder{decl: variableOf(e)}
	for i, index := range h.decl.Index {
		set := r.set(index)
		at, ok := set.Find(r.row(e.Args[i+1]))
		if !ok {
			notLinear()
		}
		h.entry = h.entry*int(set.Len()) + int(at)
	}
	return h
}

// cellOf returns what e stands for, given that namesCell(e).
func (r *esraReader) cellOf(e *model.Expr) *cell {
	if e.Op == model.OpImage {
		return r.cell(r.holderOf(e.Args[0]), r.row(e.Args[1]))
	}
	return r.cell(r.holderOf(e), nil)
}

func (r *esraReader) cell(h holder, key data.Row) *cell {
	r.spend(1)
	name := cellName{h, spell(key)}
	if c := r.cells[name]; c != nil {
		return c
	}
	c := &cell{holder: h, key: slices.Clone(key), total: true, number: noAtom, first: noAtom}
	switch d := h.decl; {
	case d.Shape == model.Member:
		c.values = r.hull(d.Domain)
	case h.isFunction():
		if _, ok := r.hull(d.Domain).Find(key); !ok {
			notLinear()
		}
		c.values, c.total = r.hull(d.Codomain), d.Shape == model.Mapping && !d.Domain.Varies
	default:
		c.values = data.Range(0, 1)
	}
	if c.values.Len() == 0 {
		notLinear()
	}
	r.cells[name] = c
	return c
}

// hull returns every member that a set can have.
func (r *esraReader) hull(set *model.Expr) *data.Set {
	if !set.Varies {
		return r.set(set)
	}
	hull, known := r.hulls[set]
	if !known {
		hull = r.facts.Hull(set)
		r.hulls[set] = hull
	}
	if hull == nil {
		notLinear()
	}
	return r.set(hull)
}

// isFlag reports whether c is always 0 or 1, and can be either. Its one atom then says which.
func (c *cell) isFlag() bool {
	return c.total && c.values.Width() == 1 && c.values.Len() == 2 && c.values.Int(0) == 0 && c.values.Int(1) == 1
}

// value returns the value of a cell that holds an integer.
func (r *esraReader) value(c *cell) form {
	if !c.total {
		notLinear()
	}
	if c.number == noAtom {
		runs := c.values.Runs()
		c.number = r.space.NewAtom(runs[0].Lo, runs[len(runs)-1].Hi, r.origin(c.decl))
		r.cellOfAtom[c.number] = c
	}
	return r.mention(c.number)
}

// takes returns the condition that c has a value.
func (r *esraReader) takes(c *cell, value data.Row) form {
	if !c.isFlag() && c.first == noAtom {
		if c.values.Len() > mostValues {
			notLinear()
		}
		size := int(c.values.Len())
		r.spend(size)
		c.first = r.space.NewGroup(size, c.total, r.origin(c.decl))
		for i := range size {
			r.cellOfAtom[c.first+counting.Atom(i)] = c
		}
	}
	switch at, ok := c.values.Find(value); {
	case !ok:
		return constant(0)
	case !c.isFlag():
		return r.mention(c.first + counting.Atom(at))
	case at == 0:
		return negation(r.value(c))
	}
	return r.value(c)
}

// has returns the condition that a set, a mapping or a relation has a member.
func (r *esraReader) has(h holder, member data.Row) form {
	left := h.decl.Domain.Type.Elem.Width()
	if _, ok := r.hull(h.decl.Domain).Find(member[:left]); !ok {
		return constant(0)
	}
	if h.isFunction() {
		return r.takes(r.cell(h, member[:left]), member[left:])
	}
	if h.decl.Codomain != nil {
		if _, ok := r.hull(h.decl.Codomain).Find(member[left:]); !ok {
			return constant(0)
		}
	}
	return r.value(r.cell(h, member))
}

func (r *esraReader) origin(d *model.Decl) int { return slices.Index(r.variables, d) }
