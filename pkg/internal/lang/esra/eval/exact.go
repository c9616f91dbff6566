package eval

// This file keeps arithmetic exact past 64 bits. A comparison such as x * y * z <= 100 has a truth value even where
// the product fits in no int64, and a solver may well return such an assignment under a negation or a disjunction.
//
// The usual path pays nothing for it. A term that overflows leaves its value in compiler.wide, and returns as an
// undefined one does. Only callers that asked for that, through wideTerm, ever see it, and they look there on the
// branch for undefined operands, which they have anyway.

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// widestBits bounds an exact value, and so the time of a step. It allows a product of 65,536 factors of 64 bits.
const widestBits = 1 << 22

// wideTerm is term, for a caller that calls takeWide whenever the result is not ok.
func (c *compiler) wideTerm(e *model.Expr) termFunc {
	if isArithmetic(e) {
		return c.arithmetic(e, true)
	}
	return c.term(e)
}

func isArithmetic(e *model.Expr) bool {
	return operations[e.Op] != nil || e.Op == model.OpNeg || e.Op == model.OpAbs ||
		(e.Op == model.OpIf || e.Op == model.OpShared) && (e.Type.Kind == model.Int || e.Type.Kind == model.Name)
}

// takeWide returns the value of the wideTerm that has just failed, or nil if that is undefined.
func (c *compiler) takeWide() *big.Int {
	wide := c.wide
	c.wide = nil
	return wide
}

// exactly returns the result of a wideTerm as a big integer, or nil if it is undefined.
func (c *compiler) exactly(value int64, ok bool) *big.Int {
	if ok {
		return big.NewInt(value)
	}
	return c.takeWide()
}

// A slowPath carries on the work of one operator in big integers.
type slowPath struct {
	c *compiler
	e *model.Expr
	// mayBeWide is set if the caller takes a result that does not fit.
	mayBeWide bool
	scope     *level
}

func (c *compiler) slowPath(e *model.Expr, mayBeWide bool) *slowPath {
	return &slowPath{c: c, e: e, mayBeWide: mayBeWide, scope: c.scope}
}

// step takes in one more operand, and may change total. The result is nil if either is, or on a division by zero.
func (p *slowPath) step(total, next *big.Int) *big.Int {
	if total == nil || next == nil {
		return nil
	}
	p.refuseConstant()
	if total.BitLen() > widestBits {
		p.c.overflow(p.scope, p.e)
	}
	switch p.e.Op {
	case model.OpAdd, model.OpSum:
		return total.Add(total, next)
	case model.OpMul:
		return total.Mul(total, next)
	case model.OpPower:
		return p.power(total, next)
	case model.OpMin, model.OpMinOver:
		return slices.MinFunc([]*big.Int{total, next}, (*big.Int).Cmp)
	case model.OpMax, model.OpMaxOver:
		return slices.MaxFunc([]*big.Int{total, next}, (*big.Int).Cmp)
	}
	if next.Sign() == 0 {
		p.c.gap = p.c.because(p.scope, p.e, dividesByZero)
		return nil
	}
	quotient, rest := total.QuoRem(total, next, new(big.Int))
	if rest.Sign() == -next.Sign() {
		quotient.Sub(quotient, big.NewInt(1))
		rest.Add(rest, next)
	}
	if p.e.Op == model.OpDiv {
		return quotient
	}
	return rest
}

func (p *slowPath) power(base, exponent *big.Int) *big.Int {
	if exponent.Sign() < 0 {
		p.c.gap = p.c.because(p.scope, p.e, negativeExponent)
		return nil
	}
	if base.BitLen() > 1 && exponent.Cmp(big.NewInt(widestBits/int64(base.BitLen()))) > 0 {
		p.c.overflow(p.scope, p.e)
	}
	return base.Exp(base, exponent, nil)
}

// fold takes in the rest of the operands.
func (p *slowPath) fold(total *big.Int, rest []termFunc) (int64, bool) {
	for i := 0; i < len(rest) && total != nil; i++ {
		total = p.step(total, p.c.exactly(rest[i]()))
	}
	return p.result(total)
}

// unary negates a value, or takes its absolute value.
func (p *slowPath) unary(value *big.Int) (int64, bool) {
	if value == nil {
		return 0, false
	}
	p.refuseConstant()
	if p.e.Op == model.OpNeg {
		return p.result(value.Neg(value))
	}
	return p.result(value.Abs(value))
}

// result returns a value, which is nil if it is undefined, as a termFunc does.
func (p *slowPath) result(value *big.Int) (int64, bool) {
	switch {
	case value == nil:
	case value.IsInt64():
		return value.Int64(), true
	case p.mayBeWide:
		p.c.wide = value
	default:
		p.c.overflow(p.scope, p.e)
	}
	return 0, false
}

// refuseConstant aborts unless the term depends on the solution: overflow in a constant is an error.
func (p *slowPath) refuseConstant() {
	if !p.c.dependsOnSolution(p.e) {
		p.c.overflow(p.scope, p.e)
	}
}

// dependsOnSolution reports whether e mentions a variable, or a local that ranges over a set that does.
func (c *compiler) dependsOnSolution(e *model.Expr) bool {
	if e.Varies {
		return true
	}
	if e.Op == model.OpRef {
		set := c.ranges[e.Decl]
		return set != nil && c.dependsOnSolution(set)
	}
	for child := range e.Children {
		if c.dependsOnSolution(child) {
			return true
		}
	}
	return false
}

// An integer has any size.
type integer struct {
	small int64
	// wide is the value if that does not fit, and otherwise nil.
	wide *big.Int
}

// integer returns the result of a wideTerm, and whether it is defined.
func (c *compiler) integer(value int64, ok bool) (integer, bool) {
	if ok {
		return integer{small: value}, true
	}
	wide := c.takeWide()
	return integer{wide: wide}, wide != nil
}

func (a integer) compare(b integer) int {
	switch {
	case a.wide == nil && b.wide == nil:
		return cmp.Compare(a.small, b.small)
	case b.wide == nil:
		return a.wide.Sign()
	case a.wide == nil:
		return -b.wide.Sign()
	}
	return a.wide.Cmp(b.wide)
}
