package propagation

import (
	"math/big"

	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

func (s *Store) reviseElement(r flat.Ref) {
	conditions, results := s.m.Branches(r)
	lacksValues := s.perforated[r] || s.m.Restricted(r)
	for i, result := range results {
		if s.Holds(-conditions[i]) {
			continue
		}
		bounds := s.bounds[result]
		if bounds.Meet(s.bounds[r]).Empty() || lacksValues && bounds.Fixed() && !s.Has(r, bounds.Lo) {
			s.Assign(-conditions[i])
		}
	}
	if i := s.chosen(conditions); i >= 0 {
		s.Narrow(r, s.bounds[results[i]])
		s.Narrow(results[i], s.bounds[r])
	} else {
		s.Narrow(r, s.m.Image(r, s.Bounds))
	}
}

func (s *Store) reviseFunction(r flat.Ref) {
	s.Narrow(r, s.m.Image(r, s.Bounds))
	args, result := s.m.Args(r), s.bounds[r]
	switch s.m.Op(r) {
	case flat.Max:
		s.reach(args, arith.AtMost(result.Hi), result)
	case flat.Min:
		s.reach(args, arith.AtLeast(result.Lo), result)
	case flat.Abs:
		s.limitMagnitude(args[0], result)
	case flat.Mul:
		if args[0] == args[1] {
			s.limitMagnitude(args[0], squareRoots(result))
		} else {
			s.limitFactor(args[0], s.bounds[args[1]], result)
			s.limitFactor(args[1], s.bounds[args[0]], result)
		}
	case flat.Div, flat.Mod:
		s.reviseDivision(r)
	}
}

// reach keeps all the operands of a Min or a Max within limits. If only one can be the result, it is.
func (s *Store) reach(args []flat.Ref, limits, result arith.Interval) {
	able, last := 0, flat.Ref(0)
	for _, arg := range args {
		s.Narrow(arg, limits)
		if !s.bounds[arg].Meet(result).Empty() {
			able, last = able+1, arg
		}
	}
	if able == 1 {
		s.Narrow(last, result)
	}
}

// limitMagnitude keeps the absolute value of a node within limits, which are not negative.
func (s *Store) limitMagnitude(r flat.Ref, limits arith.Interval) {
	negative, positive := s.bounds[r].Meet(limits.Neg()), s.bounds[r].Meet(limits)
	switch {
	case negative.Empty():
		s.Narrow(r, positive)
	case positive.Empty():
		s.Narrow(r, negative)
	default:
		s.Narrow(r, negative.Hull(positive))
	}
}

// squareRoots returns the integers from 0 up whose squares lie within bounds, which are not negative.
func squareRoots(squares arith.Interval) arith.Interval {
	root := func(n int64) int64 { return new(big.Int).Sqrt(big.NewInt(n)).Int64() }
	roots := arith.Interval{Hi: arith.Inf}
	if squares.Lo > 0 {
		roots.Lo = root(squares.Lo-1) + 1
	}
	if squares.Hi != arith.Inf {
		roots.Hi = root(squares.Hi)
	}
	return roots
}

// limitFactor narrows one factor of a product by the other.
func (s *Store) limitFactor(r flat.Ref, other, product arith.Interval) {
	if other.Has(0) && product.Has(0) {
		return
	}
	roundedUp := product.Neg().Div(other).Neg()
	s.Narrow(r, arith.Interval{Lo: roundedUp.Lo, Hi: product.Div(other).Hi})
}
