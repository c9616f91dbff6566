package explain

// Counting reads each constraint as linear inequalities. This file has what both languages need for that.
// Whatever is not linear becomes an atom of which nothing is known, or is left out, so the inequalities
// follow from the constraint but may say less.

import (
	"errors"
	"fmt"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/backend/explain/counting"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

const (
	// largestFactor leaves room to add up millions of terms in 64 bits.
	largestFactor = 1 << 40
	// mostReadingSteps bounds the reading of one set of constraints, to about a second.
	mostReadingSteps = 4_000_000
	// noOrigin is the origin of an atom that stands for a condition, and not for a variable.
	noOrigin = -1
)

var (
	errNotLinear = errors.New("not linear")
	errTooLong   = errors.New("too long to read")
)

func notLinear() { panic(source.Abort{Err: errNotLinear}) }

// attempt reports whether work ends without calling notLinear.
func attempt(work func()) bool {
	err := catch(work)
	if errors.Is(err, errTooLong) {
		panic(source.Abort{Err: err})
	}
	return err == nil
}

func catch(work func()) (err error) {
	defer source.Catch(&err)
	work()
	return nil
}

// A form is a linear sum. That of a condition is 1 if it holds, and else 0.
type form struct {
	terms    []counting.Term
	constant int64
}

func constant(n int64) form { return form{constant: small(n)} }

func single(a counting.Atom) form { return form{terms: []counting.Term{{Atom: a, Factor: 1}}} }

func small(n int64) int64 {
	if n > largestFactor || n < -largestFactor {
		notLinear()
	}
	return n
}

func times(a, b int64) int64 {
	if a != 0 && max(b, -b) > largestFactor/max(a, -a) {
		notLinear()
	}
	return a * b
}

func (f form) isConstant() bool { return len(f.terms) == 0 }

func (f form) is(n int64) bool { return f.isConstant() && f.constant == n }

// add adds a multiple of g to f, whose terms no other form may share.
func (f *form) add(g form, factor int64) {
	f.constant = small(f.constant + times(g.constant, factor))
	for _, t := range g.terms {
		f.terms = append(f.terms, counting.Term{Atom: t.Atom, Factor: times(t.Factor, factor)})
	}
}

func scaled(f form, factor int64) (result form) {
	result.add(f, factor)
	return result
}

func difference(f, g form) form {
	result := scaled(f, 1)
	result.add(g, -1)
	return result
}

func negation(condition form) form { return difference(constant(1), condition) }

func sum(forms []form) (total form) {
	for _, f := range forms {
		total.add(f, 1)
	}
	return total
}

// A sketch is what is read from one ground constraint.
type sketch struct {
	counting.Facts
	// mentions holds the atoms of the user's variables, in the order in which the constraint names them.
	mentions []counting.Atom
}

// A sketcher reads ground constraints as inequalities, and remembers them.
type sketcher struct {
	space counting.Space
	// read adds the facts of the ground constraint with a number to the sketch in hand.
	read func(number int)

	sketches map[int]*sketch
	inHand   *sketch
	gates    map[string]counting.Atom
	// conjunctions holds the operands of each gate that is one.
	conjunctions map[counting.Atom][]form
	steps        int
}

func newSketcher(read func(int)) *sketcher {
	return &sketcher{read: read, sketches: map[int]*sketch{}, gates: map[string]counting.Atom{}, conjunctions: map[counting.Atom][]form{}}
}

// sketchAll reads the chosen constraints in turn, and returns those that the budget allows.
func (s *sketcher) sketchAll(chosen []int) (all []counting.Constraint) {
	s.steps = 0
	for _, number := range chosen {
		if s.sketches[number] == nil {
			s.inHand = &sketch{}
			if errors.Is(catch(func() { s.read(number) }), errTooLong) {
				continue
			}
			s.sketches[number] = s.inHand
		}
		all = append(all, counting.Constraint{Number: number, Facts: &s.sketches[number].Facts})
	}
	return all
}

func (s *sketcher) spend(steps int) {
	if s.steps += steps; s.steps > mostReadingSteps {
		panic(source.Abort{Err: errTooLong})
	}
}

func (s *sketcher) mention(a counting.Atom) form {
	s.inHand.mentions = append(s.inHand.mentions, a)
	return single(a)
}

// atLeast records that f >= least.
func (s *sketcher) atLeast(f form, least int64) {
	s.spend(len(f.terms))
	row := counting.Row{Terms: counting.Merge(slices.Clone(f.terms)), Least: small(least) - f.constant}
	s.inHand.Rows = append(s.inHand.Rows, row)
	// A row that makes conjunctions false, as an empty intersection does, lets their operands exclude each other.
	mayAdd := func(t counting.Term) bool { return t.Factor > 0 || !s.space.IsFlag(t.Atom) }
	if row.Least < 0 || slices.ContainsFunc(row.Terms, mayAdd) {
		return
	}
	for _, t := range row.Terms {
		if operands := s.conjunctions[t.Atom]; operands != nil {
			s.atMost(sum(operands), int64(len(operands)-1))
		}
	}
}

// atMost records that f <= most.
func (s *sketcher) atMost(f form, most int64) { s.atLeast(scaled(f, -1), -small(most)) }

// unknown returns a condition of which nothing is known.
func (s *sketcher) unknown() form { return single(s.space.NewAtom(0, 1, noOrigin)) }

// all returns the conjunction of conditions.
func (s *sketcher) all(conditions ...form) form {
	gate, operands := s.gate(1, conditions)
	if operands != nil {
		s.conjunctions[gate.terms[0].Atom] = operands
	}
	for _, operand := range operands {
		s.atLeast(difference(operand, gate), 0)
	}
	return gate
}

// some returns the disjunction of conditions.
func (s *sketcher) some(conditions ...form) form {
	gate, operands := s.gate(0, conditions)
	for _, operand := range operands {
		s.atLeast(difference(gate, operand), 0)
	}
	if operands != nil {
		s.atLeast(difference(sum(operands), gate), 0)
	}
	return gate
}

// gate returns the conjunction if neutral is 1, and the disjunction if it is 0. If that is an atom of its own,
// which equal gates share, it also returns the operands that are not constant.
func (s *sketcher) gate(neutral int64, conditions []form) (gate form, operands []form) {
	for _, c := range conditions {
		if c.is(1 - neutral) {
			return c, nil
		}
		if !c.isConstant() {
			operands = append(operands, c)
		}
	}
	switch len(operands) {
	case 0:
		return constant(neutral), nil
	case 1:
		return operands[0], nil
	}
	s.spend(gateSteps * len(operands))
	key := fmt.Sprint(neutral, operands)
	atom, known := s.gates[key]
	if !known {
		atom = s.space.NewAtom(0, 1, noOrigin)
		s.gates[key] = atom
	}
	return single(atom), operands
}

// gateSteps is the cost of spelling an operand in the key of a gate.
const gateSteps = 4
