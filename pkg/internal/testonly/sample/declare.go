package sample

import (
	"fmt"
	"math"
	"slices"
	"strconv"
)

var (
	small  = []int64{0, 1, 2, 3, -1, 4, -2, 5, 7, -3}
	sparse = []int64{0, 7, 1000000007, -4000000000, 1, -1, 65536, 255, -1000, 2147483648}
	// extreme holds values whose differences may not fit in 64 bits.
	extreme = []int64{0, 1, -1, 1 << 62, -1 << 62, math.MaxInt64 - 1, math.MinInt64 + 2, 3 << 58}
	// enums lists the names of each kind, not in the order of the alphabet.
	enums = map[row][]string{"a": {"red", "green", "blue"}, "b": {"up", "down"}}
)

func (w *writer) declare() {
	var early []symbol
	if w.relational {
		early = w.earlyDomains()
	}
	for _, kind := range []row{"a", "b"} {
		s := symbol{name: w.fresh("E"), of: kind, set: true, size: len(enums[kind])}
		w.line(w.format("enum %s %s", "dom %s = %s", s.name, braces(enums[kind])))
		w.addDomain(s)
	}
	for _, s := range early {
		w.addDomain(s)
	}
	for range 2 + w.below(2) {
		w.domain()
	}
	for range w.below(3) {
		w.constant()
	}
	if w.extended {
		w.formula()
	}
	for wanted, tries := 1+w.below(4), 0; wanted > 0 && tries < 10; tries++ {
		if w.variable() {
			wanted--
		}
	}
}

// earlyDomains declares domains that mention some names before their enum does, in any order. Each is shorter than
// the enum or holds pairs, so the enum's order wins.
func (w *writer) earlyDomains() (domains []symbol) {
	for range pick(w, 0, 1, 1, 2) {
		s := symbol{name: w.fresh("D"), of: pick(w, "a", "a", "b"), set: true}
		s.size = 1 + w.below(len(enums[s.of])-1)
		members := some(w, enums[s.of], s.size)
		if w.oneIn(4) {
			w.line(fmt.Sprintf("dom %s = {(%s)}", s.name, commas(some(w, enums[s.of], 2))))
			continue
		}
		w.line(fmt.Sprintf("dom %s = %s", s.name, braces(members)))
		domains = append(domains, s)
	}
	return domains
}

func (w *writer) addDomain(s symbol) {
	w.symbols, w.domains = append(w.symbols, s), append(w.domains, s)
}

// some returns n different members of pool, in any order.
func some[T any](w *writer, pool []T, n int) []T {
	pool = slices.Clone(pool)
	for i := range n {
		j := i + w.below(len(pool)-i)
		pool[i], pool[j] = pool[j], pool[i]
	}
	return pool[:n]
}

func numerals(values []int64) []string {
	texts := make([]string, len(values))
	for i, v := range values {
		texts[i] = strconv.FormatInt(v, 10)
	}
	return texts
}

func (w *writer) domain() {
	s := symbol{name: w.fresh("D"), of: integer, set: true, size: pick(w, 2, 3, 2, 3, 2, 3, 4, 4, 1, 0)}
	var members string
	switch w.below(7) {
	case 0, 1, 2, 3:
		lo := pick[int64](w, 1, 0, 1, 0, -1, -2, 2, -3, 1, 999999999)
		s.run = true
		w.line(w.format("range %s %d..%d", "dom %s = %d..%d", s.name, lo, lo+int64(s.size)-1))
		w.addDomain(s)
		return
	case 4:
		members = braces(numerals(some(w, small, s.size)))
	case 5:
		members = braces(numerals(some(w, pick(w, sparse, sparse, extreme), s.size)))
	default:
		if w.oneIn(2) {
			members = braces(numerals(some(w, sparse, s.size)))
			break
		}
		s.of, s.size = "a", 1+w.below(2)
		members = braces(some(w, enums["a"], s.size))
	}
	w.line(w.format("{%[3]s} %[1]s = %[2]s", "dom %[1]s = %[2]s", s.name, members, w.typeName(s.of)))
	w.addDomain(s)
}

