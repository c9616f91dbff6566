package sample

// This file writes Booleans, lists, definitions, conditional terms, powers, decimals and the order of names.

import (
	"fmt"
	"slices"
	"strings"
)

// boolean declares a Boolean variable, or a mapping to them. As a symbol it is an integer.
func (w *writer) boolean(s *symbol) string {
	s.of, s.boolean = integer, true
	if d := w.someDomain(false); len(d.of) == 1 && w.oneIn(2) && w.afford(2, d.size) {
		s.index, s.over = d.of, []string{d.name}
		if s.function = w.relational; s.function {
			s.into = "bool"
		}
		return w.format("var bool %s[%s]", "var %s : %s -> bool", s.name, d.name)
	}
	if !w.afford(2, 1) {
		return ""
	}
	return w.format("var bool %s", "var %s : bool", s.name)
}

// formula declares an array of integers or of sets by one.
func (w *writer) formula() {
	d := w.someDomain(false)
	if w.relational || len(d.of) > 1 {
		return
	}
	s := symbol{name: w.fresh("C"), of: integer, index: d.of, over: []string{d.name}, set: w.oneIn(3)}
	if s.set {
		s.of = d.of
		w.line(fmt.Sprintf("{%s} %s[i in %s] = {j | j in %[3]s : j <> i}", w.typeName(d.of), s.name, d.name))
	} else {
		w.line(fmt.Sprintf("int %s[i in %s] = count(j in %[2]s : j < i) ^ 2 - 1", s.name, d.name))
	}
	w.symbols = append(w.symbols, s)
}

// list writes a list of single columns.
func (w *writer) list(of row, depth int) string {
	if w.oneIn(2) {
		return "[" + commas(several(1+w.below(3), func() string { return w.term(of, depth) })) + "]"
	}
	defer func(outer int) { w.symbols = w.symbols[:outer] }(len(w.symbols))
	var generators, locals []string
	for range pick(w, 1, 1, 2) {
		d := w.someDomain(false)
		locals = append(locals, w.local(d.of))
		generators = append(generators, w.format("%s in %s", "%s : %s", locals[len(locals)-1], d.name))
	}
	text := commas(generators)
	if last := w.symbols[len(w.symbols)-1]; w.oneIn(3) {
		text += fmt.Sprintf("%s%s != %s", w.spell(" : ", " | "), last.name, w.literal(last.of))
	}
	return fmt.Sprintf("[%s | %s]", w.term(of, depth), text)
}

// define writes a definition with parameters, and returns a use of it.
func (w *writer) define(depth int, body func() string) string {
	kinds := several(w.below(3), func() string { return pick(w, integer, integer, "a") })
	args := make([]string, len(kinds))
	for i, kind := range kinds {
		args[i] = w.term(kind, depth)
	}
	outer, name := w.symbols, w.fresh("d")
	w.symbols = slices.Clone(w.symbols[:w.declared])
	parameters := make([]string, len(kinds))
	for i, kind := range kinds {
		parameters[i] = w.local(kind)
	}
	text := body()
	w.symbols = outer
	if len(kinds) == 0 {
		w.line(fmt.Sprintf("define %s = %s", name, text))
		return name
	}
	w.line(fmt.Sprintf("define %s(%s) = %s", name, commas(parameters), text))
	return fmt.Sprintf("%s(%s)", name, commas(args))
}

// repeated returns a text that means what e does, but is so large once written out that it is shared. In the
// pattern, each @ is the same operand.
func (w *writer) repeated(pattern, e string) string {
	name := w.fresh("r")
	w.line(fmt.Sprintf("define %s(p) = %s", name, strings.ReplaceAll(pattern, "@", "p")))
	const levels = 5
	return strings.Repeat(name+"(", levels) + e + strings.Repeat(")", levels)
}

func (w *writer) extendedTerm(of row, depth int) string {
	operand := func() string { return w.term(of, depth) }
	switch form := w.below(12); {
	case form < 2:
		return fmt.Sprintf("if %s then %s else %s endif", w.constraint(depth), operand(), operand())
	case form == 2:
		return fmt.Sprintf("if %s then %s elseif %s then %s else %s endif", w.atom(0), operand(), w.atom(0), operand(), operand())
	case form == 3:
		return w.define(depth, operand)
	case form == 4 && !w.relational:
		value := operand()
		defer func(outer int) { w.symbols = w.symbols[:outer] }(len(w.symbols))
		return fmt.Sprintf("(let(%s = %s) %s)", w.local(of), value, operand())
	case form == 5 && len(of) == 1 && w.oneIn(2):
		return w.repeated("max(@, @, @, @)", operand())
	case form == 6 && !w.relational:
		return fmt.Sprintf("%s[%s]", w.list(of, depth), w.term(integer, depth))
	case len(of) > 1:
		return operand()
	case form == 7:
		return fmt.Sprintf("%s(%s)", pick(w, "min", "max"), w.list(of, depth))
	case of == integer:
		return w.extendedInteger(depth)
	case w.relational:
		return operand()
	case form == 8:
		return fmt.Sprintf("%s(%s)", pick(w, "first", "last", "min"), w.listable(of, depth))
	}
	return fmt.Sprintf("%s(%s)", pick(w, "next", "prev", "nextc", "prevc"), operand())
}

