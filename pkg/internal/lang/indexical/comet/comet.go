// Package comet writes indexical definitions as Comet source: for each a class, an enumeration of its
// propagators, and the two functions that make it.
package comet

import (
	_ "embed"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/class"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

//go:embed support.tmpl
var frame string

const supportFile = "propsupport.co"

var dialect = &class.Dialect{
	Name: "Comet", Int: "int", Bool: "bool", Sup: math.MaxInt32,
	Params: map[tree.Kind]string{tree.Int: "int", tree.Bool: "bool", tree.Set: "set{int}", tree.Var: "var<CP>{int}"},
}

// reserved holds Comet's own names that a constraint's could hide.
const reserved = `MyUserConstraint UserConstraint Constraint Solver Outcome Consistency Failure Success Suspend
	CP LS LP MIP System Integer Boolean Float Event Closure Continuation IntToString`

// Write returns the source of defs, which are in normal form, in a file named base with the extension .co,
// and then the support file that it includes.
func Write(defs []*tree.Def, base string) ([]tree.Output, error) {
	name := strings.TrimSuffix(base, ".co") + ".co"
	if strings.EqualFold(name, supportFile) {
		return nil, errors.New(supportFile + " is the name of Comet's support file: give the output another name")
	}
	defs = slices.DeleteFunc(slices.Clone(defs), (*tree.Def).IsMeta)
	taken := class.Reserve(reserved, false)
	functions := taken.TakeAll(defs)
	var text strings.Builder
	text.WriteString("// Written by esra idx.\nimport cotfd;\ninclude \"propsupport\";\n")
	// The functions of overloads share the first one's name.
	shared := map[string]string{}
	for i, def := range defs {
		c, err := class.New(def, dialect)
		if err != nil {
			return nil, err
		}
		if shared[def.Name] == "" {
			shared[def.Name] = functions[i]
		}
		text.WriteString(constraint(def, c, shared[def.Name], func(part string) string { return taken.Take(functions[i] + "_" + part) }))
	}
	support, err := class.Support(dialect, frame)
	return []tree.Output{{Name: name, Text: text.String()}, {Name: supportFile, Text: support}}, err
}

// constraint writes one definition. global gives an unused name for a part of it.
func constraint(def *tree.Def, c *class.Class, function string, global func(part string) string) string {
	choices := make([]string, len(c.Choices))
	var choose strings.Builder
	for i, choice := range c.Choices {
		choices[i] = global(choice)
		fmt.Fprintf(&choose, "    if (choice == %s) ixChoice = %d;\n", choices[i], i)
	}
	name, enum := global("Constraint"), global("Propagator")
	with := func(list []string, last string) string { return strings.Join(append(slices.Clip(list), last), ", ") }
	return fmt.Sprintf(`
// %[1]s
enum %[2]s = {%[3]s};

class %[4]s extends MyUserConstraint<CP> {
%[5]s
  %[4]s(%[6]s) : MyUserConstraint<CP>() {
%[7]s  }
%[8]s}

function UserConstraint<CP> %[9]s(%[6]s) {
  return new %[4]s(%[10]s);
}

function UserConstraint<CP> %[9]s(%[11]s) {
  return new %[4]s(%[12]s);
}
`, def.Signature(), enum, strings.Join(choices, ", "), name, c.Fields, with(c.Formals, enum+" choice"), c.Init+choose.String(),
		c.Methods, function, with(c.Actuals, "choice"), strings.Join(c.Formals, ", "), with(c.Actuals, choices[c.Default]))
}
