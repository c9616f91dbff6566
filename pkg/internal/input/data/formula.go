package data

import (
	"math/big"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// An operator is one of MiniZinc or Essence. Where the two give one sign different meanings, each has its own.
type operator int64

const (
	colon operator = iota // parts a key from a value, and is in no formula
	union
	difference
	symmetricDifference
	looseIntersection // MiniZinc's, which binds like union
	intersection
	through
	plus
	minus
	times
	over
	quotient // rounds toward zero
	remainder
	flooredQuotient
	flooredRemainder
	caret // MiniZinc's power: -2^2 is 4, and 2^3^2 is 64
	power // Essence's: -2**2 is -4, and 2**3**2 is 512
	concatenation
)

// The levels at which operators bind, loosest first.
const (
	unionLevel = iota + 1
	intersectionLevel
	rangeLevel
	sumLevel
	productLevel
	caretLevel
	signLevel
	powerLevel
)

var levels = [...]int{
	union: unionLevel, difference: unionLevel, symmetricDifference: unionLevel, looseIntersection: unionLevel,
	intersection: intersectionLevel, through: rangeLevel, plus: sumLevel, minus: sumLevel,
	times: productLevel, over: productLevel, quotient: productLevel, remainder: productLevel,
	flooredQuotient: productLevel, flooredRemainder: productLevel, caret: caretLevel, power: powerLevel, concatenation: powerLevel,
}

func (op operator) at(span source.Span) Node {
	return Node{Kind: operatorNode, Span: span, Int: int64(op)}
}

func isOperator(n Node) bool { return n.Kind == operatorNode }

func (n *Node) is(op operator) bool { return n.Kind == operatorNode && operator(n.Int) == op }

// formula works out a chain of operators whose operands are resolved.
func (r *resolver) formula(n Node) Node {
	c := chain{r: r, rest: n.Items}
	return c.from(unionLevel).placed(n.Span)
}

// A chain is read by precedence climbing.
type chain struct {
	r     *resolver
	rest  []Node
	depth int
}

func (c *chain) next() Node {
	node := c.rest[0]
	c.rest = c.rest[1:]
	return node
}

// from takes an operand and the operators after it that bind at a level or more tightly.
func (c *chain) from(level int) Node {
	c.depth++
	checkNesting(c.depth, c.rest[0].Span)
	left := c.next()
	if isOperator(left) {
		left = arithmetic(operator(left.Int), integer(left.Span, 0), c.from(signLevel))
	}
	for len(c.rest) > 0 && levels[c.rest[0].Int] >= level {
		op := operator(c.next().Int)
		tighter := levels[op] + 1
		if op == power {
			tighter = powerLevel
		}
		left = c.r.apply(op, left, c.from(tighter))
	}
	c.depth--
	return left
}

func (r *resolver) apply(op operator, left, right Node) Node {
	at := left.Span.To(right.Span)
	switch {
	case op == through:
		return r.through(left, right)
	case op == concatenation:
		return r.concatenate(left, right)
	case op == minus && (left.Kind == SetNode || left.Kind == RangeNode):
		return r.combine(difference, left, right, at)
	case levels[op] <= intersectionLevel:
		return r.combine(op, left, right, at)
	}
	return arithmetic(op, left, right)
}

// misfit fails at an operand that is not what is wanted.
func misfit(n Node, wanted string) {
	if n.Kind == NameNode && n.Span.Text() == n.Text {
		panic(source.Abort{Err: source.Errorf(n.Span, "expected %s, but the data gives no value for %s", wanted, n.Text).
			Notef("set it in a data file, or with -D %s=VALUE", n.Text)})
	}
	fail(n.Span, "expected %s, but found %s", wanted, Abridge(n.Span.Text()))
}

func asInteger(n Node) int64 {
	if n.Kind != IntNode && n.Kind != BoolNode {
		misfit(n, "an integer")
	}
	return n.Int
}

func asNumber(n Node) *big.Rat {
	if n.Kind == OtherNode {
		if value, ok := n.Decimal(); ok {
			return value
		}
	}
	return big.NewRat(asInteger(n), 1)
}

// arithmetic is exact, on integers and on decimals.
func arithmetic(op operator, left, right Node) Node {
	at := left.Span.To(right.Span)
	a, b := asNumber(left), asNumber(right)
	if b.Sign() == 0 && levels[op] == productLevel && op != times {
		fail(at, "this divides by zero")
	}
	switch op {
	case plus:
		a.Add(a, b)
	case minus:
		a.Sub(a, b)
	case times:
		a.Mul(a, b)
	case over:
		a.Quo(a, b)
	default:
		a.SetInt(integerArithmetic(op, big.NewInt(asInteger(left)), big.NewInt(asInteger(right)), at))
	}
	switch {
	case !a.Num().IsInt64() || !a.Denom().IsInt64():
		fail(at, "overflow: this does not fit in 64 bits")
	case a.IsInt():
		return integer(at, a.Num().Int64())
	}
	// A fraction's value is read from its text, so it gets a text of its own that stands in the formula's place.
	digits := &source.File{Name: at.File.Name, Text: a.String(), Outer: func(offset int) (*source.File, int) {
		if offset == 0 {
			return at.File, int(at.Start)
		}
		return at.File, int(at.End)
	}}
	return named(OtherNode, digits.Span(0, len(digits.Text)), "a fraction")
}

func integerArithmetic(op operator, a, b *big.Int, at source.Span) *big.Int {
	if op == caret || op == power {
		if b.Sign() < 0 {
			fail(at, "the exponent here is negative")
		}
		if a.BitLen() > 1 && b.Int64() >= 64 {
			fail(at, "overflow: this does not fit in 64 bits")
		}
		return a.Exp(a, b, nil)
	}
	whole, rest := new(big.Int).QuoRem(a, b, new(big.Int))
	if floored := op == flooredQuotient || op == flooredRemainder; floored && rest.Sign()*b.Sign() < 0 {
		whole.Sub(whole, big.NewInt(1))
		rest.Add(rest, b)
	}
	if op == quotient || op == flooredQuotient {
		return whole
	}
	return rest
}

// through returns a range of integers, or of the members of an enum. If the data does not list that enum,
// the range has names for its ends, and can only be an index set.
func (r *resolver) through(first, last Node) Node {
	at := first.Span.To(last.Span)
	if first.Kind != NameNode || last.Kind != NameNode {
		return composite(RangeNode, at, []Node{integer(first.Span, asInteger(first)), integer(last.Span, asInteger(last))})
	}
	members, longest := composite(RangeNode, at, []Node{first, last}), 0
	for _, entry := range r.entries {
		// An enum is longer than its subsets.
		if r.afford(1, at); entry.Node.Kind != SetNode || len(entry.Node.Items) <= longest {
			continue
		}
		items := entry.Node.Items
		r.afford(int64(len(items)), at)
		position := func(end Node) int {
			return slices.IndexFunc(items, func(item Node) bool { return item.Parts != nil && item.Text == end.Text })
		}
		if from, to := position(first), position(last); from >= 0 && to >= 0 {
			members, longest = composite(SetNode, at, nil), len(items)
			for _, item := range items[from:max(from, to+1)] {
				members.Items = append(members.Items, named(NameNode, at, item.Text))
			}
		}
	}
	return members
}

func (r *resolver) concatenate(left, right Node) Node {
	at := left.Span.To(right.Span)
	if left.Kind == NameNode && right.Kind == NameNode {
		r.afford(int64(len(left.Text)+len(right.Text)), at)
		return named(NameNode, at, left.Text+right.Text)
	}
	if left.Kind != ListNode && left.Kind != SetNode {
		misfit(left, "an array")
	}
	if right.Kind != left.Kind {
		misfit(right, "another "+left.Form())
	}
	r.afford(int64(len(left.Items)+len(right.Items)), at)
	return composite(left.Kind, at, slices.Concat(left.Items, right.Items))
}

// combine applies an operator to two sets of integers, or of names.
func (r *resolver) combine(op operator, left, right Node, at source.Span) Node {
	var names []Node
	positions := map[string]int64{}
	asSet := func(n Node) *Set {
		if set, ok := n.Integers(); ok && (names == nil || set.Len() == 0) {
			r.afford(int64(len(n.Items)), at)
			return set
		}
		if n.Kind != SetNode || slices.ContainsFunc(n.Items, func(item Node) bool { return item.Kind != NameNode }) {
			misfit(n, "a set of integers, or one of names")
		}
		r.afford(int64(len(n.Items)), at)
		var cells []int64
		for _, item := range n.Items {
			if _, seen := positions[item.Text]; !seen {
				positions[item.Text], names = int64(len(names)), append(names, item)
			}
			cells = append(cells, positions[item.Text])
		}
		return NewSet(1, cells)
	}
	a := asSet(left)
	leftIntegers := names == nil && a.Len() > 0
	b := asSet(right)
	if leftIntegers && names != nil {
		misfit(right, "a set of integers")
	}
	result := combined(op, a, b)
	if names == nil {
		return setOfRuns(result.Runs(), at)
	}
	members := composite(SetNode, at, nil)
	for row := range result.All {
		members.Items = append(members.Items, names[row[0]])
	}
	return members
}

func combined(op operator, a, b *Set) *Set {
	switch op {
	case union:
		return Intervals(slices.Concat(a.Runs(), b.Runs()))
	case difference:
		return a.Intersect(b.Complement())
	case symmetricDifference:
		return combined(difference, combined(union, a, b), a.Intersect(b))
	}
	return a.Intersect(b)
}

func setOfRuns(runs []Interval, at source.Span) Node {
	items := make([]Node, len(runs))
	for i, run := range runs {
		if items[i] = integer(at, run.Lo); run.Hi > run.Lo {
			items[i] = composite(RangeNode, at, []Node{items[i], integer(at, run.Hi)})
		}
	}
	if len(items) == 1 && items[0].Kind == RangeNode {
		return items[0]
	}
	return composite(SetNode, at, items)
}
