// Package call lets an ESRA model call the constraints of the indexical files that it includes. A call
// means the constraint's first checker, which is put into normal form and then written as a typed ESRA tree,
// so no later stage knows of indexicals.
package call

import (
	"fmt"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/check"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/normal"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/read"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// A library defines the included constraints, and leaves all other calls to the rule set.
type library struct {
	rules     check.Calls
	names     []string
	overloads map[string][]*tree.Def
	// checkers holds the normal form of each definition that has been called.
	checkers map[*tree.Def]*tree.Def
}

// Include returns the calls of rules, and those that a model's includes add. It is not safe for concurrent use.
func Include(includes []syntax.Include, rules check.Calls, open source.Opener, folders []string, list *source.List) check.Calls {
	includes = slices.DeleteFunc(slices.Clone(includes), syntax.Include.IsLibrary)
	if len(includes) == 0 {
		return rules
	}
	l := &library{rules: rules, names: rules.Names(), overloads: map[string][]*tree.Def{}, checkers: map[*tree.Def]*tree.Def{}}
	file := read.File(includer(includes), open, folders, list)
	if file == nil {
		return l
	}
	for _, def := range file.Defs {
		if l.overloads[def.Name] == nil {
			l.names = append(l.names, def.Name)
		}
		l.overloads[def.Name] = append(l.overloads[def.Name], def)
	}
	return l
}

// includer returns an indexical file that stands where the model does and includes the same files, so that
// they are found, and read once, as in any other. Its places are those of the model.
func includer(includes []syntax.Include) *source.File {
	var text strings.Builder
	var starts []int
	for _, include := range includes {
		starts = append(starts, text.Len())
		text.WriteString("include " + include.Span.Text() + ";\n")
	}
	outer := includes[0].Span.File
	return &source.File{Name: outer.Name, Text: text.String(), Outer: func(offset int) (*source.File, int) {
		after, _ := slices.BinarySearch(starts, offset+1)
		path, within := includes[after-1].Span, offset-starts[after-1]-len("include ")
		return outer, min(int(path.Start)+max(within, 0), int(path.End))
	}}
}

func (l *library) Names() []string { return l.names }

func (l *library) Define(name string, args []*model.Expr, at source.Span) (_ *model.Expr, err error) {
	if l.overloads[name] == nil {
		return l.rules.Define(name, args, at)
	}
	if slices.Contains(l.rules.Names(), name) {
		return nil, source.Errorf(at, "%s is defined both in the rule set and at %s; rename one", name, l.overloads[name][0].Span.Place())
	}
	def, err := choose(l.overloads[name], args, at)
	if err != nil {
		return nil, err
	}
	if len(def.Checkers) == 0 {
		return nil, source.Errorf(at, "%s has no checker, so it has no meaning in a model", name).
			Notef("add one to its definition, at %s", def.Span.Place())
	}
	if l.checkers[def] == nil {
		bare := *def
		bare.Checkers, bare.Propagators = def.Checkers[:1], nil
		if l.checkers[def], err = normal.Def(&bare); err != nil {
			return nil, err
		}
	}
	defer source.Catch(&err)
	return meaning(l.checkers[def], args, at), nil
}

// choose returns the overload that takes args with the least conversion.
func choose(overloads []*tree.Def, args []*model.Expr, at source.Span) (*tree.Def, error) {
	misfit := source.Errorf(at, "the arguments do not fit %s", overloads[0].Name)
	var best []*tree.Def
	least := 0
	for _, def := range overloads {
		cost, reason := fitAll(def.Params, args)
		switch {
		case reason != "":
			misfit.Notef("in %s, %s", def.Signature(), reason)
		case best == nil || cost < least:
			best, least = []*tree.Def{def}, cost
		case cost == least:
			best = append(best, def)
		}
	}
	switch len(best) {
	case 0:
		return nil, misfit
	case 1:
		return best[0], nil
	}
	return nil, source.Errorf(at, "the arguments fit %s and %s equally well", best[0].Signature(), best[1].Signature())
}

func fitAll(params []*tree.Symbol, args []*model.Expr) (total int, reason string) {
	if len(params) != len(args) {
		return 0, fmt.Sprintf("the number of arguments must be %d, not %d", len(params), len(args))
	}
	for i, param := range params {
		cost, want := fit(param, args[i])
		if want != "" {
			return 0, fmt.Sprintf("argument %d, for %s, %s", i+1, param.Name, want)
		}
		total += cost
	}
	return total, ""
}

// fit says how far arg is from what param declares, or else what is wrong with it.
func fit(param *tree.Symbol, arg *model.Expr) (cost int, want string) {
	t, kind := arg.Type, param.Type.Kind
	if kind == tree.Cstr {
		return 0, "is a cstr, which a model cannot pass; use the model's own connectives"
	}
	subject := "must be "
	if param.Type.Array {
		a := arrayOf(arg)
		if a == nil {
			return 0, "must be an array, or a total mapping over a constant set"
		}
		t, subject = a.elem, "must have entries that are each "
	}
	switch {
	case kind == tree.Set && (t.Kind != model.Set || t.Elem.Kind != model.Int):
		return 0, subject + "a set of integers, not of type " + t.String()
	case kind == tree.Set:
		return 0, ""
	case t.Kind == model.Bool && kind == tree.Bool && !arg.Varies:
		return 0, ""
	case t.Kind == model.Bool && (kind == tree.Bool || param.ZeroOne):
		return 1, ""
	case t.Kind != model.Int:
		return 0, subject + "an integer, not of type " + t.String()
	case kind == tree.Bool:
		return 16, ""
	case kind == tree.Int && arg.Varies:
		return 8, ""
	}
	if kind == tree.Var && !arg.Varies {
		cost = 2
	}
	if param.ZeroOne {
		cost++
	}
	return cost, ""
}
