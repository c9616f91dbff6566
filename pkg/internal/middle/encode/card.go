package encode

import "github.com/esra-lang/esra/pkg/internal/middle/dimacs"

// A Card is an encoding of cardinality constraints.
type Card int

// The cardinality encodings.
const (
	AutoCard Card = iota
	Sequential
	Totalizer
	Sorter
)

var cardNames = []string{"auto", "sequential", "totalizer", "sorter"}

// ParseCard returns the encoding that a user names.
func ParseCard(name string) (Card, error) {
	return parse[Card]("cardinality constraints", name, cardNames)
}

// A totalizer has fewer variables than a sorter, but past this count many more clauses.
const autoTotalizer = 100

// Between writes that, under guard, at least lo and at most hi of lits are true.
func Between(s Sink, encoding Card, guard Lit, lits []Lit, lo, hi int) {
	if guard == dimacs.False {
		return
	}
	lits, trues := varying(lits)
	e := &encoder{Sink: s, guard: guard}
	e.between(encoding, lits, max(lo, trues)-trues, min(max(hi, -1)-trues, len(lits)))
}

// between takes lo from 0, and hi up to the number of literals.
func (e *encoder) between(encoding Card, lits []Lit, lo, hi int) {
	n := len(lits)
	switch {
	case lo > hi:
		e.require()
		return
	case hi == 0:
		e.forbid(lits)
		return
	case lo == n:
		e.forbid(negations(lits))
		return
	}
	if lo == 1 {
		e.requireAny(lits)
		lo = 0
	}
	if hi == n-1 {
		e.requireAny(negations(lits))
		hi = n
	}
	if lo == 0 && hi == n {
		return
	}
	c := counter{encoder: e, n: n, lo: lo, hi: hi}
	if opposite := (counter{encoder: e, n: n, lo: n - hi, hi: n - lo}); opposite.height() < c.height() || hi == n && lo == n-1 {
		c, lits = opposite, negations(lits)
	}
	switch {
	case encoding == AutoCard && c.hi == 1:
		e.atMostOne(AutoAMO, lits)
	case encoding == Sequential:
		c.sequential(lits)
	case encoding == Totalizer || encoding == AutoCard && c.height() <= autoTotalizer:
		c.totalizer(lits)
	default:
		c.sorter(lits)
	}
}

// A counter keeps the count of n literals from lo to hi. Both bounds share its variables.
type counter struct {
	*encoder
	n, lo, hi int
}

// height is the greatest count that has to be told from those below it.
func (c counter) height() int {
	if c.hi < c.n {
		return c.hi + 1
	}
	return c.lo
}

// A tally counts size literals in unary. It has only the digits that can matter to the bounds.
type tally struct {
	size   int
	first  int
	digits []Lit
}

func single(lits []Lit) tally { return tally{size: 1, first: 1, digits: lits[:1]} }

func (t tally) atLeast(k int) Lit {
	switch {
	case k <= 0:
		return dimacs.True
	case k > t.size:
		return dimacs.False
	}
	return t.digits[k-t.first]
}

// sum returns the tally of two tallies' literals, and requires the bounds as far as those decide them.
func (c counter) sum(a, b tally) tally {
	size := a.size + b.size
	others := c.n - size
	t := tally{size: size, first: max(1, c.hi+1-others)}
	if c.lo > 0 {
		t.first = max(1, c.lo-others)
	}
	for k := t.first; k <= min(size, c.height()); k++ {
		rises, falls := c.hi < c.n && k > c.hi-others, k <= c.lo
		var digit Lit
		switch {
		case k == c.hi+1:
			digit = -c.guard
		case k == c.lo-others:
			digit = c.guard
		case rises || falls:
			digit = c.NewVar()
		}
		t.digits = append(t.digits, digit)
		if rises {
			c.rise(a, b, k, digit)
		}
		if falls {
			c.fall(a, b, k, digit)
		}
	}
	return t
}

// rise writes that digit is true if a and b count k together.
func (e *encoder) rise(a, b tally, k int, digit Lit) {
	for i := max(0, k-b.size); i <= min(k, a.size); i++ {
		if x, y := a.atLeast(i), b.atLeast(k-i); x != digit && y != digit {
			e.add(-x, -y, digit)
		}
	}
}

// fall writes that digit is false unless a and b count k together.
func (e *encoder) fall(a, b tally, k int, digit Lit) {
	for i := max(0, k-1-b.size); i <= min(k-1, a.size); i++ {
		if x, y := a.atLeast(i+1), b.atLeast(k-i); x != digit && y != digit {
			e.add(-digit, x, y)
		}
	}
}
