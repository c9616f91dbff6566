package bup

// This file describes the parameters of a program to the reader of tables.

import (
	tables "github.com/esra-lang/esra/pkg/internal/input/table"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/check"
)

// Constants returns what tables need to know of the parameters of p.
func (p *Program) Constants() (all []tables.Constant) {
	for _, field := range p.checked.Viewpoint.Fields {
		if field.Type.HasParams() {
			all = append(all, describeParameter(field))
		}
	}
	return all
}

func describeParameter(field *check.Symbol) tables.Constant {
	c := tables.Constant{Name: field.Name.Text, Open: field.Members == nil, Columns: []tables.Column{columnOf(field.Type)}}
	for _, member := range field.Members {
		c.Members = append(c.Members, member.Text)
	}
	if field.IsEnum() || field.Set {
		c.Form = tables.Set
	}
	for _, size := range field.Sizes {
		if enum := enumOf(size); enum != nil {
			c.Axes = append(c.Axes, tables.Axis{Set: enum.Name.Text, Columns: []tables.Column{columnOf(enum.Type)}})
			continue
		}
		axis := tables.Axis{Columns: []tables.Column{{Kind: tables.Integer}}, Size: size.Span.Text(), Listed: true}
		if size.Op == check.Name {
			axis.Count = size.Symbol.Name.Text
		}
		c.Axes = append(c.Axes, axis)
	}
	if field.Type.Base != check.Record {
		return c
	}
	c.Record, c.Columns = true, nil
	for _, inner := range field.Type.Entity.Fields {
		column := columnOf(inner.Type)
		if inner.Type.Rank > 0 || inner.Type.Base == check.Record {
			column = tables.Column{Kind: tables.Written}
		}
		if column.Field = inner.Name.Text; inner.Type.HasParams() {
			c.Columns = append(c.Columns, column)
		}
	}
	return c
}

func columnOf(t check.Type) tables.Column {
	switch {
	case t.Enum != nil:
		return tables.Column{Set: t.Enum.Name.Text, Kind: tables.Name}
	case t.Base == check.Bool:
		return tables.Column{Kind: tables.Boolean}
	}
	return tables.Column{Kind: tables.Integer}
}

// enumOf returns the enum that stands for a size in a declaration, or nil.
func enumOf(size *check.Expr) *check.Symbol {
	if size.Op != check.Size || size.Args[0].Op != check.Name || !size.Args[0].Symbol.IsEnum() {
		return nil
	}
	return size.Args[0].Symbol
}
