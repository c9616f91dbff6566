package explain

import (
	"context"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/backend/explain/counting"
	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/eval"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// An esraReader reads ESRA terms and conditions as forms. It returns a form only for a term that is defined
// whatever the variables are.
type esraReader struct {
	*sketcher
	evaluator *eval.Evaluator
	facts     *term.Facts
	variables []*model.Decl

	cells      map[cellName]*cell
	cellOfAtom map[counting.Atom]*cell
	hulls      map[*model.Expr]*model.Expr
	unaries    map[*model.Expr]*unary
	// compounds holds the operands of tuples and of tasks.
	compounds map[string]*counting.Operand
}

func newESRAReader(ctx context.Context, m *esraSubject) *esraReader {
	r := &esraReader{
		evaluator: eval.NewEvaluator(ctx, m.in), facts: term.NewFacts(), variables: m.model.Variables(),
		cells: map[cellName]*cell{}, cellOfAtom: map[counting.Atom]*cell{}, hulls: map[*model.Expr]*model.Expr{},
		unaries: map[*model.Expr]*unary{}, compounds: map[string]*counting.Operand{},
	}
	r.sketcher = newSketcher(func(number int) { r.require(m.bind(r.evaluator, number).plain) })
	return r
}

// row returns the value of a constant integer, name, tuple or condition.
func (r *esraReader) row(e *model.Expr) data.Row {
	r.spend(1)
	row, ok := r.evaluator.Value(e).(data.Row)
	if !ok {
		notLinear()
	}
	return row
}

// set returns the value of a constant set.
func (r *esraReader) set(e *model.Expr) *data.Set {
	set, ok := r.evaluator.Value(e).(*data.Set)
	if !ok {
		notLinear()
	}
	return set
}

// integer reads an integer term.
func (r *esraReader) integer(e *model.Expr) (total form) {
	switch {
	case !e.Varies:
		return constant(r.row(e)[0])
	case namesCell(e):
		return r.value(r.cellOf(e))
	}
	switch e.Op {
	case model.OpAdd:
		for _, arg := range e.Args {
			total.add(r.integer(arg), 1)
		}
	case model.OpNeg:
		total.add(r.integer(e.Args[0]), -1)
	case model.OpMul:
		total = constant(1)
		for _, arg := range e.Args {
			total = r.product(total, r.integer(arg))
		}
	case model.OpIndicator:
		total = r.condition(e.Args[0])
	case model.OpSum:
		r.loop(e, func(guard form) { total.add(r.product(guard, r.integer(e.Args[0])), 1) })
	case model.OpCard:
		members := r.members(e.Args[0])
		for member := range members.possible.All {
			total.add(members.has(member), 1)
		}
	default:
		total = r.byCases(e)
	}
	return total
}

func (r *esraReader) product(f, g form) form {
	isFlag := func(f form) bool {
		return f.constant == 0 && len(f.terms) == 1 && f.terms[0].Factor == 1 && r.space.IsFlag(f.terms[0].Atom)
	}
	switch {
	case f.isConstant():
		return scaled(g, f.constant)
	case g.isConstant():
		return scaled(f, g.constant)
	case !isFlag(f) || !isFlag(g):
		notLinear()
	}
	return r.all(f, g)
}

// condition reads a constraint as a value. It never fails.
func (r *esraReader) condition(e *model.Expr) (f form) {
	if !attempt(func() { f = r.knownCondition(e) }) {
		return r.unknown()
	}
	return f
}

func (r *esraReader) knownCondition(e *model.Expr) form {
	switch {
	case !e.Varies:
		return constant(r.row(e)[0])
	case e.Op == model.OpEq && namesCell(e.Args[0]) && !e.Args[1].Varies:
		return r.takes(r.cellOf(e.Args[0]), r.row(e.Args[1]))
	case e.Op == model.OpEq && namesCell(e.Args[1]) && !e.Args[0].Varies:
		return r.takes(r.cellOf(e.Args[1]), r.row(e.Args[0]))
	case e.Op == model.OpIn && !e.Args[0].Varies:
		return r.membership(e)
	case e.Op == model.OpNotIn && !e.Args[0].Varies:
		return negation(r.membership(e))
	}
	var byCases form
	if r.unary(e) != nil && attempt(func() { byCases = r.byCases(e) }) {
		return byCases
	}
	return r.compound(e)
}

func (r *esraReader) membership(e *model.Expr) form {
	if namesHolder(e.Args[1]) {
		return r.has(r.holderOf(e.Args[1]), r.row(e.Args[0]))
	}
	return r.members(e.Args[1]).has(r.row(e.Args[0]))
}

func (r *esraReader) compound(e *model.Expr) form {
	var operands []form
	switch e.Op {
	case model.OpNot:
		return negation(r.condition(e.Args[0]))
	case model.OpImplies:
		return r.some(negation(r.condition(e.Args[0])), r.condition(e.Args[1]))
	case model.OpAnd:
		return r.all(r.conditions(e.Args, 0)...)
	case model.OpOr:
		return r.some(r.conditions(e.Args, 1)...)
	case model.OpExists:
		r.loop(e, func(guard form) { operands = append(operands, r.all(guard, r.condition(e.Args[0]))) })
		return r.some(operands...)
	case model.OpForall:
		r.loop(e, func(guard form) { operands = append(operands, r.some(negation(guard), r.condition(e.Args[0]))) })
		return r.all(operands...)
	}
	r.mentionAll(e)
	return r.unknown()
}

// conditions reads operands up to the first that has the constant value which settles the result.
func (r *esraReader) conditions(operands []*model.Expr, settling int64) (all []form) {
	for _, e := range operands {
		f := r.condition(e)
		all = append(all, f)
		if f.is(settling) {
			break
		}
	}
	return all
}

// mentionAll mentions the cells that e names outside loops, for the sake of model rotation.
func (r *esraReader) mentionAll(e *model.Expr) {
	switch {
	case namesCell(e):
		attempt(func() { r.mentionCell(r.cellOf(e)) })
	case e.Varies && e.Gens == nil:
		for _, arg := range e.Args {
			r.mentionAll(arg)
		}
	}
}

func (r *esraReader) mentionCell(c *cell) {
	if c.first == noAtom && c.total && c.values.Width() == 1 {
		r.value(c)
	} else {
		r.takes(c, c.values.At(0))
	}
}

// A membership says which members a set has.
type membership struct {
	possible *data.Set
	has      func(data.Row) form
}

func (r *esraReader) members(e *model.Expr) membership {
	var m membership
	switch {
	case !e.Varies:
		m.possible = r.set(e)
		m.has = func(member data.Row) form {
			if _, ok := m.possible.Find(member); ok {
				return constant(1)
			}
			return constant(0)
		}
	case namesHolder(e):
		h := r.holderOf(e)
		m = membership{r.hull(e), func(member data.Row) form { return r.has(h, member) }}
	case e.Op == model.OpComprehension && !e.Args[0].Varies, e.Op == model.OpUnionOver:
		m = r.gathered(e)
	case e.Op == model.OpUnion || e.Op == model.OpInter || e.Op == model.OpDiff:
		m = r.members(e.Args[0])
		for _, arg := range e.Args[1:] {
			m = r.combine(e.Op, m, r.members(arg))
		}
	default:
		notLinear()
	}
	if m.possible.Len() > widestSet {
		notLinear()
	}
	return m
}

// gathered reads a comprehension or a union over generators.
func (r *esraReader) gathered(e *model.Expr) membership {
	var cells []int64
	guards := map[string][]form{}
	add := func(member data.Row, guard form) {
		cells, guards[spell(member)] = append(cells, member...), append(guards[spell(member)], guard)
	}
	r.loop(e, func(guard form) {
		if e.Op == model.OpComprehension {
			add(r.row(e.Args[0]), guard)
			return
		}
		part := r.members(e.Args[0])
		for member := range part.possible.All {
			r.spend(1)
			add(member, r.all(guard, part.has(member)))
		}
	})
	return membership{data.NewSet(e.Type.Elem.Width(), cells), func(member data.Row) form { return r.some(guards[spell(member)]...) }}
}

func (r *esraReader) combine(op model.Op, a, b membership) membership {
	switch op {
	case model.OpInter:
		return membership{a.possible, func(member data.Row) form { return r.all(a.has(member), b.has(member)) }}
	case model.OpDiff:
		return membership{a.possible, func(member data.Row) form { return r.all(a.has(member), negation(b.has(member))) }}
	}
	var cells []int64
	for _, set := range []*data.Set{a.possible, b.possible} {
		r.spend(int(set.Len()))
		for member := range set.All {
			cells = append(cells, member...)
		}
	}
	return membership{data.NewSet(a.possible.Width(), cells), func(member data.Row) form { return r.some(a.has(member), b.has(member)) }}
}

// loop visits each binding that the generators and the filter of e can allow, with the condition that they do.
func (r *esraReader) loop(e *model.Expr, visit func(guard form)) {
	filter := model.Conjuncts(e.Filter)
	fails := func(test *model.Expr) bool { return !test.Varies && r.row(test)[0] == 0 }
	sets, members := make([]membership, len(e.Gens)), make([]data.Row, len(e.Gens))
	var from func(depth int)
	from = func(depth int) {
		if depth < len(e.Gens) {
			sets[depth] = r.members(e.Gens[depth].Set)
			for members[depth] = range sets[depth].possible.All {
				r.spend(1)
				r.evaluator.Bind(e.Gens[depth].Locals, members[depth])
				from(depth + 1)
			}
			return
		}
		if slices.ContainsFunc(filter, fails) {
			return
		}
		var guards []form
		for i, g := range e.Gens {
			if g.Set.Varies {
				guards = append(guards, sets[i].has(members[i]))
			}
		}
		for _, test := range filter {
			if test.Varies {
				guards = append(guards, r.condition(test))
			}
		}
		if guard := r.all(guards...); !guard.is(0) {
			visit(guard)
		}
	}
	from(0)
}
