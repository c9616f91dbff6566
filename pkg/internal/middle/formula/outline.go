package formula

import (
	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/symmetry"
)

// An outliner copies the meaning of gates and integers, without their encodings, into a graph.
type outliner struct {
	*Builder
	graph *symmetry.Graph
	// Each holds one more than the node of a variable, gate or integer, or 0 before it has one.
	variables, gateNodes, integerNodes []symmetry.Node
	// views says which cell each variable of an integer's encoding speaks of.
	views []view
	// lost is set at something whose meaning is not known here.
	lost bool
}

type view struct {
	cell  int32
	kind  IntEncoding
	value int64
}

// The operators of symmetry.Other, beside those of derive.
const (
	fixedVariable = 256 + iota
	fixedInteger
	bitOf
	muxOf
	caseOf
	majorityOf
	objectiveOf
)

// Past this many operands, the search for symmetries would cost more memory than it is likely to be worth.
const largestOutline = 4_000_000

// Outline returns what was asserted, and the objective, as a graph over cells that NewInt or NewVars made.
// It returns nil if the problem is too large, or has a part that it cannot describe. The Builder stops
// keeping what is asserted.
func (b *Builder) Outline(cells []Int, objective Int) *symmetry.Graph {
	roots := b.roots
	b.options.Symmetry, b.roots = false, nil
	if len(b.gates.all)+len(b.gates.args) > largestOutline {
		return nil
	}
	o := &outliner{
		Builder: b, variables: make([]symmetry.Node, b.out.Vars+1), views: make([]view, b.out.Vars+1),
		gateNodes: make([]symmetry.Node, len(b.gates.all)), integerNodes: make([]symmetry.Node, len(b.integers)),
	}
	domains := make([]*data.Set, len(cells))
	for i, x := range cells {
		domains[i] = o.addCell(i, x)
	}
	o.graph = symmetry.NewGraph(domains)
	for _, root := range roots {
		if b.Tick(); root == False || o.lost || o.graph.Size() > largestOutline {
			return nil
		}
		o.graph.Require(o.literal(root))
	}
	if o.graph.Require(o.graph.Node(symmetry.Other, objectiveOf, symmetry.Edge{To: o.sum(objective)})); o.lost {
		return nil
	}
	return o.graph
}

// addCell notes the variables that spell a cell, and returns its domain.
func (o *outliner) addCell(cell int, x Int) *data.Set {
	note := func(l Lit, kind IntEncoding, value int64) {
		if l > 0 && l < firstGate {
			o.lost = o.lost || o.views[l].kind != AutoInt
			o.views[l] = view{int32(cell), kind, value}
		}
	}
	list := x.list()
	if len(list) == 0 {
		return data.Range(x.offset, x.offset)
	}
	t := list[0]
	if t.v == nil {
		o.lost = o.lost || len(list) > 1 || isGate(t.lit)
		if note(t.lit, Direct, x.offset+t.coef); x.offset == 0 && t.coef == 1 {
			return zeroOrOne
		}
		return data.NewSet(1, []int64{x.offset, x.offset + t.coef})
	}
	v := t.v
	o.lost = o.lost || len(list) > 1 || t.coef != 1 || x.offset != 0 || v.function != nil || o.integerNodes[v.id] != 0
	o.integerNodes[v.id] = symmetry.Cell(cell) + 1
	for i := 0; i < len(v.eq) && v.encoding == Direct; i++ {
		note(v.eq[i], Direct, v.domain.Int(int64(i)))
	}
	for i, l := range v.ge {
		note(l, Order, v.domain.Int(int64(i)))
	}
	for i := 0; i < len(v.bits) && v.encoding == Binary; i++ {
		note(v.bits[i], Binary, int64(i))
	}
	return v.domain
}

func (o *outliner) literal(l Lit) symmetry.Node {
	var node *symmetry.Node
	switch {
	case l < 0:
		return o.literal(-l).Not()
	case l == True:
		return o.graph.Node(symmetry.And, 0)
	case isGate(l):
		if node = &o.gateNodes[l-firstGate]; *node == 0 {
			*node = o.gate(o.gates.of(l)) + 1
		}
	default:
		if node = &o.variables[l]; *node == 0 {
			*node = o.variable(l) + 1
		}
	}
	return *node - 1
}

func (o *outliner) variable(l Lit) symmetry.Node {
	switch v := o.views[l]; v.kind {
	case Direct:
		return o.graph.Node(symmetry.Is, v.value, symmetry.Edge{To: symmetry.Cell(int(v.cell))})
	case Order:
		return o.graph.Node(symmetry.AtMost, v.value-1, symmetry.Edge{To: symmetry.Cell(int(v.cell)), Weight: 1}).Not()
	case Binary:
		return o.graph.Node(symmetry.Other, bitOf, symmetry.Edge{To: symmetry.Cell(int(v.cell)), Weight: v.value})
	}
	// No swap moves it. Whatever ties it to the cells is among the constraints.
	return o.graph.Node(symmetry.Other, int64(l)<<16+fixedVariable)
}

