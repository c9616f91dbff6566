package counting

// The dual simplex method finds the weights of a proof: a row of its tableau that no pivot can mend is a
// sum of the given rows that the bounds cannot satisfy. A row enters the tableau only while it is broken, so
// the many rows that play no part cost little. Nothing here is trusted: prove checks the result.

import (
	"cmp"
	"context"
	"math"
	"slices"
)

const (
	// A bound is broken if it is missed by more than slightly, and a factor below negligible is rounding error.
	slightly   = 1e-6
	negligible = 1e-10
	// noise is the least weight of a row in a proof. Less is an error of rounding that has built up.
	noise = 1e-8
	// farthest stands for a missing bound, and is small enough to keep sums accurate.
	farthest = 1e9
)

// An entry is a multiple of a column. The columns are the atoms in use, and then the sum of each row.
type entry struct {
	column int32
	factor float64
}

type column struct {
	value, least, most float64
	// cost is the reduced cost. Costs are arbitrary but unequal, which keeps the method from cycling.
	cost float64
	// inTerms gives a basic atom in terms of the columns that are not basic, in their order.
	inTerms []entry
	basic   bool
}

type simplex struct {
	rows    [][]entry
	columns []column
	atoms   int
	numbers map[Atom]int32
	basics  []int32
	// next is the row at which the search for a broken one goes on.
	next  int
	steps int

	dense   []float64
	scratch []entry
}

// newSimplex has a row for each premise, and then those of the groups that they mention.
func (s *Space) newSimplex(premises []premise) *simplex {
	x := &simplex{}
	numbers, met := map[Atom]int32{}, map[int]bool{}
	var rows []Row
	for _, p := range premises {
		rows = append(rows, p.Row)
	}
	for i := 0; i < len(rows); i++ {
		entries := make([]entry, len(rows[i].Terms))
		for k, t := range rows[i].Terms {
			number, known := numbers[t.Atom]
			if a := s.atoms[t.Atom]; !known {
				number = int32(len(x.columns))
				numbers[t.Atom], x.columns = number, append(x.columns, newColumn(a, number))
				if a.group != ungrouped && !met[a.group] {
					met[a.group], rows = true, append(rows, s.groups[a.group].rows()...)
				}
			}
			entries[k] = entry{number, float64(t.Factor)}
		}
		x.rows = append(x.rows, entries)
	}
	x.atoms, x.numbers = len(x.columns), numbers
	for _, row := range rows {
		x.columns = append(x.columns, column{least: float64(row.Least), most: math.Inf(1), basic: true})
	}
	x.dense = make([]float64, len(x.columns))
	return x
}

func newColumn(a atom, number int32) column {
	_, scatter := math.Modf(float64(number) * math.Phi)
	c := column{least: float64(a.least), most: float64(a.most), cost: 1 + scatter}
	if a.least == math.MinInt64 {
		c.least = min(c.most, 0) - farthest
	}
	if a.most == math.MaxInt64 || a.group != ungrouped {
		c.most = math.Inf(1)
	}
	c.value = c.least
	return c
}

func (g group) rows() []Row {
	atMost, atLeast := Row{Least: -1}, Row{Least: 1}
	for a := g.first; a < g.end; a++ {
		atMost.Terms, atLeast.Terms = append(atMost.Terms, Term{a, -1}), append(atLeast.Terms, Term{a, 1})
	}
	if g.exact {
		return []Row{atLeast, atMost}
	}
	return []Row{atMost}
}

// infeasibility returns a weight for each row, or nil if the rows have a fractional solution. It reports whether
// it found out within the budget.
func (x *simplex) infeasibility(ctx context.Context, budget int) (_ []float64, settled bool) {
	for x.steps < budget && ctx.Err() == nil {
		leaving, inTerms, found := x.broken()
		if !found {
			return nil, true
		}
		if entering, found := x.ratioTest(leaving, inTerms); found {
			x.pivot(leaving, inTerms, entering)
			continue
		}
		weights := make([]float64, len(x.rows))
		for _, e := range append(slices.Clip(inTerms), entry{leaving, 1}) {
			if row := int(e.column) - x.atoms; row >= 0 && math.Abs(e.factor) > noise {
				weights[row] = math.Abs(e.factor)
			}
		}
		return weights, true
	}
	return nil, false
}

// point returns the values of the atoms, or nil if one is no integer.
func (x *simplex) point() Point {
	point := Point{}
	for a, number := range x.numbers {
		value := x.columns[number].value
		if math.Abs(value-math.Round(value)) > slightly {
			return nil
		}
		point[a] = int64(math.Round(value))
	}
	return point
}

// shortfall returns how far c must move to be within its bounds.
func (c *column) shortfall() float64 { return min(max(c.value, c.least), c.most) - c.value }

// broken returns a basic column that is outside its bounds, in terms of those that are not basic.
func (x *simplex) broken() (number int32, inTerms []entry, found bool) {
	worst := slightly
	for _, basic := range x.basics {
		c := &x.columns[basic]
		if miss := max(c.least-c.value, c.value-c.most); miss > worst {
			number, inTerms, found, worst = basic, c.inTerms, true, miss
		}
	}
	if found {
		return number, inTerms, true
	}
	for range x.rows {
		row, c := x.rows[x.next], &x.columns[x.atoms+x.next]
		number, x.next = int32(x.atoms+x.next), (x.next+1)%len(x.rows)
		if !c.basic {
			continue
		}
		x.steps += len(row)
		c.value = 0
		for _, e := range row {
			c.value += e.factor * x.columns[e.column].value
		}
		if c.value < c.least-slightly {
			return number, x.substituted(row), true
		}
	}
	return 0, nil, false
}

