package rules

import (
	"math"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// maxListed is the size past which a set is too wide to spend a variable or constraint on each member.
const maxListed = 10_000

// tests are the calls that `when` may make. They look at the model's text and never at the data.
var tests = map[string]func(*model.Expr) bool{
	"constant": func(e *model.Expr) bool { return !e.Varies },
	"variable": func(e *model.Expr) bool { return e.Varies },
	"integer":  func(e *model.Expr) bool { return e.Type.Kind == model.Int },
	"set":      func(e *model.Expr) bool { return e.Type.Kind == model.Set && e.Type.Collection == 0 && !e.Type.List },
	"list":     func(e *model.Expr) bool { return e.Type.List },
	"table":    func(e *model.Expr) bool { return e.Type.Kind == model.Array || e.Type.Function },
	"integers": func(e *model.Expr) bool { return e.Type.Kind == model.Set && e.Type.Elem.Kind == model.Int },
	"run":      isRun,
	"listable": func(e *model.Expr) bool {
		size := NewSizes(nil).card(e)
		return math.IsNaN(size) || size <= maxListed
	},
	"restrictive": func(e *model.Expr) bool {
		return !term.Same(e, model.Naturals(e.Span)) && !term.Same(e, term.Range(0, math.MaxInt64, e.Span))
	},
	"unique": func(e *model.Expr) bool { return NewSizes(nil).greatest(e) <= 1 },
}

// isRun reports whether e is a range, an enum or a range variable.
func isRun(e *model.Expr) bool {
	d := term.Declaration(e)
	switch {
	case d == nil:
		return e.Op == model.OpRange
	case d.Role == model.Variable:
		return covers(model.Subrange, d.Shape) && isRun(d.Domain)
	}
	return d.Range || d.Enum != nil
}

// Pass reports whether all the tests hold.
func Pass(when []*Template, b Bindings) bool {
	return !slices.ContainsFunc(when, func(t *Template) bool { return !b.holds(t.Expr()) })
}

func (b Bindings) holds(test *syntax.Expr) bool {
	switch test.Op {
	case model.OpNot:
		return !b.holds(test.Args[0])
	case model.OpOr:
		return slices.ContainsFunc(test.Args, b.holds)
	case model.OpAnd:
		return !slices.ContainsFunc(test.Args, func(arg *syntax.Expr) bool { return !b.holds(arg) })
	}
	return tests[test.Text](b[test.Args[0].Text])
}
