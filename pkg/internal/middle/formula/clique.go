package formula

import (
	"cmp"
	"slices"
)

// A disequality is x ≠ y, which always holds.
type disequality struct {
	x, y    form
	account int32
	written bool
}

// A rivalry holds the disequalities that are put off until their cliques can be seen.
type rivalry struct {
	all []disequality
	// byDifference finds a disequality by x - y, upright, and byBase those with a side of some base.
	byDifference map[form]int32
	byBase       map[form][]int32
	// credit is the number of steps that the search for cliques may still take.
	credit int
	// sums is whether the clique being grown began with one.
	sums bool
}

// The search for cliques may take this many steps, and so many more for each disequality.
const (
	cliqueCredit = 100_000
	edgeCredit   = 12
)

// putOff takes on the constraint x ≠ y, if it is simple enough.
func (b *Builder) putOff(x, y Int) bool {
	p, pOK := b.formOf(x)
	q, qOK := b.formOf(y)
	if !pOK || !qOK {
		return false
	}
	// The encodings are those that writing it now would choose.
	for _, t := range slices.Concat(x.list(), y.list()) {
		b.realise(b.atom(t), Direct, directLimit)
	}
	b.Afford(int64(len(b.unequal)) / (1 + DefaultMaxSize/b.limit))
	b.unequal = append(b.unequal, disequality{x: p, y: q, account: int32(b.current)})
	return true
}

// finishDisequalities writes what was put off, a clique at a time.
func (b *Builder) finishDisequalities() {
	r := &rivalry{
		all: b.unequal, byDifference: make(map[form]int32, len(b.unequal)), byBase: map[form][]int32{},
		credit: cliqueCredit + edgeCredit*len(b.unequal),
	}
	b.unequal = nil
	for i, d := range r.all {
		b.Tick()
		r.byDifference[d.x.minus(d.y).upright()] = int32(i)
		for _, base := range [2]form{d.x.base(), d.y.base()} {
			r.byBase[base] = append(r.byBase[base], int32(i))
		}
	}
	for i := range r.all {
		if d := &r.all[i]; !d.written {
			b.current = int(d.account)
			if r.credit > 0 {
				b.writeClique(r, r.grow(b, d))
			}
			if !d.written {
				b.writeDisequality(d)
			}
			b.flush()
		}
	}
}

// between returns the disequality that says x ≠ y, or nil.
func (r *rivalry) between(x, y form) *disequality {
	r.credit--
	if i, ok := r.byDifference[x.minus(y).upright()]; ok {
		return &r.all[i]
	}
	return nil
}

// differ reports whether x ≠ y was put off, or follows from bounds and gaps.
func (r *rivalry) differ(b *Builder, x, y form) bool {
	if b.Tick(); r.between(x, y) != nil {
		return true
	}
	d := x.minus(y)
	if d.coefs[2] != 0 || d.coefs[0] == 0 || !r.sums {
		return false
	}
	r.credit -= 8
	lo, hi := b.span(b.intOf(d))
	return lo > 0 || hi < 0
}

// rivals appends the forms that x was said to differ from.
func (r *rivalry) rivals(to []form, x form) []form {
	base := x.base()
	for _, i := range r.byBase[base] {
		near, far := r.all[i].x, r.all[i].y
		if near.base() != base {
			near, far = far, near
		}
		far.offset -= near.offset
		far = far.signed(near.coefs[0] == x.coefs[0])
		far.offset += x.offset
		to = append(to, far)
	}
	r.credit -= len(r.byBase[base])
	return to
}

// A candidate for a clique is ranked by how many of this many others it differs from.
const rankSample = 8

