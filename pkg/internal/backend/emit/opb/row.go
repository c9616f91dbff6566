package opb

import "github.com/esra-lang/esra/pkg/internal/middle/dimacs"

// A row gathers weighted literals into a constant and one coefficient for each variable.
type row struct {
	terms    []dimacs.Term
	constant int64
	// place holds, for each variable, 1 + its index in terms, or 0.
	place []int32
}

func newRow(vars int) *row { return &row{place: make([]int32, vars+1)} }

func (r *row) add(weight int64, l dimacs.Lit) {
	if l < 0 {
		r.constant, weight, l = r.constant+weight, -weight, -l
	}
	if r.place[l] == 0 {
		r.terms = append(r.terms, dimacs.Term{Lit: l})
		r.place[l] = int32(len(r.terms))
	}
	r.terms[r.place[l]-1].Weight += weight
}

// take empties the row. The terms, of which none is zero, last until the next add.
func (r *row) take() (terms []dimacs.Term, constant int64) {
	terms, constant = r.terms[:0], r.constant
	for _, t := range r.terms {
		if r.place[t.Lit] = 0; t.Weight != 0 {
			terms = append(terms, t)
		}
	}
	r.terms, r.constant = r.terms[:0], 0
	return terms, constant
}
