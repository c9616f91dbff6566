package ground

import (
	"context"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/middle/formula"
)

// A tightener is a first pass over the linear constraints that always hold, which finds the values that
// they leave to each integer. It has a Builder of its own, which is thrown away.
type tightener struct {
	*grounder
	survey *formula.Survey
	holes  map[integer][]data.Interval
	// mentioned lists the variables of the constraints that the pass reads.
	mentioned []*model.Decl
	// wide says, of each variable that was asked about, whether it has more than two values.
	wide map[*model.Decl]bool
}

// tighten runs the first pass. An error ends it with nothing learnt, and is left for the second to report.
func tighten(ctx context.Context, m *model.Model, in *data.Instance, maxSize int64) *tightener {
	t := &tightener{
		grounder: newGrounder(ctx, in, formula.Options{MaxSize: maxSize}),
		holes:    map[integer][]data.Interval{}, wide: map[*model.Decl]bool{},
	}
	if t.run(m) != nil {
		return nil
	}
	return t
}

func (t *tightener) run(m *model.Model) (err error) {
	defer source.Catch(&err)
	var useful []*model.Expr
	for _, c := range m.Constraints {
		if e := t.linearPart(c.Expr); e != nil {
			useful = append(useful, e)
		}
	}
	seen := map[*model.Decl]bool{}
	t.declare(slices.DeleteFunc(t.mentioned, func(d *model.Decl) bool {
		again := seen[d]
		seen[d] = true
		return again
	}))
	t.survey = t.NewSurvey()
	for _, e := range useful {
		t.reader(e)()
	}
	t.survey.Settle()
	return nil
}

// linearPart returns what e says in linear comparisons and memberships under constant conditions, or nil.
func (t *tightener) linearPart(e *model.Expr) *model.Expr {
	part, conditions := *e, 0
	switch e.Op {
	case model.OpCall:
		return t.linearPart(e.Means)
	case model.OpImplies, model.OpIf:
		if conditions = 1; e.Args[0].Varies {
			return nil
		}
	case model.OpAnd, model.OpForall:
		if !constantLoop(e) {
			return nil
		}
	default:
		before := len(t.mentioned)
		if t.readable(e) && slices.ContainsFunc(t.mentioned[before:], t.isWide) {
			return e
		}
		t.mentioned = t.mentioned[:before]
		return nil
	}
	part.Args = slices.Clone(e.Args)
	var found *model.Expr
	for i := conditions; i < len(e.Args); i++ {
		if part.Args[i] = t.linearPart(e.Args[i]); part.Args[i] == nil {
			part.Args[i] = model.New(model.OpAnd, e.Type, e.Span)
		} else {
			found = &part
		}
	}
	return found
}

func constantLoop(e *model.Expr) bool {
	return (e.Filter == nil || !e.Filter.Varies) && !slices.ContainsFunc(e.Gens, func(g model.Generator) bool { return g.Set.Varies })
}

func varies(e *model.Expr) bool { return e.Varies }

func (t *tightener) isWide(d *model.Decl) bool {
	wide, ok := t.wide[d]
	if !ok {
		wide = t.extent(t.constantSet(d.Domain)) > 2
		t.wide[d] = wide
	}
	return wide
}

func (t *tightener) readable(e *model.Expr) bool {
	switch e.Op {
	case model.OpEq, model.OpLt, model.OpLe, model.OpGt, model.OpGe:
		return t.linear(e.Args[0]) && t.linear(e.Args[1])
	case model.OpNe:
		return e.Args[0].Varies != e.Args[1].Varies && t.linear(e.Args[0]) && t.linear(e.Args[1])
	case model.OpIn, model.OpNotIn:
		return !e.Args[1].Varies && t.linear(e.Args[0])
	}
	return false
}

