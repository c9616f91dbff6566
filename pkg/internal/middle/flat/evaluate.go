package flat

import (
	"math/big"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/arith"
)

// Values holds the value of every node of a model under one assignment. A Boolean is 0 or 1.
type Values struct {
	m      *Model
	values []int64
	// huge holds the values that do not fit in 64 bits.
	huge map[Ref]*big.Int
}

// Evaluate works out the nodes of m, exactly.
func (m *Model) Evaluate(a Assignment) *Values {
	v := &Values{m: m, values: make([]int64, m.End()), huge: map[Ref]*big.Int{}}
	v.values[True] = 1
	for r := True + 1; r < m.End(); r++ {
		switch op := m.Op(r); {
		case op.IsVariable():
			v.values[r] = a[m.Number(r)]
		case op.IsInt():
			v.evaluateInteger(r)
		case v.truth(r):
			v.values[r] = 1
		}
	}
	return v
}

// Holds reports whether a literal is true.
func (v *Values) Holds(l Lit) bool { return (v.values[l.Node()] == 1) == (l > 0) }

// Node returns the value of a node, or the nearest that fits in 64 bits.
func (v *Values) Node(r Ref) int64 { return v.values[r] }

// Of returns the value of x, or the nearest that fits in 64 bits.
func (v *Values) Of(x Int) int64 {
	total := v.exactTotal(x.Terms())
	return nearest(total.Add(total, big.NewInt(x.offset)))
}

// Broken returns the first root that does not hold, or variable that is outside its domain, or else 0.
func (v *Values) Broken() Ref {
	outside := func(r Ref) bool { return v.huge[r] != nil || !v.m.DomainOf(r).Has(v.values[r]) }
	if i := slices.IndexFunc(v.m.variables, outside); i >= 0 {
		return v.m.variables[i]
	}
	for _, r := range v.m.roots {
		if isInt := v.m.Op(r).IsInt(); isInt && outside(r) || !isInt && !v.Holds(r) {
			return r
		}
	}
	return 0
}

func nearest(n *big.Int) int64 {
	switch {
	case n.IsInt64():
		return n.Int64()
	case n.Sign() > 0:
		return arith.Inf
	}
	return arith.NegInf
}

func (v *Values) exact(r Ref) *big.Int {
	if n := v.huge[r]; n != nil {
		return n
	}
	return big.NewInt(v.values[r])
}

func (v *Values) exactTotal(terms []Term) *big.Int {
	total := new(big.Int)
	for _, t := range terms {
		total.Add(total, new(big.Int).Mul(big.NewInt(t.Coef), v.exact(t.Node)))
	}
	return total
}

// total returns the sum of terms, and whether it could be worked out in 64 bits.
func (v *Values) total(terms []Term) (total int64, fits bool) {
	for _, t := range terms {
		product, productFits := arith.Mul(t.Coef, v.values[t.Node])
		if total, fits = arith.Add(total, product); !fits || !productFits || len(v.huge) > 0 {
			return 0, false
		}
	}
	return total, true
}

// chosen returns the result of the first branch whose condition holds, or else of the last.
func (v *Values) chosen(r Ref) Ref {
	conditions, results := v.m.Branches(r)
	if i := slices.IndexFunc(conditions, v.Holds); i >= 0 {
		return results[i]
	}
	return results[len(results)-1]
}

func (v *Values) truth(r Ref) bool {
	m := v.m
	switch args := m.Args(r); m.Op(r) {
	case And:
		return !slices.ContainsFunc(args, func(l Lit) bool { return !v.Holds(l) })
	case Iff:
		return v.Holds(args[0]) == v.Holds(args[1])
	case Mux:
		return v.Holds(v.chosen(r))
	case Global:
		var lists [][]int64
		for _, list := range m.Lists(r) {
			values := make([]int64, len(list))
			for i, x := range list {
				values[i] = v.values[x]
			}
			lists = append(lists, values)
		}
		return m.Name(r).Holds(lists)
	}
	total, fits := v.total(m.Terms(r))
	if !fits {
		total = nearest(v.exactTotal(m.Terms(r)))
	}
	return m.Limits(r).Has(total)
}

func (v *Values) evaluateInteger(r Ref) {
	if v.m.Op(r) == Sum {
		if total, fits := v.total(v.m.Terms(r)); fits {
			v.values[r] = total
			return
		}
	}
	n := v.exactInteger(r)
	if v.values[r] = nearest(n); !n.IsInt64() {
		v.huge[r] = n
	}
}

func (v *Values) exactInteger(r Ref) *big.Int {
	m := v.m
	op, args := m.Op(r), m.Args(r)
	switch op {
	case Sum:
		return v.exactTotal(m.Terms(r))
	case Element:
		return v.exact(v.chosen(r))
	case Min:
		return v.exact(slices.MinFunc(args, v.compare))
	case Max:
		return v.exact(slices.MaxFunc(args, v.compare))
	case Abs:
		return new(big.Int).Abs(v.exact(args[0]))
	case Mul:
		return new(big.Int).Mul(v.exact(args[0]), v.exact(args[1]))
	}
	divisor := v.exact(args[1])
	if divisor.Sign() == 0 {
		divisor = big.NewInt(1)
	}
	quotient, remainder := new(big.Int).QuoRem(v.exact(args[0]), divisor, new(big.Int))
	if remainder.Sign() == -divisor.Sign() {
		quotient.Sub(quotient, big.NewInt(1))
		remainder.Add(remainder, divisor)
	}
	if op == Div {
		return quotient
	}
	return remainder
}

func (v *Values) compare(p, q Ref) int { return v.exact(p).Cmp(v.exact(q)) }
