package flat

// Ties say which integer variables are an earlier one plus a constant. The variables and the constants must be
// moderate, so that no chain of them overflows.
type Ties map[Ref]tie

type tie struct {
	to     Ref
	offset int64
}

// find returns the earliest variable that r is tied to, which may be r, and by how much r is the greater.
func (ties Ties) find(r Ref) tie {
	found := tie{to: r}
	for next, tied := ties[r]; tied; next, tied = ties[next.to] {
		found = tie{next.to, found.offset + next.offset}
	}
	if found.to != r {
		ties[r] = found
	}
	return found
}

// Join ties x to y plus an offset, unless they are tied already. It reports whether it did.
func (ties Ties) Join(x, y Ref, offset int64) bool {
	p, q := ties.find(x), ties.find(y)
	distance := q.offset + offset - p.offset
	switch {
	case p.to > q.to:
		ties[p.to] = tie{q.to, distance}
	case p.to < q.to:
		ties[q.to] = tie{p.to, -distance}
	}
	return p.to != q.to
}
