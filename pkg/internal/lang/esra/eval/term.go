package eval

import (
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// A termFunc returns an integer or a name, and whether it is defined.
type termFunc func() (int64, bool)

// A rowFunc writes the columns of a value into a row of its width, and reports whether it is defined.
type rowFunc func(into data.Row) bool

func (c *compiler) term(e *model.Expr) termFunc {
	if e.Type.Kind == model.Bool {
		holds := c.test(e)
		return func() (int64, bool) {
			if holds() {
				return 1, true
			}
			return 0, true
		}
	}
	if isArithmetic(e) {
		return c.arithmetic(e, false)
	}
	switch e.Op {
	case model.OpInt:
		return fixed(e.Int)
	case model.OpName:
		return fixed(c.name(e))
	case model.OpRef:
		return c.reference(e.Decl)
	case model.OpIndicator:
		return c.term(e.Args[0])
	case model.OpCard:
		return c.cardinality(e)
	case model.OpIndex:
		slot, position := c.slot(e.Args[0].Decl), c.position(e)
		return func() (int64, bool) {
			array := (*slot).(*data.Array)
			if i, ok := position(array); ok {
				return array.Cells[i], true
			}
			return 0, false
		}
	case model.OpTuple, model.OpColumn, model.OpImage:
		fill, cell := c.row(e), data.Row{0}
		return func() (int64, bool) {
			ok := fill(cell)
			return cell[0], ok
		}
	}
	panic(fmt.Sprintf("operator %d is not a term", e.Op))
}

func fixed(v int64) termFunc { return func() (int64, bool) { return v, true } }

func (c *compiler) name(e *model.Expr) int64 {
	position, ok := c.in.Position(e.Type.Enum, e.Text)
	if !ok {
		abort(unknownName(c.in, e.Type.Enum, e.Text, e.Span, ""))
	}
	return position
}

// unknownName returns the error for a name that enum lacks. Its message starts with subject.
func unknownName(in *data.Instance, enum *model.Enum, name string, at source.Span, subject string) error {
	if in.Incomplete[enum] {
		return errUnbound
	}
	lacks := "no set holds the name " + data.Spell(name)
	for d := range in.Values {
		// The one universe of a relational model has no declaration of its own.
		if d.Enum == enum && d.Name == enum.Name {
			lacks = data.Spell(name) + " is not a member of " + enum.Name
		}
	}
	return source.Errorf(at, "%s%s", subject, lacks).Suggest(name, in.Names[enum])
}

func (c *compiler) reference(d *model.Decl) termFunc {
	if d.Role == model.Local {
		cell := &c.local(d)[0]
		return func() (int64, bool) { return *cell, true }
	}
	slot := c.slot(d)
	return func() (int64, bool) { return (*slot).(data.Row)[0], true }
}

// overflow reports that e, which was compiled in scope, does not fit.
func (c *compiler) overflow(scope *level, e *model.Expr) {
	verb := "overflows"
	if e.Varies {
		verb = "can overflow"
	}
	abort(c.errorAt(scope, e.Span, "%s %s: integers have 64 bits", quoted(e), verb))
}

// because returns the explanation of why e is undefined, to be put in c.gap when it is.
func (c *compiler) because(scope *level, e *model.Expr, reason func() string) func() *source.Diagnostic {
	return func() *source.Diagnostic {
		return c.errorAt(scope, e.Span, "%s is undefined: %s", quoted(e), reason())
	}
}

func dividesByZero() string    { return "it divides by zero" }
func negativeExponent() string { return "its exponent is negative" }

// arithmetic compiles an operator on integers. Unless it mayBeWide, a result that does not fit is an error.
func (c *compiler) arithmetic(e *model.Expr, mayBeWide bool) termFunc {
	slow := c.slowPath(e, mayBeWide)
	switch e.Op {
	case model.OpShared:
		return c.sharedTerm(e, mayBeWide)
	case model.OpIf:
		return c.conditional(e, mayBeWide)
	case model.OpNeg, model.OpAbs:
		return c.unary(e, slow)
	case model.OpSum, model.OpMinOver, model.OpMaxOver:
		mark := c.uses
		total := c.aggregate(e, slow)
		return remembered(c.innermost(mark), total)
	}
	return c.fold(e, slow)
}

func (c *compiler) conditional(e *model.Expr, mayBeWide bool) termFunc {
	compile := c.term
	if mayBeWide {
		compile = c.wideTerm
	}
	holds, then, otherwise := c.test(e.Args[0]), compile(e.Args[1]), compile(e.Args[2])
	return func() (int64, bool) {
		if holds() {
			return then()
		}
		return otherwise()
	}
}

func (c *compiler) fold(e *model.Expr, slow *slowPath) termFunc {
	args, step := compileAll(e.Args, c.wideTerm), operations[e.Op]
	divides := e.Op == model.OpDiv || e.Op == model.OpMod
	gap := c.because(c.scope, e, dividesByZero)
	first, rest := args[0], args[1:]
	return func() (int64, bool) {
		total, ok := first()
		if !ok {
			return slow.fold(c.takeWide(), rest)
		}
		for i, arg := range rest {
			v, ok := arg()
			if ok {
				if divides && v == 0 {
					c.gap = gap
					return 0, false
				}
				if next, fits := step(total, v); fits {
					total = next
					continue
				}
			} else if c.wide == nil {
				return 0, false
			}
			return slow.fold(slow.step(big.NewInt(total), c.exactly(v, ok)), rest[i+1:])
		}
		return total, true
	}
}

func (c *compiler) unary(e *model.Expr, slow *slowPath) termFunc {
	arg := c.wideTerm(e.Args[0])
	return func() (int64, bool) {
		v, ok := arg()
		if !ok || v == math.MinInt64 {
			return slow.unary(c.exactly(v, ok))
		}
		if e.Op == model.OpNeg || v < 0 {
			v = -v
		}
		return v, true
	}
}

func (c *compiler) aggregate(e *model.Expr, slow *slowPath) termFunc {
	var (
		total   int64
		started bool
		// wideTotal takes over from total at the first value that does not fit.
		wideTotal *big.Int
	)
	step := operations[e.Op]
	gap := c.because(c.scope, e, func() string { return "it ranges over nothing" })
	takeInExactly := func(next *big.Int) outcome {
		switch {
		case next == nil:
			return undefined
		case !started:
			wideTotal, started = next, true
		case wideTotal == nil:
			wideTotal = slow.step(big.NewInt(total), next)
		default:
			wideTotal = slow.step(wideTotal, next)
		}
		return finished
	}
	run := c.over(e, func() loopFunc {
		body := c.wideTerm(e.Args[0])
		return func() outcome {
			v, ok := body()
			if !ok || wideTotal != nil {
				return takeInExactly(c.exactly(v, ok))
			}
			if !started {
				total, started = v, true
			} else if next, fits := step(total, v); fits {
				total = next
			} else {
				return takeInExactly(big.NewInt(v))
			}
			return finished
		}
	})
	return func() (int64, bool) {
		total, wideTotal, started = 0, nil, e.Op == model.OpSum
		if run() == undefined {
			return 0, false
		}
		if wideTotal != nil {
			return slow.result(wideTotal)
		}
		if !started {
			c.gap = gap
		}
		return total, started
	}
}

func (c *compiler) cardinality(e *model.Expr) termFunc {
	members, scope := c.set(e.Args[0]), c.scope
	return func() (int64, bool) {
		s, ok := members()
		if !ok {
			return 0, false
		}
		size := s.size()
		if size == math.MaxInt64 || size > endless && s.unbounded() {
			c.overflow(scope, e)
		}
		return size, true
	}
}

func (c *compiler) row(e *model.Expr) rowFunc {
	switch {
	case e.Op == model.OpTuple:
		return c.tuple(e.Args)
	case e.Op == model.OpColumn:
		fill, whole := c.row(e.Args[0]), make(data.Row, e.Args[0].Type.Width())
		return func(into data.Row) bool { return fill(whole) && filled(into, whole[e.Int:]) }
	case e.Op == model.OpImage:
		return c.image(e)
	case e.Type.Kind != model.Tuple:
		term := c.term(e)
		return func(into data.Row) (ok bool) {
			into[0], ok = term()
			return ok
		}
	case e.Op == model.OpShared:
		return c.sharedRow(e)
	case e.Op == model.OpIf:
		holds, then, otherwise := c.test(e.Args[0]), c.row(e.Args[1]), c.row(e.Args[2])
		return func(into data.Row) bool {
			if holds() {
				return then(into)
			}
			return otherwise(into)
		}
	case e.Op == model.OpIndex:
		slot, position := c.slot(e.Args[0].Decl), c.position(e)
		return func(into data.Row) bool {
			array := (*slot).(*data.Array)
			i, ok := position(array)
			return ok && filled(into, array.Cells[i*array.Width:])
		}
	case e.Decl.Role == model.Local:
		cells := c.local(e.Decl)
		return func(into data.Row) bool { return filled(into, cells) }
	}
	slot := c.slot(e.Decl)
	return func(into data.Row) bool { return filled(into, (*slot).(data.Row)) }
}

func filled(into, from data.Row) bool {
	copy(into, from)
	return true
}

func (c *compiler) tuple(args []*model.Expr) rowFunc {
	parts := compileAll(args, c.row)
	widths := compileAll(args, func(arg *model.Expr) int { return arg.Type.Width() })
	return func(into data.Row) bool {
		for i, fill := range parts {
			if !fill(into[:widths[i]]) {
				return false
			}
			into = into[widths[i]:]
		}
		return true
	}
}

// position compiles the indices of an OpIndex to the number of the entry that they select.
func (c *compiler) position(e *model.Expr) func(*data.Array) (int, bool) {
	args := e.Args[1:]
	indices := compileAll(args, c.row)
	keys := compileAll(args, func(arg *model.Expr) data.Row { return make(data.Row, arg.Type.Width()) })
	var outside int
	gap := c.because(c.scope, e, func() string { return c.outside(keys[outside], args[outside].Type, e.Args[0].Decl.Index[outside]) })
	return func(array *data.Array) (int, bool) {
		var position int64
		for i, fill := range indices {
			if !fill(keys[i]) {
				return 0, false
			}
			at, ok := array.Index[i].Find(keys[i])
			if !ok {
				outside, c.gap = i, gap
				return 0, false
			}
			position = position*array.Index[i].Len() + at
		}
		return int(position), true
	}
}

func (c *compiler) outside(key data.Row, t *model.Type, index *model.Expr) string {
	return "the index " + data.Inline(key, t, c.in) + " is outside " + describe(index, c.in)
}

// describe names a set, with its ends if it is a constant range.
func describe(e *model.Expr, in *data.Instance) string {
	text := quoted(e)
	if e.Op != model.OpRef && e.Op != model.OpRange || e.Type.Elem.Kind != model.Int || e.Type.Elem.Boolean {
		return text
	}
	value, _ := Constant(e, in)
	if s, ok := value.(*data.Set); ok && s.Len() == 0 {
		return text + ", which is empty"
	} else if ok && len(s.Runs()) == 1 && s.Len() <= endless {
		if ends := fmt.Sprintf("%d..%d", s.Runs()[0].Lo, s.Runs()[0].Hi); ends != text {
			return text + ", which is " + ends
		}
	}
	return text
}

func (c *compiler) image(e *model.Expr) rowFunc {
	pairs, fill, key := c.set(e.Args[0]), c.row(e.Args[1]), make(data.Row, e.Args[1].Type.Width())
	gap := c.because(c.scope, e, func() string {
		if e.Args[0].Type.List {
			return noEntryAt(key[0])
		}
		if e.Text != "" {
			return data.Inline(key, e.Args[1].Type, c.in) + " " + e.Text
		}
		return quoted(e.Args[0]) + " gives " + data.Inline(key, e.Args[1].Type, c.in) + " no single image"
	})
	return func(into data.Row) bool {
		s, ok := pairs()
		if !ok || !fill(key) {
			return false
		}
		if pair := onlyPair(c.list(s, e.Args[0]), key); pair != nil {
			return filled(into, pair[len(key):])
		}
		c.gap = gap
		return false
	}
}

func noEntryAt(position int64) string {
	return fmt.Sprintf("the list has no entry at position %d", position)
}

// onlyPair returns the member of pairs that starts with key, or nil if there is not exactly one.
func onlyPair(pairs *data.Set, key data.Row) data.Row {
	if pairs.Len() == 0 {
		return nil
	}
	// A function on a range needs no search.
	starts := func(i int64) bool { return i >= 0 && i < pairs.Len() && slices.Equal(pairs.At(i)[:len(key)], key) }
	if i := key[0] - pairs.At(0)[0]; starts(i) && !starts(i-1) && !starts(i+1) {
		return pairs.At(i)
	}
	if from, to := pairs.Starting(key); to == from+1 {
		return pairs.At(from)
	}
	return nil
}
