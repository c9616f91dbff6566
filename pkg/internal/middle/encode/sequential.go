package encode

// sequential counts one literal after another: about nk variables, and twice as many clauses for each bound.
func (c counter) sequential(lits []Lit) {
	t := single(lits)
	for i := 1; i < len(lits); i++ {
		t = c.sum(t, single(lits[i:]))
	}
}
