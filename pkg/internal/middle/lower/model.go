package lower

import (
	"context"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// A translator gives each node of a flat model its gate or integer, in order.
type translator struct {
	*Builder
	m    *flat.Model
	uses []use
	lits []Lit
	ints []expr
	// wide holds, in two's complement, the integers that may pass 64 bits.
	wide map[flat.Ref][]Lit
}

// Model translates a flat model, which it only reads. The model's own variables get the first numbers.
func Model(ctx context.Context, m *flat.Model, options Options) (_ *Translation, err error) {
	defer source.Catch(&err)
	if len(m.Narrow) > 0 && !m.Refuted() {
		return nil, flat.Overflow(*m.Narrow[0].At)
	}
	if m.Objective != nil && !m.Refuted() {
		if err := m.Objective.Check(); err != nil {
			return nil, err
		}
	}
	live := m.Live()
	t := &translator{
		Builder: newBuilder(m.Renew(ctx), options), m: m, uses: usesOf(m, live),
		lits: make([]Lit, m.End()), ints: make([]expr, m.End()), wide: map[flat.Ref][]Lit{},
	}
	t.lits[flat.True] = True
	result := &Translation{variables: t.declare()}
	if goal := m.Objective; goal != nil {
		t.out.Optimize, t.out.Maximize = true, goal.Maximize
	}
	if m.Refuted() {
		t.Assert(False)
	} else {
		t.translate(live)
	}
	result.Formula = t.Finish()
	return result, nil
}

func (t *translator) declare() []spelling {
	spellings := make([]spelling, len(t.m.Variables()))
	for i, r := range t.m.Variables() {
		t.Charge(t.m.AccountOf(r))
		if t.m.Op(r) == flat.BoolVar {
			t.lits[r] = t.NewVars(1)
		} else {
			t.ints[r] = t.newInt(t.m.DomainOf(r), t.uses[r])
		}
		spellings[i] = spelling{t.lits[r], t.ints[r]}
	}
	return spellings
}

func (t *translator) translate(live []bool) {
	m := t.m
	for r := flat.True + 1; r < m.End(); r++ {
		if !live[r] || m.Op(r).IsVariable() {
			continue
		}
		t.Charge(m.AccountOf(r))
		if m.Op(r).IsInt() {
			t.At = m.PlaceOf(r)
			t.translateInteger(r)
		} else {
			t.lits[r] = t.boolean(r)
		}
	}
	for _, r := range m.Roots() {
		if !m.Op(r).IsInt() {
			t.Charge(m.AccountOf(r))
			t.Assert(t.lit(r))
		}
	}
	if goal := m.Objective; goal != nil {
		t.Charge(goal.Account)
		t.At = goal.At
		if m.ModerateSum(goal.Value.Terms(), goal.Value.Offset()) {
			t.optimize(t.total(goal.Value.Offset(), goal.Value.Terms()), goal.Maximize)
		} else {
			t.optimizeBits(goal)
		}
	}
	for _, x := range m.Shown {
		t.show(x)
	}
}

func (t *translator) show(x flat.Int) {
	switch terms := x.Terms(); {
	case len(terms) == 1 && !t.m.IsWide(terms[0].Node):
		t.Charge(t.m.AccountOf(terms[0].Node))
		t.showInt(t.value(terms[0].Node))
	case t.m.ModerateSum(terms, 0):
		t.showInt(t.total(0, terms))
	default:
		t.Show(t.wideTotal(terms, 0)...)
	}
}

func (t *translator) lit(l flat.Lit) Lit { return signed(t.lits[l.Node()], l > 0) }

func (t *translator) allLits(lits []flat.Lit) []Lit {
	images := make([]Lit, len(lits))
	for i, l := range lits {
		images[i] = t.lit(l)
	}
	return images
}

// value returns that of a node that is not wide.
func (t *translator) value(r flat.Ref) expr {
	if t.m.Op(r).IsInt() {
		return t.ints[r]
	}
	return t.step(0, 1, t.known(t.lits[r]))
}

// allValues refuses a wide node, which a global constraint cannot take.
func (t *translator) allValues(refs []flat.Ref) []expr {
	values := make([]expr, len(refs))
	for i, r := range refs {
		if t.m.IsWide(r) {
			t.At = t.m.PlaceOf(r)
			t.overflow()
		}
		values[i] = t.value(r)
	}
	return values
}

func (t *translator) total(offset int64, terms []flat.Term) expr {
	if len(terms) == 1 && terms[0].Coef == 1 && offset == 0 {
		return t.value(terms[0].Node)
	}
	s := adder{b: t.Builder, offset: offset, list: make([]term, 0, len(terms))}
	for _, term := range terms {
		if t.m.Op(term.Node).IsInt() {
			s.add(term.Coef, t.ints[term.Node])
		} else {
			s.addLit(term.Coef, t.known(t.lits[term.Node]))
		}
	}
	return s.total()
}

func (t *translator) boolean(r flat.Ref) Lit {
	switch args := t.m.Args(r); t.m.Op(r) {
	case flat.And:
		return t.And(t.allLits(args)...)
	case flat.Iff:
		return t.Iff(t.lit(args[0]), t.lit(args[1]))
	case flat.Mux:
		conditions, outcomes := t.m.Branches(r)
		return t.mux(t.allLits(conditions), t.allLits(outcomes))
	case flat.Global:
		return t.global(r)
	}
	return t.comparison(r)
}

func (t *translator) comparison(r flat.Ref) Lit {
	terms, limits := t.m.Terms(r), t.m.Limits(r)
	plainVariable := len(terms) == 1 && terms[0].Coef == 1 && !t.m.IsWide(terms[0].Node)
	switch {
	case !plainVariable && !t.m.Moderate(r):
		return t.wideComparison(terms, limits)
	case t.m.Op(r) == flat.AtMost:
		return t.le(t.total(0, terms), constant(limits.Hi))
	case limits.Fixed() && (len(terms) == 3 || len(terms) == 4):
		return t.eq(t.total(0, terms[:2]), t.sub(constant(limits.Hi), t.total(0, terms[2:])))
	}
	return t.within(t.total(0, terms), limits.Lo, limits.Hi)
}

func (t *translator) global(r flat.Ref) Lit {
	lists := t.m.Lists(r)
	switch xs := t.allValues(lists[0]); t.m.Name(r) {
	case flat.Permutation:
		return t.permutation(xs, t.union(t.allValues(lists[1])))
	case flat.Circuit:
		return t.circuit(xs, t.union(t.allValues(lists[1])))
	case flat.Cumulative:
		return t.cumulative(xs, t.m.Resource(r))
	default:
		return t.allDifferent(xs)
	}
}

// translateInteger gives a function its value, within the domain that the flat model has for it.
func (t *translator) translateInteger(r flat.Ref) {
	m := t.m
	var x expr
	switch {
	case !t.needsWideBits(r):
		x = t.function(r)
	case m.IsWide(r):
		t.wide[r] = t.wideFunction(r)
		return
	default:
		x = t.narrowBits(t.wideFunction(r), m.BoundsOf(r))
	}
	lo, hi := x.bounds()
	if bounds := m.BoundsOf(r); m.Restricted(r) || lo < bounds.Lo || hi > bounds.Hi {
		if m.Restricted(r) {
			t.Assert(t.member(x, m.DomainOf(r)))
		}
		x = t.narrowed(x, m.DomainOf(r))
	}
	t.ints[r] = x
}

func (t *translator) function(r flat.Ref) expr {
	m := t.m
	switch m.Op(r) {
	case flat.Sum:
		return t.single(t.total(0, m.Terms(r)))
	case flat.Element:
		conditions, results := m.Branches(r)
		return t.element(t.allLits(conditions), t.allValues(results))
	}
	switch xs := t.allValues(m.Args(r)); m.Op(r) {
	case flat.Min:
		return t.extreme('m', xs)
	case flat.Max:
		return t.extreme('M', xs)
	case flat.Abs:
		return t.abs(xs[0])
	case flat.Mul:
		return t.mul(xs[0], xs[1])
	case flat.Div:
		return t.div(xs[0], xs[1])
	default:
		return t.mod(xs[0], xs[1])
	}
}
