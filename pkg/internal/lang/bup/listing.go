package bup

import (
	"encoding/json"
	"iter"
	"strconv"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/lang/bup/check"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/term"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// A cellPrinter appends one cell.
type cellPrinter func(text []byte, cell int64) []byte

func appendInt(text []byte, n int64) []byte { return strconv.AppendInt(text, n, 10) }

// spell returns how a parameter's value, or a variable's number, is written in a message or a comment.
func (in *Instance) spell(t check.Type) cellPrinter {
	if members := in.enums[t.Enum]; members != nil {
		return func(text []byte, number int64) []byte { return append(text, members.names[number]...) }
	}
	if t.Base == check.Bool {
		return func(text []byte, holds int64) []byte { return strconv.AppendBool(text, holds != 0) }
	}
	return appendInt
}

// A style is the punctuation of a list.
type style struct{ open, between, close string }

var compact = style{"[", ",", "]"}

func (s style) appendArray(text []byte, a array, cell cellPrinter) []byte {
	text = append(text, s.open...)
	for i := range a.size {
		if i > 0 {
			text = append(text, s.between...)
		}
		if a.flat() {
			text = cell(text, a.cell(i))
		} else {
			text = s.appendArray(text, a.row(i), cell)
		}
	}
	return append(text, s.close...)
}

// appendField appends a field of one instance, with no spaces.
func (in *Instance) appendField(text []byte, field *check.Symbol, row int64, cell cellPrinter) []byte {
	if field.Type.Rank == 0 {
		return cell(text, in.column(field).scalars[row])
	}
	return compact.appendArray(text, in.column(field).arrays[row], cell)
}

// eachCell visits the cells of a field of one instance, with their full names.
func (in *Instance) eachCell(name []byte, field *check.Symbol, row int64, visit func(name []byte, cell int64)) {
	if field.Type.Rank == 0 {
		visit(name, in.column(field).scalars[row])
	} else {
		eachNamed(name, in.column(field).arrays[row], visit)
	}
}

func eachNamed(name []byte, a array, visit func(name []byte, cell int64)) {
	for i := range a.size {
		if member := append(appendInt(append(name, '['), i), ']'); a.flat() {
			visit(member, a.cell(i))
		} else {
			eachNamed(member, a.row(i), visit)
		}
	}
}

// eachField visits the variables and parameters of an instance, and of those in it, in declaration order.
func (in *Instance) eachField(prefix []byte, entity *check.Entity, row int64, visit func(name []byte, field *check.Symbol, row int64)) {
	for _, field := range entity.Fields {
		if name := append(prefix, field.Name.Text...); field.Type.Base != check.Record {
			visit(name, field, row)
		} else {
			in.eachCell(name, field, row, func(name []byte, inner int64) {
				in.eachField(append(name, '.'), field.Type.Entity, inner, visit)
			})
		}
	}
}

func (in *Instance) listing(a dimacs.Assignment) string {
	var text []byte
	truth := truthIn(a)
	in.eachField(make([]byte, 0, 256), in.program.Viewpoint, 0, func(name []byte, field *check.Symbol, row int64) {
		if field.Type.Base == check.Formula {
			in.eachCell(name, field, row, func(name []byte, variable int64) {
				text = append(append(append(text, "var -> "...), name...), " -> "...)
				text = append(truth(text, variable), '\n')
			})
		}
	})
	return string(text)
}

// Dimensions yields a title for each index of a variable such as jobs.on, with the names of its enum if it has one.
func (in *Instance) Dimensions(variable string) iter.Seq2[string, []string] {
	return func(yield func(string, []string) bool) {
		entity := in.program.Viewpoint
		for name := range strings.SplitSeq(variable, ".") {
			field := entity.Field(name)
			for _, size := range field.Sizes {
				title, names := "index", []string(nil)
				if enum := enumOf(size); enum != nil {
					title, names = enum.Name.Text, in.enums[enum].names
				}
				if !yield(title, names) {
					return
				}
			}
			entity = field.Type.Entity
		}
	}
}

// debugMap gives a comment for each variable with its numbers, and for each parameter with its value.
func (in *Instance) debugMap(comment func(string)) {
	in.eachField(nil, in.program.Viewpoint, 0, func(name []byte, field *check.Symbol, row int64) {
		kind := "param "
		if field.Type.Base == check.Formula {
			kind = "var "
		}
		comment(string(in.appendField([]byte(kind+string(name)+"-> "), field, row, in.spell(field.Type))))
	})
}

func debugLocal(local *check.Symbol, shape *array, first term.Term) string {
	text := []byte("local var " + local.Name.Text + "-> ")
	if shape == nil {
		return string(appendInt(text, int64(first)))
	}
	numbers := *shape
	numbers.offset = int64(first)
	return string(compact.appendArray(text, numbers, appendInt))
}

// JSON returns the viewpoint's variables as an object: arrays of Booleans, and an object for an entity.
func (p *Problem) JSON(a dimacs.Assignment) json.RawMessage {
	return p.instance.appendObject(nil, p.instance.program.Viewpoint, 0, truthIn(a))
}

func (in *Instance) appendObject(text []byte, entity *check.Entity, row int64, truth cellPrinter) []byte {
	text = append(text, '{')
	start := len(text)
	for _, field := range entity.Fields {
		if !field.Type.HasVars() {
			continue
		}
		if len(text) > start {
			text = append(text, ',')
		}
		cell := truth
		if field.Type.Base == check.Record {
			cell = func(text []byte, inner int64) []byte { return in.appendObject(text, field.Type.Entity, inner, truth) }
		}
		// A name is letters, digits and underscores, which JSON takes as they are.
		text = in.appendField(append(text, `"`+field.Name.Text+`":`...), field, row, cell)
	}
	return append(text, '}')
}
