package lower

import (
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// This file chooses the encoding of each integer variable from all its uses, as Savile Row does: the direct
// encoding for tests of equality, the order encoding for inequalities and sums, both if both are needed, and
// binary for what is too wide to take value by value.

// A use is a set of ways in which a node is used.
type use uint8

const (
	// A Boolean node may be needed true, false or both.
	neededTrue use = 1 << iota
	neededFalse
	// An integer may be tested for many of its values, or only for a few.
	testedOften
	testedSeldom
	// It may be a side of an inequality between one or two integers, or a term of a longer sum.
	compared
	added

	neededEitherWay = neededTrue | neededFalse
)

// The sizes of domain up to which values are taken one by one.
const (
	idleLimit   = 16      // in a variable that only circuits use, or nothing
	orderLimit  = 400     // in long sums, where the cost is quadratic
	directLimit = 1 << 11 // in comparisons of one or two integers
	listLimit   = 1 << 16 // when the user asks for direct or order
)

// A variable is tested often if at least one value in so many is asked for by name.
const valuesPerTest = 4

// With fewer values than this, the direct encoding propagates in a sum nearly as well as the order encoding.
const fewestOrderedValues = 5

func (u use) encoding(size int64, chosen IntEncoding) IntEncoding {
	switch {
	case chosen != AutoInt && size <= listLimit:
		return chosen
	case size > directLimit:
		return Binary
	case u&testedOften != 0:
		return Direct
	case u&compared != 0 || u&added != 0 && size <= orderLimit:
		return Order
	case u&testedSeldom != 0 && u&added == 0 || size <= idleLimit:
		return Direct
	}
	return Binary
}

func (u use) addedInOrder(size int64) bool { return u&compared != 0 || size >= fewestOrderedValues }

// A usage holds the uses of each node of a model.
type usage struct {
	m    *flat.Model
	uses []use
	// tests counts the values of each integer that are asked for by name.
	tests map[flat.Ref]int64
}

// usesOf goes from the roots down to the variables.
func usesOf(m *flat.Model, live []bool) []use {
	u := &usage{m: m, uses: make([]use, m.End()), tests: map[flat.Ref]int64{}}
	for _, r := range m.Roots() {
		if m.Op(r).IsInt() {
			u.uses[r] |= compared
		} else {
			u.need(r, neededTrue)
		}
	}
	if m.Objective != nil {
		u.useTerms(m.Objective.Value.Terms(), added)
	}
	for r := m.End() - 1; r > flat.True; r-- {
		if !live[r] {
			continue
		}
		if m.Op(r).IsInt() {
			u.visitInteger(r)
		} else {
			u.visitBoolean(r)
		}
	}
	return u.uses
}

func (u *usage) need(l flat.Lit, truths use) {
	if l < 0 && truths != neededEitherWay {
		truths ^= neededEitherWay
	}
	u.uses[l.Node()] |= truths
}

// useAll notes a use of some integers. A Boolean among them may be needed either way.
func (u *usage) useAll(refs []flat.Ref, how use) {
	for _, r := range refs {
		if u.m.Op(r).IsInt() {
			u.uses[r] |= how
		} else {
			u.uses[r.Node()] |= neededEitherWay
		}
	}
}

func (u *usage) useTerms(terms []flat.Term, how use) {
	for _, t := range terms {
		u.useAll([]flat.Ref{t.Node}, how)
	}
}

func (u *usage) visitBoolean(r flat.Ref) {
	m, truths := u.m, u.uses[r]&neededEitherWay
	switch terms := m.Terms(r); {
	case m.Op(r) == flat.And && truths != 0:
		for _, arg := range m.Args(r) {
			u.need(arg, truths)
		}
	case m.Name(r) == flat.Cumulative:
		u.useAll(m.Args(r), compared)
	case terms == nil:
		u.useAll(m.Args(r), testedOften)
	case len(terms) > 2:
		u.useTerms(terms, added)
	case m.Op(r) == flat.AtMost:
		u.useTerms(terms, compared)
	case len(terms) == 1:
		u.tests[terms[0].Node]++
		u.useTerms(terms, testedSeldom)
	case truths == neededTrue:
		// An equation that never has to fail is as well off with two inequalities.
		u.useTerms(terms, testedSeldom)
	default:
		u.useTerms(terms, testedOften)
	}
}

func (u *usage) visitInteger(r flat.Ref) {
	m := u.m
	if tests := u.tests[r]; tests > 0 && tests >= m.DomainOf(r).Len()/valuesPerTest {
		u.uses[r] |= testedOften
	}
	// A function is a term of a sum by its order view.
	passedOn := u.uses[r]
	if passedOn&added != 0 {
		passedOn = passedOn&^added | compared
	}
	switch args := m.Args(r); m.Op(r) {
	case flat.Sum:
		if len(m.Expand(r).Terms()) > 2 {
			passedOn = added
		}
		u.useTerms(m.Terms(r), passedOn)
	case flat.Element, flat.Abs:
		u.useAll(args, passedOn)
	case flat.Min, flat.Max:
		u.useAll(args, compared)
	case flat.Mul, flat.Div, flat.Mod:
		if u.isTable(args[0], args[1]) {
			u.useAll(args, testedOften)
		} else {
			u.useAll(args, 0)
		}
	}
}

// isTable reports whether a product or a quotient is taken value by value.
func (u *usage) isTable(x, y flat.Ref) bool {
	p, q := u.m.DomainOf(x).Len(), u.m.DomainOf(y).Len()
	return max(p, q) <= directLimit && (x == y || p*q <= tableLimit)
}