func (o *outliner) literals(lits []Lit) []symmetry.Edge {
	edges := make([]symmetry.Edge, len(lits))
	for i, l := range lits {
		edges[i] = symmetry.Edge{To: o.literal(l), Weight: 1}
	}
	return edges
}

func (o *outliner) gate(g *gate) symmetry.Node {
	if g.kind == customGate {
		return o.custom(o.gates.custom[g.from])
	}
	switch args := o.gates.argsOf(g); g.kind {
	case andGate:
		return o.graph.Node(symmetry.And, 0, o.literals(args)...)
	case iffGate:
		return o.graph.Node(symmetry.Iff, 0, o.literals(args)...)
	case muxGate:
		return o.cases(muxOf, args[:len(args)/2], func(i int) symmetry.Node { return o.literal(args[len(args)/2+i]) })
	case betweenGate:
		n := len(args) - 2
		most := o.graph.Node(symmetry.AtMost, int64(args[n+1]), o.literals(args[:n])...)
		if args[n] == 0 {
			return most
		}
		least := o.graph.Node(symmetry.AtMost, int64(args[n]-1), o.literals(args[:n])...).Not()
		return o.graph.Node(symmetry.And, 0, symmetry.Edge{To: least, Weight: 1}, symmetry.Edge{To: most, Weight: 1})
	}
	o.lost = true
	return 0
}

func (o *outliner) cases(operator int64, conditions []Lit, outcome func(i int) symmetry.Node) symmetry.Node {
	edges := o.literals(conditions)
	for i, condition := range edges {
		edges[i].To = o.graph.Node(symmetry.Other, caseOf, condition, symmetry.Edge{To: outcome(i)})
	}
	return o.graph.Node(symmetry.Other, operator, edges...)
}

func (o *outliner) custom(d definition) symmetry.Node {
	switch d := d.(type) {
	case pair:
		x, y := symmetry.Edge{To: o.integer(d.x), Weight: d.p}, symmetry.Edge{To: o.integer(d.y), Weight: d.q}
		switch {
		case !d.equal:
			return o.graph.Node(symmetry.AtMost, d.k, x, y)
		case d.k == 0 && d.p == -d.q && o.graph.IsCell(x.To) && o.graph.IsCell(y.To):
			return o.graph.Node(symmetry.Same, 0, symmetry.Edge{To: x.To}, symmetry.Edge{To: y.To})
		}
		return o.graph.Node(symmetry.Equals, d.k, x, y)
	case inequality:
		return o.graph.Node(symmetry.AtMost, d.k, o.terms(d.list)...)
	case equation:
		difference := o.Sub(d.x, d.y)
		return o.graph.Node(symmetry.Equals, -difference.offset, o.terms(difference.list())...)
	case majorityGate:
		return o.graph.Node(symmetry.Other, majorityOf, o.literals(d[:])...)
	}
	o.lost = true
	return 0
}

func (o *outliner) terms(list []term) []symmetry.Edge {
	edges := make([]symmetry.Edge, len(list))
	for i, t := range list {
		if edges[i].Weight = t.coef; t.v == nil {
			edges[i].To = o.literal(t.lit)
		} else {
			edges[i].To = o.integer(t.v)
		}
	}
	return edges
}

func (o *outliner) sum(x Int) symmetry.Node {
	return o.graph.Node(symmetry.Sum, x.offset, o.terms(x.list())...)
}

func (o *outliner) integer(v *intVar) symmetry.Node {
	if o.integerNodes[v.id] == 0 {
		o.integerNodes[v.id] = o.derivedInteger(v) + 1
	}
	return o.integerNodes[v.id] - 1
}

func (o *outliner) derivedInteger(v *intVar) symmetry.Node {
	switch {
	case v.function == nil:
		return o.graph.Node(symmetry.Other, v.id<<16+fixedInteger)
	case v.operator == 0 && v.domain == zeroOrOne && v.bits != nil:
		return o.literal(v.bits[0])
	case v.operator == 0:
		o.lost = true
		return 0
	case v.operator == '?':
		n := len(v.operands) / 2
		conditions := make([]Lit, n)
		for i := range conditions {
			conditions[i] = Lit(v.operands[n+i].offset)
		}
		return o.cases('?', conditions, func(i int) symmetry.Node { return o.sum(v.operands[i]) })
	}
	edges := make([]symmetry.Edge, len(v.operands))
	for i, x := range v.operands {
		if edges[i].To = o.sum(x); v.operator != 'm' && v.operator != 'M' && v.operator != '*' {
			edges[i].Weight = int64(i)
		}
	}
	return o.graph.Node(symmetry.Other, int64(v.operator), edges...)
}
