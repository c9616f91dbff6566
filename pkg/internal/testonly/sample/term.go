package sample

import (
	"fmt"
	"strings"
)

// term writes a value of a type, with operators nested at most depth deep.
func (w *writer) term(of row, depth int) string {
	return w.part(func() string {
		switch {
		case depth <= 0 || w.below(4) == 0:
			return w.leaf(of, 0)
		case w.extended && w.oneIn(2):
			return w.extendedTerm(of, depth-1)
		case of != integer:
			return w.leaf(of, depth)
		}
		return w.arithmetic(depth - 1)
	})
}

func (w *writer) terms(of row, depth int) []string {
	return w.columns(of, func(kind row) string { return w.term(kind, depth) })
}

// leaf writes a name, an entry, an image, a field or a literal. Depth is that of the indices.
func (w *writer) leaf(of row, depth int) string {
	s, ok := w.find(func(s symbol) bool {
		field := !w.relational && len(s.of) == 2 && s.into == record && strings.Contains(s.of, of)
		return !s.set && (s.of == of || field) && (s.index == "" || depth >= 0)
	})
	switch {
	case len(of) > 1 && (!ok || w.oneIn(2)):
		return w.tuple(w.columns(of, func(kind row) string { return w.leaf(kind, depth-1) }))
	case !ok || w.oneIn(6) && (of == integer || !w.symmetric):
		return w.literal(of)
	case s.of != of:
		return s.name + pick(w, fields(s.of, of)...)
	case s.index == "":
		return s.name
	}
	return w.entry(s, depth)
}

// record marks a local that is a struct.
const record = "struct"

func fields(of, kind row) (selectors []string) {
	for i, selector := range []string{".p", ".q"} {
		if of[i:i+1] == kind {
			selectors = append(selectors, selector)
		}
	}
	return selectors
}

func (w *writer) entry(s symbol, depth int) string {
	indices := w.columns(s.index, func(kind row) string {
		if depth > 0 {
			return w.term(kind, depth-1)
		}
		return w.leaf(kind, -1)
	})
	if s.function && !w.relational {
		return fmt.Sprintf("%s%s[%s]", pick(w, "", "~"), s.name, w.tuple(indices))
	}
	return w.format("%s[%s]", "%s(%s)", s.name, commas(indices))
}

func (w *writer) arithmetic(depth int) string {
	operand := func() string { return w.term(integer, depth) }
	switch form := w.below(16); {
	case form < 6:
		return fmt.Sprintf("(%s %s %s)", operand(), []string{"+", "-", "*", "/", "%", "+"}[form], operand())
	case form == 6:
		return fmt.Sprintf("(%s %s %s)", operand(), pick(w, "*", "/", "%"), w.literal(integer))
	case form == 7:
		return fmt.Sprintf("(%s(%s))", pick(w, "-", "abs", "abs"), operand())
	case form == 8 && w.oneIn(4) && !w.relational:
		return fmt.Sprintf("card((-9..99999) diff %s)", w.set(integer, depth))
	case form == 8:
		return fmt.Sprintf("card(%s)", w.set(w.someRow(), depth))
	case form == 9:
		return w.leaf(integer, depth+1)
	case form < 13 || w.relational:
		return w.under(depth, func(generators string) string {
			return w.format("(sum(%s) %s)", "sum(%s)(%s)", generators, operand())
		})
	case form == 13:
		return w.under(depth, func(generators string) string {
			return fmt.Sprintf("(%s(%s) %s)", pick(w, "min", "max"), generators, operand())
		})
	case form == 14:
		return fmt.Sprintf("%s(%s)", pick(w, "min", "max"), commas(several(2+w.below(2), operand)))
	}
	return "(" + w.constraint(depth) + ")"
}

// someRow picks the type of a symbol, or of its pairs.
func (w *writer) someRow() row {
	s, _ := w.find(func(s symbol) bool { return s.varying || s.set })
	if s.function && w.oneIn(2) {
		return s.index + s.of
	}
	return s.of
}

// named picks a declared set, function or array of sets whose members have a type.
func (w *writer) named(of row) (symbol, bool) {
	return w.find(func(s symbol) bool { return s.set && s.of == of || s.function && s.index+s.of == of })
}

func (w *writer) set(of row, depth int) string {
	return w.part(func() string {
		if w.extended && depth > 0 && w.oneIn(4) {
			return w.extendedSet(of, depth)
		}
		form := 0
		if depth > 0 || w.oneIn(5) {
			form = w.below(10)
		}
		s, ok := w.named(of)
		switch {
		case form < 3 && ok && s.set && s.index != "":
			return w.entry(s, depth)
		case form < 3 && ok:
			return s.name
		case form == 4 && of == integer:
			// The remainders keep the range short, whatever the terms.
			return fmt.Sprintf("((%s %% 3 - 1)..(%s %% 4))", w.term(of, depth-1), w.term(of, depth-1))
		case form < 6 || depth <= 0:
			return braces(several(1+w.below(3), func() string { return w.term(of, depth-1) }))
		case w.relational && form == 9 && len(of) > 1:
			return fmt.Sprintf("(%s # %s)", w.set(of[:1], depth-1), w.set(of[1:], depth-1))
		case form < 8 && !w.relational:
			return fmt.Sprintf("(%s %s %s)", w.set(of, depth-1), pick(w, "union", "inter", "diff"), w.set(of, depth-1))
		}
		return w.under(depth-1, func(generators string) string {
			if !w.relational && w.oneIn(3) {
				return fmt.Sprintf("(union all(%s) %s)", generators, w.set(of, depth-1))
			}
			return fmt.Sprintf("{%s | %s}", w.term(of, depth-1), generators)
		})
	})
}

// under calls body with generators and a filter, whose locals are in scope until it returns.
func (w *writer) under(depth int, body func(generators string) string) string {
	outer := len(w.symbols)
	generators := commas(several(pick(w, 1, 1, 1, 1, 2), func() string { return w.generator(depth) }))
	if w.oneIn(2) {
		generators += w.spell(" : ", " | ") + w.constraint(depth-1)
	}
	text := body(generators)
	w.symbols = w.symbols[:outer]
	return text
}

func (w *writer) local(of row) string {
	s := symbol{name: w.fresh("i"), of: of, varying: true}
	w.symbols = append(w.symbols, s)
	return s.name
}

func (w *writer) generator(depth int) string {
	if s, ok := w.find(func(s symbol) bool { return s.set && !s.varying && s.into != "" }); ok && w.oneIn(3) {
		name := w.local(s.of)
		w.symbols[len(w.symbols)-1].into = record
		return name + " in " + s.name
	}
	of := w.someRow()
	outer := w.listing
	w.listing = true
	over := w.set(of, depth)
	w.listing = outer
	if s, ok := w.find(func(s symbol) bool { return s.index != "" }); ok && len(s.over) == len(s.index) && w.oneIn(3) {
		i := w.below(len(s.over))
		of, over = s.index[i:i+1], s.over[i]
	}
	first := w.tuple(w.columns(of, w.local))
	switch form := w.below(8); {
	case form == 7 && len(of) == 1 && !w.symmetric:
		comparison := pick(w, "<", "=<", ">", ">=", "!=", "=")
		return w.format("ordered %[1]s, %[3]s in %[4]s", "%s %s %s : %s", first, comparison, w.local(of), over)
	case form == 6:
		return w.format("%s, %s in %s", "%s & %s : %s", first, w.tuple(w.columns(of, w.local)), over)
	}
	return w.format("%s in %s", "%s : %s", first, over)
}