func (w *writer) typeName(kind row) string {
	return map[row]string{integer: "int", "a": w.domains[0].name, "b": w.domains[1].name}[kind]
}

// someDomain picks a declared set, which is a variable only if it may be.
func (w *writer) someDomain(mayVary bool) symbol {
	var fitting []symbol
	for _, d := range w.domains {
		switch {
		case d.varying && !mayVary:
		case d.varying, w.symmetric && d.of != integer:
			fitting = append(fitting, d, d, d, d)
		case d.of == integer:
			fitting = append(fitting, d, d)
		default:
			fitting = append(fitting, d)
		}
	}
	return pick(w, fitting...)
}

func (w *writer) literal(kind row) string {
	switch {
	case len(kind) > 1:
		return w.tuple(w.columns(kind, w.literal))
	case kind != integer:
		return pick(w, enums[kind]...)
	case w.oneIn(12):
		return fmt.Sprint(pick(w, sparse...))
	}
	return fmt.Sprint(pick(w, append(small[:4:4], small...)...))
}

func (w *writer) columns(of row, write func(row) string) []string {
	columns := make([]string, len(of))
	for i := range of {
		columns[i] = write(of[i : i+1])
	}
	return columns
}

// constant declares a table or a set of pairs.
func (w *writer) constant() {
	d, kind := w.someDomain(false), pick(w, integer, integer, integer, "a")
	s := symbol{name: w.fresh("C"), of: kind, index: d.of, over: []string{d.name}}
	entry := func() string { return w.literal(kind) }
	if w.symmetric {
		same := entry()
		entry = func() string { return same }
	}
	switch form := w.below(5); {
	case form == 4 && !w.symmetric:
		s = symbol{name: s.name, of: pick(w, integer, "a") + kind, set: true, size: 1 + w.below(3)}
		pairs := several(s.size, func() string { return w.literal(s.of) })
		slices.Sort(pairs)
		pairs = slices.Compact(pairs)
		s.size = len(pairs)
		if w.relational {
			w.line(fmt.Sprintf("dom %s = %s", s.name, braces(pairs)))
			w.domains = append(w.domains, s)
			break
		}
		record := w.fresh("T")
		w.line(fmt.Sprintf("struct %s { %s p; %s q }", record, w.typeName(s.of[:1]), w.typeName(kind)))
		w.line(fmt.Sprintf("{%s} %s = %s", record, s.name, braces(pairs)))
		s.into = record
		w.domains = append(w.domains, s)
	case w.relational:
		image := entry()
		if d.of == integer && kind == integer && !w.symmetric {
			image = pick(w, "i % 3", "2 - i", "i / 2", "abs i")
		}
		s.function, s.into = true, w.typeName(kind)
		w.line(fmt.Sprintf("cst %s = {(i, %s) | i : %s} : %[3]s -> %s", s.name, image, d.name, s.into))
	case len(d.of) > 1:
		return
	case form == 3:
		s.set = true
		sets := several(d.size, func() string { return braces(slices.Compact(several(w.below(3), entry))) })
		w.line(fmt.Sprintf("{%s} %s[%s] = [%s]", w.typeName(kind), s.name, d.name, commas(sets)))
	default:
		w.line(fmt.Sprintf("%s %s[%s] = [%s]", w.typeName(kind), s.name, d.name, commas(several(d.size, entry))))
	}
	w.symbols = append(w.symbols, s)
}

// afford takes room for base^exponent assignments, if there is any.
func (w *writer) afford(base, exponent int) bool {
	room := w.room
	for range exponent {
		room /= max(base, 1)
	}
	if room > 0 {
		w.room = room
	}
	return room > 0
}

