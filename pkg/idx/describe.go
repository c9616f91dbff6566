package idx

import (
	"cmp"
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/derive"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

func (p *Program) list() string {
	var text strings.Builder
	for _, def := range p.defs {
		fmt.Fprintln(&text, annotated(def.Signature(), def.Annotations))
		for i, c := range def.Checkers {
			fmt.Fprintln(&text, "  checker", annotated(label(c.Name, i), c.Annotations))
		}
		for i, prop := range def.Propagators {
			fmt.Fprintln(&text, "  propagator", annotated(label(prop.Name, i), prop.Annotations))
		}
	}
	return text.String()
}

// label stands for a checker or propagator: its name, or else its position from 1.
func label(name string, position int) string { return cmp.Or(name, strconv.Itoa(position+1)) }

func annotated(text string, annotations []string) string {
	return strings.Join(append([]string{text}, annotations...), " :: ")
}

// Statistics returns a report for people to read, whose wording may change. It counts the parts of each constraint,
// and says of each propagator what its syntax shows, and how it was generated if it was.
func (p *Program) Statistics(ctx context.Context) (string, error) {
	return stage(ctx, nil, func(*source.List) (string, error) {
		var text strings.Builder
		for _, def := range p.defs {
			if ctx.Err() != nil {
				break
			}
			fmt.Fprintf(&text, "%s: %s, %s\n", def.Signature(), counted(len(def.Checkers), "checker"), counted(len(def.Propagators), "propagator"))
			if def.IsMeta() {
				fmt.Fprintln(&text, "  it takes constraints, and is expanded where it is used")
				continue
			}
			for i, prop := range def.Propagators {
				instructions := 0
				tree.WalkInstrs(prop.Body, func(*tree.Instr) { instructions++ })
				shown := derive.Analyse(def, prop)
				fmt.Fprintf(&text, "  propagator %s: %s; %s, %s, %s\n", label(prop.Name, i), counted(instructions, "instruction"),
					finding(shown.Monotonic, "monotonic"), finding(shown.Correct, "correct"), finding(shown.Checking, "checking"))
				for _, note := range prop.Notes {
					fmt.Fprintln(&text, "    "+note)
				}
			}
		}
		return text.String(), nil
	})
}

func finding(shown bool, property string) string {
	if shown {
		return property
	}
	return "not shown to be " + property
}

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
