package formula

// A gap says that some integer is at most another, to, plus most.
type gap struct {
	to   *intVar
	most int64
}

const (
	gapLimit  = 1 << 40 // so that no path's length overflows
	pathSteps = 256     // the gaps that one question may follow
)

// noteGaps records what a comparison that always holds says of the difference of its integers.
func (b *Builder) noteGaps(c pair, holds bool) {
	switch {
	case c.p != 1 || c.q != -1 || magnitude(c.k) > gapLimit:
	case !holds && !c.equal:
		b.gaps[c.y] = append(b.gaps[c.y], gap{c.x, -c.k - 1})
	case holds:
		if b.gaps[c.x] = append(b.gaps[c.x], gap{c.y, c.k}); c.equal {
			b.gaps[c.y] = append(b.gaps[c.y], gap{c.x, -c.k})
		}
	}
}

// greatestGap returns the least of limit and the bounds on x - y that a short search of the gaps finds.
func (b *Builder) greatestGap(x, y *intVar, limit int64) int64 {
	if len(b.gaps[x]) == 0 {
		return limit
	}
	reached, steps := map[*intVar]int64{x: 0}, 0
	for queue := []*intVar{x}; len(queue) > 0; queue = queue[1:] {
		for _, g := range b.gaps[queue[0]] {
			if steps++; steps > pathSteps {
				return limit
			}
			most := reached[queue[0]] + g.most
			if before, ok := reached[g.to]; !ok || most < before {
				if reached[g.to], queue = most, append(queue, g.to); g.to == y {
					limit = min(limit, most)
				}
			}
		}
	}
	return limit
}

// span returns bounds on x that hold in every model, given the comparisons asserted so far. They do not
// cross, even if there is no model.
func (b *Builder) span(x Int) (lo, hi int64) {
	lo, hi = x.Bounds()
	list := x.list()
	if len(list) != 2 || list[0].v == nil || magnitude(list[0].coef) != 1 || list[1].coef != -list[0].coef || !x.tame() {
		return lo, hi
	}
	p, q := list[0].v, list[1].v
	if list[0].coef < 0 {
		p, q = q, p
	}
	hi = max(lo, x.offset+b.greatestGap(p, q, x.terms.hi))
	return min(hi, x.offset-b.greatestGap(q, p, -x.terms.lo)), hi
}