// variable tries to declare a variable, and reports whether there was room.
func (w *writer) variable() bool {
	s := symbol{name: w.fresh("v"), varying: true}
	var text string
	form := w.below(13)
	if w.numeric {
		form = pick(w, 0, 2, 2, 2, 6)
	}
	switch {
	case w.collections && w.oneIn(2):
		text = w.collection(&s)
	case w.extended && w.oneIn(4):
		text = w.boolean(&s)
	case form == 12:
		text = w.wideSet(&s)
	case form < 2:
		d := w.someDomain(true)
		if !w.afford(d.size, 1) {
			return false
		}
		s.of, text = d.of, w.format("var %[2]s %[1]s", "var %s : %s", s.name, d.name)
	case form == 2:
		text = w.wide(&s)
	case form < 6:
		text = w.subset(&s)
	case form < 9 && !w.relational:
		text = w.array(&s)
	default:
		text = w.relation(&s)
	}
	if text == "" {
		return false
	}
	w.line(text)
	w.symbols = append(w.symbols, s)
	if s.set && s.index == "" && s.into == "" && !s.wide {
		w.domains = append(w.domains, s)
	}
	return true
}

// wide declares an integer with a longer range than a domain has. One too long to try is pinned.
func (w *writer) wide(s *symbol) string {
	s.of = integer
	lo := pick[int64](w, 0, -3, 1, -8, -1000000000)
	width := pick[int64](w, 5, 7, 8, 12, 17, 100, 1000, 2000000000)
	if width < 20 && !w.afford(int(width)+1, 1) || width >= 20 && !w.afford(6, 1) {
		return ""
	}
	if width > 1000 && w.oneIn(4) {
		lo = pick[int64](w, 1<<61, -1<<62)
	}
	first, last := fmt.Sprint(lo), fmt.Sprint(lo+width)
	if width >= 20 && w.oneIn(3) {
		// The pins are then the only bounds, or the only ones short of 64 bits.
		lo += pick[int64](w, 0, 0, 3_000_000_000, -5_000_000_000)
		first = pick(w, "inf", fmt.Sprint(lo), "inf", fmt.Sprint(-math.MaxInt64))
		last = pick(w, "sup", "sup", fmt.Sprint(math.MaxInt64))
	}
	if s.wide = width >= 20; s.wide {
		run := lo + pick(w, 0, width-2, width/2-1, 63)
		values := []int64{run, run + 1, run + 2, lo + width, lo + width/3, lo + 1}
		w.within[s.name] = values
		w.pins = append(w.pins, w.format(
			`(%[2]d <= %[1]s <= %[3]d \/ %[1]s in %[4]s)`, `(%[2]d =< %[1]s /\ %[1]s =< %[3]d \/ exists(k : %[4]s | k = %[1]s))`,
			s.name, run, run+2, braces(numerals(values[3:]))))
	}
	return w.format("var int %s in %s..%s", "var %s : %s..%s", s.name, first, last)
}

// wideSet declares a small set, relation or function over a range too long to list, and pins its members.
func (w *writer) wideSet(s *symbol) string {
	values, from := some(w, []int64{0, 1, 2, 7, -3, 1000000007}, 2+w.below(2)), w.someDomain(false)
	form, tried := w.below(4), braces(numerals(values))
	if !w.relational {
		form = 1
	}
	if form == 0 {
		from.size = 1
	}
	if len(from.of) > 1 || !w.afford(2, from.size*len(values)) {
		return ""
	}
	s.wide, s.of, w.within[s.name] = true, integer, values
	into := w.fresh("W")
	w.line(w.format("range %s %s", "dom %s = %s", into, pick(w, "-3..1000000007", "-3..1000000007", "-3..sup", "inf..sup")))
	few := pick(w, "0..2", "1", "{0, 2}", "2", "1..3")
	if form == 0 {
		s.set = true
		w.pins = append(w.pins, fmt.Sprintf("card(%s) = sum(k : %s | %[1]s(k))(1)", s.name, tried))
		return fmt.Sprintf("var %s : %s[%s]", s.name, into, few)
	}
	s.over, s.into = []string{from.name}, into
	w.pins = append(w.pins, w.format("(forall(j in %[2]s) %[1]s[j] in %[3]s)",
		"card(%s) = sum(j : %s, k : %s | %[1]s(j, k))(1)", s.name, from.name, tried))
	if s.set = form == 3; s.set {
		s.of = from.of + integer
		return fmt.Sprintf("var %s : %s [%s #] %s", s.name, from.name, few, into)
	}
	s.index, s.function = from.of, true
	arrow := w.spell("->", pick(w, "->", "+>", "[-> 0..1]", "[+> {0, 2}]"))
	return w.format("var %[2]s%[3]s%[4]s %[1]s", "var %s : %s %s %s", s.name, from.name, arrow, into)
}

