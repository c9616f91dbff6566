package presolve

import (
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// A form is a sum of up to four small multiples of nodes, in their order, plus a constant. Unlike a flat.Int, it
// can be the key of a map.
type form struct {
	nodes  [4]flat.Ref
	coefs  [4]int16
	offset int64
}

// Within these magnitudes, the difference of two forms is a form, and its value fits in 64 bits.
const (
	largestCoef   = 1 << 10
	largestOffset = 1 << 24
	largestValue  = 1 << 32
)

// formOf returns x as a form, if it has one or two terms and is small. A Sum among them is written out.
func formOf(m *flat.Model, x flat.Int) (f form, ok bool) {
	x = m.Unfold(x)
	return smallForm(m, x.Offset(), x.Terms()...)
}

func smallForm(m *flat.Model, offset int64, terms ...flat.Term) (f form, ok bool) {
	if len(terms) == 0 || len(terms) > 2 || arith.Magnitude(offset) > largestOffset {
		return f, false
	}
	for i, t := range terms {
		if arith.Magnitude(t.Coef) > largestCoef || m.BoundsOf(t.Node).Magnitude() > largestValue {
			return f, false
		}
		f.nodes[i], f.coefs[i] = t.Node, int16(t.Coef)
	}
	f.offset = offset
	return f, true
}

// minus returns f - g, for forms of at most two terms.
func (f form) minus(g form) form {
	d := form{offset: f.offset - g.offset}
	for i, j, n := 0, 0, 0; f.coefs[i] != 0 || g.coefs[j] != 0; {
		node, coef := f.nodes[i], f.coefs[i]
		switch {
		case coef == 0 || g.coefs[j] != 0 && g.nodes[j] < node:
			node, coef, j = g.nodes[j], -g.coefs[j], j+1
		case g.coefs[j] != 0 && g.nodes[j] == node:
			coef, i, j = coef-g.coefs[j], i+1, j+1
		default:
			i++
		}
		if coef != 0 {
			d.nodes[n], d.coefs[n], n = node, coef, n+1
		}
	}
	return d
}

// small reports whether f has only units for coefficients, so that it can be added to again.
func (f form) small() bool {
	return max(f.coefs[0], -f.coefs[0], f.coefs[1], -f.coefs[1]) == 1 && arith.Magnitude(f.offset) <= largestOffset
}

func (f form) isSum() bool { return f.coefs[1] != 0 }

// upright returns f or -f, whichever has a positive first coefficient.
func (f form) upright() form { return f.signed(f.coefs[0] >= 0) }

func (f form) signed(positive bool) form {
	if !positive {
		f.coefs, f.offset = [4]int16{-f.coefs[0], -f.coefs[1], -f.coefs[2], -f.coefs[3]}, -f.offset
	}
	return f
}

// base returns f upright, and without its constant.
func (f form) base() form {
	f.offset = 0
	return f.upright()
}

func (f form) value(m *flat.Model) flat.Int {
	var terms []flat.Term
	for i, coef := range f.coefs {
		if coef != 0 {
			terms = append(terms, flat.Term{Coef: int64(coef), Node: f.nodes[i]})
		}
	}
	return m.Linear(f.offset, terms)
}

// isShort reports whether f has one or two terms.
func (f form) isShort() bool { return f.coefs[0] != 0 && f.coefs[2] == 0 }
