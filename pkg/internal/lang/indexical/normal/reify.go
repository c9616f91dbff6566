package normal

import (
	"fmt"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// Reify returns, in normal form, the constraint named with suffix whose extra last parameter is 1 if d holds
// and 0 if not. It has checkers only.
func Reify(d *tree.Def, suffix string) (*tree.Def, error) {
	if suffix == "" || strings.ContainsFunc(suffix, func(r rune) bool { return !inName(r) }) {
		return nil, fmt.Errorf("%q cannot end a constraint's name: use letters, digits and _", suffix)
	}
	if len(d.Checkers) == 0 {
		return nil, source.Errorf(d.Span, "%s has no checker, so it cannot be reified", d.Name)
	}
	indicator := &tree.Symbol{Name: "B", Span: d.Span, Type: tree.VarType, ZeroOne: true}
	indicator.Name = newNamer(d.Params).bind(indicator).Name
	out := *d
	out.Name += suffix
	out.Params = append(slices.Clone(d.Params), indicator)
	out.Checkers, out.Propagators = nil, nil
	for _, c := range d.Checkers {
		checker := *c
		checker.Holds = tree.New(tree.OpEq, tree.New(tree.OpVal, tree.Ref(indicator)), tree.New(tree.OpB2I, c.Holds))
		out.Checkers = append(out.Checkers, &checker)
	}
	return Def(&out)
}

func inName(r rune) bool {
	return r == '_' || '0' <= r && r <= '9' || 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z'
}
