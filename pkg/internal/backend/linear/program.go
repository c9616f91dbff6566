package linear

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/flat/propagation"
)

// This file writes the rows. A node in a row is a column, and brings the rows that tie it to its operands. Leaving out a
// row only weakens the relaxation, so whatever is not linear, or has huge numbers, is left out.
//
// Source: Williams, "Model Building in Mathematical Programming" (2013).

// Numbers beyond this would leave floating point too few digits.
const largestNumber = 1 << 30

// A row keeps a sum within limits. The sum has a coefficient for each of some columns.
type row struct {
	columns []int
	coefs   []int64
	limits  arith.Interval
}

// A program minimises a sum of columns, each within the bounds that a store has for its node.
type program struct {
	store   *propagation.Store
	m       *flat.Model
	columns []flat.Ref
	cost    row
	offset  int64
	rows    []row

	columnOf map[flat.Ref]int
	// withLogic says whether clauses and comparisons that need not hold get rows.
	withLogic bool
	// values holds, for each integer, the columns that test it for one value.
	values map[flat.Ref][]flat.Ref
}

// linearize returns nil if the program would be too large, or the cost is.
func linearize(store *propagation.Store, withLogic bool) *program {
	m := store.Model()
	p := &program{store: store, m: m, withLogic: withLogic, columnOf: map[flat.Ref]int{}, values: map[flat.Ref][]flat.Ref{}}
	cost, ok := m.Cost()
	if !ok || !p.isSmall(cost) {
		return nil
	}
	p.cost, p.offset = p.rowOf(cost.Terms(), arith.All), cost.Offset()
	for _, l := range slices.Concat(m.Roots(), m.Implied()) {
		if p.require(l); p.isTooLarge() {
			return nil
		}
	}
	// Defining a column may add others.
	for j := 0; j < len(p.columns); j++ {
		if p.define(p.columns[j]); p.isTooLarge() {
			return nil
		}
	}
	for r := flat.True + 1; r < m.End(); r++ {
		if tests := p.values[r]; tests != nil {
			p.chooseOneValue(r, tests)
		}
	}
	if p.isTooLarge() {
		return nil
	}
	return p
}

func (p *program) isTooLarge() bool { return len(p.rows)*len(p.columns) > largestTableau }

func (p *program) isSmall(x flat.Int) bool {
	isLarge := func(t flat.Term) bool {
		return arith.Magnitude(t.Coef) > largestNumber || p.store.Bounds(t.Node).Magnitude() > largestNumber
	}
	return !slices.ContainsFunc(x.Terms(), isLarge) && p.m.ModerateSum(x.Terms(), x.Offset())
}

func (p *program) rowOf(terms []flat.Term, limits arith.Interval) row {
	r := row{limits: limits}
	for _, t := range terms {
		j, known := p.columnOf[t.Node]
		if !known {
			j, p.columnOf[t.Node] = len(p.columns), len(p.columns)
			p.columns = append(p.columns, t.Node)
		}
		r.columns, r.coefs = append(r.columns, j), append(r.coefs, t.Coef)
	}
	return r
}

// add keeps x within limits, unless the domains do. Both ends of the row are finite.
func (p *program) add(x flat.Int, limits arith.Interval) {
	if len(x.Terms()) == 0 || !p.isSmall(x) {
		return
	}
	total, limits := p.store.Total(x.Terms()), limits.Sub(arith.Point(x.Offset()))
	if !total.Within(limits) && !total.Meet(limits).Empty() {
		p.rows = append(p.rows, p.rowOf(x.Terms(), total.Meet(limits)))
	}
}

// require adds the row of a literal that holds.
func (p *program) require(l flat.Lit) {
	m := p.m
	switch limits, bounded := m.Required(l); {
	case bounded && m.Moderate(l):
		p.add(m.Linear(0, m.Terms(l)), limits)
	case m.Op(l) == flat.And && l < 0 && p.withLogic:
		p.add(m.Count(m.Args(l)), arith.AtMost(int64(len(m.Args(l)))-1))
	}
}