func (w *writer) subset(s *symbol) string {
	d := w.someDomain(true)
	if !w.afford(2, d.size) {
		return ""
	}
	s.of, s.set, s.size = d.of, true, d.size
	switch {
	case w.relational:
		return fmt.Sprintf("var %s : %s[%s]", s.name, d.name, w.multiplicity())
	case d.run && !w.oneIn(3):
		s.run = true
		return fmt.Sprintf("var %s(%s) %s", pick(w, "prefix", "suffix", "subrange"), d.name, s.name)
	}
	return fmt.Sprintf("var {%s} %s", d.name, s.name)
}

func (w *writer) array(s *symbol) string {
	d, entries := w.someDomain(true), 1
	for range pick(w, 1, 1, 1, 2) {
		index := w.someDomain(false)
		if len(index.of) > 1 {
			return ""
		}
		s.index, s.over, entries = s.index+index.of, append(s.over, index.name), entries*index.size
	}
	s.of = d.of
	switch form := w.below(4); {
	case form == 3 && w.afford(2, d.size*entries):
		s.set = true
		return fmt.Sprintf("var {%s} %s[%s]", d.name, s.name, commas(s.over))
	case form < 2 && w.afford(d.size, entries):
		return fmt.Sprintf("var %s %s[%s]", d.name, s.name, commas(s.over))
	case w.afford(2, entries):
		s.of = integer
		return fmt.Sprintf("var int %s[%s] in 0..1", s.name, commas(s.over))
	}
	return ""
}

// relation declares a relation, or a total or partial function.
func (w *writer) relation(s *symbol) string {
	from, to := w.someDomain(true), w.someDomain(true)
	if w.oneIn(3) {
		to = from
	}
	if w.relational && w.oneIn(6) {
		other := w.someDomain(false)
		product := symbol{name: fmt.Sprintf("(%s # %s)", from.name, other.name), of: from.of + other.of, size: from.size * other.size}
		if from.varying {
			return ""
		}
		if from = product; w.oneIn(3) {
			from, to = to, from
		}
	}
	s.over, s.into = []string{from.name}, to.name
	if w.relational && w.oneIn(2) {
		if !w.afford(2, from.size*to.size) {
			return ""
		}
		s.of, s.set = from.of+to.of, true
		m, n := w.multiplicity(), w.multiplicity()
		arrow := pick(w, "#", "["+m+" #]", "[# "+n+"]", "["+m+" # "+n+"]")
		return fmt.Sprintf("var %s : %s %s %s", s.name, from.name, arrow, to.name)
	}
	arrow, images := w.spell("->", pick(w, "->", "+>")), to.size
	if from.varying || arrow == "+>" {
		images++
	}
	if !w.afford(images, from.size) {
		return ""
	}
	if w.relational && w.oneIn(2) {
		arrow = "[" + arrow + " " + w.multiplicity() + "]"
	}
	s.of, s.index, s.function = to.of, from.of, true
	return w.format("var %[2]s%[3]s%[4]s %[1]s", "var %s : %s %s %s", s.name, from.name, arrow, to.name)
}

func (w *writer) multiplicity() string {
	return pick(w, "nat", "0..1", "1", "1..2", "{0, 2}", "0..2", "2", "{1, 3}", "1..sup", "0..1", "-1..1", "0..9", pick(w, "0", "{}", "{0, 3}", "2..3"))
}
