package ground

import (
	"github.com/esra-lang/esra/pkg/internal/input/data"
)

// image fills out with the other columns of the member of s that starts with key, and returns the
// literal that says there is exactly one.
func (g *grounder) image(s set, key, out []integer) lit {
	if l, ok := s.(*list); ok {
		switch {
		case l.keyed() && l.keys.Width() == len(key):
			return g.imageByKey(l.keys, key, out, func(position int64, out []integer) lit {
				i := l.rows[position][0]
				copy(out, l.row(i)[len(key):])
				return l.guards[i]
			})
		case !l.narrow(g):
			return l.image(g, key, out)
		}
	}
	t := s.table(g)
	var buffer [4]int64
	if fixed := fixedPrefix(buffer[:0], key); len(fixed) == len(key) {
		return t.image(g, fixed, out)
	}
	if t.keys == nil || t.keys.Width() != len(key) {
		var cells []int64
		for member := range t.members.All {
			cells = append(cells, member[:len(key)]...)
		}
		t.keys = data.NewSet(len(key), cells)
	}
	keys := t.keys
	return g.imageByKey(keys, key, out, func(position int64, out []integer) lit { return t.image(g, keys.At(position), out) })
}

// imageByKey is image, given the image of each of the possible keys.
func (g *grounder) imageByKey(keys *data.Set, key, out []integer, at func(position int64, out []integer) lit) lit {
	var buffer [4]int64
	if fixed := fixedPrefix(buffer[:0], key); len(fixed) == len(key) {
		if position, ok := keys.Find(fixed); ok {
			return at(position, out)
		}
		return no
	}
	c := g.locate(key, keys)
	images, defined := make([][]integer, len(c.positions)), make([]lit, len(c.positions))
	always := true
	for i, position := range c.positions {
		images[i] = make([]integer, len(out))
		defined[i] = at(position, images[i])
		always = always && defined[i] == yes
	}
	g.selectRow(out, c.conditions, c.inside, func(i int) []integer { return images[i] })
	if always {
		return c.inside
	}
	return g.Mux(append(c.conditions, -c.inside), append(defined, no))
}

func (t *table) image(g *grounder, key data.Row, out []integer) lit {
	from, to := t.members.Starting(key)
	if to-from == 1 {
		constants(out, t.members.At(from)[len(key):])
		return t.guard(from)
	}
	if t.guards == nil {
		return no
	}
	defined := g.Between(t.guards[from:to], 1, 1)
	conditions := make([]lit, to-from)
	for i := range conditions {
		conditions[i] = g.both(defined, t.guards[from+int64(i)])
	}
	g.selectRow(out, conditions, defined, func(i int) []integer { return constants(nil, t.members.At(from + int64(i))[len(key):]) })
	return defined
}

// image takes the first row that starts with key, and requires that the others that do are the same.
func (l *list) image(g *grounder, key, out []integer) lit {
	rows := l.candidates(key)
	matches, firsts, found := make([]lit, len(rows)), make([]lit, len(rows)), no
	for i, row := range rows {
		matches[i] = g.both(l.guards[row], g.sameRow(l.row(row)[:len(key)], key))
		firsts[i], found = g.both(matches[i], -found), g.Or(found, matches[i])
	}
	g.selectRow(out, firsts, found, func(i int) []integer { return l.row(rows[i])[len(key):] })
	defined := []lit{found}
	for i, row := range rows {
		defined = append(defined, g.Or(-matches[i], g.sameRow(l.row(row)[len(key):], out)))
	}
	return g.And(defined...)
}
