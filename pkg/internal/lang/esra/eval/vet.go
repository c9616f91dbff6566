package eval

import (
	"context"
	"math"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// VetConstants finds the errors that need the data but no solution: overflow in a constant, an endless loop, and a
// constant term or index that is undefined where it can only be an off-by-one. It reports the first of each statement.
func VetConstants(ctx context.Context, m *model.Model, in *data.Instance) error {
	return vet(ctx, m, in, (*vetter).constantOverflow)
}

// Vet is VetConstants, and also refuses a term that varies if interval arithmetic on the declared domains does not
// show that it fits in 64 bits. It is for whoever hands the terms on as they are written.
func Vet(ctx context.Context, m *model.Model, in *data.Instance) error {
	return vet(ctx, m, in, (*vetter).possibleOverflow)
}

// WarnOfOpenDomains is for whoever hands the variables on to a solver whose integers have 32 bits.
func WarnOfOpenDomains(m *model.Model, in *data.Instance, list *source.List) {
	for _, d := range m.Variables() {
		for _, e := range []*model.Expr{d.Domain, d.Codomain} {
			if e == nil || e.Varies {
				continue
			}
			if below, above := model.OpenEnds(e, in.Given); slices.Contains(below, true) || slices.Contains(above, true) {
				list.Warnf(d.Span, "the domain of %s is unbounded, so the solver that reads this may cut it at 32 bits", d.Name)
			}
		}
	}
}

func vet(ctx context.Context, m *model.Model, in *data.Instance, overflow func(*vetter, *model.Expr) loopFunc) error {
	var statements []*model.Expr
	if m.Objective != nil {
		statements = append(statements, m.Objective)
	}
	for _, constraint := range m.Constraints {
		if constraint.Of == nil {
			statements = append(statements, model.Conjuncts(constraint.Expr)...)
		}
	}
	v := newVetter(newCompiler(ctx, in))
	var list source.List
	for _, d := range m.Decls {
		if !in.Given[d] && d.Value != nil && v.hasDemand(d.Value) {
			list.Add(attempt(func() {
				if run := v.demands(d.Value, unbound{}); run != nil {
					run()
				}
			}))
		}
	}
	for _, e := range statements {
		err := attempt(func() {
			v.estimates.of(e)
			v.refuseEndless(e)
			if run := sequence(v.demands(e, unbound{}), v.offByOne(e), overflow(v, e)); run != nil {
				run()
			}
		})
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if list.Add(err); list.Errors() >= source.MaxErrors {
			break
		}
	}
	return list.Err()
}

// A vetter compiles an expression to a loopFunc that aborts at an error, or to nil if there can be none.
type vetter struct {
	*compiler
	estimates estimator
	// demanding remembers the answers of hasDemand.
	demanding map[*model.Expr]bool
}

func newVetter(c *compiler) *vetter {
	return &vetter{c, estimator{
		c: c, decls: map[*model.Decl]estimate{}, exprs: map[*model.Expr]estimate{},
		risky: map[*model.Expr]bool{}, riskyConstant: map[*model.Expr]bool{},
	}, map[*model.Expr]bool{}}
}

// sequence runs those of the steps that are not nil, and is nil if there are none.
func sequence(steps ...loopFunc) loopFunc {
	steps = slices.DeleteFunc(steps, func(step loopFunc) bool { return step == nil })
	if len(steps) == 0 {
		return nil
	}
	return inTurn(steps)
}

// refuseEndless aborts at a generator in e whose set reaches inf or sup.
func (v *vetter) refuseEndless(e *model.Expr) {
	for _, g := range e.Gens {
		if v.isEndless(g.Set) {
			abort(v.tooMany(v.scope, g.Set))
		}
	}
	for child := range e.Children {
		v.refuseEndless(child)
	}
}

func (v *vetter) isEndless(set *model.Expr) bool {
	switch set.Op {
	case model.OpRange:
		lo, hi := set.Args[0], set.Args[1]
		return lo.Op == model.OpInt && lo.Int == math.MinInt64 && v.estimates.of(hi).column(0).Hi > -endless ||
			hi.Op == model.OpInt && hi.Int == math.MaxInt64 && v.estimates.of(lo).column(0).Lo < endless
	case model.OpRef:
		return !set.Varies && v.estimates.of(set).size > endless
	case model.OpProduct, model.OpUnion:
		return v.estimates.of(set).size > endless && slices.ContainsFunc(set.Args, v.isEndless)
	}
	return false
}

// offByOne vets an expression that has nothing above it that could make undefinedness intended.
func (v *vetter) offByOne(e *model.Expr) loopFunc {
	switch e.Op {
	case model.OpAnd, model.OpEq, model.OpNe, model.OpLt, model.OpLe, model.OpGt, model.OpGe, model.OpIndicator,
		model.OpAdd, model.OpNeg, model.OpMul, model.OpAbs, model.OpMin, model.OpMax, model.OpCard, model.OpColumn:
		return sequence(compileAll(e.Args, v.offByOne)...)
	case model.OpDiv, model.OpMod:
		return sequence(v.offByOne(e.Args[0]), v.offByOne(e.Args[1]), v.mustBeDefined(e))
	case model.OpPower:
		exponent := model.New(model.OpPower, e.Type, e.Span, &model.Expr{Op: model.OpInt, Type: e.Type, Int: 1}, e.Args[1])
		return sequence(v.offByOne(e.Args[0]), v.mustBeDefined(exponent))
	case model.OpForall, model.OpSum, model.OpListOver:
		return v.offByOneUnder(e)
	case model.OpSet:
		if e.IsListed() {
			return sequence(compileAll(e.Entries(), v.offByOne)...)
		}
	case model.OpCall:
		lists := slices.DeleteFunc(slices.Clone(e.Args), func(arg *model.Expr) bool { return !arg.Type.List })
		return sequence(compileAll(lists, v.offByOne)...)
	case model.OpIndex, model.OpImage:
		if e.Args[0].Varies {
			return v.constantIndices(e)
		}
	}
	return v.mustBeDefined(e)
}

func (v *vetter) offByOneUnder(e *model.Expr) loopFunc {
	if e.Filter != nil && e.Filter.Varies || slices.ContainsFunc(e.Gens, func(g model.Generator) bool { return g.Set.Varies }) {
		return nil
	}
	needed := slices.ContainsFunc(e.Gens, func(g model.Generator) bool { return !v.surelyDefined(g.Set) })
	run := v.over(e, func() loopFunc {
		if body := v.offByOne(e.Args[0]); body != nil {
			needed = true
			return body
		}
		return inTurn(nil)
	})
	if !needed {
		return nil
	}
	return v.insist(func() bool { return run() != undefined })
}

func (v *vetter) insist(defined testFunc) loopFunc {
	return func() outcome {
		if !defined() {
			abort(v.gap())
		}
		return finished
	}
}

func (v *vetter) mustBeDefined(e *model.Expr) loopFunc {
	if e.Varies || v.surelyDefined(e) {
		return nil
	}
	return v.insist(v.defined(e))
}

// surelyDefined reports whether the estimates show that a constant term is never undefined.
func (v *vetter) surelyDefined(e *model.Expr) bool {
	if e.Type.Kind == model.Bool {
		return true
	}
	switch e.Op {
	case model.OpMinOver, model.OpMaxOver, model.OpShared:
		return false
	case model.OpPower:
		if v.estimates.of(e.Args[1]).column(0).Lo < 0 {
			return false
		}
	case model.OpDiv, model.OpMod:
		if divisor := v.estimates.of(e.Args[1]).column(0); divisor.Lo <= 0 && divisor.Hi >= 0 {
			return false
		}
	case model.OpIndex, model.OpImage:
		sets := indexSets(e)
		if sets == nil || e.Op == model.OpImage && (e.Args[0].Type.List || indexed(e).Shape != model.Mapping) {
			return false
		}
		for i, index := range sets {
			if !v.estimates.within(e.Args[i+1], v.required(index)()) {
				return false
			}
		}
	}
	for child := range e.Children {
		if !v.surelyDefined(child) {
			return false
		}
	}
	return true
}

// indexed returns the declaration that an OpIndex or OpImage looks into, or nil for a computed set.
func indexed(e *model.Expr) *model.Decl {
	if e = e.Args[0]; e.Op == model.OpIndex {
		e = e.Args[0]
	}
	if e.Op != model.OpRef {
		return nil
	}
	return e.Decl
}

// indexSets returns the constant sets that the indices of an OpIndex or OpImage should lie in, if there are any.
func indexSets(e *model.Expr) []*model.Expr {
	switch d := indexed(e); {
	case e.Args[0].HasFixedLength():
		return []*model.Expr{model.Positions(e.Args[0])}
	case e.Op == model.OpIndex:
		return d.Index
	case d != nil && d.Codomain != nil && !d.Domain.Varies && d.Domain.Type.Elem.Width() == e.Args[1].Type.Width():
		return []*model.Expr{d.Domain}
	}
	return nil
}

// constantIndices vets the constant indices of a variable.
func (v *vetter) constantIndices(e *model.Expr) loopFunc {
	steps := []loopFunc{v.offByOne(e.Args[0])}
	for i, index := range indexSets(e) {
		steps = append(steps, v.constantIndex(e, e.Args[i+1], index)...)
	}
	return sequence(steps...)
}

func (v *vetter) constantIndex(e, arg, index *model.Expr) (steps []loopFunc) {
	if arg.Varies {
		// The arguments of a function on a product are indices in their own right.
		if arg.Op == model.OpTuple && index.Op == model.OpProduct && slices.EqualFunc(arg.Args, index.Args,
			func(part, factor *model.Expr) bool { return part.Type.Width() == factor.Type.Elem.Width() }) {
			for i, part := range arg.Args {
				steps = append(steps, v.constantIndex(e, part, index.Args[i])...)
			}
		}
		return steps
	}
	if e.Args[0].Type.List {
		return []loopFunc{v.constantPosition(e, arg, index)}
	}
	keys := v.required(index)()
	if v.surelyDefined(arg) && v.estimates.within(arg, keys) {
		return nil
	}
	fill, key := v.row(arg), make(data.Row, arg.Type.Width())
	gap := v.because(v.scope, e, func() string { return v.outside(key, arg.Type, index) })
	return []loopFunc{v.insist(func() bool {
		if !fill(key) {
			return false
		}
		v.gap = gap
		return keys.has(key)
	})}
}

// constantPosition vets a constant index into a list, whose positions may depend on locals.
func (v *vetter) constantPosition(e, arg, positions *model.Expr) loopFunc {
	position, all := v.term(arg), v.ends(positions)
	var at int64
	gap := v.because(v.scope, e, func() string { return noEntryAt(at) })
	return v.insist(func() (ok bool) {
		if at, ok = position(); !ok {
			return false
		}
		run, ok := all()
		if !ok {
			return false
		}
		v.gap = gap
		return run.Lo <= at && at <= run.Hi
	})
}
