package eval

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// A testFunc says whether a constraint holds. A constraint is never undefined.
type testFunc func() bool

func (c *compiler) test(e *model.Expr) testFunc {
	switch e.Op {
	case model.OpBool:
		return func() bool { return e.Int != 0 }
	case model.OpNot, model.OpAnd, model.OpOr, model.OpImplies, model.OpIff, model.OpIf:
		return connective(e.Op, compileAll(e.Args, c.test))
	case model.OpEq, model.OpNe, model.OpLt, model.OpLe, model.OpGt, model.OpGe:
		return c.comparison(e)
	case model.OpIn, model.OpNotIn:
		return c.membership(e.Args[0], e.Args[1], e.Op == model.OpIn)
	case model.OpAllDifferent:
		slot := c.slot(e.Args[0].Decl)
		return func() bool { return allDifferent((*slot).(*data.Array)) }
	case model.OpCall:
		return c.call(e)
	case model.OpShared:
		return c.sharedTest(e)
	case model.OpForall:
		return c.forall(e)
	case model.OpExists:
		return c.exists(e)
	}
	panic(fmt.Sprintf("operator %d is not a constraint", e.Op))
}

func connective(op model.Op, args []testFunc) testFunc {
	switch op {
	case model.OpNot:
		return func() bool { return !args[0]() }
	case model.OpOr:
		return func() bool { return slices.ContainsFunc(args, func(arg testFunc) bool { return arg() }) }
	case model.OpImplies:
		return func() bool { return !args[0]() || args[1]() }
	case model.OpIff:
		return func() bool { return args[0]() == args[1]() }
	case model.OpIf:
		return func() bool {
			if args[0]() {
				return args[1]()
			}
			return args[2]()
		}
	}
	return all(args)
}

func all(tests []testFunc) testFunc {
	if len(tests) == 1 {
		return tests[0]
	}
	return func() bool {
		for _, test := range tests {
			if !test() {
				return false
			}
		}
		return true
	}
}

// accepted says, for each comparison, whether it holds when its left side is less, equal and greater.
var accepted = map[model.Op][3]bool{
	model.OpEq: {false, true, false}, model.OpNe: {true, false, true},
	model.OpLt: {true, false, false}, model.OpLe: {true, true, false},
	model.OpGt: {false, false, true}, model.OpGe: {false, true, true},
}

func (c *compiler) comparison(e *model.Expr) testFunc {
	holds := accepted[e.Op]
	switch t := e.Args[0].Type; t.Kind {
	case model.Set:
		left, right := c.set(e.Args[0]), c.set(e.Args[1])
		return func() bool {
			a, okA := left()
			b, okB := right()
			return okA && okB && c.equal(a, b, e) == (e.Op == model.OpEq)
		}
	case model.Tuple:
		left, right := c.row(e.Args[0]), c.row(e.Args[1])
		a, b := make(data.Row, t.Width()), make(data.Row, t.Width())
		return func() bool { return left(a) && right(b) && holds[slices.Compare(a, b)+1] }
	}
	left, right := c.wideTerm(e.Args[0]), c.wideTerm(e.Args[1])
	return func() bool {
		a, ok := left()
		if !ok {
			wide, okA := c.integer(a, false)
			b, okB := c.integer(right())
			return okA && okB && holds[wide.compare(b)+1]
		}
		b, ok := right()
		if !ok {
			wide, defined := c.integer(b, false)
			return defined && holds[integer{small: a}.compare(wide)+1]
		}
		return holds[cmp.Compare(a, b)+1]
	}
}

func (c *compiler) membership(element, of *model.Expr, want bool) testFunc {
	if element.Type.Kind == model.Tuple {
		fill, row := c.row(element), make(data.Row, element.Type.Width())
		has := contains(of, c.hasRow)
		return func() bool {
			if !fill(row) {
				return false
			}
			found, ok := has(row)
			return ok && found == want
		}
	}
	term, has := c.wideTerm(element), contains(of, c.hasInteger)
	return func() bool {
		value, ok := c.integer(term())
		if !ok {
			return false
		}
		found, ok := has(value)
		return ok && found == want
	}
}

// A hasFunc says whether a set has a member, and whether the set is defined.
type hasFunc[T any] func(member T) (found, ok bool)