// define ties a node to its operands.
func (p *program) define(r flat.Ref) {
	m, x := p.m, nodeValue(p.m, r)
	switch op := m.Op(r); {
	case m.IsWide(r) || op.HasTerms() && !m.Moderate(r):
	case op == flat.Sum:
		p.add(m.Sub(x, m.Expand(r)), arith.Point(0))
	case op == flat.Max || op == flat.Min || op == flat.Abs:
		p.defineExtreme(r)
	case op == flat.Element:
		p.defineElement(r)
	case op == flat.AtMost || op == flat.Within:
		p.defineComparison(r)
	case op == flat.And && p.withLogic:
		for _, arg := range m.Args(r) {
			p.add(m.Sub(x, m.Indicator(arg)), arith.AtMost(0))
		}
		p.add(m.Sub(m.Count(m.Args(r)), x), arith.AtMost(int64(len(m.Args(r)))-1))
	}
}

func (p *program) defineExtreme(r flat.Ref) {
	m, x, side := p.m, nodeValue(p.m, r), arith.AtLeast(0)
	if m.Op(r) == flat.Min {
		side = arith.AtMost(0)
	}
	for _, arg := range m.Args(r) {
		p.add(m.Sub(x, nodeValue(m, arg)), side)
		if m.Op(r) == flat.Abs {
			p.add(m.Add(x, nodeValue(m, arg)), side)
		}
	}
}

// defineElement puts an Element between the bounds of the result that is chosen.
func (p *program) defineElement(r flat.Ref) {
	m := p.m
	conditions, results := m.Branches(r)
	least, most, exact := m.NewAdder(), m.NewAdder(), true
	for i, condition := range conditions {
		bounds := p.store.Bounds(results[i])
		if bounds.Magnitude() > largestNumber {
			return
		}
		least.AddLit(bounds.Lo, condition)
		most.AddLit(bounds.Hi, condition)
		exact = exact && bounds.Fixed()
	}
	if exact {
		p.add(m.Sub(nodeValue(m, r), least.Total()), arith.Point(0))
	} else {
		p.add(m.Sub(nodeValue(m, r), least.Total()), arith.AtLeast(0))
		p.add(m.Sub(nodeValue(m, r), most.Total()), arith.AtMost(0))
	}
	if !p.isValueTest(conditions[0].Node()) {
		p.add(m.Count(conditions), arith.Point(1))
	}
}

func (p *program) isValueTest(r flat.Ref) bool {
	_, isTest := p.m.Tested(r)
	return isTest && p.m.Op(r) == flat.Within && p.m.Limits(r).Fixed()
}

// defineComparison lets a sum pass a limit only by as much as the truth of the comparison allows: the "big M" rows.
func (p *program) defineComparison(r flat.Ref) {
	m := p.m
	if p.isValueTest(r) {
		tested := m.Terms(r)[0].Node
		p.values[tested] = append(p.values[tested], r)
		return
	}
	sum, holds := m.Linear(0, m.Terms(r)), nodeValue(m, r)
	total := p.store.Total(m.Terms(r))
	limits := m.Limits(r).Meet(total)
	if !p.withLogic || limits.Empty() || total.Magnitude() > largestNumber {
		return
	}
	p.add(m.Combine(sum, total.Hi-limits.Hi, holds), arith.AtMost(total.Hi))
	p.add(m.Combine(sum, total.Lo-limits.Lo, holds), arith.AtLeast(total.Lo))
	if limits.Lo == total.Lo {
		p.add(m.Combine(sum, limits.Hi+1-total.Lo, holds), arith.AtLeast(limits.Hi+1))
	}
}

// chooseOneValue says that an integer passes at most one of its tests, and one if they cover its domain.
func (p *program) chooseOneValue(r flat.Ref, tests []flat.Ref) {
	m := p.m
	covered, value := int64(0), m.NewAdder()
	for _, test := range tests {
		if _, found := m.DomainOf(r).FindInt(m.Limits(test).Lo); found {
			covered++
		}
		value.AddLit(m.Limits(test).Lo, test)
	}
	if covered < m.DomainOf(r).Len() {
		p.add(m.Count(tests), arith.AtMost(1))
		return
	}
	p.add(m.Count(tests), arith.Point(1))
	if _, isColumn := p.columnOf[r]; isColumn {
		p.add(m.Sub(nodeValue(m, r), value.Total()), arith.Point(0))
	}
}
