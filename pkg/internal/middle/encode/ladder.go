package encode

// ladder keeps a rung for "one of the literals so far is true": 3n clauses and n variables.
func (e *encoder) ladder(lits []Lit) {
	last := len(lits) - 1
	rung := lits[0]
	for _, l := range lits[1:last] {
		next := e.NewVar()
		e.require(-rung, -l)
		e.add(-rung, next)
		e.add(-l, next)
		rung = next
	}
	e.require(-rung, -lits[last])
}
