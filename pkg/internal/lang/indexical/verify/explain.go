package verify

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// explain puts a counter-example into words: the fault, then indented lines with the values.
func explain(params []*tree.Symbol, c *counterExample) string {
	var text strings.Builder
	line := func(label, values string) {
		if values != "" {
			fmt.Fprintf(&text, "\n  %s: %s", label, values)
		}
	}
	outcome := func(after store) {
		if after == nil {
			text.WriteString("\n  it fails")
		} else {
			line("it leaves", domains(params, c.args, after))
		}
	}
	text.WriteString(map[flaw]string{
		removesSolution:    "removes a solution",
		acceptsNonSolution: "does not fail on an assignment that the checker rejects",
		notMonotonic:       "is not monotonic: it removes less from a smaller store",
	}[c.flaw])
	line("with", constants(params, c.args))
	line("from", domains(params, c.args, c.before))
	switch c.flaw {
	case removesSolution:
		outcome(c.after)
		line("but the checker accepts", domains(params, c.args, c.other))
	case notMonotonic:
		outcome(c.after)
		line("but from", domains(params, c.args, c.other))
		outcome(c.otherAfter)
	}
	return text.String()
}

func constants(params []*tree.Symbol, args []argument) string {
	var all []string
	for i, p := range params {
		if p.Type.Kind == tree.Var && len(args[i]) > 0 {
			continue
		}
		elements := make([]string, len(args[i]))
		for j, values := range args[i] {
			switch p.Type.Kind {
			case tree.Int:
				elements[j] = strconv.FormatInt(values.min(), 10)
			case tree.Bool:
				elements[j] = strconv.FormatBool(values.has(1))
			default:
				elements[j] = values.text()
			}
		}
		value := strings.Join(elements, ", ")
		if p.Type.Array {
			value = "[" + value + "]"
		}
		all = append(all, p.Name+" = "+value)
	}
	return strings.Join(all, ", ")
}

func domains(params []*tree.Symbol, args []argument, s store) string {
	var all []string
	for i, p := range params {
		if p.Type.Kind != tree.Var {
			continue
		}
		for j := range args[i] {
			name, domain := p.Name, s[len(all)]
			if p.Type.Array {
				name = fmt.Sprintf("%s[%d]", name, j)
			}
			if domain.fixed() {
				all = append(all, fmt.Sprintf("%s = %d", name, domain.min()))
			} else {
				all = append(all, name+" in "+domain.text())
			}
		}
	}
	return strings.Join(all, ", ")
}

// text lists a finite set.
func (s set) text() string {
	var values []string
	for v := range s.members {
		values = append(values, strconv.FormatInt(v, 10))
	}
	return "{" + strings.Join(values, ", ") + "}"
}
