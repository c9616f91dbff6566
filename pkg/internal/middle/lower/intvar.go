package lower

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
)

// An IntEncoding is a way to spell an integer variable in Boolean ones.
type IntEncoding uint8

// The encodings. Under AutoInt a variable takes the one that suits all its uses.
const (
	AutoInt IntEncoding = iota
	Direct              // one variable for each x = v
	Order               // one for each x >= v
	Binary              // one for each bit of x minus its least value
)

// ParseIntEncoding returns the encoding of a name.
func ParseIntEncoding(name string) (IntEncoding, error) {
	if i := slices.Index([]string{"auto", "direct", "order", "binary"}, name); i >= 0 || name == "" {
		return IntEncoding(max(i, 0)), nil
	}
	return 0, fmt.Errorf("%q is not an integer encoding: choose auto, direct, order or binary", name)
}

// An intVar is an integer with at least two values: a decision variable, or a function of others.
type intVar struct {
	id     int64
	lo, hi int64
	domain *data.Set

	// encoding is a decision variable's own, or the view that a function gives most cheaply.
	encoding IntEncoding
	// The views, as far as they exist. eq and ge are indexed by position in the domain.
	eq, ge, bits []Lit
	// addedInOrder makes sums use the order view of a variable whose encoding is Direct.
	addedInOrder bool
	// compared says that a decision variable has its order view, whatever its encoding.
	compared bool

	// function is nil for a decision variable.
	*function
}

// A function defines a derived integer by its views, each of which is built on demand.
type function struct {
	// equals and atLeast get a member of the domain. Either may be nil, if the other is not.
	equals, atLeast func(value int64) Lit
	binary          func() []Lit
	// cases, for an entry of a table of constants, gives each value with a literal. Exactly one is true.
	cases []dimacs.Term
	asked uint8
}

// seldomAsked counts a question, and reports whether it is too soon to spend memory on a table of answers.
func (f *function) seldomAsked() bool {
	f.asked = min(f.asked+1, 3)
	return f.asked < 3
}

func (v *intVar) tellsValues() bool { return v.function != nil && v.equals != nil }

func (v *intVar) hasLadder() bool { return v.encoding == Order || v.compared }

func (v *intVar) size() int64 { return v.domain.Len() }

func (v *intVar) width() int { return widthOf(v.lo, v.hi) }

// widthOf is the number of bits in hi - lo.
func widthOf(lo, hi int64) int { return bits.Len64(uint64(hi - lo)) }

func (b *Builder) newIntVar(domain *data.Set, encoding IntEncoding, f *function) *intVar {
	b.spendTerms(1)
	runs := domain.Runs()
	v := &intVar{id: int64(len(b.integers)), lo: runs[0].Lo, hi: runs[len(runs)-1].Hi, domain: domain, encoding: encoding, function: f}
	b.integers = append(b.integers, v)
	return v
}

func (v *intVar) asInt() expr {
	return expr{terms: &terms{list: []term{{coef: 1, v: v}}, lo: v.lo, hi: v.hi}}
}

// newInt returns a new decision variable over a domain that is not empty, encoded for its uses.
func (b *Builder) newInt(domain *data.Set, uses use) expr {
	switch lo := domain.Int(0); {
	case domain.Len() == 1:
		return constant(lo)
	case domain.Len() == 2 && domain.Int(1)-lo > 0:
		return b.linear(lo, []term{{coef: domain.Int(1) - lo, lit: b.NewVars(1)}})
	}
	v := b.newIntVar(domain, uses.encoding(domain.Len(), b.options.Int), nil)
	v.addedInOrder = b.options.Int == AutoInt && uses.addedInOrder(domain.Len())
	v.compared = b.options.Int == AutoInt && uses&compared != 0
	b.spell(v)
	return v.asInt()
}

// spell makes the Boolean variables of a decision variable. The at-most-one of a direct encoding waits for
// finishIntegers, since a ladder may make it needless.
func (b *Builder) spell(v *intVar) {
	switch v.encoding {
	case Direct:
		v.eq = b.newVars(int(v.size()))
		b.add(v.eq...)
		b.noteGroup(v.eq, true)
	case Order:
		b.ladder(v)
	default:
		v.bits = b.newVars(v.width())
		var runs []Lit
		for _, run := range v.domain.Runs() {
			runs = append(runs, b.And(b.bitsAtLeast(v.bits, uint64(run.Lo-v.lo)), b.bitsAtMost(v.bits, uint64(run.Hi-v.lo))))
		}
		// Through a variable, so that the gate is not taken for true while its clauses are put off.
		b.add(b.Or(runs...))
	}
}

