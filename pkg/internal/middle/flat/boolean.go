package flat

import "slices"

// And returns the conjunction of lits.
func (m *Model) And(lits ...Lit) Lit { return m.conjoin(lits, true) }

// Or returns the disjunction of lits.
func (m *Model) Or(lits ...Lit) Lit { return -m.conjoin(lits, false) }

// Only conjunctions this small are spliced into their parents, so that a long chain stays linear.
const spliceSize = 3

func (m *Model) conjoin(lits []Lit, positive bool) Lit {
	args := m.scratch[:0]
	open, last := 0, True
	for _, l := range lits {
		l = m.Known(l.Signed(positive))
		switch {
		case l == False:
			return False
		case l == True:
			continue
		case l > 0 && m.Op(l) == And && len(m.Args(l)) <= spliceSize:
			args = append(args, m.Args(l)...)
		default:
			args = append(args, l)
		}
		open, last = open+1, l
	}
	m.scratch = args
	if open <= 1 {
		return last
	}
	slices.SortFunc(args, byNode)
	args = slices.Compact(args)
	for i := 1; i < len(args); i++ {
		if args[i] == -args[i-1] {
			return False
		}
	}
	if len(args) == 1 {
		return args[0]
	}
	return m.internLit(key{op: And, args: args})
}

func byNode(p, q Ref) int {
	if p.Node() != q.Node() {
		return int(p.Node() - q.Node())
	}
	return int(p - q)
}

// Iff returns the literal that holds when p and q agree.
func (m *Model) Iff(p, q Lit) Lit {
	p, q = m.Known(p), m.Known(q)
	if p.Node() > q.Node() {
		p, q = q, p
	}
	switch p.Node() {
	case True:
		return q.Signed(p == True)
	case q.Node():
		return Bool(p == q)
	}
	sameSign := (p > 0) == (q > 0)
	return m.internLit(key{op: Iff, args: []Ref{p.Node(), q.Node()}}).Signed(sameSign)
}

// Mux returns the outcome whose condition holds. Exactly one condition must hold in every solution.
func (m *Model) Mux(conditions, outcomes []Lit) Lit {
	folded, open, results := FoldMux(conditions, outcomes, True, m.Known)
	switch {
	case open == nil:
		return folded
	case len(open) == 2 && open[0] == -open[1]:
		return m.ifThenElse(open[0], results[0], results[1])
	}
	return m.internLit(key{op: Mux, args: append(open, results...)})
}

// FoldMux returns the branches of a multiplexer whose conditions may hold, or none if one literal is its value. It serves
// any signed literals: yes is the true one, and known puts that or its negation for a literal whose truth is known.
func FoldMux[L ~int32](conditions, outcomes []L, yes L, known func(L) L) (folded L, open, results []L) {
	var whenTrue, whenFalse []L
	allSame := true
	for i, condition := range conditions {
		condition, outcome := known(condition), known(outcomes[i])
		switch condition {
		case -yes:
			continue
		case yes:
			return outcome, nil, nil
		}
		open, results = append(open, condition), append(results, outcome)
		allSame = allSame && outcome == results[0]
		switch outcome {
		case yes:
			whenTrue = append(whenTrue, condition)
		case -yes:
			whenFalse = append(whenFalse, condition)
		}
	}
	allConstant := len(whenTrue)+len(whenFalse) == len(open)
	switch {
	case len(open) == 0:
		return -yes, nil, nil
	case allSame:
		return results[0], nil, nil
	case allConstant && len(whenTrue) == 1:
		return whenTrue[0], nil, nil
	case allConstant && len(whenFalse) == 1:
		return -whenFalse[0], nil, nil
	}
	return 0, open, results
}

func (m *Model) ifThenElse(condition, then, otherwise Lit) Lit {
	switch {
	case then == -otherwise:
		return m.Iff(condition, then)
	case then == True:
		return m.Or(condition, otherwise)
	case then == False:
		return m.And(-condition, otherwise)
	case otherwise == True:
		return m.Or(-condition, then)
	case otherwise == False:
		return m.And(condition, then)
	}
	return m.internLit(key{op: Mux, args: []Ref{condition, -condition, then, otherwise}})
}

// Between returns the literal that holds when from lo to hi of lits do. A repeated literal counts each time.
func (m *Model) Between(lits []Lit, lo, hi int64) Lit { return m.InRange(m.Count(lits), lo, hi) }

// Count returns how many of lits hold.
func (m *Model) Count(lits []Lit) Int {
	s := Adder{m: m, list: make([]Term, 0, len(lits))}
	for _, l := range lits {
		s.AddLit(1, l)
	}
	return s.Total()
}

// Indicator returns 1 when l holds, and else 0.
func (m *Model) Indicator(l Lit) Int { return m.Count([]Lit{l}) }