// grow returns a clique around d: forms that all differ.
func (r *rivalry) grow(b *Builder, d *disequality) []form {
	clique := []form{d.x, d.y}
	r.sums = d.x.isSum() || d.y.isSum()
	fits := func(x form) bool {
		return r.credit > 0 && !slices.ContainsFunc(clique, func(y form) bool { return !r.differ(b, x, y) })
	}
	for _, x := range r.ranked(b, slices.DeleteFunc(r.rivals(nil, d.x), func(x form) bool { return !fits(x) })) {
		if fits(x) {
			clique = append(clique, x)
		}
	}
	// Sums can differ without its being said of them: a - b ≠ c - d also says a - c ≠ b - d.
	tried := map[form]bool{}
	for i := 1; r.sums && i < len(clique) && r.credit > 0; i++ {
		candidates := r.rivals(nil, clique[i])
		for _, y := range clique[:i] {
			if joined := clique[i].minus(y.signed(false)); joined.coefs[0] != 0 && joined.coefs[2] == 0 && joined.small() {
				candidates = append(candidates, joined)
			}
		}
		for _, x := range candidates {
			if !tried[x] && fits(x) {
				clique = append(clique, x)
			}
			tried[x] = true
		}
	}
	return clique
}

// ranked puts first the candidates that leave room for most others.
func (r *rivalry) ranked(b *Builder, candidates []form) []form {
	if len(candidates) < 3 {
		return candidates
	}
	score := make(map[form]int, len(candidates))
	for _, x := range candidates {
		for i := 0; i < len(candidates) && r.credit > 0; i += 1 + len(candidates)/rankSample {
			if x == candidates[i] || r.differ(b, x, candidates[i]) {
				score[x]++
			}
		}
	}
	slices.SortStableFunc(candidates, func(x, y form) int { return cmp.Compare(score[y], score[x]) })
	return candidates
}

// writeClique writes one constraint for each value of a clique, if that is smaller than its unwritten
// pairs or says more.
func (b *Builder) writeClique(r *rivalry, clique []form) {
	if len(clique) < 3 {
		return
	}
	var fresh []*disequality
	xs := make([]Int, len(clique))
	for i, x := range clique {
		for _, y := range clique[:i] {
			// The values of a sum are told by gates on two integers, so these must not rest on sums.
			if d := r.between(x, y); d != nil && !d.written && (!x.isSum() && !y.isSum() || d.x.isSum() || d.y.isSum()) {
				fresh = append(fresh, d)
			}
		}
		if xs[i] = b.Single(b.intOf(x)); !allUnary(xs[i].list(), directLimit) {
			return
		}
	}
	values := b.union(xs)
	if values.Len() < int64(len(xs)) {
		b.add()
		r.credit = 0
		return
	}
	if r.sums {
		b.telescope(r, clique, xs, values)
	}
	whole := len(fresh) > 3*len(clique)
	if whole || values.Len() <= int64(len(xs))+1 {
		takers := b.takers(xs, values)
		for _, lits := range takers {
			if len(takers) <= len(xs) {
				b.add(lits...)
			}
			if whole {
				b.imply(True, b.Between(lits, 0, 1))
			}
		}
	}
	if spare := values.Len() - int64(len(xs)); b.out.Optimize && !r.sums && len(xs) > 3 && 0 < spare && spare <= 4*int64(len(xs)) && len(fresh) >= len(xs) {
		b.countTaken(b.takers(xs, values), len(xs))
	}
	for _, d := range fresh {
		if !whole && !d.written {
			b.writeDisequality(d)
		}
		d.written = true
	}
}

// countTaken says that a clique takes as many values as it has members. Once a bound on the objective
// has ruled out the spare values, each of the rest is then known to be taken.
func (b *Builder) countTaken(takers [][]Lit, members int) {
	taken := make([]Lit, len(takers))
	for i, lits := range takers {
		taken[i] = b.Or(lits...)
	}
	b.imply(True, b.Between(taken, int64(members), int64(len(taken))))
}

// writeDisequality does without the gate of d, which is taken for true by now.
func (b *Builder) writeDisequality(d *disequality) {
	d.written = true
	x, y := b.intOf(d.x), b.intOf(d.y)
	p, q := b.Single(x), b.Single(y)
	if len(p.list()) == 1 && len(q.list()) == 1 && allUnary(p.list(), directLimit) && allUnary(q.list(), directLimit) {
		s, t := p.list()[0], q.list()[0]
		pair{true, b.atom(s), b.atom(t), s.coef, -t.coef, q.offset - p.offset}.write(b, True, false)
		return
	}
	b.add(-b.Le(x, y), -b.Le(y, x))
}
