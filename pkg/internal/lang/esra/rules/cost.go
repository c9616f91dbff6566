package rules

import (
	"cmp"
	"math"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

const (
	// guess stands in for a size that neither the text nor the data tells.
	guess = 20
	// vast stands in for the size of an unbounded set, so that costs still compare.
	vast = 1 << 32
)

// Sizes estimates sets and numbers from a model's text and whatever data there is. Its own methods
// answer NaN for what they cannot tell.
type Sizes struct {
	values map[*model.Decl]data.Value
	known  map[*model.Decl]float64
}

// NewSizes returns the estimates for an instance, which may be nil or incomplete.
func NewSizes(in *data.Instance) *Sizes {
	s := &Sizes{known: map[*model.Decl]float64{}}
	if in != nil {
		s.values = in.Values
	}
	return s
}

// Cost returns the estimated cost of a choice, which is infinite if it states none.
func (s *Sizes) Cost(c *Choice, b Bindings) float64 {
	if c.Cost == nil {
		return math.Inf(1)
	}
	return s.cost(c.Cost.Expr(), b)
}

func (s *Sizes) cost(e *syntax.Expr, b Bindings) float64 {
	switch e.Op {
	case model.OpInt:
		return float64(e.Int)
	case model.OpCard, model.OpCall:
		measure := s.card
		switch e.Text {
		case "greatest":
			measure = s.greatest
		case "spread":
			measure = s.spread
		}
		if size := measure(b[e.Args[0].Text]); !math.IsNaN(size) {
			return min(size, vast)
		}
		return guess
	}
	return fold(e.Op, e.Args, func(arg *syntax.Expr) float64 { return s.cost(arg, b) })
}

var arithmetic = map[model.Op]func(a, b float64) float64{
	model.OpAdd: func(a, b float64) float64 { return a + b },
	model.OpMul: func(a, b float64) float64 { return a * b },
	model.OpDiv: func(a, b float64) float64 { return a / b },
	model.OpMin: math.Min,
	model.OpMax: math.Max,
}

func fold[T any](op model.Op, args []T, value func(T) float64) float64 {
	if op == model.OpNeg {
		return -value(args[0])
	}
	if arithmetic[op] == nil || len(args) == 0 {
		return math.NaN()
	}
	result := value(args[0])
	for _, arg := range args[1:] {
		result = arithmetic[op](result, value(arg))
	}
	return result
}

// card estimates how many members a set can have.
func (s *Sizes) card(e *model.Expr) float64 {
	if d := term.Declaration(e); d != nil && d.Role == model.Variable && e.Type.Kind == model.Set {
		if d.Shape == model.Relation {
			return s.card(d.Domain) * s.card(d.Codomain)
		}
		return s.card(d.Domain)
	}
	switch e.Op {
	case model.OpRef:
		if set, ok := s.values[e.Decl].(*data.Set); ok {
			return float64(set.Len())
		}
		return s.defined(e.Decl, s.card)
	case model.OpRange:
		lo, hi := s.number(e.Args[0]), s.number(e.Args[1])
		if lo <= math.MinInt64 || hi >= math.MaxInt64 {
			return vast
		}
		return max(hi-lo+1, 0)
	case model.OpSet:
		return float64(len(e.Args))
	case model.OpUnion:
		return fold(model.OpAdd, e.Args, s.card)
	case model.OpProduct:
		return fold(model.OpMul, e.Args, s.card)
	case model.OpInter:
		return fold(model.OpMin, e.Args, s.card)
	case model.OpDiff:
		return s.card(e.Args[0])
	case model.OpListOver:
		size := 1.0
		for _, g := range e.Gens {
			size *= s.card(g.Set)
		}
		return size
	}
	return math.NaN()
}

// spread estimates how many values an entry of a list can take. One that it cannot tell may take any number.
func (s *Sizes) spread(e *model.Expr) float64 {
	size := math.NaN()
	switch d := term.Declaration(e); {
	case !e.Varies:
		size = 1
	case e.IsListed():
		size = fold(model.OpMax, e.Entries(), s.spread)
	case e.Op == model.OpListOver, e.Op == model.OpImage, e.Op == model.OpNeg:
		size = s.spread(e.Args[0])
	case e.Op == model.OpAdd:
		size = fold(model.OpAdd, e.Args, s.spread)
	case d != nil && d.Role == model.Variable:
		size = s.card(cmp.Or(d.Codomain, d.Domain))
	}
	if math.IsNaN(size) {
		return vast
	}
	return size
}

// greatest estimates the greatest member of a set of integers.
func (s *Sizes) greatest(e *model.Expr) float64 {
	switch e.Op {
	case model.OpRange:
		return s.number(e.Args[1])
	case model.OpSet:
		return fold(model.OpMax, e.Args, s.number)
	case model.OpRef:
		if set, ok := s.values[e.Decl].(*data.Set); ok && set.Width() == 1 && set.Len() > 0 {
			return float64(set.Runs()[len(set.Runs())-1].Hi)
		}
	}
	return math.NaN()
}

func (s *Sizes) number(e *model.Expr) float64 {
	switch e.Op {
	case model.OpInt:
		return float64(e.Int)
	case model.OpCard:
		return s.card(e.Args[0])
	case model.OpRef:
		if row, ok := s.values[e.Decl].(data.Row); ok {
			return float64(row[0])
		}
		return s.defined(e.Decl, s.number)
	}
	return fold(e.Op, e.Args, s.number)
}

// defined measures the definition of a constant, once.
func (s *Sizes) defined(d *model.Decl, measure func(*model.Expr) float64) float64 {
	if d.Value == nil {
		return math.NaN()
	}
	if _, ok := s.known[d]; !ok {
		s.known[d] = measure(d.Value)
	}
	return s.known[d]
}
