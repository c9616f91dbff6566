package encode

// totalizer adds the counts of two halves: about n log k variables and nk clauses.
func (c counter) totalizer(lits []Lit) tally {
	if len(lits) == 1 {
		return single(lits)
	}
	half := len(lits) / 2
	return c.sum(c.totalizer(lits[:half]), c.totalizer(lits[half:]))
}

// Count returns a literal for each k from 1 to limit or len(lits), which is true exactly when at least k
// of lits are.
func Count(s Sink, lits []Lit, limit int) []Lit {
	return (&encoder{Sink: s}).count(lits, limit, true).digits
}

// count returns a tally of lits, up to limit, whose digits are true if they should be; if exact, only then.
func (e *encoder) count(lits []Lit, limit int, exact bool) tally {
	if len(lits) <= 1 {
		return tally{len(lits), 1, lits}
	}
	a, b := e.count(lits[:len(lits)/2], limit, exact), e.count(lits[len(lits)/2:], limit, exact)
	digits := e.newVars(min(limit, a.size+b.size))
	for i, digit := range digits {
		if e.rise(a, b, i+1, digit); !exact {
			continue
		}
		if e.fall(a, b, i+1, digit); i > 0 {
			e.add(-digit, digits[i-1])
		}
	}
	return tally{len(digits), 1, digits}
}
