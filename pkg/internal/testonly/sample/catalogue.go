package sample

import (
	"fmt"
	"slices"
)

// declareAutomaton declares the transitions for regular, between two states by two symbols.
func (w *writer) declareAutomaton() {
	a, b, c, d := w.below(3), w.below(3), w.below(3), w.below(3)
	w.line(w.format("int Step[1..2, 1..2] = [[%d, %d], [%d, %d]]",
		"cst Step = {(1, 1, %d), (1, 2, %d), (2, 1, %d), (2, 2, %d)} : (1..2) # (1..2) -> (0..2)", a, b, c, d))
}

// global writes a call from the catalogue.
func (w *writer) global(depth int) string {
	defer func(outer bool) { w.listing = outer }(w.listing)
	w.listing = true
	n := pick(w, 2, 3, 3, 2, 4, 1, 0)
	number := func() string { return w.term(integer, min(depth, 1)) }
	natural := func() string {
		if w.oneIn(4) {
			return number()
		}
		return fmt.Sprint(w.below(4))
	}
	// index makes a term likely to be a position in a list.
	index := func() string { return fmt.Sprintf("(%s %% %d + 1)", number(), max(n, 1)) }
	list := func(entry func() string) string { return "[" + commas(several(n, entry)) + "]" }
	form := w.below(15)
	if form == 8 || form == 10 {
		// These mean a closure, which an export refuses if nothing bounds a local in it.
		defer func(all []symbol) { w.symbols = all }(w.symbols)
		w.symbols = slices.DeleteFunc(slices.Clone(w.symbols), func(s symbol) bool { return s.name[0] == 'i' || s.name[0] == 'e' })
	}
	switch form {
	case 0, 1:
		return pick(w, "alldifferent", "all_different", "alldifferent_except_0", "all_equal", "increasing", "strictly_increasing",
			"decreasing", "strictly_decreasing") + "(" + w.numbers(number) + ")"
	case 2:
		return fmt.Sprintf("%s(%s, %s)", pick(w, "lex_less", "lex_lesseq", "value_precede_chain"), w.numbers(natural), w.numbers(number))
	case 3:
		counted := pick(w, fmt.Sprintf("count(%s, %s)", w.numbers(number), number()), "nvalue("+w.numbers(number)+")")
		return fmt.Sprintf("(%s %s %s)", counted, w.comparison(integer), natural())
	case 4:
		return fmt.Sprintf("global_cardinality(%s, %s, %s)", w.numbers(number), pick(w, list(natural), fmt.Sprintf("0..%d", n-1)), list(natural))
	case 5:
		return fmt.Sprintf("global_cardinality(%s, %s, %s, %s)", w.numbers(number), list(natural), list(func() string { return pick(w, "0", "0", "1") }), list(natural))
	case 6:
		return fmt.Sprintf("sliding_sum(%s, %s + 2, %d, %s)", natural(), natural(), w.below(4), w.numbers(number))
	case 7:
		rows := braces(several(1+w.below(4), func() string { return w.tuple(several(2, natural)) }))
		return fmt.Sprintf("table([%s, %s], %s)", number(), number(), pick(w, "Step", rows))
	case 8:
		n = 2
		return fmt.Sprintf("regular(%s, 2, 2, Step, %d, %s)", w.numbers(index), 1+w.below(2), pick(w, "{1}", "{2}", "1..2"))
	case 9:
		return fmt.Sprintf("inverse(%s, %s)", list(index), list(index))
	case 10:
		return pick(w, "circuit", "subcircuit") + "(" + list(index) + ")"
	case 11:
		return fmt.Sprintf("disjunctive(%s, %s)", list(number), list(natural))
	case 12:
		digit := func() string { return fmt.Sprint(w.below(4)) }
		switch w.below(4) {
		case 0, 1:
			// Only with constant tasks is it the flat model's global constraint.
			return fmt.Sprintf("cumulative(%s, %s, %s, %s + 1)", list(number), list(digit), list(digit), digit())
		case 2:
			return fmt.Sprintf("cumulative(%s, %s, %s, %s + 0.5)", list(number), list(natural), list(func() string { return digit() + ".25" }), natural())
		}
		return fmt.Sprintf("cumulative(%s, %s, %s, %s + 1)", list(number), list(natural), list(natural), natural())
	case 13:
		return fmt.Sprintf("diffn(%s, %s, %s, %s)", list(number), list(number), list(natural), list(natural))
	}
	return fmt.Sprintf("bin_packing_load(%s, %s, %s)", list(natural), list(index), list(natural))
}

// numbers writes a list of integers of any length, or an array or a mapping that stands for one.
func (w *writer) numbers(entry func() string) string {
	whole, ok := w.find(func(s symbol) bool {
		return s.index != "" && s.of == integer && !s.set && !s.function && (s.collection == "" || s.collection == "perm")
	})
	switch form := w.below(3); {
	case form == 0 && ok:
		return whole.name
	case form == 1:
		defer func(outer int) { w.symbols = w.symbols[:outer] }(len(w.symbols))
		d := w.someDomain(false)
		local := w.local(d.of)
		return w.format("[%s | %s in %s]", "[%s | %s : %s]", entry(), local, d.name)
	}
	return "[" + commas(several(w.below(5), entry)) + "]"
}