// contains compiles a test of membership that lists no union, intersection or difference. It leaves other sets to has.
func contains[T any](e *model.Expr, has func(*model.Expr) hasFunc[T]) hasFunc[T] {
	if e.Op != model.OpUnion && e.Op != model.OpInter && e.Op != model.OpDiff {
		return has(e)
	}
	args := compileAll(e.Args, func(arg *model.Expr) hasFunc[T] { return contains(arg, has) })
	return func(member T) (bool, bool) {
		found, ok := args[0](member)
		for _, arg := range args[1:] {
			next, defined := arg(member)
			found, ok = survives(e.Op, found, next), ok && defined
		}
		return found, ok
	}
}

func (c *compiler) hasRow(e *model.Expr) hasFunc[data.Row] {
	members := c.set(e)
	return func(row data.Row) (bool, bool) {
		s, ok := members()
		return ok && s.has(row), ok
	}
}

func (c *compiler) hasInteger(e *model.Expr) hasFunc[integer] {
	switch {
	case e.Op == model.OpRange:
		return c.between(e)
	case e.Op == model.OpSet && e.Varies && slices.ContainsFunc(e.Args, isArithmetic):
		return c.among(e.Args)
	}
	has, row := c.hasRow(e), data.Row{0}
	return func(value integer) (bool, bool) {
		row[0] = value.small
		found, ok := has(row)
		return found && value.wide == nil, ok
	}
}

// between tests an integer against the ends of a range.
func (c *compiler) between(e *model.Expr) hasFunc[integer] {
	low, high := c.wideTerm(e.Args[0]), c.wideTerm(e.Args[1])
	return func(value integer) (bool, bool) {
		lo, ok := c.integer(low())
		if !ok {
			return false, false
		}
		hi, ok := c.integer(high())
		return lo.compare(value) <= 0 && value.compare(hi) <= 0, ok
	}
}

// among tests an integer against each of the terms, which need not fit in 64 bits as the members of a set must.
func (c *compiler) among(terms []*model.Expr) hasFunc[integer] {
	members := compileAll(terms, c.wideTerm)
	return func(value integer) (found, ok bool) {
		for _, term := range members {
			member, ok := c.integer(term())
			if !ok {
				return false, false
			}
			found = found || member.compare(value) == 0
		}
		return found, true
	}
}

// survives says whether a union, intersection or difference has a member, given whether its sides do.
func survives(op model.Op, left, right bool) bool {
	if op == model.OpUnion {
		return left || right
	}
	return left && right == (op == model.OpInter)
}

func allDifferent(a *data.Array) bool {
	if len(a.Sets) == 0 {
		return len(a.Cells) == 0 || data.NewSet(a.Width, a.Cells).Len() == int64(len(a.Cells)/a.Width)
	}
	for i, s := range a.Sets {
		if slices.ContainsFunc(a.Sets[:i], s.Equal) {
			return false
		}
	}
	return true
}

func (c *compiler) call(e *model.Expr) testFunc {
	var tests []testFunc
	for _, arg := range e.Args {
		if !alwaysDefined(arg) {
			tests = append(tests, c.defined(arg))
		}
	}
	return all(append(tests, c.test(e.Means)))
}

// defined compiles the test that a term, tuple or set has a value.
func (c *compiler) defined(e *model.Expr) testFunc {
	if e.Type.Kind == model.Set {
		members := c.set(e)
		return func() bool {
			_, ok := members()
			return ok
		}
	}
	if isArithmetic(e) {
		term := c.wideTerm(e)
		return func() bool {
			_, ok := c.integer(term())
			return ok
		}
	}
	fill, row := c.row(e), make(data.Row, e.Type.Width())
	return func() bool { return fill(row) }
}

func (c *compiler) forall(e *model.Expr) testFunc {
	run := c.over(e, func() loopFunc {
		body := c.test(e.Args[0])
		return func() outcome {
			if body() {
				return finished
			}
			return stopped
		}
	})
	return func() bool { return run() == finished }
}

func (c *compiler) exists(e *model.Expr) testFunc {
	// A witness settles it, unless an inner generator's set may yet turn out to be undefined.
	onWitness := stopped
	for i, g := range e.Gens {
		if i > 0 && !alwaysDefined(g.Set) {
			onWitness = finished
		}
	}
	var found bool
	run := c.over(e, func() loopFunc {
		body := c.test(e.Args[0])
		return func() outcome {
			if found = found || body(); found {
				return onWitness
			}
			return finished
		}
	})
	return func() bool {
		found = false
		return run() != undefined && found
	}
}
