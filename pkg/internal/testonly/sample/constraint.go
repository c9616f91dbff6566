package sample

import "fmt"

// constraint writes a constraint that can stand as any operand.
func (w *writer) constraint(depth int) string {
	return w.part(func() string {
		if depth <= 0 {
			return w.atom(0)
		}
		if w.extended && w.oneIn(3) {
			return w.extendedConstraint(depth)
		}
		operand := func() string { return w.constraint(depth - 1) }
		switch form := w.below(14); {
		case form < 5:
			return w.atom(depth)
		case form < 7:
			return "(not " + operand() + ")"
		case form < 10:
			connective := pick(w, `\/`, w.spell("&", `/\`), "=>", "<=>", w.spell(`\/`, "<="))
			return fmt.Sprintf("(%s %s %s)", operand(), connective, operand())
		case form == 10 && !w.relational:
			if w.oneIn(3) {
				return fmt.Sprintf("(if %s then %s)", operand(), operand())
			}
			return fmt.Sprintf("(if %s then %s else %s endif)", operand(), operand(), operand())
		}
		return w.quantified(depth - 1)
	})
}

func (w *writer) quantified(depth int) string {
	form := w.below(4)
	if form == 3 && w.relational {
		counts := w.multiplicity()
		if w.oneIn(2) {
			counts = pick(w, w.term(integer, 0), w.set(integer, depth))
		}
		return w.under(depth, func(generators string) string { return fmt.Sprintf("count(%s)(%s)", counts, generators) })
	}
	return w.under(depth, func(generators string) string {
		switch {
		case form != 2:
			return fmt.Sprintf("(forall(%s) %s)", generators, w.constraint(depth))
		case w.relational:
			return fmt.Sprintf("exists(%s)", generators)
		}
		return fmt.Sprintf("(exists(%s) %s)", generators, w.constraint(depth))
	})
}

func (w *writer) comparison(of row) string {
	if len(of) > 1 || of != integer && w.symmetric {
		return pick(w, "=", "!=")
	}
	return pick(w, "=", "!=", "<", w.spell("<=", "=<"), ">", ">=")
}

func (w *writer) atom(depth int) string {
	if w.catalogue && w.oneIn(3) {
		return w.part(func() string { return w.global(depth) })
	}
	if s, ok := w.find(func(s symbol) bool { return s.collection != "" }); ok && w.oneIn(2) {
		return w.onCollection(s, depth)
	}
	of := w.someRow()
	switch form := w.below(12); {
	case form < 4:
		of = integer
	case form < 6:
	case form < 8:
		return w.membership(of, depth)
	case form == 8:
		other := w.set(of, depth)
		if w.oneIn(6) {
			other = "{}"
		}
		return fmt.Sprintf("(%s %s %s)", w.set(of, depth), pick(w, "=", "!="), other)
	default:
		return w.pattern(depth)
	}
	links := w.term(of, depth) + " " + w.comparison(of) + " " + w.term(of, depth)
	if !w.relational && !w.extended && len(of) == 1 && w.oneIn(10) {
		links += " " + w.comparison(of) + " " + w.term(of, depth)
	}
	return "(" + links + ")"
}

func (w *writer) membership(of row, depth int) string {
	if !w.relational {
		return fmt.Sprintf("(%s %s %s)", w.term(of, depth), pick(w, "in", "not in"), w.set(of, depth))
	}
	if s, ok := w.named(of); ok {
		return fmt.Sprintf("%s(%s)", s.name, commas(w.terms(of, depth)))
	}
	return pick(w, "true", "false")
}

// pattern writes a call, or a constraint in a form that the built-in rules match.
func (w *writer) pattern(depth int) string {
	if w.relational {
		return w.relationalPattern(depth)
	}
	form := w.below(8)
	if f, ok := w.find(func(s symbol) bool { return s.function }); ok && form < 6 {
		return w.mappingCall(f, depth)
	}
	if a, ok := w.find(func(s symbol) bool { return s.index != "" && s.collection != "bag" && (!s.set || s.varying) }); ok && form%2 == 0 {
		return "alldifferent(" + a.name + ")"
	}
	if w.oneIn(2) {
		run := func(s symbol) bool { return s.run }
		if a, ok := w.find(run); ok {
			b, _ := w.find(run)
			return fmt.Sprintf("%s(%s, %s)", pick(w, "subrange", "prefix", "suffix"), a.name, b.name)
		}
	}
	of := w.someRow()
	return fmt.Sprintf("subset(%s, %s)", w.set(of, depth), w.set(of, depth))
}

func (w *writer) mappingCall(f symbol, depth int) string {
	table := func(index row) (symbol, bool) {
		return w.find(func(s symbol) bool {
			return s.index == index && s.of == integer && !s.set && !s.function && s.collection == ""
		})
	}
	limit := w.term(integer, depth-1)
	if s, ok := table(f.of); ok && !w.oneIn(3) {
		limit = s.name
	}
	weights, weighted := table(f.index)
	switch form := w.below(8); {
	case form == 0:
		return fmt.Sprintf("(%s = %s)", w.entry(f, depth), w.literal(f.of))
	case f.wide:
		return "injective(" + f.name + ")"
	case form == 1:
		return fmt.Sprintf("max-image-capacity(%s, %s)", f.name, limit)
	case form < 5 && weighted:
		return fmt.Sprintf("max-map-weight(%s, %s, %s)", f.name, weights.name, limit)
	}
	return fmt.Sprintf("%s(%s)", pick(w, "injective", "surjective", "bijective", "alldifferent"), f.name)
}

func (w *writer) relationalPattern(depth int) string {
	r, ok := w.find(func(s symbol) bool { return !s.wide && s.into != "" && s.into != "int" && len(s.index+s.of) == 2 })
	if !ok {
		return w.membership(w.someRow(), depth)
	}
	of, form := r.index+r.of, w.below(8)
	if form == 0 || of[0] != of[1] {
		if r.function && w.oneIn(2) {
			return fmt.Sprintf("%s(%s)", pick(w, "injective", "surjective", "bijective"), r.name)
		}
		return fmt.Sprintf("count(%s)(b : %s | %s(%s, b))", w.multiplicity(), r.into, r.name, w.term(of[:1], depth))
	}
	ends := w.terms(of, depth)
	return fmt.Sprintf(pick(w,
		"%[1]s*(%[3]s, %[4]s)",
		"(%[1]s*(%[3]s) = %[4]s)",
		"(forall(a & b : %[2]s) %[1]s*(a, b))",
		"(forall(a != b : %[2]s) %[1]s*(a, b))",
		"(forall(a : %[2]s) forall(b : %[2]s) %[1]s*(a) = b)",
		"(forall(b : %[2]s) %[1]s*(%[3]s, b))",
		"(forall(a : %[2]s) not %[1]s*(a, a))",
	), r.name, r.over[0], ends[0], ends[1])
}
