package lower

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// Literals from firstGate up stand for gates. They get a variable only when a clause needs one.
const firstGate Lit = 1 << 30

func isConstant(l Lit) bool { return l == True || l == False }

func isGate(l Lit) bool {
	v := max(l, -l)
	return v >= firstGate && v != True
}

type gateKind uint8

const (
	andGate     gateKind = iota
	iffGate              // two arguments
	muxGate              // conditions, of which exactly one holds, then as many outcomes
	betweenGate          // literals, then the least and the greatest count
	customGate           // from is an index in gateTable.custom
)

type gate struct {
	kind gateKind
	// defined and inlined are indexed by direction: 0 for the gate, 1 for its negation.
	defined, inlined [2]bool
	// stands is the gate's variable, a constant once it is asserted, or 0.
	stands   Lit
	from, to int32
}

// A definition writes the clauses by which guard implies a gate, or its negation.
type definition interface {
	imply(b *Builder, guard Lit, holds bool)
}

// A gateTable holds each gate once.
type gateTable struct {
	all    []gate
	args   []Lit
	custom []definition
	slots  []int32 // open addressing: 1 + an index in all
}

func (t *gateTable) of(l Lit) *gate { return &t.all[max(l, -l)-firstGate] }

func (t *gateTable) argsOf(g *gate) []Lit { return t.args[g.from:g.to:g.to] }

func (t *gateTable) slot(kind gateKind, args []Lit) *int32 {
	hash := uint64(kind)
	for _, l := range args {
		hash = (hash + uint64(l)) * 0x9e3779b97f4a7c15
		hash ^= hash >> 29
	}
	for mask := uint64(len(t.slots) - 1); ; hash++ {
		slot := &t.slots[hash&mask]
		if *slot == 0 || t.all[*slot-1].kind == kind && slices.Equal(t.argsOf(&t.all[*slot-1]), args) {
			return slot
		}
	}
}

func (t *gateTable) grow() {
	size := 1024
	for size < 4*len(t.all) {
		size *= 2
	}
	t.slots = make([]int32, size)
	for i := range t.all {
		if g := &t.all[i]; g.kind != customGate {
			*t.slot(g.kind, t.argsOf(g)) = int32(i + 1)
		}
	}
}

// intern returns the one gate of this kind and arguments.
func (b *Builder) intern(kind gateKind, args []Lit) Lit {
	t := &b.gates
	if 2*len(t.all) >= len(t.slots) {
		t.grow()
	}
	slot := t.slot(kind, args)
	if *slot == 0 {
		b.spendTerms(1 + len(args)/2)
		t.all = append(t.all, gate{kind: kind, from: int32(len(t.args)), to: int32(len(t.args) + len(args))})
		t.args = append(t.args, args...)
		*slot = int32(len(t.all))
	}
	return b.known(firstGate + Lit(*slot-1))
}

// define returns a new gate for d. The caller sees to sharing.
func (b *Builder) define(d definition) Lit {
	b.spendTerms(1)
	t := &b.gates
	t.all = append(t.all, gate{kind: customGate, from: int32(len(t.custom))})
	t.custom = append(t.custom, d)
	return firstGate + Lit(len(t.all)-1)
}

// known returns the constant that an asserted gate stands for, and any other literal as it is.
func (b *Builder) known(l Lit) Lit {
	if isGate(l) {
		if stands := b.gates.of(l).stands; isConstant(stands) {
			return signed(stands, l > 0)
		}
	}
	return l
}

func signed(l Lit, positive bool) Lit {
	if positive {
		return l
	}
	return -l
}

// And returns the conjunction of lits.
func (b *Builder) And(lits ...Lit) Lit { return b.conjoin(lits, true) }

// Or returns the disjunction of lits.
func (b *Builder) Or(lits ...Lit) Lit { return -b.conjoin(lits, false) }

// Only small conjunctions are spliced into their parents, so that a long chain stays linear.
const spliceSize = 3

func (t *gateTable) isSmallConjunction(l Lit) bool {
	return l > 0 && isGate(l) && t.of(l).kind == andGate && len(t.argsOf(t.of(l))) <= spliceSize
}

func (b *Builder) conjoin(lits []Lit, positive bool) Lit {
	args := b.scratch[:0]
	live := 0
	var only Lit
	for _, l := range lits {
		switch l = b.known(signed(l, positive)); {
		case l == False:
			return False
		case l == True:
			continue
		case b.gates.isSmallConjunction(l):
			args = append(args, b.gates.argsOf(b.gates.of(l))...)
		default:
			args = append(args, l)
		}
		live, only = live+1, l
	}
	b.scratch = args
	switch live {
	case 0:
		return True
	case 1:
		return only
	}
	sortByVariable(args)
	args = slices.Compact(args)
	for i := 1; i < len(args); i++ {
		if args[i] == -args[i-1] {
			return False
		}
	}
	if len(args) == 1 {
		return args[0]
	}
	return b.intern(andGate, args)
}

func sortByVariable(lits []Lit) {
	slices.SortFunc(lits, func(p, q Lit) int {
		if p.Var() != q.Var() {
			return p.Var() - q.Var()
		}
		return int(p) - int(q)
	})
}

// Iff returns the literal that is true when p and q agree.
func (b *Builder) Iff(p, q Lit) Lit {
	if p, q = b.known(p), b.known(q); p.Var() > q.Var() {
		p, q = q, p
	}
	switch {
	case isConstant(q):
		return signed(p, q == True)
	case p.Var() == q.Var():
		return Bool(p == q)
	}
	return signed(b.intern(iffGate, []Lit{max(p, -p), max(q, -q)}), (p > 0) == (q > 0))
}

// mux returns the outcome whose condition holds. Exactly one condition must hold in every model.
func (b *Builder) mux(conditions, outcomes []Lit) Lit {
	folded, open, results := flat.FoldMux(conditions, outcomes, True, b.known)
	if open == nil {
		return folded
	}
	return b.intern(muxGate, append(open, results...))
}

// Between returns the literal that is true when from lo to hi of lits are. A repeated literal counts
// each time.
func (b *Builder) Between(lits []Lit, lo, hi int64) Lit {
	lo, hi = max(lo, 0), max(hi, -1)
	args := make([]Lit, 0, len(lits)+2)
	for _, l := range lits {
		if l = b.known(l); l == True {
			lo, hi = lo-1, hi-1
		} else if l != False {
			args = append(args, l)
		}
	}
	n := int64(len(args))
	lo, hi = max(lo, 0), min(hi, n)
	switch {
	case lo > hi:
		return False
	case lo == 0 && hi == n:
		return True
	case hi == 0:
		return -b.Or(args...)
	case lo == n:
		return b.And(args...)
	case lo == 1 && hi == n:
		return b.Or(args...)
	case lo == 0 && hi == n-1:
		return -b.And(args...)
	case hi == n:
		return -b.intern(betweenGate, append(args, 0, Lit(lo-1)))
	}
	return b.intern(betweenGate, append(args, Lit(lo), Lit(hi)))
}
