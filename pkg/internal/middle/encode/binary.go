package encode

import "math/bits"

// binary makes each literal spell its position in shared bits: n log n clauses and log n variables.
func (e *encoder) binary(lits []Lit) {
	digits := e.newVars(bits.Len(uint(len(lits) - 1)))
	for i, l := range lits {
		for place, digit := range digits {
			if i>>place&1 == 0 {
				digit = -digit
			}
			e.require(-l, digit)
		}
	}
}
