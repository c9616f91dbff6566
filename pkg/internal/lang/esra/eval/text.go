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
	shown, d := c.value(e), e.Decl
	if e.Op != model.OpRef {
		d = &model.Decl{Name: strings.Join(strings.Fields(e.Span.Text()), " "), Type: e.Type}
	}
	return func() outcome {
		text, value := "undefined", shown()
		switch {
		case value == nil:
		case len(display.Gens) > 0:
			text = data.Inline(value, e.Type, c.in)
		default:
			text = data.Format(value, d, c.in)
		}
		if len(display.Gens) == 0 {
			text = d.Name + " = " + text + ";"
		}
		out.WriteString(text + "\n")
		return finished
	}
}
