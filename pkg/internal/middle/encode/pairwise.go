package encode

// pairwise forbids each pair: n(n-1)/2 clauses, and no variables.
func (e *encoder) pairwise(lits []Lit) {
	for i, a := range lits {
		for _, b := range lits[i+1:] {
			e.require(-a, -b)
		}
	}
}
