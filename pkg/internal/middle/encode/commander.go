package encode

import "slices"

const squadSize = 3

// commander allows one literal in each squad, and one of the squads' commanders: 3n clauses and n/2 variables.
func (e *encoder) commander(lits []Lit) {
	for len(lits) > squadSize {
		var commanders []Lit
		for squad := range slices.Chunk(lits, squadSize) {
			e.pairwise(squad)
			commanders = append(commanders, e.impliedByEach(squad))
		}
		lits = commanders
	}
	e.pairwise(lits)
}

// impliedByEach returns a literal that is true if one of lits is.
func (e *encoder) impliedByEach(lits []Lit) Lit {
	if len(lits) == 1 {
		return lits[0]
	}
	some := e.NewVar()
	for _, l := range lits {
		e.add(-l, some)
	}
	return some
}
