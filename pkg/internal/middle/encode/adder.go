package encode

import (
	"math/bits"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// adder sums in binary and compares the result with the bound. Its size is linear in the bits of the weights.
func (e *encoder) adder(p sum) {
	columns := e.columns(p.groups, true)
	var digits []Lit
	for place := 0; place < len(columns); place++ {
		column := columns[place]
		for len(column) > 1 {
			if len(column) == 2 {
				column = append(column, dimacs.False)
			}
			if place+1 == len(columns) {
				columns = append(columns, nil)
			}
			digit, carry := e.fullAdder(column[0], column[1], column[2])
			column, columns[place+1] = append(column[3:], digit), append(columns[place+1], carry)
		}
		digits = append(digits, append(column, dimacs.False)[0])
	}

	// The sum is too large if it has a 1 where the bound has a 0, and all of the bound's 1s above that.
	var ones []Lit
	for place := len(digits) - 1; place >= 0; place-- {
		if clause := append(ones, -digits[place]); p.bound>>place&1 == 1 {
			ones = clause
		} else {
			e.requireAny(clause)
		}
	}
}

// columns returns, for each binary place, a literal for each group that is true if the group's weight has a 1 there;
// if exact, only then.
func (e *encoder) columns(groups []Group, exact bool) [][]Lit {
	var columns [][]Lit
	for _, g := range groups {
		for place := range bits.Len64(uint64(g.most())) {
			if place == len(columns) {
				columns = append(columns, nil)
			}
			if digit := e.digit(g, place, exact); digit != dimacs.False {
				columns[place] = append(columns[place], digit)
			}
		}
	}
	return columns
}

func (e *encoder) digit(g Group, place int, exact bool) Lit {
	// The digit is 1 if the first literal of a run is true and the second false.
	var runs [][2]Lit
	previous := false
	for _, t := range g.Terms {
		one := t.Weight>>place&1 == 1
		switch {
		case one && (!g.Chain || !previous):
			runs = append(runs, [2]Lit{t.Lit, dimacs.False})
		case !one && g.Chain && previous:
			runs[len(runs)-1][1] = t.Lit
		}
		previous = one
	}
	switch {
	case len(runs) == 0:
		return dimacs.False
	case len(runs) == 1 && runs[0][1] == dimacs.False:
		return runs[0][0]
	}
	digit := e.NewVar()
	for _, run := range runs {
		e.add(-run[0], run[1], digit)
	}
	switch {
	case exact && g.Chain:
		gap := dimacs.True
		for _, run := range runs {
			e.add(-digit, -gap, run[0])
			gap = run[1]
		}
		e.add(-digit, -gap)
	case exact:
		clause := []Lit{-digit}
		for _, run := range runs {
			clause = append(clause, run[0])
		}
		e.Add(clause...)
	}
	return digit
}

func (e *encoder) fullAdder(a, b, c Lit) (digit, carry Lit) {
	digit, carry = e.NewVar(), e.NewVar()
	for _, sign := range [...]Lit{1, -1} {
		a, b, c, digit, carry := sign*a, sign*b, sign*c, sign*digit, sign*carry
		e.add(-a, -b, carry)
		e.add(-a, -c, carry)
		e.add(-b, -c, carry)
		e.add(-a, -b, -c, digit)
		e.add(-a, b, c, digit)
		e.add(a, -b, c, digit)
		e.add(a, b, -c, digit)
	}
	return digit, carry
}
