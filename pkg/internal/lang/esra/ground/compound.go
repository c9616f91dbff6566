package ground

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// A union holds the members of each part whose guard is true.
type union struct {
	width  int
	guards []lit
	parts  []set
	listed *table
}

func (u *union) add(guard lit, part set) {
	u.guards, u.parts = append(u.guards, guard), append(u.parts, part)
}

// finish returns a table if u is a constant set of integers or names, and a list if its parts are short.
func (u *union) finish(g *grounder) set {
	var runs []data.Interval
	constant := u.width == 1
	for i, part := range u.parts {
		if members := constantMembers(part); constant && members != nil && u.guards[i] == yes {
			runs = append(runs, members.Runs()...)
		} else {
			constant = false
		}
	}
	if constant {
		return &table{members: data.Intervals(runs)}
	}
	l := &list{width: u.width}
	for i, part := range u.parts {
		switch part := part.(type) {
		case *list:
			for j, guard := range part.guards {
				l.add(g.both(u.guards[i], guard), part.row(j))
			}
		case *table:
			if part.guards == nil && part.members.Len() > 1024 {
				return u
			}
			for j := range part.members.Len() {
				l.add(g.both(u.guards[i], part.guard(j)), constants(nil, part.members.At(j)))
			}
		default:
			return u
		}
	}
	return l.finish(g)
}

func (u *union) has(g *grounder, row []integer) lit {
	ways := make([]lit, len(u.parts))
	for i, part := range u.parts {
		ways[i] = g.both(u.guards[i], part.has(g, row))
	}
	return g.Or(ways...)
}

func (u *union) card(g *grounder) integer { return u.table(g).card(g) }

func (u *union) table(g *grounder) *table {
	if u.listed == nil {
		var cells []int64
		var guards []lit
		for i, part := range u.parts {
			t := part.table(g)
			g.Afford(max(t.members.Len(), int64(len(guards))))
			for j := range t.members.Len() {
				cells, guards = append(cells, t.members.At(j)...), append(guards, g.both(u.guards[i], t.guard(j)))
			}
		}
		u.listed = g.gather(u.width, cells, guards)
	}
	return u.listed
}

// A restriction holds the members of base that are in all the others, or else in none of them.
type restriction struct {
	base   set
	others []set
	inside bool
	listed *table
}

// restrict returns the intersection of sets, or else the first less the others.
func (g *grounder) restrict(sets []set, inside bool) set {
	if !slices.ContainsFunc(sets, func(s set) bool { return constantMembers(s) == nil || constantMembers(s).Width() != 1 }) {
		members := constantMembers(sets[0])
		for _, s := range sets[1:] {
			if inside {
				members = members.Intersect(constantMembers(s))
			} else {
				members = members.Intersect(constantMembers(s).Complement())
			}
		}
		return &table{members: members}
	}
	// The set to list is the one with the fewest possible members.
	for i, s := range sets {
		if inside && g.extent(s) < g.extent(sets[0]) {
			sets[0], sets[i] = s, sets[0]
		}
	}
	r := &restriction{base: sets[0], others: sets[1:], inside: inside}
	if l, ok := r.base.(*list); ok {
		kept := &list{width: l.width}
		for i, guard := range l.guards {
			kept.add(g.both(guard, r.allows(g, l.row(i))), l.row(i))
		}
		return kept.finish(g)
	}
	return r
}

// extent estimates how many members s may have.
func (g *grounder) extent(s set) int64 {
	switch s := s.(type) {
	case *table:
		return s.members.Len()
	case *list:
		return int64(len(s.guards))
	case *restriction:
		return g.extent(s.base)
	case *interval:
		lo, _ := s.lo.Bounds()
		_, hi := s.hi.Bounds()
		return data.Range(lo, hi).Len()
	case *product:
		size := int64(1)
		for _, factor := range s.factors {
			size = saturatedProduct(size, g.extent(factor))
		}
		return size
	}
	return 1 << 20
}

func (r *restriction) allows(g *grounder, row []integer) lit {
	allowed := yes
	for _, other := range r.others {
		if r.inside {
			allowed = g.both(allowed, other.has(g, row))
		} else {
			allowed = g.both(allowed, -other.has(g, row))
		}
	}
	return allowed
}

func (r *restriction) has(g *grounder, row []integer) lit {
	return g.both(r.base.has(g, row), r.allows(g, row))
}

func (r *restriction) card(g *grounder) integer {
	if !r.inside && len(r.others) == 1 && g.extent(r.base) > 1<<16 && g.extent(r.others[0]) < g.extent(r.base) {
		return g.Sub(r.base.card(g), g.restrict([]set{r.base, r.others[0]}, true).card(g))
	}
	return r.table(g).card(g)
}

func (r *restriction) table(g *grounder) *table {
	if r.listed == nil {
		base := r.base.table(g)
		r.listed = g.tabulate(base.members, func(row []integer) lit { return g.both(base.has(g, row), r.allows(g, row)) })
	}
	return r.listed
}

// A product is the Cartesian product of its factors, whose members have the given widths.
type product struct {
	factors []set
	widths  []int
	listed  *table
}

func (p *product) has(g *grounder, row []integer) lit {
	holds := yes
	for i, factor := range p.factors {
		holds, row = g.both(holds, factor.has(g, row[:p.widths[i]])), row[p.widths[i]:]
	}
	return holds
}

func (p *product) card(g *grounder) integer {
	size := flat.Const(1)
	for _, factor := range p.factors {
		size = g.Mul(size, factor.card(g))
	}
	return size
}

func (p *product) table(g *grounder) *table {
	if p.listed != nil {
		return p.listed
	}
	sets, size, width, constant := make([]*data.Set, len(p.factors)), int64(1), 0, true
	for i, factor := range p.factors {
		t := factor.table(g)
		sets[i], size, width = t.members, saturatedProduct(size, t.members.Len()), width+p.widths[i]
		constant = constant && t.guards == nil
	}
	g.Afford(size)
	cells := make([]int64, 0, size*int64(width))
	combinations(sets, func(member data.Row) {
		g.Tick()
		cells = append(cells, member...)
	})
	if p.listed = (&table{members: data.NewSet(width, cells)}); !constant {
		p.listed = g.tabulate(p.listed.members, func(row []integer) lit { return p.has(g, row) })
	}
	return p.listed
}

// A selection is the option whose condition holds, and empty if the last condition does.
type selection struct {
	width      int
	conditions []lit
	options    []*table
	listed     *table
}

func (s *selection) has(g *grounder, row []integer) lit {
	outcomes := make([]lit, 0, len(s.conditions))
	for _, option := range s.options {
		outcomes = append(outcomes, option.has(g, row))
	}
	return g.Mux(s.conditions, append(outcomes, no))
}

func (s *selection) card(g *grounder) integer {
	sizes := make([]integer, len(s.conditions))
	for i, option := range s.options {
		sizes[i] = option.card(g)
	}
	return g.Element(s.conditions, sizes)
}

func (s *selection) table(g *grounder) *table {
	if s.listed == nil {
		possible := &union{width: s.width}
		for _, option := range s.options {
			possible.add(yes, &table{members: option.members})
		}
		s.listed = g.tabulate(possible.finish(g).table(g).members, func(row []integer) lit { return s.has(g, row) })
	}
	return s.listed
}
