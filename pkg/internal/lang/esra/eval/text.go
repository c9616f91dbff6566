package eval

import (
	"context"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// Text returns a solution as whole lines: what the model's display statements show, or if it has none
// every variable in the data syntax.
func Text(m *model.Model, in *data.Instance, solution data.Solution) (string, error) {
	var out strings.Builder
	if len(m.Displays) == 0 {
		for _, d := range m.Variables() {
			out.WriteString(d.Name + " = " + data.Format(solution[d], d, in) + ";\n")
		}
		return out.String(), nil
	}
	err := attempt(func() {
		c := newCompiler(context.Background(), in)
		for _, display := range m.Displays {
			run := c.loop(display.Gens, model.Conjuncts(display.Filter), func() loopFunc { return c.line(display, &out) })
			if c.assign(solution); run() == undefined {
				out.WriteString("undefined\n")
			}
		}
	})
	return out.String(), err
}

func (c *compiler) line(display model.Display, out *strings.Builder) loopFunc {
	e := display.Expr
	var parts []func() string
	switch {
	case e.Op == model.OpText:
		for _, part := range e.Args {
			parts = append(parts, c.shown(part, func(value data.Value) string { return data.Plain(value, part.Type, c.in) }))
		}
	case len(display.Gens) > 0:
		parts = append(parts, c.shown(e, func(value data.Value) string { return data.Inline(value, e.Type, c.in) }))
	default:
		d := e.Decl
		if e.Op != model.OpRef {
			d = &model.Decl{Type: e.Type}
		}
		name := strings.Join(strings.Fields(e.Span.Text()), " ")
		value := c.shown(e, func(value data.Value) string { return data.Format(value, d, c.in) })
		parts = append(parts, func() string { return name + " = " + value() + ";" })
	}
	return func() outcome {
		for _, part := range parts {
			out.WriteString(part())
		}
		out.WriteString("\n")
		return finished
	}
}

// shown compiles the text for a part of a display. Format writes anything but a piece of a string and a decimal.
func (c *compiler) shown(e *model.Expr, format func(data.Value) string) func() string {
	switch e.Op {
	case model.OpText:
		return func() string { return e.Text }
	case model.OpFraction:
		fraction := c.fraction(e)
		return func() string {
			if value := fraction(); value.Numerator != nil {
				return data.FormatDecimal(value.Rat())
			}
			return "undefined"
		}
	}
	compute := c.value(e)
	return func() string {
		if value := compute(); value != nil {
			return format(value)
		}
		return "undefined"
	}
}
