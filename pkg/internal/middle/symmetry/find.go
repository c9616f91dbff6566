package symmetry

import (
	"fmt"
	"slices"
)

// Found holds the symmetries of a problem.
type Found struct {
	// Swaps join each interchangeable member to the one before it.
	Swaps []*Swap
	// Notes say what they are, a line for each domain.
	Notes []string
	// Rank orders the cells. Breaking every swap in this one order leaves a solution of each kind.
	Rank []int32
}

// A domain with more members than this is not searched.
const largestDomain = 1 << 14

type finder struct {
	*verifier
	Found
	tables []*Table
	// Tests that fail may take patience more steps, and the family in hand may work up to budget. Each
	// family leaves half of both to the rest.
	patience, budget int
	tick             func()
}

// Find looks for symmetries among the tables, which hold all the cells of g in order. Its time is linear
// in the size of g: it stops looking when that is spent. It calls tick now and then.
func Find(g *Graph, tables []*Table, tick func()) Found {
	f := &finder{verifier: newVerifier(g), tables: tables, tick: tick}
	f.patience = 200_000 + g.Size()
	total := 6_000_000 + 6*g.Size()
	families := familiesOf(tables)
	symmetric := map[*Column]bool{}
	for _, columns := range families {
		// Families that merely have equal values are the last resort.
		if len(columns.columns) > 1 && slices.ContainsFunc(columns.columns, func(c *Column) bool { return symmetric[c] }) {
			continue
		}
		f.budget = f.work + (total-f.work)/2
		swaps, largest := f.classes(Swap{columns: columns})
		if len(swaps) == 0 {
			continue
		}
		for _, c := range columns.columns {
			symmetric[c] = true
		}
		note := fmt.Sprintf("%s: %s", columns.columns[0].Name, describe(len(swaps), largest))
		if finer, within := f.byIndex(columns, swaps, families); finer != nil {
			swaps, note = finer, note+", for each of "+within.columns[0].Name+" on its own"
		}
		f.Swaps, f.Notes = append(f.Swaps, swaps...), append(f.Notes, note)
	}
	f.Rank = f.rank()
	return f.Found
}

func describe(swaps, largest int) string {
	if swaps+1 == largest {
		return fmt.Sprintf("%d members are interchangeable", largest)
	}
	return fmt.Sprintf("several sets of up to %d members are interchangeable", largest)
}

// familiesOf returns the columns by sort, then each on its own, and then by equal values.
func familiesOf(tables []*Table) []*family {
	var all []*Column
	for _, t := range tables {
		for at, c := range t.Columns {
			if c.table, c.at = t, at; c.Values.Len() > 1 && c.Values.Len() <= largestDomain {
				all = append(all, c)
			}
		}
	}
	var families []*family
	// Each grouping refines or coarsens the first, so the first column and the size identify a family.
	type identity struct {
		first *Column
		size  int
	}
	seen := map[identity]bool{}
	for _, key := range []func(*Column) any{
		func(c *Column) any { return c.Sort },
		func(c *Column) any { return c },
		func(c *Column) any {
			return [3]int64{c.Values.Len(), c.Values.Int(0), c.Values.Int(c.Values.Len() - 1)}
		},
	} {
		groups := map[any][]*Column{}
		for _, c := range all {
			groups[key(c)] = append(groups[key(c)], c)
		}
		for _, c := range all {
			if group := groups[key(c)]; group[0] == c && !seen[identity{c, len(group)}] {
				seen[identity{c, len(group)}] = true
				families = append(families, newFamily(group))
			}
		}
	}
	return families
}

// classes sorts the values of a family into interchangeable classes, by swaps that are like the one given.
func (f *finder) classes(like Swap) (swaps []*Swap, largest int) {
	type class struct {
		last int64
		size int
	}
	var classes []class
	// Out of patience, only neighbours are tried.
	floor := f.patience / 2
	for row := range like.columns.values.All {
		joined := false
		for i := len(classes) - 1; i >= 0 && !joined && (f.patience > floor || i == len(classes)-1); i-- {
			s := like
			s.A, s.B = classes[i].last, row[0]
			if joined = f.test(&s); joined {
				classes[i] = class{s.B, classes[i].size + 1}
				swaps, largest = append(swaps, &s), max(largest, classes[i].size)
			}
		}
		if !joined {
			classes = append(classes, class{row[0], 1})
		}
	}
	return swaps, largest
}

func (f *finder) test(s *Swap) bool {
	if f.work > f.budget {
		return false
	}
	f.tick()
	s.tables = f.tables
	before := f.work
	holds := f.holds(s)
	if !holds {
		f.patience -= f.work - before
	}
	return holds
}

// byIndex returns the swaps made once for each member of another family, if they all hold so too.
func (f *finder) byIndex(columns *family, swaps []*Swap, families []*family) ([]*Swap, *family) {
	for _, within := range families {
		if f.work++; f.work > f.budget {
			break
		}
		if slices.ContainsFunc(within.columns, func(c *Column) bool { return columns.has[c] }) ||
			slices.ContainsFunc(columns.columns, func(c *Column) bool { return within.keyIn(c.table) == nil }) {
			continue
		}
		if finer := f.eachOf(within, swaps); finer != nil {
			return finer, within
		}
	}
	return nil, nil
}

func (f *finder) eachOf(within *family, swaps []*Swap) (finer []*Swap) {
	for row := range within.values.All {
		for _, whole := range swaps {
			s := &Swap{A: whole.A, B: whole.B, columns: whole.columns, within: within, at: row[0]}
			if !f.test(s) {
				return nil
			}
			finer = append(finer, s)
		}
	}
	return finer
}
