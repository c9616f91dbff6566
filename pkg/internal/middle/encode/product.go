package encode

import "math"

// product lays the literals out in a square, and allows one row and one column, by the encoding inner:
// about 2n clauses and 2√n variables.
func (e *encoder) product(inner AMO, lits []Lit) {
	width := int(math.Ceil(math.Sqrt(float64(len(lits)))))
	rows, columns := e.newVars((len(lits)+width-1)/width), e.newVars(width)
	for i, l := range lits {
		e.add(-l, rows[i/width])
		e.add(-l, columns[i%width])
	}
	e.atMostOne(inner, rows)
	e.atMostOne(inner, columns)
}
