package data

import (
	"math"
	"slices"
	"strconv"
)

// The functions of MiniZinc that make and use an enum whose members have no names. Essence's new type of a size is the first.
const (
	anonymousEnum = "anon_enum"
	memberOfEnum  = "to_enum"
)

// call works out a function of MiniZinc, or a literal of Essence, whose arguments are resolved.
func (r *resolver) call(n Node) Node {
	at, arguments := n.Span, n.Items
	if n.Text == "function" || n.Text == "record" {
		if len(n.Keys) != len(arguments) {
			fail(at, "this is written function(a --> 1, b --> 2), or record {a = 1, b = 2}")
		}
		return Node{Kind: KeyedNode, Span: at, Parts: &Parts{Keys: n.Keys, Items: arguments}}
	}
	if n.Keys != nil {
		fail(n.Keys[0].Span, "the arguments of %s have no keys", n.Text)
	}
	switch n.Text {
	case "array1d", "array2d", "array3d", "array4d", "array5d", "array6d":
		return r.array(n, int(n.Text[len("array")]-'0'))
	case "sequence", "partition":
		return composite(ListNode, at, arguments)
	case multiset:
		return Node{Kind: ListNode, Span: at, Parts: &Parts{Text: multiset, Items: arguments}}
	case "tuple":
		return composite(TupleNode, at, arguments)
	case "relation":
		return composite(SetNode, at, arguments)
	case "int":
		return integerDomain(n)
	case anonymousEnum:
		size := asInteger(n.argument(0, 1))
		return Node{Kind: RangeNode, Span: at, Parts: &Parts{Text: r.pending[len(r.pending)-1].Name, Items: []Node{integer(at, 1), integer(at, size)}}}
	case memberOfEnum:
		return memberOf(n.argument(0, 2), n.argument(1, 2)).placed(at)
	}
	if enum := r.byName[n.Text]; enum != nil && enum.Node.Kind == SetNode {
		return r.enumDomain(n)
	}
	return numericCall(n)
}

// enumDomain works out Essence's Day(mon..wed, fri).
func (r *resolver) enumDomain(call Node) Node {
	members := composite(SetNode, call.Span, nil)
	for _, part := range call.Items {
		if part.Kind == NameNode {
			part = composite(SetNode, part.Span, []Node{part})
		}
		members = r.combine(union, members, part, call.Span)
	}
	return members
}

// argument returns one of the arguments of a call, which must have count of them.
func (n *Node) argument(i, count int) Node {
	if len(n.Items) != count {
		fail(n.Span, "the number of arguments of %s is %d, not %d", n.Text, count, len(n.Items))
	}
	return n.Items[i]
}

func integerDomain(call Node) Node {
	var runs []Interval
	for _, part := range call.Items {
		if set, ok := part.Integers(); ok {
			runs = append(runs, set.Runs()...)
		} else {
			runs = append(runs, Interval{asInteger(part), part.Int})
		}
	}
	return setOfRuns(Intervals(runs).Runs(), call.Span)
}

func anonymousMember(enum string, position int64) string {
	return enum + "_" + strconv.FormatInt(position, 10)
}

func memberOf(enum, position Node) Node {
	i := asInteger(position)
	switch {
	case enum.Kind == NameNode || enum.Kind == RangeNode && enum.Text != "":
		return named(NameNode, enum.Span, anonymousMember(enum.Text, i))
	case enum.Kind != SetNode:
		misfit(enum, "an enum")
	case i < 1 || i > int64(len(enum.Items)):
		fail(position.Span, "%s has no member %d", Abridge(enum.Span.Text()), i)
	}
	return enum.Items[i-1]
}

func numericCall(n Node) Node {
	switch n.Text {
	case "bool2int", "toInt":
		return integer(n.Span, asInteger(n.argument(0, 1)))
	case "abs":
		x := n.argument(0, 1)
		if asNumber(x).Sign() < 0 {
			x = arithmetic(minus, integer(x.Span, 0), x)
		}
		return x.placed(n.Span)
	case "pow":
		return arithmetic(power, n.argument(0, 2), n.argument(1, 2)).placed(n.Span)
	case "card":
		size, ok := n.argument(0, 1).members()
		if !ok || size == math.MaxInt64 {
			misfit(n.Items[0], "a set")
		}
		return integer(n.Span, size)
	case "length":
		return integer(n.Span, int64(len(cellsOf(n.argument(0, 1)))))
	case "sum":
		total := integer(n.Span, 0)
		for _, cell := range cellsOf(n.argument(0, 1)) {
			total = arithmetic(plus, total, cell)
		}
		return total.placed(n.Span)
	case "min", "max":
		return extreme(n).placed(n.Span)
	}
	fail(n.Span, "%s is not one of the functions that data may use: write the value out", Spell(n.Text))
	return n
}

// extreme returns the least or the greatest of a set, of an array, or of the arguments themselves.
func extreme(call Node) Node {
	among := call.Items
	if len(among) == 1 {
		if set, ok := among[0].Integers(); !ok {
			among = cellsOf(among[0])
		} else if among = nil; set.Len() > 0 {
			among = []Node{integer(call.Span, set.Runs()[0].Lo), integer(call.Span, set.Runs()[len(set.Runs())-1].Hi)}
		}
	}
	if len(among) == 0 {
		fail(call.Span, "there is nothing here to take the %s of", call.Text)
	}
	order := func(a, b Node) int { return asNumber(a).Cmp(asNumber(b)) }
	if call.Text == "min" {
		return slices.MinFunc(among, order)
	}
	return slices.MaxFunc(among, order)
}
