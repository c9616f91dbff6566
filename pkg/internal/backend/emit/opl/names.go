package opl

import (
	"cmp"
	"errors"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// spell prints m, and makes sure that it reads back. The domains of a relational model share their names and
// enums do not, so each domain is an enum only where that means the same. Otherwise one enum lists all the names.
func spell(m *model.Model, in Input) (string, error) {
	for _, d := range m.Decls {
		if d.Role == model.Constant && d.Value == nil && model.IsReserved(d.Name) {
			return "", source.Errorf(d.Span, "%s is a keyword of OPL, so no data can set it there: rename it", d.Name)
		}
	}
	var domains []*model.Decl
	for _, d := range in.Written.Decls {
		if m.Relational && d.Enum != nil {
			domains = append(domains, d)
		}
	}
	m.Relational = false
	if len(domains) < 2 || !ordersNames(in.Written) || areDisjoint(domains, in.Given) {
		text := model.Format(m)
		if err := in.ReadBack(text); err == nil || len(domains) == 0 {
			return text, unreadable(in.Written, err)
		}
	}
	universe := domains[0].Enum
	if in.Given.Incomplete[universe] {
		open := domains[max(0, slices.IndexFunc(domains, func(d *model.Decl) bool { return in.Given.Values[d] == nil }))]
		return "", source.Errorf(open.Span, "%s shares its names with other domains, so OPL needs one enum that lists them all", open.Name).
			Notef("give the data, from which only the names are taken")
	}
	text := model.FormatSharing(m, universe, in.Given.Names[universe])
	return text, unreadable(in.Written, in.ReadBack(text))
}

// unreadable blames the model for the first error in its OPL, if there is one.
func unreadable(m *model.Model, err error) error {
	var list source.List
	if list.Add(err); list.Errors() == 0 {
		return nil
	}
	first := list.Items[slices.IndexFunc(list.Items, func(d *source.Diagnostic) bool { return !d.Warning })]
	if all := statements(m); len(all) > 0 {
		return source.Errorf(all[0].Span, "this model cannot be written in OPL: there, %s", first.Message)
	}
	return errors.New("this model cannot be written in OPL: there, " + first.Message)
}

func areDisjoint(domains []*model.Decl, given *data.Instance) bool {
	var listed int64
	for _, d := range domains {
		if set, ok := given.Values[d].(*data.Set); ok && (d.Value == nil || d.Value.Op == model.OpSet) {
			listed += set.Len()
		}
	}
	return !given.Incomplete[domains[0].Enum] && listed == int64(len(given.Names[domains[0].Enum]))
}

// ordersNames reports whether m asks which of two names comes first.
func ordersNames(m *model.Model) bool {
	seen := map[*model.Expr]bool{nil: true}
	var orders func(e *model.Expr) bool
	orders = func(e *model.Expr) bool {
		if seen[e] {
			return false
		}
		seen[e] = true
		if slices.Contains([]model.Op{model.OpLt, model.OpLe, model.OpGt, model.OpGe}, e.Op) &&
			slices.ContainsFunc(e.Args[0].Type.Columns(), func(t *model.Type) bool { return t.Kind == model.Name }) {
			return true
		}
		return orders(e.Means) || slices.ContainsFunc(slices.Collect(e.Children), orders)
	}
	return slices.ContainsFunc(statements(m), orders) || slices.ContainsFunc(m.Decls, func(d *model.Decl) bool {
		return slices.ContainsFunc([]*model.Expr{cmp.Or(d.Value, d.Domain), d.Codomain, d.Out, d.In}, orders)
	})
}