// ladder makes the order view of a decision variable, and ties it to the direct view if there is one.
func (b *Builder) ladder(v *intVar) {
	v.ge = append([]Lit{True}, b.newVars(int(v.size())-1)...)
	for i, ge := range v.ge {
		next := False
		if i+1 < len(v.ge) {
			next = v.ge[i+1]
		}
		b.add(-next, ge)
		if v.encoding == Direct {
			b.add(-v.eq[i], ge)
			b.add(-v.eq[i], -next)
			b.add(v.eq[i], -ge, next)
		}
	}
}

// atom returns the integer that t is a multiple of.
func (b *Builder) atom(t term) *intVar {
	if t.v != nil {
		return t.v
	}
	v := b.ofLit[t.lit]
	if v == nil {
		v = b.newIntVar(zeroOrOne, Direct, &function{})
		v.eq, v.ge, v.bits = []Lit{-t.lit, t.lit}, []Lit{True, t.lit}, []Lit{t.lit}
		b.ofLit[t.lit] = v
	}
	return v
}

var zeroOrOne = data.Range(0, 1)

// equals returns the literal for v = value.
func (b *Builder) equals(v *intVar, value int64) Lit {
	i, ok := v.domain.FindInt(value)
	if !ok {
		return False
	}
	if v.encoding == Binary && v.tellsValues() {
		return v.equals(value)
	}
	if v.encoding == Binary {
		return b.bitsEqual(b.bitsOf(v), uint64(value-v.lo))
	}
	if v.eq == nil && v.tellsValues() && v.seldomAsked() {
		return v.equals(value)
	}
	if v.eq == nil {
		v.eq = make([]Lit, v.size())
	}
	switch {
	case v.eq[i] != 0:
	case v.tellsValues():
		v.eq[i] = v.equals(value)
	case value == v.hi:
		v.eq[i] = b.atLeast(v, value)
	default:
		v.eq[i] = b.And(b.atLeast(v, value), -b.atLeast(v, value+1))
	}
	return v.eq[i]
}

// atLeast returns the literal for v >= value.
func (b *Builder) atLeast(v *intVar, value int64) Lit {
	if value <= v.lo || value > v.hi {
		return Bool(value <= v.lo)
	}
	if v.encoding == Binary && (v.function == nil || v.atLeast == nil) {
		return b.bitsAtLeast(b.bitsOf(v), uint64(value-v.lo))
	}
	value = v.domain.Ceiling(value)
	i, _ := v.domain.FindInt(value)
	switch {
	case v.encoding == Binary:
		return v.atLeast(value)
	case v.ge != nil:
	case v.function == nil:
		b.ladder(v)
	case v.atLeast != nil && v.seldomAsked():
		return v.atLeast(value)
	default:
		v.ge = make([]Lit, v.size())
	}
	if v.ge[i] == 0 && v.atLeast != nil {
		v.ge[i] = v.atLeast(value)
	} else if v.ge[i] == 0 {
		for j, above := v.size()-1, False; j > 0; j-- {
			above = b.Or(above, b.equals(v, v.domain.Int(j)))
			v.ge[j] = above
		}
	}
	return v.ge[i]
}

// bitsOf returns v minus its least value in binary, least bit first.
func (b *Builder) bitsOf(v *intVar) []Lit {
	switch {
	case v.bits != nil:
	case v.function != nil && v.binary != nil:
		v.bits = v.binary()
	default:
		conditions, outcomes := make([]Lit, v.size()), make([]Lit, v.size())
		for i := range conditions {
			conditions[i] = b.equals(v, v.domain.Int(int64(i)))
		}
		for bit := range v.width() {
			for i := range outcomes {
				outcomes[i] = Bool(uint64(v.domain.Int(int64(i))-v.lo)>>bit&1 == 1)
			}
			v.bits = append(v.bits, b.mux(conditions, outcomes))
		}
	}
	return v.bits
}

// finishIntegers writes the at-most-one constraints that no ladder has made needless.
func (b *Builder) finishIntegers() {
	b.flush()
	for _, v := range b.integers {
		if v.function != nil || v.encoding != Direct {
			continue
		}
		wanted := v.ge == nil || b.options.AMO != encode.AutoAMO
		if wanted && !b.keepCount(True, v.eq, 0, 1) {
			encode.AtMostOne(sink{b}, b.options.AMO, True, v.eq)
		}
	}
}

// showInt marks an integer whose value tells solutions apart.
func (b *Builder) showInt(x expr) {
	for _, t := range b.single(x).list() {
		v := b.atom(t)
		switch {
		case t.v == nil:
			b.Show(t.lit)
		case v.function == nil && v.encoding == Direct:
			b.out.Choices = append(b.out.Choices, v.eq)
		case v.function == nil && v.encoding == Order:
			b.Show(v.ge...)
		default:
			b.Show(b.bitsOf(v)...)
		}
	}
}
