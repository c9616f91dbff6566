package syntax

// This file describes the constants of a model to the reader of tables. It works on the untyped tree, because the types
// of a model may depend on its data.

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/table"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// Constants returns what tables need to know of the constants of m.
func (m *Model) Constants() (all []table.Constant) {
	d := describer{byName: map[string]*Decl{}, visiting: map[*Decl]bool{}}
	for _, decl := range m.Decls {
		d.byName[decl.Name] = decl
	}
	for _, decl := range m.Decls {
		if decl.Collection == 0 && decl.Kind != Struct && decl.Kind != Definition {
			all = append(all, d.constant(decl))
		}
	}
	return all
}

type describer struct {
	byName map[string]*Decl
	// visiting guards against declarations that use each other, which the checker reports.
	visiting map[*Decl]bool
}

// mostColumns bounds a tuple, since products of products grow exponentially.
const mostColumns = 256

func (d describer) constant(decl *Decl) table.Constant {
	c := table.Constant{Name: decl.Name, Open: decl.Value == nil, Variable: decl.Role == model.Variable}
	for _, index := range decl.Index {
		c.Axes = append(c.Axes, d.axes(index)...)
	}
	switch {
	case decl.Kind == Plain && decl.Shape == model.Member:
		c.Columns = d.columns(decl.Domain)
		if decl.Base != nil {
			c.Columns = d.columns(decl.Base)
		}
	case decl.Shape == model.Mapping || decl.Shape == model.Partial:
		c.Axes, c.Columns = append(c.Axes, d.axes(decl.Domain)...), d.columns(decl.Codomain)
		if decl.Shape == model.Partial {
			c.Form = table.Partial
		}
	default:
		c.Form, c.Columns = table.Set, d.members(decl)
	}
	if decl.Value != nil && decl.Value.Op == model.OpSet {
		c.Members = []string{}
		for _, member := range decl.Value.Args {
			c.Members = append(c.Members, member.Text)
		}
	}
	return c
}

// definition returns what the model says that a set is, through any names.
func (d describer) definition(set *Expr) *Expr {
	for range len(d.byName) {
		decl := d.byName[set.Text]
		if set.Op != model.OpRef || decl == nil || decl.Value == nil {
			break
		}
		set = decl.Value
	}
	return set
}

// axes returns one for an index set, or one for each factor of a product.
func (d describer) axes(set *Expr) (all []table.Axis) {
	definition, columns := d.definition(set), d.columns(set)
	if definition.Op == model.OpProduct {
		for _, factor := range definition.Args {
			all = append(all, d.axis(factor, d.columns(factor)))
		}
		return all
	}
	return []table.Axis{d.axis(set, columns)}
}

func (d describer) axis(set *Expr, columns []table.Column) table.Axis {
	axis := table.Axis{Columns: columns, Count: countOf(d.definition(set))}
	switch set.Op {
	case model.OpRef:
		axis.Set = set.Text
	case model.OpRange:
		axis.Size = set.Span.Text()
	}
	return axis
}

// countOf returns n for the ranges 1..n and 0..n-1, and otherwise "".
func countOf(set *Expr) string {
	is := func(e *Expr, n int64) bool { return e.Op == model.OpInt && e.Int == n }
	if set.Op != model.OpRange {
		return ""
	}
	switch low, high := set.Args[0], set.Args[1]; {
	case is(low, 1) && high.Op == model.OpRef:
		return high.Text
	case is(low, 0) && high.Op == model.OpAdd && len(high.Args) == 2 && high.Args[0].Op == model.OpRef &&
		high.Args[1].Op == model.OpNeg && is(high.Args[1].Args[0], 1):
		return high.Args[0].Text
	}
	return ""
}

// columns returns those of a member of a set.
func (d describer) columns(set *Expr) (all []table.Column) {
	switch set.Op {
	case OpIntegers, model.OpRange:
		return []table.Column{{Kind: table.Integer}}
	case model.OpProduct:
		for _, factor := range set.Args {
			if len(all) < mostColumns {
				all = append(all, d.columns(factor)...)
			}
		}
		return all
	case model.OpUnion, model.OpInter, model.OpDiff:
		return d.columns(set.Args[0])
	case model.OpSet:
		if len(set.Args) > 0 {
			return d.columnsLike(set.Args[0])
		}
	case model.OpRef:
		if decl := d.byName[set.Text]; decl != nil {
			return d.members(decl)
		}
		kinds := map[string]table.Kind{"bool": table.Boolean, "float": table.Decimal}
		if kind, ok := kinds[set.Text]; ok {
			return []table.Column{{Kind: kind}}
		}
		return []table.Column{{Kind: table.Integer}}
	}
	return []table.Column{{}}
}

// columnsLike returns the columns of a member that is written out.
func (d describer) columnsLike(member *Expr) (all []table.Column) {
	switch {
	case member.Op == model.OpTuple:
		for _, part := range member.Args {
			all = append(all, d.columnsLike(part)...)
		}
		return all
	case member.Op == model.OpName, member.Op == model.OpRef && d.byName[member.Text] == nil:
		return []table.Column{{Kind: table.Name}}
	case member.Op == model.OpInt:
		return []table.Column{{Kind: table.Integer}}
	}
	return []table.Column{{}}
}

// members returns the columns of a member of a declared set.
func (d describer) members(decl *Decl) (all []table.Column) {
	if d.visiting[decl] {
		return []table.Column{{}}
	}
	d.visiting[decl] = true
	defer delete(d.visiting, decl)
	switch {
	case decl.Kind == Enum:
		all = []table.Column{{Kind: table.Name}}
	case decl.Kind == Range:
		all = []table.Column{{Kind: table.Integer}}
	case decl.Kind == Struct:
		all = d.fields(decl)
	case decl.Kind != Plain && decl.Value != nil:
		all = d.columns(decl.Value)
	case decl.Codomain != nil:
		all = slices.Concat(d.columns(decl.Domain), d.columns(decl.Codomain))
	case decl.Domain != nil:
		all = d.columns(decl.Domain)
	}
	if len(all) == 0 {
		all = []table.Column{{}}
	}
	if len(all) == 1 && all[0].Set == "" && decl.Kind != Struct {
		all[0].Set = decl.Name
	}
	return all
}

func (d describer) fields(decl *Decl) (all []table.Column) {
	for _, field := range decl.Fields {
		if len(all) >= mostColumns {
			break
		}
		columns := d.columns(field.Domain)
		for i, column := range columns {
			if column.Field != "" {
				column.Field = "." + column.Field
			}
			columns[i].Field = field.Name + column.Field
		}
		all = append(all, columns...)
	}
	return all
}
