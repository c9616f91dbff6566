package eval

import (
	"math"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// An estimate holds for all values of the variables and of the loop variables at once. For a set it
// describes the members, and for an array the entries.
type estimate struct {
	// columns bounds each column. It is empty for a constraint, and may be for an empty set.
	columns []data.Interval
	// size bounds the number of members of a set.
	size int64
}

func scalar(bounds data.Interval) estimate { return estimate{columns: []data.Interval{bounds}} }

func (a estimate) column(i int) data.Interval {
	if i >= len(a.columns) {
		return point(0)
	}
	return a.columns[i]
}

func (a estimate) slice(from, width int) estimate {
	part := estimate{columns: make([]data.Interval, width)}
	for i := range width {
		part.columns[i] = a.column(from + i)
	}
	return part
}

// or describes a value that a or b describes.
func (a estimate) or(b estimate) estimate {
	if len(a.columns) < len(b.columns) {
		a, b = b, a
	}
	either := estimate{slices.Clone(a.columns), max(a.size, b.size)}
	for i, column := range b.columns {
		either.columns[i] = join(either.columns[i], column)
	}
	return either
}

func (a estimate) times(b estimate) estimate {
	return estimate{slices.Concat(a.columns, b.columns), saturated(multiply(a.size, b.size))}
}

func ofRows(cells []int64, width int) estimate {
	var all estimate
	for i, v := range cells {
		if i < width {
			all.columns = append(all.columns, point(v))
		}
		all.columns[i%width] = join(all.columns[i%width], point(v))
	}
	return all
}

func ofValue(value data.Value) (all estimate) {
	switch value := value.(type) {
	case data.Row:
		return ofRows(value, len(value))
	case *data.Array:
		all = ofRows(value.Cells, value.Width)
		for _, s := range value.Sets {
			all = all.or(ofValue(s))
		}
	case *data.Set:
		if runs := value.Runs(); len(runs) > 0 {
			all = scalar(data.Interval{Lo: runs[0].Lo, Hi: runs[len(runs)-1].Hi})
		} else if value.Len() > 0 {
			all = ofValue(value.At(0))
			for row := range value.All {
				for i, v := range row {
					all.columns[i] = join(all.columns[i], point(v))
				}
			}
		}
		all.size = value.Len()
	}
	return all
}

func ofSet(s set) estimate {
	all := estimate{size: 1}
	for _, factor := range s.parts() {
		part := ofValue(factor).slice(0, factor.Width())
		part.size = factor.Len()
		all = all.times(part)
	}
	return all
}

// An estimator works out estimates in time linear in the model's text and its constants, so that Vet
// need not run the loops that they show to be harmless.
type estimator struct {
	c     *compiler
	decls map[*model.Decl]estimate
	exprs map[*model.Expr]estimate
	// risky marks the expressions in which something may overflow, and riskyConstant those in which a constant may.
	risky, riskyConstant map[*model.Expr]bool
	// open is a domain that has been given an assumed end, if any has.
	open *model.Expr
}

func (s *estimator) declared(d *model.Decl) estimate {
	known, ok := s.decls[d]
	switch {
	case ok:
		return known
	case s.c.in.Unlisted[d]:
		known = s.of(d.Value)
	case d.Role == model.Constant:
		known = ofValue(*s.c.slot(d))
	default:
		known = s.domain(root(d.Domain))
		if keys := known.size; d.Codomain != nil {
			if known = known.times(s.domain(root(d.Codomain))); d.Shape != model.Relation {
				known.size = keys
			}
		}
	}
	s.decls[d] = known
	return known
}

// assumedEnd is where an open domain is taken to end. Otherwise any sum over it could overflow. The solvers that read
// the exports have no greater integers.
const assumedEnd = math.MaxInt32

// domain estimates the constant domain of a variable.
func (s *estimator) domain(e *model.Expr) estimate {
	below, above := model.OpenEnds(e, s.c.in.Given)
	factors, column := slices.Clone(s.c.required(e)().parts()), 0
	for i, factor := range factors {
		if factor.Width() == 1 && (below[column] || above[column]) {
			kept := everything
			s.open = e
			if below[column] {
				kept.Lo = -assumedEnd
			}
			if above[column] {
				kept.Hi = assumedEnd
			}
			factors[i] = data.Intervals(overlap(factor.Runs(), []data.Interval{kept}))
		}
		column += factor.Width()
	}
	return ofSet(product(factors))
}

func (s *estimator) of(e *model.Expr) estimate {
	if e.Op == model.OpRef {
		return s.declared(e.Decl)
	}
	if known, ok := s.exprs[e]; ok {
		return known
	}
	bindings := int64(1)
	for _, g := range e.Gens {
		members, from := s.of(g.Set), 0
		for _, d := range g.Locals {
			s.decls[d] = members.slice(from, d.Type.Width())
			from += d.Type.Width()
		}
		bindings = saturated(multiply(bindings, members.size))
	}
	if e.Filter != nil {
		s.of(e.Filter)
	}
	known, fits := s.apply(e, compileAll(e.Args, s.of), bindings)
	for child := range e.Children {
		fits = fits && !s.risky[child]
		if s.riskyConstant[child] {
			s.riskyConstant[e] = true
		}
	}
	s.exprs[e] = known
	if !fits {
		s.risky[e] = true
		if !e.Varies {
			s.riskyConstant[e] = true
		}
	}
	return known
}

func (s *estimator) apply(e *model.Expr, args []estimate, bindings int64) (result estimate, fits bool) {
	var bounds data.Interval
	switch e.Op {
	case model.OpShared:
		return s.of(e.Means), !s.risky[e.Means]
	case model.OpInt:
		bounds, fits = point(e.Int), true
	case model.OpName:
		bounds, fits = point(s.c.name(e)), true
	case model.OpIndicator:
		bounds, fits = data.Interval{Hi: 1}, true
	case model.OpCard:
		bounds, fits = data.Interval{Hi: args[0].size}, args[0].size <= endless
	case model.OpNeg, model.OpAbs:
		bounds, fits = unaryBounds(e.Op, args[0].column(0))
	case model.OpSum:
		bounds, fits = combine(model.OpMul, args[0].column(0), data.Interval{Hi: bindings})
	case model.OpAdd, model.OpMul, model.OpDiv, model.OpMod, model.OpMin, model.OpMax, model.OpPower:
		bounds, fits = args[0].column(0), true
		for i := 1; fits && i < len(args); i++ {
			bounds, fits = combine(e.Op, bounds, args[i].column(0))
		}
	default:
		return structure(e, args, bindings), true
	}
	return scalar(bounds), fits
}

// structure estimates the operators that only move values about.
func structure(e *model.Expr, args []estimate, bindings int64) (result estimate) {
	switch e.Op {
	case model.OpIndex, model.OpMinOver, model.OpMaxOver, model.OpInter, model.OpDiff:
		return args[0]
	case model.OpIf:
		return args[1].or(args[2])
	case model.OpColumn:
		return args[0].slice(int(e.Int), e.Type.Width())
	case model.OpImage:
		return args[0].slice(e.Args[1].Type.Width(), e.Type.Width())
	case model.OpComprehension:
		return estimate{args[0].columns, bindings}
	case model.OpListOver:
		positions := []data.Interval{{Lo: 1, Hi: max(bindings, 1)}}
		return estimate{append(positions, args[0].columns...), bindings}
	case model.OpUnionOver:
		return estimate{args[0].columns, saturated(multiply(bindings, args[0].size))}
	case model.OpClosure:
		return estimate{args[0].columns, saturated(multiply(args[0].size, args[0].size))}
	case model.OpRange:
		run := data.Interval{Lo: args[0].column(0).Lo, Hi: args[1].column(0).Hi}
		return ofValue(data.Range(run.Lo, run.Hi))
	case model.OpTuple, model.OpProduct:
		result.size = 1
		for i, arg := range args {
			t := e.Args[i].Type
			if t.Kind == model.Set {
				t = t.Elem
			}
			result = result.times(estimate{arg.slice(0, t.Width()).columns, arg.size})
		}
	case model.OpSet, model.OpUnion:
		size := int64(0)
		for _, arg := range args {
			if result = result.or(arg); e.Op == model.OpSet {
				arg.size = 1
			}
			size = saturated(add(size, arg.size))
		}
		result.size = size
	}
	return result
}

// within reports whether every value that e can take is sure to be a member of keys.
func (s *estimator) within(e *model.Expr, keys set) bool {
	known := s.of(e)
	for i, factor := range keys.parts() {
		bounds := known.column(i)
		if factor.Width() > 1 || stray(data.Range(bounds.Lo, bounds.Hi), set{listed: factor}) != nil {
			return false
		}
	}
	return true
}
