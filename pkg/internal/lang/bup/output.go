package bup

import (
	"context"
	"strconv"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/check"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// Text returns what the output block prints for a solution or, without such a block, every variable.
func (p *Problem) Text(ctx context.Context, a dimacs.Assignment) (_ string, err error) {
	program := p.instance.program
	if !program.Prints {
		return p.instance.listing(a), nil
	}
	defer source.Catch(&err)
	r := p.rerun(ctx)
	r.solution = a
	var text []byte
	f := r.newFrame(program.Main.Frame)
	for _, e := range program.Output {
		text = append(r.printer(e)(f, text), '\n')
	}
	return string(text), nil
}

// A printer appends an expression as it prints.
type printer func(f *frame, text []byte) []byte

// printer follows the form of e, not only its type: each branch and each member prints in its own way.
func (r *run) printer(e *check.Expr) printer {
	switch e.Op {
	case check.Literal:
		return func(_ *frame, text []byte) []byte { return append(text, e.Text...) }
	case check.Convert:
		return r.printer(e.Args[0])
	case check.Not, check.And, check.Or, check.Implication, check.Count:
		formula := r.scalar(e)
		return func(f *frame, text []byte) []byte { return appendInt(text, bit(formula(f) > 0)) }
	case check.Conditional:
		condition, yes, no := r.scalar(e.Args[0]), r.printer(e.Args[1]), r.printer(e.Args[2])
		return func(f *frame, text []byte) []byte {
			if condition(f) != 0 {
				return yes(f, text)
			}
			return no(f, text)
		}
	case check.Join, check.List, check.Comprehension:
		return r.memberPrinter(e)
	}
	cell, style := r.cellPrinter(e.Type), styleOf(e.Type)
	if e.Type.Rank == 0 {
		value := r.scalar(e)
		return func(f *frame, text []byte) []byte { return cell(text, value(f)) }
	}
	whole := r.list(e)
	return func(f *frame, text []byte) []byte {
		a := whole(f)
		f.afford(e.Site, a.size)
		return style.appendArray(text, a, cell)
	}
}

func styleOf(t check.Type) style {
	if t.Base == check.String {
		return style{}
	}
	return style{"[", ", ", "]"}
}

func (r *run) memberPrinter(e *check.Expr) printer {
	var text []byte
	var count int64
	style := styleOf(e.Type)
	all := r.members(e, func(member *check.Expr) func(*frame) bool {
		appendMember := r.printer(member)
		return func(f *frame) bool {
			if count++; count > 1 {
				text = append(text, style.between...)
			}
			f.afford(e.Site, count)
			text = appendMember(f, text)
			return true
		}
	})
	return func(f *frame, before []byte) []byte {
		text, count = append(before, style.open...), 0
		all(f)
		return append(text, style.close...)
	}
}

func (r *run) cellPrinter(t check.Type) cellPrinter {
	if t.Enum != nil {
		return r.spell(t)
	}
	switch t.Base {
	case check.Formula:
		return truthIn(r.solution)
	case check.String:
		return func(text []byte, index int64) []byte { return append(text, r.strings[index]...) }
	}
	return appendInt
}

func truthIn(a dimacs.Assignment) cellPrinter {
	return func(text []byte, variable int64) []byte {
		return strconv.AppendBool(text, a.Holds(dimacs.Lit(variable)))
	}
}

// keepString compiles a string that is needed as a value, to loop over or to index, and not just to print.
func (r *run) keepString(e *check.Expr) scalar {
	appendString := r.printer(e)
	return func(f *frame) int64 {
		text := string(appendString(f, nil))
		r.strings = append(r.strings, text)
		return int64(len(r.strings) - 1)
	}
}
