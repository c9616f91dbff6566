package formula

// A form is a sum of up to four small multiples of integers, in the order of their ids, plus a constant.
// Unlike an Int, it can be a key.
type form struct {
	ids    [4]int32
	coefs  [4]int16
	offset int64
}

// formOf returns x as a form, if it has one or two terms and is small.
func (b *Builder) formOf(x Int) (f form, ok bool) {
	list := x.list()
	if len(list) == 0 || len(list) > 2 || !x.tame() || magnitude(x.offset) > 1<<24 || !allUnary(list, directLimit) {
		return f, false
	}
	for _, t := range list {
		if magnitude(t.coef) > 1<<10 || t.v != nil && max(magnitude(t.v.lo), magnitude(t.v.hi)) > 1<<32 {
			return f, false
		}
		f = f.minus(form{ids: [4]int32{int32(b.atom(t).id)}, coefs: [4]int16{int16(-t.coef)}})
	}
	f.offset = x.offset
	return f, true
}

// minus returns f - g, for forms of at most two terms.
func (f form) minus(g form) form {
	d := form{offset: f.offset - g.offset}
	for i, j, n := 0, 0, 0; f.coefs[i] != 0 || g.coefs[j] != 0; {
		id, coef := f.ids[i], f.coefs[i]
		switch {
		case coef == 0 || g.coefs[j] != 0 && g.ids[j] < id:
			id, coef, j = g.ids[j], -g.coefs[j], j+1
		case g.coefs[j] != 0 && g.ids[j] == id:
			coef, i, j = coef-g.coefs[j], i+1, j+1
		default:
			i++
		}
		if coef != 0 {
			d.ids[n], d.coefs[n], n = id, coef, n+1
		}
	}
	return d
}

// small reports whether f has only units for coefficients, so that it can be added to again.
func (f form) small() bool {
	return max(f.coefs[0], -f.coefs[0], f.coefs[1], -f.coefs[1]) == 1 && magnitude(f.offset) <= 1<<24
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

func (b *Builder) intOf(f form) Int {
	s := Sum{b: b, offset: f.offset}
	for i, coef := range f.coefs {
		if coef == 0 {
			break
		}
		if v := b.integers[f.ids[i]]; v.domain == zeroOrOne {
			s.addLit(int64(coef), v.bits[0])
		} else {
			s.list = append(s.list, term{coef: int64(coef), v: v})
		}
	}
	return s.Total()
}
