package lower

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/encode"
)

func direction(l Lit) int {
	if l > 0 {
		return 0
	}
	return 1
}

// resolve returns a variable's literal, or a constant, that implies l.
func (b *Builder) resolve(l Lit) Lit {
	if !isGate(l) {
		return l
	}
	g := b.gates.of(l)
	if g.stands == 0 {
		g.stands = b.NewVars(1)
	}
	if !isConstant(g.stands) && !g.defined[direction(l)] {
		g.defined[direction(l)] = true
		b.pending = append(b.pending, l)
	}
	return signed(g.stands, l > 0)
}

// exact returns a variable's literal, or a constant, that is equivalent to l.
func (b *Builder) exact(l Lit) Lit {
	b.resolve(-l)
	return b.resolve(l)
}

// flush writes the clauses of the gates that were resolved. A work list, unlike recursion, copes with
// a chain of a million gates.
func (b *Builder) flush() {
	for next := 0; next < len(b.pending); next++ {
		l := b.pending[next]
		b.expand(signed(b.gates.of(l).stands, l > 0), l, 0)
	}
	b.pending = b.pending[:0]
}

// Gates are written in place, without a variable, to this depth at most.
const inlineDepth = 50

// imply writes the clauses by which guard implies l.
func (b *Builder) imply(guard, l Lit) { b.implyAt(guard, l, 0) }

func (b *Builder) implyAt(guard, l Lit, depth int) {
	if guard, l = b.known(guard), b.known(l); guard == False || l == True {
		return
	}
	// A gate that always holds needs no variable, even if it was written in place before.
	alwaysHolds := guard == True && isGate(l) && b.gates.of(l).stands == 0
	if inPlace := alwaysHolds || b.inlinable(l); !inPlace || depth > inlineDepth {
		b.add(-guard, l)
		return
	}
	b.gates.of(l).inlined[direction(l)] = true
	b.expand(guard, l, depth+1)
	if g := b.gates.of(l); guard == True && g.stands == 0 {
		g.stands = Bool(l > 0)
	}
}

// inlinable reports whether l is a gate whose clauses have not been written. Its second use gets a variable.
func (b *Builder) inlinable(l Lit) bool {
	return isGate(l) && b.gates.of(l).stands == 0 && !b.gates.of(l).inlined[direction(l)]
}

// expand writes the clauses by which guard implies the definition of the gate l.
func (b *Builder) expand(guard, l Lit, depth int) {
	g := *b.gates.of(l)
	if g.kind == customGate {
		b.gates.custom[g.from].imply(b, guard, l > 0)
		return
	}
	switch args := b.gates.argsOf(&g); {
	case g.kind == andGate && l > 0:
		for _, arg := range args {
			b.implyAt(guard, arg, depth)
		}
	case g.kind == andGate:
		clause := append(make([]Lit, 0, len(args)+1), -guard)
		for _, arg := range args {
			clause = append(clause, -arg)
		}
		b.disjoin(clause, depth)
	case g.kind == iffGate:
		b.disjoin([]Lit{-guard, -args[0], signed(args[1], l > 0)}, depth)
		b.disjoin([]Lit{-guard, args[0], signed(args[1], l < 0)}, depth)
	case g.kind == muxGate:
		b.implyMux(guard, args[:len(args)/2], args[len(args)/2:], l > 0, depth)
	default:
		n := len(args) - 2
		b.implyBetween(guard, args[:n], int(args[n]), int(args[n+1]), l > 0)
	}
}

// disjoin writes a clause, which it may change. If just one of two literals is a gate, the other guards it.
func (b *Builder) disjoin(clause []Lit, depth int) {
	clause = slices.DeleteFunc(clause, func(l Lit) bool { return b.known(l) == False })
	switch {
	case len(clause) == 1:
		b.implyAt(True, clause[0], depth)
	case len(clause) == 2 && b.inlinable(clause[1]) && !b.inlinable(clause[0]):
		b.implyAt(-clause[0], clause[1], depth)
	case len(clause) == 2 && b.inlinable(clause[0]) && !b.inlinable(clause[1]):
		b.implyAt(-clause[1], clause[0], depth)
	default:
		b.add(clause...)
	}
}

func (b *Builder) implyMux(guard Lit, conditions, outcomes []Lit, holds bool, depth int) {
	possible := []Lit{-guard}
	for i, condition := range conditions {
		outcome := signed(outcomes[i], holds)
		b.disjoin([]Lit{-guard, -condition, outcome}, depth)
		if outcome != False {
			possible = append(possible, condition)
		}
	}
	// Exactly one condition holds, so this follows; but it propagates sooner.
	if len(conditions) > 2 && len(possible) <= len(conditions) && guard != True {
		b.add(possible...)
	}
}

func (b *Builder) implyBetween(guard Lit, lits []Lit, lo, hi int, holds bool) {
	switch n := len(lits); {
	case !holds && lo == 0:
		b.count(guard, lits, hi+1, n)
	case !holds:
		b.add(-guard, b.Between(lits, 0, int64(lo-1)), b.Between(lits, int64(hi+1), int64(n)))
	default:
		b.count(guard, lits, lo, hi)
	}
}

// count writes the clauses by which guard implies that from lo to hi of lits are true.
func (b *Builder) count(guard Lit, lits []Lit, lo, hi int) {
	if guard == True && hi > 1 {
		b.noteCount(lits, lo, hi)
	}
	if b.keepCount(guard, lits, lo, hi) {
		if hi == 1 && guard == True {
			b.noteGroup(lits, lo == 1)
		}
		return
	}
	onlyCardChosen := b.options.Card != encode.AutoCard && b.options.AMO == encode.AutoAMO
	if hi != 1 || onlyCardChosen {
		encode.Between(sink{b}, b.options.Card, guard, lits, lo, hi)
		return
	}
	if lo == 1 {
		b.add(append([]Lit{-guard}, lits...)...)
	}
	encode.AtMostOne(sink{b}, b.options.AMO, guard, lits)
	if guard == True {
		b.noteGroup(lits, lo == 1)
	}
}
