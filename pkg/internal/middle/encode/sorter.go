package encode

// sorter is a cardinality network: an odd-even merge sort that keeps only its first outputs, in about
// n log² k variables and clauses.
func (c counter) sorter(lits []Lit) {
	sorted := c.sort(lits)
	if c.lo > 0 {
		c.require(sorted[c.lo-1])
	}
	if c.hi < c.n {
		c.require(-sorted[c.hi])
	}
}

func (c counter) sort(lits []Lit) []Lit {
	if len(lits) == 1 {
		return lits
	}
	half := len(lits) / 2
	return c.merge(c.sort(lits[:half]), c.sort(lits[half:]), c.height())
}

// merge returns the first outputs, limit at most, of merging two lists that have their true literals first.
func (c counter) merge(a, b []Lit, limit int) []Lit {
	a, b = a[:min(len(a), limit)], b[:min(len(b), limit)]
	switch {
	case len(a) == 0:
		return b
	case len(b) == 0:
		return a
	case len(a) == 1 && len(b) == 1:
		return c.compare(nil, a[0], b[0], limit)
	}
	limit = min(limit, len(a)+len(b))
	evens := c.merge(alternate(a), alternate(b), limit/2+1)
	odds := c.merge(alternate(a[1:]), alternate(b[1:]), limit/2)
	merged := append(make([]Lit, 0, limit), evens[0])
	for i := 0; len(merged) < limit; i++ {
		switch {
		case i == len(odds):
			merged = append(merged, evens[i+1])
		case i+1 == len(evens):
			merged = append(merged, odds[i])
		default:
			merged = c.compare(merged, odds[i], evens[i+1], limit)
		}
	}
	return merged
}

// compare appends x ∨ y to outputs, and x ∧ y too if that stays within limit.
func (c counter) compare(outputs []Lit, x, y Lit, limit int) []Lit {
	a, b := single([]Lit{x}), single([]Lit{y})
	for k := 1; k <= 2 && len(outputs) < limit; k++ {
		output := c.NewVar()
		if c.hi < c.n {
			c.rise(a, b, k, output)
		}
		if c.lo > 0 {
			c.fall(a, b, k, output)
		}
		outputs = append(outputs, output)
	}
	return outputs
}

// alternate returns the first, third, fifth… of lits.
func alternate(lits []Lit) []Lit {
	taken := make([]Lit, (len(lits)+1)/2)
	for i := range taken {
		taken[i] = lits[2*i]
	}
	return taken
}
