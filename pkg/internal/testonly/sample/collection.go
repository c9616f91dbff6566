package sample

import "fmt"

// collection declares a sequence, a permutation or a bag.
func (w *writer) collection(s *symbol) string {
	d, most := w.someDomain(false), 1+w.below(3)
	sizes := fmt.Sprintf(pick(w, "0..%d", "0..%d", "%d", "1..%d", "{0, %d}", "-1..%d"), most)
	word, sets, base, exponent := "seq", d.name+", "+sizes, d.size+1, most
	switch w.below(4) {
	case 0:
		word, sets, base, exponent = "perm", d.name, d.size, d.size
	case 1:
		word, base, exponent = "bag", most+1, d.size
	}
	if !w.afford(base, exponent) {
		return ""
	}
	s.collection, s.holds = word, d.of
	s.index, s.of, s.over = integer, d.of, []string{fmt.Sprint("(1..", most, ")")}
	if word == "bag" {
		s.index, s.of, s.over = d.of, integer, []string{d.name}
	}
	return fmt.Sprintf("var %s(%s) %s", word, sets, s.name)
}

// onCollection writes a constraint on a whole sequence, permutation or bag.
func (w *writer) onCollection(s symbol, depth int) string {
	switch w.below(6) {
	case 0:
		return fmt.Sprintf("(card(%s) %s %s)", s.name, w.comparison(integer), w.term(integer, depth))
	case 1:
		return fmt.Sprintf("(%s %s %s)", w.term(s.holds, depth), pick(w, "in", "not in"), s.name)
	case 2:
		other, _ := w.find(func(t symbol) bool { return t.holds == s.holds && (t.collection == "bag") == (s.collection == "bag") })
		return fmt.Sprintf("(%s %s %s)", s.name, pick(w, "=", "<>"), other.name)
	}
	limit := w.term(integer, 0)
	defer func(outer int) { w.symbols = w.symbols[:outer] }(len(w.symbols))
	local := func(of row) string {
		w.symbols = append(w.symbols, symbol{name: w.fresh("e"), of: of})
		return w.symbols[len(w.symbols)-1].name
	}
	var generator string
	switch w.below(4) {
	case 0:
		generator = local(s.index) + "->" + local(s.of)
	case 1:
		generator = pick(w, "", "ordered ") + local(s.holds) + ", " + local(s.holds)
	default:
		generator = local(s.holds)
	}
	if generator += " in " + s.name; w.oneIn(3) {
		generator += " : " + w.constraint(0)
	}
	if w.oneIn(2) {
		return fmt.Sprintf("(%s(%s) %s)", pick(w, "forall", "exists"), generator, w.constraint(depth-1))
	}
	return fmt.Sprintf("((%s(%s) %s) %s %s)", pick(w, "sum", "sum", "max"), generator, w.term(integer, depth), w.comparison(integer), limit)
}