// linear reports whether e is a number that can be had without a gate, and notes its variables.
func (t *tightener) linear(e *model.Expr) bool {
	if e.Type.Kind != model.Int && e.Type.Kind != model.Name {
		return false
	} else if !e.Varies {
		return true
	}
	switch e.Op {
	case model.OpRef:
		t.mentioned = append(t.mentioned, e.Decl)
		return true
	case model.OpIndex:
		if e.Args[0].Op != model.OpRef || slices.ContainsFunc(e.Args[1:], varies) {
			return false
		}
		t.mentioned = append(t.mentioned, e.Args[0].Decl)
		return true
	case model.OpMul:
		if slices.ContainsFunc(e.Args[slices.IndexFunc(e.Args, varies)+1:], varies) {
			return false
		}
	case model.OpAdd, model.OpNeg, model.OpSum:
	default:
		return false
	}
	return constantLoop(e) && !slices.ContainsFunc(e.Args, func(arg *model.Expr) bool { return !t.linear(arg) })
}

// reader compiles a result of linearPart to a function that notes what it says.
func (t *tightener) reader(e *model.Expr) func() {
	switch e.Op {
	case model.OpAnd:
		parts := each(e.Args, t.reader)
		return func() {
			for _, part := range parts {
				part()
			}
		}
	case model.OpForall:
		var body func()
		loop := t.loop(e, func() { body = t.reader(e.Args[0]) })
		return func() { loop.run(func(lit) bool { body(); return !t.survey.Failed() }) }
	case model.OpImplies, model.OpIf:
		condition, branches := t.condition(e.Args[0]), each(e.Args[1:], t.reader)
		return func() {
			if condition() == yes {
				branches[0]()
			} else if len(branches) > 1 {
				branches[1]()
			}
		}
	case model.OpIn, model.OpNotIn:
		member, within := t.number(e.Args[0]), t.set(e.Args[1])
		return func() {
			x, xDefined := member()
			if s, defined := within(); t.both(xDefined, defined) == yes {
				t.noteMembership(x, s.table(t.grounder).members, e.Op == model.OpIn)
			}
		}
	}
	left, right := t.number(e.Args[0]), t.number(e.Args[1])
	return func() {
		x, xDefined := left()
		if y, yDefined := right(); t.both(xDefined, yDefined) == yes {
			t.noteComparison(e.Op, x, y)
		}
	}
}

func (t *tightener) noteMembership(x integer, members *data.Set, inside bool) {
	if runs := members.Runs(); inside && len(runs) > 0 {
		t.survey.AtMost(formula.Const(runs[0].Lo), 0, x)
		t.survey.AtMost(x, 0, formula.Const(runs[len(runs)-1].Hi))
	}
	if inside {
		members = complement(members)
	}
	t.holes[x] = append(t.holes[x], members.Runs()...)
}

func (t *tightener) noteComparison(op model.Op, x, y integer) {
	if _, fixed := x.Fixed(); op == model.OpGt || op == model.OpGe || op == model.OpNe && fixed {
		x, y = y, x
	}
	switch op {
	case model.OpNe:
		value, _ := y.Fixed()
		t.holes[x] = append(t.holes[x], data.Interval{Lo: value, Hi: value})
	case model.OpLt, model.OpGt:
		t.survey.AtMost(x, 1, y)
	case model.OpEq:
		t.survey.AtMost(y, 0, x)
		fallthrough
	default:
		t.survey.AtMost(x, 0, y)
	}
}

// domain returns the values among those declared that are left to entry i of d: never none, because the
// constraints themselves will show that.
func (t *tightener) domain(d *model.Decl, i int64, declared *data.Set) *data.Set {
	if t == nil || t.variables[d] == nil {
		return declared
	}
	x, left := t.variables[d].cells[i], declared
	least, most := x.Bounds()
	if lo, hi := t.survey.Bounds(x); lo > least || hi < most {
		left = intersect(left, data.Range(lo, hi))
	}
	if holes := t.holes[x]; holes != nil {
		left = intersect(left, complement(data.Intervals(holes)))
	}
	if left.Len() == 0 {
		return declared
	}
	return left
}
