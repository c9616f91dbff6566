package esra

import (
	"context"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/normal"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/read"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// An indexicalFile has had every check once it is loaded. It has nothing to bind, ground or solve.
type indexicalFile struct {
	name string
	defs []*tree.Def
}

func loadIndexicals(_ context.Context, in Input, file *source.File, _ data.Entries, list *source.List) language {
	if len(in.Data)+len(in.Defines) > 0 {
		list.Errorf(source.Whole(file.Name), "an indexical file stands alone, and takes no data")
	}
	whole := read.File(file, in.Open, in.Includes, list)
	if list.Errors() > 0 {
		return nil
	}
	own := slices.DeleteFunc(slices.Clone(whole.Defs), func(def *tree.Def) bool { return def.Included })
	for _, def := range own {
		if !def.IsMeta() {
			_, err := normal.Def(def)
			list.Add(err)
		}
	}
	return indexicalFile{file.Name, own}
}

func (f indexicalFile) bind(_ context.Context, _ bool, list *source.List) instance {
	list.Errorf(source.Whole(f.name), "an indexical file defines constraints, and is not a model").
		Notef("include it in an ESRA model, or compile it with esra idx")
	return nil
}

func (f indexicalFile) symbols() (all []Symbol) {
	for _, def := range f.defs {
		all = append(all, Symbol{Name: def.Name, Kind: "constraint", Type: def.Signature(), Place: placeOf(def.Span)})
		member := func(name, kind, typ string, at source.Span) {
			if name != "" {
				all = append(all, Symbol{Name: name, Kind: kind, Scope: def.Name, Type: typ, Place: placeOf(at)})
			}
		}
		for _, param := range def.Params {
			kind := "constant"
			switch param.Type.Kind {
			case tree.Var:
				kind = "variable"
			case tree.Cstr:
				kind = "constraint"
			}
			member(param.Name, kind, param.Type.String(), param.Span)
		}
		for _, c := range def.Checkers {
			member(c.Name, "checker", "", c.Span)
		}
		for _, p := range def.Propagators {
			member(p.Name, "propagator", "", p.Span)
		}
	}
	return all
}
