package encode

// An encoding that propagates well may take this many clauses, and so many more for each term, before
// a weaker and smaller one is preferred.
const (
	allowance     = 40_000
	termAllowance = 50
)

// smallest picks the encoding of a sum: the smaller of the two that propagate fully, or the watchdog,
// which notices every violation, or else the adder.
func (e *encoder) smallest(p sum) {
	var lits []Lit
	for _, g := range p.groups {
		for _, t := range g.Terms {
			lits = append(lits, t.Lit)
		}
	}
	if len(lits) == len(p.groups) && p.total == int64(len(lits)) {
		e.between(AutoCard, lits, 0, int(p.bound))
		return
	}
	limit := allowance + termAllowance*len(lits)
	var best func(*encoder, sum)
	for _, encoding := range []func(*encoder, sum){(*encoder).bdd, (*encoder).generalizedTotalizer} {
		if size, fits := measure(encoding, p, limit); fits {
			best, limit = encoding, size-1
		}
	}
	if best == nil {
		best = (*encoder).adder
		if _, fits := measure((*encoder).watchdog, p, limit); fits {
			best = (*encoder).watchdog
		}
	}
	best(e, p)
}

// measure returns the variables and clauses that an encoding takes, unless they are more than limit.
func measure(encoding func(*encoder, sum), p sum, limit int) (size int, fits bool) {
	m := &meter{limit: limit}
	defer func() {
		if r := recover(); r != nil && r != any(m) {
			panic(r)
		}
	}()
	encoding(&encoder{Sink: m, guard: m.NewVar()}, p)
	return m.size, true
}

// A meter is a Sink that only counts. It panics with itself past its limit.
type meter struct{ size, limit int }

func (m *meter) NewVar() Lit {
	m.Add()
	return Lit(m.size)
}

func (m *meter) Add(...Lit) {
	if m.size++; m.size > m.limit {
		panic(m)
	}
}