// substituted returns a row without its basic atoms.
func (x *simplex) substituted(row []entry) (result []entry) {
	var touched []int32
	for _, e := range row {
		parts := []entry{{e.column, 1}}
		if x.columns[e.column].basic {
			parts = x.columns[e.column].inTerms
		}
		x.steps += len(parts)
		for _, part := range parts {
			if x.dense[part.column] == 0 {
				touched = append(touched, part.column)
			}
			x.dense[part.column] += e.factor * part.factor
		}
	}
	slices.Sort(touched)
	for _, number := range touched {
		if math.Abs(x.dense[number]) > negligible {
			result = append(result, entry{number, x.dense[number]})
		}
		x.dense[number] = 0
	}
	return result
}

// ratioTest returns the entry whose column brings the leaving one to its bound at the least cost. Cheaper ones
// that cannot bring it that far are moved to their other bounds on the way: the bound-flipping ratio test.
func (x *simplex) ratioTest(leaving int32, inTerms []entry) (entering entry, found bool) {
	type candidate struct {
		entry
		ratio float64
	}
	var candidates []candidate
	out := &x.columns[leaving]
	for _, e := range inTerms {
		c := &x.columns[e.column]
		movable := c.value > c.least
		if e.factor*out.shortfall() > 0 {
			movable = c.value < c.most
		}
		if movable {
			candidates = append(candidates, candidate{e, math.Abs(c.cost / e.factor)})
		}
	}
	x.steps += 4 * len(candidates)
	slices.SortFunc(candidates, func(a, b candidate) int { return cmp.Compare(a.ratio, b.ratio) })
	left := math.Abs(out.shortfall())
	for i, next := range candidates {
		c := &x.columns[next.column]
		left -= math.Abs(next.factor) * (c.most - c.least)
		if left > slightly {
			continue
		}
		for _, cheaper := range candidates[:i] {
			x.flip(cheaper.entry, leaving)
		}
		return next.entry, true
	}
	return entry{}, false
}

// flip moves a column of the leaving one's row to its other bound.
func (x *simplex) flip(e entry, leaving int32) {
	c := &x.columns[e.column]
	old := c.value
	c.value = c.least
	if old == c.least {
		c.value = c.most
	}
	x.columns[leaving].value += e.factor * (c.value - old)
	x.steps += 4 * len(x.basics)
	for _, basic := range x.basics {
		other := &x.columns[basic]
		if at, uses := find(other.inTerms, e.column); uses && basic != leaving {
			other.value += other.inTerms[at].factor * (c.value - old)
		}
	}
}

// pivot shifts the leaving column to its bound, and makes the entering one basic in its place.
func (x *simplex) pivot(leaving int32, inTerms []entry, entering entry) {
	solved := make([]entry, 0, len(inTerms))
	for _, e := range inTerms {
		if e.column != entering.column {
			solved = append(solved, entry{e.column, -e.factor / entering.factor})
		}
	}
	at, _ := find(solved, leaving)
	solved = slices.Insert(solved, at, entry{leaving, 1 / entering.factor})

	out, in := &x.columns[leaving], &x.columns[entering.column]
	move := out.shortfall() / entering.factor
	out.value, out.basic, out.inTerms, out.cost = min(max(out.value, out.least), out.most), false, nil, 0
	for _, e := range solved {
		x.columns[e.column].cost += in.cost * e.factor
	}
	x.basics = slices.DeleteFunc(x.basics, func(basic int32) bool { return basic == leaving })
	x.steps += len(solved) + 4*len(x.basics)
	for _, basic := range x.basics {
		c := &x.columns[basic]
		if at, uses := find(c.inTerms, entering.column); uses {
			factor := c.inTerms[at].factor
			c.value += factor * move
			c.inTerms = x.added(slices.Delete(c.inTerms, at, at+1), factor, solved)
		}
	}
	in.value, in.basic, in.cost = in.value+move, true, 0
	if int(entering.column) < x.atoms {
		in.inTerms, x.basics = solved, append(x.basics, entering.column)
	}
}

func find(entries []entry, number int32) (int, bool) {
	return slices.BinarySearchFunc(entries, number, func(e entry, number int32) int { return int(e.column - number) })
}

// added returns a + factor·b, in the memory of a.
func (x *simplex) added(a []entry, factor float64, b []entry) []entry {
	x.steps += len(a) + len(b)
	sum, rest := x.scratch[:0], a
	for _, e := range b {
		for len(rest) > 0 && rest[0].column < e.column {
			sum, rest = append(sum, rest[0]), rest[1:]
		}
		e.factor *= factor
		if len(rest) > 0 && rest[0].column == e.column {
			e.factor, rest = e.factor+rest[0].factor, rest[1:]
		}
		if math.Abs(e.factor) > negligible {
			sum = append(sum, e)
		}
	}
	x.scratch = append(sum, rest...)
	return append(a[:0], x.scratch...)
}