// listable writes a set that a quantifier can range over.
func (w *writer) listable(of row, depth int) string {
	defer func(outer bool) { w.listing = outer }(w.listing)
	w.listing = true
	return w.set(of, depth)
}

func (w *writer) extendedInteger(depth int) string {
	switch form := w.below(6); {
	case form == 0:
		return fmt.Sprintf("%s(%s)", pick(w, "sum", "sum", "card"), w.list(integer, depth))
	case form < 3 || w.relational:
		return fmt.Sprintf("%s(%s)", pick(w, "floor", "ceil", "round"), w.decimal(depth))
	case form == 3:
		return fmt.Sprintf("(%s) ^ %s", w.term(integer, 0), pick(w, "2", "3", "0", "1", "(3 - 1)"))
	case form == 4:
		return fmt.Sprintf("ord(%s)", w.term("a", depth))
	}
	return w.under(depth, func(generators string) string { return "count(" + generators + ")" })
}

func (w *writer) decimal(depth int) string {
	literal := pick(w, "0.5", "0.1", "2.25", "(-1.5)", "1.0")
	return fmt.Sprintf("(%s %s %s)", w.term(integer, depth), pick(w, "*", "/", "+", "-"), literal)
}

func (w *writer) extendedConstraint(depth int) string {
	of := pick(w, integer, integer, "a")
	operand := func() string { return w.constraint(depth - 1) }
	flag, hasFlag := w.find(func(s symbol) bool { return s.boolean })
	switch form := w.below(10); {
	case form < 3 && hasFlag && flag.index == "":
		return flag.name
	case form < 3 && hasFlag:
		return w.entry(flag, depth)
	case form < 4:
		return w.define(depth-1, operand)
	case form == 4 && w.oneIn(2):
		return w.repeated(w.spell(`(@ & @) \/ (@ & @)`, `(@ /\ @) \/ (@ /\ @)`), operand())
	case form == 5:
		return fmt.Sprintf("(%s %s %s)", w.decimal(depth-1), w.comparison(integer), w.decimal(depth-1))
	case form == 6 && w.oneIn(3):
		decimals := "[" + commas(several(1+w.below(3), func() string { return w.decimal(depth - 1) })) + "]"
		return fmt.Sprintf(pick(w, "alldifferent(%s)", "(card(%s) = 2)", w.spell("(%s[2] > 0.5)", "(max(%s) > 0.5)")), decimals)
	case form == 6:
		return "alldifferent(" + w.list(of, depth-1) + ")"
	case form == 7:
		return fmt.Sprintf("(%s %s %s)", w.list(of, depth-1), pick(w, "=", "!="), w.list(of, depth-1))
	case form == 8 && !w.relational:
		return fmt.Sprintf("(%s %s %s)", w.term(of, depth-1), pick(w, "in", "not in"), w.list(of, depth-1))
	}
	list := w.list(of, depth-1)
	defer func(outer int) { w.symbols = w.symbols[:outer] }(len(w.symbols))
	name := w.local(of)
	// It varies with the entries, as no other local does.
	w.symbols[len(w.symbols)-1].wide = true
	return w.format("(forall(%s in %s) %s)", "(forall(%s : %s) %s)", name, list, operand())
}

func (w *writer) extendedSet(of row, depth int) string {
	operand := func() string { return w.set(of, depth-1) }
	switch form := w.below(4); {
	case form == 0 && !w.relational && len(of) == 1 && of != integer:
		return fmt.Sprintf("(%s..%s)", w.term(of, depth-1), w.term(of, depth-1))
	case form == 1 && !w.relational && w.oneIn(2):
		return w.repeated("(@ union @) inter (@ union @)", operand())
	}
	return fmt.Sprintf("if %s then %s else %s endif", w.constraint(depth-1), operand(), operand())
}
