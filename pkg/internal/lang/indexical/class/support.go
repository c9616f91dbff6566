package class

import (
	_ "embed"
	"strings"
	"text/template"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

//go:embed support.tmpl
var shared string

// An element describes one kind of array to the templates.
type element struct{ Name, Type, Param, Zero string }

// Support returns the text of the support classes. The target's template frames the shared ones, "values"
// and "operators", and defines the phrases that they use.
func Support(d *Dialect, frame string) (string, error) {
	var elements []element
	for i, zero := range []string{"0", "false", "ixEmpty()", "new IdxVar(null, ixSingle(0))"} {
		kind := []tree.Kind{tree.Int, tree.Bool, tree.Set, tree.Var}[i]
		elements = append(elements, element{kindNames[kind], d.typeOf(kind), d.Params[kind], zero})
	}
	t, err := template.New("support").Parse(shared + frame)
	if err != nil {
		return "", err
	}
	var text strings.Builder
	err = t.Execute(&text, map[string]any{
		"Int": d.Int, "Bool": d.Bool, "Var": d.Params[tree.Var], "Sup": d.Sup, "Suffix": d.Suffix, "Elements": elements,
	})
	return strings.TrimLeft(text.String(), "\n"), err
}
