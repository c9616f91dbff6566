package encode

import "github.com/esra-lang/esra/pkg/internal/middle/dimacs"

// An AMO is an encoding of at-most-one constraints.
type AMO int

// The at-most-one encodings.
const (
	AutoAMO AMO = iota
	Pairwise
	Ladder
	Commander
	Product
	Binary
)

var amoNames = []string{"auto", "pairwise", "ladder", "commander", "product", "binary"}

// ParseAMO returns the encoding that a user names.
func ParseAMO(name string) (AMO, error) { return parse[AMO]("at-most-one constraints", name, amoNames) }

// Up to this many literals, the pairs cost less than new variables would.
const autoPairwise = 12

// AtMostOne writes that, under guard, at most one of lits is true.
func AtMostOne(s Sink, encoding AMO, guard Lit, lits []Lit) {
	if guard == dimacs.False {
		return
	}
	e := &encoder{Sink: s, guard: guard}
	switch lits, trues := varying(lits); trues {
	case 0:
		e.atMostOne(encoding, lits)
	case 1:
		e.forbid(lits)
	default:
		e.require()
	}
}

func (e *encoder) atMostOne(encoding AMO, lits []Lit) {
	switch n := len(lits); {
	case n <= 2 || encoding == Pairwise || encoding == AutoAMO && n <= autoPairwise:
		e.pairwise(lits)
	case encoding == Ladder:
		e.ladder(lits)
	case encoding == Commander:
		e.commander(lits)
	case encoding == Binary:
		e.binary(lits)
	default:
		e.product(encoding, lits)
	}
}

func (e *encoder) forbid(lits []Lit) {
	for _, l := range lits {
		e.require(-l)
	}
}
