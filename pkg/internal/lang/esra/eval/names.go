package eval

// This file brings names into being, and gives them their positions.

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// listNames brings all names into being, since any constant may use any of them. It returns the listings that their
// order contradicts.
func (b *binder) listNames(m *model.Model) (overruled []*listing) {
	enums := slices.DeleteFunc(slices.Clone(m.Decls), func(d *model.Decl) bool { return d.Enum == nil })
	slices.SortStableFunc(enums, byPlace)
	var listings []*listing
	for _, d := range enums {
		switch entry := b.given[d.Name]; {
		case entry != nil:
			declare := func(c *compiler) {
				listings = append(listings, &listing{domain: d, names: c.declareNames(d, &entry.Node)})
			}
			if !b.try(declare) {
				b.in.Incomplete[d.Enum] = true
				b.given[d.Name] = nil
			}
		case d.Value != nil:
			b.internMembers(d.Value, false)
			listings = append(listings, b.listingsIn(d, d.Value)...)
		default:
			b.in.Incomplete[d.Enum] = true
		}
	}
	agrees := !slices.ContainsFunc(listings, func(l *listing) bool { return !slices.IsSorted(l.names) })
	if agrees {
		return nil
	}
	// Only a relational model gets here, and all its names are of one enum.
	b.try(func(c *compiler) { c.reorder(enums[0].Enum, listings) })
	return slices.DeleteFunc(listings, func(l *listing) bool { return len(l.overruled) == 0 })
}

// listingsIn returns those in the value of a domain. The names in tuples are not listed in any order.
func (b *binder) listingsIn(d *model.Decl, set *model.Expr) (listings []*listing) {
	switch set.Op {
	case model.OpProduct:
		for _, factor := range set.Args {
			listings = append(listings, b.listingsIn(d, factor)...)
		}
	case model.OpSet:
		l, seen := &listing{domain: d}, map[string]bool{}
		for _, member := range set.Args {
			if member.Op == model.OpName && !seen[member.Text] {
				seen[member.Text] = true
				l.names = append(l.names, intern(b.in, member.Type.Enum, member.Text))
			}
		}
		listings = append(listings, l)
	}
	return listings
}

// reorder sorts the names of an enum by the listings, and gives those the new positions. No value may hold an old one.
func (c *compiler) reorder(enum *model.Enum, listings []*listing) {
	old := c.in.Names[enum]
	names, moved := make([]string, len(old)), make([]int64, len(old))
	for position, name := range sortNames(len(old), listings, c.tick) {
		names[position], moved[name] = old[name], int64(position)
	}
	c.in.Reorder(enum, names)
	for _, l := range listings {
		overruled := map[int64][]*listing{}
		for i, name := range l.names {
			l.names[i] = moved[name]
			if winners := l.overruled[name]; winners != nil {
				overruled[moved[name]] = winners
			}
		}
		l.overruled = overruled
	}
}

// internMembers brings into being the names that are listed in braces.
func (b *binder) internMembers(e *model.Expr, listed bool) {
	if e.Op == model.OpName && listed {
		intern(b.in, e.Type.Enum, e.Text)
	}
	for child := range e.Children {
		b.internMembers(child, e.Op == model.OpSet || e.Op == model.OpTuple && listed)
	}
}

func intern(in *data.Instance, enum *model.Enum, name string) int64 {
	position, ok := in.Position(enum, name)
	if !ok {
		position = int64(len(in.Names[enum]))
		in.Names[enum] = append(in.Names[enum], name)
	}
	return position
}

func (b *binder) checkNames(e *model.Expr) {
	if e.Op == model.OpName && b.list.Errors() < source.MaxErrors {
		if _, ok := b.in.Position(e.Type.Enum, e.Text); !ok {
			b.try(func(c *compiler) { c.name(e) })
		}
	}
	for child := range e.Children {
		b.checkNames(child)
	}
}
