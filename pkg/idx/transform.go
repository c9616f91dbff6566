package idx

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/esra-lang/esra/pkg/esra"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/derive"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/normal"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// transform returns the chosen constraints among all, transformed. The faults of each go to list.
func (o Options) transform(ctx context.Context, all []*tree.Def, list *source.List) ([]*tree.Def, error) {
	written := map[string]bool{}
	for _, def := range all {
		written[overload(def.Name, def.Params)] = true
	}
	var defs []*tree.Def
	var names []string
	for _, def := range all {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		names = append(names, def.Name)
		chosen := o.Constraint == def.Name || o.Constraint == "" && !def.Included
		reified := (chosen || o.Constraint == def.Name+o.GenReif) && o.reifies(def, written)
		if def.IsMeta() && chosen {
			defs = append(defs, def)
		}
		if def.IsMeta() || !chosen && !reified {
			continue
		}
		forms, err := o.forms(def, chosen, reified)
		list.Add(err)
		defs = append(defs, forms...)
	}
	if o.Constraint != "" && len(defs) == 0 && list.Errors() == 0 {
		return nil, failure(esra.BadOptions, source.Errorf(source.Span{}, "no constraint is called %s", source.Printable(o.Constraint)).Suggest(o.Constraint, names))
	}
	return defs, nil
}

// overload returns what tells a definition from the others.
func overload(name string, params []*tree.Symbol) string {
	words := []string{name}
	for _, param := range params {
		words = append(words, param.Type.String())
	}
	return strings.Join(words, " ")
}

func (o Options) reifies(def *tree.Def, written map[string]bool) bool {
	params := append(slices.Clip(def.Params), &tree.Symbol{Type: tree.Type{Kind: tree.Var}})
	return !strings.HasSuffix(def.Name, o.GenReif) && len(def.Checkers) > 0 && !written[overload(def.Name+o.GenReif, params)]
}

// forms returns a definition's plain form, its reified form, or both.
func (o Options) forms(def *tree.Def, plain, reified bool) (forms []*tree.Def, err error) {
	if def, err = normal.Def(def); err != nil {
		return nil, err
	}
	if plain {
		forms = append(forms, def)
	}
	if reified {
		if def, err = normal.Reify(def, o.GenReif); err != nil {
			return nil, err
		}
		forms = append(forms, def)
	}
	for i, form := range forms {
		if o.GenPropForce || o.GenProp && len(form.Propagators) == 0 {
			if form, err = withGenerated(form); err != nil {
				return nil, err
			}
		}
		if o.DomToBounds {
			form = normal.DomToBounds(form)
		}
		// Normalising last makes the result read back to itself.
		if forms[i], err = normal.Def(form); err != nil {
			return nil, err
		}
	}
	return forms, nil
}

// withGenerated adds a propagator for each checker.
func withGenerated(def *tree.Def) (*tree.Def, error) {
	result := *def
	result.Propagators = slices.Clone(def.Propagators)
	for i := range def.Checkers {
		one := *def
		one.Checkers = def.Checkers[i : i+1]
		made, err := derive.Propagator(&one)
		if err != nil {
			return nil, err
		}
		p := *made
		for n := 2; slices.ContainsFunc(result.Propagators, func(other *tree.Propagator) bool { return other.Name == p.Name }); n++ {
			p.Name = made.Name + strconv.Itoa(n)
		}
		result.Propagators = append(result.Propagators, &p)
	}
	return &result, nil
}
