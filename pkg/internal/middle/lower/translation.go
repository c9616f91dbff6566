package lower

import (
	"fmt"
	"slices"
	"sort"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// A Translation is the formula of a flat model, with the way back from its assignments.
type Translation struct {
	Formula   *dimacs.Formula
	variables []spelling
}

// A spelling is the Boolean variable that stands for a variable of the flat model, or else its integer.
type spelling struct {
	lit   Lit
	value expr
}

// Decode returns the values of the flat model's variables.
func (t *Translation) Decode(a dimacs.Assignment) flat.Assignment {
	values := make(flat.Assignment, len(t.variables))
	for i, s := range t.variables {
		if s.lit == 0 {
			values[i] = s.value.decode(a)
		} else if a.Holds(s.lit) {
			values[i] = 1
		}
	}
	return values
}

// decode returns the value of an integer from newInt.
func (x expr) decode(a dimacs.Assignment) int64 {
	if x.terms == nil {
		return x.offset
	}
	t := x.list()[0]
	switch v := t.v; {
	case v == nil && a.Holds(t.lit):
		return x.offset + t.coef
	case v == nil:
		return x.offset
	case v.encoding == Direct:
		return v.domain.Int(int64(max(0, slices.IndexFunc(v.eq, a.Holds))))
	case v.encoding == Order:
		firstFalse := sort.Search(len(v.ge), func(i int) bool { return !a.Holds(v.ge[i]) })
		return v.domain.Int(int64(firstFalse - 1))
	}
	value := t.v.lo
	for i, bit := range t.v.bits {
		if a.Holds(bit) {
			value += 1 << i
		}
	}
	return value
}

// Encode returns the literals that spell some values of the flat model's variables, or the nearest that they have.
func (t *Translation) Encode(values flat.Assignment) (lits []Lit) {
	for i, s := range t.variables {
		if s.lit != 0 {
			lits = append(lits, signed(s.lit, values[i] > 0))
		} else if s.value.terms != nil {
			lits = s.value.encode(lits, values[i])
		}
	}
	return slices.DeleteFunc(lits, func(l Lit) bool { return l == 0 || isGate(l) || isConstant(l) })
}

// encode appends the literals for a value of an integer from newInt.
func (x expr) encode(lits []Lit, value int64) []Lit {
	t := x.list()[0]
	if t.v == nil {
		return append(lits, signed(t.lit, value > x.offset))
	}
	v := t.v
	value = v.domain.Ceiling(min(value, v.hi))
	position, _ := v.domain.FindInt(value)
	for i, l := range v.eq {
		lits = append(lits, signed(l, int64(i) == position))
	}
	for i, l := range v.ge {
		lits = append(lits, signed(l, int64(i) <= position))
	}
	for i, l := range v.bits {
		lits = append(lits, signed(l, uint64(value-v.lo)>>i&1 == 1))
	}
	return lits
}

// DescribeTruth returns the literal that stands for a Boolean of the flat model, or "true" or "false".
func (t *Translation) DescribeTruth(x flat.Affine) string {
	if x.Coef == 0 {
		return fmt.Sprint(x.Offset == 1)
	}
	return fmt.Sprint(signed(t.variables[x.Variable].lit, x.Coef > 0))
}

// Describe says which Boolean variables spell an integer of the flat model.
func (t *Translation) Describe(x flat.Affine) string {
	if x.Coef == 0 {
		return fmt.Sprint(x.Offset)
	}
	s := t.variables[x.Variable]
	at := func(value int64) int64 { return x.Offset + x.Coef*value }
	twoValues := func(l Lit, then, otherwise int64) string {
		return fmt.Sprintf("%d if variable %d is true, else %d", at(then), l, at(otherwise))
	}
	if s.lit != 0 {
		return twoValues(s.lit, 1, 0)
	}
	if s.value.terms == nil {
		return fmt.Sprint(at(s.value.offset))
	}
	var text string
	switch t := s.value.list()[0]; {
	case t.v == nil:
		return twoValues(t.lit, s.value.offset+t.coef, s.value.offset)
	case t.v.encoding == Direct:
		text = fmt.Sprintf("direct, from the value %d: %v", t.v.lo, t.v.eq)
	case t.v.encoding == Order:
		text = fmt.Sprintf("order, above the value %d: %v", t.v.lo, t.v.ge[1:])
	default:
		text = fmt.Sprintf("binary, plus %d, least bit first: %v", t.v.lo, t.v.bits)
	}
	if x.Coef != 1 || x.Offset != 0 {
		text = fmt.Sprintf("%d plus %d times (%s)", x.Offset, x.Coef, text)
	}
	return text
}
